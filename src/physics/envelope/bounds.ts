import { InputError } from "../../base/errors";
import { brief, significant, sum, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Layer } from "../../model/layer";
import { layerName } from "./layer";

/** m²K/W, surface resistances included. */
export interface Bounds {
  readonly upper: number;
  readonly lower: number;
  readonly total: number;
}

/** W/(m·K). Stainless steel has 17, and no stone or concrete has 4. */
const METAL = 10;

/** The layer as two conductances side by side, m²K/W. `clear` is its resistance between the studs. */
export function withStuds({ studs, thickness }: Layer, clear: number): number {
  return studs ? 1 / ((1 - studs.share) / clear + (studs.share * studs.conductivity) / thickness!) : clear;
}

/** Strips along one direction, each with the layers in which it meets a stud. Narrow studs lie behind wide ones. */
function strips(layers: readonly Layer[], crossed: boolean): { share: number; through: Layer[] }[] {
  const framed = layers.filter(({ studs }) => studs?.crossed === crossed);
  const edges = [...new Set([...framed.map(({ studs }) => studs!.share), 1])].sort((one, other) => one - other);
  return edges.map((edge, index) => ({
    share: edge - (edges[index - 1] ?? 0),
    through: framed.filter(({ studs }) => studs!.share >= edge),
  }));
}

/** Total resistance of layers with studs. `faces` is the sum of both surface resistances. ISO 6946:2017, 6.7.2. */
export function bounds(layers: readonly Layer[], clear: readonly number[], faces: number, trace?: Trace): Bounds {
  const bridged = layers.findIndex(({ studs, cavity }) => studs && !cavity && studs.conductivity >= METAL);
  if (bridged >= 0) {
    throw new InputError(message("uValue.metalStuds", { layer: layerName(layers[bridged]!, bridged) }));
  }
  const sections = strips(layers, false).flatMap((along) =>
    strips(layers, true).map((across) => {
      const through = [...along.through, ...across.through];
      const path = layers.map((layer, index) =>
        through.includes(layer) ? layer.thickness! / layer.studs!.conductivity : clear[index]!,
      );
      return { share: along.share * across.share, path, total: faces + sum(path) };
    }),
  );
  const source = "ISO 6946:2017, 6.7.2";
  sections.forEach(({ share, path, total }, index) =>
    trace?.step({
      symbol: `R_tot,${index + 1}`,
      meaning: phrase("Resistance straight through section {number}, {percent} % of the area", {
        number: index + 1,
        percent: brief(100 * share, 3),
      }),
      equation: "R_s + sum(R_j)",
      inputs: { R_s: faces, R_j: path },
      value: total,
      unit: "m²K/W",
      source,
    }),
  );
  const upper = 1 / sumOf(sections, ({ share, total }) => share / total);
  trace?.step({
    symbol: "R_upper",
    meaning: "Upper bound: no heat flows sideways",
    equation: "1 / sum(f_m / R_tot,m)",
    inputs: { f_m: sections.map(({ share }) => share), "R_tot,m": sections.map(({ total }) => total) },
    value: upper,
    unit: "m²K/W",
    source,
  });
  const mixed = layers.map((layer, index) => {
    const value = withStuds(layer, clear[index]!);
    if (layer.studs) {
      trace?.step({
        symbol: `R_${index + 1},eq`,
        meaning: phrase("Resistance of {layerName} with its studs", { layerName: layerName(layer, index) }),
        equation: "1 / ((1 - f) / R + f * λ / d)",
        inputs: { f: layer.studs.share, R: clear[index]!, λ: layer.studs.conductivity, d: layer.thickness! },
        value,
        unit: "m²K/W",
        source,
      });
    }
    return value;
  });
  const lower = faces + sum(mixed);
  trace?.step({
    symbol: "R_lower",
    meaning: "Lower bound: each plane has one temperature",
    equation: "R_s + sum(R_j)",
    inputs: { R_s: faces, R_j: mixed },
    value: lower,
    unit: "m²K/W",
    source,
  });
  if (upper > 1.5 * lower) {
    throw new InputError(
      message("uValue.boundsTooFarApart", { upper: significant(upper), ratio: significant(upper / lower) }),
    );
  }
  const total = (upper + lower) / 2;
  trace?.step({
    symbol: "R_tot",
    meaning: "Total resistance",
    equation: "(R_upper + R_lower) / 2",
    inputs: { R_upper: upper, R_lower: lower },
    value: total,
    unit: "m²K/W",
    source,
  });
  return { upper, lower, total };
}
