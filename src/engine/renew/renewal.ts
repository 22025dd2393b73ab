/* Renewing a building's calculated sheets, for any host: what is to be written, and what the user is to know first. */
import { InputError } from "../../base/errors";
import { groupBy } from "../../base/group-by";
import { quote } from "../../cells/cells";
import { TABLE } from "../../chain/places";
import { withCommas } from "../../messages/lists";
import { message, type Message } from "../../messages/message";
import { area, cellKey, cellOfKey, hull, overlaps, parseA1, placeOf, reference, type Area } from "../../workbook/area";
import { emptySheet } from "../../workbook/sheet-builder";
import { copiedFormula, rewrite, tokensOf } from "../../workbook/formula-text";
import { areaName } from "../../workbook/lines/core-sheet";
import { fingerprint, surveyOf } from "../../workbook/lines/record";
import { isFormula, type Content, type SheetSpec } from "../../workbook/spec";
import { named } from "../book";
import { hasLines, isPlain } from "../sheet-figures";
import { sheetModel } from "../sheet-model";
import type { Look, SheetArea, WorkbookView } from "../view";
import { Destinations } from "./destinations";
import { freshLines, type Fresh } from "./fresh";
import { editsOf, type Redrawing, type Revision } from "./revision";
import { Written, type NamedSpot } from "./written";

/** In points. */
const LINE_ROW = 13.5;

export interface Remark {
  readonly problem: Message;
  readonly cells?: SheetArea;
}

export interface Renewal {
  readonly revision: Revision;
  /** What cannot be kept as it is. */
  readonly losses: readonly Remark[];
  /** What is kept, and where. */
  readonly notes: readonly Message[];
}

export const shownContent = (content: Content) => quote(isFormula(content) ? content.formula : content);

const keyOf = ({ row, column }: Area): number => cellKey(row, column);

/** A cell of a line with something of the user's in it. */
interface Change {
  readonly cell: SheetArea;
  readonly spot: NamedSpot;
  readonly content: Content;
}

class Renewer {
  readonly losses: Remark[] = [];
  readonly notes: Message[] = [];
  /** By sheet: what the cells that may change are to hold. */
  private readonly after = new Map<string, Map<number, Content>>();
  private readonly destinations: Destinations;
  private readonly view: WorkbookView;

  constructor(
    private readonly written: Written,
    private readonly fresh: Fresh,
  ) {
    this.view = written.view;
    this.destinations = new Destinations(written, fresh);
  }

  revision(): Revision {
    const { written, fresh, destinations, view } = this;
    const sheets = [...new Set([...written.sheets.map(({ name }) => name), ...fresh.bySheet.keys()])];
    const present = sheets.filter((sheet) => view.sheetNames().includes(sheet));
    const formulas = this.otherFormulas();
    for (const sheet of present) destinations.makeRoom(sheet, this.blanksReferredTo(sheet, formulas));
    for (const sheet of sheets) this.rewrite(sheet);
    this.keepChangedLines();
    for (const sheet of present) this.moveOwnCells(sheet);
    for (const { cell, content } of formulas)
      if (!written.spotAt(cell.sheet, cell.row, cell.column)) this.follow(cell, content);
    for (const [name, cell] of written.namedCells) {
      const own = fresh.namedCells[name];
      if (own !== undefined && written.typedOver(name) === undefined) this.put(cell, own);
    }
    if (!written.record) {
      const cells = withCommas(written.sheets.map(({ name, area: own }) => placeOf(name, own)));
      this.losses.unshift({ problem: message("renew.noRecord", { cells }) });
    }
    return {
      ...this.edits(),
      names: this.names(),
      sheets: sheets.map((sheet) => this.redrawing(sheet)),
      oldCharts: written.record?.charts ?? fresh.sheets.flatMap(({ charts }) => charts.map(({ title }) => title)),
      follow: (cells) => destinations.ofCells(cells),
    };
  }

  private put({ sheet, ...cell }: SheetArea, content: Content): void {
    (this.after.get(sheet) ?? this.after.set(sheet, new Map()).get(sheet)!).set(keyOf(cell), content);
  }

  /** All in the workbook that renewing does not write anew. */
  private otherFormulas(): { cell: SheetArea; content: { formula: string } }[] {
    const { written } = this;
    const headline = [...written.namedCells].flatMap(([name, cell]) =>
      written.typedOver(name) === undefined ? cell : [],
    );
    return this.view.sheetNames().flatMap((sheet) =>
      [...this.view.filled(sheet)].flatMap(([key, content]) => {
        if (!isFormula(content) || this.destinations.ours.get(sheet)?.has(key)) return [];
        const isHeadline = headline.some((cell) => cell.sheet === sheet && keyOf(cell) === key);
        return isHeadline ? [] : { cell: { ...cellOfKey(key), sheet }, content };
      }),
    );
  }

  private blanksReferredTo(sheet: string, formulas: ReturnType<Renewer["otherFormulas"]>): number[] {
    return formulas.flatMap(({ cell, content }) =>
      tokensOf(content.formula).flatMap(({ kind, text, sheet: on = cell.sheet }) =>
        kind === "cells" && on === sheet && !/[:#]/.test(text) ? keyOf(parseA1(text)) : [],
      ),
    );
  }

  private rewrite(sheet: string): void {
    const { ours, moves } = this.destinations;
    const vacated = [...(ours.get(sheet) ?? []), ...(this.written.on(sheet)?.spots.keys() ?? [])];
    for (const key of [...vacated, ...(moves.get(sheet) ?? []).flatMap(({ keys }) => keys)])
      this.put({ ...cellOfKey(key), sheet }, "");
    for (const [key, content] of this.fresh.bySheet.get(sheet)?.contents ?? [])
      this.put({ ...cellOfKey(key), sheet }, content);
  }

  private moveOwnCells(sheet: string): void {
    const filled = this.view.filled(sheet);
    const moves = this.destinations.moves.get(sheet)!.filter(({ keys }) => keys.some((key) => filled.has(key)));
    for (const key of moves.flatMap(({ keys }) => keys).filter((own) => filled.has(own)))
      this.put(this.destinations.ofCells({ ...cellOfKey(key), sheet })!, filled.get(key)!);
    for (const own of groupBy(moves, ({ from, to }) => `${from.row} ${to.row} ${to.column - from.column}`).values()) {
      const [from, to] = (["from", "to"] as const).map((end) =>
        placeOf(sheet, own.map((move) => move[end]).reduce(hull)),
      );
      this.notes.push(message("renew.moved", { from, to }));
    }
  }

  private follow(cell: SheetArea, content: { formula: string }): void {
    const { formula, isWhole } = this.destinations.follow(content.formula, cell.sheet);
    if (!isWhole) this.lose("renew.referenceGone", [{ cell, content }]);
    if (formula !== content.formula) this.put(this.destinations.ofCells(cell)!, { formula });
  }

  private lose(
    code: "renew.referenceGone" | "renew.lineGone" | "renew.sourceGone" | "renew.overtaken",
    changes: readonly Pick<Change, "cell" | "content">[],
  ): void {
    const [first] = changes;
    if (!first) return;
    const cells = { ...changes.map(({ cell }): Area => cell).reduce(hull), sheet: first.cell.sheet };
    const figures = { cells: placeOf(cells.sheet, cells), content: shownContent(first.content), count: changes.length };
    this.losses.push({ problem: message(code, figures), cells });
  }

  /** A line's cell that was only emptied gets EBEP's formula back. */
  private keepChangedLines(): void {
    const changes = this.written.sheets.flatMap(({ name: sheet, spots }) =>
      [...spots].flatMap(([key, spot]): Change[] => {
        const content = this.view.filled(sheet).get(key);
        if (content === undefined || this.destinations.ours.get(sheet)!.has(key)) return [];
        return [{ cell: { ...cellOfKey(key), sheet }, spot, content }];
      }),
    );
    const lines = [...groupBy(changes, ({ spot }) => spot.id).values()].filter((own) => this.keepLine(own));
    if (lines.length > 0) this.notes.push(message("renew.kept", { count: lines.length }));
  }

  /** Says whether any of a line's changes is kept. */
  private keepLine(changes: readonly Change[]): boolean {
    const fates = changes.map((change) => {
      const { cell, spot, content } = change;
      const to = this.destinations.ofSpot(spot);
      if (!to) return { ...change, loss: "renew.lineGone" } as const;
      const followed = isFormula(content) && this.destinations.follow(content.formula, cell.sheet, to.sheet);
      if (followed && !followed.isWhole) return { ...change, loss: "renew.sourceGone" } as const;
      const kept = followed ? { formula: followed.formula } : content;
      this.put(to, kept);
      return {
        ...change,
        to,
        kept,
        loss: followed && this.isOvertaken(to, spot) ? "renew.overtaken" : undefined,
      } as const;
    });
    for (const [loss, own] of groupBy(fates, (fate) => fate.loss)) if (loss) this.lose(loss, own);
    const last = fates.at(-1)!;
    if ("to" in last && isFormula(last.kept) && this.isNewEquation(changes)) {
      const { sheet, ...cell } = last.to;
      const { spots } = this.fresh.bySheet.get(sheet)!;
      const id = spots.get(keyOf(cell))!.id;
      const kept = new Set(fates.flatMap((fate) => ("to" in fate ? keyOf(fate.to) : [])));
      for (const [key, spot] of spots) {
        const { row, column } = cellOfKey(key);
        if (spot.id !== id || kept.has(key)) continue;
        const formula = copiedFormula(last.kept.formula, row - cell.row, column - cell.column);
        this.put({ ...area(row, column), sheet }, { formula });
      }
    }
    return fates.some((fate) => "to" in fate);
  }

  /** Whether one formula of the user's fills a table's whole column, and so is meant for its new rows too. */
  private isNewEquation(changes: readonly Change[]): boolean {
    const [{ cell, spot }] = changes as [Change];
    const all = [...this.written.on(cell.sheet)!.spots.values()].filter(({ id }) => id === spot.id);
    const marks = changes.map((own) => fingerprint(own.content, cell.sheet, own.spot, this.written));
    return all.length === changes.length && spot.inTable && new Set(marks).size === 1;
  }

  /** Whether EBEP's own formula for a line is no longer the one that the user changed, as for a sum over more zones. */
  private isOvertaken({ sheet, ...cell }: SheetArea, before: NamedSpot): boolean {
    const own = this.fresh.bySheet.get(sheet)!;
    const [content, spot] = [own.contents.get(keyOf(cell)), own.spots.get(keyOf(cell))!];
    if (content === undefined || !isFormula(content) || spot.id !== before.id) return false;
    return !this.written.record!.marks.has(fingerprint(content, sheet, spot, surveyOf(this.fresh.placing)));
  }

  private edits(): Pick<Revision, "edits" | "undoing"> {
    const changed = [...this.after].map(([sheet, contents]) => {
      const filled = this.view.sheetNames().includes(sheet) ? this.view.filled(sheet) : new Map<number, Content>();
      const before = (key: number): Content => filled.get(key) ?? "";
      const now = [...contents].filter(([key, content]) => JSON.stringify(content) !== JSON.stringify(before(key)));
      return {
        edits: editsOf(sheet, new Map(now)),
        undoing: editsOf(sheet, new Map(now.map(([key]) => [key, before(key)]))),
      };
    });
    return { edits: changed.flatMap(({ edits }) => edits), undoing: changed.flatMap(({ undoing }) => undoing) };
  }

  private names(): Revision["names"] {
    const { site } = this.fresh.placing;
    const present = this.view.names().filter(({ sheet }) => sheet === undefined);
    // A sheet that has no lines now keeps its corner.
    const corners = this.written.sheets.flatMap(({ base, name, area: { row, column } }) =>
      base === "Core" || named(this.fresh.names, site.name(areaName(base)))
        ? []
        : { name: site.name(areaName(base)), formula: `=${reference(name, area(row, column))}` },
    );
    const ours = [...this.fresh.names, ...corners];
    const others = present.flatMap(({ name, formula: before }) => {
      if (named(ours, name)) return [];
      const { formula, isWhole } = this.destinations.follow(before, "");
      const figures = { cells: name, content: quote(before) };
      if (!isWhole) this.losses.push({ problem: message("renew.referenceGone", figures) });
      // Excel gives a name's cells without their dollar signs.
      return formula === before ? [] : { name, formula: fixedFormula(formula) };
    });
    return [...ours, ...others].map((own) => {
      const before = named(present, own.name)?.formula;
      return { ...own, before: before && fixedFormula(before) };
    });
  }

  /** Rows and columns that the lines share with the inputs keep their sizes, but for a header's height. */
  private sizes(
    { name, rowHeights, columnWidths }: SheetSpec,
    lines: Area,
  ): Pick<SheetSpec, "rowHeights" | "columnWidths"> {
    const others = [...this.view.filled(name).keys()].map(cellOfKey);
    const shared = new Set(others.flatMap(({ row, column }) => (column < lines.column ? row : [])));
    // Over a table of the old lines stood its sources and its header, which made their rows tall.
    for (const [key, { index, inTable }] of this.written.on(name)?.spots ?? []) {
      for (const above of inTable && index === 0 ? [TABLE.source, TABLE.header] : []) {
        const row = cellOfKey(key).row - TABLE.first + above;
        if (!this.view.tables().some((table) => table.sheet === name && table.area.row === row)) shared.delete(row);
      }
    }
    const wanted = new Map(rowHeights.map(({ row, height }) => [row, height]));
    const rows = Array.from({ length: lines.rows }, (_, offset) => lines.row + offset);
    const isUnderTable = lines.column === 0 && this.view.tables().some(({ sheet }) => sheet === name);
    return {
      rowHeights: rows
        .map((row) => ({ row, height: wanted.get(row) ?? LINE_ROW }))
        .filter(({ row, height }) => !shared.has(row) || height > 2 * LINE_ROW),
      columnWidths: isUnderTable ? [] : columnWidths,
    };
  }

  private redrawing(sheet: string): Redrawing {
    const [before, now] = [this.written.on(sheet)?.area, this.fresh.bySheet.get(sheet)];
    const [spec, isNew] = [now?.spec ?? emptySheet(sheet, [], true), !this.view.sheetNames().includes(sheet)];
    const moves = (this.destinations.moves.get(sheet) ?? []).flatMap(({ keys }) =>
      keys.map((key) => ({ from: cellOfKey(key), to: this.destinations.ofCells({ ...cellOfKey(key), sheet })! })),
    );
    const areas = [before, now?.area].flatMap((cells) => cells ?? []);
    return {
      spec: isNew ? spec : { ...spec, ...this.sizes(spec, areas.reduce(hull)) },
      isNew,
      cleared: [...areas, ...moves.flatMap(({ from }) => (areas.some((cells) => overlaps(cells, from)) ? [] : from))],
      moves,
    };
  }
}

const fixedFormula = (formula: string): string =>
  rewrite(formula, ({ kind, prefix, text }) =>
    kind === "cells" ? prefix + text.replace(/\$?([A-Z]+|\d+)/gi, "$$$1") : undefined,
  );

export const isRenewable = (view: WorkbookView, copy: number): boolean => hasLines(view, copy) && !isPlain(view, copy);

/** Nothing is written here. Inputs that cannot be read throw an InputError. */
export function renewal(view: WorkbookView, copy: number): Renewal {
  if (!isRenewable(view, copy)) throw new InputError(message(hasLines(view, copy) ? "renew.plain" : "renew.noLines"));
  const written = new Written(view, copy);
  const renewer = new Renewer(written, freshLines(written, sheetModel(view, copy)));
  const revision = renewer.revision();
  return { revision, losses: renewer.losses, notes: renewer.notes };
}

/** For a workbook whose cells have to be fetched. That is done first, so that the lines are worked out only once. */
export async function renewalIn(look: Look, copy: number): Promise<Renewal> {
  await look((view) => [
    view.sheetNames().map((sheet) => view.spills(sheet)),
    new Written(view, copy),
    sheetModel(view, copy),
  ]);
  return look((view) => renewal(view, copy));
}
