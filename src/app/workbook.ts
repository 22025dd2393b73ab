/* A workbook described as data, which each host builds and reads back. */
export { LIMITS, refuseBeyond } from "../base/limits";
export type { Cell, Grid } from "../cells/cells";
export { named } from "../engine/book";
export { CellError, type Value } from "../engine/values";
export type { WorkbookView } from "../engine/view";
export { VERSION } from "../version";
export {
  a1,
  area,
  cellKey,
  cellOfKey,
  holds,
  hull,
  keysIn,
  mapArea,
  overlaps,
  parseA1,
  placeOf,
  reference,
  rowUnder,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
} from "../workbook/area";
export { WorkbookBuilder } from "../workbook/builder";
export { copiedFormula, rewrite, type Token } from "../workbook/formula-text";
export { localised } from "../workbook/language";
export { withOpening, type OpeningDraft } from "../workbook/opening";
export { MARGINS, printArea } from "../workbook/pages";
export { emptySheet } from "../workbook/sheet-builder";
export {
  formula,
  isFormula,
  LONGEST_PROMPT,
  withTotals,
  type Block,
  type Chart,
  type Content,
  type Highlight,
  type Prompt,
  type SheetSpec,
  type TableSpec,
  type WorkbookSpec,
} from "../workbook/spec";
export { SERIES_COLOURS, STYLES, type Style } from "../workbook/styles";
export { tagFor } from "../workbook/tags";
export { widthOfText, wrapped } from "../workbook/text-size";
