/* No name alone makes a row vanish, and no header sends the user to another table. */
import { describe, expect, test } from "vitest";
import { TableSet } from "../../src/cells/table-set";
import { BUILDING_TABLES } from "../../src/tables/building/building";

function read(kind, cells) {
  const tables = new TableSet([{ cells, argument: 0 }], BUILDING_TABLES);
  const rows = tables.requiredRows(BUILDING_TABLES.find(({ name }) => name === kind)).map(({ values }) => values);
  return { rows, names: rows.map(({ name }) => name), warnings: tables.warnings.map(({ problem }) => String(problem)) };
}

const SURFACES = [
  ["Surface", "Construction", "Area", "Faces", "Shading"],
  ["North", "Wall", 30, "N", ""],
  ["South", "Wall", 40, "S", "Eaves"],
];
const HOT_WATER = [
  ["Hot water", "Activity", "Known need"],
  ["Household", "dwelling", 600],
];
const ZONES = [["Zone", "Floor area", "Volume", "Air changes", "Internal gains"]];

describe("a row that is only named like a total is counted, and the user is told", () => {
  test.each([
    ["Surfaces", [...SURFACES, ["Somma", "Wall", 25, "E", ""]], "Somma"],
    ["Surfaces", SURFACES.toSpliced(1, 0, ["Somma", "Wall", 70, "E", ""]), "Somma"],
    [
      "Bridges",
      [
        ["Bridge", "Surface", "Length", "Psi"],
        ["Eaves", "North", 36, 0.5],
        ["Totale", "North", 36, 0.5],
      ],
      "Totale",
    ],
    [
      "Scenarios",
      [
        ["Scenario", "Action", "Input", "Value", "Cost"],
        ["Wall", "set", "a/b/c", 1, 100],
        ["Roof", "set", "a/b/d", 1, 200],
        ["Total", "include", "Wall", "", 300],
        ["Total", "include", "Roof", "", ""],
      ],
      "Total",
    ],
    ["HotWater", [...HOT_WATER, ["Total", "", 450]], "Total"],
  ])("%s", (kind, cells, name) => {
    const { names, warnings } = read(kind, cells);
    expect(names).toEqual(cells.slice(1).map(([own]) => own));
    expect(warnings).toEqual([expect.stringContaining(`"${name}" is named like a total`)]);
  });
});

test("a row that only adds up is counted, and the user is told", () => {
  const { names, warnings } = read("HotWater", [...HOT_WATER, ["Pool", "", 400], ["All", "", 1000]]);
  expect(names).toEqual(["Household", "Pool", "All"]);
  expect(warnings).toEqual([expect.stringContaining('"All" adds up the rows above')]);
});

test.each(["hot water", "Warmwasser"])("the circuit for %s is no total of the one above it", (name) => {
  const circuits = [
    ["Circuit", "Emission", "Distribution"],
    ["heating", 1, 1],
    [name, "", 1],
  ];
  expect(read("Circuits", circuits).warnings).toEqual([]);
});

test.each([
  ["HotWater", HOT_WATER, ["Ergebnis", "", 600]],
  ["HotWater", HOT_WATER, ["Toplam", "", 0]],
  ["Surfaces", SURFACES, ["Total", "", "", "", 1]],
  ["Surfaces", SURFACES, ["Totaal", "", 35, "", ""]],
  ["Surfaces", SURFACES, ["Total walls", "Wall", 70, "", ""]],
  ["Surfaces", SURFACES, ["", "", 70, "", ""]],
])("a total by name and by figures is passed over: %s, %#", (kind, cells, total) => {
  expect(read(kind, [...cells, total])).toEqual(read(kind, cells));
});

test("like rooms, and a name that only starts like a total, raise no doubt", () => {
  const room = (name, area) => [name, area, 3 * area, 0.5, 4];
  expect(read("Zones", [...ZONES, room("A", 50), room("B", 50)]).warnings).toEqual([]);
  expect(read("Zones", [...ZONES, room("A", 50), room("B", 50), room("C", 100)]).warnings).toEqual([]);
  expect(read("Surfaces", [...SURFACES, ["Total Energies side", "Wall", 9, "E", ""]]).warnings).toEqual([]);
});

describe("a header", () => {
  const zones = (headers, cells) => [
    [...ZONES[0], ...headers],
    ["Flat", 100, 300, 0.5, 4, ...cells],
  ];

  test("WRG is the heat recovery, also beside an empty column for it", () => {
    expect(read("Zones", zones(["WRG"], [0.8])).rows[0].heatRecovery).toBe(0.8);
    expect(read("Zones", zones(["Heat recovery", "WRG"], ["", 0.8])).rows[0].heatRecovery).toBe(0.8);
    expect(() => read("Zones", zones(["Heat recovery", "WRG"], [0.7, 0.8]))).toThrow("has two columns");
  });

  test("that is not known is told with what the results then lack", () => {
    expect(read("Zones", zones(["VMC df"], [0.8])).warnings).toEqual([
      expect.stringMatching(/"VMC df" is not one that EBEP reads. The table gives no .*Heat recovery/),
    ]);
  });

  test("R beside Resistance is the user's own working", () => {
    const { rows, warnings } = read("Layers", [
      ["Layer", "Construction", "Thickness [mm]", "Conductivity", "Resistance", "R [m²K/W]"],
      ["Wool", "Wall", 100, 0.04, "", 2.5],
    ]);
    expect(rows[0]).toMatchObject({ thickness: 0.1, resistance: undefined });
    expect(warnings).toEqual([expect.stringContaining('"R [m²K/W]" is not read')]);
  });

  test.each([
    ["Systems", ["Generator", "Type", "Service", "Carrier", "Efficiency"], ["Boiler", "boiler", "heating", "LPG", 0.9]],
    ["Bridges", ["Name", "Surface", "Length", "Psi"], ["Eaves", "Roof", 36, 0.5]],
    ["Surfaces", ["Nome", "Zone", "Construction", "Area"], ["North", "Flat", "Wall", 30]],
  ])("over the names of %s may be a general word", (kind, header, row) => {
    expect(read(kind, [header, row])).toMatchObject({ names: [row[0]], warnings: [] });
  });
});
