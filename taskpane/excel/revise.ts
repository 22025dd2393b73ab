/* Applies a Revision through Office.js. Its cells and names change whole or not at all. */
import { InputError, message, type Message } from "../../src/app/messages";
import { soleToken, type Edit, type Revision, type SheetArea } from "../../src/app/renew";
import { named, parseA1 } from "../../src/app/workbook";
import { finishParts } from "./finishes";
import { rangeOn, Requests, run, writeBlock } from "./ranges";

async function write(requests: Requests, edits: readonly Edit[]): Promise<void> {
  const { worksheets } = requests.context.workbook;
  for (const edit of edits) await writeBlock(requests, worksheets.getItem(edit.sheet), edit);
}

async function change(requests: Requests, { sheets, names, edits }: Revision): Promise<void> {
  const { workbook } = requests.context;
  for (const { spec } of sheets.filter(({ isNew }) => isNew)) {
    const sheet = workbook.worksheets.add(spec.name);
    if (spec.hidden) sheet.visibility = "Hidden";
  }
  for (const { name, formula, before } of names) {
    if (before === undefined) workbook.names.add(name, formula);
    else workbook.names.getItem(name).formula = formula;
  }
  await write(requests, edits);
  await requests.send();
}

/** Excel keeps what a batch did before it failed, and does not say how far it got. */
async function takeBack(requests: Requests, { sheets, names, undoing }: Revision): Promise<void> {
  const { workbook } = requests.context;
  const [present, defined] = [workbook.worksheets.load("items/name"), workbook.names.load("items/name")];
  await requests.send();
  const added = sheets.flatMap(({ spec, isNew }) => (isNew ? spec : []));
  await write(
    requests,
    undoing.filter(({ sheet }) => !named(added, sheet)),
  );
  for (const { name, before } of names) {
    const item = named(defined.items, name);
    if (before === undefined) item?.delete();
    else item!.formula = before;
  }
  for (const { name } of added) named(present.items, name)?.delete();
  await requests.send();
}

/** Points the series of every chart at their lines' new cells. Only from ExcelApi 1.15 on does a series tell its cells. */
async function followCharts(requests: Requests, revision: Revision): Promise<void> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.15")) return;
  const { worksheets } = requests.context.workbook;
  worksheets.load("items/name");
  await requests.send();
  const lists = worksheets.items.map(({ charts }) => charts.load("items/chartType"));
  await requests.send();
  const charts = lists.flatMap(({ items }) => items);
  for (const chart of charts) chart.series.load("items/name");
  await requests.send();
  const all = charts.flatMap(({ chartType, series: { items } }) => {
    const [x, y] = /Scatter|Bubble/.test(chartType)
      ? (["XValues", "YValues"] as const)
      : (["Categories", "Values"] as const);
    return items.map((series) => ({
      series,
      sources: [y, x].map((dimension) => series.getDimensionDataSourceString(dimension)),
    }));
  });
  await requests.send();
  // A series is found by its position, so the last goes first.
  for (const { series, sources } of all.reverse()) {
    const [values, categories] = sources.map(({ value }) => {
      const { kind, sheet, text = "" } = soleToken(value.replace(/^=?/, "=")) ?? {};
      if (kind !== "cells" || !revision.sheets.some(({ spec }) => spec.name === sheet)) return undefined;
      return { to: revision.follow({ ...parseA1(text), sheet: sheet! }) };
    });
    const range = (cells: SheetArea) => rangeOn(worksheets.getItem(cells.sheet), cells);
    if (categories?.to) series.setXAxisValues(range(categories.to));
    if (values?.to) series.setValues(range(values.to));
    // Its old cells now hold another line.
    else if (values) series.delete();
  }
  await requests.send();
}

async function redraw(requests: Requests, { sheets, oldCharts }: Revision): Promise<Message | undefined> {
  const open = sheets.map((own) => {
    const sheet = requests.context.workbook.worksheets.getItem(own.spec.name);
    return { ...own, sheet, charts: sheet.charts.load("items/name") };
  });
  await requests.send();
  const titles = new Map(
    open.flatMap(({ charts }) => charts.items.map((chart) => [chart, chart.title.load("text")] as const)),
  );
  await requests.send();
  const parts = [];
  for (const { spec, sheet, charts, moves, cleared } of open) {
    const old = charts.items.filter((chart) => oldCharts.includes(titles.get(chart)!.text));
    // A width that is not given leaves a hole, which is passed over.
    const columnWidths: number[] = [];
    spec.columnWidths.forEach((width, column) => width && (columnWidths[column] = width));
    parts.push({
      sheet,
      spec: { ...spec, columnWidths, columnNames: [], chartsBefore: charts.items.length - old.length },
    });
    for (const chart of old) chart.delete();
    for (const { from, to } of moves) {
      await requests.makeRoom(3);
      rangeOn(sheet, to).copyFrom(rangeOn(sheet, from), "Formats");
    }
    for (const cells of cleared) rangeOn(sheet, cells).clear("Formats");
  }
  await requests.send();
  return finishParts(requests, parts);
}

/** From ExcelApi 1.20 on, it is one step for Undo. */
export function reviseInExcel(revision: Revision): Promise<Message | undefined> {
  const work = async (context: Excel.RequestContext): Promise<Message | undefined> => {
    const requests = new Requests(context);
    const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
    try {
      await change(requests, revision);
    } catch (error) {
      const code = await run((own) => takeBack(new Requests(own), revision)).then(
        () => "renew.undone" as const,
        () => "renew.notUndone" as const,
      );
      throw new InputError(message(code, { reason: reasonOf(error) }));
    }
    const unfollowed = await followCharts(requests, revision).catch((error: unknown) =>
      message("renew.oldCharts", { reason: reasonOf(error) }),
    );
    const unformatted = await redraw(requests, revision).catch((error: unknown) =>
      message("renew.oldLooks", { reason: reasonOf(error) }),
    );
    return unformatted ?? (unfollowed || undefined);
  };
  return run(work, { mergeUndoGroup: true });
}
