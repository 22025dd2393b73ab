/*
 * Starts the bundled command from the bytecode that the build has kept, since compiling takes longer than most commands.
 * Another version of Node passes the bytecode over, and compiles the source.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

const filename = join(__dirname, "main.cjs");

/** The build runs some commands, and then asks this for its bytecode. */
export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: readFileSync(join(__dirname, "main.bytecode")),
});

script.runInThisContext()(require, filename);

// Node 20 spends as long on optimising code as a short command takes, so it is told to wait for hotter code.
if (require.main === module && process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=800000");
