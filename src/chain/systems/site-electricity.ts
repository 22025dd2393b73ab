/* The lines of the electricity that is made on the site, and of how much of it the building uses. */
import { SETTINGS } from "../../cells/settings";
import {
  CHP_YIELD,
  COINCIDENT_USE,
  MATCHED_USE,
  PROPORTIONAL_SHARE,
  PV_YIELD,
  WIND_YIELD,
} from "../../equations/catalogue/electricity";
import { given } from "../../equations/entries";
import { BATTERY_HOUR } from "../../equations/catalogue/solar";
import { phrase } from "../../messages/message";
import { irradiation } from "../../physics/systems/dispatch";
import { hasHourlyPv, lacksFactor, pvMonths, USUAL_SYSTEM_FACTOR } from "../../physics/systems/pv";
import { isMatchedByHour } from "../../physics/systems/self-consumption";
import { SYSTEMS } from "../../tables/building/systems";
import type { Basis, Line } from "../chain";
import { SUN_BASIS } from "../climate";
import { f, total, type Operand } from "../terms";
import { flowsOf, monthlyEfficiency, typedEfficiency } from "./efficiencies";
import { named, resultLine, sumLine } from "./formulas";
import type { Run } from "./generators";
import type { Working } from "./plant-case";

export interface Export {
  readonly run: Run;
  /** kWh in each month. */
  readonly amount: Line;
}

export const BALANCE = { source: "The site's balance of electricity" };

const PLANE_BASIS: Basis = [...SUN_BASIS, [SYSTEMS, "tilt", "azimuth"], [SETTINGS, "turn"]];

export const electricalEfficiency = ({ working, row }: Run): Operand =>
  row.number(working.groups.site, "electricalEfficiency", CHP_YIELD.efficiency)!;

const HOURLY = 'PV by the hour. With the setting PV method at "monthly", it has formulas';

const isHourly = (working: Working): boolean =>
  working.fact("PV by the hour", !working.own.scheme && hasHourlyPv(working.own.building));

function yieldLine(run: Run): Line {
  const { working, system, row, inputs } = run;
  const group = working.groups.site;
  const options = { about: system.name, core: (_: number, month: number) => flowsOf(run).electricity[month] };
  if (system.type === "CHP") {
    const fuel = total(Object.values(inputs));
    return resultLine(group, CHP_YIELD, "produced", { fuel, efficiency: electricalEfficiency(run) }, options);
  }
  const block = system.type === "PV" ? PV_YIELD : WIND_YIELD;
  const size = row.number(group, "capacity", block.size)!;
  const lacks = working.fact(phrase("a blank Efficiency of {name}", { name: system.name }), lacksFactor(system));
  if (lacks && isHourly(working)) {
    const fromHours = (key: "exposure" | "efficiency", months: "irradiation" | "factor"): Line =>
      group.fromCore(
        ...named(key, PV_YIELD[key], system.name),
        HOURLY,
        (_, month) => pvMonths(system, working.own.building.climate)[months][month],
        { monthly: true },
      );
    const [exposure, efficiency] = [fromHours("exposure", "irradiation"), fromHours("efficiency", "factor")];
    return resultLine(group, block, "produced", { size, exposure, efficiency }, options);
  }
  const quantity = {
    ...PV_YIELD.exposure,
    meaning: phrase("{meaning}, {name}", { meaning: PV_YIELD.exposure.meaning, name: system.name }),
  };
  const sun = () =>
    group.fromCore(
      `irradiation ${system.name}`,
      quantity,
      "Perez sky, from the table Climate",
      (_, month) => irradiation(system, working.own.building)[month],
      { monthly: true, basis: PLANE_BASIS },
    );
  const exposure =
    system.type === "PV" ? working.shared(system.plane!, "sun", sun) : f`24 * ${working.months.daysInMonth}`;
  const efficiency = lacks
    ? group.line(...named("efficiency", PV_YIELD.efficiency, system.name), USUAL_SYSTEM_FACTOR, {
        source: "UNI/TS 11300-4, moderately ventilated modules",
      })
    : (monthlyEfficiency(run, group, "electricity") ?? typedEfficiency(run, group, "electricity", block.efficiency)!);
  return resultLine(group, block, "produced", { size, exposure, efficiency }, options);
}

/** What the arrays give to the building, and what they do not export. */
function solarLines(working: Working, wanted: Line, produced: Line): { supplied: Operand; taken: Line } {
  const group = working.groups.site;
  const solar = () => working.own.core().energy.solar;
  const inMonths = (flow: "direct" | "charge" | "discharge") => (_: number, month: number) =>
    solar()?.[flow][month] ?? 0;
  const share = (key: "direct" | "charge", symbol: string, meaning: string): Line =>
    group.fromCore(
      `${key} share`,
      given(symbol, meaning),
      HOURLY,
      (_, month) => inMonths(key)(0, month) / (solar()?.made[month] || 1),
      { monthly: true },
    );
  const atOnce = { wanted, produced, share: share("direct", "f_use", "Share that is used in the same hour") };
  const direct = resultLine(group, COINCIDENT_USE, "used", atOnce, {
    as: { symbol: "E_dir", meaning: BATTERY_HOUR.direct.meaning },
    ...BALANCE,
    core: inMonths("direct"),
  });
  if (!working.fact("a battery", Boolean(working.own.building.plant.batteries?.length)))
    return { supplied: direct, taken: direct };
  const stored = share("charge", "f_ch", "Share that goes into the battery");
  const charge = group.line("charge", BATTERY_HOUR.charge, f`${stored} * ${produced}`, {
    ...BALANCE,
    core: inMonths("charge"),
  });
  const discharge = group.fromCore("discharge", BATTERY_HOUR.discharge, HOURLY, inMonths("discharge"), {
    monthly: true,
  });
  const taken = group.line("taken", given("E_site", "Kept on the site", "kWh"), f`${direct} + ${charge}`, BALANCE);
  return { supplied: f`${direct} + ${discharge}`, taken };
}

/** In the order of the core's `selfConsumption`. Gives what the grid supplies. */
export function siteElectricity(
  working: Working,
  producers: readonly Run[],
  use: Line,
): { bought: Operand; exports: Export[] } {
  const group = working.groups.site;
  const made = producers.map((run) => ({ run, produced: yieldLine(run) }));
  const exports: Export[] = [];
  const [pooled, arrays]: [typeof made, typeof made] = [[], []];
  const coreOf = (run: Run) => (_: number, month: number) =>
    flowsOf(run).selfConsumed[month]! + (flowsOf(run).keptInBattery?.[month] ?? 0);
  const sell = (run: Run, produced: Line, used: Line): void => {
    const quantity = given("E_exp", phrase("Exported, {name}", { name: run.system.name }), "kWh");
    exports.push({
      run,
      amount: group.line(`exported ${run.system.name}`, quantity, f`${produced} - ${used}`, BALANCE),
    });
  };
  let wanted: Operand = use;
  for (const { run, produced } of made) {
    const share = run.row.number(group, "selfConsumption", COINCIDENT_USE.share);
    if (share === undefined) {
      (isMatchedByHour(run.system) && isHourly(working) ? arrays : pooled).push({ run, produced });
      continue;
    }
    const left: Line = group.line("wanted", COINCIDENT_USE.wanted, wanted, BALANCE);
    const used = resultLine(
      group,
      COINCIDENT_USE,
      "used",
      { wanted: left, produced, share },
      { about: run.system.name, core: coreOf(run) },
    );
    sell(run, produced, used);
    wanted = f`${left} - ${used}`;
  }
  for (const pool of [pooled, arrays].filter(({ length }) => length > 0)) {
    const yields = pool.map(({ produced }) => produced);
    const all = sumLine(group, "produced", MATCHED_USE.produced, yields, BALANCE);
    const left: Line = group.line("wanted", MATCHED_USE.wanted, wanted, BALANCE);
    const byMonths = () => {
      const used = resultLine(group, MATCHED_USE, "used", { wanted: left, produced: all });
      return { supplied: used, taken: used };
    };
    const { supplied, taken: shared } = pool === arrays ? solarLines(working, left, all) : byMonths();
    for (const { run, produced } of pool) {
      const options = { about: run.system.name, as: COINCIDENT_USE.used, core: coreOf(run) };
      const own = () => resultLine(group, PROPORTIONAL_SHARE, "part", { shared, own: produced, all }, options);
      sell(run, produced, produced === all ? shared : own());
    }
    wanted = f`${left} - ${supplied}`;
  }
  return { bought: wanted, exports };
}
