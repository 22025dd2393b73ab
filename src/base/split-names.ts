/** The most marks that one name may hold. */
const MOST_MARKS = 8;

/** The names in a list, parted by any of `marks`. A known name may itself hold marks, and the longest such wins. */
export function splitNames(list: string, marks: string, isKnown: (name: string) => boolean): string[] {
  const pieces = list.split(new RegExp(`([${marks}])`));
  const names = [];
  for (let first = 0; first < pieces.length;) {
    const upTo = (last: number): string =>
      pieces
        .slice(first, last + 1)
        .join("")
        .trim();
    let last = Math.min(pieces.length - 1, first + 2 * MOST_MARKS);
    while (last > first && !isKnown(upTo(last))) last -= 2;
    names.push(upTo(last));
    first = last + 2;
  }
  return names.filter((name) => name !== "");
}
