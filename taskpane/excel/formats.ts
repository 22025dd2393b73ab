/* How a SheetSpec looks, in Office.js: sizes, styles, drop-downs, conditional formats and print set-up. */
import {
  MARGINS,
  printArea,
  LONGEST_PROMPT,
  type Area,
  type Highlight,
  type Prompt,
  type SheetSpec,
  type TableSpec,
} from "../../src/app/workbook";
import { rangeOn } from "./ranges";

const ALIGNMENT = { left: "Left", center: "Center", right: "Right" } as const;

/** In the default font a character is 7 pixels and a column's padding 5. A pixel is 3/4 of a point. */
export function pointsOf(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

function drawBorders({ borders }: Excel.RangeFormat, { rows, columns }: Area, colour: string): void {
  const sides = [
    ...(["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"] as const),
    ...(rows > 1 ? (["InsideHorizontal"] as const) : []),
    ...(columns > 1 ? (["InsideVertical"] as const) : []),
  ];
  for (const side of sides) {
    const border = borders.getItem(side);
    border.style = "Continuous";
    border.color = colour;
  }
}

export function styleTable(sheet: Excel.Worksheet, { name }: TableSpec): void {
  const table = sheet.tables.getItem(name);
  // The plainest style that Office.js names. The cells' own formats cover it.
  table.style = "TableStyleLight1";
  table.showBandedRows = false;
  table.showFilterButton = false;
}

type Styled = SheetSpec["styles"][number];

export function applyStyle(sheet: Excel.Worksheet, { area: cells, style }: Styled): void {
  const range = rangeOn(sheet, cells);
  if (style.fill !== undefined) range.format.fill.color = style.fill;
  if (style.colour !== undefined) range.format.font.color = style.colour;
  if (style.bold !== undefined) range.format.font.bold = style.bold;
  if (style.italic !== undefined) range.format.font.italic = style.italic;
  if (style.size !== undefined) range.format.font.size = style.size;
  if (style.align !== undefined) range.format.horizontalAlignment = ALIGNMENT[style.align];
  if (style.wrap !== undefined) range.format.wrapText = style.wrap;
  if (style.border !== undefined) drawBorders(range.format, cells, style.border);
}

export function setNumberFormat(sheet: Excel.Worksheet, { area, style: { format } }: Styled): void {
  // Excel gives a single value to every cell of the range, though the declared type is a matrix.
  if (format !== undefined) rangeOn(sheet, area).numberFormat = format as unknown as string[][];
}

export function addPrompt(sheet: Excel.Worksheet, { area, list, help }: Prompt): void {
  const { dataValidation } = rangeOn(sheet, area);
  dataValidation.clear();
  if (list !== undefined) {
    dataValidation.rule = { list: { inCellDropDown: true, source: list } };
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
  if (help !== undefined) {
    const message = help.length > LONGEST_PROMPT ? `${help.slice(0, LONGEST_PROMPT - 1)}…` : help;
    dataValidation.prompt = { showPrompt: true, title: "", message };
  }
}

export function addHighlight(sheet: Excel.Worksheet, { area, formula, style }: Highlight): void {
  const { rule, format } = rangeOn(sheet, area).conditionalFormats.add("Custom").custom;
  rule.formula = formula;
  if (style.fill !== undefined) format.fill.color = style.fill;
  if (style.colour !== undefined) format.font.color = style.colour;
  if (style.bold !== undefined) format.font.bold = style.bold;
}

export function layOut(sheet: Excel.Worksheet, { columnWidths, rowHeights, frozen, tabColour }: SheetSpec): void {
  if (tabColour) sheet.tabColor = tabColour;
  sheet.showGridlines = false;
  sheet.getRange().format.verticalAlignment = "Center";
  columnWidths.forEach((width, column) => (sheet.getCell(0, column).format.columnWidth = pointsOf(width)));
  for (const { row, height } of rowHeights) sheet.getCell(row, 0).format.rowHeight = height;
  if (frozen.rows > 0 && frozen.columns > 0)
    sheet.freezePanes.freezeAt(rangeOn(sheet, { row: 0, column: 0, ...frozen }));
  else if (frozen.rows > 0) sheet.freezePanes.freezeRows(frozen.rows);
  else if (frozen.columns > 0) sheet.freezePanes.freezeColumns(frozen.columns);
}

export function setUpPages(sheet: Excel.Worksheet, { landscape, frozen, printed, pageBreaks = [] }: SheetSpec): void {
  sheet.pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  const { left, right, top, bottom } = MARGINS;
  sheet.pageLayout.setPrintMargins("Inches", { left, right, top, bottom });
  if (printed) sheet.pageLayout.setPrintArea(printed.map(printArea).join(","));
  // The last frozen row is a header, which each printed page repeats.
  if (frozen.rows > 0) sheet.pageLayout.setPrintTitleRows(sheet.getCell(frozen.rows - 1, 0).getEntireRow());
  sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of pageBreaks) sheet.horizontalPageBreaks.add(sheet.getCell(row, 0));
}
