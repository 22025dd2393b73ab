/* Saved workbooks, opened as `ebep calc` opens them. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { callOnBuilding, cellErrors, openBuilding } from "../../src/cli/workbook";
import { Engine } from "../../src/engine/engine";
import { tableSources } from "../../src/engine/table-sources";
import { writeXlsx } from "../../src/files/xlsx/write";
import { BUILDING_TABLES } from "../../src/tables/building/building";
import { area } from "../../src/workbook/area";
import { emptySheet } from "../../src/workbook/sheet-builder";
import { EXAMPLES } from "../../src/workbook/examples";
import { edited, written } from "../files/xlsx/files";
import { scratchFolder } from "../support/cli";
import { call, changed } from "../support/formulas";
import { hasLibreOffice, resave } from "../support/libreoffice";
import { FORMS } from "./forms";

const folder = scratchFolder();
const example = EXAMPLES["1e"];
const resultsWith = (changes) => call("RESULTS", "", ...changed(example, changes));

let bytes;
beforeAll(async () => ({ bytes } = await written("1e")), 60_000);

async function opened(content, options = {}) {
  const file = join(folder, "mine.xlsx");
  writeFileSync(file, content);
  const workbook = await openBuilding(file, options);
  expect(readFileSync(file).equals(content)).toBe(true);
  return workbook;
}

async function expectResults(workbook, expected) {
  const found = await callOnBuilding(workbook, "RESULTS");
  // LibreOffice keeps 15 digits.
  expect(found).toEqual(
    expected.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell))),
  );
  expect([...workbook.warnings, ...cellErrors(workbook)]).toEqual([]);
}

/** As Excel does it: in the list of sheets, and in every formula. */
const renamed = (file) =>
  edited(file, (text) =>
    text
      .replace(/(<sheet name=")(\w+)/g, "$1L&apos;$2 è qui")
      .replace(
        /\b(Project|Climate|Layers|Zones|Months|Systems|Scenarios|Certification|Details|Hourly|Results|Audit|Model|Core)!/g,
        "'L''$1 è qui'!",
      ),
  );

/** The wall's U-value, with another content. The stored results stay those of 0.75. */
const withWallU = (file, type, content) =>
  edited(file, (text) => text.replace(/(<c r="\w+" s="\d+")><v>0.75<\/v>/, `$1 t="${type}">${content}`));

test("with its sheets renamed", { timeout: 60_000 }, async () => {
  const workbook = await opened(renamed(bytes));
  expect(workbook.engine.sheetNames()).toContain("L'Zones è qui");
  await expectResults(workbook, resultsWith());
});

test("with an input changed, as text, under stale results", { timeout: 60_000 }, async () => {
  const workbook = await opened(withWallU(bytes, "inlineStr", "<is><t>0,30 W/m²K</t></is>"));
  await expectResults(workbook, resultsWith({ "Constructions/Wall/U": 0.3 }));
});

test("with an error among its inputs, whatever result is stored for it", { timeout: 60_000 }, async () => {
  const { engine, tables } = await opened(withWallU(bytes, "n", "<f>1/0</f><v>0.75</v>"));
  expect(() => tableSources(engine, tables)).toThrow(/^Constructions, row 1, U .*the cell Layers!\w+ shows #DIV\/0!/);
});

test.skipIf(!hasLibreOffice)(
  "saved again by LibreOffice, which knows no EBEP function",
  { timeout: 180_000 },
  async () => {
    mkdirSync(join(folder, "office"));
    const { mine } = resave({ mine: renamed(bytes) }, join(folder, "office"));
    await expectResults(await opened(mine), resultsWith());
  },
);

test("of the user's own making, in many forms at once", { timeout: 60_000 }, async () => {
  const forms = [
    "a totals row",
    "thousands points",
    "Italian choices",
    "Italian headers",
    "columns reordered",
    "empty rows",
  ];
  const sheet = emptySheet("Dati", [], false);
  let row = 0;
  for (const [name, clean] of Object.entries(example.tables)) {
    const schema = BUILDING_TABLES.find((kind) => kind.name === name);
    const cells = forms
      .reduce((sofar, form) => FORMS[form](sofar, schema), clean)
      .map((line) => line.map((cell) => cell ?? ""));
    sheet.blocks.push({ row, column: 0, cells });
    sheet.tables.push({ name: `Tabella${row}`, area: area(row, 0, cells.length, cells[0].length) });
    row += cells.length + 2;
  }
  const spec = { sheets: [sheet], names: [] };
  const set = [["Zones/House/Floor area", 300]];
  const workbook = await opened(writeXlsx(spec, new Engine(spec)), { set, method: "intermittent" });
  await expectResults(workbook, resultsWith({ [set[0][0]]: 300, "Settings/Method": "intermittent" }));
});
