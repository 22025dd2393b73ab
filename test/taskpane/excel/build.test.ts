import { describe, expect, test, vi } from "vitest";
import { modelNumbers } from "../../../src/engine/model";
import { a1, area } from "../../../src/workbook/area";
import { EXAMPLES } from "../../../src/workbook/examples";
import { withOpening } from "../../../src/workbook/opening";
import { tagFor } from "../../../src/workbook/tags";
import { buildingWorkbook } from "../../../src/workbook/template";
import { probeSheet } from "../../../taskpane/self-check/bench";
import { addPart } from "../../../taskpane/spreadsheet/add-part";
import { readSheetModel } from "../../../taskpane/spreadsheet/models";
import { addSheet, buildModel, sheetOf } from "../../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../../host/adapter";

const contents = ({ engine, sheets }) => ({
  sheets: sheets.map(({ name }) => [name, engine.contents(name, engine.usedArea(name))]),
  tables: engine.tables(),
  names: engine.names(),
});

// The examples share one template. These are the plainest and the fullest.
test.each(["starter", "sports-centre"])(
  "the example %s is written as described, in at most 10 requests",
  async (name) => {
    const { excel, spreadsheet } = await openSpreadsheet();
    await buildModel(spreadsheet, EXAMPLES[name]);
    expect(excel.refusals).toEqual([]);
    expect(excel.requests.length).toBeLessThanOrEqual(10);

    const spec = withOpening(buildingWorkbook, EXAMPLES[name]);
    expect(excel.sheets.map((sheet) => sheet.name)).toEqual(["Sheet1", ...spec.sheets.map((sheet) => sheet.name)]);
    expect(excel.selection.sheet).toBe(EXAMPLES[name].opening.sheet);
    expect(excel.engine.names()).toHaveLength(spec.names.length);
    for (const { name, formula } of spec.names) {
      if (!formula.includes("[")) expect(excel.engine.names()).toContainEqual({ name, formula });
      else expect(await excel.engine.evaluate(`=${name}`)).toEqual(await excel.engine.evaluate(formula));
    }
    for (const { name, blocks, tables, charts, highlights, prompts, hidden, frozen, landscape } of spec.sheets) {
      const sheet = excel.sheet(name);
      for (const { row, column, cells } of blocks) {
        const written = excel.engine.contents(name, area(row, column, cells.length, cells[0].length));
        // A later block may fill a cell that an earlier one left empty.
        expect(
          written.map((line, down) => line.map((cell, across) => (cells[down][across] === "" ? "" : cell))),
        ).toEqual(cells);
      }
      for (const table of tables) expect(excel.engine.tables()).toContainEqual({ ...table, sheet: name });
      expect(sheet.highlights.map((rule) => rule["Rule.Formula"])).toEqual(highlights.map(({ formula }) => formula));
      expect(sheet.formats.filter(({ property, value }) => property === "Rule" && value)).toHaveLength(
        prompts.filter(({ list }) => list).length,
      );
      expect(sheet.charts.map(({ area, series }) => [area, series.map(({ Name, Values }) => [Name, Values])])).toEqual(
        charts.map(({ area, series }) => [area, series.map(({ name, values }) => [name, values])]),
      );
      expect(sheet.setup).toMatchObject({
        Visibility: hidden ? "Hidden" : "Visible",
        ShowGridlines: false,
        Orientation: landscape ? "Landscape" : "Portrait",
        PaperSize: "A4",
        Zoom: { horizontalFitToPages: 1 },
        ...(frozen.rows + frozen.columns > 0 && { Frozen: frozen }),
        ...(frozen.rows > 0 && { TitleRows: { row: frozen.rows - 1, rows: 1 } }),
      });
    }
    for (const { name, pageBreaks } of spec.sheets) expect(excel.sheet(name).pageBreaks).toEqual(pageBreaks);
  },
);

test("styles apply in order, and sizes are given in points", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  await addSheet(spreadsheet, "Look", {
    columnWidths: [10],
    rowHeights: [{ row: 1, height: 30 }],
    styles: [
      { area: area(0, 0, 2, 2), style: { fill: "#111111", bold: true, border: "#222222", format: "0.0" } },
      { area: area(1, 1), style: { fill: "#333333", align: "right" } },
    ],
    prompts: [{ area: area(0, 0), help: "x".repeat(300) }],
  });
  const at = (address, ...properties) => properties.map((property) => excel.format("Look", address, property));
  // Ten characters are 75 pixels.
  expect(at("A1", "ColumnWidth")).toEqual([56.25]);
  expect(at("A2", "RowHeight", "Fill.Color")).toEqual([30, "#111111"]);
  expect(at("B2", "Fill.Color", "Font.Bold", "HorizontalAlignment", "NumberFormat", "InsideVertical.Color")).toEqual([
    "#333333",
    true,
    "Right",
    "0.0",
    "#222222",
  ]);
  expect(at("A1", "Prompt")[0].message).toHaveLength(255);
});

test("text stays text, whatever it looks like", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  const texts = [
    "=1+1",
    "-2 floor",
    "+39 06",
    "@home",
    "1E5",
    " 12",
    "007",
    "1/2",
    "May 2",
    "true",
    "'tis",
    "#N/A",
    "50%",
    "(3)",
    "Wall",
  ];
  const sheet = await addSheet(spreadsheet, "Texts", { blocks: [{ row: 0, column: 0, cells: [texts] }] });
  await spreadsheet.write([{ sheet, row: 1, column: 0, cells: [texts] }]);
  expect(await spreadsheet.read([{ ...area(0, 0, 2, texts.length), sheet }])).toEqual([[texts, texts]]);
  expect((await spreadsheet.inspect({ ...area(0, 0), sheet })).formula).toBeUndefined();
  expect(excel.refusals).toEqual([]);
});

test("a model takes names that are free, twice, and leaves the user's own alone", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  await addSheet(spreadsheet, "CLIMATE", {
    blocks: [{ row: 0, column: 0, cells: [["Mine"], [1]] }],
    tables: [{ name: "zones_2", area: area(0, 0, 2) }],
  });
  await excel.edit((engine) => engine.defineName("Building_results_3", "=7"));
  const before = contents(excel);
  await expect(spreadsheet.build(buildingWorkbook(EXAMPLES["1e"]))).rejects.toThrow("already has Climate");
  expect(contents(excel)).toEqual(before);

  expect([await buildModel(spreadsheet, EXAMPLES["1e"]), await buildModel(spreadsheet, EXAMPLES.starter)]).toEqual([
    4, 5,
  ]);
  expect(await (await spreadsheet.look())(modelNumbers)).toEqual([4, 5]);
  const after = contents(excel);
  for (const part of ["sheets", "tables", "names"]) expect(after[part]).toEqual(expect.arrayContaining(before[part]));
  const floorArea = async (copy) =>
    (await excel.engine.evaluate(`=VLOOKUP("floorArea",Building_results_${copy},2,FALSE)`))[0][0];
  expect([await floorArea(4), await floorArea(5)]).toEqual([293, 138]);
  await addPart(spreadsheet, await readSheetModel(spreadsheet, 5), { sheet: "Heat load" });
  expect(excel.engine.sheetNames()).toEqual(
    expect.arrayContaining(["Project - CTI case study", "Zones - Starter house", "Heat load - Starter house"]),
  );
  expect(tagFor("Starter house", 6, excel.engine.sheetNames())).toBe("Starter house 6");
  expect(["L'Aquila [2/b]", "?"].map((name) => tagFor(name, 2, []))).toEqual(["L Aquila 2 b", undefined]);
  expect(excel.refusals).toEqual([]);
});

test.each([1, 3])("a drop-down's source follows a table of %i rows as it grows", async (count) => {
  const { excel, spreadsheet } = await openSpreadsheet();
  const rows = Array.from({ length: count }, (_, row) => [row, `Zone ${row}`]);
  const sheet = sheetOf("My zones", 1, {
    blocks: [
      { row: 1, column: 1, cells: [["Area", "Zone"], ...rows] },
      { row: count + 3, column: 2, cells: [["Other"]] },
    ],
    tables: [{ name: "Zones", area: area(1, 1, count + 1, 2) }],
  });
  await spreadsheet.build({ sheets: [sheet], names: [{ name: "Zones_names", formula: "=Zones[Zone]" }] });
  await spreadsheet.growTable("Zones", 2);
  await excel.type("My zones", `C${count + 3}`, [["Attic"], ["Cellar"]]);
  await excel.edit((engine) => engine.addRow("Zones", [9, "Porch"]));
  const listed = (await excel.engine.evaluate("=Zones_names")).flat();
  expect(listed).toEqual([...rows.map(([, name]) => name), "Attic", "Cellar", "Porch"]);
  expect(excel.refusals).toEqual([]);
});

describe("when the host fails", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const small = probeSheet(1);
  const spec = {
    sheets: [...small.sheets, sheetOf("Lists", 1, { hidden: true })],
    names: [
      { name: "Items", formula: "=Self_check_upper_1[Item]" },
      { name: "First", formula: "=Lists!$A$1" },
    ],
  };

  test("at any action at all, the file is as it was or else whole", async () => {
    const { excel, spreadsheet } = await openSpreadsheet();
    await excel.type("Sheet1", "A1", "Mine");
    const before = contents(excel);
    let failures = 0;
    for (let fatal = 0; ; fatal++, failures++) {
      let count = 0;
      excel.failsAt = () => count++ === fatal;
      if (
        await spreadsheet.build(spec).then(
          () => true,
          () => false,
        )
      )
        break;
      expect(contents(excel)).toEqual(before);
      expect(excel.selection.sheet).toBe("Sheet1");
    }
    expect(failures).toBeGreaterThan(40);
    expect(excel.sheets.map(({ name, setup }) => [name, setup.Visibility])).toEqual([
      ["Sheet1", "Visible"],
      ["EBEP self-check", "Visible"],
      ["Lists", "Hidden"],
    ]);
    expect(excel.sheet("EBEP self-check").charts[0]["Title.Text"]).toBe("Self-check");
  });

  test("for good, the message says what to delete", async () => {
    const { excel, spreadsheet } = await openSpreadsheet();
    let down = false;
    excel.failsAt = ({ Name }) => (down ||= Name === "Formulas");
    await expect(spreadsheet.build(spec)).rejects.toThrow("Delete what is left of the sheets EBEP self-check, Lists");
  });

  const built = async (failsAt) => {
    const { excel, spreadsheet } = await openSpreadsheet();
    excel.failsAt = failsAt;
    const leftOut = await spreadsheet.build(spec);
    const { highlights, charts, setup } = excel.sheet("EBEP self-check");
    const looks = {
      highlights,
      charts: charts.map((chart) => chart["Title.Text"]),
      series: charts.flatMap(({ series }) => series.map(({ Name }) => Name)),
      colour: charts[0]?.series[0].Fill,
      format: excel.format("EBEP self-check", "B202", "NumberFormat"),
      fill: excel.format("EBEP self-check", "B202", "Fill.Color"),
      list: excel.format("EBEP self-check", "A206", "Rule"),
      paper: setup.PaperSize,
      names: excel.engine.names().map(({ name }) => name),
    };
    return { leftOut, looks, cells: contents(excel).sheets };
  };

  test.each([
    ["Style", "the table styles (EBEP self-check)", {}],
    ["ColumnWidth", "the column widths, row heights and frozen panes (EBEP self-check)", {}],
    ["NumberFormat", "the number formats (EBEP self-check)", { format: undefined }],
    ["OFFSET", "the names that feed drop-down lists (EBEP self-check)", { names: ["First"] }],
    ["Rule", "the drop-down lists and input help (EBEP self-check)", { list: undefined }],
    ["Formula", "the conditional formats (EBEP self-check)", { highlights: [] }],
    ["SetSolidColor", "of the chart colours (EBEP self-check).", { colour: undefined }],
    ["SetValues", "the charts (EBEP self-check)", { charts: [], series: [], colour: undefined }],
    ["Orientation", "the page set-up (EBEP self-check, Lists)", {}],
    ["PaperSize", "the A4 paper size (EBEP self-check, Lists)", { paper: undefined }],
  ])("at every %s, all else stands and the user is told", async (call, told, lacking) => {
    const whole = await built(() => false);
    const { leftOut, looks, cells } = await built(
      ({ Name, ArgumentInfo }, path) =>
        Name === call || (!ArgumentInfo && String(path.ArgumentInfo?.Arguments[1]).startsWith(`=${call}`)),
    );
    expect([whole.leftOut, String(leftOut)]).toEqual([undefined, expect.stringContaining(told)]);
    expect({ looks, cells }).toEqual({ looks: { ...whole.looks, ...lacking }, cells: whole.cells });
  });

  test("once, at the last of the looks, nothing is left out or doubled", async () => {
    let failures = 0;
    expect(await built(({ Name }) => Name === "PaperSize" && failures++ === 0)).toEqual(await built(() => false));
  });
});

test("three years of hours go and come back in requests under 5 MB", async () => {
  const [rows, columns] = [3 * 8760, 10];
  const { excel, spreadsheet } = await openSpreadsheet();
  const header = Array.from({ length: columns }, (_, column) => `Column ${a1(area(0, column))}`);
  const cells = [
    header,
    ...Array.from({ length: rows }, (_, row) => header.map((_, column) => Math.sin(row + column))),
  ];
  const whole = area(0, 0, rows + 1, columns);
  const sheet = await addSheet(spreadsheet, "Weather", {
    blocks: [{ row: 0, column: 0, cells }],
    tables: [{ name: "Weather", area: whole }],
    styles: [{ area: whole, style: { format: "0.0" } }],
  });
  expect(excel.requests.length).toBeLessThanOrEqual(10);
  expect(Math.max(...excel.requests)).toBeLessThan(4_000_000);
  expect(JSON.stringify(await spreadsheet.read([{ ...whole, sheet }])) === JSON.stringify([cells])).toBe(true);
  expect(excel.refusals).toEqual([]);
});

test("thousands of styles are spread over requests under 5 MB", async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  const style = { fill: "#111111", colour: "#222222", border: "#333333", align: "left" };
  await addSheet(spreadsheet, "Styles", {
    styles: Array.from({ length: 1400 }, (_, row) => ({ area: area(row, 0, 2, 2), style })),
  });
  expect(excel.requests.reduce((total, bytes) => total + bytes)).toBeGreaterThan(5_000_000);
  expect(Math.max(...excel.requests)).toBeLessThan(4_000_000);
});
