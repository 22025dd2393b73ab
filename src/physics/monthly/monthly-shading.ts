import { onceFor, recent } from "../../base/caches";
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MONTH_NAMES, monthly } from "../../base/calendar";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly, Seasonal } from "../../model/calendar";
import type { Climate, WeatherYear } from "../../model/climate";
import type { Surface } from "../../model/zone";
import { irradianceOn } from "../climate/hourly-irradiance";
import { sunPath } from "../climate/sun";
import { weatherOf } from "../climate/synthetic-year";
import { blindFactor, halfOf, screenFactor, type Half } from "./shade";
import { skyShare, sunlitShare } from "./shadow";

/** A month's irradiation on a surface, kWh/m², and the shares of it that get through. */
interface MonthShading {
  /** With the light from around the sun. */
  readonly beam: number;
  readonly sky: number;
  readonly ground: number;
  readonly beamShare: number;
  readonly skyShare: number;
  readonly screens: number;
  readonly blinds: number;
  /** All of them together. */
  readonly factor: number;
}

type Shaded = Pick<Surface, "plane" | "shades" | "shadedShare">;

/** A sweep over a shade's size asks for the same few again and again. */
const remembered = onceFor((_: WeatherYear) => recent<Monthly<Seasonal<MonthShading>>>(500));

/**
 * Follows the sun through each hour of the year, and weighs each shadow by the light that it stops. `stateIn` is that
 * of the blinds. Without a zone to say whether it wants heat, they go by the half of the year.
 */
export function monthlyShading(
  surface: Shaded,
  climate: Climate,
  trace?: Trace,
  stateIn = (month: number): Half => halfOf(climate, month),
): Monthly<MonthShading> {
  const months = surface.shades?.some(({ kind }) => kind !== "screen")
    ? rememberedShading(surface, climate).map((states, month) => states[stateIn(month)])
    : monthly((month) => {
        const screens = screenFactor(surface, halfOf(climate, month));
        return { beam: 0, sky: 0, ground: 0, beamShare: 1, skyShare: 1, screens, blinds: 1, factor: screens };
      });
  if (trace) months.forEach((shading, month) => traceShading(trace, shading, month));
  return months;
}

function rememberedShading(surface: Shaded, climate: Climate): Monthly<Seasonal<MonthShading>> {
  const weather = weatherOf(climate);
  const { plane, shades, shadedShare } = surface;
  const key = JSON.stringify([plane, shades, shadedShare, climate.groundReflectance, climate.temperature]);
  return remembered(weather)(key, () => followSun(surface, climate, weather));
}

/** kWh/m² in a month: what falls on the plane, what gets past the obstacles, and what past the blinds in each state. */
function lightIn(month: number, surface: Shaded, climate: Climate, weather: WeatherYear, skyLeft: number) {
  const light = irradianceOn(weather, surface.plane, climate.groundReflectance);
  const { east, north, up } = sunPath(weather.site);
  const half = halfOf(climate, month);
  const screens = screenFactor(surface, half);
  const isOpen = surface.shades!.every(({ kind }) => kind === "blind" || kind === "screen");
  const sums = { beam: 0, sky: 0, ground: 0, sunlit: 0, reaching: 0, inWinter: 0, inSummer: 0, screens };
  const first = 24 * DAYS_BEFORE_MONTH[month]!;
  for (let hour = first, end = first + 24 * DAYS_IN_MONTH[month]!; hour < end; hour++) {
    if (light.total[hour] === 0) continue;
    const direct = light.beam[hour]! + light.circumsolar[hour]!;
    const lit =
      direct === 0 || isOpen
        ? direct
        : direct * sunlitShare(surface, half, { east: east[hour]!, north: north[hour]!, up: up[hour]! });
    const all = lit + light.sky[hour]! * skyLeft + light.ground[hour]!;
    sums.beam += direct / 1000;
    sums.sky += light.sky[hour]! / 1000;
    sums.ground += light.ground[hour]! / 1000;
    sums.sunlit += lit / 1000;
    sums.reaching += all / 1000;
    sums.inWinter += (all / 1000) * blindFactor(surface, "winter", all * screens);
    sums.inSummer += (all / 1000) * blindFactor(surface, "summer", all * screens);
  }
  return sums;
}

function followSun(surface: Shaded, climate: Climate, weather: WeatherYear): Monthly<Seasonal<MonthShading>> {
  const skyShares = { winter: skyShare(surface, "winter"), summer: skyShare(surface, "summer") };
  return monthly((month) => {
    const half = halfOf(climate, month);
    const { beam, sky, ground, sunlit, reaching, inWinter, inSummer, screens } = lightIn(
      month,
      surface,
      climate,
      weather,
      skyShares[half],
    );
    const total = beam + sky + ground;
    const letting = (passing: number): MonthShading => ({
      beam,
      sky,
      ground,
      beamShare: beam > 0 ? sunlit / beam : 1,
      skyShare: skyShares[half],
      screens,
      blinds: reaching > 0 ? passing / reaching : 1,
      // In the polar night only the sky's share has a meaning.
      factor: screens * (total > 0 ? passing / total : skyShares[half]),
    });
    return { winter: letting(inWinter), summer: letting(inSummer) };
  });
}

function traceShading(trace: Trace, shading: MonthShading, month: number): void {
  const { beam, sky, ground } = shading;
  const step = {
    symbol: "F_sh",
    meaning: phrase("Shading in {month}", { month: MONTH_NAMES[month] }),
    value: shading.factor,
    unit: "",
  };
  if (beam + sky + ground <= 0) {
    trace.step({ ...step, rule: "What the screens let through in that half of the year", source: "Cecconi, 3.5.4" });
    return;
  }
  trace.step({
    ...step,
    meaning: phrase("{meaning}: the sunlit shares of beam and sky, then screens and blinds", { meaning: step.meaning }),
    equation: "(F_b * I_b + F_d * I_d + I_g) / (I_b + I_d + I_g) * F_scr * F_bl",
    inputs: {
      F_b: shading.beamShare,
      F_d: shading.skyShare,
      I_b: beam,
      I_d: sky,
      I_g: ground,
      F_scr: shading.screens,
      F_bl: shading.blinds,
    },
    source: "Shadows hour by hour; ISO 13790:2008, 11.4.3 and 11.4.4",
  });
}
