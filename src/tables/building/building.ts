import { onceFor } from "../../base/caches";
import type { Warning } from "../../base/errors";
import type { Grid, Source } from "../../cells/cells";
import { refuseUnknownSettings, SETTINGS } from "../../cells/settings";
import type { Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import type { Building } from "../../model/building";
import type { Method } from "../../physics/methods";
import { AUDIT_TABLES } from "../../studies/audit/tables/audits";
import { SCENARIO_TABLES } from "../../studies/retrofit/tables/schemas";
import { FORMAT_SETTING, tablesOfKnownFormat } from "../format";
import { unpacked } from "../packed-model";
import { AIR_TABLES, withAirUnits } from "./air-units";
import { CLIMATE_SETTINGS, CLIMATE_TABLES, readClimate } from "./climate";
import { ENVELOPE_SETTINGS, ENVELOPE_TABLES, readConstructions } from "./constructions";
import { HOURLY_TABLES, readHourly } from "./hourly";
import { PROJECT_SETTINGS, readProject } from "./project";
import { RATING_TABLES, readRating } from "./rating";
import { DESIGN_SETTINGS, designOf, ROOM_TABLES, withRooms } from "./rooms";
import { readPlant, SYSTEM_SETTINGS, SYSTEM_TABLES } from "./systems";
import { readZones, ZONE_SETTINGS, ZONE_TABLES } from "./zones";

/** Every kind of table that describes a building. */
export const BUILDING_TABLES: readonly Schema[] = [
  SETTINGS,
  ...CLIMATE_TABLES,
  ...ENVELOPE_TABLES,
  ...ZONE_TABLES,
  ...HOURLY_TABLES,
  ...AIR_TABLES,
  ...SYSTEM_TABLES,
  ...ROOM_TABLES,
  ...RATING_TABLES,
  ...SCENARIO_TABLES,
  ...AUDIT_TABLES,
];

/** Every setting, in the order of the Project sheet. */
export const BUILDING_SETTINGS = {
  ...PROJECT_SETTINGS,
  ...CLIMATE_SETTINGS,
  ...ENVELOPE_SETTINGS,
  ...ZONE_SETTINGS,
  ...SYSTEM_SETTINGS,
  ...DESIGN_SETTINGS,
  ...FORMAT_SETTING,
};

/** A building as cells, by the name of each table. An example and the wizard's answers both take this form. */
type ModelTables = Readonly<Record<string, Grid>>;

export function sourcesOf(tables: ModelTables): Source[] {
  return Object.values(tables).map((cells, argument) => ({ cells, argument }));
}

export function buildingTables(sources: readonly Source[]): TableSet {
  const tables = tablesOfKnownFormat(sources, BUILDING_TABLES);
  refuseUnknownSettings(tables.rows(SETTINGS), BUILDING_SETTINGS);
  return tables;
}

/** A blank comes as null or as "". */
const sameRow = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((cell, column) => (cell ?? "") === (other[column] ?? ""));

const sameSource = (one: Source, other: Source): boolean =>
  one.argument === other.argument &&
  one.position === other.position &&
  one.cells.length === other.cells.length &&
  one.cells.every((row, index) => sameRow(row, other.cells[index]!));

/** The last tables that were read from cells which nothing will change. */
let last: { readonly sources: readonly Source[]; readonly tables: TableSet } | undefined;

function lastIfSame(sources: readonly Source[]): TableSet {
  const isSame =
    last?.sources.length === sources.length && last.sources.every((old, at) => sameSource(old, sources[at]!));
  return isSame ? last!.tables : buildingTables(sources);
}

const recognised = onceFor(lastIfSame);

/** For cells that nothing will change. Whoever comes next with cells that hold the same gets the same set. */
export const keptTables = (sources: readonly Source[]): TableSet =>
  (last = { sources, tables: recognised(sources) }).tables;

/**
 * Calls with one packed model get the same set, and so the same building and its results. The pane and the command line
 * run in the cells' script, and get that set too while their copy of the tables holds the same.
 */
export function tablesOf(given: readonly Source[]): TableSet {
  const sources = unpacked(given);
  const isPacked = sources !== given && sources.every(({ position }) => position === undefined);
  return isPacked ? keptTables(sources) : lastIfSame(sources);
}

export interface Model {
  readonly building: Building;
  /** The one chosen in the settings. */
  readonly method: Method;
  readonly warnings: readonly Warning[];
}

function modelIn(tables: TableSet): Model {
  const warnings = new Set(tables.layoutWarnings);
  return tables.noting(warnings, () => {
    tables.rows(SETTINGS);
    const { name, method, rules } = tables.cached(readProject);
    const climate = tables.cached(readClimate);
    const constructions = tables.cached(readConstructions);
    const zones = tables.cached(readZones);
    const building: Building = {
      name,
      climate,
      constructions: constructions.all(),
      zones,
      rules,
      plant: readPlant(tables),
      rating: tables.cached(readRating),
      hourly: readHourly(tables, zones, (original) => readModel(original).building),
      design: designOf(tables),
    };
    return { building: withRooms(tables, withAirUnits(tables, building)), method, warnings: [...warnings] };
  });
}

export const readModel = (tables: TableSet): Model => tables.once(modelIn);
