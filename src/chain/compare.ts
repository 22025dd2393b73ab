/* The sheets beside the core: what the lines take from it, whether they still fit the building, and where they differ. */
import { MONTH_NAMES, monthly } from "../base/calendar";
import { groupBy } from "../base/group-by";
import { significant, sumOf } from "../base/numbers";
import { quote, type Cell, type Input } from "../cells/cells";
import { wordLabel } from "../messages/labels";
import { message, type Message } from "../messages/message";
import { summaryEntries } from "../tables/results/summary";
import type { BuildingChain } from "./building";
import type { Chain } from "./chain";
import { NO_ROW } from "./inputs";
import { HEADLINE_ID, HEADLINE_NAMES, lineCellsIn, YEAR, type HeadlineKey, type LineCell } from "./places";

/** The chain's facts as the text of one cell. */
export function outlineOf({ facts }: Chain): string {
  return JSON.stringify([...facts]);
}

/** Why sheets that were written for `outline` are not those of this chain. */
export function misfitOf({ facts }: Chain, outline: unknown): Message | undefined {
  let written: Map<string, string>;
  try {
    written = new Map(JSON.parse(String(outline)) as [string, string][]);
  } catch {
    return message("lines.noOutline");
  }
  if (written.size === 0) return message("lines.noOutline");
  const subject = [...facts.keys(), ...written.keys()].find((key) => facts.get(key) !== written.get(key));
  return subject === undefined ? undefined : message("lines.outdated", { subject: wordLabel(subject) });
}

/** One row of the core's values: a line's figure, its months, or its `count` rows. `id:3` is the months of a third row. */
export function coreRow(chain: Chain, id: string, count: number): Cell[] {
  const [, own, row] = /^(.*):(\d+)$/.exec(id) ?? [];
  const line = chain.byId.get(id) ?? chain.byId.get(own ?? "");
  if (!line?.core) return [];
  const { core, monthly: byMonth } = line;
  if (byMonth) return [...monthly((month) => core(Number(row ?? 1) - 1, month) ?? "")];
  return Array.from({ length: count }, (_, index) => core(index, 0) ?? "");
}

/** A cell holds 32,767 characters. */
const LONGEST_TEXT = 32_000;

/**
 * A row's values as one text. A line that the building no longer has keeps them until it is renewed, so that the lines
 * after it, which are blanked meanwhile, do not turn into errors.
 */
export function asWritten(values: readonly Cell[]): string {
  const text = JSON.stringify(values.map((value) => (typeof value === "number" ? significant(value, 6) : value)));
  return text.length > LONGEST_TEXT ? "" : text;
}

export function writtenRow(text: unknown): Cell[] {
  try {
    return (JSON.parse(String(text)) as Cell[]).map((value) => (typeof value === "object" ? "" : value));
  } catch {
    return [];
  }
}

/** Sums in another order differ by far less, and anything typed by more. */
const TOLERANCE = 1e-7;

export function isSame(found: unknown, expected: Cell): boolean {
  if (typeof expected !== "number")
    return (
      String(found ?? "")
        .trim()
        .toLowerCase() === String(expected).toLowerCase()
    );
  const value = found === null ? 0 : typeof found === "boolean" ? Number(found) : found;
  return typeof value === "number" && Math.abs(value - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
}

const shown = (value: unknown) => (typeof value === "number" ? significant(value, 5) : quote(value));

function coreValueOf({ line, index, month }: LineCell): Cell | undefined {
  const { spec, name } = line.group;
  if (index >= (spec.rows?.count ?? 1) || name?.core?.(index, 0) === NO_ROW) return undefined;
  if (month !== YEAR) return line.core?.(index, month);
  const months = monthly((own) => line.core?.(index, own));
  return months.includes(undefined) ? undefined : sumOf(months, Number);
}

export interface Difference extends LineCell {
  /** Which of the ranges it lies in. */
  readonly range: number;
  readonly problem: Message;
}

/** The first cell in the order of the working that does not have the core's value. */
export function firstDifference(chain: Chain, ranges: readonly Input[]): Difference | undefined {
  const placed = ranges.flatMap((own, range) =>
    [...lineCellsIn(chain, own, { years: true })].map((cell) => ({ cell, range })),
  );
  const byLine = groupBy(placed, ({ cell }) => cell.line);
  const isYear = ({ cell }: { cell: LineCell }): number => Number(cell.month === YEAR);
  const cells = [...chain.byId.values()].flatMap(
    (line) => byLine.get(line)?.sort((one, other) => isYear(one) - isYear(other)) ?? [],
  );
  for (const { cell, range } of cells) {
    const { line, index, month, row, column } = cell;
    const { spec, name } = line.group;
    const expected = coreValueOf(cell);
    const found = ranges[range]![row]![column];
    if (expected === undefined || line === name || isSame(found, expected)) continue;
    const problem = message("lines.differ", {
      sheet: wordLabel(spec.sheet),
      title: name ? String(name.core?.(index, 0)) : wordLabel(spec.title),
      line: [wordLabel(line.meaning), line.symbol],
      month: month === YEAR ? "year" : line.monthly ? wordLabel(MONTH_NAMES[month]!) : "none",
      found: shown(found),
      expected: shown(expected),
    });
    return { ...cell, range, problem };
  }
  return undefined;
}

/** The headline figures as EBEP.RESULTS has them. */
export function coreHeadline({ lines }: BuildingChain): Record<HeadlineKey, Cell> {
  const results = summaryEntries(lines.assessment()).filter(([key]) => key in HEADLINE_NAMES);
  return Object.fromEntries(results.map(([key, value]) => [key, value])) as Record<HeadlineKey, Cell>;
}

/** The first of the headline's cells, in the order of their names, that does not have the figure of EBEP.RESULTS. */
export function headlineDifference(
  building: BuildingChain,
  found: readonly unknown[],
): { key: HeadlineKey; problem: Message } | undefined {
  const core = coreHeadline(building);
  for (const [index, key] of (Object.keys(HEADLINE_NAMES) as HeadlineKey[]).entries()) {
    if (isSame(found[index], core[key])) continue;
    const figures = { name: HEADLINE_NAMES[key], found: shown(found[index]), expected: shown(core[key]) };
    return { key, problem: message("lines.headlineDiffers", figures) };
  }
  return undefined;
}

/** What the workbook's check says of the ranges of lines, and of the row of headline figures among them. */
export function verdictOn(building: BuildingChain, ranges: readonly Input[]): Message {
  const headline = ranges.find(([row]) => row?.[0] === HEADLINE_ID)?.[0]!.slice(1);
  const difference = firstDifference(building.chain, ranges) ?? (headline && headlineDifference(building, headline));
  return difference?.problem ?? message("lines.agree");
}
