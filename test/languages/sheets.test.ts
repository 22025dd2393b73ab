/* No cell rests on an English header or choice, or on the language that was in use before. */
import { afterEach, expect, test } from "vitest";
import { marksOf, setMarks } from "../../src/base/numbers";
import { setLanguage, word } from "../../src/messages/language";
import { EXAMPLES } from "../../src/workbook/examples";
import { localised } from "../../src/workbook/language";
import { call } from "../support/call";
import { openWorkbook } from "../support/workbook";

afterEach(async () => {
  await setLanguage("en");
  setMarks(marksOf("en-GB"));
});

test.each([
  ["air-conditioned", "Air handling"],
  ["starter", "Sizing"],
])("the German workbook of %s has the English one's figures, with the sheet %s", async (example, sheet) => {
  const figures = async () => {
    const workbook = await openWorkbook({ ...localised(EXAMPLES[example]), asked: [sheet] });
    expect(workbook.errors()).toEqual([]);
    expect(workbook.engine.sheetNames()).toContain(word(sheet));
    const shown = workbook.engine.sheetNames().filter((name) => name !== word("Lists"));
    return shown.map((name) => workbook.sheet(name).flatMap((row) => row.filter((cell) => typeof cell === "number")));
  };
  const english = await figures();
  await setLanguage("de");
  setMarks(marksOf("de-DE"));
  expect(await figures()).toEqual(english);
});

test.each(["ASSUMPTIONS", "SCENARIOS"])("%s of one model follows a change of language", async (name) => {
  const tables = Object.values(EXAMPLES.starter.tables);
  const english = await call(name, ...tables);
  const model = call("MODEL", ...tables);
  await setLanguage("de");
  expect(await call(name, model)).not.toEqual(english);
  await setLanguage("en");
  expect(await call(name, model)).toEqual(english);
});
