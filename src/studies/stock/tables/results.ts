/* A stock's results as cells. Energy is in MWh and CO2 in tonnes, which suit a house and a city alike. */
import { describe, InputError } from "../../../base/errors";
import { quote, type Cell, type Grid } from "../../../cells/cells";
import { isWord } from "../../../cells/synonyms";
import { keyOf, nameKey, suggestion } from "../../../cells/words";
import { message, phrase } from "../../../messages/message";
import { tabulate, type Entry } from "../../../tables/results/entries";
import { abatementCostOf, paybackOf, yieldOf, type Effect } from "../calculation/appraisal";
import { nameOf } from "../calculation/measures";
import { classOf, type Totals } from "../calculation/performance";
import type { Goal, Plan } from "../calculation/plan";
import type { StockRow } from "../calculation/row";
import type { StockYear } from "../calculation/years";
import { WHOLE_STOCK } from "./schemas";
import type { StockStudy } from "./study";
import type { Fault, Survey } from "./survey";

/** A label that cannot be read without learning that rows are missing from what it stands for. */
export function flagged(label: string, { missing }: Survey): string {
  return missing === 0
    ? label
    : missing === 1
      ? phrase("{label} ({missing} bad row left out)", { label, missing })
      : phrase("{label} ({missing} bad rows left out)", { label, missing });
}

function figureHeader(currency: string): string[] {
  return [
    "Buildings",
    "Floor area [m²]",
    "Heating need [MWh]",
    "Cooling need [MWh]",
    "Delivered energy [MWh]",
    "Primary energy [MWh]",
    "CO2 [t]",
    phrase("Energy cost [{currency}]", { currency }),
    "Heating need [kWh/m²]",
    "Primary energy [kWh/m²]",
    "Class",
  ];
}

function figureCells(totals: Totals, label: string): Cell[] {
  const { buildings, floorArea, heatingNeed, coolingNeed, delivered, primary, co2, cost } = totals;
  const thousands = [heatingNeed, coolingNeed, delivered, primary, co2].map((value) => value / 1000);
  return [buildings, floorArea, ...thousands, cost, heatingNeed / floorArea, primary / floorArea, label];
}

export function rowHeader(currency: string): string[] {
  return ["Building", "Cohort", ...figureHeader(currency), "Problem"];
}

export function rowCells({ name, cohort }: Pick<StockRow, "name" | "cohort">, totals: Totals, label: string): Cell[] {
  return [name, cohort, ...figureCells(totals, label), ""];
}

export function faultCells({ name, column, problem }: Pick<Fault, "name" | "column" | "problem">): Cell[] {
  const place = column ? { table: column } : undefined;
  return [name, "", ...figureHeader("").map(() => ""), describe({ problem, place })];
}

/** The total comes first, so that it stays in its place however many groups there are. */
export function groupTable(survey: Survey, scale = survey.model.basis.scale): Grid {
  const labels = survey.groupBy.length > 0 ? survey.groupBy : ["Group"];
  const line = (names: readonly string[], totals: Totals): Cell[] => [
    ...labels.map((_, by) => names[by] ?? ""),
    ...figureCells(totals, classOf(totals, scale)),
  ];
  return [
    [...labels, ...figureHeader(survey.model.currency)],
    line([flagged("Total", survey)], survey.total),
    ...survey.groups.map(({ names, totals }) =>
      line(
        names.map((name) => name || "(blank)"),
        totals,
      ),
    ),
  ];
}

export function effectTable(effects: readonly Effect[], { survey, model: { currency } }: StockStudy): Grid {
  let reached = 0;
  return tabulate(effects, {
    [flagged("Measure", survey)]: ({ name }) => name,
    Cohort: ({ cohort }) => cohort || "All",
    [phrase("Investment [{currency}]", { currency })]: ({ investment }) => investment,
    "Primary energy saved [MWh]": ({ saved }) => saved.primary / 1000,
    "Share saved": ({ share }) => share,
    "CO2 saved [t]": ({ saved }) => saved.co2 / 1000,
    [phrase("Energy cost saved [{currency}]", { currency })]: ({ saved }) => saved.cost,
    "Simple payback [years]": paybackOf,
    [phrase("Yield [kWh/{currency}]", { currency })]: yieldOf,
    [phrase("Abatement cost [{currency}/t]", { currency })]: abatementCostOf,
    "CO2 saved so far [t]": ({ saved }) => (reached += saved.co2 / 1000),
  });
}

/** Only the steps of the abatement curve may be added up. */
export function withoutRunningTotal(table: Grid): Grid {
  return table.map((row) => row.slice(0, -1));
}

export interface YearResult {
  readonly key: string;
  readonly label: string;
  readonly unit: string;
  valueIn(year: StockYear): number;
}

export function yearResults({ model: { currency }, catalogue }: StockStudy): Map<string, YearResult> {
  const result = (key: string, label: string, unit: string, valueIn: YearResult["valueIn"]) =>
    [key, { key, label, unit, valueIn }] as const;
  return new Map([
    result("co2", "CO2", "t", ({ co2 }) => co2 / 1000),
    result("primaryEnergy", "Primary energy", "MWh", ({ primary }) => primary / 1000),
    result("heatingNeed", "Heating need", "MWh", ({ heatingNeed }) => heatingNeed / 1000),
    result("energyCost", "Energy cost", currency, ({ cost }) => cost),
    result("investment", "Investment so far", currency, ({ investment }) => investment),
    result("floorArea", "Floor area", "m²", ({ floorArea }) => floorArea),
    ...catalogue.measures.map(({ name }, position) =>
      result(name, phrase("{name}, share done", { name }), "%", ({ shares }) => 100 * shares[position]!),
    ),
  ]);
}

export function yearResult(study: StockStudy, written: string): YearResult {
  const results = [...yearResults(study)];
  const found =
    results.find(([key]) => nameKey(key) === nameKey(written)) ??
    results.find(([key, { label }]) => keyOf(key) === keyOf(written) || isWord(written, label));
  if (found) return found[1];
  throw new InputError(
    message("stock.unknownResult", {
      name: quote(written),
      suggestion: suggestion(
        written,
        results.map(([key]) => key),
      ),
    }),
  );
}

/** A column for each scenario. For CO2 the target comes first, where a new scenario does not move it. */
export function yearTable(study: StockStudy, { key, unit, valueIn }: YearResult, scenarios = study.years()): Grid {
  const target = key === "co2" && study.target !== undefined ? [study.target / 1000] : [];
  const names = [...target.map(() => "Target"), ...scenarios.map(({ name }) => name)];
  return [
    [flagged("Year", study.survey), ...names.map((name) => `${name} [${unit}]`)],
    ...scenarios[0]!.years.map(({ year }, index) => [
      year,
      ...target,
      ...scenarios.map(({ years }) => valueIn(years[index]!)),
    ]),
  ];
}

export function planOutcome({ shortfall }: Plan, goal: Goal, { survey }: StockStudy): string {
  return flagged(
    "budget" in goal ? "Most saved for the budget" : shortfall > 0 ? "Target missed" : "Target met",
    survey,
  );
}

export function planEntries(plan: Plan, goal: Goal, study: StockStudy): Entry[] {
  const { currency } = study.model;
  return [
    ["outcome", planOutcome(plan, goal, study), ""],
    ["year", study.outlook.targetYear, ""],
    ["target", "target" in goal ? goal.target / 1000 : "", "t"],
    ["budget", "budget" in goal ? goal.budget : "", currency],
    ["investment", plan.investment, currency],
    ["co2", plan.co2 / 1000, "t"],
    ["shortfall", plan.shortfall / 1000, "t"],
    ["co2WithoutWorks", plan.untouched / 1000, "t"],
    ["co2Saved", (plan.untouched - plan.co2) / 1000, "t"],
    ["primaryEnergy", plan.primary / 1000, "MWh"],
    ["energyCostSaved", plan.costSaved, currency],
    ["rowsMissing", study.survey.missing, ""],
  ];
}

export function planWorksTable({ works }: Plan, { survey, model, catalogue }: StockStudy): Grid {
  return tabulate(works, {
    [flagged("Done together", survey)]: ({ combination }) => nameOf(combination, catalogue.measures),
    Cohort: ({ cohort }) => cohort,
    "Share of the cohort": ({ share }) => share,
    "Floor area [m²]": ({ floorArea }) => floorArea,
    [phrase("Investment [{currency}]", { currency: model.currency })]: ({ investment }) => investment,
    "CO2 saved [t]": ({ co2Saved }) => co2Saved / 1000,
  });
}

export function planRatesTable({ rates }: Plan, { survey, catalogue }: StockStudy): Grid {
  return tabulate(rates, {
    [flagged("Measure", survey)]: ({ measure }) => catalogue.measures[measure]!.name,
    Cohort: ({ cohort }) => cohort ?? WHOLE_STOCK,
    "Share done": ({ share }) => share,
    "Yearly rate": ({ rate }) => rate,
    Cap: ({ cap }) => cap,
  });
}
