/* The calculated sheets beside the core, renewing them, and upgrading an older workbook. */
export { soleToken } from "../engine/call-text";
export { isRenewable, renewalIn, type Remark } from "../engine/renew/renewal";
export { revised, type Edit, type Revision } from "../engine/renew/revision";
export { oldModels, Upgrade, type OldModel } from "../engine/renew/upgrade";
export {
  DIFFERENCE_HEADER,
  differenceRows,
  differenceText,
  hasLines,
  sheetFigures,
  statusCell,
  type SheetFigures,
} from "../engine/sheet-figures";
export type { SheetArea } from "../engine/view";
