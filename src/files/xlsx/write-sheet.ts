/* One worksheet. ECMA-376, 18.3 and 18.5. Excel refuses elements that stand in another order. */
import { InputError } from "../../base/errors";
import type { Calculated } from "../../engine/values";
import { message, t } from "../../messages/message";
import { escapeMarkup } from "../../report/text";
import { a1, area, cellKey, cellOfKey, keysIn, overlaps, rowUnder } from "../../workbook/area";
import { contentsByCell, stylesByCell } from "../../workbook/by-cell";
import { MARGINS, pageBreaksOf } from "../../workbook/pages";
import {
  isFormula,
  LONGEST_PROMPT,
  withTotals,
  type Content,
  type Prompt,
  type SheetSpec,
  type TableSpec,
} from "../../workbook/spec";
import { PARTS, type ArchiveWriter } from "./archive";
import { sheetDataXml, type StoredCell } from "./cells";
import { worksOnArrays } from "./stored-formula";
import { addCharts } from "./write-charts";
import type { Numbered, StyleSheet } from "./write-styles";
import { countedList, NAMESPACES, tag, type Attributes } from "./xml";

/** What the sheets of one file share. */
export interface Writing {
  readonly file: ArchiveWriter;
  readonly calculated: Calculated;
  readonly styles: StyleSheet;
  readonly strings: Numbered;
  stored(formula: string): string;
  /** Whether a defined name stands for one cell. */
  readonly isCell: (name: string) => boolean;
}

/** A column's stored width includes its 5 pixels of padding, and a character is 7. */
export const COLUMN_PADDING = 5 / 7;
const A4 = 9;

function storedCells(sheet: SheetSpec, contents: Map<number, Content>, writing: Writing): Map<number, StoredCell> {
  const { calculated, styles } = writing;
  const cells = new Map<number, StoredCell>();
  for (const [key, style] of stylesByCell(sheet)) cells.set(key, { style: styles.cellStyle(style), value: null });
  const set = (key: number, cell: StoredCell): void => void cells.set(key, { ...cells.get(key), ...cell });
  const spills = new Map(calculated.spills(sheet.name).map((spill) => [cellKey(spill.row, spill.column), spill]));
  for (const spill of spills.values()) {
    const values = calculated.values(sheet.name, spill).flat();
    [...keysIn(spill)].forEach((key, index) => set(key, { value: values[index]! }));
  }
  for (const [key, content] of contents) {
    if (!isFormula(content)) {
      set(key, { value: content });
      continue;
    }
    const [text, covered] = [writing.stored(content.formula), spills.get(key) ?? cellOfKey(key)];
    const inTable = sheet.tables.some((table) => overlaps(withTotals(table), covered));
    const formula =
      spills.has(key) || (!inTable && worksOnArrays(content.formula, writing.isCell))
        ? { text, attributes: { t: "array", ref: a1(covered) }, dynamic: "1" }
        : { text, attributes: {} };
    set(key, { formula, value: calculated.values(sheet.name, cellOfKey(key))[0]![0]! });
  }
  return cells;
}

function viewXml({ frozen: { rows, columns } }: SheetSpec, selected: boolean): string {
  const pane = rows > 0 ? (columns > 0 ? "bottomRight" : "bottomLeft") : "topRight";
  const split = { xSplit: columns || undefined, ySplit: rows || undefined, topLeftCell: a1(area(rows, columns)) };
  const frozen = tag("pane", { ...split, activePane: pane, state: "frozen" }) + tag("selection", { pane });
  const view = { showGridLines: 0, tabSelected: selected ? 1 : undefined, workbookViewId: 0 };
  return tag("sheetViews", {}, tag("sheetView", view, rows + columns > 0 ? frozen : ""));
}

function columnsXml({ columnWidths }: SheetSpec): string {
  const columns = columnWidths.map((width, index) =>
    tag("col", { min: index + 1, max: index + 1, width: (width + COLUMN_PADDING).toFixed(4), customWidth: 1 }),
  );
  return columns.length > 0 ? tag("cols", {}, columns) : "";
}

/** A cell can have one rule only, and the later prompt wins: the earlier one keeps the rows above and below it. */
function withoutOverlaps(prompts: readonly Prompt[]): Prompt[] {
  return prompts.reduce<Prompt[]>((earlier, prompt) => {
    const [top, bottom] = [prompt.area.row, prompt.area.row + prompt.area.rows];
    const rest = earlier.flatMap((other) => {
      if (!overlaps(other.area, prompt.area)) return other;
      const { row, rows } = other.area;
      const parts = [{ rows: top - row }, { row: bottom, rows: row + rows - bottom }];
      return parts.filter((part) => part.rows > 0).map((part) => ({ ...other, area: { ...other.area, ...part } }));
    });
    return [...rest, prompt];
  }, []);
}

function promptXml({ area: cells, list, help }: Prompt, writing: Writing): string {
  const prompt = help && help.length > LONGEST_PROMPT ? `${help.slice(0, LONGEST_PROMPT - 1)}…` : help;
  return tag(
    "dataValidation",
    { type: list && "list", allowBlank: 1, showInputMessage: 1, prompt, sqref: a1(cells) },
    list ? tag("formula1", {}, escapeMarkup(writing.stored(list))) : "",
  );
}

function highlightsXml({ highlights }: SheetSpec, writing: Writing): string[] {
  return highlights.map(({ area: cells, formula, style }, index) => {
    const rule = { type: "expression", dxfId: writing.styles.conditionalStyle(style), priority: index + 1 };
    const test = tag("formula", {}, escapeMarkup(writing.stored(formula)));
    return tag("conditionalFormatting", { sqref: a1(cells) }, tag("cfRule", rule, test));
  });
}

function printXml(sheet: SheetSpec, cells: ReadonlyMap<number, StoredCell>): string[] {
  const { landscape, charts, tables, printed } = sheet;
  const filled = [...cells].filter(([, { value }]) => value !== null && value !== "").map(([key]) => cellOfKey(key));
  const shown = new Set<number>();
  let across = 0;
  for (const { row, column, rows, columns } of [...filled, ...[...charts, ...tables].map((part) => part.area)]) {
    if (printed && !printed.some((run) => overlaps(run, area(0, column, 1, columns)))) continue;
    for (let down = 0; down < rows; down++) shown.add(row + down);
    across = Math.max(across, column + columns);
  }
  const breaks = pageBreaksOf(sheet, shown, across).map((row) => tag("brk", { id: row, max: 16383, man: 1 }));
  return [
    tag("pageMargins", MARGINS),
    tag("pageSetup", { paperSize: A4, fitToHeight: 0, orientation: landscape ? "landscape" : "portrait" }),
    tag(
      "headerFooter",
      {},
      tag("oddFooter", {}, escapeMarkup(`&L&F, &A&R${t("Page {page} of {pages}", { page: "&P", pages: "&N" })}`)),
    ),
    breaks.length > 0 ? tag("rowBreaks", { count: breaks.length, manualBreakCount: breaks.length }, breaks) : "",
  ];
}

/** Excel has no table of a header alone, so one that has lost its last row takes in the empty row below. */
function withDataRow(table: TableSpec, { name: sheet, tables }: SheetSpec, calculated: Calculated): TableSpec {
  if (table.area.rows > 1) return table;
  const below = rowUnder(table.area);
  const isInUse =
    tables.some((other) => overlaps(withTotals(other), below)) ||
    calculated.values(sheet, below)[0]!.some((value) => value !== null);
  if (isInUse) throw new InputError(message("xlsx.noDataRow", { name: table.name }));
  return { ...table, area: { ...table.area, rows: 2 } };
}

/** Excel repairs a file whose table has other column names than its header cells, or one twice, so these are mended. */
function addTables(path: string, sheet: SheetSpec, contents: Map<number, Content>, writing: Writing): string {
  const { file, calculated } = writing;
  const links = sheet.tables.map((given) => {
    const { name, area: cells, totals } = withDataRow(given, sheet, calculated);
    const taken = new Set<string>();
    const columns = calculated.values(sheet.name, { ...cells, rows: 1 })[0]!.map((value, index) => {
      const typed = value === "" || typeof value === "object" ? `Column${index + 1}` : String(value);
      let header = typed;
      for (let copy = 2; taken.has(header.toUpperCase()); copy++) header = `${typed}${copy}`;
      taken.add(header.toUpperCase());
      contents.set(cellKey(cells.row, cells.column + index), header);
      const column = { id: index + 1, name: header.replaceAll("\n", "_x000a_") };
      const total = totals ? contents.get(cellKey(cells.row + cells.rows, cells.column + index)) : undefined;
      if (typeof total !== "object") return tag("tableColumn", { ...column, totalsRowLabel: total?.toString() });
      const sum = tag("totalsRowFormula", {}, escapeMarkup(writing.stored(total.formula)));
      return tag("tableColumn", { ...column, totalsRowFunction: "custom" }, sum);
    });
    const id = file.number(PARTS.table);
    const table = {
      xmlns: NAMESPACES.sheet,
      id,
      name,
      displayName: name,
      ref: a1(withTotals({ area: cells, totals })),
      ...(totals ? { totalsRowCount: 1 } : { totalsRowShown: 0 }),
    };
    const xml = tag("table", table, countedList("tableColumns", columns));
    return tag("tablePart", { "r:id": file.add(path, `xl/tables/table${id}.xml`, PARTS.table, xml) });
  });
  return countedList("tableParts", links);
}

export function sheetXml(path: string, sheet: SheetSpec, selected: boolean, writing: Writing): string {
  const contents = contentsByCell(sheet);
  const tables = addTables(path, sheet, contents, writing);
  const rows = new Map<number, Attributes>(
    sheet.rowHeights.map(({ row, height }) => [row, { ht: height, customHeight: 1 }]),
  );
  for (const row of sheet.hiddenRows ?? []) rows.set(row, { ...rows.get(row), hidden: 1 });
  const cells = storedCells(sheet, contents, writing);
  const prompts = withoutOverlaps(sheet.prompts).filter(({ list, help }) => list ?? help);
  return tag(
    "worksheet",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.links },
    tag(
      "sheetPr",
      {},
      sheet.tabColour ? tag("tabColor", { rgb: `FF${sheet.tabColour.slice(1)}` }) : "",
      tag("pageSetUpPr", { fitToPage: 1 }),
    ),
    viewXml(sheet, selected),
    tag("sheetFormatPr", { defaultRowHeight: 15 }),
    columnsXml(sheet),
    sheetDataXml({ cells, rows }, (text) => writing.strings.of(text)),
    highlightsXml(sheet, writing),
    countedList(
      "dataValidations",
      prompts.map((prompt) => promptXml(prompt, writing)),
    ),
    printXml(sheet, cells),
    addCharts(writing.file, path, sheet, writing.calculated),
    tables,
  );
}
