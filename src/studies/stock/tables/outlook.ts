/* The Rates, Trends and Caps tables, and the settings that go with them. */
import { at, InputError } from "../../../base/errors";
import { quote } from "../../../cells/cells";
import { quantity } from "../../../cells/fields";
import { isWord } from "../../../cells/synonyms";
import type { Row } from "../../../cells/table";
import { suggestion } from "../../../cells/words";
import { message } from "../../../messages/message";
import { CARRIERS } from "../../../tables/systems/carriers";
import { membersOf } from "../calculation/measures";
import type { Cap, Terms } from "../calculation/plan";
import { TURNOVER, type Outlook, type Rate, type Trend } from "../calculation/years";
import type { CohortReference, ReadCatalogue } from "./catalogue";
import { Spellings, warnOfImplausible, type StockModel } from "./model";
import { CAPS, RATES, TREND_FACTORS, TRENDS, WHOLE_STOCK } from "./schemas";
import { STOCK_SETTINGS } from "./settings";

export interface ReadOutlook extends Outlook {
  readonly terms: Terms;
  readonly cohortReferences: readonly CohortReference[];
  /** The cohorts that new building adds to. */
  readonly built: readonly CohortReference[];
}

type Period = Pick<Outlook, "baseYear" | "targetYear">;

function readPeriod({ tables }: StockModel): Period {
  const { values, place } = tables.settings(STOCK_SETTINGS);
  const [baseYear, targetYear] = (["baseYear", "targetYear"] as const).map((key) => {
    if (values[key] === undefined) throw new InputError(message("stock.noPeriod"), place(key));
    return values[key];
  }) as [number, number];
  if (targetYear <= baseYear)
    throw new InputError(message("stock.targetNotAfterBaseYear", { targetYear, baseYear }), place("targetYear"));
  return { baseYear, targetYear };
}

function rateIn(
  { values, place }: Row<typeof RATES.columns>,
  period: Period,
  model: StockModel,
  catalogue: ReadCatalogue,
) {
  const { works, share, from = period.baseYear + 1, to = Math.max(from, period.targetYear) } = values;
  if (works === undefined) {
    if (share > 0 || values.scenario === undefined)
      throw new InputError(message("cell.blank", { advice: undefined }), place("works"));
    return undefined;
  }
  if (to < from) throw new InputError(message("stock.rateEndsBeforeStart", { to, from }), place("to"));
  const turnover = TURNOVER.find((word) => isWord(works, word));
  if (turnover && from <= period.baseYear) {
    throw new InputError(message("stock.turnoverNotAfterBaseYear", { baseYear: period.baseYear }), place("from"));
  }
  let cohort = values.cohort && model.cohorts.of(values.cohort);
  if (turnover === "New building" && !(cohort ??= model.archetypes.profile("", from).era)) {
    throw new InputError(message("stock.noCohortToBuild", { year: from }), place("cohort"));
  }
  return { activity: turnover ?? catalogue.worksNamed(works, place("works")), cohort, from, to, share };
}

function readTrends(model: StockModel, { baseYear }: Period, scenarioNamed: (name: string) => string): Trend[] {
  const seen = new Set<string>();
  return model.tables.rows(TRENDS).map(({ values, place }) => {
    const factor = TREND_FACTORS[values.factor];
    if (values.year <= baseYear) throw new InputError(message("stock.trendNotAfterBaseYear"), place("year"));
    const field = factor === "price" ? quantity("Value", "", { max: 1e6 }) : CARRIERS.columns[factor];
    const trend = {
      scenario: values.scenario && at(place("scenario"), () => scenarioNamed(values.scenario!)),
      carrier: model.carrierNamed(values.carrier, place("carrier")),
      factor,
      year: values.year,
    };
    const key = JSON.stringify(trend);
    if (seen.has(key)) throw new InputError(message("stock.trendYearTwice"), place("year"));
    seen.add(key);
    const value = at(place("value"), () => field.read(values.value));
    const carrier = { ...model.basis.carriers[trend.carrier], currency: model.currency };
    const problem = CARRIERS.columns[factor].doubt?.(value, carrier);
    if (problem) model.tables.warn({ problem, place: place("value") });
    return { ...trend, value };
  });
}

function readCaps(model: StockModel, catalogue: ReadCatalogue, cohortReferences: CohortReference[]): Cap[] {
  const seen = new Set<string>();
  return model.tables.rows(CAPS).flatMap(({ values, place }) => {
    const isJoint = isWord(values.cohort ?? "", WHOLE_STOCK);
    const cohort = values.cohort === undefined || isJoint ? undefined : model.cohorts.of(values.cohort);
    if (cohort) cohortReferences.push({ cohort, place: place("cohort") });
    return membersOf(catalogue.worksNamed(values.measure, place("measure")).combination).map((measure) => {
      const key = JSON.stringify([measure, cohort, isJoint]);
      if (seen.has(key))
        throw new InputError(
          message("stock.capTwice", { measure: catalogue.measures[measure]!.name }),
          place("measure"),
        );
      seen.add(key);
      return { measure, cohort, isJoint, share: values.share };
    });
  });
}

export function readOutlook(model: StockModel, catalogue: ReadCatalogue): ReadOutlook {
  const period = readPeriod(model);
  const [spellings, scenarios] = [new Spellings(), new Set<string>()];
  const [rates, cohortReferences, built]: [Rate[], CohortReference[], CohortReference[]] = [[], [], []];
  for (const row of model.tables.rows(RATES)) {
    const scenario = row.values.scenario && spellings.of(row.values.scenario);
    if (scenario) scenarios.add(scenario);
    const rate = rateIn(row, period, model, catalogue);
    if (!rate) continue;
    const { activity, cohort, from, to } = rate;
    const clash = rates.find(
      (other) =>
        other.scenario === scenario &&
        other.activity === activity &&
        other.cohort === cohort &&
        other.from <= to &&
        from <= other.to,
    );
    if (clash)
      throw new InputError(message("stock.ratesOverlap", { from: clash.from, to: clash.to }), row.place("from"));
    rates.push({ ...rate, scenario });
    if (cohort) (activity === "New building" ? built : cohortReferences).push({ cohort, place: row.place("cohort") });
  }
  const scenarioNamed = (name: string): string => {
    if (scenarios.has(spellings.of(name))) return spellings.of(name);
    throw new InputError(
      message("stock.unknownScenario", { name: quote(name), suggestion: suggestion(name, [...scenarios]) }),
    );
  };
  const { values, place } = model.tables.settings(STOCK_SETTINGS);
  const { planFrom: from = period.baseYear + 1, planScenario } = values;
  if (from > period.targetYear) throw new InputError(message("stock.planAfterTargetYear", { from }), place("planFrom"));
  if (values.co2Target !== undefined && values.co2Cut !== undefined) {
    throw new InputError(message("stock.twoTargets"), place("co2Cut"));
  }
  const scenario = planScenario && at(place("planScenario"), () => scenarioNamed(planScenario));
  const terms = { from, scenario, caps: readCaps(model, catalogue, cohortReferences) };
  warnOfImplausible(model, RATES, CAPS);
  const trends = readTrends(model, period, scenarioNamed);
  return { ...period, scenarios: [...scenarios], rates, trends, terms, cohortReferences, built };
}
