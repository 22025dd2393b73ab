import { describe, expect, test } from "vitest";
import { judge } from "../../src/rating/dossier";
import { namedScale, SCHEME_NAMES, SCHEMES } from "../../src/rating/schemes";
import { buildingReport } from "../../src/report/report";
import { RATING_INPUTS } from "../../src/tables/building/rating";
import { EXAMPLES } from "../../src/workbook/examples";
import { call, changed, entries, explained } from "../support/call";
import { openWorkbook } from "../support/workbook";

const ALL_GIVEN = Object.fromEntries(
  Object.entries({
    "Heating need limit": 45,
    "Primary energy limit": 60,
    "TS 825 wall": 0.57,
    "TS 825 roof": 0.38,
    "TS 825 floor": 0.57,
    "TS 825 window": 1.8,
    "Iranian zone": 5,
    Category: "office",
  }).map(([label, value]) => [`Certificate/${label}`, value]),
);

describe.each(SCHEME_NAMES)("%s", (scheme) => {
  const chosen = { "Certificate/Scheme": scheme };

  test.each(Object.keys(EXAMPLES))("gives %s a class or a reason, and leaves its results alone", (name) => {
    const usual = entries(call("RESULTS", "monthly", ...changed(EXAMPLES[name])));
    const results = entries(call("RESULTS", "monthly", ...changed(EXAMPLES[name], chosen)));
    expect([results.heatingNeed, results.primaryEnergy]).toEqual([usual.heatingNeed, usual.primaryEnergy]);
    if (results.class === "Not rated")
      expect(results.whyNotRated).toMatch(/^Certificate, row \d+ \(.+\), Value: .{30}/);
    else if (results.class === "No class")
      expect([results.indicator, results.whyNotRated]).toEqual(["", expect.stringMatching(/class/)]);
    else expect(namedScale(scheme).classes).toContain(results.class);
  });

  test("has a truthful trace, a basis, and a report in its colours", () => {
    const use = ["DE-GEG", "ASHRAE-90.2"].includes(scheme) && { "Certificate/Category": "dwelling" };
    const tables = changed(EXAMPLES.sunspace, { ...ALL_GIVEN, ...chosen, ...use });
    const steps = explained("CERTIFICATE", "checks", "", ...tables);
    const [, ...checks] = call("CERTIFICATE", "checks", "", ...tables);
    expect(steps.filter(({ symbol }) => symbol === "Check").map(({ value }) => value)).toEqual(
      checks.map((row) => row[5]),
    );
    const [header, ...kinds] = call("CERTIFICATE", "basis", "", ...tables).map(([kind]) => kind);
    expect(header).toBe("Kind");
    expect(kinds).toEqual(expect.arrayContaining(["edition", "computed", "assumed", "supplied", "left out"]));
    const { page } = buildingReport(
      tables.map((cells, argument) => ({ cells, argument })),
      new Date(0),
    );
    for (const colour of namedScale(scheme).colours) expect(page).toContain(colour);
    expect(page).toContain("This is not a legal certificate");
    expect(page).not.toMatch(/NaN|undefined|\[object/);
  });

  test("is listed under its scale's name, with a colour for each class and its own inputs", () => {
    const { scale, inputs } = SCHEMES[scheme];
    expect([scale.name, scale.colours.length]).toEqual([scheme, scale.classes.length]);
    for (const [key, input] of Object.entries(inputs)) expect(RATING_INPUTS[key], key).toBe(input);
  });
});

test("a value on its limit passes only where the text says so", () => {
  const result = (relation, value) => judge({ name: "", value, relation, limit: 0.3, unit: "", clause: "" }).result;
  expect(["≤", "<", "≥", ">"].map((relation) => result(relation, 0.1 + 0.2))).toEqual(["pass", "fail", "pass", "fail"]);
  expect([result("<", 0.29), result(">", 0.29), result("<", undefined)]).toEqual(["pass", "fail", "not checked"]);
});

describe("the way to the next class", () => {
  const ways = (scheme, tables) => call("CERTIFICATE", "measures", scheme, ...tables).slice(1);

  test("the distance leads to the bound", () => {
    const found = entries(call("CERTIFICATE", "", "IT-2015", ...changed(EXAMPLES.starter)));
    const reached = (shift) =>
      call("GRADE", found.indicator - found.distanceToNextClass + shift, "IT-2015", found.reference)[0][0];
    expect([reached(0), reached(0.01)]).toEqual([found.nextClass, found.class]);
  });

  test("measures that reach it come first, the cheapest on top, and a lower set point moves nothing", () => {
    const tables = changed(EXAMPLES.starter);
    const rows = ways("IT-2015", tables);
    const costs = rows.filter((row) => row[3] === "yes").map((row) => row[4]);
    expect(costs.length).toBeGreaterThan(1);
    expect(rows.slice(0, costs.length).map((row) => row[4])).toEqual([...costs].sort((one, other) => one - other));
    expect(rows.find(([name]) => name === "One degree less")[1]).toBe(
      entries(call("CERTIFICATE", "", "IT-2015", ...tables)).indicator,
    );
  });

  test("where none reaches it alone, a package does", () => {
    const Scenarios = [
      ["Scenario", "Input", "Action", "Value"],
      ["Walls", "Constructions/Wall/U", "set", 0.65],
      ["Windows", "Constructions/Window/U", "set", 1.5],
      ["Floor", "Constructions/Floor/U", "set", 1.1],
      ["Worse", "Constructions/Door/U", "set", 3],
    ];
    const [first, ...others] = ways("KlimaHaus", [...changed(EXAMPLES["1e"]), Scenarios]);
    expect([first[0], first[2], first[3]]).toEqual([expect.stringMatching(/^\w+( \+ \w+)+$/), "B", "yes"]);
    expect(first[0]).not.toContain("Worse");
    expect(others.map((row) => row[3])).toEqual(["no", "no", "no", "no"]);
  });
});

test("the sheets follow the drop-down, also into a refusal", async () => {
  const workbook = await openWorkbook(
    { ...EXAMPLES.starter, asked: ["Compliance", "Basis"] },
    { "Certificate/Scheme": "IT-2015" },
  );
  const cells = (sheet) => workbook.sheet(sheet).flat().map(String);
  const { class: label } = await workbook.entries("Building_results");
  expect(cells("Certification").filter((cell) => cell.startsWith("◄"))).toEqual([
    expect.stringContaining(`◄ ${label}`),
  ]);
  expect(workbook.line("Compliance", "Mean transfer coefficient H'T").slice(1, 5)).toEqual([
    "<",
    0.53,
    "W/(m²K)",
    "fail",
  ]);
  await workbook.set({ "Certificate/Scheme": "IR-14254-private" });
  // Certification still has the lines of the first scheme, and the check asks to renew them.
  expect(workbook.errors()).toEqual([]);
  expect(await workbook.evaluate("=Lines_check")).toEqual([[expect.stringContaining("renew the sheets")]]);
  expect(workbook.line("Basis", "not rated")[0]).toMatch(/offices alone/);
  expect(workbook.line("Project", "Heating need")[0]).toBeGreaterThan(1000);
}, 60_000);
