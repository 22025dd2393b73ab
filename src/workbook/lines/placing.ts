/* Where each line of a chain stands. */
import { lineOf, type Chain, type Group, type Line } from "../../chain/chain";
import { LIST, TABLE } from "../../chain/places";
import { targetsOf, type Term } from "../../chain/terms";
import { area, type Area } from "../area";

export interface Corner {
  readonly row: number;
  readonly column: number;
}

/** What the lines need to know of a workbook. */
export interface Site {
  /** Whether it is to calculate without the add-in. */
  readonly plain: boolean;
  /** The name in this building of one of the template's sheets, and of a table or a defined name. */
  sheetName(base: string): string;
  name(base: string): string;
  /** The first header of an input table, on the sheet of that very name. */
  tableAt(table: string): Corner & { readonly sheet: string };
  /** Where a sheet's lines begin. All below and to the right of it is theirs. */
  cornerOf(sheet: Group["spec"]["sheet"]): Corner;
}

/** Lines under one header: a list, a table, or a table's line by months. */
export interface Part extends Corner {
  readonly group: Group;
  /** A list's rows, or a table's columns. */
  readonly lines: readonly Line[];
  readonly byMonths?: Line;
}

/** A row of the core's values: `id`, and how many cells it has. */
export type CoreRow = readonly [id: string, count: number];

/** The cells before each: those two, and its values as they were written. */
export const CORE_KEYS = 3;

export const rowsOf = ({ spec: { rows } }: Group): number => (rows ? rows.count + rows.spare : 1);

/** Whether a table's column only keeps the books, or copies a cell or another line. Those stand last, in grey. */
export const isQuiet = (line: Line): boolean =>
  line !== line.group.name &&
  !line.result &&
  Boolean(line.minor || line.reads || line.type === "word" || lineOf(line.formula));

/** The chart over the lines of Months. */
export const CHART_ROWS = 12;

/** A table's tall header would stretch the class's scale beside it, so there the tables follow the lists. */
const isAppended = ({ spec }: Group): boolean => spec.sheet === "Certification" && spec.rows !== undefined;

export class Placing {
  readonly parts: Part[] = [];
  readonly coreRows: CoreRow[] = [];
  /** All that each sheet's lines cover. */
  readonly areas = new Map<Group["spec"]["sheet"], Area>();
  private readonly cells = new Map<Line, Area>();
  private readonly inCore = new Map<Line, number>();

  constructor(
    readonly chain: Chain,
    readonly site: Site,
  ) {
    const printed = chain.printed((line) => this.formulaOf(line));
    const besideRow = ({ spec }: Group): number => {
      const table = spec.beside && chain.tables.ofKind(spec.beside).length > 0 && site.tableAt(spec.beside.name);
      return table && table.sheet === site.sheetName(spec.sheet) ? table.row - TABLE.header : Infinity;
    };
    // Months opens on its first balance. The table of planes then fills that page.
    const opening = chain.groups.find(({ spec }) => spec.sheet === "Months" && !spec.rows);
    const rank = (group: Group): number => (group === opening ? -1 : Number(isAppended(group)));
    const groups = [...chain.groups, chain.checks].sort(
      (one, other) => besideRow(one) - besideRow(other) || rank(one) - rank(other),
    );
    for (const group of groups) {
      const lines = group.lines.filter((line) => printed.has(line));
      if (lines.length > 0) this.place(group, lines, besideRow(group));
    }
    for (const line of this.cells.keys()) {
      if (!targetsOf(this.formulaOf(line)).some(({ kind }) => kind === "core") || this.isWrittenOut(line)) continue;
      this.inCore.set(line, this.coreRows.length);
      const rows = rowsOf(line.group);
      if (!line.monthly) this.coreRows.push([line.id, rows]);
      else if (!line.group.spec.rows) this.coreRows.push([line.id, 12]);
      else for (let row = 1; row <= rows; row++) this.coreRows.push([`${line.id}:${row}`, 12]);
    }
  }

  formulaOf(line: Line): Term {
    return (this.site.plain ? undefined : line.call) ?? line.formula;
  }

  /** Whether its cells hold the core's figures as they are now, and no formula. */
  isWrittenOut(line: Line): boolean {
    const formula = this.formulaOf(line);
    const kind = formula.kind === "symbol" && formula.refers?.kind;
    return kind === "fixed" || (kind === "core" && this.site.plain);
  }

  /** Without the year's total. */
  cellsOf(line: Line): Area {
    return this.cells.get(line)!;
  }

  has(line: Line): boolean {
    return this.cells.has(line);
  }

  /** The one cell that stands for a line: the year's, if it has months. */
  valueOf(line: Line): Area {
    const { row, column } = this.cellsOf(line);
    return area(row, line.monthly ? column - 1 : column);
  }

  /** Where the core's values for a line begin. They stand under the checks, after a row for the outline. */
  coreOf(line: Line): Corner {
    const { row, column } = this.coreCorner;
    return { row: row + 1 + this.inCore.get(line)!, column: column + CORE_KEYS };
  }

  get coreCorner(): Corner {
    const { row, column, rows } = this.areas.get("Core") ?? { ...this.site.cornerOf("Core"), rows: 0 };
    return { row: row + rows + 2, column };
  }

  private place(group: Group, lines: readonly Line[], wanted: number): void {
    const { sheet, rows } = group.spec;
    // The first row says when the lines no longer stand for the building.
    const top = 1 + (sheet === "Months" ? CHART_ROWS : 0);
    const add = (own: Pick<Part, "lines" | "byMonths">, height: number, width: number, least = 0): Corner => {
      const sofar = this.areas.get(sheet) ?? { ...this.site.cornerOf(sheet), rows: top, columns: 0 };
      const row = Math.max(sofar.row + sofar.rows, least);
      this.areas.set(sheet, { ...sofar, rows: row + height - sofar.row, columns: Math.max(sofar.columns, width) });
      this.parts.push({ group, row, column: sofar.column, ...own });
      return { row, column: sofar.column };
    };
    if (!rows) {
      const { row, column } = add({ lines }, lines.length + LIST_TOP, LIST.id + 1);
      lines.forEach((line, index) => {
        const [offset, width] = line.monthly ? [LIST.january, 12] : [LIST.value, 1];
        this.cells.set(line, area(row + LIST_TOP + index, column + offset, 1, width));
      });
      return;
    }
    const count = rowsOf(group);
    const others = lines.filter((line) => !line.monthly && line !== group.name && line !== group.number);
    // The results stand first, where a narrow window still shows them.
    const rank = (line: Line): number => (line.result ? 0 : isQuiet(line) ? 2 : 1);
    const columns = [group.name!, group.number!, ...others.sort((one, other) => rank(one) - rank(other))];
    const [first, ...more] = lines.filter(({ monthly }) => monthly);
    // Beside months, the other columns follow the last of them.
    const gap = first ? LIST.id - TABLE.number : 0;
    const corner = add(
      { lines: columns, byMonths: first },
      TABLE.first + count,
      columns.length + gap,
      wanted < Infinity ? wanted : 0,
    );
    const fill = ({ row, column }: Corner, line: Line, offset: number, width: number) =>
      this.cells.set(line, area(row + TABLE.first, column + offset, count, width));
    columns.forEach((line, index) => fill(corner, line, index > TABLE.number ? index + gap : index, 1));
    if (first) fill(corner, first, LIST.january, 12);
    for (const line of more)
      fill(add({ lines: [], byMonths: line }, TABLE.first + count, LIST.id + 1), line, LIST.january, 12);
  }
}

/** A gap, the title and the header stand over a list. */
export const LIST_TOP = 3;
