import { describe, expect, test } from "vitest";
import { glazedTransferLimit } from "../../src/rating/italy/tables-2025";
import { restoreAnswers } from "../../src/wizard/answers";
import { withSite } from "../../src/wizard/rating";
import { placeField } from "../../src/tables/climate-cells";
import { restoreSite, siteOf } from "../../src/wizard/site";
import { air, BOILER, certified, heatingByHand, southFace } from "./flat";

const ROME = { scheme: "IT-2025", degreeDays: 2000 };
const of = (inputs, changes?) => certified({ ...ROME, ...inputs }, changes);
const pump = (efficiency) => ({ ...BOILER, name: "Pump", type: "heat pump", carrier: "Electricity", efficiency });
const PV = { name: "PV", type: "PV", capacity: 3, efficiency: 0.75 };
const [ALL, WATER, POWER] = [
  "Renewable share of heating, cooling and hot water",
  "Renewable share of hot water",
  "Renewable electric power",
];
const TRANSFER = "Mean transfer coefficient H'T";
const HOT_WATER = 1.162e-3 * (1.067 * 80 + 36.67) * 25 * 365;
/** With so many W/K of bridges. */
const referenceNeed = (bridges = 0) =>
  heatingByHand({
    gains: 7.987 * 80 - 0.0353 * 6400,
    days: [31, 28, 31, 15, 0, 0, 0, 0, 0, 0, 30, 31],
    opaqueLessensLoss: true,
    h: 80 * 0.29 + 10 * 1.8 + 80 * 0.26 + 80 * 0.29 + air(0.3) + bridges,
    face: southFace(0.29, 1.8, 0.35),
  });
const bridge = (junction, length, psi = 0.5) => ({ name: junction, surface: "Wall", junction, length, psi });

describe("the reference building's bridges", () => {
  const bridges = [
    bridge("balcony", 6),
    bridge("sill", 4),
    bridge("shutter box", 5),
    bridge("window", 18),
    bridge("corner", 12),
  ];
  const psi = { balconyPsi: 0.3, sillPsi: 0.1, jambPsi: 0.2, lintelPsi: 0.4, shutterBoxPsi: 0.25 };

  test("take the real lengths and the user's figures, in the class and in the checks", () => {
    const { reference, check, warnings } = of(psi, { bridges });
    const need = referenceNeed(6 * 0.3 + 4 * 0.1 + 5 * 0.25 + (4 * 0.1 + 10 * 0.2 + 4 * 0.4));
    expect(reference).toBeCloseTo((1.05 * (need / 0.81 / 0.95 + HOT_WATER / 0.7 / 0.85)) / 80, 8);
    expect(check["Heating need EP_H,nd"].limit).toBeCloseTo(need / 80, 8);
    expect(warnings).toEqual([]);
  });

  test("are 0 while blank, with a warning where that matters", () => {
    const blank = of({}, { bridges });
    expect(blank.reference).toBeCloseTo(of({ scheme: "IT-2015", ...psi }, { bridges }).reference, 9);
    expect(blank.warnings.map(({ place }) => place.setting)).toEqual(["balconyPsi"]);
    expect(of({ works: "none" }, { bridges }).warnings).toEqual([]);
    expect(of({}, { bridges: [bridge("corner", 12)] }).warnings).toEqual([]);
  });

  test("stay in the class and leave the checks, for a permit of the old decree", () => {
    const early = of({ ...psi, permitDate: "2026-06-02" }, { bridges });
    expect(early.reference).toBe(of(psi, { bridges }).reference);
    expect(early.check["Heating need EP_H,nd"].limit).toBeCloseTo(referenceNeed() / 80, 8);
  });
});

describe("renewables", () => {
  const limits = (inputs) =>
    of({ footprint: 120, ...inputs })
      .checks.filter(({ name }) => name.startsWith("Renewable"))
      .map(({ limit }) => Number(limit.toFixed(9)));

  test.for([
    [{}, [60, 60, 6]],
    [{ publicBuilding: "yes" }, [65, 65, 6.6]],
    [{ works: "major renovation" }, [40, 40, 3]],
    [{ works: "renovation", publicBuilding: "yes" }, [20, 3.3]],
    [{ works: "retrofit" }, []],
    [{ works: "retrofit", plantRenovated: "yes" }, [15, 3]],
    [{ works: "renovation", permitDate: "2026-08-02" }, []],
    [{ works: "renovation", permitDate: "3 agosto 2026" }, [15, 3]],
    [{ permitDate: "12 Jun 2022" }, [50, 50]],
    [{ permitDate: "13/06/2022" }, [60, 60, 6]],
    [{ renewableQuota: 35 }, [60, 60, 6]],
    [{ renewableQuota: 70 }, [70, 70, 6]],
    [{ scheme: "IT-2015" }, [60, 60, 6]],
    [{ scheme: "IT-2015", renewableQuota: 35 }, [35, 50]],
  ])("%j asks for %j", ([inputs, expected]) => expect(limits(inputs)).toEqual(expected));

  test("a share of 51.5 % fails today", () => {
    // (COP − 1 + 0.47) / (COP − 1 + 2.42) is 51.5 % at a COP of 2.6.
    const share = (inputs) => of(inputs, { systems: [pump(2.6)] }).check[ALL];
    expect(share({}).value).toBeCloseTo(51.5, 1);
    expect([{}, { scheme: "IT-2015" }, { permitDate: "2021-05-20" }].map((inputs) => share(inputs).result)).toEqual([
      "fail",
      "fail",
      "pass",
    ]);
  });

  test("the power is that of the PV, on the plan area", () => {
    expect(of({}, { systems: [pump(4), PV] }).check[POWER]).toMatchObject({ value: 3, limit: 4, result: "fail" });
  });

  test("PV earns no share through a resistance, below class B", () => {
    const systems = [
      { ...BOILER, carrier: "Electricity", efficiency: 1 },
      { ...PV, capacity: 1 },
    ];
    const poor = of({}, { systems });
    expect(poor.label).toMatch(/[C-G]/);
    expect(poor.check[WATER].value).toBeCloseTo((100 * 0.47) / 2.42, 9);
    const good = (inputs) => of(inputs, { systems: [systems[0], { ...PV, capacity: 20 }] });
    expect(good({}).label).toMatch(/A|B/);
    expect(good({}).check[WATER].result).toBe("pass");
    expect(good({ permitDate: "2026-07-01" }).check[WATER].value).toBeCloseTo((100 * 0.47) / 2.42, 9);
  });

  test("a boiler on gas beside PV is no resistance", () => {
    expect(of({}, { systems: [BOILER, PV] }).check[ALL].note).toBeUndefined();
  });

  test("a waiver puts a limit on non-renewable energy in their place", () => {
    const { check, indicator } = of({ exemption: "not feasible" });
    const instead = check["Non-renewable primary energy EP_H,C,W,nren"];
    expect(instead.limit).toBeCloseTo((referenceNeed() / 0.81 / 1.54 + HOT_WATER / 0.7 / 1.28) / 80, 8);
    expect(instead.value).toBeCloseTo(indicator, 9);
    expect([ALL, WATER, POWER].map((name) => check[name].voluntary)).toEqual([true, true, true]);
  });

  test("an efficient district lifts the shares and not the power, and only if it gives the heat", () => {
    const district = { ...BOILER, type: "district", carrier: "District heat" };
    const results = (systems) =>
      [ALL, POWER].map((name) => of({ exemption: "efficient district" }, { systems }).check[name].result);
    expect(results([district])).toEqual(["not met", "fail"]);
    expect(results([BOILER])).toEqual(["fail", "fail"]);
  });

  test("a date that is not whole, or could be read in two ways, is refused", () => {
    expect(() => of({ permitDate: 2026 })).toThrow(/not a whole date/);
    expect(() => of({ permitDate: "03/08/2026" })).toThrow(/could mean/);
    expect(of({ scheme: "IT-2015", permitDate: "2026-06-03" }).said).toMatch(/Choose the scheme IT-2025/);
  });
});

describe("the envelope", () => {
  test("H'T goes by the shape if new, by the glazed share at the first level, and is gone at the second", () => {
    const limit = (inputs) => of(inputs).check[TRANSFER]?.limit;
    const first = { works: "major renovation" };
    expect(
      [{}, { works: "extension" }, first, { ...first, glazedShare: 40 }, { works: "renovation" }].map(limit),
    ).toEqual([0.53, 0.53, 0.58, 0.81, undefined]);
    expect([2, 28, 30, 33, 100].map((share) => glazedTransferLimit("E", share))).toEqual([0.55, 0.58, 0.58, 0.62, 1.1]);
  });

  test.for(["IT-2015", "IT-2025"])("under %s, inside insulation raises a retrofit's limit by 30 %", (scheme) => {
    const { check } = of({ scheme, degreeDays: 2400, works: "retrofit", insulatedInside: "wall + Window" });
    expect(check["U of Wall"].limit).toBeCloseTo(0.364, 12);
    expect([check["U of Window"].limit, check["U of Ceiling to unheated space"].limit]).toEqual([1.4, 0.24]);
    expect(of({ scheme, works: "retrofit", insulatedInside: "Wal" }).check["U of Wall"].limit).toBe(0.32);
  });

  test("a window in zone F may have 1.10", () => {
    const limit = (scheme) => of({ scheme, degreeDays: 3500, works: "retrofit" }).check["U of Window"].limit;
    expect(["IT-2015", "IT-2025"].map(limit)).toEqual([1, 1.1]);
  });

  test("there is no verdict on U that rests on what is not confirmed", () => {
    const changes = { u: { wall: 0.3 }, bridges: [bridge("balcony", 8)] };
    const wall = (limitsHoldBridges) => of({ works: "retrofit", limitsHoldBridges }, changes).check["U of Wall"];
    expect(["", "no", "yes"].map((answer) => wall(answer).result)).toEqual(["not checked", "pass", "fail"]);
    const mean = (tabulatedBridges) =>
      of({ works: "renovation", renewed: "Wall", tabulatedBridges }, changes).check[
        "Mean U of the renewed parts, with bridges"
      ];
    expect(mean("").result).toBe("not checked");
    expect(mean(4).margin).toBeCloseTo(0.32 + 4 / 80 - 0.35, 12);
  });

  test("the limits that are not confirmed are the user's", () => {
    expect(of({ works: "extension", extensionLimit: 0.68 }).check[TRANSFER].limit).toBe(0.68);
    const solarArea = (inputs) => of(inputs).check["Summer solar area over floor area"].value;
    expect(solarArea({ romeIrradiance: 200 }) / solarArea({})).toBeCloseTo(180.8 / 200, 12);
    const systems = [{ ...pump(3.6), source: "air" }];
    const cop = (leastCop) => of({ works: "retrofit", leastCop }, { systems }).check["COP of Pump"].result;
    expect(["", 3.5, 3.8].map(cop)).toEqual(["not checked", "pass", "fail"]);
  });

  test("a new party wall has a limit, from zone C on", () => {
    const changes = {
      u: { wall: 0.9 },
      surfaces: [{ name: "Party", construction: "Wall", area: 20, boundary: "adiabatic" }],
    };
    expect(of({}, changes).check["U of Wall toward neighbours"]).toMatchObject({ limit: 0.8, result: "fail" });
    expect(of({ degreeDays: 800 }, changes).check).not.toHaveProperty("U of Wall toward neighbours");
  });
});

describe.for(["IT-2015", "IT-2025"])("under %s", (scheme) => {
  const layer = (thickness, conductivity, density, mu = 10) => ({
    thickness,
    conductivity,
    density,
    specificHeat: 1000,
    mu,
  });
  const PERIODIC = "Periodic transmittance of Wall";
  const summer = (layers, inputs = {}) => of({ scheme, summerIrradiance: 290, ...inputs }, { layers }).check[PERIODIC];

  test("a wall on a sunny site needs mass, without its plaster, or a low periodic transmittance", () => {
    const plaster = layer(20, 0.9, 1800);
    expect(summer([layer(120, 2, 2000)]).result).toBe("pass");
    expect(summer([plaster, layer(110, 2, 2000), plaster])).toMatchObject({ limit: 0.1, result: "fail" });
    expect(summer([layer(400, 0.04, 160)]).result).toBe("pass");
    expect(summer(undefined).result).toBe("not checked");
    const exempt = [{ summerIrradiance: 289 }, { degreeDays: 3500 }, { category: "gym" }, { works: "retrofit" }];
    for (const inputs of exempt) expect(summer([plaster], inputs)).toBeUndefined();
    expect(summer([plaster], { category: "gym", massExemptions: "no" }).result).toBe("fail");
    // July has 210 kWh/m², which is 282 W/m².
    expect(summer([plaster], { summerIrradiance: "" })).toBeUndefined();
  });

  test("a wall that faces north-east or north-west needs no mass", () => {
    const side = (azimuth) => ({ name: "Side", construction: "Ceiling", area: 9, tilt: 90, azimuth });
    const isChecked = (azimuth) =>
      "Periodic transmittance of Ceiling" in of({ scheme, summerIrradiance: 290 }, { surfaces: [side(azimuth)] }).check;
    expect([45, 315, 46, 314].map(isChecked)).toEqual([false, false, true, true]);
  });

  test("a wall must stay free of mould and of water that builds up", () => {
    const damp = (layers) => of({ scheme }, { layers, climate: { humidity: 85 } }).check;
    const [wool, concrete] = [layer(100, 0.04, 30, 1), layer(200, 2, 2300, 130)];
    const bare = damp([concrete])["Mould factor fRsi of Wall"];
    expect(bare.result).toBe("fail");
    expect(damp([concrete, wool])["Mould factor fRsi of Wall"].result).toBe("pass");
    expect(damp([concrete, wool])["Condensation in Wall"]).toMatchObject({ value: 0, result: "pass" });
    expect(damp([wool, concrete])["Condensation in Wall"].result).toBe("fail");
    const eased = of({ scheme, condensationLimit: 100 }, { layers: [concrete, wool], climate: { humidity: 85 } });
    expect(eased.check["Condensation in Wall"].limit).toBe(100);
    expect(of({ scheme }).check["Mould and condensation"].result).toBe("not checked");
  });
});

test("the wizard offers IT-2025 for an Italian site, and keeps a scheme that the user chose", () => {
  const [rome, milan, vienna] = [restoreSite(), siteOf(placeField.read("Milan")), siteOf(placeField.read("Vienna"))];
  const { replies } = restoreAnswers();
  const abroad = withSite(replies, rome, vienna);
  const schemes = [
    replies,
    abroad,
    withSite(abroad, vienna, milan),
    withSite({ ...replies, scheme: "AT-OIB" }, rome, milan),
  ];
  expect(schemes.map(({ scheme }) => scheme)).toEqual(["IT-2025", "KlimaHaus", "IT-2025", "AT-OIB"]);
});
