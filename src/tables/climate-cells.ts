/* A place, a weather file or a look-up as the cells of a workbook. */
import { SHORT_MONTH_NAMES } from "../base/calendar";
import { at } from "../base/errors";
import type { Cell, Grid } from "../cells/cells";
import { choice, findField, type Field, type Fields } from "../cells/fields";
import { SETTINGS, type SettingsSchema } from "../cells/settings";
import { columnKey, writeTable, type RowCells } from "../cells/table";
import { TableSet } from "../cells/table-set";
import { splitHeader } from "../cells/units";
import { phrase } from "../messages/message";
import type { ClimateFigures, WeatherYear } from "../model/climate";
import type { Locality, NamedClimate } from "../physics/climate/climate";
import { PLACES } from "../physics/climate/places";
import { otherNamesOf } from "../physics/climate/places/other-names";
import { italianZone } from "../rating/italy/climate-zone";
import { altitudeField, CLIMATE_SETTINGS, latitudeField, longitudeField } from "./building/climate";
import { CERTIFICATE, CERTIFICATE_SETTINGS } from "./building/rating";
import { WEATHER } from "./building/weather";
import { CLIMATE, readMonths } from "./climate-months";

const placeName = choice(
  "Place",
  PLACES.map(({ name }) => name),
  {
    synonyms: Object.fromEntries(
      PLACES.flatMap(({ name }) => otherNamesOf(name).map((other) => [other, name] as const)),
    ),
  },
);

/** A built-in place by its name, in any letter case and with or without accents. */
export const placeField: Field<NamedClimate> = {
  ...placeName,
  fallback: undefined,
  read(cell) {
    const name = placeName.read(cell);
    return PLACES.find((place) => place.name === name)!;
  },
};

function rounded(value: number | undefined, decimals: number, scale = 1): Cell {
  return value === undefined ? "" : Math.round(value * scale * 10 ** decimals) / 10 ** decimals + 0;
}

/** The Climate table. Without irradiation it has no such columns, since a blank Global is refused. */
export function climateCells({ temperature, global, diffuse, humidity, dailyRange }: ClimateFigures): Grid {
  const table = writeTable(
    CLIMATE,
    SHORT_MONTH_NAMES.map((month, index) => ({
      month,
      temperature: rounded(temperature[index], 2),
      global: rounded(global?.[index], 2),
      diffuse: rounded(diffuse?.[index], 2),
      humidity: rounded(humidity?.[index], 1, 100),
      dailyRange: rounded(dailyRange?.[index], 2),
    })),
  );
  return global ? table : table.map((row) => [...row.slice(0, 2), ...row.slice(4)]);
}

/** The Weather table, which without a year is its header alone. */
export function weatherCells(year?: WeatherYear): Grid {
  if (!year) return writeTable(WEATHER, []);
  return writeTable(
    WEATHER,
    Array.from(year.temperature, (temperature, hour) => ({
      hour: hour + 1,
      temperature: rounded(temperature, 2),
      humidity: rounded(year.humidity[hour], 1, 100),
      global: rounded(year.global[hour], 1),
      directNormal: rounded(year.directNormal[hour], 1),
      diffuse: rounded(year.diffuse[hour], 1),
      pressure: rounded(year.pressure[hour], 0),
      infrared: rounded(year.infrared?.[hour], 1),
      wind: rounded(year.wind?.[hour], 1),
    })),
  );
}

/** Refuses figures from outside that the workbook's own reader would refuse, before they get into a workbook. */
export function checkFigures<T extends ClimateFigures>(figures: T): T {
  const site = { latitude: latitudeField, longitude: longitudeField, altitude: altitudeField };
  for (const [key, field] of Object.entries(site)) {
    at({ table: field.label }, () => field.read(figures[key as keyof typeof site] ?? 0));
  }
  const tables = new TableSet([{ cells: climateCells(figures), argument: 0 }], [CLIMATE]);
  readMonths(tables.rows(CLIMATE), figures.latitude, tables.warn);
  return figures;
}

export interface ClimateDraft {
  /** To spread into `writeSettings`. */
  readonly settings: RowCells<typeof CLIMATE_SETTINGS>;
  readonly tables: { readonly Climate: Grid; readonly Weather: Grid };
}

export function climateDraft(climate: NamedClimate): ClimateDraft {
  const { name, origin, latitude, longitude = 0, timeZone = 0, altitude = 0, sunOffset = 0 } = climate;
  return {
    settings: {
      climateOrigin: phrase("{name}: {origin}", { name, origin }),
      // A latitude of 0 would be read as a blank.
      latitude: latitude === 0 ? 0.01 : (latitude ?? ""),
      longitude,
      timeZone,
      altitude,
      sunOffset,
    },
    tables: { Climate: climateCells(climate), Weather: weatherCells(climate.weather) },
  };
}

/** The Certificate's inputs that go with a place. The zone stays blank where it follows from the degree-days. */
export function legalInputs({ legal }: Locality): { degreeDays: number | ""; italianZone: string } {
  const isUnusual = legal && legal.zone !== italianZone(legal.degreeDays);
  return { degreeDays: legal?.degreeDays ?? "", italianZone: isUnusual ? legal.zone : "" };
}

/** A table of settings with some values replaced. One that it lacks gets a row, unless that would be blank. */
function withSettings(
  schema: SettingsSchema,
  fields: Fields,
  table: Grid,
  values: Readonly<Record<string, unknown>>,
): Grid {
  const [header = [], ...rows] = table;
  const keys = header.map((cell) => columnKey(schema, cell));
  const pending = new Map(Object.entries(values) as [string, Cell][]);
  const rowFor = (key: string): Cell[] => {
    const { label, unit, help } = fields[key]!;
    const cells: Record<string, Cell | undefined> = { name: label, value: pending.get(key), unit, note: help };
    pending.delete(key);
    return keys.map((column) => cells[column ?? ""] ?? "");
  };
  const changed = rows.map((row) => {
    const key = findField(fields, splitHeader(String(row[keys.indexOf("name")])).label) ?? "";
    return pending.has(key) ? rowFor(key) : row;
  });
  return [header, ...changed, ...[...pending].flatMap(([key, value]) => (value === "" ? [] : [rowFor(key)]))];
}

/**
 * A building's tables, by name, in another climate: its Climate and Weather tables and its site's settings replaced.
 * A place also replaces the legal figures in its Certificate table.
 */
export function withClimate(tables: Readonly<Record<string, Grid>>, climate: NamedClimate): Record<string, Grid> {
  const draft = climateDraft(climate);
  const { [SETTINGS.name]: settings = writeTable(SETTINGS, []), [CERTIFICATE.name]: certificate } = tables;
  const legal = certificate &&
    climate.locality && {
      [CERTIFICATE.name]: withSettings(CERTIFICATE, CERTIFICATE_SETTINGS, certificate, legalInputs(climate.locality)),
    };
  return {
    ...tables,
    ...draft.tables,
    [SETTINGS.name]: withSettings(SETTINGS, CLIMATE_SETTINGS, settings, draft.settings),
    ...legal,
  };
}
