/* Ordinary tables that must be read without an alarm, and those beside them that must not. */
import { expect, test } from "vitest";
import { buildingTables, sourcesOf } from "../../src/tables/building/building";
import { implausibleInputs } from "../../src/tables/building/inputs";
import { readPlant } from "../../src/tables/building/systems";
import { plantTables } from "../../src/wizard/plant";
import { restoreReplies } from "../../src/wizard/questions";
import { starter } from "../../src/workbook/examples/starter";
import { call, changed } from "../support/formulas";

const tablesOf = (...grids) => buildingTables(grids.map((cells, argument) => ({ cells, argument })));
const doubted = (grid, buildingArea = 100) =>
  implausibleInputs(tablesOf(grid), { buildingArea }).map(({ place }) => place.column);

test.for([
  ["Bridges", ["Detail", "Surface", "Length [m]", "Psi"], ["Eaves", "Roof", 36, 0.5]],
  ["Systems", ["Plant", "Type", "Service", "Carrier", "Efficiency"], ["A", "boiler", "heating", "Natural gas", 0.9]],
])("%s are known by their other headers, whatever stands over the names", ([kind, ...grid]) => {
  expect(tablesOf(grid).tables[0].schema.name).toBe(kind);
});

test("a vacuum panel is a plausible layer, and a brick of its conductivity is not", () => {
  const layer = (density) => [
    ["Layer", "Construction", "Thickness [mm]", "Conductivity", "Density"],
    ["Panel", "Wall", 20, 0.007, density],
  ];
  expect([doubted(layer(200)), doubted(layer(800))]).toEqual([[], ["Conductivity"]]);
});

test("a block of flats that draws one household's water is named", () => {
  const taps = (count) => [
    ["Hot water", "Activity", "Count"],
    ["Taps", "dwelling", count],
  ];
  expect([doubted(taps(""), 1200), doubted(taps(1), 1200)]).toEqual([["Count"], ["Count"]]);
  expect([doubted(taps(""), 250), doubted(taps(14), 1200)]).toEqual([[], []]);
});

test("the wizard counts a block's flats, unless it is told", () => {
  const counted = (floorArea, dwellings = "") =>
    readPlant(buildingTables(sourcesOf(plantTables(restoreReplies({ dwellings }), 42, { floorArea })))).hotWater[0]
      .count;
  expect([counted(250), counted(16 * 90), counted(16 * 90, 10)]).toEqual([1, 16, 10]);
});

test("Check names a bridge that the legal checks cannot share", () => {
  const retrofit = { "Certificate/Scheme": "IT-2015", "Certificate/Works": "retrofit" };
  const found = (changes) => call("CHECK", "", ...changed(starter, { ...retrofit, ...changes })).join();
  expect(found({ "Bridges/1/Junction": "" })).toContain("charge all of it to Roof");
  expect(found({})).not.toContain("charge all of it");
});
