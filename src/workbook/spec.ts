/* A workbook as data. The Office.js writer, the .xlsx writer and the embedded engine all read this and nothing else. */
import type { Cell } from "../cells/cells";
import type { Area } from "./area";
import type { Style } from "./styles";

/** In English with commas, starting with "=". */
interface Formula {
  readonly formula: string;
}

/** A string is always text, whatever it looks like: each writer sees to that. "" is an empty cell. */
export type Content = Cell | Formula;

export function formula(text: string): Formula {
  return { formula: `=${text}` };
}

export function isFormula(content: Content): content is Formula {
  return typeof content === "object";
}

/** A rectangle of contents, whose first cell is at `row` and `column`. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly Content[])[];
}

export interface Chart {
  readonly type: "column" | "stackedColumn" | "bar" | "line" | "scatter";
  readonly title: string;
  readonly valueAxis: string;
  /** The cells that it covers. Its data is on the same sheet, in single rows or columns. */
  readonly area: Area;
  readonly categories: Area;
  readonly series: readonly { readonly name: string; readonly values: Area; readonly colour: string }[];
}

/** Excel's limit on the help of a Prompt. */
export const LONGEST_PROMPT = 255;

/** What Excel shows when an input cell is selected. */
export interface Prompt {
  readonly area: Area;
  /** A drop-down's source: a range or a defined name, starting with "=". Other entries are let through. */
  readonly list?: string;
  readonly help?: string;
}

/** A conditional format. The formula is written for the area's first cell, and holds no EBEP call. */
export interface Highlight {
  readonly area: Area;
  readonly formula: string;
  readonly style: Pick<Style, "fill" | "colour" | "bold">;
}

/** An Excel table, with no table style and no filter buttons of its own. */
export interface TableSpec {
  readonly name: string;
  /** The header row and the data. */
  readonly area: Area;
  /** Whether the row under `area` is the table's own totals row. */
  readonly totals?: boolean;
}

export function withTotals({ area: cells, totals }: Omit<TableSpec, "name">): Area {
  return totals ? { ...cells, rows: cells.rows + 1 } : cells;
}

export interface SheetSpec {
  readonly name: string;
  readonly hidden: boolean;
  readonly tabColour?: string;
  /** In characters, from column A. */
  readonly columnWidths: readonly number[];
  /** In points. */
  readonly rowHeights: readonly { readonly row: number; readonly height: number }[];
  /** Those that are hidden by hand, which SUBTOTAL tells from those that a filter hides. */
  readonly hiddenRows?: readonly number[];
  readonly filteredRows?: readonly number[];
  readonly frozen: { readonly rows: number; readonly columns: number };
  /** Every sheet prints on A4, one page wide, and shows no gridlines. */
  readonly landscape: boolean;
  /** The runs of whole columns that are printed, each on pages of its own. One of several rows ends with them. Default: all. */
  readonly printed?: readonly Area[];
  /** The rows that start a new printed page. */
  readonly pageBreaks?: readonly number[];
  readonly blocks: readonly Block[];
  /** Applied in order, each changing only the properties that it has. */
  readonly styles: readonly { readonly area: Area; readonly style: Style }[];
  readonly tables: readonly TableSpec[];
  readonly prompts: readonly Prompt[];
  readonly highlights: readonly Highlight[];
  readonly charts: readonly Chart[];
  /** The cells kept free for each result that spills. Writers need not read it. */
  readonly rooms?: readonly Area[];
}

export interface WorkbookSpec {
  readonly sheets: readonly SheetSpec[];
  /** Defined names of the workbook. A formula starts with "=". */
  readonly names: readonly { readonly name: string; readonly formula: string }[];
}
