import { InputError, placed } from "../../../base/errors";
import { message, t } from "../../../messages/message";
import { barChart } from "../../../report/charts/bars";
import { COLOURS } from "../../../report/charts/colours";
import { figure, HALF_WIDTH, html, note, table, type Markup } from "../../../report/html";
import type { ReportSection } from "../../../report/section";
import { valueIn, type Entry } from "../../../tables/results/entries";
import { compare, COMPARED } from "../tables/comparison";
import { Study } from "../tables/study";
import { PAYBACKS_IN_WORDS, termsInWords } from "./money-notes";

/** The figures of a table, each with its decimals. */
type Figures = Partial<Record<keyof typeof COMPARED, number>>;

const RESULTS: Figures = { class: undefined, heatingNeed: 0, primaryEnergy: 0, co2: 0, netEnergyCost: 0 };
const MONEY: Figures = {
  investment: 0,
  yearlySaving: 0,
  simplePayback: 1,
  paybackWithIncentives: 1,
  npv: 0,
  incentivesInNpv: 0,
  residualValueInNpv: 0,
};

export const scenarios: ReportSection = {
  title: "Scenarios",
  write({ sources }) {
    try {
      const study = Study.of(sources);
      return study.scenarios.length > 0 ? comparison(study) : undefined;
    } catch (error) {
      // A scenario that is still being typed is no reason to withhold the building's own report.
      if (!(error instanceof InputError)) throw error;
      return html`<p class="notice">${String(message("retrofit.notCompared", { fault: placed(error) }))}</p>`;
    }
  },
};

function comparison(study: Study): Markup {
  const versions = compare(study);
  const nameOf = (entries: readonly Entry[]): string => String(valueIn(entries, "scenario"));
  const unitOf = (key: string): string => versions[0]!.find((entry) => entry[0] === key)?.[2] ?? "";
  const cell = (entries: readonly Entry[], key: string): string | number => {
    const value = valueIn(entries, key);
    return typeof value === "number" ? value : String(value);
  };
  const chart = (key: "primaryEnergy" | "co2", colour: string): string =>
    barChart({
      title: COMPARED[key],
      unit: `${unitOf(key)} a year`,
      categories: versions.map(nameOf),
      series: [{ name: COMPARED[key], colour, values: versions.map((entries) => Number(valueIn(entries, key))) }],
      width: HALF_WIDTH,
    });
  const tableOf = (figures: Figures, rows: readonly Entry[][]): Markup => {
    const keys = Object.keys(figures) as (keyof Figures)[];
    return table(
      [t("Scenario"), ...keys.map((key) => ({ name: COMPARED[key], unit: unitOf(key), decimals: figures[key] }))],
      rows.map((entries) => [nameOf(entries), ...keys.map((key) => cell(entries, key))]),
    );
  };
  const measures = versions.slice(1);
  const pricesChange = measures.some((entries) => valueIn(entries, "priceGrowthInNpv") !== 0);
  return html`${tableOf(RESULTS, versions)}
  ${tableOf(pricesChange ? { ...MONEY, priceGrowthInNpv: 0 } : MONEY, measures)}
  ${note(t("Money is counted against the baseline. {paybacksInWords} {termsInWords}", { paybacksInWords: t(PAYBACKS_IN_WORDS), termsInWords: termsInWords(study.baseline.finance) }))}
  ${versions.map((entries) => cell(entries, "caution") !== "" && note(`${nameOf(entries)}: ${cell(entries, "caution")}`))}
  ${figure(chart("primaryEnergy", COLOURS.losses), chart("co2", COLOURS.gains))}`;
}
