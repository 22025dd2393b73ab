import { InputError } from "../base/errors";
import { message } from "../messages/message";
import { isBlankOrZero, quote, refuseError } from "./cells";
import { choice, type Field, type Labelling } from "./fields";
import { startsAsNumber } from "./number-text";
import { wordSuggestion } from "./words";

/** A figure of the user's own, or the name of a tabulated one. */
export function numberOrName<const T extends string>(
  figure: Field<number>,
  names: readonly T[],
  options: Labelling = {},
): Field<number | T> {
  const named = choice(figure.label, names);
  return {
    ...figure,
    ...options,
    choices: names,
    read(cell, notation) {
      if (typeof cell !== "string" || isBlankOrZero(cell) || startsAsNumber(cell)) {
        return figure.read(cell, notation);
      }
      refuseError(cell);
      try {
        return named.read(cell);
      } catch {
        throw new InputError(
          message("cell.neitherNumberNorName", { cell: quote(cell), advice: wordSuggestion(cell, names) }),
        );
      }
    },
  };
}

/** As `numberOrName`, where only the figure is wanted. */
export function numberOrDefault(figure: Field<number>, defaults: Readonly<Record<string, number>>): Field<number> {
  const field = numberOrName(figure, Object.keys(defaults));
  return {
    ...figure,
    choices: field.choices,
    read(cell, notation) {
      const value = field.read(cell, notation);
      return typeof value === "number" ? value : defaults[value]!;
    },
  };
}
