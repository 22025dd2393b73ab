/* What the pane and the report both show of a building. */
import { SHORT_MONTH_NAMES } from "../base/calendar";
import { t } from "../messages/message";
import { floorArea } from "../model/building";
import type { Monthly } from "../model/calendar";
import { MODES } from "../model/use";
import { monthlyNeed, yearlyNeed } from "../physics/monthly/needs";
import { hasCooling } from "../physics/systems/plant";
import type { Assessment } from "../rating/assessment";
import { lossEntries } from "../tables/results/losses";
import { barChart } from "./charts/bars";
import { COLOURS } from "./charts/colours";
import { monthChart } from "./charts/columns";
import { lineChart } from "./charts/lines";
import type { Subject } from "./subject";
import { capitalised } from "./text";

interface Headline {
  readonly name: string;
  readonly unit: string;
  /** In a year. */
  readonly total: number;
  readonly perArea: number;
}

export function headlines({ building, needs, energy }: Pick<Assessment, "building" | "needs" | "energy">): Headline[] {
  const figures = [
    [t("Heating need"), yearlyNeed(needs, "heating"), "kWh"],
    [t("Cooling need"), yearlyNeed(needs, "cooling"), "kWh"],
    [t("Primary energy"), energy.primary, "kWh"],
    ["CO2", energy.co2, "kg"],
  ] as const;
  return figures.map(([name, total, unit]) => ({ name, unit, total, perArea: total / floorArea(building) }));
}

export function headlinesNote({ building, needs }: Assessment): string {
  const isUnmet = yearlyNeed(needs, "cooling") >= 0.5 && !hasCooling(building.plant);
  return isUnmet
    ? t(
        "Primary energy is the non-renewable part. No system cools, so the cooling need adds nothing to it or to the CO2.",
      )
    : t("Primary energy is the non-renewable part.");
}

export function needsChart({ needs }: Assessment, width: number): string {
  const series = MODES.map((mode) => ({
    name: capitalised(mode),
    values: monthlyNeed(needs, mode),
    colour: COLOURS[mode],
  }));
  return monthChart(t("Needs by month"), series, width, true);
}

export function temperatureChart(title: string, temperature: Monthly, width: number): string {
  const points = temperature.map((value, month) => [month, value] as const);
  return lineChart({
    title,
    xLabel: "",
    yLabel: "°C",
    xTicks: SHORT_MONTH_NAMES.map((text, value) => ({ value, text })),
    series: [{ name: t("Temperature"), mark: "line and points", colour: COLOURS.heating, points }],
    width,
  });
}

export function lossesChart({ balances }: Subject, width: number): string {
  const losses = lossEntries(balances)
    .map(([key, value]) => ({
      name: { sky: t("Radiation to the sky"), bridges: t("Thermal bridges") }[key] ?? capitalised(key),
      value: Number(value),
    }))
    .filter(({ value }) => value !== 0)
    .sort((one, other) => other.value - one.value);
  return barChart({
    title: t("Where the heat goes"),
    unit: t("kWh lost in the season, heated day and night"),
    categories: losses.map(({ name }) => name),
    series: [{ name: t("Losses"), values: losses.map(({ value }) => value), colour: COLOURS.losses }],
    width,
  });
}
