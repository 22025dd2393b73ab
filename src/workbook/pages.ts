/* Where a printed sheet should turn the page, so that a table stays with its heading and a chart stays whole. */
import { sumOf } from "../base/numbers";
import { a1, area, columnLetters, type Area } from "./area";
import type { SheetSpec } from "./spec";
import { STYLES } from "./styles";

/** A run of one row stands for its whole columns. */
export const printArea = ({ column, columns, rows }: Area): string =>
  rows > 1
    ? a1(area(0, column, rows, columns), true)
    : `$${columnLetters(column)}:$${columnLetters(column + columns - 1)}`;

/** In inches. */
export const MARGINS = { left: 0.25, right: 0.25, top: 0.3, bottom: 0.5, header: 0.2, footer: 0.25 };

/** In points: A4 less its margins, a character of a column's width, and a usual row. */
const PAGE = { landscape: { width: 806, height: 537 }, portrait: { width: 559, height: 784 } };
/** A title, its notes and a gap take no more. */
const TITLE_ROWS = 7;
const [CHARACTER, PADDING, ROW] = [5.58, 4, 15];

/** Text of 11 points prints at 8. */
const LEAST_SCALE = 8 / 11;

/** How many of a sheet's first columns a page takes, while they stay legible. */
export function columnsOnPage(sheet: SheetSpec): number {
  const whole = { ...sheet, printed: undefined };
  return sheet.columnWidths.filter((_, column) => printScaleOf(whole, column + 1) >= LEAST_SCALE).length;
}

/** In characters, with the columns' padding. */
export const widthOfRun = (
  { columnWidths }: SheetSpec,
  { column, columns }: Pick<Area, "column" | "columns">,
): number => sumOf(columnWidths.slice(column, column + columns), (characters) => characters + PADDING / CHARACTER);

/** How far a sheet of so many columns is shrunk to one page's width. */
export function printScaleOf(sheet: SheetSpec, columns = sheet.columnWidths.length): number {
  const { landscape, printed = [{ column: 0, columns }] } = sheet;
  const widths = printed.map((run) => CHARACTER * widthOfRun(sheet, run));
  return Math.min(1, PAGE[landscape ? "landscape" : "portrait"].width / Math.max(...widths));
}

/** `shown` has the rows that show something. A section longer than a page breaks where it falls. */
export function pageBreaksOf(sheet: SheetSpec, shown: ReadonlySet<number>, columns: number): number[] {
  const room = PAGE[sheet.landscape ? "landscape" : "portrait"].height / printScaleOf(sheet, columns);
  // Of runs side by side, the last is the longest.
  const left = sheet.printed?.at(-1)?.column ?? 0;
  const heights = new Map(sheet.rowHeights.map(({ row, height }) => [row, height]));
  const headings = sheet.styles.filter(({ area, style }) => style === STYLES.heading && area.column === left);
  const chosen = new Set(sheet.pageBreaks);
  const starts = new Set([...headings, ...sheet.charts].map(({ area }) => area.row));
  // A chart just under a heading goes with it.
  for (const { area } of headings) for (const below of [1, 2]) starts.delete(area.row + below);
  // So does the first section with the sheet's title, which would else have a page to itself.
  for (let row = 0; row <= TITLE_ROWS; row++) starts.delete(row);
  const breaks: number[] = [];
  const end = [...shown].reduce((last, row) => Math.max(last, row + 1), 0);
  // `first` is the first row of the page that shows something.
  for (let row = 0, used = 0, first = Infinity, start = 0; row < end; row++) {
    if (starts.has(row)) start = row;
    if (shown.has(row)) first = Math.min(first, row);
    used += heights.get(row) ?? ROW;
    if (row <= first || (used <= room && !chosen.has(row))) continue;
    // A page may end anywhere among the empty rows under a section.
    const top = chosen.has(row) || !shown.has(row) ? row : start > first ? start : undefined;
    if (top !== undefined) breaks.push(top);
    [row, used, first] = [(top ?? row) - 1, 0, Infinity];
  }
  return breaks;
}
