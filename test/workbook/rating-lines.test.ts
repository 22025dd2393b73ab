import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/workbook/examples";
import { certificateTable } from "../../src/tables/building/rating";
import { expectAgreement, openWorkbook } from "../support/workbook";

const CASES = [
  ["starter", "IT-2015", {}],
  ["starter", "IT-2025", { balconyPsi: 0.3, sillPsi: 0.1, jambPsi: 0.08, lintelPsi: 0.12 }],
  ["starter", "IT-2009", {}],
  ["starter", "AT-OIB", { grossArea: 170 }],
  ["starter", "CH-SIA", { heatingLimit: 40 }],
  ["starter", "TR-BEP", {}],
  ["starter", "DE-GEG", { n50: 1, ventilation: "extract" }],
  ["sunspace", "DE-GEG", { bridgeAllowance: 0.05 }],
  ["office", "DE-GEG", { category: "dwelling", n50: 0.5 }],
  ["starter", "ASHRAE-90.1", {}],
  ["1e", "KlimaHaus", {}],
  ["office", "IT-2015", { degreeDays: 2400 }],
  ["office", "KlimaHaus", { groundTube: "yes" }],
  ["office", "AT-OIB", {}],
  ["sunspace", "IT-2015", {}],
  ["sunspace", "KlimaHaus", {}],
  ["air-conditioned", "CH-SIA", { heatingLimit: 40 }],
];

test.each(CASES)("%s under %s has the core's indicator", async (name, scheme, inputs) => {
  const { tables } = EXAMPLES[name];
  const workbook = await openWorkbook({ tables: { ...tables, Certificate: certificateTable({ scheme, ...inputs }) } });
  await expectAgreement(workbook);
  const { indicator, reference } = await workbook.entries("Building_results");
  if (indicator !== "") expect(workbook.lineValue("class/indicator") / indicator).toBeCloseTo(1, 9);
  if (reference !== "") expect(workbook.lineValue("class/reference") / reference).toBeCloseTo(1, 9);
});

test("a line that is typed over on Certification changes the class, and nothing on Months", async () => {
  const workbook = await openWorkbook("starter");
  const headline = async () => (await workbook.evaluate('=Heating_need&" "&Energy_class'))[0][0].split(" ");
  const [need] = await headline();
  await workbook.typeOver("conditions/heating", 26);
  expect(await headline()).toEqual([need, expect.stringMatching(/[DE]/)]);
});
