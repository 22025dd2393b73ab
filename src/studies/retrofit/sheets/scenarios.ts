import { isBlank } from "../../../cells/cells";
import { t } from "../../../messages/message";
import { a1, area } from "../../../workbook/area";
import type { WorkbookBuilder } from "../../../workbook/builder";
import { quoted } from "../../../workbook/formula-text";
import { spaced, type SheetBuilder } from "../../../workbook/sheet-builder";
import { formula } from "../../../workbook/spec";
import { ALERTS, SERIES_COLOURS } from "../../../workbook/styles";
import { COMPARED, SIDE_BY_SIDE, TEXT_ROOM, type Compared } from "../tables/comparison";
import { RETROFITS, SCENARIOS } from "../tables/schemas";
import { barsOf } from "./bars";

const ROOM = 200;
const CHART_ROWS = 14;
const WIDTH = 22.5;
/** So many scenarios side by side are formatted. */
const COLUMNS = 40;

/** A line of 14 points holds some 21 characters, once its words are wrapped. */
const POINTS_PER_CHARACTER = 14 / 21;

const FORMATS: Readonly<Partial<Record<Compared, string>>> = {
  simplePayback: "0.0",
  paybackWithIncentives: "0.0",
  discountedPayback: "0.0",
  irr: "0.0%",
  costPerKwhSaved: "0.000",
};

const formatOf = (key: Compared): string => FORMATS[key] ?? "#,##0";

function addSideBySide(sheet: SheetBuilder, model: string): void {
  const room = area(sheet.row, 0, SIDE_BY_SIDE.length, COLUMNS);
  const lineOf = (key: Compared) => area(room.row + SIDE_BY_SIDE.indexOf(key), 1, 1, COLUMNS - 1);
  const alert = (key: Compared, test: string): void =>
    sheet.highlight(lineOf(key), `${a1({ ...lineOf(key), columns: 1 })}${test}`, ALERTS.warning);
  const is = (verdict: string): string => `=${quoted(t(verdict))}`;
  alert("legalChecks", is("fail"));
  alert("heatPump", is("emitters too small"));
  alert("heatPump", is("heat pump too small"));
  alert("moisture", is("fail"));
  alert("summerCategory", is("over III"));
  alert("caution", '<>""');
  sheet.spill(room, `EBEP.STATEMENT("comparison","",${model})`, { header: "fitted" });
  sheet.tall(room.row, 2);
  for (const key of SIDE_BY_SIDE) {
    const [line, height] = [lineOf(key), Math.round((TEXT_ROOM[key] ?? 0) * POINTS_PER_CHARACTER)];
    sheet.style(line, height ? { wrap: true, align: "right" } : { format: spaced(formatOf(key)), align: "right" });
    if (height) sheet.spec.rowHeights.push({ row: line.row, height });
  }
  sheet.skip(room.rows);
}

export function addComparison(book: WorkbookBuilder, model: string): void {
  const keys = Object.keys(COMPARED) as Compared[];
  const sheet = book.sheet(
    "Comparison",
    t("The building as it is, and each scenario against it. For a scenario's cash flow, add the sheet Statements."),
    { widths: keys.map((_, column) => (column === 0 ? 30 : WIDTH)) },
  );
  const names = [RETROFITS, SCENARIOS].flatMap((schema) =>
    book
      .cellsOf(schema)
      .slice(1)
      .map(([name]) => name),
  );
  const count = new Set(names.filter((name) => !isBlank(name))).size;
  sheet.heading(t("Side by side"), t("Yearly saving and Simple payback leave incentives out. NPV counts them."));
  const second = a1(area(sheet.row, 2));
  const first = a1(area(sheet.row, 0));
  addSideBySide(sheet, model);
  sheet.spec.printed = [area(0, 0, sheet.row, Math.max(5, count + 2))];
  sheet.skip();
  const waiting = t("There is nothing to compare yet. Add a scenario in the pane, or on Scenarios.");
  sheet.line(formula(`IF(ISERROR(${first}),"",IF(${second}="",${quoted(waiting)},""))`), { bold: true });
  const top = sheet.row;
  sheet.skip(CHART_ROWS + 1);

  sheet.heading(
    t("All figures"),
    t("Discounted payback, NPV and IRR count incentives. Further columns say for how much."),
  );
  const room = area(sheet.row, 0, ROOM, keys.length);
  sheet.spill(room, `EBEP.SCENARIOS(${model})`, { header: true, formats: keys.map(formatOf) });
  sheet.style(area(room.row + 1, 1, ROOM - 1, keys.length - 1), { align: "right" });
  for (const key of Object.keys(TEXT_ROOM) as Compared[]) {
    sheet.style(area(room.row + 1, keys.indexOf(key), ROOM - 1), { align: "left" });
  }
  sheet.define("Scenario_results", room);

  // A chart's range is fixed, so it has room for a few scenarios more than there are.
  const chart = barsOf(sheet, (column) => area(room.row + 1, column, Math.max(6, count + 3)));
  const [energy, npv] = [keys.indexOf("primaryEnergy"), keys.indexOf("npv")];
  chart(t("Primary energy"), t("kWh a year"), energy, area(top, 0, CHART_ROWS, 3), SERIES_COLOURS.heating);
  chart(t("Net present value"), t("Against the baseline"), npv, area(top, 3, CHART_ROWS, 3), SERIES_COLOURS.losses);
}
