/* The hours in which a building uses each month's electricity. */
import { onceFor, recent } from "../../base/caches";
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH } from "../../base/calendar";
import { sum, sumOf } from "../../base/numbers";
import type { Building } from "../../model/building";
import type { Monthly, Schedule } from "../../model/calendar";
import type { WeatherYear } from "../../model/climate";
import type { Service } from "../../model/plant";
import { MODES, type Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import { weatherOf } from "../climate/synthetic-year";
import { HOURS_IN_YEAR, monthlyEnergy } from "../climate/weather";
import { constant } from "../hourly/series";
import { ALWAYS, occupiedHours, occupiedHoursAYear } from "../monthly/schedule";
import { thermostat } from "../monthly/use";
import type { Demand, PlantNeeds } from "./demand";
import { LoadSpread } from "./load-spread";
import { addTo, zeros } from "./months";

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
  electricity: (service: Service) => Monthly,
): Shaped[] {
  const parts = new Map<Float64Array, number[]>();
  const add = (shape: Float64Array, service: Service, share: number): void => {
    if (!parts.has(shape)) parts.set(shape, zeros());
    addTo(parts.get(shape)!, electricity(service), share);
  };
  // Hot water comes from a store.
  add(EVEN, "hotWater", 1);

  const { zones, climate } = building;
  const area = sumOf(zones, (zone) => zone.floorArea);
  const occupied =
    sumOf(zones, (zone) => occupiedHoursAYear(isSteady(zone) ? ALWAYS : zone.use!.schedule) * zone.floorArea) / area;
  for (const service of ["ventilation", "lighting", "appliances"] as const) {
    const all = sum(drawn[service]);
    if (all === 0) continue;
    const own = draws.filter((draw) => draw.service === service);
    const steady = sumOf(own, ({ energy, hours }) => energy * steadyShare(hours, occupied)) / all;
    add(EVEN, service, steady);
    for (const zone of zones)
      add(isSteady(zone) ? EVEN : occupancyOf(zone), service, ((1 - steady) * zone.floorArea) / area);
  }

  for (const mode of MODES) {
    if (sum(electricity(mode)) === 0) continue;
    const all = sumOf(needs.zones, (own) => sum(own[mode]));
    if (needs.hourly) add(new LoadSpread(building, needs).shapeOf(mode), mode, 1);
    else {
      for (const own of needs.zones) {
        const share = all > 0 ? sum(own[mode]) / all : 1 / needs.zones.length;
        add(degreeHours(own.zone, mode, weatherOf(climate)), mode, share);
      }
    }
  }
  return [...parts].map(([shape, months]) => [months, shape]);
}
