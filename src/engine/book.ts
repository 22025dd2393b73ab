/* What a workbook holds before it is calculated. */
import { remembering } from "../cells/words";
import { a1, area, cellOfKey, parseA1, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../workbook/area";
import { withTotals, type Content, type TableSpec } from "../workbook/spec";

export interface Sheet {
  /** Never used twice, unlike the name. */
  readonly id: string;
  readonly name: string;
  /** By `cellKey`, without the empty ones. */
  cells: Map<number, Content>;
  /** Why each row that does not show is out of view. */
  hiddenRows: Map<number, "hidden" | "filtered">;
}

export interface Table extends TableSpec {
  readonly sheet: string;
}

export interface DefinedName {
  readonly name: string;
  readonly formula: string;
  /** For a name that only one sheet sees. The engine has none of these, but Excel may. */
  readonly sheet?: string;
}

/** Excel ignores letter case in the names of sheets, tables and ranges. */
export class ByName<T extends { readonly name: string }> {
  private readonly items = new Map<string, T>();

  get(name: string): T | undefined {
    return this.items.get(name.toUpperCase());
  }

  set(item: T): void {
    this.items.set(item.name.toUpperCase(), item);
  }

  delete(name: string): void {
    this.items.delete(name.toUpperCase());
  }

  all(): T[] {
    return [...this.items.values()];
  }
}

/** As `ByName`, in a list. */
export function named<T extends { readonly name: string }>(items: readonly T[], name: string): T | undefined {
  return items.find((item) => item.name.toUpperCase() === name.toUpperCase());
}

export interface Book {
  readonly sheets: ByName<Sheet>;
  readonly tables: ByName<Table>;
  readonly names: ByName<DefinedName>;
}

/** Where a formula stands. */
export interface Position {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

/** From A1 to the last cell that holds something or that one of the `spills` covers. */
export function extentOf(sheet: Sheet, spills: Iterable<Area>): Area {
  let [rows, columns] = [1, 1];
  const cover = (cells: Area): void => {
    rows = Math.max(rows, cells.row + cells.rows);
    columns = Math.max(columns, cells.column + cells.columns);
  };
  for (const key of sheet.cells.keys()) cover(cellOfKey(key));
  for (const spill of spills) cover(spill);
  return { row: 0, column: 0, rows, columns };
}

/** The table whose header, data and totals row some cells are. */
export function totalledTable(tables: readonly Table[], sheet: string, cells: Area): Table | undefined {
  return tables.find((table) => table.totals && table.sheet === sheet && a1(withTotals(table)) === a1(cells));
}

/** Each edit runs thousands of formulas again. */
const knownAreas = remembering(parseA1);

/** `B3`, `$B$3:$D$9`, `A:C` or `2:2`. Whole columns and rows end where the sheet's `used` cells do. */
export function boundedArea(address: string, used: () => Area): Area {
  const { row, column, rows, columns } = knownAreas(address);
  return area(
    row,
    column,
    rows === SHEET_ROWS ? used().rows : rows,
    columns === SHEET_COLUMNS ? used().columns : columns,
  );
}
