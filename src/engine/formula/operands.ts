/* What operators and functions are given, and how Excel turns one kind of value into another. */
import { LIMITS } from "../../base/limits";
import { message } from "../../messages/message";
import { a1, area, mapArea, type Area } from "../../workbook/area";
import { NUMBER } from "../constants";
import { CellError, type Value } from "../values";
import type { SheetArea } from "../view";

export type Lambda = (given: readonly Operand[]) => Operand;

/** A reference stays one until its cells are needed. Undefined is an argument that is left out. */
export type Operand = Value | Value[][] | SheetArea | Lambda | undefined;

/** The formula that is being calculated, as its functions see it. */
export interface Context {
  readonly at: SheetArea;
  /** A reference's cells, or any other operand as rows. They must not be changed. */
  rows(operand: Operand): Value[][];
  /** As `rows`, but one cell comes as its value. */
  value(operand: Operand): Value | Value[][];
}

/** It may throw the CellError that it gives. */
export type Body = (given: readonly Operand[], context: Context) => Operand;

/** By name, each with its least and its greatest number of arguments. */
export type Functions<T = Body> = Record<string, readonly [least: number, most: number, body: T]>;

export const MANY = 255;
export const VALUE = new CellError("#VALUE!");
export const NUM = new CellError("#NUM!");
export const DIV_0 = new CellError("#DIV/0!");
export const NA = new CellError("#N/A");
export const REF = new CellError("#REF!");

export const isReference = (operand: Operand): operand is SheetArea =>
  typeof operand === "object" && operand !== null && "sheet" in operand;

export function fail(error: CellError): never {
  throw error;
}

/** For a `catch`: anything but a cell's error is thrown on. */
export function caught(error: unknown): CellError {
  if (error instanceof CellError) return error;
  throw error;
}

export const finite = (number: number): number | CellError => (Number.isFinite(number) ? number : NUM);

/** To the 15 digits that Excel compares and shows. */
export const significant = (number: number): number => Number(number.toPrecision(15));

/** `0,035`, `5,000` and `01/03/2024` mean different things in different countries. */
const LOCAL_TEXT = /^\s*([+-]?\d+,\d{3}\s*%?\s*$|\d\d?[-/.]\d\d?[-/.]\d)/;
const DAYS_TO_1970 = 25_569;

export const localTextError = (text: string): CellError | undefined =>
  LOCAL_TEXT.test(text) ? new CellError("#VALUE!", message("formula.localText", { text })) : undefined;

/** What a text counts as in every country: a figure, a percentage or a date such as 2024-03-01. */
export function numberIn(written: string): number | undefined {
  const text = written.trim();
  if (NUMBER.test(text)) return Number(text);
  if (text.endsWith("%") && NUMBER.test(text.slice(0, -1).trim())) return parseFloat(text) / 100;
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? new Date(text) : undefined;
  return day?.getUTCDate() === Number(text.slice(-2)) ? day.getTime() / 86_400_000 + DAYS_TO_1970 : undefined;
}

export function toNumber(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return numberIn(value) ?? fail(localTextError(value) ?? VALUE);
  return value instanceof CellError ? fail(value) : Number(value);
}

export function toText(value: Value): string {
  if (value instanceof CellError) throw value;
  if (typeof value === "string" || value === null) return value ?? "";
  return String(typeof value === "number" ? significant(value) : value)
    .toUpperCase()
    .replace(/E-(\d)$/, "E-0$1");
}

export function toBoolean(value: Value): boolean {
  if (typeof value !== "string") return toNumber(value) !== 0;
  return /^(TRUE|FALSE)$/i.test(value) ? value.length === "TRUE".length : fail(VALUE);
}

const KINDS = ["number", "string", "boolean"];
const blankLike = (other: Value): Value => (typeof other === "string" ? "" : typeof other === "boolean" ? false : 0);

export const sameText = (first: string, second: string): boolean =>
  first === second || (first.length === second.length && first.toLowerCase() === second.toLowerCase());

/** Numbers come before texts, and these before FALSE and TRUE. Letter case does not count. */
export function compare(left: Value, right: Value): number {
  if (left instanceof CellError) throw left;
  if (right instanceof CellError) throw right;
  const first = left ?? blankLike(right);
  const second = right ?? blankLike(left);
  if (typeof first !== typeof second) return KINDS.indexOf(typeof first) - KINDS.indexOf(typeof second);
  if (typeof first === "string") return first.toLowerCase().localeCompare((second as string).toLowerCase(), "en");
  const difference = Number(first) - Number(second);
  const isClose = difference !== 0 && Math.abs(difference) < 1e-13 * Math.abs(Number(first));
  return isClose ? significant(Number(first)) - significant(Number(second)) : difference;
}

export const equal = (left: Value, right: Value): boolean =>
  typeof left === "string" && typeof right === "string" ? sameText(left, right) : compare(left, right) === 0;

export function refuseTooLarge(cells: Area): void {
  if (cells.rows * cells.columns <= LIMITS.rangeCells) return;
  throw new CellError(
    "#NUM!",
    message("formula.rangeTooLarge", { cells: a1(cells), limit: String(LIMITS.rangeCells) }),
  );
}

/** A single row or column is repeated to fill the shape, and anything else runs out into #N/A. */
function itemOf(given: Value | Value[][], row: number, column: number): Value {
  if (!Array.isArray(given)) return given;
  const line = given[given.length === 1 ? 0 : row];
  const item = line?.[line.length === 1 ? 0 : column];
  return item === undefined ? NA : item;
}

/** Runs `each` on single values: once, or for every cell of the shape that the arrays among `given` have together. */
export function broadcast(
  given: readonly (Value | Value[][])[],
  each: (...values: Value[]) => Value,
): Value | Value[][] {
  if (!given.some(Array.isArray)) return each(...(given as Value[]));
  let [rows, columns] = [0, 0];
  for (const item of given) {
    if (!Array.isArray(item)) continue;
    rows = Math.max(rows, item.length);
    columns = Math.max(columns, item[0]!.length);
  }
  refuseTooLarge(area(0, 0, rows, columns));
  const values = [...given] as Value[];
  return mapArea(area(0, 0, rows, columns), (row, column) => {
    for (let index = 0; index < given.length; index++) values[index] = itemOf(given[index]!, row, column);
    try {
      return each(...values);
    } catch (error) {
      return caught(error);
    }
  });
}

/** The one value of an argument that cannot be an array. */
export function single(operand: Operand, context: Context): Value {
  const value = context.value(operand);
  return Array.isArray(value) ? VALUE : value;
}
