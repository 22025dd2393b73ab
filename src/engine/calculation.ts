/*
 * One calculation of a workbook, in the order that its formulas ask for. A formula that reads a cell which is not
 * ready is put aside and run again after that cell. One whose dependencies are unchanged keeps its last result.
 */
import { message, type Message } from "../messages/message";
import {
  a1,
  area,
  cellKey,
  cellOfKey,
  keysIn,
  overlaps,
  placeOf,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
} from "../workbook/area";
import { isFormula } from "../workbook/spec";
import { extentOf, type Book, type DefinedName, type Position, type Sheet, type Table } from "./book";
import type { Calls, Declared } from "./calls";
import * as dependency from "./dependencies";
import { evaluateFormula, type Given, type Scope } from "./formula/evaluate";
import type { Context, Operand } from "./formula/operands";
import { loadedLibrary } from "./formula/on-demand";
import { Ranges } from "./ranges";
import { BUSY, CellError, type Value } from "./values";

/** A formula in a cell, or one that stands nowhere and so does not spill. */
export interface Task extends Position {
  readonly formula: string;
  readonly loose?: boolean;
  /** "started" is on the chain of formulas that are put aside. "waiting" hangs on a function that is still at work. */
  state?: "started" | "waiting";
  result?: Value[][];
  /** From this calculation or an earlier one. */
  lastRun?: { readonly result: Value[][]; readonly dependencies: readonly dependency.Dependency[] };
}

interface SheetState {
  readonly sheet: Sheet;
  readonly tasks: Map<number, Task>;
  /** The area that each formula spilled into, by `cellKey`. */
  readonly spills: Map<number, Area>;
  readonly spilled: Map<number, Value>;
  /** The formula that spilled into each cell last time, and is likely to again. */
  readonly expected: Map<number, Task>;
  readonly readAsBlank: Set<number>;
  readonly ranges: Ranges;
  readonly earlierSpills: readonly Area[];
  /** What a whole row or column was cut down to, once one was read. */
  extent?: Area;
}

function stateOf(sheet: Sheet, earlier: SheetState | undefined, sameLayout: boolean): SheetState {
  const tasks = new Map<number, Task>();
  sheet.cells.forEach((content, key) => {
    if (!isFormula(content)) return;
    const { formula } = content;
    const { row, column } = cellOfKey(key);
    const before = earlier?.tasks.get(key);
    const lastRun = sameLayout && before?.formula === formula ? before.lastRun : undefined;
    tasks.set(key, { sheet, row, column, formula, lastRun, state: undefined, result: undefined });
  });
  const expected = new Map<number, Task>();
  for (const [first, cells] of earlier?.spills ?? []) {
    const task = tasks.get(first);
    if (task) for (const key of keysIn(cells)) expected.set(key, task);
  }
  const blank = { spills: new Map(), spilled: new Map(), readAsBlank: new Set<number>() };
  const earlierSpills = [...(earlier?.spills.values() ?? [])];
  return { sheet, tasks, expected, ...blank, ranges: new Ranges(earlier?.ranges), earlierSpills };
}

export class Calculation implements Scope {
  /** A spill has reached a cell that had been read as blank. Calculate again, expecting these spills. */
  outdated = false;
  /** A formula waits for the library of functions. */
  wantsLibrary = false;
  private readonly sheets: readonly Sheet[];
  /** What references are resolved by. If it changes, every formula is run again. */
  private readonly layout: { readonly sheetNames: string[]; readonly tables: Table[]; readonly names: DefinedName[] };
  private readonly states = new Map<string, SheetState>();
  private readonly waiting: Task[] = [];
  /* What the running formula has met. */
  private needed: Task[] = [];
  private busy = false;
  private dependencies?: dependency.Dependency[];

  constructor(
    book: Book,
    private readonly calls: Calls,
    earlier?: Calculation,
  ) {
    this.sheets = book.sheets.all();
    this.layout = {
      sheetNames: this.sheets.map(({ name }) => name),
      tables: book.tables.all(),
      names: book.names.all(),
    };
    const sameLayout = JSON.stringify(this.layout) === JSON.stringify(earlier?.layout);
    for (const sheet of this.sheets)
      this.states.set(sheet.name, stateOf(sheet, earlier?.states.get(sheet.name), sameLayout));
  }

  /** Calculates all that can be calculated now, and says whether that was everything. */
  advance(loose: readonly Task[] = []): boolean {
    this.wantsLibrary = false;
    for (const task of this.waiting.splice(0)) task.state = undefined;
    for (const { tasks } of this.states.values()) for (const task of tasks.values()) this.solve(task);
    for (const task of loose) this.solve(task);
    return this.waiting.length === 0;
  }

  spills(sheet: Sheet): Area[] {
    return [...(this.states.get(sheet.name)?.spills.values() ?? [])];
  }

  /** What a cell shows so far. */
  shown(sheet: Sheet, key: number): Value {
    const state = this.states.get(sheet.name);
    const content = sheet.cells.get(key);
    if (content === undefined) return state?.spilled.get(key) ?? null;
    return isFormula(content) ? (state?.tasks.get(key)?.result?.[0]![0] ?? BUSY) : content;
  }

  get suspended(): boolean {
    return this.busy || this.needed.length > 0;
  }

  sheetNames = (): string[] => this.layout.sheetNames;
  tables = (): Table[] => this.layout.tables;
  names = (): DefinedName[] => this.layout.names;

  cell(name: string, row: number, column: number): Value {
    const value = this.read(this.states.get(name)!, row, column) ?? null;
    this.dependencies?.push(dependency.onCell(name, row, column, value));
    return value;
  }

  values(name: string, cells: Area): Value[][] {
    const state = this.states.get(name)!;
    const values = state.ranges.get(cells, (row, column) => this.read(state, row, column));
    this.dependencies?.push(dependency.onRange(name, cells, values));
    return values;
  }

  /** What the formula in a cell spills. */
  spillAt(name: string, row: number, column: number): Area | undefined {
    const state = this.states.get(name)!;
    this.read(state, row, column);
    const spill = state.spills.get(cellKey(row, column));
    this.dependencies?.push(dependency.onSpill(name, row, column, spill));
    return spill;
  }

  /** What a whole row or column is cut down to. */
  usedArea(name: string): Area {
    const state = this.states.get(name)!;
    state.extent ??= extentOf(state.sheet, [...state.earlierSpills, ...state.spills.values()]);
    this.dependencies?.push(dependency.onExtent(name, state.extent));
    return state.extent;
  }

  call(declared: Declared, given: readonly Given[]): Value[][] {
    const result = this.calls.result(
      declared,
      given.map(({ cells }) => cells),
    );
    if (result) this.dependencies?.push(dependency.onCall(declared, given, result));
    else this.busy = true;
    return result ?? [[null]];
  }

  callLibrary(name: string, given: readonly Operand[], context: Context): Operand {
    const library = loadedLibrary();
    if (dependency.isVolatile(name)) this.dependencies?.push(dependency.VOLATILE);
    if (library) return library(name, given, context, this.sheets);
    this.busy = this.wantsLibrary = true;
    return null;
  }

  /** Undefined for a cell that is not ready. */
  private read(state: SheetState, row: number, column: number): Value | undefined {
    const key = cellKey(row, column);
    const content = state.sheet.cells.get(key);
    if (content !== undefined && !isFormula(content)) return content;
    const source = (content === undefined ? state.expected : state.tasks).get(key);
    if (source && !source.result && (content !== undefined || source.state !== "started")) {
      if (this.needed.at(-1) !== source) this.needed.push(source);
      return undefined;
    }
    const value = content === undefined ? (state.spilled.get(key) ?? null) : source!.result![0]![0]!;
    if (value === null) state.readAsBlank.add(key);
    if (!(value instanceof CellError) || value.message) return value;
    const where = placeOf(state.sheet.name, area(row, column));
    return new CellError(value.code, message("formula.readsError", { where, code: value.code }));
  }

  private solve(first: Task): void {
    if (first.result) return;
    const stack = [first];
    while (stack.length > 0) {
      const task = stack[stack.length - 1]!;
      if (task.result || task.state === "waiting") {
        stack.pop();
        continue;
      }
      task.state = "started";
      const result = this.run(task);
      const { needed } = this;
      const untried = needed.filter(({ state }) => state === undefined);
      if (untried.length > 0) for (const other of untried.reverse()) stack.push(other);
      else if (this.busy || needed.some(({ state }) => state === "waiting")) {
        task.state = "waiting";
        this.waiting.push(task);
      } else task.result = needed.length > 0 ? circular(task) : this.place(task, result);
    }
  }

  /** The result counts only if the formula is not `suspended` afterwards. */
  private run(task: Task): Value[][] {
    this.needed = [];
    this.busy = false;
    this.dependencies = undefined;
    const { lastRun, sheet, row, column } = task;
    const holds = lastRun?.dependencies.every((isSame) => isSame(this) && !this.suspended);
    if (lastRun && (holds || this.suspended)) return lastRun.result;
    const dependencies = (this.dependencies = []);
    const values = evaluateFormula(task.formula, { row, column, rows: 1, columns: 1, sheet: sheet.name }, this);
    const result = values.some((line) => line.includes(null))
      ? values.map((line) => line.map((value) => value ?? 0))
      : values;
    if (!this.suspended) task.lastRun = { result, dependencies };
    return result;
  }

  /** Spills a result, and gives what the formula's own cell then holds. */
  private place(task: Task, result: Value[][]): Value[][] {
    const cells = area(task.row, task.column, result.length, result[0]!.length);
    if (task.loose || cells.rows * cells.columns === 1) return result;
    const obstacle = this.obstacle(task.sheet, cells);
    if (obstacle) return [[new CellError("#SPILL!", obstacle)]];
    const { spills, spilled, expected, readAsBlank, extent } = this.states.get(task.sheet.name)!;
    const keys = [...keysIn(cells)];
    const misread = keys.filter((key) => readAsBlank.has(key));
    if (misread.some((key) => expected.get(key) === task)) return circular(task);
    const last = area(cells.row + cells.rows - 1, cells.column + cells.columns - 1);
    this.outdated ||= misread.length > 0 || (extent !== undefined && !overlaps(extent, last));
    spills.set(keys[0]!, cells);
    result.flat().forEach((value, index) => spilled.set(keys[index]!, value));
    return result;
  }

  private obstacle(sheet: Sheet, cells: Area): Message | undefined {
    const needed = a1(cells);
    if (cells.row + cells.rows > SHEET_ROWS || cells.column + cells.columns > SHEET_COLUMNS)
      return message("spill.offSheet", { needed });
    const table = this.tables().find((other) => other.sheet === sheet.name && overlaps(other.area, cells));
    if (table) return message("spill.onTable", { needed, table: table.name });
    const { spilled } = this.states.get(sheet.name)!;
    const taken = [...keysIn(cells)].slice(1).find((key) => sheet.cells.has(key) || spilled.has(key));
    return taken === undefined ? undefined : message("spill.onCell", { needed, cell: a1(cellOfKey(taken)) });
  }
}

function circular({ sheet, row, column }: Task): Value[][] {
  return [[new CellError("#REF!", message("formula.circular", { cell: placeOf(sheet.name, area(row, column)) }))]];
}
