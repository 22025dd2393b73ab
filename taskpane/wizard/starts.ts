import { STOCK_EXAMPLES, stockWorkbook } from "../../src/app/stock";
import { EXAMPLES } from "../../src/app/wizard";
import type { OpeningDraft } from "../../src/app/workbook";
import type { Pane } from "../shell/pane";
import { buildModel } from "../spreadsheet/sheets";

/** Adds a building's sheets, and shows its results. */
export async function startModel({ spreadsheet, refresh, open }: Pane, draft: OpeningDraft): Promise<void> {
  await refresh(await buildModel(spreadsheet, draft));
  open("results");
}

/** Adds a stock's sheets, and shows its results. */
export async function startStock({ spreadsheet, refresh, open }: Pane, draft: OpeningDraft): Promise<void> {
  await buildModel(spreadsheet, draft, stockWorkbook);
  await refresh();
  open("stock");
}

/** What the start page offers, under its headings. */
export const STARTS = [
  { title: "Or start from an example", examples: EXAMPLES, start: startModel },
  { title: "Many buildings", examples: STOCK_EXAMPLES, start: startStock },
];
