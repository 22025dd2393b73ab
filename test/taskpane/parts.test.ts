import { describe, expect, test } from "vitest";
import { missingParts } from "../../src/engine/additions";
import { buildingTables, readModel } from "../../src/tables/building/building";
import { LAYERS } from "../../src/tables/building/constructions";
import { WEATHER } from "../../src/tables/building/weather";
import { usualAssembly } from "../../src/wizard/assembly";
import { constructionAddition } from "../../src/wizard/additions/construction";
import { scenarioAddition } from "../../src/wizard/additions/scenario";
import { EXAMPLES } from "../../src/workbook/examples";
import { add } from "../../taskpane/parts/add";
import { addPart } from "../../taskpane/spreadsheet/add-part";
import { readSheetModel, replaceRows } from "../../taskpane/spreadsheet/models";
import { buildModel } from "../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../host/adapter";
import { call } from "../support/call";
import { STILL } from "../support/hourly";

describe("a workbook that has only what it uses", { timeout: 120_000 }, async () => {
  const { spreadsheet } = await openSpreadsheet();
  await buildModel(spreadsheet, { tables: EXAMPLES["1e"].tables });
  const model = () => readSheetModel(spreadsheet, 1);
  const sheets = async () => (await spreadsheet.outline()).sheets.map(({ name }) => name);
  const offered = async () => missingParts(await model(), await sheets());
  const results = async () => call("RESULTS", "", ...(await model()).tables.map(({ cells }) => cells));

  test.each([
    ["Sheets of results", "Statements"],
    ["Tables", "Shades"],
    ["Tables", "Finance"],
    ["Columns of Zones", "Flats"],
    ["Columns of Surfaces", "Gate"],
    ["Rows of Settings", "Currency"],
  ])("takes one of its %s, %s, and no result changes", async (group, title) => {
    const isIt = (part) => part.group === group && part.title === title;
    const before = await results();
    await addPart(spreadsheet, await model(), (await offered()).find(isIt));
    expect((await offered()).filter(isIt)).toEqual([]);
    expect(await results()).toEqual(before);
  });

  test("has the column that names a table's rows once it has the table", async () => {
    expect((await model()).tables.find(({ name }) => name === "Surfaces").cells[0]).toContain("Shading");
  });

  test("takes a construction with layers, a scenario and a weather year", async () => {
    const given = { name: "Green roof", type: "roof", assembly: usualAssembly("roof", "layers") };
    await add(spreadsheet, await model(), constructionAddition((await model()).tables, given));
    const measure = { measure: "insulate", of: "Green roof", with: "EPS", thickness: 100, fixed: 5000 };
    await add(spreadsheet, await model(), scenarioAddition((await model()).tables, { name: "Retrofit", measure }));
    await replaceRows(spreadsheet, 1, WEATHER, STILL.Weather);
    const tables = buildingTables((await model()).tables);
    expect(readModel(tables).building.constructions.at(-1).layers).toHaveLength(tables.rows(LAYERS).length);
    expect([tables.rows(LAYERS).length, tables.rows(WEATHER).length]).toEqual([4, 8760]);
    expect(await sheets()).toEqual(expect.arrayContaining(["Scenarios", "Comparison", "Weather"]));
  });
});
