import { finish } from "../../../base/work";
import { word } from "../../../messages/language";
import { phrase } from "../../../messages/message";
import { sourcesOf } from "../../../tables/building/building";
import { a1, area, type Area } from "../../../workbook/area";
import type { WorkbookBuilder } from "../../../workbook/builder";
import type { SheetBuilder } from "../../../workbook/sheet-builder";
import { addFindings } from "../../../workbook/sheets/findings";
import { formula } from "../../../workbook/spec";
import { ALERTS, SERIES_COLOURS, STYLES } from "../../../workbook/styles";
import { barsOf } from "../../retrofit/sheets/bars";
import { abatementCurve, mainSteps } from "../calculation/appraisal";
import { readStockModel, stockTables } from "../tables/model";
import { MEASURES, PACKAGES, STOCK, STOCK_TABLES } from "../tables/schemas";
import { StockStudy, type Topic } from "../tables/study";
import { GROUPINGS } from "../tables/survey";

/** Rows that are formatted for a result. Nothing stands below, so a longer one spills on. */
const ROOM = 300;
export const CHART_ROWS = 15;
const CHECK = "Stock_check";
const FINDINGS_SHOWN = 3;

const FIGURES = ["#,##0", "#,##0", "#,##0.0", "#,##0.0", "#,##0.0", "#,##0.0", "#,##0.0", "#,##0", "0.0", "0.0", ""];
const EFFECTS = ["", "", "#,##0", "#,##0", "0.0%", "#,##0", "#,##0", "0.0", "0.00", "#,##0"];

/** The draft's own study. A chart's range is fixed, and this says how much it has to show. */
export function studyOf(book: WorkbookBuilder, topic: Topic): StockStudy {
  const tables = Object.fromEntries(STOCK_TABLES.map((schema) => [schema.name, book.cellsOf(schema)]));
  return finish(StockStudy.of(readStockModel(stockTables(sourcesOf(tables))), [topic]))[0];
}

/** A cell that a formula takes an option from. Gives its address. */
export function addChoice(
  sheet: SheetBuilder,
  label: string,
  value: string,
  choices: readonly string[],
  help?: string,
): string {
  const cell = sheet.input(label, word(value));
  sheet.prompt(cell, { choices, help });
  return a1(cell);
}

export function addSpill(sheet: SheetBuilder, call: string, formats: readonly string[], rows = ROOM): Area {
  const room = area(sheet.row, 0, rows, formats.length);
  sheet.spill(room, call, { header: true, formats });
  sheet.header({ ...room, rows: 1 });
  return room;
}

export function addOverview(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet(
    "Overview",
    "The stock in its base year. Yellow tabs have the inputs. EBEP is not accredited certification software, and its results are estimates.",
    {
      widths: [30, 12, 13, ...Array<number>(6).fill(13), 11, 11, 8],
      landscape: false,
    },
  );
  addFindings(sheet, CHECK, FINDINGS_SHOWN, phrase("on the sheet {sheetName}", { sheetName: book.sheetName("Check") }));

  const top = sheet.row;
  sheet.skip(CHART_ROWS + 1);
  sheet.heading("By group");
  const groupBy = addChoice(sheet, "Group by", "Cohort", GROUPINGS, "Or type the header of any one column of Stock.");
  sheet.skip();
  // A second column to group by would shift the figures from under the charts.
  const firstColumn = formula(`IF(${groupBy}="","total",LEFT(${groupBy},FIND("+",${groupBy}&"+")-1))`);
  const first = a1(sheet.put(sheet.row - 2, 2, [[firstColumn]], STYLES.unseen));
  const room = addSpill(sheet, `EBEP.STOCK(${first},${model})`, ["", ...FIGURES]);
  sheet.style(area(room.row + 1, 0, 1, room.columns), { bold: true });
  sheet.style(area(room.row + 1, room.columns - 1, ROOM - 1), { align: "center" });
  const chart = barsOf(sheet, (column) => area(room.row + 2, column, 12));
  chart("CO2 of the first twelve groups", "t a year", 7, area(top, 0, CHART_ROWS, 5), SERIES_COLOURS.losses);
  chart("Primary energy for each m²", "kWh/m² a year", 10, area(top, 5, CHART_ROWS, 7), SERIES_COLOURS.heating);
}

export function addRows(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet(
    "Rows",
    "A year of each row of Stock, in the same order, for all the buildings that it counts.",
    {
      widths: [20, 13, ...Array<number>(8).fill(13), 11, 11, 8, 40],
    },
  );
  const room = addSpill(sheet, `EBEP.STOCK("",${model})`, ["", "", ...FIGURES, ""], book.cellsOf(STOCK).length + ROOM);
  sheet.spec.frozen = { rows: room.row + 1, columns: 1 };
  sheet.style(area(room.row + 1, room.columns - 2, room.rows - 1), { align: "center" });
  const problem = `$${a1(area(room.row + 1, room.columns - 1))}`;
  sheet.spec.highlights.unshift({
    area: { ...room, row: room.row + 1, rows: room.rows - 1 },
    formula: `=${problem}<>""`,
    style: ALERTS.error,
  });
}

export function addRanking(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet(
    "Ranking",
    "Each measure and package by itself, done to every building that it improves. These savings do not add up.",
    {
      widths: [24, 14, 16, 13, 10, 13, 15, 10, 10, 12],
      landscape: false,
    },
  );
  const top = sheet.row;
  sheet.skip(CHART_ROWS + 1);
  sheet.heading("The figures");
  const view = addChoice(sheet, "Show", "ranking", ["ranking", "cohorts"]);
  sheet.skip();
  const room = addSpill(sheet, `EBEP.STOCKMEASURES(${view},${model})`, EFFECTS);
  const listed = new Set(
    [MEASURES, PACKAGES].flatMap((schema) =>
      book
        .cellsOf(schema)
        .slice(1)
        .map(([name]) => name),
    ),
  ).size;
  const chart = barsOf(sheet, (column) => area(room.row + 1, column, listed + 2));
  chart(
    "Energy saved for the money",
    "kWh a year for each unit invested",
    8,
    area(top, 0, CHART_ROWS, 4),
    SERIES_COLOURS.losses,
  );
  chart("Primary energy saved", "MWh a year", 3, area(top, 4, CHART_ROWS, 6), SERIES_COLOURS.heating);
}

export function addAbatement(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet(
    "Abatement",
    "The cheapest tonne first. Each step counts only what it adds to those above it, so these savings do add up.",
    {
      widths: [30, 14, 16, 13, 10, 13, 15, 10, 10, 12, 13],
      landscape: false,
    },
  );
  const top = sheet.row;
  sheet.skip(CHART_ROWS + 1);
  sheet.heading("The steps");
  const room = addSpill(sheet, `EBEP.STOCKMEASURES("abatement",${model})`, [...EFFECTS, "#,##0"]);
  const shown = Math.max(1, mainSteps(abatementCurve(studyOf(book, "abatement").ledger)).length);
  const steps = (column: number): Area => area(room.row + 1, column, shown);
  const title = phrase("The first {shown} steps: the cost of a further tonne, against the tonnes saved in a year", {
    shown,
  });
  sheet.spec.charts.push({
    type: "scatter",
    title,
    valueAxis: "Net cost of a tonne",
    area: area(top, 0, CHART_ROWS, 11),
    categories: steps(10),
    series: [{ name: title, values: steps(9), colour: SERIES_COLOURS.losses }],
  });
}

export function addCheck(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet("Check", "Bad rows, which no total includes, and doubtful inputs.", { widths: [10, 150] });
  const room = area(sheet.row, 0, ROOM, 2);
  sheet.spill(room, `EBEP.STOCKCHECK(${model})`);
  sheet.define(CHECK, room);
}
