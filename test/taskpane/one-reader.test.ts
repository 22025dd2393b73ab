/* The pane, the report and the command line get the model that the cells use, however its formulas were changed. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { callOnBuilding, openBuilding } from "../../src/cli/workbook";
import { findingsIn } from "../../src/engine/check";
import { modelNumbers } from "../../src/engine/model";
import { tableSources } from "../../src/engine/table-sources";
import { cellsAt, sourcesOf } from "../../src/engine/view";
import { readXlsx } from "../../src/files/xlsx/read";
import { writeXlsx } from "../../src/files/xlsx/write";
import { assess } from "../../src/rating/assessment";
import { buildingReport } from "../../src/report/report";
import { buildingTables, readModel } from "../../src/tables/building/building";
import { summaryEntries } from "../../src/tables/results/summary";
import { area } from "../../src/workbook/area";
import { emptySheet } from "../../src/workbook/sheet-builder";
import { starter } from "../../src/workbook/examples/starter";
import { buildingWorkbook } from "../../src/workbook/template";
import { appendRows, readSheetModel } from "../../taskpane/spreadsheet/models";
import { addSheet, buildModel } from "../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../host/adapter";
import { scratchFolder } from "../support/cli";
import { renameTable, replaceInFormulas } from "../support/edits";

const folder = scratchFolder();
const EXTRA = [
  ["Bridge", "Surface", "Length [m]", "Psi [W/(m·K)]"],
  ["Balcony", "South wall", 80, 0.8],
];
const CONSTANT = `{${EXTRA.map((row) => JSON.stringify(row).slice(1, -1)).join(";")}}`;
const BRIDGES = /\bBridges\[(\[#Headers\],\[#Data\]|#All)\]/g;
const formatOne = () => readXlsx(readFileSync(new URL("../promises/frozen/format-1/starter.xlsx", import.meta.url)));

const need = (entries) => entries.find(([key]) => key === "heatingNeed")[1];
function needOf(sources) {
  const { building, method } = readModel(buildingTables(sources));
  return need(summaryEntries(assess(building, method)));
}

function saved(engine) {
  const sheets = engine.sheetNames().map((name) => ({
    ...emptySheet(name, [], false),
    blocks: [{ row: 0, column: 0, cells: engine.contents(name, engine.usedArea(name)) }],
    tables: engine.tables().filter(({ sheet }) => sheet === name),
  }));
  writeFileSync(join(folder, "changed.xlsx"), writeXlsx({ sheets, names: engine.names() }, engine));
  return join(folder, "changed.xlsx");
}

/** The heating need in the grid, once the pane, the command line and their reports are seen to have the same. */
async function agreedNeed({ excel, spreadsheet }, copy = 1) {
  const inGrid = need(await excel.engine.evaluate(copy === 1 ? "=Building_results" : `=Building_results_${copy}`));
  const { tables, passed } = await readSheetModel(spreadsheet, copy);
  const workbook = await openBuilding(saved(excel.engine), { model: copy });
  const sources = tableSources(workbook.engine, workbook.tables);
  expect([
    needOf(tables),
    need(await excel.engine.evaluate(`=EBEP.RESULTS("",${passed})`)),
    needOf(sources),
    need(await callOnBuilding(workbook, "RESULTS")),
  ]).toEqual(Array(4).fill(inGrid));
  expect(buildingReport(tables, new Date(0)).page).toBe(buildingReport(sources, new Date(0)).page);
  return inGrid;
}

async function opened(spec) {
  const { excel, spreadsheet } = await openSpreadsheet();
  const sheets = spec.sheets.map(({ name, blocks, tables }) => ({ ...emptySheet(name, [], false), blocks, tables }));
  await spreadsheet.build({ sheets, names: [] });
  await addSheet(spreadsheet, "My own", {
    blocks: [0, 4].map((row) => ({ row, column: 0, cells: EXTRA })),
    tables: [{ name: "More", area: area(0, 0, 2, 4) }],
  });
  await excel.edit((engine) => {
    for (const { name, formula } of spec.names) engine.defineName(name, formula);
    engine.defineName("Balconies", "=More[[#Headers],[#Data]]");
  });
  return { excel, spreadsheet };
}

describe.each([
  ["a new workbook", () => buildingWorkbook(starter)],
  ["a workbook of format 1", formatOne],
])("%s", (_, spec) => {
  test("with 80 m more of bridges at 0.8, passed in any way", async () => {
    const host = await opened(spec());
    const { tables } = await readSheetModel(host.spreadsheet, 1);
    const expected = needOf([...tables, { cells: EXTRA, argument: tables.length }]);
    expect(expected).toBeGreaterThan(1.1 * (await agreedNeed(host)));
    let last = "More[#All]";
    await host.excel.edit((engine) => replaceInFormulas(engine, BRIDGES, `$&,${last}`));
    expect(await agreedNeed(host)).toBe(expected);
    for (const next of ["'My own'!$A$5:$D$6", CONSTANT, "Balconies", "VSTACK(More[#Headers],More[#Data])"]) {
      await host.excel.edit((engine) => replaceInFormulas(engine, `,${last}`, `,${next}`));
      expect(await agreedNeed(host), next).toBe(expected);
      last = next;
    }
    expect(host.excel.refusals).toEqual([]);
  });

  test("with its tables renamed, and a second building beside it", async () => {
    const host = await opened(spec());
    const before = await agreedNeed(host);
    await host.excel.edit((engine) => {
      renameTable(engine, "Zones", "Zonen");
      renameTable(engine, "Bridges", "Ponti");
    });
    const second = { ...starter, tables: { ...starter.tables, Bridges: EXTRA } };
    expect(await buildModel(host.spreadsheet, second)).toBe(2);
    await host.excel.settled();
    expect(await (await host.spreadsheet.look())(modelNumbers)).toEqual([1, 2]);
    expect(await agreedNeed(host)).toBe(before);
    expect(await agreedNeed(host, 2)).not.toBe(before);
    const { schema } = (await readSheetModel(host.spreadsheet, 1)).tables.find(({ name }) => name === "Ponti");
    await appendRows(host.spreadsheet, 1, schema, EXTRA);
    await host.excel.settled();
    expect(await agreedNeed(host)).toBeGreaterThan(1.1 * before);
  });
});

test("a table beside Model counts, and an error in it leads to its cell", async () => {
  const host = await opened(buildingWorkbook(starter));
  const before = await agreedNeed(host);
  await host.excel.edit((engine) => replaceInFormulas(engine, ",Model)", ",Model,More[#All])"));
  expect(await agreedNeed(host)).toBeGreaterThan(1.1 * before);
  const cell = { ...area(1, 2), sheet: "My own" };
  await host.excel.type("My own", "C2", "long");
  const [warning, first] = await findingsIn(await host.spreadsheet.look(), 1);
  // The call of EBEP.ASSUMPTIONS was left as it is.
  expect(warning.problem).toMatchObject({ code: "model.passedToResultsAlone", values: { tables: "More[#All]" } });
  expect(first).toMatchObject({ severity: "error", cells: cell });
  await host.excel.type("My own", "C2", "=1/0");
  const error = await readSheetModel(host.spreadsheet, 1).catch((thrown) => thrown);
  expect(cellsAt(sourcesOf(error), error.place)).toEqual(cell);
});

test("a sheet of other data is not read for the model", async () => {
  const { excel, spreadsheet } = await opened(buildingWorkbook(starter));
  await addSheet(spreadsheet, "Log", { blocks: [{ row: 0, column: 0, cells: [[1, 2]] }] });
  const reads = vi.spyOn(excel.sheet("Log"), "GetRangeByIndexes");
  await readSheetModel(spreadsheet, 1);
  await (
    await spreadsheet.look()
  )(modelNumbers);
  expect(reads).not.toHaveBeenCalled();
});
