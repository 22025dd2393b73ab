import { describe, expect, test } from "vitest";
import { writeTable } from "../../src/cells/table";
import { latinHypercube, percentilesOf } from "../../src/studies/retrofit/calculation/sampling";
import { SCENARIOS } from "../../src/studies/retrofit/tables/schemas";
import { UNCERTAINTIES } from "../../src/studies/retrofit/tables/uncertainty-schema";
import { bills } from "../../src/workbook/examples/bills";
import { school } from "../../src/workbook/examples/school";
import { starter } from "../../src/workbook/examples/starter";
import { call, changed, entries, explained } from "../support/call";

const GAS = "Carriers/Natural gas/Price per kWh";
const THICKNESS = "Layers/Wall insulation/Thickness";
const pump = { Type: "heat pump", Carrier: "Electricity", Efficiency: 3 };
const Scenarios = writeTable(SCENARIOS, [
  { name: "Boiler", input: "Systems/Boiler/Efficiency", value: 1.05, cost: 1500 },
  ...Object.entries(pump).map(([column, value]) => ({ name: "Pump", input: `Systems/Boiler/${column}`, value })),
]);

const house = (rows = [], changes = {}, example = starter) => [
  ...changed({ tables: { ...example.tables, Scenarios } }, changes),
  writeTable(UNCERTAINTIES, rows),
];
const byHeader = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, column) => [name.replace(/ \[.*/, ""), row[column]])));
const view = async (name, scenario, samples, tables) =>
  byHeader(await call("UNCERTAINTY", name, scenario, samples, ...tables));
const resultOf = (scenario, tables) => entries(call("SCENARIO", scenario, ...tables));

/** 20 years at 3 %. */
const ANNUITY = (1 - 1.03 ** -20) / 0.03;

test("a hypercube has its distributions' percentiles, and inputs that do not go together", () => {
  const samples = latinHypercube(
    [
      { low: 0, high: 1 },
      { low: 0, high: 4, peak: 1 },
    ],
    1000,
  );
  const [even, peaked] = [0, 1].map((input) => samples.map((values) => values[input]));
  expect(percentilesOf(even)).toEqual([0.1, 0.5, 0.9].map((value) => expect.closeTo(value, 2)));
  expect(percentilesOf(peaked)).toEqual(
    [Math.sqrt(0.4), 4 - Math.sqrt(6), 4 - Math.sqrt(1.2)].map((value) => expect.closeTo(value, 2)),
  );
  expect(samples.filter(([one, other]) => one < 0.5 && other < 4 - Math.sqrt(6)).length / 1000).toBeCloseTo(0.25, 1);
});

describe("the ranges", () => {
  test("of a uniform gas price are the closed form's, and the same in every call", async () => {
    const tables = house([{ input: GAS, action: "set", low: 0.06, high: 0.16 }]);
    const kWh = resultOf("Boiler", house([], { [GAS]: 1 })).yearlySaving;
    const [range] = await view("", "Boiler", "", tables);
    const priceAt = (npv) => (npv + 1500) / ANNUITY / kWh;
    expect(["low", "median", "high"].map((end) => priceAt(range[`NPV, ${end}`]))).toEqual(
      [0.07, 0.11, 0.15].map((price) => expect.closeTo(price, 3)),
    );
    expect(1500 / kWh / range["Simple payback, low"]).toBeCloseTo(0.15, 3);
    expect(range["Chance that it pays"]).toBeCloseTo((0.16 - priceAt(0)) / 0.1, 2);
    expect(await view("", "Boiler", "", tables)).toEqual([range]);
    expect(explained("UNCERTAINTY", "", "Boiler", 20, ...tables).map(({ symbol }) => symbol)).toContain("NPV_10");
  });

  test.each([
    ["prices and terms", [GAS, 0.06, 0.16], ["Finance/Discount rate", 0.01, 0.06]],
    ["an input of the building", [GAS, 0.06, 0.16], [THICKNESS, 10, 100]],
  ])("have samples of %s that are what typing them gives", async (_, ...inputs) => {
    const Finance = [
      ["Finance", "Value"],
      ["Discount rate", 0.03],
    ];
    const rows = writeTable(
      UNCERTAINTIES,
      inputs.map(([input, low, high]) => ({ input, action: "set", low, high })),
    );
    const example = { tables: { ...starter.tables, Scenarios, Finance, rows } };
    for (const sample of (await view("samples", "Pump", 10, changed(example))).slice(0, 3)) {
      const typed = changed(example, Object.fromEntries(inputs.map(([input]) => [input, sample[input]])));
      expect(sample.NPV).toBeCloseTo(resultOf("Pump", typed).npv, 6);
    }
  });

  test("take EBEP's own inputs without a table, and those can be pasted as one", async () => {
    const inputs = await call("UNCERTAINTY", "inputs", "", "", ...house());
    expect(inputs.map(([input]) => input)).toEqual(expect.arrayContaining([GAS, "cost of the works", "heating use"]));
    expect(await view("", "", 50, [...house().slice(0, -1), inputs])).toEqual(await view("", "", 50, house()));
  });

  test("scale the works and the heating alone", async () => {
    const fixed = (input, factor) => ({ input, action: "multiply", low: factor, high: factor });
    const [range] = await view("", "Boiler", 10, house([fixed("cost of the works", 2), fixed("heating use", 0)]));
    const hotWater = call("STATEMENT", "indices", "", ...house()).find(([name]) => name === "Hot water")[9];
    expect(range["NPV, median"]).toBeCloseTo(hotWater * (1 - 0.93 / 1.05) * ANNUITY - 3000, 6);
    expect(range["Simple payback, median"]).toBeCloseTo(3000 / (hotWater * (1 - 0.93 / 1.05)), 6);
  });

  test.each([
    [{ input: GAS, action: "multiply", low: 70, high: 130 }, "High: expected a factor"],
    [{ input: GAS, action: "set", low: 0.2, high: 0.1 }, "High: 0.1 is below Low"],
    [{ input: GAS, low: 0.1, high: 0.2 }, "Action: is blank"],
    [{ input: "Carriers/Gaz/Price", action: "set", low: 0.1, high: 0.2 }, "Uncertain input:"],
    [{ input: "heating use", action: "set", low: 1, high: 2 }, 'Action: must be "multiply"'],
    [{ input: "Constructions/Window/g", action: "multiply", low: 1, high: 2 }, "High: with the input at this end"],
  ])("name the cell of a slip", async (row, text) => {
    await expect(view("", "", 10, house([row]))).rejects.toThrow(text);
  });

  test("are not needed for Check to name a row that has lost its input", () => {
    const row = { input: "Layers/Gone/Thickness", action: "set", low: 1, high: 2 };
    expect(String(call("CHECK", "", ...house([row])))).toContain("Uncertainties, row 1");
  });
});

describe("with bills", () => {
  const HEADER = ["Meter", "Carrier", "From", "To", "Amount", "Unit"];

  /** A year of gas at a share of the model's, and electricity at three times the model's. */
  function billed(share) {
    const totals = call("STATEMENT", "carriers", "", ...house());
    const bill = (carrier, factor) => {
      const amount = factor * totals.find(([name]) => name === carrier)[1];
      return [carrier, carrier, "2023-01-01", "2023-12-31", amount, "kWh"];
    };
    return [...house(), [HEADER, bill("Natural gas", share), bill("Electricity", 3)]];
  }

  test("the saving follows the heat that is really used, also into another fuel", async () => {
    const rows = await view("bills", "", "", billed(0.7));
    expect(rows.map((row) => row["Yearly saving, bills"] / row["Yearly saving, model"])).toEqual(
      [0.7, 0.7].map((share) => expect.closeTo(share, 9)),
    );
    expect(rows[0]["NPV, bills"]).toBeCloseTo(rows[0]["Yearly saving, bills"] * ANNUITY - 1500, 6);
    const factors = await view("factors", "", "", billed(0.7));
    expect(factors.find(({ Service }) => Service === "Appliances").Factor).toBe(1);
    const [range] = await view("", "Boiler", 200, billed(0.7));
    expect(range["Use from"]).toBe("bills");
    expect(range["Yearly saving, median"] / rows[0]["Yearly saving, bills"]).toBeCloseTo(1, 1);
  });

  test("a factor is held at 2, and the site's own electricity counts on both sides", async () => {
    expect((await view("factors", "", "", billed(5)))[0].Factor).toBe(2);
    const panels = [
      ["System", "Type", "Capacity"],
      ["Roof", "PV", 3],
    ];
    const { electricityUse, boughtElectricity } = Object.fromEntries(
      call("STATEMENT", "solar", "", ...house(), panels).map((row) => [row[0], row[13]]),
    );
    const bill = [HEADER, ["Meter", "Electricity", "2023-01-01", "2023-12-31", boughtElectricity - 300, "kWh"]];
    const [{ Factor }] = await view("factors", "", "", [...house(), panels, bill]);
    expect(Factor).toBeCloseTo(1 - 300 / electricityUse, 9);
  });

  test("heating goes by its own part of a signature", async () => {
    const tables = house([], {}, bills);
    const heating = (await view("factors", "", "", tables)).find(({ Service }) => Service === "Heating");
    expect(heating["Bills"]).toBeCloseTo(entries(call("SIGNATURE", "Gas meter", ...tables)).heatingUse, 6);
    explained("UNCERTAINTY", "bills", "", "", ...tables);
  });

  test("a school that is shut in summer keeps its hot water", async () => {
    const [heating, hotWater] = await view("factors", "", "", Object.values(school.tables));
    expect([hotWater.Service, hotWater.Factor]).toEqual(["Hot water", heating.Factor]);
  });

  test("and without them, only the model's figures are shown", async () => {
    expect((await view("bills", "Boiler", "", house()))[0]["NPV, bills"]).toBe("");
  });
});
