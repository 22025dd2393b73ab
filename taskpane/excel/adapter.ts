/* The Spreadsheet that is Excel. Nothing here needs more than ExcelApi 1.12. */
import { InputError, message } from "../../src/app/messages";
import { placeOf } from "../../src/app/workbook";
import type { Inspected, SheetArea, Spreadsheet } from "../spreadsheet/spreadsheet";
import { buildInExcel } from "./build";
import { addColumn } from "./columns";
import { FORCED_COLOURS, keep, offerWorkbook, readFile, recall, theme } from "./document";
import { outline } from "./outline";
import { areaOf, POSITION, rangeAt, readAreas, Requests, run, valuesOf, writeBlock } from "./ranges";
import { reviseInExcel } from "./revise";
import { SheetCache } from "./sheet-cache";
import { enteredFormula, Snapshot } from "./view";

type Event = Parameters<Spreadsheet["watch"]>[0];

async function inspect(context: Excel.RequestContext, at?: SheetArea): Promise<Inspected> {
  const cell = at ? rangeAt(context, { ...at, rows: 1, columns: 1 }) : context.workbook.getActiveCell();
  const contents = "formulas,values,valueTypes";
  cell.load(`${POSITION},${contents}`);
  const sheet = cell.worksheet.load("name");
  const parent = cell.getSpillParentOrNullObject().load(contents);
  await context.sync();
  const source = parent.isNullObject ? cell : parent;
  const found = { cell: { ...areaOf(cell), sheet: sheet.name }, value: valuesOf(cell)[0]![0]! };
  const formula = enteredFormula(source.formulas[0]![0], source.values[0]![0]);
  if (formula === undefined) return found;
  const spill = source.getSpillingToRangeOrNullObject().load(POSITION);
  await context.sync();
  return { ...found, formula, spill: spill.isNullObject ? undefined : { ...areaOf(spill), sheet: sheet.name } };
}

/**
 * `table.rows.add` shifts only the table's own columns, which Excel refuses above a wider table, and `table.resize`
 * needs ExcelApi 1.13. So whole rows go in above the last one, which is then moved back up with what refers to it.
 */
async function growTable(context: Excel.RequestContext, name: string, rows: number): Promise<void> {
  const table = context.workbook.tables.getItem(name);
  const body = table.getDataBodyRange().load(POSITION);
  await context.sync();
  const lines = (offset: number, count: number): Excel.Range =>
    table.worksheet.getRangeByIndexes(
      body.rowIndex + body.rowCount - 1 + offset,
      body.columnIndex,
      count,
      body.columnCount,
    );
  lines(0, rows).getEntireRow().insert("Down");
  lines(rows, 1).moveTo(lines(0, 1));
  lines(1, rows).copyFrom(lines(0, 1), "All");
  lines(1, rows).clear("Contents");
  await context.sync();
}

/** Setting a sheet's visibility would empty the user's Undo list, so a hidden sheet stays hidden. */
async function select(context: Excel.RequestContext, cells: SheetArea): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(cells.sheet).load("visibility");
  await context.sync();
  if (sheet.visibility !== "Visible") {
    throw new InputError(message("excel.sheetHidden", { cells: placeOf(cells.sheet, cells) }));
  }
  sheet.activate();
  rangeAt(context, cells).select();
}

function subscribe(event: Event, notify: () => void, cache: SheetCache): void {
  if (event === "theme") {
    // Excel has no event for its theme. The user has to leave the pane to change it.
    matchMedia(FORCED_COLOURS).addEventListener("change", notify);
    window.addEventListener("focus", notify);
    return;
  }
  const handler = async (): Promise<void> => notify();
  run(async (context) => {
    const { worksheets } = context.workbook;
    const sources =
      event === "selection"
        ? [worksheets.onSelectionChanged, worksheets.onActivated]
        : [worksheets.onChanged, worksheets.onCalculated, worksheets.onAdded, worksheets.onDeleted];
    if (event === "change") await cache.follow(context);
    for (const source of sources) source.add(handler);
  }).catch((error: unknown) => console.error("EBEP cannot follow this event of the workbook:", event, error));
}

export function excelSpreadsheet(): Spreadsheet {
  const listeners = new Map<Event, Set<() => void>>();
  const cache = new SheetCache();
  let building: Promise<unknown> = Promise.resolve();
  // Halfway through a step the workbook is not whole, so its changes are told when the step ends.
  let steps = 0;
  let changeHeld = false;
  const tell = (event: Event): void => {
    if (event === "change") changeHeld = steps > 0;
    if (event !== "change" || !changeHeld) [...(listeners.get(event) ?? [])].forEach((notify) => notify());
  };
  return {
    describe: () => ["Excel", Office.context.diagnostics.platform, Office.context.diagnostics.version].join(", "),
    theme,
    outline: () => run(outline),
    read: (areas) => run((context) => readAreas(context, areas)),
    async look() {
      const { version } = cache;
      return new Snapshot(await run(outline), cache, version).look;
    },
    inspect: (cell) => run((context) => inspect(context, cell)),
    build(spec) {
      // One at a time, so that each sees the names that the last one took.
      const built = building.then(() => buildInExcel(spec));
      building = built.catch(() => undefined);
      return built;
    },
    revise: reviseInExcel,
    replaceStarter: async () => false,
    async asOneStep(work) {
      steps++;
      try {
        return await work();
      } finally {
        steps--;
        if (changeHeld) tell("change");
      }
    },
    removeSheet: (name, names = []) =>
      run(async (context) => {
        const defined = context.workbook.names.load("items/name");
        await context.sync();
        for (const item of defined.items) if (names.includes(item.name)) item.delete();
        context.workbook.worksheets.getItem(name).delete();
      }),
    write: (edits) =>
      run(async (context) => {
        const requests = new Requests(context);
        for (const edit of edits) await writeBlock(requests, context.workbook.worksheets.getItem(edit.sheet), edit);
      }),
    addColumn: (name, column) => run((context) => addColumn(context, name, column)),
    growTable: (name, rows) => run((context) => growTable(context, name, rows)),
    select: (cells) => run((context) => select(context, cells)),
    watch(event, listener) {
      const own = listeners.get(event) ?? new Set();
      if (!listeners.has(event)) subscribe(event, () => tell(event), cache);
      listeners.set(event, own.add(listener));
      return () => void own.delete(listener);
    },
    quietMs: 250,
    recall,
    keep,
    readFile,
    offerWorkbook,
  };
}
