/* A new workbook shows the tables, columns and settings that hold something, the usual ones, and those that are asked for. */
import { unlessRefused } from "../base/errors";
import { isBlank, type Grid } from "../cells/cells";
import type { Fields } from "../cells/fields";
import { writeSettings, type SettingsSchema } from "../cells/settings";
import { columnKey, writeTable, type Schema } from "../cells/table";
import { COSTS, FINANCE, RETROFITS, SCENARIOS } from "../studies/retrofit/tables/schemas";
import { neutralCell, settingKey, settingRow, SETTINGS_OF } from "../tables/building/optional-inputs";
import { CERTIFICATE, CERTIFICATE_SETTINGS, inputKeysOf } from "../tables/building/rating";
import { SPACES } from "../tables/building/spaces";
import { SURFACES } from "../tables/building/surfaces";
import { isAsked, type Draft } from "./builder";
import { INPUT_TABLES, NEEDED_TABLES, type InputTable } from "./input-tables";

/** The table whose rows a column names. Beyond may also name a zone, so it has no drop-down to tell. */
export const linkedTable = (schema: Schema, key: string): string | undefined =>
  schema === SURFACES && key === "beyond" ? SPACES.name : schema.columns[key]!.refersTo;

/** Whether the column is the only way to put an optional table to use. */
export const isLinkTo = (schema: Schema, key: string, table: string): boolean =>
  linkedTable(schema, key) === table && schema.name !== table && !NEEDED_TABLES.some(({ name }) => name === table);

/** The scheme that a Certificate table names, if it can be read. */
export function schemeIn(rows: Grid) {
  const [, value = ""] = rows.find(([name]) => settingKey(CERTIFICATE_SETTINGS, name) === "scheme") ?? [];
  return unlessRefused(() => CERTIFICATE_SETTINGS.scheme.read(value));
}

/** A table that has nothing in it yet. Only Settings has notes: the others' cells show their help. */
export function freshTable(schema: Schema): Grid {
  const fields = SETTINGS_OF.get(schema);
  if (!fields) return writeTable(schema, []);
  const rows = writeSettings(fields, {}, schema as SettingsSchema);
  return schema === CERTIFICATE || schema === FINANCE ? rows.map((row) => row.slice(0, 3)) : rows;
}

function isSet(schema: Schema, fields: Fields, [name, value]: Grid[number]): boolean {
  const key = settingKey(fields, name);
  return key === undefined ? !isBlank(name) || !isBlank(value) : value !== settingRow(schema, key)[1]![1];
}

function holdsSomething(schema: Schema, [, ...rows]: Grid = []): boolean {
  const fields = SETTINGS_OF.get(schema);
  return rows.some((row) => (fields ? isSet(schema, fields, row) : !row.every(isBlank)));
}

function shownSettings({ schema, usual }: InputTable, fields: Fields, [header, ...rows]: Grid, draft: Draft): Grid {
  const scheme = schema === CERTIFICATE && schemeIn(rows);
  const keys = [...usual, "scheme", ...(scheme ? inputKeysOf(scheme) : [])];
  const isWanted = (key: string): boolean =>
    keys.includes(key) || isAsked(draft, `${schema.name}/${fields[key]?.label}`);
  return [header!, ...rows.filter((row) => isSet(schema, fields, row) || isWanted(settingKey(fields, row[0]) ?? ""))];
}

function shownColumns({ schema, usual }: InputTable, cells: Grid, draft: Draft, shown: readonly string[]): Grid {
  if (!holdsSomething(schema, cells)) return cells;
  const kept = cells[0]!.map((header, column) => {
    const key = columnKey(schema, header);
    if (key === undefined || usual.includes(key) || shown.some((table) => isLinkTo(schema, key, table))) return true;
    const field = schema.columns[key]!;
    if (isAsked(draft, `${schema.name}/${field.label}`) || neutralCell(field) !== "") return true;
    return cells.some((row, index) => index > 0 && !isBlank(row[column]));
  });
  return cells.map((row) => row.filter((_, column) => kept[column]));
}

/** The draft with only what its workbook shows. Its building stays the same. */
export function inUse(draft: Draft): Draft {
  const isUsed = (schema: Schema): boolean =>
    isAsked(draft, schema.name) || holdsSomething(schema, draft.tables[schema.name]);
  const shown = INPUT_TABLES.filter(
    ({ schema }) =>
      NEEDED_TABLES.includes(schema) ||
      isUsed(schema) ||
      (schema === FINANCE && [RETROFITS, SCENARIOS, COSTS].some(isUsed)),
  );
  const names = shown.map(({ schema }) => schema.name);
  const tables = shown.map((own) => {
    const [cells, fields] = [draft.tables[own.schema.name] ?? freshTable(own.schema), SETTINGS_OF.get(own.schema)];
    return [
      own.schema.name,
      fields ? shownSettings(own, fields, cells, draft) : shownColumns(own, cells, draft, names),
    ];
  });
  const absent = INPUT_TABLES.flatMap(({ schema: { name } }) => (names.includes(name) ? [] : name));
  return { ...draft, tables: Object.fromEntries(tables), absent };
}
