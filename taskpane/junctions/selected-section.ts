import { useRef } from "react";
import { t } from "../../src/app/messages";
import { cellIn, isError } from "../../src/app/model";
import { placeOf, type Value } from "../../src/app/workbook";
import { outcomeOf, type Outcome } from "../shell/attempt";
import { usePane } from "../shell/pane";
import { useAtSelection } from "../shell/selection";
import type { Inspected, SheetArea, Spreadsheet } from "../spreadsheet/spreadsheet";

const CALL = "EBEP.JUNCTION";

export interface SelectedSection {
  /** Where its call stands. */
  readonly name: string;
  readonly cells: Outcome<Value[][]>;
}

const hasCall = ({ formula }: Inspected): boolean => !!formula?.toUpperCase().includes(`${CALL}(`);

async function argumentOf(spreadsheet: Spreadsheet, formula: string, cell: SheetArea): Promise<Value[][]> {
  const { callsIn, evaluate } = await import("../../src/app/explain");
  const section = callsIn(formula).find(({ name }) => name === CALL)?.parts[0];
  const { values, calls } = await evaluate(await spreadsheet.look(), `=${section || '""'}`, cell);
  const failed = calls.find(({ outcome }) => outcome instanceof Error);
  if (failed) throw failed.outcome;
  return values.map((row) => row.map((value) => (isError(value) ? value.code : value)));
}

/** The section of the call of EBEP.JUNCTION that was selected last, kept up with the workbook while the user edits it. */
export function useSelectedSection(onSelect: () => void): SelectedSection | undefined {
  const { spreadsheet } = usePane();
  const last = useRef<SheetArea>();
  // A chart has no cell, and the last cell's sheet may be gone by now.
  const inspect = (cell?: SheetArea) => spreadsheet.inspect(cell).catch(() => undefined);
  return useAtSelection(async (isWanted) => {
    const active = await inspect();
    const isNew = active !== undefined && hasCall(active);
    const target = isNew ? active : last.current && (await inspect(last.current));
    if (!isWanted() || !target || !hasCall(target)) return undefined;
    const cell = (last.current = cellIn(target.spill ?? target.cell, 0, 0));
    if (isNew) onSelect();
    const cells = await outcomeOf(argumentOf(spreadsheet, target.formula!, cell));
    return { name: t("Section of {placeOf}", { placeOf: placeOf(cell.sheet, cell) }), cells };
  });
}
