import { InputError } from "../../../base/errors";
import { isBlankOrZero, quote } from "../../../cells/cells";
import { Names } from "../../../cells/table";
import type { TableSet } from "../../../cells/table-set";
import { nameKey } from "../../../cells/words";
import { wordLabel } from "../../../messages/labels";
import { message } from "../../../messages/message";
import type { Place } from "../../../model/place";
import { checkMeasure, namesIn, type Change, type Measure } from "./measures";
import { RETROFITS, SCENARIOS } from "./schemas";

export const BASELINE = "Baseline";

/** A row of Retrofits or of Scenarios. */
export type Step = Measure | Change;

export const isMeasure = (step: Step): step is Measure => "measure" in step.values;

/** An alternative to the baseline. It holds changes alone, so a correction to the baseline reaches it. */
export interface Scenario {
  readonly name: string;
  /** In order, with those of the scenarios that it includes, each once. */
  readonly steps: readonly Step[];
  /** The names, as keys, of itself and of all that it includes. */
  readonly parts: ReadonlySet<string>;
  readonly place: Place;
}

export function isBaseline(name: string | undefined): boolean {
  return name === undefined || nameKey(name) === nameKey(BASELINE);
}

export function readScenarios(tables: TableSet): Names<Scenario> {
  const own = new Names<Step[]>("scenario");
  for (const row of [...tables.rows(RETROFITS), ...tables.rows(SCENARIOS)]) {
    const { name } = row.values;
    if (isBaseline(name)) {
      throw new InputError(message("retrofit.namedAsBaseline", { name: quote(name) }), row.place("name"));
    }
    if (isMeasure(row)) checkMeasure(row);
    else checkChange(row);
    // A measure's name is its row's address, so no two share one.
    if (isMeasure(row) || !own.has(name)) own.add(name, [], row.place("name"));
    own.get(name).push(row);
  }
  const includedBy = (step: Step): [names: string[], place: Place] | undefined => {
    if (!isMeasure(step))
      return step.values.action === "include" ? [[step.values.input!], step.place("input")] : undefined;
    return step.values.measure === "package" ? [namesIn(step.values.with!, own), step.place("with")] : undefined;
  };
  const scenarios = new Names<Scenario>("scenario");
  for (const rows of own.all()) {
    const parts = new Set<string>();
    const gather = (steps: readonly Step[], within: readonly string[]): Step[] => {
      const key = nameKey(steps[0]!.values.name);
      if (parts.has(key)) return [];
      parts.add(key);
      return steps.flatMap((step) => {
        const [names = [], place] = includedBy(step) ?? [];
        const included = names.flatMap((name) => {
          if ([...within, key].includes(nameKey(name))) {
            throw new InputError(message("retrofit.includesItself", { name: quote(name) }), place);
          }
          return gather(own.get(name, place), [...within, key]);
        });
        return [...included, step];
      });
    };
    const [name, place] = [rows[0]!.values.name, rows[0]!.place("name")];
    scenarios.add(name, { name, steps: gather(rows, []), parts, place }, place);
  }
  return scenarios;
}

function checkChange({ values: { action, input, value }, place }: Change): void {
  if (input === undefined && (action !== "set" || !isBlankOrZero(value))) {
    throw new InputError(message("retrofit.noInput"), place("input"));
  }
  if ((action === "remove row" || action === "include") && !isBlankOrZero(value)) {
    throw new InputError(message("retrofit.needlessValue", { action: wordLabel(action) }), place("value"));
  }
}

/** Several scenarios as one, so that they are calculated together. */
export function combine(members: readonly Scenario[]): Scenario {
  return {
    name: members.map(({ name }) => name).join(" + "),
    steps: [...new Set(members.flatMap(({ steps }) => steps))],
    parts: new Set(members.flatMap(({ parts }) => [...parts])),
    place: members[0]!.place,
  };
}
