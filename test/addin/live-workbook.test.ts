/* The whole chain: Excel.run, the stand-in, office.js's dispatcher, the built bundle, and spilled values read back. */
import { expect, test } from "vitest";
import { writeTable } from "../../src/cells/table";
import { CellError } from "../../src/engine/values";
import { LAYERS } from "../../src/tables/building/constructions";
import { SURFACES } from "../../src/tables/building/surfaces";
import { a1, area } from "../../src/workbook/area";
import { EXAMPLES } from "../../src/workbook/examples";
import { appendRows, readSheetModel } from "../../taskpane/spreadsheet/models";
import { buildModel } from "../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../host/adapter";

const CLASSES = ["Gold", "A", "B", "C", "D", "E", "F", "G"];
const U_HEADER = "Thermal transmittance, U [W/(m²K)]";

const valueError = (message) => expect.objectContaining({ code: "#VALUE!", message });

test("U, need and class follow a change of insulation and a new surface", async () => {
  const { excel, spreadsheet } = await openSpreadsheet({ bundle: true });
  // This waits until the runtime has read the workbook's language.
  await excel.type("Sheet1", "A1", [["=EBEP.VERSION()"]]);
  const before = excel.requests.length;
  const copy = await buildModel(spreadsheet, EXAMPLES.starter);
  expect(excel.requests.length - before).toBeLessThanOrEqual(10);

  const errors = () =>
    excel.sheets.flatMap(({ name }) => excel.values(name).flat()).filter((cell) => cell instanceof CellError);
  const state = async () => {
    await excel.settled();
    const results = Object.fromEntries(await excel.engine.evaluate("=Building_results"));
    const cells = excel.values("Layers");
    const header = cells.findIndex((row) => row.includes(U_HEADER));
    const u = cells[header + 1][cells[header].indexOf(U_HEADER)];
    return { u, need: results.heatingNeed, rank: CLASSES.indexOf(results.class), errors: errors() };
  };
  // ISO 6946 by hand: surfaces, plaster, brick, insulation and render.
  const wall = (insulation) => 1 / (0.13 + 0.015 / 0.7 + 0.25 / 0.5 + insulation / 0.04 + 0.015 / 0.9 + 0.04);

  const built = await state();
  expect(built.errors).toEqual([]);
  expect(built.u).toBeCloseTo(wall(0.04), 12);

  const [layers] = (await readSheetModel(spreadsheet, copy, [LAYERS])).tables;
  const row = layers.area.row + layers.cells.findIndex(([name]) => name === "Wall insulation");
  const thickness = a1(area(row, layers.area.column + layers.cells[0].indexOf("Thickness [mm]")));
  await excel.type(layers.area.sheet, thickness, 200);
  const insulated = await state();
  expect(insulated.u).toBeCloseTo(wall(0.2), 12);
  expect(insulated.need).toBeLessThan(0.7 * built.need);
  expect(insulated.rank).toBeGreaterThanOrEqual(0);
  expect(insulated.rank).toBeLessThan(built.rank);

  const added = { name: "-2 floor", zone: "House", construction: "Door", area: 90, boundary: "outside", azimuth: "N" };
  await appendRows(spreadsheet, copy, SURFACES, writeTable(SURFACES, [added]));
  const extended = await state();
  expect(extended.errors).toEqual([]);
  // 90 m² at 1.8 W/(m²K) over Rome's 1,415 degree days lose 5,500 kWh.
  expect(extended.need - insulated.need).toBeGreaterThan(4500);
  expect(extended.need - insulated.need).toBeLessThan(7500);
  expect(extended.rank).toBeGreaterThan(insulated.rank);

  await excel.type(layers.area.sheet, thickness, -5);
  expect(errors()).toContainEqual(
    valueError(expect.stringMatching(/^Layers, row 3 \(Wall insulation\), Thickness: .*too low/)),
  );
  expect(excel.refusals).toEqual([]);
});

test("a function that is fetched at its first call says so when it cannot be", async () => {
  const { excel } = await openSpreadsheet({ bundle: true, offline: true });
  await excel.type("Sheet1", "A1", '=EBEP.EXPLAIN("UVALUE",{0.2,0.5})');
  expect(excel.values("Sheet1")).toEqual([[valueError(expect.stringContaining("could not be loaded"))]]);
});

test("a start-up function answers without the other parts, and fetches the sentence of an error", async () => {
  const entries = [["=EBEP.UVALUE({0.2,0.5})", "=EBEP.UVALUE({0.2,-0.5})"]];
  const answers = async (offline) => {
    const { excel } = await openSpreadsheet({ bundle: true, offline });
    await excel.type("Sheet1", "A1", entries);
    return excel.values("Sheet1")[0];
  };
  const u = expect.closeTo(1 / (0.13 + 0.2 / 0.5 + 0.04), 12);
  const error = (text) => valueError(expect.stringMatching(text));
  expect(await answers(false)).toEqual([u, error(/^Layers, row 1, Conductivity: -0.5 .*too low\. Expected/)]);
  expect(await answers(true)).toEqual([u, error(/^EBEP.UVALUE could not be loaded/)]);
});
