import { stepWriter, type Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import { saturationPressure, saturationTemperature, type Conditions } from "./vapour";

/** Allows for corners and furniture, m²K/W. */
export const SHELTERED_SURFACE = 0.25;

/** The highest monthly mean of the relative humidity at a surface that keeps mould away. */
export const MOULD_LIMIT = 0.8;

/** K. Nearer to the indoor temperature the factor grows without bound, and no insulation would meet it. */
const LEAST_DIFFERENCE = 2;

export interface Mould {
  /** f_Rsi of the element. */
  readonly factor: number;
  /** °C */
  readonly surface: number;
  readonly surfaceHumidity: number;
  /** The lowest safe temperature of the surface, °C. */
  readonly leastSurface: number;
  /** f_Rsi,min and the U-value that meets it. A month that is too mild to judge has neither. */
  readonly leastFactor?: number;
  readonly highestU?: number;
  readonly risk: boolean;
}

/** One month of a plane element. ISO 13788, and CTE DA DB-HE/2, 4.1. */
export function mould(u: number, conditions: Conditions, trace?: Trace): Mould {
  return mouldAt(planeFactor(u, trace), conditions, trace);
}

/** f_Rsi of a plane element. */
export function planeFactor(u: number, trace?: Trace): number {
  const factor = Math.max(0, 1 - SHELTERED_SURFACE * u);
  const write = trace && stepWriter(trace, "CTE DA DB-HE/2", { U: u });
  write?.("f_Rsi", "Temperature factor of the inner surface", "max(0, 1 - 0.25 * U)", factor, "", "eq. 9");
  return factor;
}

/** One month of any surface whose temperature factor is known. */
export function mouldAt(factor: number, { indoor, outdoor, indoorPressure }: Conditions, trace?: Trace): Mould {
  const write = trace && stepWriter(trace, "CTE DA DB-HE/2", { p_i: indoorPressure });
  const least = indoorPressure / MOULD_LIMIT;
  write?.(
    "p",
    "Lowest saturation pressure that keeps the surface at 80 %",
    `p_i / ${MOULD_LIMIT}`,
    least,
    "Pa",
    "eq. 12",
  );
  const leastSurface = saturationTemperature(least, trace);
  const surface = outdoor + factor * (indoor - outdoor);
  const state = {
    factor,
    surface,
    leastSurface,
    surfaceHumidity: Math.min(1, indoorPressure / saturationPressure(surface)),
  };
  if (indoor - outdoor < LEAST_DIFFERENCE) return { ...state, risk: false };
  const leastFactor = (leastSurface - outdoor) / (indoor - outdoor);
  trace?.step({
    symbol: "f_Rsi,min",
    meaning: "Lowest temperature factor that keeps mould away",
    equation: "(θ_sat - θ_e) / (θ_i - θ_e)",
    inputs: { θ_sat: leastSurface, θ_e: outdoor, θ_i: indoor },
    value: leastFactor,
    unit: "",
    source: "CTE DA DB-HE/2, eq. 10",
  });
  const highestU = Math.max(0, (1 - leastFactor) / SHELTERED_SURFACE);
  return { ...state, leastFactor, highestU, risk: factor <= leastFactor };
}

export const SPANISH_ZONES = ["α", "A", "B", "C", "D", "E"] as const;

/** f_Rsi,min for each of `SPANISH_ZONES`, by humidity class from 3. CTE DA DB-HE/2, table 1. */
const SPANISH_FACTORS = [
  [0.42, 0.5, 0.52, 0.56, 0.61, 0.64],
  [0.56, 0.66, 0.66, 0.69, 0.75, 0.78],
  [0.7, 0.8, 0.8, 0.8, 0.9, 0.9],
];

export function spanishLeastFactor(zone: (typeof SPANISH_ZONES)[number], humidityClass: number, trace?: Trace): number {
  const value = SPANISH_FACTORS[Math.max(0, humidityClass - 3)]![SPANISH_ZONES.indexOf(zone)]!;
  trace?.step({
    symbol: "f_Rsi,min",
    meaning: "Lowest temperature factor that keeps mould away",
    rule: phrase("Tabulated for winter zone {zone} and humidity class {humidityClass}", { zone, humidityClass }),
    value,
    unit: "",
    source: "CTE DA DB-HE/2, table 1",
  });
  return value;
}
