import { InputError } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Coupling } from "../../model/section";
import type { Junction } from "../../model/zone";

/** How the areas beside a bridge were measured. Overall internal dimensions include the partitions. */
export const DIMENSIONS = ["external", "overall internal", "internal"] as const;
export type Dimensions = (typeof DIMENSIONS)[number];

/** W/(m·K) for each of `DIMENSIONS`. ISO 14683:2007, annex A, as far as Ricciardi, and Bergero and Chiari print it. */
const LINEAR = {
  R1: [0.55, 0.75, 0.75],
  R2: [0.5, 0.75, 0.75],
  R3: [0.4, 0.75, 0.75],
  R4: [0.4, 0.65, 0.65],
  R5: [0.6, 0.8, 0.8],
  R6: [0.5, 0.7, 0.7],
  R7: [0.65, 0.85, 0.85],
  R8: [0.45, 0.7, 0.7],
  B1: [0.95, 0.95, 1.05],
  B2: [0.95, 0.95, 1.05],
  C1: [-0.05, 0.15, 0.15],
  C2: [-0.1, 0.1, 0.1],
  C3: [-0.2, 0.05, 0.05],
  C4: [-0.15, 0.1, 0.1],
  C5: [0.05, -0.15, -0.15],
  C6: [0.15, -0.1, -0.1],
  C7: [0.15, -0.05, -0.05],
  C8: [0.1, -0.1, -0.1],
  IF1: [0, 0, 0.1],
  IF2: [0.95, 0.95, 1.05],
  // Ricciardi's slide reads 0.80 twice, but no other floor has a step of 0.20 to its internal value.
  IF3: [0.9, 0.9, 1],
  IF4: [0.7, 0.7, 0.8],
  IF5: [0.6, 0.6, 0.65],
  IF6: [0.9, 0.9, 1],
  IF7: [0.7, 0.7, 0.8],
  IF8: [0.45, 0.45, 0.6],
  IW2: [0.95, 0.95, 1.05],
  IW4: [0, 0, 0.2],
  IW5: [0, 0, 0.1],
  IW6: [0, 0, 0.1],
  GF1: [0.65, 0.8, 0.8],
  GF2: [0.6, 0.75, 0.75],
  GF3: [0.55, 0.7, 0.7],
  GF4: [0.5, 0.65, 0.65],
  GF5: [0.6, 0.75, 0.75],
  GF6: [0.45, 0.6, 0.6],
  GF7: [-0.05, 0.1, 0.1],
  GF8: [0.05, 0.2, 0.2],
  W1: [0, 0, 0],
  W8: [1, 1, 1],
  W11: [0, 0, 0],
  W15: [0, 0, 0],
};

/** W/K of a concrete column under a floor: the highest for floors with U from 0.15 to 0.30. */
const POINTS = { "Column 10 cm": 0.06, "Column 12 cm": 0.08, "Column 15 cm": 0.11 };

export type BridgeType = keyof typeof LINEAR | keyof typeof POINTS;
export const BRIDGE_TYPES = [...Object.keys(LINEAR), ...Object.keys(POINTS)] as BridgeType[];

/** By the letters of ISO 14683's types. */
const JUNCTION_OF = {
  R: "roof edge",
  GF: "floor edge",
  C: "corner",
  IF: "intermediate floor",
  IW: "partition",
  B: "balcony",
  W: "window",
} as const satisfies Record<string, Junction>;

/** A point bridge has none. */
export function junctionOf(type: BridgeType): Junction | undefined {
  return JUNCTION_OF[type.replace(/\d+$/, "") as keyof typeof JUNCTION_OF];
}

/** Bridges as a share of a wall's U·A, for existing buildings. UNI/TS 11300-1:2008, table 4. */
export const BRIDGE_SURCHARGES = {
  "insulated outside": 0.05,
  "insulated outside, with balconies": 0.15,
  "solid masonry": 0.05,
  "empty cavity": 0.1,
  "insulated cavity, bridges corrected": 0.1,
  "insulated cavity": 0.2,
  "precast panel": 0.3,
};

/** One of the two is 0. */
export function defaultBridge(type: BridgeType, dimensions?: Dimensions, trace?: Trace): { psi: number; chi: number } {
  if (type in POINTS) {
    const chi = POINTS[type as keyof typeof POINTS];
    const source = "Swiss catalogue of thermal bridges, 6.1-U2, as Dommann and Gasser print it";
    const rule = phrase("The highest tabulated for {type}", { type });
    trace?.step({ symbol: "χ", meaning: "Point thermal transmittance", rule, value: chi, unit: "W/K", source });
    return { psi: 0, chi };
  }
  if (!dimensions) {
    throw new InputError(message("uValue.bridgeWithoutDimensions", { type }));
  }
  const psi = LINEAR[type as keyof typeof LINEAR][DIMENSIONS.indexOf(dimensions)]!;
  trace?.step({
    symbol: "Ψ",
    meaning: "Linear thermal transmittance",
    rule: phrase("Tabulated for {type}, {dimensions} dimensions", { type, dimensions }),
    value: psi,
    unit: "W/(m·K)",
    source: `ISO 14683:2007, annex A${type === "IF3" ? " (not confirmed: Ricciardi prints 0.80, 0.80, 1.00)" : ""}`,
  });
  return { psi, chi: 0 };
}

/** ψ of a junction that was calculated in two dimensions, W/(m·K). */
export function linearTransmittance({ coupling, us, lengths }: Coupling, trace?: Trace): number {
  const value = coupling - sumOf(us.entries(), ([index, u]) => u * lengths[index]!);
  trace?.step({
    symbol: "Ψ",
    meaning: "Linear thermal transmittance: the section's heat flow, less that of its plain elements",
    equation: "L_2D - sum(U * l)",
    inputs: { L_2D: coupling, U: us, l: lengths },
    value,
    unit: "W/(m·K)",
    source: "ISO 10211",
  });
  return value;
}
