import { phrase } from "../messages/message";
import { DAYS_BEFORE_MONTH, SHORT_MONTH_NAMES } from "./calendar";

/** A date, as Excel counts it: days since 30 December 1899. */
export type Day = number;

/** Both ends are included. */
export interface Span {
  readonly first: Day;
  readonly last: Day;
}

const EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

/** For milliseconds since 1970. A time of day becomes the fraction. */
export function dayAt(time: number): Day {
  return (time - EPOCH) / DAY;
}

/** Its parts are to be read in UTC. */
export function dateOf(day: Day): Date {
  return new Date(EPOCH + day * DAY);
}

/** `month` counts from 0. A day or a month out of range carries over, so day 0 is the last of the month before. */
export function dayOf(year: number, month: number, day: number): Day {
  return dayAt(Date.UTC(year, month, day));
}

export function partsOf(day: Day): { year: number; month: number; day: number } {
  const date = dateOf(day);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth(), day: date.getUTCDate() };
}

export function endOfMonth(day: Day): Day {
  const { year, month } = partsOf(day);
  return dayOf(year, month + 1, 0);
}

/** 0 to 364. 29 February has no place in a standard year. */
export function placeInYear(date: Day): number | undefined {
  const { month, day } = partsOf(date);
  return month === 1 && day === 29 ? undefined : DAYS_BEFORE_MONTH[month]! + day - 1;
}

export const lengthOf = ({ first, last }: Span): number => last - first + 1;

export function daysOf(span: Span): Day[] {
  return Array.from({ length: lengthOf(span) }, (_, offset) => span.first + offset);
}

export function dayName(date: Day): string {
  const { year, month, day } = partsOf(date);
  return phrase("{day} {month} {year}", { day, month: SHORT_MONTH_NAMES[month], year });
}

export function spanName({ first, last }: Span): string {
  return first === last
    ? dayName(first)
    : phrase("{dayName} to {dayName2}", { dayName: dayName(first), dayName2: dayName(last) });
}
