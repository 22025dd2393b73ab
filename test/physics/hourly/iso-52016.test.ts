import { describe, expect, test } from "vitest";
import { periodicTransfer } from "../../../src/physics/envelope/ground-periodic";
import { dailyStorage, fiveNodes, halves, layerByLayer, twoNodes } from "../../../src/physics/hourly/chains";
import { runNodes, uniformState } from "../../../src/physics/hourly/node-network";
import { summarise } from "../../../src/physics/hourly/results";
import { HOURLY_METHOD_NAMES } from "../../../src/physics/hourly/year";
import { METHODS } from "../../../src/physics/methods";
import { boxTables } from "../../support/air-box";
import { buildingOf, BUSY, plainRoom, STILL, tablesOf, worstImbalance, yearOf } from "../../support/hourly";

const METHOD = "hourly-52016";
const MIDYEAR = 4000;
const total = (values) => values.reduce((sum, one) => sum + one, 0);
const problems = ({ warnings }) => warnings.map(({ problem }) => problem).join("\n");

/** A room of 20 m², whose figures were worked out with the standard's full matrix. */
function runRoom(massClass, hours, { outdoor, sun = () => 0, gains = 0, heating }) {
  const branch = (chain, area, convection, outward) => ({ ...chain, area, convection, outward, sunlit: 1 / 74 });
  const network = {
    branches: [
      branch(fiveNodes(2.5, 175_000, massClass), 30, 2.5, 24.14),
      branch(fiveNodes(4, 75_000, "D"), 20, 5, 24.14),
      branch(fiveNodes(0.2, 110_000, "D"), 20, 0.7, 0),
      branch(twoNodes(0.66085), 4, 2.5, 24.14),
    ],
    ...{ airCapacity: 200_000, bridges: 2, radiantWeight: 0.5, convective: { heating: 0.4, cooling: 0.4 } },
  };
  const series = (of = () => 0) => Float64Array.from({ length: hours }, (_, hour) => of(hour % 24));
  const outer = (absorptance, sky) => series((h) => 24.14 * outdoor(h) + absorptance * sun(h) - sky * 4.14 * 11);
  const drive = {
    ...{ outdoor: series(outdoor), ventilation: series(() => 10), toSurfaces: series(() => 0.6 * gains) },
    toAir: series((h) => 0.4 * gains + 0.2 * sun(h) + 2 * outdoor(h)),
    sun: series((h) => 1.8 * sun(h)),
    toOuter: [outer(0.6, 0.5), outer(0.6, 1), series(), outer(0, 0.5)],
  };
  const control = {
    ...{ heatingSetpoint: series(heating), coolingSetpoint: series(() => 24), bypass: series(), bypassAbove: series() },
    ...{ heatingPower: Infinity, coolingPower: Infinity },
  };
  const result = { air: series(), radiant: series(), power: series(), bypassed: series() };
  runNodes(network, drive, control, result, uniformState(network, 20));
  return result;
}

describe("two equations an hour give what the full matrix does", () => {
  test("in one hour, and in the steady state", () => {
    const free = runRoom("I", 1, { outdoor: () => 0, heating: () => -Infinity });
    expect(free.air[0]).toBeCloseTo(18.597, 3);
    expect(free.radiant[0]).toBeCloseTo(19.431, 3);
    const { power } = runRoom("I", 2000, { outdoor: () => 0, heating: () => 20 });
    expect(power[0]).toBeCloseTo(596.8, 1);
    expect(power.at(-1)).toBeCloseTo(696.0, 1);
  });

  test.each([
    ["I", 4206, 0, 1538],
    ["E", 4259, 47, 1303],
    ["IE", 4226, 0, 1834],
    ["D", 4150, 0, 1618],
    ["M", 4076, 0, 1262],
  ])("on a repeated day, with a wall of class %s", (massClass, heating, cooling, peak) => {
    const day = runRoom(massClass, 24 * 60, {
      outdoor: (h) => 5 - 5 * Math.cos((2 * Math.PI * (h - 3)) / 24),
      sun: (h) => (h >= 9 && h <= 14 ? 400 : 0),
      gains: 100,
      heating: (h) => (h >= 6 && h <= 21 ? 20 : 16),
    }).power.slice(-24);
    const got = [total(day.filter((w) => w > 0)), Math.abs(total(day.filter((w) => w < 0))), Math.max(...day)];
    expect(got.map(Math.round)).toEqual([heating, cooling, peak]);
  });
});

describe("nodes", () => {
  const concrete = (thickness) => ({ resistance: thickness / 2, capacity: thickness * 2.4e6 });
  const wall = layerByLayer([concrete(0.2), { resistance: 0.18 }, { resistance: 2.5, capacity: 4200 }]);

  test("keep the layers' resistance and mass, in slices by the Fourier number", () => {
    expect(wall.capacities).toEqual([0, 160_000, 160_000, 160_000, 2100, 2100, 0]);
    expect(total(wall.resistances)).toBeCloseTo(2.78, 12);
  });

  test("of a partition go to its two faces, each once", () => {
    for (const chain of [wall, fiveNodes(1, 800, "D"), fiveNodes(1, 800, "I")])
      expect(total(halves(chain).flatMap(({ capacities }) => capacities))).toBeCloseTo(total(chain.capacities), 6);
  });

  test("store over a day what one resistance and one capacity do", () => {
    const frequency = (2 * Math.PI) / 86_400;
    const stored = dailyStorage({ capacities: [0, 1e5], resistances: [0.1] });
    expect(stored).toBeCloseTo(1e5 / Math.hypot(1, frequency * 1e4), 6);
  });
});

describe("a room of one construction, at 0 °C outside", () => {
  const still = { airChanges: 0, infiltration: 0 };
  const BY_AIR = [{ name: "Room", thermostat: "air" }];
  const box = (construction, surface, more) =>
    plainRoom(
      { ...still, capacity: 0.01 },
      {
        Constructions: [{ name: "Shell", ...construction }],
        Surfaces: [{ name: "Shell", construction: "Shell", area: 100, azimuth: "N", ...surface }],
        HourlyZones: BY_AIR,
        ...more,
      },
    );
  const heating = (tables) => yearOf(tables, METHOD).zones[0].heating[MIDYEAR];
  // With one face there is no radiation between faces, so all the heat arrives by convection.
  const through = (u, convection = 2.5) => 2000 / (1 / u - 1 / (convection + 5.13) + 1 / convection);

  test("follows b toward an unheated space, and toward the ground", () => {
    expect(heating(box({ type: "wall", u: 1 }, { boundary: "unheated", b: 0.5 }))).toBeCloseTo(through(0.5), 3);
    expect(heating(box({ type: "floor", u: 1 }, { boundary: "ground", b: 0.4 }))).toBeCloseTo(through(0.4, 0.7), 1);
  });

  test("takes given surface coefficients in place of the usual ones", () => {
    const HourlyConstructions = [{ name: "Shell", insideConvection: 4, outsideConvection: 8 }];
    const resistance = 1 - 1 / 7.63 - 1 / 24.14 + 1 / 4 + 1 / 12.14;
    expect(heating(box({ type: "wall", u: 1 }, {}, { HourlyConstructions }))).toBeCloseTo(2000 / resistance, 3);
  });

  test("takes a single pane whose U-value leaves no resistance between its faces", () => {
    const loss = (u) => heating(box({ type: "window", u, g: 0.8 }, { tilt: 90 }));
    expect(loss(5.7)).toBeCloseTo(through(5.7), -1);
    expect(loss(7)).toBeGreaterThan(loss(5.7));
  });

  test("holds the operative temperature unless told otherwise", () => {
    const [{ air, operative }] = yearOf(plainRoom(), METHOD).zones;
    expect(operative[MIDYEAR]).toBeCloseTo(20, 9);
    expect(air[MIDYEAR]).not.toBeCloseTo(20, 3);
  });
});

test("what one zone gives through a floor, the other loses", () => {
  const zone = {
    floorArea: 100,
    volume: 300,
    capacity: 165,
    infiltration: 0,
    internalGains: 0,
    coolingSetpoint: "off",
  };
  const tables = {
    ...STILL,
    ...tablesOf({
      Constructions: [{ name: "Floor", type: "floor", u: 1 }],
      Zones: [
        { name: "Above", ...zone, airChanges: 0, heatingSetpoint: 20 },
        { name: "Below", ...zone, airChanges: 1, heatingSetpoint: "off" },
      ],
      Surfaces: [{ name: "Between", zone: "Above", construction: "Floor", area: 100, beyond: "Below" }],
    }),
  };
  const [above, below] = yearOf(tables, METHOD).zones;
  expect(above.heating[MIDYEAR] / (100 * below.air[MIDYEAR])).toBeCloseTo(1, 3);
});

describe("an element between rooms is the same however it is entered", () => {
  const zone = { floorArea: 30, volume: 90, capacity: 1, heatingSetpoint: "off", coolingSetpoint: "off" };
  const concrete = { name: "Concrete", thickness: 200, conductivity: 2, density: 2400, specificHeat: 1000 };
  const warmest = (construction, surface, more) => {
    const tables = tablesOf({
      Constructions: [
        { name: "Between", ...construction },
        { name: "Window", type: "window", u: 2, g: 0.6 },
      ],
      Zones: ["A", "B"].map((name) => ({ name, ...zone, airChanges: 0.5, internalGains: 3 })),
      Surfaces: [
        { name: "Between", zone: "A", construction: "Between", area: 30, ...surface },
        ...["A", "B"].map((zone) => ({ name: zone, zone, construction: "Window", area: 4, azimuth: "S", tilt: 90 })),
      ],
      ...more,
    });
    const { Settings, Climate } = BUSY;
    return yearOf({ Settings, Climate, ...tables }, METHOD).zones.map(({ operative }) => Math.max(...operative));
  };
  const slab = (type, surface) => warmest({ type }, surface, { Layers: [{ ...concrete, construction: "Between" }] });

  test("as a floor or as a ceiling", () => {
    expect(slab("floor", { boundary: "internal" })[0]).toBeCloseTo(slab("roof", { boundary: "internal" })[0], 3);
    const level = { boundary: "adiabatic", tilt: 180 };
    expect(slab("floor", level)[0]).toBeCloseTo(slab("roof", level)[0], 3);
  });

  test("from the side that has the mass, or from the other", () => {
    const wall = (massClass, surface) =>
      warmest({ type: "wall", u: 0.5 }, surface, {
        HourlyConstructions: [{ name: "Between", massClass, capacity: "heavy" }],
      });
    const [heavy, light] = wall("I", { beyond: "B" });
    expect(heavy).toBeLessThan(light - 5);
    expect(wall("E", { zone: "B", beyond: "A" })).toEqual([expect.closeTo(heavy, 1), expect.closeTo(light, 1)]);
  });
});

describe("a slab on the ground", () => {
  const plan = { area: 100, perimeter: 40, soil: 2, wallThickness: 0.3 };
  const floor = { name: "Slab", type: "floor", layers: [], givenU: 1 / 2.17 };

  test("has ISO 13370's periodic coefficients", () => {
    const [thickness, depth] = [0.3 + 2 * 2.21, 3.168];
    const { internal, external } = periodicTransfer(floor, { kind: "floor", plan, depth: 0 });
    expect(100 * external).toBeCloseTo(0.37 * 40 * 2 * Math.log(depth / thickness + 1), 2);
    expect(internal).toBeCloseTo((2 / thickness) * Math.sqrt(2 / ((1 + depth / thickness) ** 2 + 1)), 4);
  });

  test("loses most a month or more after the coldest weather", () => {
    const wave = (hour) => 8 - 10 * Math.cos((2 * Math.PI * (hour - 360)) / 8760);
    const tables = {
      ...plainRoom(
        { airChanges: 0, infiltration: 0 },
        {
          Constructions: [{ name: "Slab", type: "floor", u: floor.givenU }],
          Surfaces: [{ name: "Slab", construction: "Slab", area: 100, boundary: "ground" }],
          Grounds: [{ surface: "Slab", perimeter: 40 }],
        },
      ),
      Weather: STILL.Weather.map((row, index) => (index ? row.with(1, wave(index)) : row)),
    };
    const [{ heating }] = yearOf(tables, METHOD).zones;
    const day = heating.indexOf(Math.max(...heating)) / 24;
    expect(day).toBeGreaterThan(15 + 30);
    expect(day).toBeLessThan(15 + 75);
    // U = λ / (0.457·B' + d_t), across the year's mean of 12 K.
    expect(total(heating) / 8760 / ((1200 * 2) / (0.457 * 5 + 4.72))).toBeCloseTo(1, 1);
  });
});

test("sun on the floor, a chilled ceiling and free cooling keep every hour's balance", () => {
  const HourlyZones = [{ name: "Office", sunOnFloor: 0.6, chilledCeiling: 2000, ceilingTemperature: 18 }];
  const [office] = yearOf({ ...BUSY, ...tablesOf({ HourlyZones }) }, METHOD).zones;
  expect(worstImbalance(office)).toBeLessThan(1e-4);
  expect(office.cooling.every((power, hour) => power <= 200 * Math.max(0, office.air[hour] - 18) + 1e-6)).toBe(true);
});

test("mass inside the insulation evens out the day more than mass outside it", () => {
  const swing = (massClass) => {
    const { Settings, Climate } = BUSY;
    const room = plainRoom(
      { capacity: 30, coolingSetpoint: "off" },
      { HourlyConstructions: [{ name: "Wall", massClass, capacity: "heavy" }] },
    );
    return summarise(yearOf({ ...room, Weather: [STILL.Weather[0]], Settings, Climate }, METHOD).zones).warmest.value;
  };
  expect(swing("I")).toBeLessThan(swing("E") - 1);
});

describe("an hourly profile", () => {
  const Uses = [{ name: "Day", start: 8, hours: 10, daysAWeek: 5, gainsOccupied: 10, airOccupied: 1 }];
  const profiled = (...rows) =>
    plainRoom(
      { use: "Day" },
      { Uses, HourlyUses: rows.map((row, index) => ({ name: `P${index}`, use: "Day", ...row })) },
    );
  const lunch = { start: 12, hours: 2, gains: 4, airChanges: "off", heating: 18 };

  test.each(HOURLY_METHOD_NAMES)("changes its own hours and days under %s", (method) => {
    const [{ schedules }] = yearOf(profiled(lunch, { start: 23, hours: 2, days: "closed", gains: 1 }), method).zones;
    const saturday = 5 * 24;
    expect([11, 12, 13, 14, 23, saturday, saturday + 12, saturday + 23].map((h) => schedules.internal[h])).toEqual([
      1000, 400, 400, 1000, 0, 100, 0, 100,
    ]);
    expect([11, 12].map((h) => [schedules.freshAir[h], schedules.control.heatingSetpoint[h]])).toEqual([
      [297, 20],
      [0, 18],
    ]);
  });

  test("is refused where it overlaps, changes nothing or crosses the set points", () => {
    expect(() => buildingOf(profiled(lunch, { ...lunch, start: 13, days: "all" }))).toThrow(/13:00-14:00 with "P0"/);
    expect(() => buildingOf(profiled({ start: 1, hours: 1 }))).toThrow(/changes nothing/);
    expect(() => buildingOf(profiled({ ...lunch, heating: 28 }))).toThrow(/to 28 °C at 12:00-13:00/);
  });

  test("is named by a method that does not follow it", () => {
    const { Settings, Climate } = BUSY;
    const building = buildingOf({ ...profiled(lunch), Settings, Climate, Weather: [STILL.Weather[0]] });
    expect(problems(METHODS.monthly(building))).toMatch(/does not follow these hours/);
  });
});

test("heat from an air handling unit is all convective, so the air is warmer than the faces", () => {
  const air = (unit) => yearOf(boxTables([unit], { HourlyZones: [["Hourly zone"]] }), METHOD).zones[0].air[100];
  expect(air({ heatTo: 18, highestSupply: 40 })).toBeGreaterThan(20);
  expect(air({})).toBeLessThan(20);
});
