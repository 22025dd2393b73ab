/* What a formula can read in a cell, which is less than the core can: as a test in the workbook, and in words. */
import type { Cell } from "../../cells/cells";
import { accepts, spelledChoices, type Field } from "../../cells/fields";
import { convert } from "../../cells/units";
import { arrayOf, f, type Operand, type Term } from "../../chain/terms";
import { message, type Message } from "../../messages/message";

export interface Accepted {
  holds(cell: Operand): Term;
  readonly expected: Message;
  /** The same test, for a cell as it is written. */
  reads(cell: Cell): boolean;
}

export const isAmong = (cell: Operand, words: readonly string[]): Term =>
  words.length > 0 ? f`SUMPRODUCT(-(-(${cell} = ${arrayOf([[...words]])}))) > 0` : f`0`;

/** `unit` is the header's, or the setting's. */
function numbers(
  field: Field<unknown>,
  { min = 0, above, max, integer, unit: own }: NonNullable<Field<unknown>["bounds"]>,
  unit = own,
): Accepted {
  const isZeroBlank = accepts(field, 0) && field.read(0) !== 0;
  const isOpen = above !== undefined || (isZeroBlank && min === 0);
  const [low, high] = [above ?? min, max].map((bound) => convert(bound, own, unit)) as [number, number];
  const kind = integer ? "whole" : "any";
  return {
    holds: (cell) => {
      const isInside = f`and(ISNUMBER(${cell}), ${isOpen ? f`${cell} > ${low}` : f`${cell} >= ${low}`}, ${cell} <= ${high})`;
      return integer ? f`if(${isInside}, INT(${cell}) = ${cell}, 0)` : isInside;
    },
    expected: message(isOpen ? "number.expectedAbove" : "number.expectedFrom", { kind, min: low, max: [high, unit] }),
    reads: (cell) => typeof cell === "number" && !(isZeroBlank && cell === 0),
  };
}

/** Undefined for a field of free text. */
export function acceptedBy(field: Field<unknown>, unit?: string): Accepted | undefined {
  if (field.bounds) return numbers(field, field.bounds, unit);
  if (!field.choices) return undefined;
  const choices = spelledChoices(field).map(([own]) => own);
  const isWord = (cell: Cell): boolean => choices.some((word) => word.toLowerCase() === String(cell).toLowerCase());
  // A direction may be an angle too.
  if (typeof field.read(choices[0]) !== "number")
    return { holds: (cell) => isAmong(cell, choices), expected: message("guard.expectedWord"), reads: isWord };
  return {
    holds: (cell) => f`(${isAmong(cell, choices)}) + ISNUMBER(${cell}) * (${cell} > 0) * (${cell} <= 360)`,
    expected: message("guard.expectedDirection"),
    reads: (cell) => typeof cell === "number" || isWord(cell),
  };
}
