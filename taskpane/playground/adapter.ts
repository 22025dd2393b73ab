/* The Spreadsheet that is the playground's grid. */
import * as sheets from "@univerjs/preset-sheets-core";
import { InputError, message, quote, withCommas } from "../../src/app/messages";
import { writeXlsx } from "../../src/app/playground";
import { revised } from "../../src/app/renew";
import { area, CellError, isFormula, VERSION, type Area, type Value as EngineValue } from "../../src/app/workbook";
import { download } from "../parts/download";
import { takenNames } from "../spreadsheet/names";
import type { Edit, Inspected, Outline, SheetArea, Spreadsheet, Value } from "../spreadsheet/spreadsheet";
import { contentData, rangeOf } from "./cell-data";
import type { Grid } from "./grid";
import { addColumn, addSheets, growTable, removeSheet, replaceSheets } from "./sheet-edits";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const FORCED_COLOURS = "(forced-colors: active)";
/** The cells that are brought into view in turn, in rows and columns from the selected one, so that its headers show too. */
const AROUND = [
  [10, 1],
  [-6, -1],
  [0, 0],
] as const;

const shown = (value: EngineValue): Value => (value instanceof CellError ? { error: value.code } : (value ?? ""));

export function activeCell({ app, workbook }: Grid): SheetArea {
  const selection = app.injector.get(sheets.SheetsSelectionsService).getCurrentLastSelection();
  const { actualRow = 0, actualColumn = 0 } = selection?.primary ?? {};
  return { ...area(actualRow, actualColumn), sheet: workbook.getActiveSheet().getName() };
}

function outline({ engine }: Grid): Outline {
  return {
    sheets: engine.sheetNames().map((name) => ({ name, used: engine.usedArea(name) })),
    tables: engine.tables().map(({ sheet, area: cells, ...table }) => ({ ...table, area: { ...cells, sheet } })),
    names: engine.names(),
  };
}

function inspect({ engine }: Grid, { sheet, row, column }: SheetArea): Inspected {
  const cell = { ...area(row, column), sheet };
  const spill = engine.spillAt(sheet, row, column);
  const content = engine.contents(sheet, spill ? area(spill.row, spill.column) : cell)[0]![0]!;
  const found = { cell, value: shown(engine.values(sheet, cell)[0]![0]!) };
  return isFormula(content) ? { ...found, formula: content.formula, spill: spill && { ...spill, sheet } } : found;
}

function write(grid: Grid, { sheet: name, row, column, cells }: Edit): void {
  const covered: Area = area(row, column, cells.length, cells[0]?.length ?? 0);
  if (covered.columns === 0) return;
  grid.write(
    grid.sheet(name),
    covered,
    cells.map((line) => line.map(contentData)),
  );
}

async function select(grid: Grid, cells: SheetArea): Promise<void> {
  const sheet = grid.sheet(cells.sheet);
  const subUnitId = sheet.getSheetId();
  grid.makeRoom(sheet, cells);
  if (sheet.isSheetHidden()) grid.run(sheets.SetWorksheetHideMutation.id, { subUnitId, hidden: 0 });
  grid.run(sheets.SetWorksheetActiveOperation.id, { subUnitId });
  // Univer restores the sheet's own selection and scrolling a moment after it is shown.
  await grid.settled();
  const range = rangeOf(cells);
  const primary = sheets.getPrimaryForRange(range, sheet);
  grid.run(sheets.SetSelectionsOperation.id, { subUnitId, selections: [{ range, primary, style: null }] });
  // Univer does not scroll to a cell in a frozen column, and leaves a cell that it scrolls to at the very edge.
  for (const [down, right] of AROUND) {
    const row = Math.max(0, cells.row + down);
    const column = Math.min(
      Math.max(0, cells.column + right, sheet.getFreeze().startColumn),
      sheet.getMaxColumns() - 1,
    );
    await grid.app.api.executeCommand(sheets.ScrollToCellCommand.id, { range: rangeOf(area(row, column)) });
  }
  grid.focus();
}

export function gridSpreadsheet(grid: Grid): Spreadsheet {
  /** The work, once the values are those of the cells as they stand. */
  const settled = async <T>(work: () => T): Promise<Awaited<T>> => {
    await grid.settled();
    if (grid.failure) throw grid.failure;
    return await work();
  };
  return {
    describe: () => `EBEP playground ${VERSION}`,
    theme: () => (matchMedia(FORCED_COLOURS).matches ? "contrast" : "light"),
    outline: () => settled(() => outline(grid)),
    read: (areas) => settled(() => areas.map((one) => grid.engine.values(one.sheet, one).map((row) => row.map(shown)))),
    look: async () => (read) => settled(() => read(grid.engine)),
    inspect: (cell) => settled(() => inspect(grid, cell ?? activeCell(grid))),
    async build(spec) {
      const { sheets: present, names } = grid.contents();
      const taken = takenNames(spec, { sheets: present, names, tables: present.flatMap(({ tables }) => tables) });
      if (taken.length > 0) throw new InputError(message("book.namesTaken", { names: withCommas(taken.map(quote)) }));
      addSheets(grid, spec);
      return undefined;
    },
    async revise(revision) {
      const cell = activeCell(grid);
      replaceSheets(grid, revised(grid.document(), revision));
      await select(grid, revision.follow(cell) ?? cell);
      return undefined;
    },
    async replaceStarter(spec) {
      const { isStarter } = grid;
      if (isStarter) replaceSheets(grid, spec);
      return isStarter;
    },
    removeSheet: async (name, names) => removeSheet(grid, grid.sheet(name), names),
    asOneStep: (work) => grid.asOneStep(work),
    write: async (edits) => edits.forEach((edit) => write(grid, edit)),
    addColumn: async (name, column) => addColumn(grid, name, column),
    growTable: async (name, rows) => growTable(grid, name, rows),
    select: (cells) => select(grid, cells),
    watch(event, listener) {
      if (event !== "theme") return grid.watch(event, listener);
      const query = matchMedia(FORCED_COLOURS);
      query.addEventListener("change", listener);
      return () => query.removeEventListener("change", listener);
    },
    quietMs: 0,
    recall: (key) => grid.settings[key] ?? undefined,
    keep: async (key, value) => grid.keep(key, value),
    async readFile() {
      // The grid lets a table's only row be deleted, which a file does not allow.
      const { tables } = await settled(() => outline(grid));
      for (const { name, area: cells } of tables) if (cells.rows === 1) growTable(grid, name, 1);
      return settled(() => writeXlsx(grid.document(), grid.engine));
    },
    offerWorkbook: async (fileName, xlsx) => download(fileName, xlsx, XLSX),
  };
}
