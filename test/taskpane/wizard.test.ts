import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PLACES } from "../../src/physics/climate/places";
import { yearlyNeed } from "../../src/physics/monthly/needs";
import { PROFILE_NAMES } from "../../src/physics/monthly/profiles";
import { certify } from "../../src/rating/rating";
import { SCHEME_NAMES } from "../../src/rating/schemes";
import { fromText, problemWith } from "../../src/typing/typed";
import { restoreAnswers } from "../../src/wizard/answers";
import { assemblyRows, layerEntry, OWN_MATERIAL, previewOf } from "../../src/wizard/assembly";
import { draftOf, estimateOf } from "../../src/wizard/draft";
import { QUESTIONS, withReply } from "../../src/wizard/questions";
import { withSite } from "../../src/wizard/rating";
import { restoreSite, siteOf } from "../../src/wizard/site";
import { STEPS } from "../../src/wizard/steps";
import { openWorkbook } from "../support/workbook";

const site = restoreSite();

function answered(changes = {}, assemblies = {}) {
  const usual = restoreAnswers();
  const replies = Object.entries(changes).reduce((sofar, [key, typed]) => withReply(sofar, key, typed), usual.replies);
  return { ...usual, replies, assemblies: { ...usual.assemblies, ...assemblies } };
}
const estimated = (changes, assemblies) => estimateOf(draftOf(answered(changes, assemblies), site));
const zoneOf = (changes) => estimated(changes).assessment.building.zones[0];
const own = (thickness, conductivity) => ({ material: OWN_MATERIAL, thickness, conductivity });
const layered = (...layers) => ({ from: "layers", u: 1, g: 0.5, layers });

test("a house of an era is held to no new building's limits, unless works are planned", () => {
  const worksOf = (changes, assemblies) => certify(estimated(changes, assemblies).assessment.building).works;
  const given = { from: "figures", u: 0.2, g: 0.5, layers: [] };
  expect(certify(estimated().assessment.building).checks.filter(({ voluntary }) => !voluntary)).toEqual([]);
  expect(worksOf({ "rating.works": "retrofit" })).toBe("retrofit");
  expect(worksOf({ preset: "Levels of insulation: Very good, triple glazing" })).toBe("new");
  expect(worksOf({}, { wall: given, roof: given, floor: given, window: given })).toBe("new");
});

test.each(SCHEME_NAMES)("the works do not move the class under %s", (scheme) => {
  const [old, built] = ["none", "new"].map((works) => estimated({ scheme, "rating.works": works }).assessment.rating);
  expect([old.label, old.indicator, old.reference]).toEqual([built.label, built.indicator, built.reference]);
});

describe("the shape", () => {
  test("gives each side its direction, its wall less its glass, and the net floor", () => {
    const glazing = { frontGlazing: 40, rightGlazing: 10, backGlazing: 0, leftWall: "attached" };
    const zone = zoneOf({ length: 20, width: 10, storeys: 3, storeyHeight: 3, facing: "south-west", ...glazing });
    expect(zone.surfaces.map(({ name, area, plane, boundary }) => [name, area, plane.azimuth, boundary.kind])).toEqual([
      ["South-west wall", 108, 225, "outside"],
      ["South-west windows", 72, 225, "outside"],
      ["South-east wall", 81, 135, "outside"],
      ["South-east windows", 9, 135, "outside"],
      ["North-east wall", 180, 45, "outside"],
      ["North-west wall", 90, 315, "adiabatic"],
      ["Roof", 200, 0, "outside"],
      ["Floor", 200, 0, "ground"],
    ]);
    expect(zone).toMatchObject({ floorArea: 551.31, volume: 1488.537, grossVolume: 1800 });
  });

  test("always closes the box, and can always be calculated", () => {
    const choices = [
      "facing",
      "above",
      "below",
      "preset",
      "mass",
      "heat",
      "cooling",
      "hotWater",
      "lighting",
      "backWall",
    ];
    const replies = fc.record({
      ...Object.fromEntries(choices.map((key) => [key, fc.constantFrom(...QUESTIONS[key].choices)])),
      length: fc.integer({ min: 2, max: 200 }),
      width: fc.integer({ min: 2, max: 60 }),
      storeys: fc.integer({ min: 1, max: 30 }),
      frontGlazing: fc.integer({ min: 0, max: 100 }),
      pv: fc.integer({ min: 0, max: 5 }),
      collectors: fc.integer({ min: 0, max: 5 }),
    });
    const closes = fc.property(replies, (changes) => {
      const { length, width, above, below } = changes;
      const storeys = changes.storeys + Number(below === "heated cellar");
      // Two gables of 30°, and what the slopes have beyond their plan.
      const pitched = width ** 2 / 2 / Math.sqrt(3) + length * width * (2 / Math.sqrt(3) - 1);
      const roof = above === "pitched roof" ? pitched : 0;
      const area = zoneOf(changes).surfaces.reduce((total, surface) => total + surface.area, 0);
      expect(area).toBeCloseTo(2 * length * width + 2 * (length + width) * 3 * storeys + roof, 6);
    });
    fc.assert(closes, { seed: 3, numRuns: 60 });
  });
});

test("the usual answers raise no warning, and every use can be calculated", () => {
  expect(estimated().warnings).toEqual([]);
  for (const profile of PROFILE_NAMES) expect(zoneOf({ profile }).use.profile).toBe(profile);
});

test("a preset gives the thesis's U-values", () => {
  const { constructions } = estimated({ preset: "Housing in Rome: 1946 to 1961" }).assessment.building;
  expect(constructions.map(({ givenU }) => givenU)).toEqual([1.3, 1.4, 1.3, 5.5]);
});

test("layers give the U-value of ISO 6946, and each gets a name of its own", () => {
  const rows = assemblyRows("Wall", "wall", layered(own(200, 0.5), own(100, 0.04)));
  expect(previewOf(rows).u).toBeCloseTo(1 / (0.13 + 0.4 + 2.5 + 0.04), 12);
  expect(new Set(rows.layers.map(({ name }) => name)).size).toBe(2);
  expect(
    previewOf(assemblyRows("Wall", "wall", layered(layerEntry("Hollow brick 8 cm", 100)))).construction.layers[0]
      .thickness,
  ).toBe(0.08);
});

test("every place on offer comes back from the document, and warns only of a missing Diffuse", () => {
  for (const place of PLACES.filter(({ global }) => global)) {
    const kept = restoreSite(JSON.parse(JSON.stringify(siteOf(place))));
    const { warnings } = estimateOf(
      draftOf({ ...answered(), replies: withSite(answered().replies, site, kept) }, kept),
    );
    expect([kept.name, warnings.length]).toEqual([place.name, place.diffuse ? 0 : 1]);
  }
  expect(restoreSite({ name: "Nowhere" }).name).toBe("Rome");
});

test("a panel looks north below the equator", () => {
  const { tables } = draftOf(answered({ pv: 3 }), { ...site, latitude: -34 });
  expect(tables.Systems.at(-1)).toContain("N");
});

test.each([
  ["Shape", { length: "ten" }, /^Front length: "ten" is not a number/],
  ["Shape", { storeys: 2.5 }, /^Storeys: 2.5 is not whole/],
  ["Shape", { plan: "L-shaped", cutWidth: 7 }, /^Missing width: leaves less than 2 m of the 8 m/],
  ["Shape", { below: "heated cellar", cellarDepth: 4 }, /more than the cellar's height/],
  ["Shape", { turn: "west" }, /^Turned clockwise: /],
  ["Use", { coolingSetpoint: 18 }, /below the 20 °C/],
  ["Use", { internalGains: "" }, /a dwelling has no figure of its own/],
  ["Systems", { heatEfficiency: 90 }, /write 90%/],
  ["Systems", { heatEfficiency: 3 }, /but a heat pump/],
])("%s refuses %j, and no other step does", (title, changes, message) => {
  for (const step of STEPS) {
    const review = () => step.review(answered(changes), site);
    if (step.title === title) expect(review).toThrow(message);
    else expect(review()).not.toEqual([]);
  }
});

test("a wrong answer to a question that is no longer asked is not in the way", () => {
  expect(
    zoneOf({ leftGlazing: "x", leftWall: "attached", scheme: "KlimaHaus", "rating.degreeDays": "y" }).surfaces,
  ).toHaveLength(9);
});

test("answers come back from the document as they were, and what is unsound there is passed over", () => {
  const answers = answered({ length: "1o", facing: "east" }, { wall: layered(own("", 1)) });
  expect(restoreAnswers(JSON.parse(JSON.stringify(answers)))).toEqual(answers);
  const unsound = {
    replies: { facing: "up", length: null },
    assemblies: { wall: layered({ material: "Cheese" }), roof: 3 },
  };
  for (const kept of [unsound, "text", null, []]) expect(restoreAnswers(kept)).toEqual(restoreAnswers());
});

test("a number box reads a comma, a point and a unit", () => {
  const typed = (text) => fromText(QUESTIONS.length, text);
  expect(["12,5", "12.5", "1250 cm", " 12,50 "].map((text) => typed(text))).toEqual([12.5, 12.5, 12.5, 12.5]);
  expect(problemWith(QUESTIONS.length, typed(""))).toMatch(/^It is blank/);
});

test("the workbook shows what the running estimate showed, and a name stays text", async () => {
  const changes = {
    name: "=1+1",
    profile: "office",
    heat: "Air heat pump, radiators",
    cooling: "Split air conditioners",
    pv: 4,
  };
  const draft = draftOf(
    answered(changes, { wall: layered(layerEntry("Solid brick", 250), layerEntry("EPS", 80)) }),
    site,
  );
  const { needs, energy, rating } = estimateOf(draft).assessment;
  const workbook = await openWorkbook(draft);
  expect(workbook.errors()).toEqual([]);
  const results = await workbook.entries("Building_results");
  expect(results.heatingNeed).toBeCloseTo(yearlyNeed(needs, "heating"), 6);
  expect(results.primaryEnergy).toBeCloseTo(energy.primary, 6);
  expect(workbook.line("Project", "Name")[0]).toBe("=1+1");
  expect(
    workbook
      .sheet("Certification")
      .flat()
      .filter((cell) => String(cell).startsWith("◄")),
  ).toEqual([`◄ ${rating.label}`]);
}, 30_000);
