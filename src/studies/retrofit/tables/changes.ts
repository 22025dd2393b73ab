import { at, InputError, placed, type Warning } from "../../../base/errors";
import { brief } from "../../../base/numbers";
import {
  locateAll,
  nameColumnOf,
  rowsNamed,
  rowsOf,
  tablesNamed,
  withCells,
  type Located,
  type LocatedRow,
} from "../../../cells/address";
import { isBlankOrZero, quote } from "../../../cells/cells";
import { quantity } from "../../../cells/fields";
import { columnKey } from "../../../cells/table";
import type { KnownTable, TableSet } from "../../../cells/table-set";
import { convert, splitHeader } from "../../../cells/units";
import { nameKey } from "../../../cells/words";
import { wordLabel } from "../../../messages/labels";
import { message } from "../../../messages/message";
import type { Place } from "../../../model/place";
import { withInput } from "../../../tables/building/optional-inputs";
import { contentAt, fieldAt } from "./cell-field";
import { planOf, refuseRivals, type Change } from "./measures";
import { scaled } from "./scaling";
import { isMeasure, type Scenario } from "./scenario";
import { COSTS, RETROFITS, SCENARIOS } from "./schemas";

/** What a change did: to one cell, or without `column` to a whole row. */
export interface AppliedChange {
  readonly change: Change;
  readonly table: string;
  /** The row's name, as a key. */
  readonly row: string;
  readonly column?: string;
}

interface Changed {
  readonly tables: readonly KnownTable[];
  readonly touches: readonly AppliedChange[];
}

export function applyScenario(baseline: TableSet, { steps }: Scenario): Changed {
  const changes = steps.flatMap((step) => (isMeasure(step) ? (planOf(step, baseline)?.changes ?? []) : step));
  refuseRivals(changes);
  let { tables } = baseline;
  const touches: AppliedChange[] = [];
  for (const change of changes) {
    const { action, input } = change.values;
    if (input === undefined || action === "include") continue;
    const done = placingAt(change.place("input"), () =>
      action === "add row" || action === "remove row" ? changeRow(tables, change) : changeCells(tables, change),
    );
    if (done.touches.some(({ table }) => table === SCENARIOS.name || table === RETROFITS.name)) {
      throw new InputError(message("retrofit.scenariosChanged"), change.place("input"));
    }
    tables = done.tables;
    touches.push(...done.touches);
  }
  return { tables, touches };
}

/** An address knows no cell of its own, so its errors move to the cell that holds it. */
export function placingAt<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && !error.place?.cell ? new InputError(error.problem, place) : error;
  }
}

const AMOUNTS = {
  multiply: quantity("Value", "", { above: 0, max: 1e6 }),
  increase: quantity("Value", "", { min: -1e12, max: 1e12 }),
};

function changeCells(given: readonly KnownTable[], change: Change): Changed {
  const { action, input, value } = change.values;
  const tables = withInput(given, input!);
  let cells = locateAll(tables, input!);
  let changed = (cell: Located): unknown =>
    change.measure && typeof value === "number" ? asTyped(value, cell) : value;
  if (action === "multiply" || action === "increase") {
    const amount = at(change.place("value"), () => AMOUNTS[action].read(value));
    const [factor, added] = action === "multiply" ? [amount, 0] : [1, amount];
    if (action === "multiply") cells = cells.filter((cell) => !isBlankOrZero(contentAt(cell)));
    if (cells.length === 0) throw new InputError(message("retrofit.factorOnZero"));
    changed = (cell) => scaled(cell, factor, added);
  }
  const touches = cells.map((cell) => ({ ...touchOf(change, cell), column: columnIdOf(cell) }));
  return { tables: withCells(tables, cells, changed), touches };
}

/** A figure in the core's unit, in that of the cell's column. */
function asTyped(value: number, cell: Located): number {
  const { unit } = splitHeader(String(cell.table.cells[cell.table.headerRow]![cell.column]));
  const own = fieldAt(cell)?.bounds?.unit;
  return unit === undefined || own === undefined ? value : convert(value, own, unit);
}

/** A column that the schema lacks, such as a plane of the climate, goes by its header. */
function columnIdOf({ table: { schema, cells, headerRow }, column }: Located): string {
  const header = String(cells[headerRow]![column]);
  return columnKey(schema, header) ?? splitHeader(header).label;
}

function touchOf(change: Change, { table, name }: Omit<LocatedRow, "row">): AppliedChange {
  return { change, table: table.schema.name, row: nameKey(name) };
}

function changeRow(given: readonly KnownTable[], change: Change): Changed {
  const { action, input, value } = change.values;
  const [tableName = "", ...rest] = input!.split("/");
  const tables = withInput(given, `${tableName}/`);
  const name = rest.join("/").trim();
  if (name === "") throw new InputError(message("retrofit.notARowAddress"));
  const named = tablesNamed(tables, tableName);
  if (action === "remove row") {
    // An emptied row is passed over, and the rows below it keep their numbers.
    const rows = rowsNamed(named, name);
    const cells = rows.flatMap((row) => row.table.cells[row.row]!.map((_, column) => ({ ...row, column })));
    return { tables: withCells(tables, cells, () => ""), touches: rows.map((row) => touchOf(change, row)) };
  }
  if (named.flatMap(rowsOf).some((row) => nameKey(row.name) === nameKey(name))) {
    throw new InputError(message("retrofit.rowExists", { table: wordLabel(named[0]!.schema.name), name: quote(name) }));
  }
  const last = named.at(-1)!;
  const { table, row } = isBlankOrZero(value)
    ? { table: last, row: last.cells.length }
    : placingAt(change.place("value"), () => rowsNamed(named, String(value))[0]!);
  const added = table.cells[table.headerRow]!.map((_, column) => (column === nameColumnOf(table) ? name : ""));
  const cells = [...table.cells.slice(0, row), added, ...table.cells.slice(row)];
  return {
    tables: tables.map((other) => (other === table ? { ...table, cells } : other)),
    touches: [touchOf(change, { table, name })],
  };
}

/** Whether two scenarios cannot both be done: one sets a cell, or adds or removes a row, that the other changes too. */
export function clash(one: readonly AppliedChange[], other: readonly AppliedChange[]): boolean {
  const stacks = ({ change }: AppliedChange): boolean => ["multiply", "increase"].includes(change.values.action);
  return one.some((first) =>
    other.some(
      (second) =>
        first.table === second.table &&
        first.row === second.row &&
        (first.column === undefined || second.column === undefined || first.column === second.column) &&
        !(stacks(first) && stacks(second)),
    ),
  );
}

/** The same for a fault that two versions share, though their arithmetic may differ in its last digits. */
export const faultKey = (fault: unknown): string =>
  JSON.stringify(fault, (_, value: unknown) => (typeof value === "number" ? brief(value) : value));

/** What is wrong in the changed tables, placed at the scenario's row that most likely caused it. */
export function placeInScenario(fault: Warning, scenario: Scenario, touches: readonly AppliedChange[]): Warning {
  const { table, rowName = "", key, column } = fault.place ?? {};
  const inRow = touches.filter((touch) => touch.table === table && touch.row === nameKey(rowName));
  const inCell = inRow.filter((touch) => touch.column === (key ?? column)).at(-1);
  // A cost item is part of the scenario, and is mended in its own row.
  if (table === COSTS.name && !inRow[0])
    return {
      problem: message("retrofit.faultInCostItem", { problem: fault.problem, scenario: quote(scenario.name) }),
      place: fault.place,
    };
  const place = inCell?.change.place("value") ?? inRow[0]?.change.place("input") ?? scenario.place;
  return {
    problem: message("retrofit.faultInScenario", { scenario: quote(scenario.name), fault: placed(fault) }),
    place,
  };
}
