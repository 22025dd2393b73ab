import { isBlank } from "../../../cells/cells";
import type { TableSet } from "../../../cells/table-set";
import { nameKey } from "../../../cells/words";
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

/** A sentence for each measure, with its size in `building`, and for each change but those that fill a new row. */
export function contentsOf({ steps }: Scenario, baseline: TableSet, building: Building): Message[] {
  const added: string[] = [];
  return steps.flatMap((step) => {
    if (isMeasure(step)) {
      const plan = planOf(step, baseline);
      return plan?.words(plan.size(building)) ?? [];
    }
    const { action, input } = step.values;
    if (input === undefined || action === "include" || added.some((row) => nameKey(input).startsWith(row))) return [];
    if (action === "add row") added.push(`${nameKey(input)}/`);
    return changeInWords(step);
  });
}
