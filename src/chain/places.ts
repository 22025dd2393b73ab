/*
 * How lines stand on a sheet, so that they can be found again. Each has its id in a cell that shows nothing. Users insert
 * rows and columns, and a saved workbook has the lines of its own release, so nothing else about their places is known.
 */
import { lastFor } from "../base/caches";
import { SHORT_MONTH_NAMES } from "../base/calendar";
import type { Input } from "../cells/cells";
import type { Chain, Line } from "./chain";

export const ID_MARK = "§";

/** A list has a row for each line. A table's months stand in the same columns. */
export const LIST = { meaning: 0, symbol: 1, unit: 2, value: 3, january: 4, source: 16, id: 17 } as const;

/** A table has a column for each line. These are its rows, and the first two of its columns. */
export const TABLE = { id: 0, title: 1, source: 2, header: 3, first: 4, name: 0, number: 1 } as const;

/** The defined names of the headline figures, by the keys of EBEP.RESULTS. */
export const HEADLINE_NAMES = {
  heatingNeed: "Heating_need",
  coolingNeed: "Cooling_need",
  primaryEnergy: "Primary_energy",
  class: "Energy_class",
} as const;

export type HeadlineKey = keyof typeof HEADLINE_NAMES;

/** Starts the row in which the check is given the headline figures. */
export const HEADLINE_ID = `${ID_MARK}headline`;

/** Units in which the months add up to a year. */
const AMOUNTS = new Set(["kWh", "kWh/m²", "d", "kg"]);

export const hasYear = ({ monthly, unit }: Line): boolean => monthly && AMOUNTS.has(unit);

/** The `month` of the cell before January, in a list. */
export const YEAR = -1;

/** One cell of a line. `index` counts a table's rows from 0. */
export interface IdCell {
  readonly id: string;
  readonly index: number;
  readonly month: number;
  readonly row: number;
  readonly column: number;
  /** In a table: the column of the rows' names. */
  readonly names?: number;
}

export interface LineCell extends IdCell {
  readonly line: Line;
}

export interface Shape {
  readonly monthly: boolean;
  readonly inTable: boolean;
}

export const shapeOf = ({ monthly, group }: Line): Shape => ({ monthly, inTable: group.number !== undefined });

/** The rows of a table whose numbers stand in `column`, by their index. An inserted row has no number. */
function numberedRows(cells: Input, top: number, column: number): Map<number, number> {
  const rows = new Map<number, number>();
  for (let row = top + TABLE.first; row < cells.length && !cells[row]!.some(isId); row++) {
    if (cells[row]![column] === rows.size + 1) rows.set(rows.size, row);
  }
  return rows;
}

const isId = (text: unknown): text is string => typeof text === "string" && text.startsWith(ID_MARK);

/** By the header, since a column may have been inserted. One that the user has reworded leaves the usual places. */
function columnsUnder(header: Input[number], id: number): { value: number; months: number[] } {
  const find = (usual: number, ...words: string[]): number => {
    const found = header.findIndex((cell, column) => column < id && words.includes(cell as string));
    return found < 0 ? id - LIST.id + usual : found;
  };
  const months = SHORT_MONTH_NAMES.map((name, month) => find(LIST.january + month, name));
  return { value: find(LIST.value, "Year", "Value"), months };
}

/** The cells in a range of the lines that `shapes` knows. */
export function* idCellsIn(cells: Input, shapes: (id: string) => Shape | undefined): Generator<IdCell> {
  let header: Input[number] = [];
  const columnsAt = lastFor(1, columnsUnder);
  for (const [top, texts] of cells.entries()) {
    const ids: number[] = [];
    texts.forEach((text, column) => isId(text) && ids.push(column));
    if (ids.length === 0 && texts.includes("Unit")) header = texts;
    for (const at of ids) {
      const id = (texts[at] as string).slice(ID_MARK.length);
      const shape = shapes(id);
      if (!shape) continue;
      const { value, months } = columnsAt((shape.inTable ? cells[top + TABLE.header] : header) ?? [], at);
      const columns = shape.monthly ? months : [shape.inTable ? at : value];
      if (!shape.inTable) {
        if (shape.monthly) yield { id, index: 0, month: YEAR, row: top, column: value };
        for (let month = 0; month < columns.length; month++)
          yield { id, index: 0, month, row: top, column: columns[month]! };
        continue;
      }
      // A table's second line by months repeats the names and numbers, without their ids.
      const [names, numbers] = ids.length > 1 ? ids : [TABLE.name, TABLE.number].map((own) => at - LIST.id + own);
      for (const [index, row] of numberedRows(cells, top, numbers!))
        for (let month = 0; month < columns.length; month++)
          yield { id, index, month, row, column: columns[month]!, names };
    }
  }
}

/** The cells of a chain's lines in a range. A year's total is among them only if it is asked for. */
export function* lineCellsIn(chain: Chain, cells: Input, { years = false } = {}): Generator<LineCell> {
  for (const cell of idCellsIn(cells, (id) => chain.byId.get(id) && shapeOf(chain.byId.get(id)!))) {
    const line = chain.byId.get(cell.id)!;
    if (cell.month !== YEAR || (years && hasYear(line))) yield Object.assign(cell, { line });
  }
}
