import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { writeXlsx } from "../../../src/files/xlsx/write";
import { emptySheet } from "../../../src/workbook/sheet-builder";
import { openWorkbook } from "../../support/workbook";

export const SHEET = "xl/worksheets/sheet1.xml";

/** A workbook of one sheet, "Data", with these rows from A1. */
export function small(cells, more = {}, names = []) {
  return { sheets: [{ ...emptySheet("Data", [], false), blocks: [{ row: 0, column: 0, cells }], ...more }], names };
}

/** As `openWorkbook`, with the file in `bytes`. */
export async function written(from) {
  const workbook = await openWorkbook(from);
  return { ...workbook, bytes: writeXlsx(workbook.spec, workbook.engine) };
}

export function partsOf(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
}

/** The file with each part's text changed. Undefined leaves the part out. */
export function edited(bytes, change) {
  const parts = Object.entries(partsOf(bytes)).map(([path, text]) => [path, change(text, path)]);
  const kept = parts.filter(([, text]) => text !== undefined);
  return zipSync(Object.fromEntries(kept.map(([path, text]) => [path, strToU8(text)])), { level: 1 });
}

/** The file with other rows in its first sheet, as another program might write them. */
export function withRows(bytes, rows) {
  return edited(bytes, (text, path) =>
    path === SHEET ? text.replace(/<sheetData.*<\/sheetData>/s, () => `<sheetData>${rows}</sheetData>`) : text,
  );
}
