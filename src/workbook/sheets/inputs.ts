/* The sheets that hold a building's tables. */
import type { Schema } from "../../cells/table";
import { SETTINGS_OF } from "../../tables/building/optional-inputs";
import { SHADES } from "../../tables/building/shades";
import { CIRCUITS, HOT_WATER } from "../../tables/building/systems";
import { CLOSURES, USES } from "../../tables/building/uses";
import { WEATHER } from "../../tables/building/weather";
import type { WorkbookBuilder } from "../builder";
import type { SheetBuilder } from "../sheet-builder";
import { INPUT_TABLES, inputTableOf } from "../input-tables";
import { addSettings } from "./settings";

/** A sheet's notes are no wider than this, so that they end on the page. */
export const NOTE_WIDTH = 115;

/** Tables that seldom grow, and have no lines beside them, leave less room. */
const SHORT: readonly Schema[] = [USES, CLOSURES, SHADES, CIRCUITS, HOT_WATER];
const SAVED_ROWS = 5;

/** Those of a sheet's tables that the workbook has. */
export const tablesOn = (book: WorkbookBuilder, sheet: string): Schema[] =>
  INPUT_TABLES.flatMap((own) => (own.sheet === sheet && book.has(own.schema) ? own.schema : []));

export function addTable(sheet: SheetBuilder, schema: Schema): void {
  const [{ title, note }, fields] = [inputTableOf(schema)!, SETTINGS_OF.get(schema)];
  // A plain workbook takes no further setting.
  sheet.heading(title, fields && sheet.book.plain ? "Only the yellow values may change." : note);
  if (schema === WEATHER) sheet.spec.frozen = { rows: sheet.row + 1, columns: 1 };
  if (fields) addSettings(sheet, fields, schema);
  else sheet.table(schema);
  if (SHORT.includes(schema)) sheet.skip(-SAVED_ROWS);
}

/** A sheet with its tables, one under the other, and columns as wide as they need. */
export function addInputSheet(
  book: WorkbookBuilder,
  name: string,
  explanation: string,
  landscape = true,
): SheetBuilder {
  const sheet = book.sheet(name, explanation, { widths: [], landscape, noteWidth: NOTE_WIDTH });
  sheet.spec.frozen = { rows: 0, columns: 1 };
  for (const schema of tablesOn(book, name)) addTable(sheet, schema);
  return sheet;
}
