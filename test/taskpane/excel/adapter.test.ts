import { beforeEach, expect, test, vi } from "vitest";
import { cellAt } from "../../../src/app/model";
import { LAYERS } from "../../../src/tables/building/constructions";
import { ZONES } from "../../../src/tables/building/zones";
import { area, parseA1 } from "../../../src/workbook/area";
import { excelSpreadsheet } from "../../../taskpane/excel/adapter";
import { appendRows, readSheetModel, replaceRows, setSettings } from "../../../taskpane/spreadsheet/models";
import { addSheet } from "../../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../../host/adapter";

let excel, spreadsheet;
const at = (address) => ({ ...parseA1(address), sheet: "Inputs" });
const rowsOf = async (name) =>
  (await spreadsheet.read([(await spreadsheet.outline()).tables.find((table) => table.name === name).area]))[0].slice(
    1,
  );

/** A user has reordered the Layers table's columns and changed a unit. A narrower table stands above it. */
beforeEach(async () => {
  ({ excel, spreadsheet } = await openSpreadsheet());
  await addSheet(spreadsheet, "Inputs", {
    blocks: [
      {
        row: 0,
        column: 0,
        cells: [
          ["Setting", "Value"],
          ["name", "House"],
        ],
      },
      {
        row: 3,
        column: 0,
        cells: [
          ["Thickness [cm]", "Layer", "Construction"],
          [25, "Brick", "Wall"],
          ["", "", ""],
        ],
      },
      { row: 7, column: 0, cells: [[{ formula: "=A5*2" }]] },
    ],
    tables: [
      { name: "Settings", area: area(0, 0, 2, 2) },
      { name: "Layers", area: area(3, 0, 3, 3) },
    ],
    styles: [{ area: area(4, 0, 2, 3), style: { fill: "#FFF8DC" } }],
  });
  return () => expect(excel.refusals).toEqual([]);
});

test("rows fill a table's empty ones, then grow it, by the sheet's own columns and units", async () => {
  const grid = [
    ["Layer", "Construction", "Thickness [mm]", "Mu"],
    ["=Foam", "Wall", 40, ""],
    ["Render", "Wall", 15, ""],
  ];
  expect(await appendRows(spreadsheet, 1, LAYERS, grid)).toEqual(at("A6:C7"));
  expect(await rowsOf("Layers")).toEqual([
    [25, "Brick", "Wall"],
    ["40 mm", "=Foam", "Wall"],
    ["15 mm", "Render", "Wall"],
  ]);
  expect(["A6", "C7"].map((cell) => excel.format("Inputs", cell, "Fill.Color"))).toEqual(["#FFF8DC", "#FFF8DC"]);
  expect(await spreadsheet.inspect(at("A9"))).toMatchObject({ formula: "=A5*2", value: 50 });
});

test("an optional column that a new row needs is added", async () => {
  await appendRows(spreadsheet, 1, LAYERS, [
    ["Layer", "Mu"],
    ["Foam", 60],
  ]);
  expect(await rowsOf("Layers")).toEqual([
    [25, "Brick", "", "Wall"],
    ["", "Foam", 60, ""],
  ]);
});

test("an unknown column or a missing table is refused before anything is written", async () => {
  await expect(
    appendRows(spreadsheet, 1, LAYERS, [
      ["Layer", "Colour"],
      ["Foam", 60],
    ]),
  ).rejects.toThrow('Layers: has no column "Colour"');
  await expect(appendRows(spreadsheet, 1, ZONES, [["Zone"], ["Attic"]])).rejects.toThrow(
    "Zones: cannot be added, since this workbook passes its tables without the sheet Model.",
  );
  expect(await rowsOf("Layers")).toEqual([
    [25, "Brick", "Wall"],
    ["", "", ""],
  ]);
});

test("replacing rows leaves none of the old ones", async () => {
  await replaceRows(spreadsheet, 1, LAYERS, [["Layer"], ["A"], ["B"], ["C"]]);
  await replaceRows(spreadsheet, 1, LAYERS, [["Layer"], ["D"]]);
  expect((await rowsOf("Layers")).flat().filter(Boolean)).toEqual(["D"]);
});

test("a setting is changed in its row or gets one, above a wider table", async () => {
  await setSettings(spreadsheet, 1, { name: "1E5", latitude: 41.9 });
  expect(await rowsOf("Settings")).toEqual([
    ["name", "1E5"],
    ["Latitude", 41.9],
  ]);
  const { tables } = await readSheetModel(spreadsheet, 1, [LAYERS]);
  expect(tables[0].cells[1]).toEqual([25, "Brick", "Wall"]);
  expect(cellAt(tables, { table: "Layers", cell: { argument: 0, row: 1, column: 2 } })).toEqual(at("C6"));
});

test("a cell tells its formula, its spill and its error", async () => {
  await excel.type("Inputs", "E1", [['=EBEP.UVALUE({0.2,0.5},{"up";"down"})', "=1/0"]]);
  excel.select("Inputs", "E2");
  expect(await spreadsheet.inspect()).toEqual({
    cell: at("E2"),
    value: expect.closeTo(1 / (0.17 + 0.4 + 0.04), 12),
    formula: '=EBEP.UVALUE({0.2,0.5},{"up";"down"})',
    spill: at("E1:E2"),
  });
  expect(await spreadsheet.inspect(at("F1"))).toEqual({ cell: at("F1"), value: { error: "#DIV/0!" }, formula: "=1/0" });
});

test("listeners hear of selections and changes until they stop", async () => {
  const [moved, changed] = [vi.fn(), vi.fn()];
  const stop = spreadsheet.watch("selection", moved);
  spreadsheet.watch("change", changed);
  await vi.waitFor(() => expect(excel.subscribed).toContain("DataChanged"));
  await spreadsheet.select({ ...area(2, 2), sheet: "Sheet1" });
  await vi.waitFor(() => expect(moved).toHaveBeenCalled());
  expect(changed).not.toHaveBeenCalled();
  await spreadsheet.outline();
  stop();
  moved.mockClear();
  excel.select("Sheet1", "A1");
  await excel.type("Sheet1", "A1", 1);
  await vi.waitFor(() => expect(changed).toHaveBeenCalled());
  expect(moved).not.toHaveBeenCalled();
});

test("changes are held until the outermost step ends, also when it fails", async () => {
  const changed = vi.fn();
  spreadsheet.watch("change", changed);
  await vi.waitFor(() => expect(excel.subscribed).toContain("DataChanged"));
  // Another adapter is in no step, and tells when the event has come.
  const [heard, other] = [vi.fn(), excelSpreadsheet()];
  other.watch("change", heard);
  const step = spreadsheet.asOneStep(async () => {
    await other.outline();
    await spreadsheet.asOneStep(async () => {
      await vi.waitFor(async () => {
        await excel.type("Sheet1", "A1", heard.mock.calls.length + 1);
        expect(heard).toHaveBeenCalled();
      });
    });
    expect(changed).not.toHaveBeenCalled();
    throw new Error("Halfway");
  });
  await expect(step).rejects.toThrow("Halfway");
  expect(changed).toHaveBeenCalledTimes(1);
});

test("what is typed during a save goes with the next one", async () => {
  const received = vi.spyOn(excel, "receive");
  const saves = [spreadsheet.keep("name", "H")];
  await Promise.resolve();
  for (const name of ["Ho", "Hou", "Hous", "House"]) saves.push(spreadsheet.keep("name", name));
  await Promise.all(saves);
  expect(received.mock.calls.filter(([json]) => json.startsWith('{"settings"'))).toHaveLength(2);
  expect(excel.settings.name).toBe('"House"');
});

test("a draft is still there when the pane opens again", async () => {
  await spreadsheet.keep("draft", { storeys: 2 });
  await spreadsheet.keep("other", 1);
  await spreadsheet.keep("other", undefined);
  const again = (await openSpreadsheet({ excel })).spreadsheet;
  expect([again.recall("draft"), again.recall("other")]).toEqual([{ storeys: 2 }, undefined]);
});

test("the file is read in slices, and another is opened", async () => {
  await expect(spreadsheet.readFile()).rejects.toThrow("Excel did not hand over the file");
  const bytes = Buffer.alloc(4_200_000, "a file of two slices");
  excel.file = () => bytes;
  expect(bytes.equals(await spreadsheet.readFile())).toBe(true);
  await spreadsheet.offerWorkbook("copy.xlsx", Uint8Array.of(80, 75, 255, 0));
  expect(excel.opened).toEqual([Buffer.of(80, 75, 255, 0)]);
});
