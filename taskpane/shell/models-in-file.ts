import { useCallback, useEffect, useRef, useState } from "react";
import { buildingTitle } from "../../src/app/buildings";
import { modelNumbers, stockNumbers } from "../../src/app/model";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";
import { asError } from "./attempt";

export interface Found {
  /** Those to choose from, where the file has several. */
  readonly buildings: readonly { readonly copy: number; readonly title: string }[];
  readonly copy: number | undefined;
  readonly hasStock: boolean;
  readonly revision: number;
  readonly error?: Error;
}

/** The models in the file and the chosen one, kept up with the file's changes. Undefined until the first look. */
export function useModelsInFile(spreadsheet: Spreadsheet): [Found | undefined, (copy?: number) => Promise<void>] {
  const [found, setFound] = useState<Found>();
  const chosen = useRef<number>();
  const refresh = useCallback(
    async (copy?: number) => {
      chosen.current = copy ?? chosen.current;
      try {
        const look = await spreadsheet.look();
        const copies = await look(modelNumbers);
        const hasStock = (await look(stockNumbers)).length > 0;
        const current = copies.find((candidate) => candidate === chosen.current) ?? copies[0];
        const several = copies.length > 1 ? copies : [];
        const buildings = await look((view) => several.map((own) => ({ copy: own, title: buildingTitle(view, own) })));
        setFound((before) => ({ buildings, copy: current, hasStock, revision: (before?.revision ?? 0) + 1 }));
      } catch (thrown) {
        setFound((before) => ({
          buildings: [],
          copy: undefined,
          hasStock: false,
          revision: 0,
          ...before,
          error: asError(thrown),
        }));
      }
    },
    [spreadsheet],
  );
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    void refresh();
    const stop = spreadsheet.watch("change", () => {
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), spreadsheet.quietMs);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [spreadsheet, refresh]);
  return [found, refresh];
}
