import { InputError } from "../../base/errors";
import {
  activityWater,
  coldWater,
  dwellingWater2008,
  dwellingWater2014,
  waterHeat,
  yearlyWater,
} from "../../equations/generated/hot-water";
import type { Trace } from "../../equations/trace";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import type { Climate } from "../../model/climate";
import type { Activity, Draw, Edition, HotWaterUse, RatedActivity } from "../../model/hot-water";
import { yearMean } from "../climate/weather";

/** °C, as the 2008 edition advises. */
export const USUAL_WATER = { tap: 40, cold: 15 };

type Rate = readonly [litres: number, per: string];

/** Litres a day, by edition. From Cecconi, 2.12, and Negro, 2.6.1. */
const RATES = {
  "hotel, 1 star": { "2008": [40, "bed"], "2014": [60, "bed"] },
  "hotel, 2 stars": { "2008": [50, "bed"], "2014": [60, "bed"] },
  "hotel, 3 stars": { "2008": [60, "bed"], "2014": [60, "bed"] },
  "hotel, 4 stars": { "2008": [70, "bed"], "2014": [80, "bed"] },
  // The 2008 edition lists hotels with and without a laundry, 10 litres apart.
  laundry: { "2008": [10, "bed"], "2014": [50, "bed"] },
  "guest house": { "2008": [28, "bed"], "2014": [40, "bed"] },
  hospital: { "2008": [90, "bed"], "2014": [80, "bed"] },
  "day hospital": { "2008": [10, "bed"], "2014": [15, "bed"] },
  school: { "2008": [0, "pupil"], "2014": [0.2, "pupil"] },
  nursery: { "2008": [15, "child"], "2014": [8, "child"] },
  sports: { "2008": [100, "shower"], "2014": [50, "shower"] },
  "works changing room": { "2014": [10, "shower"] },
  office: { "2008": [0.2, "m²"], "2014": [0.2, "m²"] },
  "shop with toilets": { "2008": [0, "m²"], "2014": [0.2, "m²"] },
  restaurant: { "2008": [10, "meal"], "2014": [65, "cover"] },
  catering: { "2008": [4, "meal"], "2014": [25, "cover"] },
  spa: { "2014": [200, "guest"] },
} as const satisfies Record<RatedActivity, Partial<Record<Edition, Rate>>>;

/** m². A larger mean suggests a block of flats whose count was left blank. */
export const LARGEST_DWELLING = 400;

export const ACTIVITIES = ["dwelling", ...Object.keys(RATES)] as readonly Activity[];

export function isByArea(activity: Activity | number): boolean {
  return activity === "dwelling" || (typeof activity === "string" && RATES[activity]["2014"][1] === "m²");
}

function rateOf(activity: RatedActivity, edition: Edition): Rate {
  const rate = (RATES[activity] as Partial<Record<Edition, Rate>>)[edition];
  if (rate) return rate;
  throw new InputError(message("hotWater.activityUntabulated", { edition, activity: wordLabel(activity) }));
}

/** A day, for each bed, shower, m² or the like. */
export function litresOf(activity: RatedActivity, edition: Edition, trace?: Trace): number {
  const [value, per] = rateOf(activity, edition);
  const source = `UNI/TS 11300-2:${edition}`;
  trace?.step({
    symbol: "a",
    meaning: phrase("Hot water for each {per}", { per }),
    rule: activity,
    value,
    unit: "l/d",
    source,
  });
  return value;
}

/** Litres a day. */
function dailyVolume({ activity, size, edition }: Draw, trace?: Trace): number {
  if (activity === "dwelling") return (edition === "2008" ? dwellingWater2008 : dwellingWater2014)({ size }, trace);
  return activityWater(
    { litres: typeof activity === "number" ? activity : litresOf(activity, edition, trace), size },
    trace,
  );
}

/** The heat in the water at the tap, kWh. UNI/TS 11300-2, in both editions. */
export function hotWaterNeed(draw: Draw, trace?: Trace): number {
  const { tap, cold, days } = draw;
  if (tap <= cold) throw new InputError(message("hotWater.tapNotAboveCold", { tap, cold }));
  return waterHeat({ volume: dailyVolume(draw, trace), tap, cold, days }, trace);
}

/** °C */
export function coldWaterOf({ temperature }: Climate): number {
  return coldWater({ yearMean: yearMean(temperature) });
}

/** kWh a year. `building` has what the use leaves out. */
export function yearlyHotWater(
  use: HotWaterUse,
  building: Readonly<Record<"floorArea" | "days" | "cold", number>>,
  trace?: Trace,
): number {
  const { activity, edition, tap, days = building.days, count = 1, area = building.floorArea, heat = 0 } = use;
  const cold = use.cold ?? (edition === "2008" ? USUAL_WATER.cold : building.cold);
  let [each, times] = [0, 1];
  if (activity !== undefined) {
    if (activity === "dwelling") times = count;
    const size = isByArea(activity) ? area / times : count;
    each = hotWaterNeed({ activity, size, edition, days, tap, cold }, trace);
  }
  return yearlyWater({ count: times, heat: each, known: heat }, trace);
}
