/* Finding, reading, checking and changing the models in a workbook. */
export type { Fields } from "../cells/fields";
export { SETTINGS } from "../cells/settings";
export type { Schema } from "../cells/table";
export type { KnownTable } from "../cells/table-set";
export type { DefinedName, Table } from "../engine/book";
export { findingsIn, type PlacedFinding } from "../engine/check";
export { arrayText } from "../engine/constants";
export { modelNumbers, stockNumbers } from "../engine/model";
export { sheetModel, type SheetModel, type SheetTable } from "../engine/sheet-model";
export { arrange, editableTables, rowsInUse, settingCells, type EditableTable } from "../engine/table-edits";
export { isBusyCode, isError } from "../engine/values";
export {
  cellAt,
  cellIn,
  cellsAt,
  PlacedError,
  sourcesOf,
  type Look,
  type SheetArea,
  type Sources,
} from "../engine/view";
export { describeCopy, valuesCopy } from "../files/xlsx/values-copy";
export { BUILDING_SETTINGS } from "../tables/building/building";
export { buildingWorkbook } from "../workbook/template";
export { asVariant, NAMING_TABLES, scenarioNames } from "./views/variant";
export { inputAt } from "./views/input-at";
