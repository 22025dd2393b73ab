/* A scenario as a building of its own, for whatever reads a building's tables. */
import type { Source } from "../../../cells/cells";
import { writeTable, type Schema } from "../../../cells/table";
import { withValue } from "../../../cells/address";
import { SETTINGS } from "../../../cells/settings";
import { withInput } from "../../../tables/building/optional-inputs";
import { PROJECT_SETTINGS } from "../../../tables/building/project";
import { asBaseline } from "../../../tables/format";
import { unpacked } from "../../../tables/packed-model";
import type { Place } from "../../../model/place";
import { AUDIT_TABLES } from "../../audit/tables/audits";
import { FINANCE, SCENARIO_TABLES } from "./schemas";
import { Alternative, Study } from "./study";

const NAME = `${SETTINGS.name}/${PROJECT_SETTINGS.name.label}`;

/**
 * The tables with a scenario's changes made, each under the `argument` that it had, and then the baseline's version of
 * those that changed. It has no scenarios of its own, since they would be done a second time, and no bills, which
 * are the baseline's, unless its calculation rests on them.
 */
export function variantSources(given: readonly Source[], name: string | undefined, place?: Place): readonly Source[] {
  const sources = unpacked(given);
  const study = Study.of(sources);
  const scenario = study.scenario(name, place);
  if (!scenario) return sources;
  const alternative = new Alternative(study.tables, scenario);
  const title = `${alternative.model.building.name}: ${scenario.name}`;
  const { hourly, rating } = alternative.model.building;
  const restsOnBills =
    hourly?.billedCooling !== undefined || !Array.isArray(rating.yearlyUse) || rating.yearlyUse.length > 0;
  const dropped: Schema[] = [...SCENARIO_TABLES, ...(restsOnBills ? [] : AUDIT_TABLES)];
  const isKept = (schema: Schema): boolean => schema === FINANCE || !dropped.includes(schema);
  const tables = withValue(withInput(alternative.withWorks.tables, NAME), NAME, title).filter(({ schema }) =>
    isKept(schema),
  );
  const before = study.tables.tables;
  const changed = new Set(tables.filter((table) => !before.includes(table)).map(({ schema }) => schema));
  const former = [...changed].flatMap((schema) => {
    const own = before.filter((table) => table.schema === schema);
    return own.length > 0 ? own.map(({ cells }) => cells) : [writeTable(schema, [])];
  });
  const next = Math.max(...[...sources, ...tables].map(({ argument }) => argument)) + 1;
  return [
    ...tables.map(({ schema, cells, argument }) =>
      changed.has(schema) ? { cells, argument } : sources.find((source) => source.argument === argument)!,
    ),
    ...former.map((cells, index) => ({ cells: asBaseline(cells), argument: next + index })),
  ];
}
