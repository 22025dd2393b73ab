import { describe, expect, test } from "vitest";
import { describe as inWords } from "../../../src/base/errors";
import { sum } from "../../../src/base/numbers";
import { curveThrough } from "../../../src/physics/heating/curve";
import { dataSheetOf } from "../../../src/physics/heating/data-sheet";
import { dutyOf } from "../../../src/physics/heating/duty";
import { needsAndEnergy } from "../../../src/rating/assessment";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { checkModel } from "../../../src/tables/building/check";
import { certificateTable } from "../../../src/tables/building/rating";
import { buildingWorkbook } from "../../../src/workbook/template";
import { plainDraft } from "../../../src/workbook/plain/draft";
import { call, entries } from "../../support/call";
import { GRID, house, pump, SIZED, testsOf } from "../../support/heating";
import { expectAgreement, openWorkbook } from "../../support/workbook";

const read = (rows) => readModel(buildingTables(sourcesOf(house(rows)))).building;
const summary = (rows, method = "") => entries(call("HEATPUMP", "", "", method, ...Object.values(house(rows))));
const findings = (rows) =>
  checkModel(sourcesOf(house(rows)))
    .map(inWords)
    .join("\n");
const circuit = (flowTemperature, returnTemperature, control = 1) => [
  { service: "heating", emitter: 1, distribution: 1, control, flowTemperature, returnTemperature },
];
const settings = { "Design outdoor temperature": -10 };
const boiler = { name: "Boiler", type: "boiler", service: "heating", carrier: "Natural gas", efficiency: 0.9 };
const withMachine = (machine, DataSheets = GRID, more = {}) => ({
  ...{ settings, DataSheets, Machines: [{ name: "Eight", ...machine }] },
  ...{ Systems: [{ ...pump, machine: "Eight", ...more }, boiler], Circuits: circuit(45, 40) },
});

describe("the heating curve", () => {
  test("55/45 °C at −10 °C falls by the radiators' law", () => {
    const curve = curveThrough({ flow: 55, return: 45 }, read({ settings }));
    expect([-20, -7, 2, 7, 12].map((outdoor) => Number(curve(outdoor).flow.toFixed(1)))).toEqual([
      55, 52.2, 43.3, 37.9, 32.2,
    ]);
  });

  test.each(["air", "ground"])("raises the COP from %s, to between those of its two ends", (source) => {
    const cop = (...water) =>
      summary({ settings, Systems: [{ ...pump, source, efficiency: 4.5 }], Circuits: circuit(...water) }).seasonalCop;
    const followed = cop(55, 45, "room and weather, 1 K");
    expect(followed).toBeGreaterThan(cop(45, 40));
    expect(followed).toBeLessThan(cop(32, 28));
  });
});

test("without a stated flow, a heat pump makes the water that the listed emitters need", () => {
  const rows = { settings, Emitters: [{ name: "Floors", type: "floor", output: 14000 }] };
  const unstated = summary({ ...rows, Systems: [{ ...pump, efficiency: 4.5 }], Circuits: circuit() });
  const { lowestFlow } = unstated;
  const stated = summary({ settings, Systems: [{ ...pump, efficiency: 4.5 }], Circuits: circuit(lowestFlow) });
  expect(lowestFlow).toBeLessThan(35);
  // The rated COP is taken at each month's mean air, and with listed emitters in each bin.
  expect(unstated.seasonalCop / stated.seasonalCop).toBeCloseTo(1, 1);
});

test.each(["monthly", "hourly-5r1c"])("two heat pumps make no hotter water than one of their size: %s", (method) => {
  const backup = (...capacities) => {
    const own = { ...pump, efficiency: 4, flowTemperature: 50 };
    const Systems = capacities.map((capacity, index) => ({ ...own, name: `Pump ${index}`, capacity }));
    return summary({ settings, Systems, Circuits: circuit(70, 50) }, method).backupHeat;
  };
  expect(backup(40)).toBeGreaterThan(100);
  expect(backup(38, 2)).toBeCloseTo(backup(40), 6);
  expect(backup(2, 38)).toBeCloseTo(backup(40), 6);
});

describe("a data sheet", () => {
  const sheet = (points) => dataSheetOf({ fullLoad: testsOf("", points), partLoad: [] });

  test("gives its own tests back, and between them keeps the share of Carnot's COP", () => {
    const { full } = dataSheetOf({ fullLoad: GRID, partLoad: [] });
    for (const { source, flow, output, cop } of GRID)
      expect(full(source, flow)).toEqual({ output, cop: expect.closeTo(cop, 9) });
    // (0.4371 + 0.4227) / 2 × 318.15 / 38
    expect(
      sheet([
        [7, 35, 5, 4.81],
        [7, 55, 5, 2.89],
      ]).full(7, 45).cop,
    ).toBeCloseTo(3.599, 3);
  });

  test("of one test is the generator of a rated COP", () => {
    const rated = summary({
      settings,
      Systems: [{ ...pump, efficiency: 4.5, capacity: 3 }, boiler],
      Circuits: circuit(45, 40),
    });
    const tested = summary(withMachine({ highestFlow: 60, degradation: 1 }, testsOf("Eight", [[7, 35, 3, 4.5]])));
    expect(tested.backupHeat).toBeCloseTo(rated.backupHeat, 6);
    expect(tested.bivalent).toBeCloseTo(rated.bivalent, 6);
    // The rated COP is taken at each month's mean air, and the sheet's in each bin.
    expect(tested.seasonalCop / rated.seasonalCop).toBeCloseTo(1, 1);
  });

  test("cycles below its least output, and has its part-load COP above", () => {
    const part = testsOf("Eight", [[7, 35, 4, 5.6]], "part");
    const building = read({ ...withMachine({}, [...GRID, ...part]), Circuits: circuit(35, 30) });
    const { cop } = dutyOf(building.plant.systems[0], "heating", building)(0, 7);
    // Half of 40 % of 8 kW: 0.5 / (0.9 × 0.5 + 0.1)
    [
      [8, 4.8],
      [6, 5.2],
      [4, 5.6],
      [1.6, 5.6 / 1.1],
    ].forEach(([power, expected]) => expect(cop(power)).toBeCloseTo(expected, 9));
  });

  test("of tests to EN 14825 alone gives their COPs, and no less output in milder air", () => {
    const tests = [
      [-7, 34, 9.07, 2.66],
      [2, 30, 5.88, 4.81],
      [7, 27, 3.63, 6.12],
      [12, 24, 3.12, 7.85],
    ];
    const { full, part } = dataSheetOf({ fullLoad: [], partLoad: testsOf("", tests) });
    for (const [source, flow, output, cop] of tests) {
      expect([part(source, flow), full(source, flow).output]).toEqual([{ output, cop: expect.closeTo(cop, 9) }, 9.07]);
    }
  });

  test("the bivalent point is where the load line meets a level output", () => {
    const level = testsOf("Eight", [
      [-15, 45, 4, 2],
      [15, 45, 4, 4],
    ]);
    const { bivalent, designLoad, backupPower, verdict } = summary(withMachine({}, level));
    expect(bivalent).toBeCloseTo(20 - (30 * 4) / designLoad, 3);
    expect([backupPower, verdict]).toEqual([expect.closeTo(designLoad - 4, 9), "ready with back-up"]);
  });

  test("by the hour, its year is the sum of the hours' heat over the hours' COP", () => {
    const building = read(withMachine({ operatingLimit: 3, leastOutput: 1 }, GRID, { capacity: 30 }));
    const { needs, energy } = needsAndEnergy(building, "hourly-5r1c");
    const { full } = dataSheetOf(building.plant.systems[0].machine);
    let [electricity, backup] = [0, 0];
    needs.hourly.zones[0].heating.forEach((watts, hour) => {
      const [outdoor, power] = [needs.hourly.weather.temperature[hour], watts / 1000];
      const { output, cop } = full(outdoor, 45);
      const ratio = power / ((output * 30) / 8);
      if (outdoor < 3) backup += power;
      else if (power > 0) electricity += power / Math.max(1, (cop * ratio) / (0.9 * ratio + 0.1));
    });
    expect(backup).toBeGreaterThan(100);
    expect(sum(energy.bySystem[0].input.heating) / electricity).toBeCloseTo(1, 6);
    expect(sum(energy.bySystem[1].output.heating) / backup).toBeCloseTo(1, 6);
  });

  test("an alternative back-up takes more than a parallel one, and no heat is lost", () => {
    const [parallel, alternative] = ["parallel", "alternative"].map((backup) =>
      summary(withMachine({ backup }, GRID, { capacity: 3 })),
    );
    expect(alternative.backupHeat).toBeGreaterThan(2 * parallel.backupHeat);
    expect(alternative.heat + alternative.backupHeat).toBeCloseTo(parallel.heat + parallel.backupHeat, 6);
  });

  test("hot water has the COP of its own test, and a heater tops up what the machine cannot reach", () => {
    const tapping = (machine) => ({
      ...withMachine(machine),
      Systems: [{ ...pump, service: "heating and hot water", machine: "Eight" }],
    });
    const { energy } = needsAndEnergy(read(tapping({ highestFlow: 45 })), "monthly");
    const cold = 16;
    expect(sum(energy.byService.hotWater.unmet) / sum(energy.byService.hotWater.need)).toBeCloseTo(10 / (55 - cold), 1);
    const building = read(tapping({ hotWaterCop: 3.3 }));
    expect(dutyOf(building.plant.systems[0], "hotWater", building)(0, 7).cop(1)).toBeCloseTo(3.3, 9);
  });

  test("slips are named", () => {
    expect(() => read(withMachine({}, [...GRID, GRID[0]]))).toThrow(/row 7.*a test at -7 and 35 °C already/);
    expect(() => read(withMachine({}, testsOf("Eight", [[-7, 55, 1.9, 5.6]])))).toThrow(/Are Output and COP swapped/);
    expect(() => read(withMachine({}, GRID, { source: "" }))).toThrow(/Source: must be air, ground or water/);
    expect(findings(withMachine({ highestFlow: 60 }, GRID.slice(0, 3)))).toMatch(/no test at full output within 5 K/);
  });
});

describe("a pump of half the load at 55 °C, on radiators for 75/65 °C", () => {
  const Circuits = circuit(75, 65);
  const { designLoad } = summary({ Circuits });
  const small = { ...pump, efficiency: 3.5, capacity: (designLoad * 80) / 154, flowTemperature: 55 };

  test.each(["air", ""])("is named for both faults, and leaves the cold to a heater: source %s", (source) => {
    const rows = { Circuits, Systems: [{ ...small, source }] };
    expect(findings(rows)).toMatch(
      /needs a flow of 75 °C, and the heat pump is to give 55 °C[^]*the heat pump gives 0 kW/,
    );
    const { verdict, unmetHeat, heat } = summary(rows);
    expect(verdict).toBe("emitters too small");
    expect(unmetHeat).toBeGreaterThan(heat / 2);
  });

  test("is not excused by an electric heater, and beside a boiler it is still named", () => {
    const heater = { ...boiler, carrier: "Electricity", efficiency: 1 };
    expect(summary({ Circuits, Systems: [small, heater] }).verdict).toBe("emitters too small");
    const undersized = { ...small, capacity: designLoad / 3 };
    expect(summary({ Circuits: circuit(55, 45), Systems: [undersized, heater] }).verdict).toBe("heat pump too small");
    expect(findings({ Circuits, Systems: [small, boiler] })).toMatch(/gives 55 °C, and the emitters need up to 75 °C/);
  });

  test("is named in a scenario, also where the circuit's flow is left blank", () => {
    const Scenarios = Object.entries({
      Type: "heat pump",
      Carrier: "Electricity",
      Efficiency: 3.5,
      Capacity: small.capacity,
    }).map(([column, value]) => ({
      ...{ name: "Pump", input: `Systems/Boiler/${column}`, value },
    }));
    expect(findings({ Circuits, Systems: [boiler], Scenarios })).toMatch(/needs a flow of 75 °C[^]*falls short below/);
    const large = Scenarios.slice(0, 3);
    expect(findings({ Circuits: [], Systems: [boiler], Scenarios: large })).toMatch(
      /taken to need 80 °C before this change, and 55 °C after/,
    );
  });

  test("a pump that is large enough does, once the radiators are known to be twice the load and more", () => {
    const rows = {
      Circuits,
      Systems: [{ ...small, capacity: 2 * designLoad }],
      Emitters: [{ name: "All", output: 2200 * designLoad }],
    };
    expect(summary(rows)).toMatchObject({ verdict: "ready", backupHeat: expect.closeTo(0, 6) });
  });
});

describe("the workbook", () => {
  const rated = { ...pump, efficiency: 4, flowTemperature: 55 };
  const weather = circuit(50, 42, "room and weather, 1 K");

  test("agrees with the core on a data sheet, also in a rating, and shows the verdict", async () => {
    const workbook = await openWorkbook({
      tables: { ...house(SIZED), Certificate: certificateTable({ scheme: "IT-2015" }) },
    });
    await workbook.set({ "Machines/Eight/Operating limit": 2 });
    await expectAgreement(workbook);
    expect((await workbook.entries("Heat_pump_results")).verdict).toBe("heat pump too small");
  });

  test("has the heating curve in its lines", async () => {
    const workbook = await openWorkbook({
      tables: house({ Systems: [{ ...rated, source: "ground" }], Circuits: weather }),
    });
    await workbook.set({ "Systems/Pump/Flow temperature": 50 });
    await expectAgreement(workbook);
  });

  test("a plain one follows the curve, gives way to water that is too cool, and refuses a data sheet", async () => {
    const plain = (rows) => () => buildingWorkbook(plainDraft({ tables: house(rows) }));
    const workbook = await openWorkbook(plain({ Systems: [rated], Circuits: weather })());
    const primaryAt = async (flowTemperature) => {
      await workbook.set({ "Systems/Pump/Flow temperature": flowTemperature });
      return (await workbook.evaluate("=Primary_energy"))[0][0];
    };
    const { energy } = needsAndEnergy(
      read({ Systems: [{ ...rated, flowTemperature: 60 }], Circuits: weather }),
      "monthly",
    );
    expect(await primaryAt(60)).toBeCloseTo(energy.primary, 4);
    expect(await primaryAt(40)).not.toBeTypeOf("number");
    expect(plain(SIZED)).toThrow(/its data sheet/);
    expect(plain({ Systems: [rated], Circuits: circuit(75, 65) })).toThrow(/the water that the emitters need/);
  });
});

test("EBEP.SCOP names what a declaration lacks, and gives no SCOP without the idle powers", () => {
  // prettier-ignore
  const points = [["Point", "Outdoor [°C]", "Output [kW]", "COP"], ["B", 2, 7, 3], ["C", 7, 4.5, 3], ["D", 12, 2, 3], ["Tbiv", 2, 7, 3], ["TOL", -10, 7, 3]];
  expect(entries(call("SCOP", points, 7, "warmer"))).toMatchObject({ scopOn: expect.closeTo(3, 9), scop: "" });
  // Twice the declared load at 2 to 8 °C leaves all beyond 7 kW to the heater.
  const backup = 3 * 7 + 22 * 6 + 63 * 5 + 63 * 4 + 175 * 3 + 162 * 2 + 259 * 1;
  expect(entries(call("SCOP", points, 14, "warmer")).backup).toBeCloseTo(backup, 6);
  expect(() => call("SCOP", points.slice(0, -1), 7)).toThrow(/one row named "limit"/);
  expect(() => call("SCOP", points.toSpliced(2, 1), 7)).toThrow(/the test at 7 °C is missing/);
});
