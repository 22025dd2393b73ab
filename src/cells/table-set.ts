import { onceFor, recent, sameItems } from "../base/caches";
import { InputError, type Warning } from "../base/errors";
import { word } from "../messages/language";
import { anyOf } from "../messages/lists";
import { message } from "../messages/message";
import { isBlankOrZero, quote, type Source } from "./cells";
import type { Fields } from "./fields";
import {
  calendarTable,
  filledRows,
  HEADER_SEARCH_ROWS,
  inputsOnly,
  withoutEmptyEnd,
  withUnitsInHeader,
} from "./layout";
import { readSettings, settingRows, SETTINGS, type Settings, type SettingsSchema } from "./settings";
import { columnKey, parseTable, type Parsed, type Row, type Schema, type Table } from "./table";

export interface KnownTable extends Table {
  readonly schema: Schema;
  /** Before it has been given the units in the row below, or the usual word for the names. */
  readonly typedHeader?: readonly unknown[];
}

/** How well a header row fits a kind of table. `names` is the column of the rows' names, if its header says so. */
function fitOf(schema: Schema, header: readonly unknown[]) {
  const keys = header.map((cell) => columnKey(schema, cell));
  const names = keys.indexOf(Object.keys(schema.columns)[0]);
  return { schema, keys, names, score: new Set(keys.filter(Boolean)).size + (names === 0 ? 0.5 : 0) };
}

/**
 * The kind that a header row fits best. Its names may also stand first under any word but a calendar's, as long as the
 * other headers leave no doubt.
 */
function kindOf(header: readonly unknown[], schemas: readonly Schema[]) {
  const fits = schemas.map((schema) => fitOf(schema, header)).sort((one, other) => other.score - one.score);
  const [best, next] = fits;
  const headed = fits.find(({ names }) => names >= 0);
  const start = header.findIndex((cell) => !isBlankOrZero(cell));
  if (!best || best === headed || best.score < 2 || best.score === next?.score || best.keys[start]) return headed;
  const [first, ...rest] = Object.entries(best.schema.columns);
  const isWhole = first![1].words && rest.every(([key, { fallback }]) => fallback || best.keys.includes(key));
  const isName = !fits.some(({ names, schema }) => names === start && schema.calendar);
  return isWhole && isName ? { ...best, unnamed: start } : headed;
}

/** Every call brings the same few headers. */
const knownKinds = onceFor((_: readonly Schema[]) => recent<ReturnType<typeof kindOf>>(500));

/** Finds a range's header row and its kind: the one with most known headers, and then the one that the first cell names. */
export function recognise(given: Source, schemas: readonly Schema[]): KnownTable | undefined {
  const source = { ...given, cells: withoutEmptyEnd(given.cells) };
  let best: KnownTable | undefined;
  let bestScore = 0;
  for (const [headerRow, header] of source.cells.slice(0, HEADER_SEARCH_ROWS).entries()) {
    if (!header.some((cell) => typeof cell === "string" && cell !== "")) continue;
    const words = JSON.stringify(header.map((cell) => (typeof cell === "string" ? cell : isBlankOrZero(cell))));
    const kind = knownKinds(schemas)(words, () => kindOf(header, schemas));
    if (kind && kind.score > bestScore) {
      const { schema, score } = kind;
      const named = "unnamed" in kind && header.map((cell, at) => (at === kind.unnamed ? firstHeader(schema) : cell));
      const cells = named ? source.cells.map((row) => (row === header ? named : row)) : source.cells;
      [best, bestScore] = [{ ...source, cells, headerRow, schema, typedHeader: header }, score];
    }
    // A row that is all headers of one kind is the header: nothing below can be a better one.
    if (bestScore > Math.max(2, header.filter((cell) => !isBlankOrZero(cell)).length)) break;
  }
  const calendar =
    bestScore < 2 ? schemas.find((schema) => schema.calendar && schema === (best?.schema ?? schema)) : undefined;
  const months = calendar && calendarTable(calendar, source);
  if (months) best = { ...months, schema: calendar };
  return best && withUnitsInHeader(best.schema, best);
}

/** Kinds of table, a bit for each. Kinds that share a bit cost a closer look, and nothing else. */
type Kinds = number;

/** The list of tables itself, which no two sets share. */
const THE_LIST: Kinds = 1;
let kindsSeen = 0;
const bitOf = onceFor((_: Schema): Kinds => 2 << (kindsSeen++ % 29));

/** Something that a cached value was read from. */
interface Dependency {
  readonly kinds: Kinds;
  /** Whether it is the same in `tables`, which differ in the `changed` kinds from a set in which it is. */
  holds(tables: TableSet, changed: Kinds): boolean;
}

/** A cached value, on which others may depend in turn. */
class Reading implements Dependency {
  value: unknown;
  kinds = 0;
  readonly warnings = new Set<Warning>();
  private readonly dependencies = new Set<Dependency>();

  restOn(dependency: Dependency): void {
    this.dependencies.add(dependency);
    this.kinds |= dependency.kinds;
  }

  holds(tables: TableSet, changed: Kinds): boolean {
    if ((this.kinds & changed) === 0) return true;
    for (const one of this.dependencies) if (one.kinds & changed && !one.holds(tables, changed)) return false;
    return true;
  }
}

interface ParsedKind extends Dependency {
  readonly tables: readonly KnownTable[];
  readonly parts: readonly Parsed[];
  readonly rows: readonly Row<Fields>[];
  readonly warnings: readonly Warning[];
}

/** A set whose readings another may take over, and the kinds in which the two differ. */
interface Relative {
  readonly set: TableSet;
  readonly changed: Kinds;
}

function sameTable({ schema, argument, cells, headerRow }: KnownTable, other: KnownTable | undefined): boolean {
  if (schema !== other?.schema || argument !== other.argument || cells.length !== other.cells.length) return false;
  for (let row = 0; row < cells.length; row++) {
    if (cells[row] !== other.cells[row] && !sameItems(cells[row]!, other.cells[row]!)) return false;
  }
  return cells[headerRow] === other.cells[other.headerRow];
}

/**
 * The tables that one call was given, in any order. Several of one kind are read as one. A sweep reads thousands of
 * sets that differ in a cell or two, so a set made by `changed` reads again only what the change touches.
 */
export class TableSet {
  private readonly found = new Set<Warning>();
  private readonly parsed = new Map<Schema, ParsedKind>();
  private readonly cache = new Map<unknown, Reading>();
  private readonly own = new Map<unknown, unknown>();
  private readonly listening: Set<Warning>[] = [];
  private reading?: Reading;
  /** About totals and twin columns, which are found before any table is read. */
  layoutWarnings: readonly Warning[];
  private all: readonly KnownTable[];
  /** As `all`, but a table that a sibling has changed alike is that set's, so that its readings hold. */
  private read: readonly KnownTable[];
  private origin?: Relative;
  /** Changed from the same origin: the set just before, and one that is said to be alike. */
  private siblings: Relative[] = [];
  private lastChanged?: TableSet;

  constructor(sources: readonly Source[], schemas: readonly Schema[]) {
    this.all = sources
      .map((source) => ({ ...source, cells: withoutEmptyEnd(source.cells) }))
      .filter(({ cells }) => filledRows(cells) > 0)
      .map((source) => recognise(source, schemas) ?? refuse(source, schemas))
      .map((table) => inputsOnly(table.schema, table, this.warn));
    this.read = this.all;
    this.layoutWarnings = this.warnings;
  }

  /**
   * The set that has these tables in place of its own. Those that are unchanged must be the same objects. A case of a
   * sweep shares one change with the case before it, and the other with the head of its column, which is `alike`.
   */
  changed(tables: readonly KnownTable[], layoutWarnings: readonly Warning[] = [], alike?: TableSet): TableSet {
    const set = new TableSet([], []);
    (set.layoutWarnings = layoutWarnings).forEach(set.warn);
    // A scenario of one case of a sweep makes the changes that it made in the case before.
    const previous = this.lastChanged ?? this.siblings[0]?.set.lastChanged;
    const read = tables.slice();
    for (let index = 0; index < read.length; index++) {
      const table = read[index]!;
      const own = table === this.all[index] ? index : this.all.indexOf(table);
      if (own >= 0) read[index] = this.read[own]!;
      else if (sameTable(table, previous?.read[index])) read[index] = previous!.read[index]!;
      else if (sameTable(table, alike?.read[index])) read[index] = alike!.read[index]!;
    }
    set.all = tables;
    set.read = read;
    set.origin = set.relativeTo(this);
    if (previous) set.siblings.push(set.relativeTo(previous));
    if (alike) set.siblings.push(set.relativeTo(alike));
    if (previous) previous.siblings = [];
    return (this.lastChanged = set);
  }

  /** The set as it was given, if this one was made by `changed`. */
  get original(): TableSet | undefined {
    return this.origin?.set.original ?? this.origin?.set;
  }

  get tables(): readonly KnownTable[] {
    this.reading?.restOn({ kinds: THE_LIST, holds: (other) => other.all === this.all });
    return this.all;
  }

  get warnings(): Warning[] {
    return [...this.found];
  }

  readonly warn = (warning: Warning): void => {
    this.found.add(warning);
    for (const warnings of this.listening) warnings.add(warning);
  };

  /** The unread tables of one kind, for a reader of its own. */
  ofKind(schema: Schema): readonly KnownTable[] {
    const tables = this.select(schema);
    this.reading?.restOn(TableSet.unchanged(schema, tables));
    return tables;
  }

  rows<F extends Fields>(schema: Schema<F>): readonly Row<F>[] {
    const parsed = this.parse(schema);
    this.reading?.restOn(parsed);
    for (const warning of parsed.warnings) this.warn(warning);
    return parsed.rows as readonly Row<F>[];
  }

  /** As `rows`, for a reader that looks at one column alone, and so stands while only the others change. */
  column<F extends Fields>(schema: Schema<F>, key: keyof F & string): readonly Row<F>[] {
    const { rows } = this.parse(schema);
    const holds = (other: TableSet): boolean => {
      const now = other.parse(schema).rows;
      return now.length === rows.length && now.every(({ values }, index) => values[key] === rows[index]!.values[key]);
    };
    this.reading?.restOn({ kinds: bitOf(schema), holds });
    return rows as readonly Row<F>[];
  }

  /** As `rows`, for a table that the calculation cannot do without. */
  requiredRows<F extends Fields>(schema: Schema<F>): readonly Row<F>[] {
    const rows = this.rows(schema);
    if (rows.length > 0) return rows;
    const problem =
      this.select(schema).length > 0
        ? message("table.noRows")
        : message("table.missing", { header: firstHeader(schema) });
    throw new InputError(problem, { table: schema.name });
  }

  settings<F extends Fields>(fields: F, schema: SettingsSchema = SETTINGS): Settings<F> {
    const read = (): Settings<F> => {
      const rowsIn = (tables: TableSet) => tables.parse(schema).rows as readonly Row<SettingsSchema["columns"]>[];
      const [all, own] = [rowsIn(this), settingRows(fields, rowsIn(this))];
      this.reading!.restOn({
        kinds: bitOf(schema),
        holds: (other) => rowsIn(other) === all || sameItems(settingRows(fields, rowsIn(other)), own),
      });
      return readSettings(fields, own, schema);
    };
    return this.getOrCompute(fields, read);
  }

  /** What `read` gives, taken from the set that this one was changed from if it read nothing that has changed. */
  cached<T>(read: (tables: TableSet) => T): T {
    return this.getOrCompute(read, read);
  }

  /** What `work` gives for this very set, worked out once. */
  once<T>(work: (tables: TableSet) => T): T {
    if (!this.own.has(work)) this.own.set(work, work(this));
    return this.own.get(work) as T;
  }

  /** Runs `work`, and adds the warnings that it meets to `warnings`. `this.warnings` has those of other calls too. */
  noting<T>(warnings: Set<Warning>, work: (tables: TableSet) => T): T {
    this.listening.push(warnings);
    try {
      return work(this);
    } finally {
      this.listening.pop();
    }
  }

  private getOrCompute<T>(key: unknown, read: (tables: TableSet) => T): T {
    const known = this.known(key);
    const outer = this.reading;
    if (known) {
      if (known.warnings.size > 0) known.warnings.forEach(this.warn);
      outer?.restOn(known);
      return known.value as T;
    }
    const reading = (this.reading = new Reading());
    try {
      reading.value = this.noting(reading.warnings, read);
      this.cache.set(key, reading);
      return reading.value as T;
    } finally {
      // The outer reader may catch a refusal, which then rests on what was read up to it.
      (this.reading = outer)?.restOn(reading);
    }
  }

  private known(key: unknown): Reading | undefined {
    const { origin } = this;
    const own = this.cache.get(key);
    if (own || !origin) return own;
    const first = origin.set.known(key);
    if (first && (first.kinds & origin.changed) === 0) return first;
    const found = this.ofSibling(key) ?? (first?.holds(this, origin.changed) ? first : undefined);
    if (found) this.cache.set(key, found);
    return found;
  }

  private ofSibling(key: unknown): Reading | undefined {
    for (const { set, changed } of this.siblings) {
      const reading = set.cache.get(key);
      if (reading?.holds(this, changed)) return reading;
    }
    return undefined;
  }

  private relativeTo(set: TableSet): Relative {
    let changed = THE_LIST;
    for (let index = 0; index < Math.max(this.read.length, set.read.length); index++) {
      const own = this.read[index];
      const other = set.read[index];
      if (own !== other) changed |= (own ? bitOf(own.schema) : 0) | (other ? bitOf(other.schema) : 0);
    }
    return { set, changed };
  }

  private select(schema: Schema): readonly KnownTable[] {
    return this.read.filter((table) => table.schema === schema);
  }

  private static unchanged(schema: Schema, tables: readonly KnownTable[]): Dependency {
    return { kinds: bitOf(schema), holds: (other) => sameItems(other.select(schema), tables) };
  }

  private parsedEarlier(schema: Schema): ParsedKind | undefined {
    return this.origin?.set.parsed.get(schema) ?? this.origin?.set.parsedEarlier(schema);
  }

  private parse(schema: Schema): ParsedKind {
    const { origin } = this;
    if (origin && (bitOf(schema) & origin.changed) === 0) return origin.set.parse(schema);
    let entry = this.parsed.get(schema);
    if (!entry) this.parsed.set(schema, (entry = this.parsedAlike(schema) ?? this.parseAnew(schema)));
    return entry;
  }

  private parsedAlike(schema: Schema): ParsedKind | undefined {
    for (const { set, changed } of this.siblings) {
      const entry = (bitOf(schema) & changed) === 0 && set.parsed.get(schema);
      if (entry) return entry;
    }
    const before = this.parsedEarlier(schema);
    return before && sameItems(before.tables, this.select(schema)) ? before : undefined;
  }

  private parseAnew(schema: Schema): ParsedKind {
    const [tables, before] = [this.select(schema), this.parsedEarlier(schema)];
    const parts = tables.map((table, index) => parseTable(schema, table, before?.parts[index]));
    const rows = parts.length === 1 ? parts[0]!.rows : parts.flatMap((part) => part.rows);
    const { kinds, holds } = TableSet.unchanged(schema, tables);
    return { kinds, holds, tables, parts, rows, warnings: parts.flatMap((part) => part.warnings) };
  }
}

function firstHeader(schema: Schema): string {
  return Object.values(schema.columns)[0]!.label;
}

function refuse({ cells, argument, position = argument }: Source, schemas: readonly Schema[]): never {
  const first = cells.flat().find((cell) => !isBlankOrZero(cell));
  throw new InputError(
    message("table.unknown", { first: quote(first), headers: anyOf([...new Set(schemas.map(firstHeader))].map(word)) }),
    { table: message("place.argument", { number: position + 1 }), cell: { argument, row: 0, column: 0 } },
  );
}
