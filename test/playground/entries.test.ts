import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { marksOf, setMarks, withMarksOf } from "../../src/base/numbers";
import { quantity } from "../../src/cells/fields";
import { formatNumber } from "../../src/report/text";
import { dateOrderOf, editedText, entriesOf, entryOf } from "../../src/typing/entries";
import { ownNumber } from "../../src/typing/locale";
import { fromText } from "../../src/typing/typed";
import { excelMarks } from "../../taskpane/excel/marks";
import { openSpreadsheet } from "../host/adapter";
import { openWorkbook } from "../support/workbook";

const LANGUAGES = ["en-US", "en-GB", "it-IT", "de-DE"];
/** Excel's serial numbers. */
const [JANUARY_3, MARCH_1, MARCH_13] = [45294, 45352, 45364];
const TEXT = undefined;

function speak(language) {
  setMarks(marksOf(language));
  return dateOrderOf(language);
}
afterEach(() => speak("en-GB"));

test.each([
  ["0,035", TEXT, TEXT, 0.035, 0.035],
  ["0.035", 0.035, 0.035, TEXT, TEXT],
  ["4.000", 4, 4, 4000, 4000],
  ["5,000", 5000, 5000, 5, 5],
  ["1,5", TEXT, TEXT, 1.5, 1.5],
  ["-1.234,5", TEXT, TEXT, -1234.5, -1234.5],
  ["1234,567", TEXT, TEXT, 1234.567, 1234.567],
  ["12,5 %", TEXT, TEXT, 0.125, 0.125],
  ["7%", 0.07, 0.07, 0.07, 0.07],
  ["1e3", 1000, 1000, 1000, 1000],
  ["01/03/2024", JANUARY_3, MARCH_1, MARCH_1, MARCH_1],
  ["13/03/24", TEXT, MARCH_13, MARCH_13, MARCH_13],
  ["1.3.2024", TEXT, MARCH_1, MARCH_1, MARCH_1],
  ["2024-03-01 12:00", MARCH_1 + 0.5, MARCH_1 + 0.5, MARCH_1 + 0.5, MARCH_1 + 0.5],
  ["1 marzo 2024", MARCH_1, MARCH_1, MARCH_1, MARCH_1],
  ["6:00", 0.25, 0.25, 0.25, 0.25],
  ...["30/02/2024", "1/2", "7-18", "15 Oct", "Wall 2024", "12 cm", "0x10", "1 23", "12345678901234567", "-"].map(
    (text) => [text],
  ),
])("the entry %s", (text, ...expected) => {
  const read = LANGUAGES.map((language) => entryOf(text, speak(language)).content);
  expect(read).toEqual(LANGUAGES.map((_, index) => expected[index] ?? text));
});

test("pasted cells that show another country's notation are not read half in ours", () => {
  const pasted = (...texts) => entriesOf([texts], speak("en-US"))[0].map(({ content }) => content);
  expect(pasted("0,035", "1,200", "4.000", "7")).toEqual(["0,035", "1,200", "4.000", 7]);
  expect(pasted("0.035", "1,200")).toEqual([0.035, 1200]);
  expect(pasted("01/03/2024", "13/03/2024")).toEqual(["01/03/2024", "13/03/2024"]);
});

test.each([...LANGUAGES, "de-CH", "fr-FR", "sv-SE"])(
  "in %s, what is shown or put up for editing reads back",
  (language) => {
    const order = speak(language);
    const readsBack = (value, kind) =>
      expect(entryOf(editedText(value, kind, order), order)).toEqual({ content: value, kind });
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: 20_000, max: 60_000 }), (digits, day) => {
        expect(ownNumber(formatNumber(digits / 1000, 3))).toBe(digits / 1000);
        readsBack(digits / 1000, "number");
        readsBack(digits / 10_000, "percent");
        readsBack(day, "date");
      }),
      { seed: 1, numRuns: 50 },
    );
  },
);

test("a box in the pane reads a number as the pane shows it, and the report keeps to English", () => {
  const typed = (...texts) => texts.map((text) => fromText(quantity("Cost", "", { max: 1e6 }), text));
  expect([formatNumber(6176), ...typed("5,000", "4.000", "0,035")]).toEqual(["6,176", 5000, 4, 0.035]);
  speak("it-IT");
  expect([formatNumber(6176), ...typed("5,000", "4.000", "0.035")]).toEqual(["6.176", 5, 4000, 0.035]);
  expect([withMarksOf("en-GB", () => formatNumber(6176)), formatNumber(1.5)]).toEqual(["6,176", "1,5"]);
});

test("in Excel the pane takes the separators of the cells", async () => {
  const { excel } = await openSpreadsheet();
  excel.separators = { system: ",." };
  expect(await excelMarks()).toEqual({ decimal: ",", group: "." });
  excel.separators.own = ".'";
  expect(await excelMarks()).toEqual({ decimal: ".", group: "'" });
});

test.each(['="0,035"*2', '=VALUE("5,000")', '=SUM("01/03/2024")'])(
  "%s is not calculated as in America",
  async (formula) => {
    const workbook = await openWorkbook({ sheets: [{ name: "Data", blocks: [], tables: [] }], names: [] });
    expect(await workbook.evaluate(formula)).toMatchObject([[{ code: "#VALUE!" }]]);
  },
);

test("a decimal comma in a formula is named", async () => {
  const workbook = await openWorkbook({ sheets: [{ name: "Data", blocks: [], tables: [] }], names: [] });
  expect(await workbook.evaluate("=SUM(2*(1,05+1))")).toMatchObject([
    [{ message: expect.stringMatching(/with a decimal point/) }],
  ]);
  expect(await workbook.evaluate("=SUM((1+1),2,3)+LAMBDA(a,b,a*b)(2,3)")).toEqual([[13]]);
});
