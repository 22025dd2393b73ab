/* What EBEP.HEATPUMP gives. */
import type { Grid } from "../../cells/cells";
import { optional, quantity } from "../../cells/fields";
import { verdictMessage, type Balance, type Readiness } from "../../physics/heating/readiness";
import type { PumpSeason } from "../../physics/heating/season";
import { entriesOf, tabulate, type Entry } from "./entries";

export const targetField = optional(quantity("Target flow", "°C", { min: 25, max: 110 }));

export function readinessEntries(found: Readiness, season: PumpSeason | undefined, currency = ""): Entry[] {
  const { verdict, designOutdoor, load, lowestFlow, limitingRoom, target, pumps, bivalent, shortfall } = found;
  const { output } = found.balanceAt(designOutdoor);
  const values = {
    ...{ verdict, advice: String(verdictMessage(found)), designOutdoor, designLoad: load / 1000, lowestFlow, bivalent },
    limitingRoom: limitingRoom?.room.name,
    targetFlow: limitingRoom && target.flow,
    roomsShort: limitingRoom && found.rooms.filter(({ isShort }) => isShort).length,
    designOutput: pumps.length > 0 && output < Infinity ? output / 1000 : undefined,
    backupPower: season && shortfall / 1000,
    ...season,
  };
  // prettier-ignore
  return entriesOf(values, {
    verdict: "", advice: "", designOutdoor: "°C", designLoad: "kW",
    lowestFlow: "°C", limitingRoom: "", targetFlow: "°C", roomsShort: "",
    designOutput: "kW", bivalent: "°C", backupPower: "kW",
    heat: "kWh", input: "kWh", seasonalCop: "", backupHeat: "kWh", unmetHeat: "kWh", copWithBackup: "", hotWaterCop: "",
    heatingCost: currency, hotWaterCost: currency,
  });
}

export function roomRows({ rooms }: Readiness): Grid {
  return tabulate(rooms, {
    Room: ({ room }) => room.name,
    Zone: ({ room }) => room.zone,
    "Temperature [°C]": ({ temperature }) => temperature,
    "Transmission [W]": ({ transmission }) => transmission,
    "Ventilation [W]": ({ ventilation }) => ventilation,
    "Reheat [W]": ({ reheat }) => reheat,
    "Heat load [W]": ({ load }) => load,
    "Per floor area [W/m²]": ({ load, room }) => load / room.floorArea,
    Emitters: ({ room }) => (room.emitters.length > 0 ? "listed" : "assumed"),
    "Lowest flow [°C]": ({ water, load }) => (load > 0 ? water.flow : undefined),
    "Output at the target [W]": ({ output }) => output,
    "Installed at 75/65 °C [W]": ({ installed }) => installed,
    "Needed at 75/65 °C [W]": ({ needed }) => needed,
  });
}

export const CURVE_STEPS = 20;

/** From the design temperature up to that of the rooms. A heat pump without a capacity gives the load. */
export function balances(
  { designOutdoor, indoor, balanceAt }: Readiness,
  steps = CURVE_STEPS,
): (Balance & { outdoor: number })[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const exact = designOutdoor + (Math.max(1, Math.floor(indoor) - designOutdoor) * step) / steps;
    const outdoor = step === 0 ? exact : Math.round(10 * exact) / 10;
    const own = balanceAt(outdoor);
    return { ...own, outdoor, output: own.output < Infinity ? own.output : own.load };
  });
}

export function curveRows(found: Readiness): Grid {
  return tabulate(balances(found), {
    "Outdoor [°C]": ({ outdoor }) => outdoor,
    "Load [kW]": ({ load }) => load / 1000,
    "Heat pump [kW]": ({ output }) => output / 1000,
    "Flow needed [°C]": ({ neededFlow }) => neededFlow,
    "Flow of the heat pump [°C]": ({ flow }) => flow,
  });
}
