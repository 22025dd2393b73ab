import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { StandInExcel } from "../host/excel";
import { openInExcel } from "../host/in-browser";
import { axeFindings, screenshot, startBrowser } from "../support/browser";
import { answer, runningEstimate, runWizard, stepShown, WIZARD_STEPS } from "../support/wizard";

let browser;
beforeAll(async () => (browser = await startBrowser()));
afterAll(() => browser?.close());

const quickExcel = () => new StandInExcel({ direct: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });

async function openTool(page, title, tab?) {
  await page.getByRole("tab", { name: "More" }).click();
  await page.getByRole("button", { name: new RegExp(`^${title}`) }).click();
  await stepShown(page, title);
  if (tab) await page.getByRole("tab", { name: tab }).click();
}

/** No serious finding of axe, and nothing that runs off the side of the pane. */
async function expectTidy(page, name) {
  await screenshot(page, name);
  // A button that is fading to its hover colours has next to no contrast for a moment.
  await page.evaluate(async () => {
    const fading = document.getAnimations().filter((animation) => "transitionProperty" in animation);
    await Promise.allSettled(fading.map(({ finished }) => finished));
  });
  expect(await axeFindings(page), name).toEqual([]);
  expect(await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth), name).toBe(0);
}

/** The cells to the right of a label on a sheet. */
function line(excel, sheet, label) {
  const row =
    excel.values(sheet).find(([first]) => first === label) ??
    excel.values(sheet).find((cells) => cells.includes(label));
  return row.slice(row.indexOf(label) + 1);
}

describe("from an empty workbook, through the real office.js", () => {
  let page, excel, problems;
  beforeAll(async () => ({ page, excel, problems } = await openInExcel(browser)));

  test("the wizard builds the building that its running estimate showed", async () => {
    await page.getByText("A new building").waitFor();
    await expectTidy(page, "start");
    const answers = {
      Site: { "Name of the building": "=1+1", Place: "Milan" },
      Shape: { "Front length": "12,5", "The front faces": "South-east", "Left, south-west": "Heated rooms" },
      Constructions: { "Typical of": "2010 to 2020", Wall: "From its layers" },
      Systems: { Heating: "Air heat pump, floor heating" },
    };
    const estimate = await runWizard(page, answers, (title) => expectTidy(page, `wizard-${title.toLowerCase()}`));
    await excel.settled();
    const { class: label, indicator } = Object.fromEntries(await excel.engine.evaluate("=Building_results"));
    expect(line(excel, "Certification", "Class")[0]).toBe(label);
    expect(estimate).toContain(`${label} ${indicator.toFixed(1)} kWh/m²`);
    expect(line(excel, "Project", "Name")[0]).toBe("=1+1");
    expect(line(excel, "Zones", "South-east wall")).toContain(75);
    await page.getByRole("img", { name: `Class ${label}`, exact: true }).waitFor();
    await expectTidy(page, "results");
    const assumptions = page.locator("section", { hasText: "Assumptions that matter most" });
    await assumptions.locator("[aria-expanded], summary").first().click();
    await assumptions
      .getByText(/^Go to the/)
      .first()
      .scrollIntoViewIfNeeded();
    await expectTidy(page, "results-assumptions");
  });

  test("the check follows an edit, and jumps to the cell", async () => {
    await page.getByRole("tab", { name: "Check" }).click();
    await page.getByText("No doubtful input found.").waitFor();
    const cells = excel.values("Zones");
    const header = cells.findIndex((row) => row.includes("Air changes [1/h]"));
    const at = { sheet: "Zones", row: header + 1, column: cells[header].indexOf("Air changes [1/h]") };
    await excel.edit((engine) => engine.write(at.sheet, at.row, at.column, [[50]]));
    await page.getByText("Is it a flow in m³/h?").waitFor();
    await expectTidy(page, "check");
    await button(page, "Go to the cell").first().click();
    await expect.poll(() => excel.selection).toMatchObject(at);
    await excel.edit((engine) => engine.write(at.sheet, at.row, at.column, [["many"]]));
    await page.getByRole("tab", { name: "Results" }).click();
    await page.getByRole("alert").getByText('"many" is not a number').waitFor();
    await excel.edit((engine) => engine.write(at.sheet, at.row, at.column, [[0.4]]));
    await button(page, "Make a report").waitFor();
  });

  test("a construction and a scenario reach the sheets", async () => {
    for (const [title, tab, action, sheet, row] of [
      ["Add to the workbook", "A construction", "Add the construction", "Layers", "New wall: EPS"],
      ["Scenarios", "Add a scenario", "Add to the scenarios", "Scenarios", "Wall insulation"],
    ]) {
      await openTool(page, title, tab);
      await button(page, action).click();
      await page.getByText(/^Added /).waitFor();
      await expectTidy(page, tab.toLowerCase().replaceAll(" ", "-"));
      expect(excel.values(sheet).flat()).toContain(row);
    }
  });

  test("a zone reaches the sheets", async () => {
    await openTool(page, "Add to the workbook", "A zone");
    await answer(page, "Wall", "New wall");
    await openTool(page, "Add to the workbook", "A zone");
    expect(await page.getByLabel("Wall", { exact: true }).inputValue()).toBe("New wall");
    await button(page, "Add the zone").click();
    await page.getByText(/^Added /).waitFor();
    await expectTidy(page, "add-a-zone");
    expect(excel.values("Zones").flat()).toContain("Extension south wall");
    await excel.settled();
    // Walls are 0.3 m thick, and each zone shares one, of which half counts.
    expect(line(excel, "Results", "floorArea")[0]).toBeCloseTo(12.05 * 7.4 * 2 + 5.4 * 3.55, 9);
  });

  test("the report is saved as one file", async () => {
    await page.getByRole("tab", { name: "More" }).click();
    await expectTidy(page, "tools");
    await openTool(page, "Hand it on");
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save the report").click()]);
    expect(download.suggestedFilename()).toBe("=1+1 report.html");
    const report = readFileSync(await download.path(), "utf8");
    const parts = [
      "not a legal energy certificate",
      "For the owner",
      "Scenarios",
      "Systems and energy",
      "Surfaces of Extension",
    ];
    expect(parts.filter((part) => !report.includes(part))).toEqual([]);
    expect(problems).toEqual([]);
  });

  test("the report takes an Italian layout, an author and a logo", async () => {
    await page.getByLabel("Layout").selectOption("ape");
    await page.getByLabel("Author").fill("Studio Rossi");
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1"/></svg>';
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svg) });
    await button(page, "Remove the logo").waitFor();
    await expectTidy(page, "report");
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save the report").click()]);
    expect(readFileSync(await download.path(), "utf8")).toMatch(/data:image\/svg[^]*Studio Rossi[^]*Dati generali/);
    expect(problems).toEqual([]);
  });

  test.each([
    ["dark", { dark: true }],
    ["contrast", { forcedColors: "active", colorScheme: "dark" }],
  ])("the %s theme is followed, and can be read", async (theme, options) => {
    await page.close();
    ({ page, problems } = await openInExcel(browser, { excel, ...options }));
    await page.locator(`[data-theme=${theme}]`).getByText("Make a report").waitFor();
    await expectTidy(page, `${theme}-results`);
    await page.getByRole("tab", { name: "Start" }).click();
    await button(page, "My answers").click();
    for (const title of WIZARD_STEPS) {
      await stepShown(page, title);
      if (title === "Shape") await answer(page, "Storeys", 0);
      await expectTidy(page, `${theme}-${title.toLowerCase()}`);
      if (title === "Shape") await answer(page, "Storeys", 2);
      if (title !== "Review") await button(page, "Next").click();
    }
    for (let step = 0; step < WIZARD_STEPS.length; step++) await button(page, "Back").click();
    await button(page, "My answers").waitFor();
    await expectTidy(page, `${theme}-start`);
    expect(problems).toEqual([]);
  });
});

test("the keyboard alone gets through, a wrong answer holds its step, and closing the pane loses nothing", async () => {
  const first = await openInExcel(browser, { excel: quickExcel() });
  const tabTo = async (page, target) => {
    await target.waitFor();
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(30);
      await page.keyboard.press("Tab");
    }
  };
  const press = async (page, name) => tabTo(page, button(page, name)).then(() => page.keyboard.press("Enter"));
  await press(first.page, "Start the wizard");
  await press(first.page, "Next");
  await stepShown(first.page, "Use");
  await press(first.page, "Next");
  await stepShown(first.page, "Shape");
  expect(await first.page.evaluate("document.activeElement.textContent")).toBe("Shape");
  await tabTo(first.page, first.page.getByLabel("Width"));
  await first.page.keyboard.type("wide");
  await press(first.page, "Next");
  await first.page.getByText('"wide" is not a number').first().waitFor();
  expect(await first.page.evaluate("document.activeElement.value")).toBe("wide");
  expect(await runningEstimate(first.page)).toContain("No estimate yet");
  await expectTidy(first.page, "wizard-mistake");
  await expect.poll(() => JSON.stringify(first.excel.settings)).toContain("wide");
  await first.page.close();

  const { page, excel, problems } = await openInExcel(browser, { excel: first.excel });
  await stepShown(page, "Shape");
  expect(await page.getByLabel("Width").inputValue()).toBe("wide");
  await tabTo(page, page.getByLabel("Width"));
  await page.keyboard.type("9,5");
  await press(page, "Back");
  await stepShown(page, "Use");
  for (const title of WIZARD_STEPS.slice(1)) {
    await stepShown(page, title);
    await press(page, title === "Review" ? "Create" : "Next");
  }
  await button(page, "Make a report").waitFor({ timeout: 90_000 });
  expect(line(excel, "Zones", "Roof")).toContain(95);
  expect([...first.problems, ...problems]).toEqual([]);
});
