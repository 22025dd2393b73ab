/* A sheet for one what-if question: its inputs as cells, one formula, and a chart. */
import type { Cell } from "../../../cells/cells";
import { t } from "../../../messages/message";
import { colourAt } from "../../../report/charts/colours";
import { formatNumber } from "../../../report/text";
import { a1, area, type Area } from "../../../workbook/area";
import { WorkbookBuilder } from "../../../workbook/builder";
import { quoted } from "../../../workbook/formula-text";
import type { SheetBuilder } from "../../../workbook/sheet-builder";
import { formula, type Chart, type WorkbookSpec } from "../../../workbook/spec";
import { SERIES_COLOURS, STYLES } from "../../../workbook/styles";

export interface Varied {
  readonly input: string;
  readonly values: readonly Cell[];
}

export type Question = { readonly result: string } & (
  | { readonly kind: "sweep"; readonly first: Varied; readonly second?: Varied }
  | { readonly kind: "seek"; readonly target: Cell; readonly input: string; readonly from: number; readonly to: number }
  | { readonly kind: "sensitivity"; readonly change: number }
  | { readonly kind: "frontier" }
);

const FIGURE = "#,##0.00";
const ROOM = 500;
const CHARTED_ROWS = 12;

const EXPLANATIONS: Readonly<Record<Question["kind"], string>> = {
  sweep: "The whole building, calculated again for each value. Change the values, the input or the result.",
  seek: "The value of the input, nearest to From, at which the result reaches the target.",
  sensitivity: "Each input lowered and raised in turn, the largest effect first.",
  frontier: "The packages of scenarios that no other beats on both investment and the result.",
};

/** `model` is the arguments that pass the building. `copy` is 2 or more when the file has such a sheet already. */
export function whatIfWorkbook(question: Question, model: string, copy: number): WorkbookSpec {
  const book = new WorkbookBuilder({ tables: {} }, copy);
  const wide = question.kind === "sensitivity" || question.kind === "frontier";
  const sheet = book.sheet("What-if", EXPLANATIONS[question.kind], {
    widths: [wide ? 48 : 16, ...Array<number>(12).fill(14)],
  });
  const result = option(sheet, "Result", question.result);
  const unit = `IFERROR(VLOOKUP(${result},EBEP.SCENARIO("",${model}),3,FALSE),"")`;
  sheet.put(sheet.row - 1, 4, [[formula(unit)]], STYLES.note);
  if (question.kind === "sweep") addSweep(sheet, question, result, model);
  else if (question.kind === "seek") addSeek(sheet, question, result, model);
  else if (question.kind === "sensitivity") addSensitivity(sheet, question.change, result, model);
  else addFrontier(sheet, question.result, result, model);
  return book.build();
}

/** A labelled input cell, and its address. */
function option(sheet: SheetBuilder, label: string, value: Cell, format = "General"): string {
  const { row } = sheet.add([[t(label), value]]);
  sheet.style(area(row, 0), STYLES.label);
  // The cells beside it stay empty and take its colour, so that a long address runs on over them.
  sheet.style(area(row, 1, 1, 3), { fill: STYLES.input.fill, colour: STYLES.input.colour, align: "left", format });
  return a1(area(row, 1), true);
}

function chartBeside(sheet: SheetBuilder, data: Area, chart: Omit<Chart, "area">): void {
  sheet.spec.charts.push({ ...chart, area: area(data.row, data.column + data.columns + 1, 20, 6) });
}

function addSweep(sheet: SheetBuilder, question: Question & { kind: "sweep" }, result: string, model: string): void {
  const { first, second } = question;
  const input = option(sheet, second ? "Input, down" : "Input", first.input);
  const input2 = second && option(sheet, "Input, across", second.input);
  sheet.skip();
  const top = sheet.row;
  const across = second ? sheet.put(top, 1, [second.values], { ...STYLES.input, bold: true }) : undefined;
  if (!second) sheet.put(top, 0, [[t("Input"), t("Result")]], STYLES.header);
  const cells = first.values.map((value) => [value]);
  const down = sheet.put(top + 1, 0, cells, { ...STYLES.input, bold: true });
  const room = area(top + 1, 1, down.rows, across?.columns ?? 1);
  const others = across ? `${input2},${a1(across, true)}` : '"",""';
  sheet.spill(room, `EBEP.SWEEP(${result},${input},${a1(down, true)},${others},${model})`, {
    formats: Array<string>(room.columns).fill(FIGURE),
  });
  if (question.result.endsWith("class")) return;
  const series = (second?.values ?? [question.result]).map((name, column) => ({
    name: typeof name === "number" ? formatNumber(name) : String(name),
    values: { ...room, column: room.column + column, columns: 1 },
    colour: colourAt(column),
  }));
  const title = second
    ? t("{first}, with a line for each {second}", { first: first.input, second: second.input })
    : first.input;
  chartBeside(sheet, room, { type: "line", title, valueAxis: question.result, categories: down, series });
  if (!across) return;
  // A chart's names are fixed when it is made.
  const same = second!.values.map((value, column) => `${a1(area(top, across.column + column))}=${value}`);
  const changed = t("The chart's legend still has the values that stood across at first.");
  sheet.put(top - 1, 1, [[formula(`IF(AND(${same.join(",")}),"",${quoted(t(changed))})`)]], STYLES.note);
}

function addSeek(sheet: SheetBuilder, question: Question & { kind: "seek" }, result: string, model: string): void {
  const { target, input, from, to } = question;
  const cells = Object.entries({ Target: target, Input: input, From: from, To: to });
  const options = cells.map(([label, value]) => option(sheet, label, value));
  const room = area(sheet.row + 1, 0, 3, 3);
  sheet.spill(room, `EBEP.SEEK(${result},${options.join(",")},${model})`, { formats: ["", "#,##0.000", ""] });
}

function addSensitivity(sheet: SheetBuilder, share: number, result: string, model: string): void {
  const change = option(sheet, "Change", share, "0%");
  const room = area(sheet.row + 1, 0, ROOM, 8);
  const formats = ["", "", ...Array<string>(6).fill(FIGURE)];
  sheet.spill(room, `EBEP.SENSITIVITY(${result},${change},"",${model})`, { header: true, formats });
  const column = (offset: number): Area => area(room.row + 1, offset, CHARTED_ROWS);
  const series = [
    { name: "Input lowered", values: column(6), colour: SERIES_COLOURS.losses },
    { name: "Input raised", values: column(7), colour: SERIES_COLOURS.heating },
  ];
  chartBeside(sheet, room, {
    type: "bar",
    title: "The largest effects",
    valueAxis: "Change in the result",
    categories: column(0),
    series,
  });
}

function addFrontier(sheet: SheetBuilder, key: string, result: string, model: string): void {
  const room = area(sheet.row + 1, 0, ROOM, 7);
  const formats = ["", "#,##0", FIGURE, "", "0.0", "#,##0", "0.0"];
  sheet.spill(room, `EBEP.FRONTIER(${result},${model})`, { header: true, formats });
  sheet.header({ ...room, rows: 1 });
  const column = (offset: number): Area => area(room.row + 1, offset, 100);
  const series = [{ name: key, values: column(2), colour: SERIES_COLOURS.losses }];
  chartBeside(sheet, room, {
    type: "scatter",
    title: "Against investment",
    valueAxis: key,
    categories: column(1),
    series,
  });
}
