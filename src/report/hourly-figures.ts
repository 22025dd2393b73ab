/* What the pane and the report both show of a year of hours. */
import { DAYS_BEFORE_MONTH, SHORT_MONTH_NAMES } from "../base/calendar";
import { sum } from "../base/numbers";
import { language } from "../messages/language";
import { t } from "../messages/message";
import type { Building } from "../model/building";
import { MODES, type Mode } from "../model/use";
import { monthlyEnergy } from "../physics/climate/weather";
import { QUANTITIES, seriesOf, type QuantityName } from "../physics/hourly/results";
import { WEEK_HOURS, weekName, WEEKS } from "../physics/hourly/series";
import type { ZoneHours } from "../physics/hourly/simulate";
import type { HourlyYear } from "../physics/hourly/year";
import { METHODS } from "../physics/methods";
import { monthlyNeed, type Needs } from "../physics/monthly/needs";
import { COLOURS, PALETTE } from "./charts/colours";
import { monthChart } from "./charts/columns";
import { heatMap } from "./charts/heat-map";
import { lineChart, type Curve } from "./charts/lines";
import { capitalised, formatNumber } from "./text";

/** The zones of a year that a figure shows together. */
export interface Shown {
  readonly year: HourlyYear;
  readonly zones: readonly ZoneHours[];
}

/** Each change takes a year of the whole building, so a larger one is shown only as it is. */
export const MOST_ZONES_CHANGED = 20;

const DURATION_POINTS = 200;
const GREY = PALETTE[7];

export const SYNTHETIC_NOTE =
  "The year is synthetic, made from the monthly means, so peaks and overheating are only indicative.";

export const HOURLY_NOTE =
  "ISO 52016-1 and the monthly methods hold the operative temperature at its set point. The other hourly methods hold the air, so their needs tend to be lower. A peak regains the set point within an hour of a set-back, and the power to size for does so within the zone's Warm-up time. Outside its season, neither heating nor cooling runs.";

function valuesOf(name: QuantityName, { year, zones }: Shown): Float64Array {
  return seriesOf(name, zones, year.weather.temperature);
}

/** Powers are drawn in kW. */
function drawn(name: QuantityName, shown: Shown): Float64Array {
  const values = valuesOf(name, shown);
  return QUANTITIES[name].unit === "W" ? values.map((value) => value / 1000) : values;
}

export const MAPPED = {
  operative: "Operative temperature",
  air: "Air temperature",
  heating: "Heating",
  cooling: "Cooling",
  solar: "Sun through the windows",
} as const satisfies Partial<Record<QuantityName, string>>;

export function yearMap(name: keyof typeof MAPPED, shown: Shown, width: number): string {
  const isTemperature = QUANTITIES[name].unit === "°C";
  return heatMap({
    title: t("{mapped} through the year", { mapped: t(MAPPED[name]!) }),
    unit: isTemperature ? "°C" : "kW",
    scale: isTemperature ? "temperature" : "amount",
    values: drawn(name, shown),
    rows: 24,
    xTicks: SHORT_MONTH_NAMES.map((text, month) => ({ value: DAYS_BEFORE_MONTH[month]! + 15, text })),
    yTicks: [0, 6, 12, 18, 24].map((value) => ({ value, text: String(value) })),
    yLabel: t("Hour of the day"),
    width,
  });
}

export function durationChart(shown: Shown, width: number): string {
  const series = MODES.map((mode): Curve => {
    const falling = drawn(mode, shown).sort().reverse();
    const last = falling.includes(0) ? falling.indexOf(0) : falling.length - 1;
    // The points lie closest near the peak, where the curve is steep.
    const points = Array.from({ length: DURATION_POINTS + 1 }, (_, step) => {
      const hours = Math.round(last * (step / DURATION_POINTS) ** 2);
      return [hours, falling[hours]!] as const;
    });
    return { name: capitalised(mode), colour: COLOURS[mode], points };
  });
  return lineChart({
    title: t("Duration curve"),
    xLabel: t("Hours a year above that power"),
    yLabel: "kW",
    series,
    fromZero: true,
    width,
  });
}

/** A further curve of a week's chart, and the title that the chart then has. */
interface Limit {
  readonly title: string;
  readonly name: string;
  readonly values: Float64Array;
}

export function weekChart(
  kind: "temperatures" | "power",
  week: number,
  shown: Shown,
  width: number,
  limit?: Limit,
): string {
  const days = week === WEEKS - 1 ? 8 : 7;
  const pointsOf = (year: Float64Array): Curve["points"] =>
    Array.from(year.subarray(WEEK_HOURS * week, WEEK_HOURS * week + 24 * days), (value, hour) => [hour + 0.5, value]);
  const curve = (name: QuantityName, colour: string): Curve => ({
    name: QUANTITIES[name].label,
    colour,
    points: pointsOf(drawn(name, shown)),
  });
  const middle: Curve = limit
    ? { name: limit.name, colour: COLOURS.heating, mark: "dashed", points: pointsOf(limit.values) }
    : curve("air", COLOURS.losses);
  const isPower = kind === "power";
  return lineChart({
    title: `${t(limit?.title ?? capitalised(kind))}, ${t(weekName(week))}`,
    xLabel: "",
    yLabel: isPower ? "kW" : "°C",
    xTicks: [1, 2, 3, 4, 5, 6, 7, 8]
      .map(weekdayName)
      .slice(0, days)
      .map((text, day) => ({ value: 24 * day + 12, text })),
    series: isPower
      ? [curve("heating", COLOURS.heating), curve("cooling", COLOURS.cooling)]
      : [curve("outdoor", GREY), middle, curve("operative", COLOURS.gains)],
    fromZero: isPower,
    width,
  });
}

/** A monthly method's needs of the shown zones, to set beside their hours. */
export interface Beside {
  readonly name: string;
  readonly needs: Needs;
}

/** The standard balance, and the one as used where a zone has a use. */
export function monthlyResults(building: Building): Beside[] {
  const standard = { name: t("Monthly"), needs: METHODS.monthly(building) };
  if (!building.zones.some(({ use }) => use)) return [standard];
  return [
    { ...standard, name: t("Monthly, standard") },
    { name: t("Monthly, as used"), needs: METHODS.intermittent(building) },
  ];
}

/** kWh in each month, by the hours and then by each monthly method. */
function needsBeside(mode: Mode, shown: Shown, monthly: readonly Beside[]) {
  const names = new Set(shown.zones.map(({ zone }) => zone.name));
  return [
    { name: t("Hourly"), values: monthlyEnergy(valuesOf(mode, shown)) },
    ...monthly.map(({ name, needs }) => ({
      name,
      values: monthlyNeed({ ...needs, zones: needs.zones.filter(({ zone }) => names.has(zone.name)) }, mode),
    })),
  ];
}

/** A row for each method: its name, and the year's heating and cooling. */
export function yearlyNeeds(shown: Shown, monthly: readonly Beside[]): (string | number)[][] {
  const [heating, cooling] = MODES.map((mode) => needsBeside(mode, shown, monthly));
  return heating!.map(({ name, values }, index) => [name, sum(values), sum(cooling![index]!.values)]);
}

export const overheatingLimits = ({ zones }: Shown): string =>
  [...new Set(zones.map(({ options }) => formatNumber(options.overheatingLimit)))].join(` ${t("or")} `);

export function besideChart(mode: Mode, shown: Shown, monthly: readonly Beside[], width: number): string {
  const colours = [COLOURS[mode], GREY, PALETTE[4]];
  const series = needsBeside(mode, shown, monthly).map((one, index) => ({ ...one, colour: colours[index] }));
  return monthChart(t("{mode} need by month", { mode: capitalised(t(mode)) }), series, width);
}

/** From 1 for Monday, as January 2001 began. */
const weekdayName = (day: number): string =>
  new Date(2001, 0, day).toLocaleDateString(language().locales[0], { weekday: "short" });
