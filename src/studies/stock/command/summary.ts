/* What `ebep stock` has found, as JSON, as text and as sheets. */
import type { Grid } from "../../../cells/cells";
import { columnsLine, columnsRead } from "../../../cli/csv-options";
import { columns, figure } from "../../../cli/output";
import { t } from "../../../messages/message";
import { abatementCostOf, effectsByCohort, paybackOf, yieldOf, type Effect } from "../calculation/appraisal";
import { nameOf } from "../calculation/measures";
import { classOf, type Totals } from "../calculation/performance";
import type { StockYear } from "../calculation/years";
import { REGISTER_VOCABULARY } from "../import/proposal";
import type { Findings } from "../tables/findings";
import * as results from "../tables/results";
import type { StockStudy } from "../tables/study";
import type { Run } from "./run";

interface Studied extends Findings {
  readonly study: StockStudy;
}

function effectJson(effect: Effect): object {
  return {
    name: effect.name,
    ...(effect.cohort ? { cohort: effect.cohort } : {}),
    investment: effect.investment,
    primaryEnergySaved_GWh: effect.saved.primary / 1e6,
    shareSaved: effect.share,
    co2Saved_t: effect.saved.co2 / 1000,
    energyCostSaved: effect.saved.cost,
    simplePayback_years: paybackOf(effect) ?? null,
    yield_kWh: yieldOf(effect) ?? null,
    abatementCost_per_t: abatementCostOf(effect) ?? null,
  };
}

function yearJson({ year, floorArea, heatingNeed, primary, co2, cost, investment }: StockYear): object {
  const energy = { heatingNeed_GWh: heatingNeed / 1e6, primaryEnergy_GWh: primary / 1e6 };
  return { year, floorArea_m2: floorArea, ...energy, co2_t: co2 / 1000, energyCost: cost, investment };
}

function studyJson({ study, ranking, abatement, scenarios, plans }: Studied): object {
  const { measures } = study.catalogue;
  return {
    co2Target_t: study.target === undefined ? null : study.target / 1000,
    measures: ranking.map(effectJson),
    abatement: abatement.map(effectJson),
    scenarios: scenarios.map(({ name, years }) => ({ name, ...yearJson(years.at(-1)!), years: years.map(yearJson) })),
    plans: plans.map(({ goal, plan }) => ({
      goal: "target" in goal ? "target" : "budget",
      outcome: results.planOutcome(plan, goal, study),
      investment: plan.investment,
      co2_t: plan.co2 / 1000,
      shortfall_t: plan.shortfall / 1000,
      co2WithoutWorks_t: plan.untouched / 1000,
      primaryEnergy_GWh: plan.primary / 1e6,
      works: plan.works.map(({ cohort, combination, share, investment, co2Saved }) => ({
        cohort,
        measures: nameOf(combination, measures),
        share,
        investment,
        co2Saved_t: co2Saved / 1000,
      })),
    })),
  };
}

const importsOf = (imports: Run["imports"]) =>
  imports.map(({ file, columns }) => ({ file, columns: columnsRead(columns, REGISTER_VOCABULARY) }));

export function asJson({ survey, scale, badRows, warnings, imports }: Run, studied?: Studied): object {
  const totalsJson = (totals: Totals): object => ({
    rows: totals.rows,
    buildings: totals.buildings,
    floorArea_m2: totals.floorArea,
    heatingNeed_GWh: totals.heatingNeed / 1e6,
    coolingNeed_GWh: totals.coolingNeed / 1e6,
    deliveredEnergy_GWh: totals.delivered / 1e6,
    primaryEnergy_GWh: totals.primary / 1e6,
    co2_t: totals.co2 / 1000,
    energyCost: totals.cost,
    class: classOf(totals, scale) || null,
  });
  return {
    name: survey.model.settings.name ?? null,
    baseYear: survey.model.settings.baseYear ?? null,
    complete: survey.missing === 0,
    rowsMissing: survey.missing,
    ...totalsJson(survey.total),
    scheme: scale.name,
    currency: survey.model.currency,
    groupBy: survey.groupBy,
    groups: survey.groups.map(({ names, totals }) => ({ name: names.join(", "), names, ...totalsJson(totals) })),
    ...(studied ? studyJson(studied) : { co2Target_t: null, measures: [], abatement: [], scenarios: [], plans: [] }),
    badRows,
    warnings: warnings.map(String),
    imports: importsOf(imports),
  };
}

/** Some columns of a table, each with its decimals. The first `words` are set to the left. */
function shown(table: Grid, decimals: Readonly<Record<number, number>>, words = 1): string[] {
  const picked = table.map((row) =>
    row.flatMap((cell, column) => {
      if (column >= words && decimals[column] === undefined) return [];
      return typeof cell === "number" && column >= words
        ? figure(cell, decimals[column])
        : String(cell).replace(/\s+/g, " ");
    }),
  );
  return [...columns(picked, "l".repeat(words)), ""];
}

function studyText({ study, ranking, scenarios, plans }: Studied): string[] {
  const lines = ranking.length > 0 ? shown(results.effectTable(ranking, study), { 2: 0, 3: 0, 7: 1, 8: 2, 9: 0 }) : [];
  const { currency } = study.model;
  if (scenarios.length > 0) {
    const rows = scenarios.map(({ name, years }) => {
      const { primary, co2, investment } = years.at(-1)!;
      return [name, primary / 1000, co2 / 1000, investment];
    });
    const first = results.flagged(
      t("Scenario in {targetYear}", { targetYear: study.outlook.targetYear }),
      study.survey,
    );
    const target = study.target === undefined ? [] : [[t("Target"), "", study.target / 1000, ""]];
    lines.push(
      ...shown(
        [[first, t("Primary energy [MWh]"), "CO2 [t]", t("Investment [{currency}]", { currency })], ...rows, ...target],
        {
          1: 0,
          2: 0,
          3: 0,
        },
      ),
    );
  }
  for (const { goal, plan } of plans) {
    const missed =
      plan.shortfall > 0 ? t(", which is {shortfall} t too much", { shortfall: figure(plan.shortfall / 1000) }) : "";
    const figures = t("{investment} {currency} leave {co2} t of CO2 in {targetYear}", {
      investment: figure(plan.investment),
      currency,
      co2: figure(plan.co2 / 1000),
      targetYear: study.outlook.targetYear,
    });
    lines.push(
      t("Plan: {planOutcome}. {figures}{missed}.", {
        planOutcome: results.planOutcome(plan, goal, study),
        figures,
        missed,
      }),
    );
  }
  return plans.length > 0 ? [...lines, ""] : lines;
}

export function asText({ survey, scale, warnings, imports }: Run, studied?: Studied): string[] {
  const words = Math.max(1, survey.groupBy.length);
  const decimals = survey.total.primary < 1e6 ? 1 : 0;
  const picked = Object.entries({ 0: 0, 1: 0, 2: decimals, 5: decimals, 6: decimals, 7: 0, 10: 0 });
  const { name = t("Stock"), baseYear } = survey.model.settings;
  const { rows } = survey.total;
  const counts = { name, rows: figure(rows), rows2: figure(rows + survey.missing), name2: t(scale.name) };
  return [
    baseYear
      ? t("{name}, {baseYear}: {rows} of {rows2} rows, graded on {name2}", { ...counts, baseYear })
      : t("{name}: {rows} of {rows2} rows, graded on {name2}", counts),
    "",
    ...shown(
      results.groupTable(survey, scale),
      Object.fromEntries(picked.map(([at, own]) => [words + Number(at), own])),
      words,
    ),
    ...(studied ? studyText(studied) : []),
    ...importsOf(imports).map((one) => columnsLine(one.file, one.columns)),
    ...warnings.map((warning) => t("Warning: {warning}", { warning })),
    t("This is an estimate. EBEP is not accredited certification software."),
  ];
}

export function asSheets({ survey, scale, warnings }: Run, studied?: Studied): Record<string, Grid> {
  const sheets: Record<string, Grid> = { Totals: results.groupTable(survey, scale) };
  if (studied?.ranking.length) {
    const { study, ranking, abatement } = studied;
    sheets.Measures = results.withoutRunningTotal(
      results.effectTable([...ranking, ...effectsByCohort(study.ledger)], study),
    );
    sheets.Abatement = results.effectTable(abatement, study);
  }
  if (studied?.scenarios.length)
    sheets.Years = results.yearTable(studied.study, results.yearResult(studied.study, "co2"), studied.scenarios);
  for (const { goal, plan } of studied?.plans ?? []) {
    const entries = results.planEntries(plan, goal, studied!.study).map((entry) => [...entry]);
    sheets["target" in goal ? t("Plan for the target") : t("Plan for the budget")] = [
      ...results.planWorksTable(plan, studied!.study),
      [],
      ...entries,
    ];
  }
  if (warnings.length > 0) sheets.Warnings = [[t("Warning")], ...warnings.map((warning) => [String(warning)])];
  return sheets;
}
