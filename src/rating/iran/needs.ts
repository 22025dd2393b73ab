/* An office's needs by ISIRI 14254, annex A. */
import { DAYS_IN_MONTH, MONTH_NAMES, monthly } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import type { Mode } from "../../model/use";
import type { Surface, Zone } from "../../model/zone";
import { constructionU } from "../../physics/envelope/construction";
import { saturationPressure } from "../../physics/envelope/vapour";
import { intermittencyFactor } from "../../physics/monthly/estimates";
import type { MonthBalance } from "../../physics/monthly/month-balance";
import type { Needs } from "../../physics/monthly/needs";
import type { Application } from "../application";
import { balanced, standardised, unrecovered } from "../conditions";
import { isOpening, plainU, sideOf } from "../elements";
import { controlOf, INPUTS, ventilationOf } from "../inputs";
import {
  AIR_CHANGES,
  bridgeSurcharge,
  EQUIPMENT_GAINS,
  IRANIAN_INPUTS,
  LIGHTING_GAINS,
  PEOPLE_GAINS,
  SETPOINTS,
} from "./tables";

/** Table A-1 takes the place of the model's own bridges. */
function withTabulatedBridges(surface: Surface): Surface {
  const plain = { ...surface, bridges: [], bridgeSurcharge: 0, surchargeU: undefined };
  if (surface.boundary.kind !== "outside" || isOpening(surface)) return plain;
  const u = constructionU(surface.construction, "outside air");
  return { ...plain, bridgeSurcharge: bridgeSurcharge(u) / u };
}

/** Below this a window is taken to be double-glazed, W/(m²K). */
const DOUBLE_GLAZED = 4;

function storeysOf(building: Building): number {
  const surfaces = building.zones.flatMap((zone) => zone.surfaces);
  const footprint = sumOf(surfaces, (own) => (own.construction.type === "floor" && sideOf(own) ? own.area : 0));
  return footprint > 0 ? Math.ceil(floorArea(building) / footprint) : 1;
}

function airChangesOf(application: Application): number {
  const windows = application.building.zones.flatMap(({ surfaces }) =>
    surfaces.filter((own) => own.construction.glazing),
  );
  const isDouble = sumOf(windows, (own) => own.area * (plainU(own) - DOUBLE_GLAZED)) <= 0;
  const sealing = application.givenOr(
    IRANIAN_INPUTS.sealing,
    isDouble ? "sealed, double-glazed" : "sealed",
    message("iran.fromWindows"),
  );
  const storeys = application.givenOr(
    IRANIAN_INPUTS.storeys,
    storeysOf(application.building),
    message("iran.fromFloors"),
  );
  const isSupplied = ["supply", "balanced"].includes(ventilationOf(application));
  const value = AIR_CHANGES[sealing][storeys > 5 ? "high" : "low"][isSupplied ? 1 : 0];
  const rule = isSupplied
    ? phrase("Office, {sealing} windows, with a supply of fresh air", { sealing })
    : phrase("Office, {sealing} windows, without a supply of fresh air", { sealing });
  application.trace?.step({
    symbol: "ACH",
    meaning: "Air changes",
    rule,
    value,
    unit: "1/h",
    source: "ISIRI 14254, table A-4",
  });
  return value;
}

export function standardOffice(application: Application, zone: number): Building {
  const { plant } = application.building;
  const control =
    plant.lighting?.length && plant.lighting.every((use) => use.control === "automatic") ? "automatic" : "manual";
  const tabulated = EQUIPMENT_GAINS + LIGHTING_GAINS[control] / 0.73 + PEOPLE_GAINS.sensible;
  const gains = application.givenOr(INPUTS.gains, tabulated, message("iran.fromGainTables"));
  const airChanges = airChangesOf(application);
  const airToSky = zone === 3 || zone === 4 ? 9 : 13;
  application.assume(message("iran.sky", { airToSky }));
  return standardised(application, {
    setpoint: SETPOINTS[controlOf(application) === "each room" ? "local" : "central"],
    air: () => unrecovered(airChanges),
    gains,
    heatingOnly: false,
    surface: withTabulatedBridges,
    rules: { airToSky },
  });
}

/** Equations. `share` is that of the week's hours for heating, and of its days for cooling. */
function intermittency(
  { gains, losses, timeConstant }: Pick<MonthBalance, "gains" | "losses" | "timeConstant">,
  share: number,
): number {
  // Where no heat is lost γ is negative or infinite, and the formula's limits meet at the share itself.
  if (losses <= 0) return share;
  return intermittencyFactor(share, gains / losses, timeConstant);
}

/** g/kg: indoors, and the outdoor mean above which a month has a latent load. */
const MOISTURE = { indoor: 6.5, humid: 10 };

/** Equation A-43, kWh. It prints 2.5 for the 3000 that air's density and water's latent heat give. */
function latentNeed(zone: Zone, { climate }: Building, month: number, trace?: Trace): number {
  const vapour = (climate.humidity?.[month] ?? 0) * saturationPressure(climate.temperature[month]!);
  const moisture = (622 * vapour) / (101_325 - vapour);
  if (moisture <= MOISTURE.humid) return 0;
  const inputs = {
    q: (zone.volume * zone.airChanges) / 3600,
    w_o: moisture,
    w_i: MOISTURE.indoor,
    Φ_lat: PEOPLE_GAINS.latent * zone.floorArea,
    N: DAYS_IN_MONTH[month]!,
  };
  const value = (3000 * inputs.q * (moisture - MOISTURE.indoor) + inputs.Φ_lat) * 0.024 * inputs.N;
  const equation = "(3000 * q * (w_o - w_i) + Φ_lat) * 0.024 * N";
  const meaning = phrase("Latent cooling of {name} in {month}", { name: zone.name, month: MONTH_NAMES[month] });
  trace?.step({ symbol: "Q_C,lat", meaning, equation, inputs, value, unit: "kWh", source: "ISIRI 14254, eq. A-43" });
  return value;
}

/** A month with less sensible cooling than this, kWh/m², is outside the cooling period. */
const LEAST_COOLING = 1;

export function officeNeeds(application: Application, building: Building): Needs {
  const { trace } = application;
  const days = application.givenOr(IRANIAN_INPUTS.plantDays, 5, message("iran.fromExample"));
  const hours = application.givenOr(IRANIAN_INPUTS.plantHours, 14, message("iran.fromExample"));
  const shares = { heating: (days * hours) / 168, cooling: days / 7 };
  const { balances } = balanced(building, trace?.section("Needs in continuous operation"));
  const section = trace?.section("Intermittent operation and latent cooling");
  if (!building.climate.humidity) application.warn(message("iran.noHumidity"));
  const zones = balances.map((balance) => {
    const { zone } = balance;
    const reduced = (mode: Mode, month: number): number => {
      const own = balance[mode].months[month]!;
      const factor = intermittency(own, shares[mode]);
      if (own.need > 0) {
        section?.step({
          symbol: "Q_nd,interm",
          meaning: phrase("Need for {mode} of {name} in {month}", { mode, name: zone.name, month: MONTH_NAMES[month] }),
          equation: own.losses > 0 ? "max(f, min(1, 1 - 3 * 15 / τ * γ * (1 - f))) * Q_nd" : "f * Q_nd",
          inputs: {
            f: shares[mode],
            τ: own.timeConstant,
            γ: own.losses > 0 ? own.gains / own.losses : 0,
            Q_nd: own.need,
          },
          value: factor * own.need,
          unit: "kWh",
          source: `ISIRI 14254, eq. A-${mode === "heating" ? 36 : 52}`,
        });
      }
      return factor * own.need;
    };
    const heating = monthly((month) => reduced("heating", month));
    const cooling = monthly((month) => {
      const sensible = reduced("cooling", month);
      return sensible + (sensible > LEAST_COOLING * zone.floorArea ? latentNeed(zone, building, month, section) : 0);
    });
    return { zone, heating, cooling };
  });
  return { zones, warnings: [] };
}
