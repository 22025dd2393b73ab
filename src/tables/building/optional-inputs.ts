/* A workbook leaves out the tables, columns and settings that it does not use. An address reaches them all the same. */
import { unlessRefused } from "../../base/errors";
import { rowsOf } from "../../cells/address";
import type { Cell } from "../../cells/cells";
import { findField, headerOf, type Field, type Fields } from "../../cells/fields";
import { SETTINGS, writeSettings, type SettingsSchema } from "../../cells/settings";
import { isWord } from "../../cells/synonyms";
import { columnKey, writeTable, type Schema } from "../../cells/table";
import type { KnownTable } from "../../cells/table-set";
import { splitHeader } from "../../cells/units";
import { FINANCE, FINANCE_SETTINGS } from "../../studies/retrofit/tables/schemas";
import { BUILDING_SETTINGS, BUILDING_TABLES } from "./building";
import { CERTIFICATE, CERTIFICATE_SETTINGS } from "./rating";

/** The rows that each table of settings may have. */
export const SETTINGS_OF = new Map<Schema, Fields>([
  [SETTINGS, BUILDING_SETTINGS],
  [CERTIFICATE, CERTIFICATE_SETTINGS],
  [FINANCE, FINANCE_SETTINGS],
]);

export const settingKey = (fields: Fields, name: unknown): string | undefined =>
  findField(fields, splitHeader(String(name)).label);

/** A setting's row with its default, under the usual header. */
export const settingRow = (schema: Schema, key: string): Cell[][] =>
  writeSettings({ [key]: SETTINGS_OF.get(schema)![key]! }, {}, schema as SettingsSchema);

/** What a cell must hold to be as good as no column at all. Undefined if nothing is. */
export function neutralCell(field: Field<unknown>): Cell | undefined {
  const { fallback } = field;
  const isNeutral = (cell: unknown): boolean =>
    Boolean(unlessRefused(() => JSON.stringify(field.read(cell)) === JSON.stringify(fallback?.value)));
  return fallback && (["", fallback.value].find(isNeutral) as Cell | undefined);
}

function withColumn(table: KnownTable, label: string): KnownTable {
  const { schema, cells, headerRow } = table;
  const key = columnKey(schema, label);
  const neutral = key === undefined ? undefined : neutralCell(schema.columns[key]!);
  if (neutral === undefined || cells[headerRow]!.some((cell) => columnKey(schema, cell) === key)) return table;
  const named = new Set(rowsOf(table).flatMap(({ name, row }) => (name === "" ? [] : row)));
  const last = (row: number): Cell =>
    row === headerRow ? headerOf(schema.columns[key!]!) : named.has(row) ? neutral : "";
  return { ...table, cells: cells.map((line, row) => [...line, last(row)]) };
}

function withSetting(own: readonly KnownTable[], fields: Fields, name: string): KnownTable[] {
  const key = settingKey(fields, name);
  if (key === undefined || own.flatMap(rowsOf).some((row) => settingKey(fields, row.name) === key)) return [...own];
  const [table, ...others] = own as [KnownTable];
  const [header, row] = settingRow(table.schema, key);
  const keys = header!.map((cell) => columnKey(table.schema, cell));
  const added = table.cells[table.headerRow]!.map((cell) => row![keys.indexOf(columnKey(table.schema, cell))] ?? "");
  return [{ ...table, cells: [...table.cells, added] }, ...others];
}

/** The tables, with the table, column or setting of an address added if they lack it. That changes no result. */
export function withInput(tables: readonly KnownTable[], address: string): readonly KnownTable[] {
  const path = address.trim().endsWith("]") ? splitHeader(address).label : address;
  const [name = "", ...rest] = path.split("/");
  const schema = BUILDING_TABLES.find((kind) => isWord(name, kind.name));
  if (!schema || rest.length === 0) return tables;
  const argument = Math.max(-1, ...tables.map((table) => table.argument)) + 1;
  const all = tables.some((table) => table.schema === schema)
    ? tables
    : [...tables, { schema, argument, headerRow: 0, cells: writeTable(schema, []) }];
  const [own, fields] = [all.filter((table) => table.schema === schema), SETTINGS_OF.get(schema)];
  const changed = fields
    ? withSetting(own, fields, rest[0]!)
    : own.map((table) => (rest.length > 1 ? withColumn(table, rest.at(-1)!) : table));
  return all.map((table) => changed[own.indexOf(table)] ?? table);
}
