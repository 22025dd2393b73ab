import { word } from "../messages/language";
import { anyOf } from "../messages/lists";
import { message, type Message } from "../messages/message";
import { visible } from "./cells";

const MOST_REMEMBERED = 5000;
const LONGEST_REMEMBERED = 200;

/** The same few headers and names come up in every call, and Unicode normalisation is slow. */
export function remembering<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_REMEMBERED) return work(text);
    let result = known.get(text);
    if (result === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(text, (result = work(text)));
    }
    return result;
  };
}

/** A header or a keyword without its case, accents, spaces and punctuation. */
export const keyOf = remembering((text) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}+]/gu, ""),
);

/** A large building has more names than are remembered, and most need no normalising. */
const PLAIN_NAME = /^[!-~]+(?: [!-~]+)*$/;
const unusualNameKey = remembering((name) => visible(name.normalize("NFC").toLowerCase()));

/** A user's name for a row, without its case and spare spaces. "Floor -1" and "Floor 1" stay apart. */
export function nameKey(name: string): string {
  return PLAIN_NAME.test(name) ? name.toLowerCase() : unusualNameKey(name);
}

function editDistance(one: string, other: string): number {
  let previous = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let i = 1; i <= one.length; i++) {
    const current = [i];
    for (let j = 1; j <= other.length; j++) {
      const change = one[i - 1] === other[j - 1] ? 0 : 1;
      current.push(Math.min(previous[j]! + 1, current[j - 1]! + 1, previous[j - 1]! + change));
    }
    previous = current;
  }
  return previous[other.length]!;
}

/** The candidate that `text` looks like a slip of the hand for. */
export function likelyMeant(text: string, candidates: readonly string[]): string | undefined {
  const key = keyOf(text);
  if (key.length > LONGEST_REMEMBERED) return undefined;
  let allowed = Math.min(2, Math.floor(key.length / 4));
  let best: string | undefined;
  for (const candidate of candidates) {
    const other = keyOf(candidate);
    const distance = Math.abs(other.length - key.length) > allowed ? Infinity : editDistance(key, other);
    if (distance <= allowed) [best, allowed] = [candidate, distance - 1];
  }
  return best;
}

/** The end of a message about an unknown word. */
export function suggestion(text: string, candidates: readonly string[]): Message {
  const meant = likelyMeant(text, candidates);
  if (meant !== undefined) return message("word.didYouMean", { meant });
  return candidates.length > 0 ? message("word.expected", { choices: anyOf(candidates) }) : message("word.noneDefined");
}

/** The same, where the candidates are EBEP's own words. */
export const wordSuggestion = (text: string, candidates: readonly string[]): Message =>
  suggestion(text, candidates.map(word));
