import { describe, expect, test } from "vitest";
import { NOTHING_ENTERED, scenarioForm } from "../../../src/app/additions";
import { writeTable } from "../../../src/cells/table";
import { buildingReport } from "../../../src/report/report";
import { RETROFITS } from "../../../src/studies/retrofit/tables/schemas";
import { AIR_UNITS } from "../../../src/tables/air-fields";
import { sourcesOf } from "../../../src/tables/building/building";
import { CONSTRUCTIONS } from "../../../src/tables/building/constructions";
import { certificateTable } from "../../../src/tables/building/rating";
import { SHADES } from "../../../src/tables/building/shades";
import { LOADS, SYSTEMS } from "../../../src/tables/building/systems";
import { WINDOWS } from "../../../src/tables/building/windows";
import { school } from "../../../src/workbook/examples/school";
import { call, changed, entries } from "../../support/formulas";

const { Bills, Uncertainties, Rooms, Emitters, Retrofits, ...BARE } = school.tables;

/** The school with these measures alone, some cells changed, and some tables replaced or added. */
const schoolWith = (measures, cells = {}, tables = {}) =>
  changed({ tables: { ...BARE, ...tables, Retrofits: writeTable(RETROFITS, measures) } }, cells);

const resultsOf = (...tables) => entries(call("RESULTS", "", ...tables));
const scenarioOf = (name, tables) => entries(call("SCENARIO", name, ...tables));
const failedIn = (...tables) =>
  call("CERTIFICATE", "checks", "", ...tables).flatMap((row) => (row[5] === "fail" ? row[0] : []));
const uOf = (name, ...tables) => {
  const [header, ...rows] = call("CONSTRUCTIONS", ...tables);
  return rows.find(([own]) => own === name)[header.findIndex((label) => /^U\b/.test(label))];
};

const walls = {
  name: "Walls",
  measure: "insulate",
  of: "Wall",
  with: "Mineral wool board",
  thickness: 140,
  unitPrice: 100,
};
const roof = { name: "Roof", measure: "insulate", of: "Roof", with: "XPS", thickness: 180, unitPrice: 80 };
const windows = { name: "Windows", measure: "replace windows", u: 1.2, g: 0.55, unitPrice: 500 };
const blinds = { name: "Blinds", measure: "add shading", unitPrice: 100 };
const pump = {
  name: "Pump",
  measure: "replace generator",
  with: "air heat pump",
  efficiency: 3.5,
  capacity: 80,
  flowTemperature: 55,
  fixed: 60_000,
};
const pv = { name: "PV", measure: "add PV", capacity: 20, tilt: 15, azimuth: "N", unitPrice: 1000 };
const packageOf = (...parts) => [
  ...parts,
  { name: "All", measure: "package", with: parts.map(({ name }) => name).join(" + ") },
];

const boiler = {
  name: "Boiler",
  type: "boiler",
  service: "heating and hot water",
  carrier: "Natural gas",
  efficiency: 0.86,
  capacity: 230,
};
const pumpRow = {
  ...boiler,
  name: "Pump",
  type: "heat pump",
  carrier: "Electricity",
  source: "air",
  efficiency: 3.5,
  capacity: 80,
  flowTemperature: 55,
};
const pvRow = { name: "PV", type: "PV", capacity: 20, tilt: 15, azimuth: "N" };
const systems = (...rows) => ({ Systems: writeTable(SYSTEMS, rows) });
const withColumn = (table, header, cellOf) =>
  table.map((row, index) => row.map((cell, column) => (index > 0 && table[0][column] === header ? cellOf(row) : cell)));

describe("a measure gives what the same building gives when it is typed in", () => {
  const appliances = { name: "Computers", service: "appliances", energy: 9000 };
  const fans = { name: "Fans", service: "ventilation", airFlow: 0.5 * 4480, fanEnergy: 0.5, hours: 8760 };
  const aired = { "Zones/School/Air changes": 0.5 };
  const unitWith = (heatRecovery) => ({
    AirUnits: writeTable(AIR_UNITS, [{ name: "Unit", zones: "School", heatRecovery }]),
  });
  test.each([
    ["windows", [windows], {}, { "Constructions/Window/U": 1.2, "Constructions/Window/g": 0.55 }, {}],
    ["a heat pump", [pump], {}, {}, systems(pumpRow)],
    ["a heat pump before the old boiler", [{ ...pump, backUp: "old generator" }], {}, {}, systems(pumpRow, boiler)],
    [
      "a boiler that is named like the old one",
      [{ name: "Boiler", measure: "replace generator", with: "boiler", efficiency: 0.98, capacity: 230 }],
      {},
      { "Systems/Boiler/Efficiency": 0.98 },
      {},
    ],
    [
      "heat recovery in an air unit, which has its fans",
      [{ name: "Air", measure: "add heat recovery", efficiency: 0.8 }],
      {},
      {},
      unitWith(0.8),
      unitWith(0),
    ],
    [
      "a heat pump, whose radiators stay as hot as a blank made them",
      [pump],
      { "Circuits/heating/Flow temperature": "" },
      { "Circuits/heating/Flow temperature": 80 },
      systems(pumpRow),
    ],
    [
      "PV and a battery",
      [pv, { name: "Store", measure: "add battery", storage: 10 }],
      {},
      {},
      systems(boiler, pvRow, { name: "Store", type: "battery", storage: 10 }),
    ],
    [
      "heat recovery, with its fans",
      [{ name: "Air", measure: "add heat recovery", efficiency: 0.8 }],
      aired,
      { ...aired, "Zones/School/Heat recovery": 0.8 },
      { Loads: writeTable(LOADS, [appliances, fans]) },
    ],
    [
      "blinds",
      [blinds],
      {},
      {},
      {
        Shades: writeTable(SHADES, [{ name: "Blinds", kind: "blind", winter: 1, summer: 0.25 }]),
        Surfaces: withColumn(BARE.Surfaces, "Shading", ([name]) => (name.endsWith("windows") ? "Blinds" : "")),
      },
    ],
  ])("%s", (_, measures, baseline, cells, tables, ownTables = {}) => {
    const found = resultsOf(call("VARIANT", "All", ...schoolWith(packageOf(...measures), baseline, ownTables)));
    const typed = resultsOf(...schoolWith([], cells, tables));
    for (const key of ["heatingNeed", "primaryEnergy", "netEnergyCost", "indicator"])
      expect(found[key], key).toBeCloseTo(typed[key], 6);
  });

  test("insulation adds its resistance, and follows a correction of the wall", () => {
    for (const brick of [300, 120]) {
      const tables = schoolWith([walls], { "Layers/Wall brick/Thickness": brick });
      expect(1 / uOf("Wall", call("VARIANT", "Walls", ...tables)) - 1 / uOf("Wall", ...tables)).toBeCloseTo(
        0.14 / 0.038,
        9,
      );
    }
  });

  test("new windows replace one that is described by its parts", () => {
    const Constructions = [
      ...BARE.Constructions.slice(0, -1),
      writeTable(CONSTRUCTIONS, [{ name: "Window", type: "window", g: 0.85 }])[1],
    ];
    const Windows = writeTable(WINDOWS, [{ name: "Window", glazing: "single 4", frame: 5.9 }]);
    expect(uOf("Window", call("VARIANT", "Windows", ...schoolWith([windows], {}, { Constructions, Windows })))).toBe(
      1.2,
    );
  });
});

test("a sweep varies a measure's thickness, and its price goes by the net area", async () => {
  const tables = schoolWith([walls]);
  const swept = await call("SWEEP", "Walls/heatingNeed", "Retrofits/Walls/Thickness", [[60], [200]], "", "", ...tables);
  const typed = [60, 200].map((thickness) => scenarioOf("Walls", schoolWith([{ ...walls, thickness }])).heatingNeed);
  expect(swept.flat()).toEqual(typed);
  expect(scenarioOf("Walls", tables)).toMatchObject({
    investment: 100 * (2 * 346 + 2 * 115 - 230),
    description: "Wall, 692 m²: 140 mm of Mineral wool board on the outside.",
  });
});

test("a variant keeps the baseline's bridges where they are a surcharge, and has no scenarios of its own", () => {
  const tables = schoolWith([walls], { "Surfaces/North wall/Bridge surcharge": 0.2 });
  const variant = call("VARIANT", "Walls", ...tables);
  const extra = (...sets) => sets[0].heatingNeed - sets[1].heatingNeed;
  expect(resultsOf(variant).heatingNeed).toBeCloseTo(scenarioOf("Walls", tables).heatingNeed, 6);
  // 20 % of the old U of 1.28 on 276 m² is 71 W/K, which some 1,500 degree-days make over 2,000 kWh. Of the new U it is a sixth.
  expect(extra(resultsOf(variant), scenarioOf("Walls", schoolWith([walls])))).toBeGreaterThan(2000);
  expect(call("CHECK", "", variant).filter(([severity]) => severity === "error")).toEqual([]);
  expect(call("SCENARIOS", variant)).toHaveLength(2);
});

test("a variant is not audited against the baseline's bills", () => {
  const variant = call("VARIANT", "Walls", ...schoolWith([walls], {}, { Bills }));
  expect(buildingReport([{ cells: variant, argument: 0 }], new Date()).page).not.toContain("Audit from bills");
});

test("a package that fails the law says so, with the checks of the same works typed as a second workbook", () => {
  const tables = schoolWith(packageOf(walls, roof, windows, pump));
  const variant = call("VARIANT", "All", ...tables);
  const second = schoolWith(
    [],
    { "Constructions/Window/U": 1.2, "Constructions/Window/g": 0.55 },
    {
      ...systems(pumpRow),
      Certificate: certificateTable({ scheme: "IT-2015", category: "school", works: "major renovation" }),
    },
  );
  second.push([
    ["Layer", "Construction", "Material", "Thickness [mm]", "Added"],
    ["A", "Wall", "Mineral wool board", 140, "outside"],
    ["B", "Roof", "XPS", 180, "outside"],
  ]);
  const failed = failedIn(...second);
  expect(failed.length).toBeGreaterThan(1);
  expect(failedIn(variant)).toEqual(failed);
  const found = scenarioOf("All", tables);
  expect(found).toMatchObject({ works: "major renovation", legalChecks: "fail", failedChecks: failed.length });
  expect(found.caution).toContain(`Fails ${failed.length} of`);
});

test("the works go by the share of the envelope, and only the renewed parts are checked", () => {
  // The windows are 9 % of the envelope, and the walls 28 %.
  const tables = schoolWith([windows, walls]);
  expect(["Windows", "Walls"].map((name) => scenarioOf(name, tables).works)).toEqual(["retrofit", "renovation"]);
  expect(failedIn(call("VARIANT", "Windows", ...tables))).toEqual(["g with shading of Window"]);
});

test("80 kW at 55 °C is not accepted on twice the load with radiators for 75/65 °C", () => {
  const found = scenarioOf("Pump", schoolWith([pump]));
  expect(found.heatPump).toBe("emitters too small");
  expect(found.caution).toMatch(/needs a flow of 75 °C.*the building needs 1[45]\d kW/);
});

test("side by side, a text that its cell would clip is cut at a word, and SCENARIO has all of it", () => {
  const tables = schoolWith(packageOf({ ...walls, name: "Wall ".repeat(30).trim() }, roof));
  const [, described] = call("STATEMENT", "comparison", "All", ...tables);
  expect(described[2]).toMatch(/^Takes in .* Wall … See Scenarios in the pane\.$/);
  expect(described[2].length).toBeLessThanOrEqual(120);
  expect(scenarioOf("All", tables).description).toMatch(/Roof\.$/);
});

test("FRONTIER's cheapest package for a class is the cheapest of all that pass and reach it", async () => {
  const measures = [walls, windows, blinds, pump];
  const subsets = Array.from({ length: 15 }, (_, bits) => measures.filter((_, index) => ((bits + 1) >> index) & 1));
  const all = subsets.map((parts) => scenarioOf("All", schoolWith(packageOf(...parts))));
  const cheapest = (some) => Math.min(...some.map(({ investment }) => investment));
  const reaching = all.filter((one) => !["D", "E", "F", "G"].includes(one.class));
  const passing = reaching.filter(({ legalChecks, heatPump }) => legalChecks !== "fail" && heatPump === "");
  expect(cheapest(passing)).toBeGreaterThan(cheapest(reaching));
  const [, ...rows] = await call("FRONTIER", "class C", ...schoolWith(measures));
  expect(rows.map((row) => [row[0], row[1], row.at(-1)])).toEqual([
    ["Walls + Windows + Blinds", cheapest(passing), "pass"],
  ]);
  expect((await call("FRONTIER", "class A4", ...schoolWith([walls])))[1][0]).toMatch(/^No package passes/);
});

test.each([
  [[{ ...walls, thickness: "" }], /Retrofits, row 1 \(Walls\), Thickness: .*"insulate" needs it/],
  [[{ ...walls, of: "Wal" }], /Retrofits, row 1 \(Walls\), Of: .*"Wal"/],
  [[{ ...walls, with: "Unobtainium" }], /Retrofits, row 1 \(Walls\), With: .*Unobtainium/],
  [[{ ...walls, capacity: 5 }], /Capacity: does not apply to "insulate"/],
  [[{ ...pump, with: "boiler" }], /Retrofits, row 1 \(Pump\), Efficiency: .*3\.5/],
  [packageOf(walls, { ...walls, name: "Thicker" }), /"Walls" and "Thicker" both change/],
  [[{ name: "All", measure: "package", with: "Nothing" }], /row 1 \(All\), With: .*"Nothing"/],
])("a slip is named at its cell: %#", (measures, refusal) => {
  expect(() => call("SCENARIO", measures.at(-1).name, ...schoolWith(measures))).toThrow(refusal);
});

test("each form's own figures make one row, and a heat pump may have a COP of 3.5", () => {
  const form = scenarioForm(sourcesOf(BARE));
  const kinds = form.kinds.map(({ value }) => value).filter((kind) => kind !== "package" && kind !== "change");
  for (const kind of kinds) {
    const cells = kind === "replace generator" ? { efficiency: 3.5 } : {};
    const { rows } = form.addition({ ...NOTHING_ENTERED, kind, cells });
    expect(
      rows.map(([schema, grid]) => [schema.name, grid.length - 1]),
      kind,
    ).toEqual([["Retrofits", 1]]);
  }
});

test("the report opens with the options in words, and with what the law requires", () => {
  const sources = schoolWith([walls, windows, pump, { ...roof, unitPrice: 0 }]).map((cells, argument) => ({
    cells,
    argument,
  }));
  const [, first] = buildingReport(sources, new Date()).page.split("<h2>");
  const text = first.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ");
  expect(text).toMatch(/^For the owner The building now E It is in class E/);
  expect(text).toContain("Wall, 692 m²: 140 mm of Mineral wool board on the outside. 69,200");
  expect(text).toContain("XPS on the outside. It has no price yet.");
  expect(text).toContain("Walls pays best");
  expect(text).toContain("in force from June 2026, is not included");
  expect(text).toContain("The radiators are too small for this heat pump.");
  expect(text).toMatch(/Windows: g with shading of Window is 0\.\d+, and must be no more than 0\.35/);
});
