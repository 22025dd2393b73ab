import type { Source } from "../../cells/cells";
import { t } from "../../messages/message";
import type { Building } from "../../model/building";
import { MODES } from "../../model/use";
import { gapOf } from "../../physics/gap";
import { hourlyMethodFor, hourlyYear } from "../../physics/hourly/methods";
import { overheating } from "../../physics/hourly/overheating";
import { sizingPower, summarise } from "../../physics/hourly/results";
import { hourName, weekName, weekOf, WEEKS } from "../../physics/hourly/series";
import type { HourlyMethod } from "../../physics/hourly/year";
import { GAP_TITLE, gapFigures } from "../../report/gap-figures";
import {
  besideChart,
  durationChart,
  HOURLY_NOTE,
  MAPPED,
  monthlyResults,
  MOST_ZONES_CHANGED,
  overheatingLimits,
  weekChart,
  yearlyNeeds,
  yearMap,
  type Beside,
  type Shown,
} from "../../report/hourly-figures";
import {
  CHANGES_NOTE,
  OVERHEATING_HEADER,
  OVERHEATING_NOTE,
  overheatingCells,
  worstOf,
  worstWeekChart,
} from "../../report/overheating-figures";
import { capitalised, formatNumber } from "../../report/text";
import { tablesOf, readModel } from "../../tables/building/building";
import { peakTime } from "../../tables/results/hourly";
import { overheatingCases } from "../../tables/results/overheating";
import { choicesOf, type Block, type Blocks } from "./blocks";

export const HOURLY_METHODS = choicesOf<HourlyMethod>({
  "hourly-52016": "ISO 52016-1",
  "hourly-5r1c": "ISO 13790, 5R1C",
  "hourly-2c": "VDI 6007, 2C",
  seas: "SEAS Light",
});

function gapView({ year, zones }: Shown, gap: ReturnType<typeof gapOf> | undefined): Blocks {
  if (!gap)
    return [
      {
        note: t("EBEP explains the gap between the methods for up to {mostZonesChanged} zones.", {
          mostZonesChanged: MOST_ZONES_CHANGED,
        }),
      },
    ];
  const indices = zones.map((hours) => year.zones.indexOf(hours));
  const { rows, sentences } = gapFigures(gap, indices);
  return [
    { table: GAP_TITLE, header: [GAP_TITLE, t("Heating, kWh"), t("Cooling, kWh")], rows },
    ...sentences.map((note) => ({ note })),
  ];
}

function yearView(shown: Shown, monthly: readonly Beside[], gap: ReturnType<typeof gapOf> | undefined) {
  const { peak, warmest, coldest, overheatingHours, overheatingDegreeHours } = summarise(shown.zones);
  const notable: Record<string, [text: string, hour: number]> = {
    warmest: peak.cooling.value > 0 ? [t("Peak cooling"), peak.cooling.hour] : [t("Warmest"), warmest.hour],
    coldest: peak.heating.value > 0 ? [t("Peak heating"), peak.heating.hour] : [t("Coldest"), coldest.hour],
  };
  const figures = {
    overheatingHours: formatNumber(overheatingHours),
    limits: overheatingLimits(shown),
    overheatingDegreeHours: formatNumber(overheatingDegreeHours),
  };
  const summary: Blocks = [
    {
      table: t("The year's needs by each method"),
      header: [t("In a year"), t("Heating, kWh"), t("Cooling, kWh")],
      rows: yearlyNeeds(shown, monthly),
    },
    ...gapView(shown, gap),
    {
      table: t("The year's extremes"),
      header: [t("Extreme"), t("When"), t("Value")],
      rows: [
        ...MODES.map((mode) => [
          t("Peak {mode}, kW", { mode: t(mode) }),
          peakTime(peak[mode]),
          peak[mode].value / 1000,
        ]),
        ...MODES.map((mode) => [
          t("{mode} to size for, kW", { mode: capitalised(t(mode)) }),
          "",
          sizingPower(shown.zones, mode) / 1000,
        ]),
        [t("Warmest, °C"), hourName(warmest.hour), warmest.value],
        [t("Coldest, °C"), hourName(coldest.hour), coldest.value],
      ],
    },
    {
      note:
        shown.zones.length > 1
          ? shown.zones[0]!.uncooled
            ? t(
                "Overheating in the worst zone, without cooling: {overheatingHours} hours with people in, above {limits} °C operative, {overheatingDegreeHours} K·h in all.",
                figures,
              )
            : t(
                "Overheating in the worst zone: {overheatingHours} hours with people in, above {limits} °C operative, {overheatingDegreeHours} K·h in all.",
                figures,
              )
          : shown.zones[0]!.uncooled
            ? t(
                "Overheating, without cooling: {overheatingHours} hours with people in, above {limits} °C operative, {overheatingDegreeHours} K·h in all.",
                figures,
              )
            : t(
                "Overheating: {overheatingHours} hours with people in, above {limits} °C operative, {overheatingDegreeHours} K·h in all.",
                figures,
              ),
    },
    { note: HOURLY_NOTE },
  ];
  return {
    summary,
    maps: choicesOf<string>(MAPPED),
    map: (name: string): Blocks => [
      { chart: (width) => yearMap(name as keyof typeof MAPPED, shown, width) },
      { chart: (width) => durationChart(shown, width) },
    ],
    weeks: [
      ...Object.entries(notable).map(([value, [text]]) => ({ value, text })),
      ...Array.from({ length: WEEKS }, (_, index) => ({ value: String(index), text: weekName(index) })),
    ],
    week(chosen: string): Blocks {
      const week = notable[chosen] ? weekOf(notable[chosen][1]) : Number(chosen);
      return (["temperatures", "power"] as const).map((kind) => ({
        chart: (width) => weekChart(kind, week, shown, width),
      }));
    },
    beside: MODES.map((mode): Block => ({ chart: (width) => besideChart(mode, shown, monthly, width) })),
  };
}

export type YearView = ReturnType<typeof yearView>;

export const OVERHEATING_CHOICES = choicesOf({ zones: "As used", changes: "What would change it" });

/** Of the zone with that name, or of all with the worst one's week and changes. */
function overheatingView(building: Building, method: HourlyMethod, name: string, view: string): Blocks {
  const found = overheating(building, method);
  const comforts = found?.comforts.filter(({ zone }) => !name || zone.name === name) ?? [];
  if (!found || comforts.length === 0)
    return [
      {
        note: t('{name} is cooled. To see how warm it would get, make its Cooling set point "off".', {
          name: name || t("Every zone"),
        }),
      },
    ];
  const worst = worstOf(comforts);
  if (view === "changes") {
    const cases = overheatingCases(building, method, view).filter(({ zone }) => zone.name === worst.zone.name);
    const rows = cases.map((one) => [one.change, ...overheatingCells(one)]);
    return [
      { table: t("What would change it"), header: [worst.zone.name, ...OVERHEATING_HEADER], rows },
      { note: CHANGES_NOTE },
    ];
  }
  const rows = comforts.map((one) => [one.zone.name, ...overheatingCells(one)]);
  return [
    { table: t("Overheating"), header: [t("Zone"), ...OVERHEATING_HEADER], rows },
    { chart: (width) => worstWeekChart(found.year, worst, width) },
    { note: OVERHEATING_NOTE },
  ];
}

export function hourlyView(sources: readonly Source[], chosen?: HourlyMethod) {
  const { building, method } = readModel(tablesOf(sources));
  const year = hourlyYear(building, chosen ?? hourlyMethodFor(method));
  const monthly = monthlyResults(building);
  const gap = building.zones.length <= MOST_ZONES_CHANGED ? gapOf(building, year) : undefined;
  return {
    method: year.method,
    /** What a formula has to name for that method: nothing if it is the one in the settings. */
    named: year.method === method ? "" : year.method,
    warnings: year.warnings,
    zones: year.zones.map(({ zone }) => zone.name),
    overheating: (name: string, view: string) => overheatingView(building, year.method, name, view),
    /** Of one zone, or of all for "". */
    year: (name: string) =>
      yearView({ year, zones: year.zones.filter(({ zone }) => !name || zone.name === name) }, monthly, gap),
  };
}
