import { MONTH_NAMES, monthly } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { RADIANS_PER_DEGREE } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase, type Message } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Climate, ClimateFigures, Plane, Site, WeatherYear } from "../../model/climate";
import { diffuseIrradiation } from "./clearness";
import { monthlySkies, skyOn, type MonthSky } from "./monthly-irradiation";
import { HORIZONTAL, samePlane } from "./plane";
import { monthlyEnergy, monthlyMeans } from "./weather";

/** What is known of a place beyond its months. */
export interface Locality {
  /** For the winter, °C. It is an estimate. */
  readonly designTemperature?: number;
  /** An Italian municipality's, by DPR 412/1993. */
  readonly legal?: { readonly zone: string; readonly degreeDays: number };
  /** Where the weather was recorded, and how many km away. */
  readonly station?: { readonly name: string; readonly distance: number };
}

export interface NamedClimate extends ClimateFigures {
  readonly name: string;
  /** Where the figures come from, for the workbook and the report. */
  readonly origin: string;
  /** Each repair and each doubt, in a sentence. */
  readonly warnings: readonly Message[];
  /** A place has one. A weather file or a look-up has none, and leaves a building's legal figures as they are. */
  readonly locality?: Locality;
}

/** A year's monthly means and sums. */
export function figuresOf(weather: WeatherYear): ClimateFigures & Site {
  const { temperature } = weather;
  const ranges = new Float64Array(temperature.length);
  for (let first = 0; first < temperature.length; first += 24) {
    const day = temperature.subarray(first, first + 24);
    ranges.fill(Math.max(...day) - Math.min(...day), first, first + 24);
  }
  const global = monthlyEnergy(weather.global);
  return {
    ...weather.site,
    temperature: monthlyMeans(temperature),
    dailyRange: monthlyMeans(ranges),
    humidity: monthlyMeans(weather.humidity),
    global,
    diffuse: monthlyEnergy(weather.diffuse).map((diffuse, month) => Math.min(diffuse, global[month]!)),
    weather,
  };
}

/** The horizontal sums, with the diffuse part estimated where it is not given. Undefined if too little is known. */
export function horizontalOf(
  { latitude, global, diffuse }: ClimateFigures,
  trace?: Trace,
): { latitude: number; global: Monthly; diffuse: Monthly } | undefined {
  if (latitude === undefined || !global) return undefined;
  return {
    latitude,
    global,
    diffuse: diffuse ?? monthly((month) => diffuseIrradiation(global[month]!, latitude, month, trace)),
  };
}

interface Derived {
  readonly skies: Monthly<MonthSky>;
  readonly planes: Map<string, Monthly>;
}

const derived = new WeakMap<Climate, Derived>();
const SKY_MODEL = "Bendt et al. (1981), Rigollier et al. (2000), Perez et al. (1990)";

/** kWh/m² in each month: as given for that plane, or else from the horizontal figures. */
export function irradiationOn(climate: Climate, plane: Plane, trace?: Trace): Monthly {
  const given = samePlane(plane, HORIZONTAL)
    ? climate.global
    : climate.planes.find((column) => samePlane(column.plane, plane))?.irradiation;
  if (given) return given;
  const key = `${plane.tilt} ${plane.azimuth}`;
  const known = !trace && derived.get(climate)?.planes.get(key);
  if (known) return known;
  const section = trace?.section("Irradiation");
  if (section || !derived.has(climate)) {
    const horizontal = horizontalOf(climate, section);
    if (!horizontal) {
      throw new InputError(message("sunlight.noneForPlane", { tilt: plane.tilt, azimuth: plane.azimuth }));
    }
    const { latitude, global, diffuse } = horizontal;
    derived.set(climate, { skies: monthlySkies(latitude, global, diffuse), planes: new Map() });
  }
  const { skies, planes } = derived.get(climate)!;
  const { groundReflectance: ρ, global } = climate;
  const values = monthly((month) => {
    const { beam, diffuse } = skyOn(skies[month]!, plane);
    const H = global![month]!;
    const value = beam + diffuse + (ρ * H * (1 - Math.cos(plane.tilt * RADIANS_PER_DEGREE))) / 2;
    section?.step({
      symbol: "I_sol",
      meaning: phrase("Irradiation in {month}; beam I_b and sky I_d are summed over dull to clear days", {
        month: MONTH_NAMES[month],
      }),
      equation: "I_b + I_d + ρ * H * (1 - cos(β)) / 2",
      inputs: { I_b: beam, I_d: diffuse, ρ, H, β: plane.tilt },
      value,
      unit: "kWh/m²",
      source: SKY_MODEL,
    });
    return value;
  });
  planes.set(key, values);
  return values;
}
