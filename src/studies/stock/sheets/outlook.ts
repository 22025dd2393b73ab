import { splitHeader } from "../../../cells/units";
import { keyOf } from "../../../cells/words";
import { heading, namesIn, t } from "../../../messages/message";
import { a1, area, parseA1, reference } from "../../../workbook/area";
import type { WorkbookBuilder } from "../../../workbook/builder";
import { quoted } from "../../../workbook/formula-text";
import { spaced, type SheetBuilder } from "../../../workbook/sheet-builder";
import { PLAN_WORDS } from "../../../workbook/key-words";
import { addKeyed, addSummary } from "../../../workbook/keyed";
import { formula } from "../../../workbook/spec";
import { ALERTS, SERIES_COLOURS, STYLES } from "../../../workbook/styles";
import { yearResults, yearTable } from "../tables/results";
import { RATES } from "../tables/schemas";
import { addChoice, addSpill, CHART_ROWS, studyOf } from "./results";

const YEARS = 80;
const COLUMNS = 8;
const WIDTHS = [18, ...Array<number>(COLUMNS - 1).fill(17)];
const LINES = [SERIES_COLOURS.heating, SERIES_COLOURS.gains, SERIES_COLOURS.losses, SERIES_COLOURS.cooling, "#9467BD"];

/** The number of scenarios may change, so only the cells that hold something are shaded. */
function addYearSpill(sheet: SheetBuilder, call: string, format: string) {
  const room = area(sheet.row, 0, YEARS, COLUMNS);
  sheet.spill(room, call, { header: "fitted", formats: ["0", ...Array<string>(COLUMNS - 1).fill(format)] });
  sheet.style(area(room.row, 0, YEARS), { align: "center" });
  sheet.tall(room.row);
  return room;
}

export function addYears(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet("Years", "CO2 in each scenario of the Rates sheet, against the target.", {
    widths: WIDTHS,
    landscape: false,
  });
  const study = studyOf(book, "years");
  const [header, ...years] = yearTable(study, yearResults(study).get("co2")!);
  const top = sheet.row;
  sheet.skip(CHART_ROWS + 1);
  sheet.heading("The figures");
  const room = addYearSpill(sheet, `EBEP.STOCKYEARS("co2",${model})`, "#,##0");
  const own = namesIn([{ cells: book.cellsOf(RATES) }]);
  const names = header!.slice(1).map((name) => heading(String(name), own));
  const column = (index: number) => area(room.row + 1, index, years.length);
  sheet.spec.charts.push({
    type: "line",
    title: "CO2",
    valueAxis: "t a year",
    area: area(top, 0, CHART_ROWS, COLUMNS),
    categories: column(0),
    series: names.map((name, index) => ({
      name: splitHeader(name).label,
      values: column(index + 1),
      colour: index === 0 && study.target !== undefined ? "#3C4744" : LINES[(names.length - 1 - index) % LINES.length]!,
    })),
  });
  // A chart's ranges and legend are fixed, and a legend that names the wrong scenario must not pass unnoticed.
  const drawn = sheet.put(room.row - 1, 1, [[...names, ""]], STYLES.unseen);
  const [headers, next] = [a1({ ...drawn, row: room.row }), a1(area(room.row + years.length + 1, 0))];
  const isSame = `SUMPRODUCT(--(${headers}=${a1(drawn)}))=${drawn.columns}`;
  const stale = "The scenarios or years have changed since this chart was made. Use Select Data on it.";
  const test = `AND(${isSame},${next}="")`;
  sheet.put(top + CHART_ROWS, 0, [[formula(`IF(${test},"",${quoted(t(stale))})`)]], {
    bold: true,
    colour: SERIES_COLOURS.heating,
  });
}

export function addOutlook(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet(
    "Outlook",
    "Any other result in each year. A measure's name gives the share of the floor area that has it.",
    { widths: WIDTHS },
  );
  // The function takes a key in any spacing and letter case, so most can be offered by their labels.
  const choices = [...yearResults(studyOf(book, "years"))].map(([key, { label }]) =>
    keyOf(label) === keyOf(key) ? label : key,
  );
  const result = addChoice(sheet, "Result", "Primary energy", choices);
  sheet.skip();
  addYearSpill(sheet, `EBEP.STOCKYEARS(${result},${model})`, "#,##0.0");
}

const PLAN = "Stock_plan";

export function addPlan(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet(
    "Plan",
    "The least investment that meets the target, or the most CO2 saved for the budget. Both are set on Assumptions.",
    {
      widths: [58, 26, 13, 15, 16, 14],
    },
  );
  const goal = addChoice(sheet, "Goal", "target", ["target", "budget"]);
  sheet.skip();
  const call = (view: string, where = goal): string => `EBEP.STOCKPLAN("${view}",${where},"",${model})`;
  const keys = ["outcome", "investment", "co2", "target", "shortfall", "co2WithoutWorks", "energyCostSaved"] as const;
  const outcome = { ...addSummary(sheet, PLAN, PLAN_WORDS, keys), rows: 1 };
  sheet.style(outcome, { bold: true });
  const missed = t("Target missed");
  sheet.highlight(outcome, `LEFT(${a1(outcome)},${missed.length})=${quoted(missed)}`, ALERTS.error);
  sheet.skip();
  addSpill(sheet, call("works"), ["", "", "0.0%", "#,##0", "#,##0", "#,##0"]);

  const rates = book.sheet("Pace", "The plan as yearly rates. A rate that stands at its cap holds the plan back.", {
    widths: [24, 16, 13, 13, 13, 4, 4, 4, 33, 15, 26, 6],
  });
  const where = reference(sheet.spec.name, parseA1(goal));
  addSpill(rates, call("rates", where), ["", "", "0.0%", "0.00%", "0.00%"]);
  rates.put(rates.row++, 8, [[t("The call behind Plan")]], STYLES.heading);
  const summary = { name: PLAN, call: call("summary", where), words: PLAN_WORDS, formats: ["#,##0", ""] };
  const { row, column } = addKeyed(rates, { ...summary, columns: [8, 9] });
  rates.style(area(row + Object.keys(PLAN_WORDS).indexOf("year"), column + 1), { format: spaced("0") });
}
