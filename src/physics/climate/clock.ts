/* Puts a year's rows on the site's clock. Half an hour's error moves about 15 % of the sun from west walls to east ones. */
import { RADIANS_PER_DEGREE, withOwnMarks } from "../../base/numbers";
import { message, type Message } from "../../messages/message";
import type { Site } from "../../model/climate";
import { hourAngleAt, solarDay } from "./sun";
import { HOURS_IN_YEAR, type Sunlight } from "./weather";

const hoursOf = (sine: number, cosine: number): number => Math.atan2(sine, cosine) / RADIANS_PER_DEGREE / 15;

/** Of the fit below. Seven real files have up to 0.004, and parts that do not belong together have far more. */
const MOST_SCATTER = 0.1;

/**
 * (Global - diffuse) / direct is the sine of the sun's altitude whatever the clouds do, and its daily wave is fitted
 * for its phase by least squares. Undefined if too few hours have all three parts, or they do not fit.
 */
function shiftByAltitude(site: Site, { global, diffuse, directNormal }: Sunlight): number | undefined {
  const φ = site.latitude * RADIANS_PER_DEGREE;
  let [cc, cs, ss, cy, sy, yy, count] = [0, 0, 0, 0, 0, 0, 0];
  for (let day = 0; day < 365; day++) {
    const { declination, equationOfTime } = solarDay(day + 1);
    const δ = declination * RADIANS_PER_DEGREE;
    for (let hour = 24 * day; hour < 24 * day + 24; hour++) {
      const up = (global[hour]! - diffuse[hour]!) / directNormal[hour]!;
      if (!(directNormal[hour]! > 200 && diffuse[hour]! > 0 && up > 0.1 && up < 1.1)) continue;
      const ω = hourAngleAt(site, equationOfTime, (hour % 24) + 0.5) * RADIANS_PER_DEGREE;
      const y = up - Math.sin(φ) * Math.sin(δ);
      const [c, s] = [Math.cos(δ) * Math.cos(ω), -Math.cos(δ) * Math.sin(ω)];
      [cc, cs, ss, cy, sy, yy] = [cc + c * c, cs + c * s, ss + s * s, cy + c * y, sy + s * y, yy + y * y];
      count++;
    }
  }
  const [sine, cosine] = [sy * cc - cy * cs, cy * ss - sy * cs];
  const unexplained = yy - (cosine * cy + sine * sy) / (cc * ss - cs * cs);
  return count >= 200 && unexplained < count * MOST_SCATTER ** 2 ? hoursOf(sine, cosine) : undefined;
}

const FORTNIGHT = 14;

/**
 * The brightest that each hour gets in a fortnight is a clear day, which centres on solar noon. One part of the
 * sunlight is enough. With the global, six real files come within 0.05 h of their clock, and one in a valley 0.17 h.
 */
function shiftByClearDays(site: Site, light: Float64Array): number | undefined {
  let [sine, cosine, total] = [0, 0, 0];
  for (let first = 0; first + FORTNIGHT <= 365; first += FORTNIGHT) {
    const { equationOfTime } = solarDay(first + 1 + FORTNIGHT / 2);
    for (let clock = 0; clock < 24; clock++) {
      let brightest = 0;
      for (let day = first; day < first + FORTNIGHT; day++)
        brightest = Math.max(brightest, light[24 * day + clock]! || 0);
      const ω = hourAngleAt(site, equationOfTime, clock + 0.5) * RADIANS_PER_DEGREE;
      [sine, cosine, total] = [sine - brightest * Math.sin(ω), cosine + brightest * Math.cos(ω), total + brightest];
    }
  }
  return Math.hypot(sine, cosine) > total / 4 ? hoursOf(sine, cosine) : undefined;
}

/** Hours. A smaller error than the first is usual, and one from the second up is a clock in summer time or UTC. */
export const [DOUBTFUL_SHIFT, WRONG_SHIFT] = [0.35, 0.75];

interface Shift {
  /** From the middle of a row to its sun. */
  readonly hours: number;
  /** The same by the clear days alone, where `hours` is from all three parts. */
  readonly byClearDays?: number;
}

/** Undefined for a year without a day's rise and fall of light. A gap is NaN. */
export function measureShift(site: Site, sunlight: Sunlight): Shift | undefined {
  const { global, diffuse, directNormal } = sunlight;
  const byClearDays =
    shiftByClearDays(site, global) ?? shiftByClearDays(site, diffuse) ?? shiftByClearDays(site, directNormal);
  const hours = shiftByAltitude(site, sunlight);
  if (hours !== undefined) return { hours, byClearDays };
  if (byClearDays === undefined) return undefined;
  // It is too coarse to tell a few minutes from a whole hour.
  return { hours: Math.abs(byClearDays - Math.round(byClearDays)) < 0.15 ? Math.round(byClearDays) : byClearDays };
}

type Series = Readonly<Record<string, Float64Array>>;
type Tell = (problem: Message) => void;

const offClock = (hours: number) => ({
  gap: withOwnMarks(Math.abs(hours).toFixed(2)),
  sun: hours > 0 ? "early" : "late",
});

/** Whole hours move the rows, and the rest becomes the site's sun offset. */
export function shifted<S extends Series>(
  site: Site,
  series: S,
  hours: number,
  evidence: "irradiance" | "stated",
  tell: Tell,
) {
  const whole = Math.round(hours);
  const sunOffset = Number((hours - whole).toFixed(2)) + 0;
  tell(message("sunlight.rowsMoved", { ...offClock(hours), evidence, whole, sunOffset }));
  const moved = (values: Float64Array): Float64Array =>
    values.map((_, hour) => values[(hour - whole + HOURS_IN_YEAR) % HOURS_IN_YEAR]!);
  const entries = Object.entries(series).map(([key, values]) => [key, moved(values)]);
  return { site: { ...site, sunOffset }, series: Object.fromEntries(entries) as S };
}

/** The rows as they are, unless their sun shows that they are not on the site's clock. */
export function onSiteClock<S extends Series & Sunlight>(site: Site, series: S, tell: Tell): { site: Site; series: S } {
  const shift = measureShift(site, series);
  const errorOf = (hours: number): number => Math.abs(hours - (site.sunOffset ?? 0));
  if (!shift || errorOf(shift.hours) < DOUBTFUL_SHIFT) return { site, series };
  const { hours, byClearDays } = shift;
  if (errorOf(hours) >= WRONG_SHIFT || errorOf(byClearDays ?? NaN) >= DOUBTFUL_SHIFT / 2)
    return shifted(site, series, hours, "irradiance", tell);
  // Where the clear days are on time, an old file has only worked its parts out for the end of each hour.
  if (byClearDays === undefined)
    tell(message("sunlight.offClock", { ...offClock(hours), sunOffset: withOwnMarks(hours.toFixed(2)) }));
  return { site, series };
}
