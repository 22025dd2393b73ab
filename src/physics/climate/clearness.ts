/* From a month's irradiation to its days and hours, by the correlations in Duffie and Beckman, 2.9 to 2.13. */
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MONTH_NAMES } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { clamp, RADIANS_PER_DEGREE, significant, sum, sumOf } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import { clearBeam } from "./clear-sky";
import { airMass } from "./perez";
import { solarDay, sunsetAngle, type Direction } from "./sun";

const YEAR = Array.from({ length: 365 }, (_, day) => solarDay(day + 1));

/** Erbs, Klein and Duffie have one fit for days shorter than this sunset angle, and one for the rest. */
const SHORT_DAY = 81.4;
/** Even over a high desert the air takes more than a tenth of the beam. */
const CLEAREST_AIR = 0.9;
/** kWh/m² in a month. Twilight lights the ground while the sun stays below the horizon. */
const TWILIGHT = 3;

/** kWh/m² in the month on a horizontal plane above the atmosphere. */
export function extraterrestrialIrradiation(latitude: number, month: number): number {
  const first = DAYS_BEFORE_MONTH[month]!;
  const φ = latitude * RADIANS_PER_DEGREE;
  return sumOf(YEAR.slice(first, first + DAYS_IN_MONTH[month]!), ({ declination, extraterrestrial }) => {
    const δ = declination * RADIANS_PER_DEGREE;
    const ω = sunsetAngle(latitude, declination) * RADIANS_PER_DEGREE;
    const mean = (Math.cos(φ) * Math.cos(δ) * Math.sin(ω) + ω * Math.sin(φ) * Math.sin(δ)) / Math.PI;
    return 0.024 * extraterrestrial * mean;
  });
}

/** K_T: the month's irradiation over that above the atmosphere. It refuses more than can reach the ground. */
export function clearnessIndex(global: number, latitude: number, month: number): number {
  const above = extraterrestrialIrradiation(latitude, month);
  if (global > CLEAREST_AIR * above + TWILIGHT) {
    throw new InputError(
      message("sunlight.aboveExtraterrestrial", {
        global: significant(global, 4),
        month: wordLabel(MONTH_NAMES[month]!),
        latitude,
        above: significant(above),
      }),
    );
  }
  return above > 0 ? Math.min(1, global / above) : 0;
}

/** The diffuse part of a month's global irradiation, kWh/m². */
export function diffuseIrradiation(global: number, latitude: number, month: number, trace?: Trace): number {
  const K = clamp(clearnessIndex(global, latitude, month), 0.3, 0.8);
  const sunset = sunsetAngle(latitude, YEAR[DAYS_BEFORE_MONTH[month]! + 14]!.declination);
  const [a, b, c, d] = sunset <= SHORT_DAY ? [1.391, 3.56, 4.189, 2.137] : [1.311, 3.022, 3.427, 1.821];
  const value = sunset === 0 ? global : global * (a - b * K + c * K ** 2 - d * K ** 3);
  if (trace) {
    const H_0 = Math.max(1e-9, extraterrestrialIrradiation(latitude, month));
    const write = stepWriter(trace, "Erbs, Klein and Duffie (1982), monthly correlation", { H: global, H_0 });
    const meaning = phrase("Clearness index in {month}, held to the range of the fit", { month: MONTH_NAMES[month] });
    write("K_T", meaning, "min(max(H / H_0, 0.3), 0.8)", clamp(global / H_0, 0.3, 0.8), "");
    const equation = sunset === 0 ? "H" : `H * (${a} - ${b} * K_T + ${c} * K_T^2 - ${d} * K_T^3)`;
    write("H_d", phrase("Diffuse irradiation in {month}", { month: MONTH_NAMES[month] }), equation, value, "kWh/m²");
  }
  return value;
}

/** The daily clearness index that a share of the month's days stay below. Bendt, Collares-Pereira and Rabl (1981). */
function dailyClearness(monthMean: number, share: number): number {
  const mean = clamp(monthMean, 0.25, 0.75);
  const [lowest, highest] = [0.05, 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8];
  const ξ = (highest - lowest) / (highest - mean);
  const γ = -1.498 + (1.184 * ξ - 27.182 * Math.exp(-1.5 * ξ)) / (highest - lowest) || 1e-9;
  return lowest + Math.log1p(share * Math.expm1(γ * (highest - lowest))) / γ;
}

/** Erbs, Klein and Duffie (1982), daily correlation. */
function dailyDiffuseShare(K: number, sunset: number): number {
  if (sunset <= SHORT_DAY)
    return K < 0.715 ? 1 - 0.2727 * K + 2.4495 * K ** 2 - 11.9514 * K ** 3 + 9.3879 * K ** 4 : 0.143;
  return K < 0.722 ? Math.min(1, 1 + 0.2832 * K - 2.5557 * K ** 2 + 0.8448 * K ** 3) : 0.175;
}

/** Linke's turbidity. It is the default of Šúri and Hofierka's r.sun, near the yearly mean of town and country. */
const TURBIDITY = 3;

/** A stretch of daylight with the sun in one place. */
export interface Spell extends Direction {
  readonly hours: number;
}

export interface Day {
  /** Of the year, from 0. */
  readonly day: number;
  /** The share of the month's days that are duller. */
  readonly rank: number;
  readonly spells: readonly Spell[];
}

interface SpreadMonth {
  /** Wh/m² on the horizontal in each spell, the days one after another. */
  readonly global: Float64Array;
  readonly diffuse: Float64Array;
  /** Each day's clearness over the mean of all. */
  readonly clearness: readonly number[];
}

/**
 * Shares out a month's sums, in kWh/m², over days with at least one spell among them. Within a day, the beam keeps
 * its ratio to the clear sky's, as in Šúri and Hofierka (2004), so it fades toward the horizon. The diffuse follows Liu
 * and Jordan (1960). Both sums are kept, except that a beam stronger than the clearest air lets through becomes
 * diffuse.
 */
export function spreadMonth(
  days: readonly Day[],
  latitude: number,
  month: number,
  sums: { readonly global: number; readonly diffuse: number },
): SpreadMonth {
  const monthMean = clearnessIndex(sums.global, latitude, month);
  const count = sumOf(days, ({ spells }) => spells.length);
  const [beam, diffuse, mostBeam] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  const clearness = days.map(({ rank }) => dailyClearness(monthMean, rank));
  let next = 0;
  days.forEach(({ day, spells }, index) => {
    const { declination, extraterrestrial } = YEAR[day]!;
    const K = clearness[index]!;
    const diffuseShare = dailyDiffuseShare(K, sunsetAngle(latitude, declination));
    const above = spells.map(({ up, hours }) => extraterrestrial * up * hours);
    const beams = spells.map(
      ({ up }, spell) => above[spell]! * clearBeam(TURBIDITY, airMass(Math.asin(Math.min(1, up)) / RADIANS_PER_DEGREE)),
    );
    const perClearBeam = (K * (1 - diffuseShare) * sum(above)) / sum(beams);
    above.forEach((energy, spell) => {
      beam[next] = perClearBeam * beams[spell]!;
      diffuse[next] = K * diffuseShare * energy;
      mostBeam[next++] = CLEAREST_AIR * energy;
    });
  });
  const global = new Float64Array(count);
  fitFactor(1000 * Math.max(0, sums.global - sums.diffuse), (factor) => {
    let reached = 0;
    for (let spell = 0; spell < count; spell++)
      reached += global[spell] = Math.min(factor * beam[spell]!, mostBeam[spell]!);
    return reached;
  });
  const scale = Math.max(0, 1000 * sums.global - sum(global)) / sum(diffuse);
  for (let spell = 0; spell < count; spell++) global[spell]! += diffuse[spell]! *= scale;
  const meanClearness = sum(clearness) / days.length;
  return { global, diffuse, clearness: clearness.map((K) => K / meanClearness) };
}

/**
 * Calls `apply` with a factor from 0 up until it gives `target`, or comes as near as it can. It must never fall as the
 * factor rises. Secant steps, which fall back on halving where a limit flattens the curve.
 */
export function fitFactor(target: number, apply: (factor: number) => number): void {
  let [low, high] = [0, 1000];
  let [factor, before, reachedBefore] = [1, 0, 0];
  for (let round = 0; round < 60; round++) {
    const reached = apply(factor);
    if (Math.abs(reached - target) <= 1e-10 * target) return;
    if (reached < target) low = factor;
    else high = factor;
    const secant = factor + ((target - reached) * (factor - before)) / (reached - reachedBefore);
    [before, reachedBefore] = [factor, reached];
    factor = secant > low && secant < high ? secant : (low + high) / 2;
  }
}
