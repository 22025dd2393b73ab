import { DAYS_IN_MONTH, MONTH_NAMES } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { sum, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";

interface DegreeDayRule {
  readonly kind: "heating" | "cooling";
  /** °C */
  readonly base: number;
  /** A day counts only if its mean is beyond this, °C. 12 with a base of 20 gives the Austrian and Swiss HGT 20/12. */
  readonly limit?: number;
}

/** K·d from the mean temperatures of 12 months, of a year's days, or of its hours, which are averaged by day first. */
export function degreeDays(temperatures: readonly number[], rule: DegreeDayRule, trace?: Trace): number {
  const { kind, base, limit = base } = rule;
  const sign = kind === "heating" ? 1 : -1;
  if (sign * (limit - base) > 0) {
    throw new InputError(message("degreeDays.limitBeyondBase", { kind, base }));
  }
  const periods = periodsOf(temperatures).filter(({ mean }) => sign * (limit - mean) > 0);
  const value = sumOf(periods, ({ days, mean }) => days * sign * (base - mean));
  const days = sumOf(periods, (period) => period.days);
  const source = "ISO 15927-6, from daily means";
  const counted = temperatures.length === 12 ? periods.map(({ name }) => name).join(", ") || "No month" : "Days";
  trace?.step({
    symbol: "N",
    meaning: "Days that count",
    rule:
      sign > 0
        ? phrase("{counted} with a mean below {limit} °C", { counted, limit })
        : phrase("{counted} with a mean above {limit} °C", { counted, limit }),
    value: days,
    unit: "d",
    source,
  });
  trace?.step({
    symbol: sign > 0 ? "HDD" : "CDD",
    meaning: phrase("Degree-days for {kind}; θ_e is the mean of the days that count", { kind }),
    equation: sign > 0 ? "N * (θ_b - θ_e)" : "N * (θ_e - θ_b)",
    inputs: { N: days, θ_b: base, θ_e: days > 0 ? base - (sign * value) / days : base },
    value,
    unit: "K·d",
    source,
  });
  return value;
}

function periodsOf(temperatures: readonly number[]): { days: number; mean: number; name?: string }[] {
  const { length } = temperatures;
  if (length === 12) {
    return temperatures.map((mean, month) => ({ days: DAYS_IN_MONTH[month]!, mean, name: MONTH_NAMES[month] }));
  }
  if (length === 365 || length === 366) return temperatures.map((mean) => ({ days: 1, mean }));
  if (length !== 8760 && length !== 8784) {
    throw new InputError(message("degreeDays.notAYear", { length }));
  }
  return Array.from({ length: length / 24 }, (_, day) => ({
    days: 1,
    mean: sum(temperatures.slice(24 * day, 24 * day + 24)) / 24,
  }));
}
