import { describe, InputError } from "../src/base/errors";
import type { Source } from "../src/cells/cells";
import { optional, text } from "../src/cells/fields";
import { chainOf } from "../src/chain/building";
import { coreRow, misfitOf, verdictOn, writtenRow } from "../src/chain/compare";
import { assess } from "../src/rating/assessment";
import { readModel, tablesOf } from "../src/tables/building/building";
import { define } from "./runtime/define";
import { rest, whole } from "./runtime/parameters";

const asGiven = <T>(given: T): T => given;

const ENTRY = optional(text("lines"));

function checked(source: Source): Source {
  for (const cell of source.cells.flat()) ENTRY.read(cell);
  return source;
}

/** The outline's row gives the reason, and each other row keeps its width, so that no line takes a blank for a 0. */
function linesOf({ cells }: Source, sources: Source[]) {
  const [[outline] = [], ...rows] = cells;
  const blanks = rows.map(([, count]) => Array<string>(Math.min(Math.max(1, Number(count) || 1), 1000)).fill(""));
  try {
    const { chain } = chainOf(tablesOf(sources));
    const values = rows.map(([id, , written], row) => {
      const own = coreRow(chain, String(id), blanks[row]!.length);
      return Object.assign([...blanks[row]!], own.length > 0 ? own : writtenRow(written));
    });
    return [[String(misfitOf(chain, outline) ?? "")], ...values];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [[describe(error)], ...blanks];
  }
}

/**
 * The figures that a workbook's lines take from EBEP, such as the sun on each plane. The sheet Core calls it.
 * @param lines What the sheets were made for, and under it the id, the length and the first values of each line.
 * @param tables The building's tables, with their headers, in any order.
 * @example =INDEX(EBEP.LINES({"",1;"climate/days",12},{tables}),2,2) → 28
 */
export const LINES = define(
  "LINES",
  { lines: whole(checked), tables: rest(asGiven) },
  ({ lines, tables }, { trace }) => {
    const model = trace && readModel(tablesOf(tables));
    if (model) assess(model.building, model.method, trace);
    return { table: linesOf(lines, tables) };
  },
);

/**
 * Says whether a workbook's lines agree with EBEP.RESULTS, and names the first that does not.
 * @param model The cells that EBEP.MODEL fills.
 * @param lines The ranges that hold the lines, with their hidden ids, and the row of headline figures on Core.
 * @example =EBEP.CHECKLINES(EBEP.MODEL({tables}),"") → "The sheets agree with EBEP.RESULTS."
 */
export const CHECKLINES = define(
  "CHECKLINES",
  { model: whole((source) => tablesOf([source])), lines: rest(asGiven) },
  ({ model, lines }, { trace }) => {
    const { building, method } = readModel(model);
    if (trace) assess(building, method, trace);
    const ranges = lines.map(({ cells }) => cells);
    return String(verdictOn(chainOf(model), ranges));
  },
);
