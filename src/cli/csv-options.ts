/* The options that say what a CSV file does not show, and the problems that each cures. */
import { InvalidArgumentError, Option } from "commander";
import type { InputError } from "../base/errors";
import {
  byPosition,
  ColumnsError,
  columnsFound,
  IGNORE,
  meaningOf,
  type Column,
  type ColumnChoice,
  type Vocabulary,
} from "../files/csv/columns";
import { anyOf, sentences, withCommas } from "../messages/lists";
import { message, t, type Message } from "../messages/message";
import { withRemedy, type Remedies } from "../messages/remedies";

export const DECIMAL_MARKS = { point: ".", comma: "," } as const;

export const decimalOption = (): Option =>
  new Option("--decimal <mark>", "where a CSV does not show it").choices(Object.keys(DECIMAL_MARKS));

export const encodingOption = (): Option =>
  new Option("--encoding <name>", "for a CSV file that is not UTF-8, such as windows-1252");

const REMEDIES: Remedies = {
  "decimal.ambiguous": message("cli.addDecimal"),
  "decimal.contradicted": message("cli.addDecimal"),
  "text.notUnicode": message("cli.addEncoding"),
  "text.zeroBytes": message("cli.addUtf16"),
};

export const withCsvOption = (problem: Message): Message => withRemedy(problem, REMEDIES);

function addChoice(text: string, earlier: readonly ColumnChoice[] = []): ColumnChoice[] {
  const [, meaning, column] = /^\s*([^=]+?)\s*=\s*(\S.*?)\s*$/s.exec(text) ?? [];
  if (!meaning || !column) throw new InvalidArgumentError(String(message("columns.optionExpected")));
  return [...earlier, { meaning, column }];
}

export const columnOption = (example: string): Option =>
  new Option(
    "--column <meaning=header>",
    t('say what a CSV file\'s column holds, as in "{example}" or "{ignore}=HEADER"; may be repeated', {
      example,
      ignore: IGNORE,
    }),
  ).argParser(addChoice);

/** With the option that cures it. A refusal over columns also lists those that were found. */
export function withCure(error: InputError): Message {
  if (!(error instanceof ColumnsError)) return withCsvOption(error.problem);
  const { problem, columns, meanings } = error;
  const option = anyOf(meanings.slice(0, 3).map((meaning) => `--column "${meaning}=HEADER"`));
  return sentences(problem, columnsFound(columns), message("columns.addOption", { option }));
}

/** What each column that is read was taken for, as `--column` would say it. */
export function columnsRead(columns: readonly Column[], vocabulary: Vocabulary): ColumnChoice[] {
  return columns.flatMap((column) =>
    column.role ? { meaning: meaningOf(column, vocabulary), column: column.header || byPosition(column) } : [],
  );
}

export function columnsLine(file: string, read: readonly ColumnChoice[]): string {
  const pairs = read.map(({ meaning, column }) => (meaning === column ? column : `${meaning}=${column}`));
  return String(message("columns.read", { file, columns: withCommas(pairs) }));
}
