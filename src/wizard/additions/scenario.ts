import { InputError } from "../../base/errors";
import type { Grid, Source } from "../../cells/cells";
import { writeTable, type RowCells, type Schema } from "../../cells/table";
import { nameKey } from "../../cells/words";
import { message } from "../../messages/message";
import { formatNumber } from "../../report/text";
import { sumOf } from "../../base/numbers";
import { purchase } from "../../studies/retrofit/calculation/costs";
import { RETROFITS, SCENARIOS } from "../../studies/retrofit/tables/schemas";
import { Study, type Version } from "../../studies/retrofit/tables/study";
import { buildingTables } from "../../tables/building/building";
import { orNothingAdded, type Addition } from "./trial";

export type ChangeRow = RowCells<typeof SCENARIOS.columns>;
export type MeasureRow = RowCells<typeof RETROFITS.columns>;

/** What the pane adds at one go: a measure, or changes that need each other. */
export type NewScenario = { readonly name: string } & (
  { readonly measure: MeasureRow } | { readonly changes: readonly ChangeRow[] }
);

function rowsOf(added: NewScenario): readonly [Schema, Grid] {
  const name = added.name.trim();
  if (name === "") throw new InputError(message("addition.unnamed", { what: "scenario" }));
  return "measure" in added
    ? [RETROFITS, writeTable(RETROFITS, [{ ...added.measure, name }])]
    : [
        SCENARIOS,
        writeTable(
          SCENARIOS,
          added.changes.map((change) => ({ ...change, name })),
        ),
      ];
}

/** The later value would replace the earlier one, and both costs would be counted. */
function refuseRepeated(sources: readonly Source[], added: NewScenario): void {
  const tables = buildingTables(sources);
  const isOwn = ({ values }: { values: { name: string } }): boolean =>
    nameKey(values.name) === nameKey(added.name.trim());
  if ("measure" in added) {
    if (![...tables.rows(RETROFITS), ...tables.rows(SCENARIOS)].some(isOwn)) return;
    throw new InputError(message("addition.scenarioTaken", { name: added.name }));
  }
  const inputs = new Set(tables.rows(SCENARIOS).flatMap((row) => (isOwn(row) ? nameKey(row.values.input ?? "") : [])));
  const repeated = added.changes.find(({ input }) => inputs.size === inputs.add(nameKey(String(input))).size);
  if (repeated) {
    throw new InputError(message("addition.changeRepeated", { scenario: added.name, input: String(repeated.input) }));
  }
}

/** The whole scenario as it would be, with the rows that it has already. */
export function triedOut(sources: readonly Source[], added: NewScenario): { study: Study; version: Version } {
  const [, cells] = rowsOf(added);
  refuseRepeated(sources, added);
  const study = Study.of([...sources, { cells, argument: sources.length }]);
  return { study, version: study.version(study.scenario(added.name.trim())) };
}

/** The rows, once it is sure that the whole scenario can be calculated and priced. */
export function scenarioAddition(sources: readonly Source[], added: NewScenario): Addition {
  const cost = orNothingAdded(() => sumOf(triedOut(sources, added).version.assets(), purchase));
  const done = message("addition.scenarioAdded", {
    name: added.name.trim(),
    cost: cost ? formatNumber(cost, 0) : "none",
  });
  return { rows: [rowsOf(added)], done };
}
