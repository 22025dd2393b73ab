/* The ranges of one sheet that a calculation has read. One whose cells are as in the last calculation is the same array. */
import type { Area } from "../workbook/area";
import { sameValue } from "./dependencies";
import type { Value } from "./values";

/** The ranges over one run of columns, by their rows. They share their lines, since a running sum reads thousands. */
interface Strip {
  readonly lines: Map<number, Value[]>;
  readonly ranges: Map<number, Value[][]>;
}

/** Undefined for a cell that is not ready. */
type Read = (row: number, column: number) => Value | undefined;

/** Two numbers below 2^21 as one. */
const keyOf = (first: number, count: number): number => count * 2 ** 21 + first;

export class Ranges {
  private readonly strips = new Map<number, Strip>();
  private readonly earlier?: ReadonlyMap<number, Strip>;

  constructor(earlier?: Ranges) {
    this.earlier = earlier?.strips;
  }

  /** A range with a cell that is not ready has a blank for it, and is read again next time. */
  get({ row, column, rows, columns }: Area, read: Read): Value[][] {
    const across = keyOf(column, columns);
    const down = keyOf(row, rows);
    const strip =
      this.strips.get(across) ?? this.strips.set(across, { lines: new Map(), ranges: new Map() }).get(across)!;
    const known = strip.ranges.get(down);
    if (known) return known;
    const before = this.earlier?.get(across);
    const values: Value[][] = [];
    let isReady = true;
    for (let at = row; at < row + rows; at++) {
      let line = strip.lines.get(at);
      if (!line) {
        const cells = new Array<Value | undefined>(columns);
        for (let offset = 0; offset < columns; offset++) cells[offset] = read(at, column + offset);
        const old = before?.lines.get(at);
        if (cells.includes(undefined)) [line, isReady] = [cells.map((cell) => cell ?? null), false];
        else
          strip.lines.set(
            at,
            (line = old?.every((cell, offset) => sameValue(cell, cells[offset]!)) ? old : (cells as Value[])),
          );
      }
      values.push(line);
    }
    if (!isReady) return values;
    const old = before?.ranges.get(down);
    return strip.ranges.set(down, old?.every((line, offset) => line === values[offset]) ? old : values).get(down)!;
  }
}
