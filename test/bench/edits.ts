/* An edit in the playground, timed in the page. `npm run build:addin` must have run. */
import { Engine } from "../../src/engine/engine";
import { writeXlsx } from "../../src/files/xlsx/write";
import { a1, area } from "../../src/workbook/area";
import { goTo, openFile, SCREEN } from "../playground/page";

const [WARM_UP, TIMED] = [3, 5];

/** From the key Enter to the first frame after the pane's figure has changed. The grid has its values before that. */
const WATCH = `window.shown = new Promise((resolve) => {
  const figure = () => document.querySelector("#pane [role=img] + div b")?.textContent;
  const before = figure();
  let start;
  addEventListener("keydown", (event) => (start = event.timeStamp), { capture: true, once: true });
  new MutationObserver((_, observer) => {
    if (figure() === before) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(performance.now() - start));
  }).observe(document.querySelector("#pane"), { subtree: true, childList: true, characterData: true });
}), 0`;

/** The median time in ms of typing another area for a workbook's first surface, with the pane on Results. */
export async function editTime(browser, spec, afterWarmUp) {
  const engine = new Engine(spec);
  const { sheet, area: table } = engine.tables().find(({ name }) => name === "Surfaces");
  const [header, first] = engine.values(sheet, table);
  const column = header.findIndex((label) => label.startsWith("Area"));
  const { page } = await browser.open("playground.html?example=none", SCREEN);
  await openFile(page, "building.xlsx", writeXlsx(spec, engine));
  await page.locator("#pane [role=img] + div b").first().waitFor({ timeout: 120_000 });
  const times = [];
  for (let edit = 1; edit <= WARM_UP + TIMED; edit++) {
    await goTo(page, sheet, a1(area(table.row + 1, table.column + column)));
    await page.keyboard.type(String(Math.round(first[column]) + 25 * edit), { delay: 20 });
    // The last edit is stored meanwhile.
    await page.waitForTimeout(400);
    await page.evaluate(WATCH);
    await page.keyboard.press("Enter");
    times.push(await page.evaluate("shown"));
    if (edit === WARM_UP) await afterWarmUp?.(page);
  }
  await page.close();
  return times.slice(WARM_UP).sort((one, other) => one - other)[TIMED >> 1];
}
