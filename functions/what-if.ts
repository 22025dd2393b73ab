import { once, recent } from "../src/base/caches";
import { at, InputError, placed } from "../src/base/errors";
import { locateAll, type Located } from "../src/cells/address";
import { isBlankOrZero, type Source } from "../src/cells/cells";
import { optional, quantity, share, text } from "../src/cells/fields";
import { anyCell } from "../src/cells/settings";
import type { TableSet } from "../src/cells/table-set";
import { message, phrase, type Message } from "../src/messages/message";
import { placingAt } from "../src/studies/retrofit/tables/changes";
import type { Study } from "../src/studies/retrofit/tables/study";
import { cheapestToPass, frontier } from "../src/studies/retrofit/what-if/frontier";
import { Probe, shown } from "../src/studies/retrofit/what-if/probe";
import { seek } from "../src/studies/retrofit/what-if/seek";
import { sensitivity } from "../src/studies/retrofit/what-if/sensitivity";
import { refuseLongWork } from "../src/studies/retrofit/what-if/work-limit";
import { defineLong } from "./runtime/define";
import { argumentPlace, each, one, wholeOrNone } from "./runtime/parameters";
import { studyParameter } from "./runtime/study";

function probeOf(study: Study, result: string): Probe {
  return placingAt(argumentPlace("result", 0), () => new Probe(study, result).refuseBaselineMoney());
}

function cellsOf(study: Study, address: string, name: string, argument: number): Located[] {
  return placingAt(argumentPlace(name, argument), () => locateAll(study.tables.tables, address));
}

/** What the cases of a sweep have in common. */
function sweepOf(study: Study, input: string, input2: string | undefined, cases: number) {
  refuseLongWork(study, cases, "values");
  const first = cellsOf(study, input, "input", 1);
  const second = input2 === undefined ? [] : cellsOf(study, input2, "input2", 3);
  const isSame = (one: Located, { table, row, column }: Located): boolean =>
    one.table === table && one.row === row && one.column === column;
  if (second.some((cell) => first.some((other) => isSame(cell, other)))) {
    throw new InputError(message("call.sameInputTwice"), argumentPlace("input2", 3));
  }
  /** The tables of the first row's cases, whose readings serve the cases below them. */
  const heads: TableSet[] = [];
  const mostHeads = MOST_ZONES_KEPT / study.baseline.model.building.zones.length;
  return { first: new Set(first), cells: [...first, ...second], heads, mostHeads };
}

const MOST_ZONES_KEPT = 500;

/** Beyond so many cases, the trace gives a line for each and not all its steps. */
const MOST_TRACED = 12;

/**
 * A result of the whole building for each value of one or two inputs. A column against a row gives a grid.
 * @param result A key of RESULTS, such as "heatingNeed", or a scenario's result, such as "Heat pump/npv".
 * @param input The input to vary, as Table/Row/Column.
 * @param values Its values, in the unit of its column.
 * @param input2 A second input, or "".
 * @param values2 Its values, or "".
 * @param tables The building's tables, with their headers, in any order.
 * @example =INDEX(EBEP.SWEEP("floorArea","Zones/House/Floor area",{280;300},"","",{tables}),2,1) → 300
 */
export const SWEEP = defineLong(
  "SWEEP",
  {
    result: each(text("result")),
    input: one(text("input")),
    values: each(anyCell("values")),
    input2: one(optional(text("input2"))),
    values2: each({ ...anyCell("values2"), fallback: { value: "" } }),
    tables: studyParameter,
  },
  // eslint-disable-next-line require-yield -- the wrapper yields between cases
  function* ({ result, input, values, input2, values2, tables: study }, { trace, cases, column, shared }) {
    const common = shared(() => ({
      probes: recent<Probe>(Infinity),
      sweep: once(() => sweepOf(study, input, input2, cases)),
    }));
    const probe = common.probes(result, () => probeOf(study, result));
    const { first, cells, heads, mostHeads } = common.sweep();
    if (input2 === undefined && !isBlankOrZero(values2)) {
      throw new InputError(message("call.values2WithoutInput"), argumentPlace("input2", 3));
    }
    const settings = (): Message =>
      input2
        ? message("call.sweptTwo", { input, value: shown(values), input2, value2: shown(values2) })
        : message("call.sweptOne", { input, value: shown(values) });
    try {
      const changed = study.with(cells, (cell) => (first.has(cell) ? values : values2), heads[column]);
      if (column < mostHeads) heads[column] ??= changed.tables;
      const value = probe.read(changed, cases <= MOST_TRACED ? trace : undefined);
      trace?.step({
        symbol: "y",
        meaning: phrase("The result {key}", { key: probe.key }),
        rule: phrase("The whole model, with {settings}", { settings: settings() }),
        value: typeof value === "boolean" ? String(value) : value,
        unit: probe.unit,
        source: "The building's tables",
      });
      return value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        message("call.sweptCaseFails", { settings: settings(), problem: placed(error) }),
        argumentPlace("values", 2),
      );
    }
  },
);

const bound = (label: string) => one(quantity(label, "", { min: -1e12, max: 1e12 }));

/**
 * The value of an input at which a result reaches a target or a class, or "none": rows input, result and status.
 * @param result A key of RESULTS, such as "heatingNeed" or "class", or a scenario's result, such as "Heat pump/npv".
 * @param target The number to reach, or the class to reach or better.
 * @param input The input to vary, as Table/Row/Column.
 * @param from Where the search starts, in the unit of the input's column. The answer nearest to it is given.
 * @param to Where it ends.
 * @param tables The building's tables, with their headers, in any order.
 * @example =INDEX(EBEP.SEEK("heatingNeed",12000,"Constructions/Wall/U",0.75,0.1,{tables}),2,2) → 12000
 */
export const SEEK = defineLong(
  "SEEK",
  {
    result: one(text("result")),
    target: each(anyCell("target")),
    input: one(text("input")),
    from: bound("from"),
    to: bound("to"),
    tables: studyParameter,
  },
  function* ({ result, target, input, from, to, tables: study }, { trace }) {
    if (from === to) throw new InputError(message("call.emptyInterval"), argumentPlace("to", 4));
    const search = { probe: probeOf(study, result), target, input: cellsOf(study, input, "input", 2), from, to };
    return { entries: yield* seek(study, search, trace) };
  },
);

const addressesIn = ({ cells }: Source): string[] =>
  cells.flat().flatMap((cell) => (isBlankOrZero(cell) ? [] : text("input").read(cell)));

/**
 * Inputs ranked by their effect on a result, each lowered and raised in turn: the table of a tornado chart.
 * @param result A key of RESULTS, such as "heatingNeed", or a scenario's result, such as "Heat pump/npv".
 * @param change The share by which each input moves, or "" for 10 %. A temperature moves by 1 K for each 10 %.
 * @param inputs A range of addresses, as Table/Row/Column, or "" for every number in the tables.
 * @param tables The building's tables, with their headers, in any order.
 * @example =INDEX(EBEP.SENSITIVITY("floorArea","","",{tables}),2,1) → "Zones/House/Floor area"
 */
export const SENSITIVITY = defineLong(
  "SENSITIVITY",
  {
    result: one(text("result")),
    change: one(optional(share("change", { above: 0, max: 0.9 }))),
    inputs: wholeOrNone(addressesIn),
    tables: studyParameter,
  },
  function* ({ result, change = 0.1, inputs = [], tables: study }, { trace }) {
    for (const address of inputs) cellsOf(study, address, "inputs", 2);
    return { table: yield* sensitivity(study, probeOf(study, result), change, inputs, trace) };
  },
);

/**
 * The packages of scenarios that no other beats on both investment and a result, by rising investment.
 * @param result A key of RESULTS, such as "co2", or "npv"; "" for "primaryEnergy". "class B" gives the cheapest package that reaches B and passes the legal checks, and "class" that of each class.
 * @param tables The building's tables, Retrofits or Scenarios among them, with their headers, in any order.
 * @example =INDEX(EBEP.FRONTIER("",{tables}),2,1) → "Baseline"
 */
export const FRONTIER = defineLong(
  "FRONTIER",
  { result: one(optional(text("result"))), tables: studyParameter },
  function* ({ result = "primaryEnergy", tables: study }, { trace }) {
    const [isClass, target] = /^class(?:\s+(.+))?$/i.exec(result) ?? [];
    if (isClass) return { table: yield* cheapestToPass(study, target, trace) };
    const probe = at(argumentPlace("result", 0), () => new Probe(study, result));
    if (probe.scenarioName !== undefined) {
      throw new InputError(message("call.frontierOfScenario"), argumentPlace("result", 0));
    }
    return { table: yield* frontier(study, probe, trace) };
  },
);
