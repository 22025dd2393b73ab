/** A rectangle of cells on a sheet. Rows and columns count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** `B3` or `B3:D9`, and with `fixed` `$B$3:$D$9`. */
export function a1({ row, column, rows, columns }: Area, fixed = false): string {
  const dollar = fixed ? "$" : "";
  const cell = (down: number, across: number): string => `${dollar}${columnLetters(across)}${dollar}${down + 1}`;
  return rows * columns === 1
    ? cell(row, column)
    : `${cell(row, column)}:${cell(row + rows - 1, column + columns - 1)}`;
}

/** `Months!$B$3:$D$9`, with the sheet's name in quotes where it needs them. */
export function reference(sheet: string, cells: Area): string {
  const plain = /^[A-Za-z]{4,}$/.test(sheet);
  return `${plain ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${a1(cells, true)}`;
}

/** The same for a message: Cold spots!A1. */
export const placeOf = (sheet: string, cells: Area): string => `${sheet}!${a1(cells)}`;

/** The size of a sheet in Excel. */
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

const ADDRESS = /^\$?([A-Z]*)\$?(\d*)(?::\$?([A-Z]*)\$?(\d*))?$/i;

/** A is 1, and no letter 0. */
function columnNumber(letters: string): number {
  let number = 0;
  for (let index = 0; index < letters.length; index++) number = number * 26 + (letters.charCodeAt(index) % 32);
  return number;
}

/** The cells of `B3`, `$B$3:$D$9`, `B:D` or `3:9`. */
export function parseA1(address: string): Area {
  const match = ADDRESS.exec(address);
  const column = columnNumber(match?.[1] ?? "");
  const row = Number(match?.[2] ?? "");
  const lastColumn = match?.[3] === undefined ? column : columnNumber(match[3]);
  const lastRow = Number(match?.[4] ?? row);
  const top = Math.min(row, lastRow);
  const left = Math.min(column, lastColumn);
  return area(
    top && top - 1,
    left && left - 1,
    top ? Math.abs(row - lastRow) + 1 : SHEET_ROWS,
    left ? Math.abs(column - lastColumn) + 1 : SHEET_COLUMNS,
  );
}

export function overlaps(first: Area, second: Area): boolean {
  return (
    first.row < second.row + second.rows &&
    second.row < first.row + first.rows &&
    first.column < second.column + second.columns &&
    second.column < first.column + first.columns
  );
}

/** The smallest area that holds both. */
export function hull(one: Area, other: Area): Area {
  const [row, column] = [Math.min(one.row, other.row), Math.min(one.column, other.column)];
  const bottom = Math.max(one.row + one.rows, other.row + other.rows);
  return area(row, column, bottom - row, Math.max(one.column + one.columns, other.column + other.columns) - column);
}

export function holds(outer: Area, inner: Area): boolean {
  const { rows, columns } = hull(outer, inner);
  return rows === outer.rows && columns === outer.columns;
}

export function rowUnder(cells: Area): Area {
  return { ...cells, row: cells.row + cells.rows, rows: 1 };
}

/** Something for each cell of an area, as rows. */
export function mapArea<T>({ row, column, rows, columns }: Area, each: (row: number, column: number) => T): T[][] {
  const lines: T[][] = [];
  for (let down = 0; down < rows; down++) {
    const line = new Array<T>(columns);
    for (let across = 0; across < columns; across++) line[across] = each(row + down, column + across);
    lines.push(line);
  }
  return lines;
}

/** One number for a cell, which sorts by row and then by column. */
export function cellKey(row: number, column: number): number {
  return row * SHEET_COLUMNS + column;
}

export function cellOfKey(key: number): Area {
  return area(Math.floor(key / SHEET_COLUMNS), key % SHEET_COLUMNS);
}

export function* keysIn({ row, column, rows, columns }: Area): Generator<number> {
  for (let down = row; down < row + rows; down++)
    for (let across = column; across < column + columns; across++) yield cellKey(down, across);
}

/** An area after `count` rows are inserted above `row`: it moves down, or grows if the new rows fall inside it. */
export function afterInsertedRows(cells: Area, row: number, count: number): Area {
  if (row <= cells.row) return { ...cells, row: cells.row + count };
  return row < cells.row + cells.rows ? { ...cells, rows: cells.rows + count } : cells;
}
