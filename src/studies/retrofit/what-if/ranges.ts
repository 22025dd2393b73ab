/* The range of each scenario's saving, payback and NPV, from samples of the uncertain inputs. */
import { presentValue } from "../../../base/discounting";
import { InputError, placed } from "../../../base/errors";
import { sumOf } from "../../../base/numbers";
import type { Work } from "../../../base/work";
import { withCells, type Located } from "../../../cells/address";
import { columnKey } from "../../../cells/table";
import type { KnownTable, TableSet } from "../../../cells/table-set";
import type { Trace } from "../../../equations/trace";
import { message, t } from "../../../messages/message";
import type { Service } from "../../../model/plant";
import { CARRIERS, carriersIn } from "../../../tables/building/systems";
import { savingOf, simplePaybackOf } from "../calculation/appraisal";
import { cashFlow, netFlows, type Finance, type Variant } from "../calculation/cash-flow";
import type { Asset } from "../calculation/costs";
import { latinHypercube, percentilesOf, type Percentiles } from "../calculation/sampling";
import { variantOf } from "../calculation/variant";
import { atUse, useFactorsOf, type UseFactors } from "../tables/as-billed";
import type { Scenario } from "../tables/scenario";
import { FINANCE, readFinance } from "../tables/schemas";
import { Study, type Version } from "../tables/study";
import { uncertainInputs, usualUncertainties, type Uncertain } from "../tables/uncertainties";
import { refuseLongWork } from "./work-limit";

export const USUAL_SAMPLES = 1000;

const source = "Latin hypercube sampling, with a fixed seed";

/** A payback that never comes is infinite. */
interface Outcome {
  readonly saving: number;
  readonly payback: number;
  readonly npv: number;
}

export interface Sample {
  /** One for each uncertain input, and one for each scenario. */
  readonly values: readonly number[];
  readonly outcomes: readonly Outcome[];
}

export interface ScenarioRange extends Readonly<Record<keyof Outcome, Percentiles>> {
  readonly scenario: Scenario;
  /** The share of the samples whose NPV is above 0. */
  readonly chance: number;
}

/** The rows in use. EBEP's own have the price of each carrier that the baseline or a scenario buys. */
export function uncertaintiesOf(study: Study, trace?: Trace) {
  const found = uncertainInputs(study.tables, () => {
    const uses = [undefined, ...study.scenarios].flatMap((one) => study.version(one).assessment.energy.byCarrier);
    const carriers = new Set(uses.flatMap(({ carrier, delivered }) => (delivered > 0 ? carrier.name : [])));
    return usualUncertainties(study.tables, [...carriers], useFactorsOf(study).heating !== undefined);
  });
  for (const { input, action, low, high, distribution } of found.rows.map(({ values }) => values)) {
    trace?.step({
      symbol: "x",
      meaning: input,
      rule: t("{action}, from {low} to {high}", { action, low, high }),
      value: distribution,
      unit: "",
      source,
    });
  }
  return found;
}

/** A version with its items, which are read once for all the samples that leave it as it is. */
interface Costed {
  readonly version: Version;
  readonly assets: readonly Asset[];
}

const costed = (study: Study, scenarios: readonly Scenario[]): Costed[] =>
  [undefined, ...scenarios].map((one) => study.version(one)).map((version) => ({ version, assets: version.assets() }));

function isPriceOrTerm({ table: { schema, cells, headerRow }, column }: Located): boolean {
  const key = columnKey(schema, cells[headerRow]![column]);
  return schema === FINANCE || (schema === CARRIERS && (key === "price" || key === "exportPrice"));
}

function atPricesOf(
  tables: TableSet,
  { version: { assessment } }: Costed,
  factors: UseFactors,
  assets: readonly Asset[],
) {
  const carriers = tables.cached(carriersIn);
  const used = atUse(assessment, factors);
  const amount = (flow: "delivered" | "exported", price: "price" | "exportPrice"): number =>
    sumOf(used.energy.byCarrier, ({ carrier, [flow]: energy }) => {
      return energy * ((carriers.has(carrier.name) ? carriers.get(carrier.name) : carrier)[price] ?? 0);
    });
  const [energyCost, exportRevenue] = [amount("delivered", "price"), amount("exported", "exportPrice")];
  return { ...variantOf(used, assets), energyCost, exportRevenue };
}

function outcomeOf(variant: Variant, baseline: Variant, finance: Finance): Outcome {
  const years = cashFlow(variant, baseline, finance);
  const npv = presentValue(netFlows(years), finance.discountRate);
  return { saving: savingOf(years), payback: simplePaybackOf(years) ?? Infinity, npv };
}

/**
 * What the scenarios come to at some values of the inputs. Each acts as in a sweep, on the baseline and so on every
 * scenario. Where only prices and financial terms change, and no scenario has its own, the needs are worked out once.
 */
function sampler(
  given: Study,
  scenarios: readonly Scenario[],
  inputs: readonly Uncertain[],
  whole: readonly KnownTable[],
) {
  const study = whole === given.tables.tables ? given : new Study(given.tables.changed(whole));
  const cells = inputs.flatMap((input) => input.cells);
  const owners = new Map(inputs.flatMap((input, index) => input.cells.map((cell) => [cell, index] as const)));
  const fixed = costed(study, scenarios);
  const terms = whole.filter(({ schema }) => schema === CARRIERS || schema === FINANCE);
  const keepsTerms = ({ version: { tables } }: Costed): boolean => {
    const own = tables.tables.filter(({ schema }) => schema === CARRIERS || schema === FINANCE);
    return own.length === terms.length && own.every((table) => terms.includes(table));
  };
  // The plant runs alike at any price, so those cells change no building, unless a scenario starts from them.
  const areTermsShared = fixed.every(keepsTerms);
  const ofBuilding = areTermsShared ? cells.filter((cell) => !isPriceOrTerm(cell)) : cells;
  const [ofTerms, termsAlone] = [cells.filter(isPriceOrTerm), study.tables.changed(whole)];
  const keepsNeeds = areTermsShared && ofBuilding.length === 0;
  const outcomesAt = (values: readonly (number | undefined)[]): Outcome[] => {
    const content = (cell: Located): unknown => inputs[owners.get(cell)!]!.content(cell, values[owners.get(cell)!]!);
    const changing = (own: readonly Located[]) => own.filter((cell) => values[owners.get(cell)!] !== undefined);
    const sampled = keepsNeeds ? study : study.with(changing(ofBuilding), content);
    const priced = areTermsShared && termsAlone.changed(withCells(whole, changing(ofTerms), content));
    const factors: Partial<Record<Service, number>> = { ...useFactorsOf(sampled) };
    let works = 1;
    inputs.forEach(({ overall }, index) => {
      if (overall === "works") works = values[index] ?? 1;
      else if (overall) factors[overall] = (factors[overall] ?? 1) * (values[index] ?? 1);
    });
    const versions = keepsNeeds ? fixed : costed(sampled, scenarios);
    const tablesOf = ({ version }: Costed): TableSet => priced || version.tables;
    const [baseline, ...variants] = versions.map((one) => {
      const assets = one.assets.map((asset) => ({ ...asset, cost: works * asset.cost }));
      return atPricesOf(tablesOf(one), one, factors, assets);
    });
    return variants.map((one, index) => outcomeOf(one, baseline!, tablesOf(versions[index + 1]!).cached(readFinance)));
  };
  return { outcomesAt, keepsNeeds };
}

export function* samplesOf(study: Study, scenarios: readonly Scenario[], count: number, trace?: Trace): Work<Sample[]> {
  const { inputs, tables } = uncertaintiesOf(study, trace?.section("Uncertain inputs"));
  const { outcomesAt, keepsNeeds } = sampler(study, scenarios, inputs, tables);
  if (!keepsNeeds) refuseLongWork(study, count * (scenarios.length + 1), "samples");
  // A fault of the tables themselves is reported as their own, and an end that an input cannot take at its cell.
  outcomesAt([]);
  for (const [index, input] of inputs.entries()) {
    for (const end of ["low", "high"] as const) {
      try {
        outcomesAt(inputs.map((_, other) => (other === index ? input[end] : undefined)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(message("uncertainty.faultAtEnd", { fault: placed(error) }), input.place(end));
      }
      yield;
    }
  }
  const samples: Sample[] = [];
  for (const values of latinHypercube(inputs, count)) {
    samples.push({ values, outcomes: outcomesAt(values) });
    yield;
  }
  return samples;
}

/** With a year of bills, the ranges lie around the savings that are scaled to them. */
export function* rangesOf(
  study: Study,
  scenarios = study.scenarios,
  count = USUAL_SAMPLES,
  trace?: Trace,
): Work<ScenarioRange[]> {
  const samples = scenarios.length > 0 ? yield* samplesOf(study, scenarios, count, trace) : [];
  const ranges = scenarios.map((scenario, index) => {
    const all = (key: keyof Outcome): number[] => samples.map(({ outcomes }) => outcomes[index]![key]);
    const [saving, payback, npv] = [
      percentilesOf(all("saving")),
      percentilesOf(all("payback")),
      percentilesOf(all("npv")),
    ];
    return { scenario, saving, payback, npv, chance: all("npv").filter((value) => value > 0).length / count };
  });
  if (trace) traceRanges(ranges, count, trace);
  return ranges;
}

function traceRanges(ranges: readonly ScenarioRange[], count: number, trace: Trace): void {
  for (const { scenario, chance, ...figures } of ranges) {
    const section = trace.section(scenario.name);
    const shown = [
      ["S", "Yearly saving", figures.saving, ""],
      ["t_s", "Simple payback", figures.payback, "years"],
      ["NPV", "Net present value", figures.npv, ""],
    ] as const;
    for (const [symbol, meaning, values, unit] of shown) {
      [10, 50, 90].forEach((percent, index) => {
        const rule = t("{percent} % of the {count} samples come to this or less", { percent, count });
        const value = Number.isFinite(values[index]) ? values[index]! : "never";
        section.step({
          symbol: `${symbol}${symbol.includes("_") ? "," : "_"}${percent}`,
          meaning,
          rule,
          value,
          unit,
          source,
        });
      });
    }
    const inputs = { n_pays: Math.round(chance * count), n: count };
    const meaning = "Share of the samples whose NPV is above 0";
    section.step({ symbol: "p", meaning, equation: "n_pays / n", inputs, value: chance, unit: "", source });
  }
}
