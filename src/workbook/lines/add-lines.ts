/* The calculation as cells. A new workbook gets them beside its tables, and renewing the sheets writes them again. */
import { onceFor } from "../../base/caches";
import { unlessRefused } from "../../base/errors";
import type { TableSet } from "../../cells/table-set";
import { chainOf, withLines } from "../../chain/building";
import { Chain, CHAIN_SHEETS, type Line } from "../../chain/chain";
import { HEADLINE_NAMES } from "../../chain/places";
import { floorArea } from "../../model/building";
import { message, t } from "../../messages/message";
import { BUILDING_TABLES, buildingTables, keptTables, sourcesOf } from "../../tables/building/building";
import { reference } from "../area";
import { WorkbookBuilder } from "../builder";
import { quoted } from "../formula-text";
import { emptySheet, SheetBuilder } from "../sheet-builder";
import { lookUp } from "../keyed";
import { guardedChain } from "../plain/guards";
import { SPILLS } from "../sheets/results";
import { formula, type Content, type SheetSpec, type WorkbookSpec } from "../spec";
import { STYLES } from "../styles";
import { STATUS_NAME, writeCore } from "./core-sheet";
import { Placing, type Corner, type Site } from "./placing";
import { writeRecord } from "./record";
import { makeRoom, takeLines } from "./room";
import { writeLines } from "./sheets";

/** The defined name of the cell that compares the chain with EBEP.RESULTS. */
export const CHECK_NAME = "Lines_check";

/** The defined names of what the scale on Certification rests on, by the keys of EBEP.RESULTS. */
export const RATING_NAMES = { indicator: "Class_indicator", reference: "Class_reference" } as const;

export interface Calculated {
  readonly placing: Placing;
  /** What lies in each sheet's area of lines, and Core whole. A column that is not theirs has the width 0. */
  readonly sheets: readonly SheetSpec[];
  readonly names: WorkbookSpec["names"];
  /** The formulas of the cells outside those areas that point at lines, by the cells' names in a file's first model. */
  readonly namedCells: Readonly<Record<string, Content>>;
}

/** Without `tables`, there are no lines, and the named cells have the figures of EBEP.RESULTS. */
export function calculatedSheets(
  tables: TableSet | undefined,
  site: Site,
  model: string,
  linesOf = chainOf,
): Calculated {
  const built = tables && linesOf(tables);
  const placing = new Placing(built?.chain ?? new Chain(buildingTables([])), site);
  const book = new WorkbookBuilder({ tables: {} });
  const sheetFor = (base: string): SheetBuilder => new SheetBuilder(book, emptySheet(site.sheetName(base), [], false));
  const [status, size] = [site.name(STATUS_NAME), built ? floorArea(built.lines.model.building) : 0];
  const sheets = [...placing.areas.keys()]
    .filter((name) => name !== "Core")
    .map((name) => [name, sheetFor(name)] as const);
  const core = sheetFor("Core");
  core.spec.hidden = true;
  const about = site.plain
    ? "The tests of the inputs, and what the lines take for a blank."
    : "What the lines take from EBEP. Renewing the sheets writes this one anew.";
  core.put(0, 0, [[t(about)]], STYLES.note);
  for (const [name, sheet] of [...sheets, ["Core", core] as const]) {
    writeLines(sheet, placing, name, { status, floorArea: size, needs: built?.ends });
  }
  const check = writeCore(core, placing, model);

  /** The end of the chain while it stands for the building, and else the figure of EBEP.RESULTS. */
  const pointer = (key: string, line: Line | undefined): Content => {
    const otherwise = site.plain
      ? key in HEADLINE_NAMES
        ? quoted(message("guard.headline"))
        : '""'
      : lookUp(site, SPILLS.results, key);
    if (!line || !placing.has(line)) return formula(otherwise);
    return formula(
      `IF(${status}="",${reference(site.sheetName(line.group.spec.sheet), placing.valueOf(line))},${otherwise})`,
    );
  };
  const pointers = <K extends string>(
    names: Readonly<Record<K, string>>,
    lines: Partial<Record<NoInfer<K>, Line>> = {},
  ) => (Object.keys(names) as K[]).map((key) => [names[key], pointer(key, lines[key])]);
  const verdict = site.plain ? quoted(message("guard.inOrder")) : reference(core.spec.name, check);
  const namedCells = {
    ...Object.fromEntries([...pointers(HEADLINE_NAMES, built?.ends), ...pointers(RATING_NAMES, built?.rating)]),
    [CHECK_NAME]: formula(`IF(${status}="",${verdict},${status})`),
  };
  const finished = () => [...sheets.map(([, sheet]) => sheet), core].map((sheet) => sheet.finished());
  writeRecord(core, placing, finished(), namedCells);
  const names = book.build().names.map((own) => ({ ...own, name: site.name(own.name) }));
  return { placing, sheets: finished(), names, namedCells };
}

export function addLines(book: WorkbookBuilder, model: string): void {
  const written = BUILDING_TABLES.filter((schema) => book.has(schema)).map((own) => [
    own.name,
    book.cellsOf(own).map((row) => [...row]),
  ]);
  // The cells will find the building calculated. They make lines of their own, which no placing has touched.
  const linesOf = onceFor((own: TableSet) => withLines(new Chain(own)));
  // Inputs that cannot be read get a workbook all the same, in which to mend them.
  const tables = unlessRefused(() => {
    const own = keptTables(sourcesOf(Object.fromEntries(written)));
    linesOf(own);
    return own;
  });
  const corners = new Map<string, Corner>(CHAIN_SHEETS.map((name) => [name, makeRoom(book, name)]));
  const { sheets, names, namedCells } = calculatedSheets(
    tables,
    {
      plain: book.plain,
      sheetName: (base) => book.sheetName(base),
      name: (base) => book.name(base),
      tableAt: (table) => book.tableAt(table)!,
      cornerOf: (name) => corners.get(name) ?? { row: 1, column: 0 },
    },
    model,
    book.plain ? (own) => guardedChain(book, own) : linesOf,
  );
  for (const [name, corner] of corners) {
    const lines = sheets.find((own) => own.name === book.sheetName(name));
    takeLines(book, name, corner, lines);
  }
  book.take({ sheets: sheets.filter(({ hidden }) => hidden), names });
  for (const [name, content] of Object.entries(namedCells)) book.fill(name, content);
}
