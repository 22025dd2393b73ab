import { expect, test } from "vitest";
import { NOTHING_ENTERED, scenarioForm } from "../../src/app/additions";
import { estimateView, restoreAnswers, restoreSite } from "../../src/app/wizard";
import { quantity } from "../../src/cells/fields";
import { sourcesOf } from "../../src/tables/building/building";
import { problemWith } from "../../src/typing/typed";
import { draftOf } from "../../src/wizard/draft";

test.each([
  ["", /^It is blank\. Expected a number above 0/],
  [0, /^It is 0\. Expected a number above 0/],
  [11, /^11 m is too high\./],
  ["3 kg", /^The unit "kg" does not fit/],
])("a box that holds %j says what is wrong with it", (typed, sentence) => {
  expect(problemWith(quantity("Length", "m", { above: 0, max: 10 }), typed)).toMatch(sentence);
});

test("the wizard asks for the input that a scheme lacks by its label, with no table or row", () => {
  const usual = restoreAnswers();
  const { rating, badge } = estimateView({ ...usual, replies: { ...usual.replies, scheme: "CH-SIA" } }, restoreSite());
  expect(badge.mark).toBe("–");
  expect(rating.text).toMatch(/^Fill in [^,:]+ to get a class\.$/);
});

test("a change to a setting is offered its value alone, and a choice that a table lacks gives way to its first", () => {
  const form = scenarioForm(sourcesOf(draftOf(restoreAnswers(), restoreSite()).tables));
  const { columns, address } = form.inputs({ ...NOTHING_ENTERED, table: "Settings" });
  expect(columns.map(({ value }) => value)).toEqual(["Value"]);
  expect(address).toMatchObject({ table: "Settings", column: "Value" });
});
