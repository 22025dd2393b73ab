import { InputError, placed } from "../../../base/errors";
import { wordLabel } from "../../../messages/labels";
import { message, t } from "../../../messages/message";
import { barChart } from "../../../report/charts/bars";
import { COLOURS } from "../../../report/charts/colours";
import { figure, HALF_WIDTH, html, listing, note, type Markup } from "../../../report/html";
import type { ReportSection } from "../../../report/section";
import { cautionsOf, COMPARED, type Compared } from "../tables/comparison";
import { PAYBACKS_IN_WORDS, termsInWords } from "./money-notes";
import { optionsIn, type Option, type Options } from "./options";
import { legalityInWords, VERDICTS_IN_WORDS } from "./words";

/** The figures of a table, each with its decimals. */
type Figures = Partial<Record<Compared, number>>;

const RESULTS: Figures = { class: undefined, heatingNeed: 0, primaryEnergy: 0, co2: 0, netEnergyCost: 0 };
const VERDICTS: Figures = {
  works: undefined,
  legalChecks: undefined,
  heatPump: undefined,
  moisture: undefined,
  summerCategory: undefined,
  summerHours: 0,
};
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
      const found = optionsIn(sources);
      return found && comparison(found);
    } catch (error) {
      // A scenario that is still being typed is no reason to withhold the building's own report.
      if (!(error instanceof InputError)) throw error;
      return html`<p class="notice">${String(message("retrofit.notCompared", { fault: placed(error) }))}</p>`;
    }
  },
};

function tableOf(figures: Figures, rows: readonly Option[]): Markup {
  const cell = (key: Compared) => (option: Option) => {
    const value = key === "legalChecks" ? legalityInWords(option.version) : option.figure(key);
    return typeof value === "number" || key === "class" ? (value as number | string) : wordLabel(String(value));
  };
  const columns = (Object.keys(figures) as Compared[]).map(
    (key) => [{ name: t(COMPARED[key]), unit: rows[0]!.unitOf(key), decimals: figures[key] }, cell(key)] as const,
  );
  return listing(rows, [[t("Scenario"), ({ name }) => name], ...columns]);
}

function comparison({ study, all, now, options }: Options): Markup {
  const chart = (key: "primaryEnergy" | "co2", colour: string): string =>
    barChart({
      title: t(COMPARED[key]),
      unit: t("{unit} a year", { unit: now.unitOf(key) }),
      categories: all.map(({ name }) => name),
      series: [{ name: t(COMPARED[key]), colour, values: all.map((option) => Number(option.figure(key))) }],
      width: HALF_WIDTH,
    });
  const pricesChange = options.some((option) => option.figure("priceGrowthInNpv") !== 0);
  const contents = ({ version, figure: own }: Option): Markup =>
    html`${String(own("description"))}${cautionsOf(study, version).map((caution) => html`<small class="caution">${caution}</small>`)}`;
  return html`${listing(options, [
    [t("Scenario"), ({ name }) => name],
    [t("What it is, and its cautions"), contents],
  ])}
  ${tableOf(RESULTS, all)} ${tableOf(pricesChange ? { ...MONEY, priceGrowthInNpv: 0 } : MONEY, options)}
  ${note(`${t("Money is counted against the baseline.")} ${t(PAYBACKS_IN_WORDS)} ${termsInWords(study.baseline.finance)}`)}
  ${tableOf(VERDICTS, all)} ${note(t(VERDICTS_IN_WORDS))}
  ${figure(chart("primaryEnergy", COLOURS.losses), chart("co2", COLOURS.gains))}`;
}
