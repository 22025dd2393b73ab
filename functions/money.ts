import { InputError } from "../src/base/errors";
import { choice, optional, orZero, quantity, text } from "../src/cells/fields";
import { message } from "../src/messages/message";
import { appraise } from "../src/studies/retrofit/calculation/appraisal";
import type { Finance, Variant } from "../src/studies/retrofit/calculation/cash-flow";
import { tieredCost } from "../src/studies/retrofit/calculation/costs";
import { compare, comparisonOf, comparisonRows, scenarioEntries } from "../src/studies/retrofit/tables/comparison";
import { moneyEntries, PLAIN_FIGURES } from "../src/studies/retrofit/tables/money";
import { COSTS, FINANCE_SETTINGS, money } from "../src/studies/retrofit/tables/schemas";
import { STATEMENTS, type StatementName } from "../src/studies/retrofit/tables/statements";
import { variantSources } from "../src/studies/retrofit/tables/variant";
import { pack } from "../src/tables/packed-model";
import { define } from "./runtime/define";
import { argumentPlace, each, one, rest } from "./runtime/parameters";
import { studyParameter } from "./runtime/study";

/**
 * The baseline and every scenario side by side, a row each: class, energy, CO2, cost, paybacks, NPV, IRR, legal checks, moisture and overheating.
 * @param tables The building's tables, Scenarios, Costs and Finance among them, with their headers, in any order.
 * @example =INDEX(EBEP.SCENARIOS({tables}),2,1) → "Baseline"
 */
export const SCENARIOS = define("SCENARIOS", { tables: studyParameter }, ({ tables }, { trace }) => ({
  table: comparisonRows(trace ? compare(tables, tables.scenarios, trace) : comparisonOf(tables)),
}));

const scenarioField = optional(text("scenario"));

/**
 * One scenario's money against the baseline, and all its results, as rows of key, value and unit.
 * @param scenario The scenario's name, or "" for the baseline. A range of names gives a column for each.
 * @param tables The building's tables, Scenarios, Costs and Finance among them, with their headers, in any order.
 * @example =VLOOKUP("floorArea",EBEP.SCENARIO("",{tables}),2,FALSE) → 293
 */
export const SCENARIO = define(
  "SCENARIO",
  { scenario: each(scenarioField), tables: studyParameter },
  ({ scenario, tables: study }, { trace }) => ({
    entries: scenarioEntries(
      study,
      study.version(study.scenario(scenario, argumentPlace("scenario", 0)), trace),
      trace,
    ),
  }),
);

/**
 * The building with a scenario's changes made, packed as by MODEL. Every function that takes the tables takes this in their place.
 * @param scenario The scenario's name, or "" for the baseline.
 * @param tables The building's tables, Retrofits or Scenarios among them, with their headers, in any order.
 * @example =VLOOKUP("floorArea",EBEP.RESULTS("",EBEP.VARIANT("",{tables})),2,FALSE) → 293
 */
export const VARIANT = define(
  "VARIANT",
  { scenario: one(scenarioField), tables: rest((sources) => sources) },
  ({ scenario, tables }) => ({
    table: pack(variantSources(tables, scenario, argumentPlace("scenario", 0))).map((piece) => [piece]),
  }),
);

/**
 * One of the six statements of the baseline or a scenario, as a table.
 * @param view "consumption", "plant", "indices", "running costs", "investment" or "financial analysis"; or "carriers", "months" (energy by service), "flows" (by generator), "solar" (PV and a battery against the load), "solar hours" or "comparison" (the scenarios side by side; all of them for "").
 * @param scenario The scenario's name, or "" for the baseline.
 * @param tables The building's tables, with their headers, in any order.
 * @example =ROWS(EBEP.STATEMENT("financial analysis","",{tables})) → 22
 */
export const STATEMENT = define(
  "STATEMENT",
  {
    view: one(
      choice("view", Object.keys(STATEMENTS) as StatementName[], {
        synonyms: { "cash flow": "financial analysis" },
      }),
    ),
    scenario: one(scenarioField),
    tables: studyParameter,
  },
  ({ view, scenario, tables: study }, { trace }) => {
    const version = study.version(study.scenario(scenario, argumentPlace("scenario", 1)), trace);
    return { table: STATEMENTS[view](version, study, trace) };
  },
);

const saved = (label: string, unit: string) => each(orZero(quantity(label, unit, { min: -1e15, max: 1e15 })));
const NO_INCENTIVE = { tariff: 0, price: 0, years: 0, multiplier: 1, threshold: 0 };

/**
 * Simple and discounted payback, NPV, IRR and the cost of a saved kWh and tonne, as rows of key, value and unit.
 * @param investment What is paid at the start.
 * @param yearlySaving Money saved in the first year, without incentives that come to an end.
 * @param [years] The study period. Default 20.
 * @param [discountRate] A year. Default 3 %.
 * @param [priceGrowth] Of the energy's price, and so of the saving, a year. Default 0.
 * @param [energySaved] kWh saved a year. To compare with a scenario, give primary energy.
 * @param [co2Saved] kg of CO2 saved a year.
 * @example =VLOOKUP("simplePayback",EBEP.PAYBACK(598000,276057),2,FALSE) → 2.2
 */
export const PAYBACK = define(
  "PAYBACK",
  {
    investment: each(money("investment")),
    yearlySaving: each(money("yearlySaving")),
    years: each(FINANCE_SETTINGS.years),
    discountRate: each(FINANCE_SETTINGS.discountRate),
    priceGrowth: each(FINANCE_SETTINGS.energyPriceGrowth),
    energySaved: saved("energySaved", "kWh"),
    co2Saved: saved("co2Saved", "kg"),
  },
  ({ investment, yearlySaving, years, discountRate, priceGrowth, energySaved, co2Saved }, { trace }) => {
    if (investment < 0) throw new InputError(message("call.negativeInvestment"), { table: "investment" });
    const nothing: Variant = {
      energyCost: 0,
      exportRevenue: 0,
      renewableElectricity: 0,
      primaryEnergy: 0,
      co2: 0,
      assets: [],
    };
    const assets = [{ name: "Investment", cost: investment, existing: false, maintenance: 0, age: 0 }];
    const finance: Finance = {
      years,
      discountRate,
      energyPriceGrowth: priceGrowth,
      costGrowth: 0,
      countsResidualValue: false,
      feedIn: NO_INCENTIVE,
      certificates: NO_INCENTIVE,
    };
    const before = { ...nothing, energyCost: yearlySaving, primaryEnergy: energySaved, co2: co2Saved };
    const notGiven = [energySaved === 0 && "costPerKwhSaved", co2Saved === 0 && "costPerTonneSaved"];
    const entries = moneyEntries(appraise({ ...nothing, assets }, before, finance, trace)).slice(0, PLAIN_FIGURES);
    return { entries: entries.map(([key, value, unit]) => [key, notGiven.includes(key) ? "" : value, unit]) };
  },
);

/**
 * The cost of a quantity: a fixed part, a unit price up to a limit, and another beyond it.
 * @param quantity Such as m² or kW.
 * @param fixed The part that does not depend on the quantity.
 * @param unitPrice For each unit.
 * @param [upTo] The quantity at which the unit price changes.
 * @param [priceBeyond] For each unit beyond that quantity.
 * @example =EBEP.TIEREDCOST(50,1000,80,20,50) → 4100
 */
export const TIEREDCOST = define(
  "TIEREDCOST",
  {
    quantity: each(quantity("quantity", "", { max: 1e12 })),
    fixed: each(COSTS.columns.fixed),
    unitPrice: each(COSTS.columns.unitPrice),
    upTo: each(COSTS.columns.limit),
    priceBeyond: each(COSTS.columns.unitPriceBeyond),
  },
  ({ quantity, fixed, unitPrice, upTo, priceBeyond }, { trace }) => {
    if ((upTo === undefined) !== (priceBeyond === 0)) throw new InputError(message("call.halfATier"));
    const tier = upTo === undefined ? undefined : { limit: upTo, unitPrice: priceBeyond };
    return tieredCost(quantity, { fixed, unitPrice, tier }, "the quantity", trace);
  },
);
