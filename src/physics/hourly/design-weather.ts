/*
 * The weather of a cooling design period, laid out as VDI 2078, annex A1.1 does: 14 dull days, 4 clear days over
 * which the temperature climbs, and the design day. Its figures are the user's, not the guideline's.
 */
import { DAYS_BEFORE_MONTH } from "../../base/calendar";
import { clamp } from "../../base/numbers";
import type { Site, WeatherYear } from "../../model/climate";
import type { DayTemperatures, DesignDay } from "../../model/hourly";
import { clearBeam } from "../climate/clear-sky";
import { sunPath } from "../climate/sun";
import { HOURS_IN_YEAR, standardPressure } from "../climate/weather";

const DULL_DAYS = 14;
const RAMP_DAYS = 4;
const DESIGN_PERIOD_HOURS = 24 * (DULL_DAYS + RAMP_DAYS + 1);

/** The hour of the year at which the design day ends. */
export function designDayEnd({ month }: DesignDay): number {
  return 24 * (DAYS_BEFORE_MONTH[month]! + 15);
}

/** From −1 at the coldest time to 1 at the warmest, in two half waves. */
function dailyWave({ coldestAt, warmestAt }: DesignDay, time: number): number {
  const rising = warmestAt - coldestAt;
  const since = (time - coldestAt + 24) % 24;
  return since <= rising
    ? -Math.cos((Math.PI * since) / rising)
    : Math.cos((Math.PI * (since - rising)) / (24 - rising));
}

/** As shares of the irradiance outside the atmosphere. The ESRA model: Rigollier, Bauer and Wald (2000). */
function clearSky(
  turbidity: number,
  sine: number,
  degrees: number,
  pressure: number,
): [normal: number, diffuse: number] {
  const mass = pressure / 101_325 / (sine + 0.50572 * (degrees + 6.07995) ** -1.6364);
  const quadratic = (a: number, b: number, c: number): number => a + turbidity * (b + turbidity * c);
  const atZenith = quadratic(-0.015843, 0.030543, 0.0003797);
  const level = Math.max(quadratic(0.26463, -0.061581, 0.0031408), 0.002 / atZenith);
  const shape =
    level + sine * (quadratic(2.0402, 0.018945, -0.011161) + sine * quadratic(-1.3025, 0.039231, 0.0085079));
  return [clearBeam(turbidity, mass), atZenith * shape];
}

/** A year that holds the period up to the design day. Its other hours are dark, and at the lead-in's mean. */
export function designWeather(day: DesignDay, site: Site): WeatherYear {
  const sun = sunPath(site);
  const filled = (value: number): Float64Array => new Float64Array(HOURS_IN_YEAR).fill(value);
  const pressure = standardPressure(site.altitude);
  const temperature = filled(day.leadIn.highest - day.leadIn.range / 2);
  const [global, directNormal, diffuse] = [filled(0), filled(0), filled(0)];
  for (let step = 0; step < DESIGN_PERIOD_HOURS; step++) {
    const hour = (designDayEnd(day) - DESIGN_PERIOD_HOURS + step + HOURS_IN_YEAR) % HOURS_IN_YEAR;
    const ramp = (step + 0.5 - 24 * DULL_DAYS) / (24 * RAMP_DAYS);
    const blend = (key: keyof DayTemperatures): number =>
      day.leadIn[key] + clamp(ramp, 0, 1) * (day[key] - day.leadIn[key]);
    temperature[hour] = blend("highest") + (blend("range") * (dailyWave(day, (step % 24) + 0.5) - 1)) / 2;
    const up = sun.up[hour]!;
    if (up <= 0) continue;
    const above = sun.extraterrestrial[hour]! * sun.daylight[hour]!;
    const [normal, sky] = clearSky(day.turbidity, up, sun.altitude[hour]!, pressure);
    const cover = ramp < 0 ? day.cloudCover : 0;
    // Kasten and Czeplak (1980) for the total; the beam is taken to come through the gaps.
    global[hour] = above * (normal * up + sky) * (1 - 0.75 * cover ** 3.4);
    directNormal[hour] = above * normal * (1 - cover);
    diffuse[hour] = global[hour]! - directNormal[hour]! * up;
  }
  const [humidity, pressures] = [filled(0.5), filled(pressure)];
  return { site, synthetic: true, temperature, humidity, pressure: pressures, global, directNormal, diffuse };
}
