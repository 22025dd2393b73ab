import type { Warning } from "../base/errors";
import type { Place } from "../model/place";
import type { Beside, Fields } from "./fields";

interface Read<F extends Fields> {
  readonly values: Beside;
  place(key: keyof F): Place;
}

/** The inputs that lie outside their field's plausible range. `context` adds to what a range may depend on. */
export function implausibleIn<F extends Fields>(fields: F, rows: readonly Read<F>[], context: Beside = {}): Warning[] {
  const doubted = Object.entries(fields).filter(([, { doubt }]) => doubt);
  const warnings: Warning[] = [];
  for (const { values, place } of rows) {
    const beside = Object.assign({}, context, values);
    for (const [key, field] of doubted) {
      const value = values[key];
      const isNone = value === undefined || (value === 0 && field.fallback?.value === 0);
      const problem = !isNone && field.doubt!(value, beside);
      if (problem) warnings.push({ problem, place: place(key) });
    }
  }
  return warnings;
}
