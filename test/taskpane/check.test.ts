import { describe as group, expect, test } from "vitest";
import { describe } from "../../src/base/errors";
import { checkWorkbook, findingsIn } from "../../src/engine/check";
import { findModel } from "../../src/engine/model";
import { tableSources } from "../../src/engine/table-sources";
import { readXlsx } from "../../src/files/xlsx/read";
import { writeXlsx } from "../../src/files/xlsx/write";
import { a1, area, rowUnder } from "../../src/workbook/area";
import { starter } from "../../src/workbook/examples/starter";
import { buildingWorkbook } from "../../src/workbook/template";
import { readSheetModel } from "../../taskpane/spreadsheet/models";
import { openSpreadsheet } from "../host/adapter";
import { replaceInFormulas } from "../support/edits";
import { openWorkbook } from "../support/workbook";

const tableIn = (engine, name) => engine.tables().find((table) => table.name === name);
const listed = (engine) => checkWorkbook(engine, findModel(engine, 1)).map(describe);

/** Turns a table's totals row on, with a count under its second column. */
function addTotals(engine, name, label) {
  const { sheet, area: cells } = tableIn(engine, name);
  const { row } = rowUnder(cells);
  const count = { formula: `=SUBTOTAL(103,${a1(area(cells.row + 1, 0, cells.rows - 1))})` };
  engine.write(sheet, row, 0, [[label, count]]);
  engine.setTable(name, sheet, cells, true);
}

test("the pane in Excel names a row outside its table and every cell in error, and writes nothing", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  await spreadsheet.build(buildingWorkbook(starter));
  await excel.settled();
  const found = async () => findingsIn(await spreadsheet.look(), 1);
  expect((await found()).map(describe)).toEqual(listed(excel.engine));

  const stray = { ...rowUnder(rowUnder(tableIn(excel.engine, "Layers").area)), sheet: "Layers" };
  await excel.type("Layers", a1(area(stray.row, 0)), [["Render", "Wall", "Plaster", 20]]);
  await excel.type("Sheet1", "A1", [["=1/{1;0}", "=NA()"]]);
  await excel.edit((engine) => addTotals(engine, "Zones", "Ergebnis"));
  excel.failsAt = ({ ActionType, Name }) => ActionType === 4 || (ActionType === 3 && !/Reference$/.test(Name));
  const findings = await found();
  expect(findings.map(describe)).toEqual(listed(excel.engine));
  expect(findings.map((found) => ({ ...found, problem: String(found.problem) }))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ problem: expect.stringContaining("lies under the table"), cells: stray }),
      { severity: "error", problem: "Sheet1!B1 shows #N/A", cells: { ...area(0, 1), sheet: "Sheet1" } },
      { severity: "error", problem: "Sheet1!A2 shows #DIV/0!", cells: { ...area(1, 0), sheet: "Sheet1" } },
    ]),
  );
  const { tables } = await readSheetModel(spreadsheet, 1);
  expect(tables.find(({ name }) => name === "Zones").cells.flat()).not.toContain("Ergebnis");

  await excel.type("Layers", a1(area(tableIn(excel.engine, "Layers").area.row + 1, 3)), [["abc"]]);
  await excel.settled();
  const errors = (await found()).filter(({ severity }) => severity === "error").map(describe);
  expect(errors).toEqual([expect.stringContaining('"abc"'), "Sheet1!B1 shows #N/A", "Sheet1!A2 shows #DIV/0!"]);
  expect(excel.refusals).toEqual([]);
});

test("a scenario that addresses a renamed layer is named in EBEP.CHECK, once", async () => {
  const workbook = await openWorkbook("starter");
  const [[layer]] = await workbook.evaluate("=Layers");
  await workbook.addRow("Scenarios", { Scenario: "Thicker", Input: `Layers/${layer}/Thickness`, Value: 20 });
  await workbook.set({ [`Layers/${layer}/Layer`]: "Renamed" });
  const cause = expect.stringMatching(new RegExp(`^Scenarios, row \\d+ \\(Thicker\\), Input: .*"${layer}"`));
  expect(await workbook.evaluate("=Building_check")).toContainEqual(["error", cause]);
  const lines = listed(workbook.engine);
  expect(lines.filter((line) => line.includes(`"${layer}"`))).toEqual([cause]);
  expect(lines.filter((line) => line.includes("shows #"))).toEqual([]);
});

group("a table's own totals row", async () => {
  const workbook = await openWorkbook("starter");
  const { engine } = workbook;
  const [results, findings] = [await workbook.entries("Building_results"), listed(engine)];
  addTotals(engine, "Surfaces", "Anzahl");
  await engine.calculate();

  test("is no data, whatever its label, and formulas can read it", async () => {
    expect(await workbook.entries("Building_results")).toEqual(results);
    expect(listed(engine)).toEqual(findings);
    expect(tableSources(engine, [tableIn(engine, "Surfaces")])[0].cells.flat()).not.toContain("Anzahl");
    expect(await workbook.evaluate("=INDEX(Surfaces[#Totals],1,1)")).toEqual([["Anzahl"]]);
    expect(await workbook.evaluate("=ROWS(Surfaces[#All])-ROWS(Surfaces)")).toEqual([[2]]);
  });

  test("stays one in a file that is written and read", () => {
    const tables = [{ name: "Walls", area: area(0, 0, 2, 2), totals: true }];
    const cells = [
      ["Wall", "Area"],
      ["North", 12],
      ["Ergebnis", { formula: "=SUBTOTAL(109,Walls[Area])" }],
    ];
    const spec = {
      sheets: [
        {
          ...workbook.spec.sheets[0],
          name: "Data",
          blocks: [{ row: 0, column: 0, cells }],
          tables,
          prompts: [],
          highlights: [],
          charts: [],
        },
      ],
      names: [],
    };
    return openWorkbook(spec).then((own) =>
      expect(readXlsx(writeXlsx(spec, own.engine)).sheets[0].tables).toEqual(tables),
    );
  });

  test("is named where a formula with [#All] hands it to EBEP in Excel", async () => {
    replaceInFormulas(engine, "Surfaces[[#Headers],[#Data]]", "Surfaces[#All]");
    await engine.calculate();
    expect(await workbook.entries("Building_results")).toEqual(results);
    expect(listed(engine)).toContainEqual(expect.stringMatching(/^Surfaces: in Excel, .* totals row for data/));
  });
});
