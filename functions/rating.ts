import { InputError } from "../src/base/errors";
import { optional, quantity } from "../src/cells/fields";
import { message } from "../src/messages/message";
import { grade } from "../src/rating/scales";
import { scaleRows } from "../src/tables/results/scale";
import { readScale } from "../src/tables/scale";
import { define } from "./runtime/define";
import { each, one, whole } from "./runtime/parameters";

/**
 * The energy class of a value, on a national scale or your own.
 * @param value The figure to grade, usually in kWh/m² a year.
 * @param scheme A scheme's name as under Certificate, such as "IT-2015", "KlimaHaus" or "DE-GEG", or a range of classes and upper bounds.
 * @param [reference] What a ratio scheme divides the value by. A scale in kWh/m², such as KlimaHaus, takes none.
 * @example =EBEP.GRADE(112.52,"IT-2015",83.12) → "C"
 */
export const GRADE = define(
  "GRADE",
  {
    value: each(quantity("value", "", { min: -1e15, max: 1e15 })),
    scheme: whole(readScale),
    reference: each(optional(quantity("reference", "", { above: 0, max: 1e15 }))),
  },
  ({ value, scheme, reference }, { trace }) => grade(scheme(reference !== undefined), value, reference, trace),
);

/**
 * The classes of a scale, best first, a row each: the class, its upper bound, and its range in words.
 * @param scheme A scheme's name as in EBEP.GRADE, or a range of classes and upper bounds.
 * @param [reference] What a ratio scheme's bounds are multiplied by. Without it, they are the ratios.
 * @example =VLOOKUP("B",EBEP.GRADES("IT-2015",80),2,FALSE) → 96
 */
export const GRADES = define(
  "GRADES",
  { scheme: whole(readScale), reference: one(optional(quantity("reference", "", { above: 0, max: 1e15 }))) },
  ({ scheme, reference }, { trace }) => {
    const scale = scheme(reference !== undefined);
    if (!scale.ratio && reference !== undefined) {
      throw new InputError(message("call.referenceUnused", { scale: scale.name }));
    }
    return { table: scaleRows(scale, reference, trace) };
  },
);
