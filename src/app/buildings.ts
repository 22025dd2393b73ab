/* The buildings of a workbook, by their names. */
import { unlessRefused } from "../base/errors";
import { SETTINGS } from "../cells/settings";
import { sheetModel } from "../engine/sheet-model";
import type { WorkbookView } from "../engine/view";
import { t } from "../messages/message";
import { buildingTables } from "../tables/building/building";
import { PROJECT_SETTINGS } from "../tables/building/project";

/** A building with a fault has no name, and must stay among the choices, so that its fault can be shown. */
export function buildingName(view: WorkbookView, copy: number): { name?: string; sheet?: string } {
  const read = () => {
    const { tables } = sheetModel(view, copy, [SETTINGS]);
    const { name } = buildingTables(tables).settings({ name: PROJECT_SETTINGS.name }).values;
    return { name, sheet: tables[0]?.area?.sheet };
  };
  return unlessRefused(read) ?? {};
}

/** The building's name, with the sheet that gives it, since two may share one. */
export function buildingTitle(view: WorkbookView, copy: number): string {
  const { name = t("Building {copy}", { copy }), sheet } = buildingName(view, copy);
  return sheet ? `${name} (${sheet})` : name;
}
