/* The hours in which a building uses each month's electricity. */
import { onceFor, recent } from "../../base/caches";
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH } from "../../base/calendar";
import { sum, sumOf } from "../../base/numbers";
import type { Building } from "../../model/building";
import type { Monthly, Schedule } from "../../model/calendar";
import type { WeatherYear } from "../../model/climate";
import type { Service, System } from "../../model/plant";
import { MODES, type Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import { weatherOf } from "../climate/synthetic-year";
import { HOURS_IN_YEAR, monthlyEnergy } from "../climate/weather";
import { dutyOf, hasDuty } from "../heating/duty";
import { constant } from "../hourly/series";
import { ALWAYS, occupiedHours, occupiedHoursAYear } from "../monthly/schedule";
import { thermostat } from "../monthly/use";
import type { Demand, PlantNeeds } from "./demand";
import type { SystemFlows } from "./dispatch";
import { efficiencyOf } from "./efficiency";
import { LoadSpread } from "./load-spread";
import { addTo, zeros } from "./months";
import { gridOf } from "./plant";

/** kWh in each month, and a series that its hours are in proportion to. */
export type Shaped = readonly [months: Monthly, shape: Float64Array];

/** What a load without Hours draws while nobody is there, over what it draws otherwise. It is an assumption. */
const UNOCCUPIED_LEVEL = 0.3;

/** The load starts this far from the set point, as in the months' bins, K. */
const FREE_RISE = 4;

const EVEN = constant(1);
const sumsOf = onceFor(monthlyEnergy);

/** Writes kWh in each hour. A month in which a shape is nothing has its energy evenly. */
export function spreadOverHours(parts: readonly Shaped[], hours: Float64Array): Float64Array {
  for (let month = 0; month < 12; month++) {
    const [first, count] = [24 * DAYS_BEFORE_MONTH[month]!, 24 * DAYS_IN_MONTH[month]!];
    const isEven = (shape: Float64Array): boolean => shape === EVEN || sumsOf(shape)[month] === 0;
    hours.fill(sumOf(parts, ([months, shape]) => (isEven(shape) ? months[month]! : 0)) / count, first, first + count);
    for (const [months, shape] of parts) {
      if (months[month] === 0 || isEven(shape)) continue;
      const factor = months[month]! / (1000 * sumsOf(shape)[month]!);
      for (let hour = first; hour < first + count; hour++) hours[hour]! += factor * shape[hour]!;
    }
  }
  return hours;
}

const scheduleKey = onceFor((schedule: Schedule) => JSON.stringify(schedule));
const occupancies = recent<Float64Array>(32);

function occupancyOf({ use }: Zone): Float64Array {
  return use ? occupancies(scheduleKey(use.schedule), () => Float64Array.from(occupiedHours(use.schedule))) : EVEN;
}

/** A home uses most in the evening, so its waking hours would put too much of its load under the sun. */
const isSteady = ({ use }: Zone): boolean => !use || use.sleptIn === true;

const degreeHoursUnder = onceFor((_: WeatherYear) => recent<Float64Array>(32));

/** How far the outdoors lie beyond what the zone's thermostat asks for in each hour, K. */
function degreeHours(zone: Zone, mode: Mode, weather: WeatherYear): Float64Array {
  const [held, setBack] = [thermostat(zone, mode, true), thermostat(zone, mode, false)];
  const key = `${mode} ${held} ${setBack} ${scheduleKey(zone.use?.schedule ?? ALWAYS)}`;
  return degreeHoursUnder(weather)(key, () =>
    occupancyOf(zone).map((occupied, hour) => {
      const free = weather.temperature[hour]! + FREE_RISE;
      const lacking = (occupied ? held : setBack) - free;
      return Math.max(0, mode === "heating" ? lacking : -lacking);
    }),
  );
}

/** The whole degrees that the year's air takes, and which of them each hour has. */
const degreesOf = onceFor(({ temperature }: WeatherYear) => {
  const rounded = Array.from(temperature, Math.round);
  const degrees = [...new Set(rounded)];
  return { degrees, inHour: Uint8Array.from(rounded, (degree) => degrees.indexOf(degree)) };
});

/** In proportion to what a machine draws for a load, by its COP or EER in each hour's air and as far as it can serve. */
function drawnFor(load: Float64Array, system: System, mode: Mode, building: Building): Float64Array {
  const { degrees, inHour } = degreesOf(weatherOf(building.climate));
  const efficiency = efficiencyOf(system, mode, building);
  const duty = mode === "heating" && hasDuty(system, mode, building) ? dutyOf(system, mode, building) : undefined;
  const each = degrees.map((outdoor) => (duty?.(0, outdoor).reach ?? 1) / efficiency(0, outdoor));
  const drawn = constant();
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) drawn[hour] = load[hour]! * each[inHour[hour]!]!;
  return drawn;
}

/** The hours of a mode's load, each shape with its share of the need. */
function loadShapes(building: Building, needs: PlantNeeds, mode: Mode): Map<Float64Array, number> {
  if (needs.hourly) return new Map([[new LoadSpread(building, needs).shapeOf(mode), 1]]);
  const shapes = new Map<Float64Array, number>();
  const all = sumOf(needs.zones, (own) => sum(own[mode]));
  for (const own of needs.zones) {
    const shape = degreeHours(own.zone, mode, weatherOf(building.climate));
    shapes.set(shape, (shapes.get(shape) ?? 0) + (all > 0 ? sum(own[mode]) / all : 1 / needs.zones.length));
  }
  return shapes;
}

/** The share of a load's energy that it draws around the clock. One with Hours runs in the occupied ones first. */
function steadyShare(hours: number | undefined, occupied: number): number {
  if (occupied >= HOURS_IN_YEAR) return 1;
  const level = hours ? Math.min(1, Math.max(0, hours - occupied) / (HOURS_IN_YEAR - occupied)) : UNOCCUPIED_LEVEL;
  return level && (level * HOURS_IN_YEAR) / (occupied + level * (HOURS_IN_YEAR - occupied));
}

/** `electricity` is what each service takes, with its generators. Zones that are run alike share one shape. */
export function electricLoad(
  building: Building,
  needs: PlantNeeds,
  { draws, electricity: drawn }: Demand,
  operations: readonly SystemFlows[],
  electricity: (service: Service) => Monthly,
): Shaped[] {
  const parts = new Map<Float64Array, number[]>();
  const add = (shape: Float64Array, months: Monthly, share: number): void => {
    if (!parts.has(shape)) parts.set(shape, zeros());
    addTo(parts.get(shape)!, months, share);
  };
  // Hot water comes from a store.
  add(EVEN, electricity("hotWater"), 1);

  const { zones, plant } = building;
  const area = sumOf(zones, (zone) => zone.floorArea);
  const occupied =
    sumOf(zones, (zone) => occupiedHoursAYear(isSteady(zone) ? ALWAYS : zone.use!.schedule) * zone.floorArea) / area;
  for (const service of ["ventilation", "lighting", "appliances"] as const) {
    const all = sum(drawn[service]);
    if (all === 0) continue;
    const own = draws.filter((draw) => draw.service === service);
    const steady = sumOf(own, ({ energy, hours }) => energy * steadyShare(hours, occupied)) / all;
    add(EVEN, electricity(service), steady);
    for (const zone of zones)
      add(isSteady(zone) ? EVEN : occupancyOf(zone), electricity(service), ((1 - steady) * zone.floorArea) / area);
  }

  for (const mode of MODES) {
    if (sum(electricity(mode)) === 0) continue;
    const machines = operations.filter(
      ({ system, input }) =>
        system.carrier?.name === gridOf(plant).name &&
        sum(input[mode]) > 0 &&
        (system.source || hasDuty(system, mode, building)),
    );
    const rest = electricity(mode).map((all, month) => all - sumOf(machines, ({ input }) => input[mode][month]!));
    for (const [shape, share] of loadShapes(building, needs, mode)) {
      add(shape, rest, share);
      for (const { system, input } of machines) add(drawnFor(shape, system, mode, building), input[mode], share);
    }
  }
  return [...parts].map(([shape, months]) => [months, shape]);
}
