import { describe, expect, test } from "vitest";
import { writeTable } from "../../src/cells/table";
import { rate } from "../../src/rating/rating";
import { namedScale, SCHEME_NAMES } from "../../src/rating/schemes";
import { AIR_UNITS } from "../../src/tables/air-fields";
import { CLOSURES, USES } from "../../src/tables/building/uses";
import { air, BOILER, certified, CHILLER, flat, heatingByHand } from "./flat";

const INPUTS = {
  ...{ degreeDays: 1415, primaryLimit: 60, heatingLimit: 40, iranianZone: 5 },
  ...{ ts825Wall: 0.5, ts825Roof: 0.4, ts825Floor: 0.6, ts825Window: 2 },
};
const LEVELS = { name: "Mine", gainsOccupied: 12, gainsUnoccupied: 1, airOccupied: 0.9, airUnoccupied: 0.1 };
const SHORT = { start: 9, hours: 4, daysAWeek: 3, heatingSetback: "off" };
const LONG = { start: 5, hours: 18, daysAWeek: 7, heatingSetback: 15, coolingSetback: 29, nightCooling: 3 };

/** The flat with its air and gains left to its use. */
function used(hours, { zone = {}, tables = {} } = {}) {
  return {
    zone: { use: "Mine", airChanges: "", internalGains: "", ...zone },
    systems: [BOILER, CHILLER],
    tables: { Uses: writeTable(USES, [{ ...LEVELS, ...hours }]), ...tables },
  };
}

const turkishRow = (type) => ({
  TurkishZones: [
    ["BEP-TR zone", "Building type", "n50", "Shelter", "Lighting", "Supply fans", "Exhaust fans"],
    ["Flat", type, 3, "light", 10, 300, 300],
  ],
});

const UNIT = { name: "Unit", zones: "Flat", heatRecovery: 0.7, supplyFan: "SFP 4", extractFan: "SFP 3" };

const GRADING = SCHEME_NAMES.filter((scheme) => namedScale(scheme).classes.length > 0);

describe.for(GRADING)("under %s, hours, set-backs, closures and set points change nothing", (scheme) => {
  const categories = scheme.startsWith("IR")
    ? ["office"]
    : scheme === "DE-GEG"
      ? ["dwelling"]
      : ["dwelling", "office", "gym"];
  test.for([
    ["with natural air", {}, {}],
    ["with heat recovery", { heatRecovery: 0.8 }, {}],
    ["with an air handling unit", {}, { AirUnits: writeTable(AIR_UNITS, [UNIT]) }],
    ...(scheme === "TR-BEP" ? [["with a row in TurkishZones", {}, turkishRow("other")]] : []),
  ])("%s", ([, zone, tables]) => {
    for (const category of categories) {
      const Closures = writeTable(CLOSURES, [{ name: "Each month", days: 20 }]);
      const [one, other] = [
        used(SHORT, { zone: { ...zone, heatingSetpoint: 17, coolingSetpoint: 28 }, tables: { ...tables, Closures } }),
        used(LONG, { zone: { ...zone, heatingSetpoint: 23, coolingSetpoint: 24 }, tables }),
      ].map((changes) => rate(flat({ ...INPUTS, scheme, category }, changes)));
      expect(one.refusal).toBeUndefined();
      expect([one.label, one.indicator, one.reference]).toEqual([other.label, other.indicator, other.reference]);
    }
  });
});

describe("where a scheme's table is lacking", () => {
  const SIA = { ...INPUTS, scheme: "CH-SIA", grossArea: 100, category: "office" };
  const need = (changes, gains) => heatingByHand({ h: 104 + air(changes), gains: 80 * gains }) / 100;

  test("a use's levels are averaged over the category's week, and named as supplied", () => {
    const { indicator, said } = certified(SIA, used(SHORT));
    const share = (11 * 5) / 168;
    expect(indicator).toBeCloseTo(need(0.1 + 0.8 * share, 1 + 11 * share), 8);
    expect(said).toMatch(/supplied: Each zone's fresh air/);
    expect(said).toMatch(/supplied: Each zone's gains/);
    expect(said).toMatch(/assumed: A use's gains .* 11 h on 5 days/);
  });

  test("a ready profile keeps its own week, a dwelling is aired all day, and a typed mean stands", () => {
    const share = (12 * 6) / 168;
    const shop = certified(SIA, used({ ...SHORT, profile: "small shop" }));
    expect(shop.indicator).toBeCloseTo(need(0.1 + 0.8 * share, 1 + 11 * share), 8);
    const home = certified({ ...SIA, category: "dwelling" }, used(SHORT));
    expect(home.indicator).toBeCloseTo(need(0.9, 1 + (11 * 16) / 24), 8);
    const typed = certified(SIA, used(SHORT, { zone: { airChanges: 0.4, internalGains: 3 } }));
    expect(typed.indicator).toBeCloseTo(need(0.4, 3), 8);
    expect(typed.said).not.toMatch(/usual week/);
  });
});

test("KlimaHaus runs a dwelling's fans for 24 hours and an office's for 12", () => {
  const n = (category) =>
    certified({ scheme: "KlimaHaus", category }, used(SHORT, { zone: { heatRecovery: 0.8 } })).figure.n;
  expect(n("dwelling")).toBeCloseTo(0.9 * 0.2 + 0.1, 12);
  expect(n("office")).toBeCloseTo(0.5 * 0.2 + 0.1, 12);
});

test("a BEP-TR zone of another type takes the Standard gains, and its fans and lights keep the usual week", () => {
  const of = (inputs, internalGains) =>
    certified(
      { ...INPUTS, scheme: "TR-BEP", category: "school", ...inputs },
      { zone: { internalGains }, tables: turkishRow("other") },
    );
  expect(of({ gains: 5 }, 20).indicator).toBe(of({}, 5).indicator);
  expect(of({}, 5).said).toMatch(/type other is occupied from 7 to 17 h on 5 days/);
});
