import { describe, expect, it } from "vitest";
import { writeTable } from "../../src/cells/table";
import { applyScenario } from "../../src/studies/retrofit/tables/changes";
import { readScenarios } from "../../src/studies/retrofit/tables/scenario";
import { buildingTables } from "../../src/tables/building/building";
import { CONSTRUCTIONS, readConstructions } from "../../src/tables/building/constructions";
import { implausibleInputs } from "../../src/tables/building/inputs";
import { grid, opaque, surfacesOf } from "../support/envelope";

const tablesOf = (...ranges) => buildingTables(ranges.map((cells, argument) => ({ cells, argument })));
const first = (...ranges) => readConstructions(tablesOf(...ranges)).all()[0];
const named = (...ranges) =>
  implausibleInputs(tablesOf(...ranges), { buildingArea: 100 }).map(({ place }) => place.column);
const window = (more) => grid({ Construction: "Window", Type: "window", U: 2, g: 0.6, ...more });

describe("a window's frame share", () => {
  it.each([{}, { "Frame share": "" }])("is the 20 % of UNI/TS 11300-1 for %j", (more) => {
    expect(first(window(more)).glazing.frameShare).toBe(0.2);
    expect(named(window(more))).toEqual([]);
  });

  it("stays 0 where that is typed, and is named, since Excel may pass a blank so", () => {
    expect(first(window({ "Frame share": 0 })).glazing.frameShare).toBe(0);
    expect(named(window({ "Frame share": 0 }))).toEqual(["Frame share"]);
  });

  it("follows a row under Windows", () => {
    const parts = grid({
      "Window or door": "Window",
      Glazing: 1.1,
      Frame: 1.4,
      Width: 1,
      Height: 1,
      "Frame width [mm]": 100,
    });
    expect(first(window({ U: "" }), parts).glazing.frameShare).toBeCloseTo(1 - 0.8 ** 2, 12);
  });

  it.each([
    ["Frame share", "multiply", 1.5],
    ["Frame share", "increase", 0.1],
    ["Frame share [%]", "increase", 10],
  ])("is what a scenario starts from, under the header %s with %s", (header, Action, Value) => {
    const tables = tablesOf(
      window({ [header]: "" }),
      grid({ Scenario: "A", Action, Input: "Constructions/*/Frame share", Value }),
    );
    const changed = tables.changed(applyScenario(tables, readScenarios(tables).get("A")).tables);
    expect(readConstructions(changed).all()[0].glazing.frameShare).toBeCloseTo(0.3, 12);
  });

  it("is written into the template only where it applies", () => {
    const rows = [{ type: "window", u: 2 }, { type: "window" }, { type: "wall", u: 1 }];
    expect(writeTable(CONSTRUCTIONS, rows).map((row) => row[4])).toEqual(["Frame share", 0.2, "", ""]);
  });
});

it("gives a blank outer face a medium colour and the usual emissivity", () => {
  const wall = first(grid({ Construction: "Wall", Type: "wall", U: 1, Absorptance: "", Emissivity: 0 }));
  expect(wall).toMatchObject({ absorptance: 0.6, emissivity: 0.9 });
});

it.each([
  ["U", 0.002],
  ["g", 0.0006],
  ["Absorptance", 0.0006],
  ["Emissivity", 0.05],
])("names a window's %s of %d", (column, value) => {
  expect(named(window({ [column]: value }))).toEqual([column]);
});

it("keeps a crawl space without vents closed", () => {
  const b = (Vents) =>
    surfacesOf({
      Constructions: [opaque("Floor", "floor", 1)],
      Surfaces: [{ Surface: "Floor", Construction: "Floor", Area: 50, Boundary: "ground" }],
      Grounds: [{ "Ground surface": "Floor", Type: "suspended", Perimeter: 25 }],
      Underfloors: [{ "Floor above": "Floor", Vents }],
    }).Floor.b;
  // ISO 13370: the vents add 1450 ε v f_w / B' to what leaves the space, here with B' = 4 m.
  const below = (factor) => 1 / (1 / factor - 1);
  expect(below(b("")) - below(b(0))).toBeCloseTo((1450 * 0.002 * 4 * 0.05) / 4, 9);
});
