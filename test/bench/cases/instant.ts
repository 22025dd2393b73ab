/* What users wait for, through the built command line, bundled functions and the playground. */
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { LIMITS } from "../../../src/base/limits";
import { Engine } from "../../../src/engine/engine";
import { writeXlsx } from "../../../src/files/xlsx/write";
import { EXAMPLES } from "../../../src/workbook/examples";
import { buildingWorkbook } from "../../../src/workbook/template";
import { startBrowser } from "../../support/browser";
import { madeUpGbxml } from "../../support/gbxml";
import { manyZones } from "../../support/large";
import { editTime } from "../edits";
import { inTurn } from "../measure";
import { EBEP, inScratch, nodeProcess, ROOT } from "../processes";

export const title = "Instant";

const RELEASE_0_1 = "bf43e62";

function saved(name, draft) {
  const spec = buildingWorkbook(draft);
  writeFileSync(inScratch(name), writeXlsx(spec, new Engine(spec)));
  return inScratch(name);
}

/** tsx names each closure as it is made, which slows some code twofold. What users run is bundled. */
async function callTimes() {
  const [former, outfile] = [inScratch("release-0.1"), inScratch("calls.cjs")];
  mkdirSync(former);
  execFileSync("git", [`--work-tree=${former}`, "checkout", "-q", RELEASE_0_1, "--", "src", "functions"], {
    cwd: ROOT,
    env: { ...process.env, GIT_INDEX_FILE: inScratch("index") },
  });
  await build({
    entryPoints: [join(ROOT, "test/bench/calls.ts")],
    outfile,
    bundle: true,
    platform: "node",
    alias: { "release-0.1": former },
    nodePaths: [join(ROOT, "node_modules")],
  });
  return JSON.parse(nodeProcess(outfile).output);
}

async function editTimes() {
  const browser = await startBrowser();
  const house = await editTime(browser, buildingWorkbook(EXAMPLES.starter));
  const zones = await editTime(browser, buildingWorkbook({ tables: manyZones(10) }));
  await browser.close();
  return { house, zones };
}

export async function measure() {
  const [house, drawing] = [inScratch("house.xlsx"), inScratch("block.xml")];
  nodeProcess(EBEP, "new", house);
  const [empty, calc] = await inTurn(
    5,
    () => nodeProcess("-e", "0"),
    () => nodeProcess(EBEP, "calc", house),
  );
  const large = nodeProcess(EBEP, "calc", saved("zones.xlsx", { tables: manyZones(1000) }));
  const flats = saved("flats.xlsx", { tables: manyZones(LIMITS.hourlyZones, "block") });
  const hourly = nodeProcess(EBEP, "calc", flats, "--method", "hourly-52016");
  writeFileSync(drawing, madeUpGbxml({ rooms: 20, storeys: 10 }));
  const drawn = nodeProcess(EBEP, "new", inScratch("block.xlsx"), "--gbxml", drawing, "--zones", "room");
  const { solver, year, firstSolver, firstYear, sweep, formerSweep, results } = await callTimes();
  const edits = await editTimes();
  const ratio = (what, value, aim) => ({ what: `  ${what}`, value, unit: "×", aim });
  return [
    { what: "ebep calc of a new workbook", value: calc, unit: "ms" },
    ratio("over an empty Node process", calc / empty, "6"),
    { what: "ebep calc of 1,000 zones, processor time", value: large.cpu, unit: "s" },
    ratio("over EBEP.RESULTS on them", (1000 * large.cpu) / results, "4"),
    { what: "  its peak memory", value: large.megabytes, unit: "MB", aim: "300" },
    { what: "An edit in the playground until the pane shows it, a house", value: edits.house, unit: "ms", aim: "100" },
    ratio("over an empty Node process", edits.house / empty),
    { what: "The same with 10 zones", value: edits.zones, unit: "ms", aim: "300" },
    ratio("over an empty Node process", edits.zones / empty),
    { what: "A 50 × 50 sweep of case 1E", value: sweep, unit: "ms" },
    ratio("release 0.1's time, over that", formerSweep / sweep, "5 or more"),
    {
      what: "A zone-year with hourly-5r1c, from cells with a weather range to cells, after an edit",
      value: year,
      unit: "ms",
    },
    ratio("over its solver", year / solver, "25"),
    { what: "The same at a new site, whose sun has yet to be worked out", value: firstYear, unit: "ms" },
    ratio("over its solver", firstYear / firstSolver, "25"),
    { what: `ebep calc of ${LIMITS.hourlyZones} flats in a block, hourly-52016`, value: hourly.seconds, unit: "s" },
    { what: "  its peak memory", value: hourly.megabytes, unit: "MB" },
    { what: "ebep new from a drawing of 200 spaces, by room", value: drawn.seconds, unit: "s", aim: "under 2" },
  ];
}
