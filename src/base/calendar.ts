import type { Monthly, Season } from "../model/calendar";
import { onceFor } from "./caches";

export const MONTH_NAMES = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
] as const;

export const SHORT_MONTH_NAMES: Monthly<string> = MONTH_NAMES.map((name) => name.slice(0, 3));

export const DAYS_IN_MONTH: Monthly = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** A value for each month, counted from 0. */
export function monthly<T>(valueOf: (month: number) => T): Monthly<T> {
  const values: T[] = [];
  for (let month = 0; month < 12; month++) values.push(valueOf(month));
  return values;
}

/** Days of the year that pass before each month begins. */
export const DAYS_BEFORE_MONTH: Monthly = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

export const WHOLE_YEAR: Season = { first: 1, last: 365 };

/** A season without dates, which follows the site and the zone. */
export const BY_NEED: Season = { ...WHOLE_YEAR, byNeed: true };

/** The days of each month that lie in the season. */
export const daysInSeason = onceFor(({ first, last }: Season): Monthly =>
  monthly((month) => {
    const start = DAYS_BEFORE_MONTH[month]! + 1;
    const end = start + DAYS_IN_MONTH[month]! - 1;
    const overlap = (from: number, to: number): number => Math.max(0, Math.min(to, end) - Math.max(from, start) + 1);
    return first <= last ? overlap(first, last) : overlap(first, 365) + overlap(1, last);
  }),
);
