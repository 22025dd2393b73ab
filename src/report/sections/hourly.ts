import { describe } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { splitHeader } from "../../cells/units";
import { t } from "../../messages/message";
import type { Building } from "../../model/building";
import { MODES } from "../../model/use";
import { gapOf } from "../../physics/gap";
import { coolingLoads } from "../../physics/hourly/design-load";
import { hourlyMethodFor, hourlyYear } from "../../physics/hourly/methods";
import { overheating } from "../../physics/hourly/overheating";
import { sizingPower, summarise } from "../../physics/hourly/results";
import { weekOf } from "../../physics/hourly/series";
import type { ZoneHours } from "../../physics/hourly/simulate";
import type { HourlyMethod, HourlyYear } from "../../physics/hourly/year";
import { coolingLoadRows, peakTime } from "../../tables/results/hourly";
import { overheatingCases } from "../../tables/results/overheating";
import { GAP_TITLE, gapFigures } from "../gap-figures";
import {
  besideChart,
  durationChart,
  HOURLY_NOTE,
  monthlyResults,
  MOST_ZONES_CHANGED,
  overheatingLimits,
  SYNTHETIC_NOTE,
  weekChart,
  yearlyNeeds,
  yearMap,
} from "../hourly-figures";
import { figure, HALF_WIDTH, html, note, PAGE_WIDTH, table, type Part } from "../html";
import {
  CHANGES_NOTE,
  OVERHEATING_HEADER,
  OVERHEATING_NOTE,
  overheatingCells,
  worstOf,
  worstWeekChart,
} from "../overheating-figures";
import type { ReportSection } from "../section";
import { capitalised, formatNumber } from "../text";

function zoneRow(name: string, zones: readonly ZoneHours[]): Part[] {
  const { peak, warmest, overheatingHours, overheatingDegreeHours } = summarise(zones);
  return [
    name,
    ...MODES.flatMap((mode) => [peak[mode].value / 1000, peakTime(peak[mode])]),
    warmest.value,
    overheatingHours,
    overheatingDegreeHours,
  ];
}

function gapPart(building: Building, year: HourlyYear): Part {
  if (building.zones.length > MOST_ZONES_CHANGED) return undefined;
  const { rows, sentences } = gapFigures(gapOf(building, year), [...building.zones.keys()]);
  const columns = MODES.map((mode) => ({ name: capitalised(mode), unit: "kWh", decimals: 0 }));
  return [table([GAP_TITLE, ...columns], rows), sentences.map((sentence) => note(sentence))];
}

function overheatingPart(building: Building, method: HourlyMethod): Part {
  const found = overheating(building, method);
  if (!found) return undefined;
  const isSmall = building.zones.length <= MOST_ZONES_CHANGED;
  const rows = isSmall
    ? overheatingCases(building, method, "changes").map((one) => [
        `${one.zone.name}: ${one.change}`,
        ...overheatingCells(one),
      ])
    : found.comforts.map((one) => [one.zone.name, ...overheatingCells(one)]);
  return html`<h3>${t("Will it overheat?")}</h3>
    ${table([t("Zone"), ...OVERHEATING_HEADER], rows)}
    ${note(isSmall ? `${t(OVERHEATING_NOTE)} ${t(CHANGES_NOTE)}` : OVERHEATING_NOTE)}
    ${figure(worstWeekChart(found.year, worstOf(found.comforts), PAGE_WIDTH))}`;
}

export const hourly: ReportSection = {
  title: "Hour by hour",
  write({ building, method, needs }) {
    if (!needs.hourly && (!building.climate.weather || building.zones.length > LIMITS.hourlyZones)) return undefined;
    const year = needs.hourly ?? hourlyYear(building, hourlyMethodFor(method));
    const { zones, tuning } = year;
    const shown = { year, zones };
    const monthly = monthlyResults(building);
    const { peak, warmest } = summarise(zones);
    const week = weekOf(peak.cooling.value > 0 ? peak.cooling.hour : warmest.hour);
    const limits = overheatingLimits(shown);
    return html`<p>
        ${t('By the method "{method}", as the building is used.', { method: year.method })}
        ${year.weather.synthetic ? t(SYNTHETIC_NOTE) : t("The weather is that of the Weather table.")}
        ${!needs.hourly && t("The class and the energy use in this report do not rest on these hours.")}
        ${tuning && t("The sun is scaled by {sun} and the cooling by {cooling}.", { sun: formatNumber(tuning.solarFactor), cooling: formatNumber(tuning.needFactor) })}
      </p>
      ${table(
        [t("In a year"), ...MODES.map((mode) => ({ name: needName(mode), unit: "kWh", decimals: 0 }))],
        yearlyNeeds(shown, monthly),
      )}
      ${gapPart(building, year)} ${figure(...MODES.map((mode) => besideChart(mode, shown, monthly, HALF_WIDTH)))}
      ${table(
        [
          t("Zone"),
          ...MODES.flatMap((mode) => [
            { name: t("Peak {mode}", { mode: t(mode) }), unit: "kW", decimals: 1 },
            t("When"),
          ]),
          { name: t("Warmest"), unit: "°C", decimals: 1 },
          { name: t("Too warm"), unit: "h", decimals: 0 },
          { name: t("Excess"), unit: "K·h", decimals: 0 },
        ],
        zones.map((one) => zoneRow(one.zone.name, [one])),
        zones.length > 1 ? zoneRow(t("All"), zones) : undefined,
      )}
      ${note(zones[0]!.uncooled ? t("Too warm: hours in which people, awake or asleep, have an operative temperature above {limits} °C, without cooling. Times are standard time.", { limits }) : t("Too warm: hours in which people, awake or asleep, have an operative temperature above {limits} °C. Times are standard time.", { limits }))}
      ${!needs.hourly && year.warnings.map((warning) => html`<p class="notice">${capitalised(describe(warning))}</p>`)}
      ${note(t("Size for {modes}. {hourlyNote}", { modes: MODES.map((mode) => t("{sizingPower} kW of {mode}", { sizingPower: formatNumber(sizingPower(zones, mode) / 1000), mode: t(mode) })).join(" and "), hourlyNote: t(HOURLY_NOTE) }))}
      ${figure(yearMap("operative", shown, PAGE_WIDTH))}
      ${figure(durationChart(shown, HALF_WIDTH), weekChart("temperatures", week, shown, HALF_WIDTH))}
      ${overheatingPart(building, year.method)}`;
  },
};

const LOAD_DECIMALS = [undefined, 0, 1, undefined, undefined, 0, 1, 1];

function loadTable(building: Building): Part {
  const loads = coolingLoads(building);
  const [header, ...rows] = coolingLoadRows(building, loads) as (string | number)[][];
  const columns = header!.map((cell, column) => {
    const { label, unit } = splitHeader(String(cell));
    return { name: label, unit, decimals: LOAD_DECIMALS[column] };
  });
  return [
    table(columns, rows.slice(0, -1), rows.length > 2 ? rows.at(-1) : undefined),
    loads.warnings.map((warning) => note(describe(warning))),
  ];
}

export const coolingLoad: ReportSection = {
  title: "Cooling load",
  write({ building }) {
    const days = building.hourly?.designDays ?? [];
    if (days.length === 0) return undefined;
    const listed = days.map(({ name, highest, range }) =>
      t("{name}, {highest} to {highest2} °C", {
        name,
        highest: formatNumber(highest - range),
        highest2: formatNumber(highest),
      }),
    );
    return html`${loadTable(building)}
    ${note(
      t(
        "Sensible load on the two-capacity room, after 14 dull and 4 clear days. The design days are the user's ({listed}), so this is not a VDI 2078 result. The temperatures are those with the available power. The design day ends a working week, so a restart after a hot weekend can need more.",
        { listed: listed.join("; ") },
      ),
    )}`;
  },
};

const needName = (mode: string): string => (mode === "heating" ? t("Heating need") : t("Cooling need"));
