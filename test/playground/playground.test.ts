import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Engine } from "../../src/engine/engine";
import { Archive } from "../../src/files/xlsx/archive";
import { readContents } from "../../src/files/xlsx/contents";
import { readXlsx } from "../../src/files/xlsx/read";
import { a1, area } from "../../src/workbook/area";
import { axeFindings, screenshot, startBrowser } from "../support/browser";
import { runWizard } from "../support/wizard";
import { openWorkbook } from "../support/workbook";
import { downloaded, goTo, openFile, openTool, rowMenu, SCREEN, type } from "./page";

let browser, page, problems;
beforeAll(async () => {
  browser = await startBrowser();
  ({ page, problems } = await browser.open("playground.html?example=none", SCREEN));
  page.setDefaultTimeout(60_000);
  page.on("dialog", (dialog) => dialog.accept());
});
afterAll(() => browser?.close());

const soon = (read) => expect.poll(read, { timeout: 60_000 });
const pane = () => page.locator("#pane");
const tool = (name) => pane().getByRole("tab", { name }).click();
const cellHelp = () => page.getByRole("status", { name: "Cell" }).innerText();
const classShown = () =>
  pane()
    .getByRole("img", { name: /^Class \S+$/ })
    .first()
    .innerText();

/** The saved file, calculated afresh outside the browser. */
const saved = async () => openWorkbook(readXlsx(await downloaded(page)));

/** The address of a table's cell, by its row's name and the start of its header. */
function cellOf(workbook, name, rowName, header) {
  const { sheet, area: covered } = workbook.engine.tables().find((table) => table.name === name);
  const cells = workbook.engine.values(sheet, covered);
  const row = rowName === undefined ? cells.length : cells.findIndex(([first]) => first === rowName);
  return [sheet, a1(area(covered.row + row, covered.column + cells[0].findIndex((text) => text.startsWith(header))))];
}

describe.sequential("the playground", () => {
  let built, results;

  test("goes through the whole wizard to a graded building", async () => {
    const estimate = await runWizard(page, { Shape: { Storeys: 3 } });
    built = await saved();
    results = await built.entries("Building_results");
    expect(built.errors()).toEqual([]);
    expect(estimate).toContain(`${results.class} `);
    expect(await classShown()).toBe(results.class);
    expect(await axeFindings(page)).toEqual([]);
  });

  test("follows an edit to another class, and Undo back", async () => {
    const [wall] = (await built.evaluate("=Constructions")).find(([, kind]) => kind === "wall");
    await type(page, ...cellOf(built, "Constructions", wall, "U "), "0.2");
    await built.set({ [`Constructions/${wall}/U`]: 0.2 });
    const changed = await built.entries("Building_results");
    expect(changed.class).not.toBe(results.class);
    await soon(classShown).toBe(changed.class);
    await page.keyboard.press("ControlOrMeta+z");
    await soon(classShown).toBe(results.class);
  });

  test("calculates a typed formula, explains it, and names the cause of an error", async () => {
    await type(page, "Sheet1", "B2", "=EBEP.UVALUE({0.2,0.5})");
    await goTo(page, "Sheet1", "B2");
    await tool("Explain");
    // 1 / (0.13 + 0.2 / 0.5 + 0.04)
    await soon(() => pane().innerText()).toContain("1.754");
    expect(await pane().locator("math").count()).toBeGreaterThan(0);
    expect(await axeFindings(page)).toEqual([]);
    await screenshot(page, "playground-explain");
    await type(page, "Sheet1", "B4", "=EBEP.UVALUE({200,0.5})");
    await goTo(page, "Sheet1", "B4");
    await soon(cellHelp).toContain("200 m is too thick");
    await page.keyboard.press("Delete");
    await tool("Results");
  });

  test("keeps tables, names and formulas together when rows are inserted, and takes in a row typed under a table", async () => {
    for (const sheet of ["Zones", "Months"]) {
      await goTo(page, sheet, "A1");
      await rowMenu(page, 35, /rows? above/);
    }
    const moved = await saved();
    const top = (workbook) => workbook.engine.tables().find(({ name }) => name === "Zones").area.row;
    expect(top(moved)).toBe(top(built) + 1);
    expect(moved.errors()).toEqual([]);
    const expected = new Engine(built.spec);
    for (const sheet of ["Zones", "Months"]) expected.insertRows(sheet, 0, 1);
    for (const sheet of expected.sheetNames().filter((name) => name !== "Sheet1"))
      expect(Object.fromEntries(moved.engine.filled(sheet)), sheet).toEqual(Object.fromEntries(expected.filled(sheet)));
    expect(await moved.entries("Building_results")).toEqual(results);
    expect(moved.line("Months", "Need for heating")).toEqual(
      (await openWorkbook(built.spec)).line("Months", "Need for heating"),
    );

    await type(page, ...cellOf(moved, "Zones", undefined, "Zone"), "Annex");
    await soon(() => pane().innerText()).toContain("(Annex), Floor area");
    await page.keyboard.press("ControlOrMeta+z");
    await soon(classShown).toBe(results.class);
  });

  test("moves the references beside a table's column when a formula is filled or pasted", async () => {
    const formula = (row) => `=INDEX(Zones[Volume '[m³']],1)*B${row}+$B$2`;
    await type(page, "Sheet1", "A3", formula(3));
    await goTo(page, "Sheet1", "A3:A4");
    await page.keyboard.press("ControlOrMeta+d");
    await goTo(page, "Sheet1", "A3");
    await page.keyboard.press("ControlOrMeta+c");
    await goTo(page, "Sheet1", "A6");
    await page.keyboard.press("ControlOrMeta+v");
    const column = async () =>
      (await saved()).engine.contents("Sheet1", area(0, 0, 6)).map(([own]) => own.formula ?? own);
    await soon(column).toEqual(["", "", formula(3), formula(4), "", formula(6)]);
  });

  test("takes in a row that is cut and pasted under its table", async () => {
    const zones = (workbook) => workbook.engine.tables().find(({ name }) => name === "Zones").area;
    const before = zones(await saved());
    await goTo(page, "Zones", a1({ ...before, row: before.row + 1, rows: 1 }));
    await page.keyboard.press("ControlOrMeta+x");
    await goTo(page, "Zones", a1(area(before.row + before.rows, 0)));
    await page.keyboard.press("ControlOrMeta+v");
    await soon(async () => zones(await saved()).rows).toBe(before.rows + 1);
    expect(await classShown()).toBe(results.class);
  });

  test("offers a cell's choices", async () => {
    await goTo(page, ...cellOf(built, "Settings", "Standard", "Value"));
    await page.getByLabel(/^Choices for/).selectOption({ label: "UNI-11300" });
    expect(await (await saved()).evaluate('=VLOOKUP("Standard",Settings,2,FALSE)')).toEqual([["UNI-11300"]]);
  });

  test("opens what it has saved, and stays as it is when a file is no workbook", async () => {
    const buffer = await downloaded(page);
    await openFile(page, "notes.xlsx", Buffer.from("Not a workbook"));
    await page.getByText("notes.xlsx: is not an .xlsx workbook.").waitFor();
    await openFile(page, "house.xlsx", buffer);
    await page.getByText("house.xlsx").waitFor();
    await soon(classShown).toBe(results.class);
    expect(readXlsx(await downloaded(page))).toEqual(readXlsx(buffer));
  });

  test("makes the copy without the add-in", async () => {
    await openTool(page, /^Hand it on/);
    await page.getByRole("tab", { name: "Copy with values" }).click();
    // The zone has moved to another row, so its lines are in error until they are renewed.
    const renew = pane().getByRole("button", { name: "Renew the sheets" });
    await renew.click();
    await renew.waitFor({ state: "hidden" });
    const { sheets } = readContents(Archive.open(await downloaded(page, "Make the copy")));
    const formulas = sheets.flatMap((sheet) => [...sheet.formulas.values()]);
    expect(formulas.length).toBeGreaterThan(100);
    expect(formulas.filter((formula) => /EBEP\.\w+\(/.test(formula))).toEqual([]);
    const values = [...sheets.find(({ name }) => name === "Results").cells.values()].map(({ value }) => value);
    expect(values[values.indexOf("heatingNeed") + 1]).toBeCloseTo(results.heatingNeed, 6);
  });

  test("has logged no error and asked nothing of another address", () => expect(problems).toEqual([]));
});

test("in an Italian browser, reads what is typed and pasted as an Italian means it, and saves it unfinished", async () => {
  await page.close();
  const options = { ...SCREEN, locale: "it-IT" };
  ({ page, problems } = await browser.open("playground.html?example=none", options));
  // The page speaks Italian until English is chosen, which leaves the marks as they are.
  await pane().locator('[lang="it"]').getByRole("tab").last().click();
  await screenshot(page, "playground-italian");
  await pane().getByRole("combobox").last().selectOption("en");
  await pane().getByRole("tab", { name: "More" }).waitFor();
  const typed = ["0,035", "4.000", "01/03/2024", "12,5%", "0.035"];
  for (const [row, text] of typed.entries()) await type(page, "Sheet1", `A${row + 1}`, text);
  // As Excel copies it.
  const html = `<style>.a{mso-number-format:"0\\.000"}</style><table><tr><td></td><td class=a>0,035</td></tr></table>`;
  await page.evaluate((parts) => navigator.clipboard.write([new ClipboardItem(parts)]), {
    "text/html": html,
    "text/plain": "\t0,035\r\n",
  });
  await goTo(page, "Sheet1", "A6");
  await page.keyboard.press("ControlOrMeta+v");
  await goTo(page, "Sheet1", "A7");
  await page.keyboard.type("5,000", { delay: 20 });
  const workbook = await saved();
  expect(workbook.range("Sheet1", "A1:A7").flat()).toEqual([0.035, 4000, 45352, 0.125, "0.035", null, 5]);
  expect(workbook.cell("Sheet1", "B6")).toBe(0.035);
  expect(problems).toEqual([]);
});
