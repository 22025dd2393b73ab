/* An input's address is `Table/Row/Column`. The row is its name, its number below the header, or `*` for every row. */
import { at, InputError } from "../base/errors";
import { wordLabel } from "../messages/labels";
import { message } from "../messages/message";
import { isBlankOrZero, quote, type Cell } from "./cells";
import { shownHeader } from "./fields";
import { holdsSettings, SETTINGS } from "./settings";
import { isWord, otherHeaders, sameWords } from "./synonyms";
import { columnKey, findColumn, type Schema } from "./table";
import type { KnownTable } from "./table-set";
import { splitHeader } from "./units";
import { keyOf, nameKey, suggestion, wordSuggestion } from "./words";

export const EVERY_ROW = "*";

export interface LocatedRow {
  readonly table: KnownTable;
  /** The offset in the table's range. */
  readonly row: number;
  readonly name: string;
}

export interface Located extends LocatedRow {
  readonly column: number;
}

function addressed<T>(address: string, find: () => T): T {
  return at({ table: message("place.address", { address: quote(address) }) }, find);
}

export function tablesNamed(tables: readonly KnownTable[], name: string): KnownTable[] {
  const named = tables.filter(({ schema }) => isWord(name, schema.name));
  if (named.length > 0) return named;
  const names = tables.map(({ schema }) => schema.name);
  throw new InputError(message("address.noTable", { name: quote(name), advice: wordSuggestion(name, names) }));
}

/** The column that names a table's rows. */
export function nameColumnOf({ cells, headerRow, schema }: KnownTable): number {
  const firstKey = Object.keys(schema.columns)[0];
  return cells[headerRow]!.findIndex((cell) => columnKey(schema, cell) === firstKey);
}

/** Every row below the header, empty ones too. */
export function rowsOf(table: KnownTable): LocatedRow[] {
  const column = nameColumnOf(table);
  return table.cells
    .map((cells, row) => ({ table, row, name: isBlankOrZero(cells[column]) ? "" : String(cells[column]) }))
    .slice(table.headerRow + 1);
}

export function rowsNamed(named: readonly KnownTable[], name: string): LocatedRow[] {
  const every = name.trim() === EVERY_ROW;
  const rows = named.flatMap(rowsOf);
  const { schema } = named[0]!;
  const keyFor = holdsSettings(schema) ? (text: string) => keyOf(splitHeader(text).label) : nameKey;
  const wanted = (holdsSettings(schema) ? sameWords(name).flatMap((own) => [own, ...otherHeaders(own)]) : [name]).map(
    keyFor,
  );
  const matches = rows.filter((row) => row.name !== "" && (every || wanted.includes(keyFor(row.name))));
  if (matches.length > 1 && !every) {
    throw new InputError(message("address.ambiguousRow", { count: matches.length, name: quote(name) }));
  }
  if (matches.length > 0) return matches;
  const numbered = /^\d+$/.test(name.trim()) ? rows[Number(name) - 1] : undefined;
  if (numbered) return [numbered];
  const names = rows.map((row) => row.name).filter(Boolean);
  throw new InputError(
    message("address.noRow", { table: wordLabel(schema.name), name: quote(name), advice: suggestion(name, names) }),
  );
}

function columnNamed({ cells, headerRow, schema }: KnownTable, name: string, unit: string | undefined): number {
  const headers = cells[headerRow]!.map((cell) => splitHeader(String(cell ?? "")));
  const key = findColumn(schema, name);
  const column = headers.findIndex(({ label }, index) =>
    key === undefined ? keyOf(label) === keyOf(name) : columnKey(schema, cells[headerRow]![index]) === key,
  );
  if (column < 0) {
    const labels = headers.map(({ label }) => label);
    const advice = key
      ? message("address.addColumn", { header: shownHeader(schema.columns[key]!) })
      : suggestion(name, labels);
    throw new InputError(message("address.noColumn", { table: wordLabel(schema.name), name: quote(name), advice }));
  }
  if (unit !== undefined && unit !== headers[column]!.unit) {
    const own = headers[column]!.unit ?? message("address.defaultUnit");
    throw new InputError(message("address.otherUnit", { unit: own }));
  }
  return column;
}

/** The cells at an address. A row's name may itself hold slashes, and a setting may leave out the column. */
export function locateAll(tables: readonly KnownTable[], address: string): Located[] {
  return addressed(address, () => {
    // A unit such as [W/(m²K)] holds slashes that are no part of the path.
    const { label: path, unit } = address.trim().endsWith("]") ? splitHeader(address) : { label: address };
    const [tableName = "", ...rest] = path.split("/");
    const named = tablesNamed(tables, tableName);
    const column = holdsSettings(named[0]!.schema) && rest.length === 1 ? SETTINGS.columns.value.label : rest.pop();
    if (!column || !rest.join("/")) {
      throw new InputError(message("address.malformed"));
    }
    return rowsNamed(named, rest.join("/")).map((row) => ({ ...row, column: columnNamed(row.table, column, unit) }));
  });
}

/** The one cell at an address. */
export function locate(tables: readonly KnownTable[], address: string): Located {
  const [cell, ...others] = locateAll(tables, address);
  if (others.length === 0) return cell!;
  return addressed(address, () => {
    throw new InputError(message("address.severalCells", { count: others.length + 1 }));
  });
}

export function cellAt({ table, row, column }: Located): unknown {
  return table.cells[row]![column];
}

/** The rows of a kind of table, and how many have each name. */
interface Census {
  readonly rows: readonly LocatedRow[];
  readonly namesakes: ReadonlyMap<string, number>;
}

/** Taken once for a list of tables, since a sensitivity study asks for the address of every cell. */
const censuses = new WeakMap<readonly KnownTable[], Map<Schema, Census>>();

function censusOf(tables: readonly KnownTable[], schema: Schema): Census {
  const known = censuses.get(tables) ?? new Map<Schema, Census>();
  if (!known.has(schema)) {
    const rows = tables.filter((other) => other.schema === schema).flatMap(rowsOf);
    const namesakes = new Map<string, number>();
    for (const { name } of rows) namesakes.set(nameKey(name), (namesakes.get(nameKey(name)) ?? 0) + 1);
    censuses.set(tables, known.set(schema, { rows, namesakes }));
  }
  return known.get(schema)!;
}

/** The address of a cell: by its row's name if no other row has it, and else by its number. */
export function addressOf(tables: readonly KnownTable[], { table, row, column }: Omit<Located, "name">): string {
  const { schema, cells, headerRow } = table;
  const { rows, namesakes } = censusOf(tables, schema);
  const position = rows.findIndex((other) => other.table === table) + row - headerRow - 1;
  const written = rows[position]!.name.trim();
  const name = holdsSettings(schema) ? splitHeader(written).label : written;
  const unique = name !== "" && name !== EVERY_ROW && namesakes.get(nameKey(written)) === 1;
  const header = String(cells[headerRow]![column]);
  const [key, { label: own }] = [columnKey(schema, header), splitHeader(header)];
  // Without its unit, a header such as "Superficie [m²]" may name another column.
  const label = key === undefined || columnKey(schema, own) === key ? own : schema.columns[key]!.label;
  const path = `${schema.name}/${unique ? name : position + 1}`;
  return holdsSettings(schema) && columnKey(schema, label) === "value" && !name.includes("/")
    ? path
    : `${path}/${label}`;
}

/** The tables with some cells changed. Other tables and rows stay the same objects. */
export function withCells(
  tables: readonly KnownTable[],
  cells: readonly Located[],
  change: (cell: Located) => unknown,
): KnownTable[] {
  return tables.map((table) => {
    let lines: KnownTable["cells"][number][] | undefined;
    for (const cell of cells) {
      if (cell.table !== table) continue;
      const line = (lines ??= table.cells.slice())[cell.row]!.slice();
      line[cell.column] = change(cell);
      lines[cell.row] = line;
    }
    if (!lines) return table;
    // A spread that meets so many shapes of table takes a tenth of a sweep's time.
    const { schema, argument, position, headerRow, typedHeader, across } = table;
    return { schema, argument, position, headerRow, typedHeader, across, cells: lines } satisfies Record<
      keyof KnownTable,
      unknown
    >;
  });
}

/** The tables with one input changed. The value is in the unit of the column's header, as if typed there. */
export function withValue(tables: readonly KnownTable[], address: string, value: Cell): KnownTable[] {
  return withCells(tables, locateAll(tables, address), () => value);
}
