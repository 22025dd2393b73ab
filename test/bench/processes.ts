/* Timing whole processes. Importing this builds the command line, and makes a folder that goes with the run. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const EBEP = "dist/cli/ebep.cjs";

/** On Linux maxRSS starts from that of the parent, which other benchmarks have made large. */
const REPORT_USAGE = `process.on("exit", () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const status = process.platform === "linux" ? require("fs").readFileSync("/proc/self/status", "utf8") : "";
  const peak = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS;
  console.log("\\n" + JSON.stringify({ cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: peak / 1024 }));
});`;

const folder = mkdtempSync(join(tmpdir(), "ebep-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
export const inScratch = (name) => join(folder, name);

writeFileSync(inScratch("usage.cjs"), REPORT_USAGE);
execFileSync(process.execPath, ["--import", "tsx", "scripts/build-cli.ts"], { cwd: ROOT });

/** Runs `node` with these words, and gives its `output`, `seconds` on the clock, `cpu` seconds and peak `megabytes`. */
export function nodeProcess(...words) {
  const options = { cwd: ROOT, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] };
  const start = performance.now();
  const lines = execFileSync(process.execPath, ["-r", inScratch("usage.cjs"), ...words], options)
    .trim()
    .split("\n");
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(lines.pop()), output: lines.join("\n") };
}
