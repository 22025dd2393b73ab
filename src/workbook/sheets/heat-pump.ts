import { t } from "../../messages/message";
import { COLOURS, PALETTE } from "../../report/charts/colours";
import { HEAT_PUMP_WORDS } from "../../report/heat-pump-figures";
import { CURVE_STEPS } from "../../tables/results/heat-pump";
import { a1, area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { addKeyed, addSummary, lookUp } from "../keyed";
import { spaced, type SheetBuilder } from "../sheet-builder";
import { formula } from "../spec";
import { STYLES } from "../styles";
import { addListing } from "./details";

const SPILL = "Heat_pump_results";
const CHART_ROWS = 18;

type Key = keyof typeof HEAT_PUMP_WORDS;

const FORMATS: Partial<Record<Key, string>> = {
  ...{ designOutdoor: "0.0", designLoad: "#,##0.0", lowestFlow: "0.0", targetFlow: "0.0" },
  ...{ designOutput: "#,##0.0", bivalent: "0.0", backupPower: "#,##0.0" },
  ...{ seasonalCop: "0.00", copWithBackup: "0.00", hotWaterCop: "0.00" },
};

function addTarget(sheet: SheetBuilder): string {
  const cell = sheet.input(t("Target flow [°C]"), "", t("Blank: that of the heat pump, or else 55 °C."));
  sheet.skip();
  return a1(cell, true);
}

export function addHeatPump(book: WorkbookBuilder, model: string): void {
  const explanation = t("Design loads to EN 12831-1, emitters to EN 442, and the heat pump's year in this building.");
  const sheet = book.sheet("Heat pump", explanation, { widths: [34, 16, ...Array<number>(11).fill(12.5)] });
  const flow = addTarget(sheet);
  const call = (view: string): string => `EBEP.HEATPUMP("${view}",${flow},"",${model})`;
  sheet.line(formula(lookUp(book, SPILL, "advice")), { ...STYLES.label, bold: true });
  sheet.skip();
  const top = sheet.row;
  const keys = Object.keys(HEAT_PUMP_WORDS).slice(2) as Key[];
  const values = addSummary(sheet, SPILL, HEAT_PUMP_WORDS, keys);
  keys.forEach(
    (key, index) => FORMATS[key] && sheet.style(area(values.row + index, 1), { format: spaced(FORMATS[key]) }),
  );
  sheet.row = top + CHART_ROWS + 1;

  sheet.spec.pageBreaks.push(sheet.row);
  sheet.heading(t("By outdoor temperature"), t("The load has no sun and no gains."));
  const curve = area(sheet.row, 0, CURVE_STEPS + 2, 5);
  sheet.spill(curve, call("curve"), { header: true, formats: ["0.0", "#,##0.0", "#,##0.0", "0.0", "0.0"] });
  sheet.tall(curve.row);
  sheet.skip(curve.rows + 1);
  const column = (index: number) => area(curve.row + 1, index, CURVE_STEPS + 1);
  sheet.spec.charts.push({
    type: "line",
    title: t("Load and output by outdoor temperature, °C"),
    valueAxis: "kW",
    area: area(top, 4, CHART_ROWS, 7),
    categories: column(0),
    series: [
      { name: t("Load"), values: column(1), colour: COLOURS.heating },
      { name: t("Heat pump"), values: column(2), colour: PALETTE[0] },
    ],
  });

  sheet.spec.pageBreaks.push(sheet.row);
  sheet.heading(t("The call behind the figures above"));
  addKeyed(sheet, { name: SPILL, call: call("summary"), words: HEAT_PUMP_WORDS, formats: ["#,##0.00", ""] });
}

export function addRoomLoads(book: WorkbookBuilder, model: string): void {
  const explanation = t(
    "Each room's design load to EN 12831-1. Installed and Needed are radiators as a catalogue rates them.",
  );
  const sheet = book.sheet("Room loads", explanation, { widths: [26, 18, ...Array<number>(11).fill(12.5)] });
  const formats = ["", "0.0", "#,##0", "#,##0", "#,##0", "#,##0", "0", "", "0.0", "#,##0", "#,##0", "#,##0"];
  const flow = addTarget(sheet);
  addListing(sheet, `EBEP.HEATPUMP("rooms",${flow},"",${model})`, formats);
}
