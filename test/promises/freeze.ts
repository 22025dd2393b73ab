/*
 * npm run freeze: adds to test/promises/frozen what is new, and writes nothing if anything there would be lost.
 *   -- --accept-results   also records the results and the defaults that were wrong, and have been mended
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import project from "../../package.json";
import { FORMAT_VERSION } from "../../src/tables/format";
import { bytesOf, calculateSaved, departures, FROZEN, recordOf, RELEASED_FORMAT, savedWorkbooks } from "./saved";
import { currentSurface, SURFACE_FILE } from "./surface";
import { additions, breaks, Surface } from "./surface/surface";

const { "accept-results": acceptResults } = parseArgs({ options: { "accept-results": { type: "boolean" } } }).values;

function newWorkbook(example) {
  const folder = mkdtempSync(join(tmpdir(), "ebep-"));
  try {
    const [ebep, file] = [
      fileURLToPath(new URL(`../../${project.bin.ebep}`, import.meta.url)),
      join(folder, "new.xlsx"),
    ];
    spawnSync(process.execPath, [ebep, "new", file, "--example", example], { stdio: ["ignore", "ignore", "inherit"] });
    return new Uint8Array(readFileSync(file));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** JSON with a line for each entry of each part, which keeps a change to one line. */
function asText(parts) {
  const entry = ([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const part = ([name, entries]) => `  "${name}": {\n${Object.entries(entries).map(entry).join(",\n")}\n  }`;
  return `{\n${Object.entries(parts).map(part).join(",\n")}\n}\n`;
}

function show(title, lines) {
  if (lines.length > 0) console.log([title, ...lines].join("\n  "));
}

const frozen = existsSync(SURFACE_FILE) ? JSON.parse(readFileSync(SURFACE_FILE, "utf8")) : new Surface();
const surface = await currentSurface(frozen.formulas);
/** Until its format is released, what a version adds may still change. So only mended results are recorded. */
const isReleased = FORMAT_VERSION === RELEASED_FORMAT;
const files = new Map(isReleased ? [[relative(FROZEN, fileURLToPath(SURFACE_FILE)), asText(surface)]] : []);
const isDefault = (line) => line.includes(", defaults: ");
const lost = breaks(frozen, surface);
const [dropped, changed, faulty] = [lost.filter((line) => !isDefault(line)), lost.filter(isDefault), []];

const kept = savedWorkbooks();
const wanted = isReleased ? surface.sets.examples.map((example) => `format-${RELEASED_FORMAT}/${example}`) : [];
for (const name of new Set([...kept, ...wanted])) {
  const bytes = kept.includes(name) ? bytesOf(name) : newWorkbook(name.split("/")[1]);
  const { faults, record } = await calculateSaved(bytes);
  const named = (line) => `${name}: ${line}`;
  faulty.push(...faults.slice(0, 3).map(named));
  if (kept.includes(name)) changed.push(...departures(recordOf(name), record).map(named));
  files.set(`${name}.xlsx`, bytes).set(`${name}.json`, asText(record));
}

show("No longer as it was frozen:", dropped);
show("Defaults that have changed, and saved workbooks that give other results:", changed);
show("Workbooks that do not open whole:", faulty);
if (faulty.length > 0 || dropped.length > 0 || (changed.length > 0 && !acceptResults)) {
  console.error("Nothing was written. docs/compatibility.md says what may change, and how.");
  process.exitCode = 1;
} else {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(FROZEN, name)), { recursive: true });
    writeFileSync(join(FROZEN, name), content);
  }
  const count = wanted.filter((name) => !kept.includes(name)).length;
  console.log(`Froze ${isReleased ? additions(frozen, surface).length : 0} new items and ${count} new workbooks.`);
}
