import { useEffect, useRef, useState } from "react";
import { inSlices, type Cancelable } from "../../src/app/blocks";
import type { SheetTable } from "../../src/app/model";
import { STOCK_TABLES, stockNumbers, stockView, whenLoaded, type StockView } from "../../src/app/stock";
import { asError, outcomeOf, type Outcome } from "../shell/attempt";
import { usePane } from "../shell/pane";
import { readSheetModel } from "../spreadsheet/models";

interface StockInFile {
  /** The copy number of each stock in the file. */
  readonly copies: readonly number[];
  readonly copy?: number;
  readonly tables: readonly SheetTable[];
  readonly outcome?: Outcome<StockView>;
}

/** The chosen stock, or else the newest, calculated in slices and again when its cells change. */
export function useStock(chosen: number | undefined): StockInFile | undefined {
  const { spreadsheet, revision } = usePane();
  const [found, setFound] = useState<StockInFile>();
  const calculated = useRef<string>();
  useEffect(() => {
    let wanted = true;
    const invocation: Cancelable = {};
    const look = async (): Promise<StockInFile | undefined> => {
      const copies = await (await spreadsheet.look())(stockNumbers);
      const copy = copies.find((candidate) => candidate === chosen) ?? copies.at(-1);
      const { tables } = copy === undefined ? { tables: [] } : await readSheetModel(spreadsheet, copy, STOCK_TABLES);
      const contents = JSON.stringify([copies, tables.map(({ area, cells }) => [area, cells])]);
      // An edit elsewhere in the workbook is no reason to calculate again.
      if (!wanted || contents === calculated.current) return undefined;
      const outcome =
        copy === undefined ? undefined : await outcomeOf(whenLoaded(() => inSlices(stockView(tables), invocation)));
      if (wanted) calculated.current = contents;
      return { copies, copy, tables, outcome };
    };
    look().then(
      (next) => wanted && next && setFound(next),
      (thrown: unknown) => {
        calculated.current = undefined;
        if (wanted) setFound({ copies: [], tables: [], outcome: { error: asError(thrown) } });
      },
    );
    return () => {
      wanted = false;
      invocation.onCanceled?.();
    };
  }, [spreadsheet, revision, chosen]);
  return found;
}
