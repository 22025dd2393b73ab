import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Rules } from "../../model/construction";
import type { Layer } from "../../model/layer";
import { layerName } from "./layer";

/** W/(m²K) */
export interface Corrections {
  gaps: number;
  fasteners: number;
  rain: number;
}

/** W/(m²K) by level. ISO 6946:2017, table F.1. */
const GAP_CORRECTION = [0, 0.01, 0.04];

/** f·x of one layer of butt-jointed boards under gravel, the worst case. ISO 6946:2017, F.4.2. */
const DRAINAGE = 0.04;

interface Uncorrected {
  readonly layers: readonly Layer[];
  /** Of each layer, m²K/W. */
  readonly resistances: readonly number[];
  /** Of the element without any thermal bridging, m²K/W. */
  readonly total: number;
  readonly u: number;
}

/** ISO 6946:2017, annex F. The Swiss rules put 30 % on an inverted roof, whatever the rain. */
export function corrections(element: Uncorrected, rules: Rules, trace?: Trace): Corrections {
  const { layers, resistances, total, u } = element;
  const found = { gaps: 0, fasteners: 0, rain: 0 };
  const unit = "W/(m²K)";
  layers.forEach((layer, index) => {
    const own = resistances[index]!;
    const name = layerName(layer, index);
    if (layer.gapLevel) {
      const value = GAP_CORRECTION[layer.gapLevel]! * (own / total) ** 2;
      found.gaps += value;
      trace?.step({
        symbol: "ΔU_g",
        meaning: phrase("Correction for air gaps in {name}", { name }),
        equation: "ΔU'' * (R_1 / R_tot)^2",
        inputs: { "ΔU''": GAP_CORRECTION[layer.gapLevel]!, R_1: own, R_tot: total },
        value,
        unit,
        source: "ISO 6946:2017, eq. F.3",
      });
    }
    if (layer.fasteners) found.fasteners += fastenerCorrection(layer, name, own, total, trace);
    if (layer.rain && rules !== "SIA") {
      const value = layer.rain * DRAINAGE * (own / total) ** 2;
      found.rain += value;
      trace?.step({
        symbol: "ΔU_r",
        meaning: phrase("Correction for rain under {name}", { name }),
        equation: "p * fx * (R_1 / R_tot)^2",
        inputs: { p: layer.rain, fx: DRAINAGE, R_1: own, R_tot: total },
        value,
        unit,
        source: "ISO 6946:2017, eq. F.6",
      });
    }
  });
  if (rules === "SIA" && layers.some(({ rain }) => rain)) {
    found.rain = 0.3 * u;
    const step = { symbol: "ΔU_r", meaning: "Surcharge on an inverted roof", unit, source: "SIA 380/1:2009, 3.5.4.1" };
    trace?.step({ ...step, equation: "0.3 * U", inputs: { U: u }, value: found.rain });
  }
  return found;
}

function fastenerCorrection(layer: Layer, name: string, own: number, total: number, trace?: Trace): number {
  const thickness = layer.thickness!;
  const { count, section, conductivity, length = thickness } = layer.fasteners!;
  const step = {
    symbol: "ΔU_f",
    meaning: phrase("Correction for fasteners through {name}", { name }),
    unit: "W/(m²K)",
  };
  if (layer.cavity || conductivity < 1) {
    const rule = layer.cavity ? "None across an empty cavity" : "None for a conductivity under 1 W/(m·K)";
    trace?.step({ ...step, rule, value: 0, source: "ISO 6946:2017, F.3.2" });
    return 0;
  }
  const reach = Math.min(1, length / thickness);
  const value = ((0.8 * reach * conductivity * section * count) / length) * ((reach * own) / total) ** 2;
  trace?.step({
    ...step,
    equation: "α * λ_f * A_f * n_f / d_1 * (R_1 / R_tot)^2",
    inputs: {
      α: 0.8 * reach,
      λ_f: conductivity,
      A_f: section,
      n_f: count,
      d_1: length,
      R_1: reach * own,
      R_tot: total,
    },
    value,
    source: "ISO 6946:2017, eq. F.5",
  });
  return value;
}
