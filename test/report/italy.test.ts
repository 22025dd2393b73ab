import { expect, test } from "vitest";
import { logoOf } from "../../src/report/logo";
import { buildingReport } from "../../src/report/report";
import { sourcesOf } from "../../src/tables/building/building";
import { EXAMPLES } from "../../src/workbook/examples";
import { BOILER, certified, flatTables } from "../rating/flat";

const reportOf = (tables, layout) => buildingReport(sourcesOf(tables), new Date(0), undefined, layout);
const textOf = (page) => page.replace(/<style>[^]*<\/style>|<[^>]+>/g, " ").replace(/\s+/g, " ");
const ROME = { scheme: "IT-2025", degreeDays: 2000, permitDate: "2026-09-14" };
const bytesOf = (text) => Uint8Array.from(text, (character: string) => character.charCodeAt(0));

test.for(["ape", "relazione"])("the layout %s takes buildings of other schemes, and says what it is not", (layout) => {
  for (const name of ["starter", "office"]) {
    const { page } = reportOf(EXAMPLES[name].tables, layout);
    expect(textOf(page)).toMatch(/A study, and no legal certificate.*Under IT-2025.*own scheme is KlimaHaus/);
    expect(page).not.toMatch(/<script|\bsrc=|NaN|undefined|\[object/);
  }
});

test("the APE has the certificate's figures, and marks what the model does not know", () => {
  const { label, indicator } = certified(ROME);
  const text = textOf(reportOf(flatTables(ROME), "ape").page);
  expect(text).toContain(`Energy class ${label} EP gl,nren ${indicator.toFixed(1)} kWh/m²`);
  expect(text).toMatch(/Heated gross volume 300 m³.*Heat loss area S 250.0 m² Shape factor S\/V 0.83/);
  expect(text).toContain("Land registry references to be completed");
  const bare = textOf(reportOf(flatTables(ROME, { zone: { grossVolume: "" } }), "ape").page);
  expect(bare).toMatch(/Heated gross volume to be completed.*Shape factor S\/V to be completed/);
});

test("a recommended measure has the code of what it changes", () => {
  const Scenarios = [
    ["Scenario", "Action", "Input", "Value"],
    ["Walls", "set", "Constructions/Wall/U", 0.2],
    ["Glass", "set", "Constructions/Window/U", 1.1],
    ["Worse", "set", "Constructions/Wall/U", 0.9],
  ];
  const text = textOf(reportOf(flatTables(ROME, { tables: { Scenarios } }), "ape").page);
  expect(text).toMatch(/Walls REN1 to be completed.*Glass REN2 to be completed/);
  expect(text).not.toContain("Worse");
});

test("the relazione has its nine sections, the permit's date and the checks", () => {
  const text = textOf(reportOf(flatTables(ROME), "relazione").page);
  expect(text).toMatch(/1\. Informazioni generali.*Permit requested 14 Sep 2026.*6\. Principali.*9\. Dichiarazione/);
  expect(text).toMatch(/Renewable share of hot water 0 ≥ 60 −60 % fail/);
});

test("a building that the decree cannot rate gets the reason, and no form", () => {
  const tables = flatTables(ROME, {
    systems: [{ ...BOILER, carrier: "Mix" }],
    tables: {
      Carriers: [
        ["Carrier", "Non-renewable factor", "CO2"],
        ["Mix", 1, 0.2],
      ],
    },
  });
  expect(() => reportOf(tables, "ape")).toThrow(/Carriers.*Fuel/);
});

test("the letterhead holds the author as text, and a logo that is a picture", () => {
  const page = reportOf(flatTables(ROME), "full").pageWith({
    author: "<i>Studio</i>",
    logo: logoOf(bytesOf("\x89PNG")),
  });
  expect(page).toMatch(/<img src="data:image\/png;base64,iVBORw=="[^]*&lt;i&gt;Studio[^]*no legal certificate/);
  expect(logoOf(bytesOf('<?xml version="1.0"?><svg></svg>'))).toMatch(/^data:image\/svg\+xml/);
  expect(() => logoOf(bytesOf("%PDF-1.7"), "logo.pdf")).toThrow("logo.pdf: is no PNG, JPEG or SVG picture.");
  expect(() => logoOf(new Uint8Array(500_001))).toThrow(/larger than 0.5 MB/);
});
