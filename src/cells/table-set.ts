import { onceFor, recent } from "../base/caches";
import { InputError, type Warning } from "../base/errors";
import { groupBy } from "../base/group-by";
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

/** Whether what a cached value was read from is the same in another set of tables. */
type Dependency = (tables: TableSet) => boolean;

interface CacheEntry {
  readonly value: unknown;
  readonly warnings: ReadonlySet<Warning>;
  readonly dependencies: ReadonlySet<Dependency>;
}

interface ParsedKind {
  readonly tables: readonly KnownTable[];
  readonly parts: readonly Parsed[];
  readonly rows: readonly Row<Fields>[];
}

const NO_TABLES: readonly KnownTable[] = [];

const sameItems = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

const sameTable = (one: KnownTable, other: KnownTable | undefined): boolean =>
  one.schema === other?.schema &&
  one.argument === other.argument &&
  one.cells.length === other.cells.length &&
  one.cells[one.headerRow] === other.cells[other.headerRow] &&
  one.cells.every((row, index) => row === other.cells[index] || sameItems(row, other.cells[index]!));

/**
 * The tables that one call was given, in any order. Several of one kind are read as one. A sweep reads thousands of
 * sets that differ in a cell or two, so a set made by `changed` reads again only what the change touches.
 */
export class TableSet {
  private readonly found = new Set<Warning>();
  private readonly parsed = new Map<Schema, ParsedKind>();
  private readonly cache = new Map<unknown, CacheEntry>();
  private readonly own = new Map<unknown, unknown>();
  private readonly computing: { warnings: Set<Warning>; dependencies?: Set<Dependency> }[] = [];
  /** About totals and twin columns, which are found before any table is read. */
  layoutWarnings: readonly Warning[];
  private all: readonly KnownTable[];
  /** As `all`, but a table that the previous set has changed alike is that set's, so that its readings hold. */
  private read: readonly KnownTable[];
  private byKind?: ReadonlyMap<Schema, readonly KnownTable[]>;
  private origin?: TableSet;
  /** The one that was changed from the same origin just before. A row of a sweep shares one of its two changes. */
  private previous?: TableSet;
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

  /** The set that has these tables in place of its own. Those that are unchanged must be the same objects. */
  changed(tables: readonly KnownTable[], layoutWarnings: readonly Warning[] = []): TableSet {
    const set = new TableSet([], []);
    (set.layoutWarnings = layoutWarnings).forEach(set.warn);
    // A scenario of one case of a sweep makes the changes that it made in the case before.
    const previous = this.lastChanged ?? this.previous?.lastChanged;
    set.all = tables;
    set.read = tables.map((table, index) => {
      const other = previous?.read[index];
      return this.read[this.all.indexOf(table)] ?? (sameTable(table, other) ? other! : table);
    });
    set.origin = this;
    set.previous = previous;
    if (previous) previous.previous = undefined;
    return (this.lastChanged = set);
  }

  /** The set as it was given, if this one was made by `changed`. */
  get original(): TableSet | undefined {
    return this.origin?.original ?? this.origin;
  }

  get tables(): readonly KnownTable[] {
    this.addDependency((other) => other.all === this.all);
    return this.all;
  }

  get warnings(): Warning[] {
    return [...this.found];
  }

  readonly warn = (warning: Warning): void => {
    this.found.add(warning);
    for (const entry of this.computing) entry.warnings.add(warning);
  };

  /** The unread tables of one kind, for a reader of its own. */
  ofKind(schema: Schema): readonly KnownTable[] {
    const tablesIn = ({ all }: TableSet) => all.filter((table) => table.schema === schema);
    const tables = tablesIn(this);
    this.addDependency((other) => sameItems(tablesIn(other), tables));
    return tables;
  }

  rows<F extends Fields>(schema: Schema<F>): readonly Row<F>[] {
    const { tables, parts, rows } = this.parse(schema);
    this.addDependency((other) => sameItems(other.select(schema), tables));
    for (const { warnings } of parts) warnings.forEach(this.warn);
    return rows as readonly Row<F>[];
  }

  /** As `rows`, for a reader that looks at one column alone, and so stands while only the others change. */
  column<F extends Fields>(schema: Schema<F>, key: keyof F & string): readonly Row<F>[] {
    const { rows } = this.parse(schema);
    this.addDependency((other) => {
      const now = other.parse(schema).rows;
      return now.length === rows.length && now.every(({ values }, index) => values[key] === rows[index]!.values[key]);
    });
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
    return this.getOrCompute(fields, () => {
      const rowsIn = (tables: TableSet) => tables.parse(schema).rows as readonly Row<SettingsSchema["columns"]>[];
      const [all, own] = [rowsIn(this), settingRows(fields, rowsIn(this))];
      this.addDependency((other) => rowsIn(other) === all || sameItems(settingRows(fields, rowsIn(other)), own));
      return readSettings(fields, own, schema);
    });
  }

  /** What `read` gives, taken from the set that this one was changed from if it read nothing that has changed. */
  cached<T>(read: (tables: TableSet) => T): T {
    return this.getOrCompute(read, () => read(this));
  }

  /** What `work` gives for this very set, worked out once. */
  once<T>(work: (tables: TableSet) => T): T {
    if (!this.own.has(work)) this.own.set(work, work(this));
    return this.own.get(work) as T;
  }

  /** Runs `work`, and adds the warnings that it meets to `warnings`. `this.warnings` has those of other calls too. */
  noting<T>(warnings: Set<Warning>, work: () => T, dependencies?: Set<Dependency>): T {
    this.computing.push({ warnings, dependencies });
    try {
      return work();
    } finally {
      this.computing.pop();
    }
  }

  private getOrCompute<T>(key: unknown, read: () => T): T {
    const known = this.cache.get(key) ?? this.inherited(key);
    if (known) {
      this.cache.set(key, known);
      known.warnings.forEach(this.warn);
      for (const dependency of known.dependencies) this.addDependency(dependency);
      return known.value as T;
    }
    const [warnings, dependencies] = [new Set<Warning>(), new Set<Dependency>()];
    const value = this.noting(warnings, read, dependencies);
    this.cache.set(key, { value, warnings, dependencies });
    return value;
  }

  private inherited(key: unknown): CacheEntry | undefined {
    const entry = this.origin?.cache.get(key) ?? this.origin?.inherited(key);
    return this.ifUnchanged(entry) ?? this.ifUnchanged(this.previous?.cache.get(key));
  }

  private ifUnchanged(entry: CacheEntry | undefined): CacheEntry | undefined {
    if (entry) for (const holds of entry.dependencies) if (!holds(this)) return undefined;
    return entry;
  }

  private addDependency(dependency: Dependency): void {
    for (const entry of this.computing) entry.dependencies?.add(dependency);
  }

  private select(schema: Schema): readonly KnownTable[] {
    this.byKind ??= groupBy(this.read, (table) => table.schema);
    return this.byKind.get(schema) ?? NO_TABLES;
  }

  private parsedEarlier(schema: Schema): ParsedKind | undefined {
    return this.origin?.parsed.get(schema) ?? this.origin?.parsedEarlier(schema);
  }

  private parse(schema: Schema): ParsedKind {
    let entry = this.parsed.get(schema);
    if (!entry) {
      const tables = this.select(schema);
      const before = this.parsedEarlier(schema);
      if (before && sameItems(before.tables, tables)) entry = before;
      else {
        const parts = tables.map((table, index) => parseTable(schema, table, before?.parts[index]));
        entry = { tables, parts, rows: parts.flatMap(({ rows }) => rows) };
      }
      this.parsed.set(schema, entry);
    }
    return entry;
  }
}

function firstHeader(schema: Schema): string {
  return Object.values(schema.columns)[0]!.label;
}

function refuse({ cells, argument, position = argument }: Source, schemas: readonly Schema[]): never {
  const first = cells.flat().find((cell) => !isBlankOrZero(cell));
  throw new InputError(
    message("table.unknown", { first: quote(first), headers: anyOf([...new Set(schemas.map(firstHeader))]) }),
    { table: message("place.argument", { number: position + 1 }), cell: { argument, row: 0, column: 0 } },
  );
}
