/*
 * The language in use. Each one but English is a file in languages/. The `words` of all of them are always at hand,
 * since a table is read in any language. The `texts` of one are fetched when it is chosen.
 */
import { TRANSLATIONS, WORDS } from "./generated/languages";

export interface Language {
  /** The name of its file: "it". */
  readonly code: string;
  /** In that language. */
  readonly name: string;
  /** Office's locales that speak it. The first says how its documents write numbers and dates. */
  readonly locales: readonly string[];
}

const ENGLISH: Language = { code: "en", name: "English", locales: ["en-GB"] };

export const LANGUAGES: readonly Language[] = [ENGLISH, ...TRANSLATIONS];

/** A language with its translations, by the English. */
export interface Dictionary extends Language {
  readonly words: ReadonlyMap<string, string>;
  readonly texts: ReadonlyMap<string, string>;
}

const PLACES = new Map(WORDS.map((english, place) => [english, place]));

let current: Dictionary = { ...ENGLISH, words: new Map(), texts: new Map() };

export const language = (): Language => current;

/** For a tag such as "de-CH". Undefined if EBEP does not speak it. */
export function languageOf(tag: string | undefined): Language | undefined {
  return LANGUAGES.find(({ code }) => code === tag?.toLowerCase().split(/[-_]/)[0]);
}

const fetched = new Map<string, Dictionary>();

export async function dictionaryOf(code: string): Promise<Dictionary> {
  if (!fetched.has(code)) fetched.set(code, await fetchDictionary(code));
  return fetched.get(code)!;
}

async function fetchDictionary(code: string): Promise<Dictionary> {
  const own = TRANSLATIONS.find((other) => other.code === code);
  if (!own) return { ...ENGLISH, words: new Map(), texts: new Map() };
  const words = new Map(WORDS.map((english, place) => [english, own.words[place] || english]));
  const texts = JSON.parse((await own.texts()).default) as [string, string][];
  return { ...own, words, texts: new Map([...words, ...texts]) };
}

/** Gives the one that was in use. */
export function useDictionary(dictionary: Dictionary): Dictionary {
  const before = current;
  current = dictionary;
  return before;
}

export async function setLanguage(code: string): Promise<void> {
  if (code !== current.code) useDictionary(await dictionaryOf(code));
}

export const translated = (english: string): string | undefined => current.texts.get(english);

/** A header, a setting, a choice or a sheet's name as a workbook has it in the language in use. */
export const word = (english: string): string => current.words.get(english) ?? english;

/** The same in each of `LANGUAGES`. */
export function inAllLanguages(english: string): string[] {
  const place = PLACES.get(english);
  return place === undefined ? [english] : [english, ...TRANSLATIONS.map(({ words }) => words[place] || english)];
}

/** The language that EBEP wrote a workbook in, by the name of its hidden sheet of lists. Undefined if it wrote none. */
export function languageOfSheets(sheets: readonly { readonly name: string }[]): string | undefined {
  const names = inAllLanguages("Lists");
  const places = sheets.map(({ name }) => names.indexOf(name.replace(/ \d+$/, "")));
  return LANGUAGES[places.find((place) => place >= 0) ?? -1]?.code;
}

/** The setting of the document that holds the language chosen in the pane. */
export const LANGUAGE_KEY = "language";
