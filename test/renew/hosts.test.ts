/* Renewing through each of its hosts. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readXlsx } from "../../src/files/xlsx/read";
import { writeXlsx } from "../../src/files/xlsx/write";
import { zoneAddition } from "../../src/wizard/additions/zone";
import { madeOf } from "../../src/wizard/draft";
import { USUAL_REPLIES } from "../../src/wizard/questions";
import { add } from "../../taskpane/parts/add";
import { readSheetModel } from "../../taskpane/spreadsheet/models";
import { renew, upgrade } from "../../taskpane/spreadsheet/renew";
import { buildModel } from "../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../host/adapter";
import { bytesOf } from "../promises/saved";
import { ebep, scratchFolder } from "../support/cli";
import { openWorkbook } from "../support/workbook";
import { cellWith, HOUSE, lineCell, type, valueOf } from "./support";

const AGREE = "The sheets agree with EBEP.RESULTS.";
const folder = scratchFolder();

test("in Excel it asks before a loss, changes all or nothing, and follows an added zone", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  const { engine } = excel;
  await buildModel(spreadsheet, HOUSE);
  await excel.settled();
  await excel.edit(() => {
    type(engine, lineCell(engine, "class/reference"), 50);
    type(engine, cellWith(engine, "Certification", "IT-2015"), "KlimaHaus");
  });
  const state = () => [engine.sheetNames().map((sheet) => new Map(engine.filled(sheet))), engine.names()];
  const [before, charts] = [state(), excel.sheet("Months").charts.length];

  const { losses } = await renew(spreadsheet, 1);
  expect(losses).toHaveLength(1);
  expect(excel.canUndo).toBe(true);
  let writes = 0;
  excel.failsAt = ({ Name }) => Name === "Formulas" && ++writes === 20;
  await expect(renew(spreadsheet, 1, losses)).rejects.toThrow("They are as they were.");
  expect(state()).toEqual(before);
  excel.refusals.length = 0;

  expect((await renew(spreadsheet, 1, losses)).done).toBe("The calculated sheets are renewed.");
  const sheet = await readSheetModel(spreadsheet, 1);
  const said = await add(spreadsheet, sheet, zoneAddition(sheet.tables, { ...USUAL_REPLIES, name: "Annex" }, madeOf()));
  expect(said).toContain("The calculated sheets are renewed.");
  expect(await valueOf(engine, "Lines_check")).toBe(AGREE);
  expect(excel.sheet("Months").charts).toHaveLength(charts);
  expect(excel.refusals).toEqual([]);
});

test("in an Excel that tells a series' cells, a chart of the user's follows its line", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  const { engine } = excel;
  await buildModel(spreadsheet, HOUSE);
  await excel.settled();
  const charted = ["class/class", "class/reference"].map((id) => lineCell(engine, id));
  await Excel.run(async ({ workbook: { worksheets } }) => {
    for (const { sheet, row, column } of charted) {
      const cells = worksheets.getItem(sheet).getRangeByIndexes(row, column, 1, 1);
      worksheets.getItem("Project").charts.add("Line", cells, "Auto").series.getItemAt(0).setValues(cells);
    }
  });
  await excel.edit(() => type(engine, cellWith(engine, "Certification", "IT-2015"), "KlimaHaus"));
  const supported = vi.spyOn(Office.context.requirements, "isSetSupported");
  supported.mockImplementation((_, version) => Number(String(version).split(".")[1]) <= 15);
  expect((await renew(spreadsheet, 1)).done).toBe("The calculated sheets are renewed.");
  supported.mockRestore();
  const { row, column } = lineCell(engine, "class/class");
  expect(row).not.toBe(charted[0].row);
  const series = excel.sheet("Project").charts.map((chart) => chart.series.map(({ Values }) => Values));
  expect(series).toMatchObject([[{ row, column }], []]);
  expect(excel.refusals).toEqual([]);
});

test("in Excel an old building is upgraded onto further sheets", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  const { sheets, names } = readXlsx(bytesOf("format-1/1e"));
  const cells = sheets.map((sheet) => ({ ...sheet, styles: [], prompts: [], highlights: [], charts: [] }));
  await spreadsheet.build({ sheets: cells, names: names.filter(({ name }) => !name.endsWith("_names")) });
  await excel.settled();
  expect(await upgrade(spreadsheet, { kind: "building", copy: 1 })).toMatchObject({ copy: 2 });
  expect(await valueOf(excel.engine, "Lines_check_2")).toBe(AGREE);
  const old = await valueOf(excel.engine, 'VLOOKUP("primaryEnergy",Building_results,2,0)');
  expect(await valueOf(excel.engine, "Primary_energy_2")).toBeCloseTo(old, 6);
});

test("the command line says both figures, also after a change of scheme, and renews a file", async () => {
  const [workbook, given] = [await openWorkbook(HOUSE), await openWorkbook(HOUSE, { "Constructions/Window/U": 1.1 })];
  const [core, typed] = [workbook, given].map(({ engine }) => valueOf(engine, "Heating_need"));
  await core;
  const { engine, spec } = workbook;
  const u = lineCell(engine, "Constructions/U", 3);
  const sheets = spec.sheets.map((own) =>
    own.name === u.sheet ? { ...own, blocks: [...own.blocks, { ...u, cells: [[1.1]] }] } : own,
  );
  const [file, out, page] = ["typed.xlsx", "renewed.xlsx", "report.html"].map((name) => join(folder, name));
  writeFileSync(file, writeXlsx({ ...spec, sheets }, engine));

  const json = JSON.parse(ebep(["calc", file, "--json", "--set", "Certificate/Scheme=KlimaHaus"]).stdout);
  expect(json.heatingNeed_kWh).toBeCloseTo(await core, 6);
  expect(json.sheets).toMatchObject({ agree: false, outdated: false, firstDifference: { cell: `Layers!${u.a1}` } });
  expect(json.sheets.heatingNeed_kWh).toBeCloseTo(await typed, 6);
  expect(ebep(["report", file, "--out", page]).stderr).toContain(`The first cell that differs is Layers!${u.a1}.`);
  expect(readFileSync(page, "utf8")).toMatch(
    /Heating need is [\d,]+ kWh on the sheets, and [\d,]+ kWh by EBEP.RESULTS/,
  );
  expect(ebep(["upgrade", file, out]).stdout).toContain("The line that you have changed is kept.");
});
