/* Will it overheat? The zones that nothing cools, as people use them, and with one change at a time. */
import { monthly } from "../../base/calendar";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { WeatherYear } from "../../model/climate";
import type { Shade } from "../../model/shade";
import type { Surface, Zone } from "../../model/zone";
import { weatherOf } from "../climate/synthetic-year";
import { opacity } from "../monthly/shade";
import { useOf } from "../monthly/use";
import { ALLOWED_SHARE, BEDROOM, CATEGORIES, comfortTemperature, excessOf, runningMeans, warmSeason } from "./comfort";
import { dailyCapacity, massiveStack } from "./elements";
import { hourlyYear, isUncooled, withoutCooling } from "./methods";
import { isWindow, USUAL_AIRING, withOptions } from "./options";
import { extremeOf, overheatingOf } from "./results";
import { hourName, weekOf, WEEKS } from "./series";
import type { ZoneHours } from "./simulate";
import type { HourlyMethod } from "./year";

/** EBEP's assumptions. Air changes are in 1/h, and the partitions are so much of the floor area. */
export const ASSUMED = { nightAir: 4, blind: 0.25, partitions: 0.5, warming: 2 };

const OUTER_BLIND: Shade = {
  ...{ name: "Outer blind", kind: "blind", threshold: 300, share: 1 },
  transparency: { winter: 1, summer: ASSUMED.blind },
};

function shaded(zone: Zone): Zone {
  const withBlind = (surface: Surface): Surface => {
    const { shades = [] } = surface;
    const isBetter = (shade: Shade): boolean =>
      shade.kind === "blind" && opacity(shade, "summer") >= opacity(OUTER_BLIND, "summer");
    if (!isWindow(surface) || shades.some(isBetter)) return surface;
    return { ...surface, shades: [...shades.filter(({ kind }) => kind !== "blind"), OUTER_BLIND] };
  };
  return { ...zone, surfaces: zone.surfaces.map(withBlind) };
}

function airedAtNight(zone: Zone): Zone {
  const use = useOf(zone);
  return { ...zone, use: { ...use, nightCooling: Math.max(use.nightCooling, ASSUMED.nightAir) } };
}

function heavier(zone: Zone): Zone {
  const concrete = { thickness: 0.2, conductivity: 2, density: 2400, specificHeat: 1000 };
  const partitions: Surface = {
    name: "Added partitions",
    construction: { name: "20 cm of concrete", type: "wall", layers: [concrete] },
    area: ASSUMED.partitions * zone.floorArea,
    ...{
      plane: { tilt: 90, azimuth: 0 },
      boundary: { kind: "internal" },
      shadedShare: 0,
      bridgeSurcharge: 0,
      bridges: [],
    },
  };
  const addedCapacity = dailyCapacity(partitions, massiveStack(partitions)!) / 1000;
  return { ...zone, capacity: zone.capacity + addedCapacity, addedCapacity, surfaces: [...zone.surfaces, partitions] };
}

/** The air and the sky alike, under the same sun. */
function warmer(building: Building): Building {
  const { climate } = building;
  const year = weatherOf(climate);
  const kelvin = (hour: number): number => year.temperature[hour]! + 273.15;
  const weather = {
    ...year,
    temperature: year.temperature.map((now) => now + ASSUMED.warming),
    infrared: year.infrared?.map((now, hour) => now * (1 + ASSUMED.warming / kelvin(hour)) ** 4),
  };
  const temperature = monthly((month) => climate.temperature[month]! + ASSUMED.warming);
  return { ...building, climate: { ...climate, temperature, weather } };
}

function inUncooled(...changes: ((zone: Zone) => Zone)[]): (building: Building) => Building {
  return (building) => ({
    ...building,
    zones: building.zones.map((zone) =>
      isUncooled(building, zone) ? changes.reduce((changed, change) => change(changed), zone) : zone,
    ),
  });
}

function withAiring(airing: (before: number) => number): (building: Building) => Building {
  return (building) =>
    withOptions(building, (options, zone) =>
      isUncooled(building, zone) && (options.airing || zone.surfaces.some(isWindow))
        ? { ...options, airing: airing(options.airing!) }
        : options,
    );
}

export const CHANGES = {
  "As used": (building) => building,
  "Windows shut": withAiring(() => 0),
  "Windows opened": withAiring((before) => Math.max(before, USUAL_AIRING)),
  Shading: inUncooled(shaded),
  "Night ventilation": inUncooled(airedAtNight),
  "More mass": inUncooled(heavier),
  "All three": inUncooled(shaded, airedAtNight, heavier),
  "2 K warmer": warmer,
} satisfies Record<string, (building: Building) => Building>;

export type Change = keyof typeof CHANGES;

function comfortOf(hours: ZoneHours, weather: WeatherYear) {
  const { zone, operative, options, schedules } = hours;
  const [comfort, season] = [comfortTemperature(weather), warmSeason(weather)];
  const adaptive = Object.entries(CATEGORIES).map(([name, margin]) => ({
    name,
    ...excessOf(
      operative,
      (hour) => comfort[hour]! + margin,
      (hour) => schedules.present[hour]! && season[hour]!,
    ),
  }));
  const isNight = (hour: number): boolean =>
    (hour % 24 >= BEDROOM.from || hour % 24 < BEDROOM.until) && schedules.present[hour] === 1;
  const warmest = extremeOf(operative);
  const weeks = new Float64Array(WEEKS);
  operative.forEach((now, hour) => {
    weeks[weekOf(hour)]! += schedules.present[hour]! * Math.max(0, now - options.overheatingLimit);
  });
  const worst = extremeOf(weeks);
  return {
    zone,
    options,
    adaptive,
    category: adaptive.find((one) => one.hours <= ALLOWED_SHARE * one.counted)?.name ?? "over III",
    aboveLimit: overheatingOf(hours),
    /** Of a zone that is slept in. */
    warmNights: zone.use?.sleptIn ? excessOf(operative, () => BEDROOM.limit, isNight).hours : undefined,
    warmest,
    /** Counted from 0: the one with most K·h above the limit, or else the one with the warmest hour. */
    worstWeek: worst.value > 0 ? worst.hour : weekOf(warmest.hour),
  };
}

export type Comfort = ReturnType<typeof comfortOf>;

function traceComfort(
  trace: Trace,
  { adaptive, aboveLimit, warmNights, warmest }: Comfort,
  weather: WeatherYear,
): void {
  const source = "EN 16798-1:2019, B.2.2";
  const counted = (symbol: string, meaning: string, rule: string, value: number, from = source, unit = "h"): void =>
    trace.step({ symbol, meaning, rule, value, unit, source: from });
  trace.step({
    symbol: "θ_c",
    meaning: phrase("Comfort temperature at {hourName}, from the running mean outdoors", {
      hourName: hourName(warmest.hour),
    }),
    equation: "0.33 * min(30, max(10, θ_rm)) + 18.8",
    inputs: { θ_rm: runningMeans(weather)[Math.floor(warmest.hour / 24)]! },
    value: comfortTemperature(weather)[warmest.hour]!,
    unit: "°C",
    source,
  });
  const season = "Hours with people in, in the five warmest months";
  const allowed = phrase("A category is met with at most {percent} % of them above it", {
    percent: 100 * ALLOWED_SHARE,
  });
  counted("t_use", season, allowed, adaptive[0]!.counted, "After CIBSE TM52");
  Object.entries(CATEGORIES).forEach(([name, margin], index) =>
    counted(
      `t_${name}`,
      phrase("Above category {name}", { name }),
      phrase("Of those, with θ_op over θ_c + {margin} K", { margin }),
      adaptive[index]!.hours,
    ),
  );
  const year = "The year's hours";
  counted("t_over", "Above the Overheating limit", "With people in, all year", aboveLimit.hours, year);
  counted("G_over", "The excess over that limit", "Summed over those hours", aboveLimit.degreeHours, year, "K·h");
  const night = phrase("From {from} to {until} h, with θ_op over {limit} °C", {
    from: BEDROOM.from,
    until: BEDROOM.until,
    limit: BEDROOM.limit,
  });
  if (warmNights !== undefined) counted("t_night", "Too warm to sleep", night, warmNights, "CIBSE TM59");
}

/** The year of the zones that nothing cools, after one change. */
export function overheating(given: Building, method: HourlyMethod, change: Change = "As used", trace?: Trace) {
  if (!given.zones.some((zone) => isUncooled(given, zone))) return undefined;
  const year = hourlyYear(CHANGES[change](withoutCooling(given)), method);
  const comforts = year.zones.filter(({ zone }) => zone.off?.cooling).map((hours) => comfortOf(hours, year.weather));
  if (trace) for (const one of comforts) traceComfort(trace.section(`${one.zone.name}: ${change}`), one, year.weather);
  return { year, comforts };
}
