import { t } from "../../src/app/messages";
import { WorkbookBuilder, type WorkbookSpec } from "../../src/app/workbook";
import { usePane } from "../shell/pane";
import { buildAgain } from "../spreadsheet/parts";
import { ActionButton } from "./actions";

interface Props {
  /** Without the model's number or tag. */
  readonly title: string;
  readonly model: { readonly copy: number; readonly tag?: string };
  describe(): WorkbookSpec;
}

/** Goes to one of the model's optional sheets, and adds it first if there is none. */
export function SheetButton({ title, model: { copy, tag }, describe }: Props) {
  const { spreadsheet } = usePane();
  const open = async (): Promise<string> => {
    const book = new WorkbookBuilder({ tables: {}, tag }, copy);
    const there = book.sheetAmong(
      (await spreadsheet.outline()).sheets.map((own) => own.name),
      title,
    );
    const name = there ?? book.sheetName(title);
    if (there) await spreadsheet.select({ sheet: there, row: 0, column: 0, rows: 1, columns: 1 });
    else await buildAgain(spreadsheet, describe());
    return t("The sheet {name} has live formulas. It follows the choices at its own top, not those in this pane.", {
      name,
    });
  };
  return <ActionButton run={open}>{t("Show on a sheet")}</ActionButton>;
}
