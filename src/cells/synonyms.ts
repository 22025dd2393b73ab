/* The other words for a header, a setting or a choice: the glossary's, and those of each language. */
import { once } from "../base/caches";
import { groupBy } from "../base/group-by";
import { WORDS } from "../messages/generated/languages";
import { CHOICES, HEADERS } from "../messages/glossary";
import { inAllLanguages } from "../messages/language";
import { keyOf, remembering } from "./words";

const wordsIn = (list: string): readonly string[] => list.split(", ").filter(Boolean);

const headers = new Map(
  Object.entries(HEADERS).flatMap(([ids, list]) => ids.split(" ").map((id) => [keyOf(id), wordsIn(list)] as const)),
);
const choices = new Map(Object.entries(CHOICES).map(([id, list]) => [keyOf(id), wordsIn(list)]));

/** For a column of `schema`, or else a setting or an argument. A table is known by its first header, so that shares no words. */
export function otherHeaders(key: string, schema?: { name: string; columns: object }): readonly string[] {
  const own = schema && headers.get(keyOf(`${schema.name}.${key}`));
  const isFirst = schema && Object.keys(schema.columns)[0] === key;
  return own ?? (isFirst ? undefined : headers.get(keyOf(key))) ?? [];
}

export const otherChoices = (choice: string): readonly string[] => [
  ...inAllLanguages(choice).slice(1),
  ...(choices.get(keyOf(choice)) ?? []),
];

const keysOfWord = remembering((english) => inAllLanguages(english).map(keyOf));

/** Whether a user's text is one of EBEP's words, in any language. */
export const isWord = (text: string, english: string): boolean => keysOfWord(english).includes(keyOf(text));

const byKey = once(() =>
  groupBy(
    WORDS.flatMap((english) => inAllLanguages(english).map((own) => [own, english] as const)),
    ([own]) => keyOf(own),
  ),
);

/** A text, and whatever it may be in the other languages. */
export function sameWords(text: string): string[] {
  return [text, ...(byKey().get(keyOf(text)) ?? []).flatMap(([, english]) => inAllLanguages(english))];
}
