import { onceFor, recent } from "../../base/caches";
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, monthly } from "../../base/calendar";
import { RADIANS_PER_DEGREE } from "../../base/numbers";
import type { Monthly, Seasonal } from "../../model/calendar";
import type { Climate, WeatherYear } from "../../model/climate";
import type { Surface } from "../../model/zone";
import { irradianceOn } from "../climate/hourly-irradiance";
import { planeKey } from "../climate/plane";
import { sunPath, type SunPath } from "../climate/sun";
import { HOURS_IN_YEAR, skyTemperature } from "../climate/weather";
import { blindFactor, halfOf, hasBlind, screenFactor, type Half } from "../monthly/shade";
import { skyShare, sunlitShare } from "../monthly/shadow";
import { byMonth, byState, constant } from "./series";

/** W/(m²K⁴) */
const STEFAN_BOLTZMANN = 5.670374e-8;

/** What obstacles leave of the beam in each hour, and of the sky. */
interface Obstruction {
  readonly beam: Float64Array;
  readonly sky: Seasonal;
}

/** Shadows depend on the sun's path alone, so they outlive a call, but a sweep over sizes must not keep them all. */
const obstructions = onceFor((_: SunPath) => recent<Obstruction>(64));

/** The sky, and the light on a surface, stand for as long as the weather and the shades do, whatever else is edited. */
const ofWeather = onceFor((_: WeatherYear) => recent<Float64Array>(64));

function skyDeficitOf(weather: WeatherYear, airToSky: number): Float64Array {
  const deficit = skyTemperature(weather, airToSky);
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    const air = weather.temperature[hour]! + 273.15;
    const sky = deficit[hour]! + 273.15;
    deficit[hour] = STEFAN_BOLTZMANN * (air * air * air * air - sky * sky * sky * sky);
  }
  return deficit;
}

/**
 * g at an angle over g for diffuse light. The curve is 1 − b·(1/cos θ − 1), of Souka and Safwat (1966). Its mean over
 * the sky is 1/(1 + b), so the mean that the user gives sets b.
 */
export function beamWeight(cosine: number, incidenceFactor: number): number {
  return Math.max(0, 1 - (1 / incidenceFactor - 1) * (1 / cosine - 1)) / incidenceFactor;
}

/** The sun and the sky of one year, worked out once for all the surfaces that share a direction and shades. */
export class Sunlight {
  /** What a black, level surface at the air's temperature loses to the open sky, W/m². */
  readonly skyDeficit: Float64Array;
  private readonly halves: Monthly<Half>;
  /** What of the climate bears on the light past a shade. */
  private readonly setting: string;
  private readonly known = recent<Float64Array>(Infinity);
  private readonly blended = onceFor((_: Uint8Array) => recent<Float64Array>(Infinity));

  constructor(
    private readonly weather: WeatherYear,
    private readonly climate: Climate,
    airToSky: number,
  ) {
    this.halves = monthly((month) => halfOf(climate, month));
    this.setting = [climate.groundReflectance, ...this.halves].join();
    this.skyDeficit = ofWeather(weather)(`sky ${airToSky}`, () => skyDeficitOf(weather, airToSky));
  }

  /**
   * What reaches an outer surface past its shades and blinds: a shared series in W/m², and a factor on it. With
   * `incidenceFactor`, the beam is weighted by how well glazing lets it in at its angle, as against diffuse light.
   * `summer` is 1 in the hours in which blinds are in their summer state.
   */
  on(surface: Surface, summer: Uint8Array, incidenceFactor = 1): [Float64Array, number] {
    const { plane, shades, shadedShare } = surface;
    if (!shades && incidenceFactor === 1) {
      // A copy, since the total is part of a store six times its size, and a building may face a thousand ways.
      const open = (): Float64Array => irradianceOn(this.weather, plane, this.climate.groundReflectance).total.slice();
      return [this.kept(`${planeKey(plane)} ${this.setting}`, open), 1 - shadedShare];
    }
    const key = JSON.stringify([plane, shades, shadedShare, incidenceFactor, this.setting]);
    const inState = (state: Half): Float64Array =>
      this.kept(key + state, () => this.pastShades(surface, state, incidenceFactor));
    if (!hasBlind(surface)) return [inState("winter"), 1];
    const blended = this.blended(summer)(key, () => byState(summer, inState("winter"), inState("summer")));
    return [blended, 1];
  }

  /** The share of a surface's view that is sky. Screens and blinds are taken not to change it. */
  skyView(surface: Surface): number {
    const { sky } = this.obstruction(surface) ?? { sky: { winter: 1, summer: 1 } };
    const open = (1 + Math.cos(surface.plane.tilt * RADIANS_PER_DEGREE)) / 2;
    return ((1 - surface.shadedShare) * open * (sky.winter + sky.summer)) / 2;
  }

  private kept(key: string, make: () => Float64Array): Float64Array {
    return this.known(key, () => ofWeather(this.weather)(key, make));
  }

  private pastShades(surface: Surface, state: Half, incidenceFactor: number): Float64Array {
    const { beam, circumsolar, sky, ground, total, cosIncidence } = irradianceOn(
      this.weather,
      surface.plane,
      this.climate.groundReflectance,
    );
    const obstruction = this.obstruction(surface);
    const isBlinded = hasBlind(surface);
    const passed = constant();
    this.halves.forEach((half, month) => {
      const [screens, skyLeft] = [screenFactor(surface, half), obstruction?.sky[half] ?? 1];
      const first = 24 * DAYS_BEFORE_MONTH[month]!;
      for (let hour = first, end = first + 24 * DAYS_IN_MONTH[month]!; hour < end; hour++) {
        if (total[hour] === 0) continue;
        const direct = screens * (beam[hour]! + circumsolar[hour]!) * (obstruction ? obstruction.beam[hour]! : 1);
        const diffuse = screens * (sky[hour]! * skyLeft + ground[hour]!);
        const weighted = direct > 0 ? direct * beamWeight(cosIncidence[hour]!, incidenceFactor) : 0;
        passed[hour] = (weighted + diffuse) * (isBlinded ? blindFactor(surface, state, direct + diffuse) : 1);
      }
    });
    return passed;
  }

  private obstruction({ plane, shades: all = [] }: Surface): Obstruction | undefined {
    const shades = all.filter(({ kind }) => kind !== "screen" && kind !== "blind");
    if (shades.length === 0) return undefined;
    const path = sunPath(this.weather.site);
    const key = JSON.stringify([plane, shades, this.halves]);
    return obstructions(path)(key, () => {
      const shaded = { plane, shades };
      const inSummer = byMonth(this.halves.map((half) => (half === "summer" ? 1 : 0)));
      const beam = path.up.map((up, hour) =>
        up > 0
          ? sunlitShare(shaded, inSummer[hour] ? "summer" : "winter", {
              east: path.east[hour]!,
              north: path.north[hour]!,
              up,
            })
          : 0,
      );
      return { beam, sky: { winter: skyShare(shaded, "winter"), summer: skyShare(shaded, "summer") } };
    });
  }
}
