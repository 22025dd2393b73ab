/* From a formula's text to its tree, with Excel's order of operators. */
import { recent } from "../../base/caches";
import { message, type Message } from "../../messages/message";
import { tokensOf, type Token } from "../../workbook/formula-text";
import { arrayConstant, NUMBER, unquoted } from "../constants";
import { CellError, type Value } from "../values";

export type Node =
  /** Undefined is an argument that is left out. */
  | { readonly kind: "constant"; readonly value: Value | Value[][] | undefined }
  /** An A1 reference, a structured one, or a name. */
  | { readonly kind: "reference"; readonly token: Token }
  /** A function by its name in capitals, or an operator by its sign. */
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Node[]; readonly token?: Token };

/** The calls that have no sign of their own. No formula can spell these names. */
export const NEGATE = "(-)";
export const APPLY = "()";
export const INTERSECT = " ";

const RANKS = new Map(
  ["= <> < <= > >=", "&", "+ -", "* /", "^"].flatMap((signs, rank) => signs.split(" ").map((sign) => [sign, rank])),
);
const END: Token = { kind: "other", text: "", prefix: "" };

const constant = (value: Value | Value[][] | undefined): Node => ({ kind: "constant", value });
const call = (name: string, operands: Node[], token?: Token): Node => ({ kind: "call", name, operands, token });

class Parser {
  private index = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  formula(): Node {
    this.take("=");
    const tree = this.expression();
    if (this.next() !== END) throw new SyntaxError();
    return tree;
  }

  private next(): Token {
    let token = this.tokens[this.index];
    while (token?.kind === "other" && token.text.trim() === "") token = this.tokens[++this.index];
    return token ?? END;
  }

  private take(sign: string): boolean {
    const found = this.next().text === sign;
    if (found) this.index++;
    return found;
  }

  private close<T>(inside: T): T {
    if (!this.take(")")) throw new SyntaxError();
    return inside;
  }

  private expression(least = 0): Node {
    let left = this.signed();
    for (;;) {
      const { text } = this.next();
      const pair = text === "<" || text === ">" ? text + this.tokens[this.index + 1]?.text : text;
      const sign = RANKS.has(pair) ? pair : text;
      const rank = RANKS.get(sign);
      if (rank === undefined || rank < least) return left;
      this.index += sign.length;
      left = call(sign, [left, this.expression(rank + 1)]);
    }
  }

  /** A sign binds tighter than `^`. */
  private signed(): Node {
    if (this.take("-")) return call(NEGATE, [this.signed()]);
    if (this.take("+")) return this.signed();
    if (this.take("@")) return call("@", [this.signed()]);
    let node = this.range();
    while (this.next().kind !== "other") node = call(INTERSECT, [node, this.range()]);
    while (this.take("%")) node = call("/", [node, constant(100)]);
    return node;
  }

  private range(): Node {
    let node = this.operand();
    while (this.take("(")) node = call(APPLY, [node, ...this.operands()]);
    return this.take(":") ? call(":", [node, this.range()]) : node;
  }

  private operand(): Node {
    const token = this.next();
    const { kind, text } = token;
    this.index++;
    if (kind === "text") return constant(unquoted(text));
    if (kind === "array") return constant(arrayConstant(text));
    if (kind === "call" && this.take("(")) return call(text.toUpperCase(), this.operands(), token);
    if (kind === "name" && /^(TRUE|FALSE)$/i.test(text)) return constant(text.length === "TRUE".length);
    if (kind !== "other") return { kind: "reference", token };
    if (text === "(") return this.close(this.expression());
    if (NUMBER.test(text) && Number.isFinite(Number(text))) return constant(Number(text));
    if (/^#./.test(text)) return constant(new CellError(text.toUpperCase()));
    throw new SyntaxError();
  }

  private operands(): Node[] {
    if (this.take(")")) return [];
    const operands: Node[] = [];
    do {
      const { text } = this.next();
      operands.push(text === "," || text === ")" ? constant(undefined) : this.expression());
    } while (this.take(","));
    return this.close(operands);
  }
}

/** `Jan:Dec!A1` comes as a name or two columns, a colon, and a reference with a sheet. */
const spansSheets = (tokens: readonly Token[]): boolean =>
  tokens.some(({ text, prefix }, index) => {
    if (text === "!") return tokens[index - 1]?.text.includes(":");
    const first = prefix && tokens[index - 1]?.text === ":" ? tokens[index - 2] : undefined;
    return first !== undefined && !first.prefix && first.text !== ")";
  });

function whyUnreadable(tokens: readonly Token[]): Message {
  const count = (sign: string): number => tokens.filter(({ text }) => text === sign).length;
  if (count('"') > 0) return message("formula.openText");
  if (count("(") !== count(")") || count("{") + count("}") > 0) return message("formula.brackets");
  if (count(";") > 0) return message("formula.semicolons");
  const isFigure = (index: number): boolean => NUMBER.test(tokens[index]?.text ?? "");
  const hasDecimalComma = tokens.some(({ text }, index) => text === "," && isFigure(index - 1) && isFigure(index + 1));
  return message(hasDecimalComma ? "formula.decimalComma" : "formula.unreadable");
}

function treeOf(formula: string): Node {
  const tokens = tokensOf(formula);
  if (spansSheets(tokens)) return constant(new CellError("#NAME?", message("formula.severalSheets")));
  try {
    return new Parser(tokens).formula();
  } catch {
    return constant(new CellError("#NAME?", whyUnreadable(tokens)));
  }
}

const trees = recent<Node>(100_000);

/** A formula that cannot be read becomes the constant #NAME?, with the reason. */
export const parse = (formula: string): Node => trees(formula, () => treeOf(formula));
