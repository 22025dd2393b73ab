import { spawnSync } from "node:child_process";
import { inRoot } from "./bundle";

/** Runs the built command line, and ends this process if it fails. */
export function ebep(...words: string[]): void {
  console.log(`\n$ ebep ${words.join(" ")}`);
  const { status } = spawnSync(process.execPath, [inRoot("dist/cli/ebep.cjs"), ...words], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
