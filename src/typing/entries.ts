/* What typed or pasted text means in the user's locale. Whatever is no number or date there stays the text it is. */
import { MONTH_NAMES } from "../base/calendar";
import { ownMarks } from "../base/numbers";
import { dateIn, dateOfSerial, serialOf } from "../cells/dates";
import { decimalMarkOf } from "../cells/decimal-mark";
import { isAmbiguous } from "../cells/number-text";
import type { Content } from "../workbook/spec";
import { ownNumber, ownText } from "./locale";

export type Kind = "number" | "percent" | "date" | "time";

export interface Entry {
  readonly content: Content;
  readonly kind?: Kind;
}

/** Which of a date's figures comes first. */
export type DateOrder = "day" | "month" | "year";

export function dateOrderOf(language: string): DateOrder {
  const parts = new Intl.DateTimeFormat(language).formatToParts();
  return parts.find(({ type }) => type === "day" || type === "month" || type === "year")!.type as DateOrder;
}

const IN_FIGURES = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const UNMISTAKABLE = /^\d{4}-\d\d?-\d\d?$|^[^:]*\p{L}{3}[^:]*\d{4}$/u;
const TIME = /^(?:(.*) )?([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;
const SECONDS_A_DAY = 86_400;

/** Text that `dateIn` reads in one way only. Where the month comes first, `1.3.2024` is still foreign. */
function spelledOut(text: string, order: DateOrder): string | undefined {
  const [, first, separator, second, year] = IN_FIGURES.exec(text) ?? [];
  if (year === undefined) return UNMISTAKABLE.test(text) ? text : undefined;
  if (order === "year" || (order === "month" && separator !== "/")) return undefined;
  const [day, month] = order === "day" ? [first, second] : [second, first];
  return `${day} ${MONTH_NAMES[Number(month) - 1] ?? "?"} ${year}`;
}

function ownDate(text: string, order: DateOrder): number | undefined {
  const { year, month = 0, day } = dateIn(spelledOut(text, order)) ?? {};
  return year === undefined || day === undefined ? undefined : serialOf(year, month, day);
}

function figureOf(text: string, order: DateOrder): Entry | undefined {
  const number = ownNumber(text);
  if (number !== undefined) return { content: number, kind: text.endsWith("%") ? "percent" : "number" };
  const [isTime, date = isTime ? undefined : text, hours = 0, minutes = 0, seconds = 0] = TIME.exec(text) ?? [];
  const time = (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)) / SECONDS_A_DAY;
  if (date === undefined) return { content: time, kind: "time" };
  const day = ownDate(date, order);
  return day === undefined ? undefined : { content: day + time, kind: "date" };
}

export function entryOf(text: string, order: DateOrder): Entry {
  if (/^=./s.test(text)) return { content: { formula: text } };
  if (/^(true|false)$/i.test(text)) return { content: text.toUpperCase() === "TRUE" };
  return figureOf(text.trim(), order) ?? { content: text };
}

/**
 * Pasted cells may come from another country. Where one of them shows that, as `0,035` or `13/03/2024` does in America,
 * those that could be read either way stay text too, and EBEP's reader takes them as their column shows.
 */
export function entriesOf(lines: readonly (readonly string[])[], order: DateOrder): Entry[][] {
  const dateOf = (text: string): string => TIME.exec(text.trim())?.[1] ?? text.trim();
  const isInFigures = (text: string): boolean => IN_FIGURES.test(dateOf(text));
  const texts = lines.flat();
  const foreignMark = texts.some((text) => ![undefined, ownMarks().decimal].includes(decimalMarkOf([text])));
  const foreignOrder = texts.some((text) => isInFigures(text) && ownDate(dateOf(text), order) === undefined);
  const isInDoubt = (text: string): boolean =>
    (foreignMark && isAmbiguous(text)) || (foreignOrder && isInFigures(text));
  return lines.map((line) => line.map((text) => (isInDoubt(text) ? { content: text } : entryOf(text, order))));
}

/** A number as it is put before the user to edit, which `entryOf` reads back. */
export function editedText(value: number, kind: Kind, order: DateOrder): string {
  const rounded = (exact: number): string => ownText(Number(exact.toPrecision(15)));
  if (kind === "percent") return `${rounded(100 * value)}%`;
  const seconds = Math.round((value % 1) * SECONDS_A_DAY);
  const time = new Date(1000 * seconds).toISOString().slice(11, 19).replace(/:00$/, "");
  if (kind === "time" && value >= 0 && value < 1) return time;
  const [year, month, day] = (kind === "date" && dateOfSerial(value)?.toISOString().split(/[-T]/)) || [];
  if (year === undefined) return rounded(value);
  const date = { day: `${day}/${month}/${year}`, month: `${month}/${day}/${year}`, year: `${year}-${month}-${day}` };
  return seconds === 0 ? date[order] : `${date[order]} ${time}`;
}
