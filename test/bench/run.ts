/*
 * npm run bench [-- family…]. Each file in cases/ exports a `title` and `measure()`, which gives rows of
 * { what, value, unit, aim? }. Nothing here passes or fails: times depend on the machine, so read the ratios.
 */
import "../../src/messages/english";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { brief } from "../../src/base/numbers";

const FOLDER = new URL("cases/", import.meta.url);
const wanted = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const file of readdirSync(FOLDER).sort()) {
  if (wanted.length > 0 && !wanted.includes(file.replace(/\.ts$/, ""))) continue;
  const { title, measure, onlyByName } = await import(new URL(file, FOLDER).href);
  if (onlyByName && wanted.length === 0) continue;
  const start = performance.now();
  const rows = await measure();
  console.log(`\n${title} (${Math.round((performance.now() - start) / 1000)} s)`);
  for (const { what, value, unit, aim } of rows) {
    console.log(`  ${what.padEnd(72)} ${brief(value, 3).padStart(8)} ${unit}${aim ? `  (aim: ${aim})` : ""}`);
  }
}
// The browser tests' server would keep the process alive.
process.exit();
