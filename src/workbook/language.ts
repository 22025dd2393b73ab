/* Tables are drafted in English. A workbook has them in the language in use. */
import type { Cell, Grid } from "../cells/cells";
import { shownChoice, type Field, type Fields } from "../cells/fields";
import { columnKey, type Schema } from "../cells/table";
import { language, word } from "../messages/language";
import { shown, t } from "../messages/message";
import { SCENARIOS } from "../studies/retrofit/tables/schemas";
import { STOCK_SETTINGS } from "../studies/stock/tables/settings";
import { BUILDING_TABLES } from "../tables/building/building";
import { SETTINGS_OF } from "../tables/building/optional-inputs";
import { CARRIERS } from "../tables/systems/carriers";

/** A header or a setting's name that is as EBEP writes it. One that the user has worded stays. */
function shownLabel(cell: Cell, { label }: Field<unknown>): Cell {
  return cell === label || String(cell).startsWith(`${label} [`)
    ? word(label) + String(cell).slice(label.length)
    : cell;
}

function shownCell(cell: Cell, field: Field<unknown> | undefined): Cell {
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
      if (schema === CARRIERS && key === "origin") return shown(cell);
      if (own.length === 0) return shownCell(cell, schema.columns[key]);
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
