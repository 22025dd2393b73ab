/* Results whose rows start with a key. Formulas find a row by its key, and a reader by the words beside it. */
import { t } from "../messages/message";
import { a1, area, type Area } from "./area";
import { spaced, type Book, type SheetBuilder } from "./sheet-builder";
import type { KeyWords } from "./key-words";
import { formula } from "./spec";
import { SHADED, STYLES } from "./styles";

/** Empty rows under a keyed result. A later release may add keys, and a saved workbook must still spill them. */
const SPARE_KEYS = 12;

/** The words for a column of keys, as one spill. A key that has none shows as it is. */
export function inWords(book: Book, keys: string, words: KeyWords): string {
  const [known, texts] = [book.listed(Object.keys(words)), book.listed(Object.values(words).map((own) => t(own)))];
  return `IFERROR(INDEX(${texts},MATCH(${keys},${known},0)),${keys}&"")`;
}

interface Keyed {
  /** The defined name, under which `lookUp` finds it. */
  readonly name?: string;
  readonly call: string;
  readonly words: KeyWords;
  /** How many keys it has at most, if `words` does not list them all. */
  readonly keys?: number;
  /** For the columns after the key. */
  readonly formats: readonly string[];
  readonly header?: boolean;
  /** Where the words stand, and the keys. */
  readonly columns?: readonly [words: number, keys: number];
}

/** Writes a keyed result at the next free row, and gives its room, which starts with the keys. */
export function addKeyed(sheet: SheetBuilder, keyed: Keyed): Area {
  const { name, call, words, formats, header = false, keys = Object.keys(words).length } = keyed;
  const [left, column] = keyed.columns ?? [0, 1];
  const top = sheet.row + Number(header);
  const rows = keys + SPARE_KEYS;
  const room = area(sheet.row, column, rows + Number(header), formats.length + 1);
  sheet.spill(room, call, { formats: ["", ...formats], header: header && "fitted" });
  const beside = (row: number, count: number): Area => area(row, left, count, column - left);
  const { fill } = STYLES.header;
  if (header) sheet.highlight(beside(room.row, 1), `$${a1(area(room.row, column + 1))}<>""`, { fill });
  sheet.highlight(beside(top, rows), `$${a1(area(top, column))}<>""`, SHADED);
  sheet.put(top, left, [[formula(inWords(sheet.book, a1(area(top, column, keys)), words))]]);
  sheet.spec.rooms.push(area(top, left, keys));
  sheet.style(area(top, column, rows), STYLES.key);
  sheet.style(area(top, column + 1, rows, formats.filter(Boolean).length), { align: "right" });
  if (name) sheet.define(name, room);
  sheet.skip(room.rows);
  return room;
}

/** The formats of twelve months, the year and the unit. */
export function monthFormats(format: string): string[] {
  return [...Array<string>(13).fill(format), ""];
}

/** The value of one key in a named spill. `column` counts from 1, as in VLOOKUP. */
export function lookUp(book: Pick<Book, "name">, spill: string, key: string, column = 2): string {
  return `VLOOKUP("${key}",${book.name(spill)},${column},FALSE)`;
}

/** Rows of words, value and unit, looked up in a named spill of key, value and unit. Gives the values' cells. */
export function addSummary<Key extends string>(
  sheet: SheetBuilder,
  spill: string,
  words: Readonly<Record<Key, string>>,
  keys: readonly NoInfer<Key>[],
): Area {
  const rows = keys.map((key) => [
    t<string>(words[key]),
    formula(lookUp(sheet.book, spill, key)),
    formula(`${lookUp(sheet.book, spill, key, 3)}&""`),
  ]);
  const values = area(sheet.add(rows, STYLES.label).row, 1, keys.length);
  sheet.style(values, { ...STYLES.result, align: "right", format: spaced("#,##0") });
  return values;
}
