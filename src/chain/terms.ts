/* The formulas of a workbook's lines, before it is known where each line stands. */
import { onceFor } from "../base/caches";
import type { Cell, Grid } from "../cells/cells";
import { bind, constantOf, operation, type Constant } from "../equations/bind";
import { parseEquation, partsOf, type Expression } from "../equations/equation";

/** All that a formula needs to know of a line. */
export interface Referent {
  /** The same for a line and for those that only repeat it. */
  readonly identity: string;
  readonly monthly: boolean;
}

/** What a symbol in a line's formula stands for. */
export type Target =
  /** Another line: in the same month and row, or its whole column if it runs over other rows than the formula does. */
  | { readonly kind: "line"; readonly line: Referent }
  /** A cell of an input table, counted from its first header. With `byMonth` it is January's, and the others follow. */
  | { readonly kind: "cell"; readonly table: string; readonly row: number; readonly column: number; byMonth?: true }
  | { readonly kind: "column"; readonly table: string; readonly header: string }
  /** The core's own value for the line that holds this formula. */
  | { readonly kind: "core" }
  /** The same, written into the cell once and for all. */
  | { readonly kind: "fixed" }
  | { readonly kind: "array"; readonly cells: Grid };

export type Term = Expression<Target>;

/** Whatever may stand in a formula. */
export type Operand = Term | Referent | Constant;

/**
 * Beside the notation's own: `at(line, row)` is a table's line in another row, `column(line)` its whole column,
 * `months(line)` a line's twelve cells, `year(term)` a sum over the months, and `before(line)` and `after(line)` the
 * neighbouring months. Over a table, `sum` takes a product of lines and comparisons. Over months it takes any arithmetic.
 */
const SHEET_FUNCTIONS = ["at", "column", "months", "year", "before", "after", "N"];

/** Equal names mean equal values. */
export function refer(name: string, refers: Target): Term {
  return { kind: "symbol", name, refers };
}

export const CORE = refer("core", { kind: "core" });
export const FIXED = refer("fixed", { kind: "fixed" });

export function termOf(operand: Operand): Term {
  if (typeof operand !== "object") return constantOf(operand);
  return "kind" in operand ? operand : refer(operand.identity, { kind: "line", line: operand });
}

const parsed = onceFor((texts: TemplateStringsArray) =>
  parseEquation(
    texts.reduce((whole, text, index) => `${whole} x${index - 1} ${text}`),
    SHEET_FUNCTIONS,
  ),
);

/** A formula in the notation of equations. Terms that are 0 and branches that cannot be taken fall away. */
export function f(texts: TemplateStringsArray, ...operands: Operand[]): Term {
  return bind(parsed(texts), (name) => termOf(operands[Number(name.slice(1))]!));
}

export function total(operands: readonly Operand[]): Term {
  return operands.map(termOf).reduce((sofar, term) => operation("+", sofar, term), constantOf(0));
}

export function arrayOf(cells: Grid): Term {
  return refer(JSON.stringify(cells), { kind: "array", cells });
}

/** The figure for a word, from a short table that stands in the formula. */
export function lookUp(word: Operand, figures: Readonly<Record<string, Cell>>): Term {
  const key = termOf(word);
  return key.kind === "word"
    ? termOf(figures[key.value]!)
    : f`VLOOKUP(${key}, ${arrayOf(Object.entries(figures))}, 2, 0)`;
}

export function targetsOf(term: Term): Target[] {
  return term.kind === "symbol" && term.refers ? [term.refers] : partsOf(term).flatMap(targetsOf);
}

export function isMonthly(term: Term): boolean {
  if (term.kind === "call" && (term.name === "year" || term.name === "months")) return false;
  if (term.kind !== "symbol") return partsOf(term).some(isMonthly);
  const { refers } = term;
  return refers?.kind === "cell" ? refers.byMonth === true : refers?.kind === "line" && refers.line.monthly;
}
