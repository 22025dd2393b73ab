/* What the core says to the user: a code and its figures. The sentence for the code is in the catalogue. */
import type { Catalogue } from "./en";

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

/** Puts messages and English texts into the language in use. */
export interface Translator {
  message(message: Message): string;
  text(english: string, values?: Values): string;
}

let translator: Translator | undefined;

/** The add-in starts without the catalogue. A call that meets this fetches it, and runs again. */
export class CatalogueNeeded extends Error {}

export function useCatalogue(own: Translator): void {
  translator = own;
}

export class Message {
  constructor(
    readonly code: Code,
    readonly values: Values,
  ) {}

  /** The sentence. */
  toString(): string {
    if (!translator) throw new CatalogueNeeded(this.code);
    return translator.message(this);
  }
}

/** The compiler checks the code, and that each of its sentence's arguments has a value. */
export function message<C extends Code>(code: C, ...[values]: ValuesOf<Catalogue[C]>): Message {
  return new Message(code, values ?? {});
}

/**
 * A text in the language in use. The English is its key, and is an ICU message if it has values. Call it where the
 * text is shown, and never as a module loads or for something that is cached, since the language may change.
 */
export function t<Text extends string>(english: Text, ...[values]: ValuesOf<Text>): string {
  if (translator) return translator.text(english, values);
  if (values) throw new CatalogueNeeded(english);
  return english;
}

/** Marks a text in static data that is too short to be known for one, such as "off". `t` translates it later. */
export const phrase = <Text extends string>(english: Text): Text => english;
