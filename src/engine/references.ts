/* From a reference in a formula to the cells that it means, for the engine and for whoever reads a workbook. */
import { onceFor, recent } from "../base/caches";
import { message } from "../messages/message";
import { area, overlaps, type Area } from "../workbook/area";
import { tokensOf, type Token } from "../workbook/formula-text";
import { withTotals } from "../workbook/spec";
import { boundedArea, type DefinedName, type Table } from "./book";
import { soleToken } from "./call-text";
import { CellError, type Value } from "./values";
import type { SheetArea, WorkbookView } from "./view";

/** What a reference needs to know of its workbook. */
export type Referable = Pick<WorkbookView, "sheetNames" | "tables" | "names" | "values" | "usedArea" | "spillAt">;

/** A name may stand for another name, and a damaged file's for itself. */
const MOST_NAMES = 20;

/* The engine gives the same lists to thousands of formulas, so each is indexed once. Letter case does not count. */
const indexOf = <T>(keyOf: (item: T) => string) =>
  onceFor((items: readonly T[]) => new Map(items.map((item) => [keyOf(item).toUpperCase(), item])));
const sheetIndex = indexOf((name: string) => name);
const tableIndex = indexOf(({ name }: Table) => name);
const nameIndex = indexOf(({ name, sheet = "" }: DefinedName) => `${sheet}!${name}`);
const headerKeys = onceFor((headers: Value[]) => headers.map((header) => String(header).trim().toUpperCase()));

/** `Table[…]` in its parts. `words` are those such as #All, in small letters. */
interface Structured {
  readonly table: string;
  readonly selector: string;
  readonly words: readonly string[];
  readonly names: readonly string[];
}

const onSheet = (sheet: string, { row, column, rows, columns }: Area): SheetArea => ({
  row,
  column,
  rows,
  columns,
  sheet,
});

const structured = recent<Structured>(10_000);

function structuredOf(text: string): Structured {
  const [, table = "", selector = ""] = /^([^[]*)(?:\[(.*)\])?$/s.exec(text)!;
  const inner = selector.replace(/^@/, "");
  const items = /^\s*\[/.test(inner) ? [...inner.matchAll(/\[((?:'.|[^\]'])*)\]/g)] : [["", inner]];
  const parts = items.map(([, item = ""]) => item.trim()).filter(Boolean);
  const words = parts.filter((part) => part.startsWith("#")).map((word) => word.toLowerCase());
  const names = parts.filter((part) => !part.startsWith("#")).map((part) => part.replace(/'(.)/g, "$1"));
  return { table, selector, names, words: inner === selector ? words : ["#this row"] };
}

function tablePart(book: Referable, table: Table, { words, names }: Structured, from: Area): SheetArea | CellError {
  const has = (word: string): boolean => words.includes(word);
  const { row, column, rows, columns } = table.area;
  const headers = names.length > 0 ? headerKeys(book.values(table.sheet, area(row, column, 1, columns))[0]!) : [];
  const found = names.map((name) => headers.indexOf(name.toUpperCase()));
  if (found.includes(-1)) {
    return new CellError("#REF!", message("formula.noColumn", { table: table.name, name: names[found.indexOf(-1)] }));
  }
  const [first, last] = found.length > 0 ? [Math.min(...found), Math.max(...found)] : [0, columns - 1];
  const across = (top: number, count: number): SheetArea =>
    onSheet(table.sheet, area(top, column + first, count, last - first + 1));
  if (has("#this row")) {
    const inside = from.row > row && from.row < row + rows;
    return inside
      ? across(from.row, 1)
      : new CellError("#VALUE!", message("formula.rowOutside", { table: table.name }));
  }
  if (has("#all")) return across(row, withTotals(table).rows);
  if (has("#totals") && has("#data")) return across(row + 1, withTotals(table).rows - 1);
  if (has("#totals"))
    return table.totals
      ? across(row + rows, 1)
      : new CellError("#REF!", message("formula.noTotals", { table: table.name }));
  if (has("#headers") && has("#data")) return across(row, rows);
  return has("#headers") ? across(row, 1) : across(row + 1, Math.max(1, rows - 1));
}

function tableCells(book: Referable, text: string, from: SheetArea): SheetArea | CellError {
  const parts = structured(text, () => structuredOf(text));
  const { table: name, selector } = parts;
  const isHere = (other: Table): boolean => other.sheet === from.sheet && overlaps(withTotals(other), from);
  const table = name ? tableIndex(book.tables()).get(name.toUpperCase()) : book.tables().find(isHere);
  if (!table) {
    const problem = name ? message("book.noTable", { name }) : message("formula.tableUnnamed", { selector });
    return new CellError("#REF!", problem);
  }
  return tablePart(book, table, parts, from);
}

/** The cells of an A1 reference, a structured one or a table's name in the formula at `from`. Undefined for all else. */
export function cellsOf(book: Referable, token: Token, from: SheetArea): SheetArea | CellError | undefined {
  const { kind, text, sheet: name = from.sheet } = token;
  if (kind === "table" || (kind === "name" && tableIndex(book.tables()).has(text.toUpperCase())))
    return tableCells(book, text, from);
  if (kind !== "cells") return undefined;
  const sheets = book.sheetNames();
  const sheet = sheets.includes(name) ? name : sheetIndex(sheets).get(name.toUpperCase());
  if (sheet === undefined) return new CellError("#REF!", message("book.noSheet", { name }));
  const isSpill = text.endsWith("#");
  const given = boundedArea(isSpill ? text.slice(0, -1) : text, () => book.usedArea(sheet));
  const spill = isSpill ? book.spillAt(sheet, given.row, given.column) : undefined;
  return onSheet(sheet, spill ?? given);
}

/** A sheet's own name comes before the workbook's. */
export function definedName(book: Referable, { text, sheet }: Token, from: SheetArea): DefinedName | undefined {
  const [names, key] = [nameIndex(book.names()), `!${text.toUpperCase()}`];
  return names.get((sheet ?? from.sheet).toUpperCase() + key) ?? names.get(key);
}

/** The one token that a formula comes to, once its defined names are followed. */
export function meaningOf(book: Referable, formula: string, from: SheetArea): Token | undefined {
  let token = soleToken(formula);
  for (let depth = 0; depth < MOST_NAMES; depth++) {
    const name = token?.kind === "name" && definedName(book, token, from);
    if (!name) return token;
    token = soleToken(name.formula);
  }
  return undefined;
}

/** The cells of a formula that is a reference or a name for one. */
export function referredTo(book: Referable, formula: string, from: SheetArea): SheetArea | undefined {
  const token = meaningOf(book, formula, from);
  const cells = token && cellsOf(book, token, from);
  return cells instanceof CellError ? undefined : cells;
}

/** The cells of one of the workbook's defined names. */
export const cellsNamed = (book: Referable, name: string): SheetArea | undefined =>
  referredTo(book, name, { row: 0, column: 0, rows: 1, columns: 1, sheet: "" });

/** All the cells that a formula refers to, also by a name. */
export function referencesIn(book: Referable, formula: string, from: SheetArea): SheetArea[] {
  return tokensOf(formula).flatMap(({ kind, prefix, text }) =>
    kind === "other" || kind === "call" ? [] : (referredTo(book, prefix + text, from) ?? []),
  );
}

/** For many references while the workbook does not change. */
export function withFixedLayout(book: Referable): Referable {
  const [sheetNames, tables, names] = [book.sheetNames(), book.tables(), book.names()];
  return {
    sheetNames: () => sheetNames,
    tables: () => tables,
    names: () => names,
    values: (sheet, cells) => book.values(sheet, cells),
    usedArea: (sheet) => book.usedArea(sheet),
    spillAt: (sheet, row, column) => book.spillAt(sheet, row, column),
  };
}
