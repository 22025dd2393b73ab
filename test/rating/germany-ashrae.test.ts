import { describe, expect, test } from "vitest";
import { sum } from "../../src/base/numbers";
import { irradiationOn } from "../../src/physics/climate/climate";
import GAZETTEER from "../../src/physics/climate/places/gazetteer.json";
import { POTSDAM } from "../../src/rating/germany/tables";
import { certify, examine } from "../../src/rating/rating";
import { certificateTable } from "../../src/tables/building/rating";
import { restoreAnswers } from "../../src/wizard/answers";
import { draftOf } from "../../src/wizard/draft";
import { promptOf } from "../../src/wizard/prompts";
import { restoreSite } from "../../src/wizard/site";
import { plainDraft } from "../../src/workbook/plain/draft";
import { buildingWorkbook } from "../../src/workbook/template";
import { call } from "../support/formulas";
import { house } from "../support/heating";
import { BOILER, certified, DAYS, flat, flatTables, southFace } from "./flat";

const results = ({ checks }) => Object.fromEntries(checks.map(({ name, result }) => [name, result]));

describe("DE-GEG", () => {
  const GEG = { scheme: "DE-GEG" };
  /** 0.32 of the flat's 300 m³. */
  const AREA = 96;
  const parts = () => flat(GEG).zones[0].surfaces;
  const envelope = () => sum(parts().map(({ area }) => area));
  const conductance = (uOf) => sum(parts().map((one) => one.area * (one.boundary.b ?? 1) * uOf(one)));
  const ownH = () => conductance((one) => one.construction.givenU) + 0.1 * envelope();

  test("final energy, by hand", () => {
    const { sky, glazed, opaque } = southFace();
    const sun = irradiationOn(POTSDAM, { tilt: 90, azimuth: 180 });
    const h = ownH() + (0.7 * 216 * 1200) / 3600;
    const a = 1 + (165 * 80) / 3.6 / h / 15;
    const need = sum(
      DAYS.map((days, month) => {
        const losses = (h * (19 - POTSDAM.temperature[month]) + 0.9 * sky) * 0.024 * days;
        const gains = 5 * AREA * 0.024 * days + 0.9 * (glazed + opaque) * sun[month];
        const γ = gains / losses;
        return losses > 0 ? losses - (gains * (1 - γ ** a)) / (1 - γ ** (a + 1)) : 0;
      }),
    );
    const { figure, indicator, label } = certified(GEG);
    expect(figure.A_N).toBeCloseTo(AREA, 9);
    expect(figure.Q_h).toBeCloseTo(need / AREA, 6);
    expect(indicator).toBeCloseTo((need / AREA + 12.5) / 0.81, 6);
    expect(figure.Q_P).toBeCloseTo(1.1 * indicator, 9);
    expect(figure.GHG).toBeCloseTo(0.24 * indicator, 9);
    expect([indicator > 130 && indicator <= 160, label]).toEqual([true, "E"]);
  });

  test("the site and the user's set points do not move the class", () => {
    const elsewhere = certified(GEG, { climate: { temperature: 10 }, zone: { heatingSetpoint: 18, airChanges: 2 } });
    expect(elsewhere.indicator).toBe(certified(GEG).indicator);
  });

  test("Potsdam's months are the station's", () => {
    expect(JSON.stringify(GAZETTEER)).toContain(`${POTSDAM.temperature.join(" ")}|${POTSDAM.global.join(" ")}`);
  });

  test("the usable area follows the storey height, and a missing gross volume", () => {
    expect(certified({ ...GEG, storeyHeight: 4 }).figure.A_N).toBeCloseTo(0.21 * 300, 9);
    expect(certified(GEG, { zone: { grossVolume: "" } }).figure.A_N).toBeCloseTo((0.32 * 216) / 0.8, 9);
  });

  test("H'T against the reference building's", () => {
    const { figure, check } = certified(GEG);
    const reference = { Wall: 0.28, Window: 1.3, Ceiling: 0.2, Floor: 0.35 };
    expect(figure["H'T"]).toBeCloseTo(ownH() / envelope(), 9);
    expect(figure["H'T,ref"]).toBeCloseTo(
      conductance((one) => reference[one.construction.name]) / envelope() + 0.05,
      9,
    );
    expect(check["Transmission H'T"].result).toBe("fail");
    expect(check["Primary energy"].limit).toBeCloseTo(0.55 * figure["Q_P,ref"], 9);
    const extension = certified({ ...GEG, works: "extension" }).check["Transmission H'T"];
    expect(extension.limit).toBeCloseTo(1.2 * figure["H'T,ref"], 9);
    expect(certified({ ...GEG, bridgeAllowance: 0.05 }).figure["H'T"]).toBeCloseTo(figure["H'T"] - 0.05, 9);
  });

  test("heat recovery counts only in a building that is shown to be airtight", () => {
    const air = (inputs) => examine(flat({ ...GEG, ...inputs }, { zone: { heatRecovery: 0.8 } }));
    const zoneOf = (inputs) => air(inputs).finding.balanced[0].building.zones[0];
    expect(zoneOf({ n50: 1.5 })).toMatchObject({ airChanges: 0.4, heatRecovery: 0.8, infiltration: 0.2 });
    expect(zoneOf({ n50: 1.6 })).toMatchObject({ airChanges: 0.7, heatRecovery: 0 });
    expect(String(air({}).rating.warnings[0].problem)).toMatch(/1.5 or less for the heat recovery/);
  });

  test("ambient heat is no final energy, and a missing plant earns nothing", () => {
    const pump = { ...BOILER, type: "heat pump", carrier: "Electricity", efficiency: 3.6 };
    const { indicator, figure } = certified(GEG);
    expect(certified(GEG, { systems: [pump] }).indicator).toBeCloseTo(indicator / 4, 6);
    expect(certified(GEG, { systems: [] }).indicator).toBeCloseTo(figure.Q_h / 0.88 + 12.5 / 0.55, 6);
  });

  test("a renovation complies by its elements or as a whole", () => {
    const renewing = (u) => certified({ ...GEG, works: "retrofit", renewed: "Wall + Window" }, { u });
    expect(results(renewing({ wall: 0.24, window: 1.4 }))).toMatchObject({
      "U of Wall": "pass",
      "U of Window": "fail",
    });
    const whole = renewing({ wall: 0.25, window: 1, roof: 0.15, floor: 0.25 });
    expect(results(whole)).toMatchObject({ "U of Wall": "not met", "Primary energy": "pass" });
    expect(whole.check["Transmission H'T"].limit).toBeCloseTo(0.56, 9);
  });

  test("an office has checks and no class", () => {
    const office = certified({ ...GEG, category: "office" });
    expect([office.label, office.warnings]).toEqual(["No class", []]);
    const opaque = (80 * 0.5 + 80 * 0.4 + 0.5 * 80 * 0.6) / 240;
    expect(office.check["Mean U of opaque elements"]).toMatchObject({ value: expect.closeTo(opaque, 9), limit: 0.28 });
    const hall = certified({ ...GEG, category: "factory", works: "retrofit" }, { zone: { heatingSetpoint: 15 } });
    expect(hall.checks.map(({ limit }) => limit).sort()).toEqual([0.35, 0.35, 1.9]);
  });
});

test("a garage that is a zone without plant lies outside the envelope, and its ceiling is the room's floor", () => {
  const zone = { floorArea: 50, volume: 130, capacity: 165, airChanges: 0.5, internalGains: 3, coolingSetpoint: 26 };
  const tables = house({
    ...{ Layers: [], Bridges: [], Systems: [BOILER], Circuits: [] },
    Zones: [
      { ...zone, name: "Room", heatingSetpoint: 20 },
      { ...zone, name: "Garage", heatingSetpoint: "off" },
    ],
    Constructions: [
      { name: "Wall", type: "wall", u: 0.2 },
      { name: "Bare", type: "wall", u: 2.5 },
      { name: "Slab", type: "roof", u: 1.5 },
    ],
    Surfaces: [
      { name: "Walls", zone: "Room", construction: "Wall", area: 100, azimuth: "S" },
      { name: "Garage walls", zone: "Garage", construction: "Bare", area: 70, azimuth: "S" },
      { name: "Ceiling", zone: "Garage", construction: "Slab", area: 50, beyond: "Room" },
    ],
  });
  const checks = (inputs) => {
    const Certificate = certificateTable({ category: "office", ...inputs });
    const [, ...rows] = call("CERTIFICATE", "checks", "", ...Object.values({ ...tables, Certificate }));
    return rows.map(([name, value, , limit]) => [name, value, limit]);
  };
  expect(checks({ scheme: "ASHRAE-90.1", ashraeZone: "3A", wallKind: "mass", floorKind: "mass" })).toEqual([
    ["U of Wall", 0.2, 0.7],
    ["U of Slab to unheated space", 1.5, 0.42],
  ]);
  expect(checks({ scheme: "DE-GEG", works: "new" })[0][1]).toBeCloseTo((100 * 0.2 + 0.5 * 50 * 1.5) / 150, 9);
});

describe("ASHRAE", () => {
  const ZONE_5 = { scheme: "ASHRAE-90.1", ashraeZone: "5A" };

  test("90.1 gives checks, no class and no warning", () => {
    const found = certified({ ...ZONE_5, ashraeZone: "4A", wallKind: "mass", windowKind: "metal, fixed" });
    expect([found.label, found.warnings, found.indicator]).toEqual(["No class", [], undefined]);
    expect(found.check["U of Wall"]).toMatchObject({ limit: 0.51, result: "pass" });
    expect(found.check["U of Window"]).toMatchObject({ limit: 2.16, result: "pass" });
    expect(found.check["U of Ceiling to unheated space"]).toMatchObject({ limit: 0.12, result: "fail" });
    expect(found.check["F of Floor on ground"]).toMatchObject({ limit: 0.9, result: "not checked" });
    expect(found.check["Windows' share of the walls"].value).toBeCloseTo(100 / 9, 9);
  });

  test.each([
    [0.28, "pass"],
    [0.284, "pass"],
    [0.4, "not checked"],
    [0.46, "fail"],
  ])("a wall of no stated kind at U %f: %s", (wall, result) => {
    expect(certified(ZONE_5, { u: { wall } }).check["U of Wall"].result).toBe(result);
  });

  test("the column follows the use", () => {
    const limit = (inputs) => certified({ ...ZONE_5, wallKind: "mass", ...inputs }).check["U of Wall"].limit;
    expect([{}, { category: "office" }, { spaceCategory: "semi-heated" }].map(limit)).toEqual([0.45, 0.51, 0.86]);
  });

  test("a blank zone comes from the climate, and a typed one far from it is doubted", () => {
    // 1646 K·d below 18 °C, and 2130 above 10 °C.
    expect(certified({ scheme: "ASHRAE-90.1" }).figure.zone).toBe("3");
    expect(certified({ ...ZONE_5, ashraeZone: 7 }).said).toMatch(/is 7, but the climate's degree-days give zone 3/);
  });

  test("90.2 is for homes, and takes 4C with zone 5", () => {
    const limit = (ashraeZone) => certified({ scheme: "ASHRAE-90.2", ashraeZone }).check["U of Window"].limit;
    expect(["1A", "4A", "4C"].map(limit)).toEqual([2.84, 1.99, 1.82]);
    expect(certify(flat({ scheme: "ASHRAE-90.2", category: "office" })).label).toBe("Not rated");
  });

  test("the wizard starts from blanks, and the workbook shows the checks", () => {
    const answers = restoreAnswers({ replies: { scheme: "ASHRAE-90.1" } });
    expect(promptOf(answers.replies, "rating.ashraeZone").options[0]).toEqual({ value: "", text: "Not stated" });
    const draft = draftOf(answers, restoreSite());
    const sheetsOf = (own) => buildingWorkbook(own).sheets.map(({ name }) => name);
    expect(sheetsOf(draft)).toContain("Compliance");
    expect(sheetsOf(plainDraft(draft))).toContain("Certification");
  });

  test("from cells", () => {
    const tables = Object.values(flatTables(ZONE_5));
    expect(call("CERTIFICATE", "figures", "", ...tables)[0].slice(0, 2)).toEqual(["class", "No class"]);
    expect(() => call("GRADE", 50, "ASHRAE-90.1")).toThrow(/has no classes/);
  });
});
