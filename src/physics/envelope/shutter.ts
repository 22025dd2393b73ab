import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Permeability, Shutter } from "../../model/window";

/** m²K/W of the shutter itself. ISO 10077-1:2006, annex G. */
export const SHUTTERS = {
  "aluminium roller": 0.01,
  "wood or plastic roller": 0.1,
  "foam-filled roller": 0.15,
  "wood, 25 to 30 mm": 0.2,
};

/** ΔR = factor × R_sh + air, by how much air passes the edges. ISO 10077-1:2006, annex G. */
export const PERMEABILITIES = {
  "very high": { factor: 0, air: 0.08 },
  high: { factor: 0.25, air: 0.09 },
  average: { factor: 0.55, air: 0.11 },
  low: { factor: 0.8, air: 0.14 },
  tight: { factor: 0.95, air: 0.17 },
} satisfies Record<Permeability, unknown>;

/** Closed 12 h a night. UNI/TS 11300-1:2008. */
export const USUAL_CLOSED_SHARE = 0.6;

interface Shuttered {
  /** m²K/W */
  readonly added: number;
  /** W/(m²K) */
  readonly closed: number;
  readonly mean: number;
}

export function withShutter(u: number, { resistance, permeability, closedShare }: Shutter, trace?: Trace): Shuttered {
  const { factor, air } = PERMEABILITIES[permeability];
  const added = factor * resistance + air;
  trace?.step({
    symbol: "ΔR",
    meaning: phrase("Resistance that the closed shutter adds, at {permeability} permeability", { permeability }),
    equation: `${factor} * R_sh + ${air}`,
    inputs: { R_sh: resistance },
    value: added,
    unit: "m²K/W",
    source: "ISO 10077-1:2006, annex G",
  });
  const closed = 1 / (1 / u + added);
  trace?.step({
    symbol: "U_ws",
    meaning: "Thermal transmittance with the shutter closed",
    equation: "1 / (1 / U_w + ΔR)",
    inputs: { U_w: u, ΔR: added },
    value: closed,
    unit: "W/(m²K)",
    source: "ISO 10077-1:2006",
  });
  const mean = closedShare * closed + (1 - closedShare) * u;
  trace?.step({
    symbol: "U_w,corr",
    meaning: "Mean thermal transmittance over day and night",
    equation: "f_shut * U_ws + (1 - f_shut) * U_w",
    inputs: { f_shut: closedShare, U_ws: closed, U_w: u },
    value: mean,
    unit: "W/(m²K)",
    source: "UNI/TS 11300-1:2008",
  });
  return { added, closed, mean };
}
