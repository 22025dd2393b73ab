import { sumOf } from "../../base/numbers";
import type { Work } from "../../base/work";
import type { Source } from "../../cells/cells";
import { t } from "../../messages/message";
import { colourAt } from "../../report/charts/colours";
import { lineChart, type Curve } from "../../report/charts/lines";
import { wideBarChart } from "../../report/charts/wide-bars";
import { formatNumber } from "../../report/text";
import {
  abatementCostOf,
  CHARTED_SHARE,
  mainSteps,
  paybackOf,
  yieldOf,
} from "../../studies/stock/calculation/appraisal";
import { classOf } from "../../studies/stock/calculation/performance";
import { findingsOf, type Findings } from "../../studies/stock/tables/findings";
import { readStockModel, stockTables } from "../../studies/stock/tables/model";
import { flagged, yearResults } from "../../studies/stock/tables/results";
import { STOCK_SETTINGS } from "../../studies/stock/tables/settings";
import { StockStudy, topicsIn } from "../../studies/stock/tables/study";
import type { Block, Blocks, Choice } from "./blocks";

const FAULTS_SHOWN = 3;

const MONEY = [
  [1e9, "billion "],
  [1e6, "million "],
  [1, ""],
] as const;

/** Thousands or millions of a unit, where the figures would otherwise crowd the pane. */
function scaled(largest: number, unit: string, currency: string): [size: number, unit: string] {
  if (unit === currency || unit === "m²") return largest >= 1e6 ? [1e6, t("million {unit}", { unit })] : [1, unit];
  const larger = ({ t: "kt", MWh: "GWh" } as Record<string, string>)[unit];
  return larger && largest >= 1e5 ? [1000, larger] : [1, unit];
}

function money(amount: number, currency: string): string {
  const [size, word] = MONEY.find(([least]) => amount >= least) ?? MONEY[2];
  return `${formatNumber(amount / size)} ${word}${currency}`;
}

function baseYearBlock({ survey, model }: StockStudy): Block {
  const { total } = survey;
  const { currency, settings, basis } = model;
  const line = (name: string, amount: number, unit: string) => {
    const [size, shown] = scaled(amount, unit, currency);
    return [`${name}, ${shown}`, amount / size];
  };
  const rows = [
    [t("Buildings"), total.buildings],
    line("Floor area", total.floorArea, "m²"),
    line("Primary energy", total.primary / 1000, "MWh"),
    line("CO2", total.co2 / 1000, "t"),
    line("Energy cost", total.cost, currency),
    [t("Class, {name}", { name: t(basis.scale.name) }), classOf(total, basis.scale)],
  ];
  const section = flagged([settings.name ?? t("The stock"), settings.baseYear].filter(Boolean).join(", "), survey);
  return { section, blocks: [{ table: t("The stock in its base year"), rows }] };
}

function yearsChart(study: StockStudy, { scenarios }: Findings, key: string): Block {
  const { label, unit, valueIn } = yearResults(study).get(key)!;
  const largest = Math.max(...scenarios.flatMap(({ years }) => years.map(valueIn)));
  const [size, shown] = scaled(largest, unit, study.model.currency);
  const { baseYear, targetYear } = study.outlook;
  const series = scenarios.map(({ name, years }, index): Curve => {
    return { name, colour: colourAt(index), points: years.map((year) => [year.year, valueIn(year) / size]) };
  });
  if (key === "co2" && study.target !== undefined) {
    const level = study.target / 1000 / size;
    series.push({
      name: t("Target"),
      mark: "dashed",
      colour: colourAt(7),
      points: [
        [baseYear, level],
        [targetYear, level],
      ],
    });
  }
  const step = [1, 2, 5, 10, 20, 50].find((years) => (targetYear - baseYear) / years <= 5) ?? 100;
  const xTicks = scenarios[0]!.years.flatMap(({ year }) =>
    year % step === 0 ? { value: year, text: String(year) } : [],
  );
  const chart = {
    title: t("{label} in each scenario", { label: t(label) }),
    xLabel: t("Year"),
    yLabel: `${t(label)}, ${shown}`,
    series,
    xTicks,
  };
  return { chart: (width) => lineChart({ ...chart, width }) };
}

function abatementBlock(study: StockStudy, { abatement }: Findings): Block {
  const { currency } = study.model;
  const whole = sumOf(abatement, ({ saved }) => saved.co2);
  const [size, unit] = scaled(whole / 1000, "t", currency);
  const steps = mainSteps(abatement);
  const bars = steps.map((step) => ({
    name: `${step.name}, ${step.cohort}`,
    group: step.name,
    width: step.saved.co2 / 1000 / size,
    height: abatementCostOf(step)!,
  }));
  const axes = {
    xLabel: t("CO2 saved, {unit} a year", { unit }),
    yLabel: t("Net cost, {currency} a tonne", { currency }),
  };
  const cut =
    steps.length < abatement.length
      ? t(" The dearest {percent} % of the saving is only on the Abatement sheet.", {
          percent: formatNumber(100 * (1 - CHARTED_SHARE)),
        })
      : "";
  return {
    section: t("The cost of each further tonne"),
    blocks: [
      { chart: (width) => wideBarChart({ title: t("Marginal abatement cost"), ...axes, bars, width }) },
      { note: t("A bar is a measure in a cohort. Below zero, it pays for itself.{cut}", { cut }) },
    ],
  };
}

function figureOrBlank(value: number | undefined, decimals: number): string {
  return value === undefined ? "" : formatNumber(value, decimals);
}

function rankingBlock(study: StockStudy, { ranking }: Findings): Block {
  const header = [t("Measure"), t("Saves [%]"), t("Payback [years]"), `kWh/${study.model.currency}`];
  const rows = ranking.map((effect) => [
    effect.name,
    formatNumber(100 * effect.share, 1),
    figureOrBlank(paybackOf(effect), 1),
    figureOrBlank(yieldOf(effect), 2),
  ]);
  return {
    section: t("Each measure by itself"),
    blocks: [
      { table: t("Measures"), header, rows },
      { note: t("The saving is of primary energy. The last column is the yearly saving for the money invested.") },
    ],
  };
}

function planBlocks(study: StockStudy, { plans }: Findings): Blocks {
  const { currency } = study.model;
  const { terms, targetYear } = study.outlook;
  return plans.map(({ goal, plan }) => {
    const isBudget = "budget" in goal;
    const tonnes = (kilograms: number): string => `${formatNumber(kilograms / 1000)} t`;
    const leaves = t("{investment} of works from {from} on bring CO2 to {co2} in {targetYear}", {
      investment: money(plan.investment, currency),
      from: terms.from,
      co2: tonnes(plan.co2),
      targetYear,
    });
    const rates = plan.rates.filter(({ cohort }) => cohort === undefined);
    const title = isBudget ? t("The most saved for the budget") : t("The cheapest plan for the target");
    const verdict: Block =
      plan.shortfall > 0
        ? {
            intent: "warning",
            text: t("The target cannot be met. At best, {leaves}: {shortfall} too much.", {
              leaves,
              shortfall: tonnes(plan.shortfall),
            }),
          }
        : { intent: "success", text: plan.works.length > 0 ? `${leaves}.` : t("No works are called for.") };
    const header = [t("Measure"), t("Floor area done [%]"), t("Each year [%]")];
    const rows = rates.map(({ measure, share, rate }) => [
      study.catalogue.measures[measure]!.name,
      formatNumber(100 * share, 1),
      formatNumber(100 * rate, 2),
    ]);
    return { section: title, blocks: [verdict, plan.works.length > 0 && { table: title, header, rows }] };
  });
}

/** Says where the goal is typed, with or without one. */
function goalBlock({ model: { tables, settings } }: StockStudy): Block {
  const { place } = tables.settings(STOCK_SETTINGS);
  const key = (["co2Target", "co2Cut", "budget"] as const).find((one) => settings[one] !== undefined);
  const note = key
    ? t("The target is set on the sheet Assumptions: Target year, with CO2 target, CO2 cut or Budget.")
    : t("For a plan, set a target on the sheet Assumptions: Target year, with CO2 target, CO2 cut or Budget.");
  return { list: [{ note }, { link: place(key ?? "co2Target") }] };
}

export interface StockView {
  /** Rows that are left out. */
  readonly badRows: number;
  readonly baseYear: Blocks;
  /** What can be followed over the years. Empty without scenarios. */
  readonly results: readonly Choice[];
  years(result: string): Block;
  readonly measures: Blocks;
}

export function* stockView(sources: readonly Source[]): Work<StockView> {
  const model = readStockModel(stockTables(sources));
  const topics = topicsIn(model);
  const [study, faults] = yield* StockStudy.of(model, topics);
  const found = yield* findingsOf(study, topics);
  return {
    badRows: faults.length,
    baseYear: [{ warnings: [...faults.slice(0, FAULTS_SHOWN), ...model.tables.warnings] }, baseYearBlock(study)],
    results:
      found.scenarios.length > 0 ? [...yearResults(study)].map(([value, { label }]) => ({ value, text: label })) : [],
    years: (result) => yearsChart(study, found, result),
    measures: [
      found.abatement.length > 0 && abatementBlock(study, found),
      ...planBlocks(study, found),
      goalBlock(study),
      found.ranking.length > 0 && rankingBlock(study, found),
    ],
  };
}
