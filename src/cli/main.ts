/* The `ebep` command. Exit 0 is success, 1 bad input, 2 a wrong command line, and 70 a fault in EBEP. */
import "../messages/english";
import { Command, CommanderError } from "commander";
import { InputError, placed } from "../base/errors";
import { message, t } from "../messages/message";
import { audit } from "../studies/audit/command/audit";
import { stock } from "../studies/stock/command/stock";
import { loadGazetteer } from "../tables/places";
import { VERSION } from "../version";
import { calc } from "./commands/calc";
import { climate } from "./commands/climate";
import { copy } from "./commands/copy";
import { evaluate } from "./commands/eval";
import { manifest } from "./commands/manifest";
import { create } from "./commands/new";
import { report } from "./commands/report";
import { serve } from "./commands/serve";
import { upgrade } from "./commands/upgrade";
import { speakAsAsked, TRANSLATED_HELP, withLanguage } from "./language";
import { tell } from "./output";

const COMMANDS: readonly Command[] = [
  evaluate,
  create,
  calc,
  report,
  audit,
  copy,
  upgrade,
  stock,
  climate,
  // Hosting.
  serve,
  manifest,
];

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof InputError) {
    tell(message("cli.error", { problem: placed(error) }));
    return 1;
  }
  tell(message("cli.fault", { version: VERSION }));
  console.error(error);
  return 70;
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(
    error.code === "EPIPE"
      ? process.exitCode
      : exitCodeFor(new InputError(message("cli.systemError", { cause: error.message }))),
  ),
);

const program = new Command("ebep")
  .description("The energy performance of buildings: EBEP's workbooks and functions, without Excel.")
  .version(VERSION)
  .configureHelp(TRANSLATED_HELP)
  .hook("preAction", async (_, command) => void (command.opts().place === undefined || (await loadGazetteer())))
  .exitOverride();

async function main(): Promise<void> {
  await speakAsAsked(process.argv.slice(2));
  withLanguage(program).showHelpAfterError(t("Add --help for the usage."));
  for (const command of COMMANDS) program.addCommand(withLanguage(command).copyInheritedSettings(program));
  await program.parseAsync();
}

main().catch((error: unknown) => void (process.exitCode = exitCodeFor(error)));
