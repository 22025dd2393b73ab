/* The cells of a sheet as the file holds them, for the reader, the writer and the values copy. ECMA-376, 18.3.1. */
import { dayAt } from "../../base/days";
import { InputError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { CellError, type Value } from "../../engine/values";
import { message } from "../../messages/message";
import { a1, cellKey, cellOfKey, parseA1, SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/area";
import type { XmlNode } from "../xml/parse";
import type { Archive } from "./archive";
import { damaged } from "./unpack";
import { NAMESPACES, shownText, storedText, tag, type Attributes } from "./xml";

export interface StoredCell {
  /** The index of its format in the file's styles. */
  readonly style?: string | number;
  /** For a formula, its last result. */
  readonly value: Value;
  readonly formula?: {
    /** As stored, and empty in all but the first cell of a shared formula. */
    readonly text: string;
    readonly attributes: Readonly<Record<string, string | undefined>>;
    /** The index in the file's metadata that makes an array formula spill. */
    readonly dynamic?: string;
  };
}

export interface StoredSheet {
  /** By `cellKey`. */
  readonly cells: Map<number, StoredCell>;
  /** Heights and the like, by the row's index. */
  readonly rows: Map<number, Attributes>;
}

/** Text may come in runs of different fonts. Its phonetic guide is left out. */
export function textOf(item: XmlNode): string {
  return shownText([...item.all("t"), ...item.all("r", "t")].map(({ text }) => text).join(""));
}

const dayIn = (stored: string): number => dayAt(Date.parse(/T[\d:.]+$/.test(stored) ? `${stored}Z` : stored));

function valueOf(cell: XmlNode, key: number, strings: readonly string[]): Value {
  const type = cell.attributes.t;
  const inline = cell.first("is");
  if (inline) return textOf(inline);
  const stored = cell.first("v")?.text;
  if (type === "str") return stored === undefined ? null : shownText(stored);
  if (!stored) return null;
  if (type === "b") return stored === "1" || stored === "true";
  if (type === "e") return new CellError(stored);
  const value = type === "s" ? strings[Number(stored)] : type === "d" ? dayIn(stored) : Number(stored);
  if (value === undefined || (typeof value === "number" && !Number.isFinite(value))) {
    throw damaged(message("xlsx.valueUnreadable", { cell: a1(cellOfKey(key)) }));
  }
  return value;
}

const [LESS, GREATER, SLASH, SPACE, LETTER_C] = [..."<>/ c"].map((character) => character.charCodeAt(0));

/** Counts the tags `<c>` without parsing, so that a sheet past the limit is refused before it fills the memory. */
function cellTagsIn(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length - 2; at++) {
    if (bytes[at] !== LESS || bytes[at + 1] !== LETTER_C) continue;
    const next = bytes[at + 2];
    if (next === SPACE || next === GREATER || next === SLASH) count++;
  }
  return count;
}

/** A sheet's cells, and the tree of all else in it. `room` is how many cells the workbook may still have. */
export function readCells(
  archive: Archive,
  path: string,
  strings: readonly string[],
  room = LIMITS.workbookCells,
): StoredSheet & { root: XmlNode } {
  const sheet: StoredSheet = { cells: new Map(), rows: new Map() };
  let row = -1;
  if (cellTagsIn(archive.bytes(path)) > room)
    throw new InputError(message("xlsx.tooManyCells", { limit: LIMITS.workbookCells }));
  const root = archive.xml(path, (node) => {
    if (node.name !== "row") return false;
    // Rows and cells may leave out their address, and then follow the one before.
    const { r: number, spans, dyDescent, ...attributes } = node.attributes;
    row = number === undefined ? row + 1 : Number(number) - 1;
    if (!(row >= 0 && row < SHEET_ROWS)) throw damaged(message("xlsx.rowOutside"));
    sheet.rows.set(row, attributes);
    let column = -1;
    for (const cell of node.all("c")) {
      const { r: address, s: style, cm: dynamic } = cell.attributes;
      column = address === undefined ? column + 1 : parseA1(address).column;
      if (!(column < SHEET_COLUMNS)) throw damaged(message("xlsx.cellOutside"));
      const stored = cell.first("f");
      const formula = stored && { text: shownText(stored.text), attributes: stored.attributes, dynamic };
      const key = cellKey(row, column);
      sheet.cells.set(key, { style, value: valueOf(cell, key, strings), formula });
    }
    if (sheet.cells.size > room) throw new InputError(message("xlsx.tooManyCells", { limit: LIMITS.workbookCells }));
    return true;
  });
  return { ...sheet, root };
}

/** The errors that every version of the format knows. Excel itself stores its newer ones as #VALUE!. */
const ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

export function textXml(text: string): string {
  return tag("t", { "xml:space": text.trim() === text ? undefined : "preserve" }, storedText(text));
}

function cellXml(key: number, { style, value, formula }: StoredCell, share?: (text: string) => number): string {
  const cell = (type: string | undefined, content: string): string =>
    tag(
      "c",
      { r: a1(cellOfKey(key)), s: style || undefined, t: type, cm: formula?.dynamic },
      formula ? tag("f", formula.attributes, storedText(formula.text)) : "",
      content,
    );
  if (value === null) return cell(undefined, "");
  if (value instanceof CellError) return cell("e", `<v>${ERRORS.has(value.code) ? value.code : "#VALUE!"}</v>`);
  if (typeof value !== "string") return cell(typeof value === "boolean" ? "b" : undefined, `<v>${Number(value)}</v>`);
  if (formula) return cell("str", `<v>${storedText(value)}</v>`);
  return share ? cell("s", `<v>${share(value)}</v>`) : cell("inlineStr", tag("is", {}, textXml(value)));
}

/** `share` gives a text its index among the shared strings. Without it, each text stands in its cell. */
export function sheetDataXml({ cells, rows }: StoredSheet, share?: (text: string) => number): string {
  const lines = new Map<number, string[]>([...rows.keys()].map((row) => [row, []]));
  for (const key of Float64Array.from(cells.keys()).sort()) {
    const { row } = cellOfKey(key);
    if (!lines.has(row)) lines.set(row, []);
    lines.get(row)!.push(cellXml(key, cells.get(key)!, share));
  }
  const ordered = [...lines].sort(([first], [second]) => first - second);
  return tag(
    "sheetData",
    { xmlns: NAMESPACES.sheet },
    ordered.map(([row, line]) => tag("row", { r: row + 1, ...rows.get(row) }, line)),
  );
}
