/* A workbook in another language has the same figures, and can be worked on by a colleague who uses English. */
import { afterEach, describe, expect, test } from "vitest";
import { marksOf, setMarks } from "../../src/base/numbers";
import { missingParts } from "../../src/engine/additions";
import { errorCells } from "../../src/engine/check";
import { sheetModel } from "../../src/engine/sheet-model";
import { plainCopy } from "../../src/files/xlsx/plain-copy";
import { readXlsx } from "../../src/files/xlsx/read";
import { languageOfSheets, LANGUAGES, setLanguage, word } from "../../src/messages/language";
import { STOCK_EXAMPLES } from "../../src/studies/stock/examples";
import { stockWorkbook } from "../../src/studies/stock/sheets/template";
import { BUILDING_TABLES, sourcesOf } from "../../src/tables/building/building";
import { STOCK_TABLES } from "../../src/studies/stock/tables/schemas";
import { EXAMPLES } from "../../src/workbook/examples";
import { inOwnLanguage } from "../../src/workbook/language";
import { buildingWorkbook } from "../../src/workbook/template";
import { renewed } from "../renew/support";
import { call } from "../support/call";
import { expectAgreement, openWorkbook } from "../support/workbook";

afterEach(async () => {
  await setLanguage("en");
  setMarks(marksOf("en-GB"));
});

const figures = (rows) => rows.map((row) => row.filter((cell) => typeof cell === "number"));

describe.each(LANGUAGES.slice(1))("in $name", ({ code, locales }) => {
  const speak = async () => {
    await setLanguage(code);
    setMarks(marksOf(locales[0]));
  };
  const translated = (tables, kinds) =>
    Object.entries(tables).map(([name, cells]) =>
      inOwnLanguage(
        kinds.find((kind) => kind.name === name),
        cells,
      ),
    );

  test.each([
    ...Object.entries(EXAMPLES).map(([name, { tables }]) => [name, tables, BUILDING_TABLES, "RESULTS"]),
    ...Object.entries(STOCK_EXAMPLES).map(([name, { tables }]) => [name, tables, STOCK_TABLES, "STOCK"]),
  ])("the example %s has the same results", async (_, tables, kinds, name) => {
    await speak();
    const own = translated(tables, kinds);
    await setLanguage("en");
    expect(own).not.toEqual(Object.values(tables));
    expect(await call(name, "", ...own)).toEqual(await call(name, "", ...Object.values(tables)));
  });

  test("the starter's lines agree, its scenarios are the same, and it is renewed in English with nothing lost", async () => {
    const english = figures((await openWorkbook("starter")).sheet("Comparison"));
    await speak();
    const workbook = await openWorkbook("starter");
    const { engine, spec } = workbook;
    expect(languageOfSheets(spec.sheets)).toBe(code);
    expect(await workbook.evaluate("=Lines_check")).toEqual([[word("The sheets agree with EBEP.RESULTS.")]]);
    expect(errorCells(engine)).toEqual([]);
    expect(figures(workbook.sheet(word("Comparison"))).flat()).toEqual(english.flat());
    expect((await renewed(engine)).revision.edits).toEqual([]);

    await setLanguage("en");
    const sheets = engine.sheetNames();
    expect(missingParts(sheetModel(engine, 1), sheets).map(({ sheet }) => sheet)).not.toContain("Comparison");
    expect((await renewed(engine)).losses).toEqual([]);
    expect(engine.sheetNames()).toEqual(sheets);
    await expectAgreement(workbook);
  });

  test("a plain workbook reads its translated choices and materials", async () => {
    await speak();
    // It is refused unless its formulas give the core's results.
    const { sheets } = readXlsx(await plainCopy(sourcesOf(EXAMPLES.office.tables)));
    expect(sheets.map(({ name }) => name)).toContain(word("Layers"));
  });

  test("the names of the sheets are such as Excel takes", async () => {
    await speak();
    const whole = buildingWorkbook({ tables: EXAMPLES.bills.tables, asked: ["all"] });
    for (const { sheets } of [whole, stockWorkbook(Object.values(STOCK_EXAMPLES)[0])]) {
      const names = sheets.map(({ name }) => name.toLowerCase());
      expect(names.filter((name, index) => !/^[^[\]:*?/\\]{1,31}$/.test(name) || names.indexOf(name) < index)).toEqual(
        [],
      );
    }
  });
});
