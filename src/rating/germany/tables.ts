/* The annexes of the Gebäudeenergiegesetz, as consolidated on 28 September 2026. U is in W/(m²K). */
import type { Factors, Fuel } from "../../model/carrier";
import type { Climate } from "../../model/climate";

export const clause = (place: string): string => `GEG, ${place}`;

/** Annex 1. "Sheltered" is toward the ground or an unheated room. */
export const REFERENCE = {
  u: { outer: 0.28, sheltered: 0.35, roof: 0.2, window: 1.3, roofWindow: 1.4, door: 1.8 },
  g: 0.6,
  bridges: 0.05,
};

/** For homes and for zones at 19 °C or more, and for other zones. Undefined: no limit. */
export type Limits = readonly [warm: number, cool: number | undefined];

/** Annex 7, by its rows. */
export const RENEWED_U = {
  "1": [0.24, 0.35],
  "2a": [1.3, 1.9],
  "2b": [1.4, 1.9],
  "4": [1.8, 1.8],
  "5a": [0.24, 0.35],
  "5c": [0.2, 0.35],
  "6a": [0.3, undefined],
  "6d": [0.24, 0.35],
} as const satisfies Record<string, Limits>;

/** Annex 3, for new buildings other than homes. */
export const MEAN_U = {
  opaque: [0.28, 0.5],
  glazed: [1.5, 2.8],
  roofLights: [2.5, 3.1],
} as const satisfies Record<string, Limits>;

/** § 38: H'T of an altered dwelling, before the allowance of 40 %. */
export const ALTERED_LOSS = { smallDetached: 0.4, detached: 0.5, "on one side": 0.45, "on more sides": 0.65 };

const OIL = { primaryFactor: 1.1, co2Factor: 0.31 };

/** Annexes 4 and 9. The CO2 is that of all greenhouse gases. Coal is hard coal. */
export const FACTORS: Readonly<Partial<Record<Fuel, Factors>>> = {
  "heating oil": OIL,
  "heavy oil": OIL,
  "natural gas": { primaryFactor: 1.1, co2Factor: 0.24 },
  LPG: { primaryFactor: 1.1, co2Factor: 0.27 },
  coal: { primaryFactor: 1.1, co2Factor: 0.4 },
  wood: { primaryFactor: 0.2, co2Factor: 0.02 },
  electricity: { primaryFactor: 1.8, co2Factor: 0.56 },
};

/** The law's climate is that of Potsdam in DIN V 18599-10. The station's normals of 1991–2020 stand in for it. */
export const POTSDAM: Climate = {
  latitude: 52.38,
  temperature: [0.7, 1.6, 4.7, 9.9, 14.2, 17.4, 19.4, 18.9, 14.6, 9.6, 4.8, 1.7],
  global: [21, 37, 76, 125, 158, 166, 165, 144, 98, 57, 26, 17],
  groundReflectance: 0.2,
  planes: [],
};
