/* A workbook in another language has the same figures, and can be worked on by a colleague who uses English. */
import { afterEach, describe, expect, test } from "vitest";
import { recent } from "../../src/base/caches";
import { marksOf, setMarks } from "../../src/base/numbers";
import { missingParts } from "../../src/engine/additions";
import { Engine } from "../../src/engine/engine";
import { findStock } from "../../src/engine/model";
import { upgradedFile } from "../../src/engine/renew/upgrade";
import { errorCells } from "../../src/engine/check";
import { sheetModel } from "../../src/engine/sheet-model";
import { plainCopy } from "../../src/files/xlsx/plain-copy";
import { readXlsx } from "../../src/files/xlsx/read";
import { languageOfSheets, LANGUAGES, setLanguage, word } from "../../src/messages/language";
import { t } from "../../src/messages/message";
import { STOCK_EXAMPLES } from "../../src/studies/stock/examples";
import { stockWorkbook } from "../../src/studies/stock/sheets/template";
import { BUILDING_TABLES, sourcesOf } from "../../src/tables/building/building";
import { STOCK_TABLES } from "../../src/studies/stock/tables/schemas";
import { GROUPINGS } from "../../src/studies/stock/tables/survey";
import { EXAMPLES } from "../../src/workbook/examples";
import { inOwnLanguage, localised, withOwnNames } from "../../src/workbook/language";
import { buildingWorkbook } from "../../src/workbook/template";
import { bytesOf, savedWorkbooks } from "../promises/saved";
import { renewed } from "../renew/support";
import { call, changed } from "../support/call";
import { expectAgreement, openWorkbook } from "../support/workbook";

afterEach(async () => {
  await setLanguage("en");
  setMarks(marksOf("en-GB"));
});

const figures = (rows) => rows.map((row) => row.filter((cell) => typeof cell === "number"));

const known = recent(Infinity);
const inEnglish = (name, tables, ...options) =>
  known(name + JSON.stringify(tables), () => call(name, ...options, ...Object.values(tables)));

test("a language after the tables changes a result's words, but not its figures, its keys or the user's names", async () => {
  // A carrier keeps the name that its row has, and is found by the German one too.
  const tables = changed(EXAMPLES.starter, { "Systems/Boiler/Carrier": "Erdgas" });
  const [english, german] = [
    call("STATEMENT", "carriers", "", ...tables),
    await call("STATEMENT", "carriers", "", ...tables, "de"),
  ];
  expect(figures(german)).toEqual(figures(english));
  expect(german[0].slice(0, 2)).toEqual(["Energieträger", "Energie [kWh]"]);
  expect(german.map(([name]) => name)).toContain("Natural gas");
  const figure = (await call("CERTIFICATE", "figures", "", ...tables, "it"))[0];
  expect([figure[0], figure[3]]).toEqual(["class", expect.stringMatching(/CasaClima/)]);
});

describe.each(LANGUAGES.slice(1))("in $name", ({ code, locales }) => {
  const speak = async () => {
    await setLanguage(code);
    setMarks(marksOf(locales[0]));
  };
  const translated = (tables, kinds) =>
    Object.entries(withOwnNames(tables)).map(([name, cells]) =>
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
    const [mine, english] = [await call(name, "", ...own), await inEnglish(name, tables, "")];
    // A stock's rows start with their names.
    expect(name === "STOCK" ? figures(mine) : mine).toEqual(name === "STOCK" ? figures(english) : english);
  });

  test("the school's measures and uncertain inputs are read", async () => {
    await speak();
    const findings = await call("CHECK", "", ...translated(EXAMPLES.school.tables, BUILDING_TABLES));
    const severities = (rows) => rows.map(([severity]) => severity);
    await setLanguage("en");
    expect(severities(findings)).toEqual(severities(await inEnglish("CHECK", EXAMPLES.school.tables, "")));
  });

  test("a stock's tables are found through its own call", async () => {
    await speak();
    const found = findStock(new Engine(stockWorkbook(localised(STOCK_EXAMPLES.stock))), 1);
    expect(found.tables.map(({ name }) => name).sort()).toEqual(STOCK_TABLES.map(({ name }) => name).sort());
  });

  test("a stock takes the choices of its drop-downs", async () => {
    await speak();
    const { tables } = STOCK_EXAMPLES.stock;
    const [own, english] = [translated(tables, STOCK_TABLES), Object.values(tables)];
    for (const [name, choices] of [
      ["STOCK", GROUPINGS],
      ["STOCKYEARS", ["Floor area", "Heating need"]],
    ]) {
      for (const choice of choices) {
        const sorted = async (...given) =>
          figures(await call(name, ...given))
            .map(String)
            .sort();
        expect(await sorted(word(choice), ...own), choice).toEqual(await sorted(choice, ...english));
      }
    }
  });

  test("the starter's lines agree, its scenarios are the same, and it is renewed in English with nothing lost", async () => {
    const english = await inEnglish("SCENARIOS", EXAMPLES.starter.tables);
    await speak();
    const workbook = await openWorkbook(localised(EXAMPLES.starter));
    const { engine, spec } = workbook;
    expect(languageOfSheets(spec.sheets)).toBe(code);
    expect(await workbook.evaluate("=Lines_check")).toEqual([[word("The sheets agree with EBEP.RESULTS.")]]);
    expect(errorCells(engine)).toEqual([]);
    const compared = (await workbook.evaluate("=Scenario_results")).slice(0, english.length);
    expect(figures(compared)).toEqual(figures(english));
    expect(compared[0][2]).toMatch(/^(Fabbisogno|Heizwärmebedarf).* \[kWh\]$/);
    expect(compared[2][0]).toBe(t("Wall insulation"));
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
    const { sheets } = readXlsx(await plainCopy(sourcesOf(withOwnNames(EXAMPLES.office.tables))));
    expect(sheets.map(({ name }) => name)).toContain(word("Layers"));
  });

  test("a workbook of format 1 is upgraded into it with the same results", async () => {
    const book = readXlsx(bytesOf(savedWorkbooks().find((name) => name.endsWith("starter"))));
    const old = new Engine(book);
    const results = (engine) =>
      call("RESULTS", "", ...engine.tables().map(({ sheet, area }) => engine.values(sheet, area)));
    const before = await results(old);
    await speak();
    const { spec, losses } = upgradedFile(old, book);
    expect([languageOfSheets(spec.sheets), losses]).toEqual([code, []]);
    expect(figures(await results(new Engine(spec)))).toEqual(figures(before));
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
