import type { Grid } from "../../cells/cells";
import { equationText, parseEquation, withNumbers } from "../../equations/equation";
import { stepsBeneath } from "../../equations/links";
import { isSection, type Section } from "../../equations/trace";
import { t } from "../../messages/message";
import type { Step } from "../../model/step";

const HEADER = [
  "Step",
  "Symbol",
  "Meaning",
  "Equation",
  "With numbers",
  "Value",
  "Unit",
  "Source",
  "Branch",
  "From steps",
];

/** A trace as a table. A section is a row with only its number and title. */
export function traceRows(trace: Section): Grid {
  const rows: Grid = [[...HEADER]];
  const numbers = new Map<Step, string>();
  const add = (section: Section, prefix: string): void =>
    section.entries.forEach((entry, index) => {
      const number = `${prefix}${index + 1}.`;
      if (isSection(entry)) {
        rows.push([number, "", t(entry.title), ...HEADER.slice(3).map(() => "")]);
        add(entry, number);
        return;
      }
      const { symbol, meaning, value, unit, source } = entry;
      const forms =
        "rule" in entry
          ? [t(entry.rule), ""]
          : [parseEquation(entry.equation), withNumbers(entry)].map((form) => `${symbol} = ${equationText(form)}`);
      const branch = ("rule" in entry ? [] : (entry.conditions ?? [])).map((test) => equationText(parseEquation(test)));
      const from = [...stepsBeneath(trace, entry)].map(
        ([name, steps]) => `${name}: ${steps.map(({ step }) => numbers.get(step)).join(" ")}`,
      );
      numbers.set(entry, number);
      rows.push([number, symbol, t(meaning), ...forms, value, unit, t(source), branch.join("; "), from.join("; ")]);
    });
  add(trace, "");
  return rows;
}
