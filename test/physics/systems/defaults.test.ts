import { describe, expect, test } from "vitest";
import { DAYS_IN_MONTH, monthly } from "../../../src/base/calendar";
import { describe as worded } from "../../../src/base/errors";
import { sum, sumOf } from "../../../src/base/numbers";
import { writeTable } from "../../../src/cells/table";
import { useOf, withoutSetback } from "../../../src/physics/monthly/use";
import { energyUse } from "../../../src/physics/systems/energy-use";
import { needsAndEnergy } from "../../../src/rating/assessment";
import { buildingTables, sourcesOf } from "../../../src/tables/building/building";
import { implausibleInputs } from "../../../src/tables/building/inputs";
import { readPlant, SYSTEM_TABLES } from "../../../src/tables/building/systems";
import { assumedCircuits } from "../../../src/tables/systems/circuits";
import { DEFAULT_CARRIERS } from "../../../src/workbook/examples/plants";
import { value } from "../../support/call";
import { january, july, lossless, served, withPlant } from "./plant-model";

const boiler = { name: "Boiler", type: "boiler", service: "heating", carrier: "Natural gas", efficiency: 0.9 };
const pump = { ...boiler, name: "Pump", type: "heat pump", carrier: "Electricity", efficiency: 4.5, source: "air" };
const chiller = { ...pump, name: "Chiller", type: "chiller", service: "cooling", efficiency: 3 };
const warned = (energy) => energy.warnings.map(worded).join("\n");

function tablesOf(rows) {
  const own = SYSTEM_TABLES.filter(({ name }) => rows[name]).map((schema) => [
    schema.name,
    writeTable(schema, rows[schema.name]),
  ]);
  return buildingTables(sourcesOf({ ...Object.fromEntries(own), Carriers: DEFAULT_CARRIERS }));
}

/** The plant in a room of 100 m² and 300 m³, with 500 kWh of heating in January and of cooling in July. */
function inRoom(rows, { zone: own = {}, climate = {}, heating = january(500) } = {}) {
  const { building } = withPlant(rows);
  const zone = { ...building.zones[0], floorArea: 100, volume: 300, grossVolume: 300, use: undefined, ...own };
  const needs = { zones: [{ zone, heating, cooling: july(500) }], warnings: [] };
  return energyUse({ ...building, zones: [zone], climate: { ...building.climate, ...climate } }, needs);
}

describe("a missing circuit has the typical losses of its generator", () => {
  const efficiency = (system, service, Circuits = []) => {
    const { need, load } = inRoom({ Systems: [system], Circuits, HotWater: [{ name: "Taps", heat: 1000 }] }).byService[
      service
    ];
    return sum(need) / sum(load);
  };
  const hotRadiators = 0.98 - (0.02 * 25) / 30;

  test.each([
    ["a boiler, at 80/60 °C", boiler, "heating", hotRadiators * 0.95 * 0.96],
    [
      "a heat pump at 35/30 °C, in a floor",
      { ...pump, flowTemperature: 35 },
      "heating",
      0.99 * 0.93 * (1 - 0.04 * 0.51),
    ],
    ["electric heaters, without pipes", { ...boiler, carrier: "Electricity" }, "heating", hotRadiators * 0.95],
    ["split units, without pipes", { ...chiller, source: "air to air" }, "cooling", 0.94 * 0.96],
    ["a water chiller", chiller, "cooling", 0.95 * 0.96 * 0.95],
    ["hot water", { ...boiler, service: "hot water" }, "hotWater", 0.88],
  ])("%s", (_, system, service, expected) => expect(efficiency(system, service)).toBeCloseTo(expected, 9));

  test("a blank stage is typical too, and 100 % loses nothing", () => {
    expect(efficiency(boiler, "heating", [{ service: "heating", emitter: 1, distribution: 1 }])).toBeCloseTo(0.95, 9);
    expect(efficiency(boiler, "heating", lossless())).toBe(1);
  });

  test("the assumed rows, written out, give the same and leave nothing to assume", () => {
    const tables = tablesOf({ Systems: [pump] });
    const Circuits = assumedCircuits(tables, readPlant(tables).systems);
    expect(Circuits).toMatchObject([{ service: "heating", emitter: "radiators", flowTemperature: 55 }]);
    expect(inRoom({ Systems: [pump], Circuits }).delivered).toBe(inRoom({ Systems: [pump] }).delivered);
    const written = tablesOf({ Systems: [pump], Circuits });
    expect(assumedCircuits(written, readPlant(written).systems)).toEqual([]);
  });
});

describe("capacity", () => {
  const small = { ...pump, capacity: 3, flowTemperature: 35 };

  test("binds in each hour, and an air heat pump gives less in the cold", () => {
    const { building } = withPlant({ Systems: [small], Circuits: lossless() });
    const { needs, energy } = needsAndEnergy({ ...building, zones: building.zones.map(withoutSetback) }, "hourly-5r1c");
    const { weather, zones } = needs.hourly;
    const beyond = sumOf(weather.temperature.keys(), (hour) => {
      // Carnot's ratio at 35 °C, which holds down to a lift of 50 K.
      const most = 3 * Math.min(1, 28 / Math.max(1, 35 - weather.temperature[hour]));
      return Math.max(0, sumOf(zones, ({ heating }) => heating[hour]) / 1000 - most);
    });
    expect(beyond).toBeGreaterThan(10);
    expect(sum(energy.byService.heating.unmet)).toBeCloseTo(beyond, 6);
  });

  test("binds in a month whose mean load it would cover, about as it does by the hour", () => {
    expect(served({ Systems: [small] }, { heating: january(0.9 * 3 * 744) }).unmet).toBeGreaterThan(200);
    const { building: house } = withPlant({ Systems: [small] });
    const building = { ...house, zones: house.zones.map((zone) => ({ ...zone, use: undefined })) };
    const [byMonth, byHour] = ["monthly", "hourly-5r1c"].map((method) => {
      const { need, unmet } = needsAndEnergy(building, method).energy.byService.heating;
      return sum(unmet) / sum(need);
    });
    expect(Math.abs(byMonth - byHour)).toBeLessThan(0.08);
  });

  test.each([boiler, pump, chiller])("that is too small, or a generator that is missing, never saves: $name", (row) => {
    const sizes = ["", 2, 1, 0.5, 0.2].map((capacity) => [{ ...row, capacity }, ...(row === chiller ? [boiler] : [])]);
    const runs = sizes.map((Systems) => inRoom({ Systems, Circuits: lossless() }));
    if (row !== chiller) runs.push(inRoom({ Circuits: lossless() }));
    for (const key of ["cost", "primary", "co2"]) {
      const figures = runs.map((energy) => energy[key]);
      expect(figures).toEqual(figures.toSorted((one, other) => one - other));
    }
    expect(warned(runs.at(-1))).toMatch(/unmet.* Energy and cost count an/);
  });
});

describe("water temperatures", () => {
  test("a heat pump whose water is too cool for its circuit leaves a part of the load to a heater", () => {
    const Circuits = [{ service: "heating", flowTemperature: 70, returnTemperature: 60 }];
    const [mild, hot] = [35, 70].map((flowTemperature) =>
      inRoom({ Systems: [{ ...pump, flowTemperature }], Circuits }),
    );
    expect(mild.delivered).toBeGreaterThan(hot.delivered);
    expect(warned(mild)).toMatch(/kWh of heating unmet/);
    expect(warned(hot)).toBe("");
  });

  test("radiators at 35/30 °C heat a well insulated house, and no other", () => {
    const Circuits = [{ service: "heating", emitter: "radiators", flowTemperature: 35, returnTemperature: 30 }];
    const said = (need) => warned(inRoom({ Systems: [pump], Circuits }, { heating: january(need) }));
    expect(said(700)).toBe("");
    // EN 442: 250 W/m² × (12.5 / 50)^1.3
    expect(said(4000)).toMatch(/at 35\/30 °C even large emitters .* about 41 W for each m²/);
  });
});

describe("solar heat", () => {
  const sun = { name: "Sun", type: "solar thermal", service: "hot water", area: 4 };
  const met = (...Systems) => {
    const climate = { temperature: monthly(() => 10), global: DAYS_IN_MONTH.map((days) => 4 * days), planes: [] };
    const { bySystem } = inRoom(
      { Systems, HotWater: [{ name: "Taps", heat: 3650 }], Circuits: lossless() },
      { climate },
    );
    return sumOf(bySystem, ({ output }) => sum(output.hotWater)) / 3650;
  };

  test("follows the f-chart, worked by hand", () => {
    // The day's load is 10 + 1.1639 kWh, X = 21 × 0.9 × 1.1892 × 74.2 × 0.024 / 11.1639 = 3.5852, Y = 0.96999.
    const chart = 0.99812 - 0.23304 - 0.23052 + 0.02314 + 0.01962;
    expect(met(sun)).toBeCloseTo(1 - (1 - chart) * 1.11639, 3);
  });

  test("is no more for a field in two rows, nor more than its Efficiency yields", () => {
    expect(met({ ...sun, area: 2 }, { ...sun, name: "More", area: 2 })).toBeCloseTo(met(sun), 9);
    expect(met({ ...sun, efficiency: 0.2 })).toBeCloseTo((4 * 4 * 0.2) / 10, 9);
  });

  test("has no meaning without a load", () => {
    expect(served({ Systems: [sun] }).onSite).toBe(0);
  });
});

describe("a school that is closed in July", () => {
  const closures = monthly((month) => (month === 6 ? { days: 31, breaks: 1 } : undefined));
  const use = { ...useOf(withPlant({}).building.zones[0]), schedule: { start: 8, hours: 8, daysAWeek: 5, closures } };
  const school = (rows) => inRoom(rows, { zone: { use } }).byService;

  test("burns only its emergency lights then, and its switches draw nothing", () => {
    const { need } = school({ Lighting: [{ name: "Lamps", type: "school" }] }).lighting;
    expect(need[6]).toBeCloseTo((100 * 31) / 365);
    expect(sum(need)).toBeCloseTo(100 * (20 * 2 + 1));
    expect(value("LENI", "school", "manual", "", "", "", "manual on, sensor off")).toBeCloseTo(
      41 + 5 * (1 - 2000 / 8760),
    );
  });

  test("draws hot water on its open days", () => {
    const { need } = school({ HotWater: [{ name: "Basins", activity: 2, count: 100, cold: 15 }] }).hotWater;
    expect(need[6]).toBe(0);
    expect(sum(need)).toBeCloseTo(1.162e-3 * 200 * 25 * ((334 * 5) / 7));
  });

  test("switches off its computers, but not what runs all year", () => {
    const inJuly = (hours) =>
      school({ Loads: [{ name: "Load", service: "appliances", power: 1000, hours }] }).appliances.need[6];
    expect([inJuly(1500), inJuly(8760)]).toEqual([0, expect.closeTo(744)]);
  });
});

test("cold water is as cold as the site", () => {
  const need = (mean) =>
    sum(
      inRoom(
        { HotWater: [{ name: "Flat", activity: "dwelling", area: 80 }] },
        { climate: { temperature: monthly(() => mean) } },
      ).byService.hotWater.need,
    );
  expect([need(15), need(7)]).toEqual([expect.closeTo(1293.9, 1), expect.closeTo((1293.9 * 33) / 25, 0)]);
});

describe("slips", () => {
  const pv = { name: "PV", type: "PV", capacity: 3 };
  const doubts = (rows) => {
    const tables = tablesOf(rows);
    readPlant(tables);
    return [...tables.warnings, ...implausibleInputs(tables, { buildingArea: 138 })].map(worded).join("\n");
  };

  test.each([
    [{ Systems: [{ ...boiler, efficiency: "0.93%" }] }, "Efficiency: 0.0093 is outside"],
    [{ Systems: [{ ...boiler, type: "", efficiency: 0.0093 }] }, "Efficiency: 0.0093 is outside"],
    [{ Systems: [{ ...chiller, efficiency: 0.035 }] }, "Efficiency: 0.035 is outside"],
    [{ Systems: [{ ...pump, service: "heating and cooling", coolingEfficiency: 0.035 }] }, "EER: 0.035 is outside"],
    [{ Systems: [{ ...pv, capacity: 3000 }] }, "Is it in W?"],
    [{ Systems: [{ ...boiler, capacity: 24_000 }] }, "Is it in W?"],
    [{ Systems: [{ ...pv, efficiency: 0.2 }] }, "not the modules' efficiency"],
    [{ Circuits: [{ service: "heating", distribution: 0.05 }] }, "It is the efficiency, not the loss."],
    [{ HotWater: [{ name: "Taps", activity: 50 }] }, "Count: is blank, so 50 l a day is all that is drawn."],
    [{ HotWater: [{ name: "Taps", activity: 0.05, count: 4 }] }, "Activity: 0.05 is outside"],
    [{ HotWater: [{ name: "Taps", activity: "dwelling", count: 138 }] }, "Count: 138 is outside"],
    [{ Lighting: [{ name: "Lamps", type: "office", power: 0.008 }] }, "Power: 0.008 W/m² is outside"],
    [{ Loads: [{ name: "Sockets", service: "appliances", energy: 2.7 }] }, "Energy: 2.7 kWh is outside"],
    [{ Loads: [{ name: "Pump", service: "heating", power: 0.06, hours: 3000 }] }, "Is it in kW?"],
  ])("%j is named", (rows, message) => expect(doubts(rows)).toContain(message));

  test("an ordinary plant is not", () => {
    expect(doubts({ Systems: [{ ...boiler, capacity: 28 }, pump, chiller, pv], Circuits: lossless() })).toBe("");
  });
});
