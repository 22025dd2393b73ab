/* What the pane, the report and the sheet Solar all show of PV and a battery. */
import { DAYS_IN_MONTH, MONTH_NAMES, SHORT_MONTH_NAMES } from "../base/calendar";
import { sum } from "../base/numbers";
import { t } from "../messages/message";
import type { Climate } from "../model/climate";
import { hoursOfMonth } from "../physics/climate/weather";
import type { SolarBalance, SolarHours } from "../physics/systems/solar-balance";
import { shareKept, solarMonths } from "../tables/results/solar";
import { PALETTE } from "./charts/colours";
import { columnChart } from "./charts/columns";
import { lineChart } from "./charts/lines";
import { formatNumber } from "./text";

export const SOLAR_WORDS = {
  producedElectricity: "Made by PV",
  directUse: "Used at once",
  batteryCharge: "Into the battery",
  exportedEnergy: "Exported",
  electricityUse: "Used by the building",
  batteryDischarge: "From the battery",
  boughtElectricity: "Bought",
  monthlyRule: "Used by the monthly rule",
  selfConsumption: "Self-consumption",
  selfSufficiency: "Self-sufficiency",
};

/** Where the building's electricity comes from, and what is left over. */
export const SOLAR_SERIES = {
  directUse: PALETTE[1],
  batteryDischarge: PALETTE[3],
  boughtElectricity: PALETTE[7],
  exportedEnergy: PALETTE[0],
};

/** Words and kWh. A building without a battery has no rows for one. */
export function solarYear(solar: SolarBalance): [string, number][] {
  const { monthlyRule, ...flows } = solarMonths(solar);
  return Object.entries(flows)
    .filter(([key, months]) => !key.startsWith("battery") || sum(months) > 0)
    .map(([key, months]) => [t(SOLAR_WORDS[key as keyof typeof flows]), sum(months)]);
}

export function solarInWords(solar: SolarBalance, { weather }: Climate): string {
  const { exportedEnergy, boughtElectricity, monthlyRule } = solarMonths(solar);
  const percent = (lost: number, whole: number): string => formatNumber(100 * Number(shareKept(lost, whole)), 0);
  const figures = {
    kept: percent(sum(exportedEnergy), sum(solar.made)),
    covered: percent(sum(boughtElectricity), sum(solar.load)),
    monthly: formatNumber(sum(monthlyRule), 0),
  };
  return [
    t(
      "The site keeps {kept} % of what PV makes, and that covers {covered} % of its electricity. The monthly rule of ISO 52000-1, which knows no battery, would have it use {monthly} kWh. The class follows its scheme's own rule.",
      figures,
    ),
    ...(weather ? [] : [t("The hours are those of a synthetic year, made from the monthly climate.")]),
  ].join(" ");
}

export function solarByMonthChart(solar: SolarBalance, width: number): string {
  const flows = solarMonths(solar);
  const series = (Object.keys(SOLAR_SERIES) as (keyof typeof SOLAR_SERIES)[])
    .filter((key) => sum(flows[key]) > 0)
    .map((key) => ({
      name: t(SOLAR_WORDS[key]),
      colour: SOLAR_SERIES[key],
      values: flows[key].map((energy) => (key === "exportedEnergy" ? -energy : energy)),
    }));
  const [title, categories] = [t("Electricity by month"), SHORT_MONTH_NAMES.map((name) => t(name))];
  return columnChart({ title, unit: "kWh", categories, series, stacked: true, width });
}

/** January and July. */
export const SHOWN_MONTHS = [0, 6];

export function meanDayChart({ made, load, discharge }: SolarHours, month: number, width: number): string {
  const curve = (key: keyof typeof SOLAR_WORDS, series: Float64Array, colour: string) => {
    const hours = hoursOfMonth(series, month);
    const meanAt = (time: number): number => sum(hours.filter((_, hour) => hour % 24 === time)) / DAYS_IN_MONTH[month]!;
    const points = Array.from({ length: 24 }, (_, time) => [time + 0.5, meanAt(time)] as const);
    return { name: t(SOLAR_WORDS[key]), colour, points };
  };
  const series = [
    curve("producedElectricity", made, SOLAR_SERIES.directUse),
    curve("electricityUse", load, SOLAR_SERIES.boughtElectricity),
    ...(sum(discharge) > 0 ? [curve("batteryDischarge", discharge, SOLAR_SERIES.batteryDischarge)] : []),
  ];
  const xTicks = [0, 6, 12, 18, 24].map((value) => ({ value, text: String(value) }));
  const title = t("A mean day in {month}", { month: t(MONTH_NAMES[month]!) });
  return lineChart({ title, xLabel: t("Hour"), yLabel: "kW", series, xTicks, fromZero: true, width });
}
