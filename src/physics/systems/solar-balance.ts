/* PV and a battery against the building's load, hour by hour. */
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MONTH_NAMES } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import { batteryHour } from "../../equations/generated/solar";
import type { Trace } from "../../equations/trace";
import { t } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Battery } from "../../model/plant";
import { constant } from "../hourly/series";
import { spreadOverHours, type Shaped } from "./electric-load";
import { zeros } from "./months";

export const USUAL_ROUND_TRIP = 0.9;

/** A blank Capacity fills the battery in so many hours. It is an assumption. */
export const USUAL_CHARGING_HOURS = 2;

/** kWh. What is made and neither used at once nor charged is exported, and the rest of the load is bought. */
export type SolarFlows<T> = Readonly<Record<"made" | "load" | "direct" | "charge" | "discharge", T>>;

/** With what the battery holds at the end of each hour. */
export type SolarHours = SolarFlows<Float64Array> & { readonly stored: Float64Array };

export interface SolarBalance extends SolarFlows<Monthly> {
  /** Runs the year again, since a sweep has no use for the hours. */
  hours(): SolarHours;
}

/** Several batteries work as one. */
function pooled(batteries: readonly Battery[]) {
  const storage = sumOf(batteries, (one) => one.storage);
  const roundTrip = storage > 0 ? sumOf(batteries, (one) => one.storage * one.roundTrip) / storage : 1;
  return { storage, power: sumOf(batteries, (one) => one.power), efficiency: Math.sqrt(roundTrip) };
}

/** The battery starts the year empty. */
function run(made: Float64Array, load: Float64Array, batteries: readonly Battery[], kept?: SolarHours) {
  const { storage, power, efficiency } = pooled(batteries);
  const months = { direct: zeros(), charge: zeros(), discharge: zeros() };
  let before = 0;
  for (let month = 0; month < 12; month++) {
    const first = 24 * DAYS_BEFORE_MONTH[month]!;
    let [direct, charge, discharge] = [0, 0, 0];
    for (let hour = first; hour < first + 24 * DAYS_IN_MONTH[month]!; hour++) {
      if (made[hour] === 0 && before === 0) continue;
      const flows = batteryHour({ made: made[hour]!, load: load[hour]!, before, storage, power, efficiency });
      before = flows.stored;
      direct += flows.direct;
      charge += flows.charge;
      discharge += flows.discharge;
      if (!kept) continue;
      kept.direct[hour] = flows.direct;
      kept.charge[hour] = flows.charge;
      kept.discharge[hour] = flows.discharge;
      kept.stored[hour] = flows.stored;
    }
    [months.direct[month], months.charge[month], months.discharge[month]] = [direct, charge, discharge];
  }
  return months;
}

const SCRATCH = { made: constant(), load: constant() };

const inMonths = (parts: readonly Shaped[]): Monthly =>
  DAYS_IN_MONTH.map((_, month) => sumOf(parts, ([months]) => months[month]!));

export function solarBalance(
  arrays: readonly Shaped[],
  uses: readonly Shaped[],
  batteries: readonly Battery[],
  trace?: Trace,
): SolarBalance {
  const balance: SolarBalance = {
    made: inMonths(arrays),
    load: inMonths(uses),
    ...run(spreadOverHours(arrays, SCRATCH.made), spreadOverHours(uses, SCRATCH.load), batteries),
    hours() {
      const [made, load] = [spreadOverHours(arrays, constant()), spreadOverHours(uses, constant())];
      const kept = { made, load, direct: constant(), charge: constant(), discharge: constant(), stored: constant() };
      run(made, load, batteries, kept);
      return kept;
    },
  };
  if (trace) traceBalance(balance, batteries, trace);
  return balance;
}

/** 21 April, counted from 0. */
const SHOWN_DAY = 110;

function traceBalance(balance: SolarBalance, batteries: readonly Battery[], trace: Trace): void {
  const { made, load, stored } = balance.hours();
  for (const time of [10, 20]) {
    const hour = 24 * SHOWN_DAY + time;
    const given = { made: made[hour]!, load: load[hour]!, before: stored[hour - 1]!, ...pooled(batteries) };
    batteryHour(given, trace.section(t("The hour from {time}:00 on 21 April", { time })));
  }
  const source = "PV against the building's load, hour by hour";
  MONTH_NAMES.forEach((name, month) => {
    const section = trace.section(t(name));
    const added = (symbol: string, meaning: string, months: Monthly): void =>
      section.step({ symbol, meaning, rule: "Added up over the hours", value: months[month]!, unit: "kWh", source });
    added("E_dir", "Used at once", balance.direct);
    if (batteries.length === 0) return;
    added("E_ch", "Into the battery", balance.charge);
    added("E_dis", "From the battery", balance.discharge);
  });
}
