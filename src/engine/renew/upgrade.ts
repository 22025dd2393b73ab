/* Writes a building or a stock anew from its inputs, for a workbook of format 1 or one that has no lines. */
import { onceFor } from "../../base/caches";
import { InputError } from "../../base/errors";
import type { Cell } from "../../cells/cells";
import { holdsSettings } from "../../cells/settings";
import { sameWords } from "../../cells/synonyms";
import { splitHeader } from "../../cells/units";
import { message, type Message } from "../../messages/message";
import { withCommas } from "../../messages/lists";
import { SCENARIOS } from "../../studies/retrofit/tables/schemas";
import { stockWorkbook } from "../../studies/stock/sheets/template";
import { STOCK_TABLES } from "../../studies/stock/tables/schemas";
import { BUILDING_TABLES } from "../../tables/building/building";
import { tablesOfKnownFormat } from "../../tables/format";
import { CIRCUITS } from "../../tables/systems/circuits";
import { inTodaysFormat, isOlderFormat } from "../../tables/upgraded";
import {
  a1,
  area,
  cellKey,
  cellOfKey,
  holds,
  mapArea,
  overlaps,
  parseA1,
  placeOf,
  reference,
} from "../../workbook/area";
import { movedCells, rewrite, type Token } from "../../workbook/formula-text";
import { contentsIn } from "../../workbook/lines/record";
import { isFormula, type Content, type SheetSpec, type WorkbookSpec } from "../../workbook/spec";
import { buildingWorkbook } from "../../workbook/template";
import { named } from "../book";
import { modelNumbers, stockNumbers } from "../model";
import { cellsOf } from "../references";
import { nameIn } from "../renamed-tables";
import { hasLines } from "../sheet-figures";
import { sheetModel, type SheetTable } from "../sheet-model";
import { isError } from "../values";
import { cellIn, type SheetArea, type WorkbookView } from "../view";
import { isFormat1Cell, format1Sheet } from "./format-1-cells";
import { shownContent, type Remark } from "./renewal";

export interface OldModel {
  readonly kind: "building" | "stock";
  readonly copy: number;
}

const schemasOf = ({ kind }: OldModel) => (kind === "stock" ? STOCK_TABLES : BUILDING_TABLES);

/** The buildings that have no lines, and the stocks of format 1. */
export function oldModels(view: WorkbookView): OldModel[] {
  const isOld = (copy: number): boolean =>
    isOlderFormat(tablesOfKnownFormat(sheetModel(view, copy, STOCK_TABLES).tables, STOCK_TABLES));
  return [
    ...modelNumbers(view).flatMap((copy) => (hasLines(view, copy) ? [] : ({ kind: "building", copy } as const))),
    ...stockNumbers(view).flatMap((copy) => (isOld(copy) ? ({ kind: "stock", copy } as const) : [])),
  ];
}

/** Whether a header or a setting of the new sheets is one of the old, which may have been in another language. */
const isSame = (now: unknown, before: unknown): boolean =>
  now === before || sameWords(splitHeader(String(before)).label).includes(splitHeader(String(now)).label);

const MOST_CELLS_NAMED = 12;

/** One model on its way into new sheets. */
export class Upgrade {
  readonly losses: Remark[] = [];
  readonly notes: Message[];
  /** The old sheets that the new ones stand for. */
  readonly oldSheets: string[];
  private readonly tables: readonly SheetTable[];
  private readonly plain: WorkbookSpec;

  /** `copy` is the number of the new sheets. */
  constructor(
    private readonly view: WorkbookView,
    from: OldModel,
    private readonly copy: number,
  ) {
    this.tables = sheetModel(view, from.copy, schemasOf(from)).tables;
    const { grids, notes } = inTodaysFormat(tablesOfKnownFormat(this.tables, schemasOf(from)), this.tables);
    this.plain = (from.kind === "stock" ? stockWorkbook : buildingWorkbook)(
      { tables: grids, asked: [...new Set(this.partsWithFormulas())] },
      copy,
    );
    this.notes = notes;
    this.oldSheets = view.sheetNames().filter((sheet) => {
      const base = format1Sheet(sheet, from);
      return base ?? this.tables.some((table) => table.area?.sheet === sheet);
    });
    const changesCircuits = grids[SCENARIOS.name]?.flat().some((cell) => String(cell).startsWith(CIRCUITS.name));
    if (notes.length > 0 && changesCircuits) this.losses.push({ problem: message("upgrade.scenarioCircuits") });
    for (const sheet of this.oldSheets) this.listOwnCells(sheet, format1Sheet(sheet, from) ?? sheet);
  }

  /** The new sheets. An input's formula is kept if all that it refers to is an input, or `stays` in the workbook. */
  spec(stays: (sheet: string) => boolean): WorkbookSpec {
    const blocks = this.tables.flatMap(({ area: cells }) =>
      (cells ? this.view.contents(cells.sheet, cells) : []).flatMap((line, row) =>
        line.flatMap((content, column) => {
          if (!isFormula(content)) return [];
          const from = cellIn(cells!, row, column);
          const to = this.ofCells(from);
          const formula = to && this.follow(content.formula, from, to.sheet, stays);
          if (formula && !formula.includes("#REF!")) return { ...to, cells: [[{ formula }]] };
          const value = shownContent((this.view.values(from.sheet, from)[0]![0] ?? "") as Cell);
          const figures = { cells: placeOf(from.sheet, from), content: shownContent(content), value };
          this.losses.push({ problem: message("upgrade.asValue", figures), cells: from });
          return [];
        }),
      ),
    );
    const withFormulas = (sheet: SheetSpec): SheetSpec => ({
      ...sheet,
      blocks: [...sheet.blocks, ...blocks.filter((block) => block.sheet === sheet.name)],
    });
    return { ...this.plain, sheets: this.plain.sheets.map(withFormulas) };
  }

  /** A formula of the cell `from`, for the sheet `to`. What is left behind on a sheet that goes becomes #REF!. */
  follow(formula: string, from: SheetArea, to: string, stays: (sheet: string) => boolean): string {
    return rewrite(formula, (token) => {
      const { kind, text, prefix, sheet = from.sheet } = token;
      if (kind === "table" || kind === "name") return this.followName(token, from, stays);
      if (kind !== "cells") return undefined;
      const before = { ...parseA1(text.replace("#", "")), sheet };
      const after = this.ofCells(before) ?? (stays(sheet) ? before : undefined);
      if (!after) return "#REF!";
      const home = after.sheet === to && !prefix ? "" : reference(after.sheet, after).replace(/[^!]*$/, "");
      const moved = (step: number) => (index: number) => index + step;
      return home + movedCells(text, moved(after.row - before.row), moved(after.column - before.column));
    });
  }

  private followName(token: Token, from: SheetArea, stays: (sheet: string) => boolean): string | undefined {
    const [, name = "", part = ""] = /^([^[]*)(.*)$/s.exec(token.text)!;
    const table = name ? named(this.tables, name) : undefined;
    if (table) {
      const cells = cellsOf(this.view, token, from);
      const isThere = cells && !isError(cells) && this.ofCells({ ...cells, rows: 1 });
      return isThere ? nameIn(this.copy, table.schema!.name) + part : "#REF!";
    }
    const defined = named(this.view.names(), name);
    if (!defined || named(this.plain.names, name)) return undefined;
    return this.follow(defined.formula, { ...from, sheet: "" }, "", stays).includes("#REF!") ? "#REF!" : undefined;
  }

  /** Where cells of an input table are in the new sheets, which leave out the columns and settings that are not used. */
  private ofCells(cells: SheetArea): SheetArea | undefined {
    const table = this.tables.find(({ area: own }) => own?.sheet === cells.sheet && holds(own, cells));
    const name = table && nameIn(this.copy, table.schema!.name);
    const sheet = this.plain.sheets.find(({ tables }) => name && named(tables, name));
    if (!table || !sheet) return undefined;
    const { area: now } = named(sheet.tables, name!)!;
    const grid = mapArea(now, (row, column) => contentsOf(sheet).get(cellKey(row, column)));
    const startOf = (before: readonly unknown[], after: readonly unknown[], first: number, count: number): number => {
      const start = after.findIndex((own) => isSame(own, before[first]));
      return before.slice(first, first + count).every((own, offset) => isSame(after[start + offset], own)) ? start : -1;
    };
    const top = cells.row - table.area!.row;
    const [before, after] = [table.cells, grid].map((rows) => rows.map(([first]) => first));
    const row = holdsSettings(table.schema!) ? startOf(before!, after!, top, cells.rows) : top;
    const column = startOf(table.cells[0]!, grid[0]!, cells.column - table.area!.column, cells.columns);
    if (row < 0 || column < 0 || row + cells.rows > now.rows) return undefined;
    return { ...cells, sheet: sheet.name, row: now.row + row, column: now.column + column };
  }

  /** The tables, columns and settings that hold a formula, which are to be shown whatever it gives now. */
  private partsWithFormulas(): string[] {
    return this.tables.flatMap(({ schema, area: cells, cells: grid }) =>
      (cells ? this.view.contents(cells.sheet, cells) : []).flatMap((line, row) =>
        line.flatMap((content, column) => {
          const { label } = splitHeader(String(holdsSettings(schema!) ? grid[row]![0] : grid[0]![column]));
          return isFormula(content) ? [schema!.name, `${schema!.name}/${label}`] : [];
        }),
      ),
    );
  }

  private listOwnCells(sheet: string, base: string): void {
    const own = [...this.view.filled(sheet)].flatMap(([key, content]) => {
      const cell = cellOfKey(key);
      const isInput = this.tables.some(({ area: cells }) => cells?.sheet === sheet && overlaps(cells, cell));
      return isInput || isFormat1Cell(base, cell, content) ? [] : cell;
    });
    if (own.length === 0) return;
    const cells = withCommas([
      ...own.slice(0, MOST_CELLS_NAMED).map((cell) => a1(cell)),
      ...(own.length > MOST_CELLS_NAMED ? ["…"] : []),
    ]);
    this.losses.push({
      problem: message("upgrade.cellsLeft", { sheet, count: own.length, cells }),
      cells: { ...own[0]!, sheet },
    });
  }
}

const contentsOf = onceFor((sheet: SheetSpec) => contentsIn(sheet));

/** A whole file, in which the new sheets take the place of the old. The user's own sheets and names stay. */
export function upgradedFile(
  view: WorkbookView,
  book: WorkbookSpec,
): { spec: WorkbookSpec; losses: Remark[]; notes: Message[] } {
  const upgrades = oldModels(view).map((model) => new Upgrade(view, model, model.copy));
  const stays = (sheet: string): boolean => !upgrades.some(({ oldSheets }) => oldSheets.includes(sheet));
  const specs = upgrades.map((upgrade) => upgrade.spec(stays));
  const [sheets, names] = [specs.flatMap((spec) => spec.sheets), specs.flatMap((spec) => spec.names)];
  const losses = upgrades.flatMap((upgrade) => upgrade.losses);
  const follow = (formula: string, cell: SheetArea): string =>
    upgrades.reduce(
      (text, own) => own.follow(text, cell, cell.sheet, (sheet) => !own.oldSheets.includes(sheet)),
      formula,
    );
  const followed = (content: Content, cell: SheetArea): Content => {
    if (!isFormula(content)) return content;
    const formula = follow(content.formula, cell);
    const figures = { cells: placeOf(cell.sheet, cell), content: shownContent(content) };
    if (formula.includes("#REF!")) losses.push({ problem: message("upgrade.referenceGone", figures), cells: cell });
    return { formula };
  };
  const ownSheets = book.sheets
    .filter(({ name }) => stays(name))
    .map((sheet) => {
      if (named(sheets, sheet.name)) throw new InputError(message("upgrade.sheetInTheWay", { name: sheet.name }));
      const blocks = sheet.blocks.map(({ row, column, cells }) => ({
        row,
        column,
        cells: cells.map((line, down) =>
          line.map((own, across) => followed(own, { ...area(row + down, column + across), sheet: sheet.name })),
        ),
      }));
      return { ...sheet, blocks };
    });
  const ownNames = book.names.flatMap(({ name, formula: before }) => {
    const formula = follow(before, { ...area(0, 0), sheet: "" });
    return named(names, name) || formula.includes("#REF!") || /_names(_\d+)?$/.test(name) ? [] : { name, formula };
  });
  const spec = { sheets: [...sheets, ...ownSheets], names: [...names, ...ownNames] };
  return { spec, losses, notes: upgrades.flatMap(({ notes }) => notes) };
}
