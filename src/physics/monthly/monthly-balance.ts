import { lastFor, once } from "../../base/caches";
import { DAYS_IN_MONTH, daysInSeason, MONTH_NAMES, monthly } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Climate } from "../../model/climate";
import type { BalanceRules } from "../../model/rules";
import type { Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import { coefficientOf, conditionsOf, freeTemperature, type Conditions } from "./conditions";
import { couplingOf, type Settled } from "./coupling";
import { aroundTheClock, balanceOver, type MonthBalance } from "./month-balance";
import { airedTemperature, nightLosses } from "./night-cooling";
import { daysOfNeed, seasonMargin } from "./seasons";
import { standardIn, withoutSetback } from "./use";
import { MODE_LETTER, OTHER_MODE, SIGN } from "./utilisation";
import {
  hasSummerState,
  neighbourhoodOf,
  surfaceFlows,
  zoneEnvelope,
  type Envelope,
  type Neighbourhood,
} from "./zone-envelope";
import type { ZoneMonth } from "./zone-month";

export type { BalanceRules, MonthBalance };

interface SeasonBalance {
  /** In January, W/K. */
  readonly ventilationCoefficient: number;
  /** In January, h. */
  readonly timeConstant: number;
  readonly inertia: number;
  /** Those that lie in the season. */
  readonly seasonDays: Monthly;
  readonly months: Monthly<MonthBalance>;
  /** The zone's mean temperature, overheating and undercooling included, °C. */
  readonly indoor: Monthly;
  /** The same over the whole of a month, with its days outside the season. */
  wholeMonth(month: number): number;
}

export interface ZoneBalance extends Readonly<Record<Mode, SeasonBalance>> {
  readonly zone: Zone;
  /** As it is for heating. */
  readonly envelope: Envelope;
}

export interface Site {
  readonly zones: readonly Zone[];
  readonly climate: Climate;
  readonly rules: BalanceRules;
}

interface MonthResult {
  readonly balance: MonthBalance;
  /** The same month at the set point day and night, which says whether it lies in the season. */
  readonly continuous: MonthBalance;
  /** Mean, °C. */
  readonly indoor: number;
}

/** A way to run a zone through a month. `exchange` is the heat that it passes to other zones, W. */
export type MonthCalculation = (month: ZoneMonth, exchange: number, trace?: Trace) => MonthResult;

export function withExchange(conditions: Conditions, exchange: number): Conditions {
  return exchange === 0 ? conditions : { ...conditions, adjacent: conditions.adjacent + exchange };
}

/** The mean temperature that the plant's energy, the gains and night cooling keep up together, °C. */
export function meanTemperature(zoneMonth: ZoneMonth, continuous: MonthBalance, energy: number): number {
  const { conditions, days, carriedLosses, utilisation } = continuous;
  if (days <= 0) return airedTemperature(zoneMonth, conditions);
  const added = SIGN[zoneMonth.zoneParameters.mode] * energy - utilisation * carriedLosses;
  return freeTemperature(conditions) + added / (0.024 * days * coefficientOf(conditions));
}

/** A month's balance at the set point day and night. */
export function dayAndNight(zoneMonth: ZoneMonth, conditions: Conditions, trace?: Trace): MonthBalance {
  const carriedLosses = nightLosses(zoneMonth, conditions, "all", trace);
  return balanceOver(zoneMonth.zoneParameters, conditions, aroundTheClock(zoneMonth.days, carriedLosses), trace);
}

/** A temperature, as the plant for `mode` leaves it. */
export function heldTo(mode: Mode, setpoint: number, temperature: number): number {
  return mode === "heating" ? Math.max(setpoint, temperature) : Math.min(setpoint, temperature);
}

/** The monthly method of ISO 13790:2008: conditioned day and night, under the zone's standard conditions. */
export const continuously: MonthCalculation = (zoneMonth, exchange, trace) => {
  const { zone, zoneParameters, month, isOpposed, envelope, neighbourhood } = zoneMonth;
  const conditions = withExchange(
    conditionsOf(standardIn(zone, month), zoneParameters.mode, envelope.months[month]!, neighbourhood, month, trace),
    exchange,
  );
  const balance = dayAndNight(zoneMonth, conditions, trace);
  const indoor = meanTemperature(zoneMonth, balance, balance.need);
  const other = OTHER_MODE[zoneParameters.mode];
  return { balance, continuous: balance, indoor: isOpposed ? heldTo(other, zone.setpoint[other], indoor) : indoor };
};

/** One zone on its own: its partitions to other zones pass no heat. For a whole building use `zoneBalances`. */
export function monthlyBalance(zone: Zone, climate: Climate, rules: BalanceRules, trace?: Trace): ZoneBalance {
  return zoneBalances({ zones: [zone], climate, rules }, continuously, trace)[0]!;
}

/** The zones through a year, of which only what is asked for is worked out. */
export interface BalancedYear {
  /** Every zone's balance, with the heat that they exchange. */
  balances(): ZoneBalance[];
  /** Each zone's need, kWh in each month. It takes neither the other mode nor the months outside the season. */
  needs(mode: Mode): readonly Monthly[];
}

/** The calls of a workbook start from the same balances, and so does a variant that changes only the plant. */
const knownYears = lastFor(
  6,
  (zones: Site["zones"], climate: Climate, rules: BalanceRules, operate: MonthCalculation) =>
    yearOf({ zones, climate, rules }, operate),
);

export function balancedYear(site: Site, operate: MonthCalculation, trace?: Trace): BalancedYear {
  return trace ? yearOf(site, operate, trace) : knownYears(site.zones, site.climate, site.rules, operate);
}

export function zoneBalances(site: Site, operate: MonthCalculation = continuously, trace?: Trace): ZoneBalance[] {
  return balancedYear(site, operate, trace).balances();
}

/** The zones' months for one mode, ready to be run. */
interface Season {
  readonly zoneMonths: readonly Monthly<ZoneMonth>[];
  readonly couplings: Monthly<() => Settled> | undefined;
  readonly traces: readonly (Trace | undefined)[];
}

function yearOf({ zones, climate, rules }: Site, operate: MonthCalculation, trace?: Trace): BalancedYear {
  const inWinter = neighbourhoodOf(zones, climate, rules, trace);
  const sections = zones.map((zone) => trace?.section(phrase("Zone {name}", { name: zone.name })));
  const enclose = (neighbourhood: Neighbourhood, title: string) => {
    const envelopes = zones.map((zone, index) =>
      zoneEnvelope(zone, climate, rules, sections[index]?.section(title), neighbourhood),
    );
    return { neighbourhood, envelopes, settle: couplingOf(neighbourhood, envelopes) };
  };
  const winter = enclose(inWinter, "Envelope");
  const summer = once(() =>
    zones.some(hasSummerState)
      ? enclose(neighbourhoodOf(zones, climate, rules, trace?.section("For cooling"), "summer"), "Envelope for cooling")
      : winter,
  );

  const seasonOf = (mode: Mode): Season => {
    const { neighbourhood, envelopes, settle } = mode === "heating" ? winter : summer();
    const other = OTHER_MODE[mode];
    const [ownDays, otherDays] = [daysInSeason(rules.season[mode]), daysInSeason(rules.season[other])];
    let zoneMonths = zones.map((zone, index) => {
      const envelope = envelopes[index]!;
      const { capacity, setpoint, off } = zone;
      const zoneParameters = {
        mode,
        setpoint: setpoint[mode],
        capacity,
        parameters: rules.parameters,
        glazedShare: envelope.glazedShare,
      };
      return monthly((month): ZoneMonth => {
        const days = off?.[mode] ? 0 : ownDays[month]!;
        const isOpposed = !off?.[other] && 2 * otherDays[month]! >= DAYS_IN_MONTH[month]!;
        return { zone, zoneParameters, month, days, isOpposed, climate, envelope, neighbourhood };
      });
    });
    const couple = (all: readonly Monthly<ZoneMonth>[]) =>
      settle &&
      monthly((month) =>
        once(() => settle(mode, month, (zone, exchange) => operate(all[zone]![month]!, exchange).indoor)),
      );
    const traces = sections.map((section) => section?.section(mode === "heating" ? "Heating" : "Cooling"));
    if (rules.season[mode].byNeed) {
      const allYear = couple(zoneMonths);
      zoneMonths = zoneMonths.map((months, index) =>
        withinNeed(months, (one) => operate(one, allYear?.[one.month]!().exchange[index] ?? 0), traces[index]),
      );
    }
    return { zoneMonths, couplings: couple(zoneMonths), traces };
  };
  const seasons: Partial<Record<Mode, Season>> = {};
  const season = (mode: Mode): Season => (seasons[mode] ??= seasonOf(mode));
  const needs: Partial<Record<Mode, Monthly[]>> = {};
  const balances = once(() => {
    summer();
    const heating = seasonBalances("heating", season("heating"), operate);
    const cooling = seasonBalances("cooling", season("cooling"), operate);
    return zones.map((zone, index) => ({
      zone,
      envelope: winter.envelopes[index]!,
      heating: heating[index]!,
      cooling: cooling[index]!,
    }));
  });
  return { balances: () => [...balances()], needs: (mode) => (needs[mode] ??= seasonNeeds(season(mode), operate)) };
}

function seasonNeeds({ zoneMonths, couplings }: Season, operate: MonthCalculation): Monthly[] {
  return zoneMonths.map((months, index) =>
    monthly((month) => {
      const zoneMonth = months[month]!;
      return zoneMonth.days > 0 ? operate(zoneMonth, couplings?.[month]!().exchange[index] ?? 0).balance.need : 0;
    }),
  );
}

function seasonBalances(mode: Mode, { zoneMonths, couplings, traces }: Season, operate: MonthCalculation) {
  return zoneMonths.map((months, index): SeasonBalance => {
    const season = traces[index];
    const results = months.map((zoneMonth, month) => {
      const section = zoneMonth.days > 0 ? season?.section(MONTH_NAMES[month]!) : undefined;
      const coupling = couplings?.[month]!();
      if (section) surfaceFlows(zoneMonth.envelope, month, section);
      if (section && coupling) traceExchange(section, coupling, index);
      return operate(zoneMonth, coupling ? coupling.exchange[index]! : 0, section);
    });
    const wholeMonth = (month: number): number => {
      const [{ indoor }, share] = [results[month]!, months[month]!.days / DAYS_IN_MONTH[month]!];
      if (share === 0 || share === 1) return indoor;
      const outside = operate({ ...months[month]!, days: 0 }, couplings?.[month]!().exchange[index] ?? 0);
      return share * indoor + (1 - share) * outside.indoor;
    };
    return Object.assign(toSeason(mode, results, season), { wholeMonth });
  });
}

/** Whole months, cut to the days on which the zone needs the plant. */
function withinNeed(
  months: Monthly<ZoneMonth>,
  run: (month: ZoneMonth) => MonthResult,
  trace?: Trace,
): Monthly<ZoneMonth> {
  const { zone, zoneParameters } = months[0]!;
  if (zone.off?.[zoneParameters.mode]) return months;
  // The season does not depend on the set-back, which takes time to follow.
  const held = withoutSetback(zone);
  const season = trace?.section("Days of the season, which has no dates");
  const sections = season && MONTH_NAMES.map((name) => season.section(name));
  const margins = months.map((one) => {
    const { losses, gains, inertia } = run({ ...one, zone: held }).continuous;
    return seasonMargin(zoneParameters.mode, losses / one.days, gains / one.days, inertia, sections?.[one.month]);
  });
  return months.map((one) => ({ ...one, days: daysOfNeed(margins, one.month, sections?.[one.month]) }));
}

function toSeason(mode: Mode, results: readonly MonthResult[], trace?: Trace): Omit<SeasonBalance, "wholeMonth"> {
  const months = results.map(({ balance }) => balance);
  trace?.step({
    symbol: `Q_${MODE_LETTER[mode]},nd`,
    meaning: phrase("Need for {mode} in the season", { mode }),
    equation: "sum(Q_m)",
    inputs: { Q_m: months.filter(({ days, need }) => days > 0 || need > 0).map((month) => month.need) },
    value: sumOf(months, (month) => month.need),
    unit: "kWh",
    source: "ISO 13790:2008, 14.1",
  });
  const { conditions, timeConstant, inertia } = months[0]!;
  return {
    ventilationCoefficient: conditions.ventilation,
    timeConstant,
    inertia,
    seasonDays: results.map(({ continuous }) => continuous.days),
    months,
    indoor: results.map(({ indoor }) => indoor),
  };
}

function traceExchange(trace: Trace, { links, temperatures, exchange }: Settled, zone: number): void {
  const own = links[zone]!.filter(({ conductance }) => conductance !== 0);
  const bySpace = own.some(({ other }) => other >= exchange.length);
  trace.step({
    symbol: "Φ_zy",
    meaning:
      "Heat passed to the other zones, at the mean temperatures at which all their balances hold" +
      (bySpace ? ". The zones around a space count as one, weighted by their partitions" : ""),
    equation: "sum(H_zy * (θ_z - θ_y))",
    inputs: {
      H_zy: own.map(({ conductance }) => conductance),
      θ_z: temperatures[zone]!,
      θ_y: own.map(({ other }) => temperatures[other]!),
    },
    value: exchange[zone]!,
    unit: "W",
    source: "After ISO 13790:2008, annex B, in Sofic, 4.3",
  });
}
