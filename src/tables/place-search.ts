/* Finding a town or a station by what people type. It brings the gazetteer along: reach it through places.ts. */
import { InputError } from "../base/errors";
import { quote } from "../cells/cells";
import { keyOf, likelyMeant } from "../cells/words";
import { anyOf } from "../messages/lists";
import { message } from "../messages/message";
import type { NamedClimate } from "../physics/climate/climate";
import { PLACES } from "../physics/climate/places";
import { ENTRIES, labelOf, type Entry } from "../physics/climate/places/gazetteer";
import { otherNamesOf } from "../physics/climate/places/other-names";

export interface Found {
  /** It names this place and no other. */
  readonly label: string;
  readonly kind: Entry["kind"] | "built-in";
  climate(): NamedClimate;
}

interface Listed extends Found {
  /** Of each of its names. */
  readonly keys: readonly string[];
  readonly regions: readonly string[];
  /** Of its name's first word, its first two and so on: a station is often a town's name and an airport's. */
  readonly starts: readonly string[];
}

/** Those that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = { ı: "i", ł: "l", ø: "o", ß: "ss", ð: "d", æ: "ae" };
const plainKey = (name: string): string => keyOf(name).replace(/[ıłøßðæ]/g, (letter) => PLAIN_LETTERS[letter]!);

/** Some services write ü as ue, and so do people without the letter. */
const umlautSpellings = (name: string): string[] => [
  name,
  name.replace(/([äöü])/gi, "$1e"),
  name.replace(/([aou])e/gi, "$1"),
];

function listed(found: Found, names: readonly string[], regions: readonly string[] = []): Listed {
  const words = found.kind === "town" || found.kind === "former" ? [] : names.map((name) => name.split(/[ -]/));
  return {
    ...found,
    keys: [...names, ...otherNamesOf(names[0]!)].map(plainKey),
    regions: regions.map(plainKey),
    starts: words.flatMap((all) => all.slice(1).map((_, count) => plainKey(all.slice(0, count + 1).join("")))),
  };
}

/** Roma, Milano and Bologna keep their typical years. */
const TYPICAL_YEARS = new Map(
  PLACES.filter(({ locality }) => locality?.legal).flatMap((place) =>
    [place.name, ...otherNamesOf(place.name)].map((name) => [name, place] as const),
  ),
);

function listedEntry(entry: Entry): Listed {
  const { kind, name, otherName, regions, climate } = entry;
  const year = kind === "town" && TYPICAL_YEARS.get(name);
  if (year)
    return listed({ label: year.name, kind: "built-in", climate: () => year }, [year.name], [...regions, "Italy"]);
  const found = { label: labelOf(entry), kind, climate };
  if (kind === "station") return listed(found, umlautSpellings(name), regions);
  return listed(found, otherName ? [name, ...umlautSpellings(otherName)] : [name], [...regions, "Italy", "Italia"]);
}

const ALL = [
  ...PLACES.filter(({ global, locality }) => global && !locality?.legal).map((place) =>
    listed({ label: place.name, kind: "built-in", climate: () => place }, [place.name]),
  ),
  ...ENTRIES.map(listedEntry),
];

/** Where names are the same, a town is meant before its station, which says nothing of its legal figures. */
const isItalianStation = ({ kind, regions }: Listed): boolean => kind === "station" && regions.includes("italy");

function named(key: string, among: readonly Listed[]): Listed[] {
  const exact = among.filter(({ keys }) => keys.includes(key));
  if (exact.length > 0 && exact.every(({ kind }) => kind === "station")) return exact;
  const abroad = among.filter((place) => place.starts.includes(key) && !isItalianStation(place));
  return [...exact.filter((place) => !isItalianStation(place)), ...abroad];
}

/** "Castro (LE)", "Castro, Lecce" and "Castro LE". */
const WITH_REGION = /^(.+?)\s*\(([^()]+)\)$|^(.+),([^,]+)$|^(.+)\s(\S+)$/;

/** Every place with sun that the text could name. */
export function placesNamed(text: string): Found[] {
  const typed = text.trim().slice(0, 200);
  const labelled = ALL.filter(({ label, kind }) => label === typed && kind !== "built-in");
  if (labelled.length > 0) return labelled;
  const whole = named(plainKey(typed), ALL);
  const [name, region] = WITH_REGION.exec(typed)?.slice(1).filter(Boolean) ?? [];
  if (!name || !region) return whole;
  const there = ALL.filter(({ regions }) => regions.includes(plainKey(region)));
  const inRegion = named(plainKey(name), there);
  return (/[(,]/.test(typed) ? inRegion.length > 0 : whole.length === 0) ? inRegion : whole;
}

const KINDS: readonly Found["kind"][] = ["built-in", "town", "station", "former"];

/** For a list that narrows as one types: the places so named, those whose name starts so, and those that contain it. */
export function placesLike(text: string, most: number): Found[] {
  const key = plainKey(text.slice(0, 200));
  if (key === "") return [];
  const where = (holds: (name: string) => boolean): Listed[] =>
    ALL.filter(({ keys, regions }) => keys.some((name) => holds(name + (regions[0] ?? "")))).sort(
      (one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind) || one.label.length - other.label.length,
    );
  const found = [
    ...placesNamed(text),
    ...where((name) => name.startsWith(key)),
    ...where((name) => name.includes(key)),
  ];
  if (found.length > 0) return [...new Set(found)].slice(0, most);
  const meant = likelyMeant(key, [...new Set(ALL.flatMap(({ keys }) => keys))]);
  return ALL.filter(({ keys }) => keys.includes(meant!)).slice(0, most);
}

const labels = (places: readonly Found[]) => anyOf(places.map(({ label }) => quote(label)));

/** At least one, or else it refuses with the likeliest names. */
export function namesakesOf(text: string): Found[] {
  const found = placesNamed(text);
  if (found.length > 0) return found;
  const similar = placesLike(text.replace(/[(,].*/, ""), 4);
  const advice = similar.length > 0 ? message("town.similar", { names: labels(similar) }) : message("town.noneSimilar");
  throw new InputError(message("town.unknown", { name: quote(text), advice }));
}

export function findPlace(text: string): NamedClimate {
  const found = namesakesOf(text);
  if (found.length === 1) return found[0]!.climate();
  throw new InputError(message("town.namesakes", { name: quote(text), names: labels(found) }));
}
