/* A PV array hour by hour, after PVWatts version 5. */
import { onceFor, recent } from "../../base/caches";
import { MONTH_NAMES } from "../../base/calendar";
import { clamp, RADIANS_PER_DEGREE } from "../../base/numbers";
import { moduleGlass, pvHour } from "../../equations/generated/solar";
import type { Trace } from "../../equations/trace";
import { t } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { Climate, WeatherYear } from "../../model/climate";
import type { Modules, System } from "../../model/plant";
import { irradianceOn } from "../climate/hourly-irradiance";
import { HORIZONTAL, planeKey, samePlane } from "../climate/plane";
import { weatherOf } from "../climate/synthetic-year";
import { HOURS_IN_YEAR, monthlyEnergy } from "../climate/weather";

/** PVWatts's standard modules and its default losses. */
export const USUAL_MODULES: Modules = { losses: 0.1408, temperatureLoss: 0.0047, mounting: "roof" };

/** By the month, a blank Efficiency is that of UNI/TS 11300-4 for moderately ventilated modules. */
export const USUAL_SYSTEM_FACTOR = 0.75;

/** The installed nominal operating cell temperature, °C. */
const NOMINAL_CELL = { roof: 49, rack: 45 };

/** For a year that has no wind, m/s. It is an assumption. */
const USUAL_WIND = 2;

/** Whether the building's own results take PV by the hour. That needs the sun on level ground. */
export function hasHourlyPv({ plant, climate }: Building): boolean {
  const hasYear = climate.weather !== undefined || (climate.latitude !== undefined && climate.global !== undefined);
  return hasYear && plant.pvMethod !== "monthly" && plant.systems.some(({ type }) => type === "PV");
}

/** What 1 kW of peak power does. */
interface PvYear {
  /** kW in each hour. */
  readonly output: Float64Array;
  /** In each month: kWh/m² on the panels, and the kWh made for each of them. */
  readonly irradiation: Monthly;
  readonly factor: Monthly;
}

function outputIn({ plane = HORIZONTAL, modules = USUAL_MODULES }: System, climate: Climate) {
  const weather = weatherOf(climate);
  const { total, beam, cosIncidence } = irradianceOn(weather, plane, climate.groundReflectance);
  const { losses, temperatureLoss, mounting } = modules;
  const at = (hour: number, trace?: Trace): number => {
    // The glass's equation divides by zero at normal incidence.
    const incidence = clamp(Math.acos(Math.min(1, cosIncidence[hour]!)) / RADIANS_PER_DEGREE, 1e-3, 90);
    const given = {
      irradiance: total[hour]!,
      beam: beam[hour]!,
      modifier: beam[hour]! > 0 ? moduleGlass({ incidence }, trace).modifier : 1,
      air: weather.temperature[hour]!,
      wind: weather.wind?.[hour] ?? USUAL_WIND,
      nominalCell: NOMINAL_CELL[mounting],
      temperatureLoss,
      losses,
    };
    return pvHour(given, trace).output;
  };
  return { total, at };
}

const yearsUnder = onceFor((_: WeatherYear) => recent<PvYear>(24));

export function pvYear(system: System, climate: Climate): PvYear {
  const { plane = HORIZONTAL, modules: { losses, temperatureLoss, mounting } = USUAL_MODULES } = system;
  const key = `${planeKey(plane)} ${climate.groundReflectance} ${losses} ${temperatureLoss} ${mounting}`;
  return yearsUnder(weatherOf(climate))(key, () => {
    const { total, at } = outputIn(system, climate);
    const output = new Float64Array(HOURS_IN_YEAR);
    for (let hour = 0; hour < HOURS_IN_YEAR; hour++) if (total[hour]! > 0) output[hour] = at(hour);
    const [irradiation, made] = [monthlyEnergy(total), monthlyEnergy(output)];
    return {
      output,
      irradiation,
      factor: irradiation.map((sun, month) => (sun > 0 ? (1000 * made[month]!) / sun : 0)),
    };
  });
}

/** Whether neither Systems nor Efficiencies gives its system factor. */
export const lacksFactor = ({ type, efficiency, monthlyEfficiency }: System): boolean =>
  type === "PV" && efficiency === undefined && !monthlyEfficiency?.electricity;

/** The months' irradiation and system factor from the hours. Irradiation that Climate gives for the plane stands. */
export function pvMonths(system: System, climate: Climate, trace?: Trace): Omit<PvYear, "output"> {
  const { output, irradiation, factor } = pvYear(system, climate);
  if (trace) {
    const best = output.indexOf(output.reduce((most, power) => Math.max(most, power)));
    outputIn(system, climate).at(best, trace.section("The best hour of the year"));
    const source = climate.weather ? "The table Weather" : "A synthetic year, made from the table Climate";
    factor.forEach((value, month) => {
      const meaning = t("System factor in {month}", { month: t(MONTH_NAMES[month]!) });
      const rule = "The alternating current over the irradiation, each added up over the month's hours";
      trace.step({ symbol: "f_pv", meaning, rule, value, unit: "", source });
    });
  }
  const given = climate.planes.find(({ plane }) => samePlane(plane, system.plane ?? HORIZONTAL));
  return { irradiation: given?.irradiation ?? irradiation, factor };
}
