import { useRef } from "react";
import { asError, type Outcome } from "../shell/attempt";
import { usePane } from "../shell/pane";
import { useAtSelection } from "../shell/selection";
import type { Inspected, SheetArea } from "../spreadsheet/spreadsheet";
import { explainCell, type Explanation } from "./explanation";

interface Shown {
  /** Undefined until a cell with a formula has been selected. */
  readonly outcome?: Outcome<Explanation>;
  /** The active cell, when it has no formula and is no line's. */
  readonly plain?: Inspected;
}

/**
 * The explanation of the active cell, kept up with the workbook. While a cell without a formula is selected the last
 * one stays, so that the user can change an input and watch the steps, or mend it with the cause in view.
 */
export function useExplanation(): Shown | undefined {
  const { spreadsheet } = usePane();
  const last = useRef<SheetArea>();
  const look = async (isWanted: () => boolean): Promise<Shown> => {
    const active = await spreadsheet.inspect();
    const own = await explainCell(spreadsheet, active);
    if (own && isWanted()) last.current = active.cell;
    if (own) return { outcome: { value: own } };
    // The last cell's sheet may be gone by now.
    const before = last.current && (await spreadsheet.inspect(last.current).catch(() => undefined));
    const value = isWanted() && before && (await explainCell(spreadsheet, before));
    return { plain: active, outcome: value ? { value } : undefined };
  };
  return useAtSelection((isWanted) =>
    look(isWanted).catch((thrown): Shown => ({ outcome: { error: asError(thrown) } })),
  );
}
