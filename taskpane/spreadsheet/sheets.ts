/* Adding to a file without touching what the user has in it. */
import { buildingWorkbook } from "../../src/app/model";
import {
  emptySheet,
  tagFor,
  withOpening,
  WorkbookBuilder,
  type OpeningDraft,
  type SheetSpec,
  type WorkbookSpec,
} from "../../src/app/workbook";
import { takenNames } from "./names";
import type { Outline, Spreadsheet } from "./spreadsheet";

/** What `describe` gives for the first copy number whose names are all free, with that number. */
export async function freeCopy<T extends { readonly spec: WorkbookSpec }>(
  spreadsheet: Spreadsheet,
  describe: (copy: number, outline: Outline) => T | Promise<T>,
): Promise<T & { readonly copy: number }> {
  const outline = await spreadsheet.outline();
  const mostCopies = outline.sheets.length + outline.tables.length + outline.names.length + 1;
  for (let copy = 1; ; copy++) {
    const described = await describe(copy, outline);
    if (copy >= mostCopies || takenNames(described.spec, outline).length === 0) return { ...described, copy };
  }
}

/** Builds that, and gives the number. */
export async function buildCopy(
  spreadsheet: Spreadsheet,
  describe: (copy: number, outline: Outline) => WorkbookSpec,
): Promise<number> {
  const { spec, copy } = await freeCopy(spreadsheet, (own, outline) => ({ spec: describe(own, outline) }));
  await spreadsheet.build(spec);
  return copy;
}

/** Adds the sheets of a building or a stock, in place of an untouched starter if there is one, and gives their copy number. */
export async function buildModel(
  spreadsheet: Spreadsheet,
  draft: OpeningDraft,
  workbookOf = buildingWorkbook,
): Promise<number> {
  const first = withOpening(workbookOf, draft);
  if (await spreadsheet.replaceStarter(first)) return 1;
  const name = String(draft.tables.Settings?.find(([setting]) => setting === "Name")?.[1] ?? "");
  return buildCopy(spreadsheet, (copy, { sheets }) => {
    const taken = sheets.map((sheet) => sheet.name);
    return copy === 1 ? first : withOpening(workbookOf, { ...draft, tag: tagFor(name, copy, taken) }, copy);
  });
}

/** A sheet with nothing on it but `parts`. Its name is `base` for the first copy, then "Trace 2" and so on. */
export function sheetOf(base: string, copy: number, parts: Partial<SheetSpec> = {}): SheetSpec {
  const name = new WorkbookBuilder({ tables: {} }, copy).sheetName(base);
  return { ...emptySheet(name, [], true), ...parts, name };
}

/** Adds one sheet under a name that is free, and gives that name. */
export async function addSheet(spreadsheet: Spreadsheet, base: string, parts: Partial<SheetSpec>): Promise<string> {
  const copy = await buildCopy(spreadsheet, (own) => ({ sheets: [sheetOf(base, own, parts)], names: [] }));
  return sheetOf(base, copy).name;
}
