import { beforeAll, describe, expect, test } from "vitest";
import { findModel } from "../../src/engine/model";
import { writeXlsx } from "../../src/files/xlsx/write";
import { STOCK_EXAMPLES } from "../../src/studies/stock/examples";
import { stockWorkbook } from "../../src/studies/stock/sheets/template";
import { BUILDING_TABLES } from "../../src/tables/building/building";
import { a1, area, cellOfKey, mapArea, overlaps, parseA1, reference, SHEET_ROWS } from "../../src/workbook/area";
import { EXAMPLES } from "../../src/workbook/examples";
import { ebepCalls, tokensOf } from "../../src/workbook/formula-text";
import { inUse } from "../../src/workbook/in-use";
import { INPUT_TABLES } from "../../src/workbook/input-tables";
import { withOpening } from "../../src/workbook/opening";
import { printScaleOf } from "../../src/workbook/pages";
import { isFormula } from "../../src/workbook/spec";
import { buildingWorkbook } from "../../src/workbook/template";
import { call } from "../support/call";
import { BUSY } from "../support/hourly";
import { hasLibreOffice, printedPages } from "../support/libreoffice";
import { expectAgreement, openWorkbook } from "../support/workbook";

const isKey = (cell) => typeof cell === "string" && /^[a-z]{2,}\d?[A-Z][a-z]\w*$/.test(cell);

/** Each formula with its sheet and the cells that it fills. */
function formulasOf({ spec, engine }) {
  return spec.sheets.flatMap(({ name: sheet, blocks }) =>
    blocks.flatMap(({ row, column, cells }) =>
      cells.flatMap((line, down) =>
        line.flatMap((content, across) => {
          if (!isFormula(content)) return [];
          const cell = area(row + down, column + across);
          return { sheet, formula: content.formula, cells: engine.spillAt(sheet, cell.row, cell.column) ?? cell };
        }),
      ),
    ),
  );
}

function depthOf(formula) {
  const open = [];
  let [deepest, isCall] = [0, false];
  for (const { kind, text } of tokensOf(formula)) {
    if (text === "(") deepest = Math.max(deepest, open.push(isCall) && open.filter(Boolean).length);
    if (text === ")") open.pop();
    isCall = kind === "call";
  }
  return deepest;
}

const WHOLE = "a house with every table and sheet";
const DRAFTS = {
  ...EXAMPLES,
  [WHOLE]: { tables: { ...EXAMPLES.bills.tables, DesignDays: BUSY.DesignDays }, asked: ["all"] },
};
const specOf = (name) => withOpening(buildingWorkbook, DRAFTS[name]);
const opened = new Map();
const open = (name) => opened.get(name) ?? opened.set(name, openWorkbook(specOf(name))).get(name);

test.each([...Object.keys(DRAFTS), ...Object.keys(STOCK_EXAMPLES)])(
  "the formulas of %s are short and shallow",
  async (name) => {
    const { sheets } = DRAFTS[name] ? (await open(name)).spec : stockWorkbook(STOCK_EXAMPLES[name]);
    const formulas = sheets
      .flatMap(({ blocks }) => blocks.flatMap(({ cells }) => cells.flat()))
      .flatMap((cell) => (cell.formula && !cell.formula.startsWith("=EBEP.MODEL") ? cell.formula : []));
    expect([...new Set(formulas.filter((text) => text.length > 200 || depthOf(text) > 3))].slice(0, 9)).toEqual([]);
    if (DRAFTS[name]) expect(formulas.filter((text) => text.length < 60).length).toBeGreaterThan(formulas.length / 2);
  },
);

describe.each(Object.keys(DRAFTS))("the workbook of %s", (name) => {
  let workbook;
  beforeAll(async () => {
    workbook = await open(name);
  }, 60_000);

  test("shows no error and no blocked spill", () => {
    expect(workbook.errors().slice(0, 10)).toEqual([]);
  });

  test("ends at the core's results", () => expectAgreement(workbook));

  test("has no blocks, tables, spill rooms or charts that overlap", () => {
    const isNamed = (sheet, cells) =>
      workbook.spec.names.some(({ formula }) => formula === `=${reference(sheet, cells)}`);
    const clashes = workbook.spec.sheets.flatMap(({ name: sheet, blocks, tables, rooms = [], charts }) => {
      const startsAt = (cells) => (other) => other.row === cells.row && other.column === cells.column;
      const spills = workbook.engine.spills(sheet);
      const claims = [...rooms, ...spills.filter((spill) => !rooms.some(startsAt(spill)))];
      const written = blocks.map(({ row, column, cells }) => area(row, column, cells.length, cells[0].length));
      const tableAreas = tables.map((table) => table.area);
      const parts = [
        ...claims.map((cells) => ["spill", cells]),
        // A table takes in the row that is typed under it, so that one must be free.
        ...tableAreas.map((cells) => ["table", { ...cells, rows: cells.rows + 1 }]),
        ...charts.map((chart) => ["chart", chart.area]),
        ...written
          .filter((cells) => ![...claims, ...tableAreas].some(startsAt(cells)))
          .map((cells) => ["block", cells]),
      ];
      const overflowing = spills.filter((spill) =>
        rooms.some((room) => startsAt(spill)(room) && (spill.rows > room.rows || spill.columns > room.columns)),
      );
      return [
        ...overflowing.map((spill) => `${sheet}: the spill ${a1(spill)} leaves its room`),
        ...parts.flatMap(([kind, cells], index) =>
          parts
            .slice(0, index)
            // A named cell is filled in later.
            .filter(([otherKind, other]) => overlaps(cells, other) && !(kind === otherKind && isNamed(sheet, cells)))
            .map(([otherKind, other]) => `${sheet}: ${kind} ${a1(cells)} and ${otherKind} ${a1(other)}`),
        ),
      ];
    });
    expect(clashes).toEqual([]);
  });

  test("leaves room for the rows and columns that a later release may add to a result", () => {
    const { spec, engine } = workbook;
    const formulas = formulasOf(workbook);
    const cramped = spec.sheets.flatMap(({ name: sheet, blocks }) => {
      const written = blocks.map(({ row, column, cells }) => area(row, column, cells.length, cells[0].length));
      const taken = [...written, ...engine.spills(sheet)];
      return formulas
        .filter((item) => item.sheet === sheet && item.cells.columns > 1 && item.cells.rows > 1)
        .filter(({ formula }) => ebepCalls(formula).some((call) => !["LINES", "GRADES"].includes(call)))
        .filter(({ cells: { row, column, rows, columns } }) => {
          const isKeyed = engine
            .values(sheet, area(row, column, rows))
            .flat()
            .some(isKey);
          const around = [area(row + rows, column, isKeyed ? 10 : 1, columns), area(row, column + columns, rows, 1)];
          return around.some((spare) => taken.some((other) => overlaps(spare, other)));
        })
        .map(({ cells }) => `${sheet}!${a1(cells)}`);
    });
    expect(cramped).toEqual([]);
  });

  test("shows a result key only to the right of its words", () => {
    const bare = workbook.spec.sheets
      .filter(({ hidden }) => !hidden)
      .flatMap(({ name: sheet }) =>
        workbook.sheet(sheet).flatMap((cells) => {
          // Several keys in a row head the columns of a result that stands under its words.
          const [key] = cells.filter(isKey).length === 1 ? cells.filter(isKey) : [];
          return key && !/^\s+\w|^[A-Z]/.test(cells[0] ?? "") ? `${sheet}: ${key}` : [];
        }),
      );
    expect(bare).toEqual([]);
  });

  test("has nothing under a result that gets a row for each zone, surface or scenario", () => {
    const growing =
      /HEATLOAD|NEEDESTIMATES|TEMPERATURES|SHADING|MOISTURE|COOLINGLOAD|OVERHEATING|SCENARIOS|CHECK\(|ASSUMPTIONS|"(basis|checks|flats)"|STATEMENT\([A-Z]/;
    const formulas = formulasOf(workbook);
    const blocked = formulas
      .filter(({ formula }) => formula.includes("EBEP.") && growing.test(formula))
      .filter(({ sheet, cells }) =>
        [...workbook.engine.filled(sheet).keys()].some((key) =>
          overlaps(cellOfKey(key), { ...cells, row: cells.row + 1, rows: SHEET_ROWS }),
        ),
      );
    expect(blocked.map(({ formula }) => formula)).toEqual([]);
  });

  test("has no line under a table that can get a row, where Excel would tear it", () => {
    const torn = workbook.spec.sheets.flatMap(({ name: sheet, tables }) => {
      const lines = workbook.spec.names.find((own) => own.name === `Lines_${sheet}`)?.formula.split("!")[1];
      return tables.filter(
        ({ name, area: cells }) => lines && name !== "Climate" && parseA1(lines).column <= cells.columns,
      );
    });
    expect(torn).toEqual([]);
  });
});

describe("the starter house", () => {
  test("has 9 sheets in view, no empty table, and seven calls for the whole building", async () => {
    const workbook = await open("starter");
    const { sheets } = workbook.spec;
    expect(sheets.filter(({ hidden }) => !hidden).length).toBeLessThanOrEqual(9);
    const isEmpty = (sheet, { area: cells }) => workbook.engine.values(sheet, cells)[1][0] === null;
    expect(sheets.flatMap(({ name, tables }) => tables.filter((table) => isEmpty(name, table)))).toEqual([]);
    const calls = formulasOf(workbook).flatMap(({ formula }) =>
      /[(,]Model[,)]/.test(formula) ? ebepCalls(formula) : [],
    );
    expect(calls.sort()).toEqual(["ASSUMPTIONS", "CHECK", "CHECKLINES", "LINES", "RESULTS", "SCENARIOS", "STATEMENT"]);
  });

  test.skipIf(!hasLibreOffice)(
    "prints on 12 pages, in 8 points or more",
    async () => {
      const { spec, engine } = await open("starter");
      for (const sheet of spec.sheets.filter(({ hidden }) => !hidden))
        expect(11 * printScaleOf(sheet), sheet.name).toBeGreaterThanOrEqual(8);
      expect(printedPages(writeXlsx(spec, engine))).toBeLessThanOrEqual(12);
    },
    60_000,
  );

  test("takes a dozen zones and loses its scenarios without an error on any sheet", async () => {
    const asked = ["Heat load", "Estimates", "Mean temperatures", "Shading", "Statements", "Compliance"];
    const workbook = await openWorkbook({ ...EXAMPLES.starter, asked });
    const { engine } = workbook;
    for (const { sheet, area: cells } of engine.tables().filter(({ name }) => /Scenarios|Costs/.test(name)))
      engine.write(
        sheet,
        cells.row + 1,
        0,
        mapArea({ ...cells, rows: cells.rows - 1 }, () => ""),
      );
    const copied = (table, row, changes) => {
      const { sheet, area: cells } = engine.tables().find(({ name }) => name === table);
      engine.addRow(table, Object.assign(engine.contents(sheet, cells)[row], changes));
    };
    for (let zone = 2; zone <= 12; zone++) {
      copied("Zones", 1, [`Zone ${zone}`]);
      copied("Surfaces", 1, [`Wall ${zone}`, `Zone ${zone}`]);
    }
    await engine.calculate();
    expect(workbook.errors().filter((error) => !/^(Zones|Months|Systems|Certification|Core)!/.test(error))).toEqual([]);
    expect(workbook.line("Heat load", "Zone 12")[0]).toBeGreaterThan(0);
  }, 60_000);
});

test("every kind of table has its place in a workbook", () => {
  expect(new Set(INPUT_TABLES.map(({ schema }) => schema))).toEqual(new Set(BUILDING_TABLES));
});

test.each(Object.keys(EXAMPLES))("what the workbook of %s leaves out changes no result", (name) => {
  const results = ({ tables }) => call("RESULTS", "", ...Object.values(tables));
  expect(results(inUse(EXAMPLES[name]))).toEqual(results(EXAMPLES[name]));
});

test("a scenario changes a table, a column and a setting that the workbook leaves out", () => {
  const changes = [
    ["add row", "Lighting/Lamps", ""],
    ["set", "Lighting/Lamps/Building type", "office"],
    ["set", "Surfaces/South wall/Bridge surcharge", 0.1],
    ["set", "Finance/Cost growth", 0.02],
  ];
  const Scenarios = [["Scenario", "Action", "Input", "Value"], ...changes.map((change) => ["More", ...change])];
  const { Costs: _, ...tables } = { ...EXAMPLES.starter.tables, Scenarios };
  const compared = (asked) => call("SCENARIOS", ...Object.values(inUse({ tables, asked }).tables));
  expect(compared([])).toEqual(compared(["all"]));
  expect(compared([])[2][2]).toBeGreaterThan(compared([])[1][2]);
});

test("a second model in the file calculates on its own tables", async () => {
  const [first, second] = [buildingWorkbook(EXAMPLES["1e"]), buildingWorkbook(EXAMPLES.starter, 2)];
  const both = await openWorkbook({
    sheets: [...first.sheets, ...second.sheets],
    names: [...first.names, ...second.names],
  });
  expect(both.errors()).toEqual([]);
  // Each has kinds of table that the other lacks.
  expect([1, 2].flatMap((copy) => findModel(both.engine, copy).warnings())).toEqual([]);
  expect(await both.entries("Building_results_2")).toEqual(await (await open("starter")).entries("Building_results"));
  expect((await both.entries("Building_results")).floorArea).toBe(293);
});
