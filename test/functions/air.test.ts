import { describe, expect, test } from "vitest";
import { sum } from "../../src/base/numbers";
import { withFansAsLoads } from "../../src/rating/air-units";
import { compareUse } from "../../src/report/use-figures";
import { buildingTables, readModel, sourcesOf } from "../../src/tables/building/building";
import { EXAMPLES } from "../../src/workbook/examples";
import { boxModel, boxTables } from "../support/air-box";
import { call, changed, entries, explained } from "../support/call";
import { openWorkbook } from "../support/workbook";

const yearOf = (rows) => Object.fromEntries(rows.map((row) => [row[0], row[13]]));

describe("MOISTAIR", () => {
  test("finds the same state from each measure of humidity", () => {
    for (const temperature of [-15, 22, 38]) {
      const state = entries(call("MOISTAIR", temperature, 0.45, undefined, 90_000));
      for (const measure of ["moisture", "dewPoint", "wetBulb", "enthalpy"]) {
        expect(entries(call("MOISTAIR", temperature, state[measure], measure, 90_000)).humidity).toBeCloseTo(0.45, 3);
      }
    }
  });

  test("has dew point and wet bulb at the temperature when saturated", () => {
    const { dewPoint, wetBulb } = entries(call("MOISTAIR", 20, 1));
    for (const temperature of [dewPoint, wetBulb]) expect(temperature).toBeCloseTo(20, 2);
  });

  test.each([
    [[20, 50], /write 50%/],
    [[20, 0], /no moisture/],
    [[20, 16, "moisture"], /holds 14.7 g\/kg at most/],
    [[20, 21, "dewPoint"], /above the air's 20 °C/],
    [[40, 5, "wetBulb"], /no moisture/],
    [[100, 0.5, "", 90_000], /boils/],
    [[20, 0.5, "", 1013], /pressure: 1013 Pa is too low/],
  ])("refuses %j", (written, message) => expect(() => call("MOISTAIR", ...written)).toThrow(message));
});

test("FANPOWER gives the class, with a bound in the better one, and follows a variable flow", () => {
  const classes = [350, 875, 876, 3200].map((pressure) => entries(call("FANPOWER", 1000, pressure, 0.7)).class);
  expect(classes).toEqual(["SFP 1", "SFP 3", "SFP 4", "SFP 7"]);
  expect(entries(call("FANPOWER", 1800, 1000, 0.5, 3600)).power).toBeCloseTo(1000 * (0.4 + 0.6 / 4), 9);
  expect(entries(call("FANPOWER", 1800, 1000, 0.5, 3600, 0)).power).toBeCloseTo(2000 / 8, 9);
  expect(() => call("FANPOWER", 1800, 1000, 0.5, 900)).toThrow(/designFlow: is less than the flow/);
});

test("LOADSUMSWKI refuses lists of different lengths", () => {
  expect(() => call("LOADSUMSWKI", [[1, 2]], 3)).toThrow(/fullLoadHours: has 1 cells, but loads has 2/);
});

describe("AIRHANDLING", () => {
  const example = changed(EXAMPLES["air-conditioned"]);

  test("has hours that add up to its months under an hourly method", () => {
    const [header, ...hours] = call("AIRHANDLING", "", "all", "hourly-5r1c", ...example);
    const year = yearOf(call("AIRHANDLING", "", "", "hourly-5r1c", ...example));
    expect(hours).toHaveLength(8760);
    for (const name of ["Heating", "Cooling", "Steam", "Fans"]) {
      const column = header.indexOf(`${name} [W]`);
      expect(sum(hours.map((row) => row[column])) / 1000).toBeCloseTo(year[name.toLowerCase()], 6);
    }
  });

  test("explains a winter and a summer hour, and one in which the unit is off", () => {
    const symbols = (hour) => explained("AIRHANDLING", "", hour, "", ...example).map(({ symbol }) => symbol);
    expect(symbols(10)).toEqual(expect.arrayContaining(["θ_G", "U", "Φ_hr", "Φ_hu", "P_s", "θ_sup"]));
    expect(symbols(24 * 196 + 14)).toContain("Φ_C");
    expect(symbols(1)).toEqual(["q"]);
  });

  test("adds up two units, and gives hours of one alone", () => {
    const units = ["A", "B"].map((name) => ({ name, zones: name, heatTo: 18 }));
    const tables = Object.values(boxTables(units, { zones: [{ name: "A" }, { name: "B" }] }));
    const [both, one] = ["", "b"].map((unit) => yearOf(call("AIRHANDLING", unit, "", "", ...tables)));
    expect(both.heating).toBeCloseTo(2 * one.heating, 6);
    expect(() => call("AIRHANDLING", "", 5, "", ...tables)).toThrow(/unit: is blank/);
    expect(() => call("AIRHANDLING", "", "", "", ...changed(EXAMPLES.office))).toThrow(/AirUnits: has no rows/);
  });
});

test("a rating takes a unit's fans as a load for ventilation", () => {
  const { loads } = withFansAsLoads(boxModel([{ supplyFan: 1080, extractFan: 720 }]).building).plant;
  expect(loads).toEqual([{ name: "Unit", service: "ventilation", airFlow: 600, fanEnergy: 0.5, hours: 8760 }]);
});

test("the sheet waits for a unit, and then its fans reach the Systems balance", async () => {
  const workbook = await openWorkbook({ ...EXAMPLES.starter, asked: ["AirUnits"] });
  expect(workbook.line("Air handling", "No air unit")).toBeDefined();
  const before = (await workbook.entries("Building_results")).deliveredEnergy;
  await workbook.addRow("AirUnits", { "Air unit": "Loft", "Supply fan": "none", "Extract fan": 900 });
  // The lines of Months and Systems were made without a unit, so the headline passes them by until they are renewed.
  expect(workbook.errors()).toEqual([]);
  expect(await workbook.evaluate("=Lines_check")).toEqual([[expect.stringMatching(/air units.*renew the sheets/)]]);
  const { primaryEnergy } = await workbook.entries("Building_results");
  expect(await workbook.evaluate("=Primary_energy")).toEqual([[primaryEnergy]]);
  const [fans] = workbook.line("Air handling", "Fans");
  expect(fans).toBeGreaterThan(100);
  expect((await workbook.entries("Building_results")).deliveredEnergy - before).toBeCloseTo(fans, 3);
});

describe("with a unit, figures of one name", () => {
  const example = changed(EXAMPLES["air-conditioned"]);

  test("are the same in RESULTS, HOURLY and AIRHANDLING, and the hours say what they leave out", () => {
    const results = entries(call("RESULTS", "hourly-5r1c", ...example));
    const hourly = entries(call("HOURLY", "", "hourly-5r1c", ...example));
    const unit = yearOf(call("AIRHANDLING", "", "", "hourly-5r1c", ...example));
    for (const other of [hourly, unit]) {
      const shared = Object.keys(other).filter((key) => typeof results[key] === "number");
      expect(shared).toContain("heatingNeed");
      for (const key of shared) expect(other[key], key).toBeCloseTo(results[key], 6);
    }
    expect(call("CHECK", "hourly-5r1c", ...example).join()).toContain("count only the heat recovery");
  });

  test("are the same in RESULTS and beside the result as used", () => {
    const { building } = readModel(buildingTables(sourcesOf(EXAMPLES["air-conditioned"].tables)));
    const [, ...shown] = compareUse(building).rows.find(([name]) => name === "Primary energy, kWh");
    const primary = (method) => entries(call("RESULTS", method, ...example)).primaryEnergy;
    expect(shown).toEqual(["monthly", "intermittent"].map((method) => expect.closeTo(primary(method), 6)));
  });
});
