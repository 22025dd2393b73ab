/* A rating goes by columns and by the site, never by a name, and credits a shutter only where its law does. */
import { describe, expect, test } from "vitest";
import { writeTable } from "../../src/cells/table";
import { Trace } from "../../src/equations/trace";
import { PLACES } from "../../src/physics/climate/places";
import { designHeatLoad } from "../../src/physics/monthly/heat-load";
import { CARRIER_DEFAULTS } from "../../src/physics/systems/carriers";
import { assess } from "../../src/rating/assessment";
import { italianZone } from "../../src/rating/italy/climate-zone";
import { siteDegreeDays } from "../../src/rating/italy/degree-days";
import { certify } from "../../src/rating/rating";
import { sourcesOf } from "../../src/tables/building/building";
import { checkModel } from "../../src/tables/building/check";
import { CARRIERS } from "../../src/tables/building/systems";
import { USES } from "../../src/tables/building/uses";
import { WINDOWS } from "../../src/tables/building/windows";
import { expectTruthful } from "../support/call";
import { BOILER, certified, DAYS, flat, flatTables, OUTDOOR } from "./flat";

const ALL = {
  ...{ heatingLimit: 40, primaryLimit: 60, iranianZone: 5, category: "office", airChanges: 0.5, gains: 4 },
  ...{ ts825Wall: 0.6, ts825Roof: 0.4, ts825Floor: 0.6, ts825Window: 2.4 },
};
const place = (name) => PLACES.find((one) => one.name === name);

describe("a carrier's fuel", () => {
  const { gas, electricity } = CARRIER_DEFAULTS;
  const burning = (carrier, others = [electricity]) => ({
    systems: [{ ...BOILER, carrier: carrier.name ?? gas.name }],
    tables: { Carriers: writeTable(CARRIERS, [{ ...gas, ...carrier }, ...others]) },
  });
  const NEEDING = ["IT-2015", "IT-2009", "TR-BEP", "IR-14254-public"];

  test.each([...NEEDING, "CH-SIA", "KlimaHaus"])("no name moves a figure of %s", (scheme) => {
    const { figures, indicator, reference } = certified({ ...ALL, scheme }, burning({}));
    for (const name of ["Metano Legnano", "Gas di Carbonera, not LPG"])
      expect(certified({ ...ALL, scheme }, burning({ name }))).toMatchObject({ figures, indicator, reference });
  });

  test.each(NEEDING)("%s asks for a blank one at its cell, and the energy stands", (scheme) => {
    const { rating, energy } = assess(flat({ ...ALL, scheme }, burning({ name: "Metano", fuel: "" })), "monthly");
    expect(rating.label).toBe("Not rated");
    expect(rating.refusal.place).toMatchObject({ table: "Carriers", rowName: "Metano", column: "Fuel" });
    expect(energy.primary).toBe(assess(flat({ ...ALL, scheme }, burning({})), "monthly").energy.primary);
  });

  test("a built-in name stands in for a blank, and a Fuel overrules it", () => {
    const index = (carrier) => certified({ scheme: "IT-2015" }, burning(carrier)).indicator;
    expect(index({ name: "natural GAS", fuel: "" })).toBe(index({}));
    expect(index({ fuel: "wood" }) / index({})).toBeCloseTo(0.2 / 1.05, 2);
  });

  test("Switzerland gives its level without it, and has annex C's factors for natural gas alone", () => {
    const rated = (carrier) => certified({ ...ALL, scheme: "CH-SIA" }, burning(carrier));
    const unknown = rated({ name: "Stadtwerke", fuel: "" });
    expect([unknown.label, unknown.figure.PE_nren]).toEqual([rated({}).label, undefined]);
    expect(unknown.warnings.at(-1).place.column).toBe("Fuel");
    expect([rated({}).figure.GHG, rated({ fuel: "LPG" }).figure.GHG]).toEqual([expect.any(Number), "not known"]);
  });

  test("the grid is the row Electricity, or else the first that is electricity", () => {
    const grid = (...others) => flat({}, burning({}, others)).plant.electricity?.name;
    const named = (name, fuel = "electricity") => ({ ...electricity, name, fuel });
    expect(grid(named("Night tariff"), named("Electricity", ""))).toBe("Electricity");
    expect(grid(named("Rete"), named("Night tariff"))).toBe("Rete");
    expect(grid(named("Gas grid", ""))).toBeUndefined();
  });

  test.each([
    [{ primaryFactor: 0 }, ["Non-renewable factor"]],
    [{ co2Factor: 0 }, ["CO2"]],
    [{ co2Factor: 1.99 }, ["CO2"]],
    [{ price: 12.2 }, ["Price per kWh"]],
    [{ fuel: "wood", primaryFactor: 0, co2Factor: 0 }, []],
  ])("Check of %j names %j", (carrier, columns) => {
    const findings = checkModel(sourcesOf(flatTables({}, burning(carrier))));
    expect(findings.filter(({ place }) => place?.table === "Carriers").map(({ place }) => place.column)).toEqual(
      columns,
    );
  });
});

test("the name of a use sets no category, and the rating says so", () => {
  const rated = (use) =>
    certified({ scheme: "IT-2015" }, { zone: { use: use.name }, tables: { Uses: writeTable(USES, [use]) } });
  const own = rated({ name: "Home with office", start: 6, hours: 16, daysAWeek: 7 });
  expect(own.said).toMatch(/Category E\.1\(1\)/);
  expect(own.warnings[0].place.rowName).toBe("Category");
  expect(rated({ name: "Studio", profile: "single office" }).said).toMatch(/Category E\.2/);
});

test("a Swiss gate is one by its column", () => {
  const limit = (name, gate) => {
    const { Constructions } = flatTables({});
    const door = Constructions[1].map((cell) => ({ Wall: "Door", wall: "door" })[cell] ?? cell);
    door[0] = name;
    const surfaces = [{ name, construction: name, area: 9, host: "Wall", gate }];
    const { checks } = certified(
      { scheme: "CH-SIA" },
      { surfaces, tables: { Constructions: [...Constructions, door] } },
    );
    return checks.find((check) => check.name.includes(name)).limit;
  };
  expect([limit("Doors to the garage"), limit("Entrance", "yes")]).toEqual([1.3, 1.7]);
});

describe("the site", () => {
  // The legal figures are those that Ricciardi prints.
  test.each([
    ["Milan", 2404, 0.01],
    ["Bologna", 2259, 0.01],
    ["Rome", 1415, 0.13],
  ])("%s's climate gives its legal zone, and about its %d degree-days", (name, legal, tolerance) => {
    const trace = new Trace();
    const found = siteDegreeDays(place(name).temperature, trace);
    expect(italianZone(found)).toBe(italianZone(legal));
    expect(Math.abs(found / legal - 1)).toBeLessThan(tolerance);
    expectTruthful(trace);
  });

  test("blank degree-days are those of the zone's season, and another site's are named", () => {
    const days = [...DAYS.slice(0, 3), 15, 0, 0, 0, 0, 0, 0, 30, 31];
    const byHand = days.reduce((total, count, month) => total + count * (20 - OUTDOOR[month]), 0);
    const rated = (degreeDays) => certified({ scheme: "IT-2009", degreeDays });
    expect(rated("").reference).toBeCloseTo(rated(byHand).reference, 9);
    expect([rated("").warnings, rated(1900).warnings]).toEqual([[], []]);
    for (const far of [1.9, 900, 3000]) expect(String(rated(far).warnings[0].problem)).toMatch(/the climate has about/);
  });

  test("the Iranian zone is that of the likest sample city, and is asked for where none is alike", () => {
    const rated = (name, iranianZone = "") => {
      const building = flat({ scheme: "IR-14254-private", category: "office", iranianZone });
      const { temperature, humidity } = place(name);
      return certify({ ...building, climate: { ...building.climate, temperature, humidity } });
    };
    const cities = ["Urmia", "Ramsar", "Semnan", "Abadan", "Chabahar", "Stockholm"];
    expect(cities.map((name) => rated(name).reference)).toEqual([120, 152, 124, 121, 197, undefined]);
    expect(String(rated("Tehran", 8).warnings[0].problem)).toMatch(/like that of Tehran, in zone 5/);
    expect(rated("Tehran", 5).warnings).toEqual([]);
  });
});

describe("a shutter", () => {
  const window = { name: "Window", glazing: 1.1, frame: 1.8, spacer: 0.06, width: 1.2, height: 1.5, frameWidth: 100 };
  const withWindow = (more = {}) => ({ tables: { Windows: writeTable(WINDOWS, [{ ...window, ...more }]) } });
  const shuttered = (closedShare) => withWindow({ shutter: 0.2, closedShare });
  // ISO 10077-1: 1.3 m² of glass with an edge of 4.6 m, in 1.8 m².
  const uw = (1.3 * 1.1 + 0.5 * 1.8 + 4.6 * 0.06) / 1.8;

  test("does not take a window under its limit", () => {
    const { check } = certified({ scheme: "IT-2015", degreeDays: 2200, works: "retrofit" }, shuttered());
    expect(check["U of Window"]).toMatchObject({ value: expect.closeTo(uw, 9), limit: 1.4, result: "fail" });
  });

  test.each(["IT-2015", "IT-2009", "KlimaHaus", "AT-OIB", "CH-SIA", "TR-BEP", "IR-14254-public"])(
    "under %s moves no U that is checked, and the class only as the law has it closed",
    (scheme) => {
      const inputs = { ...ALL, scheme, works: "renovation" };
      const [bare, usual, always] = [withWindow(), shuttered(), shuttered(1)].map((one) => certified(inputs, one));
      const transmittances = ({ checks, figure }) => [checks.filter(({ unit }) => unit === "W/(m²K)"), figure.U_m];
      expect(transmittances(usual)).toEqual(transmittances(bare));
      expect(always.indicator).toBe(usual.indicator);
      expect(usual.indicator === bare.indicator).toBe(!/^(IT|TR)/.test(scheme));
    },
  );

  test("does not lower the design heat load", () => {
    const [{ transmission }] = designHeatLoad(flat({}, shuttered()), 0, 0);
    expect(transmission).toBeCloseTo(22 * (80 * 0.5 + 10 * uw + 0.7 * 80 * 0.4 + 0.45 * 80 * 0.6), 6);
  });
});
