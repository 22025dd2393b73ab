import { InputError } from "../base/errors";
import { message } from "../messages/message";
import { onceAColumn, quote } from "./cells";
import { numberIn, type Field, type Labelling } from "./fields";
import { isWord } from "./synonyms";
import { keyOf, remembering } from "./words";

const POINTS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" ");
const WORDS: Readonly<Record<string, string>> = {
  north: "n",
  nord: "n",
  south: "s",
  sud: "s",
  east: "e",
  west: "w",
  ovest: "w",
  est: "e",
  ost: "e",
};
const ANY_WORD = new RegExp(Object.keys(WORDS).join("|"), "g");

/** O is west in Italian and east in German, so a translated drop-down spells each point out. */
const IN_WORDS = {
  N: "north",
  NE: "north-east",
  E: "east",
  SE: "south-east",
  S: "south",
  SW: "south-west",
  W: "west",
  NW: "north-west",
};

/** `sw` for "South-west". An O stays as it is. Empty for what is no compass point. */
const lettersOf = remembering((name) => {
  if (name.length > 30 || name.includes("#")) return "";
  const english = Object.values(IN_WORDS).find((point) => isWord(name, point)) ?? name;
  const letters = keyOf(english).replace(ANY_WORD, (word) => WORDS[word]!);
  return POINTS.includes(letters.replaceAll("o", "w")) ? letters : "";
});

/** What O stands for beside the other directions: west where east is E, and east where west is W. */
const meaningOfO = onceAColumn((cells): string | undefined => {
  const meanings = new Set<string>();
  for (const cell of cells) {
    const letters = typeof cell === "string" ? lettersOf(cell) : "";
    if (letters.includes("e")) meanings.add(/ost/i.test(cell as string) ? "e" : "w");
    if (letters.includes("w")) meanings.add(/ovest/i.test(cell as string) ? "w" : "e");
  }
  return meanings.size === 1 ? [...meanings][0] : undefined;
});

/** Degrees clockwise from north for `SW`, `south-west` or `sud ovest`. `among` settles an O, or else it is refused. */
function compassAzimuth(name: string, among?: readonly unknown[]): number | undefined {
  const letters = lettersOf(name);
  const meant = letters.includes("o") ? meaningOfO(among) : "";
  if (meant === undefined) {
    throw new InputError(message("direction.ambiguous", { name: quote(name) }));
  }
  return letters === "" ? undefined : POINTS.indexOf(letters.replaceAll("o", meant)) * 22.5;
}

/** The point that a header names, or the two of `E/O` and `SO-SE`, which tables of sun list as one. */
function pointsIn(header: string): string[] {
  const pair = header.split(/[/-]/);
  const [one, other] = pair.map((name) => lettersOf(name).replace(/[ewo]/g, "x"));
  if (pair.length === 2 && one === other && one?.includes("x")) return pair;
  // "No." and "N°" head a running number.
  return lettersOf(header) === "" || /^(No\.?|N[.°])$/.test(header) ? [] : [header];
}

export const namesDirection = (header: string): boolean => pointsIn(header).length > 0;

/** The azimuths that one of a table's headers names. */
export function azimuthsOf(header: string, headers: readonly string[]): number[] {
  const among = headers.flatMap(pointsIn);
  return pointsIn(header).map((name) => compassAzimuth(name, among)!);
}

/** A compass point or an azimuth, in degrees. North is `N` or 360, because a 0 may be a blank cell. */
export function directionField(label: string, options: Labelling = {}): Field<number> {
  return {
    label,
    ...options,
    words: true,
    choices: Object.keys(IN_WORDS),
    inWords: IN_WORDS,
    read(cell, notation) {
      const point = typeof cell === "string" ? compassAzimuth(cell, notation?.cells) : undefined;
      if (point !== undefined) return point;
      const degrees = numberIn(cell, "°", notation);
      if (degrees !== undefined && degrees > 0 && degrees <= 360) return degrees % 360;
      throw new InputError(message("direction.unknown", { cell: quote(cell) }));
    },
  };
}
