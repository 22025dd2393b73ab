/* The sheet on which the self-check puts its questions. */
import {
  a1,
  area,
  formula,
  SERIES_COLOURS,
  STYLES,
  type Area,
  type Content,
  type WorkbookSpec,
} from "../../src/app/workbook";
import { readSettled } from "../spreadsheet/settle";
import { sheetOf } from "../spreadsheet/sheets";
import { isCellError, type SheetArea, type Spreadsheet, type Value } from "../spreadsheet/spreadsheet";
import { TAPPED } from "./tap";

/** How a call's first argument starts when it is meant for the tap. */
export const MARK = "self-check ";

export const TEXTS = ["=1+1", "-2 floor", "+39", "1E5", "May 2", "1/2", "TRUE", "'tis", "#N/A"];
const MIXED: Content[] = [1.5, "", "text", "12", true, formula('""')];
/** Each probe has rows of its own. The two tables come last, since one of them grows. */
export const [TEXTS_AT, MIXED_AT] = [area(2, 0, 1, TEXTS.length), area(3, 0, 1, MIXED.length)];
const FIRST_FREE_ROW = 5;
const [UPPER, LOWER] = [area(200, 0, 3, 2), area(204, 0, 2, 3)];

export function probeSheet(copy: number): WorkbookSpec {
  const at = ({ row, column }: Area, cells: Content[][]) => ({ row, column, cells });
  const values = area(UPPER.row + 1, 1, 2);
  const sheet = sheetOf("EBEP self-check", copy, {
    columnWidths: [16],
    frozen: { rows: 1, columns: 0 },
    blocks: [
      at(area(0, 0), [["EBEP's self-check removes this sheet when it ends."]]),
      at(TEXTS_AT, [TEXTS]),
      at(MIXED_AT, [MIXED]),
      at(UPPER, [
        ["Item", "Size [m]"],
        ["a", 1],
        ["b", 2],
      ]),
      at(LOWER, [
        ["Item", "Size", "Note"],
        ["c", 3, ""],
      ]),
    ],
    styles: [{ area: values, style: { ...STYLES.input, format: "0.00" } }],
    tables: [
      { name: `Self_check_upper_${copy}`, area: UPPER },
      { name: `Self_check_lower_${copy}`, area: LOWER },
    ],
    prompts: [{ area: area(LOWER.row + 1, 0), list: `=${a1({ ...values, column: 0 }, true)}`, help: "A prompt." }],
    highlights: [{ area: values, formula: `=${a1(area(values.row, 1))}>1`, style: { bold: true } }],
    charts: [
      {
        type: "column",
        title: "Self-check",
        valueAxis: "m",
        area: area(1, 12, 12, 6),
        categories: { ...values, column: 0 },
        series: [{ name: "Size", values, colour: SERIES_COLOURS.losses }],
      },
    ],
  });
  return { sheets: [sheet], names: [{ name: `Self_check_items_${copy}`, formula: `=Self_check_upper_${copy}[Item]` }] };
}

export interface Probe {
  readonly question: string;
  /** What EBEP relies on. Without it the answer is only noted. */
  readonly expected?: string;
  /** Undefined when it cannot be asked here. */
  ask(bench: Bench): Promise<string | undefined>;
}

/** The sheet of `probeSheet`, once it is built. */
export class Bench {
  /** What each marked call was given, by its name. */
  readonly heard = new Map<string, unknown>();
  private row = FIRST_FREE_ROW;

  constructor(
    readonly spreadsheet: Spreadsheet,
    readonly copy: number,
  ) {}

  at(cells: Area): SheetArea {
    return { ...cells, sheet: probeSheet(this.copy).sheets[0]!.name };
  }

  /** Writes formulas one under the other, each given the address of the one above, and reads from the last. */
  async calculate(formulas: ((above: string) => string)[], rows = 1, columns = 1): Promise<[Value[][], SheetArea]> {
    const first = this.row;
    const last = this.at(area(first + formulas.length - 1, 0, rows, columns));
    this.row = last.row + rows + 3;
    const cells = formulas.map((write, index) => [formula(write(a1(area(first + index - 1, 0))))]);
    await this.spreadsheet.write([{ sheet: last.sheet, row: first, column: 0, cells }]);
    return [(await readSettled(this.spreadsheet, [last]))[0]!, last];
  }

  async shown(text: string, rows = 1, columns = 1): Promise<string> {
    return written((await this.calculate([() => text], rows, columns))[0]);
  }

  /** Undefined where the functions do not run through the tap, as in the playground. */
  async marked(name: string, given = "", rows = 1, columns = 1): Promise<string | undefined> {
    const shown = await this.shown(`EBEP.${TAPPED}("${MARK}${name}"${given})`, rows, columns);
    return this.heard.has(name) ? shown : undefined;
  }

  async arrival(name: string, given: string): Promise<string | undefined> {
    return (await this.marked(name, `,${given}`)) && JSON.stringify(this.heard.get(name));
  }
}

export function written(cells: readonly (readonly Value[])[]): string {
  const text = (value: Value): string => (isCellError(value) ? value.error : JSON.stringify(value));
  return cells.map((row) => row.map(text).join(", ")).join("; ");
}
