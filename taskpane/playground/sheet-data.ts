/* A sheet's cells and sizes, from a SheetSpec into Univer and back. */
import {
  generateRandomId,
  mergeWorksheetSnapshotWithDefault,
  VerticalAlign,
  type ICellData,
  type IRowData,
  type IWorksheetData,
  type Styles,
  type Worksheet,
} from "@univerjs/core";
import { contentsByCell, stylesByCell, type Contents } from "../../src/app/playground";
import {
  area,
  cellOfKey,
  copiedFormula,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
  type Block,
  type Content,
  type SheetSpec,
  type Style,
  type WorkbookSpec,
} from "../../src/app/workbook";
import { constantOf, contentData, styleData, styleOf } from "./cell-data";
import { layoutOf, type Layout, type SheetLayout } from "./layout";

/** Excel has 7 pixels to a character, in a font that is narrower than most of its stand-ins. */
const CHARACTER = 7.5;
const POINT = 4 / 3;
const USUAL = { width: 70, height: 20 };
export const SPARE = { rows: 200, columns: 20 };

export const pixelsOf = (characters: number): number => Math.round(characters * CHARACTER + 5);

function sheetData(sheet: SheetSpec, id: string, styles: Styles): IWorksheetData {
  const cellData: CellsByRow = {};
  let [rows, columns] = [0, sheet.columnWidths.length];
  const cell = (key: number): ICellData => {
    const { row, column } = cellOfKey(key);
    [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
    return ((cellData[row] ??= {})[column] ??= {});
  };
  const ids = new Map<Style, string>();
  for (const [key, style] of stylesByCell(sheet)) {
    if (!ids.has(style)) ids.set(style, styles.setValue(styleData(style)) as string);
    cell(key).s = ids.get(style);
  }
  for (const [key, content] of contentsByCell(sheet)) Object.assign(cell(key), contentData(content));
  const rowData: Record<number, IRowData> = {};
  for (const { row, height } of sheet.rowHeights) rowData[row] = { h: height * POINT, ia: 0 };
  for (const row of sheet.hiddenRows ?? []) rowData[row] = { ...rowData[row], hd: 1 };
  const { frozen } = sheet;
  return mergeWorksheetSnapshotWithDefault({
    id,
    name: sheet.name,
    hidden: sheet.hidden ? 1 : 0,
    tabColor: sheet.tabColour ?? "",
    showGridlines: sheet.styles.length > 0 ? 0 : 1,
    rowCount: Math.min(SHEET_ROWS, rows + SPARE.rows),
    columnCount: Math.min(SHEET_COLUMNS, columns + SPARE.columns),
    defaultColumnWidth: USUAL.width,
    defaultRowHeight: USUAL.height,
    defaultStyle: { ff: "Calibri, Carlito, NarrowSans, sans-serif", vt: VerticalAlign.MIDDLE },
    freeze: {
      xSplit: frozen.columns,
      ySplit: frozen.rows,
      startRow: frozen.rows || -1,
      startColumn: frozen.columns || -1,
    },
    columnData: { ...sheet.columnWidths.map((width) => ({ w: pixelsOf(width) })) },
    rowData,
    cellData,
  });
}

/** Univer's sheets for a spec, and the layout with the rest of it added. */
export function workbookData(
  spec: WorkbookSpec,
  styles: Styles,
  before: Layout,
): { added: IWorksheetData[]; layout: Layout } {
  const added = spec.sheets.map((sheet) => sheetData(sheet, generateRandomId(), styles));
  const layouts = added.map(({ id }, index) => [id, layoutOf(spec.sheets[index]!)]);
  const layout = {
    sheets: { ...before.sheets, ...Object.fromEntries(layouts) },
    names: { ...before.names, ...Object.fromEntries(spec.names.map(({ name, formula }) => [name, formula])) },
  };
  return { added, layout };
}

type CellsByRow = Record<number, Record<number, ICellData>>;

/** Empty cells for `to`, formatted as those of the row `from`. */
export function stylesOfRow(sheet: Worksheet, from: number, to: Area): CellsByRow {
  const line: CellsByRow[number] = {};
  for (let column = to.column; column < to.column + to.columns; column++) {
    const style = sheet.getCellRaw(from, column)?.s;
    if (style) line[column] = { s: style };
  }
  return Object.fromEntries(Array.from({ length: to.rows }, (_, down) => [to.row + down, line]));
}

/** For more rows under a table, formatted as its last unless that is its header. */
export function stylesUnder(sheet: Worksheet, table: Area, rows: number): CellsByRow {
  const under = { ...table, row: table.row + table.rows, rows };
  return table.rows > 1 ? stylesOfRow(sheet, under.row - 1, under) : {};
}

/** What was typed in a sheet. A formula that was filled down stands in its first cell only. */
function blocksOf(sheet: Worksheet): Block[] {
  const blocks: { row: number; column: number; cells: [Content[]] }[] = [];
  const shared = new Map<string, { row: number; column: number; formula: string }>();
  const matrix = sheet.getCellMatrix();
  matrix.forValue((row, column, cell) => {
    if (cell?.f && cell.si) shared.set(cell.si, { row, column, formula: cell.f });
  });
  matrix.forValue((row, column, cell) => {
    if (!cell) return;
    const first = cell.si ? shared.get(cell.si) : undefined;
    const formula = cell.f || (first && copiedFormula(first.formula, row - first.row, column - first.column));
    const content = formula ? { formula } : constantOf(cell);
    if (content === "") return;
    const last = blocks.at(-1);
    if (last?.row === row && last.column + last.cells[0].length === column) last.cells[0].push(content);
    else blocks.push({ row, column, cells: [[content]] });
  });
  return blocks;
}

function hiddenRowsOf(sheet: Worksheet): number[] {
  return Object.entries(sheet.getSnapshot().rowData as Record<string, IRowData | undefined>).flatMap(([row, own]) =>
    own?.hd ? Number(row) : [],
  );
}

type Looks = Pick<SheetSpec, "hidden" | "tabColour" | "columnWidths" | "rowHeights" | "frozen" | "styles">;

function looksOf(sheet: Worksheet, styles: Styles): Looks {
  const { columnData, rowData, freeze, tabColor } = sheet.getSnapshot();
  const known = new Map<unknown, Style>();
  const styled: Looks["styles"][number][] = [];
  sheet.getCellMatrix().forValue((row, column, cell) => {
    if (!cell?.s) return;
    if (!known.has(cell.s)) known.set(cell.s, styleOf(styles.get(cell.s) || {}));
    styled.push({ area: area(row, column), style: known.get(cell.s)! });
  });
  const count = Math.max(-1, ...Object.keys(columnData).map(Number)) + 1;
  return {
    hidden: Boolean(sheet.isSheetHidden()),
    tabColour: /^#\w{6}$/.test(tabColor) ? tabColor : undefined,
    columnWidths: Array.from({ length: count }, (_, column) =>
      Math.max(0.1, Number(((sheet.getColumnWidth(column) - 5) / CHARACTER).toFixed(1))),
    ),
    rowHeights: Object.entries(rowData as Record<string, { h?: number; ia?: number }>).flatMap(([row, own]) =>
      own?.h && own.ia !== 1 && own.h !== USUAL.height ? { row: Number(row), height: own.h / POINT } : [],
    ),
    frozen: { rows: Math.max(0, freeze.startRow), columns: Math.max(0, freeze.startColumn) },
    styles: styled,
  };
}

/** A sheet as it stands. One reading serves until the sheet changes, so that an edit costs only its own sheet. */
export class SheetReading {
  readonly contents: Contents["sheets"][number];
  /** Equal for equal contents. */
  readonly fingerprint: string;
  private whole?: SheetSpec;

  constructor(
    private readonly sheet: Worksheet,
    readonly layout: SheetLayout,
  ) {
    const { tables } = layout;
    this.contents = { name: sheet.getName(), blocks: blocksOf(sheet), tables, hiddenRows: hiddenRowsOf(sheet) };
    this.fingerprint = JSON.stringify(this.contents);
  }

  spec(styles: Styles): SheetSpec {
    return (this.whole ??= { ...this.layout, ...looksOf(this.sheet, styles), ...this.contents });
  }
}
