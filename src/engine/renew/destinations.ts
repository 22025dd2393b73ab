/* Where each cell goes when the lines are written anew: a line's by its id, and the user's out of the way. */
import { ID_MARK } from "../../chain/places";
import {
  area,
  cellKey,
  cellOfKey,
  holds,
  hull,
  keysIn,
  overlaps,
  parseA1,
  reference,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
} from "../../workbook/area";
import { movedCells, rewrite } from "../../workbook/formula-text";
import { zoneNames } from "../../workbook/lines/record";
import { CORE_KEYS } from "../../workbook/lines/placing";
import { isFormula, type Content } from "../../workbook/spec";
import type { SheetArea } from "../view";
import type { Fresh } from "./fresh";
import type { NamedSpot, Written } from "./written";

/** Cells of the user's that touch each other, and so move as one. */
export interface Move {
  readonly from: Area;
  readonly to: Area;
  readonly keys: readonly number[];
}

const spotKey = ({ id, rowName, month }: NamedSpot): string => `${id}\n${rowName}\n${month}`;

const isId = (content: Content | undefined): boolean => typeof content === "string" && content.startsWith(ID_MARK);

function clusters(keys: Iterable<number>): number[][] {
  const left = new Set(keys);
  const found: number[][] = [];
  for (const start of left) {
    const own = new Set([start]);
    for (const key of own) {
      left.delete(key);
      for (const down of [-1, 0, 1])
        for (const across of [-1, 0, 1])
          if (left.has(key + cellKey(down, across))) own.add(key + cellKey(down, across));
    }
    found.push([...own]);
  }
  return found;
}

/** The rows of EBEP.LINES, by the id that stands before each. */
function coreRows(contents: ReadonlyMap<number, Content>): Map<Content, Area> {
  const [anchor] = [...contents].find(([, own]) => isFormula(own) && own.formula.startsWith("=EBEP.LINES(")) ?? [];
  const rows = new Map<Content, Area>();
  for (let key = (anchor ?? -1) + cellKey(1, 0); anchor && contents.has(key - CORE_KEYS); key += cellKey(1, 0))
    rows.set(contents.get(key - CORE_KEYS)!, { ...cellOfKey(key), columns: Number(contents.get(key - CORE_KEYS + 1)) });
  return rows;
}

export class Destinations {
  /** By the sheet's name: the cells that EBEP wrote, and the user's cells that move. */
  readonly ours = new Map<string, Set<number>>();
  readonly moves = new Map<string, Move[]>();
  private readonly moved = new Map<string, Map<number, Area>>();
  private readonly spots = new Map<string, SheetArea>();
  private readonly rowCounts = new Map<string, number>();
  private readonly renamed: (readonly [RegExp, string])[];

  constructor(
    private readonly written: Written,
    private readonly fresh: Fresh,
  ) {
    const [before, now] = [written.record?.zones ?? [], zoneNames(fresh.placing)];
    this.renamed = before.flatMap((name, index) => {
      if (now.includes(name) || now[index] === undefined || before.includes(now[index])) return [];
      const word = String.raw`(?<![\p{L}\d])${name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}(?![\p{L}\d])`;
      return [[new RegExp(word, "gu"), now[index]] as const];
    });
    for (const [sheet, { spots }] of fresh.bySheet) {
      for (const [key, spot] of spots) {
        this.spots.set(spotKey(spot), { ...cellOfKey(key), sheet });
        this.rowCounts.set(spot.id, spot.index + 1);
      }
    }
    for (const { name } of written.sheets) this.ours.set(name, this.oursOn(name));
  }

  /** Finds room for the user's cells. `blanks` are empty ones that a formula of theirs refers to. */
  makeRoom(sheet: string, blanks: readonly number[]): void {
    const { written } = this;
    const lines = written.on(sheet)?.area;
    const areas = [lines, this.fresh.bySheet.get(sheet)?.area].flatMap((cells) => cells ?? []);
    const [corner, filled] = [areas.reduce(hull), written.view.filled(sheet)];
    const isOwn = (key: number): boolean => {
      const cell = cellOfKey(key);
      if (cell.row < corner.row || cell.column < corner.column || written.inTable(sheet, cell)) return false;
      return !this.ours.get(sheet)?.has(key) && !written.on(sheet)?.spots.has(key);
    };
    const spilled = written.view
      .spills(sheet)
      .flatMap((spill) => (isOwn(cellKey(spill.row, spill.column)) ? [...keysIn(spill)] : []));
    const isCovered = (key: number): boolean => areas.some((cells) => overlaps(cells, cellOfKey(key)));
    const own = [...filled.keys(), ...spilled, ...(written.on(sheet)?.base === "Core" ? [] : blanks.filter(isCovered))];
    const groups = clusters(own.filter(isOwn)).map((keys) => ({ keys, from: keys.map(cellOfKey).reduce(hull) }));
    const planned = groups.map(({ keys, from }) => {
      const isInTheWay = keys.some(isCovered);
      // What stands in one row goes with the line beside it, or else with the line above.
      const follows = from.rows === 1 && from.row < (lines?.row ?? 0) + (lines?.rows ?? 0);
      const to = { ...from, row: from.row + (follows ? this.rowShift(sheet, from.row, isInTheWay) : 0) };
      return { keys, from, to, isInTheWay };
    });
    const taken = [...areas, ...groups.map(({ from }) => from)];
    const isFree = (cells: Area): boolean =>
      !written.inTable(sheet, cells) && !taken.some((other) => overlaps(other, cells));
    const across = (cells: Area, step: number): Area => ({ ...cells, column: cells.column + step });
    // All that is in the way goes equally far, so that it keeps its layout.
    let far = corner.columns + 1;
    while (!planned.every(({ to, isInTheWay }) => !isInTheWay || isFree(across(to, far)))) far++;
    const moves = planned.flatMap(({ keys, from, to: wanted, isInTheWay }): Move[] => {
      if (!isInTheWay && wanted.row === from.row) return [];
      let to = across(wanted, isInTheWay ? far : 0);
      while (!isFree(to)) to = across(to, 1);
      taken.push(to);
      return [{ from, to, keys }];
    });
    const shifted = ({ from, to, keys }: Move) =>
      keys.map((key) => [key, cellOfKey(key + cellKey(to.row - from.row, to.column - from.column))] as const);
    this.moves.set(sheet, moves);
    this.moved.set(sheet, new Map(moves.flatMap(shifted)));
  }

  /** Undefined if the renewed sheets have no such line, or no such row. */
  ofSpot(spot: NamedSpot): SheetArea | undefined {
    const id = this.withNewNames(spot.id);
    return this.spots.get(spotKey(spot)) ?? this.spots.get(spotKey({ ...spot, id }));
  }

  /** A formula that moves to the sheet `to`, pointing at what it did. `isWhole` is false if some of that is gone. */
  follow(formula: string, from: string, to = from): { formula: string; isWhole: boolean } {
    let isWhole = true;
    const followed = rewrite(formula, ({ kind, text, prefix, sheet = from }) => {
      if (kind !== "cells") return undefined;
      const before = { ...parseA1(text.replace("#", "")), sheet: this.written.on(sheet)?.name ?? sheet };
      const after = this.ofCells(before);
      if (!after) return ((isWhole = false), "#REF!");
      const end = (side: "row" | "column", size: "rows" | "columns") => (index: number) =>
        index === before[side] ? after[side] : after[side] + after[size] - 1;
      const isSameSheet = after.sheet === before.sheet && (prefix !== "" || after.sheet === to);
      const home = isSameSheet ? prefix : reference(after.sheet, after).replace(/[^!]*$/, "");
      return home + movedCells(text, end("row", "rows"), end("column", "columns"));
    });
    return { formula: followed, isWhole };
  }

  ofCells(cells: SheetArea): SheetArea | undefined {
    const { sheet } = cells;
    const before = this.written.on(sheet);
    if (!this.moved.has(sheet) || cells.rows === SHEET_ROWS) return cells;
    if (before?.base === "Core" && this.inCore(cells)) return this.inCore(cells);
    if (cells.rows * cells.columns === 1) return this.ofCell(sheet, cellKey(cells.row, cells.column));
    const after = this.fresh.bySheet.get(sheet)?.area;
    if (before && holds(cells, before.area)) return after && { ...hull(cells, after), sheet };
    return this.ofRange(cells);
  }

  /** A range stays one while its cells keep their distances, or while it has whole columns of a table of lines. */
  private ofRange(cells: SheetArea): SheetArea | undefined {
    const { sheet } = cells;
    const spots = this.written.on(sheet)?.spots ?? new Map<number, NamedSpot>();
    const isInside = (key: number): boolean => overlaps(cells, cellOfKey(key));
    const known = [
      ...new Set([...spots.keys(), ...this.moved.get(sheet)!.keys(), ...this.written.view.filled(sheet).keys()]),
    ];
    // A label goes with its line.
    const inside = known.filter(isInside);
    const telling = inside.filter((key) => spots.has(key) || !this.ours.get(sheet)?.has(key));
    const keys = telling.length > 0 ? telling : inside;
    if (keys.length === 0)
      return this.fresh.bySheet.has(sheet) && overlaps(cells, this.fresh.bySheet.get(sheet)!.area) ? undefined : cells;
    const ids = new Set(keys.map((key) => spots.get(key)?.id));
    const lines = [...spots].filter(([, { id }]) => ids.has(id));
    const isWholeColumns =
      !ids.has(undefined) &&
      lines.every(([, { inTable }]) => inTable) &&
      lines.every(([key]) => overlaps(cells, { ...cellOfKey(key), column: cells.column }));
    const firsts = isWholeColumns ? keys.filter((key) => spots.get(key)!.index === 0) : keys;
    const shifts = firsts.map((key) => {
      const [from, to] = [cellOfKey(key), isWholeColumns ? this.topOf(spots.get(key)!) : this.ofCell(sheet, key)];
      return to && { sheet: to.sheet, down: to.row - from.row, across: to.column - from.column };
    });
    const [shift] = shifts;
    if (!shift || shifts.some((other) => JSON.stringify(other) !== JSON.stringify(shift))) return undefined;
    const [row, column] = [cells.row + shift.down, cells.columns === SHEET_COLUMNS ? 0 : cells.column + shift.across];
    const height = lines.map(([key]) => cellOfKey(key)).reduce(hull, cellOfKey(keys[0]!)).rows;
    const rows = cells.rows + (isWholeColumns ? this.rowCounts.get(lines[0]![1].id)! - height : 0);
    return row < 0 || column < 0 ? undefined : { ...area(row, column, rows, cells.columns), sheet: shift.sheet };
  }

  private withNewNames(id: string): string {
    return this.renamed.reduce((own, [word, name]) => own.replace(word, () => name), id);
  }

  /** The first row of a table's line. */
  private topOf({ id, month }: Pick<NamedSpot, "id" | "month">): SheetArea | undefined {
    const { placing } = this.fresh;
    const line = placing.chain.byId.get(id);
    if (!line || !placing.has(line)) return undefined;
    const { row, column } = placing.cellsOf(line);
    return { ...area(row, column + month), sheet: placing.site.sheetName(line.group.spec.sheet) };
  }

  private ofCell(sheet: string, key: number): SheetArea | undefined {
    const spot = this.written.on(sheet)?.spots.get(key);
    if (spot) return this.ofSpot(spot);
    if (!this.ours.get(sheet)?.has(key)) return { ...(this.moved.get(sheet)?.get(key) ?? cellOfKey(key)), sheet };
    // A label: the same text in the row that its line goes to, or else anywhere.
    const [content, contents] = [this.written.view.filled(sheet).get(key), this.fresh.bySheet.get(sheet)?.contents];
    const beside = key + cellKey(this.rowShift(sheet, cellOfKey(key).row, false), 0);
    const found =
      contents?.get(beside) === content ? beside : [...(contents ?? [])].find(([, own]) => own === content)?.[0];
    return found === undefined ? undefined : { ...cellOfKey(found), sheet };
  }

  private inCore(cells: SheetArea): SheetArea | undefined {
    const rows = [...coreRows(this.written.view.filled(cells.sheet))];
    const [id, before] = rows.find(([, own]) => holds(own, cells)) ?? [];
    const now = coreRows(this.fresh.bySheet.get(cells.sheet)!.contents);
    const after = before && (now.get(id!) ?? now.get(this.withNewNames(String(id))));
    if (!after) return undefined;
    const columns = cells.columns === before.columns ? after.columns : cells.columns;
    return { ...cells, row: after.row, column: after.column + cells.column - before.column, columns };
  }

  /** How far the line in a row goes down. With `orAbove`, the nearest one above serves for a row that has none. */
  private rowShift(sheet: string, row: number, orAbove: boolean): number {
    let [nearest, shift] = [-1, 0];
    for (const [key, spot] of this.written.on(sheet)?.spots ?? []) {
      const own = cellOfKey(key).row;
      const to = own > nearest && (own === row || (orAbove && own < row)) ? this.ofSpot(spot) : undefined;
      if (to?.sheet === sheet) [nearest, shift] = [own, to.row - own];
    }
    return shift;
  }

  /** In a row that the user has inserted, a unit or a word is theirs although a line has the same. */
  private oursOn(sheet: string): Set<number> {
    const { written } = this;
    const { area: cells, spots } = written.on(sheet)!;
    const filled = [...written.view.filled(sheet)].filter(
      ([key]) => overlaps(cells, cellOfKey(key)) && !written.inTable(sheet, cellOfKey(key)),
    );
    const ours = new Map(filled.filter(([key, content]) => written.isOurs(sheet, key, content)));
    const rowOf = (key: number): number => cellOfKey(key).row;
    const inserted = new Set(filled.flatMap(([key]) => (ours.has(key) ? [] : rowOf(key))));
    for (const [key, content] of filled) if (spots.has(key) || isId(content)) inserted.delete(rowOf(key));
    for (const row of inserted) {
      const inRow = filled.filter(([key]) => rowOf(key) === row);
      const known = inRow.filter(([key]) => ours.has(key));
      // A header in which the user has written a note is still EBEP's.
      if (2 * known.length <= inRow.length) for (const [key] of known) ours.delete(key);
    }
    return new Set(ours.keys());
  }
}
