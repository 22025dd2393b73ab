import { onceFor } from "../../base/caches";
import { DAYS_IN_MONTH } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Period } from "../../model/calendar";
import { conditionsOf, intakeConductance, type Conditions } from "./conditions";
import { dayShape, sunShare, swingDuring, type DayShape } from "./day-shape";
import type { MonthBalance, ZoneParameters } from "./month-balance";
import { dayAndNight, heldTo, meanTemperature, withExchange, type MonthCalculation } from "./monthly-balance";
import { nightLosses } from "./night-cooling";
import { closureIn, occupiedShare, unoccupiedPeriod } from "./schedule";
import { thermostat, usedIn, useOf } from "./use";
import { OTHER_MODE, SIGN } from "./utilisation";
import type { Envelope } from "./zone-envelope";
import type { ZoneMonth } from "./zone-month";

/** The part of a month that lies in the season, in the three periods of Cecconi, 2.1.2. */
export interface UsedMonth {
  readonly zoneParameters: ZoneParameters;
  readonly openDays: number;
  readonly closedDays: number;
  /** Into how many stretches the closed days fall. */
  readonly breaks: number;
  /** Occupied, on each open day. */
  readonly hours: number;
  /** °C, infinite where the plant is off in the breaks. */
  readonly setback: number;
  /** The set point of the other mode, which bounds what a break can store. Infinite where that plant is off. */
  readonly opposite: number;
  readonly occupied: Conditions;
  /** The other hours of an open day, whatever the time. */
  readonly night: Conditions;
  /** The same with night cooling, where there is any. Only `archi-energy` follows the night so. */
  readonly flushed?: Conditions;
  readonly closed: Conditions;
  /** For that method too: what night cooling takes out in occupied hours, kWh. */
  readonly nightLosses: number;
  /** The standard balance, with the mean air and gains of all the hours, and with night cooling. */
  readonly continuous: MonthBalance;
}

interface DailyMeans extends Conditions {
  /** The part of the zone's W/K that leads to rooms at a fixed temperature, which the day's swing does not reach. */
  readonly sheltered: number;
}

const towardFixed = onceFor(({ surfaces }: Envelope) =>
  sumOf(surfaces, ({ surface, coefficient }) => (surface.boundary.kind === "fixed" ? coefficient : 0)),
);

/** Conditions that hold as daily means, as they are during some hours. */
function during(period: Period, daily: DailyMeans, shape: DayShape): Conditions {
  const sun = period.hours > 0 ? (sunShare(period, shape) * 24) / period.hours : 0;
  const swing = swingDuring(period, shape);
  return {
    ...daily,
    outdoor: daily.outdoor + swing,
    adjacent: daily.adjacent + daily.sheltered * swing,
    solarGlazed: daily.solarGlazed * sun,
    solarOpaque: daily.solarOpaque * sun,
    spaceGains: daily.spaceGains * sun,
  };
}

function usedMonth(zoneMonth: ZoneMonth, exchange: number, trace?: Trace): UsedMonth {
  const { zone, zoneParameters, month, days, isOpposed, climate, envelope, neighbourhood } = zoneMonth;
  const { mode } = zoneParameters;
  const { schedule, airChanges, internalGains, nightCooling } = useOf(zone);
  const closure = closureIn(schedule, month);
  const inSeason = days / DAYS_IN_MONTH[month]!;
  const at = (levels: Partial<typeof zone>, section?: Trace): DailyMeans => {
    const own = { ...zone, ...levels };
    const conditions = conditionsOf(own, mode, envelope.months[month]!, neighbourhood, month, section);
    const sheltered = towardFixed(envelope) + (own.intake?.from.kind === "fixed" ? intakeConductance(own, mode) : 0);
    return { ...withExchange(conditions, exchange), sheltered };
  };
  const shape = dayShape(climate, month);
  const unoccupied = { airChanges: airChanges.unoccupied, internalGains: internalGains.unoccupied };
  const closed = at(unoccupied);
  const occupiedDaily = at({ airChanges: airChanges.occupied, internalGains: internalGains.occupied }, trace);
  const occupied = during(schedule, occupiedDaily, shape);
  trace?.step({
    symbol: "θ_e",
    meaning: "Outdoor temperature during the occupied hours",
    equation: "θ_m + Δθ / 2 * 12 / (π * h) * (sin(15 * (t_0 + h - 15)) - sin(15 * (t_0 - 15)))",
    inputs: { θ_m: closed.outdoor, Δθ: shape.range, h: schedule.hours, t_0: schedule.start },
    value: occupied.outdoor,
    unit: "°C",
    source: "Cecconi, 2.1.2, with a cosine that peaks at 15 h",
  });
  trace?.step({
    symbol: "f_sol",
    meaning: "Share of a day's sun that falls into the occupied hours",
    rule: phrase("Half a sine over the {dayLength} hours from sunrise to sunset", {
      dayLength: shape.dayLength.toFixed(1),
    }),
    value: sunShare(schedule, shape),
    unit: "",
    source: "Assumed shape of the day",
  });
  const other = OTHER_MODE[mode];
  const fromOutside = { intake: undefined, treatedAir: undefined };
  const isFlushed = mode === "cooling" && nightCooling > airChanges.unoccupied;
  const rest = unoccupiedPeriod(schedule);
  const mean = at(usedIn(zone, month));
  return {
    zoneParameters,
    openDays: days - inSeason * closure.days,
    closedDays: inSeason * closure.days,
    breaks: inSeason * closure.breaks,
    hours: schedule.hours,
    setback: thermostat(zone, mode, false),
    opposite: isOpposed ? zone.setpoint[other] : SIGN[mode] * Infinity,
    occupied,
    night: during(rest, closed, shape),
    flushed: isFlushed
      ? during(rest, at({ ...unoccupied, airChanges: nightCooling, ...fromOutside }), shape)
      : undefined,
    closed,
    nightLosses: nightLosses(zoneMonth, occupiedDaily, "occupied"),
    continuous: dayAndNight(zoneMonth, mean, trace?.section("At the set point day and night")),
  };
}

/** A month's mean temperature, as the plant for the other mode leaves it in the occupied hours and in the others. */
export function heldAsUsed({ zone, zoneParameters, month, isOpposed }: ZoneMonth, indoor: number): number {
  if (!isOpposed) return indoor;
  const other = OTHER_MODE[zoneParameters.mode];
  const share = occupiedShare(useOf(zone).schedule, month);
  const held = (isOccupied: boolean): number => heldTo(other, thermostat(zone, other, isOccupied), indoor);
  return share * held(true) + (1 - share) * held(false);
}

/** Runs each zone by its use, with one of the two methods that follow its breaks. */
export function asUsed(method: (month: UsedMonth, trace?: Trace) => MonthBalance): MonthCalculation {
  return (zoneMonth, exchange, trace) => {
    const used = usedMonth(zoneMonth, exchange, trace);
    const balance = method(used, trace);
    const { continuous } = used;
    return { balance, continuous, indoor: heldAsUsed(zoneMonth, meanTemperature(zoneMonth, continuous, balance.need)) };
  };
}
