/* Where the table stands in somebody's file: below any titles and summaries, with or without a row of units. */
import { InputError } from "../../base/errors";
import { isBlank, quote } from "../../cells/cells";
import { HEADER_SEARCH_ROWS } from "../../cells/layout";
import { sameUnit, splitHeader, unitIn } from "../../cells/units";
import { message } from "../../messages/message";
import { positionOf, withChoices, type Column, type ColumnChoice, type Excerpt, type Vocabulary } from "./columns";
import { filled, type Line } from "./lines";
import { atLine } from "./read";

/** The lines that show what a column holds. */
export const SAMPLE_LINES = 500;

export interface Layout<Role extends string = string> {
  readonly titles: readonly Line[];
  /** With no text, in a file that starts with its figures. */
  readonly header: Line;
  /** The index of the first line below the header. */
  readonly start: number;
  readonly columns: readonly Column<Role>[];
}

const hasWord = (cell: string): boolean => /\p{L}/u.test(cell);
/** The unit of a cost or a price, which no importer reads. */
const isMoney = (cell: string): boolean => /^\W*(\p{Sc}|EUR|euro|CHF|USD|GBP)(\s*\/\s*\S+)?\W*$/iu.test(cell);
const hasFigure = ({ cells }: Line): boolean => cells.some((cell) => /^\W*\d/.test(cell));
export const repeats = (header: Line, { cells }: Line): boolean => cells.every((cell, at) => cell === header.cells[at]);

/** East Asian keyboards give wide brackets. */
const headerIn = (cell: string): string => cell.replace(/[（）［］]/g, (wide) => wide.normalize("NFKC")).trim();

function withUnit(header: string, below: Line, index: number): string {
  const cell = below.cells[index] ?? "";
  if (isBlank(cell)) return header;
  const [{ label, unit: own }, unit] = [splitHeader(header), unitIn(cell) ?? cell.trim()];
  if (own === undefined || sameUnit(own, unit)) return `${label} [${own ?? unit}]`;
  throw new InputError(message("columns.twoUnits", { header: quote(header), unit: quote(cell) }), atLine(below.number));
}

/** The table that would start with this line as its header. It ends where another header starts. */
function excerptAt(lines: readonly Line[], index: number, isUnit: (cell: string) => boolean) {
  const [line, next] = [lines[index]!, lines[index + 1]];
  const others = next ? filled(next).filter((cell) => !isMoney(cell)) : [];
  const units = others.length > 0 && others.every(isUnit) ? next : undefined;
  const start = index + (units ? 2 : 1);
  const below = lines.slice(start, HEADER_SEARCH_ROWS + SAMPLE_LINES).filter((one) => !repeats(line, one));
  const end = below.findIndex((one) => !hasFigure(one) && filled(one).filter(hasWord).length > 1);
  const sample = below.slice(0, end < 0 ? undefined : end).map(({ cells }) => cells);
  return { line, units, start, titles: lines.slice(0, index), header: line.cells.map(headerIn), sample };
}

function bestOf<T>(candidates: readonly T[], meritsOf: (candidate: T) => readonly (number | boolean)[]): T {
  const ranked = candidates.map((candidate) => ({ candidate, merits: meritsOf(candidate).map(Number) }));
  return ranked.sort((one, other) => other.merits.map((merit, at) => merit - one.merits[at]!).find(Boolean) ?? 0)[0]!
    .candidate;
}

/** `lines` are the file's first, or all of them, without the empty ones. There is a layout even where none can be read. */
export function findLayout<Role extends string>(
  lines: readonly Line[],
  vocabulary: Vocabulary<Role>,
  choices: readonly ColumnChoice[] = [],
): Layout<Role> {
  const units = new Set((Object.keys(vocabulary.labels) as Role[]).flatMap(vocabulary.unitsOf));
  const isUnit = (cell: string): boolean =>
    unitIn(cell) !== undefined || [...units].some((unit) => sameUnit(unit, cell.trim()));
  const known = (excerpt: Excerpt): Column<Role>[] =>
    vocabulary.propose(excerpt).filter(({ role, header }) => role && hasWord(header));
  const named = choices.filter(({ column }) => !column.startsWith("#"));
  const isChosenIn = ({ header }: Excerpt): boolean => named.some((choice) => positionOf(choice, header) >= 0);
  const candidates = lines.slice(0, HEADER_SEARCH_ROWS).map((_, index) => excerptAt(lines, index, isUnit));
  const best = bestOf(candidates, (excerpt) => {
    const { header, sample } = excerpt;
    const columns = known({ ...excerpt, sample: sample.slice(0, HEADER_SEARCH_ROWS) });
    const isEnough = vocabulary.lacking(columns).length === 0 && sample.length > 0;
    return [
      isChosenIn(excerpt),
      isEnough,
      header.filter(hasWord).length > 1,
      columns.length > 0,
      sample.length,
      columns.length,
    ];
  });
  const layoutOf = (excerpt: Excerpt, line: Line, start: number): Layout<Role> => ({
    titles: excerpt.titles,
    header: line,
    start,
    columns: withChoices(vocabulary.propose(excerpt), choices, vocabulary).map((column) => ({
      ...column,
      example: excerpt.sample
        .find((cells) => !isBlank(cells[column.index]))
        ?.[column.index]!.trim()
        .slice(0, 40),
    })),
  });
  const { line, units: below, start, titles, sample } = best;
  const first = lines.findIndex(hasFigure);
  const isFigure = (cell: string): boolean => /\d/.test(cell) && !hasWord(cell);
  if (line.cells.some(isFigure) && !isChosenIn(best) && vocabulary.lacking(known(best)).length > 0) {
    const header = line.cells.map(() => "");
    const excerpt = { titles: lines.slice(0, first), header, sample: [line.cells, ...sample] };
    return layoutOf(excerpt, { ...line, cells: header }, first);
  }
  const header = below ? best.header.map((cell, index) => withUnit(cell, below, index)) : best.header;
  // A log that is sorted by meter or by register shows the second one only far down.
  const rest = lines.slice(HEADER_SEARCH_ROWS + SAMPLE_LINES);
  const later = rest.filter((one, at) => at % Math.ceil(rest.length / SAMPLE_LINES) === 0 && hasFigure(one));
  return layoutOf({ titles, header, sample: [...sample, ...later.map(({ cells }) => cells)] }, line, start);
}
