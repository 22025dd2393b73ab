import { InputError } from "../../base/errors";
import { brief, interpolate } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Rules } from "../../model/construction";
import type { Cavity } from "../../model/layer";
import { blackBodyCoefficient, type HeatFlow } from "./surface-resistance";

/** Up to the first area of openings a cavity is still, and from the second well ventilated. ISO 6946:2017, 6.9. */
export const OPENINGS = { still: 500, ventilated: 1500 };

export const USUAL_EMISSIVITY = 0.9;

/** ISO 6946:2017, table 8. */
const TABLE_8 = {
  thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3],
  up: [0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16],
  horizontal: [0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18],
  down: [0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23],
};

/** CTE DA DB-HE/1, table 2. It goes by the cavity's position, so a floor's is a roof's. */
const CTE_TABLE_2 = { thickness: [0.01, 0.02, 0.05], lying: [0.15, 0.16, 0.16], upright: [0.15, 0.17, 0.18] };

/** m. Between these, the tabulated resistance runs straight under any rules. The last is the deepest cavity. */
export const TABULATED_DEPTHS = [...new Set([0, ...TABLE_8.thickness, ...CTE_TABLE_2.thickness])].sort(
  (one, other) => one - other,
);

export function refuseDeepCavity(thickness: number): void {
  if (thickness <= 0.3) return;
  throw new InputError(message("uValue.cavityTooDeep", { thickness }));
}

interface Setting {
  readonly flow: HeatFlow;
  readonly rules: Rules;
  readonly symbol: string;
  readonly name: string;
}

/** Under the Spanish rules slight ventilation halves a cavity's resistance. */
export function isHalved({ openings }: Cavity, rules: Rules): boolean {
  return rules === "CTE" && openings > OPENINGS.still;
}

/** m²K/W, as if unventilated, unless it `isHalved`. */
export function cavityResistance(thickness: number, cavity: Cavity, setting: Setting, trace?: Trace): number {
  const { flow, rules, symbol, name } = setting;
  const { emissivity, width } = cavity;
  refuseDeepCavity(thickness);
  const computed = emissivity !== undefined || width !== undefined;
  const spanish = rules === "CTE" && thickness >= CTE_TABLE_2.thickness[0]!;
  const tabulated = spanish
    ? interpolate(CTE_TABLE_2.thickness, CTE_TABLE_2[flow === "horizontal" ? "upright" : "lying"], thickness)
    : interpolate([0, ...TABLE_8.thickness], [0, ...TABLE_8[flow]], thickness);
  const emissivities = [emissivity ?? USUAL_EMISSIVITY, USUAL_EMISSIVITY] as const;
  const still = computed ? airSpace({ thickness, flow, emissivities, width }, trace?.section(name)) : tabulated;
  const halved = isHalved(cavity, rules);
  const value = halved ? still / 2 : still;
  trace?.step({
    symbol,
    meaning: phrase("Resistance of {name}", { name }),
    rule:
      (computed
        ? "As calculated above"
        : phrase("Tabulated for {thickness} mm of air, heat flow: {flow}", {
            thickness: brief(1000 * thickness),
            flow,
          })) + (halved ? "; halved, as it is slightly ventilated" : ""),
    value,
    unit: "m²K/W",
    source: computed ? "ISO 6946:2017, annex D" : spanish ? "CTE DA DB-HE/1, table 2" : "ISO 6946:2017, table 8",
  });
  return value;
}

interface AirSpace {
  /** m */
  readonly thickness: number;
  readonly flow: HeatFlow;
  readonly emissivities: readonly [number, number];
  /** m. It counts when under ten times the thickness. */
  readonly width?: number;
  /** Across the space, K. Without it, at most 5. */
  readonly difference?: number;
  /** Of a sloping roof's cavity, degrees from the horizontal. */
  readonly tilt?: number;
}

/** Conduction and convection, W/(m²K). ISO 6946:2017, tables D.1 and D.2. */
function airCoefficient({ thickness, difference = 5 }: AirSpace, flow: HeatFlow): number {
  const root = Math.cbrt(difference);
  const slimness = thickness ** -0.44;
  const convection =
    difference <= 5
      ? { horizontal: 1.25, up: 1.95, down: 0.12 * slimness }
      : { horizontal: 0.73 * root, up: 1.14 * root, down: 0.09 * difference ** 0.187 * slimness };
  return Math.max(convection[flow], 0.025 / thickness);
}

/** Resistance of an unventilated air space at 10 °C, m²K/W. ISO 6946:2017, annex D. */
export function airSpace(space: AirSpace, trace?: Trace): number {
  const { thickness, flow, emissivities, width, tilt } = space;
  refuseDeepCavity(thickness);
  if (tilt !== undefined && flow !== "up") throw new InputError(message("uValue.tiltWithoutUpwardFlow"));
  const air =
    tilt === undefined
      ? airCoefficient(space, flow)
      : interpolate([0, 90], [airCoefficient(space, "up"), airCoefficient(space, "horizontal")], tilt);
  trace?.step({
    symbol: "h_a",
    meaning: "Conduction and convection in the air",
    rule: tilt
      ? phrase("The greater of 0.025 / d and the value for heat flow: {flow}, interpolated for {tilt}°", { flow, tilt })
      : phrase("The greater of 0.025 / d and the value for heat flow: {flow}", { flow }),
    value: air,
    unit: "W/(m²K)",
    source: "ISO 6946:2017, tables D.1 and D.2, eq. D.2",
  });
  const black = blackBodyCoefficient(10, trace);
  const narrow = width !== undefined && width < 10 * thickness;
  const aspect = narrow ? thickness / width : 0;
  const radiation = black / (1 / emissivities[0] + 1 / emissivities[1] - 2 + 2 / (1 + Math.hypot(1, aspect) - aspect));
  trace?.step({
    symbol: "h_r",
    meaning: "Radiation across the space",
    equation: `h_r0 / (1 / ε_1 + 1 / ε_2 - ${narrow ? "2 + 2 / (1 + sqrt(1 + d^2 / b^2) - d / b)" : "1"})`,
    inputs: { h_r0: black, ε_1: emissivities[0], ε_2: emissivities[1], ...(narrow && { d: thickness, b: width }) },
    value: radiation,
    unit: "W/(m²K)",
    source: `ISO 6946:2017, eq. ${narrow ? "D.6" : "D.3 and D.4"}`,
  });
  const value = 1 / (air + radiation);
  trace?.step({
    symbol: "R_a",
    meaning: "Resistance of the air space",
    equation: "1 / (h_a + h_r)",
    inputs: { h_a: air, h_r: radiation },
    value,
    unit: "m²K/W",
    source: "ISO 6946:2017, eq. D.1",
  });
  return value;
}
