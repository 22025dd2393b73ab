import { brief } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Scale } from "../../rating/scales";

/** A row a class: its name, its upper bound, which is "" where it is open, and its range, such as "≤ 50". */
export function scaleRows(scale: Scale, reference = 1, trace?: Trace): [string, number | "", string][] {
  const [within, beyond] = scale.onBound === "better" ? ["≤", ">"] : ["<", "≥"];
  const limit = (position: number): number => scale.bounds[position]! * reference;
  const range = (relation: string, position: number): string =>
    phrase("{relation} {bound}", { relation, bound: brief(limit(position), 4) });
  return scale.classes.map((label, position) => {
    const bound = scale.bounds[position];
    if (bound === undefined) return [label, "", range(beyond, position - 1)];
    trace?.step({
      symbol: "E_max",
      meaning: phrase("Upper bound of class {label}", { label }),
      ...(reference === 1 ? { rule: "Tabulated" } : { equation: "r * E_ref", inputs: { r: bound, E_ref: reference } }),
      value: limit(position),
      unit: "",
      source: scale.source,
    });
    return [label, limit(position), range(within, position)];
  });
}
