import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";

/** The share of the indoor-outdoor difference that lies across a partition, by who tabulates it and the space beyond. */
export const B_FACTORS = {
  "UNI room, one outer wall": 0.4,
  "UNI room, two outer walls": 0.5,
  "UNI room, two outer walls with doors or windows": 0.6,
  "UNI room, three outer walls": 0.8,
  "UNI cellar": 0.5,
  "UNI cellar with windows": 0.8,
  "UNI attic, well ventilated": 1,
  "UNI attic, uninsulated roof": 0.9,
  "UNI attic, insulated roof": 0.7,
  "UNI corridor, freely ventilated": 1,
  "UNI floor or wall on ground": 0.45,
  "UNI ventilated crawl space": 0.8,
  "SIA attic, uninsulated roof": 0.9,
  "SIA attic, insulated roof": 0.7,
  "SIA cellar, fully buried": 0.7,
  "SIA cellar, partly above ground": 0.8,
  "SIA attached room": 0.8,
  "SIA sunspace": 0.9,
  "OIB attic": 0.9,
  "OIB garage": 0.9,
  "OIB cellar, uninsulated": 0.7,
  "OIB cellar, insulated": 0.5,
  "OIB stairwell or buffer room": 0.7,
  "OIB sunspace, single glazing": 0.8,
  "OIB sunspace, double glazing": 0.7,
  "OIB sunspace, coated glazing": 0.6,
  "OIB wall on ground, to 1.5 m": 0.8,
  "OIB floor on ground, to 1.5 m": 0.7,
  "OIB wall on ground, deeper": 0.6,
  "OIB floor on ground, deeper": 0.5,
  "KlimaHaus attic": 0.9,
  "KlimaHaus underground garage": 0.8,
  "KlimaHaus cellar or stairwell": 0.5,
  "KlimaHaus sunspace, single glazing": 0.7,
  "KlimaHaus sunspace, double glazing": 0.6,
  "KlimaHaus sunspace, coated glazing": 0.5,
  "KlimaHaus wall on ground": 0.6,
  "KlimaHaus floor on ground": 0.5,
  "KlimaHaus ventilated floor": 0.8,
};

/** By the partition's area over the space's outer area, up to each of `AREA_RATIOS`. CTE DA DB-HE/1, table 7. */
export const SPANISH_B_FACTORS = {
  "CTE partition insulated": [0.99, 0.97, 0.96, 0.94, 0.92, 0.89, 0.86, 0.83, 0.81],
  "CTE partition insulated, well ventilated": [1, 0.99, 0.98, 0.97, 0.96, 0.95, 0.93, 0.91, 0.9],
  "CTE uninsulated": [0.94, 0.85, 0.77, 0.7, 0.65, 0.56, 0.48, 0.43, 0.39],
  "CTE uninsulated, well ventilated": [0.97, 0.92, 0.87, 0.83, 0.79, 0.73, 0.66, 0.61, 0.57],
  "CTE outer walls insulated": [0.91, 0.77, 0.67, 0.59, 0.53, 0.44, 0.36, 0.32, 0.28],
  "CTE outer walls insulated, well ventilated": [0.96, 0.9, 0.84, 0.79, 0.74, 0.67, 0.59, 0.54, 0.5],
};

const AREA_RATIOS = [0.25, 0.5, 0.75, 1, 1.25, 2, 2.5, 3, Infinity];

const SOURCES: Readonly<Record<string, string>> = {
  UNI: "UNI/TS 11300-1:2008, as Stagno and Mastino print it",
  SIA: "SIA 380/1:2009, table 15",
  OIB: "Austrian heating factors in Energieausweis zwischen Theorie und Praxis (TU Graz, 2019), tables 15 to 17",
  KlimaHaus: "KlimaHaus technical guideline 2011, table E1",
  CTE: "CTE DA DB-HE/1, table 7",
};

export type Space = keyof typeof B_FACTORS | keyof typeof SPANISH_B_FACTORS;

export function needsAreaRatio(space: Space): space is keyof typeof SPANISH_B_FACTORS {
  return space in SPANISH_B_FACTORS;
}

export function tabulatedB(space: Space, areaRatio = 0, trace?: Trace): number {
  // The first band alone leaves its upper end out.
  const band = AREA_RATIOS.findIndex((most, index) => (index === 0 ? areaRatio < most : areaRatio <= most));
  const value = needsAreaRatio(space) ? SPANISH_B_FACTORS[space][band]! : B_FACTORS[space];
  trace?.step({
    symbol: "b",
    meaning: "Temperature reduction factor",
    rule: needsAreaRatio(space)
      ? phrase("Tabulated for {space}, area ratio {areaRatio}", { space, areaRatio })
      : phrase("Tabulated for {space}", { space }),
    value,
    unit: "",
    source: SOURCES[space.split(" ")[0]!]!,
  });
  return value;
}

interface UnheatedSpace {
  /** Toward the heated rooms, m². */
  readonly innerArea: number;
  /** Toward outside air, without its ground floor, m². */
  readonly outerArea: number;
  /** W/(m²K) */
  readonly outerU: number;
  /** m³ */
  readonly volume: number;
  /** 1/h */
  readonly airChanges: number;
}

/** The space as one more layer of the partition, m²K/W. */
export function unheatedResistance(space: UnheatedSpace, trace?: Trace): number {
  const { innerArea, outerArea, outerU, volume, airChanges } = space;
  const value = innerArea / (outerArea * outerU + 0.33 * airChanges * volume);
  trace?.step({
    symbol: "R_u",
    meaning: "Resistance of the unheated space",
    equation: "A_i / (A_e * U_e + 0.33 * n * V)",
    inputs: { A_i: innerArea, A_e: outerArea, U_e: outerU, n: airChanges, V: volume },
    value,
    unit: "m²K/W",
    source: "ISO 6946:2017, eq. 12",
  });
  return value;
}
