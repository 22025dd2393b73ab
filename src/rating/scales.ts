import { InputError } from "../base/errors";
import { brief } from "../base/numbers";
import type { Trace } from "../equations/trace";
import { message, phrase } from "../messages/message";

export interface Scale {
  readonly name: string;
  /** Best first. The last has no bound, unless the scale ends there. */
  readonly classes: readonly string[];
  /** Where each class ends, rising. */
  readonly bounds: readonly number[];
  /** The class that a value exactly on a bound belongs to. */
  readonly onBound: "better" | "worse";
  /** Whether the bounds apply to the value over a reference, rather than to the value itself. */
  readonly ratio: boolean;
  readonly source: string;
  /** `#RRGGBB` for each class. Without them, green to red. */
  readonly colours?: readonly string[];
}

/** For a scheme that only checks. */
export function withoutClasses(name: string, source: string): Scale {
  return { name, classes: [], bounds: [], onBound: "better", ratio: false, source, colours: [] };
}

/** Refuses a scale that has none. */
export function classesOf({ name, classes }: Scale): readonly string[] {
  if (classes.length === 0) throw new InputError(message("grade.noClasses", { name }));
  return classes;
}

export const A_TO_G = ["A", "B", "C", "D", "E", "F", "G"];

/** The usual screen colours of the European label's seven arrows. */
export const ARROW_COLOURS = ["#00A651", "#50B848", "#BFD730", "#FFF200", "#FDB913", "#F37021", "#ED1C24"];

/** A quotient this close to a bound is on it: 0.84 / 0.7 is 1.2, whatever binary arithmetic makes of it. */
export const ROUNDING = 1e-12;

export function isOnBound(value: number, bound: number): boolean {
  return Math.abs(value - bound) <= ROUNDING * Math.abs(bound);
}

/** The class of a value. `reference` is for ratio scales. */
export function grade(scale: Scale, value: number, reference?: number, trace?: Trace): string {
  if (scale.ratio !== (reference !== undefined)) {
    throw new InputError(
      scale.ratio
        ? message("grade.referenceNeeded", { name: scale.name })
        : message("grade.referenceUnused", { name: scale.name }),
    );
  }
  const graded = value / (reference ?? 1);
  if (reference !== undefined) {
    trace?.step({
      symbol: "r",
      meaning: "Value over its reference",
      equation: "E / E_ref",
      inputs: { E: value, E_ref: reference },
      value: graded,
      unit: "",
      source: scale.source,
    });
  }
  const passed = scale.bounds.filter((bound) =>
    isOnBound(graded, bound) ? scale.onBound === "worse" : graded > bound,
  ).length;
  const label = scale.classes[passed];
  if (label === undefined) {
    throw new InputError(message("grade.aboveLastBound", { value: graded, bound: scale.bounds.at(-1) }));
  }
  trace?.step({
    symbol: "Class",
    meaning: phrase("Class on the scale {scale}", { scale: scale.name }),
    rule: describeBand(scale, passed, graded),
    value: label,
    unit: "",
    source: scale.source,
  });
  return label;
}

function describeBand({ bounds, onBound }: Scale, position: number, value: number): string {
  const [lower, upper] = [bounds[position - 1], bounds[position]];
  const from = lower === undefined ? "" : `${lower} ${onBound === "worse" ? "≤" : "<"} `;
  const to = upper === undefined ? "" : ` ${onBound === "worse" ? "<" : "≤"} ${upper}`;
  return from + brief(value, 7) + to;
}
