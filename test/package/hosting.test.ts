/* The site, under a path of a host that does nothing but hand out its files. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { VERSION } from "../../src/version";
import { openInExcel } from "../host/in-browser";
import { openTool, SCREEN } from "../playground/page";
import { axeFindings, BUILT, screenshot, startBrowser } from "../support/browser";
import { ebep, scratchFolder } from "../support/cli";
import { staticHost } from "../support/static-host";
import { ROOT } from "./installed";

const HOST = "https://host.example/tools/ebep/";
const cwd = scratchFolder();
const site = join(cwd, "site");
const read = (name) => readFileSync(join(site, name), "utf8");
const fileAt = (url) => join(site, new URL(url).pathname.slice(new URL(HOST).pathname.length));
const write = (folder) => ebep(["manifest", "--url", HOST, "--folder", folder], { cwd });

let browser;
beforeAll(async () => {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/site.ts", HOST, site], { cwd: ROOT });
  browser = await startBrowser();
});
afterAll(() => browser?.close());

/** The browser's requests to the host are answered here. Any other address shows among the page's problems. */
const prepare = (page) =>
  page.route(`${HOST}**`, (route) => {
    const path = fileAt(route.request().url());
    return route.fulfill(existsSync(path) ? { path } : { status: 404 });
  });

test("each address in the manifest and in the functions' list is a file of the folder", () => {
  const addresses = [
    ...[...read("manifest.xml").matchAll(/DefaultValue="(\w+:\/\/[^"]+)"/g)].map(([, url]) => url),
    ...JSON.parse(read("functions.json")).functions.map(({ helpUrl }) => helpUrl),
  ];
  expect(addresses.length).toBeGreaterThan(50);
  expect(addresses.filter((url) => !url.startsWith(HOST) || !existsSync(fileAt(url)))).toEqual([]);
  expect(read("manifest.xml")).toBe(ebep(["manifest", "--url", HOST]).stdout);
  expect(readdirSync(BUILT, { recursive: true }).filter((name) => !existsSync(join(site, name)))).toEqual([]);
});

test("each link and picture of the manual stays under the site's path, and leads to a file and its heading", () => {
  const pages = readdirSync(site, { recursive: true }).filter((name) => name.endsWith(".html"));
  const links = pages.flatMap((name) =>
    [...read(name).matchAll(/ (?:href|src)="(?!https:)([^"]+)"/g)].map(([, link]) => new URL(link, HOST + name)),
  );
  expect(links.length).toBeGreaterThan(300);
  const leads = ({ href, hash }) =>
    href.startsWith(HOST) &&
    existsSync(fileAt(href)) &&
    (!hash || readFileSync(fileAt(href), "utf8").includes(`id="${decodeURIComponent(hash.slice(1))}"`));
  expect(links.filter((link) => !leads(link)).map(String)).toEqual([]);
});

test("a plain workbook from the site calculates to its example's class", () => {
  expect(read("downloads.html")).toContain('href="workbooks/starter.xlsx"');
  expect(JSON.parse(ebep(["calc", join(site, "workbooks/starter.xlsx"), "--json"]).stdout).class).toBe("B");
});

test("a folder that exists is left alone, and a failure leaves no scrap", () => {
  expect(write("site")).toMatchObject({ status: 1, stderr: expect.stringContaining("exists already") });
  expect(write("nowhere/site")).toMatchObject({ status: 1, stderr: expect.stringContaining("no such file") });
  expect(readdirSync(cwd)).toEqual(["site"]);
});

test("the pane opens from there, and a function that is fetched later answers", async () => {
  const { page, excel, problems } = await openInExcel(browser, { path: `${HOST}taskpane.html`, prepare });
  await page.getByRole("tab", { name: "More" }).waitFor();
  await excel.type("Sheet1", "A1", [["=EBEP.UVALUE({0.2,0.5})", "=EBEP.VERSION()"]]);
  expect(excel.values("Sheet1")).toEqual([[expect.closeTo(1 / 0.57, 9), expect.stringContaining(VERSION)]]);
  expect(problems).toEqual([]);
});

test("the playground is one click from the front page, and after that visit works with the host gone", async () => {
  const host = await staticHost(site, "/tools/ebep/");
  const { page, problems } = await browser.open("", { ...SCREEN, home: new URL(host.url), serviceWorkers: "allow" });
  expect(await axeFindings(page)).toEqual([]);
  await screenshot(page, "site");
  await page.getByRole("link", { name: "Open the playground" }).click();
  const shows = (grade) => page.locator("#pane").getByRole("img", { name: grade }).first().waitFor({ timeout: 90_000 });
  await shows("Class B");
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  expect(problems).toEqual([]);

  host.close();
  await page.reload();
  await shows("Class B");
  // A tool that was not opened online.
  await openTool(page, /^Moisture/);
  await page.locator("#pane").getByLabel("Construction", { exact: true }).waitFor();
  expect(problems).toEqual([]);
});
