/* No worksheet formula rests on an English header or choice. */
import { afterEach, expect, test } from "vitest";
import { marksOf, setMarks } from "../../src/base/numbers";
import { setLanguage, word } from "../../src/messages/language";
import { EXAMPLES } from "../../src/workbook/examples";
import { localised } from "../../src/workbook/language";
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
