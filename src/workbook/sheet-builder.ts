import type { Cell, Grid } from "../cells/cells";
import type { Field } from "../cells/fields";
import { columnKey, type Schema } from "../cells/table";
import { splitHeader } from "../cells/units";
import { SPARE_ROWS as SPARE_LINES } from "../chain/inputs";
import { language } from "../messages/language";
import { t } from "../messages/message";
import { a1, area, columnLetters, reference, type Area } from "./area";
import { formula, type Content, type Highlight, type SheetSpec } from "./spec";
import { SHADED, STYLES, type Style } from "./styles";
import { widthOfText, widthOfWords, wrapped } from "./text-size";

/** Empty rows kept under a table, for it to grow into. */
const SPARE_ROWS = SPARE_LINES + 1;

/** In characters: the least width of a table's column, and the most that its texts get. */
const NARROWEST = { figure: 6, words: 9, date: 11 };
const WIDEST = 36;
/** Keeps a header clear of its neighbours. */
export const PADDING = 0.4;
/** In points. */
const LINE_HEIGHT = 13.5;

type Growing<T> = { -readonly [K in keyof T]-?: NonNullable<T[K]> extends readonly (infer Item)[] ? Item[] : T[K] };
type GrowingSheet = Growing<Omit<SheetSpec, "tabColour" | "printed" | "hiddenRows" | "filteredRows">> & {
  tabColour?: string;
  printed?: SheetSpec["printed"];
};

interface SpillLook {
  /** "fitted" is for a result that varies in width, or is only a message until it has its inputs. */
  readonly header?: boolean | "fitted";
  /** A number format for each column. */
  readonly formats?: readonly string[];
}

/** What a sheet asks of its workbook. */
export interface Book {
  readonly plain: boolean;
  name(base: string): string;
  pass(schemas: readonly Schema[]): string;
  cellsOf(schema: Schema): Grid;
  define(base: string, refersTo: string, fill?: (content: Content) => void): void;
  listFor(field: Pick<Field<unknown>, "choices" | "inWords" | "refersTo">): string | undefined;
  listed(words: readonly string[]): string;
}

export function emptySheet(name: string, widths: readonly number[], landscape: boolean): GrowingSheet {
  const lists = {
    rowHeights: [],
    blocks: [],
    styles: [],
    tables: [],
    prompts: [],
    highlights: [],
    charts: [],
    rooms: [],
    pageBreaks: [],
  };
  return { name, hidden: false, columnWidths: [...widths], frozen: { rows: 0, columns: 0 }, landscape, ...lists };
}

/** Writes a sheet from the top down. */
export class SheetBuilder {
  /** The next free row. */
  row = 0;
  /** In points, for the rows that have no height of their own. */
  usualHeight?: number;
  private readonly fixedColumns: number;
  private readonly wrapping: { readonly cell: Area; readonly text: string }[] = [];
  private readonly leastHeights: SheetSpec["rowHeights"][number][] = [];

  constructor(
    readonly book: Book,
    readonly spec: GrowingSheet,
  ) {
    this.fixedColumns = spec.columnWidths.length;
  }

  /** Makes a column at least so wide, unless the layout has given it a width. */
  fit(column: number, width: number): void {
    const { columnWidths } = this.spec;
    while (columnWidths.length <= column) columnWidths.push(0);
    if (column >= this.fixedColumns)
      columnWidths[column] = Math.max(columnWidths[column]!, Math.round(10 * width) / 10);
  }

  /** Wraps a cell's text. Its row gets the height here, so that every program shows it whole. */
  wrap(cell: Area, text: string): void {
    this.wrapping.push({ cell, text });
  }

  /** Adds what stands on another description of the same sheet. */
  take({ blocks, styles, highlights, charts, columnWidths, rowHeights }: SheetSpec): void {
    const { spec } = this;
    for (const block of blocks) spec.blocks.push(block);
    for (const style of styles) spec.styles.push(style);
    spec.highlights.push(...highlights);
    spec.charts.push(...charts);
    columnWidths.forEach((width, column) => this.fit(column, width));
    this.leastHeights.push(...rowHeights);
  }

  finished(): SheetSpec {
    const { spec, usualHeight } = this;
    const heights = new Map(spec.rowHeights.map(({ row, height }) => [row, height]));
    const raise = (row: number, height: number) => heights.set(row, Math.max(height, heights.get(row) ?? 0));
    const styles = [...spec.styles];
    for (const { row, height } of this.leastHeights) raise(row, height);
    for (const { cell, text } of this.wrapping) {
      const lines = wrapped(text, spec.columnWidths[cell.column] ?? NARROWEST.words).length;
      if (lines === 1) continue;
      raise(cell.row, lines * LINE_HEIGHT);
      styles.push({ area: cell, style: { wrap: true } });
    }
    const end = usualHeight ? spec.blocks.reduce((last, { row, cells }) => Math.max(last, row + cells.length), 0) : 0;
    for (let row = 0; row < end; row++) raise(row, usualHeight!);
    const charts = spec.charts.map((chart) => ({
      ...chart,
      title: t(chart.title),
      valueAxis: t(chart.valueAxis),
      series: chart.series.map((own) => ({ ...own, name: t(own.name) })),
    }));
    return { ...spec, styles, charts, rowHeights: [...heights].map(([row, height]) => ({ row, height })) };
  }

  skip(rows = 1): void {
    this.row += rows;
  }

  style(cells: Area, style: Style): void {
    this.spec.styles.push({ area: cells, style });
  }

  /** Writes cells anywhere, without moving on. */
  put(row: number, column: number, cells: readonly (readonly Content[])[], style?: Style): Area {
    const covered = area(row, column, cells.length, cells[0]!.length);
    this.spec.blocks.push({ row, column, cells });
    if (style) this.style(covered, style);
    return covered;
  }

  /** Writes cells from column A of the next free row. In the style of a label, each row starts with one of EBEP's texts. */
  add(cells: readonly (readonly Content[])[], style?: Style): Area {
    const labelled = ([label = "", ...rest]: readonly Content[]) => [
      typeof label === "string" ? t(label) : label,
      ...rest,
    ];
    const covered = this.put(this.row, 0, style === STYLES.label ? cells.map(labelled) : cells, style);
    this.skip(cells.length);
    return covered;
  }

  line(text: Content, style: Style): void {
    this.add([[typeof text === "string" ? t(text) : text]], style);
  }

  heading(title: string, note?: string): void {
    this.tall(this.row, 1);
    this.line(title, STYLES.heading);
    if (note) this.line(note, STYLES.note);
  }

  /** A label and a cell for the user to fill in, at the next free row. Gives that cell. */
  input(label: string, value: Cell = "", note?: string): Area {
    const cell = area(this.add([[label, value]], STYLES.label).row, 1);
    this.style(cell, STYLES.input);
    if (note) this.put(cell.row, 2, [[` ${t(note)}`]], STYLES.note);
    return cell;
  }

  /** Gives cells a defined name, which other sheets reach through `book.name`. */
  define(base: string, cells: Area): void {
    this.book.define(base, reference(this.spec.name, cells), (content) =>
      this.put(cells.row, cells.column, [[content]]),
    );
  }

  prompt(cells: Area, field: Pick<Field<unknown>, "choices" | "inWords" | "refersTo" | "help">): void {
    const list = this.book.listFor(field);
    if (list !== undefined || field.help !== undefined)
      this.spec.prompts.push({ area: cells, list, help: field.help && t(field.help) });
  }

  /** Writes an input table at the next free row, with room under it, and gives the area that it covers. */
  table(schema: Schema): Area {
    const cells = this.book.cellsOf(schema);
    const covered = this.add(cells);
    const name = this.book.name(schema.name);
    this.spec.tables.push({ name, area: covered });
    this.style({ ...covered, rows: 1 }, STYLES.header);
    const body = { ...covered, row: covered.row + 1, rows: covered.rows - 1 };
    this.style(body, STYLES.input);
    cells[0]!.forEach((header, column) => {
      const key = columnKey(schema, header);
      const field = key === undefined ? schema.otherColumn?.(splitHeader(String(header)).label) : schema.columns[key];
      this.wrap(area(covered.row, column), String(header));
      // The layout's widths were fitted to English.
      if (column < this.fixedColumns && language().code !== "en")
        this.spec.columnWidths[column] = Math.max(this.spec.columnWidths[column]!, widthOfColumn(field, [header]));
      this.fit(
        column,
        widthOfColumn(
          field,
          cells.map((row) => row[column]!),
        ),
      );
      if (!field) return;
      const own = { ...body, column, columns: 1 };
      if (field.words) this.style(own, { align: "left" });
      if (field.format) this.style(own, { format: spaced(field.format) });
      this.prompt(own, field);
      if (column === 0 && field.words)
        this.book.define(`${schema.name}_names`, `${name}[${String(header).replace(/['#[\]]/g, "'$&")}]`);
    });
    this.skip(SPARE_ROWS);
    return covered;
  }

  header(cells: Area): void {
    this.style(cells, STYLES.header);
    this.tall(cells.row);
  }

  /** Makes a row high enough for some lines of a header. */
  tall(row: number, lines = 3): void {
    this.spec.rowHeights.push({ row, height: [16.5, 32, 46, 60][lines - 1]! });
  }

  /** A formula whose result spills into `room`. Cells are shaded only while they hold something, so that a list may grow. */
  spill(room: Area, call: string, { header = false, formats = [] }: SpillLook = {}): void {
    this.put(room.row, room.column, [[formula(inOwnWords(call))]]);
    this.spec.rooms.push(room);
    const [top, body] = [{ ...room, rows: 1 }, header ? { ...room, row: room.row + 1, rows: room.rows - 1 } : room];
    formats.forEach((format, offset) => {
      if (format) this.style({ ...body, column: room.column + offset, columns: 1 }, { format: spaced(format) });
    });
    const filled = `$${a1(area(body.row, room.column))}<>""`;
    if (header === true) this.style(top, STYLES.header);
    if (header !== "fitted") return this.highlight(body, filled, SHADED);
    const { fill, colour, bold, wrap, align } = STYLES.header;
    const headed = `${columnLetters(room.column)}$${room.row + 1}<>""`;
    this.style(top, { bold, wrap, align });
    this.highlight(top, `AND($${a1(area(room.row, room.column + 1))}<>"",${headed})`, { fill, colour });
    this.highlight(body, `AND(${filled},${headed})`, SHADED);
  }

  /** `test` is written for the first cell. Of two rules that hold, the earlier sets the colour. */
  highlight(cells: Area, test: string, style: Highlight["style"]): void {
    this.spec.highlights.push({ area: cells, formula: `=${test}`, style });
  }
}

/** Has a call on the model give its words in the language in use. EBEP itself reads those of MODEL, LINES and RESULTS. */
export function inOwnWords(call: string): string {
  const { code } = language();
  return code === "en" ? call : call.replace(/^(EBEP\.(?!MODEL|LINES|RESULTS).*)\)$/, `$1,"${code}")`);
}

/** A number format that keeps its figure clear of a unit or a name in the next cell. */
export function spaced(format: string): string {
  return format.replace(/(?<=[0%])(?=;|$)/g, "_)");
}

/** For the words of its header, which comes first, and for its cells. */
export function widthOfColumn(field: Field<unknown> | undefined, [header, ...cells]: readonly Cell[]): number {
  const decimals = /\.(0+)/.exec(field?.format ?? "")?.[1]!.length ?? 0;
  const shown = (cell: Cell): string => (typeof cell === "number" ? `${cell.toFixed(decimals)},%` : `${cell} `);
  const texts = [...new Set(cells)].map((cell) => widthOfText(shown(cell)));
  const least = field?.format?.includes("yy") ? NARROWEST.date : field?.words ? NARROWEST.words : NARROWEST.figure;
  return Math.max(
    least,
    widthOfWords(String(header)) + PADDING,
    Math.min(
      WIDEST,
      texts.reduce((one, other) => Math.max(one, other), 0),
    ),
  );
}
