import { expect, test } from "vitest";
import catalogue from "../../functions/generated/catalogue.json";
import metadata from "../../functions/generated/functions.json";
import { exampleSheets } from "../../src/app/views/example-sheets";
import { documented, families, search } from "../../src/app/views/function-list";
import { a1 } from "../../src/workbook/area";
import { openWorkbook } from "../support/workbook";

const functions = documented(metadata, catalogue);

test.each(functions)("the inserted example of $name gives what the list says", async (entry) => {
  const spec = exampleSheets(entry, 12);
  for (const { name } of spec.sheets) expect(name.length).toBeLessThanOrEqual(31);
  const workbook = await openWorkbook(spec);
  expect(workbook.errors()).toEqual([]);
  const value = workbook.cell(spec.cell.sheet, a1(spec.cell));
  const { result } = entry.examples[0];
  if (typeof value === "number") expect(value).toBeCloseTo(Number(result), result.split(".")[1]?.length ?? 0);
  else expect(typeof value === "string" ? `"${value}"` : String(value).toUpperCase()).toBe(result);
});

test("the list has each function once, the main ones first, and twins in one entry", () => {
  const listed = families(functions).map(({ entries }) => entries.map((twins) => twins.map(({ name }) => name)));
  expect(listed[0].slice(0, 4)).toEqual([["UVALUE", "UDETAILS"], ["QHND"], ["QCND"], ["GRADE", "GRADES"]]);
  expect(listed.flat(2).sort()).toEqual(Object.keys(catalogue).sort());
});

test("a search needs every word, and ranks a name first", () => {
  const names = (query) => search(functions, query).map(({ name }) => name);
  expect(names("")).toHaveLength(functions.length);
  expect(names("heat pump")).toContain("COP");
  expect(names("u-value")[0]).toBe("UVALUE");
  expect(names("=EBEP.qhnd(")[0]).toBe("QHND");
  expect(names("Transmittance 6946")).toContain("UVALUE");
  expect(names("transmittance zebra")).toEqual([]);
});
