import { named, WorkbookBuilder, type WorkbookSpec } from "../../src/app/workbook";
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
    const name = new WorkbookBuilder({ tables: {}, tag }, copy).sheetName(title);
    const there = named((await spreadsheet.outline()).sheets, name);
    if (there) await spreadsheet.select({ sheet: there.name, row: 0, column: 0, rows: 1, columns: 1 });
    else await buildAgain(spreadsheet, describe());
    return `The sheet ${name} has live formulas. It follows the choices at its own top, not those in this pane.`;
  };
  return <ActionButton run={open}>Show on a sheet</ActionButton>;
}
