/*
 * Webpack gives Univer this in place of what serves its word processor: cjk-regex, franc-min, opentype.js and the dictionaries
 * of hyphenation. A cell is never hyphenated or shaped from a font file, and the browser knows the Unicode scripts itself.
 */
const LETTERS = String.raw`\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Bopomofo}`;
/** The blocks of CJK punctuation, and of vertical, small and full-width forms. */
const PUNCTUATION = String.raw`\u3000-\u303f\u30a0\u30fb\u30fc\ufe10-\ufe1f\ufe30-\ufe6f\uff00-\uff65`;

const anyOf = (characters: string) => () => ({ toRegExp: () => new RegExp(`[${characters}]`, "u") });

export const letters = anyOf(LETTERS);
export const punctuations = anyOf(PUNCTUATION);
export const all = anyOf(LETTERS + PUNCTUATION);

/** "Undetermined", for which Univer does not hyphenate. */
export const franc = (): string => "und";

export function parse(): never {
  throw new Error("The playground reads no font files.");
}
