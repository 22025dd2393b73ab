/*
 * What EBEP wrote into the lines' areas, as a fingerprint of each content. Renewing tells the user's cells by it, since
 * neither the inputs nor the release that made the lines are there any more. Moving cells about changes no fingerprint.
 */
import { onceFor } from "../../base/caches";
import { shapeOf, YEAR, type Shape } from "../../chain/places";
import { ZONES } from "../../tables/building/zones";
import { checksumOf } from "../../tables/packed-model";
import { area, cellKey, parseA1, type Area } from "../area";
import type { SheetBuilder } from "../sheet-builder";
import { tokensOf, type Token } from "../formula-text";
import { isFormula, type Content, type SheetSpec } from "../spec";
import type { Placing } from "./placing";

/** The defined name of the cells on Core that hold the record. */
export const RECORD_NAME = "Lines_record";

/** A cell of a line, or a single named cell such as a headline figure, whose name is then its `id`. */
export interface Spot {
  readonly id: string;
  readonly index: number;
  readonly month: number;
}

/** What a formula's reference may point at. */
export interface Survey {
  spotAt(sheet: string, row: number, column: number): Spot | undefined;
  /** For a cell of no line. `lines` is elsewhere in their areas, and `own` neither that nor in a table. */
  regionOf(sheet: string, cell: Area): "lines" | "core" | "input" | "own";
}

const NUMBER = /[\d.]+(?:E[+-]?\d+)?/gi;

/** Excel keeps 15 digits, and writes 1e-7 in its own way. */
const rounded = (number: number | string): string => Number(number).toPrecision(12);

/** A piece of a formula as it stays when Excel stores it, and when a table, a name or a header's unit is changed. */
export function lastingForm({ kind, text }: Token): string {
  if (kind === "text") return text;
  if (kind === "name" || kind === "cells") return kind;
  if (kind === "table") return (/\[+([\p{L}\d ]*)/u.exec(text)?.[1] ?? "").trim().toUpperCase();
  const bare = text.replace(/[\s@]/g, "").toUpperCase();
  return kind === "call" ? bare : bare.replace(NUMBER, rounded);
}

export const markOf = (text: string): string => parseInt(checksumOf(text), 16).toString(36);

/** `home` is the content's place, where that is a spot. */
export function fingerprint(content: Content, sheet: string, home: Spot | undefined, survey: Survey): string {
  if (!isFormula(content)) {
    const place = home ? `${home.id} ${home.index} ${home.month}` : "";
    return markOf(`${place}|${typeof content === "number" ? rounded(content) : content}`);
  }
  const pointedAt = ({ text, sheet: on = sheet }: Token): string => {
    const cells = parseA1(text.replace("#", ""));
    const last = area(cells.row + cells.rows - 1, cells.column + cells.columns - 1);
    const [first, spot] = [survey.spotAt(on, cells.row, cells.column), survey.spotAt(on, last.row, last.column)];
    if (!spot) return home ? survey.regionOf(on, last) : survey.regionOf(on, last).replace("own", "input");
    if (text.includes(":") || !home) return `${first?.id} ${first?.month} ${spot.id} ${spot.month}`;
    // A row is fixed by its place, which a deleted row changes.
    return `${spot.id} ${spot.month - home.month} ${/\$\d/.test(text) ? "" : spot.index - home.index}`;
  };
  // A table's rows are numbered by counting those above.
  const isCount = home !== undefined && content.formula.startsWith("=COUNT(") && home.id.endsWith("/number");
  const parts = tokensOf(content.formula).map((token) =>
    token.kind === "cells" && !isCount ? pointedAt(token) : lastingForm(token),
  );
  return markOf(`${home?.id}=${parts.join("")}`);
}

const shapeMark = (id: string, { monthly, inTable }: Shape): string => markOf(`${id} ${monthly} ${inTable}`);

const SHAPES = [false, true].flatMap((monthly) => [false, true].map((inTable) => ({ monthly, inTable })));

export interface WrittenRecord {
  readonly marks: ReadonlySet<string>;
  /** By these a zone that was renamed is known. */
  readonly zones: readonly string[];
  /** The titles of EBEP's charts. */
  readonly charts: readonly string[];
}

export const recordedShape = ({ marks }: WrittenRecord, id: string): Shape | undefined =>
  SHAPES.find((shape) => marks.has(shapeMark(id, shape)));

/** The spots of each sheet by their `cellKey`, under the sheet's name. */
export const spotsOf = onceFor((placing: Placing): Map<string, Map<number, Spot>> => {
  const sheets = new Map<string, Map<number, Spot>>();
  for (const line of placing.chain.byId.values()) {
    if (!placing.has(line)) continue;
    const name = placing.site.sheetName(line.group.spec.sheet);
    const spots = sheets.get(name) ?? sheets.set(name, new Map()).get(name)!;
    const { row, column, rows, columns } = placing.cellsOf(line);
    for (let index = 0; index < rows; index++)
      for (let month = line.monthly && !line.group.number ? YEAR : 0; month < columns; month++)
        spots.set(cellKey(row + index, column + month), { id: line.id, index, month });
  }
  return sheets;
});

/** Of lines that are about to be written, whose formulas refer to nothing of the user's. */
export function surveyOf(placing: Placing): Survey {
  const { areas, site } = placing;
  const [spots, bases] = [spotsOf(placing), new Map([...areas.keys()].map((base) => [site.sheetName(base), base]))];
  return {
    spotAt: (sheet, row, column) => spots.get(sheet)?.get(cellKey(row, column)),
    regionOf(sheet, { row, column }) {
      if (sheet === site.sheetName("Core")) return "core";
      const corner = bases.has(sheet) && site.cornerOf(bases.get(sheet)!);
      return corner && row >= corner.row && column >= corner.column ? "lines" : "input";
    },
  };
}

/** What a sheet's blocks come to, by `cellKey`. */
export function contentsIn({ blocks }: Pick<SheetSpec, "blocks">): Map<number, Content> {
  const contents = new Map<number, Content>();
  for (const { row, column, cells } of blocks) {
    cells.forEach((line, down) =>
      line.forEach((content, across) => {
        if (content === "") contents.delete(cellKey(row + down, column + across));
        else contents.set(cellKey(row + down, column + across), content);
      }),
    );
  }
  return contents;
}

export const namedSpot = (name: string): Spot => ({ id: name, index: 0, month: 0 });

export const zoneNames = ({ chain }: Placing): string[] => chain.tables.rows(ZONES).map(({ values }) => values.name);

const PIECE = 30_000;

/** Writes the record of `sheets`, which are all that stands in the lines' areas and on Core, under the rest of Core. */
export function writeRecord(
  core: SheetBuilder,
  placing: Placing,
  sheets: readonly SheetSpec[],
  namedCells: Readonly<Record<string, Content>>,
): void {
  const [spots, survey] = [spotsOf(placing), surveyOf(placing)];
  const marks = new Set<string>();
  for (const line of placing.chain.byId.values()) if (placing.has(line)) marks.add(shapeMark(line.id, shapeOf(line)));
  for (const sheet of sheets) {
    for (const [key, content] of contentsIn(sheet))
      marks.add(fingerprint(content, sheet.name, spots.get(sheet.name)?.get(key), survey));
  }
  for (const [name, content] of Object.entries(namedCells))
    marks.add(fingerprint(content, "", namedSpot(name), survey));
  const charts = sheets.flatMap((sheet) => sheet.charts.map(({ title }) => title));
  const text = JSON.stringify({ zones: zoneNames(placing), charts, marks: [...marks].join() });
  const pieces = Array.from({ length: Math.ceil(text.length / PIECE) }, (_, index) => [
    text.slice(index * PIECE, (index + 1) * PIECE),
  ]);
  const ends = [...core.spec.rooms, ...core.spec.blocks.map(({ row, cells }) => ({ row, rows: cells.length }))];
  core.define(RECORD_NAME, core.put(1 + Math.max(...ends.map(({ row, rows }) => row + rows)), 0, pieces));
}

/** Undefined if the cells have been changed. */
export function readRecord(pieces: readonly Content[]): WrittenRecord | undefined {
  try {
    const { zones, charts, marks } = JSON.parse(pieces.join("")) as { [key: string]: string[] } & { marks: string };
    return { zones: [...zones!], charts: [...charts!], marks: new Set(marks.split(",")) };
  } catch {
    return undefined;
  }
}
