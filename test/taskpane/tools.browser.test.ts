/* The tools other than the wizard, in Chromium through the real office.js. */
import { afterAll, beforeAll, expect, test } from "vitest";
import catalogue from "../../functions/generated/catalogue.json";
import { DEFERRED_IDS } from "../../functions/generated/start-up";
import { a1, area } from "../../src/workbook/area";
import { EXAMPLES } from "../../src/workbook/examples";
import { buildModel } from "../../taskpane/spreadsheet/sheets";
import { openSpreadsheet } from "../host/adapter";
import { openInExcel } from "../host/in-browser";
import { axeFindings, screenshot, startBrowser } from "../support/browser";

let browser, starter;
beforeAll(async () => {
  const { excel, spreadsheet } = await openSpreadsheet();
  [browser, starter] = [await startBrowser(), excel];
  await buildModel(spreadsheet, EXAMPLES.starter);
  await excel.settled();
});
afterAll(() => browser?.close());

const button = (page, name) => page.getByRole("button", { name }).first();

/** The view passes axe and fits the pane's width. */
async function look(page, name) {
  await screenshot(page, name);
  expect(await axeFindings(page)).toEqual([]);
  expect(await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
}

const rowOf = (sheet, label) => starter.values(sheet).findIndex(([first]) => first === label);

async function openTool(title, options) {
  const opened = await openInExcel(browser, options);
  await opened.page.getByRole("tab", { name: "More" }).click();
  await button(opened.page, new RegExp(`^${title}`)).click();
  return opened;
}

test("every tool opens on a building, without an error", async () => {
  const { page, problems } = await openInExcel(browser, { excel: starter });
  const more = page.getByRole("tab", { name: "More" });
  const tools = page.locator("main li button");
  await more.click();
  await tools.first().waitFor();
  const titles = await tools.locator("span:first-child").allTextContents();
  expect(titles).toEqual(expect.arrayContaining(["Scenarios", "What if", "Hand it on"]));
  const check = async (title) => {
    await expect.poll(() => page.getByRole("progressbar").count(), { timeout: 60_000 }).toBe(0);
    expect(await page.getByRole("alert").allTextContents(), title).toEqual([]);
    await look(page, `tool-${title.toLowerCase().replace(/\W+/g, "-")}`);
  };
  for (const [index, title] of titles.entries()) {
    await tools.nth(index).click();
    await page.getByRole("heading", { level: 1, name: title }).waitFor();
    await check(title);
    for (const tab of (await page.locator("main").getByRole("tab").all()).slice(1)) {
      await tab.click();
      await check(await tab.innerText());
    }
    await more.click();
  }
  expect(problems).toEqual([]);
});

test("the chosen scenario holds from one tool to the next", async () => {
  const { page } = await openInExcel(browser, { excel: starter });
  await page.getByLabel("Scenario", { exact: true }).selectOption("Whole envelope");
  await page.getByText("Starter house: Whole envelope").waitFor();
  await page.getByRole("button", { name: "Make a report" }).click();
  await page.getByText(/The report of Starter house: Whole envelope/).waitFor();
  expect(await page.getByLabel("Scenario", { exact: true }).inputValue()).toBe("Whole envelope");
});

test("what-if takes the selected input, and finds the thickness at which the sheet meets the target", async () => {
  const row = rowOf("Layers", "Wall insulation");
  const thickness = a1(area(row, starter.values("Layers")[row].indexOf(40)));
  const { page, problems } = await openTool("What if", { excel: starter });
  starter.select("Layers", thickness);
  await page.getByLabel("To [mm]").fill("200");
  await page.getByLabel("Question").selectOption("seek");
  await page.getByLabel("Target [kWh]").fill("5000");
  const answer = await page.getByText(/Thickness = [6-9]\d.* mm/).textContent();
  await look(page, "what-if");
  // A slip, then the answer, and Enter moves on to another input. The question stands.
  await starter.type("Layers", thickness, "thick");
  await page.getByRole("alert").waitFor();
  await starter.type("Layers", thickness, Number(/= ([\d.]+)/.exec(answer)[1]));
  starter.select("Layers", a1(area(row + 1, starter.values("Layers")[row + 1].indexOf(15))));
  await button(page, "Vary the selected cell instead").waitFor();
  await page.getByText(answer).waitFor();
  await page.close();
  // The pane rounds to 0.1 mm.
  expect(starter.values("Project")[rowOf("Project", "Heating need")][1]).toBeCloseTo(5000, -1);
  await starter.type("Layers", thickness, 40);
  starter.select("Project", "A1");
  expect(problems).toEqual([]);
});

test("a student goes from the heating need down to an equation, writes the steps out, and mends an error", async () => {
  const excel = starter;
  const { page, problems } = await openInExcel(browser, { excel, viewport: { width: 320, height: 1100 } });
  await page.getByRole("tab", { name: "Explain" }).click();
  await page.getByText("Select a result").waitFor();

  const need = a1(area(rowOf("Project", "Heating need"), 1));
  excel.select("Project", need);
  for (const name of [/^January/, /Utilisation of gains/]) {
    await button(page, name).focus();
    await page.keyboard.press("Enter");
  }
  const step = page.locator('[data-step="η_H"]');
  await step.waitFor();
  expect(await step.locator("math mfrac msup").count()).toBe(4);
  expect(await step.locator("[role=math]").nth(1).getAttribute("aria-label")).toMatch(/^= \(1 − 0\.\d+\^/);
  expect(await step.textContent()).toContain("ISO 13790");
  expect(excel.selection.sheet).toBe("Months");
  await look(page, "explain-steps");
  await button(page, /^Back to Months/).click();
  await page.locator('[data-step="Q_H,nd"]').getByText("January").waitFor();

  await excel.type("Sheet1", "A1", "=EBEP.UVALUE({0.2,0.5})");
  excel.select("Sheet1", "A1");
  await button(page, "Write the steps to a sheet").click();
  await page.getByText("Written to the sheet Trace.").waitFor();
  const rows = excel.values("Trace");
  expect(rows[3].slice(0, 3)).toEqual(["Step", "Symbol", "Meaning"]);
  expect(rows.map((row) => row[5])).toContainEqual(expect.closeTo(1 / (0.13 + 0.2 / 0.5 + 0.04), 6));

  const row = rowOf("Layers", "Wall insulation");
  const thickness = area(row, excel.values("Layers")[row].indexOf(40));
  await excel.type("Layers", a1(thickness), "thick");
  excel.select("Project", need);
  await page.getByRole("alert").getByText('"thick" is not a number').waitFor();
  await look(page, "explain-error");
  await button(page, "Go to the cell").click();
  await page.getByText("The last explained cell stays in view").waitFor();
  expect(excel.selection).toEqual({ ...thickness, sheet: "Layers" });
  await excel.type("Layers", a1(thickness), 100);
  await page.locator("[data-step]").first().waitFor();
  expect(problems).toEqual([]);
});

test.each([
  ["dark", { dark: true }],
  ["contrast", { forcedColors: "active", colorScheme: "dark" }],
])("explain works out any argument without a sheet of its own, in the %s theme", async (theme, options) => {
  const { page, excel, problems } = await openInExcel(browser, options);
  await page.getByRole("tab", { name: "Explain" }).click();
  await excel.type("Sheet1", "A1", [["=EBEP.UVALUE({0.2,0.5},,MAX(B1,0.1))", 0.25]]);
  // 1 / (0.25 + 0.2 / 0.5 + 0.04)
  await page.locator('[data-step="U"]').getByText("1.4493 W/(m²K)").waitFor();
  expect(await page.locator("[data-theme]").getAttribute("data-theme")).toBe(theme);
  expect(excel.sheets).toHaveLength(1);
  await look(page, `explain-${theme}`);
  expect(problems).toEqual([]);
});

test("the function list inserts a working example, twice, and overwrites nothing", async () => {
  const { page, excel, problems } = await openTool("Functions");
  await excel.type("Sheet1", "A1", "Mine");
  await page.getByRole("searchbox").fill("yearly needs");
  await button(page, /^RESULTS/).click();
  for (const sheet of ["RESULTS example", "RESULTS example 2"]) {
    await button(page, "Insert an example").click();
    await page.getByText(`The example is on the new sheet ${sheet}.`).waitFor();
    await excel.settled();
    expect(excel.selection.sheet).toBe(sheet);
    expect(excel.values(sheet, a1(excel.selection))).toEqual([[293]]);
  }
  expect(excel.values("Sheet1")).toEqual([["Mine"]]);
  await look(page, "functions");
  expect(problems).toEqual([]);
});

test("the self-check puts its probes, gives a report, and leaves nothing behind", async () => {
  const { page, excel, problems } = await openTool("Self-check", {
    permissions: ["clipboard-read", "clipboard-write"],
    viewport: { width: 320, height: 1000 },
  });
  await button(page, "Run the self-check").click();
  await page.getByText(/^Finished/).waitFor({ timeout: 90_000 });
  await page.getByLabel("A file written by EBEP opens without repair").selectOption("yes");
  await button(page, "Copy the report").click();
  await page.getByText("Copied.").waitFor();
  const report = await page.evaluate(() => navigator.clipboard.readText());
  expect(report).not.toMatch(/DIFFERS|skipped/);
  expect(report).toContain("Excel, PC, 16.0.");
  expect(report).toContain('arrive: [[[1.5,null,"text","12",true,');
  expect(report).toContain("[noted] A null in a result: 1, 0");
  expect(report).toContain("[by hand] A file written by EBEP opens without repair: yes");
  expect([excel.sheets.length, excel.engine.tables(), excel.engine.names()]).toEqual([1, [], []]);
  await look(page, "self-check");
  expect(problems).toEqual([]);
});

test("the functions that are fetched at their first call give their examples' results", async () => {
  const { excel, problems } = await openInExcel(browser);
  const examples = DEFERRED_IDS.map((id) => catalogue[id].examples[0]).filter(
    ({ formula, result }) => !/\{(tables|stock)\}|\[#All\]/.test(formula) && Number.isFinite(Number(result)),
  );
  expect(examples.length).toBeGreaterThan(3);
  await excel.type(
    "Sheet1",
    "A1",
    examples.map(({ formula }) => [formula]),
  );
  expect(excel.values("Sheet1").flat()).toEqual(
    examples.map(({ result }) => expect.closeTo(Number(result), result.split(".")[1]?.length ?? 0)),
  );
  expect(problems).toEqual([]);
});

test("the help page opens at a function", async () => {
  const { page, problems } = await browser.open("help/functions.html#uvalue");
  expect(await page.locator("section:target").textContent()).toContain("EBEP.UVALUE(layers, [flow], [rsi], [rse])");
  await look(page, "help");
  expect(problems).toEqual([]);
});
