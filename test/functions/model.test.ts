import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors";
import { LIMITS } from "../../src/base/limits";
import { calculate } from "../../src/library";
import { weatherOf } from "../../src/physics/climate/synthetic-year";
import { sourcesOf } from "../../src/tables/building/building";
import { checkModel } from "../../src/tables/building/check";
import { weatherCells } from "../../src/tables/climate-cells";
import { unpacked } from "../../src/tables/packed-model";
import { EXAMPLES } from "../../src/workbook/examples";
import { buildingWorkbook } from "../../src/workbook/template";
import { call, changed, entries } from "../support/formulas";
import { manyZones } from "../support/large";
import { climateAt } from "../support/weather";

const tables = Object.values(EXAMPLES.starter.tables);
const weather = weatherCells(weatherOf(climateAt("Rome")));
const model = (...ranges) => call("MODEL", ...ranges);
const cellsIn = (pieces) => unpacked([{ cells: pieces, argument: 0 }]).map(({ cells }) => cells);
const notes = [["Note"], ...Array.from({ length: 3000 }, (_, row) => [`=1+${row} "ü" \\ 😀😀 \u0001 _x0041_ `])];

function refusal(pieces) {
  try {
    call("RESULTS", "", pieces);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

describe("packing", () => {
  test("gives every cell back, to the last digit", () => {
    const figure = fc.tuple(fc.integer(), fc.integer({ min: 0, max: 8 })).map(([n, digits]) => n / 10 ** digits);
    const any = fc.oneof(
      figure,
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
      fc.string({ unit: "binary" }),
      fc.constantFrom(null, "", 0, true, false, "12"),
    );
    const run = fc.oneof(
      fc.array(any, { minLength: 1 }),
      fc.array(figure, { minLength: 24, maxLength: 60 }),
      fc.array(fc.constantFrom(0, 0, 0, 0, 31, -0.5), { minLength: 24, maxLength: 200, size: "max" }),
      fc.tuple(fc.integer({ min: 1, max: 200 }), any).map(([count, cell]) => Array(count).fill(cell)),
    );
    fc.assert(
      fc.property(fc.array(run, { minLength: 1, maxLength: 4 }), (runs) => {
        const cells = runs.flat().map((cell, row, all) => [cell, all.at(-1 - row)]);
        expect(cellsIn(model(cells))).toEqual([cells]);
      }),
      { seed: 15, numRuns: 300 },
    );
    expect(cellsIn(model(weather, notes))).toEqual([weather, notes]);
  });

  test("gives pieces that fit a cell, that XML can hold, and that start as no formula or number does", () => {
    const pieces = model(weather, notes);
    expect(pieces.length).toBeGreaterThan(3);
    for (const [piece, ...beside] of pieces) {
      expect(beside).toEqual([]);
      expect(piece.length).toBeLessThanOrEqual(32_000);
      expect(piece).toMatch(/^EBEP[ -\ud7ff]*\S$/);
    }
  });

  test("still reads version 1, which saved workbooks hold", () => {
    const json = '[[["Zone",[4,null],true,{},[1,1,"K2~M1"]]]]';
    const hash = [...json].reduce(
      (sum, sign) => ((sum ^ BigInt(sign.charCodeAt(0))) * 16777619n) % 2n ** 32n,
      2166136261n,
    );
    // K is 20, a step of +10 tenths; then +1, 22 steps of 0, and -1.
    const column = ["Zone", null, null, null, null, true, {}, 1, ...Array(23).fill(1.1), 1];
    expect(cellsIn([[`EBEP.MODEL/1 1/1 ${hash.toString(16)} ${json};`]])).toEqual([column.map((cell) => [cell])]);
  });

  test("never turns a number that is not finite into a blank", () => {
    expect(cellsIn(model([[NaN, Infinity]]))).toEqual([[[{}, {}]]]);
  });
});

describe("a packed model", () => {
  const results = call("RESULTS", "", ...tables);

  test("stands anywhere among tables, and inside another", () => {
    const [first, second, third, ...rest] = tables;
    expect(call("RESULTS", "", first, model(second), third, model(...rest))).toEqual(results);
    expect(model(first, model(second, model(third)), ...rest)).toEqual(model(...tables));
  });

  test.each([0, null, ""])("may share a range with another, and with blanks that come as %j", (blank) => {
    const columns = [model(...tables), model(weather)];
    const range = Array.from({ length: 20 }, (_, row) => columns.map((pieces) => pieces[row]?.[0] ?? blank));
    expect(call("RESULTS", "hourly-5r1c", range)).toEqual(call("RESULTS", "hourly-5r1c", ...tables, weather));
  });

  test("is taken by the library and by EBEP.EXPLAIN", () => {
    expect(calculate({ model: model(...tables) })).toEqual(calculate(EXAMPLES.starter.tables));
    expect(call("EXPLAIN", "NEEDS", "", model(...tables))).toEqual(call("EXPLAIN", "NEEDS", "", ...tables));
  });

  test("is taken by EBEP.PRIMARYENERGY", () => {
    const deliveries = [
      ["Delivery", "Carrier", "Amount"],
      ["Mains", "Electricity", 1000],
    ];
    expect(call("PRIMARYENERGY", 100, 0, "", model(deliveries))).toEqual(call("PRIMARYENERGY", 100, 0, "", deliveries));
  });

  test("leaves a range beside it its own number in the formula", () => {
    expect(() => call("RESULTS", "", model(...tables), [["zebra"]])).toThrow(/^Argument 3: starts with "zebra"/);
  });

  test.each([0, null, ""])("keeps a header that comes as %j, for the check to point out", (blank) => {
    const bridges = [
      ["Bridge", "Surface", "Length [m]", "Psi [W/(m·K)]", blank],
      ["Balcony", "South wall", 8, 0.8, "zebra"],
    ];
    const findings = call("CHECK", "", model(...tables, bridges));
    expect(findings).toContainEqual(["warning", "Bridges: a column has no header, and is not read."]);
  });

  test("is unpacked once for the same text", () => {
    const sources = () => [{ cells: model(...tables), argument: 1 }];
    expect(unpacked(sources())).toBe(unpacked(sources()));
  });

  test("keeps bad input for the check, which names the table, row and column, and finds the cell", () => {
    const bad = changed(EXAMPLES.starter, { "Layers/Wall insulation/Thickness": -5 });
    expect(call("CHECK", "", model(...bad))).toEqual(call("CHECK", "", ...bad));
    const [{ place }] = checkModel(sourcesOf({ first: bad[0], others: model(...bad.slice(1)) }));
    expect(place).toMatchObject({ table: "Layers", rowName: "Wall insulation", column: "Thickness" });
    expect(bad[place.cell.argument][place.cell.row][place.cell.column]).toBe(-5);
    expect(refusal(model(tables[0], [["zebra"]])).message).toMatch(/^Argument 2: starts with "zebra"/);
  });

  test("keeps an error that came as a value object, for the check to name", () => {
    const bad = changed(EXAMPLES.starter, {
      "Layers/Wall insulation/Thickness": { type: "Error", basicValue: "#REF!" },
    });
    const pieces = model(...bad).map(([basicValue]) => [{ type: "String", basicValue }]);
    expect(call("CHECK", "", pieces)[0][1]).toMatch(/^Layers, .*Thickness: holds the error #REF!/);
  });

  const [one, two, three, ...more] = model(...tables, weather, notes);
  const edited = (change) => [one, [change(two[0])], three, ...more];
  test.each([
    ["its first piece alone", [one], "model.pieceMissing"],
    ["no first piece", [two, three, ...more], "model.outOfOrder"],
    ["a gap", [one, three, ...more], "model.outOfOrder"],
    ["two pieces swapped", [one, three, two, ...more], "model.outOfOrder"],
    ["a piece of another", [one, model(weather)[1], three, ...more], "model.pieceMissing"],
    ["a piece cut to 255 characters", edited((piece) => piece.slice(0, 255)), "model.damaged"],
    ["one digit changed", edited((piece) => piece.replace(/(?<=^.{100,}?)1/, "2")), "model.damaged"],
    ["a newer version", edited((piece) => piece.replace("/1", "/2")), "model.newer"],
    ["a header", [["Tables"], one, two, three, ...more], "model.strayCell"],
  ])("with %s is refused, also by the check", (_, pieces, code) => {
    const error = refusal(pieces);
    expect(error.problem.code).toBe(code);
    expect(call("CHECK", "", pieces)).toEqual([["error", error.message]]);
  });
});

describe("what calls share", () => {
  const house = EXAMPLES["1e"];

  test("does not depend on their order", () => {
    const doubtful = changed(house, { "Certificate/Scheme": "IT-2015", "Zones/House/Air changes": 20 });
    const calls = [["CERTIFICATE", "basis", ""], ["CHECK", ""], ["RESULTS", ""], ["ASSUMPTIONS"]];
    const alone = calls.map((written) => call(...written, ...doubtful));
    const packed = model(...doubtful);
    expect(calls.toReversed().map((written) => call(...written, packed))).toEqual(alone.toReversed());
    expect(calls.map((written) => call(...written, packed))).toEqual(alone);
  });

  test("never stands for cells that a program has changed since", () => {
    const own = structuredClone(house.tables);
    buildingWorkbook({ tables: own });
    const before = call("RESULTS", "", model(...Object.values(own)));
    expect(call("RESULTS", "", ...Object.values(own))).toEqual(before);
    own.Zones[1][own.Zones[0].findIndex((header) => header.startsWith("Air changes"))] = 2;
    expect(call("RESULTS", "", ...Object.values(own))[0][1]).toBeGreaterThan(before[0][1]);
  });

  test.each([
    ["Constructions/Wall/U", "Zones/House/Air changes"],
    ["Zones/House/Air changes", "Constructions/Wall/U"],
    ["Zones/House/Air changes", "Zones/House/Infiltration"],
  ])("leaves each case of a sweep over %s and %s its own result", async (down, across) => {
    const values = [0.3, 0.3, 0.9];
    const swept = await call(
      "SWEEP",
      "indicator",
      down,
      values.map((one) => [one]),
      across,
      [values],
      ...changed(house),
    );
    const single = (first, second) =>
      entries(call("RESULTS", "", ...changed(house, { [down]: first, [across]: second })));
    expect(swept).toEqual(values.map((first) => values.map((second) => single(first, second).indicator)));
  });
});

test("the sheet has room for the most zones and bills, beside a weather year", () => {
  const day = (days) => new Date(Date.UTC(2000, 0, days)).toISOString().slice(0, 10);
  const bills = Array.from({ length: LIMITS.tableRows }, (_, row) => [
    `Electricity meter ${row % 100}`,
    "electricity",
    day(row),
    day(row + 1),
    1000 + Math.sin(row),
  ]);
  const pieces = model(...Object.values(manyZones(LIMITS.zones, "block")), bills);
  const { rooms } = buildingWorkbook({ ...EXAMPLES.starter, asked: ["Weather"] }).sheets.find(
    ({ name }) => name === "Model",
  );
  expect(pieces.length).toBeLessThan(rooms[0].rows);
  expect(model(weather).length).toBeLessThan(rooms[1].rows);
});
