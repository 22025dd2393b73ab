import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { sum } from "../../base/numbers";
import { t } from "../../messages/message";
import { yearMean } from "../../physics/climate/weather";
import { tablesOf } from "../../tables/building/building";
import { CLIMATE_SETTINGS } from "../../tables/building/climate";
import { COLOURS } from "../charts/colours";
import { columnChart } from "../charts/columns";
import { temperatureChart } from "../figures";
import { figure, HALF_WIDTH, html, note, table } from "../html";
import type { ReportSection } from "../section";

export const climate: ReportSection = {
  title: "Climate",
  write({ building, sources }) {
    const { temperature, global } = building.climate;
    const warmth = temperatureChart(t("Mean outdoor temperature"), temperature, HALF_WIDTH);
    const origin = tablesOf(sources).settings(CLIMATE_SETTINGS).values.climateOrigin;
    const sun = (values: readonly number[]): string =>
      columnChart({
        title: t("Sun on the horizontal"),
        unit: "kWh/m²",
        categories: SHORT_MONTH_NAMES,
        series: [{ name: t("Global irradiation"), values, colour: COLOURS.gains }],
        width: HALF_WIDTH,
      });
    const mean = yearMean(temperature);
    return html`${origin && note(origin)}${figure(warmth, ...(global ? [sun(global)] : []))}
    ${table(
      [t("Unit"), ...[...SHORT_MONTH_NAMES, t("Year")].map((name) => ({ name, decimals: 1 }))],
      [["°C", ...temperature, mean], ...(global ? [["kWh/m²", ...global, sum(global)]] : [])],
    )}`;
  },
};
