import { InputError } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { FrameMaterial, Window } from "../../model/window";
import { airGapResistance, glazingU, UNCOATED } from "./glazing";
import { withShutter } from "./shutter";
import { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from "./surface-resistance";

/** Glass, an opaque panel or a frame, with the edge that it has against the frame. */
interface WindowPart {
  /** m² */
  readonly area: number;
  /** W/(m²K) */
  readonly u: number;
  /** m */
  readonly edge?: number;
  /** W/(m·K) */
  readonly psi?: number;
}

/** W/(m²K) of a window or door. */
export function windowU(parts: readonly WindowPart[], trace?: Trace): number {
  const area = sumOf(parts, (part) => part.area);
  if (area === 0) throw new InputError(message("glazing.noArea"));
  const value = sumOf(parts, ({ area, u, edge = 0, psi = 0 }) => area * u + edge * psi) / area;
  const edged = parts.filter(({ edge }) => edge);
  trace?.step({
    symbol: "U_w",
    meaning: "Thermal transmittance of the window or door",
    equation: "(sum(A * U) + sum(l * Ψ)) / sum(A)",
    inputs: {
      A: parts.map((part) => part.area),
      U: parts.map(({ u }) => u),
      l: edged.map(({ edge }) => edge!),
      Ψ: edged.map(({ psi = 0 }) => psi),
    },
    value,
    unit: "W/(m²K)",
    source: "ISO 10077-1:2006",
  });
  return value;
}

/** W/(m²K) of two windows, or of two glazings in coupled sashes, with `gap` mm of still air between. */
export function doubleWindowU(inner: number, outer: number, gap: number, trace?: Trace): number {
  const air = airGapResistance(gap, UNCOATED, trace);
  const value = 1 / (1 / inner - OUTSIDE_RESISTANCE + air - INSIDE_RESISTANCE.horizontal + 1 / outer);
  trace?.step({
    symbol: "U_w",
    meaning: "Thermal transmittance of both together",
    equation: "1 / (1 / U_1 - R_se + R_s - R_si + 1 / U_2)",
    inputs: { U_1: inner, R_se: OUTSIDE_RESISTANCE, R_s: air, R_si: INSIDE_RESISTANCE.horizontal, U_2: outer },
    value,
    unit: "W/(m²K)",
    source: "ISO 10077-1:2006",
  });
  return value;
}

/** W/(m·K), for uncoated and for coated glass. ISO 10077-1:2006, annex E. */
const SPACERS = {
  "wood or plastic": { aluminium: [0.06, 0.08], "warm edge": [0.05, 0.06] },
  "metal with a break": { aluminium: [0.08, 0.11], "warm edge": [0.06, 0.08] },
  metal: { aluminium: [0.02, 0.05], "warm edge": [0.01, 0.04] },
} as const;

interface Frame {
  /** W/(m²K) */
  readonly u: number;
  readonly kind: keyof typeof SPACERS;
  readonly source: string;
}

const ANNEX_D = "ISO 10077-1:2006, annex D";
const SWISS = "SIA D 0221, as Dommann and Gasser print it";
export const FRAMES = {
  wood: { u: 1.8, kind: "wood or plastic", source: SWISS },
  "PVC, two chambers": { u: 2.2, kind: "wood or plastic", source: ANNEX_D },
  "PVC, three chambers": { u: 2, kind: "wood or plastic", source: ANNEX_D },
  polyurethane: { u: 2.8, kind: "wood or plastic", source: ANNEX_D },
  "metal with a break": { u: 2.8, kind: "metal with a break", source: SWISS },
  metal: { u: 7, kind: "metal", source: "The highest U_f in UNI/TS 11300-1:2008, table C.3" },
} as const satisfies Record<FrameMaterial, Frame>;

interface WindowResult {
  /** W/(m²K). There is none for a door without glass. */
  readonly ug?: number;
  readonly uf: number;
  /** W/(m·K) */
  readonly psi: number;
  /** Of all that is not glass. */
  readonly frameShare: number;
  readonly u: number;
  /** With the shutter's hours, if it has one. */
  readonly mean: number;
}

/** m: at each side, and at the top and bottom together. Canton of Lucerne, compliance aid C.1.5. */
const USUAL_FRAME = { side: 0.055, topAndBottom: 0.145 };

/** Bare U-values are classed as UNI/TS 11300-1, table C.3 classes them, which its cells bear out. */
function spacerPsi({ frame, glazing, spacer }: Window, ug: number, trace?: Trace): number {
  if (typeof spacer === "number") return spacer;
  const byU = (u: number): Frame["kind"] => (u <= 2 ? "wood or plastic" : u <= 3.8 ? "metal with a break" : "metal");
  const kind = typeof frame === "number" ? byU(frame) : FRAMES[frame].kind;
  const single = typeof glazing === "object" ? glazing.sizes.length === 1 : ug > 5;
  const coated = typeof glazing === "object" ? glazing.emissivity < 0.8 : ug <= 2;
  const value = single ? 0 : SPACERS[kind][spacer][coated ? 1 : 0];
  trace?.step({
    symbol: "Ψ_g",
    meaning: "Linear transmittance of the glass edge",
    rule: single
      ? "None for a single pane"
      : coated
        ? phrase("Spacer: {spacer}; frame: {kind}; coated glass", { spacer, kind })
        : phrase("Spacer: {spacer}; frame: {kind}; uncoated glass", { spacer, kind }),
    value,
    unit: "W/(m·K)",
    source: "ISO 10077-1:2006, annex E",
  });
  return value;
}

export function assembleWindow(window: Window, trace?: Trace): WindowResult {
  const { width, height, leaves, frameWidth, frame, glazing, panel, shutter } = window;
  const across = width - 2 * leaves * (frameWidth ?? USUAL_FRAME.side);
  const high = height - (frameWidth === undefined ? USUAL_FRAME.topAndBottom : 2 * frameWidth);
  if (across <= 0 || high <= 0) throw new InputError(message("glazing.frameFillsWindow"));
  const infill = (share: number, u: number, psi: number): WindowPart[] =>
    share > 0 ? [{ area: share * across * high, u, edge: 2 * (across + leaves * share * high), psi }] : [];
  const ug = typeof glazing === "object" ? glazingU(glazing, trace) : glazing;
  const uf = typeof frame === "number" ? frame : FRAMES[frame].u;
  trace?.step({
    symbol: "U_f",
    meaning: "Thermal transmittance of the frame",
    rule: typeof frame === "number" ? "Given" : phrase("Tabulated for {frame}", { frame }),
    value: uf,
    unit: "W/(m²K)",
    source: typeof frame === "number" ? "Windows table" : FRAMES[frame].source,
  });
  const psi = ug === undefined ? 0 : spacerPsi(window, ug, trace);
  const glassShare = 1 - (panel?.share ?? 0);
  const u = windowU(
    [
      ...(ug === undefined ? [] : infill(glassShare, ug, psi)),
      ...(panel ? infill(panel.share, panel.u, panel.psi) : []),
      { area: width * height - across * high, u: uf },
    ],
    trace,
  );
  const frameShare = 1 - (glassShare * across * high) / (width * height);
  return { ug, uf, psi, frameShare, u, mean: shutter ? withShutter(u, shutter, trace).mean : u };
}
