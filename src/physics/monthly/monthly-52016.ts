/* The monthly method of ISO 52016-1:2017, 6.6, for a zone as it is used. */
import { onceFor } from "../../base/caches";
import { DAYS_IN_MONTH } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import * as equations from "../../equations/generated/monthly-52016";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Schedule, Season } from "../../model/calendar";
import type { Zone } from "../../model/zone";
import { coefficientOf, conditionsOf, type Conditions } from "./conditions";
import { aroundTheClock, balanceOver } from "./month-balance";
import {
  balancedYear,
  meanTemperature,
  withExchange,
  type BalancedYear,
  type MonthCalculation,
  type Site,
  type ZoneBalance,
} from "./monthly-balance";
import { energyNeed } from "./need";
import { nightLosses, openShare } from "./night-cooling";
import { closureIn } from "./schedule";
import { usedIn } from "./use";
import { heldAsUsed } from "./used-month";
import { timeConstant } from "./utilisation";
import type { ZoneMonth } from "./zone-month";

/** The kinds of break that a schedule has, with the length of one in h and their share of each month. */
export function breaksOf(schedule: Schedule) {
  const closed = (month: number): number => closureIn(schedule, month).days / DAYS_IN_MONTH[month]!;
  const nights = (month: number) => {
    const hours = 24 - schedule.hours;
    return { hours, share: ((1 - closed(month)) * hours) / 24 };
  };
  const closedDays = (month: number) => {
    const { days, breaks } = closureIn(schedule, month);
    return { hours: days > 0 ? (24 * days) / breaks : 24, share: closed(month) };
  };
  return [
    ...(schedule.hours < 24 ? [{ name: "nights", in: nights }] : []),
    ...(schedule.daysAWeek < 7 || schedule.closures ? [{ name: "closed days", in: closedDays }] : []),
  ];
}

/** Whether the cooling is off or set back while nobody is there. */
export function restsFromCooling({ use, setpoint }: Zone): boolean {
  return use !== undefined && (use.setback.cooling ?? Infinity) > setpoint.cooling;
}

/** The set point, lowered by the set-backs to the mean that the heating keeps up, °C. */
function calculationTemperature({ zone, month }: ZoneMonth, conditions: Conditions, trace?: Trace): number {
  const [{ outdoor }, setpoint, breaks] = [conditions, zone.setpoint.heating, zone.use && breaksOf(zone.use.schedule)];
  if (!breaks?.length) return setpoint;
  const section = trace?.section("Set-back");
  const coefficient = coefficientOf(conditions);
  const { floating, low } = equations.setbackLevels(
    {
      ...{ outdoor, setpoint, coefficient, setback: zone.use!.setback.heating ?? outdoor },
      adjacentFlow: conditions.adjacent,
      internalFlow: conditions.internalGains,
      glazedFlow: conditions.solarGlazed,
      netFlow: conditions.solarOpaque,
      spaceFlow: conditions.spaceGains,
    },
    section,
  );
  const levels = { floating, low, timeConstant: timeConstant(zone.capacity, coefficient, section) };
  const drop = sumOf(
    breaks,
    (kind) =>
      equations.breakLevel(
        { ...levels, ...kind.in(month) },
        section?.section(phrase("In the {name}", { name: kind.name })),
      ).drop,
  );
  return equations.calculationTemperature({ outdoor, setpoint, drop }, section);
}

const monthOf52016: MonthCalculation = (zoneMonth, exchange, trace) => {
  const { zone, zoneParameters, month, days, envelope, neighbourhood } = zoneMonth;
  const { mode } = zoneParameters;
  const own = conditionsOf(usedIn(zone, month), mode, envelope.months[month]!, neighbourhood, month, trace);
  const solarOpaque = equations.skyOffGains({ opaqueFlow: own.solarOpaque, skyFlow: own.skyLoss }, trace);
  const conditions = withExchange({ ...own, skyLoss: 0, solarOpaque }, exchange);
  const setpoint = mode === "heating" ? calculationTemperature(zoneMonth, conditions, trace) : zoneParameters.setpoint;
  const reduction =
    mode === "cooling" && restsFromCooling(zone)
      ? equations.weekendReduction({ openShare: openShare(zoneMonth) }, trace)
      : 1;
  const period = aroundTheClock(days, nightLosses(zoneMonth, conditions, "all", trace));
  const limited = mode === "heating" ? equations.limitedHeating : equations.limitedCooling;
  const balance = balanceOver({ ...zoneParameters, setpoint }, conditions, period, trace, (_, losses, gains, used) =>
    limited({ losses, gains, utilisation: used, reduction }, trace),
  );
  // The limits make the need jump, and coupled zones would not settle if their temperatures did so too.
  const unlimited = energyNeed(mode, balance.losses, balance.gains, balance.utilisation);
  const indoor = heldAsUsed(zoneMonth, meanTemperature(zoneMonth, balance, reduction * unlimited));
  return { balance: { ...balance, reduction: balance.need - unlimited }, continuous: balance, indoor };
};

/** The method has limits of its own, in place of the seasons that have no dates. */
const inWholeMonths = onceFor((rules: Site["rules"]): Site["rules"] => {
  const whole = ({ first, last }: Season): Season => ({ first, last });
  return { ...rules, season: { heating: whole(rules.season.heating), cooling: whole(rules.season.cooling) } };
});

export function year52016({ zones, climate, rules }: Site, trace?: Trace): BalancedYear {
  return balancedYear({ zones, climate, rules: inWholeMonths(rules) }, monthOf52016, trace);
}

export const balances52016 = (site: Site, trace?: Trace): ZoneBalance[] => year52016(site, trace).balances();
