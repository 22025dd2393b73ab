/* How people lay a table out, brought to the one form that is read: a header with its units, and rows below it. */
import { unlessRefused } from "../base/errors";
import { message } from "../messages/message";
import { isBlank, isBlankOrZero, quote, type Input, type Source } from "./cells";
import { isWord } from "./synonyms";
import { columnKey, findColumn, offsetOf, type Schema, type Table, type Warn } from "./table";
import { withoutTotals } from "./totals";
import { sameUnit, splitHeader, unitIn } from "./units";
import { keyOf } from "./words";

/** How far down a range or a file its header may stand, below a title or empty rows. */
export const HEADER_SEARCH_ROWS = 30;
/** So many empty rows or columns are no table's spare ones, but the rest of the sheet. */
const SPARE = 1000;
const UNIT_WORDS = new Set(["units", "unitadimisura", "um"]);

/** How many rows there are up to the last that holds anything. */
export function filledRows(cells: Input): number {
  for (let count = cells.length; count > 0; count--) {
    for (const cell of cells[count - 1]!) if (cell !== null && !isBlankOrZero(cell)) return count;
  }
  return 0;
}

/** A reference to whole columns or whole rows, cut down to what they hold. Any other range stays as it is. */
export function withoutEmptyEnd(cells: Input): Input {
  const rows = cells.length > SPARE ? Math.max(1, filledRows(cells)) : cells.length;
  const filled = cells.length - rows > SPARE ? cells.slice(0, rows) : cells;
  const width = filled[0]?.length ?? 0;
  if (width <= SPARE) return filled;
  let columns = 1;
  for (const row of filled) {
    for (let end = width; end > columns; end--) if (!isBlankOrZero(row[end - 1])) columns = end;
  }
  return width - columns > SPARE ? filled.map((row) => row.slice(0, columns)) : filled;
}

/** How many of the schema's columns a row names. */
export function headersIn(schema: Schema, row: readonly unknown[]): number {
  return new Set(row.map((cell) => columnKey(schema, cell)).filter(Boolean)).size;
}

function headerWithUnits(schema: Schema, header: readonly unknown[], row: readonly unknown[]): unknown[] | undefined {
  const isUnitWord = (cell: unknown): boolean =>
    typeof cell === "string" && (UNIT_WORDS.has(keyOf(cell)) || isWord(cell, "Unit"));
  if (!row.every((cell) => isBlankOrZero(cell) || unitIn(cell) !== undefined || isUnitWord(cell))) return undefined;
  const joined = header.map((cell, column) => {
    const { label, unit: own } = splitHeader(String(cell));
    const field = schema.columns[findColumn(schema, label, true) ?? ""] ?? schema.otherColumn?.(label);
    const unit = isBlank(row[column]) ? undefined : unitIn(row[column]);
    if (!unit || !field || (field.words && !field.choices)) return cell;
    // Two units that differ are left to be refused.
    return own === undefined || sameUnit(own, unit) ? `${label} [${unit}]` : undefined;
  });
  // The word "Unit" with no unit beside it is a row's name.
  const isRead = joined.some((cell, column) => {
    const unit = unitIn(row[column]);
    return cell !== header[column] || (Boolean(unit) && splitHeader(String(cell)).unit === unit);
  });
  return isRead && !joined.includes(undefined) ? joined : undefined;
}

/** Takes a row of units, just under the header or at the far end of months that run across, into the header. */
export function withUnitsInHeader<T extends Table>(schema: Schema, table: T): T {
  const { cells, headerRow, across } = table;
  for (const index of across ? [headerRow + 1, filledRows(cells) - 1] : [headerRow + 1]) {
    const row = cells[index];
    const header = row && index > headerRow && headerWithUnits(schema, cells[headerRow]!, row);
    if (header) {
      return {
        ...table,
        cells: cells.map((line, at) => (at === headerRow ? header : at === index ? row.map(() => "") : line)),
      };
    }
  }
  return table;
}

/**
 * Of two columns for one input, an empty one gives way. Where a blank has EBEP work the figure out, as for a layer's
 * resistance, the column under another word is the user's own working, which would not follow a scenario.
 */
function withoutTwinColumns<T extends Table>(schema: Schema, table: T, warn: Warn): T {
  const { cells, headerRow } = table;
  const header = cells[headerRow] ?? [];
  const keys = header.map((cell) => columnKey(schema, cell));
  const isEmpty = (column: number) => cells.every((row, index) => index <= headerRow || isBlankOrZero(row[column]));
  const unread = keys.flatMap((key, later) => {
    const pair = [keys.indexOf(key), later];
    if (key === undefined || pair[0] === later) return [];
    const { label, fallback } = schema.columns[key]!;
    const others = pair.filter((column) => !isWord(splitHeader(String(header[column])).label, label));
    const isWorking = fallback && fallback.value === undefined && others.length === 1;
    const column = isWorking ? others[0] : pair.reverse().find(isEmpty);
    if (column !== undefined && !isEmpty(column)) {
      warn({
        problem: message("table.twinColumnUnread", { header: quote(header[column]), label }),
        place: { table: schema.name, cell: offsetOf(table, headerRow, column) },
      });
    }
    return column ?? [];
  });
  if (unread.length === 0) return table;
  return { ...table, cells: cells.map((row) => row.map((cell, column) => (unread.includes(column) ? "" : cell))) };
}

/** The table without what people add to their inputs. It is settled here once, so that no scenario unsettles it. */
export function inputsOnly<T extends Table>(schema: Schema, table: T, warn: Warn): T {
  return withoutTotals(schema, withoutTwinColumns(schema, table, warn), warn);
}

/** The table whose months run down one of the columns, whatever stands above them. */
function monthsDown(schema: Schema, cells: Input): Pick<Table, "cells" | "headerRow"> | undefined {
  const field = Object.values(schema.columns)[0]!;
  for (const column of cells[0]!.keys()) {
    const notation = { cells: cells.map((row) => row[column]) };
    const months = notation.cells.map((cell) =>
      isBlankOrZero(cell) ? undefined : unlessRefused(() => field.read(cell, notation)),
    );
    // One that is missing or misspelt is for the table's reader to name.
    if (new Set(months.filter((month) => month !== undefined)).size < 10) continue;
    const above = cells.slice(
      0,
      months.findIndex((month) => month !== undefined),
    );
    const scores = above.map((row) =>
      headersIn(
        schema,
        row.filter((_, other) => other !== column),
      ),
    );
    const headerRow = scores.indexOf(Math.max(1, ...scores));
    if (headerRow < 0) return undefined;
    const header = cells[headerRow]!.map((cell, other) => {
      // A title that stood above the months is now a header with nothing under it.
      const isTitle = other < column && cells.slice(headerRow + 1).every((row) => isBlankOrZero(row[other]));
      return other === column ? field.label : isTitle ? "" : cell;
    });
    return { headerRow, cells: cells.map((row, index) => (index === headerRow ? header : row)) };
  }
  return undefined;
}

/** A table of the twelve months that runs across, or that has no header over its months. */
export function calendarTable(schema: Schema, source: Source): Table | undefined {
  const cells = source.cells.slice(0, filledRows(source.cells));
  if (cells.length === 0 || Math.max(cells.length, cells[0]!.length) > 100) return undefined;
  const down = monthsDown(schema, cells);
  if (down) return { ...source, ...down };
  const turned = monthsDown(
    schema,
    cells[0]!.map((_, column) => cells.map((row) => row[column])),
  );
  return turned && { ...source, ...turned, across: true };
}
