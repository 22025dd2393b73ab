import { recent } from "../../base/caches";
import { DAYS_BEFORE_MONTH, SHORT_MONTH_NAMES } from "../../base/calendar";
import { sum } from "../../base/numbers";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import { HOURS_IN_YEAR, hoursOfMonth, monthlyEnergy } from "../climate/weather";

/** A year's series times a factor, or a constant. */
export type Term = readonly [series: Float64Array, factor: number] | number;

export function constant(value = 0): Float64Array {
  const series = new Float64Array(HOURS_IN_YEAR);
  return value === 0 ? series : series.fill(value);
}

/** Gives a series to work in. The same name gives the same series, with whatever was left in it. */
export type Scratch = (name: string) => Float64Array;

export function newScratch(): Scratch {
  const known = recent<Float64Array>(Infinity);
  return (name) => known(name, constant);
}

export function byMonth(values: Monthly): Float64Array {
  const series = constant();
  values.forEach((value, month) => hoursOfMonth(series, month).fill(value));
  return series;
}

/** The second series in the hours in which `summer` is 1, and else the first. */
export function byState(summer: Uint8Array, inWinter: Float64Array, inSummer: Float64Array): Float64Array {
  const series = constant();
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) series[hour] = summer[hour] ? inSummer[hour]! : inWinter[hour]!;
  return series;
}

/**
 * Terms of one series are merged first, so a hundred walls that face south cost one pass. The sum is a new series, or
 * is written over `into`, which must not be among the terms.
 */
export function weightedSum(terms: Iterable<Term>, into?: Float64Array): Float64Array {
  const factors = new Map<Float64Array, number>();
  let level = 0;
  for (const term of terms) {
    if (typeof term === "number") level += term;
    else if (term[1] !== 0) factors.set(term[0], (factors.get(term[0]) ?? 0) + term[1]);
  }
  const total = into ?? constant();
  // Three series at a time, since the passes over the total cost most. The first one also sets the level.
  const [series, by] = [[...factors.keys()], [...factors.values()]];
  if (series.length === 0) return into || level !== 0 ? total.fill(level) : total;
  for (let first = 0; first < series.length; first += 3) {
    const [base, added] = first === 0 ? [ZEROS, level] : [total, 0];
    const [a, b = ZEROS, c = ZEROS] = series.slice(first, first + 3);
    addThree(total, base, a!, b, c, Float64Array.of(added, by[first]!, by[first + 1] ?? 0, by[first + 2] ?? 0));
  }
  return total;
}

/** Shared, so never written to. */
export const ZEROS = constant();

/** The level and the three factors come in an array of doubles, so that the loop has none of them to unbox. */
function addThree(
  total: Float64Array,
  base: Float64Array,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  by: Float64Array,
): void {
  const level = by[0]!;
  const byA = by[1]!;
  const byB = by[2]!;
  const byC = by[3]!;
  for (let hour = 0; hour < total.length; hour++)
    total[hour] = base[hour]! + level + byA * a[hour]! + byB * b[hour]! + byC * c[hour]!;
}

export function addScaled(total: Float64Array, series: Float64Array, factor: number): void {
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) total[hour]! += factor * series[hour]!;
}

export function scaled(terms: readonly Term[], by: number): Term[] {
  return terms.map((term) => (typeof term === "number" ? term * by : [term[0], term[1] * by]));
}

/** The part of a series above zero, after `sign` is applied. It may be written over the series itself. */
export function positivePart(series: Float64Array, sign: 1 | -1, part = constant()): Float64Array {
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) part[hour] = Math.max(0, sign * series[hour]!);
  return part;
}

/** W as kWh in the year. */
export function yearlyEnergy(series: Float64Array): number {
  return sum(monthlyEnergy(series));
}

/** The first hour with the highest value, or with `sign` −1 the lowest. */
export function peakHour(series: Float64Array, sign: 1 | -1 = 1): number {
  let best = 0;
  let most = sign * series[0]!;
  for (let hour = 1; hour < series.length; hour++) {
    const value = sign * series[hour]!;
    if (value > most) {
      most = value;
      best = hour;
    }
  }
  return best;
}

/** `15 Jul` for a day counted from 0. */
export function dayName(day: number): string {
  const month = DAYS_BEFORE_MONTH.filter((before) => before <= day).length - 1;
  return phrase("{day} {month}", { day: day - DAYS_BEFORE_MONTH[month]! + 1, month: SHORT_MONTH_NAMES[month] });
}

/** `14:00-15:00` for an hour counted from 0. */
export function clockName(hour: number): string {
  return [0, 1].map((end) => `${String((hour % 24) + end).padStart(2, "0")}:00`).join("-");
}

/** `15 Jul 14:00-15:00`, in standard time. */
export function hourName(hour: number): string {
  return phrase("{day} {clock}", { day: dayName(Math.floor(hour / 24)), clock: clockName(hour) });
}

export const WEEKS = 52;
export const WEEK_HOURS = 168;

/** Counted from 0. The year's last day belongs to the last week. */
export function weekOf(hour: number): number {
  return Math.min(WEEKS - 1, Math.floor(hour / WEEK_HOURS));
}

export function weekName(week: number): string {
  return phrase("{dayName} to {dayName2}", {
    dayName: dayName(7 * week),
    dayName2: dayName(week === WEEKS - 1 ? 364 : 7 * week + 6),
  });
}
