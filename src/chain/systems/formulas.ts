/* Shapes of formula that the plant's lines have in common. */
import type { Block, Equation, Quantity } from "../../equations/entries";
import { phrase } from "../../messages/message";
import { expanded, type Group, type Line, type LineOptions } from "../chain";
import { arrayOf, f, isMonthly, termOf, total, type Operand, type Term } from "../terms";

type Given<B extends Block> = Parameters<typeof expanded<B>>[2];
type ResultKey<B extends Block> = Parameters<typeof expanded<B>>[1];

/** A line's key and quantity, told apart from those of other rows by `about`. */
export function named(key: string, quantity: Quantity, about: string | undefined): [string, Quantity] {
  return about
    ? [`${key} ${about}`, { ...quantity, meaning: phrase("{meaning}, {about}", { meaning: quantity.meaning, about }) }]
    : [key, quantity];
}

interface ResultOptions extends LineOptions {
  /** Ends its id and its words. */
  readonly about?: string;
  /** In place of the block's symbol or words. */
  readonly as?: Partial<Quantity>;
}

/** One of a block's results as a line, with none for what it is given or for the steps between. */
export function resultLine<B extends Block>(
  group: Group,
  block: B,
  key: ResultKey<B>,
  given: Given<B>,
  { about, as, ...options }: ResultOptions = {},
): Line {
  const entry = { ...(block[key] as Equation), ...as };
  return group.line(...named(key, entry, about), expanded(block, key, given), { source: entry.source, ...options });
}

/** More terms would make a formula too long. */
const MOST_TERMS = 7;

/** A sum, by way of subtotals where it has many terms. */
export function sumLine(
  group: Group,
  key: string,
  quantity: Quantity,
  terms: readonly Operand[],
  options?: LineOptions,
): Line {
  if (terms.length <= MOST_TERMS) return group.line(key, quantity, total(terms), options);
  const part = { ...quantity, meaning: phrase("{meaning}, subtotal", { meaning: quantity.meaning }) };
  const subtotal = group.line(`${key} subtotal`, part, total(terms.slice(0, MOST_TERMS)), {
    source: options?.source ?? "",
  });
  return sumLine(group, key, quantity, [subtotal, ...terms.slice(MOST_TERMS)], options);
}

/** The year's amount of what may have months. */
export function inYear(amount: Operand): Operand {
  return isMonthly(termOf(amount)) ? f`year(${amount})` : amount;
}

/** Straight lines between a table's points, and level beyond them. Each point adds its change of slope from there on. */
export function between(xs: readonly number[], ys: readonly number[], x: Operand): Term {
  const slope = (from: number): number =>
    from < 0 || from >= xs.length - 1 ? 0 : (ys[from + 1]! - ys[from]!) / (xs[from + 1]! - xs[from]!);
  const bends = xs
    .map((point, index) => [point, Number((slope(index) - slope(index - 1)).toFixed(12))] as const)
    .filter(([, change]) => change !== 0);
  if (bends.length === 0) return termOf(ys[0]!);
  const [points, changes] = [0, 1].map((column) => arrayOf([bends.map((bend) => bend[column]!)]));
  return f`${ys[0]!} + SUMPRODUCT((${x} > ${points!}) * (${x} - ${points!}) * ${changes!})`;
}
