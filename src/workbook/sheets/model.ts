import type { Cell } from "../../cells/cells";
import type { Schema } from "../../cells/table";
import { phrase, t } from "../../messages/message";
import { WEATHER } from "../../tables/building/weather";
import { area, type Area } from "../area";
import type { WorkbookBuilder } from "../builder";

/** The defined name of the packed tables, which every whole-building formula passes. */
export const MODEL_NAME = "Model";

/** 16 million characters. 1,000 zones take about 20 pieces, and 100,000 bills up to about 210. */
const MOST_PIECES = 500;
/** A year of figures with all 17 digits takes 6. */
const PIECES_OF_COLUMN = 8;

/**
 * A call for each column of the weather, and how far down the model's second column it stands. Excel on the web refuses
 * a call of very many cells, and an edit of another table should not send the year again.
 */
export function weatherCalls(table: string, header: readonly Cell[]): { offset: number; call: string }[] {
  return header.map((label, index) => ({
    offset: index * PIECES_OF_COLUMN,
    call: `EBEP.MODEL(${table}[[#Headers],[#Data],[${String(label).replace(/['#[\]]/g, "'$&")}]])`,
  }));
}

export function addModel(book: WorkbookBuilder, schemas: readonly Schema[]): void {
  const name = book.name(MODEL_NAME);
  const sheet = book.sheet(
    MODEL_NAME,
    phrase(
      "The input tables, packed as text under the name {name}. To have a further table read, add it to the formula under Tables.",
      { name },
    ),
    { widths: [24, 24, 80] },
  );
  sheet.spec.hidden = true;
  sheet.header(sheet.add([[t("Tables"), t("Weather")]]));
  const addCall = (room: Area, call: string): void => sheet.spill(room, call, { formats: [';;;"packed text"'] });
  const tables = schemas.filter((schema) => schema !== WEATHER);
  addCall(area(sheet.row, 0, MOST_PIECES), `EBEP.MODEL(${book.pass(tables)})`);
  sheet.style(area(sheet.row, 1, MOST_PIECES), { format: ';;;"packed text"' });
  const year = schemas.includes(WEATHER) ? weatherCalls(book.name(WEATHER.name), book.cellsOf(WEATHER)[0]!) : [];
  for (const { offset, call } of year) addCall(area(sheet.row + offset, 1, PIECES_OF_COLUMN), call);
  sheet.define(MODEL_NAME, area(sheet.row, 0, MOST_PIECES, 2));
}
