import { describe, expect, test } from "vitest";
import { SWEEP } from "../../functions/what-if";
import { cellAt, locateAll } from "../../src/cells/address";
import { YEARS } from "../../src/physics/monthly/methods";
import { assess } from "../../src/rating/assessment";
import { Outcome } from "../../src/rating/outcome";
import { frontierOf, packagesOf } from "../../src/studies/retrofit/calculation/packages";
import { whatIfWorkbook } from "../../src/studies/retrofit/sheets/what-if";
import { Study } from "../../src/studies/retrofit/tables/study";
import { everyInput } from "../../src/studies/retrofit/what-if/inputs";
import { summaryEntries, summaryValue } from "../../src/tables/results/summary";
import { EXAMPLES } from "../../src/workbook/examples";
import { buildingWorkbook } from "../../src/workbook/template";
import { call, changed, entries, explained } from "../support/call";
import { randomBuilding } from "../support/random-buildings";
import { study, typed } from "../support/scenarios";
import { openWorkbook } from "../support/workbook";

const WALL = "Constructions/Wall/U";
const AIR = "Zones/House/Air changes";
const BOILER = "Systems/Boiler/Efficiency";
const HOUSE = study([]);

describe("SWEEP", () => {
  test("a column against a row gives what typing each pair gives", async () => {
    const [walls, air] = [
      [0.2, 0.5, 1.4],
      [0, 0.7],
    ];
    const grid = await call(
      "SWEEP",
      "primaryEnergy",
      WALL,
      walls.map((u) => [u]),
      AIR,
      [air],
      ...HOUSE,
    );
    expect(grid).toEqual(walls.map((u) => air.map((changes) => typed({ [WALL]: u, [AIR]: changes }).primaryEnergy)));
  });

  // A sweep reuses what it has read, so an input that it wrongly took to be unchanged would show here.
  test.for(Object.keys(EXAMPLES))("every input of the example %s has the effect that typing it has", async (name) => {
    const tables = changed(EXAMPLES[name]);
    const known = Study.of(tables.map((cells, argument) => ({ cells, argument }))).tables.tables;
    const outcome = async (work) => {
      try {
        return await work();
      } catch (error) {
        return error.name;
      }
    };
    const seen = new Set();
    for (const address of everyInput(known, false)) {
      const kind = address.startsWith("Settings") ? address : address.replace(/\/.*\//, "/");
      if (seen.has(kind)) continue;
      seen.add(kind);
      const cell = 0.9 * cellAt(locateAll(known, address)[0]);
      const keys = ["heatingNeed", "coolingNeed", "primaryEnergy", "indicator"];
      const swept = await outcome(async () => (await call("SWEEP", [keys], address, cell, "", "", ...tables))[0]);
      const fresh = await outcome(() => {
        const results = entries(call("RESULTS", "", ...changed(EXAMPLES[name], { [address]: cell })));
        return keys.map((key) => results[key]);
      });
      expect(swept, address).toEqual(fresh);
    }
  });

  test("a case that takes readings from its row and from its column gives what typing gives", async () => {
    const inputs = { [WALL]: [0.2, 0.9, 0.2], [AIR]: [0.3, 1], [BOILER]: [0.7, 0.9], "Constructions/Door/U": [1, 3] };
    for (const [down, rows] of Object.entries(inputs)) {
      for (const [across, columns] of Object.entries(inputs).filter(([other]) => other !== down)) {
        const grid = await call(
          "SWEEP",
          "co2",
          down,
          rows.map((one) => [one]),
          across,
          [columns],
          ...HOUSE,
        );
        expect(grid).toEqual(rows.map((one) => columns.map((other) => typed({ [down]: one, [across]: other }).co2)));
      }
    }
  });

  test("each result, worked out alone, is that of the whole assessment", () => {
    const pump = [
      ["Load", "Service", "Energy"],
      ["Pump", "cooling", 300],
    ];
    const buildings = [[...HOUSE, pump], ...Array.from({ length: 24 }, (_, seed) => randomBuilding(seed))];
    for (const [index, tables] of buildings.entries()) {
      const { building } = Study.of(tables.map((cells, argument) => ({ cells, argument }))).baseline.model;
      const method = Object.keys(YEARS)[index % 4];
      for (const [key, value] of summaryEntries(assess(building, method))) {
        expect(summaryValue(new Outcome(building, method), key), `${index} ${key}`).toBe(value);
      }
    }
  });

  test("takes words as values, and gives a class", async () => {
    const classes = await call("SWEEP", "class", "Certificate/Scheme", [["KlimaHaus", "AT-OIB"]], "", "", ...HOUSE);
    const each = ["KlimaHaus", "AT-OIB"].map((scheme) => call("CERTIFICATE", "", scheme, ...HOUSE)[0][1]);
    expect(classes).toEqual([each]);
    expect(each[0]).not.toBe(each[1]);
  });

  test("of a scenario's NPV against its cost", async () => {
    const tables = study([["Walls", "set", WALL, 0.3, 5000]]);
    const [[free, dear]] = await call("SWEEP", "Walls/npv", "Scenarios/Walls/Cost", [[0, 8000]], "", "", ...tables);
    expect(free - dear).toBeCloseTo(8000, 8);
  });

  test.for([
    [["heat", WALL, 1, "", ""], /^result: "heat" is not a result/],
    [["npv", WALL, 1, "", ""], /^result: npv belongs to a scenario/],
    [["co2", "Zones/Home/Volume", 1, "", ""], /^input: Zones has no row "Home"/],
    [
      ["co2", WALL, [[1, 30]], "", ""],
      /^values: with Constructions\/Wall\/U at 30: Constructions, row 1 \(Wall\), U: 30/,
    ],
    [["co2", WALL, 1, "constructions/wall/u", 2], /^input2: names the same cell/],
    [["co2", WALL, 1, "", 2], /^input2: is blank, but values2 is given/],
    [
      ["co2", WALL, Array(600).fill([1]), AIR, [Array(600).fill(1)]],
      /600 × 600 cells. The limit for one call is 250000/,
    ],
  ])("refusal %#", async ([written, message]) => {
    await expect(call("SWEEP", ...written, ...HOUSE)).rejects.toThrow(message);
  });

  test("a long one lets other work in, and stops when it is cancelled", async () => {
    const invocation = {};
    const running = SWEEP([["co2"]], [[WALL]], Array(500).fill([1]), [[AIR]], [Array(500).fill(1)], HOUSE, invocation);
    setTimeout(() => invocation.onCanceled());
    await expect(running).rejects.toThrow("cancelled");
  });

  test("explains one case in full", () => {
    const steps = explained("SWEEP", "heatingNeed", WALL, 0.3, "", "", ...HOUSE);
    expect(steps.at(-1).value).toBe(typed({ [WALL]: 0.3 }).heatingNeed);
    expect(steps.map(({ symbol }) => symbol)).toContain("H_tr");
  });
});

describe("SEEK", () => {
  const seek = async (...written) => entries(await call("SEEK", ...written, ...HOUSE));

  test("finds an efficiency that has a closed form, from either end", async () => {
    for (const range of [
      [0.5, 1],
      [1, 0.5],
    ]) {
      const found = await seek("primaryEnergy", 18_000, BOILER, ...range);
      expect(found.input).toBeCloseTo(typed().heatingNeed / 18_000, 10);
      expect(found.status).toBe("Reached.");
    }
  });

  test("stops just inside a class", async () => {
    const { input, result } = await seek("class", "c", WALL, 0.75, 0.1);
    expect([result, typed({ [WALL]: input }).class, typed({ [WALL]: input + 1e-6 }).class]).toEqual(["C", "C", "D"]);
  });

  test("says when nothing reaches the target, or the start does", async () => {
    expect(await seek("heatingNeed", 100, WALL, 0.75, 0.1)).toMatchObject({
      input: "none",
      status: expect.stringMatching(/^Not reached: from 0.75 to 0.1/),
    });
    expect(await seek("class", "G", WALL, 0.75, 0.1)).toMatchObject({
      input: 0.75,
      status: expect.stringMatching("already"),
    });
  });

  test("finds the most that a measure may cost", async () => {
    const tables = study([["Walls", "set", WALL, 0.3, 5000]]);
    const found = entries(await call("SEEK", "Walls/simplePayback", 10, "Scenarios/1/Cost", 1e6, 1, ...tables));
    expect(found.input).toBeCloseTo(10 * (typed().energyCost - typed({ [WALL]: 0.3 }).energyCost), 4);
  });

  test("refuses an unknown class, and a range that the input does not have", async () => {
    await expect(seek("class", "Gold", WALL, 0.75, 0.1)).rejects.toThrow(/^target: "Gold" is not a class/);
    await expect(seek("co2", 1, WALL, 0.75, -1)).rejects.toThrow(/^from and to: with the input at -1/);
  });
});

describe("SENSITIVITY", () => {
  test("ranks every input that matters, the largest first", async () => {
    const [, ...rows] = await call("SENSITIVITY", "primaryEnergy", "", "", ...HOUSE);
    const row = (address) => rows.find(([first]) => first === address);
    const base = typed().primaryEnergy;
    expect(row(BOILER).slice(1, 5)).toEqual([
      "±10 %",
      expect.closeTo(base / 0.9, 6),
      base,
      expect.closeTo(base / 1.1, 6),
    ]);
    const setpoint = "Zones/House/Heating set point";
    expect(row(setpoint).slice(1, 3)).toEqual(["±1 K", typed({ [setpoint]: 19 }).primaryEnergy]);
    expect(row("Settings/Incidence factor")[4]).toBe("out of range");
    expect(row("Carriers/LPG/Price")).toBeUndefined();
    const swings = rows.map((cells) => cells[5]);
    expect(swings).toEqual([...swings].sort((one, other) => other - one));
  });

  test("finds numbers that are stored as text, and those of the certificate", () => {
    const tables = changed(EXAMPLES["1e"], { [WALL]: "0,75", [AIR]: "0.3 1/h" });
    const known = Study.of(tables.map((cells, argument) => ({ cells, argument }))).tables.tables;
    expect(everyInput(known, false)).toEqual(expect.arrayContaining([WALL, AIR, "Certificate/Degree-days"]));
  });

  test("takes a list of inputs and a step", async () => {
    const rows = await call("SENSITIVITY", "heatingNeed", 0.5, [[BOILER], [AIR], [""]], ...HOUSE);
    expect(rows.slice(1).map(([address, , low]) => [address, low])).toEqual([
      [AIR, typed({ [AIR]: 0.15 }).heatingNeed],
      [BOILER, typed().heatingNeed],
    ]);
    expect(explained("SENSITIVITY", "heatingNeed", 0.5, [[AIR]], ...HOUSE)).toHaveLength(1);
  });
});

describe("FRONTIER", () => {
  test("equals a search by hand, with rivals kept apart and savings never added up", async () => {
    const measures = [
      ["Thin", WALL, 0.4, 8000],
      ["Thick", WALL, 0.2, 11_000],
      ["Air", AIR, 0.15, 3000],
      ["Boiler", BOILER, 0.95, 2500],
      ["Door", "Constructions/Door/U", 0.8, 4000],
    ];
    const all = Array.from({ length: 32 }, (_, bits) => measures.filter((_, index) => bits & (1 << index)))
      .filter((members) => members.filter(([, input]) => input === WALL).length < 2)
      .map((members) => [
        members.map(([name]) => name).join(" + ") || "Baseline",
        members.reduce((total, member) => total + member[3], 0),
        typed(Object.fromEntries(members.map(([, input, cell]) => [input, cell]))).primaryEnergy,
      ]);
    const unbeaten = all.filter(
      (one) => !all.some((other) => other !== one && other[1] <= one[1] && other[2] <= one[2]),
    );
    const changes = measures.map(([name, input, cell, cost]) => [name, "set", input, cell, cost]);
    const rows = await call("FRONTIER", "", ...study([...changes, ["Small", "set", "Systems/Boiler/Capacity", 1, 1]]));
    expect([rows[0][1], rows[0][5]]).toEqual(["Investment [€]", "NPV [€]"]);
    // The small boiler burns least of all, but only by leaving the house cold.
    expect(rows.slice(1).map((row) => row.slice(0, 3))).toEqual(unbeaten.sort((one, other) => one[1] - other[1]));
  });

  test("refuses too many packages at once, with the limit", async () => {
    const many = Array.from({ length: 13 }, (_, index) => [`M${index}`, "multiply", WALL, 0.99, 1]);
    await expect(call("FRONTIER", "", ...study(many))).rejects.toThrow("13 measures make more than 4096 packages");
  });

  test("its parts", () => {
    expect(packagesOf([1, 2, 3], (one, other) => one + other === 3, 10)).toEqual([[], [1], [2], [3], [1, 3], [2, 3]]);
    const points = [
      [0, 9],
      [1, 9],
      [2, 5],
      [2, 6],
      [3, 5],
    ].map(([cost, burden]) => ({ cost, burden }));
    expect(frontierOf(points)).toEqual([points[0], points[2]]);
  });
});

test("the sheets that the pane writes calculate in the workbook", async () => {
  const result = "heatingNeed";
  const first = { input: WALL, values: [0.2, 0.4] };
  const questions = [
    { kind: "sweep", result, first },
    { kind: "sweep", result, first, second: { input: AIR, values: [0.1, 0.5] } },
    { kind: "seek", result, target: 12_000, input: WALL, from: 0.75, to: 0.1 },
    { kind: "sensitivity", result, change: 0.1 },
    { kind: "frontier", result },
  ];
  const model = buildingWorkbook(EXAMPLES["1e"]);
  const sheets = questions.flatMap((question, index) => whatIfWorkbook(question, "Model", index + 1).sheets);
  const workbook = await openWorkbook({ ...model, sheets: [...model.sheets, ...sheets] });
  expect(workbook.errors()).toEqual([]);
  expect(workbook.line("What-if", "Result")).toContain("kWh");
  expect(workbook.line("What-if", 0.4)[0]).toBe(typed({ [WALL]: 0.4 }).heatingNeed);
  expect(workbook.line("What-if 2", 0.2)[1]).toBe(typed({ [WALL]: 0.2, [AIR]: 0.5 }).heatingNeed);
  expect(workbook.line("What-if 3", "result")[0]).toBeCloseTo(12_000, 4);
  expect(workbook.line("What-if 4", WALL)[0]).toBe("±10 %");
  expect(workbook.line("What-if 5", "Baseline")[0]).toBe(0);
});
