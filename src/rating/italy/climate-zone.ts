import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";

export type ClimateZone = "A" | "B" | "C" | "D" | "E" | "F";

const ITALIAN_BOUNDS = [600, 900, 1400, 2100, 3000];

/** A to F, from the municipality's degree-days at 20 °C. */
export function italianZone(degreeDays: number, trace?: Trace): ClimateZone {
  const value = "ABCDEF"[ITALIAN_BOUNDS.filter((bound) => degreeDays > bound).length] as ClimateZone;
  trace?.step({
    symbol: "zone",
    meaning: "Italian climate zone",
    rule: phrase("{degreeDays} degree-days; A to E reach up to and including {italianBounds}", {
      degreeDays,
      italianBounds: ITALIAN_BOUNDS.join(", "),
    }),
    value,
    unit: "",
    source: "DPR 412/1993, art. 2",
  });
  return value;
}
