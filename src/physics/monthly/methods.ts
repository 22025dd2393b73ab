import { DAYS_IN_MONTH, monthly } from "../../base/calendar";
import type { Warning } from "../../base/errors";
import { significant, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, type Message } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import { archiEnergyMonth } from "./archi-energy";
import { USUAL_DAILY_RANGE } from "./day-shape";
import { intermittentMonth } from "./intermittent";
import { year52016 } from "./monthly-52016";
import {
  balancedYear,
  continuously,
  zoneBalances,
  type MonthCalculation,
  type Site,
  type ZoneBalance,
} from "./monthly-balance";
import { needsOf, type Needs } from "./needs";
import { openDays } from "./schedule";
import { withoutSetback } from "./use";
import { asUsed } from "./used-month";

const by = (operate: MonthCalculation) => (site: Site, trace?: Trace) => balancedYear(site, operate, trace);

/** The zones' year by each monthly method. */
export const YEARS = {
  monthly: by(continuously),
  intermittent: by(asUsed(intermittentMonth)),
  "archi-energy": by(asUsed(archiEnergyMonth)),
  "monthly-52016": year52016,
};

export type MonthlyMethod = keyof typeof YEARS;

export const isMonthly = (method: string): method is MonthlyMethod => Object.hasOwn(YEARS, method);

/** The same air and gains as the use has, with no set-back. */
const heldThroughout = asUsed(({ continuous }) => continuous);

/** The moisture given off in the occupied hours of the cooling season, kWh of latent heat. No need includes it. */
export function latentGains({ zone: { use }, cooling }: ZoneBalance): Monthly {
  if (!use) return monthly(() => 0);
  const [open, season] = [openDays(use.schedule), cooling.seasonDays];
  return monthly(
    (month) => (use.latentGains * use.schedule.hours * open[month]! * season[month]!) / (1000 * DAYS_IN_MONTH[month]!),
  );
}

function needsBy(method: MonthlyMethod, doubts?: (building: Building, balances: readonly ZoneBalance[]) => Warning[]) {
  return (building: Building, trace?: Trace): Needs => {
    const balances = YEARS[method](building, trace).balances();
    return needsOf(balances, doubts?.(building, balances));
  };
}

function useDoubts({ zones, climate }: Building): Warning[] {
  if (!zones.some(({ use }) => use)) {
    return [{ problem: message("balance.noUse") }];
  }
  const problem = message("balance.noDailyRange", { usualDailyRange: USUAL_DAILY_RANGE });
  return climate.dailyRange ? [] : [{ problem }];
}

function archiEnergyDoubts(building: Building, balances: readonly ZoneBalance[]): Warning[] {
  const warnings = useDoubts(building);
  const continuous = zoneBalances(building, heldThroughout);
  const heating = (balance: ZoneBalance): number => sumOf(balance.heating.months, ({ need }) => need);
  balances.forEach((balance, index) => {
    const { name, use } = balance.zone;
    const warn = (problem: Message): number => warnings.push({ problem });
    const [own, held] = [heating(balance), heating(continuous[index]!)];
    if (own > held * (1 + 1e-9)) {
      warn(message("archiEnergy.aboveContinuous", { name, own: significant(own, 4), held: significant(held, 4) }));
    }
    if (!use) return;
    if (use.setback.cooling !== undefined) warn(message("archiEnergy.coolingSetback", { name }));
    const { start, hours } = use.schedule;
    if ((12 - start + 24) % 24 > hours) warn(message("archiEnergy.emptyAtNoon", { name }));
  });
  return warnings;
}

export const MONTHLY_METHODS = {
  monthly: needsBy("monthly"),
  intermittent: needsBy("intermittent", useDoubts),
  "archi-energy": needsBy("archi-energy", archiEnergyDoubts),
  "monthly-52016": needsBy("monthly-52016"),
};

/** The needs as used, but at the set points day and night. */
export function needsWithoutSetback(building: Building, trace?: Trace): Needs {
  return MONTHLY_METHODS.intermittent({ ...building, zones: building.zones.map(withoutSetback) }, trace);
}
