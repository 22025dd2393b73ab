import { onceFor, sameItems } from "../../base/caches";
import { DAYS_BEFORE_MONTH } from "../../base/calendar";
import { InputError, unlessRefused } from "../../base/errors";
import { significant, sum } from "../../base/numbers";
import { isBlankOrZero, zeroOrBlank } from "../../cells/cells";
import { optional, orZero, quantity, share, type Field } from "../../cells/fields";
import { columnKey, type Schema } from "../../cells/table";
import type { KnownTable, TableSet } from "../../cells/table-set";
import { splitHeader } from "../../cells/units";
import { message, type Message } from "../../messages/message";
import type { Site, WeatherYear } from "../../model/climate";
import type { Place } from "../../model/place";
import { onSiteClock } from "../../physics/climate/clock";
import { zeroDropOuts } from "../../physics/climate/drop-outs";
import { sunPath } from "../../physics/climate/sun";
import { isBeamOnLevel, normalBeam, sunlightDoubt } from "../../physics/climate/sunlight-parts";
import { HOURS_IN_YEAR, standardPressure } from "../../physics/climate/weather";

const HOURS_IN_LEAP_YEAR = HOURS_IN_YEAR + 24;

const irradiance = (label: string, aliases: string[], help: string): Field<number> =>
  quantity(label, "W/m²", { max: 1500, format: "0", aliases, help });

export const WEATHER = {
  name: "Weather",
  columns: {
    hour: quantity("Hour", "", {
      min: 1,
      max: HOURS_IN_LEAP_YEAR,
      integer: true,
      help: "1 to 8760, in standard time. Hour 1 ends at 01:00 on 1 January.",
    }),
    temperature: quantity("Temperature", "°C", { min: -90, max: 65, format: "0.0", aliases: ["Dry bulb"] }),
    humidity: share("Humidity", { shown: "%", format: "0", aliases: ["Relative humidity", "RH"] }),
    global: irradiance("Global", ["GHI"], "On the horizontal, as the hour's mean."),
    directNormal: irradiance("Direct normal", ["DNI"], "On a plane that faces the sun."),
    diffuse: irradiance("Diffuse", ["DHI"], "On the horizontal."),
    pressure: optional(quantity("Pressure", "Pa", { min: 31_000, max: 120_000, help: "Blank: from the Altitude." })),
    infrared: optional(
      quantity("Infrared", "W/m²", { min: 30, max: 700, help: "From the sky. Blank: the Air to sky setting applies." }),
    ),
    wind: orZero(quantity("Wind", "m/s", { max: 75, format: "0.0" })),
  },
} satisfies Schema;

type Key = keyof typeof WEATHER.columns;
const KEYS = Object.keys(WEATHER.columns) as Key[];

/** A series for each column, with 0 for a blank, and the way to name a cell. */
interface WeatherColumns {
  readonly series: Readonly<Record<Key, Float64Array>>;
  place(index: number, key: Key): Place;
}

const seriesBy = (valuesOf: (key: Key) => Float64Array): WeatherColumns["series"] =>
  Object.fromEntries(KEYS.map((key) => [key, valuesOf(key)])) as WeatherColumns["series"];

/** Through the general reader, which takes any spelling and names every mistake, but makes an object of each row. */
export function readByRow(tables: TableSet): WeatherColumns {
  const rows = tables.rows(WEATHER);
  return {
    series: seriesBy((key) => Float64Array.from(rows, ({ values }) => values[key] ?? 0)),
    place: (index, key) => rows[index]!.place(key),
  };
}

/** The cells below the header, row by row, with NaN for a blank. */
interface Figures {
  readonly header: readonly unknown[];
  readonly values: Float64Array;
}

/** Infinite for what is neither a number nor a blank, so that the column is left to `readByRow`. */
const figureIn = (cell: unknown): number =>
  typeof cell === "number" ? (Number.isNaN(cell) ? Infinity : cell) : cell === "" || cell === null ? NaN : Infinity;

let lastFigures: Figures = { header: [], values: new Float64Array(0) };

/** The very same as the last time if the cells hold the same, as they do after any edit of the building. */
function figuresIn({ cells, headerRow }: KnownTable, count: number): Figures {
  const [header, last] = [cells[headerRow]!, lastFigures.values];
  const width = header.length;
  let values =
    sameItems(header, lastFigures.header) && last.length === count * width ? last : new Float64Array(count * width);
  for (let row = 0, at = 0; row < count; row++) {
    const line = cells[headerRow + 1 + row]!;
    for (let column = 0; column < width; column++, at++) {
      const figure = figureIn(line[column]);
      if (values === last) {
        if (figure === last[at] || (Number.isNaN(figure) && Number.isNaN(last[at]))) continue;
        values = last.slice();
      }
      values[at] = figure;
    }
  }
  return values === last ? lastFigures : (lastFigures = { header: [...header], values });
}

/** With 0 for a blank. */
function numbersIn({ header: { length: width }, values: all }: Figures, column: number) {
  const values = new Float64Array(all.length / width);
  let lowest = Infinity;
  let highest = -Infinity;
  let blank = false;
  for (let index = 0; index < values.length; index++) {
    const figure = all[index * width + column]!;
    if (Number.isNaN(figure)) blank = true;
    else values[index] = figure;
    if (figure < lowest) lowest = figure;
    if (figure > highest) highest = figure;
  }
  return { values, lowest, highest, blank };
}

/**
 * One column of plain numbers, or undefined if it holds anything else. A field accepts an interval, so its two ends
 * stand for all the cells.
 */
function plainColumn(figures: Figures, column: number, key: Key): Float64Array | undefined {
  const field: Field<number | undefined> = WEATHER.columns[key];
  const notation = { unit: splitHeader(String(figures.header[column])).unit };
  const { values, lowest, highest, blank } = numbersIn(figures, column);
  if (highest === Infinity) return undefined;
  return unlessRefused(() => {
    if (blank) field.read("", notation);
    if (lowest === Infinity) return values;
    const ends = [lowest, highest].map((cell) => field.read(cell, notation) ?? 0);
    // An optional field takes 0 although it lies outside its interval.
    if (lowest === 0 && highest !== 0 && field.read(0, notation) === undefined) return undefined;
    if (ends[0] === lowest && ends[1] === highest) return values;
    if (notation.unit !== "%") return values.map((value) => field.read(value, notation) ?? 0);
    for (let index = 0; index < values.length; index++) values[index]! /= 100;
    return values;
  });
}

/** A column at a time, for the table as an import writes it. Anything unusual, or wrong, is left to `readByRow`. */
function readByColumn(tables: TableSet): WeatherColumns | undefined {
  const [table, ...more] = tables.ofKind(WEATHER);
  if (!table || more.length > 0) return undefined;
  const { cells, headerRow } = table;
  const keys = cells[headerRow]!.map((cell) => columnKey(WEATHER, cell));
  const complete = KEYS.every((key) => keys.includes(key) || WEATHER.columns[key].fallback);
  if (!complete || keys.includes(undefined) || new Set(keys).size < keys.length) return undefined;
  let count = cells.length - headerRow - 1;
  while (count > 0 && cells[headerRow + count]!.every(isBlankOrZero)) count--;
  const series = plainSeries(figuresIn(table, count));
  return series && { series, place: (index, key) => tables.rows(WEATHER)[index]!.place(key) };
}

const plainSeries = onceFor((figures: Figures): WeatherColumns["series"] | undefined => {
  const found = new Map<Key, Float64Array>();
  for (const [column, cell] of figures.header.entries()) {
    const key = columnKey(WEATHER, cell) as Key;
    const values = plainColumn(figures, column, key);
    if (!values) return undefined;
    found.set(key, values);
  }
  return seriesBy((key) => found.get(key) ?? new Float64Array(found.get("hour")!.length));
});

/** The Weather table's columns, or undefined while it is empty. */
export function readWeatherColumns(tables: TableSet): WeatherColumns | undefined {
  const columns = readByColumn(tables) ?? readByRow(tables);
  const { hour, pressure, infrared } = columns.series;
  if (hour.length === 0) return undefined;
  for (let index = 0; index < hour.length; index++) {
    if (hour[index] === index + 1) continue;
    const problem = message("hours.outOfOrder", { found: hour[index], due: index + 1 });
    throw new InputError(problem, columns.place(index, "hour"));
  }
  if (hour.length !== HOURS_IN_YEAR && hour.length !== HOURS_IN_LEAP_YEAR) {
    const problem = message("hours.notAYear", { hours: HOURS_IN_YEAR, leap: HOURS_IN_LEAP_YEAR });
    throw new InputError(problem, columns.place(hour.length - 1, "hour"));
  }
  for (const [key, values] of [
    ["pressure", pressure],
    ["infrared", infrared],
  ] as const) {
    const gap = values.indexOf(0);
    if (gap >= 0 && sum(values) > 0) {
      throw new InputError(zeroOrBlank(message("hours.wholeColumn")), columns.place(gap, key));
    }
  }
  return columns;
}

function withoutLeapDay(values: Float64Array): Float64Array {
  if (values.length === HOURS_IN_YEAR) return values;
  const first = 24 * DAYS_BEFORE_MONTH[2]!;
  const year = values.slice(0, HOURS_IN_YEAR);
  year.set(values.subarray(first + 24), first);
  return year;
}

type GivenYear = Omit<WeatherColumns["series"], "hour"> & { readonly site: Site };

/** kWh/m² in a year. No inhabited place has less. */
const LEAST_SUN = 350;

/** The year on the site's clock and with its beam facing the sun, and what is doubtful in it. */
const checked = onceFor((given: GivenYear) => {
  const problems: Message[] = [];
  const { site: stated, ...columns } = given;
  const { site, series } = onSiteClock(stated, columns, (problem) => problems.push(problem));
  const { pressure, infrared, wind, directNormal, ...rest } = series;
  const sun = sunPath(site);
  const isLevel = isBeamOnLevel(series, sun);
  if (isLevel) problems.push(message("hours.beamOnLevel"));
  const year: WeatherYear = {
    site,
    synthetic: false,
    ...rest,
    directNormal: isLevel ? directNormal.map((level, hour) => normalBeam(level, sun, hour)) : directNormal,
    pressure: pressure[0] ? pressure : new Float64Array(HOURS_IN_YEAR).fill(standardPressure(site.altitude)),
    infrared: infrared[0] ? infrared : undefined,
    wind: wind.some(Boolean) ? wind : undefined,
  };
  const total = sum(year.global) / 1000;
  const isDull = total > 0 && total < LEAST_SUN;
  const doubt = isDull ? message("hours.tooDull", { total: significant(total) }) : sunlightDoubt(year, sun);
  return { year, problems: doubt ? [...problems, doubt] : problems, dropOuts: zeroDropOuts(given.temperature) };
});

export function weatherAt(site: Site, { series, place }: WeatherColumns, tables: TableSet): WeatherYear {
  const warn = (problem: Message): void => tables.warn({ problem, place: { table: WEATHER.name } });
  if (series.hour.length === HOURS_IN_LEAP_YEAR) warn(message("hours.leapDay"));
  const { hour, ...columns } = seriesBy((key) => withoutLeapDay(series[key]));
  if (columns.humidity.every((share) => share <= 0.01) && columns.humidity.some(Boolean)) {
    throw new InputError(message("hours.humidityAsShare"), place(0, "humidity"));
  }
  const { year, problems, dropOuts } = checked(lastIfSame({ site, ...columns }));
  problems.forEach(warn);
  if (dropOuts.length > 0) {
    const problem = message("hours.dropOut", { count: dropOuts.flat().length });
    tables.warn({ problem, place: place(hour[dropOuts[0]![0]!]! - 1, "temperature") });
  }
  return year;
}

let lastYear: GivenYear | undefined;

/** Every call reads its weather anew, but the sun on each plane is kept by the year's identity. */
function lastIfSame(year: GivenYear): GivenYear {
  const last = lastYear;
  const keys = Object.keys(year) as (keyof GivenYear)[];
  return (lastYear = last && keys.every((key) => isSame(year[key], last[key])) ? last : year);
}

function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (one instanceof Float64Array && other instanceof Float64Array) {
    for (let hour = 0; hour < HOURS_IN_YEAR; hour++) if (one[hour] !== other[hour]) return false;
    return true;
  }
  return (
    !(one instanceof Float64Array || other instanceof Float64Array) && JSON.stringify(one) === JSON.stringify(other)
  );
}
