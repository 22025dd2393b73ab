/*
 * What DM 28 October 2025 adds to annex 1 of DM 26 June 2015. Its text was not at hand: table 11 is from two independent
 * transcriptions, which agree in every cell.
 */
import type { ClimateZone } from "./climate-zone";
import { COLUMN } from "./tables-2015";

/** Table 11: the glazed share before the works in %, and then the limits of H'T for zones A and B, C, D, E and F. */
const BY_GLAZED_SHARE = [
  [9, 0.72, 0.6, 0.58, 0.55, 0.53],
  [14, 0.82, 0.64, 0.58, 0.55, 0.53],
  [19, 0.92, 0.71, 0.59, 0.55, 0.53],
  [24, 1.01, 0.78, 0.65, 0.55, 0.53],
  [28, 1.1, 0.85, 0.7, 0.58, 0.53],
  [33, 1.18, 0.91, 0.75, 0.62, 0.53],
  [38, 1.26, 0.97, 0.81, 0.66, 0.56],
  [43, 1.34, 1.03, 0.86, 0.7, 0.6],
  [47, 1.41, 1.08, 0.9, 0.74, 0.63],
  [52, 1.47, 1.14, 0.95, 0.78, 0.66],
  [57, 1.53, 1.18, 0.99, 0.82, 0.69],
  [62, 1.59, 1.23, 1.03, 0.85, 0.72],
  [67, 1.64, 1.27, 1.07, 0.89, 0.75],
  [71, 1.68, 1.31, 1.11, 0.92, 0.79],
  [76, 1.72, 1.35, 1.14, 0.95, 0.82],
  [81, 1.76, 1.38, 1.18, 0.99, 0.85],
  [86, 1.79, 1.42, 1.21, 1.02, 0.87],
  [90, 1.82, 1.44, 1.24, 1.04, 0.9],
  [95, 1.84, 1.47, 1.26, 1.07, 0.93],
  [100, 1.86, 1.49, 1.29, 1.1, 0.96],
] as const;

/** W/(m²K), for a first-level renovation. A share between two rows takes the lower, which is the stricter. */
export function glazedTransferLimit(zone: ClimateZone, glazedShare: number): number {
  const row = BY_GLAZED_SHARE.filter(([share]) => share <= glazedShare + 1e-9).at(-1) ?? BY_GLAZED_SHARE[0];
  return row[1 + COLUMN[zone]]!;
}
