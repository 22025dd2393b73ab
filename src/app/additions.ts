/* Adding a zone, a construction, a scenario or an optional part to a building. */
export { ELEMENT_TYPES } from "../model/construction";
export { constructionAddition, constructionChoices, restoreConstruction } from "../wizard/additions/construction";
export type { Addition } from "../wizard/additions/trial";
export { restoreMaterials, restoreZone, zoneAddition } from "../wizard/additions/zone";
export type { Materials } from "../wizard/box";
export type { Box } from "./views/new-measure";
export { NOTHING_ENTERED, scenarioForm, type Entered, type ScenarioForm } from "./views/new-scenario";
export {
  columnAddition,
  filledKeys,
  hasTable,
  lacksColumn,
  missingParts,
  sheetAddition,
  tableAddition,
  type Part,
} from "../engine/additions";
export { settingRow, SETTINGS_OF } from "../tables/building/optional-inputs";
export { inputTableOf } from "../workbook/input-tables";
