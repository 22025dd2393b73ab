import { InputError } from "../src/base/errors";
import { RADIANS_PER_DEGREE } from "../src/base/numbers";
import { dayField } from "../src/cells/calendar-fields";
import { orElse, quantity, type Field } from "../src/cells/fields";
import type { Trace } from "../src/equations/trace";
import { message, phrase } from "../src/messages/message";
import type { WeatherYear } from "../src/model/climate";
import { irradianceOn } from "../src/physics/climate/hourly-irradiance";
import { meanDayTemperature } from "../src/physics/climate/mean-day";
import { PEREZ } from "../src/physics/climate/perez";
import { sunPosition } from "../src/physics/climate/sun";
import { weatherOf } from "../src/physics/climate/synthetic-year";
import { latitudeField, longitudeField, outdoorField, timeZoneField } from "../src/tables/building/climate";
import { weatherCells } from "../src/tables/climate-cells";
import { entriesOf } from "../src/tables/results/entries";
import { climateParameter, facesField, planeOf, tiltField } from "./runtime/climate";
import { define } from "./runtime/define";
import { each, one } from "./runtime/parameters";

const dateField = dayField("day");
const dayNumber = quantity("day", "", { min: 1, max: 365, integer: true });
const dayOfYear: Field<number> = {
  ...dateField,
  read: (cell) => (typeof cell === "number" && cell < 1000 ? dayNumber : dateField).read(cell),
};
const hours = quantity("time", "h", { max: 24 });
/** Excel keeps 14:30 as 0.604. Only a figure above 1 in the same range shows that hours are meant. */
const timeField: Field<number> = {
  ...hours,
  read(cell, notation) {
    const inHours = (): unknown => notation?.unit ?? notation?.cells?.some((other) => Number(other) > 1);
    if (typeof cell !== "number" || cell <= 0 || cell >= 1 || inHours()) return hours.read(cell, notation);
    throw new InputError(message("call.maybeTimeOfDay", { value: cell }));
  },
};

/**
 * Where the sun stands: rows of altitude, azimuth clockwise from north, declination and dayLength.
 * @param latitude Degrees, north positive.
 * @param day A date, text such as "21 Jun", or 1 to 365.
 * @param time Hours from 0 to 24, so 14.5 for 14:30. Solar time, unless longitude and timeZone are given.
 * @param [longitude] Degrees, east positive.
 * @param [timeZone] Hours that the clock is ahead of UTC.
 * @example =INDEX(EBEP.SUN(45,"21 Jun",12),1,2) → 68.4
 */
export const SUN = define(
  "SUN",
  {
    latitude: each(latitudeField),
    day: each(dayOfYear),
    time: each(timeField),
    longitude: each(orElse(longitudeField, undefined)),
    timeZone: each(orElse(timeZoneField, undefined)),
  },
  ({ latitude, day, time, longitude, timeZone }, { trace }) => {
    if ((longitude === undefined) !== (timeZone === undefined)) {
      throw new InputError(message("call.halfAMeridian"));
    }
    const meridian = longitude === undefined ? undefined : { longitude, timeZone: timeZone! };
    const sun = sunPosition(latitude, day, time, meridian, trace);
    return { entries: entriesOf(sun, { altitude: "°", azimuth: "°", declination: "°", dayLength: "h" }) };
  },
);

/**
 * The outdoor temperature through a month's mean day, in °C.
 * @param outdoor The month's mean temperature, °C.
 * @param dailyRange From the day's lowest to its highest temperature, K.
 * @param [time] Hours of solar time, 0 to 24. Left out, a column for 1 to 24.
 * @example =AVERAGE(EBEP.MEANDAY(26.3,10.2)) → 26.3
 */
export const MEANDAY = define(
  "MEANDAY",
  {
    outdoor: each(outdoorField),
    dailyRange: each(quantity("daily range", "K", { max: 35 })),
    time: each(orElse(timeField, undefined)),
  },
  ({ outdoor, dailyRange, time }, { trace }) =>
    time === undefined
      ? { table: Array.from({ length: 24 }, (_, hour) => [meanDayTemperature(outdoor, dailyRange, hour + 1, trace)]) }
      : meanDayTemperature(outdoor, dailyRange, time, trace),
);

/** Each row says what kind of year it is from, so that a copied part of it still does. */
function originOf({ synthetic }: WeatherYear, trace?: Trace): string {
  const value = synthetic ? "synthetic" : "Weather table";
  trace?.step({
    symbol: "year",
    meaning: "The hourly year",
    rule: synthetic ? "The Weather table is empty, so the monthly means are spread over days and hours" : "As given",
    value,
    unit: "",
    source: synthetic ? "Knight, Klein and Duffie (1991); with an Austrian region, ÖNORM B 8110-5, annex C" : "Input",
  });
  return value;
}

/**
 * The 8,760 hours that hourly methods use: the Weather table's, or else a synthetic year from the monthly climate.
 * @param tables The Settings and Climate tables, and Weather if there is one, with their headers.
 * @example =INDEX(EBEP.WEATHER({tables}),2,10) → "synthetic"
 */
export const WEATHER = define("WEATHER", { tables: climateParameter }, ({ tables }, { trace }) => {
  const year = weatherOf(tables);
  const origin = originOf(year, trace);
  return { table: weatherCells(year).map((row, index) => [...row, index === 0 ? "Origin" : origin]) };
});

/**
 * Solar irradiance on a plane in each hour of the year under the Perez sky, in W/m², whole and in its parts.
 * @param tilt Degrees: 0 looks up, 90 is upright.
 * @param faces A compass point, or degrees clockwise from north (360 is north). For a horizontal plane, "".
 * @param tables The Settings and Climate tables, and Weather if there is one, with their headers.
 * @example =INDEX(EBEP.IRRADIANCE(90,"S",{tables}),2,2) → 0
 */
export const IRRADIANCE = define(
  "IRRADIANCE",
  { tilt: one(tiltField), faces: one(facesField), tables: climateParameter },
  ({ tilt, faces, tables }, { trace }) => {
    const year = weatherOf(tables);
    const origin = originOf(year, trace);
    const parts = irradianceOn(year, planeOf(tilt, faces), tables.groundReflectance);
    const { total, beam, circumsolar, sky, ground, cosIncidence } = parts;
    if (trace) {
      const peak = total.indexOf(Math.max(...total));
      trace.step({
        symbol: "I",
        meaning: phrase(
          "Irradiance in the brightest hour, {peak}: beam, circumsolar, the rest of the sky, and the ground",
          { peak: peak + 1 },
        ),
        equation: "G_b * cos(θ) + I_cs + I_sky + ρ * G * (1 - cos(β)) / 2",
        inputs: {
          G_b: cosIncidence[peak] ? beam[peak]! / cosIncidence[peak] : year.directNormal[peak]!,
          θ: incidence(cosIncidence[peak]!),
          I_cs: circumsolar[peak]!,
          I_sky: sky[peak]!,
          ρ: tables.groundReflectance,
          G: year.global[peak]!,
          β: tilt,
        },
        value: total[peak]!,
        unit: "W/m²",
        source: PEREZ,
      });
    }
    const headers = ["Total", "Beam", "Circumsolar", "Sky", "Ground"].map((name) => `${name} [W/m²]`);
    const rows = Array.from(total, (_, hour) => [
      hour + 1,
      ...[total, beam, circumsolar, sky, ground].map((series) => series[hour]!),
      incidence(cosIncidence[hour]!),
      origin,
    ]);
    return { table: [["Hour", ...headers, "Incidence [°]", "Origin"], ...rows] };
  },
);

function incidence(cosine: number): number {
  return Math.acos(Math.min(1, cosine)) / RADIANS_PER_DEGREE;
}
