import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { t } from "../../messages/message";
import { SOLAR_SERIES, SOLAR_WORDS } from "../../report/solar-figures";
import { SCENARIOS } from "../../studies/retrofit/tables/schemas";
import { a1, area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { addKeyed, monthFormats } from "../keyed";
import { spaced } from "../sheet-builder";

const CHART_ROWS = 16;

export function addSolar(book: WorkbookBuilder, model: string): void {
  const explanation = t(
    'PV and a battery against the load, by the hour. For the hours, use EBEP.STATEMENT with "solar hours".',
  );
  const sheet = book.sheet("Solar", explanation, { widths: [26, 18, ...Array<number>(13).fill(8), 6] });
  const scenario = sheet.input(t("Scenario (blank: none)"));
  sheet.prompt(scenario, { refersTo: SCENARIOS.name });
  const top = sheet.row + 1;
  sheet.skip(CHART_ROWS + 2);
  const call = `EBEP.STATEMENT("solar",${a1(scenario, true)},${model})`;
  const room = addKeyed(sheet, { call, words: SOLAR_WORDS, formats: monthFormats("#,##0"), header: true });
  const inMonths = (key?: string, columns: number = SHORT_MONTH_NAMES.length) =>
    area(room.row + 1 + Object.keys(SOLAR_WORDS).indexOf(key!), room.column + 1, 1, columns);
  for (const key of ["selfConsumption", "selfSufficiency"]) sheet.style(inMonths(key, 13), { format: spaced("0%") });
  const chart = (title: string, column: number, columns: number, colours: Readonly<Record<string, string>>): void => {
    const series = Object.entries(colours).map(([key, colour]) => {
      return { name: t(SOLAR_WORDS[key as keyof typeof SOLAR_WORDS]), colour, values: inMonths(key) };
    });
    const covered = area(top, column, CHART_ROWS, columns);
    sheet.spec.charts.push({
      type: "stackedColumn",
      title,
      valueAxis: "kWh",
      area: covered,
      categories: inMonths(),
      series,
    });
  };
  const { directUse, batteryDischarge, boughtElectricity, exportedEnergy } = SOLAR_SERIES;
  chart(t("Where the electricity comes from"), 0, 6, { directUse, batteryDischarge, boughtElectricity });
  chart(t("Where the yield of PV goes"), 6, 10, { directUse, batteryCharge: batteryDischarge, exportedEnergy });
}
