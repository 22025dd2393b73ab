import { onceFor } from "../base/caches";
import { at, InputError, unlessRefused, type Warning } from "../base/errors";
import { LIMITS, refuseBeyond } from "../base/limits";
import { selector, wordLabel } from "../messages/labels";
import { inAllLanguages, word } from "../messages/language";
import { anyOf } from "../messages/lists";
import { message, type Message } from "../messages/message";
import type { Place } from "../model/place";
import { isBlank, isBlankOrZero, quote, refuseError, type Cell, type Grid, type Source } from "./cells";
import { decimalMarkOf } from "./decimal-mark";
import {
  accepts,
  forRow,
  headerOf,
  keyFinder,
  shownHeader,
  type Field,
  type Fields,
  type Notation,
  type Values,
} from "./fields";
import { isWord, otherHeaders } from "./synonyms";
import { splitHeader } from "./units";
import { keyOf, likelyMeant, nameKey, remembering, suggestion } from "./words";

/** A kind of table. Its first column names the row, and that column's header is how the table is known. */
export interface Schema<F extends Fields = Fields> {
  /** Its id: as in an address, `Surfaces/North wall/Area`, and as the Excel table's name. */
  readonly name: string;
  readonly columns: F;
  /** The field for a header that `columns` cannot list, such as a compass direction. */
  readonly otherColumn?: (label: string) => Field<unknown> | undefined;
  /** The key of the column that an unknown header probably stands for, given those that were found. */
  readonly alike?: (header: string, found: readonly (string | undefined)[]) => string | undefined;
  /** Whether it has a row for each of the twelve months, which may then run across as well. */
  readonly calendar?: boolean;
}

export interface Row<F extends Fields> {
  readonly values: Values<F>;
  /** What `otherColumn` took, by header. */
  readonly others: ReadonlyMap<string, unknown>;
  place(column?: keyof F): Place;
  /** For a column whose cells are read later, each by a field of its own. */
  readonly notationOf?: (column: string) => Notation | undefined;
}

/** A range that has been recognised as a table. `headerRow` is -1 for bare columns in the schema's order. */
export interface Table extends Source {
  readonly headerRow: number;
  /** Whether `cells` has the range's columns as its rows. */
  readonly across?: boolean;
}

/** Where one of the table's cells stands in its range. */
export function offsetOf({ argument, across }: Table, row: number, column: number): NonNullable<Place["cell"]> {
  return across ? { argument, row: column, column: row } : { argument, row, column };
}

export type Warn = (warning: Warning) => void;

export interface Column {
  readonly key: string | undefined;
  readonly field: Field<unknown>;
  readonly index: number;
  readonly notation: Notation;
}

const NOTE_HEADERS = new Set([
  "note",
  "notes",
  "comment",
  "comments",
  "remarks",
  "source",
  "origin",
  "description",
  "nota",
  "commento",
  "commenti",
  "fonte",
  "descrizione",
  "notiz",
  "anmerkung",
  "bemerkung",
  "kommentar",
  "quelle",
  "beschreibung",
]);
export const isNoteHeader = (label: string): boolean => NOTE_HEADERS.has(keyOf(label)) || isWord(label, "Note");

const NO_OTHERS: ReadonlyMap<string, unknown> = new Map();
/** Words that leave a header's meaning as it is: "Heat recovery efficiency", "Infiltration rate". */
const PADDING = /\b(efficiency|rate|factor|ratio|value|(in )?percent(age)?|of|efficienza|rendimento|tasso|di|del)\b/gi;
/** In a table, as in a sheet, a 0 may stand for a blank. */
const ZERO_TEXT = /^0([.,]0+)?$/;

const finderOf = onceFor((schema: Schema) => keyFinder(schema.columns, (key) => otherHeaders(key, schema)));

/** The key of the column that a header names, once its unit is taken off. */
export function findColumn(schema: Schema, label: string, hasUnit = false): string | undefined {
  return finderOf(schema)(label, hasUnit);
}

/** To recognise a table, each of its first rows is tried on every kind. */
const headerReader = onceFor((schema: Schema) =>
  remembering((header) => {
    const { label, unit } = splitHeader(header);
    return findColumn(schema, label, unit !== undefined) ?? null;
  }),
);

/** The key of the column that a header cell names. */
export function columnKey(schema: Schema, header: unknown): string | undefined {
  return typeof header === "string" ? (headerReader(schema)(header) ?? undefined) : undefined;
}

export function headerOfTable(schema: Schema, { cells, headerRow }: Table): readonly unknown[] {
  return cells[headerRow] ?? Object.values(schema.columns).map(({ label }) => label);
}

/** Says what an unread column may have been meant to give: any input that the table lacks, and that its cells fit. */
function unreadColumn(label: string, lacking: readonly Field<unknown>[], notation: Notation): Message {
  const sample = notation.cells!.filter((cell) => !isBlankOrZero(cell)).slice(0, 20);
  const fits = (field: Field<unknown>, cell: unknown): boolean =>
    (!field.words || field.choices !== undefined) &&
    accepts(field, cell, notation) &&
    !field.doubt?.(field.read(cell, notation), {});
  const meant = lacking.filter((field) => sample.every((cell) => fits(field, cell))).map((field) => field.label);
  const advice = meant.length > 0 ? message("table.columnLacking", { columns: anyOf(meant.map(word)) }) : undefined;
  if (label === "") return message("table.unheadedColumn", { advice });
  return message("table.unreadColumn", { header: quote(label), advice });
}

function matchColumns(schema: Schema, table: Table, warn: Warn): Column[] {
  const header = headerOfTable(schema, table);
  const body = table.cells.filter((row, index) => index > table.headerRow && !row.every(isBlankOrZero));
  const headerPlace = (column: number): Place => ({
    table: schema.name,
    cell: offsetOf(table, Math.max(0, table.headerRow), column),
  });
  at(headerPlace(0), () => refuseBeyond(LIMITS.tableRows, body.length, message("limit.rows")));
  const keys = header.map((cell) => columnKey(schema, cell));
  const missing = Object.entries(schema.columns).filter(([key]) => !keys.includes(key));
  const columns: Column[] = [];
  header.forEach((cell, index) => {
    const cells = body.map((row) => row[index]);
    const { label, unit } = splitHeader(isBlankOrZero(cell) ? "" : String(cell));
    const key = keys[index];
    const field = key === undefined ? schema.otherColumn?.(label) : schema.columns[key];
    const place = headerPlace(index);
    const notation = { unit, decimalMark: decimalMarkOf(cells), cells };
    if (field) {
      // Only a column of `otherColumn` has no key, and its label is the header that the user typed.
      const twin = columns.find(
        (column) => column.key === key && (key !== undefined || column.field.label === field.label),
      );
      if (twin) {
        throw new InputError(
          message("table.twinColumns", { label: field.label, one: quote(header[twin.index]), other: quote(cell) }),
          place,
        );
      }
      columns.push({ key, field, index, notation });
    } else if (!isNoteHeader(label) && !cells.every(isBlankOrZero)) {
      // Passing over a misspelt header would put a default in place of the user's figures.
      at({ ...place, column: message("place.header") }, () => refuseError(cell));
      const spellings = missing.flatMap(([key, { label }]) => [
        label,
        ...[...inAllLanguages(label), ...otherHeaders(key, schema)].filter((own) => /^.{7,}\w$/.test(own)),
      ]);
      const alike = [columnKey(schema, label.replace(PADDING, "")), schema.alike?.(String(cell).trim(), keys)];
      const meant = likelyMeant(label, spellings) ?? missing.find(([key]) => alike.includes(key))?.[1].label;
      if (meant)
        throw new InputError(message("table.misspeltColumn", { header: quote(label), meant: word(meant) }), place);
      const lacking = Object.entries(schema.columns).flatMap(([key, field]) =>
        body.every((row) => isBlankOrZero(row[keys.indexOf(key)])) ? field : [],
      );
      warn({ problem: unreadColumn(label, lacking, notation), place });
    }
  });
  const required = missing.find(([, field]) => !field.fallback);
  if (required)
    throw new InputError(message("table.missingColumn", { header: shownHeader(required[1]) }), headerPlace(0));
  return columns;
}

/** A table that has been read, with what is needed to read a changed copy of it quickly. */
export interface Parsed<F extends Fields = Fields> {
  readonly table: Table;
  readonly columns: readonly Column[];
  /** By the row of the range. */
  readonly lines: readonly (Row<F> | undefined)[];
  readonly rows: Row<F>[];
  readonly warnings: readonly Warning[];
}

/** The table's rows, checked and in the core's units. Empty rows are passed over. */
export function readTable<F extends Fields>(schema: Schema<F>, table: Table, warn: Warn): Row<F>[] {
  const { rows, warnings } = parseTable(schema, table);
  warnings.forEach(warn);
  return rows;
}

/** As `readTable`. Rows that are the very same arrays as in `earlier`, under the same header, are not read again. */
export function parseTable<F extends Fields>(schema: Schema<F>, table: Table, earlier?: Parsed<F>): Parsed<F> {
  const header = table.cells[table.headerRow];
  const before = header && header === earlier?.table.cells[table.headerRow] ? earlier : undefined;
  const warnings = [...(before?.warnings ?? [])];
  const columns = before?.columns ?? matchColumns(schema, table, (warning) => warnings.push(warning));
  const read = rowReader(schema, table, columns);
  if (!before) refuseRowAboveHeader(schema, table, read);
  const lines = table.cells.map((cells, index) => {
    if (index <= table.headerRow) return undefined;
    return cells === before?.table.cells[index] ? before.lines[index] : read(cells, index);
  });
  return { table, columns, lines, rows: lines.filter((row) => row !== undefined), warnings };
}

/** Sorting a table with its header moves rows above it, where they would pass for a title. */
function refuseRowAboveHeader(
  schema: Schema,
  table: Table,
  read: (cells: readonly unknown[], index: number) => unknown,
): void {
  const { cells, headerRow } = table;
  const above = cells[headerRow - 1];
  if (!above) return;
  const kindsIn = (row: readonly unknown[]): string =>
    row.map((cell) => (isBlankOrZero(cell) ? " " : typeof cell === "number" ? "n" : "t")).join("");
  const kinds = kindsIn(above);
  if (!kinds.includes("n") || !kinds.includes("t") || kinds.replaceAll(" ", "").length < 3) return;
  if (!cells.slice(headerRow + 1).some((row) => kindsIn(row) === kinds)) return;
  if (!unlessRefused(() => read(above, headerRow - 1))) return;
  throw new InputError(message("table.rowAboveHeader"), {
    table: schema.name,
    cell: offsetOf(table, headerRow - 1, 0),
  });
}

function rowReader<F extends Fields>(
  schema: Schema<F>,
  table: Table,
  columns: readonly Column[],
): (cells: readonly unknown[], index: number) => Row<F> | undefined {
  const firstKey = Object.keys(schema.columns)[0];
  const nameColumn = columns.find(({ key, field }) => key === firstKey && field.words);
  const fallbacks: Record<string, unknown> = {};
  for (const key in schema.columns) fallbacks[key] = schema.columns[key]!.fallback?.value;
  const typicalByRow = Object.entries(schema.columns).filter(([, { typical }]) => typeof typical === "function");
  const hasOthers = columns.some(({ key }) => key === undefined);
  const notationOf = (key: string) => columns.find((column) => column.key === key)?.notation;
  return (cells, index) => {
    if (columns.every((column) => isBlankOrZero(cells[column.index]))) return undefined;
    const name = nameColumn && cells[nameColumn.index];
    const placeOf = (column: Column | undefined, key: string | undefined, label: string | undefined): Place => ({
      table: schema.name,
      row: index - table.headerRow,
      rowName: typeof name === "string" && !isBlank(name) ? name.trim().slice(0, 40) : undefined,
      key,
      column: label,
      cell: offsetOf(table, index, column?.index ?? 0),
    });
    const values = { ...fallbacks };
    const others = hasOthers ? new Map<string, unknown>() : undefined;
    let column = columns[0];
    at(
      () => placeOf(column, column?.key, column?.field.label),
      () => {
        for (column of columns) {
          const cell = cells[column.index];
          const isZero = typeof cell === "string" && column.field.unit !== undefined && ZERO_TEXT.test(cell);
          const value = column.field.read(isZero ? 0 : cell, column.notation);
          if (column.key === undefined) others!.set(column.field.label, value);
          else values[column.key] = value;
        }
      },
    );
    for (const [key, field] of typicalByRow) {
      const typical = values[key] === undefined && forRow(field.typical, values);
      if (typical) values[key] = field.read(typical.value, { unit: field.unit });
    }
    return {
      values: values as Values<F>,
      others: others ?? NO_OTHERS,
      notationOf,
      place: (key) =>
        placeOf(
          columns.find((candidate) => key !== undefined && candidate.key === key),
          key as string | undefined,
          key && schema.columns[key]!.label,
        ),
    };
  };
}

/** Rows by the name in one of their columns, for other tables to refer to. */
export class Names<T> {
  private readonly items = new Map<string, { name: string; item: T }>();

  /** `what` is the id of the kind of row, as `wordLabel` takes it: "construction". `others` gives what else a name may be called. */
  constructor(
    private readonly what: string,
    private readonly others = (_name: string): readonly string[] => [],
  ) {}

  private find(name: string) {
    const own = (one: string) => this.items.get(nameKey(one));
    return own(name) ?? this.others(name).map(own).find(Boolean);
  }

  add(name: string, item: T, place: Place): void {
    const key = nameKey(name);
    if (this.items.has(key)) {
      throw new InputError(
        message("name.givenTwice", { id: selector(this.what), what: wordLabel(this.what), name: quote(name) }),
        place,
      );
    }
    this.items.set(key, { name, item });
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  get(name: string, place?: Place): T {
    const found = this.find(name);
    if (found) return found.item;
    const names = [...this.items.values()].map((entry) => entry.name);
    throw new InputError(
      message("name.unknown", { what: wordLabel(this.what), name: quote(name), advice: suggestion(name, names) }),
      place,
    );
  }

  all(): T[] {
    return [...this.items.values()].map(({ item }) => item);
  }
}

/** A row to write, by column key, in the units that the template shows. */
export type RowCells<F extends Fields> = { readonly [K in keyof F]?: Cell };

/**
 * A table as cells: the schema's headers, then the rows, with the typical value for each input that they leave out.
 * `others` adds columns for the schema's `otherColumn`.
 */
export function writeTable<F extends Fields>(
  schema: Schema<F>,
  rows: readonly RowCells<F>[],
  others: Readonly<Record<string, readonly Cell[]>> = {},
): Grid {
  const keys = Object.keys(schema.columns);
  return [
    [...Object.values(schema.columns).map(headerOf), ...Object.keys(others)],
    ...rows.map((row, index) => [
      ...keys.map((key) => row[key] ?? forRow(schema.columns[key]!.typical, row)?.value ?? ""),
      ...Object.values(others).map((column) => column[index] ?? ""),
    ]),
  ];
}
