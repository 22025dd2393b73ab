import type { Cell, Grid } from "../../cells/cells";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import { CATEGORIES } from "../../physics/hourly/comfort";
import { CHANGES, overheating, type Change, type Comfort } from "../../physics/hourly/overheating";
import { weekName } from "../../physics/hourly/series";
import type { HourlyMethod } from "../../physics/hourly/year";
import { originOf } from "./hourly";

export const OVERHEATING_VIEWS = ["zones", "changes"] as const;

export type Case = Comfort & { readonly change: Change; readonly origin: string };

/** Zone by zone, each with the changes in turn. Only the figures of each year are kept. */
export function overheatingCases(
  building: Building,
  method: HourlyMethod,
  view: (typeof OVERHEATING_VIEWS)[number],
  trace?: Trace,
): Case[] {
  const changes = view === "changes" ? (Object.keys(CHANGES) as Change[]) : (["As used"] as const);
  const years = changes.map((change): Case[] => {
    const found = overheating(building, method, change, trace);
    return found?.comforts.map((comfort) => ({ ...comfort, change, origin: originOf(found.year) })) ?? [];
  });
  return years[0]!.flatMap((_, zone) => years.map((cases) => cases[zone]!));
}

const COLUMNS: readonly (readonly [header: string, of: (one: Case) => Cell])[] = [
  ["Zone", ({ zone }) => zone.name],
  ["Case", ({ change }) => change],
  ["Category", ({ category }) => category],
  ["Above the limit [h]", ({ aboveLimit }) => aboveLimit.hours],
  ["Excess [K·h]", ({ aboveLimit }) => aboveLimit.degreeHours],
  ["Warm at night [h]", ({ warmNights }) => warmNights ?? ""],
  ["Highest operative [°C]", ({ warmest }) => warmest.value],
  ["Worst week", ({ worstWeek }) => weekName(worstWeek)],
  ...Object.keys(CATEGORIES).map(
    (name, index) =>
      [phrase("Above category {name} [h]", { name }), ({ adaptive }: Case) => adaptive[index]!.hours] as const,
  ),
  ["Summer use [h]", ({ adaptive }) => adaptive[0]!.counted],
  ["Limit [°C]", ({ options }) => options.overheatingLimit],
  ["Window airing [1/h]", ({ options }) => options.airing ?? 0],
  ["Origin", ({ origin }) => origin],
];

export function overheatingRows(cases: readonly Case[]): Grid {
  const rows = cases.map((one) => COLUMNS.map(([, of]) => of(one)));
  const none = COLUMNS.map((_, column) => (column === 0 ? "Every zone is cooled" : ""));
  return [COLUMNS.map(([header]) => header), ...(rows.length > 0 ? rows : [none])];
}
