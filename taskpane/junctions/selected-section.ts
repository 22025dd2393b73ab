import { useEffect, useRef, useState } from "react";
import { t } from "../../src/app/messages";
import { cellIn, isError } from "../../src/app/model";
import { placeOf, type Value } from "../../src/app/workbook";
import { asError, type Outcome } from "../shell/attempt";
import { usePane } from "../shell/pane";
import type { Inspected, SheetArea, Spreadsheet } from "../spreadsheet/spreadsheet";

const CALL = "EBEP.JUNCTION";

/** Typing, or an arrow key that is held down, moves the selection many times. */
const QUIET_MS = 120;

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
  const { spreadsheet, revision } = usePane();
  const [shown, setShown] = useState<SelectedSection>();
  const [moves, setMoves] = useState(0);
  const last = useRef<SheetArea>();

  useEffect(() => spreadsheet.watch("selection", () => setMoves((count) => count + 1)), [spreadsheet]);
  useEffect(() => {
    let wanted = true;
    // A chart has no cell, and the last cell's sheet may be gone by now.
    const inspect = (cell?: SheetArea) => spreadsheet.inspect(cell).catch(() => undefined);
    const look = async (): Promise<SelectedSection | undefined> => {
      const active = await inspect();
      const isNew = active !== undefined && hasCall(active);
      const target = isNew ? active : last.current && (await inspect(last.current));
      if (!wanted || !target || !hasCall(target)) return undefined;
      const cell = (last.current = cellIn(target.spill ?? target.cell, 0, 0));
      if (isNew) onSelect();
      const cells = await argumentOf(spreadsheet, target.formula!, cell).then(
        (value) => ({ value }),
        (thrown: unknown) => ({ error: asError(thrown) }),
      );
      return { name: t("Section of {placeOf}", { placeOf: placeOf(cell.sheet, cell) }), cells };
    };
    const timer = setTimeout(async () => {
      const found = await look();
      if (wanted) setShown(found);
    }, QUIET_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [spreadsheet, revision, moves]);
  return shown;
}
