import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { t } from "../../messages/message";
import { AIR_SERIES } from "../../report/air-figures";
import { AIR_UNITS } from "../../tables/air-fields";
import { a1, area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { quoted } from "../formula-text";
import { spaced } from "../sheet-builder";
import { AIR_WORDS } from "../key-words";
import { addKeyed, lookUp, monthFormats } from "../keyed";
import { formula } from "../spec";
import { STYLES } from "../styles";
import { addInputSheet } from "./inputs";

const SPILL = "Air_handling_months";
const CHART_ROWS = 15;

const SUMMARY = [
  "heating",
  "cooling",
  "steamEnergy",
  "fans",
  "recovered",
  "peakCoilHeating",
  "peakCoilCooling",
  "heatingNeed",
  "roomHeating",
  "coolingNeed",
  "roomCooling",
] as const;

export function addAirHandling(book: WorkbookBuilder, model: string): void {
  const explanation = "For the systems, the coils and what is left for the rooms replace the zones' needs.";
  const sheet = addInputSheet(book, "Air handling", explanation);
  if (book.plain || !book.has(AIR_UNITS)) return;
  [26, 16, ...Array<number>(14).fill(9)].forEach((width, column) => sheet.fit(column, width));
  const isEmpty = `SUMPRODUCT(LEN(${book.name(`${AIR_UNITS.name}_names`)}))=0`;
  sheet.spec.pageBreaks.push(sheet.row);
  sheet.heading("The year");
  const waiting = "The figures and the chart fill in once Air units has a row.";
  sheet.line(formula(`IF(${isEmpty},${quoted(t(waiting))},"")`), STYLES.note);
  const top = sheet.row;
  const unit = sheet.input("Unit (blank: all)");
  sheet.prompt(unit, { refersTo: AIR_UNITS.name });
  for (const key of SUMMARY) {
    const value = formula(`IF(${isEmpty},"",${lookUp(book, SPILL, key, 14)})`);
    const { row } = sheet.add([[AIR_WORDS[key], value, key.startsWith("peak") ? "W" : "kWh"]], STYLES.label);
    sheet.style(area(row, 1), { ...STYLES.result, align: "right", format: spaced("#,##0") });
  }

  sheet.row = top + CHART_ROWS + 1;
  sheet.heading("Months", 'For the air in any hour, give EBEP.AIRHANDLING that hour in place of "".');
  const call = `IF(${isEmpty},${quoted(t("No air unit"))},EBEP.AIRHANDLING(${a1(unit, true)},"","",${model}))`;
  const room = addKeyed(sheet, { name: SPILL, call, words: AIR_WORDS, formats: monthFormats("#,##0"), header: true });
  const inMonths = (line: number) => area(room.row + line, room.column + 1, 1, SHORT_MONTH_NAMES.length);
  sheet.spec.charts.push({
    type: "stackedColumn",
    title: "Air handling by month",
    valueAxis: "kWh",
    area: area(top, 4, CHART_ROWS, 7),
    categories: inMonths(0),
    series: AIR_SERIES.map(({ name, colour }, index) => ({ name, colour, values: inMonths(index + 1) })),
  });
}
