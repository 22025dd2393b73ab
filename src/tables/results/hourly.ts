import type { Cell, Grid } from "../../cells/cells";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import { HOURS_IN_YEAR } from "../../physics/climate/weather";
import type { CoolingLoads } from "../../physics/hourly/design-load";
import {
  QUANTITIES,
  sizingPower,
  summarise,
  UNMET_MARGIN,
  type Extreme,
  type QuantityName,
} from "../../physics/hourly/results";
import { clockName, hourName } from "../../physics/hourly/series";
import type { ZoneHours } from "../../physics/hourly/simulate";
import type { HourlyYear } from "../../physics/hourly/year";
import { tabulate, type Entry } from "./entries";

/** Every result from a synthetic year must say so. */
export function originOf({ weather }: Pick<HourlyYear, "weather">): string {
  return weather.synthetic ? "synthetic" : "Weather table";
}

/** A power that is never needed has no hour. */
export function peakTime({ value, hour }: Extreme): string {
  return value > 0 ? hourName(hour) : "";
}

const SIZING = "The highest hour, once the Warm-up time after each set-back has its power spread evenly";

const RULES: Readonly<Record<string, readonly [symbol: string, rule: string]>> = {
  heatingNeed: ["Q_H,nd", "The sum of the 8,760 hours"],
  coolingNeed: ["Q_C,nd", "The sum of the 8,760 hours"],
  peakHeating: ["Φ_H,max", "The highest hourly mean, of all the chosen zones together"],
  peakCooling: ["Φ_C,max", "The highest hourly mean, of all the chosen zones together"],
  sizingHeating: ["Φ_H,size", SIZING],
  sizingCooling: ["Φ_C,size", SIZING],
  highestOperative: ["θ_op,max", "The warmest hour of any chosen zone"],
  lowestOperative: ["θ_op,min", "The coldest hour of any chosen zone"],
  overheatingHours: ["t_over", "Hours with people in and θ_op above the Overheating limit, in the worst zone"],
  overheatingDegreeHours: ["G_over", "The excess over the limit, summed over those hours, in the worst zone"],
  unmetHeatingHours: [
    "t_H,unmet",
    phrase("Hours over {unmetMargin} K below the set point, in the worst zone", { unmetMargin: UNMET_MARGIN }),
  ],
  unmetCoolingHours: [
    "t_C,unmet",
    phrase("Hours over {unmetMargin} K above the set point, in the worst zone", { unmetMargin: UNMET_MARGIN }),
  ],
};

export function hourlyEntries(year: HourlyYear, zones: readonly ZoneHours[], trace?: Trace): Entry[] {
  const { need, peak, warmest, coldest, unmetHours, overheatingHours, overheatingDegreeHours } = summarise(zones);
  const entries: Entry[] = [
    ["heatingNeed", need.heating, "kWh"],
    ["coolingNeed", need.cooling, "kWh"],
    ["peakHeating", peak.heating.value, "W"],
    ["peakHeatingAt", peakTime(peak.heating), ""],
    ["peakCooling", peak.cooling.value, "W"],
    ["peakCoolingAt", peakTime(peak.cooling), ""],
    ["highestOperative", warmest.value, "°C"],
    ["highestOperativeAt", hourName(warmest.hour), ""],
    ["lowestOperative", coldest.value, "°C"],
    ["lowestOperativeAt", hourName(coldest.hour), ""],
    ["overheatingHours", overheatingHours, "h"],
    ["overheatingDegreeHours", overheatingDegreeHours, "K·h"],
    ["unmetHeatingHours", unmetHours.heating, "h"],
    ["unmetCoolingHours", unmetHours.cooling, "h"],
    ["method", year.method, ""],
    ["weather", originOf(year), ""],
    ["solarFactor", year.tuning?.solarFactor ?? "", ""],
    ["needFactor", year.tuning?.needFactor ?? "", ""],
    ["sizingHeating", sizingPower(zones, "heating"), "W"],
    ["sizingCooling", sizingPower(zones, "cooling"), "W"],
  ];
  for (const [key, value, unit] of trace ? entries : []) {
    const [symbol, rule] = RULES[key] ?? [];
    if (symbol && rule)
      trace!.step({ symbol, meaning: key, rule, value: Number(value), unit, source: "The year's hours" });
  }
  return entries;
}

/** For EBEP.RESULTS, so that a sweep can reach them. Blank under a monthly method. */
export function peakEntries(year: HourlyYear | undefined): Entry[] {
  const summary = year && summarise(year.zones);
  return [
    ["peakHeating", summary?.peak.heating.value ?? "", "W"],
    ["peakCooling", summary?.peak.cooling.value ?? "", "W"],
    ["overheatingHours", summary?.overheatingHours ?? "", "h"],
    ["overheatingDegreeHours", summary?.overheatingDegreeHours ?? "", "K·h"],
  ];
}

export const ALL_HOURS: readonly number[] = Array.from({ length: HOURS_IN_YEAR }, (_, hour) => hour);

/** A row for each of `hours`, which count from 0. Each row names its `origin`, so that a copied part still does. */
export function seriesRows(
  columns: readonly (readonly [QuantityName, Float64Array])[],
  hours: readonly number[],
  origin: string,
): Grid {
  const headers = columns.map(([name]) => {
    const { label, unit } = QUANTITIES[name];
    return unit ? phrase("{label} [{name}]", { label, name: unit }) : label;
  });
  const shown = (value: number): Cell => (Math.abs(value) === Infinity ? "off" : value);
  return [
    ["Hour", "Time", ...headers, "Origin"],
    ...hours.map((hour) => [hour + 1, hourName(hour), ...columns.map(([, series]) => shown(series[hour]!)), origin]),
  ];
}

/** A row a zone, and one for the building. */
export function coolingLoadRows(building: Building, loads: CoolingLoads): Grid {
  return tabulate([...loads.zones, loads.building], {
    Zone: ({ zone }) => zone?.name ?? "Total",
    "Cooling load [W]": ({ load }) => load,
    "Per floor area [W/m²]": ({ load, zone }) => load / (zone?.floorArea ?? floorArea(building)),
    "Design day": ({ load, day }) => (load > 0 ? day.name : ""),
    Time: ({ load, hour }) => (load > 0 ? clockName(hour) : ""),
    "Available [W]": ({ available }) => (available === Infinity ? "no limit" : available),
    "Highest air [°C]": ({ air }) => air,
    "Highest operative [°C]": ({ operative }) => operative,
  });
}
