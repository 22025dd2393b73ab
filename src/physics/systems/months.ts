/* Twelve amounts that are added up in place, since a sweep balances a plant thousands of times. */
import { MONTH_NAMES } from "../../base/calendar";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";

export function zeros(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** Stands for twelve amounts to which nothing has been added, as most of a plant's stay. It is never written to. */
export const NOTHING: Monthly = zeros();

/** One of a record's amounts, to be written to. */
export function opened<K extends string>(record: Record<K, Monthly>, key: K): number[] {
  const months = record[key];
  return months === NOTHING ? (record[key] = zeros()) : (months as number[]);
}

export function addTo(total: number[], values: Monthly | undefined, factor = 1): void {
  if (values && values !== NOTHING) for (let month = 0; month < 12; month++) total[month]! += factor * values[month]!;
}

/** The sum as new amounts, unless it is one of the two. */
export function plus(one: Monthly, other: Monthly = NOTHING, factor = 1): Monthly {
  if (other === NOTHING) return one;
  if (one === NOTHING && factor === 1) return other;
  const total = one.slice();
  addTo(total, other, factor);
  return total;
}

/** The part of a trace for one month: "Heating in March". */
export function inMonth(trace: Trace | undefined, subject: string, month: number): Trace | undefined {
  return trace?.section(phrase("{subject} in {month}", { subject, month: MONTH_NAMES[month] }));
}
