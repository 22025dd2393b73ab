/*
 * All that the pane asks of a spreadsheet. One adapter speaks Office.js and one the playground's grid. What can be
 * written once on top of these few calls is beside this file: models.ts for a building's tables, and sheets.ts for
 * new sheets.
 */
import type { Message } from "../../src/app/messages";
import type { Look, SheetArea } from "../../src/app/model";
import type { Edit, Revision } from "../../src/app/renew";
import type { Area, Cell, Prompt, Style, TableSpec, WorkbookSpec } from "../../src/app/workbook";

export type { Edit, SheetArea };

/** An error cell, such as `{ error: "#DIV/0!" }`. It is no string, so that no reader takes it for text. */
export interface CellError {
  readonly error: string;
}

/** What a cell shows. A blank is "", and a date its serial number. */
export type Value = Cell | CellError;

export function isCellError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}

/** Every name that is taken in the file. */
export interface Outline {
  /** `used` reaches from A1 to the last cell that holds something. */
  readonly sheets: readonly { readonly name: string; readonly used: Area }[];
  /** Each area is the header row and the data, without the totals row that may stand under it. */
  readonly tables: readonly (TableSpec & { readonly area: SheetArea })[];
  /** A formula starts with "=", and from Excel it is only a name's cells or its value. `sheet` is there for a name that only one sheet sees. */
  readonly names: readonly { readonly name: string; readonly formula: string; readonly sheet?: string }[];
}

export interface Inspected {
  readonly cell: SheetArea;
  readonly value: Value;
  /** In English with commas, starting with "=". For a cell in a spill, the formula that spills. */
  readonly formula?: string;
  /** The whole spill that the cell starts or lies in. Its first cell holds the formula. */
  readonly spill?: SheetArea;
}

/** `width` is in characters. The style and the prompt are for the cells under the header. */
export interface NewColumn {
  readonly header: string;
  readonly width: number;
  readonly style: Style;
  readonly prompt: Omit<Prompt, "area">;
}

export type Theme = "light" | "dark" | "contrast";

export interface Spreadsheet {
  /** The program and its version, for a report: "Excel, PC, 16.0.1". */
  describe(): string;
  theme(): Theme;

  outline(): Promise<Outline>;
  /** The values of each area, spilled cells included. */
  read(areas: readonly SheetArea[]): Promise<Value[][][]>;
  /** The way to every cell's content and value. Use it at once: it may or may not follow later changes. */
  look(): Promise<Look>;
  /** One cell, or else the active one. */
  inspect(cell?: SheetArea): Promise<Inspected>;

  /**
   * Adds the sheets and names, and shows the first visible sheet, if there is one. It refuses a name that is taken,
   * and when it fails it leaves nothing behind. If only some of the looks fail, the sheets stay and it says which.
   */
  build(spec: WorkbookSpec): Promise<Message | undefined>;
  /** Changes cells and names whole or not at all, and then their looks, of which it says what was refused. */
  revise(revision: Revision): Promise<Message | undefined>;
  /** Puts `spec` in place of all that the workbook holds, if that is an example of the host's with no cell changed. Says whether it did. */
  replaceStarter(spec: WorkbookSpec): Promise<boolean>;
  /** With the defined `names` that belong to it. */
  removeSheet(name: string, names?: readonly string[]): Promise<void>;
  write(edits: readonly Edit[]): Promise<void>;
  /** Adds empty rows, formatted as the last, to the end of a table. What stands below it moves down. */
  growTable(name: string, rows: number): Promise<void>;
  /** Widens a table into the free cells beside it, and gives the sheet's column that the new one has. Nothing else moves. */
  addColumn(table: string, column: NewColumn): Promise<number>;
  /** Makes all that `work` changes one step for Undo, where the host allows it. */
  asOneStep<T>(work: () => Promise<T>): Promise<T>;
  /** Shows the sheet and selects the cells. The playground also puts the keyboard there. */
  select(cells: SheetArea): Promise<void>;

  /** Calls `listener` when the selection moves, when cells change, or when the theme does. Gives the way to stop. */
  watch(event: "selection" | "change" | "theme", listener: () => void): () => void;
  /** How long to wait for a further "change", where one paste or fill raises many. */
  readonly quietMs: number;

  /** JSON kept in the document, such as the wizard's answers. Undefined when there is none. */
  recall(key: string): unknown;
  /** Undefined forgets it. In Excel a change empties the Undo list, so only an entry of the user's may make one. */
  keep(key: string, value: unknown): Promise<void>;

  /** The whole workbook as an .xlsx file, with the values that it shows. */
  readFile(): Promise<Uint8Array>;
  /** Hands the user another workbook: Excel opens it, the playground downloads it. */
  offerWorkbook(fileName: string, xlsx: Uint8Array): Promise<void>;
}
