/* A formula's text in pieces, for those who rewrite it: the engine, and the .xlsx reader and writer. */
import { columnLetters, parseA1, SHEET_COLUMNS, SHEET_ROWS } from "./area";

export interface Token {
  /** `cells` is an A1 reference, `table` a structured one, and `call` a function's name before its bracket. */
  readonly kind: "text" | "array" | "cells" | "table" | "call" | "name" | "other";
  /** Without the sheet. */
  readonly text: string;
  readonly sheet?: string;
  /** As the formula has it: `'My sheet'!`, or "". */
  readonly prefix: string;
}

const TEXT = '"(?:[^"]|"")*"';
const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.]*`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d{1,7}`];
const IN_BRACKETS = String.raw`'.|[^\[\]']`;
/** Its groups are the sheet, and then one for each of `KINDS`. */
const TOKEN = new RegExp(
  [
    String.raw`((?:'(?:[^']|'')+'|${WORD})!)?(?:` +
      String.raw`((?:${COLUMN}${ROW}(?::${COLUMN}${ROW}|#)?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?![\p{L}\p{N}_.(\[]))` +
      String.raw`|((?:${WORD})?\[(?:${IN_BRACKETS}|\[(?:${IN_BRACKETS})*\])*\])` +
      String.raw`|(${WORD})(?=\()|(${WORD})|#REF!)`,
    `(${TEXT})`,
    String.raw`(\{(?:${TEXT}|[^"{}])*\})`,
    String.raw`#N/A|#[A-Z/0]+[!?]|[\d.]+(?:E[+-]?\d+)?|.`,
  ].join("|"),
  "isuy",
);
const KINDS = ["cells", "table", "call", "name", "text", "array"] as const;

/** Half of all tokens are one of these. */
const SIGNS = new Map(
  [..."=+-*/^&<>(), "].map((text): [string, Token] => [text, { kind: "other", text, prefix: "", sheet: undefined }]),
);

function tokenAt(formula: string, index: number): Token {
  TOKEN.lastIndex = index;
  const match = TOKEN.exec(formula)!;
  const prefix = match[1] ?? "";
  const sheet = prefix.startsWith("'") ? prefix.slice(1, -2).replaceAll("''", "'") : prefix.slice(0, -1);
  let group = 0;
  while (group < KINDS.length && match[group + 2] === undefined) group++;
  const kind = KINDS[group] ?? "other";
  return { kind, text: match[0].slice(prefix.length), prefix, sheet: sheet || undefined };
}

export function tokensOf(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < formula.length;) {
    const token = SIGNS.get(formula[index]!) ?? tokenAt(formula, index);
    tokens.push(token);
    index += token.prefix.length + token.text.length;
  }
  return tokens;
}

/** The formula with each token replaced by what `change` gives for it. Undefined keeps the token. */
export function rewrite(formula: string, change: (token: Token) => string | undefined): string {
  return tokensOf(formula)
    .map((token) => change(token) ?? token.prefix + token.text)
    .join("");
}

/** The names, in capitals and without the namespace, of the EBEP functions that a formula calls. */
export function ebepCalls(formula: string): string[] {
  return tokensOf(formula).flatMap(({ kind, text }) =>
    kind === "call" && /^EBEP\./i.test(text) ? text.slice("EBEP.".length).toUpperCase() : [],
  );
}

/** Gives a row's or a column's new index. `fixed` says whether it has a dollar sign. */
type Move = (index: number, fixed: boolean) => number;

/** An A1 reference with its corners moved, or #REF! when one leaves the sheet. */
export function movedCells(cells: string, moveRow: Move, moveColumn: Move = (column) => column): string {
  let lost = false;
  const moved = cells.replace(/(\$?)([A-Z]+|\d+)/gi, (_, dollar: string, part: string) => {
    const isRow = /\d/.test(part);
    const index = isRow ? moveRow(Number(part) - 1, dollar !== "") : moveColumn(parseA1(part).column, dollar !== "");
    lost ||= index < 0 || index >= (isRow ? SHEET_ROWS : SHEET_COLUMNS);
    return dollar + (isRow ? index + 1 : columnLetters(Math.max(0, index)));
  });
  return lost ? "#REF!" : moved;
}

/** A formula as it reads when copied some rows down and some columns across. */
export function copiedFormula(formula: string, down: number, across: number): string {
  const by =
    (step: number): Move =>
    (index, fixed) =>
      fixed ? index : index + step;
  return rewrite(formula, ({ kind, text, prefix }) =>
    kind === "cells" ? prefix + movedCells(text, by(down), by(across)) : undefined,
  );
}

/** A text as it stands in a formula. */
export const quoted = (text: unknown): string => `"${String(text).replaceAll('"', '""')}"`;

/** Stands in a sentence for a part that a formula works out. */
export const SLOT = "\u0001";

/** A sentence as a formula, with the `parts` in the order of its slots. */
export const sentenceFormula = (sentence: string, ...parts: readonly string[]): string =>
  sentence
    .split(SLOT)
    .flatMap((text, index) => [...(text === "" ? [] : [quoted(text)]), ...parts.slice(index, index + 1)])
    .join("&");
