import { expect, test } from "vitest";
import { namedScale, SCHEME_NAMES } from "../../src/rating/schemes";
import { call, explained, value } from "../support/call";

test("KlimaHaus has its published bounds, and an open last class", () => {
  const rows = call("GRADES", "KlimaHaus");
  expect(rows.map(([, bound]) => bound)).toEqual([10, 30, 50, 70, 90, 120, 160, ""]);
  expect([rows[0], rows.at(-1)]).toEqual([
    ["Gold", 10, "≤ 10"],
    ["G", "", "> 160"],
  ]);
});

const GRADING = SCHEME_NAMES.filter((scheme) => namedScale(scheme).classes.length > 0);

test.each(GRADING)("a value on each bound of %s is graded as its range says", (scheme) => {
  const reference = namedScale(scheme).ratio ? 83.12 : undefined;
  const rows = call("GRADES", scheme, reference);
  rows.slice(0, -1).forEach(([label, bound, range], position) => {
    expect(value("GRADE", bound, scheme, reference)).toBe(range.startsWith("≤") ? label : rows[position + 1][0]);
  });
  expect(explained("GRADES", scheme, reference)).toHaveLength(rows.length - 1);
});

test("a reference is refused by a scale that has none, and a blank one is no reference", () => {
  expect(() => call("GRADES", "KlimaHaus", 50)).toThrow(/takes no reference/);
  for (const blank of [0, "", null]) expect(call("GRADES", "IT-2009", blank)[0]).toEqual(["A+", 0.25, "< 0.25"]);
});
