import { describe, expect, test } from "vitest";
import { sumOf } from "../../../src/base/numbers";
import { yearMean } from "../../../src/physics/climate/weather";
import { outputOf } from "../../../src/physics/heating/emitters";
import { readiness } from "../../../src/physics/heating/readiness";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { EXAMPLES } from "../../../src/workbook/examples";
import { call, explained } from "../../support/call";
import { house, SIZED } from "../../support/heating";

const read = (tables) => readModel(buildingTables(sourcesOf(tables))).building;
const roomsOf = (tables, flow = undefined) =>
  Object.fromEntries(readiness(read(tables), flow).rooms.map((own) => [own.room.name, own]));

const zone = {
  name: "Flat",
  floorArea: 80,
  volume: 200,
  capacity: 165,
  heatingSetpoint: 20,
  coolingSetpoint: 26,
  airChanges: 0,
  infiltration: 0.15,
  internalGains: 3,
};
const flat = (rows) =>
  house({
    settings: { "Design outdoor temperature": -10 },
    Constructions: [
      { name: "Wall", type: "wall", u: 0.35 },
      { name: "Window", type: "window", u: 1.25, g: 0.6 },
      { name: "Inner", type: "wall", u: 1 },
      { name: "Partition", type: "wall", u: 1.5 },
      { name: "Floor", type: "floor", u: 0.3 },
    ],
    ...{ Layers: [], Bridges: [], Zones: [zone] },
    Surfaces: [
      { name: "South", construction: "Wall", area: 100, azimuth: "S" },
      { name: "Windows", construction: "Window", area: 12, host: "South" },
      { name: "Stair", construction: "Inner", area: 8, boundary: "unheated", b: 0.5 },
    ],
    Rooms: [
      { name: "Study", floorArea: 20 },
      { name: "Bath", floorArea: 8, temperature: 24 },
    ],
    RoomSurfaces: [
      { room: "Study", surface: "South", area: 13 },
      { room: "Study", surface: "Windows", area: 3 },
      { room: "Study", surface: "Stair" },
      { room: "Study", partition: "Partition", area: 6, beyond: "Bath" },
    ],
    ...rows,
  });

describe("the design load, by hand", () => {
  test("a room has its own surfaces, its neighbour's heat and the least air", () => {
    const { Study, Bath, Flat } = roomsOf(flat());
    const outward = (10 * 0.35 + 3 * 1.25 + 8 * 0.5) * 30;
    expect(Study.transmission).toBeCloseTo(outward - 6 * 1.5 * 4, 6);
    // 25 m³/h for the room, and half of that for the building, at 1200 J/(m³K).
    expect(Study.ventilation).toBeCloseTo(250, 6);
    expect(Study.inBuilding).toBeCloseTo(outward + 125, 6);
    const rest = 78 * 0.35 + 9 * 1.25;
    expect(Bath.transmission).toBeCloseTo(((rest * 8) / 60) * 34 + 36, 6);
    expect(Flat.transmission).toBeCloseTo(((rest * 52) / 60) * 30, 6);
  });

  test("a leaky room takes twice its share of the leaks, and recovery warms only the supply", () => {
    const { Study } = roomsOf(flat({ Zones: [{ ...zone, infiltration: 1, airChanges: 0.6, heatRecovery: 0.8 }] }));
    expect(Study.ventilation).toBeCloseTo((((2 * 200 * 21) / 108 + 30 * 0.2) / 3) * 30, 6);
  });

  test("a slab loses heat to the year's mean, 1.45 times over", () => {
    const Surfaces = [{ name: "Slab", construction: "Floor", area: 80, boundary: "ground" }];
    const building = read(
      flat({
        Surfaces,
        Rooms: [],
        RoomSurfaces: [],
        Grounds: [{ name: "Slab", surface: "Slab", kind: "slab", perimeter: 36 }],
      }),
    );
    const { b } = building.zones[0].surfaces[0].boundary;
    expect(readiness(building).rooms[0].transmission).toBeCloseTo(
      1.45 * 80 * 0.3 * b * (20 - yearMean(building.climate.temperature)),
      6,
    );
  });

  test.each(["suspended", "over a cellar"])(
    "a floor that is %s loses to the design air, as in EBEP.HEATLOAD",
    (kind) => {
      const Surfaces = [{ name: "Boards", construction: "Floor", area: 80, boundary: "ground" }];
      const Grounds = [{ surface: "Boards", kind, perimeter: 36, depth: kind === "suspended" ? "" : 1.5 }];
      const building = read(flat({ Surfaces, Rooms: [], RoomSurfaces: [], Grounds }));
      const { b } = building.zones[0].surfaces[0].boundary;
      expect(readiness(building).rooms[0].transmission).toBeCloseTo(80 * 0.3 * b * (20 + 10), 6);
    },
  );

  test.each(["starter", "sunspace", "office", "air-conditioned"])("%s has the load of EBEP.HEATLOAD", (name) => {
    const { tables } = EXAMPLES[name];
    const total = call("HEATLOAD", "site", "", ...Object.values(tables)).at(-1)[5];
    expect(readiness(read(tables)).load / total).toBeCloseTo(1, 9);
  });

  test("listing rooms loses no surface", () => {
    const Rooms = SIZED.Rooms.map(({ temperature, ...room }) => room);
    const RoomSurfaces = [
      { room: "Bathroom", surface: "North wall", area: 8 },
      { room: "Bedrooms", surface: "Roof" },
    ];
    const rooms = roomsOf(house({ Rooms, RoomSurfaces }));
    expect(sumOf(Object.values(rooms), (own) => own.transmission)).toBeCloseTo(roomsOf(house()).House.transmission, 6);
  });
});

describe("emitters", () => {
  const radiator = { output: 1, water: { flow: 75, return: 65 }, exponent: 1.3 };

  test.each([
    [20, 0.304],
    [30, 0.515],
    [40, 0.748],
    [60, 1.267],
  ])("at ΔT %i a radiator gives AEL Heating's %f", (excess, factor) => {
    const water = { flow: 20 + 1.1 * excess, return: 20 + 0.9 * excess };
    expect(Math.abs(outputOf([radiator], water, 20) - factor)).toBeLessThan(0.001);
  });

  test("the lowest flow is that of the closed form, and the radiator that is needed just meets the target", () => {
    const Circuits = [{ service: "heating", flowTemperature: 40 }];
    const sized = (output) => flat({ Circuits, Emitters: [{ name: "Panel", room: "Study", output }] });
    const { load } = roomsOf(flat()).Study;
    // 40 % of the rating: 20 + 5 / (1 - exp(-5 / (49.83 × 0.4^(1/1.3))))
    const found = readiness(read(sized(load / 0.4)), 45);
    expect([found.limitingRoom.room.name, found.verdict]).toEqual(["Study", "emitters too small"]);
    expect(found.lowestFlow).toBeCloseTo(47.21, 2);
    expect(readiness(read(sized(found.limitingRoom.needed))).lowestFlow).toBeCloseTo(45, 6);
  });

  test("a floor at its design load needs its design water", () => {
    const { load } = roomsOf(flat()).Study;
    const { Study } = roomsOf(
      flat({ Circuits: [], Emitters: [{ name: "Floor", room: "Study", type: "floor", output: load }] }),
    );
    expect(Study.water.flow).toBeCloseTo(35, 6);
  });

  test("without emitters or a stated flow, nothing is called ready", () => {
    expect(readiness(read(house({ Circuits: [] }))).verdict).toBe("emitters unknown");
  });
});

test.each([
  [
    { Rooms: [{ name: "Hall", floorArea: 200 }], RoomSurfaces: [] },
    /Rooms, row 1 \(Hall\), Floor area: the rooms of Flat add up to 200/,
  ],
  [{ RoomSurfaces: [{ room: "Study", surface: "Windows", area: 13 }] }, /Area: the rooms have 13 m² of Windows/],
  [{ RoomSurfaces: [{ room: "Study", partition: "Partition", area: 3 }] }, /Next room: give either/],
  [{ Emitters: [{ name: "Panel", room: "Stdy", output: 900 }] }, /Room: .*"Study"/],
  [{ Emitters: [{ name: "Panel", output: 900, flow: 55 }] }, /Rated return: 65 °C is not below/],
])("a slip is named with its place: %#", (rows, problem) => {
  expect(() => read(flat(rows))).toThrow(problem);
});

test("every step is explained", () => {
  const symbols = explained("HEATPUMP", "", "", "", ...Object.values(house(SIZED))).map(({ symbol }) => symbol);
  expect(symbols).toEqual(expect.arrayContaining(["Φ_HL", "θ_flow,min", "COP_bin", "SPF"]));
});
