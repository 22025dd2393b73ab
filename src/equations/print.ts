/* An expression as text, with the brackets that it needs. The notation, TypeScript and cell formulas are dialects. */
import type { Expression, Operator } from "./equation";

export interface Dialect<Target> {
  symbol(symbol: Extract<Expression<Target>, { kind: "symbol" }>): string;
  word(text: string): string;
  operator(operator: Operator): string;
  /** For a power whose exponent is no plain number, where the dialect has a form of its own. As `call`. */
  power?(base: Expression<Target>, exponent: Expression<Target>): string;
  /** Gives what binds as tightly as a symbol does. */
  call(name: string, items: readonly Expression<Target>[]): string;
}

const RANKS: Readonly<Partial<Record<Operator, number>>> = { "&": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4 };

function rankOf(expression: Expression<unknown>): number {
  if (expression.kind === "operation") return RANKS[expression.operator] ?? 0;
  return expression.kind === "negative" || (expression.kind === "number" && expression.value < 0) ? 2 : 5;
}

/** `least` is how tightly the result must bind. Excel and TypeScript differ on −a^b and a^b^c, which get brackets. */
export function print<Target>(expression: Expression<Target>, dialect: Dialect<Target>, least = 0): string {
  const rank = rankOf(expression);
  if (rank < least) return `(${print(expression, dialect)})`;
  switch (expression.kind) {
    case "number":
      return String(expression.value);
    case "word":
      return dialect.word(expression.value);
    case "symbol":
      return dialect.symbol(expression);
    case "brackets":
      return print(expression.inner, dialect, least);
    case "negative":
      return `-${print(expression.inner, dialect, 5)}`;
    case "call":
      return dialect.call(expression.name, expression.items);
    case "operation": {
      const { operator, left, right } = expression;
      if (operator === "^" && right.kind !== "number" && dialect.power) return dialect.power(left, right);
      const first = print(left, dialect, operator === "^" || rank === 0 ? rank + 1 : rank);
      return first + dialect.operator(operator) + print(right, dialect, rank + 1);
    }
  }
}

export const NOTATION: Dialect<unknown> = {
  symbol: ({ name }) => name,
  word: (text) => `"${text}"`,
  operator: (operator) => (operator === "^" ? operator : ` ${operator} `),
  call: (name, items) => `${name}(${items.map((item) => print(item, NOTATION)).join(", ")})`,
};

/** The expression with the brackets that `print` sets as parts of its own, for whoever typesets it. */
export function bracketed(expression: Expression, least = 0): Expression {
  const rank = rankOf(expression);
  if (rank < least) return { kind: "brackets", inner: bracketed(expression) };
  if (expression.kind === "negative") return { ...expression, inner: bracketed(expression.inner, 5) };
  if (expression.kind === "call") return { ...expression, items: expression.items.map((item) => bracketed(item)) };
  if (expression.kind !== "operation") return expression;
  const { operator, left, right } = expression;
  const first = bracketed(left, operator === "^" || rank === 0 ? rank + 1 : rank);
  return { ...expression, left: first, right: bracketed(right, rank + 1) };
}
