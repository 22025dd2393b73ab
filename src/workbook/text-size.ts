/* How much room a text takes in a cell, in the characters of a column's width. It errs on the wide side. */
import { sumOf } from "../base/numbers";
import { language } from "../messages/language";

/** Of Calibri in bold, against a digit. */
const LETTERS = [
  [/[ilj.,:;' ]/, 0.5],
  [/[tfr()[\]/²·-]/, 0.7],
  [/[mwMW%Φ]/, 1.7],
  [/[A-Z]/, 1.2],
] as const;

const widthOfLetter = (letter: string): number => LETTERS.find(([kind]) => kind.test(letter))?.[1] ?? 1.02;

export const widthOfText = (text: string): number => Math.ceil(10 * sumOf([...text], widthOfLetter)) / 10;

/** The error grows with a word's length, and other languages have longer words than the widths were fitted to. */
const SLACK = 1.1;

/** The least width at which no word is broken. */
export const widthOfWords = (text: string): number =>
  Math.max(...text.split(/\s/).map(widthOfText)) * (language().code === "en" ? 1 : SLACK);

/** A width that was fitted to English, for the language in use. One of under 8 holds no words. */
export const widened = (width: number): number =>
  language().code === "en" || width < 8 ? width : Math.round(width * (width < 40 ? 1.25 : SLACK));

export function wrapped(text: string, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(" ")) {
      const joined = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOfText(joined) <= width) lines[lines.length - 1] = joined;
      else lines.push(word);
    }
    return lines;
  });
}
