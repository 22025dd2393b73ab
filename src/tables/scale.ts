import { at, InputError } from "../base/errors";
import { isBlankOrZero, type Source } from "../cells/cells";
import { decimalMarkOf } from "../cells/decimal-mark";
import { choice, numberIn, quantity } from "../cells/fields";
import { message } from "../messages/message";
import { classesOf, type Scale } from "../rating/scales";
import { namedScale, SCHEME_NAMES } from "../rating/schemes";

export const schemeField = choice("Scheme", SCHEME_NAMES, {
  synonyms: { CasaClima: "KlimaHaus", GEG: "DE-GEG", GModG: "DE-GEG" },
});

const boundField = quantity("Upper bound", "", { min: -1e12, max: 1e12 });

/**
 * A scheme's name, or the user's own scale: a class and its upper bound on each row (or column), best first. A bound
 * belongs to its class, and the last class may leave it blank. `ratio` says whether a reference comes with it.
 */
export function readScale({ cells, argument }: Source): (ratio: boolean) => Scale {
  const place = (row: number, column: number) => ({ table: "Scheme", cell: { argument, row, column } });
  const width = cells[0]!.length;
  if (cells.length === 1 && width === 1) {
    const scale = namedScale(at(place(0, 0), () => schemeField.read(cells[0]![0])));
    at(place(0, 0), () => classesOf(scale));
    return () => scale;
  }
  const across =
    cells.length === 2 && (width > 2 || (typeof cells[0]![1] === "string" && typeof cells[1]![0] === "number"));
  if (!across && width !== 2) throw new InputError(message("classScale.unknownLayout"), place(0, 0));
  const pairs = (across ? cells[0]!.map((label, index) => [label, cells[1]![index]]) : cells)
    .map(([label, bound], index) => ({ label, bound, index }))
    .filter(({ label, bound }) => !isBlankOrZero(label) || !isBlankOrZero(bound));
  const notation = { decimalMark: decimalMarkOf(pairs.map(({ bound }) => bound)) };
  const hasHeader =
    pairs.length > 1 && !isBlankOrZero(pairs[0]!.bound) && numberIn(pairs[0]!.bound, "", notation) === undefined;
  const rows = pairs.slice(hasHeader ? 1 : 0);
  if (rows.length === 0) throw new InputError(message("classScale.empty"), place(0, 0));

  const bounds: number[] = [];
  rows.forEach(({ label, bound, index }, position) =>
    at({ ...(across ? place(1, index) : place(index, 1)), row: position + 1 }, () => {
      if (isBlankOrZero(label)) throw new InputError(message("classScale.unnamedClass"));
      const previous = bounds.at(-1) ?? -Infinity;
      if (position > 0 && position === rows.length - 1 && isBlankOrZero(bound)) return;
      const value = boundField.read(bound, notation);
      if (value <= previous) throw new InputError(message("classScale.boundsOutOfOrder", { value, previous }));
      bounds.push(value);
    }),
  );
  const classes = rows.map(({ label }) => String(label).trim());
  return (ratio) => ({ name: "of your own", classes, bounds, onBound: "better", ratio, source: "Your scale" });
}
