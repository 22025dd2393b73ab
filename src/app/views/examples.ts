/* The workbooks that the playground opens by name. */
import { InputError } from "../../base/errors";
import { quote } from "../../cells/cells";
import { suggestion } from "../../cells/words";
import { message } from "../../messages/message";
import { STOCK_EXAMPLES } from "../../studies/stock/examples";
import { stockWorkbook } from "../../studies/stock/sheets/template";
import { emptySheet } from "../../workbook/sheet-builder";
import { EXAMPLES } from "../../workbook/examples";
import { localised } from "../../workbook/language";
import { withOpening } from "../../workbook/opening";
import type { WorkbookSpec } from "../../workbook/spec";
import { buildingWorkbook } from "../../workbook/template";

export const EMPTY = "none";
export const ALL_EXAMPLES = { ...EXAMPLES, ...STOCK_EXAMPLES };

export function exampleWorkbook(name: string): WorkbookSpec {
  if (name === EMPTY) return { sheets: [emptySheet("Sheet1", [], false)], names: [] };
  if (Object.hasOwn(EXAMPLES, name)) return withOpening(buildingWorkbook, localised(EXAMPLES[name]!));
  if (Object.hasOwn(STOCK_EXAMPLES, name)) return withOpening(stockWorkbook, localised(STOCK_EXAMPLES[name]!));
  throw new InputError(
    message("playground.noExample", { name: quote(name), advice: suggestion(name, Object.keys(ALL_EXAMPLES)) }),
  );
}
