import { at, InputError, message, t } from "../../src/app/messages";
import { describeCopy, valuesCopy } from "../../src/app/model";
import type { Spreadsheet } from "./spreadsheet";

/** Hands the user the copy for people without the add-in, and says what it holds. */
export async function offerValuesCopy(spreadsheet: Spreadsheet): Promise<string> {
  const bytes = await spreadsheet.readFile();
  const copy = at({ table: message("book.itself") }, () => valuesCopy(bytes));
  const [first, ...others] = copy.errors;
  // A cell that is still calculating is stored as an error too, and would stay one for good.
  if (first) {
    const [cell, count] = [first, others.length];
    throw new InputError(
      count > 0 ? message("book.errorsInCopy", { cell, count }) : message("book.errorInCopy", { cell }),
    );
  }
  await spreadsheet.offerWorkbook(t("EBEP values.xlsx"), copy.bytes);
  return describeCopy(copy);
}
