import { DAYS_IN_MONTH, daysInSeason } from "../../base/calendar";
import { sum, sumOf } from "../../base/numbers";
import { coolingMargin, heatingMargin, seasonDays } from "../../equations/generated/balance";
import type { Trace } from "../../equations/trace";
import type { Monthly, Season } from "../../model/calendar";
import type { Mode } from "../../model/use";
import { yearMean } from "../climate/weather";
import { SIGN } from "./utilisation";

/** K. Near the equator the months differ by less, and any season may be meant. */
export const CLEARLY = 1;

/** Whether a heating season is warmer than the year, or a cooling season colder, as with the other hemisphere's dates. */
export function isMisplaced(mode: Mode, season: Season, temperature: Monthly): boolean {
  const days = daysInSeason(season);
  const mean = sumOf(days.keys(), (month) => days[month]! * temperature[month]!) / sum(days);
  return SIGN[mode] * (mean - yearMean(temperature)) > CLEARLY;
}

/** Above 0 while a zone needs the plant, in the unit of the losses and gains. */
export function seasonMargin(mode: Mode, losses: number, gains: number, inertia: number, trace?: Trace): number {
  return mode === "heating"
    ? heatingMargin({ losses, gains }, trace)
    : coolingMargin({ losses, gains, inertia }, trace);
}

/** The days of a month on which the margin is above 0. */
export function daysOfNeed(margins: ArrayLike<number>, month: number, trace?: Trace): number {
  const before = margins[month === 0 ? 11 : month - 1]!;
  const after = margins[month === 11 ? 0 : month + 1]!;
  return seasonDays({ daysInMonth: DAYS_IN_MONTH[month]!, margin: margins[month]!, before, after }, trace).days;
}
