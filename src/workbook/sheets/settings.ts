import type { Fields } from "../../cells/fields";
import { SETTINGS } from "../../cells/settings";
import type { Schema } from "../../cells/table";
import { settingKey } from "../../tables/building/optional-inputs";
import { area } from "../area";
import type { SheetBuilder } from "../sheet-builder";
import { STYLES } from "../styles";

/** Rows under the table that offer the names of further settings. */
const FURTHER_ROWS = 5;

/** A table of settings, in which only the values are inputs, and each row has its own format and drop-down. */
export function addSettings(sheet: SheetBuilder, fields: Fields, schema: Schema = SETTINGS): void {
  const { row, rows, columns } = sheet.table(schema);
  const plain = { fill: "#FFFFFF", colour: "#000000" };
  sheet.style(area(row + 1, 0, rows - 1), plain);
  sheet.style(area(row + 1, 1, rows - 1), { align: "right" });
  if (columns > 2) {
    sheet.style(area(row + 1, 2, rows - 1, columns - 2), { ...plain, colour: STYLES.note.colour });
    sheet.style(area(row + 1, 2, rows - 1), { align: "center" });
  }
  const [, ...settings] = sheet.book.cellsOf(schema);
  const keys = settings.map(([name]) => settingKey(fields, name));
  settings.forEach((texts, offset) => {
    const field = fields[keys[offset] ?? ""];
    const cell = area(row + 1 + offset, 1);
    texts.forEach((text, column) => typeof text === "string" && sheet.wrap(area(cell.row, column), text));
    if (field?.format) sheet.style(cell, { format: field.format });
    if (field) sheet.prompt(cell, { ...field, help: columns > 3 ? undefined : field.help });
  });
  const choices = Object.entries(fields).flatMap(([key, { label }]) => (keys.includes(key) ? [] : label));
  if (choices.length > 0) sheet.prompt(area(row + rows, 0, FURTHER_ROWS), { choices });
}
