import { describe, expect, test } from "vitest";
import { Application } from "../../src/rating/application";
import { dwellingGains, italianCase } from "../../src/rating/italy/conditions";
import { classReference, subjectOf } from "../../src/rating/italy/reference";
import { summerQuality, winterQuality } from "../../src/rating/italy/summer";
import { meanTransferLimit } from "../../src/rating/italy/tables-2015";
import { rate } from "../../src/rating/rating";
import { air, BOILER, certified, CHILLER, flat, heatingByHand, SOUTH, southFace } from "./flat";

const ROME = { scheme: "IT-2015", degreeDays: 1415 };
/** 1 November to 15 April. */
const SEASON = [31, 28, 31, 15, 0, 0, 0, 0, 0, 0, 30, 31];
const HOT_WATER = 1.162e-3 * (1.067 * 80 + 36.67) * 25 * 365;
const TRANSMISSION = 80 * 0.5 + 10 * 2 + 80 * 0.4 * 0.7 + 80 * 0.6 * 0.45;
const conditions = { gains: 7.987 * 80 - 0.0353 * 6400, days: SEASON, opaqueLessensLoss: true };
const NEED = heatingByHand({ ...conditions, h: TRANSMISSION + air(0.3) });
const REFERENCE_NEED = heatingByHand({
  ...conditions,
  h: 80 * 0.29 + 10 * 1.8 + 80 * 0.26 + 80 * 0.29 + air(0.3),
  face: southFace(0.29, 1.8, 0.35),
});
const PUMP = { ...BOILER, name: "Pump", type: "heat pump", carrier: "Electricity", efficiency: 4 };

describe("DM 2015", () => {
  test("outside housing, heat is recovered from the fresh air and not from the leakage", () => {
    const zone = { airChanges: 0.5, infiltration: 0.5, heatRecovery: 0.8 };
    const need = heatingByHand({ ...conditions, gains: 6 * 80, h: TRANSMISSION + air(0.5 * 0.2 + 0.5) });
    expect(certified({ ...ROME, category: "office" }, { zone }).figure["EP_H,nd"]).toBeCloseTo(need / 80, 8);
  });

  test("a climate that is warm in Italy's heating season gets no class", () => {
    const building = flat(ROME);
    const temperature = building.climate.temperature.map((_, month, all) => all[(month + 6) % 12]);
    const { refusal } = rate({ ...building, climate: { ...building.climate, temperature } });
    expect(String(refusal.problem)).toMatch(/warm in Italy's heating season/);
  });

  test("the index and the reference are those of a hand calculation", () => {
    const { indicator, reference, figure } = certified(ROME);
    expect(indicator).toBeCloseTo((1.05 * (NEED + HOT_WATER)) / 0.81 / 80, 8);
    expect(reference).toBeCloseTo((1.05 * (REFERENCE_NEED / 0.81 / 0.95 + HOT_WATER / 0.7 / 0.85)) / 80, 8);
    expect(figure["EP_H,nd"]).toBeCloseTo(NEED / 80, 8);
    expect(figure["EP_H,nren"] + figure["EP_W,nren"]).toBeCloseTo(indicator, 9);
  });

  test("the user's set points, air, gains, schedule and factors do not reach it", () => {
    const zone = { heatingSetpoint: 16, airChanges: 3, infiltration: 1, internalGains: 20, use: "dwelling" };
    const Carriers = [
      ["Carrier", "Non-renewable factor", "CO2", "Fuel"],
      ["Metano", 0.1, 0.2, "natural gas"],
    ];
    const changed = certified(ROME, { zone, systems: [{ ...BOILER, carrier: "Metano" }], tables: { Carriers } });
    expect(changed.indicator).toBeCloseTo(certified(ROME).indicator, 9);
  });

  test.for([
    ["a flat with a boiler", {}, {}],
    [
      "a flat with a heat pump, a chiller, PV and heat recovery",
      {},
      {
        zone: { heatRecovery: 0.8 },
        systems: [PUMP, CHILLER, { name: "PV", type: "PV", capacity: 2, efficiency: 0.75 }],
      },
    ],
    ["an office in zone F", { category: "office", degreeDays: 3500 }, { systems: [BOILER, CHILLER] }],
  ])("the reference building of %s, graded against itself, is A1", ([, inputs, changes]) => {
    const application = new Application(flat({ ...ROME, ...inputs }, changes), "IT-2015");
    const { indicator, reference, label } = rate(
      classReference(subjectOf(application, italianCase(application, "2014"))),
    );
    expect(indicator / reference).toBeCloseTo(1, 12);
    expect(label).toBe("A1");
  });

  test("a heat pump counts against gas for the class, and against a heat pump for the checks", () => {
    const { reference, check, figure } = certified(ROME, { systems: [PUMP] });
    expect(reference).toBeCloseTo(certified(ROME).reference, 9);
    const total = (heat, cop) => (heat * 2.42) / cop + heat * (1 - 1 / cop);
    expect(check["Total primary energy EP_gl,tot"].limit).toBeCloseTo(
      (total(REFERENCE_NEED / 0.81, 3) + total(HOT_WATER / 0.7, 2.5)) / 80,
      8,
    );
    expect(figure["EP_H,ren"]).toBeCloseTo(((NEED / 0.9) * (0.75 + 0.47 / 4)) / 80, 8);
    expect(check["Renewable share of hot water"].value).toBeCloseTo((100 * (0.75 + 0.47 / 4)) / total(1, 4), 8);
  });

  test("a missing plant is simulated, and one that is too small earns nothing", () => {
    const none = certified(ROME, { systems: [CHILLER] });
    expect(none.figure["EP_H,nren"]).toBeCloseTo((1.05 * NEED) / 0.81 / 0.95 / 80, 8);
    expect(none.said).toMatch(/No system gives heating/);
    expect(none.check).not.toHaveProperty("Efficiency of heating η_H");
    const old = (capacity) => certified(ROME, { systems: [{ ...BOILER, efficiency: 0.6, capacity }] }).indicator;
    expect(old(0.1)).toBeGreaterThan(old(""));
  });

  test("the reference for the class has extract fans and no heat recovery", () => {
    const { reference, figure } = certified(ROME, { zone: { airChanges: 0.3, heatRecovery: 0.8 } });
    const fans = (perVolume) => (1.95 * 216 * 0.3 * perVolume * 8.76) / 80;
    expect(reference).toBeCloseTo(certified(ROME).reference + fans(0.25), 8);
    expect(figure["EP_V,nren"]).toBeCloseTo(fans(0.5), 8);
  });

  test("a new building's checks have their value, limit and margin", () => {
    const { check } = certified(ROME);
    expect(check["Mean transfer coefficient H'T"]).toMatchObject({ limit: 0.53, result: "pass" });
    expect(check["Mean transfer coefficient H'T"].margin).toBeCloseTo(0.53 - TRANSMISSION / 250, 9);
    expect(check["Summer solar area over floor area"].value).toBeCloseTo((0.54 * 8 * (SOUTH / 0.744)) / 184 / 80, 9);
    expect(check["Heating need EP_H,nd"].limit).toBeCloseTo(REFERENCE_NEED / 80, 8);
    expect(check["Efficiency of heating η_H"].limit).toBeCloseTo((0.81 * 0.95) / 1.05, 9);
    expect(check["Renewable share of hot water"]).toMatchObject({ value: 0, result: "fail", margin: -60 });
  });

  test("in 2021 a good house with a heat pump is nearly zero-energy, and the same on gas is not", () => {
    const good = { u: { wall: 0.2, roof: 0.25, floor: 0.4, window: 1.2 }, g: 0.25 };
    const title = (systems) => certified({ ...ROME, year: 2021 }, { ...good, systems }).checks.at(-1);
    expect(title([PUMP])).toMatchObject({ value: 0, result: "met" });
    expect(title([BOILER])).toMatchObject({ value: 2, result: "not met" });
  });

  test("an earlier quota eases neither hot water nor the nearly zero-energy title", () => {
    const [usual, eased, raised] = ["", 35, 60].map((renewableQuota) =>
      certified({ ...ROME, year: 2021, renewableQuota }),
    );
    const limits = ({ checks }) => checks.filter(({ name }) => name.startsWith("Renewable")).map(({ limit }) => limit);
    expect([usual, eased, raised].map(limits)).toEqual([
      [50, 50],
      [35, 50],
      [60, 60],
    ]);
    // A heat pump of COP 1.2 has (0.2 + 0.47) / (0.2 + 2.42) = 26 % of renewable energy.
    const poor = (renewableQuota) =>
      certified({ ...ROME, year: 2021, renewableQuota }, { systems: [{ ...PUMP, efficiency: 1.2 }] }).check;
    const title = "Nearly zero-energy building: requirements missed";
    expect(poor(20)["Renewable share of heating, cooling and hot water"].result).toBe("pass");
    expect(poor(20)[title].value).toBe(poor("")[title].value);
  });

  test("each type of works has its own checks", () => {
    const of = (inputs, changes) => certified({ ...ROME, ...inputs }, changes);
    expect(of({ works: "extension" }).check["Mean transfer coefficient H'T"].limit).toBe(0.68);
    expect(of({ works: "major renovation" }).check).not.toHaveProperty("Renewable share of hot water");
    const second = of({ works: "renovation", renewed: "wall + Floor", year: 2016 });
    expect(second.checks.slice(0, 3).map(({ name, value, limit }) => [name, Number(value.toFixed(3)), limit])).toEqual([
      ["Mean transfer coefficient H'T", 0.385, 0.68],
      ["U of Wall", 0.5, 0.36],
      ["U of Floor on ground", 0.27, 0.36],
    ]);
    const { check } = of({ works: "retrofit", renewed: "Window, Boiler" }, { systems: [{ ...BOILER, capacity: 24 }] });
    expect(check["U of Window"]).toMatchObject({ limit: 1.8, result: "fail" });
    expect(check["g with shading of Window"].value).toBeCloseTo(0.54, 9);
    expect(check["Efficiency of Boiler"].limit).toBeCloseTo(0.9276, 4);
    expect(check).not.toHaveProperty("U of Wall");
    const pump = (capacity) =>
      of({ works: "retrofit" }, { systems: [{ ...PUMP, source: "air", flowTemperature: 35, capacity }] });
    expect([35, 36].map((capacity) => pump(capacity).check["COP of Pump"].limit)).toEqual([3.8, 3.5]);
    expect(of({ works: "retrofit", renewed: "Wal" }).said).toMatch(/"Wal" is no construction or system/);
  });

  test("the tables' own boundaries", () => {
    expect([0.399, 0.4, 0.699, 0.7].map((shape) => meanTransferLimit("E", shape))).toEqual([0.75, 0.55, 0.55, 0.5]);
    expect([40, 40.01, 68, 68.01].map((need) => winterQuality(need, 40))).toEqual(["high", "medium", "medium", "low"]);
    const pairs = [
      [0.03, 0.14],
      [0.0301, 0.14],
      [0.03, 0.141],
      [0.0301, 0.141],
      [0.03, undefined],
    ];
    expect(pairs.map((pair) => summerQuality(...pair))).toEqual(["high", "medium", "medium", "low", "high or medium"]);
    expect([dwellingGains(120, "2014"), dwellingGains(170, "2008")].map(Math.round)).toEqual([450, 450]);
    expect([2100, 2101].map((degreeDays) => certified({ ...ROME, degreeDays }).figure.zone)).toEqual(["D", "E"]);
  });

  test("it says that the amendment is left out", () => {
    expect(certified(ROME).said).toMatch(/amendment of 28 October 2025.*is not included/);
    expect(certified({ ...ROME, degreeDays: "" }).warnings).toEqual([]);
  });
});

describe("DM 2009", () => {
  const OLD = { scheme: "IT-2009", degreeDays: 1415 };

  test("it grades heating alone, with the gains of 2008 and the opaque sun as a gain", () => {
    const need = heatingByHand({ h: TRANSMISSION + air(0.3), gains: 5.294 * 80 - 0.01557 * 6400, days: SEASON });
    const { indicator, reference } = certified(OLD);
    expect(indicator).toBeCloseTo(need / 0.81 / 80, 8);
    const [low, high] = [21.3 + (12.7 * 15) / 700, 68 + (20 * 15) / 700];
    expect(reference).toBeCloseTo(low + ((high - low) * (250 / 300 - 0.2)) / 0.7, 9);
  });

  test("the U limits follow the year", () => {
    const limit = (year) => certified({ ...OLD, works: "retrofit", year }).check["U of Wall"];
    expect([2006, 2009, 2010].map(limit).map(({ limit, result }) => [limit, result])).toEqual([
      [0.5, "pass"],
      [0.4, "fail"],
      [0.36, "fail"],
    ]);
  });

  test("outside housing it needs the limit", () => {
    expect(String(certified({ ...OLD, category: "school" }).refusal.problem)).toMatch(/for dwellings alone/);
    expect(certified({ ...OLD, category: "school", primaryLimit: 500 })).toMatchObject({ reference: 500, label: "A+" });
  });
});
