import { discounted } from "../../base/discounting";
import type { Cell, Source } from "../../cells/cells";
import { t } from "../../messages/message";
import { barChart } from "../../report/charts/bars";
import { lineChart } from "../../report/charts/lines";
import { formatNumber } from "../../report/text";
import { netFlows } from "../../studies/retrofit/calculation/cash-flow";
import { PAYBACKS_IN_WORDS, termsInWords } from "../../studies/retrofit/report/money-notes";
import { compare, COMPARED } from "../../studies/retrofit/tables/comparison";
import { Study } from "../../studies/retrofit/tables/study";
import { valueIn, type Entry } from "../../tables/results/entries";
import type { Block, Blocks } from "./blocks";

const CHARTED = ["primaryEnergy", "co2", "netEnergyCost", "heatingNeed", "investment", "npv"] as const;

/** The discounted cash flow of each scenario, added up year by year. */
function runningTotals(study: Study) {
  return study.scenarios.map((scenario) => {
    const version = study.version(scenario);
    const flows = discounted(netFlows(study.appraise(version).years), version.finance.discountRate);
    let total = 0;
    return { name: scenario.name, points: flows.map((flow, year) => [year, (total += flow)] as const) };
  });
}

const years = (payback: Cell): Cell => (typeof payback === "number" ? formatNumber(payback, 1) : payback);
const nameOf = (entries: readonly Entry[]): string => String(valueIn(entries, "scenario"));

/** Undefined while there is no scenario. */
export function scenariosView(sources: readonly Source[]) {
  const study = Study.of(sources);
  const [versions, totals] = [compare(study), runningTotals(study)];
  if (totals.length === 0) return undefined;
  const unitOf = (wanted: string): string => versions[0]!.find(([own]) => own === wanted)![2];
  const cautioned = versions.filter((entries) => valueIn(entries, "caution") !== "");
  const tables: Blocks = [
    {
      table: t("Scenarios"),
      header: [t("Scenario"), t("Class"), t("Simple payback [years]"), t("With incentives [years]")],
      rows: versions.map((entries) => [
        nameOf(entries),
        valueIn(entries, "class"),
        years(valueIn(entries, "simplePayback")),
        years(valueIn(entries, "paybackWithIncentives")),
      ]),
    },
    { note: PAYBACKS_IN_WORDS },
    {
      table: t("Net present value"),
      header: [t("Scenario"), `NPV [${unitOf("npv")}]`, COMPARED.incentivesInNpv, COMPARED.residualValueInNpv],
      rows: versions
        .slice(1)
        .map((entries) =>
          ["scenario", "npv", "incentivesInNpv", "residualValueInNpv"].map((key) => valueIn(entries, key)),
        ),
    },
    { note: termsInWords(study.baseline.finance) },
    ...cautioned.map((entries): Block => ({
      intent: "warning",
      text: `${nameOf(entries)}: ${valueIn(entries, "caution")}`,
    })),
  ];
  const cashFlow = {
    title: t("Discounted cash flow, added up"),
    xLabel: t("Year"),
    yLabel: unitOf("npv"),
    series: totals,
  };
  const charts = (key: (typeof CHARTED)[number]): Blocks => {
    const title = COMPARED[key];
    const series = [{ name: title, values: versions.map((entries) => Number(valueIn(entries, key))) }];
    return [
      { chart: (width) => barChart({ title, unit: unitOf(key), categories: versions.map(nameOf), series, width }) },
      { chart: (width) => lineChart({ ...cashFlow, fromZero: true, width }) },
      { note: t("Each line ends at its scenario's NPV. Any residual value falls in the last year.") },
    ];
  };
  return { tables, results: CHARTED.map((value) => ({ value, text: COMPARED[value] })), charts };
}

export type ChartedResult = (typeof CHARTED)[number];
