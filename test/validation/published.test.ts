import { expect, test } from "vitest";
import { between, near, printed, stated } from "./case";
import { FAMILY_NAMES, runFamily } from "./families";

test.for(FAMILY_NAMES)("published cases: %s", async (name, { skip }) => {
  const { cases } = await runFamily(name);
  if (cases.length === 0) skip();
  // A known miss that starts to pass fails too, so that its explanation is taken out.
  expect(cases.filter(({ holds, knownMiss }) => holds === Boolean(knownMiss))).toEqual([]);
  const names = cases.map((one) => `${one.case}; ${one.source}`);
  expect(names.filter((one, index) => names.indexOf(one) < index)).toEqual([]);
});

test("a published case is met only within its source's own tolerance, and every case has a kind", () => {
  const verdicts = ({ ok, holds }) => [ok, holds];
  expect(verdicts(near("U", printed("A"), 0.32, 0.324, 0.01))).toEqual([true, true]);
  expect(verdicts(near("U", printed("A"), 0.32, 0.326, 0.01))).toEqual([false, true]);
  expect(verdicts(between("Q", stated("A"), [0, 3], 2.5, { own: [1, 2] }))).toEqual([false, true]);
  expect(() => near("U", "A", 1, 1, 0.1)).toThrow(/kind of evidence/);
});
