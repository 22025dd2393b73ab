/* The heating season of each climate zone, and the degree-days that put a site in one. */
import { DAYS_BEFORE_MONTH, daysInSeason } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly, Season } from "../../model/calendar";
import { italianZone, type ClimateZone } from "./climate-zone";

const day = (date: number, month: number): number => DAYS_BEFORE_MONTH[month - 1]! + date;

/** Negro, table 27, which prints 13 March for zone B. */
export const HEATING_SEASONS: Readonly<Record<ClimateZone, Season>> = {
  A: { first: day(1, 12), last: day(15, 3) },
  B: { first: day(1, 12), last: day(31, 3) },
  C: { first: day(15, 11), last: day(31, 3) },
  D: { first: day(1, 11), last: day(15, 4) },
  E: { first: day(15, 10), last: day(15, 4) },
  F: { first: day(5, 10), last: day(22, 4) },
};

/**
 * Stands in for a municipality's legal figure, K·d: the degree-days at 20 °C over the heating season of the mildest
 * zone that they then fall in.
 */
export function siteDegreeDays(temperature: Monthly, trace?: Trace): number {
  const ΔT = temperature.map((mean) => Math.max(0, 20 - mean));
  for (let zone: ClimateZone = "A"; ;) {
    const N: Monthly = daysInSeason(HEATING_SEASONS[zone]);
    const value = sumOf(N.keys(), (month) => N[month]! * ΔT[month]!);
    // Each season holds the one before it, so the zone never steps back.
    const found = italianZone(value);
    if (found === zone) {
      trace?.step({
        symbol: "GG",
        meaning: phrase("Degree-days of the climate at 20 °C, in the heating season of zone {zone}", { zone }),
        equation: "sum(N * ΔT)",
        inputs: { N, ΔT },
        value,
        unit: "K·d",
        source: "DPR 412/1993, in Negro, Dispensa di Energetica degli edifici",
      });
      return value;
    }
    zone = found;
  }
}
