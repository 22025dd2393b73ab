import { choice, optional, text, usually } from "../src/cells/fields";
import { Names } from "../src/cells/table";
import type { Trace } from "../src/equations/trace";
import { isMonthly, YEARS, type MonthlyMethod } from "../src/physics/monthly/methods";
import type { ZoneBalance } from "../src/physics/monthly/monthly-balance";
import type { Model } from "../src/tables/building/building";
import { balanceLines, temperatureRows } from "../src/tables/results/balance";
import { lossEntries, surfaceRows } from "../src/tables/results/losses";
import { define } from "./runtime/define";
import { modelParameter } from "./runtime/model";
import { argumentPlace, one } from "./runtime/parameters";

const monthlyMethod = one(
  optional(
    choice("method", Object.keys(YEARS) as MonthlyMethod[], {
      synonyms: { standard: "monthly", "as used": "intermittent" },
    }),
  ),
);

/** An hourly method in the settings has no monthly balance, so the standard one stands in. */
function balancesBy(method: MonthlyMethod | undefined, model: Model, trace?: Trace): ZoneBalance[] {
  const name = method ?? model.method;
  return YEARS[isMonthly(name) ? name : "monthly"](model.building, trace).balances();
}

function balanceNamed(balances: readonly ZoneBalance[], name: string | undefined): ZoneBalance {
  const place = argumentPlace("zone", 0);
  const names = new Names<ZoneBalance>("zone");
  for (const balance of balances) names.add(balance.zone.name, balance, place);
  return name === undefined ? balances[0]! : names.get(name, place);
}

/**
 * One zone's monthly heat balance: a line a term, a column a month.
 * @param zone The zone's name, or "" for the first.
 * @param mode "heating" or "cooling".
 * @param method "monthly", "intermittent", "archi-energy" or "monthly-52016". "": the one in the settings, or "monthly" if that is hourly.
 * @param tables The building's tables, with their headers, in any order.
 * @example =VLOOKUP("days",EBEP.BALANCE("","heating","",{tables}),14,FALSE) → 166
 */
export const BALANCE = define(
  "BALANCE",
  {
    zone: one(optional(text("zone"))),
    mode: one(usually(choice("mode", ["heating", "cooling"]), "heating")),
    method: monthlyMethod,
    tables: modelParameter,
  },
  ({ zone, mode, method, tables }, { trace }) => ({
    table: balanceLines(tables.building, balanceNamed(balancesBy(method, tables, trace), zone), mode),
  }),
);

/**
 * The mean temperature in each month of each zone, sunspace, attic and other computed space, in °C.
 * @param method "monthly", "intermittent", "archi-energy" or "monthly-52016". "": the one in the settings, or "monthly" if that is hourly.
 * @param tables The building's tables, with their headers, in any order.
 * @example =INDEX(EBEP.TEMPERATURES("",{tables}),2,2) → 7.6
 */
export const TEMPERATURES = define(
  "TEMPERATURES",
  { method: monthlyMethod, tables: modelParameter },
  ({ method, tables }, { trace }) => ({
    table: temperatureRows(tables.building, balancesBy(method, tables, trace), trace),
  }),
);

/**
 * Each surface's net area, U-value, b factor and heat transfer coefficient.
 * @param tables The building's tables, with their headers, in any order.
 * @example =VLOOKUP("Floor",EBEP.SURFACES({tables}),6,FALSE) → 120.3
 */
export const SURFACES = define("SURFACES", { tables: modelParameter }, ({ tables }, { trace }) => ({
  table: surfaceRows(balancesBy("monthly", tables, trace)),
}));

/**
 * Where the heat goes in the heating season, by kind of element, in kWh.
 * @param tables The building's tables, with their headers, in any order.
 * @example =VLOOKUP("bridges",EBEP.LOSSES({tables}),2,FALSE) → 0
 */
export const LOSSES = define("LOSSES", { tables: modelParameter }, ({ tables }, { trace }) => ({
  entries: lossEntries(balancesBy("monthly", tables, trace)),
}));
