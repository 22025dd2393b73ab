import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { word } from "../../messages/language";
import { SERVICES } from "../../model/plant";
import { SERVICE_NAMES } from "../../physics/systems/plant";
import { PRIMARY_COLOURS, SERVICE_COLOURS } from "../../report/energy-figures";
import { SCENARIOS } from "../../studies/retrofit/tables/schemas";
import { STATEMENTS, type StatementName } from "../../studies/retrofit/tables/statements";
import { a1, area, type Area } from "../area";
import type { WorkbookBuilder } from "../builder";
import type { SheetBuilder } from "../sheet-builder";
import { ENERGY_MONTH_WORDS } from "../key-words";
import { addKeyed, monthFormats } from "../keyed";
import { SHADED } from "../styles";

const CHART_ROWS = 16;
const COLUMNS = 16;
const MOST_CARRIERS = 12;
const CHOSEN_ROWS = 200;

/** Rows kept for lines that later releases add. Only the last statement has a row for each generator or carrier. */
const FURTHER_LINES = 4;

const whole = (count: number): string[] => Array<string>(count).fill("#,##0");

export function addStatements(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet(
    "Statements",
    "The building's energy. At the end, choose any statement of any scenario, such as its cash flow.",
    { widths: [27, 17, 13, 13, 14.5, 14.5, ...Array<number>(COLUMNS - 7).fill(13), 6] },
  );
  const top = sheet.row;
  sheet.skip(CHART_ROWS + 1);
  const call = (name: StatementName): string => `EBEP.STATEMENT("${name}","",${model})`;
  const statement = (name: StatementName, rows: number, formats: readonly string[]): Area => {
    const room = area(sheet.row, 0, rows + FURTHER_LINES, formats.length + 1);
    // That of consumption has a column a carrier.
    sheet.spill(room, call(name), { header: name === "consumption" ? "fitted" : true, formats: ["", ...formats] });
    sheet.tall(room.row);
    sheet.skip(room.rows);
    return room;
  };
  sheet.heading(
    "Indices",
    "Export is what went into the exported electricity, less its credit. With air handling units, Need is their coils and what is left for the rooms.",
  );
  const indices = statement("indices", SERVICES.length + 3, [
    ...whole(6),
    "0%",
    ...whole(2),
    "#,##0.0",
    "#,##0.0",
    "#,##0.00",
  ]);
  sheet.spec.pageBreaks.push(sheet.row);
  sheet.heading("Consumption", "What is bought for each service.");
  const { row, rows } = statement("consumption", SERVICES.length + 5, whole(MOST_CARRIERS));
  sheet.style(area(row + 1, 1, rows - 1, MOST_CARRIERS), { align: "right" });
  sheet.heading(
    "Months",
    "Use is fuel and electricity, bought or made on the site. A load is a need with its circuit's losses.",
  );
  const months = addKeyed(sheet, {
    call: call("months"),
    words: ENERGY_MONTH_WORDS,
    formats: monthFormats("#,##0"),
    header: true,
  });
  addChosen(sheet, model);
  addCharts(sheet, top, indices, months);
}

function addChosen(sheet: SheetBuilder, model: string): void {
  sheet.spec.pageBreaks.push(sheet.row);
  sheet.heading("Any statement", "Plant has each generator, carriers the weighted balance, and flows both by month.");
  const statement = sheet.input("Statement to show", word("plant"));
  const scenario = sheet.input("Scenario (blank: none)");
  sheet.prompt(statement, { choices: Object.keys(STATEMENTS) });
  sheet.prompt(scenario, { refersTo: SCENARIOS.name });
  const room = area(sheet.row + 1, 0, CHOSEN_ROWS, COLUMNS);
  const figures = area(room.row + 1, 1, CHOSEN_ROWS - 1, COLUMNS - 1);
  const cell = a1(area(figures.row, 1));
  sheet.highlight(figures, `AND(ISNUMBER(${cell}),${cell}=0)`, { ...SHADED, colour: "#A3ADA9" });
  sheet.spill(room, `EBEP.STATEMENT(${a1(statement)},${a1(scenario)},${model})`, {
    header: "fitted",
    formats: ["", ...Array<string>(COLUMNS - 1).fill("#,##0.00")],
  });
  sheet.style({ ...figures, column: 0, columns: 1 }, { align: "left" });
  sheet.tall(room.row);
}

function addCharts(sheet: SheetBuilder, top: number, indices: Area, months: Area): void {
  const inMonths = (line: number): Area => area(months.row + line, months.column + 1, 1, SHORT_MONTH_NAMES.length);
  const byService = (column: number): Area => area(indices.row + 1, column, SERVICES.length);
  sheet.spec.charts.push(
    {
      type: "stackedColumn",
      title: "Fuel and electricity by month",
      valueAxis: "kWh",
      area: area(top, 0, CHART_ROWS, 6),
      categories: inMonths(0),
      series: SERVICES.map((service, index) => ({
        name: SERVICE_NAMES[service],
        values: inMonths(index + 1),
        colour: SERVICE_COLOURS[service],
      })),
    },
    {
      type: "stackedColumn",
      title: "Primary energy by service",
      valueAxis: "kWh",
      area: area(top, 6, CHART_ROWS, 7),
      categories: byService(0),
      series: [
        { name: "Non-renewable", values: byService(5), colour: PRIMARY_COLOURS.primary },
        { name: "Renewable", values: byService(6), colour: PRIMARY_COLOURS.renewable },
      ],
    },
  );
}
