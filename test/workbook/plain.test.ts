import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { HEADLINE_NAMES } from "../../src/chain/places";
import { Engine } from "../../src/engine/engine";
import { cellsNamed } from "../../src/engine/references";
import { Archive } from "../../src/files/xlsx/archive";
import { readContents } from "../../src/files/xlsx/contents";
import { plainCopy } from "../../src/files/xlsx/plain-copy";
import { writeXlsx } from "../../src/files/xlsx/write";
import { sourcesOf } from "../../src/tables/building/building";
import { certificateTable } from "../../src/tables/building/rating";
import { cellKey } from "../../src/workbook/area";
import { EXAMPLES } from "../../src/workbook/examples";
import { tokensOf } from "../../src/workbook/formula-text";
import { CHECK_NAME, RATING_NAMES } from "../../src/workbook/lines/add-lines";
import { plainDraft } from "../../src/workbook/plain/draft";
import { buildingWorkbook } from "../../src/workbook/template";
import { FROZEN } from "../promises/saved";
import { seeded } from "../support/bills";
import { ebep, scratchFolder } from "../support/cli";
import { hasLibreOffice, resave } from "../support/libreoffice";
import { FARMHOUSE } from "../support/plain-buildings";
import { agrees, coreResults, editAt, edited, inputsOf, randomEdits } from "../support/plain-edits";

const folder = scratchFolder();
const under = ({ tables }, scheme, inputs = {}) => ({
  tables: { ...tables, Certificate: certificateTable({ scheme, ...inputs }) },
});

/** The example bills is the starter house. */
const COVERED = {
  starter: EXAMPLES.starter,
  "1e": EXAMPLES["1e"],
  office: EXAMPLES.office,
  "sports-centre": EXAMPLES["sports-centre"],
  farmhouse: under(FARMHOUSE, "IT-2015", { degreeDays: 1500 }),
};

const NAMES = [CHECK_NAME, ...Object.values(HEADLINE_NAMES), ...Object.values(RATING_NAMES)];
const IN_ORDER = "The formulas cover all the inputs.";
const NO_RESULT = [...Array(4).fill("No result"), "", ""];

const books = new Map();

function plain(name) {
  if (!books.has(name)) {
    const spec = buildingWorkbook(plainDraft(COVERED[name]));
    books.set(name, { spec, tables: inputsOf(spec), engine: new Engine(spec) });
  }
  return books.get(name);
}

/** The check and the results, for the tables as they are given. */
async function shownFor({ engine }, tables) {
  for (const { sheet, area, cells } of tables) engine.write(sheet, area.row, area.column, cells);
  await engine.calculate();
  return NAMES.map((name) => cellsNamed(engine, name)).map((cell) => engine.values(cell.sheet, cell)[0][0]);
}

const typed = (tables, inputs) =>
  Object.entries(inputs).reduce((sofar, [address, value]) => edited(sofar, editAt(sofar, address, value)), tables);

/** One of each kind of new row, and what else is more than a figure. */
const ADDITIONS = {
  "Constructions/Porch wall/Type": "wall",
  "Layers/Porch brick/Construction": "Porch wall",
  "Layers/Porch brick/Material": "Solid brick",
  "Layers/Porch brick/Thickness": 12,
  "Layers/Porch gap/Construction": "Porch wall",
  "Layers/Porch gap/Material": "Air",
  "Layers/Porch gap/Thickness": 8,
  "Surfaces/Porch/Construction": "Porch wall",
  "Surfaces/Porch/Area": 14,
  "Surfaces/Porch/Faces": "NW",
  "Bridges/Porch edge/Surface": "Porch",
  "Bridges/Porch edge/Length": 6,
  "Bridges/Porch edge/Psi": 0.3,
};

function withAdditions(tables) {
  const zone = tables.find(({ name }) => name === "Zones").cells.at(-1)[0];
  return typed(tables, { ...ADDITIONS, "Surfaces/Porch/Zone": zone });
}

describe("the starter house", () => {
  test("follows all that a teacher changes", async () => {
    const book = plain("starter");
    const tables = typed(withAdditions(book.tables), {
      "Layers/Wall insulation/Thickness": 120,
      "Layers/Wall brick/Conductivity": "",
      "Layers/Wall brick/Material": "Solid brick",
      "Layers/Roof insulation/Conductivity": 0.032,
      "Constructions/Window/U": 1.1,
      "Constructions/Window/Frame share": "",
      "Surfaces/South wall/Faces": "SW",
      "Surfaces/South windows/Area": 14,
      "Surfaces/North windows/Shading": "Shutters",
      "Surfaces/Floor/b": 0.6,
      "Zones/House/Heating set point": 21,
      "Zones/House/Air changes": 0.7,
      "Zones/House/Heat recovery": 0.8,
      "Zones/House/Internal gains": 4,
      "Climate/Jan/Temperature": 3,
      "Settings/Turn": 90,
      "Systems/Boiler/Efficiency": 1.02,
      "Systems/Air conditioner/Efficiency": 4.5,
    });
    const [check, ...found] = await shownFor(book, tables);
    expect(check).toBe(IN_ORDER);
    expect(found).toSatisfy(() => agrees(found, coreResults(tables)));
  });

  test.each([
    ["Layers/Wall insulation/Thickness", "4 cm", /^Layers, row 3 \(Wall insulation\), Thickness: .* at most 3000 mm/],
    ["Layers/Wall insulation/Construction", "Wa*", /Construction: .* a name from the table Constructions/],
    ["Constructions/Wall/U", 0.3, /^Constructions, row 1 \(Wall\), U: .* either a U or layers/],
    ["Surfaces/South wall/Faces", 200, /^Surfaces, row \d \(South w\w+\), Faces: .* no irradiation/],
    ["Climate/Jul/Global", 100, /^Climate, row 7 \(Jul\), Global.* cannot follow/],
    ["Certificate/Scheme", "AT-OIB", /^Certificate, row 1 \(Scheme\), Value: .* cannot follow/],
    ["Systems/Boiler/Efficiency", 3, /^Systems, row 1 \(Boiler\), Efficiency: .* more than 1.18/],
  ])("gives way at %s = %s", async (address, value, sentence) => {
    const book = plain("starter");
    const [check, ...found] = await shownFor(book, typed(book.tables, { [address]: value }));
    expect([check, ...found]).toEqual([expect.stringMatching(sentence), ...NO_RESULT]);
  });

  test("gives way to a row under a table, and to one that is inserted", async () => {
    const { spec, tables } = plain("starter");
    const [engine, { sheet, area }] = [new Engine(spec), tables.find(({ name }) => name === "Zones")];
    engine.write(sheet, area.row + area.rows, area.column, [["Shed", 20]]);
    expect((await shownFor({ engine }, []))[0]).toContain("under or beside the table Zones");
    engine.insertRows(sheet, area.row + 1, 1);
    expect((await shownFor({ engine }, []))[0]).toContain("inserted or deleted");
  });
});

test.each([
  [{ "Constructions/Shop window/Frame share": 0.3 }, /Shop window\), Frame share: .* cannot follow/],
  [{ "Climate/Jan/Temperature": 38, "Climate/Feb/Temperature": 38, "Climate/Dec/Temperature": 38 }, /warm in Italy's/],
])("the farmhouse gives way at %j", async (inputs, sentence) => {
  const book = plain("farmhouse");
  const tables = typed(book.tables, inputs);
  expect(await shownFor(book, tables)).toEqual([expect.stringMatching(sentence), ...NO_RESULT]);
  expect((await shownFor(book, book.tables))[0]).toBe(IN_ORDER);
});

test.each(["starter", "farmhouse"])("no edit of %s gives another figure than the core's", async (name) => {
  const [book, random] = [plain(name), seeded(name.length).uniform];
  let { tables } = book;
  for (let count = Number(process.env.EDITS ?? 10); count > 0; count--) {
    const edits = randomEdits(tables, random);
    const [check, ...found] = await shownFor(book, edited(tables, edits));
    if (check === IN_ORDER) tables = edited(tables, edits);
    if (check === IN_ORDER) expect(found, JSON.stringify(edits)).toSatisfy(() => agrees(found, coreResults(tables)));
    else expect(found).toEqual(NO_RESULT);
  }
});

const EXCEL_2016 =
  `ABS AND AVERAGE COLUMN COLUMNS COS COUNT EXP IF IFERROR INDEX INT ISNUMBER ISTEXT LN LOOKUP MATCH MAX MIN MOD N NOT OR
  PI RADIANS ROW ROWS SEARCH SIN SQRT SUM SUMPRODUCT TRIM VLOOKUP`.split(/\s+/);

/** With no stored result. */
const fileOf = ({ spec, engine }, tables) => {
  const blocksOn = (name) => tables.flatMap(({ sheet, area, cells }) => (sheet === name ? { ...area, cells } : []));
  const sheets = spec.sheets.map((sheet) => ({ ...sheet, blocks: [...sheet.blocks, ...blocksOn(sheet.name)] }));
  const values = (...place) => engine.contents(...place).map((row) => row.map((cell) => (cell.formula ? null : cell)));
  return writeXlsx({ ...spec, sheets }, { spills: () => [], values });
};

test("the formulas are short, and those of Excel 2016, with no array formula among them", () => {
  const formulas = ["starter", "farmhouse"].flatMap((name) =>
    plain(name).spec.sheets.flatMap(({ blocks }) =>
      blocks.flatMap(({ cells }) => cells.flat().flatMap((cell) => cell.formula ?? [])),
    ),
  );
  const called = [...new Set(formulas)].flatMap((text) => tokensOf(text).filter(({ kind }) => kind === "call"));
  expect([...new Set(called.map(({ text }) => text))].filter((name) => !EXCEL_2016.includes(name))).toEqual([]);
  expect(formulas.filter((text) => text.length > 200).slice(0, 3)).toEqual([]);
  const parts = Object.entries(unzipSync(fileOf(plain("farmhouse"), [])));
  const isNewer = ([path, bytes]) => /webextension/.test(path) || /t="array"|_xlfn|_xludf/.test(strFromU8(bytes));
  expect(parts.filter(isNewer).map(([path]) => path)).toEqual([]);
});

/** Every figure that the sheet Frozen leaves free is lessened by up to a tenth. */
function withAllFiguresEdited({ spec, tables }, random) {
  const copies = spec.sheets.find(({ name }) => name === "Frozen").blocks.map(({ cells }) => cells);
  return tables.map((table) => {
    const copy = copies.find(([header]) => header.join() === `${table.cells[0]},`);
    const isFree = (row, column) => copy[row][column] === "§" && !/^(Faces|Tilt|Count)/.test(table.cells[0][column]);
    const edit = (cell, row, column) =>
      typeof cell === "number" && isFree(row, column) ? cell * (1 - random() / 10) : cell;
    return { ...table, cells: table.cells.map((cells, row) => cells.map((cell, column) => edit(cell, row, column))) };
  });
}

test.skipIf(!hasLibreOffice)(
  "LibreOffice gives the core's results after edits of every kind, or gives way",
  () => {
    const cases = Object.keys(COVERED).map((name, index) => {
      const book = plain(name);
      return { name, book, tables: withAdditions(withAllFiguresEdited(book, seeded(index + 1).uniform)) };
    });
    const book = plain("1e");
    const slips = { "Constructions/Window/U": "1,1 W" };
    const refused = Object.entries(slips).map(([address, value], index) => ({
      ...{ name: `slip${index}`, book, address, tables: typed(book.tables, { [address]: value }) },
    }));
    const all = [...cases, ...refused];
    const saved = resave(Object.fromEntries(all.map((one) => [one.name, fileOf(one.book, one.tables)])), folder);
    for (const { name, book, tables, address } of all) {
      const { sheets } = readContents(Archive.open(saved[name]));
      const [check, ...found] = NAMES.map((own) => cellsNamed(book.engine, own)).map(
        ({ sheet, row, column }) =>
          sheets.find((own) => own.name === sheet).cells.get(cellKey(row, column)).value ?? "",
      );
      if (address) expect([check, ...found]).toEqual([expect.stringContaining(address.split("/")[1]), ...NO_RESULT]);
      else
        expect.soft([check, ...found], name).toSatisfy(() => check === IN_ORDER && agrees(found, coreResults(tables)));
    }
  },
  180_000,
);

test.each([
  ["air-conditioned", "air units"],
  ["sunspace", "adjacent spaces"],
])("%s is refused", async (name, cause) => {
  await expect(plainCopy(sourcesOf(EXAMPLES[name].tables))).rejects.toThrow(cause);
});

test("the command line writes it, reads it back and writes it anew", () => {
  const [first, second] = ["first", "second"].map((name) => join(folder, `${name}.xlsx`));
  expect(ebep(["new", first, "--plain", "--set", "Layers/Wall insulation/Thickness=12 cm"]).status).toBe(0);
  expect(ebep(["copy", first, "--plain", "-o", second]).status).toBe(0);
  const { heatingNeed_kWh, warnings } = JSON.parse(ebep(["calc", second, "--json"]).stdout);
  const [expected] = coreResults(typed(plain("starter").tables, { "Layers/Wall insulation/Thickness": 120 }));
  expect([heatingNeed_kWh, warnings]).toEqual([expect.closeTo(expected, 6), []]);
});

test("the plain copy of release 0.1's office reads back without a warning", () => {
  const file = join(folder, "former-office.xlsx");
  expect(ebep(["copy", join(FROZEN, "format-1/office.xlsx"), "--plain", "-o", file]).status).toBe(0);
  expect(JSON.parse(ebep(["calc", file, "--json"]).stdout).warnings).toEqual([]);
});
