/* The building that the pane's tools show: the baseline, or one of its scenarios. */
import { rowsOf } from "../../cells/address";
import type { Source } from "../../cells/cells";
import type { Schema } from "../../cells/table";
import { TableSet } from "../../cells/table-set";
import { nameKey } from "../../cells/words";
import type { SheetModel, SheetTable } from "../../engine/sheet-model";
import { RETROFITS, SCENARIOS } from "../../studies/retrofit/tables/schemas";
import { variantSources } from "../../studies/retrofit/tables/variant";

export const NAMING_TABLES: readonly Schema[] = [RETROFITS, SCENARIOS];

/** As they are typed, so that a row which is still being filled in takes no other scenario off the list. */
export function scenarioNames(sources: readonly Source[]): string[] {
  const names = new TableSet(sources, NAMING_TABLES).tables.flatMap(rowsOf).map(({ name }) => name.trim());
  return names.filter((name, index) => name && names.findIndex((other) => nameKey(other) === nameKey(name)) === index);
}

export function asVariant(sheet: SheetModel, scenario: string | undefined): SheetModel {
  if (scenario === undefined) return sheet;
  const tables = variantSources(sheet.tables, scenario).map((source) => ({
    ...sheet.tables[source.argument],
    ...source,
  }));
  return { ...sheet, tables: tables as SheetTable[] };
}
