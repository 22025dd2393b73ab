/* The built add-in under the real office.js, in an Excel of another language. */
import { expect, test } from "vitest";
import { StandInExcel } from "../host/excel";
import { startOffice } from "../host/in-node";

async function complaint(locale, prepare = (_excel) => undefined) {
  const excel = new StandInExcel();
  await prepare(excel);
  await startOffice({ bundle: true, excel, locale });
  await excel.type("Sheet1", "A1", "=EBEP.UVALUE({0.2,-0.5})");
  return excel.values("Sheet1")[0][0].message;
}

test("a cell speaks the language that was chosen, or else Office's, or else English", async () => {
  expect(await complaint("de-CH")).toMatch(/^Schichten, Zeile 1, Leitfähigkeit/);
  expect(await complaint("fr-FR")).toMatch(/^Layers, row 1, Conductivity/);
  const chosen = (excel) => (excel.settings = { language: JSON.stringify("it") });
  expect(await complaint("de-DE", chosen)).toMatch(/^Strati, riga 1/);
});
