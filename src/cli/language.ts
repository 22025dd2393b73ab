/* The command line speaks the language of `--language`, or else that of the workbook that it reads. */
import { Help, Option, type Command } from "commander";
import { marksOf, setMarks } from "../base/numbers";
import { language, languageOf, languageOfSheets, LANGUAGES, setLanguage } from "../messages/language";
import { t } from "../messages/message";
import type { WorkbookSpec } from "../workbook/spec";

let followsWorkbook = true;

async function speak(code: string | undefined): Promise<void> {
  if (code === undefined || code === language().code) return;
  await setLanguage(code);
  setMarks(marksOf(language().locales[0]!));
}

/** Before the command line is parsed, since its help and its complaints are in that language too. */
export function speakAsAsked(args: readonly string[]): Promise<void> {
  const asked = languageOf(/\n--language[=\n](.*)/.exec(`\n${args.join("\n")}`)?.[1]);
  // A program that reads JSON gets the same from a workbook in any language. An upgraded file keeps its own.
  followsWorkbook = !asked && (!args.includes("--json") || args[0] === "upgrade");
  return speak(asked?.code);
}

export async function speakAs({ sheets }: WorkbookSpec): Promise<void> {
  if (followsWorkbook) await speak(languageOfSheets(sheets));
}

export function withLanguage(command: Command): Command {
  const option = new Option("--language <code>", "the language to write in, if not the workbook's own");
  return command.addOption(option.choices(LANGUAGES.map(({ code }) => code)));
}

const usual = new Help();

export const TRANSLATED_HELP: Partial<Help> = {
  styleTitle: (title) => t(title),
  commandDescription: (command) => t(command.description()),
  subcommandDescription: (command) => t(command.description()),
  argumentDescription: (argument) => usual.argumentDescription(described(argument)),
  optionDescription: (option) => usual.optionDescription(described(option)),
};

const described = <T extends { description: string }>(own: T): T =>
  Object.assign(Object.create(own) as T, { description: t(own.description) });

/** Commander's own, which are named here to be translated. */
export const HELP_TEXTS = [
  "Usage:",
  "Arguments:",
  "Options:",
  "Commands:",
  "display help for command",
  "output the version number",
];
