/* What a building's sheets show as its headline, beside what the core gives. */
import { InputError } from "../base/errors";
import type { Cell } from "../cells/cells";
import { chainOf, withLines } from "../chain/building";
import { Chain, CHAIN_SHEETS } from "../chain/chain";
import { coreHeadline, firstDifference, headlineDifference, isSame } from "../chain/compare";
import { HEADLINE_NAMES, type HeadlineKey } from "../chain/places";
import { LINES } from "../messages/en/lines";
import { inAllLanguages } from "../messages/language";
import { sentences } from "../messages/lists";
import { message, type Message } from "../messages/message";
import { formatNumber } from "../report/text";
import { tablesOf } from "../tables/building/building";
import { RESULT_WORDS } from "../workbook/key-words";
import { CHECK_NAME } from "../workbook/lines/add-lines";
import { areaName, STATUS_NAME } from "../workbook/lines/core-sheet";
import { MODEL_NAME } from "../workbook/sheets/model";
import { SPILLS } from "../workbook/sheets/results";
import { isFormula } from "../workbook/spec";
import { named } from "./book";
import { aboutWorkbook, findModel } from "./model";
import { cellsNamed } from "./references";
import { nameIn } from "./renamed-tables";
import { tableSources } from "./table-sources";
import { isBusyCode, isError, type Value } from "./values";
import { cellIn, type SheetArea, type WorkbookView } from "./view";

export interface SheetFigures {
  /** Undefined for a cell that is gone. */
  readonly headline: Readonly<Record<HeadlineKey, Value | undefined>>;
  /** Why the lines do not stand for the building, until they are renewed. */
  readonly outdated?: string;
  /** The first cell that departs from the core. */
  readonly difference?: {
    readonly problem: Message;
    readonly cells?: SheetArea;
    /** The headline figures that it changes. */
    readonly figures: readonly { readonly key: HeadlineKey; readonly sheets: Cell; readonly core: Cell }[];
  };
}

const KEYS = Object.keys(HEADLINE_NAMES) as HeadlineKey[];

export const hasLines = (view: WorkbookView, copy: number): boolean =>
  named(view.names(), nameIn(copy, STATUS_NAME)) !== undefined;

/** It has lines, but no call of EBEP to hold them against. */
export const isPlain = (view: WorkbookView, copy: number): boolean =>
  hasLines(view, copy) && named(view.names(), nameIn(copy, MODEL_NAME)) === undefined;

export const statusCell = (view: WorkbookView, copy: number): SheetArea | undefined =>
  cellsNamed(view, nameIn(copy, STATUS_NAME));

function differenceIn(view: WorkbookView, copy: number, headline: SheetFigures["headline"], isOutdated: boolean) {
  const cellsOf = (base: string) => cellsNamed(view, nameIn(copy, base));
  const areas = isOutdated ? [] : CHAIN_SHEETS.flatMap((sheet) => cellsOf(areaName(sheet)) ?? []);
  const ranges = areas.map((cells) => view.values(cells.sheet, cells));
  const tables = tablesOf(tableSources(view, aboutWorkbook(() => findModel(view, copy)).tables));
  const building = isPlain(view, copy) ? withLines(new Chain(tables, true)) : chainOf(tables);
  const shown = KEYS.map((key) => (isError(headline[key]) ? headline[key].code : (headline[key] ?? "#REF!")));
  // A plain workbook keeps the planes that it was written with, so its lines may be right and yet not the core's.
  if (isPlain(view, copy) && (isOutdated || !headlineDifference(building, shown))) return undefined;
  const line = firstDifference(building.chain, ranges);
  const cell = line ? undefined : headlineDifference(building, shown);
  if (!line && !cell) return undefined;
  const core = coreHeadline(building);
  return {
    problem: (line ?? cell)!.problem,
    cells: line ? cellIn(areas[line.range]!, line.row, line.column) : cellsOf(HEADLINE_NAMES[cell!.key]),
    figures: KEYS.flatMap((key, index) =>
      isSame(shown[index], core[key]) ? [] : { key, sheets: shown[index]!, core: core[key] },
    ),
  };
}

/** Undefined for a building without lines, while its cells are busy, and while its inputs cannot be read. */
export function sheetFigures(view: WorkbookView, copy: number): SheetFigures | undefined {
  if (!hasLines(view, copy)) return undefined;
  const cellsOf = (base: string) => cellsNamed(view, nameIn(copy, base));
  const valuesOf = (base: string): Value[][] =>
    cellsOf(base) ? view.values(cellsOf(base)!.sheet, cellsOf(base)!) : [];
  const valueOf = (base: string): Value | undefined => valuesOf(base)[0]?.[0];
  const headline = Object.fromEntries(
    KEYS.map((key) => [key, valueOf(HEADLINE_NAMES[key])]),
  ) as SheetFigures["headline"];
  const [status, verdict, results] = [valueOf(STATUS_NAME), valueOf(CHECK_NAME), valuesOf(SPILLS.results)];
  const shown = [status, verdict, results[0]?.[0], ...Object.values(headline)];
  if (shown.some((value) => isError(value) && isBusyCode(value.code))) return undefined;
  const outdated =
    status === undefined || isError(status) ? String(message("lines.noOutline")) : String(status ?? "") || undefined;

  // The workbook's own check has done the work, unless it was typed over.
  const check = cellsOf(CHECK_NAME);
  const isLive = check !== undefined && isFormula(view.contents(check.sheet, check)[0]![0]!);
  const agrees = KEYS.every((key) => isSame(headline[key], results.find(([own]) => own === key)?.[1] as Cell));
  if (agrees && (outdated || (isLive && inAllLanguages(LINES["lines.agree"]).includes(String(verdict)))))
    return { headline, outdated };
  try {
    return { headline, outdated, difference: differenceIn(view, copy, headline, outdated !== undefined) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

type Difference = NonNullable<SheetFigures["difference"]>;

/** A row for each headline figure that differs: its name, the sheets' and the core's, with enough decimals to tell them apart. */
export function differenceRows({ figures }: Difference): [string, string, string][] {
  return figures.map(({ key, sheets, core }) => {
    const decimals = Math.abs(Number(sheets) - Number(core)) < 1 ? 3 : 0;
    const shown = (value: Cell) => (typeof value === "number" ? `${formatNumber(value, decimals)} kWh` : String(value));
    return [RESULT_WORDS[key], shown(sheets), shown(core)];
  });
}

export const DIFFERENCE_HEADER = ["Figure", "On the sheets", "EBEP.RESULTS"];

/** For whatever shows the core's figures: where the sheets depart from them, and each headline figure by both. */
export function differenceText(difference: Difference): Message {
  const both = differenceRows(difference).map(([name, found, expected]) =>
    message("lines.both", { name, found, expected }),
  );
  return sentences(
    difference.problem,
    both.length > 0 ? [...both, message("lines.figuresAreCore")] : message("lines.same"),
  );
}
