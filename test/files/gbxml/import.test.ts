import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { sumOf } from "../../../src/base/numbers";
import { readGbxml } from "../../../src/files/gbxml/read";
import { totalsOf } from "../../../src/files/gbxml/totals";
import { constructionU } from "../../../src/physics/envelope/construction";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { GROUNDS } from "../../../src/tables/building/grounds";
import { BRIDGES, SURFACES } from "../../../src/tables/building/surfaces";
import { restoreAnswers } from "../../../src/wizard/answers";
import { draftOf } from "../../../src/wizard/draft";
import { drawnFabric, withDrawing } from "../../../src/wizard/drawing";
import { restoreSite } from "../../../src/wizard/site";
import { madeUpGbxml } from "../../support/gbxml";
import { hasSharedData, sharedData } from "../../support/shared-data";
import { expectAgreement, openWorkbook } from "../../support/workbook";

const site = restoreSite();
const read = (file) => readGbxml(typeof file === "string" ? Buffer.from(file) : file);

/** The building that the workbook's tables describe. */
function imported(drawing, choices = {}) {
  const usual = withDrawing(restoreAnswers(), "house.xml", drawing);
  const answers = { ...usual, drawn: { ...usual.drawn, choices: { ...usual.drawn.choices, ...choices } } };
  const tables = buildingTables(sourcesOf(draftOf(answers, site).tables));
  const { building } = readModel(tables);
  return {
    ...building,
    answers,
    rows: (schema) => tables.rows(schema).map(({ values }) => values),
    surfaces: building.zones.flatMap(({ surfaces }) => surfaces),
    said: drawnFabric(answers, answers.drawn).warnings.join("\n"),
  };
}

const madeUp = (options, choices) => imported(read(madeUpGbxml(options)), choices);
const named = (items, name) => items.find((item) => item.name === name);
const areas = (surfaces) => Object.fromEntries(surfaces.map(({ name, area }) => [name, Number(area.toFixed(2))]));
const changing = (pattern, change) => (one) => (pattern.test(one.name) ? change(one) : one);

describe("a made-up drawing", () => {
  const TWO_STOREYS = {
    "North wall": 60,
    "East wall": 24,
    "South wall": 52,
    "South wall, windows": 8,
    "West wall": 24,
    Roof: 40,
    "Floor on the ground": 40,
  };

  test("merges like surfaces, and measures the edges", () => {
    const { zones, surfaces, rows, said } = madeUp({ storeys: 2 });
    expect(zones).toMatchObject([{ floorArea: 80, volume: 240 }]);
    expect(areas(surfaces)).toEqual(TWO_STOREYS);
    expect(rows(GROUNDS)).toMatchObject([{ kind: "slab", perimeter: 28 }]);
    const lengths = Object.fromEntries(rows(BRIDGES).map(({ junction, length }) => [junction, length]));
    expect(lengths).toEqual({ "roof edge": 28, "floor edge": 28, "intermediate floor": 28, window: 24 });
    // Cecconi, table 5.3.3, 1992 to 2001.
    expect(named(surfaces, "North wall").construction).toMatchObject({ name: "Wall (assumed)", givenU: 0.8 });
    expect(said).toContain("Wall (assumed)");
  });

  const plain = madeUpGbxml({ storeys: 2 });
  const ORIGIN =
    "<CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>";
  const RECTANGLE = `<RectangularGeometry><Azimuth>270</Azimuth><Tilt>90</Tilt>${ORIGIN}<Width>4</Width><Height>3</Height></RectangularGeometry>`;
  test.each([
    ["in feet, with areas in m²", madeUpGbxml({ storeys: 2, unit: "Feet", scale: 1 / 0.3048 })],
    ["in millimetres", madeUpGbxml({ storeys: 2, unit: "Millimeters", scale: 1000 })],
    ["in UTF-16", Buffer.from(`\uFEFF${plain}`, "utf16le")],
    ["that only says it is UTF-16", plain.replace("UTF-8", "UTF-16")],
    ["gzipped", gzipSync(plain)],
    ["with prefixes", plain.replace(/<(\/?)(?=\w)/g, "<$1g:").replace("xmlns", "xmlns:g")],
    [
      "with every normal the wrong way",
      madeUpGbxml({ storeys: 2, edit: (one) => ({ ...one, points: one.points.reverse() }) }),
    ],
    [
      "whose slabs list their space twice",
      madeUpGbxml({
        storeys: 2,
        edit: changing(/slab/, (one) => ({ ...one, spaces: [...one.spaces, ...one.spaces] })),
      }),
    ],
    [
      "whose roof and slab are inner floors",
      plain.replace(/surfaceType="(Roof|SlabOnGrade)"/g, 'surfaceType="InteriorFloor"'),
    ],
    [
      "with a rectangle for a polygon",
      madeUpGbxml({ storeys: 2, edit: changing(/r0-0 west/, (one) => ({ ...one, geometry: RECTANGLE })) }),
    ],
    ["with every surface twice", plain.replace(/<Surface .*?<\/Surface>/gs, "$&$&")],
    ["with volumes of 0", plain.replaceAll("<Volume>60", "<Volume>0")],
    ["without areas and volumes", plain.replace(/<Area>.*?<\/Volume>/g, "")],
  ])("gives the same building %s", (_, file) => {
    const { zones, surfaces } = imported(read(file));
    expect(zones).toMatchObject([{ floorArea: 80, volume: 240 }]);
    expect(areas(surfaces)).toEqual(TWO_STOREYS);
  });

  test("turns by CADModelAzimuth, in the tables and in the plan", () => {
    expect(madeUp({ north: 335 }).surfaces.find(({ construction }) => construction.glazing).plane.azimuth).toBe(155);
    // With +Y to the east, +X points south.
    expect(read(madeUpGbxml({ north: 90 })).faces[0].outline).toEqual(
      expect.arrayContaining([
        [0, 0],
        [0, -5],
      ]),
    );
  });

  test("groups by storey and by room, and lists a partition once", () => {
    const storeys = madeUp({ storeys: 2 }, { grouping: "storey" });
    expect(storeys.zones.map(({ name, floorArea }) => [name, floorArea])).toEqual([
      ["Storey 1", 40],
      ["Storey 2", 40],
    ]);
    expect(storeys.rows(SURFACES).filter(({ beyond }) => beyond)).toMatchObject([
      { zone: "Storey 1", beyond: "Storey 2", area: 40 },
    ]);
    const rooms = madeUp({ rooms: 3 }, { grouping: "room" });
    // Each has the whole slab's 38 m for 60 m², although the middle one has less edge of its own.
    expect(rooms.rows(GROUNDS).map(({ perimeter }) => perimeter)).toEqual([12.667, 12.667, 12.667]);
    const open = madeUp(
      { rooms: 3, edit: changing(/r0-0 east/, (one) => ({ ...one, type: "Air" })) },
      { grouping: "room" },
    );
    expect(open.zones.map(({ floorArea }) => floorArea)).toEqual([40, 20]);
  });

  test("makes one space of unheated rooms that touch, and counts the edge toward it", () => {
    const { zones, surfaces, rows } = madeUp({ rooms: 3 }, { roles: ["unheated", "unheated", "heated"] });
    expect(zones).toMatchObject([{ floorArea: 20 }]);
    expect(surfaces.filter(({ boundary }) => boundary.kind === "space")).toMatchObject([
      { area: 12, boundary: { space: { volume: 120 } } },
    ]);
    expect(
      named(
        rows(GROUNDS).map((row) => ({ ...row, name: row.surface })),
        "Floor on the ground",
      ).perimeter,
    ).toBe(18);
    expect(() => madeUp({}, { roles: ["unheated", "void"] })).toThrow(/Mark at least one as heated/);
  });

  test("finds a basement's depth", () => {
    const edit = changing(/r0-\d (north|south|west)|r0-1 east/, (one) => ({ ...one, type: "UndergroundWall" }));
    const { rows, surfaces } = madeUp({ storeys: 2, edit });
    expect(rows(GROUNDS)).toMatchObject([
      { kind: "basement wall" },
      { kind: "basement floor", perimeter: 28, depth: 3 },
    ]);
    expect(areas(surfaces)).toMatchObject({ "Wall in the ground": 80, "Wall in the ground, windows": 4 });
  });

  test("asks about a glazed wall that has its space on both sides", () => {
    const edit = changing(/r0-0 south/, (one) => ({ ...one, type: "InteriorWall", spaces: ["r0-0", "r0-0"] }));
    expect(madeUp({ edit }).said).toMatch(/15 m² of glazed walls .* curtain walls/);
    expect(areas(madeUp({ edit }).surfaces)["South wall, windows"]).toBe(2);
    expect(areas(madeUp({ edit }, { doubtfulWalls: "outside" }).surfaces)["South wall, windows"]).toBe(4);
  });

  test("takes layers from the inside out, a stated U before its layers, and g head-on", () => {
    const more = `
      <Construction id="ExteriorWall"><LayerId layerIdRef="out"/><LayerId layerIdRef="in"/></Construction>
      <Construction id="Roof"><U-value unit="BtuPerHourSquareFtF">0.1</U-value><LayerId layerIdRef="in"/></Construction>
      <Layer id="out"><MaterialId materialIdRef="wool"/></Layer><Layer id="in"><MaterialId materialIdRef="brick"/></Layer>
      <Material id="wool"><R-value unit="HrSquareFtFPerBTU">10</R-value></Material>
      <Material id="brick"><Thickness unit="Inches">10</Thickness><Conductivity unit="WPerCmC">0.005</Conductivity></Material>
      <WindowType id="glass"><U-value unit="WPerSquareMeterK">1.4</U-value>
        <SolarHeatGainCoeff solarIncidentAngle="60">0.4</SolarHeatGainCoeff>
        <SolarHeatGainCoeff solarIncidentAngle="0" unit="Percent">55</SolarHeatGainCoeff></WindowType>`;
    const { constructions, said } = madeUp({ more });
    const wall = named(constructions, "ExteriorWall");
    expect(wall.layers.map(({ name }) => name)).toEqual(["brick", "wool"]);
    expect(constructionU(wall, "outside air")).toBeCloseTo(1 / (0.13 + 0.508 + 1.7611 + 0.04), 4);
    expect(named(constructions, "Roof").givenU).toBeCloseTo(0.5678, 4);
    expect(said).toContain("Roof states U = 0.568 W/(m²K), but its layers give 1.54.");
    expect(named(constructions, "glass")).toMatchObject({ givenU: 1.4, glazing: { g: 0.55 } });
    expect(named(madeUp({ more }, { constructions: "answers" }).constructions, "glass")).toBeUndefined();
  });

  test("does not add the soil to a floor's stated U that has it already", () => {
    const floorWith = (u) =>
      madeUp({
        more: `<Construction id="SlabOnGrade"><U-value unit="WPerSquareMeterK">${u}</U-value><LayerId layerIdRef="slab"/></Construction>
          <Layer id="slab"><MaterialId materialIdRef="concrete"/></Layer>
          <Material id="concrete"><R-value unit="SquareMeterKPerW">0.33</R-value></Material>`,
      }).surfaces.find(({ name }) => name === "Floor on the ground").boundary;
    expect(floorWith(0.25)).toEqual({ kind: "ground", b: 1 });
    expect(floorWith(2).b).toBeLessThan(0.5);
  });

  test("adds the soil to a stated U that has no layers, and says so", () => {
    const { surfaces, said } = madeUp({
      more: `<Construction id="SlabOnGrade"><U-value unit="WPerSquareMeterK">0.25</U-value></Construction>`,
    });
    const { b, contact } = surfaces.find(({ name }) => name === "Floor on the ground").boundary;
    // ISO 13370, a well insulated slab: λ / (0.457 B′ + d_t), where the stated U holds R_si.
    const [size, thickness] = [(2 * contact.plan.area) / contact.plan.perimeter, 0.3 + 2 * (1 / 0.25 + 0.04)];
    expect(0.25 * b).toBeCloseTo(2 / (0.457 * size + thickness), 9);
    expect(said).toContain("states U = 0.25 W/(m²K) and no layers");
  });

  test("takes materials with shares of a layer to lie side by side", () => {
    const material = (id, r) => `<Material id="${id}"><R-value unit="SquareMeterKPerW">${r}</R-value></Material>`;
    const more = `<Construction id="ExteriorWall"><LayerId layerIdRef="all"/></Construction>
      <Layer id="all"><MaterialId materialIdRef="wool" percentOfLayer="80"/><MaterialId materialIdRef="stud" percentOfLayer="20"/>
      <MaterialId materialIdRef="board" percentOfLayer="100"/></Layer>${material("wool", 4)}${material("stud", 1)}${material("board", 0.1)}`;
    const { layers } = named(madeUp({ more }).constructions, "ExteriorWall");
    expect(layers.map(({ resistance }) => resistance)).toEqual([0.1, 1 / (0.8 / 4 + 0.2 / 1)]);
  });

  test("keeps rooms apart whatever they are called", () => {
    const names = ["Total", "=A1", "Bath/WC", "bath-wc", "101", "Küche"];
    const file = madeUpGbxml({ rooms: 6 })
      .replace(/Room 0\.(\d)/g, (_, room) => names[room])
      .replace("UTF-8", "ISO-8859-1");
    const { zones } = imported(read(Buffer.from(file, "latin1")), { grouping: "room" });
    expect(zones.map(({ name }) => name)).toEqual(["Total (room)", "A1", "Bath-WC", "bath-wc (2)", "101", "Küche"]);
  });

  test("gives a workbook whose lines agree, with north as 360", async () => {
    const answers = withDrawing(restoreAnswers(), "house.xml", read(madeUpGbxml()));
    await expectAgreement(await openWorkbook(draftOf(answers, site)));
  });

  test("survives in the kept answers", () => {
    const { answers } = madeUp({ storeys: 2 }, { grouping: "storey" });
    expect(draftOf(restoreAnswers(JSON.parse(JSON.stringify(answers))), site)).toEqual(draftOf(answers, site));
    expect(restoreAnswers({ drawn: { drawing: { spaces: 3 } } }).drawn).toBeUndefined();
  });

  test.each([
    ["ISO-10303-21;", /is not XML/],
    ["<html></html>", /not gbXML/],
    [plain.slice(0, 2000), /not sound XML at line \d+: unclosed tag/],
    [
      plain.replace("<gbXML", '<!DOCTYPE gbXML [<!ENTITY a "Hall">]><gbXML').replace("Room 0.0", "&a;"),
      /line 5: undefined entity/,
    ],
    [plain.replace("<Area>20", "<Area>20,5"), /line 5, Area: "20,5" is not a number/],
    [plain.replace('lengthUnit="Meters"', ""), /lengthUnit is missing/],
    [plain.replace('"SquareMeters"', '"Acres"'), /"Acres" is not known/],
    [plain.replace('surfaceType="Roof"', 'surfaceType="Dome"'), /"Dome", which is not one of gbXML's/],
    [plain.replace(/<Space .*/g, ""), /has no spaces/],
    [plain.replace("<Building>", `<Building>${"<Space/>".repeat(2000)}`), /2 004 spaces, and the limit is 2 000/],
  ])("refuses a bad file with its cause (%#)", (file, cause) => {
    expect(() => read(file)).toThrow(cause);
  });
});

describe.skipIf(!hasSharedData)("real exports", () => {
  const exports = hasSharedData ? JSON.parse(readFileSync(sharedData("gbxml/expected.json"), "utf8")) : [];
  const near = (found, wanted, what) =>
    expect(Math.abs(found - wanted), what).toBeLessThanOrEqual(Math.max(0.02, wanted / 1000));

  test.each(exports)("$file has its areas, however it is grouped", (stated) => {
    const expected = { ...stated, ...stated.repaired };
    const drawing = read(readFileSync(sharedData(`gbxml/${expected.file}`)));
    const totals = totalsOf(drawing, imported(drawing).answers.drawn.choices);
    for (const [key, { value }] of Object.entries(totals)) {
      const [, quarter] = /^windows(\w)/.exec(key) ?? [];
      const wanted = quarter
        ? expected.windows_by_quarter[quarter]
        : expected[key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)];
      if (key !== "heatedFloorArea") near(value, wanted, key);
    }
    for (const grouping of ["one", "storey", "room"]) {
      const { rows, constructions } = imported(drawing, { grouping });
      const typeOf = (row) => named(constructions, row.construction).type;
      const walls = rows(SURFACES).filter((row) => row.boundary === "outside" && typeOf(row) === "wall");
      near(
        sumOf(walls, ({ area }) => area),
        expected.outer_wall,
        grouping,
      );
      for (const [azimuth, area] of Object.entries(grouping === "one" ? expected.windows_by_azimuth : {})) {
        const hosts = walls.filter((wall) => Math.abs((wall.azimuth % 360) - azimuth) <= 1).map(({ name }) => name);
        near(
          sumOf(rows(SURFACES), (row) => (hosts.includes(row.host) && typeOf(row) === "window" ? row.area : 0)),
          area,
          azimuth,
        );
      }
    }
  });

  test("OpenStudio's layers give the U-values of ISO 6946", () => {
    const { constructions } = imported(read(readFileSync(sharedData("gbxml/openstudio-office.xml.gz"))));
    expect(constructionU(named(constructions, "EXTERIOR-WALL"), "outside air")).toBeCloseTo(0.379, 3);
    expect(constructionU(named(constructions, "EXTERIOR-ROOF"), "outside air")).toBeCloseTo(0.177, 3);
  });
});
