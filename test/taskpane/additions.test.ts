import { inspect } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { buildingTables, readModel } from "../../src/tables/building/building";
import { constructionAddition } from "../../src/wizard/additions/construction";
import { Study } from "../../src/studies/retrofit/tables/study";
import { scenarioAddition } from "../../src/wizard/additions/scenario";
import { zoneAddition } from "../../src/wizard/additions/zone";
import { usualAssembly } from "../../src/wizard/assembly";
import { madeOf } from "../../src/wizard/draft";
import { USUAL_REPLIES } from "../../src/wizard/questions";
import { starter } from "../../src/workbook/examples/starter";
import { add } from "../../taskpane/parts/add";
import { readSheetModel } from "../../taskpane/spreadsheet/models";
import { buildModel } from "../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../host/adapter";

const adding =
  (addition) =>
  async (spreadsheet, sheet, ...given) =>
    add(spreadsheet, sheet, addition(sheet.tables, ...given));
const [addZone, addConstruction, addScenario] = [zoneAddition, constructionAddition, scenarioAddition].map(adding);

let excel, spreadsheet;
const sheet = () => readSheetModel(spreadsheet, 1);
const building = async () => readModel(buildingTables((await sheet()).tables)).building;

beforeAll(async () => {
  ({ excel, spreadsheet } = await openSpreadsheet());
  const [header, ...rows] = starter.tables.Surfaces;
  const zoneless = rows.map((row) => row.map((cell, column) => (header[column] === "Zone" ? "" : cell)));
  await buildModel(spreadsheet, { tables: { ...starter.tables, Surfaces: [header, ...zoneless] } });
});

test("a second zone leaves the first its surfaces, though they did not name it, and its name stays text", async () => {
  const [before] = (await building()).zones;
  await addZone(spreadsheet, await sheet(), { ...USUAL_REPLIES, name: "-2 floor", storeys: 1 }, madeOf());
  const [first, second] = (await building()).zones;
  expect(first.surfaces).toEqual(before.surfaces);
  expect(second).toMatchObject({ name: "-2 floor", floorArea: 69.56, grossVolume: 240 });
  expect(second.surfaces).toHaveLength(10);
});

test.each([
  [{ name: "house" }, /already a zone "house"/],
  [{ name: " " }, /Give the zone a name/],
  [{ name: "Shed", width: 0 }, /^Width: /],
])("a zone with %j is refused, and nothing is written", async (changes, message) => {
  const before = await sheet();
  await expect(addZone(spreadsheet, before, { ...USUAL_REPLIES, ...changes }, madeOf())).rejects.toThrow(message);
  expect(await sheet()).toEqual(before);
});

test("a construction arrives with its layers, once", async () => {
  const given = { name: "Green roof", type: "roof", assembly: usualAssembly("roof", "layers") };
  await addConstruction(spreadsheet, await sheet(), given);
  const added = (await building()).constructions.at(-1);
  expect([added.name, added.layers.map(({ thickness }) => thickness)]).toEqual([
    "Green roof",
    [0.015, 0.2, 0.14, 0.008],
  ]);
  await expect(addConstruction(spreadsheet, await sheet(), given)).rejects.toThrow(/already a construction/);
});

test("when the host fails while making room for the surfaces, the zone is not written either", async () => {
  const before = await building();
  let grown = 0;
  excel.failsAt = ({ Name }) => Name === "MoveTo" && ++grown === 2;
  await expect(addZone(spreadsheet, await sheet(), { ...USUAL_REPLIES, name: "Shed" }, madeOf())).rejects.toThrow();
  excel.failsAt = () => false;
  // As text, since each reading has functions of its own. JSON would leave out maps and sets. Empty rows may remain.
  const whole = (value) =>
    inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null }).replace(/\brow: \d+/g, "");
  expect(whole(await building())).toBe(whole(before));
});

test.each([
  [
    { name: "Wool", measure: { measure: "insulate", of: "Wall", with: "EPS", thickness: 100 } },
    /already a scenario Wool/,
  ],
  [{ name: "Retrofit", changes: [{ input: "Constructions/Door/U", value: 1 }] }, /Retrofit changes .* already/],
])("what the scenarios have already is refused", async (added, refusal) => {
  expect(await addScenario(spreadsheet, await sheet(), added)).toMatch(`Added ${added.name}, at no cost.`);
  const before = await sheet();
  await expect(addScenario(spreadsheet, before, added)).rejects.toThrow(refusal);
  expect(await sheet()).toEqual(before);
});

test("changes that need each other are tried together, and added whole or not at all", async () => {
  const changes = [
    ["Efficiency", 3.5],
    ["Type", "heat pump"],
    ["Carrier", "Electricity"],
  ].map(([column, value]) => ({
    input: `Systems/Boiler/${column}`,
    value,
  }));
  const before = await sheet();
  await expect(addScenario(spreadsheet, before, { name: "Pump", changes: changes.slice(0, 1) })).rejects.toThrow(
    /^Nothing was added/,
  );
  expect(await sheet()).toEqual(before);
  await addScenario(spreadsheet, before, { name: "Pump", changes });
  const study = Study.of((await sheet()).tables);
  const [generator] = study.version(study.scenario("Pump")).model.building.plant.systems;
  expect(generator).toMatchObject({ type: "heat pump", efficiency: 3.5 });
});

test("rows that go to a hidden sheet are added without an error, and it stays hidden", async () => {
  excel.sheet("Layers").setup.Visibility = "Hidden";
  const given = { name: "Out of sight", type: "wall", assembly: usualAssembly("wall", "layers") };
  expect(await addConstruction(spreadsheet, await sheet(), given)).toMatch(/^Added /);
  expect(excel.sheet("Layers").Visibility).toBe("Hidden");
});
