import { discounted } from "../../base/discounting";
import type { Work } from "../../base/work";
import type { Source } from "../../cells/cells";
import { wordLabel } from "../../messages/labels";
import { sentences } from "../../messages/lists";
import { t } from "../../messages/message";
import { barChart } from "../../report/charts/bars";
import { lineChart } from "../../report/charts/lines";
import { netFlows } from "../../studies/retrofit/calculation/cash-flow";
import { PAYBACKS_IN_WORDS, termsInWords } from "../../studies/retrofit/report/money-notes";
import { optionsIn, type Option } from "../../studies/retrofit/report/options";
import { legalityInWords, VERDICTS_IN_WORDS, yearsInWords } from "../../studies/retrofit/report/words";
import { cautionsOf, COMPARED, type Compared } from "../../studies/retrofit/tables/comparison";
import type { Study } from "../../studies/retrofit/tables/study";
import { cheapestToPass } from "../../studies/retrofit/what-if/frontier";
import type { Block, Blocks } from "./blocks";

const CHARTED = ["primaryEnergy", "co2", "netEnergyCost", "heatingNeed", "investment", "npv"] as const;

/** The scenario's discounted cash flow, added up year by year. */
function runningTotal(study: Study, { name, version }: Option) {
  const flows = discounted(netFlows(study.appraise(version).years), version.finance.discountRate);
  let total = 0;
  return { name, points: flows.map((flow, year) => [year, (total += flow)] as const) };
}

/** The pane has room for three figures beside a name. */
function tableOf(label: string, options: readonly Option[], columns: Partial<Record<Compared, string>>): Block {
  const keys = Object.keys(columns) as Compared[];
  const cell = ({ figure, version }: Option, key: Compared) => {
    if (key === "legalChecks") return legalityInWords(version);
    const value = figure(key);
    if (/payback/i.test(key)) return yearsInWords(value);
    return typeof value === "number" ? Math.round(value) : key === "class" ? value : String(wordLabel(String(value)));
  };
  const heading = (key: Compared, unit = options[0]!.unitOf(key)) =>
    unit ? `${columns[key]} [${t(unit)}]` : columns[key]!;
  return {
    table: label,
    header: [t("Scenario"), ...keys.map((key) => heading(key))],
    rows: options.map((option) => [option.name, ...keys.map((key) => cell(option, key))]),
  };
}

function* cheapestPackages(study: Study): Work<Blocks> {
  const [, ...all] = yield* cheapestToPass(study, undefined);
  const rows = all.filter((row) => row.length > 1);
  const notes = all.slice(rows.length).map(([text]) => ({ note: String(text) }));
  if (rows.length === 0) return notes;
  const { currency } = study.baseline.model.building.plant;
  return [
    {
      table: t("The cheapest package that passes"),
      header: [t("Class"), t("Package"), t("Cost [{currency}]", { currency })],
      rows: rows.map(([name, cost, , label]) => [label, name, Math.round(Number(cost))]),
    },
    { note: t('None of these fails a legal check. In a cell, EBEP.FRONTIER gives them for the result "class".') },
    ...notes,
  ];
}

/** Undefined while there is no scenario. */
export function scenariosView(sources: readonly Source[]) {
  const found = optionsIn(sources);
  if (!found) return undefined;
  const { study, all, now, options, hasBills } = found;
  const tables: Blocks = [
    tableOf(t("Scenarios"), all, {
      class: t("Class"),
      legalChecks: t("Legal checks"),
      yearlySaving: t("Yearly saving"),
    }),
    tableOf(t("Paybacks"), options, {
      simplePayback: t("Simple payback"),
      paybackWithIncentives: t("With incentives"),
      npv: t("NPV"),
    }),
    ...options.map(({ name, version }): Block | false => {
      const cautions = cautionsOf(study, version);
      return cautions.length > 0 && { intent: "warning", text: sentences(`${name}:`, ...cautions) };
    }),
    hasBills &&
      tableOf(t("By the bills"), options, {
        yearlySavingAsBilled: t(COMPARED.yearlySavingAsBilled),
        npvAsBilled: t(COMPARED.npvAsBilled),
      }),
    { note: sentences(t(PAYBACKS_IN_WORDS), termsInWords(study.baseline.finance)) },
    {
      disclosure: t("What each scenario is"),
      blocks: options.map(({ name, figure }) => ({ note: `${name}: ${figure("description")}` })),
    },
    {
      disclosure: t("Moisture and summer"),
      blocks: [
        tableOf(t("Moisture and summer"), all, {
          moisture: t("Moisture"),
          summerCategory: t("Summer"),
          summerHours: t("Too warm"),
        }),
        { note: t(VERDICTS_IN_WORDS) },
      ],
    },
    {
      disclosure: t("What the NPV counts"),
      blocks: [
        tableOf(t("Net present value"), options, {
          npv: t("NPV"),
          incentivesInNpv: t(COMPARED.incentivesInNpv),
          residualValueInNpv: t(COMPARED.residualValueInNpv),
        }),
      ],
    },
  ];
  const totals = options.map((option) => runningTotal(study, option));
  const cashFlow = {
    title: t("Discounted cash flow, added up"),
    xLabel: t("Year"),
    yLabel: now.unitOf("npv"),
    series: totals,
  };
  const charts = (key: ChartedResult): Blocks => {
    const title = t(COMPARED[key]);
    const series = [{ name: title, values: all.map(({ figure }) => Number(figure(key))) }];
    const categories = all.map(({ name }) => name);
    return [
      { chart: (width) => barChart({ title, unit: now.unitOf(key), categories, series, width }) },
      { chart: (width) => lineChart({ ...cashFlow, fromZero: true, width }) },
      { note: t("Each line ends at its scenario's NPV. Any residual value falls in the last year.") },
    ];
  };
  const results = CHARTED.map((value) => ({ value, text: t(COMPARED[value]) }));
  return { tables, results, charts, cheapest: () => cheapestPackages(study) };
}

export type ChartedResult = (typeof CHARTED)[number];
