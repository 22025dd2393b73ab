/* The cells of a workbook that show an error, each traced to the cell where its error starts. */
import { withCommas } from "../messages/lists";
import { message } from "../messages/message";
import type { Finding } from "../tables/building/check";
import { cellKey, cellOfKey, placeOf, type Area } from "../workbook/area";
import { isFormula } from "../workbook/spec";
import { referencesIn, withFixedLayout } from "./references";
import type { SheetWarning } from "./stray-cells";
import { CellError, firstError, isBusyCode } from "./values";
import { cellIn, type SheetArea, type WorkbookView } from "./view";

export interface PlacedFinding extends Finding, SheetWarning {}

/** Beyond these, the causes are counted together. */
const MOST_CAUSES = 20;

export interface ErrorCell {
  readonly cell: SheetArea;
  readonly error: CellError;
  /** Its own, or the one that spills into it. */
  readonly formula: string;
}

const nameOf = (cells: SheetArea): string => placeOf(cells.sheet, cells);

/** In formulas and in what they spill, row by row. */
function errorsOn(view: WorkbookView, sheet: string): ErrorCell[] {
  const found = new Map<number, ErrorCell>();
  const lookIn = (cells: Area, formula: string): void =>
    view.values(sheet, cells).forEach((line, row) =>
      line.forEach((error, column) => {
        if (!(error instanceof CellError) || isBusyCode(error.code)) return;
        const cell = cellIn({ ...cells, sheet }, row, column);
        found.set(cellKey(cell.row, cell.column), { cell, error, formula });
      }),
    );
  const filled = view.filled(sheet);
  filled.forEach((content, key) => isFormula(content) && lookIn(cellOfKey(key), content.formula));
  for (const spill of view.spills(sheet)) {
    const first = filled.get(cellKey(spill.row, spill.column)) ?? "";
    lookIn(spill, isFormula(first) ? first.formula : "");
  }
  return [...found].sort(([one], [other]) => one - other).map(([, cell]) => cell);
}

/** For each cell, the one that its error comes from: the first error that its formula refers to, and so on. */
function originsOf(view: WorkbookView, cells: readonly ErrorCell[]): Map<ErrorCell, ErrorCell> {
  const [book, byName] = [withFixedLayout(view), new Map(cells.map((found) => [nameOf(found.cell), found]))];
  const inRange = new Map<string, ErrorCell | undefined>();
  const errorIn = (range: SheetArea): ErrorCell | undefined => {
    if (!inRange.has(nameOf(range))) {
      const first = firstError(view.values(range.sheet, range));
      inRange.set(nameOf(range), first && byName.get(nameOf(cellIn(range, first.row, first.column))));
    }
    return inRange.get(nameOf(range));
  };
  const origins = new Map<ErrorCell, ErrorCell>();
  for (const start of cells) {
    const path = new Set<ErrorCell>();
    let [last, next]: [ErrorCell, ErrorCell | undefined] = [start, start];
    while (next && !path.has(next) && !origins.has(next)) {
      path.add((last = next));
      const range: SheetArea | undefined = referencesIn(book, last.formula, last.cell).find(errorIn);
      next = range && errorIn(range);
    }
    const origin = (next && origins.get(next)) ?? last;
    for (const passed of path) origins.set(passed, origin);
  }
  return origins;
}

function finding([first, ...others]: readonly ErrorCell[], explained: readonly Finding[]): PlacedFinding {
  const { cell: cells, error } = first!;
  // A cell's error has only its sentence to be known by.
  const isNews = !explained.some(({ problem }) => error.message?.includes(String(problem)));
  const sheets = withCommas([...new Set(others.map(({ cell }) => cell.sheet))]);
  const more = others.length > 0 ? message("check.moreErrors", { count: others.length, sheets }) : undefined;
  const details = [isNews ? error.message : undefined, more];
  const problem = message("check.cellInError", { cell: nameOf(cells), code: error.code, details });
  return { severity: "error", problem, cells };
}

/**
 * A finding for each cause, at a cell where it starts. One that is `explained` already is not spelt out again, and one
 * that only `follows` from those is left out.
 */
export function errorCells(
  view: WorkbookView,
  explained: readonly Finding[] = [],
  follows?: (origin: ErrorCell) => boolean,
): PlacedFinding[] {
  const cells = view.sheetNames().flatMap((sheet) => errorsOn(view, sheet));
  const origins = originsOf(view, cells);
  const byCause = new Map<string, Set<ErrorCell>>();
  for (const cell of cells) {
    const origin = origins.get(cell)!;
    if (follows?.(origin)) continue;
    const cause = origin.error.code + (origin.error.message ?? "");
    byCause.set(cause, (byCause.get(cause) ?? new Set([origin])).add(cell));
  }
  const groups = [...byCause.values()].map((group) => [...group]);
  const rest = groups.splice(MOST_CAUSES).flat();
  return [...groups, ...(rest.length > 0 ? [rest] : [])].map((group) => finding(group, explained));
}
