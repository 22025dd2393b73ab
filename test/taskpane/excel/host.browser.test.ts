/* The whole pane against what Office is reported to do, in Chromium through the real office.js. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { openInExcel } from "../../host/in-browser";
import { startBrowser } from "../../support/browser";

let browser, page, excel, problems;
beforeAll(async () => {
  browser = await startBrowser();
  ({ page, excel, problems } = await openInExcel(browser));
});
afterAll(() => browser?.close());

const idle = () => expect.poll(() => page.getByRole("progressbar").count(), { timeout: 60_000 }).toBe(0);

test("a building whose chart colours fail stands, and the pane says what is missing", async () => {
  excel.failsAt = ({ Name }) => Name === "SetSolidColor";
  await page.locator("main li button").first().click();
  const notice = page.getByText(/Excel refused some or all of the chart colours \(.+\)/);
  await page.getByRole("tab", { name: "Results", selected: true }).waitFor({ timeout: 60_000 });
  await notice.waitFor();
  await page.getByRole("button", { name: "Dismiss" }).click();
  await notice.waitFor({ state: "detached" });
});

test("opening the pane and every tool, and explaining a nested call, keep Undo", async () => {
  await excel.type("Sheet1", "A1", [[0.2, 0.5, "=2*EBEP.UVALUE(A1:B1*SQRT(1),,MAX(0.13,0.1))"]]);
  excel.select("Sheet1", "C1");
  await page.close();
  ({ page, problems } = await openInExcel(browser, { excel }));
  const more = page.getByRole("tab", { name: "More" });
  await more.waitFor();
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await idle();
    expect(excel.canUndo, await tab.textContent()).toBe(true);
  }
  const tools = page.locator("main li button");
  for (const [index, title] of (await tools.locator("span:first-child").allTextContents()).entries()) {
    await tools.nth(index).click();
    await page.getByRole("heading", { level: 1, name: title }).waitFor();
    await idle();
    for (const tab of await page.locator("main").getByRole("tab").all()) {
      await tab.click();
      await idle();
    }
    expect(excel.canUndo, title).toBe(true);
    await more.click();
  }
  expect(problems).toEqual([]);
});
