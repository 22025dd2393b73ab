import { layOut, traceRows, type Section } from "../../src/app/explain";
import { t } from "../../src/app/messages";
import { area, STYLES, widthOfText, wrapped } from "../../src/app/workbook";
import { addSheet } from "../spreadsheet/sheets";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";

const HEADER_ROW = 3;
/** As far as the value and its unit, a step fits beside the pane on a screen of 1280 px. */
const WIDTHS = [14, 9, 24, 22, 24, 10, 10, 60, 24, 40];
/** In points. Excel takes no row higher than `most`. */
const HEIGHT = { line: 14, margin: 6, most: 409 };

/** A word that is wider than its column is broken. */
const linesOf = (text: string, width: number): number =>
  wrapped(text, width).reduce((count, line) => count + Math.ceil(widthOfText(line) / width), 0);

/** Neither host fits a row to text that was written for it. */
function heightOf(row: readonly unknown[]): number {
  const lines = row.map((cell, column) => (typeof cell === "string" ? linesOf(cell, WIDTHS[column]!) : 1));
  return Math.min(HEIGHT.most, HEIGHT.margin + HEIGHT.line * Math.max(1, ...lines));
}

/** Writes the steps as values on a new sheet, and gives its name. `origin` is the address of the explained cell. */
export function writeTrace(spreadsheet: Spreadsheet, trace: Section, origin: string): Promise<string> {
  const rows = layOut([[{ table: traceRows(trace) }]]);
  const body = area(HEADER_ROW + 1, 0, rows.length - 1, WIDTHS.length);
  const first = body.row + 1;
  const note = t(
    "The steps as they stood when this sheet was written. EBEP.EXPLAIN gives steps that follow the inputs.",
  );
  return addSheet(spreadsheet, t("Trace"), {
    columnWidths: WIDTHS,
    rowHeights: [
      { row: 0, height: 26 },
      ...rows.map((cells, index) => ({ row: HEADER_ROW + index, height: heightOf(cells) })),
    ],
    frozen: { rows: HEADER_ROW + 1, columns: 0 },
    blocks: [
      { row: 0, column: 0, cells: [[t("{title} in {origin}", { title: t(trace.title), origin })], [note]] },
      { row: HEADER_ROW, column: 0, cells: rows },
    ],
    styles: [
      { area: area(0, 0), style: STYLES.title },
      { area: area(1, 0), style: STYLES.note },
      { area: { ...body, row: HEADER_ROW, rows: 1 }, style: STYLES.header },
      { area: body, style: { ...STYLES.formula, wrap: true } },
    ],
    // A section's row has no source.
    highlights: [{ area: body, formula: `=$H${first}=""`, style: { fill: STYLES.result.fill, bold: true } }],
  });
}
