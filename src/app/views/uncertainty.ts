import type { Work } from "../../base/work";
import type { Source } from "../../cells/cells";
import { uncertaintyFigures } from "../../studies/retrofit/report/uncertainty-figures";
import { Study } from "../../studies/retrofit/tables/study";
import { UNCERTAINTIES } from "../../studies/retrofit/tables/uncertainty-schema";
import { inputsInUse } from "../../studies/retrofit/what-if/uncertainty-views";
import type { Blocks } from "./blocks";

/** Undefined while there is no scenario. */
export function uncertaintyView(sources: readonly Source[]) {
  const study = Study.of(sources);
  if (study.scenarios.length === 0) return undefined;
  return {
    *blocks(): Work<Blocks> {
      const { tables, chart } = yield* uncertaintyFigures(study);
      return tables.map(({ title, header, rows, note }, index) => ({
        section: title,
        blocks: [index === 0 && { chart }, { table: title, header, rows }, { note }],
      }));
    },
    /** EBEP's own ranges as rows to add, while the user has none. */
    usualRows:
      study.tables.rows(UNCERTAINTIES).length > 0 ? undefined : () => [[UNCERTAINTIES, inputsInUse(study)] as const],
  };
}
