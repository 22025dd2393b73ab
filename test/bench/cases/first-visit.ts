import { BUILT, launchBrowser } from "../../support/browser";
import { staticHost } from "../../support/static-host";

export const title = "The playground's first visit, at 20 Mbit/s from a host that compresses";

const BYTES_A_SECOND = 20e6 / 8;

/** From the request until the grid is there and the pane shows the starter's class, with an empty cache. */
async function visit(browser, url) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 820 }, serviceWorkers: "block" });
  const page = await context.newPage();
  const network = await context.newCDPSession(page);
  await network.send("Network.enable");
  const speeds = { downloadThroughput: BYTES_A_SECOND, uploadThroughput: BYTES_A_SECOND };
  await network.send("Network.emulateNetworkConditions", { offline: false, latency: 20, ...speeds });
  await page.addInitScript(`new MutationObserver(() => {
    if (document.querySelector('#pane [role=img][aria-label^="Class"]')) window.ready ??= performance.now();
  }).observe(document, { childList: true, subtree: true })`);
  await page.goto(`${url}playground.html`);
  await page.waitForFunction(() => window.ready, null, { polling: 500 });
  const found = await page.evaluate(() => ({
    time: window.ready,
    bytes: performance.getEntriesByType("resource").reduce((all, { transferSize }) => all + transferSize, 0),
  }));
  await context.close();
  return found;
}

/** `OTHER_BUILD` names the dist/addin of another commit, to be visited in turn with this one. */
export async function measure() {
  const browser = await launchBrowser();
  const hosts = await Promise.all([BUILT, process.env.OTHER_BUILD ?? []].flat().map((one) => staticHost(one, "/")));
  const visits = hosts.map(() => []);
  for (let round = 0; round < 5; round++) {
    for (const [index, { url }] of hosts.entries()) visits[index].push(await visit(browser, url));
  }
  for (const host of hosts) host.close();
  await browser.close();
  const [own, other] = visits.map((all) => all.sort((first, second) => first.time - second.time)[2]);
  return [
    { what: "Until the grid and the class are shown", value: own.time, unit: "ms" },
    { what: "Downloaded by then", value: own.bytes / 1e6, unit: "MB" },
    { what: "Against that download alone", value: own.time / 1000 / (own.bytes / BYTES_A_SECOND), unit: "times" },
    ...(other ? [{ what: "Against the other build", value: own.time / other.time, unit: "times" }] : []),
  ];
}
