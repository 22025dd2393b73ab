import { describe, expect, it } from "vitest";
import { writeTable } from "../../src/cells/table";
import { RETROFITS } from "../../src/studies/retrofit/tables/schemas";
import { Study } from "../../src/studies/retrofit/tables/study";
import { buildingTables } from "../../src/tables/building/building";
import { call, entries, explained } from "../support/call";
import { grid, opaque, records, room, surfacesOf } from "../support/envelope";

const WOOL = {
  Layer: "Wool",
  Construction: "Wall",
  "Thickness [mm]": 120,
  Conductivity: 0.04,
  Density: 50,
  "Specific heat": 1000,
  Mu: 1,
  Added: "outside",
};
const WALL = { Surface: "Wall", Construction: "Wall", Area: 100, Faces: "N" };
/** ISO 6946: resistances in series, whichever surface resistances the U-value holds. */
const inSeries = (u) => 1 / (1 / u + 0.12 / 0.04);
const added = (u, layer = WOOL, type = "wall") => ({ Constructions: [opaque("Wall", type, u)], Layers: [layer] });
const ranges = (tables) => Object.values(tables).map((rows) => grid(...rows));

describe("a layer added to a given U", () => {
  it.each([0.15, 1.4, 4])("is in series with a U of %d toward every boundary", (u) => {
    const [row] = records(call("CONSTRUCTIONS", ...ranges(added(u, WOOL, "floor"))));
    for (const key of ["U", "U to a room", "U to soil"]) expect(row[key]).toBeCloseTo(inSeries(u), 12);
    expect(row).toMatchObject({ Thickness: "", "Time shift": "" });
  });

  it("is explained", () => {
    const step = explained("CONSTRUCTIONS", ...ranges(added(1.25))).find(({ symbol }) => symbol === "R_c");
    expect(step.value).toBeCloseTo(0.8 - 0.17, 12);
  });

  it.each(["monthly", "hourly-5R1C", "hourly-2C"])("gives the need of the U that results, by %s", (method) => {
    const need = (tables) => entries(call("RESULTS", method, ...room({ ...tables, Surfaces: [WALL] }))).heatingNeed;
    expect(need(added(1.4)) / need({ Constructions: [opaque("Wall", "wall", inSeries(1.4))] })).toBeCloseTo(1, 9);
  });

  it.each(["slab", "suspended"])("gives the loss of that U on a %s floor", (Type) => {
    const ground = {
      Surfaces: [{ Surface: "Floor", Construction: "Wall", Area: 50, Boundary: "ground" }],
      Grounds: [{ "Ground surface": "Floor", Type, Perimeter: 30 }],
    };
    const [got, wanted] = [added(2, WOOL, "floor"), { Constructions: [opaque("Wall", "floor", inSeries(2))] }].map(
      (tables) => surfacesOf({ ...tables, ...ground }).Floor,
    );
    expect(got.b * got.U).toBeCloseTo(wanted.b * wanted.U, 12);
  });

  it("is checked for mould, and not for condensation as if the wall were the wool alone", () => {
    const [row] = records(call("MOISTURE", call("PLACE", "Rome"), ...ranges(added(1.4))));
    expect(row.fRsi).toBeCloseTo(1 - 0.25 * inSeries(1.4), 12);
    expect(row.Condensation).toBe("needs layers");
  });

  it("goes to loose formulas with its U-value, but with no mass", () => {
    const layers = call("LAYERS", "Wall", ...ranges(added(1.4)));
    expect(call("UVALUE", layers)[0][0]).toBeCloseTo(inSeries(1.4), 12);
    expect(() => call("DYNAMIC", layers)).toThrow("Wall as given");
  });

  it.each([
    ["a U beside the construction's own layers", added(1.4, { ...WOOL, Added: "" }), "has layers too"],
    ["nothing to add it to", added(""), "no layer of its own"],
    [
      "a window",
      { ...added(2), Constructions: [{ Construction: "Wall", Type: "window", U: 2, g: 0.6 }] },
      "no layer can be added",
    ],
  ])("refuses %s", (_, tables, message) => {
    expect(() => call("CONSTRUCTIONS", ...ranges(tables))).toThrow(message);
  });
});

it("puts added layers on their side, and inside a ventilated cavity", () => {
  const layer = (Layer, more) => ({
    Layer,
    Construction: "Wall",
    "Thickness [mm]": 50,
    Material: "Solid brick",
    ...more,
  });
  const Layers = [
    layer("Out", { Added: "outside" }),
    layer("Brick"),
    layer("Gap", { Material: "Air" }),
    layer("Cladding"),
    layer("In", { Added: "inside" }),
  ];
  const Cavities = [{ "Cavity layer": "Gap", Openings: 2000 }];
  const listed = records(call("LAYERS", "Wall", ...ranges({ ...added(""), Layers, Cavities })));
  expect(listed.map(({ Layer }) => Layer)).toEqual(["In", "Brick", "Out", "Gap", "Cladding"]);
});

it.each([1.4, 0.15])(
  "the measure insulate follows a baseline of U %d, in a Layers table without the column Added",
  (u) => {
    const rows = [{ name: "Wool", measure: "insulate", of: "Wall", with: "Mineral wool", thickness: 120 }];
    const tables = [
      ...room({ Constructions: [opaque("Wall", "wall", u)], Surfaces: [WALL] }),
      [["Layer", "Construction", "Material", "Thickness [mm]"]],
      writeTable(RETROFITS, rows),
    ];
    const study = new Study(buildingTables(tables.map((cells, argument) => ({ cells, argument }))));
    const after = study.version(study.scenario("Wool")).tables.tables.map(({ cells }) => cells);
    expect(records(call("CONSTRUCTIONS", ...after))[0].U).toBeCloseTo(1 / (1 / u + 0.12 / 0.042), 12);
  },
);
