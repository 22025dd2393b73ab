import { at, InputError } from "../../src/base/errors";
import { LIMITS, refuseBeyond } from "../../src/base/limits";
import type { Input, Source } from "../../src/cells/cells";
import { decimalMarkOf } from "../../src/cells/decimal-mark";
import { findField, type Field } from "../../src/cells/fields";
import { filledRows, withoutEmptyEnd } from "../../src/cells/layout";
import { splitHeader } from "../../src/cells/units";
import { message } from "../../src/messages/message";
import type { Place } from "../../src/model/place";

/** How a function reads one of its arguments. */
export interface Parameter<T> {
  /** Takes all the remaining arguments, as Excel's repeating parameter does. */
  readonly repeating?: boolean;
  /** Whether the result spills over its range. */
  readonly spills?: boolean;
  /** What each of its cells is read by, unless the range is read as one thing. */
  readonly field?: Field<T>;
  /** A rectangle of values, which the wrapper spreads over the result. One value is a rectangle of 1 × 1. */
  read(given: unknown, name: string, argument: number): T[][];
}

/** Excel passes null for an argument that is left out. */
function isLeftOut(given: unknown): boolean {
  return given === null || given === undefined;
}

export function toCells(given: unknown): Input {
  if (!Array.isArray(given)) return [[given]];
  const rows: unknown[][] = given.every(Array.isArray) ? given : given.map((row) => (Array.isArray(row) ? row : [row]));
  return rows[0]?.length ? rows : [[null]];
}

export function argumentPlace(name: string, argument: number, row = 0, column = 0): Place {
  return { table: name, cell: { argument, row, column } };
}

function missing(name: string): never {
  throw new InputError(message("call.missing"), { table: name });
}

/** References to whole columns end together, at the last row where any of them holds something. */
export function withColumnsCut(
  parameters: readonly Parameter<unknown>[],
  given: readonly unknown[],
): readonly unknown[] {
  const isColumn = (range: unknown, argument: number): range is unknown[] =>
    Array.isArray(range) && range.length > LIMITS.resultCells && parameters[argument]?.spills === true;
  if (!given.some(isColumn)) return given;
  const rows = Math.max(1, ...given.filter(isColumn).map((range) => filledRows(toCells(range))));
  return given.map((range, argument) => (isColumn(range, argument) ? range.slice(0, rows) : range));
}

/** A column or a row of figures may start with a header that names the argument, and gives their unit. */
function withoutHeader(field: Field<unknown>, name: string, range: Input) {
  const [header, down, across] = [range[0]![0], range.length > 1, range[0]!.length > 1];
  const { label, unit } = splitHeader(typeof header === "string" && down !== across ? header : "");
  const fields = { [field.label]: field, [name]: { ...field, label: name } };
  if (label === "" || field.unit === undefined || findField(fields, label, unit !== undefined) === undefined) {
    return { cells: range, top: 0, left: 0, unit: undefined };
  }
  const cells = down ? range.slice(1) : [range[0]!.slice(1)];
  return { cells, top: Number(down), left: Number(across), unit };
}

/** One value, or a range of them over which the result spills. */
export function each<T>(field: Field<T>): Parameter<T> {
  return {
    spills: true,
    field,
    read(given, name, argument) {
      if (isLeftOut(given)) return [[field.fallback ? field.fallback.value : missing(name)]];
      const { cells, top, left, unit } = withoutHeader(field, name, toCells(given));
      const count = cells.length * cells[0]!.length;
      if (count > 1)
        at(argumentPlace(name, argument), () => refuseBeyond(LIMITS.resultCells, count, message("limit.cells")));
      const all = count === 1 ? cells[0]! : cells.flat();
      const notation = { unit, decimalMark: decimalMarkOf(all), cells: all };
      return cells.map((line, row) =>
        line.map((cell, column) =>
          at(
            () => ({
              ...argumentPlace(name, argument, top + row, left + column),
              row: cells.length > 1 ? row + 1 : undefined,
              column: line.length > 1 ? message("place.column", { number: column + 1 }) : undefined,
            }),
            () => field.read(cell, notation),
          ),
        ),
      );
    },
  };
}

/** Exactly one value: an option of a function whose result is a table already. */
export function one<T>(field: Field<T>): Parameter<T> {
  const parameter = each(field);
  return {
    field,
    read(given, name, argument) {
      const cells = toCells(given);
      if (cells.length > 1 || cells[0]!.length > 1) {
        const problem = message("call.oneValue", { rows: cells.length, columns: cells[0]!.length });
        throw new InputError(problem, argumentPlace(name, argument));
      }
      return parameter.read(given, name, argument);
    },
  };
}

/** A range that is read as one thing, such as a list of layers. */
export function whole<T>(read: (source: Source) => T): Parameter<T> {
  return {
    read(given, name, argument) {
      if (isLeftOut(given)) missing(name);
      return [[at(argumentPlace(name, argument), () => read({ cells: withoutEmptyEnd(toCells(given)), argument }))]];
    },
  };
}

/** As `whole`, and undefined when left out. */
export function wholeOrNone<T>(read: (source: Source) => T): Parameter<T | undefined> {
  const parameter = whole(read);
  return {
    read: (given, name, argument) => (isLeftOut(given) ? [[undefined]] : parameter.read(given, name, argument)),
  };
}

/** All the remaining ranges, read together. It comes last. */
export function rest<T>(read: (sources: Source[]) => T): Parameter<T> {
  return {
    repeating: true,
    read(given, _name, first) {
      const ranges: unknown[] = Array.isArray(given) ? given : [];
      return [[read(ranges.map((range, index) => ({ cells: toCells(range), argument: first + index })))]];
    },
  };
}
