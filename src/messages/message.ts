/* What the core says to the user: a code and its figures. The sentence for the code is in the catalogue. */
import { onceFor, recent } from "../base/caches";
import { brief, ownMarks, withOwnMarks } from "../base/numbers";
import type { Catalogue } from "./en";
import { inAllLanguages, language, translated, word } from "./language";

export type Code = keyof Catalogue;

/** A user's own text, a figure, another message, or several of those, which are joined by spaces. */
export type Value = string | number | Message | undefined | readonly Value[];

/** In an ICU message, a brace at an even depth opens an argument, and one at an odd depth opens a branch of it. */
type AfterClosing<Text, Odd> = Text extends `${string}}${infer Rest}`
  ? AfterClosing<Rest, Odd extends true ? false : true>
  : Odd;
type UpTo<Text, End extends string> = Text extends `${infer Start}${End}${string}` ? Start : Text;
type ArgumentsOf<Text, Odd = false> = Text extends `${infer Before}{${infer After}`
  ? AfterClosing<Before, Odd> extends true
    ? ArgumentsOf<After, false>
    : UpTo<UpTo<After, "}">, ","> | ArgumentsOf<After, true>
  : never;

type ValuesOf<Text> = [ArgumentsOf<Text>] extends [never]
  ? []
  : [values: Readonly<Record<ArgumentsOf<Text> & string, Value>>];

export type Values = Readonly<Record<string, Value>>;

/** Fills an ICU message in. */
export interface Formatter {
  sentence(message: Message): string;
  text(icu: string, values: Values): string;
}

let formatter: Formatter | undefined;

/** The add-in starts without the catalogue. A call that meets this fetches it, and runs again. */
export class CatalogueNeeded extends Error {}

export function useCatalogue(own: Formatter): void {
  formatter = own;
}

export class Message {
  constructor(
    readonly code: Code,
    readonly values: Values,
  ) {}

  /** The sentence. */
  toString(): string {
    if (!formatter) throw new CatalogueNeeded(this.code);
    return formatter.sentence(this);
  }
}

/** The compiler checks the code, and that each of its sentence's arguments has a value. */
export function message<C extends Code>(code: C, ...[values]: ValuesOf<Catalogue[C]>): Message {
  return new Message(code, values ?? {});
}

/** A value as it stands in a sentence. */
export function written(value: Value): string {
  if (typeof value === "number") return withOwnMarks(brief(value));
  if (typeof value === "string") return language().code !== "en" && composed.has(value) ? textOf(value) : value;
  if (value instanceof Message) return String(value);
  return value?.map(written).filter(Boolean).join(" ") ?? "";
}

const split = recent<readonly string[]>(Infinity);

/** For a message that has only plain arguments. */
function filledIn(text: string, values: Values, write: (value: Value) => string): string {
  const parts = split(text, () => text.split(/\{(\w+)\}/));
  return parts.reduce((whole, part, index) => whole + (index % 2 === 0 ? part : write(values[part])), "");
}

/** What `phrase` has put together, by its English. */
const composed = new Map<string, readonly [english: string, values: Values]>();
/** Any further one stays in English. */
const MOST_COMPOSED = 100_000;

/** A phrase's value is a figure or one of EBEP's own texts, unless it is a `name`. */
function shownValue([argument, value]: [string, Value]): [string, Value] {
  if (typeof value !== "string" || /^name\d?$/.test(argument)) return [argument, value];
  if (argument === "label" || argument === "table" || argument === "sheet") return [argument, wordOrText(value)];
  return [argument, /^-?\d+\.\d+$/.test(value) ? withOwnMarks(value) : shown(value)];
}

/** For a word that has been given a capital to stand first: "Heating". */
function withCapital(english: string): string | undefined {
  const own = language().code === "en" ? undefined : translated(english.charAt(0).toLowerCase() + english.slice(1));
  return own && own.charAt(0).toUpperCase() + own.slice(1);
}

function textOf(english: string, values?: Values): string {
  const own = translated(english);
  if (!values) {
    const parts = own === undefined && language().code !== "en" && composed.get(english);
    if (!parts) return own ?? withCapital(english) ?? english;
    return textOf(parts[0], Object.fromEntries(Object.entries(parts[1]).map(shownValue)));
  }
  const text = own ?? english;
  if (!/\{\w+,/.test(text)) return filledIn(text, values, written);
  if (!formatter) throw new CatalogueNeeded(english);
  return formatter.text(text, values);
}

/**
 * A text in the language in use. The English is its key, and is an ICU message if it has values. Call it where the
 * text is shown, and never as a module loads or for something that is cached, since the language may change.
 */
export function t<Text extends string>(english: Text, ...[values]: ValuesOf<Text>): string {
  return textOf(english, values);
}

/** As `onceFor`, for what holds finished texts: it is worked out again for another language or other marks in numbers. */
export function onceInLanguage<K extends object, T>(find: (key: K) => T): (key: K) => T {
  const known = onceFor((_: K) => recent<T>(2));
  return (key) => known(key)(language().code + ownMarks().decimal + ownMarks().group, () => find(key));
}

/**
 * An English text that `t` is to translate later: for static data, and for what is cached or serves as an id too.
 * Its values are translated too, but for a user's own text, which is called `name`. It takes no plural and no select.
 */
export function phrase<Text extends string>(english: Text, ...[values]: ValuesOf<Text>): string {
  if (!values) return english;
  const whole = filledIn(english, values, String);
  if (composed.size < MOST_COMPOSED && !Object.values(values).includes(whole)) composed.set(whole, [english, values]);
  return whole;
}

/** A header or a sheet is called what the workbook calls it, even where the same English is also a text. */
export const wordOrText = (english: string): string =>
  inAllLanguages(english).length > 1 ? word(english) : textOf(english);

type Tables = readonly { readonly cells: readonly (readonly unknown[])[] }[];

/** The first columns of tables hold the user's names. */
export const namesIn = (tables: Tables): ReadonlySet<unknown> =>
  new Set(tables.flatMap(({ cells }) => cells.slice(1).map(([name]) => name)));

let rowNames: ReadonlySet<unknown> = new Set();

/** Tells `shown` the tables that are on show. */
export function keepNamesOf(tables: Tables): void {
  rowNames = namesIn(language().code === "en" ? [] : tables);
}

/** A text that may end with a unit in brackets, which follows one of EBEP's labels or one of the user's `names`. */
export function heading(english: string, names = rowNames): string {
  const own = textOf(english);
  const [, label, unit] = (own === english && /^(.+) \[(.+)\]$/.exec(english)) || [];
  return label === undefined ? own : `${names.has(label) ? label : textOf(label)} [${textOf(unit!)}]`;
}

/** For a part of a table or a chart, which may be one of EBEP's texts, a user's name, or no text at all. */
export function shown<Part>(part: Part): Part | string {
  return typeof part === "string" && !rowNames.has(part) ? heading(part) : part;
}
