import { clamp } from "../../base/numbers";
import type { Trace } from "../../equations/trace";

/** Over water from 0 °C, and over ice below. ISO 13788, as CTE DA DB-HE/2, eq. 3 and 4. */
const WATER = { scale: 17.269, offset: 237.3 };
const ICE = { scale: 21.875, offset: 265.5 };
const AT_FREEZING = 610.5;

/** Pa at a temperature in °C. */
export function saturationPressure(temperature: number, trace?: Trace): number {
  const { scale, offset } = temperature >= 0 ? WATER : ICE;
  const value = AT_FREEZING * Math.exp((scale * temperature) / (offset + temperature));
  trace?.step({
    symbol: "p_sat",
    meaning: "Saturation pressure of water vapour",
    equation: `${AT_FREEZING} * exp(${scale} * θ / (${offset} + θ))`,
    inputs: { θ: temperature },
    value,
    unit: "Pa",
    source: `CTE DA DB-HE/2, eq. ${temperature >= 0 ? 3 : 4}`,
  });
  return value;
}

/** °C at which a vapour pressure in Pa saturates the air. */
export function saturationTemperature(pressure: number, trace?: Trace): number {
  const { scale, offset } = pressure >= AT_FREEZING ? WATER : ICE;
  const logarithm = Math.log(pressure / AT_FREEZING);
  const value = (offset * logarithm) / (scale - logarithm);
  trace?.step({
    symbol: "θ_sat",
    meaning: "Temperature at which that pressure saturates",
    equation: `${offset} * ln(p / ${AT_FREEZING}) / (${scale} - ln(p / ${AT_FREEZING}))`,
    inputs: { p: pressure },
    value,
    unit: "°C",
    source: "CTE DA DB-HE/2, eq. 11",
  });
  return value;
}

/**
 * The excess of indoor over outdoor vapour pressure in frost, Pa, or a fixed relative humidity. Ricciardi prints the
 * 810 Pa of class 3; classes 1 to 4 agree with Villar Burke's Condensaciones. ISO 13788:2001's class 5 lies above class
 * 4, and its figure here is one more step of 270 Pa, where that program takes 1300.
 */
export const HUMIDITY_CLASSES = {
  "class 1": { excess: 270 },
  "class 2": { excess: 540 },
  "class 3": { excess: 810 },
  "class 4": { excess: 1080 },
  "class 5": { excess: 1350 },
  "CTE 3": { humidity: 0.55 },
  "CTE 4": { humidity: 0.62 },
  "CTE 5": { humidity: 0.7 },
};

export type HumidityClass = keyof typeof HUMIDITY_CLASSES;

export interface Month {
  /** °C */
  readonly outdoor: number;
  readonly outdoorHumidity: number;
  /** °C. Without it 20, or the outdoor temperature where that is higher. */
  readonly indoor?: number;
  /** A class, a relative humidity, or the vapour set free for each m³ of fresh air in kg. */
  readonly load: HumidityClass | number | { readonly supply: number };
}

/** Temperatures in °C and vapour pressures in Pa. */
export interface Conditions {
  readonly indoor: number;
  readonly outdoor: number;
  readonly indoorPressure: number;
  readonly outdoorPressure: number;
}

export function conditionsOf(month: Month, trace?: Trace): Conditions {
  const { outdoor, outdoorHumidity, indoor = Math.max(20, outdoor), load } = month;
  const [outside, inside] = [saturationPressure(outdoor), saturationPressure(indoor)];
  const outdoorPressure = outdoorHumidity * outside;
  trace?.step({
    symbol: "p_e",
    meaning: "Vapour pressure outdoors",
    equation: "φ_e * p_sat,e",
    inputs: { φ_e: outdoorHumidity, "p_sat,e": outside },
    value: outdoorPressure,
    unit: "Pa",
    source: "CTE DA DB-HE/2, eq. 20",
  });
  const rule = typeof load === "string" ? HUMIDITY_CLASSES[load] : typeof load === "number" ? { humidity: load } : load;
  const step = { symbol: "p_i", meaning: "Vapour pressure indoors", unit: "Pa" };
  let value: number;
  if ("humidity" in rule) {
    value = rule.humidity * inside;
    const inputs = { φ_i: rule.humidity, "p_sat,i": inside };
    trace?.step({ ...step, equation: "φ_i * p_sat,i", inputs, value, source: "CTE DA DB-HE/2, eq. 19" });
  } else if ("excess" in rule) {
    value = Math.min(inside, outdoorPressure + 1.1 * rule.excess * clamp(1 - outdoor / 20, 0, 1));
    trace?.step({
      ...step,
      equation: "min(p_sat,i, p_e + 1.1 * Δp_0 * min(1, max(0, 1 - θ_e / 20)))",
      inputs: { "p_sat,i": inside, p_e: outdoorPressure, Δp_0: rule.excess, θ_e: outdoor },
      value,
      source:
        load === "class 5"
          ? "ISO 13788:2001, as Ricciardi and Villar Burke give it; this Δp_0 is assumed"
          : "ISO 13788:2001, as Ricciardi and Villar Burke give it",
    });
  } else {
    value = Math.min(inside, outdoorPressure + rule.supply * 462 * ((indoor + outdoor) / 2 + 273.15));
    trace?.step({
      ...step,
      equation: "min(p_sat,i, p_e + Δv * 462 * ((θ_i + θ_e) / 2 + 273.15))",
      inputs: { "p_sat,i": inside, p_e: outdoorPressure, Δv: rule.supply, θ_i: indoor, θ_e: outdoor },
      value,
      source: "CTE DA DB-HE/2, eq. 6 and 7",
    });
  }
  return { indoor, outdoor, indoorPressure: value, outdoorPressure };
}
