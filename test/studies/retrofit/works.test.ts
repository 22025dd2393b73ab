import { describe, expect, test } from "vitest";
import { writeTable } from "../../../src/cells/table";
import { FINANCE, FINANCE_SETTINGS, RETROFITS } from "../../../src/studies/retrofit/tables/schemas";
import { writeSettings } from "../../../src/cells/settings";
import { certificateTable } from "../../../src/tables/building/rating";
import { school } from "../../../src/workbook/examples/school";
import { call, entries } from "../../support/formulas";

const { Settings, Climate, Constructions, Layers, Zones, Surfaces, Uses, Systems, Circuits, Carriers } = school.tables;
const BARE = [Settings, Climate, Constructions, Layers, Zones, Surfaces, Uses, Systems, Circuits, Carriers];

/** The school with these measures, which together are the scenario All. */
const schoolUnder = (certificate, ...measures) => [
  ...BARE,
  certificateTable({ category: "school", ...certificate }),
  writeTable(RETROFITS, [
    ...measures,
    { name: "All", measure: "package", with: measures.map(({ name }) => name).join(" + ") },
  ]),
];
const all = (tables, name = "All") => entries(call("SCENARIO", name, ...tables));
const checksIn = (tables, scheme = "") =>
  Object.fromEntries(
    call("CERTIFICATE", "checks", scheme, call("VARIANT", "All", ...tables))
      .slice(1)
      .map((row) => [row[0], { limit: row[3], result: row[5] }]),
  );

// Of the envelope's 2,458 m², the walls have 692, the roof 768 and the windows 230.
const walls = {
  name: "Walls",
  measure: "insulate",
  of: "Wall",
  with: "Mineral wool board",
  thickness: 160,
  fixed: 7e4,
};
const roof = { name: "Roof", measure: "insulate", of: "Roof", with: "XPS", thickness: 180, fixed: 6e4 };
const windows = { name: "Windows", measure: "replace windows", u: 1.2, g: 0.35, fixed: 1e5 };
const blinds = { name: "Blinds", measure: "add shading", fixed: 2e4 };
const boiler = {
  name: "Gas + solar-ready",
  measure: "replace generator",
  with: "boiler",
  efficiency: 0.98,
  capacity: 200,
};

describe("each law says what a scenario's works are", () => {
  test.for([
    [{ scheme: "IT-2025" }, [windows], "retrofit"],
    [{ scheme: "IT-2025" }, [walls, roof], "renovation"],
    [{ scheme: "IT-2025" }, [walls, roof, boiler], "major renovation"],
    [{ scheme: "IT-2025", plantRenovated: "no" }, [walls, roof, boiler], "renovation"],
    [{ scheme: "AT-OIB" }, [windows, boiler], "retrofit"],
    [{ scheme: "AT-OIB" }, [walls], "major renovation"],
    [{ scheme: "DE-GEG" }, [walls, roof, boiler], "retrofit"],
    [{ scheme: "KlimaHaus" }, [blinds], "none"],
    [{ scheme: "IT-2025", works: "renovation", renewed: "Boiler" }, [boiler], "renovation"],
    [{ scheme: "IT-2025", works: "retrofit", renewed: "Window" }, [walls], "renovation"],
  ])("%j: %#", ([certificate, measures, works]) =>
    expect(all(schoolUnder(certificate, ...measures)).works).toBe(works),
  );

  test("also when a call names another scheme than the workbook's", () => {
    const checks = checksIn(schoolUnder({ scheme: "KlimaHaus" }, walls, roof, boiler), "IT-2025");
    expect(checks["Renewable share of heating, cooling and hot water"].limit).toBe(40);
  });
});

test("a blank Works follows Finance, which takes the baseline for a building that stands", () => {
  const tables = schoolUnder({ scheme: "IT-2015" }, windows);
  expect(all(tables)).toMatchObject({ works: "retrofit", legalChecks: "pass", caution: "" });
  expect(all(tables, "Baseline")).toMatchObject({ works: "none", legalChecks: "none apply" });
  const asNew = [...tables, writeSettings(FINANCE_SETTINGS, { works: "new" }, FINANCE)];
  expect(all(asNew)).toMatchObject({ works: "new", legalChecks: "fail" });
});

test("only what is renewed is checked, whatever its name holds and whatever it replaces", () => {
  const tables = schoolUnder({ scheme: "IT-2015", works: "retrofit", renewed: "Boiler" }, windows, boiler);
  expect(Object.keys(checksIn(tables)).filter((name) => name.startsWith("U of"))).toEqual(["U of Window"]);
});

test("ASHRAE checks no old part of a retrofit", () => {
  const under = (measure) => schoolUnder({ scheme: "ASHRAE-90.1", ashraeZone: "4A" }, measure);
  expect(Object.keys(checksIn(under(walls)))).toEqual(["U of Wall"]);
  expect([walls, blinds].map((measure) => all(under(measure)).legalChecks)).toEqual(["pass", "none apply"]);
});

test("a retrofit that insulates inside has Italy's 30 % without being asked", () => {
  const limitOn = (side) => {
    const tables = schoolUnder({ scheme: "IT-2025" }, { ...walls, side });
    // A larger floor brings the walls under a quarter of the envelope.
    tables[5] = Surfaces.map((row) => (row[0] === "Floor" ? row.map((cell) => (cell === 768 ? 1500 : cell)) : row));
    return checksIn(tables)["U of Wall"].limit;
  };
  expect(limitOn("outside")).toBe(0.28);
  expect(limitOn("inside")).toBeCloseTo(0.364, 12);
});

test("FRONTIER lists no package with a check that could not be made, and names that check", async () => {
  const tables = schoolUnder({ scheme: "IT-2025", exemption: "not feasible" }, walls);
  const { class: label, legalChecks } = all(tables);
  expect(legalChecks).toBe("incomplete");
  const [, ...rows] = await call("FRONTIER", `class ${label}`, ...tables);
  expect(rows.map(([text]) => text)).toEqual([
    `No package passes the legal checks and reaches class ${label}.`,
    expect.stringMatching(/^Walls reaches class .*: Mean U of the renewed parts, with bridges\.$/),
  ]);
});
