import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, SHORT_MONTH_NAMES } from "../base/calendar";
import { InputError } from "../base/errors";
import { message, type Message } from "../messages/message";
import { isBlankOrZero, quote, refuseError } from "./cells";
import { dateIn, serialOf } from "./dates";
import type { Field, Labelling } from "./fields";
import { isWord } from "./synonyms";

function refuse(cell: unknown, code: "date.notAMonth" | "date.notADay" | "date.notADate", advice: Message): never {
  refuseError(cell);
  throw new InputError(
    isBlankOrZero(cell) ? message("cell.blank", { advice }) : message(code, { cell: quote(cell), advice }),
  );
}

/** A month by name, number or date, as 0 to 11. */
export function monthField(label: string, options: Labelling = {}): Field<number> {
  return {
    label,
    ...options,
    words: true,
    choices: SHORT_MONTH_NAMES,
    read(cell, notation) {
      const named = typeof cell === "string" ? SHORT_MONTH_NAMES.findIndex((name) => isWord(cell, name)) : -1;
      if (named >= 0) return named;
      const month = /^\s*\d\d?\s*$/.test(String(cell)) ? Number(cell) - 1 : (dateIn(cell, notation)?.month ?? -1);
      return month >= 0 && month < 12 ? month : refuse(cell, "date.notAMonth", message("date.expectedMonth"));
    },
  };
}

/** A date in any year, or text such as `15 Apr`, as a day of a 365-day year counted from 1. */
export function dayField(label: string, options: Labelling = {}): Field<number> {
  return {
    label,
    format: "d mmm",
    ...options,
    read(cell, notation) {
      const { month = 0, day } = dateIn(cell, notation) ?? {};
      if (day === undefined || day > (month === 1 ? 29 : DAYS_IN_MONTH[month]!)) {
        return refuse(cell, "date.notADay", message("date.expectedDay"));
      }
      return DAYS_BEFORE_MONTH[month]! + Math.min(day, DAYS_IN_MONTH[month]!);
    },
  };
}

/** A whole date, as Excel counts it. */
export function dateField(label: string, options: Labelling = {}): Field<number> {
  return {
    label,
    format: "d mmm yyyy",
    ...options,
    read(cell, notation) {
      const { year, month = 0, day } = dateIn(cell, notation) ?? {};
      return (year && day && serialOf(year, month, day)) || refuse(cell, "date.notADate", message("date.expectedDate"));
    },
  };
}
