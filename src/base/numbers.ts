export const RADIANS_PER_DEGREE = Math.PI / 180;

/** An iterator that meets many kinds of list is several times as slow as an index. */
const listed = <T>(items: Iterable<T>): ArrayLike<T> =>
  Array.isArray(items) || items instanceof Float64Array ? (items as ArrayLike<T>) : [...items];

export function sum(values: Iterable<number>): number {
  const list = listed(values);
  let total = 0;
  for (let index = 0; index < list.length; index++) total += list[index]!;
  return total;
}

export function sumOf<T>(items: Iterable<T>, valueOf: (item: T) => number): number {
  const list = listed(items);
  let total = 0;
  for (let index = 0; index < list.length; index++) total += valueOf(list[index]!);
  return total;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

/** Linear between the points, whose `xs` rise, and constant outside them. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const above = xs.findIndex((point) => point > x);
  if (above === 0) return ys[0]!;
  if (above < 0) return ys[ys.length - 1]!;
  const share = (x - xs[above - 1]!) / (xs[above]! - xs[above - 1]!);
  return ys[above - 1]! + share * (ys[above]! - ys[above - 1]!);
}

/** The point between `low` and `high` from which `holds` is true, as it must be at `high`. */
export function bisect(holds: (x: number) => boolean, low: number, high: number, halvings: number): number {
  for (let halving = 0; halving < halvings; halving++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** For a message that shows fewer digits than `brief` does. */
export const significant = (value: number, digits = 3): number => Number(brief(value, digits));

/** For messages and traces: at most `digits` significant digits, but a whole number keeps all of its own. */
export function brief(value: number, digits = 5): string {
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** What stands before a number's decimals, and between its thousands. */
export interface Marks {
  readonly decimal: "." | ",";
  readonly group: string;
}

let marks: Marks = { decimal: ".", group: "," };

export const ownMarks = (): Marks => marks;

/** The pane and the playground set their user's marks as they start, and the command line those of its language. */
export function setMarks(own: Marks): void {
  marks = own;
}

export function marksOf(locale: string): Marks {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1_000_000.5);
  const mark = (kind: string): string | undefined => parts.find(({ type }) => type === kind)?.value;
  return { decimal: mark("decimal") === "," ? "," : ".", group: mark("group") ?? "" };
}

/** For a document that is handed on, and must read the same wherever it was made. */
export function withMarksOf<T>(locale: string, write: () => T): T {
  const own = marks;
  marks = marksOf(locale);
  try {
    return write();
  } finally {
    marks = own;
  }
}

/** A number that is written in English, as the user writes it. */
export function withOwnMarks(number: string): string {
  if (marks.decimal === "." && marks.group === ",") return number;
  return number.replace(/[.,]/g, (mark) => (mark === "." ? marks.decimal : marks.group));
}
