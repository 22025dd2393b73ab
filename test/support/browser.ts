/* Headless Chromium over the built folder. `npm run build` must have run. */
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { serveFolder } from "../../src/cli/server";

const require = createRequire(import.meta.url);

export const BUILT = fileURLToPath(new URL("../../dist/addin", import.meta.url));
export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_PACKAGE = dirname(require.resolve("@microsoft/office-js/dist/office.js"));

/** The package's copy of a file at Microsoft's address. */
export function officeFile(url) {
  return join(OFFICE_PACKAGE, new URL(url).pathname.slice(new URL(OFFICE_CDN).pathname.length));
}

function installedBrowser() {
  const commands = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
  const windows = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((name) => process.env[name] ?? []);
  return [
    ...(process.env.CHROME_PATH ? [process.env.CHROME_PATH] : []),
    ...(process.env.PATH ?? "").split(delimiter).flatMap((folder) => commands.map((name) => join(folder, name))),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windows.flatMap((folder) => [
      join(folder, "Google/Chrome/Application/chrome.exe"),
      join(folder, "Microsoft/Edge/Application/msedge.exe"),
    ]),
  ].find((path) => existsSync(path));
}

/** The package unpacks the system libraries that its Chromium needs only when it believes that it runs on Lambda. */
async function packagedBrowser() {
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}

export const launchBrowser = async () =>
  chromium.launch({ executablePath: installedBrowser() ?? (await packagedBrowser()) });

/** The server of `ebep serve`. It ends with the process, whose test files share it. */
let serving;

/**
 * Starts a browser and a server. `open("playground.html")` gives a page, with `problems`: every console error, uncaught
 * exception and outside request, so far. Outside requests are refused, and office.js is answered from its package.
 */
export async function startBrowser() {
  if (!existsSync(BUILT)) throw new Error("dist/addin is missing. Run `npm run build` first.");
  const origin = await (serving ??= serveFolder(BUILT, { port: 0 }));
  const browser = await launchBrowser();
  return {
    origin,
    /** `prepare(page)` runs before the page loads, and `home` is another server's address. Other options are Playwright's, such as `forcedColors`. */
    async open(path, { prepare, home = new URL(origin), ...options } = {}) {
      const context = await browser.newContext({
        viewport: { width: 320, height: 720 },
        locale: "en-GB",
        serviceWorkers: "block",
        ...options,
      });
      const problems = [];
      await context.route(
        (url) => url.origin !== home.origin,
        (route) => {
          const url = route.request().url();
          if (url.startsWith(OFFICE_CDN))
            return route.fulfill({ path: officeFile(url), contentType: "text/javascript; charset=utf-8" });
          problems.push(`Outside request: ${url}`);
          return route.abort();
        },
      );
      const page = await context.newPage();
      page.on("console", (message) => message.type() === "error" && problems.push(`Console: ${message.text()}`));
      page.on("pageerror", (error) => problems.push(`Exception: ${error.stack ?? error.message}`));
      await prepare?.(page);
      await page.goto(new URL(path, home).href);
      return { page, problems };
    },
    close: () => browser.close(),
  };
}

/** What axe finds serious or critical, a line each. `within` is a selector. */
export async function axeFindings(page, within = "html") {
  // Evaluated, since the pages' content security policy refuses an added script.
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(require("axe-core").source);
  const { violations } = await page.evaluate(
    // Fluent UI's focus guards are hidden and focusable by design: each hands the focus on at once.
    (include) =>
      window.axe.run({ include, exclude: "[data-tabster-dummy]" }, { resultTypes: ["violations"], preload: false }),
    within,
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

/** Saves out/screenshots/<name>.png, when SCREENSHOTS is set. */
export async function screenshot(page, name) {
  if (!process.env.SCREENSHOTS) return;
  const folder = fileURLToPath(new URL("../../out/screenshots", import.meta.url));
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true, animations: "disabled" });
}
