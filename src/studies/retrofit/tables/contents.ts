import { isBlank } from "../../../cells/cells";
import type { TableSet } from "../../../cells/table-set";
import { nameKey } from "../../../cells/words";
import { allOf } from "../../../messages/lists";
import { message, type Message } from "../../../messages/message";
import type { Building } from "../../../model/building";
import { planOf, type Change } from "./measures";
import { isMeasure, type Scenario } from "./scenario";

function changeInWords({ values: { action, input, value } }: Change): Message {
  const falls = action === "increase" && typeof value === "number" && value < 0;
  return message("retrofit.changeInWords", {
    action: falls ? "decrease" : action === "set" && isBlank(value) ? "blank" : action.split(" ")[0],
    input,
    value: falls ? -value : typeof value === "number" ? value : String(value),
  });
}

/**
 * The scenarios that it joins, by name. Then a sentence for its measure, with the size that it has in `building`, and for each of its
 * own changes but those that fill a new row.
 */
export function contentsOf({ name, steps }: Scenario, baseline: TableSet, building: Building): Message[] {
  const works = steps.filter((step) =>
    isMeasure(step) ? step.values.measure !== "package" : step.values.action !== "include",
  );
  const own = works.filter(({ values }) => nameKey(values.name) === nameKey(name));
  const parts = [...new Set(works.flatMap((step) => (own.includes(step) ? [] : step.values.name)))];
  const added: string[] = [];
  const inWords = own.flatMap((step) => {
    if (isMeasure(step)) {
      const plan = planOf(step, baseline)!;
      return plan.words(plan.size(building));
    }
    const { action, input } = step.values;
    if (input === undefined || added.some((row) => nameKey(input).startsWith(row))) return [];
    if (action === "add row") added.push(`${nameKey(input)}/`);
    return changeInWords(step);
  });
  return parts.length > 0 ? [message("retrofit.takesIn", { parts: allOf(parts) }), ...inWords] : inWords;
}
