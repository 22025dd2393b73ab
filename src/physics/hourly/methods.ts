import { lastFor, once, onceFor, recent } from "../../base/caches";
import type { Warning } from "../../base/errors";
import { sum } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase, type Message } from "../../messages/message";
import type { Building } from "../../model/building";
import { MODES } from "../../model/use";
import type { Zone } from "../../model/zone";
import { coilsLeftOut } from "../air/doubts";
import { servesLoads } from "../air/room-loads";
import { weatherOf, weatherWarnings } from "../climate/synthetic-year";
import { monthlyEnergy } from "../climate/weather";
import type { Needs } from "../monthly/needs";
import { MODE_LETTER } from "../monthly/utilisation";
import { hasCooling } from "../systems/plant";
import { coolingSystemOf, USUAL_OPTIONS } from "./options";
import { unmetHours } from "./results";
import { twoCapacityRoom } from "./room-2c";
import { nodeRoom } from "./room-52016";
import { fiveR1CRoom } from "./room-5r1c";
import { seasYear } from "./seas-year";
import { simulate, traceHours, type Simulation, type ZoneHours } from "./simulate";
import { HOURLY_METHOD_NAMES, type HourlyMethod, type HourlyYear } from "./year";

export function isHourly(method: string): method is HourlyMethod {
  return HOURLY_METHOD_NAMES.some((name) => name === method);
}

/** The one that the pane, the report and a new sheet offer. */
export const FIRST_METHOD = "hourly-52016";

/** The method in the settings if it is hourly. */
export function hourlyMethodFor(chosen: string, otherwise: HourlyMethod = FIRST_METHOD): HourlyMethod {
  return isHourly(chosen) ? chosen : otherwise;
}

/** Names the hourly inputs that a method does not read. */
export function ignoredInputs({ hourly }: Building, method: string): Warning[] {
  if (!hourly) return [];
  const options = [...hourly.zones.values()];
  const limited = options.some(
    (one) => Math.min(one.heatingPower, one.coolingPower) < Infinity || one.supplyAir || one.chilledCeiling,
  );
  const [prescribed] = hourly.prescribed.values();
  const warnings: Warning[] = [];
  const warn = (table: string, problem: Message): number => warnings.push({ problem, place: { table } });
  if (!isHourly(method)) {
    if (limited) warn("HourlyZones", message("hourly.powerUnused", { method }));
    if (prescribed)
      warn(prescribed.table, message("hourly.prescribedUseUnused", { method, standard: prescribed.standard }));
    if (options.some(({ airing }) => airing)) warn("HourlyZones", message("hourly.airingUnused", { method }));
    if (hourly.periods?.size) warn("HourlyUses", message("hourly.periodsUnused", { method }));
  } else {
    if (method !== "hourly-2c" && options.some(({ roomType }) => roomType))
      warn("HourlyZones", message("hourly.roomTypeUnused", { method }));
    if (method !== "hourly-52016" && options.some(({ thermostat }) => thermostat === "operative"))
      warn("HourlyZones", message("hourly.holdsAir", { method }));
    if (
      method !== "hourly-52016" &&
      options.some((one) => one.sunOnFloor || one.airCapacity !== USUAL_OPTIONS.airCapacity)
    )
      warn("HourlyZones", message("hourly.furnitureUnused", { method }));
  }
  if (method !== "hourly-52016" && hourly.constructions?.size)
    warn("HourlyConstructions", message("hourly.constructionsUnused", { method }));
  if (method !== "seas" && hourly.billedCooling !== undefined)
    warn("CoolingBills", message("hourly.billsUnused", { method }));
  return warnings;
}

/** A plant that is too small lowers the need, which would pass for a better building. */
function shortfalls(hours: ZoneHours): Warning[] {
  const { zone, options } = hours;
  const limited = {
    heating: options.heatingPower < Infinity,
    cooling: options.coolingPower < Infinity || coolingSystemOf(options),
  };
  return (["heating", "cooling"] as const).flatMap((mode) => {
    const count = limited[mode] ? unmetHours(hours, mode) : 0;
    const problem = message("hourly.setpointMissed", { mode, name: zone.name, count });
    return count > 0 ? [{ problem, place: { table: "HourlyZones" } }] : [];
  });
}

const isCooled = ({ cooling }: ZoneHours): boolean => cooling.some((power) => power > 0);

export const isUncooled = ({ plant }: Building, zone: Zone): boolean => !!zone.off?.cooling || !hasCooling(plant);

/** The building with its cooling off wherever no system cools. */
export const withoutCooling = onceFor((building: Building): Building => {
  const { hourly, zones } = building;
  if (zones.every((zone) => zone.off?.cooling || !isUncooled(building, zone))) return building;
  return {
    ...building,
    hourly: hourly && { ...hourly, billedCooling: undefined },
    zones: zones.map((zone) => ({ ...zone, off: { heating: zone.off?.heating ?? false, cooling: true } })),
  };
});

/**
 * The need for cooling is worked out with or without a system for it. Where the plant has none, people get the
 * temperatures of uncooled rooms, and so overheating is counted in a second year, once it is asked for.
 */
function withUncooled(building: Building, method: HourlyMethod, zones: readonly ZoneHours[]): readonly ZoneHours[] {
  const { plant } = building;
  if (plant.systems.length === 0 || hasCooling(plant) || !zones.some(isCooled)) return zones;
  const operative = once(() => hourlyYear(withoutCooling(building), method).zones.map((hours) => hours.operative));
  return zones.map((hours, index) => ({ ...hours, uncooled: () => operative()[index]! }));
}

function idealCooling({ plant }: Building, zones: readonly ZoneHours[]): Warning[] {
  if (hasCooling(plant) || !zones.some(isCooled)) return [];
  const problem = message(zones[0]!.uncooled ? "hourly.idealCooling" : "hourly.idealCoolingHidesOverheating");
  return [{ problem, place: { table: "Zones", column: "Cooling set point" } }];
}

function yearBy(method: HourlyMethod, building: Building, trace?: Trace): Simulation {
  if (method === "seas") return seasYear(building, trace);
  const weather = weatherOf(building.climate);
  const room = { "hourly-52016": nodeRoom, "hourly-2c": twoCapacityRoom, "hourly-5r1c": fiveR1CRoom }[method];
  const allAir = new Set(building.airUnits?.filter(servesLoads).flatMap(({ zones }) => zones));
  return simulate(building, room, weather, { glazingByAngle: method !== "hourly-5r1c", allAir }, trace);
}

/** A workbook's calls ask again and again for its building, and for the same without cooling. */
const knownYears = lastFor(2, (_: Building) => recent<HourlyYear>(1));

/** A building's year, hour by hour. The trace gets the parameters, and no hour. */
export function hourlyYear(building: Building, method: HourlyMethod, trace?: Trace): HourlyYear {
  return trace ? newYear(building, method, trace) : knownYears(building)(method, () => newYear(building, method));
}

/** As `hourlyYear`, for a year that nothing will ask for again. */
export function newYear(building: Building, method: HourlyMethod, trace?: Trace): HourlyYear {
  const { climate } = building;
  const year = yearBy(method, building, trace);
  const zones = withUncooled(building, method, year.zones);
  return {
    ...year,
    zones,
    method,
    warnings: [
      ...weatherWarnings(climate),
      ...idealCooling(building, zones),
      ...year.warnings,
      ...year.zones.flatMap(shortfalls),
      ...coilsLeftOut(building),
    ],
  };
}

export function needsOfYear(hourly: HourlyYear): Needs {
  const zones = hourly.zones.map(({ zone, heating, cooling }) => ({
    zone,
    heating: monthlyEnergy(heating),
    cooling: monthlyEnergy(cooling),
  }));
  return { zones, hourly, warnings: hourly.warnings };
}

function traceNeeds({ zones, hourly }: Needs, trace: Trace): void {
  traceHours(hourly!.zones, trace);
  for (const own of zones) {
    for (const mode of MODES) {
      trace.step({
        symbol: `Q_${MODE_LETTER[mode]},nd`,
        meaning: phrase("Need for {mode} of {name}, from each month's hours", { mode, name: own.zone.name }),
        equation: "sum(Q_m)",
        inputs: { Q_m: own[mode] },
        value: sum(own[mode]),
        unit: "kWh",
        source: "ISO 13790:2008, 14.1",
      });
    }
  }
}

function hourlyNeeds(method: HourlyMethod): (building: Building, trace?: Trace) => Needs {
  return (building, trace) => {
    const needs = needsOfYear(hourlyYear(building, method, trace));
    if (trace) traceNeeds(needs, trace);
    return needs;
  };
}

export const HOURLY_METHODS = {
  "hourly-5r1c": hourlyNeeds("hourly-5r1c"),
  "hourly-2c": hourlyNeeds("hourly-2c"),
  seas: hourlyNeeds("seas"),
  "hourly-52016": hourlyNeeds("hourly-52016"),
};
