import { createContext, useContext, useState } from "react";
import { t } from "../../src/app/messages";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";

export interface Pane {
  readonly spreadsheet: Spreadsheet;
  /** The copy number of the model that the tools work on. Undefined when the workbook has none. */
  readonly copy: number | undefined;
  /** The scenario that the open tool shows in place of the building as it is. */
  readonly scenario?: string;
  readonly hasStock: boolean;
  /** Rises after cells have changed. What reads the workbook in an effect depends on it. */
  readonly revision: number;
  /** Looks at the workbook again, and works on the model with this copy number if one is given. */
  refresh(copy?: number): Promise<void>;
  /** Shows the tool whose file has this name. */
  open(tool: string): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A tool's view is shown outside the pane.");
  return pane;
}

/**
 * State that is kept in the document, so that it outlasts a change of tool and closing the pane. `restore` makes a
 * value from what was kept, which is undefined at first and may come from another release.
 */
export function useKept<T>(key: string, restore: (kept: unknown) => T): [T, (value: T) => void] {
  const { spreadsheet } = usePane();
  const [value, setValue] = useState(() => restore(spreadsheet.recall(key)));
  const change = (next: T): void => {
    setValue(next);
    // A document that takes no settings, such as a read-only one, must not stop the typing.
    spreadsheet.keep(key, next).catch((error: unknown) => console.warn(t("The pane's entries were not saved."), error));
  };
  return [value, change];
}
