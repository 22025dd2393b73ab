/* A workbook's own calls to a whole-model function, which say what its models are. */
import { LANGUAGES } from "../messages/language";
import { cellOfKey, reference } from "../workbook/area";
import { rewrite } from "../workbook/formula-text";
import { isFormula } from "../workbook/spec";
import { callsIn, type CallText } from "./call-text";
import { cellIn, type SheetArea, type WorkbookView } from "./view";

export interface OwnCall extends CallText {
  readonly cell: SheetArea;
}

/** A language's code after the tables is none of them. */
const withoutLanguage = (parts: CallText["parts"]): CallText["parts"] =>
  LANGUAGES.some(({ code }) => parts.at(-1)?.trim().toLowerCase() === `"${code}"`) ? parts.slice(0, -1) : parts;

/** The calls of the function `name` in some cells, row by row. "EBEP." stands for all of EBEP's. */
export function callsWithin(view: WorkbookView, cells: SheetArea, name: string): OwnCall[] {
  return view
    .contents(cells.sheet, cells)
    .flatMap((line, row) =>
      line.flatMap((content, column) =>
        (isFormula(content) ? callsIn(content.formula) : [])
          .filter((call) => (name.endsWith(".") ? call.name.startsWith(name) : call.name === name))
          .map((call) => ({ ...call, parts: withoutLanguage(call.parts), cell: cellIn(cells, row, column) })),
      ),
    );
}

/** As `callsWithin`, on all the sheets in their order. */
export function ownCalls(view: WorkbookView, name: string): OwnCall[] {
  const mention = new RegExp(name.replaceAll(".", "\\."), "i");
  return view.sheetNames().flatMap((sheet) => {
    const keys: number[] = [];
    view.filled(sheet).forEach((content, key) => isFormula(content) && mention.test(content.formula) && keys.push(key));
    return keys
      .sort((first, second) => first - second)
      .flatMap((key) => callsWithin(view, { ...cellOfKey(key), sheet }, name));
  });
}

/** An argument of a call, written so that it means the same on any sheet. */
export function portable({ cell }: OwnCall, argument: string): string {
  const fixed = (address: string): string => address.replace(/\$?([A-Z]+|\d+)/gi, "$$$1");
  return rewrite(argument, ({ kind, text, sheet = cell.sheet }) =>
    kind === "cells" ? reference(sheet, cell).replace(/[^!]*$/, () => fixed(text)) : undefined,
  );
}
