/* The real office.js in a Node context that has just enough of a browser for it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createContext, runInContext } from "node:vm";
import { BUILT, OFFICE_CDN, officeFile } from "../support/browser";
import { StandInExcel } from "./excel";

const OFFICE = `${OFFICE_CDN}office.js`;

function fakeDocument(run, offline) {
  const appendChild = (element) => {
    const isOffice = element.src?.startsWith(OFFICE_CDN);
    // The pane needs a browser. The bundle's other parts hold functions.
    if (!isOffice && (offline || !element.src || element.src.includes("/pane.")))
      return void setTimeout(() => element.onerror?.({ type: "error" }));
    setTimeout(() => {
      run(isOffice ? officeFile(element.src) : join(BUILT, new URL(element.src).pathname));
      element.onload?.();
    });
  };
  const head = { appendChild };
  return {
    readyState: "complete",
    head,
    body: head,
    currentScript: { tagName: "SCRIPT", src: "https://localhost:3000/taskpane.js" },
    getElementsByTagName: (name) => (name === "script" ? [{ src: OFFICE, getAttribute: () => null }] : [head]),
    getElementById: () => null,
    createElement: () => ({ setAttribute() {} }),
    addEventListener() {},
  };
}

/**
 * Starts office.js against a stand-in. With `bundle` the built taskpane.js runs too and answers the functions' calls;
 * without, they are called directly. `offline` keeps its later parts from loading. `window` has `Office` and `Excel`, for `vi.stubGlobal`.
 */
export async function startOffice({
  bundle = false,
  offline = false,
  locale = "en-US",
  excel = new StandInExcel({ direct: !bundle }),
} = {}) {
  const unreferenced =
    (start) =>
    (...given) =>
      start(...given).unref();
  const window = createContext({
    console,
    performance,
    setTimeout: unreferenced(setTimeout),
    setInterval: unreferenced(setInterval),
    clearTimeout,
    clearInterval,
    AbortController,
    TextDecoder,
    TextEncoder,
    URL,
    URLSearchParams,
    location: new URL("https://localhost:3000/taskpane.html"),
    history: {},
    navigator: { userAgent: "Node" },
    addEventListener() {},
  });
  const run = (path) => runInContext(readFileSync(path, "utf8"), window, { filename: path });
  window.document = fakeDocument(run, offline);
  runInContext("var window = this, self = this, top = this, parent = this;", window);
  run(fileURLToPath(new URL("bridge.js", import.meta.url)));
  // Each answer comes in a later turn, as from another process.
  const send = (json) => new Promise(setImmediate).then(() => excel.receive(json));
  window.playExcel(send, { settings: excel.settings, background: 0xffffff, locale });
  excel.connect((entries) => setImmediate(() => window.fromExcel(entries)));
  run(officeFile(OFFICE));
  if (bundle) run(join(BUILT, "taskpane.js"));
  await window.Office.onReady();
  return { excel, window };
}
