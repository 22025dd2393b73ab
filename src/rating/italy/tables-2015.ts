/* DM 26 June 2015, annex 1, appendices A and B, with the table numbers of Negro, Dispensa di Energetica degli edifici. */
import type { Factors, Fuel } from "../../model/carrier";
import type { ElementType } from "../../model/construction";
import type { ClimateZone } from "./climate-zone";

/** The limits of 2015, those of 2019/21, and those of DM 28 October 2025. */
export type Stage = "2015" | "2021" | "2025";

/** For zones A and B, C, D, E and F. */
type ByZone = readonly [number, number, number, number, number];
/** A row of 2025 is given where it differs from that of 2021. */
type UTable = Readonly<Record<Exclude<ElementType, "door">, { readonly [S in Stage]?: ByZone }>>;

export const COLUMN = { A: 0, B: 0, C: 1, D: 2, E: 3, F: 4 } as const;

/** Tables 5 to 8, thermal bridges included. */
export const REFERENCE_U: UTable = {
  wall: { 2015: [0.45, 0.38, 0.34, 0.3, 0.28], 2021: [0.43, 0.34, 0.29, 0.26, 0.24] },
  roof: { 2015: [0.38, 0.36, 0.3, 0.25, 0.23], 2021: [0.35, 0.33, 0.26, 0.22, 0.2] },
  floor: { 2015: [0.46, 0.4, 0.32, 0.3, 0.28], 2021: [0.44, 0.38, 0.29, 0.26, 0.24] },
  window: { 2015: [3.2, 2.4, 2, 1.8, 1.5], 2021: [3, 2.2, 1.8, 1.4, 1.1] },
};

/** Tables 17 to 20. */
export const RETROFIT_U: UTable = {
  wall: { 2015: [0.45, 0.4, 0.36, 0.3, 0.28], 2021: [0.4, 0.36, 0.32, 0.28, 0.26] },
  roof: { 2015: [0.34, 0.34, 0.28, 0.26, 0.24], 2021: [0.32, 0.32, 0.26, 0.24, 0.22] },
  floor: { 2015: [0.48, 0.42, 0.36, 0.31, 0.3], 2021: [0.42, 0.38, 0.32, 0.29, 0.28] },
  window: { 2015: [3.2, 2.4, 2.1, 1.9, 1.7], 2021: [3, 2, 1.8, 1.4, 1], 2025: [3, 2, 1.8, 1.4, 1.1] },
};

/** W/(m²K). A door has a window's. */
export function tabulatedU(table: UTable, type: ElementType, zone: ClimateZone, stage: Stage): number {
  const rows = table[type === "door" ? "window" : type];
  return (rows[stage] ?? rows[2021]!)[COLUMN[zone]];
}

/** On the limit of an opaque part that a retrofit insulates inside or in a cavity. Annex 1, in its words. */
export const INSIDE_ALLOWANCE = 1.3;

/** Table 9, W/(m²K). */
export const PARTY_U = 0.8;

/** Tables 10 and 21: glazing and shading together, from east through south to west. */
export const SHADED_G = 0.35;

/** Table 14. The printed rows leave S/V 0.4 and 0.7 out; each goes with the row above it, the stricter. */
const MEAN_TRANSFER = {
  loose: [0.58, 0.55, 0.53, 0.5, 0.48],
  medium: [0.63, 0.6, 0.58, 0.55, 0.53],
  compact: [0.8, 0.8, 0.8, 0.75, 0.7],
  part: [0.73, 0.7, 0.68, 0.65, 0.62],
} as const;

/** The limit of H'T, W/(m²K). Without a shape factor, that of an extension or a second-level renovation. */
export function meanTransferLimit(zone: ClimateZone, shapeFactor?: number): number {
  const row =
    shapeFactor === undefined ? "part" : shapeFactor >= 0.7 ? "loose" : shapeFactor >= 0.4 ? "medium" : "compact";
  return MEAN_TRANSFER[row][COLUMN[zone]];
}

/** Table 11. */
export const UTILISATION = { water: 0.81, air: 0.83, hotWater: 0.7 };

export interface Generation {
  readonly heating?: number;
  readonly cooling?: number;
  readonly hotWater?: number;
}

/** Table 12. It has no hot water from a resistance or a district, which take their figure for heating. */
export const GENERATION = {
  gas: { heating: 0.95, hotWater: 0.85 },
  oil: { heating: 0.82, hotWater: 0.8 },
  coal: { heating: 0.72, hotWater: 0.7 },
  wood: { heating: 0.72, hotWater: 0.65 },
  biofuel: { heating: 0.82, hotWater: 0.75 },
  electricity: { heating: 1, hotWater: 1 },
  district: { heating: 0.97, cooling: 0.97, hotWater: 0.97 },
  compression: { heating: 3, cooling: 2.5, hotWater: 2.5 },
  absorption: { heating: 1.2, cooling: 0.6, hotWater: 1.1 },
  cogeneration: { heating: 0.55, hotWater: 0.55 },
  solar: { heating: 0.3, hotWater: 0.3 },
} as const satisfies Record<string, Generation>;

/** The row of table 12 for a boiler on each fuel. One that the decree does not list takes the strictest of the flames. */
export const BOILER_ROWS: Readonly<Record<Fuel, keyof typeof GENERATION>> = {
  electricity: "electricity",
  "natural gas": "gas",
  LPG: "gas",
  "heating oil": "oil",
  "heavy oil": "oil",
  coal: "coal",
  wood: "wood",
  biofuel: "biofuel",
  district: "district",
  other: "gas",
};

/** The reference for the class has extract fans alone. */
export const REFERENCE_RECOVERY = 0;

/** The site's electricity offsets all of the same month's use. */
export const SELF_CONSUMPTION = 1;

export const COGENERATED_POWER = 0.25;

/** Table 13, Wh/m³. */
export const FAN_ENERGY = { extract: 0.25, supply: 0.3, balanced: 0.35, recovering: 0.5 };

/** Table 26. A district's factors may be its supplier's, so they stay as the user gave them. */
export const PRIMARY_FACTORS: Readonly<Partial<Record<Fuel, Pick<Factors, "primaryFactor" | "renewableFactor">>>> = {
  "natural gas": { primaryFactor: 1.05, renewableFactor: 0 },
  LPG: { primaryFactor: 1.05, renewableFactor: 0 },
  "heating oil": { primaryFactor: 1.07, renewableFactor: 0 },
  "heavy oil": { primaryFactor: 1.07, renewableFactor: 0 },
  coal: { primaryFactor: 1.1, renewableFactor: 0 },
  wood: { primaryFactor: 0.2, renewableFactor: 0.8 },
  biofuel: { primaryFactor: 0.4, renewableFactor: 0.6 },
  electricity: { primaryFactor: 1.95, renewableFactor: 0.47 },
};

/** Table 22: the least COP. Air to water has a lower one above 35 kW; exactly 35 is printed in both rows. */
export const LEAST_COP = { "air to air": 3.5, air: 3.8, largeAir: 3.5, ground: 4, water: 4.2 };

/** Table 23: the least EER. */
export const LEAST_EER = { "air to air": 3, air: 3.5, largeAir: 3, ground: 4, water: 4.2 };

/** Of a gas or oil boiler of so many kW, at full load. Negro, 1.11.10. */
export function leastBoilerEfficiency(power: number): number {
  return (90 + 2 * Math.log10(Math.min(power, 400))) / 100;
}
