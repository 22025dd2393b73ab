import { at, InputError, unlessRefused } from "../base/errors";
import { ownMarks } from "../base/numbers";
import { isBlank } from "../cells/cells";
import { numberIn, type Field } from "../cells/fields";
import { message, Message } from "../messages/message";
import { capitalised } from "../report/text";

/** What a number box holds: a number in the unit that it shows, once that is valid, or else the text as typed. */
export type Typed = number | string;

/** The field's value in the core's unit. Throws an InputError with the cause. */
export function readTyped<T>(field: Field<T>, typed: Typed): T {
  return field.read(typed, { unit: field.unit, decimalMark: ownMarks().decimal });
}

/** As `readTyped`, with the field's label as the error's place. */
export function readBox<T>(field: Field<T>, typed: Typed): T {
  return at({ table: field.label }, () => readTyped(field, typed));
}

/** Why the field refuses it, as a sentence. */
export function problemWith(field: Field<unknown>, typed: Typed): string | undefined {
  try {
    readTyped(field, typed);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { problem } = error;
    // Unlike a cell, a box knows a blank from a 0.
    const isEmpty =
      problem instanceof Message && (problem.code === "cell.blank" || problem.code === "cell.zeroOrBlank");
    if (!isEmpty) return capitalised(String(problem));
    return String(message(isBlank(typed) ? "box.blank" : "box.zero", { advice: problem.values.advice }));
  }
}

/** A comma and a point both serve. `5,000`, which could be either, is read as the pane would show it. */
export function fromText(field: Field<unknown>, text: string): Typed {
  const value = unlessRefused(() => numberIn(text, field.unit ?? "", { decimalMark: ownMarks().decimal }));
  return value !== undefined && problemWith(field, value) === undefined ? value : text;
}
