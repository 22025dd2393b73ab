/* Bundles the command line into one file, with its bytecode. Univer cannot be loaded as a module on Node 20. */
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundle, inRoot } from "./bundle";

const [launcher, bytecode, workbook] = ["ebep.cjs", "main.bytecode", "house.xlsx"].map((name) =>
  inRoot(`dist/cli/${name}`),
) as [string, string, string];
const NODE = { platform: "node", format: "cjs", target: "node20" } as const;

await bundle(inRoot("src/cli/main.ts"), inRoot("dist/cli/main.cjs"), {
  ...NODE,
  define: { "import.meta.url": "ownUrl" },
  supported: { "dynamic-import": false },
  banner: { js: '(function(require,file){"use strict";const ownUrl=require("node:url").pathToFileURL(file).href;' },
  footer: { js: "})" },
});
await build({
  ...NODE,
  entryPoints: [inRoot("src/cli/launch.ts")],
  outfile: launcher,
  banner: { js: "#!/usr/bin/env node" },
});
chmodSync(launcher, 0o755);

// A function is compiled at its first call, so the bytecode is taken after the usual commands have run.
const KEEP_BYTECODE = `const { script } = require(${JSON.stringify(launcher)});
process.on("exit", () => fs.writeFileSync(${JSON.stringify(bytecode)}, script.createCachedData()));`;
writeFileSync(bytecode, "");
for (const command of ["new", "calc"]) execFileSync(process.execPath, ["--eval", KEEP_BYTECODE, command, workbook]);
rmSync(workbook);
