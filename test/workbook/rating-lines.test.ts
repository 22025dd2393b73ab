import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/workbook/examples";
import { certificateTable } from "../../src/tables/building/rating";
import { Engine } from "../../src/engine/engine";
import { cellsNamed } from "../../src/engine/references";
import { restoreAnswers } from "../../src/wizard/answers";
import { draftOf } from "../../src/wizard/draft";
import { restoreSite } from "../../src/wizard/site";
import { RATING_NAMES } from "../../src/workbook/lines/add-lines";
import { plainDraft } from "../../src/workbook/plain/draft";
import { buildingWorkbook } from "../../src/workbook/template";
import { coreResults, editAt, edited, inputsOf } from "../support/plain-edits";
import { expectAgreement, openWorkbook } from "../support/workbook";

const CASES = [
  ["starter", "IT-2015", {}],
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

/** The wizard's house, which has reveals. */
const italian = () => draftOf(restoreAnswers(), restoreSite());

test("under IT-2025 the reference building follows a typed Psi and a new balcony", async () => {
  const workbook = await openWorkbook(italian());
  const references = [workbook.lineValue("class/reference")];
  const note = async () => {
    await expectAgreement(workbook);
    references.push(workbook.lineValue("class/reference"));
    expect(references.at(-1) / (await workbook.entries("Building_results")).reference).toBeCloseTo(1, 9);
    expect(references.at(-1)).toBeGreaterThan(references.at(-2));
  };
  await workbook.set({ "Certificate/Reference Psi of jambs": 0.1, "Certificate/Reference Psi of balconies": 0.3 });
  await note();
  await workbook.addRow("Bridges", {
    Bridge: "Balcony",
    Surface: "South wall",
    Length: 8,
    Psi: 0.7,
    Junction: "balcony",
  });
  await note();
});

test("a plain workbook under IT-2025 follows a typed Psi", async () => {
  const spec = buildingWorkbook(plainDraft(italian()));
  const [engine, before] = [new Engine(spec), inputsOf(spec)];
  const tables = edited(before, editAt(before, "Certificate/Reference Psi of lintels", 0.4));
  for (const { sheet, area, cells } of tables) engine.write(sheet, area.row, area.column, cells);
  await engine.calculate();
  const cell = cellsNamed(engine, RATING_NAMES.reference);
  const [was, is] = [before, tables].map((own) => coreResults(own).at(-1));
  expect(is).toBeGreaterThan(was);
  expect(engine.values(cell.sheet, cell)[0][0] / is).toBeCloseTo(1, 9);
});
