import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../src/workbook/examples";
import { call, changed, entries, explained } from "../support/call";
import { study, typed } from "../support/scenarios";
import { openWorkbook } from "../support/workbook";

const WALL = "Constructions/Wall/U";
const AIR = "Zones/House/Air changes";
const resultOf = (name, tables) => entries(call("SCENARIO", name, ...tables));
const only = (changes, options) => resultOf(changes.at(-1)[0], study(changes, options));

describe("a scenario gives what typing its changes gives", () => {
  test.for([
    ["set", WALL, 0.3, { [WALL]: 0.3 }],
    ["", WALL, "0,3", { [WALL]: 0.3 }],
    ["multiply", AIR, "50 %", { [AIR]: 0.15 }],
    ["increase", "Zones/*/Heating set point", -1, { "Zones/House/Heating set point": 19 }],
    ["increase", "Zones/House/Infiltration", 0.1, { "Zones/House/Infiltration": 0.1 }],
    ["set", "Settings/Air to sky", 0, { "Settings/Air to sky": 0 }],
  ])("%s %s", ([action, input, cell, changes]) => {
    expect(only([["A", action, input, cell]])).toMatchObject(typed(changes));
  });

  test("a removed row", () => {
    const without = { ...EXAMPLES["1e"].tables };
    without.Surfaces = without.Surfaces.filter(([name]) => name !== "Door");
    expect(only([["A", "remove row", "Surfaces/Door"]])).toMatchObject(
      entries(call("RESULTS", "", ...Object.values(without))),
    );
  });

  test("a row added before another runs first", () => {
    const cells = { Type: "boiler", Service: "heating", Carrier: "LPG", Efficiency: 0.95 };
    const added = Object.entries(cells).map(([column, cell]) => ["A", "set", `Systems/New/${column}`, cell]);
    const first = only([["A", "add row", "Systems/New", "Boiler"], ...added]);
    expect(first.primaryEnergy).toBeCloseTo(typed().heatingNeed / 0.95, 6);
    const last = only([["A", "add row", "Systems/New"], ...added]);
    expect(last.primaryEnergy).toBeCloseTo(typed().primaryEnergy, 6);
    expect(last.caution).toMatch(/^Systems.*New.*idle/);
  });

  test("included scenarios are calculated together, each once", () => {
    const changes = [
      ["Wall", "multiply", WALL, 0.5, 1000],
      ["Air", "set", AIR, 0.2, 300],
      ["Both", "include", "Wall"],
      ["Both", "include", "Air"],
      ["More", "include", "Both"],
      ["More", "include", "Wall", "", 50],
    ];
    expect(only(changes)).toMatchObject({ ...typed({ [WALL]: 0.375, [AIR]: 0.2 }), investment: 1350 });
  });

  test("a correction to the baseline reaches it", () => {
    expect(only([["A", "set", WALL, 0.3]], { baseline: { [AIR]: 0.6 } })).toMatchObject(
      typed({ [WALL]: 0.3, [AIR]: 0.6 }),
    );
  });
});

test.for([
  [[["A", "set", "Constructions/Wal/U", 1]], /^Scenarios, row 1 \(A\), Input: Constructions has no row "Wal"/],
  [
    [
      ["A", "set", AIR, 1],
      ["A", "set", WALL, 30],
    ],
    /^Scenarios, row 2 \(A\), Value: with the changes of "A": Constructions, row 1 \(Wall\), U: 30/,
  ],
  [[["A", "remove row", "Constructions/Door"]], /^Scenarios, row 1 \(A\), Scenario: .*there is no construction "Door"/],
  [[["A", "multiply", "Zones/House/Infiltration", 0.5]], /Input: the input is 0 or blank, so no factor changes it/],
  [[["A", "increase", "Systems/Boiler/Capacity", 5]], /Input: the input is 0 or blank for "Boiler", which means/],
  [[["A", "set", "Finance/Works", "new"]], /Works holds for the baseline too/],
  [[["A", "multiply", WALL, ""]], /Value: is blank/],
  [
    [
      ["A", "include", "B"],
      ["B", "include", "A"],
    ],
    /row 2 \(B\), Input: "A" would include itself/,
  ],
  [[["A", "add row", "Surfaces/Door"]], /has a row "Door" already/],
  [[["A", "add row", "Settings/Air to ski"]], /"Air to ski" is not a setting/],
  [[["A", "set", "", 3]], /Input: is blank/],
  [[["A", "set", "Scenarios/1/Cost", 3]], /cannot change the Scenarios table/],
  [[["baseline", "set", WALL, 1]], /Choose another name/],
])("a faulty scenario is named at its row: %#", ([changes, message]) => {
  expect(() => call("SCENARIOS", ...study(changes))).toThrow(message);
});

test.for(["", 0])("nothing is added to a cell of %j that takes its figure from a use", (blank) => {
  const office = changed(EXAMPLES.office, { "Zones/Offices/Air changes": blank });
  const scenarios = [
    ["Scenario", "Action", "Input", "Value"],
    ["A", "increase", "Zones/*/Air changes", 0.1],
  ];
  expect(() => call("SCENARIO", "A", ...office, scenarios)).toThrow('0 or blank for "Offices"');
});

test("a number stored as text is changed as the number is", () => {
  const baseline = { "Zones/House/Heating set point": "20 °C" };
  expect(only([["A", "increase", "Zones/House/Heating set point", -1]], { baseline })).toMatchObject(
    typed({ "Zones/House/Heating set point": 19 }),
  );
});

test("every row of a table is every row but its total", () => {
  const costs = [{ name: "Paint", scenario: "A", quantity: "Surfaces/*/Area", unitPrice: 1 }];
  const tables = study([["A", "set", WALL, 0.3]], { costs });
  const surfaces = tables.find(([[first]]) => first === "Surface");
  const column = surfaces[0].findIndex((header) => header.startsWith("Area"));
  const area = surfaces.slice(1).reduce((total, row) => total + row[column], 0);
  const total = surfaces[0].map((_, index) => (index === 0 ? "Total area" : index === column ? area : ""));
  const withTotal = tables.map((table) => (table === surfaces ? [...table, total] : table));
  expect(resultOf("A", withTotal).investment).toBeCloseTo(area, 9);
});

test("a plant that leaves need unmet is not passed off as a saving", () => {
  expect(only([["A", "set", "Systems/Boiler/Capacity", 2]]).caution).toMatch(/^Leaves \d+ kWh more of the need unmet/);
});

test("energy without a price is refused", () => {
  expect(() => only([["A", "set", WALL, 0.3]], { baseline: { "Carriers/LPG/Price": "" } })).toThrow(
    "LPG is used but has no Price",
  );
});

describe("the cash flow", () => {
  const change = [["A", "set", WALL, 0.3]];
  const saving = typed().energyCost - typed({ [WALL]: 0.3 }).energyCost;
  function columns(options, changes = change) {
    const [header, ...years] = call("STATEMENT", "financial analysis", "A", ...study(changes, options));
    const labels = header.map((label) => label.replace(" [€]", ""));
    return Object.fromEntries(labels.map((label, column) => [label, years.map((year) => year[column])]));
  }
  const close = (values) => values.map((one) => expect.closeTo(one, 7));

  test("has each item in its year", () => {
    // The walls are 358 m² less 19.8 m² of openings.
    const cost = 500 + 100 * 60 + 238.2 * 40;
    const item = {
      name: "Render",
      scenario: "A",
      quantity: "Constructions/Wall",
      fixed: 500,
      unitPrice: 60,
      limit: 100,
      unitPriceBeyond: 40,
    };
    const flow = columns({
      costs: [{ ...item, maintenance: 0.01, lifetime: 3, deduction: 0.5, deductionYears: 2 }],
      finance: { years: 4, energyPriceGrowth: 0.1, costGrowth: 0.02 },
    });
    expect(flow).toMatchObject({
      Investment: close([-cost, 0, 0, 0, 0]),
      Energy: close([0, 1, 1.1, 1.21, 1.331].map((factor) => factor * saving)),
      Maintenance: close([0, 1, 1.02, 1.0404, 1.061208].map((factor) => -0.01 * factor * cost)),
      "Tax deductions": close([0, cost / 4, cost / 4, 0, 0]),
      Replacements: close([0, 0, 0, -1.061208 * cost, 0]),
      "Residual value": close([0, 0, 0, 0, (2 / 3) * 1.061208 * cost]),
    });
  });

  test("white certificates are paid for each toe, above the threshold, while they last", () => {
    const toe = (typed().primaryEnergy - typed({ [WALL]: 0.3 }).primaryEnergy) / 11_630;
    const finance = { years: 3, certificatePrice: 250, certificateYears: 2, certificateMultiplier: 3 };
    expect(columns({ finance })["White certificates"]).toEqual(close([0, 750 * toe, 750 * toe, 0]));
    const high = { ...finance, certificateThreshold: 3.01 * toe };
    expect(columns({ finance: high })["White certificates"]).toEqual([0, 0, 0, 0]);
  });

  test("a feed-in tariff is paid on all that PV makes", () => {
    const cells = { Type: "PV", Efficiency: 0.8, Capacity: 2 };
    const changes = [
      ["A", "add row", "Systems/PV"],
      ...Object.entries(cells).map(([column, cell]) => ["A", "set", `Systems/PV/${column}`, cell]),
    ];
    // The case uses no electricity, so all is exported.
    const made = only(changes).exportedEnergy;
    const flow = columns({ finance: { years: 2, feedInTariff: 0.2, feedInYears: 1 } }, changes);
    expect(made).toBeGreaterThan(2000);
    expect(flow["Feed-in tariff"]).toEqual(close([0, 0.2 * made, 0]));
  });

  describe("a scenario that replaces an item of the baseline", () => {
    const changes = [...change, ["A", "remove row", "Costs/Old"]];
    const costs = [
      { name: "Old", fixed: 2000, lifetime: 4, age: 3 },
      { name: "Fitted later", scenario: "A", works: "retrofit", fixed: 5000 },
      { name: "Built in", scenario: "A", works: "new", fixed: 3000 },
    ];

    test("in a retrofit pays in full, and is spared the old one's replacement", () => {
      expect(columns({ costs, finance: { years: 3 } }, changes)).toMatchObject({
        Investment: [-5000, 0, 0, 0],
        Replacements: [0, 2000, 0, 0],
        "Residual value": [0, 0, 0, -1000],
      });
    });

    test("in a new building pays the difference", () => {
      expect(columns({ costs, finance: { years: 3, works: "new" } }, changes)).toMatchObject({
        Investment: [-1000, 0, 0, 0],
        "Residual value": [0, 0, 0, -500],
      });
    });
  });

  test("a quantity follows the scenario's own inputs", () => {
    const costs = [{ name: "X", scenario: "A", quantity: `Surfaces/Floor/Area * ${WALL} * 2`, unitPrice: 1 }];
    expect(only(change, { costs }).investment).toBeCloseTo(164 * 0.3 * 2, 9);
  });

  test.for([
    [{ unitPrice: 5 }, /Costs, row 1 \(X\), Quantity: is 0 or blank, but a Unit price is given/],
    [{ quantity: "Constructions/Roof", unitPrice: 5 }, /Quantity: there is no construction "Roof"/],
    [{ fixed: 5, deduction: 0.5 }, /Deduction period: is 0 or blank/],
    [{ fixed: 5, scenario: "B" }, /Scenario: there is no scenario "B"/],
  ])("a faulty cost is named: %#", ([item, message]) => {
    expect(() => only(change, { costs: [{ name: "X", scenario: "A", ...item }] })).toThrow(message);
  });

  test("the statements agree with each other", () => {
    const tables = Object.values(EXAMPLES.starter.tables);
    const row = (statement, label) => call("STATEMENT", statement, "PV", ...tables).find(([first]) => first === label);
    const { investment, yearlySaving, npv } = resultOf("PV", tables);
    expect(investment).toBe(1200 + 3 * 1400);
    expect(row("investment", "Beyond the baseline")[2]).toBe(investment);
    expect(row("running costs", "Total")[4]).toBeCloseTo(yearlySaving, 9);
    expect(row("financial analysis", 20).at(-1)).toBeCloseTo(npv, 9);
    expect(explained("SCENARIO", "PV", ...tables).find(({ symbol }) => symbol === "NPV").value).toBe(npv);
  });
});

test("in the workbook, a new scenario appears in the comparison at once", async () => {
  const workbook = await openWorkbook({ ...EXAMPLES["1e"], asked: ["Scenarios", "Comparison"] });
  await workbook.addRow("Scenarios", { Scenario: "=Walls", Input: WALL, Value: 0.3, Cost: 9000 });
  const { heatingNeed } = typed({ [WALL]: 0.3 });
  expect(workbook.line("Comparison", "=Walls", 1)).toEqual(
    expect.arrayContaining([expect.closeTo(heatingNeed, 6), 9000]),
  );
});
