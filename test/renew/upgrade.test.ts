import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Engine } from "../../src/engine/engine";
import { oldModels, upgradedFile } from "../../src/engine/renew/upgrade";
import { readXlsx } from "../../src/files/xlsx/read";
import { writeXlsx } from "../../src/files/xlsx/write";
import { passTables } from "../../src/workbook/builder";
import { emptySheet } from "../../src/workbook/sheet-builder";
import { isFormula } from "../../src/workbook/spec";
import { bytesOf, savedWorkbooks } from "../promises/saved";
import { ebep, scratchFolder } from "../support/cli";
import { valueOf } from "./support";

const folder = scratchFolder();

/** The sheets' own calls take long, so it is calculated only if an input is a formula. */
async function opened(book) {
  const engine = new Engine(book);
  const inputs = engine.tables().flatMap(({ sheet, area }) => engine.contents(sheet, area).flat());
  if (inputs.some(isFormula)) await engine.calculate();
  return engine;
}

function resultsOf(engine, calls) {
  const tables = engine.tables();
  const sheets = tables.map(({ name, sheet, area }) => ({
    name,
    blocks: [{ row: 0, column: 0, cells: engine.values(sheet, area).map((row) => row.map((cell) => cell ?? "")) }],
    tables: [{ name, area: { ...area, row: 0, column: 0 } }],
  }));
  const passed = passTables(tables.map(({ name }) => name));
  return new Engine({ sheets, names: [] }).evaluateAll(
    calls.map((call) => ({ formula: `=EBEP.${call},${passed})`, sheet: sheets[0].name, row: 0, column: 0 })),
  );
}

test.each(savedWorkbooks())("%s has the same results in the open form, and nothing is left behind", async (name) => {
  const book = readXlsx(bytesOf(name));
  const old = await opened(book);
  const { spec, losses } = upgradedFile(old, book);
  const upgraded = await opened(spec);
  expect(losses.map(({ problem }) => String(problem))).toEqual([]);
  expect(oldModels(upgraded)).toEqual([]);
  const calls =
    oldModels(old)[0].kind === "stock"
      ? ['STOCK("Cohort"']
      : ['RESULTS(""', ...(name.endsWith("starter") ? ['SCENARIOS(""'] : [])];
  const [before, after] = [await resultsOf(old, calls), await resultsOf(upgraded, calls)];
  expect(before[0].length).toBeGreaterThan(2);
  expect(after).toEqual(before);
});

test("ebep upgrade carries formulas, the user's sheet and format 1's meaning, and names what it leaves", async () => {
  const book = readXlsx(bytesOf("format-1/starter"));
  const put = (name, row, column, cells) =>
    book.sheets.find((own) => own.name === name).blocks.push({ row, column, cells });
  book.sheets.push(emptySheet("Mine", [], false));
  put("Mine", 0, 0, [[0.3, { formula: "=Zones!B6*2" }, { formula: "=Months!D20" }]]);
  put("Zones", 5, 7, [[{ formula: "=Mine!A1" }, "", { formula: "=R2" }]]);
  put("Zones", 1, 17, [[0.1]]);
  put("Systems", 20, 4, [[0.8]]);
  put("Systems", 31, 0, [Array(9).fill("")]);
  const engine = new Engine(book);
  await engine.calculate();
  const [old, out] = ["old.xlsx", "new.xlsx"].map((name) => join(folder, name));
  writeFileSync(old, writeXlsx(book, engine));

  expect(ebep(["upgrade", old, old, "--force"]).status).toBe(1);
  const { notes, warnings } = JSON.parse(ebep(["upgrade", old, out, "--json"]).stdout);
  expect(notes).toEqual([expect.stringContaining("The efficiency for heating was the whole plant's")]);
  expect(warnings.slice(0, 3)).toEqual([
    "Zones has a cell of your own outside the input tables, which the new sheets do not get: R2.",
    expect.stringMatching(/^Zones!J6 holds "=R2".* It becomes its value, 0.1/),
    expect.stringMatching(/^Mine!C1 holds "=Months!D20"/),
  ]);
  const after = new Engine(readXlsx(readFileSync(out)));
  await after.calculate();
  expect(await valueOf(after, "Lines_check")).toBe("The sheets agree with EBEP.RESULTS.");
  for (const formula of ['VLOOKUP("primaryEnergy",Building_results,2,0)', "Mine!B1"])
    expect(await valueOf(after, formula)).toBe(await valueOf(engine, formula));
  expect([...after.filled("Zones").values()]).toContainEqual({ formula: "=Mine!A1" });
});
