/* What the pane and the report both show of the zones that nothing cools. */
import { phrase, t } from "../messages/message";
import { ALLOWED_SHARE, BEDROOM, CATEGORIES, comfortTemperature } from "../physics/hourly/comfort";
import { USUAL_AIRING } from "../physics/hourly/options";
import { ASSUMED, type Comfort } from "../physics/hourly/overheating";
import { weightedSum } from "../physics/hourly/series";
import type { HourlyYear } from "../physics/hourly/year";
import { weekChart } from "./hourly-figures";

export const OVERHEATING_HEADER = ["Category", "Too warm, h", "Excess, K·h", "Night, h", "Max, °C"];

export function overheatingCells({ category, aboveLimit, warmNights, warmest }: Comfort): (string | number)[] {
  return [category, aboveLimit.hours, Math.round(aboveLimit.degreeHours), warmNights ?? "–", warmest.value];
}

export const OVERHEATING_NOTE = phrase(
  "The category is the best of EN 16798-1's that is exceeded in at most {percent} % of the summer's hours of use. Too warm: above the zone's Overheating limit with people in. Night: above {limit} °C where they sleep. Unless Window airing says otherwise, people open the windows by day for {usualAiring} air changes an hour where the zone's use has a profile or is slept in. Elsewhere the windows stay shut.",
  { percent: 100 * ALLOWED_SHARE, limit: BEDROOM.limit, usualAiring: USUAL_AIRING },
);

export const CHANGES_NOTE = phrase(
  "Opened windows give at least {usualAiring} air changes an hour. Shading is an outer blind that passes {percent} % of the sun. Night ventilation is {nightAir} air changes an hour. More mass is {partitions} m² of concrete partitions for each m² of floor.",
  {
    usualAiring: USUAL_AIRING,
    percent: 100 * ASSUMED.blind,
    nightAir: ASSUMED.nightAir,
    partitions: ASSUMED.partitions,
  },
);

export function worstOf(comforts: readonly Comfort[]): Comfort {
  return comforts.reduce((worst, next) => (next.aboveLimit.degreeHours > worst.aboveLimit.degreeHours ? next : worst));
}

/** Of one zone, beside the upper limit of category II. */
export function worstWeekChart(year: HourlyYear, { worstWeek, zone }: Comfort, width: number): string {
  const values = weightedSum([[comfortTemperature(year.weather), 1], CATEGORIES.II]);
  const shown = { year, zones: year.zones.filter((hours) => hours.zone === zone) };
  return weekChart("temperatures", worstWeek, shown, width, {
    title: t("Worst week of {name}", { name: zone.name }),
    name: t("Category II"),
    values,
  });
}
