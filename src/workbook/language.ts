/* Tables are drafted in English. A workbook has them in the language in use. */
import type { Cell, Grid } from "../cells/cells";
import { shownChoice, type Field, type Fields } from "../cells/fields";
import { SETTINGS } from "../cells/settings";
import { columnKey, type Schema } from "../cells/table";
import { language, word } from "../messages/language";
import { shown, t, wordOrText } from "../messages/message";
import { capitalised } from "../report/text";
import { generatorField } from "../studies/retrofit/tables/measures";
import { RETROFITS, SCENARIOS } from "../studies/retrofit/tables/schemas";
import { overallField } from "../studies/retrofit/tables/uncertainties";
import { UNCERTAINTIES } from "../studies/retrofit/tables/uncertainty-schema";
import { TURNOVER } from "../studies/stock/calculation/years";
import { STOCK_TABLES, WHOLE_STOCK } from "../studies/stock/tables/schemas";
import { STOCK_SETTINGS } from "../studies/stock/tables/settings";
import { BUILDING_TABLES } from "../tables/building/building";
import { LAYERS } from "../tables/building/constructions";
import { SETTINGS_OF } from "../tables/building/optional-inputs";
import { CARRIERS } from "../tables/systems/carriers";

/** A header or a setting's name that is as EBEP writes it. One that the user has worded stays. */
function shownLabel(cell: Cell, { label }: Field<unknown>): Cell {
  return cell === label || String(cell).startsWith(`${label} [`)
    ? word(label) +
        String(cell)
          .slice(label.length)
          .replace("[years]", `[${word("years")}]`)
    : cell;
}

function shownCell(cell: Cell, field: Field<unknown> | undefined): Cell {
  if (cell === "off" && field && !field.words) return word(cell);
  return typeof cell === "string" && field?.choices?.includes(cell) ? shownChoice(field, cell) : cell;
}

const settingsOf = (schema: Schema): Fields[] =>
  SETTINGS_OF.has(schema) ? [SETTINGS_OF.get(schema)!, ...(schema.name === "Settings" ? [STOCK_SETTINGS] : [])] : [];

/** `Table/Row/Column`, whose row is the user's unless it is a setting. */
function shownAddress(address: string): string {
  const [table, ...rest] = address.split("/");
  const schema = BUILDING_TABLES.find(({ name }) => name === table);
  if (!schema || rest.length === 0) return address;
  const fields = Object.values(SETTINGS_OF.get(schema) ?? (rest.length > 1 ? schema.columns : {}));
  const last = fields.some(({ label }) => label === rest.at(-1)) ? [word(rest.pop()!)] : [];
  return [word(table!), ...rest, ...last].join("/");
}

/** A table with its headers, settings and choices in the language in use. It reads as the same inputs. */
export function inOwnLanguage(schema: Schema, grid: Grid): Grid {
  if (language().code === "en") return grid;
  const [header = [], ...rows] = grid;
  const keys = header.map((cell) => columnKey(schema, cell) ?? "");
  const settings = settingsOf(schema).flatMap((fields) => Object.values(fields));
  const shownRow = (row: Grid[number]): Cell[] => {
    const own = settings.filter(({ label }) => label === row[keys.indexOf("name")]);
    return row.map((cell, column) => {
      const key = keys[column]!;
      if (schema === SCENARIOS && key === "input" && typeof cell === "string") return shownAddress(cell);
      if (schema === UNCERTAINTIES && key === "input" && typeof cell === "string")
        return shownCell(shownAddress(cell), overallField);
      if (schema === RETROFITS && key === "with")
        return shownCell(shownCell(cell, generatorField), LAYERS.columns.material);
      if (schema === CARRIERS && key === "origin") return shown(cell);
      if (own.length === 0) return shownCell(cell, schema.columns[key]);
      if (key === "unit" && cell === "years") return word(cell);
      if (key === "note") return own.some(({ help }) => help === cell) ? t(String(cell)) : cell;
      return key === "name" ? shownLabel(cell, own[0]!) : key === "value" ? own.reduce(shownCell, cell) : cell;
    });
  };
  const shownHeader = header.map((cell, column) => {
    const field = schema.columns[keys[column]!];
    return field ? shownLabel(cell, field) : cell;
  });
  return [shownHeader, ...rows.map(shownRow)];
}

/** Tables of EBEP's own making, whose rows get their names in the language in use. Never for a user's tables. */
export function withOwnNames(tables: Readonly<Record<string, Grid>>): Record<string, Grid> {
  if (language().code === "en") return tables;
  const all = Object.entries(tables).map(([name, [header = [], ...rows]]) => {
    const schema = [...BUILDING_TABLES, ...STOCK_TABLES].find((own) => own.name === name)!;
    return { name, schema, header, rows, fields: header.map((cell) => schema.columns[columnKey(schema, cell) ?? ""]) };
  });
  const named = all.filter(
    ({ schema, fields: [first] }) => !SETTINGS_OF.has(schema) && schema !== UNCERTAINTIES && !first?.choices,
  );
  const names = new Set([...named.flatMap(({ rows }) => rows.map(([name]) => name)), ...TURNOVER, WHOLE_STOCK]);
  const own = (name: string): string => (names.has(name) ? capitalised(wordOrText(name)) : name);
  /** A name, several joined by +, or the row of an address. */
  const renamed = (text: string): string => {
    const [table, row, ...rest] = text.split("/");
    return row === undefined ? text.split(" + ").map(own).join(" + ") : [table, own(row), ...rest].join("/");
  };
  const renamedTable = ({ name, schema, header, rows, fields }: (typeof all)[number]): [string, Grid] => {
    const renamedRow = (row: Grid[number]): Cell[] =>
      row.map((cell, column) => {
        if (typeof cell !== "string" || fields[column]?.choices?.includes(cell)) return cell;
        if (!SETTINGS_OF.has(schema)) return renamed(cell);
        return column !== 1 ? cell : schema === SETTINGS && row[0] === "Name" ? t(cell) : own(cell);
      });
    return [name, [header, ...rows.map(renamedRow)]];
  };
  return Object.fromEntries(all.map(renamedTable));
}

/** An example as a new workbook has it. */
export const localised = <Own extends { readonly tables: Readonly<Record<string, Grid>> }>(example: Own): Own => ({
  ...example,
  tables: withOwnNames(example.tables),
});
