import { sum } from "../../../src/base/numbers";
import { call, entries, value } from "../../support/formulas";
import { fitted, near, printed, recalculated, within } from "../case";

export const title = "Method 5000: the house in Venice";
export const note =
  "The method's utilisation curves are lost, so the printed factors are inputs. April's is printed as 81.3 %, but the " +
  "printed useful gains are those of 91.3 %. The sunspace takes the share of the sun that the sheet traps, 0.741. " +
  "Sheet A5 multiplies the buffer's term by the exchanger's 0.6 where its own equation has 1 − 0.6, so its 4.07 W/K " +
  "is corrected to 2.71.";

const LEPORE = "Lepore (2004), worked example";
const SOURCE = printed(LEPORE);
const OUTDOOR = [2.5, 3.5, 7, 11, 16.5, 21, 24, 23, 20, 14, 9, 4];
const SOLAR = [46.51, 62.75, 93.35, 101.39, 65.37, 69.79, 73.78, 67.28, 61.3, 96.22, 51.5, 45];
const UTILISATION = [1, 1, 1, 0.913, 0.777, 0.703, 0.722, 0.708, 0.713, 0.803, 1, 1];

export function cases() {
  const gains = SOLAR.map((solar) => solar + 28.21);
  const months = call("AUXILIARY5000", 788.2, [OUTDOOR], [gains], [UTILISATION], 19);
  const line = (key) => months.find(([first]) => first === key).slice(1, 13);
  const buffer = entries(call("BUFFERSPACE5000", 108.29, 27, 759, 100, 100, 0.6));
  const sunspace = entries(call("SUNSPACE5000", 25.11, 2.5, 19, 108.29, 27, 0.741, null, null, 0, 0, 100));
  return [
    within("Load without gains in the year, kWh", SOURCE, 48_330, sum(line("withoutGains")), 0.001),
    within("Auxiliary heat in the year, kWh", fitted(LEPORE), 27_090, sum(line("auxiliary")), 0.002),
    near("Auxiliary heat in January, kWh", SOURCE, 7359, line("auxiliary")[0], 3),
    near("Auxiliary heat in April, kWh", fitted(LEPORE), 989, line("auxiliary")[3], 3),
    near("Temperature without heating in January, °C", SOURCE, 6.45, line("unheatedTemperature")[0], 0.01),
    near("Buffer space: reduction", SOURCE, 0.8, buffer.reduction, 0.005),
    near("Buffer space: loss through it, W/K", SOURCE, 21.61, buffer.transmission, 0.01),
    near("Net loss by ventilation, W/K (misprinted as 233.59)", recalculated(LEPORE), 234.95, buffer.ventilation, 0.01),
    near("West window in January, kWh a day", SOURCE, 5.42, value("DIRECTGAIN5000", 0.57, 12.5, 0.8, 0.95), 0.01),
    near("Sunspace in January without sun, °C", SOURCE, 5.79, sunspace.temperatureWithoutSun, 0.02),
    near("Sunspace in January, °C", fitted(LEPORE), 11.52, sunspace.temperature, 0.02),
    near("Gain by the warmer buffer, kWh a day", fitted(LEPORE), 3.71, sunspace.bufferGain, 0.02),
    near("Gain by preheated air, kWh a day", fitted(LEPORE), 4.68, sunspace.airGain, 0.02),
  ];
}
