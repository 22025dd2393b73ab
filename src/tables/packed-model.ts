/*
 * The value of EBEP.MODEL: the cells of some ranges as text, in pieces that fit a cell. It holds the cells as they were
 * typed, so that whatever reads it finds the same faults as in the tables. A piece is
 * `EBEP.MODEL/<version> <number>/<count> <checksum of the whole> <part of the JSON>;`.
 */
import { recent } from "../base/caches";
import { at, InputError } from "../base/errors";
import { isBlankOrZero, quote, type Input, type Source } from "../cells/cells";
import { HEADER_SEARCH_ROWS, withoutEmptyEnd } from "../cells/layout";
import { message } from "../messages/message";
import { packCells, unpackCells, type PackedColumn } from "./packed-cells";

const MARK = "EBEP.MODEL/";
/** The version of the packing that this release writes, and the newest that it reads. */
const VERSION = 1;
/** A cell holds 32,767 characters. With its heading, a piece stays within 32,000. */
const PART_LENGTH = 31_950;
const PIECE = /^EBEP\.MODEL\/\d+ (\d+)\/(\d+) (\w+) (.*);$/s;
/** What XML cannot hold, and the halves of a character that the end of a piece could part. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ud800-\uffff]/g;

/** FNV-1a, 32 bits. */
export function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

const isColumn = (cells: Input): boolean => cells[0]?.length === 1;

/**
 * Packed columns of one height that follow each other are one table, so that a large one can be packed by several
 * calls. Any other range is a group by itself.
 */
export function columnGroups<T>(
  ranges: readonly T[],
  sizeOf: (range: T) => readonly [rows: number, columns: number],
): T[][] {
  const groups: T[][] = [];
  let height: number | undefined;
  for (const range of ranges) {
    const [rows, columns] = sizeOf(range);
    if (columns === 1 && rows === height) groups.at(-1)!.push(range);
    else groups.push([range]);
    height = columns === 1 ? rows : undefined;
  }
  return groups;
}

export const sideBySide = <T>(columns: readonly (readonly (readonly T[])[])[]): T[][] =>
  columns[0]!.map((_, row) => columns.map((column) => column[row]![0]!));

/** The pieces. Ranges that are packed already join the others. */
export function pack(sources: readonly Source[]): string[] {
  const ranges = unpacked(sources).map(({ cells }) => packCells(isColumn(cells) ? cells : withoutEmptyEnd(cells)));
  const text = JSON.stringify(ranges).replace(
    UNSAFE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const [count, checksum] = [Math.ceil(text.length / PART_LENGTH), checksumOf(text)];
  return Array.from({ length: count }, (_, index) => {
    const part = text.slice(index * PART_LENGTH, (index + 1) * PART_LENGTH);
    return `${MARK}${VERSION} ${index + 1}/${count} ${checksum} ${part};`;
  });
}

const isPiece = (cell: unknown): cell is string => typeof cell === "string" && cell.startsWith(MARK);

/** Whether the cell goes on from the piece above it. */
export const isLaterPiece = (cell: unknown): boolean => isPiece(cell) && Number(PIECE.exec(cell)?.[1]) > 1;

/** A packed range holds nothing but pieces, so a table that has filled as many rows as may stand above a header is none. */
export function isPacked(cells: Input): boolean {
  for (let row = 0, filled = 0; row < cells.length && filled <= HEADER_SEARCH_ROWS; row++) {
    if (cells[row]!.some(isPiece)) return true;
    if (!cells[row]!.every(isBlankOrZero)) filled++;
  }
  return false;
}

function readPiece(cell: unknown) {
  if (!isPiece(cell)) throw new InputError(message("model.strayCell", { cell: quote(cell) }));
  const version = parseInt(cell.slice(MARK.length));
  if (version > VERSION) throw new InputError(message("model.newer", { version, newest: VERSION }));
  const [, number, count, checksum, part] = PIECE.exec(cell) ?? [];
  if (part === undefined) throw new InputError(message("model.damaged"));
  return { number: Number(number), count: Number(count), checksum: checksum!, part };
}

/** Enough for a few buildings in one file, each with its tables and nine columns of weather. */
const MOST_CACHED = 6;
const rangesByText = recent<Input[]>(5 * MOST_CACHED);
const sourcesByText = recent<readonly Source[]>(MOST_CACHED);

function rangesOf(text: string, checksum: string): Input[] {
  return rangesByText(checksum + text, () => {
    if (checksumOf(text) !== checksum) throw new InputError(message("model.damaged"));
    try {
      return (JSON.parse(text) as PackedColumn[][]).map(unpackCells);
    } catch {
      throw new InputError(message("model.damaged"));
    }
  });
}

/** The filled cells of a range, column by column. */
function piecesIn({ cells, argument }: Source) {
  return cells[0]!.flatMap((_, column) =>
    cells.flatMap((line, row) => (isBlankOrZero(line[column]) ? [] : { text: line[column], argument, row, column })),
  );
}

/** The ranges of each packed value that a range holds. */
function unpackRange(source: Source): Input[] {
  const [ranges, pieces] = [[] as Input[], piecesIn(source)];
  let parts: ReturnType<typeof readPiece>[] = [];
  for (const [index, { text, ...cell }] of pieces.entries()) {
    at({ table: "Model", cell }, () => {
      const piece = readPiece(text);
      const { count, checksum } = parts[0] ?? piece;
      const due = parts.push(piece);
      if (piece.checksum !== checksum) throw new InputError(message("model.pieceMissing", { due, count }));
      if (piece.number !== due) throw new InputError(message("model.outOfOrder", { found: piece.number, due, count }));
      if (due === count) {
        ranges.push(...rangesOf(parts.map(({ part }) => part).join(""), checksum));
        parts = [];
      } else if (index === pieces.length - 1) {
        throw new InputError(message("model.pieceMissing", { due: due + 1, count }));
      }
    });
  }
  return columnGroups(ranges, (cells) => [cells.length, cells[0]?.length ?? 0]).map((group) =>
    group.length > 1 ? sideBySide(group) : group[0]!,
  );
}

/**
 * The ranges that were packed in place of each packed one. If there is any, all are numbered anew from 0, so that a
 * place's `argument` counts as EBEP.MODEL's own do. The same text, with no table beside it, gives the same list, by
 * which callers cache what they read.
 */
export function unpacked(sources: readonly Source[]): readonly Source[] {
  const packed = sources.filter(({ cells }) => isPacked(cells));
  if (packed.length === 0) return sources;
  const unpack = (): Source[] =>
    sources
      .flatMap((source) =>
        packed.includes(source)
          ? unpackRange(source).map((cells) => ({ cells }))
          : { cells: source.cells, position: source.argument },
      )
      .map((source, argument) => ({ ...source, argument }));
  if (packed.length < sources.length) return unpack();
  return sourcesByText(
    packed
      .map((source) =>
        piecesIn(source)
          .map(({ text }) => text)
          .join("\n"),
      )
      .join("\n\n"),
    unpack,
  );
}
