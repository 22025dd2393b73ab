import { onceFor } from "../base/caches";
import { isBlank, type Cell, type Grid } from "../cells/cells";
import { shownChoice, type Field } from "../cells/fields";
import { writeTable, type Schema } from "../cells/table";
import { inAllLanguages } from "../messages/language";
import { t, wordOrText } from "../messages/message";
import { area, reference } from "./area";
import { inOwnLanguage } from "./language";
import { emptySheet, SheetBuilder, type Book } from "./sheet-builder";
import type { Content, SheetSpec, WorkbookSpec } from "./spec";
import { STYLES } from "./styles";
import { LONGEST_SHEET_NAME, TAG_MARK } from "./tags";
import { widened, wrapped } from "./text-size";

/** What goes into a new workbook: an example, or the wizard's answers. */
export interface Draft {
  /** By the name of each table. */
  readonly tables: Readonly<Record<string, Grid>>;
  /** Lines to print under a sheet's title, by its name, such as where its figures come from. */
  readonly notes?: Readonly<Record<string, readonly string[]>>;
  /** Optional parts to show although they hold nothing: a sheet, a table, `Table/Column`, or "all". */
  readonly asked?: readonly string[];
  /** The tables that the workbook does not have, so that no drop-down lists their rows. */
  readonly absent?: readonly string[];
  /** Whether it is to calculate without the add-in. */
  readonly plain?: boolean;
  /** Ends the names of a further model's sheets, in place of its number. */
  readonly tag?: string;
}

export const isAsked = ({ asked = [] }: Draft, part: string): boolean => asked.includes(part) || asked.includes("all");

export interface SheetLayout {
  /** Of the first columns. The others are as wide as their tables need. */
  readonly widths: readonly number[];
  readonly landscape?: boolean;
  /** A longer note under the title goes on in the next row. */
  readonly noteWidth?: number;
}

/** The arguments that pass some tables with their headers. `Zones[#All]` would bring a totals row along as data. */
export function passTables(names: readonly string[]): string {
  return names.map((name) => `${name}[[#Headers],[#Data]]`).join(",");
}

/** In the language in use, and such as Excel takes. */
function sheetTitle(base: string): string {
  const title = wordOrText(base);
  return title === base
    ? base
    : title
        .replace(/[[\]:*?/\\']/g, " ")
        .slice(0, LONGEST_SHEET_NAME)
        .trim();
}

/** Collects sheets into a WorkbookSpec, and gives out names that a second model in the same file will not share. */
export class WorkbookBuilder implements Book {
  private readonly sheets = new Map<string, SheetBuilder>();
  private readonly names: { name: string; formula: string }[] = [];
  private readonly lists: (readonly string[])[] = [];
  private readonly shownTable = onceFor((schema: Schema) =>
    inOwnLanguage(schema, this.draft.tables[schema.name] ?? writeTable(schema, [])),
  );
  private readonly taken: SheetSpec[] = [];
  private readonly cells = new Map<string, (content: Content) => void>();

  /** `copy` is 1 for a file's first model, 2 for its second, and so on. Sheets that come later need lists of their own. */
  constructor(
    private readonly draft: Draft,
    private readonly copy = 1,
    private readonly listsSheet = "Lists",
  ) {}

  get plain(): boolean {
    return this.draft.plain ?? false;
  }

  sheetName(base: string): string {
    return this.withEnding(sheetTitle(base));
  }

  /** Which of a file's `sheets` is this model's sheet `base`, in whatever language it was written. */
  sheetAmong(sheets: readonly string[], base: string): string | undefined {
    const names = [sheetTitle(base), ...inAllLanguages(base)].map((own) => this.withEnding(own).toUpperCase());
    return sheets.find((name) => names.includes(name.toUpperCase()));
  }

  private withEnding(base: string): string {
    if (this.copy === 1) return base;
    const ending = this.draft.tag ? TAG_MARK + this.draft.tag : ` ${this.copy}`;
    return base.slice(0, LONGEST_SHEET_NAME - ending.length) + ending;
  }

  /** The name in this model of a table or a defined name. */
  name(base: string): string {
    return this.copy === 1 ? base : `${base}_${this.copy}`;
  }

  pass(schemas: readonly Schema[]): string {
    return passTables(schemas.map(({ name }) => this.name(name)));
  }

  /** Whether the draft has a kind of table, for those that not every workbook needs. */
  has(schema: Schema): boolean {
    return Object.hasOwn(this.draft.tables, schema.name);
  }

  hasRows(schema: Schema): boolean {
    return this.cellsOf(schema).some((row, index) => index > 0 && !row.every(isBlank));
  }

  cellsOf(schema: Schema): Grid {
    const [header, ...rows] = this.shownTable(schema);
    return [header!, ...(rows.length > 0 ? rows : [header!.map((): Cell => "")])];
  }

  /** `fill` writes into the cell, for those who know it only by its name. */
  define(base: string, refersTo: string, fill?: (content: Content) => void): void {
    this.names.push({ name: this.name(base), formula: `=${refersTo}` });
    if (fill) this.cells.set(base, fill);
  }

  fill(base: string, content: Content): void {
    this.cells.get(base)!(content);
  }

  /** Sheets and names that are ready, to follow the others. */
  take({ sheets, names }: WorkbookSpec): void {
    this.taken.push(...sheets);
    this.names.push(...names);
  }

  /** The source of a field's drop-down, if it has one. */
  listFor({
    choices,
    inWords,
    refersTo,
  }: Pick<Field<unknown>, "choices" | "inWords" | "refersTo">): string | undefined {
    if (refersTo) return this.draft.absent?.includes(refersTo) ? undefined : `=${this.name(`${refersTo}_names`)}`;
    return choices && `=${this.listed(choices.map((own) => shownChoice({ inWords }, own)))}`;
  }

  /** Where some words stand on the hidden sheet of lists. */
  listed(words: readonly string[]): string {
    const known = this.lists.findIndex((list) => list.join("\n") === words.join("\n"));
    const column = known < 0 ? this.lists.push(words) - 1 : known;
    return reference(this.sheetName(this.listsSheet), area(0, column, words.length));
  }

  /** Adds a sheet with its title and its explanation. */
  sheet(
    base: string,
    explanation: string,
    { widths, landscape = true, noteWidth = Infinity }: SheetLayout,
  ): SheetBuilder {
    const sheet = new SheetBuilder(this, emptySheet(this.sheetName(base), widths.map(widened), landscape));
    this.sheets.set(base, sheet);
    sheet.add([[sheetTitle(base)]], STYLES.title);
    sheet.spec.rowHeights.push({ row: 0, height: 26 });
    const notes = [explanation, ...(this.draft.notes?.[base] ?? [])];
    for (const note of notes.flatMap((text) => wrapped(t(text), widened(noteWidth)))) sheet.line(note, STYLES.note);
    sheet.skip();
    return sheet;
  }

  sheetOf(base: string): SheetBuilder {
    return this.sheets.get(base)!;
  }

  /** The sheet that holds an input table. */
  sheetWith(table: string): SheetBuilder | undefined {
    return [...this.sheets.values()].find(({ spec }) => spec.tables.some(({ name }) => name === this.name(table)));
  }

  /** The first header of an input table, once it has been written. */
  tableAt(base: string): { sheet: string; row: number; column: number } | undefined {
    for (const { spec } of this.sheets.values()) {
      const table = spec.tables.find(({ name }) => name === this.name(base));
      if (table) return { sheet: spec.name, ...table.area };
    }
    return undefined;
  }

  build(): WorkbookSpec {
    // Excel splits a typed list of choices at every comma, so drop-downs point at cells.
    const lists = { ...emptySheet(this.sheetName(this.listsSheet), [], false), hidden: true };
    lists.blocks.push(...this.lists.map((list, column) => ({ row: 0, column, cells: list.map((word) => [word]) })));
    const sheets = [...this.sheets.values()].map((sheet) => sheet.finished());
    return { sheets: [...sheets, ...this.taken, ...(this.lists.length > 0 ? [lists] : [])], names: this.names };
  }
}
