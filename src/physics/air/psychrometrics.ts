import psychrolib from "psychrolib";
import { InputError, percentSignMissing } from "../../base/errors";
import { significant } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import { DRY_AIR_HEAT, LATENT_HEAT, MOLAR_RATIO, VAPOUR_HEAT } from "./moist-air";

psychrolib.SetUnitSystem(psychrolib.SI);

/** Any one of these fixes the state, beside the temperature and the pressure. */
export const HUMIDITY_MEASURES = ["humidity", "moisture", "dewPoint", "wetBulb", "enthalpy"] as const;
type HumidityMeasure = (typeof HUMIDITY_MEASURES)[number];

interface MoistAir {
  /** Relative, 0 to 1. */
  readonly humidity: number;
  /** g for each kg of dry air. */
  readonly moisture: number;
  /** °C, over ice below 0. */
  readonly dewPoint: number;
  readonly wetBulb: number;
  /** kJ for each kg of dry air. */
  readonly enthalpy: number;
  /** Of air and vapour together, kg/m³. */
  readonly density: number;
  /** Pa */
  readonly vapourPressure: number;
  readonly saturationPressure: number;
}

const SOURCE = "ASHRAE Handbook, Fundamentals (2017), chapter 1, through PsychroLib";

/** kg/kg. PsychroLib puts it in place of any smaller figure, even a negative one. */
const LEAST_MOISTURE = 1e-7;

/** A state that was rounded may lie this far beyond saturation, and is then saturated. */
const ROUNDING = 1.001;

/** Pa. Below zero where the value is too low for any air. */
function vapourFrom(temperature: number, measure: HumidityMeasure, value: number, pressure: number): number {
  const ofMoisture = (moisture: number): number =>
    moisture > LEAST_MOISTURE ? psychrolib.GetVapPresFromHumRatio(moisture, pressure) : -1;
  if (measure === "humidity") {
    if (value > ROUNDING) throw new InputError(percentSignMissing(value, 1));
    return value * psychrolib.GetSatVapPres(temperature);
  }
  if (measure === "moisture") return ofMoisture(value / 1000);
  if (measure === "enthalpy") {
    return ofMoisture((1000 * value - DRY_AIR_HEAT * temperature) / (LATENT_HEAT + VAPOUR_HEAT * temperature));
  }
  if (value > temperature) throw new InputError(message("moistAir.aboveDryBulb", { value, temperature }));
  if (value < -100) return -1;
  return measure === "dewPoint"
    ? psychrolib.GetSatVapPres(value)
    : ofMoisture(psychrolib.GetHumRatioFromTWetBulb(temperature, value, pressure));
}

/** The whole state from a temperature in °C, one measure of humidity in the unit of `MoistAir`, and a pressure in Pa. */
export function moistAir(
  temperature: number,
  measure: HumidityMeasure,
  value: number,
  pressure: number,
  trace?: Trace,
): MoistAir {
  const saturationPressure = psychrolib.GetSatVapPres(temperature);

  if (saturationPressure >= pressure) throw new InputError(message("moistAir.boils", { temperature, pressure }));
  const found = vapourFrom(temperature, measure, value, pressure);
  if (found > ROUNDING * saturationPressure) {
    const most = 1000 * psychrolib.GetHumRatioFromVapPres(saturationPressure, pressure);
    throw new InputError(message("moistAir.supersaturated", { value, temperature, most: significant(most) }));
  }
  if (found <= psychrolib.GetVapPresFromHumRatio(LEAST_MOISTURE, pressure)) {
    throw new InputError(message("moistAir.dry", { value, temperature }));
  }
  const vapourPressure = Math.min(found, saturationPressure);
  const moisture = psychrolib.GetHumRatioFromVapPres(vapourPressure, pressure);
  const state = {
    humidity: vapourPressure / saturationPressure,
    moisture: 1000 * moisture,
    dewPoint: psychrolib.GetTDewPointFromVapPres(temperature, vapourPressure),
    wetBulb: measure === "wetBulb" ? value : psychrolib.GetTWetBulbFromHumRatio(temperature, moisture, pressure),
    enthalpy: psychrolib.GetMoistAirEnthalpy(temperature, moisture) / 1000,
    density: psychrolib.GetMoistAirDensity(temperature, moisture, pressure),
    vapourPressure,
    saturationPressure,
  };
  if (trace) traceState(state, temperature, pressure, measure, trace);
  return state;
}

function traceState(state: MoistAir, temperature: number, pressure: number, measure: string, trace: Trace): void {
  const { saturationPressure, vapourPressure } = state;
  const rule = (symbol: string, meaning: string, how: string, value: number, unit: string): void =>
    trace.step({ symbol, meaning, rule: how, value, unit, source: SOURCE });
  rule("p_sat", "Saturation pressure", "Hyland and Wexler's formula, over ice below 0.01 °C", saturationPressure, "Pa");
  rule("p_v", "Vapour pressure", phrase("From the {measure} that is given", { measure }), vapourPressure, "Pa");
  const given = { θ: temperature, p: pressure, p_sat: saturationPressure, p_v: vapourPressure };
  const write = stepWriter(trace, SOURCE, given);
  write("φ", "Relative humidity", "p_v / p_sat", state.humidity, "");
  write("x", "Moisture", `1000 * ${MOLAR_RATIO} * p_v / (p - p_v)`, state.moisture, "g/kg");
  write("h", "Enthalpy", "1.006 * θ + x / 1000 * (2501 + 1.86 * θ)", state.enthalpy, "kJ/kg");
  const density = "p * (1 + x / 1000) / (287.042 * (θ + 273.15) * (1 + 1.607858 * x / 1000))";
  write("ρ", "Density", density, state.density, "kg/m³");
  rule("θ_dp", "Dew point", "Where the saturation pressure is p_v, to 0.001 K", state.dewPoint, "°C");
  rule("θ_wb", "Wet-bulb temperature", "Where evaporating water saturates the air, to 0.001 K", state.wetBulb, "°C");
}
