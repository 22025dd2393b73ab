import { InputError } from "../../base/errors";
import { brief, interpolate, sum } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { withCommas } from "../../messages/lists";
import { message, phrase } from "../../messages/message";
import { GASES, type MakeUp } from "../../model/window";
import { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from "./surface-resistance";

export const UNCOATED = 0.89;

/** Resistance of an air gap in double glazing, m²K/W: a row a gap, a column an emissivity. ISO 10077-1:2006, annex C. */
const AIR_GAPS = {
  gap: [6, 9, 12, 15, 50],
  emissivity: [0.1, 0.2, 0.4, 0.8, UNCOATED],
  resistance: [
    [0.211, 0.191, 0.163, 0.132, 0.127],
    [0.299, 0.259, 0.211, 0.162, 0.154],
    [0.377, 0.316, 0.247, 0.182, 0.173],
    [0.447, 0.364, 0.276, 0.197, 0.186],
    [0.406, 0.336, 0.26, 0.189, 0.179],
  ],
};

const CLASSES = [0.05, 0.1, 0.15, 0.2, UNCOATED];

/** W/(m²K): a row for each of `CLASSES`, a column for each of `GASES`. UNI/TS 11300-1:2008, table C.1. */
// prettier-ignore
const TABULATED: Readonly<Record<string, readonly (readonly number[])[]>> = {
  "4-6-4": [[2.5, 2.1, 1.5, 2, 1.2], [2.6, 2.2, 1.7, 2.1, 1.4], [2.6, 2.3, 1.8, 2.2, 1.5], [2.7, 2.3, 1.9, 2.3, 1.6], [3.3, 3, 2.8, 3, 2.6]],
  "4-8-4": [[2.1, 1.7, 1.3, 2.1, 1.1], [2.2, 1.9, 1.4, 2.2, 1.3], [2.3, 2, 1.6, 2.3, 1.4], [2.4, 2.1, 1.7, 2.4, 1.6], [3.1, 2.9, 2.7, 3.1, 2.6]],
  "4-12-4": [[1.7, 1.3, 1.1, 2.1, 1.2], [1.8, 1.5, 1.3, 2.3, 1.3], [1.9, 1.6, 1.5, 2.3, 1.5], [2, 1.8, 1.6, 2.4, 1.6], [2.8, 2.7, 2.6, 3.1, 2.6]],
  "4-16-4": [[1.4, 1.2, 1.2, 2.2, 1.2], [1.6, 1.4, 1.3, 2.3, 1.4], [1.7, 1.5, 1.5, 2.4, 1.5], [1.8, 1.6, 1.6, 2.5, 1.6], [2.7, 2.6, 2.6, 3.1, 2.6]],
  "4-20-4": [[1.5, 1.2, 1.2, 2.2, 1.2], [1.6, 1.4, 1.4, 2.3, 1.4], [1.7, 1.5, 1.5, 2.4, 1.5], [1.8, 1.7, 1.6, 2.5, 1.7], [2.7, 2.6, 2.6, 3.1, 2.6]],
  "4-6-4-6-4": [[1.6, 1.2, 0.9, 1.1, 0.7], [1.7, 1.3, 1, 1.1, 0.8], [1.7, 1.4, 1.1, 1.2, 0.9], [1.8, 1.5, 1.1, 1.3, 0.9], [2.3, 2.1, 1.8, 1.9, 1.7]],
  "4-8-4-8-4": [[1.3, 1, 0.7, 1.1, 0.5], [1.4, 1.1, 0.8, 1.1, 0.7], [1.5, 1.2, 0.9, 1.2, 0.8], [1.5, 1.3, 1, 1.3, 0.8], [2.1, 1.9, 1.7, 1.9, 1.6]],
  "4-12-4-12-4": [[1, 0.8, 0.5, 1.1, 0.5], [1.1, 0.9, 0.6, 1.2, 0.6], [1.2, 1, 0.7, 1.3, 0.7], [1.2, 1, 0.8, 1.3, 0.8], [1.9, 1.8, 1.6, 2, 1.6]],
};

/** m²K/W of air between two panes or two windows. `gap` is in mm. */
export function airGapResistance(gap: number, emissivity: number, trace?: Trace): number {
  if (gap < 6 || gap > 50) {
    throw new InputError(message("glazing.gapUntabulated", { gap }));
  }
  const rows = AIR_GAPS.resistance.map((row) => interpolate(AIR_GAPS.emissivity, row, emissivity));
  const value = interpolate(AIR_GAPS.gap, rows, gap);
  trace?.step({
    symbol: "R_s",
    meaning: "Resistance of the air gap",
    rule: phrase("Interpolated for {gap} mm and an emissivity of {emissivity}", { gap: brief(gap), emissivity }),
    value,
    unit: "m²K/W",
    source: "ISO 10077-1:2006, annex C",
  });
  return value;
}

/** W/(m²K): calculated for a single pane and for air between two, else looked up. */
export function glazingU({ sizes, gas, emissivity }: MakeUp, trace?: Trace): number {
  const step = { symbol: "U_g", meaning: "Thermal transmittance of the glazing", unit: "W/(m²K)" };
  const plain = gas === "air" && (sizes.length === 1 ? emissivity >= UNCOATED : emissivity >= 0.1);
  if (plain && sizes.length <= 3) {
    const panes = sizes.filter((_, index) => index % 2 === 0).map((size) => size / 1000);
    const gap = sizes.length === 1 ? 0 : airGapResistance(sizes[1]!, emissivity, trace);
    const value = 1 / (INSIDE_RESISTANCE.horizontal + sum(panes) + gap + OUTSIDE_RESISTANCE);
    trace?.step({
      ...step,
      equation: "1 / (R_si + sum(d / λ) + R_s + R_se)",
      inputs: { R_si: INSIDE_RESISTANCE.horizontal, d: panes, λ: 1, R_s: gap, R_se: OUTSIDE_RESISTANCE },
      value,
      source: "ISO 10077-1:2006",
    });
    return value;
  }
  const name = sizes.join("-");
  const row = CLASSES.findIndex((highest) => emissivity <= highest);
  // The table has no class between a good coating and bare glass, which differ by up to 1 W/(m²K).
  const classed = emissivity <= 0.2 || emissivity >= 0.8;
  const value = classed ? TABULATED[name]?.[row]?.[GASES.indexOf(gas)] : undefined;
  if (value === undefined) {
    throw new InputError(message("glazing.makeUpUntabulated", { name, known: withCommas(Object.keys(TABULATED)) }));
  }
  const rule = phrase("Tabulated for {name}, {gas}, emissivity up to {classes}", { name, gas, classes: CLASSES[row] });
  trace?.step({ ...step, rule, value, source: "UNI/TS 11300-1:2008, table C.1" });
  return value;
}
