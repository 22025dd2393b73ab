import { wordLabel } from "../messages/labels";
import { withCommas } from "../messages/lists";
import { message, type Message, type Value } from "../messages/message";
import type { Place } from "../model/place";

/** An input that is doubtful or was assumed, but does not stop the calculation. */
export interface Warning {
  readonly problem: Message;
  readonly place?: Place;
}

/** `Surfaces, row 3 (North wall), Area: is blank.` */
export function placed({ problem, place }: Warning): Message {
  if (!place) return problem;
  const { row, rowName, key, setting } = place;
  const table = typeof place.table === "string" && place.table;
  const shown = (id: string | undefined, stored: Place["column"]) =>
    table && id && typeof stored === "string" ? wordLabel(stored) : (stored as Value);
  const name = shown(setting, rowName);
  const line =
    row === undefined
      ? ""
      : name === undefined
        ? message("place.row", { row })
        : message("place.namedRow", { row, name });
  const parts = [table ? wordLabel(table) : (place.table as Value), line, shown(key, place.column)];
  return message("place.problem", { place: withCommas(parts.filter(Boolean)), problem });
}

/** As `placed`, in words. Only what shows it to the user calls this. */
export const describe = (warning: Warning): string => String(placed(warning));

/** The user's input is wrong, or outside a method's range. Any other exception is a fault in EBEP. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly problem: Message,
    readonly place?: Place,
  ) {
    super();
  }

  override get message(): string {
    return describe(this);
  }
}

/** Runs `work`, and gives a place to an InputError that has none. The core knows causes; its callers know places. */
export function at<T>(place: Place | (() => Place), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.place) throw error;
    throw new InputError(error.problem, typeof place === "function" ? place() : place);
  }
}

/** What `work` gives. If it refuses its input, what `instead` makes of the error, or else undefined. */
export function unlessRefused<T, U = undefined>(work: () => T, instead?: (error: InputError) => U): T | U {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return instead?.(error) as U;
    throw error;
  }
}

/** The problem with a share that looks like a percentage without its sign. */
export function percentSignMissing(value: number, max?: number): Message {
  return max === undefined ? message("share.tooHigh", { value }) : message("share.above", { value, max });
}
