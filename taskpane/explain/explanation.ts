/* From a cell to the line or the EBEP calls that give its value, and their steps. */
import {
  branchShown,
  callsIn,
  evaluate,
  explainLine,
  fetchedFrom,
  lookUp,
  precedentsOf,
  soleCall,
  type ExplainedLine,
  type MadeCall,
  type Section,
  type Step,
} from "../../src/app/explain";
import { InputError, message } from "../../src/app/messages";
import { cellIn, isError, PlacedError, type Look } from "../../src/app/model";
import type { Grid } from "../../src/app/workbook";
import { isBusy } from "../spreadsheet/settle";
import { isCellError, type Inspected, type SheetArea, type Spreadsheet, type Value } from "../spreadsheet/spreadsheet";
import { pinpoint, sameValue, stepOfLine, type Offset } from "./steps";

/** How many look-ups and plain references are followed from the selected cell. */
const LONGEST_CHAIN = 6;
/** Of the calls of one formula, and of the cells that it reads. */
const MOST_LISTED = 12;

export interface ExplainedCall {
  readonly name: string;
  /** Empty when the call failed. */
  readonly trace: Section;
  /** The step that gives the cell's value, where one can be told. */
  readonly step?: Step;
  /** Why the call failed, or what stands between its result and the cell. */
  readonly error?: Error;
}

export interface Precedent {
  readonly cell: SheetArea;
  readonly value: Value;
  /** The text at the start of its row. */
  readonly label?: string;
}

export interface Explanation {
  readonly selected: Inspected;
  /** The cell that is a line's, holds the calls or lies in their spill: the selected one, or the one that it is looked up from. */
  readonly source: Inspected;
  readonly line?: ExplainedLine;
  /** Outermost first. For a line from the core, it is the call that has the core's steps. */
  readonly calls: readonly ExplainedCall[];
  /** For an ordinary formula, the single cells that it reads. */
  readonly precedents: readonly Precedent[];
}

const originOf = ({ cell, spill = cell }: Inspected): SheetArea => cellIn(spill, 0, 0);
const offsetIn = ({ cell, spill = cell }: Inspected): Offset => [cell.row - spill.row, cell.column - spill.column];
const failed = (name: string, error: Error): ExplainedCall => ({ name, trace: { title: name, entries: [] }, error });

/** Undefined for a cell that has no formula and is no line's. Nothing is written to the workbook. */
export async function explainCell(spreadsheet: Spreadsheet, selected: Inspected): Promise<Explanation | undefined> {
  const look = await spreadsheet.look();
  let source = selected;
  for (let hops = 0; hops < LONGEST_CHAIN; hops++) {
    const { cell, formula, spill, value } = source;
    const line = await look((view) => explainLine(view, cell));
    if (line)
      return { selected, source, line, calls: await callsOfLine(spreadsheet, look, source, line), precedents: [] };
    if (!formula) break;
    const isSingle = !spill || spill.rows * spill.columns === 1;
    const shown = branchShown(
      isSingle ? await branchTaken(look, formula, cell) : formula,
      isSingle ? value : undefined,
    );
    const calls = await explainCalls(spreadsheet, look, source, shown);
    if (calls.length > 0) return { selected, source, calls, precedents: [] };
    const next = await fetchedFrom(look, shown, originOf(source), offsetIn(source));
    if (!next) break;
    source = await spreadsheet.inspect(next);
  }
  const { formula } = selected;
  if (!formula) return undefined;
  const cells = (await precedentsOf(look, formula, originOf(selected))).slice(0, MOST_LISTED);
  const values = await spreadsheet.read([...cells, ...cells.map((cell) => ({ ...cell, column: 0 }))]);
  const precedents = cells.map((cell, index) => {
    const first = values[cells.length + index]![0]![0];
    const label = cell.column > 0 && typeof first === "string" && first !== "" ? first : undefined;
    return { cell, value: values[index]![0]![0]!, label };
  });
  return { selected, source: selected, calls: [], precedents };
}

/** A headline figure is the end of the lines or a figure of EBEP.RESULTS, by such an IF. */
async function branchTaken(look: Look, formula: string, cell: SheetArea): Promise<string> {
  const { name, parts: [test = "", ...branches] = [] } = soleCall(formula) ?? {};
  if (name !== "IF" || branches.length !== 2) return formula;
  const { values, calls } = await evaluate(look, test, cell);
  const [holds] = values[0]!;
  return typeof holds === "boolean" && calls.length === 0 ? branchTaken(look, branches[holds ? 0 : 1]!, cell) : formula;
}

async function callsOfLine(
  spreadsheet: Spreadsheet,
  look: Look,
  source: Inspected,
  line: ExplainedLine,
): Promise<ExplainedCall[]> {
  if (!line.core) {
    // The call says why it failed, which the equation behind it cannot.
    return explainCalls(spreadsheet, look, source, (isCellError(source.value) ? source.formula : line.formula) ?? "");
  }
  const { calls } = await evaluate(look, line.core.call, source.cell);
  return calls.flatMap(({ name, outcome }) => {
    if (outcome instanceof Error) return failed(name, outcome);
    const step = stepOfLine(outcome.trace, line);
    // A default, or a figure read from an input, has no steps to look through.
    return step || !line.working?.choosers.length ? { name, trace: outcome.trace, step } : [];
  });
}

async function explainCalls(
  spreadsheet: Spreadsheet,
  look: Look,
  source: Inspected,
  formula: string,
): Promise<ExplainedCall[]> {
  const written = callsIn(formula).find(({ name }) => name.startsWith("EBEP."));
  if (!written) return [];
  const { values, calls } = await evaluate(look, formula, originOf(source));
  const [first] = values[0]!;
  if (calls.length === 0 && isError(first)) {
    return [
      failed(written.name, new InputError(message("explain.failed", { code: first.code, cause: first.message }))),
    ];
  }
  const picked = await lookUp(look, formula, originOf(source));
  const explain = async ({ name, outcome }: MadeCall, index: number): Promise<ExplainedCall> => {
    if (outcome instanceof Error) return failed(name, outcome);
    const { trace, result } = outcome;
    const isOutermostOf = (text = ""): boolean => index === 0 && soleCall(text)?.name === name;
    if (isOutermostOf(formula)) {
      const offset = offsetIn(source);
      // The steps are traced in English, whatever language the call asks for.
      const isTranslated = typeof source.value === "string" && /,"[a-z]{2}"\)$/i.test(formula);
      const error = isTranslated ? undefined : await disagreement(spreadsheet, source, result, offset);
      return { name, trace, step: pinpoint(trace, result, offset), error };
    }
    const single = result.length * result[0]!.length === 1 ? ([0, 0] as const) : undefined;
    const offset = isOutermostOf(picked?.range) ? picked?.offset : single;
    return { name, trace, step: offset && pinpoint(trace, result, offset) };
  };
  return Promise.all(calls.slice(0, MOST_LISTED).map(explain));
}

/** The steps are calculated afresh. Where the cell shows something else, the reader has to know. */
async function disagreement(
  spreadsheet: Spreadsheet,
  { cell, value }: Inspected,
  result: Grid,
  [row, column]: Offset,
): Promise<Error | undefined> {
  if (isBusy(value) || sameValue(value, result[row]?.[column])) return undefined;
  if (!isCellError(value)) return new InputError(message("explain.stale"));
  if (value.error === "#NAME?") return new InputError(message("explain.notLoaded"));
  if (value.error !== "#SPILL!") return new InputError(message("explain.otherError", { code: value.error }));
  const size = { rows: result.length, columns: result[0]!.length };
  const area = { ...cell, ...size };
  const blocked = (await spreadsheet.read([area]))[0]!.flat().findIndex((other, index) => index > 0 && other !== "");
  const inTheWay = { argument: 0, row: Math.floor(blocked / area.columns), column: blocked % area.columns };
  const place = { table: message("explain.result"), cell: blocked < 0 ? undefined : inTheWay };
  const problem = message(blocked < 0 ? "explain.needsRoom" : "explain.blocked", size);
  return new PlacedError(new InputError(problem, place), [{ area }]);
}
