import fc from "fast-check";
import { expect, test } from "vitest";
import { writeTable } from "../../src/cells/table";
import { READY_JUNCTIONS } from "../../src/model/section";
import { flanksOf } from "../../src/physics/junction/flanks";
import { junctionFigures } from "../../src/physics/junction/junction";
import { checkSection, Layout } from "../../src/physics/junction/layout";
import { makeupOf } from "../../src/physics/junction/makeup";
import { readySection } from "../../src/physics/junction/ready";
import { buildingReport } from "../../src/report/report";
import { SCENARIOS } from "../../src/studies/retrofit/tables/schemas";
import { buildingTables, readModel, sourcesOf } from "../../src/tables/building/building";
import { readyBridges } from "../../src/tables/building/junction-checks";
import { restoreAnswers } from "../../src/wizard/answers";
import { usualAssembly } from "../../src/wizard/assembly";
import { draftOf } from "../../src/wizard/draft";
import { junctionLengths, refuseUndrawable } from "../../src/wizard/junctions";
import { CALCULATED } from "../../src/wizard/questions";
import { restoreSite } from "../../src/wizard/site";
import { call, changed, entries, explained } from "../support/call";
import { houseWith, OUTSIDE_INSULATION } from "../support/junctions";

const bridgesIn = ({ tables }) =>
  readyBridges(readModel(buildingTables(sourcesOf(tables))).building.zones).map(({ bridge }) => bridge);
const psiOf = (row, options) => bridgesIn(houseWith([row], options))[0].psi;
const BALCONY = { type: "balcony", construction: "Slab" };

// The expected figures are another solver's, for the same wall and slab.
test.each([
  [{ type: "outer corner" }, -0.0825, 0.123, 0.123, 0.8453],
  [{ type: "intermediate floor", construction: "Slab" }, 0.0066, 0.0066, 0.0751, 0.9182],
  [BALCONY, 0.8209, 0.8209, 0.8894, 0.7423],
])("%j has its ψ in each way of measuring", (row, external, overall, internal, fRsi) => {
  for (const [dimensions, psi] of Object.entries({ external, "overall internal": overall, internal })) {
    expect(Math.abs(psiOf(row, { dimensions }) - psi), dimensions).toBeLessThan(0.002);
  }
  const [, ...rows] = call("MOISTURE", ...changed(houseWith([row])));
  expect(Math.abs(rows.find(([name]) => name === row.type)[4] - fRsi)).toBeLessThan(0.002);
});

test("each junction gives the same when it is written out as a section", () => {
  const house = houseWith(READY_JUNCTIONS.map((type) => ({ type })));
  const bridges = bridgesIn(house);
  expect(bridges).toHaveLength(12);
  for (const { name, psi } of bridges) {
    const found = entries(call("JUNCTION", call("SECTION", name, ...changed(house))));
    expect(found.psiOutside, name).toBeCloseTo(psi, 10);
    expect(found.note, name).toBe("");
  }
});

test("any layers and details give a sound section, whose plain elements are the constructions", () => {
  const layers = fc.array(
    fc.record({
      thickness: fc.constantFrom(0.001, 0.015, 0.08, 0.12, 0.3),
      conductivity: fc.constantFrom(0.035, 0.13, 0.7, 2.3),
    }),
    { minLength: 1, maxLength: 5 },
  );
  const details = fc.record({
    width: fc.constantFrom(30, 200, 600),
    depth: fc.constantFrom(0, 100, 1500),
    insulation: fc.constantFrom(0, 20, 160),
    ground: fc.constantFrom(undefined, { soil: 2, size: 6000 }),
  });
  const property = fc.property(
    fc.constantFrom(...READY_JUNCTIONS),
    layers,
    layers,
    details,
    (type, own, others, detail) => {
      const [wall, other] = [own, others].map((list) =>
        makeupOf({ name: "", type: "wall", layers: list }, "outside air"),
      );
      const section = readySection(type, { ...detail, wall, other, frameU: 1.4, conductivity: 0.04 });
      checkSection(section, () => ({ table: type }));
      const us = flanksOf(new Layout(section)).map(({ u }) => u);
      const uOf = (list) => 1 / list.reduce((sum, { thickness, conductivity }) => sum + thickness / conductivity, 0.17);
      const second = /jamb|sill|lintel/.test(type)
        ? 1.4
        : /corner|eaves|parapet|plinth/.test(type)
          ? uOf(others)
          : uOf(own);
      const expected = type === "plinth" && detail.ground ? [uOf(own)] : [uOf(own), second];
      expect(us).toHaveLength(2);
      for (const u of expected) expect(Math.min(...us.map((found) => Math.abs(found - u)))).toBeLessThan(1e-6);
    },
  );
  fc.assert(property, { seed: 20, numRuns: 250 });
});

test("a window is measured to the wall's opening, however thin the wall and whatever laps over its frame", () => {
  for (const wall of [OUTSIDE_INSULATION, [["Panel", 50, 0.03]]]) {
    for (const { ready } of bridgesIn(
      houseWith(
        ["jamb", "lintel", "sill"].map((type) => ({ type, insulation: 30 })),
        { wall },
      ),
    )) {
      const wall = 1.03 + { jamb: 0, lintel: 0.2, sill: 0.03 }[ready.type];
      expect(ready.lengths.toSorted(), ready.type).toEqual([1, expect.closeTo(wall, 9)]);
    }
  }
});

test("a plinth subtracts ISO 13370's U for the floor's own B'", () => {
  const house = houseWith([{ type: "plinth" }], { dimensions: "internal", floor: { b: "" } });
  house.tables.Grounds = [
    ["Ground surface", "Perimeter", "Soil"],
    ["Floor", 32, 1.5],
  ];
  const [{ ready }] = bridgesIn(house);
  const thickness = 0.3 + 1.5 * (0.13 + 0.06 / 1.4 + 0.08 / 0.035 + 0.15 / 2.3 + 0.04);
  expect(ready.us[0]).toBeCloseTo(((2 * 1.5) / (Math.PI * 5 + thickness)) * Math.log((Math.PI * 5) / thickness + 1), 6);
  expect(ready.lengths).toEqual([2.5, 1]);
});

test("battens in the insulation of a masonry wall carry no slab, and a timber frame does", () => {
  const psiWithStuds = (wall) => {
    const house = houseWith([{ type: "intermediate floor", construction: "Slab" }], { wall });
    house.tables.Studs = [
      ["Framed layer", "Stud share", "Stud conductivity"],
      ["Insulation", 0.1, 0.13],
    ];
    return bridgesIn(house)[0].psi;
  };
  const insulation = ["Insulation", 220, 0.035];
  // The other solver has 0.0066 with 100 mm outside the slab, and more insulation gives less.
  expect(psiWithStuds([["Masonry", 200, 0.8], insulation])).toBeLessThan(0.0066);
  expect(psiWithStuds([["Board", 15, 0.13], insulation, ["Veneer", 100, 0.8]])).toBeGreaterThan(0.5);
});

test("a break and a lined reveal each lower ψ", () => {
  expect(psiOf({ ...BALCONY, type: "balcony with a break" })).toBeLessThan(psiOf(BALCONY) / 2);
  expect(psiOf({ type: "jamb", insulation: 30 })).toBeLessThan(psiOf({ type: "jamb" }) / 1.5);
});

test("ψ follows a layer in a sweep and a scenario, and an edit elsewhere solves nothing again", async () => {
  const house = houseWith([BALCONY]);
  const thicker = { wall: OUTSIDE_INSULATION.with(1, ["Insulation", 200, 0.04]) };
  const typed = (options) => changed(houseWith([{ name: "balcony", psi: psiOf(BALCONY, options) }], options));
  const need = (tables) => entries(call("RESULTS", "", ...tables)).heatingNeed;
  const swept = await call(
    "SWEEP",
    "heatingNeed",
    "Layers/Insulation/Thickness",
    [[100], [200]],
    "",
    "",
    ...changed(house),
  );
  expect(swept.flat()).toEqual([need(typed()), need(typed(thicker))].map((value) => expect.closeTo(value, 6)));
  const change = { name: "Thicker", action: "set", input: "Layers/Insulation/Thickness", value: 200 };
  const scenario = entries(call("SCENARIO", "Thicker", ...changed(house), writeTable(SCENARIOS, [change])));
  expect(scenario.heatingNeed).toBeCloseTo(need(typed(thicker)), 6);
  expect(psiOf(BALCONY, thicker)).toBeLessThan(psiOf(BALCONY) - 0.1);
  const figuresOf = (row) => junctionFigures(bridgesIn(houseWith([row]))[0].ready.section);
  expect(figuresOf({ ...BALCONY, name: "Other", length: 3 })).toBe(figuresOf(BALCONY));
  expect(explained("RESULTS", "", ...changed(house)).some(({ symbol }) => symbol === "Ψ")).toBe(true);
});

test("a cold junction is found by Check, and drawn in the report", () => {
  const house = houseWith([{ name: "<Lintels>", type: "lintel" }, { type: "intermediate floor" }]);
  const findings = call("CHECK", "", ...changed(house))
    .flat()
    .join("\n");
  expect(findings).toMatch(/Mould may grow at the coldest point/);
  const { page } = buildingReport(sourcesOf(house.tables), new Date(2027, 0, 1));
  expect(page.match(/<desc>Coldest: .*?(at risk|passes)/g).map((text) => text.split(", ").at(-1))).toEqual([
    "at risk",
    "passes",
  ]);
  expect(page).not.toContain("<Lintels>");
});

test.each([
  [{ type: "jamb", surface: "Walls" }, {}, /Type: jamb needs a window/],
  [{ type: "balcony", psi: 0.5 }, {}, /Psi: is given beside a Type/],
  [{ type: "balcony", depth: -5 }, {}, /Detail depth: is below 0/],
  [{ type: "balcony" }, { dimensions: "" }, /Set Dimensions/],
  [{ type: "balcony", construction: "Window" }, {}, /Window has a given U-value/],
  [{ type: "plinth", other: "Floor" }, { floor: { boundary: "adiabatic", b: "" } }, /Floor faces neither/],
])("%j is refused", (row, options, problem) => {
  expect(() => psiOf(row, options)).toThrow(problem);
});

test("the wizard lists a house's junctions, and calculates them once it has layers", () => {
  const usual = restoreAnswers();
  const shape = { length: 10, width: 8, storeys: 2, storeyHeight: 3, above: "flat roof", below: "ground" };
  const answers = { ...usual, replies: { ...usual.replies, ...shape, bridges: CALCULATED } };
  expect(Object.fromEntries(junctionLengths(answers))).toMatchObject({
    parapet: 36,
    plinth: 36,
    "intermediate floor": 36,
    "outer corner": 24,
  });
  expect(() => refuseUndrawable(answers)).toThrow(/Give the wall, roof and floor layers/);
  const layered = Object.fromEntries(["wall", "roof", "floor"].map((part) => [part, usualAssembly(part, "layers")]));
  const draft = draftOf({ ...answers, assemblies: { ...usual.assemblies, ...layered } }, restoreSite());
  expect(new Set(bridgesIn(draft).map(({ ready }) => ready.type)).size).toBe(7);
});
