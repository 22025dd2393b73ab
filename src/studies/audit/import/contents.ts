/* What a column's cells look like, whatever its header says. */
import { unlessRefused } from "../../../base/errors";
import { isBlank } from "../../../cells/cells";
import { dateIn } from "../../../cells/dates";

/** What loggers and weather services write where they have no figure. */
const GAP =
  /^\s*(n\/?[ad]|n\.[ad]\.|nan|null|none|unavailable|unknown|missing|-{2,}|-9{3,}([.,][09]+)?|-99[.,]9+)\s*$/i;
export const isGap = (cell: string | undefined): boolean => isBlank(cell) || GAP.test(cell!);

export const isFigure = (cell: string): boolean =>
  /^\s*[-−+€£$]? ?[\d.,][\d.,'’\s]*(e[-+]?\d+)?[^\d:/-]{0,12}3?$/i.test(cell.slice(0, 60));
export const isYear = (cell: string): boolean => /^\s*(19|20)\d\d([.,]0)?\s*$/.test(cell);
export const isCount = (cell: string): boolean => /^\s*\d\d?\s*$/.test(cell);

/** `14:30`, `2:30 PM` or `14:30 - 15:00`. */
export const CLOCK = /^\s*(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?)(?:\s*[-–]\s*\d\d?:\d\d.{0,6})?\s*$/i;

/** A date that could be read in two ways is a date all the same, of which nothing is known. */
export function dateOf(cell: string): Partial<ReturnType<typeof dateIn>> {
  return unlessRefused(
    () => dateIn(cell),
    () => ({}),
  );
}

/** Not one that may as well be a figure, such as the serial number 45658. */
export function isDate(cell: string): boolean {
  const date = /^\s*\d+([.,]\d+)?\s*$/.test(cell) ? undefined : dateOf(cell);
  return !!date && (date.year !== undefined || date.month === undefined);
}

/** From 1, for a month's bare name or number. */
export function monthIn(cell = ""): number | undefined {
  const date = dateOf(cell);
  const isName = date?.month !== undefined && date.year === undefined && date.day === undefined;
  return isName ? date.month! + 1 : isCount(cell) ? Number(cell) : undefined;
}

/** The two dates of `1 Jan 2025 - 31 Jan 2025` or `dal 01/01/2025 al 31/01/2025`. */
export function periodIn(cell: string): string[] | undefined {
  const text = cell.slice(0, 80).replace(/^\s*(from|dal|vom?|du) /i, "");
  const ends = text.split(/ (?:-|to|al|bis|au) | ?– ?|(?<=[./]\d{4})-(?=\d\d?[./])/i);
  return ends.length === 2 && ends.every(isDate) ? ends : undefined;
}
