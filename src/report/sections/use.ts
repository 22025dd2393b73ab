import { SHORT_MONTH_NAMES } from "../../base/calendar";
import type { Grid } from "../../cells/cells";
import { t } from "../../messages/message";
import { occupiedHoursAYear } from "../../physics/monthly/schedule";
import { shadingRows, temperatureRows } from "../../tables/results/balance";
import { figure, HALF_WIDTH, html, listing, note, table, type Markup } from "../html";
import type { ReportSection } from "../section";
import { compareUse, COMPARISON_NOTE, comparisonChart } from "../use-figures";

function clock(hour: number): string {
  const minutes = Math.round(60 * hour) % 1440;
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

export const use: ReportSection = {
  title: "Standard and as used",
  write({ building }) {
    const comparison = compareUse(building);
    if (!comparison) return undefined;
    const uses = building.zones.flatMap(({ name, use, floorArea }) => (use ? { ...use, name, floorArea } : []));
    return html`${listing(comparison.rows, [
      [t("In a year"), ([name]) => name],
      [{ name: t("Standard"), decimals: 0 }, ([, standard]) => standard],
      [{ name: t("As used"), decimals: 0 }, ([, , used]) => used],
      [
        { name: t("Change"), unit: "%", decimals: 0 },
        ([, standard, used]) => standard >= 0.5 && 100 * (used / standard - 1),
      ],
    ])}
    ${note(COMPARISON_NOTE)}
    ${figure(comparisonChart(comparison, "heating", HALF_WIDTH), comparisonChart(comparison, "cooling", HALF_WIDTH))}
    ${listing(uses, [
      [t("Zone"), (use) => use.name],
      [
        t("Occupied"),
        ({ schedule: { start, hours } }) =>
          hours === 24 ? t("all day") : t("{start} to {start2}", { start: clock(start), start2: clock(start + hours) }),
      ],
      [{ name: t("Days"), unit: "weekly", decimals: 0 }, (use) => use.schedule.daysAWeek],
      [{ name: t("Hours"), unit: "yearly", decimals: 0 }, (use) => occupiedHoursAYear(use.schedule)],
      [{ name: t("Heating"), unit: "°C", decimals: 1 }, (use) => use.setback.heating ?? "off"],
      [{ name: t("Cooling"), unit: "°C", decimals: 1 }, (use) => use.setback.cooling ?? "off"],
      [{ name: t("Gains"), unit: "W/m²", decimals: 1 }, (use) => use.internalGains.occupied / use.floorArea],
      [{ name: t("Air"), unit: "1/h", decimals: 2 }, (use) => use.airChanges.occupied],
      [{ name: t("Night air"), unit: "1/h", decimals: 1 }, (use) => use.nightCooling || "none"],
    ])}
    ${note(t("Heating and Cooling are the set-backs. Gains and Air hold while occupied, and Night air is for cooling."))}`;
  },
};

function byMonth(title: string, [header, ...rows]: Grid, decimals: number): Markup {
  return html`<h3>${title}</h3>
    ${table(
      [String(header![0]), ...SHORT_MONTH_NAMES.map((name) => ({ name, decimals }))],
      rows as (string | number)[][],
    )}`;
}

export const surroundings: ReportSection = {
  title: "Shading and adjacent spaces",
  write({ building, balances }) {
    const shading = shadingRows(building);
    const temperatures = temperatureRows(building, balances);
    // After the header come the outdoors and the zones, and only then the spaces.
    const [isShaded, hasSpaces] = [shading.length > 1, temperatures.length > 2 + building.zones.length];
    if (!isShaded && !hasSpaces) return undefined;
    return html`${isShaded && byMonth(t("Share of the sun that gets through"), shading, 2)}
    ${hasSpaces && byMonth(t("Mean temperatures by the standard balance, °C"), temperatures, 1)}`;
  },
};
