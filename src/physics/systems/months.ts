/* Twelve amounts that are added up in place, since a sweep balances a plant thousands of times. */
import { MONTH_NAMES } from "../../base/calendar";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";

export function zeros(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

export function addTo(total: number[], values: Monthly | undefined, factor = 1): void {
  if (values) for (let month = 0; month < 12; month++) total[month]! += factor * values[month]!;
}

/** The part of a trace for one month: "Heating in March". */
export function inMonth(trace: Trace | undefined, subject: string, month: number): Trace | undefined {
  return trace?.section(phrase("{subject} in {month}", { subject, month: MONTH_NAMES[month] }));
}
