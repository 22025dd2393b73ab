import { beforeAll, describe, expect, test } from "vitest";
import catalogue from "../../functions/generated/catalogue.json";
import metadata from "../../functions/generated/functions.json";
import { traceCall } from "../../functions/runtime/define";
import { documented } from "../../src/app/views/function-list";
import { InputError } from "../../src/base/errors";
import { callDirectly } from "../../src/engine/calls";
import { Engine } from "../../src/engine/engine";
import { stepsOf } from "../../src/equations/trace";
import { romeStock } from "../../src/studies/stock/examples/rome";
import { area, reference } from "../../src/workbook/area";
import { EXAMPLES } from "../../src/workbook/examples";
import { buildingWorkbook } from "../../src/workbook/template";
import { call, expectTruthful } from "../support/call";

/** These list or look up, and calculate nothing that could be explained. */
const WITHOUT_STEPS = [
  "VERSION",
  "MODEL",
  "VARIANT",
  "EXPLAIN",
  "CHECK",
  "ASSUMPTIONS",
  "STOCKCHECK",
  "PLACES",
  "MATERIAL",
  "MATERIALS",
  "LAYERS",
];
const BLANKS = [0, null, ""];
const ODD_CELLS = ["zebra", true, -1, 1e-300, 1e300, { type: "Entity" }, "constructor"];

/** A cell as Excel may pass it under allowCustomDataForDataTypeAny. */
function valueObject(cell, numberType) {
  if (cell === null) return { type: "Empty", basicValue: "", basicType: "Empty" };
  const basicType = { number: "Double", string: "String", boolean: "Boolean" }[typeof cell];
  return { type: typeof cell === "number" ? numberType : basicType, basicValue: cell, basicType };
}
const REFUSED_OBJECTS = [
  { type: "Error", errorType: "Div0", basicValue: "#DIV/0!", basicType: "Error" },
  { type: "Error", errorType: "NotAvailable" },
  { type: "Entity", text: "12", basicValue: "#VALUE!", basicType: "Error" },
];

const spec = buildingWorkbook(EXAMPLES["1e"]);
const tables = spec.sheets.flatMap((sheet) => sheet.tables).filter(({ name }) => name in EXAMPLES["1e"].tables);
const passed = tables.map(({ name }) => `${name}[#All]`).join(",");

const stockSheets = Object.entries(romeStock.tables).map(([table, cells]) => ({
  name: `Rome ${table}`,
  blocks: [{ row: 0, column: 0, cells }],
  tables: [],
}));
const stock = stockSheets
  .map(({ name, blocks: [{ cells }] }) => reference(name, area(0, 0, cells.length, cells[0].length)))
  .join(",");

/** The result of a formula beside case 1E, and the EBEP calls that it made. */
const calls = [];
const engine = new Engine(
  { ...spec, sheets: [...spec.sheets, ...stockSheets] },
  {
    call(id, given, signal) {
      calls.push({ id, given });
      return callDirectly(id, given, signal);
    },
  },
);

/** A call's cells, or the message of its refusal. Any other failure is EBEP's own fault, and fails the test. */
async function outcome(name, written) {
  try {
    return await call(name, ...written);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw new Error(`${name}(${JSON.stringify(written).slice(0, 300)}): ${error.message}`, { cause: error });
  }
}

describe.each(documented(metadata, catalogue))("$name", ({ id, name, parameters, examples }) => {
  const results = [];
  const argumentLists = [];
  const single = parameters.flatMap(({ repeating }, index) => (repeating ? [] : index));
  const withCell = (index, cell) => Object.assign([...argumentLists[0]], { [index]: [[cell]] });

  beforeAll(async () => {
    for (const { formula } of examples) {
      results.push((await engine.evaluate(formula.replaceAll("{tables}", passed).replaceAll("{stock}", stock)))[0][0]);
      // The workbook may have made the very call already, and then the engine does not repeat it.
      const { given } = calls.findLast((made) => made.id === id);
      argumentLists.push(given.flatMap((cells, index) => (parameters[index].repeating ? cells : [cells ?? undefined])));
    }
  });

  test("gives what its examples say", () => {
    expect(examples).not.toEqual([]);
    examples.forEach(({ result }, index) => {
      const value = results[index];
      if (typeof value === "number") expect(value).toBeCloseTo(Number(result), result.split(".")[1]?.length ?? 0);
      else if (typeof value === "boolean") expect(String(value).toUpperCase()).toBe(result);
      else expect(typeof value === "string" ? `"${value}"` : value).toBe(result);
    });
  });

  test.skipIf(WITHOUT_STEPS.includes(name))("has a trace in which each equation gives its value", async () => {
    for (const written of argumentLists) {
      const { trace, result } = traceCall(name, written);
      expect(stepsOf(trace).length).toBeGreaterThan(0);
      expectTruthful(trace);
      expect(result).toEqual(await call(name, ...written));
    }
  });

  test("takes or refuses a blank for each argument, and null as it does empty text", async () => {
    for (const index of single) {
      const [, withNull, withText] = await Promise.all(BLANKS.map((blank) => outcome(name, withCell(index, blank))));
      expect(withNull, parameters[index].name).toEqual(withText);
    }
  });

  // These two hand each cell on as it came.
  test.skipIf(["MODEL", "VARIANT"].includes(name))(
    "reads the blanks in its ranges alike, whether they come as 0, null or empty text",
    async () => {
      const filled = (blank) =>
        argumentLists[0].map((cells) =>
          cells?.length > 1
            ? cells.map((row) => row.map((cell) => (cell === null || cell === "" ? blank : cell)))
            : cells,
        );
      const [first, ...others] = await Promise.all(BLANKS.map((blank) => outcome(name, filled(blank))));
      for (const other of others) expect(other).toEqual(first);
    },
  );

  test.each(["Double", "FormattedNumber"])("reads value objects, with numbers as %s", async (type) => {
    for (const written of argumentLists) {
      const objects = written.map((cells) => cells?.map((row) => row.map((cell) => valueObject(cell, type))));
      expect(await call(name, ...objects)).toEqual(await call(name, ...written));
    }
  });

  test("refuses an error or an entity for each argument", async () => {
    for (const index of single) {
      for (const cell of REFUSED_OBJECTS) {
        expect(await outcome(name, withCell(index, cell)), parameters[index].name).toBeTypeOf("string");
      }
    }
  });

  // The calls of all functions share what is read from one packed model, so none may leave a mark on it.
  test("takes any tables packed", async () => {
    for (const written of argumentLists.filter((_, index) => /\{(tables|stock)\}/.test(examples[index].formula))) {
      const packed = [...written.slice(0, single.length), call("MODEL", ...written.slice(single.length))];
      for (let again = 0; again < 2; again++) expect(await call(name, ...packed)).toEqual(await call(name, ...written));
    }
  });

  test("answers an odd cell with a result or a message", async () => {
    for (const index of single) {
      for (const cell of ODD_CELLS) {
        expect(JSON.stringify(await outcome(name, withCell(index, cell)))).not.toMatch(/NaN|undefined|\[object/);
      }
    }
  });
});

test.each(Object.keys(EXAMPLES))(
  "the example %s gives the same whether its blanks are 0, null or empty text",
  (name) => {
    const [first, ...others] = BLANKS.map((blank) =>
      Object.values(EXAMPLES[name].tables).map((rows) =>
        rows.map((row) => row.map((cell) => (cell === "" ? blank : cell))),
      ),
    ).map((ranges) => call("RESULTS", "", ...ranges));
    for (const other of others) expect(other).toEqual(first);
  },
);
