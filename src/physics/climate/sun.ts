import { recent } from "../../base/caches";
import { clamp, RADIANS_PER_DEGREE } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Plane, Site } from "../../model/climate";
import { HOURS_IN_YEAR } from "./weather";

/** W/m² */
const SOLAR_CONSTANT = 1367;
const OBLIQUITY = 23.437;
/** From noon of 1 January 2000 to that of 31 December 2021. 2022 lies midway between leap years, so it stands for any. */
const DAYS_SINCE_2000 = 8035;
const ALMANAC = "Astronomical Almanac, low-precision formulas for the Sun";
const GEOMETRY = "Duffie and Beckman, Solar Engineering of Thermal Processes, 1.5 and 1.6";

const sin = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);
const cos = (degrees: number): number => Math.cos(degrees * RADIANS_PER_DEGREE);

interface SolarDay {
  /** Degrees. */
  readonly declination: number;
  /** Minutes that a sundial is ahead of mean time. */
  readonly equationOfTime: number;
  /** Irradiance outside the atmosphere, facing the sun, W/m². */
  readonly extraterrestrial: number;
}

/** The earth's place in its orbit at noon UTC of a day, counted from 1. */
export function solarDay(day: number, trace?: Trace): SolarDay {
  const n = DAYS_SINCE_2000 + day;
  const g = 357.528 + 0.9856003 * n;
  const centre = 1.915 * sin(g) + 0.02 * sin(2 * g);
  const λ = (280.46 + 0.9856474 * n + centre) % 360;
  const declination = Math.asin(sin(OBLIQUITY) * sin(λ)) / RADIANS_PER_DEGREE;
  const equationOfTime = 4 * (2.466 * sin(2 * λ) - 0.053 * sin(4 * λ) - centre);
  trace?.step({
    symbol: "λ",
    meaning: "The sun's longitude on the ecliptic",
    rule: phrase("On day {day} of a year midway between two leap years", { day }),
    value: λ,
    unit: "°",
    source: ALMANAC,
  });
  const write = trace && stepWriter(trace, ALMANAC, { ε: OBLIQUITY, λ, C: centre });
  write?.("δ", "Declination", "asin(sin(ε) * sin(λ))", declination, "°");
  const equation = "4 * (2.466 * sin(2 * λ) - 0.053 * sin(4 * λ) - C)";
  write?.("E", "Equation of time; C is the orbit's equation of centre", equation, equationOfTime, "min");
  return { declination, equationOfTime, extraterrestrial: SOLAR_CONSTANT / (1.00014 - 0.01671 * cos(g)) ** 2 };
}

/** A direction as a vector of length 1. */
export interface Direction {
  readonly east: number;
  readonly north: number;
  readonly up: number;
}

export function normalOf({ tilt, azimuth }: Plane): Direction {
  return { east: sin(tilt) * sin(azimuth), north: sin(tilt) * cos(azimuth), up: cos(tilt) };
}

/** Toward the sun. All three angles are in degrees; the hour angle is 0 at solar noon and negative before. */
export function towardSun(latitude: number, declination: number, hourAngle: number): Direction {
  const meridian = cos(declination) * cos(hourAngle);
  return {
    east: -cos(declination) * sin(hourAngle),
    north: cos(latitude) * sin(declination) - sin(latitude) * meridian,
    up: sin(latitude) * sin(declination) + cos(latitude) * meridian,
  };
}

/** Degrees: 0 in the polar night, 180 under the midnight sun. */
export function sunsetAngle(latitude: number, declination: number): number {
  const cosine = -Math.tan(latitude * RADIANS_PER_DEGREE) * Math.tan(declination * RADIANS_PER_DEGREE);
  return Math.acos(clamp(cosine, -1, 1)) / RADIANS_PER_DEGREE;
}

type Meridian = Pick<Site, "longitude" | "timeZone">;

/** Degrees from -180 to 180, at a standard time in hours. */
export function hourAngleAt({ longitude, timeZone }: Meridian, equationOfTime: number, time: number): number {
  const angle = 15 * (time - 12 - timeZone) + longitude + equationOfTime / 4;
  return angle - 360 * Math.round(angle / 360);
}

const altitudeOf = (up: number): number => Math.asin(clamp(up, -1, 1)) / RADIANS_PER_DEGREE;
const azimuthOf = (east: number, north: number): number => (Math.atan2(east, north) / RADIANS_PER_DEGREE + 360) % 360;

interface SunPosition {
  /** Degrees above the horizon, without refraction. */
  readonly altitude: number;
  /** Degrees clockwise from north. */
  readonly azimuth: number;
  readonly declination: number;
  /** Hours. */
  readonly dayLength: number;
}

/** On a day counted from 1, at a time in hours: standard time at `meridian`, or solar time without one. */
export function sunPosition(
  latitude: number,
  day: number,
  time: number,
  meridian?: Meridian,
  trace?: Trace,
): SunPosition {
  const { declination, equationOfTime } = solarDay(day, trace);
  const ω = meridian ? hourAngleAt(meridian, equationOfTime, time) : 15 * (time - 12);
  const { east, north, up } = towardSun(latitude, declination, ω);
  const [altitude, azimuth] = [altitudeOf(up), azimuthOf(east, north)];
  trace?.step({
    symbol: "ω",
    meaning: "Hour angle",
    rule: meridian
      ? "15° for each hour after solar noon, which follows from the longitude, the time zone and E"
      : "15° for each hour after solar noon",
    value: ω,
    unit: "°",
    source: GEOMETRY,
  });
  trace?.step({
    symbol: "α_s",
    meaning: "The sun's altitude",
    equation: "asin(min(1, sin(φ) * sin(δ) + cos(φ) * cos(δ) * cos(ω)))",
    inputs: { φ: latitude, δ: declination, ω },
    value: altitude,
    unit: "°",
    source: GEOMETRY,
  });
  trace?.step({
    symbol: "γ_s",
    meaning: "The sun's azimuth",
    rule: "Clockwise from north, with east part -cos δ sin ω and north part cos φ sin δ - sin φ cos δ cos ω",
    value: azimuth,
    unit: "°",
    source: GEOMETRY,
  });
  return { altitude, azimuth, declination, dayLength: sunsetAngle(latitude, declination) / 7.5 };
}

/**
 * The sun in each hour of a year: at the hour's middle, or at the middle of its sunlit part if the sun rises or sets
 * in it. Where `up` is not above 0 it is night, and every series holds 0.
 */
export interface SunPath {
  readonly east: Float64Array;
  readonly north: Float64Array;
  /** The sine of the altitude. */
  readonly up: Float64Array;
  /** Degrees. */
  readonly altitude: Float64Array;
  /** Degrees clockwise from north. */
  readonly azimuth: Float64Array;
  /** The share of the hour with the sun above the horizon. */
  readonly daylight: Float64Array;
  /** Outside the atmosphere, facing the sun, W/m². */
  readonly extraterrestrial: Float64Array;
}

const paths = recent<SunPath>(4);

/** Computed once for a site, and shared between zones and between calls. */
export function sunPath(site: Site): SunPath {
  return paths([site.latitude, site.longitude, site.timeZone, site.sunOffset ?? 0].join(), () => followSun(site));
}

function followSun(site: Site): SunPath {
  const series = (): Float64Array => new Float64Array(HOURS_IN_YEAR);
  const path: SunPath = {
    east: series(),
    north: series(),
    up: series(),
    altitude: series(),
    azimuth: series(),
    daylight: series(),
    extraterrestrial: series(),
  };
  for (let day = 0; day < 365; day++) {
    const { declination, equationOfTime, extraterrestrial } = solarDay(day + 1);
    const sunset = sunsetAngle(site.latitude, declination);
    const limit = sunset >= 180 ? Infinity : sunset;
    for (let clock = 0; clock < 24; clock++) {
      const middle = hourAngleAt(site, equationOfTime, clock + 0.5 + (site.sunOffset ?? 0));
      const from = Math.max(middle - 7.5, -limit);
      const to = Math.min(middle + 7.5, limit);
      if (to <= from) continue;
      const { east, north, up } = towardSun(site.latitude, declination, (from + to) / 2);
      if (up <= 0) continue;
      const hour = 24 * day + clock;
      path.east[hour] = east;
      path.north[hour] = north;
      path.up[hour] = up;
      path.altitude[hour] = altitudeOf(up);
      path.azimuth[hour] = azimuthOf(east, north);
      path.daylight[hour] = (to - from) / 15;
      path.extraterrestrial[hour] = extraterrestrial;
    }
  }
  return path;
}
