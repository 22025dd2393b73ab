import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readDocumentSettings } from "../../src/files/xlsx/add-in";
import { readXlsx } from "../../src/files/xlsx/read";
import { writeXlsx } from "../../src/files/xlsx/write";
import { area, cellKey } from "../../src/workbook/area";
import { contentsByCell, stylesByCell } from "../../src/workbook/by-cell";
import { small, written } from "../files/xlsx/files";
import { startBrowser } from "../support/browser";
import { downloaded, goTo, gridOf, openFile, openTool, rowMenu, SCREEN, type } from "./page";

const SETTINGS = { "wizard.test": { name: 'A "house" <1>' } };
const SIZES = {
  tables: [{ name: "Sizes", area: area(0, 0, 3) }],
  styles: [
    { area: area(0, 0), style: { bold: true, fill: "#003300" } },
    { area: area(1, 0, 2), style: { fill: "#FFFFCC" } },
  ],
  prompts: [{ area: area(1, 0, 2), help: "A size." }],
};

let browser, page, problems;
beforeAll(async () => {
  browser = await startBrowser();
  ({ page, problems } = await browser.open("playground.html?example=none", SCREEN));
  page.on("dialog", (dialog) => dialog.accept());
  const { spec, engine } = await written(small([["Size", "", { formula: "=SEQUENCE(3,3)" }], [1], [2]], SIZES));
  await page.locator("#pane").getByRole("tab", { name: "More" }).waitFor();
  await openFile(page, "sizes.xlsx", writeXlsx({ ...spec, settings: SETTINGS }, engine));
  await kept(page);
});
afterAll(() => browser?.close());

const kept = (tab) => tab.getByText("Kept in this browser", { exact: true }).waitFor();
const savedSheet = async (tab = page) => readXlsx(await downloaded(tab)).sheets[0];
const contentOf = (sheet, row, column) => contentsByCell(sheet).get(cellKey(row, column));

describe.sequential("the playground", () => {
  test("copies a spill as its values", async () => {
    await goTo(page, "Data", "C1:E3");
    await page.keyboard.press("ControlOrMeta+c");
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(/^1\t2\t3\s+4\t5\t6\s+7\t8\t9/);
    await goTo(page, "Data", "G1");
    await page.keyboard.press("ControlOrMeta+v");
    const pasted = async () =>
      (await savedSheet()).blocks.filter(({ column }) => column === 6).flatMap(({ cells }) => cells[0]);
    await expect.poll(pasted, { timeout: 10_000 }).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  test("formats a row inserted under a header as data, and saves a hidden row as hidden", async () => {
    await rowMenu(page, 50, /rows? above/);
    await rowMenu(page, 130, /^Hide selected row/i);
    const sheet = await savedSheet();
    expect(sheet.tables[0].area).toEqual(area(0, 0, 4));
    expect(stylesByCell(sheet).get(cellKey(1, 0))).toEqual(stylesByCell(sheet).get(cellKey(2, 0)));
    expect(sheet.prompts[0].area).toEqual(area(1, 0, 3));
    expect(sheet.hiddenRows).toEqual([5]);
  });

  test("takes back the user's last entry with one Undo after the self-check", async () => {
    await type(page, "Data", "A2", "7");
    await openTool(page, /Self-check/);
    await page.getByRole("button", { name: "Run the self-check" }).click();
    await page.getByText(/^Finished: .* 0 not/).waitFor();
    await page.keyboard.press("ControlOrMeta+z");
    const { sheets, names } = readXlsx(await downloaded(page));
    expect([contentOf(sheets[0], 1, 0), names]).toEqual([undefined, []]);
    await page.keyboard.press("ControlOrMeta+y");
    expect(contentOf(await savedSheet(), 1, 0)).toBe(7);
  });

  test("has the same workbook and answers after a reload, and saves the answers in the file", async () => {
    const before = await downloaded(page);
    await kept(page);
    await page.reload();
    await kept(page);
    const after = await downloaded(page);
    expect(readXlsx(after)).toEqual(readXlsx(before));
    expect(readDocumentSettings(after)).toEqual(SETTINGS);
  });

  test("keeps the work of two tabs apart", async () => {
    const [other] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void open("playground.html"))]);
    await type(other, "Data", "A2", "8");
    await kept(other);
    await page.bringToFront();
    await type(page, "Data", "A2", "9");
    await page.getByText(/Another tab has changed/).waitFor();
    expect(page.url()).not.toBe(other.url());
    await other.close();
    const recent = page.getByLabel("Workbooks kept in this browser");
    await expect.poll(() => recent.getByText("sizes.xlsx").count()).toBe(2);
    expect(contentOf(await savedSheet(), 1, 0)).toBe(9);
    await recent.selectOption("remove");
    await expect.poll(() => page.url(), { timeout: 10_000 }).toBe(other.url());
    expect(contentOf(await savedSheet(), 1, 0)).toBe(8);
  });

  test.each([
    ["full", "QuotaExceededError", /no room left/],
    ["refused", "SecurityError", /does not let the playground keep your work/],
  ])("says that the store is %s, and catches up when it is not", async (_, name, text) => {
    await page.evaluate((name) => {
      IDBObjectStore.prototype.ownPut ??= IDBObjectStore.prototype.put;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("No.", name);
      };
    }, name);
    await type(page, "Data", "A9", name[0]);
    await page.getByText(text).waitFor();
    await page.evaluate(() => void (IDBObjectStore.prototype.put = IDBObjectStore.prototype.ownPut));
    await page.keyboard.press("ControlOrMeta+z");
    await kept(page);
    expect(await page.getByText(text).count()).toBe(0);
  });

  test("draws changed numbers just as it draws them afresh", async () => {
    const cells = () => page.screenshot({ clip: { x: 50, y: 120, width: 900, height: 300 } });
    await type(page, "Data", "B8", "=A2*1000");
    await type(page, "Data", "A2", "3");
    await goTo(page, "Data", "A25");
    await kept(page);
    await page.getByText("Calculating").waitFor({ state: "hidden" });
    const partly = await cells();
    // A new formula has the whole view drawn again.
    await type(page, "Data", "A25", "=1");
    await kept(page);
    expect((await cells()).equals(partly)).toBe(true);
  });

  test("takes back all the sheets that one action of the pane added", async () => {
    const tabs = () => gridOf(page).getByRole("tab").allInnerTexts();
    await openTool(page, /^Functions/);
    await page.locator("#pane").getByText("UVALUE, UDETAILS").first().click();
    await page
      .locator("#pane")
      .getByRole("button", { name: /example/i })
      .first()
      .click();
    await page.getByText(/The example is on the new sheet/).waitFor();
    expect(await page.evaluate(() => document.activeElement.closest("#pane"))).toBe(null);
    await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(tabs).toEqual(["Data"]);
    expect(problems).toEqual([]);
  });
});
