import { at, describe } from "../src/base/errors";
import type { Grid } from "../src/cells/cells";
import { choice, optional, quantity, refusingZero, text, usually } from "../src/cells/fields";
import { keyOf } from "../src/cells/words";
import { message, phrase } from "../src/messages/message";
import { abatementCurve, effectsByCohort, ranking, traceEffect } from "../src/studies/stock/calculation/appraisal";
import { classOf, traceRow } from "../src/studies/stock/calculation/performance";
import { tracePlan } from "../src/studies/stock/calculation/plan";
import { checkStock } from "../src/studies/stock/tables/check";
import { readStockModel, stockTables, type StockModel } from "../src/studies/stock/tables/model";
import * as results from "../src/studies/stock/tables/results";
import { requireRows, StockStudy } from "../src/studies/stock/tables/study";
import { labelsIn, Survey, surveyTables } from "../src/studies/stock/tables/survey";
import { traceTotal, traceYears } from "../src/studies/stock/tables/traces";
import { defineLong } from "./runtime/define";
import { argumentPlace, each, one, rest } from "./runtime/parameters";

const stockParameter = rest((sources) => readStockModel(stockTables(sources)));

/** A row's trace has some hundreds of steps. */
const MOST_ROWS_TRACED = 3;
const MOST_EFFECTS_TRACED = 50;

/**
 * Need, primary energy, CO2, cost and class of a building stock, by row or by group. Each row has a monthly balance.
 * @param groupBy "" for each row, "total", or Cohort, Type, Carrier, Class or a column's header; several joined by +.
 * @param tables The stock's tables, with their headers, in any order.
 * @example =INDEX(EBEP.STOCK("Cohort",{stock}),2,2) → 1100000
 */
export const STOCK = defineLong(
  "STOCK",
  { groupBy: one(optional(text("groupBy"))), tables: stockParameter },
  function* ({ groupBy, tables: model }, { trace }) {
    const survey = new Survey(model, groupBy === undefined || keyOf(groupBy) === "total" ? [] : labelsIn(groupBy));
    const rows: Grid = [results.rowHeader(model.currency)];
    const faults = yield* surveyTables(survey, (found) => {
      if (trace && found && "row" in found && survey.total.rows <= MOST_ROWS_TRACED) {
        traceRow(
          model.basis,
          found.row,
          trace.section(phrase("Building {name}", { name: found.row.name || survey.total.rows })),
        );
      }
      if (groupBy !== undefined) return;
      if (!found) rows.push([]);
      else if ("problem" in found) rows.push(results.faultCells(found));
      else rows.push(results.rowCells(found.row, found.totals, classOf(found.totals, model.basis.scale)));
    });
    if (groupBy === undefined) return { table: rows };
    requireRows(survey, faults);
    if (trace) traceTotal(survey, trace.section("The whole stock"));
    return { table: results.groupTable(survey) };
  },
);

const EFFECTS = { ranking, cohorts: effectsByCohort, abatement: abatementCurve };

/**
 * Saving, investment, payback and cost of a tonne of CO2 of each measure and package in a building stock.
 * @param view "ranking" (the default), "cohorts" for each in each cohort, or "abatement" for the marginal cost curve.
 * @param tables The stock's tables, with their headers, in any order.
 * @example =INDEX(EBEP.STOCKMEASURES("ranking",{stock}),2,1) → "Valves"
 */
export const STOCKMEASURES = defineLong(
  "STOCKMEASURES",
  { view: one(usually(choice("view", ["ranking", "cohorts", "abatement"]), "ranking")), tables: stockParameter },
  function* ({ view, tables: model }, { trace }) {
    const [study] = yield* StockStudy.of(model, [view === "abatement" ? view : "measures"]);
    const effects = EFFECTS[view](study.ledger);
    for (const effect of trace ? effects.slice(0, MOST_EFFECTS_TRACED) : []) {
      traceEffect(effect, trace!.section([effect.name, effect.cohort].filter(Boolean).join(", ")));
    }
    const table = results.effectTable(effects, study);
    return { table: view === "abatement" ? table : results.withoutRunningTotal(table) };
  },
);

/**
 * A result of a building stock in each year and each scenario. CO2 comes with the target.
 * @param result "co2" in t (the default), "primaryEnergy" or "heatingNeed" in MWh, "energyCost", "investment", "floorArea", or a measure's name for its share.
 * @param tables The stock's tables, with their headers, in any order.
 * @example =INDEX(EBEP.STOCKYEARS("Valves",{stock}),10,2) → 0
 */
export const STOCKYEARS = defineLong(
  "STOCKYEARS",
  { result: one(optional(text("result"))), tables: stockParameter },
  function* ({ result = "co2", tables: model }, { trace }) {
    const [study] = yield* StockStudy.of(model, ["years"]);
    const wanted = at(argumentPlace("result", 0), () => results.yearResult(study, result));
    const scenarios = study.years();
    if (trace) traceYears(study, wanted, scenarios, trace);
    return { table: results.yearTable(study, wanted, scenarios) };
  },
);

/** A range of amounts is answered from one pass over the rows. */
const studies = new WeakMap<StockModel, StockStudy>();

/**
 * The cheapest renovation of a building stock that meets a CO2 target, or the most CO2 saved for a budget.
 * @param view "summary" (the default), "works" for what is done together, or "rates" for each measure's yearly rate.
 * @param goal "target" (the default) or "budget".
 * @param amount Tonnes of CO2 in the target year, or the money; "" for the setting. A range gives a summary for each.
 * @param tables The stock's tables, with their headers, in any order.
 * @example =VLOOKUP("outcome",EBEP.STOCKPLAN("summary","target","",{stock}),2,FALSE) → "Target met"
 */
export const STOCKPLAN = defineLong(
  "STOCKPLAN",
  {
    view: one(usually(choice("view", ["summary", "works", "rates"]), "summary")),
    goal: one(usually(choice("goal", ["target", "budget"]), "target")),
    amount: each(refusingZero(optional(quantity("amount", "", { above: 0, max: 1e15 })))),
    tables: stockParameter,
  },
  function* ({ view, goal: kind, amount, tables: model }, { trace }) {
    const study = studies.get(model) ?? (yield* StockStudy.of(model, ["plan"]))[0];
    studies.set(model, study);
    const goal = study.goal(kind, amount);
    const found = yield* study.plan(goal);
    if (trace) tracePlan(found, goal, trace);
    if (view === "summary") return { entries: results.planEntries(found, goal, study) };
    return { table: (view === "works" ? results.planWorksTable : results.planRatesTable)(found, study) };
  },
);

/**
 * What is wrong or doubtful in a building stock's tables, a row each: "error" or "warning", and the message.
 * @param tables The stock's tables, with their headers, in any order.
 * @example =INDEX(EBEP.STOCKCHECK({stock}),1,1) → "warning"
 */
export const STOCKCHECK = defineLong("STOCKCHECK", { tables: rest((sources) => sources) }, function* ({ tables }) {
  const findings = yield* checkStock(tables);
  const rows = findings.map((finding) => [finding.severity, describe(finding)]);
  return { table: rows.length > 0 ? rows : [["ok", String(message("call.nothingDoubtfulInStock"))]] };
});
