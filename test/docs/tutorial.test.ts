/* Follows docs/tutorial.md with the entries that it gives, and requires the figures that it prints in bold. */
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { explainLine } from "../../src/app/explain/line";
import { formatNumber } from "../../src/report/text";
import { restoreAnswers } from "../../src/wizard/answers";
import { draftOf } from "../../src/wizard/draft";
import { PRESETS } from "../../src/wizard/presets";
import { restoreSite } from "../../src/wizard/site";
import { parseA1 } from "../../src/workbook/area";
import { emptySheet } from "../../src/workbook/sheet-builder";
import { openWorkbook } from "../support/workbook";

const STEPS = readFileSync(new URL("../../docs/tutorial.md", import.meta.url), "utf8").split(/^## /m);

const found = (step, pattern) => [...STEPS[step].matchAll(pattern)].map(([, text]) => text);
const typed = (step) => found(step, /`([^`]+)`/g);
/** A figure in bold is a number or a class. Other bold words name buttons. */
const printed = (step) => found(step, /\*\*([−-]?[\d,.]+|[A-G])\*\*/g);
const whole = (value) => formatNumber(value, 0);
const contentOf = (text) => (text.startsWith("=") ? { formula: text } : Number(text) || text);

/** What a step says to type, as in "Type `160` in Layers!D25". */
const entriesOf = (step) =>
  [...STEPS[step].matchAll(/Type `([^`]+)` in (\w+![A-Z]+\d+)/g)].map(([, text, cell]) => ({
    [cell]: contentOf(text),
  }));

describe.sequential("on the starter house", () => {
  const rows = found(2, /^\| (\w+!.*) \|$/gm).map((line) => line.split(" | "));
  let house, before;
  const named = async (name) => (await house.evaluate(`=${name}`))[0][0];
  const headline = async () => [whole(await named("Heating_need")), await named("Energy_class")];
  const figures = () =>
    rows.map(([cell, , , figure]) => formatNumber(house.cell(...cell.split("!")), figure.split(".")[1]?.length ?? 0));
  beforeAll(async () => {
    house = await openWorkbook("starter");
    before = figures();
  });

  test("1: the insulation, and the slip", async () => {
    const [entry] = entriesOf(1);
    const first = await headline();
    await house.set({ [Object.keys(entry)[0]]: Number(typed(1)[1]) });
    const slipped = await named("Energy_class");
    expect(house.sheet("Project").join()).toContain("Is it in metres?");
    await house.set(entry);
    expect(printed(1)).toEqual([...first, ...(await headline()), slipped]);
  });

  test("2: the cells on the way", () => {
    const symbols = rows.map(([address]) => {
      const [sheet, cell] = address.split("!");
      return explainLine(house.engine, { ...parseA1(cell), sheet }).symbol;
    });
    expect(rows).toHaveLength(8);
    expect([symbols, before, figures()]).toEqual([1, 3, 4].map((column) => rows.map((row) => row[column])));
  });

  test("4: the equations", async () => {
    const [own, schemes] = entriesOf(4);
    await house.set(own);
    const first = await headline();
    expect(await named("Lines_check")).toMatch(/differ.*Months.*Inertia exponent/);
    await house.set(schemes);
    expect(printed(4)).toEqual([
      ...first,
      formatNumber(await named("Class_indicator"), 1),
      await named("Energy_class"),
    ]);
  });
});

test("the teaching guide's thickness gives the need that it seeks", async () => {
  const guide = readFileSync(new URL("../../docs/guides/teach.md", import.meta.url), "utf8");
  const [, need, thickness] = guide.match(/on Project to (\d+),.*The answer is ([\d.]+) mm/s).map(Number);
  const house = await openWorkbook("starter", { [Object.keys(entriesOf(1)[0])[0]]: thickness });
  expect((await house.evaluate("=Heating_need"))[0][0]).toBeCloseTo(need, -0.5);
});

test("5: the wall on an empty sheet, and the mistake", async () => {
  const entries = found(5, /^\| (\d+ \|.*)$/gm).flatMap((line) => {
    const [row, ...cells] = line.split("|").map((text) => text.trim().replaceAll("`", ""));
    return cells.flatMap((text, column) => (text ? [[`Sheet1!${"AB"[column]}${row}`, contentOf(text)]] : []));
  });
  const workbook = await openWorkbook(
    { sheets: [emptySheet("Sheet1", [], false)], names: [] },
    Object.fromEntries(entries),
  );
  expect(printed(5)).toEqual([formatNumber(workbook.cell("Sheet1", "A5"), 3)]);
  await workbook.set({ "Sheet1!B1": "Thickness" });
  expect(workbook.errors()).toEqual([expect.stringMatching(/A5 #VALUE!.*250 m is too thick.*\[mm\]/)]);
});

describe("on the wizard's house", () => {
  const draft = () => {
    const preset = PRESETS.find(({ era }) => era.name === typed(6)[0]).id;
    return draftOf(restoreAnswers({ replies: { preset } }), restoreSite());
  };

  test("6 and 7: the need and the class, and the scenario", async () => {
    const [name, wall, material, thickness, cost] = typed(7);
    const house = await openWorkbook({ ...draft(), asked: ["Retrofits", "Comparison"] });
    const { heatingNeed, class: label } = await house.entries("Building_results");
    expect(printed(6)).toEqual([whole(heatingNeed), label]);
    const row = {
      Measure: "insulate",
      Of: wall,
      With: material,
      Thickness: Number(thickness),
      Cost: Number(cost),
    };
    await house.addRow("Retrofits", { Retrofit: name, ...row });
    const header = house.line("Comparison", "Scenario", 1);
    const figure = (start) => house.line("Comparison", name, 1)[header.findIndex((text) => text.startsWith(start))];
    expect(printed(7)).toEqual([figure("Class"), formatNumber(figure("Simple payback"), 1), whole(figure("NPV"))]);
    expect(house.errors()).toEqual([]);
  });
});
