/* A file's further buildings go by their names: `Zones - Villa Rossi`. */
import { wrapped } from "./text-size";

export const TAG_MARK = " - ";
export const LONGEST_SHEET_NAME = 31;
const LONGEST_TAG = 14;

/** What ends a sheet's name, if a tag does. */
export const tagOf = (sheet: string): string | undefined => sheet.split(TAG_MARK)[1];

/** The first words of a building's name. Where the `sheets` of another building have those, its number follows. */
export function tagFor(name: string, copy: number, sheets: readonly string[]): string | undefined {
  const words = name.match(/[\p{L}\p{N}]+/gu)?.join(" ");
  if (!words) return undefined;
  const short = [...wrapped(words, LONGEST_TAG)[0]!].slice(0, LONGEST_TAG).join("").trim();
  return sheets.some((sheet) => tagOf(sheet)?.toUpperCase() === short.toUpperCase()) ? `${short} ${copy}` : short;
}
