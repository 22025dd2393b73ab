import { expect, test } from "vitest";
import { stockView } from "../../src/app/views/stock";
import { whatIfForm } from "../../src/app/views/what-if";
import { reaching, roundedToward } from "../../src/app/views/what-if-range";
import { finish } from "../../src/base/work";
import { whatIfWorkbook } from "../../src/studies/retrofit/sheets/what-if";
import { locateAll } from "../../src/cells/address";
import { Study } from "../../src/studies/retrofit/tables/study";
import { STOCK_EXAMPLES } from "../../src/studies/stock/examples";
import { sourcesOf } from "../../src/tables/building/building";
import { starter } from "../../src/workbook/examples/starter";

test("a class is sought from the end that lacks it", () => {
  const study = Study.of(sourcesOf(starter.tables));
  const ends = (input, from, to) => {
    const asked = reaching(study, { kind: "seek", result: "class", target: "B", input, from, to });
    return [asked.from, asked.to];
  };
  expect(ends("Constructions/Window/U", 0.8, 5.8)).toEqual([5.8, 0.8]);
  expect(ends("Layers/Wall insulation/Thickness", 10, 200)).toEqual([10, 200]);
  expect(ends("Constructions/Window/U", -1, 5.8)).toEqual([-1, 5.8]);
});

const form = whatIfForm(sourcesOf(starter.tables));
const NONE = form.rangeAround("");
const sweepOf = (first, second = NONE) =>
  form.question({ kind: "sweep", result: "heatingNeed", target: "", first, second });

test("every input's own starting range can be calculated at both ends", () => {
  const study = Study.of(sourcesOf(starter.tables));
  const inputs = form.inputs("").filter(({ group }) => !["Climate", "Carriers", "Surfaces", "Layers"].includes(group));
  expect(inputs.length).toBeGreaterThan(30);
  for (const { value: input } of inputs) {
    const { from, to } = form.rangeAround(input);
    expect(from, input).toBeLessThan(to);
    for (const end of [from, to]) void study.with(locateAll(study.tables.tables, input), () => end).baseline;
  }
  expect(form.rangeAround("Systems/Boiler/Efficiency")).toMatchObject({ from: 0.465, to: 1.11 });
  expect(form.rangeAround("Layers/Wall insulation/Thickness")).toMatchObject({ from: 20, to: 60 });
});

test("a typed range that an input cannot take is blamed, and not the cell", () => {
  const answer = () => finish(form.answer(sweepOf({ input: "Constructions/Window/g", from: 0.5, to: 1.5 })));
  expect(answer).toThrow(/^from and to: with the input at /);
  expect(answer).toThrow(expect.objectContaining({ place: { table: expect.anything() } }));
});

test("a class or a figure beyond the range is sought further on", () => {
  const first = form.rangeAround("Layers/Wall insulation/Thickness");
  for (const [result, target] of [
    ["class", form.usualClass],
    ["heatingNeed", 4500],
  ]) {
    const question = form.question({ kind: "seek", result, target, first: { ...first, to: 41 }, second: NONE });
    expect(question).toMatchObject({ from: 20, to: 410 });
    expect(finish(form.answer(question))).toEqual([{ intent: "success", text: expect.stringContaining("Reached") }]);
  }
});

test("a sweep of two inputs has a line on its sheet for each value across", () => {
  const question = sweepOf(form.rangeAround("Constructions/Window/U"), form.rangeAround("Zones/House/Air changes"));
  const [{ series }] = whatIfWorkbook(question, "Model", 1).sheets[0].charts;
  expect(series.map(({ values }) => [values.column, values.rows])).toEqual(
    [1, 2, 3, 4, 5].map((column) => [column, 11]),
  );
  expect(series.map(({ name }) => Number(name))).toEqual([0.25, 0.375, 0.5, 0.625, 0.75]);
});

test("a stock's pane says where its target is set, and leads there", () => {
  const { measures } = finish(stockView(sourcesOf(Object.values(STOCK_EXAMPLES)[0].tables)));
  const [{ note }, { link }] = measures.find((block) => block?.list).list;
  expect(note).toContain("on the sheet Assumptions");
  expect(link).toMatchObject({ table: "Settings", cell: expect.anything() });
});

test.each([
  [63.21, 200, 63.3],
  [0.7689, 0.1, 0.768],
  [0.55, 2, 0.55],
  [1234.2, 5000, 1235],
  [-2.341, -10, -2.35],
])("%d is rounded toward %d", (value, toward, rounded) => {
  expect(roundedToward(value, toward)).toBeCloseTo(rounded, 9);
});
