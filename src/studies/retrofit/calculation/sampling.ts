/* Seeded sampling, so that the same tables always give the same ranges. */
import { clamp } from "../../../base/numbers";

export interface Spread {
  readonly low: number;
  readonly high: number;
  /** Of a triangular distribution. Absent: a uniform one. */
  readonly peak?: number;
}

/** The value below which a share of the distribution lies. */
export function quantileOf({ low, high, peak }: Spread, share: number): number {
  const width = high - low;
  if (peak === undefined) return low + share * width;
  const top = clamp(peak, low, high);
  return share * width < top - low
    ? low + Math.sqrt(share * width * (top - low))
    : high - Math.sqrt((1 - share) * width * (high - top));
}

/** The generator of Park and Miller (1988), with their later multiplier. */
const [MODULUS, MULTIPLIER, SEED] = [2_147_483_647, 48_271, 20_110_915];

/** A Latin hypercube: each input takes the middle of each of `count` equal shares once, in an order of its own. */
export function latinHypercube(spreads: readonly Spread[], count: number): number[][] {
  let state = SEED;
  const columns = spreads.map((spread) => {
    const values = Array.from({ length: count }, (_, rank) => quantileOf(spread, (rank + 0.5) / count));
    for (let last = count - 1; last > 0; last--) {
      state = (state * MULTIPLIER) % MODULUS;
      const other = Math.floor((state / MODULUS) * (last + 1));
      [values[last], values[other]] = [values[other]!, values[last]!];
    }
    return values;
  });
  return Array.from({ length: count }, (_, sample) => columns.map((values) => values[sample]!));
}

/** One sample in ten lies below the first, half below the second, and one in ten above the third. */
export type Percentiles = readonly [low: number, median: number, high: number];

/** By the nearest rank, so that a payback which never comes may be among them as infinity. */
export function percentilesOf(values: readonly number[]): Percentiles {
  const sorted = Float64Array.from(values).sort();
  const at = (percent: number): number => sorted[Math.ceil((percent * sorted.length) / 100) - 1]!;
  return [at(10), at(50), at(90)];
}
