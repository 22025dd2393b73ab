import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Rules } from "../../model/construction";

export type HeatFlow = "horizontal" | "up" | "down";

/** m²K/W. ISO 6946:2017, 6.8, table 7. */
export const INSIDE_RESISTANCE: Readonly<Record<HeatFlow, number>> = { up: 0.1, horizontal: 0.13, down: 0.17 };
export const OUTSIDE_RESISTANCE = 0.04;

/** Of a face in still air, m²K/W. SIA 180, 4.2.4 has one value for every direction. */
export function stillAirResistance(flow: HeatFlow, rules: Rules = "ISO-6946"): number {
  return INSIDE_RESISTANCE[rules === "SIA" ? "horizontal" : flow];
}

/** W/(m²K). ISO 6946:2017, table C.1. */
export const INDOOR_CONVECTION: Readonly<Record<HeatFlow, number>> = { up: 5, horizontal: 2.5, down: 0.7 };

/** W/(m²K) at a mean temperature in °C. */
export function blackBodyCoefficient(temperature: number, trace?: Trace): number {
  const value = 4 * 5.67e-8 * (temperature + 273.15) ** 3;
  trace?.step({
    symbol: "h_r0",
    meaning: "Radiative coefficient of a black body",
    equation: "4 * 5.67e-8 * (θ_mn + 273.15)^3",
    inputs: { θ_mn: temperature },
    value,
    unit: "W/(m²K)",
    source: "ISO 6946:2017, eq. C.3",
  });
  return value;
}

interface Face {
  /** The direction of heat flow at an indoor face, or the wind at an outdoor one in m/s. */
  readonly exposure: HeatFlow | number;
  readonly emissivity: number;
  /** °C */
  readonly temperature: number;
  /** Projected over true area of a conducting projection; 1 for a plane face. */
  readonly projectedShare: number;
}

/** m²K/W. ISO 6946:2017, annex C. */
export function surfaceResistance({ exposure, emissivity, temperature, projectedShare }: Face, trace?: Trace): number {
  const radiation = blackBodyCoefficient(temperature, trace);
  const outdoors = typeof exposure === "number";
  const convection = outdoors ? 4 + 4 * exposure : INDOOR_CONVECTION[exposure];
  trace?.step({
    symbol: "h_c",
    meaning: "Convective coefficient",
    ...(outdoors
      ? { equation: "4 + 4 * v", inputs: { v: exposure } }
      : { rule: phrase("Tabulated for heat flow: {exposure}", { exposure }) }),
    value: convection,
    unit: "W/(m²K)",
    source: `ISO 6946:2017, ${outdoors ? "eq. C.6" : "table C.1"}`,
  });
  const value = projectedShare / (convection + emissivity * radiation);
  trace?.step({
    symbol: "R_s",
    meaning: "Surface resistance",
    equation: "f_p / (h_c + ε * h_r0)",
    inputs: { f_p: projectedShare, h_c: convection, ε: emissivity, h_r0: radiation },
    value,
    unit: "m²K/W",
    source: "ISO 6946:2017, eq. C.1, C.2 and C.7",
  });
  return value;
}
