import { InputError } from "../../base/errors";
import { layerResistance as homogeneousResistance } from "../../equations/generated/envelope";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Rules } from "../../model/construction";
import type { Layer } from "../../model/layer";
import { cavityResistance, isHalved, OPENINGS } from "./cavity";
import type { HeatFlow } from "./surface-resistance";

/** Further layers go outermost, but inside a ventilated cavity, beyond which they would do nothing. */
export function withOuterLayers(layers: readonly Layer[], added: readonly Layer[]): Layer[] {
  const vented = layers.findIndex(({ cavity }) => cavity && cavity.openings > OPENINGS.still);
  const end = vented < 0 ? layers.length : vented;
  return [...layers.slice(0, end), ...added, ...layers.slice(end)];
}

export function layerName(layer: Pick<Layer, "name">, index: number): string {
  return layer.name ?? `layer ${index + 1}`;
}

/** Between its studs and where it is thinnest, m²K/W. ISO 6946:2017, 6.7.1.1. */
export function layerResistance(layer: Layer, index: number, flow: HeatFlow, rules: Rules, trace?: Trace): number {
  const { thickness, conductivity, resistance, cavity, origin } = layer;
  const symbol = `R_${index + 1}`;
  const name = layerName(layer, index);
  if (cavity && (resistance ?? conductivity) === undefined) {
    return cavityResistance(thickness!, cavity, { flow, rules, symbol, name }, trace);
  }
  if (cavity && isHalved(cavity, rules)) {
    throw new InputError(message("uValue.halvedCavityGiven", { name }));
  }
  if (resistance !== undefined) {
    const source = origin ?? "The layer's own figure";
    const rule = origin ? "Tabulated" : resistance === 0 ? "None for a membrane" : "Given";
    trace?.step({
      symbol,
      meaning: phrase("Resistance of {name}", { name }),
      rule,
      value: resistance,
      unit: "m²K/W",
      source,
    });
    return resistance;
  }
  const naming = { symbol, meaning: phrase("Resistance of {name}", { name }), credit: origin };
  return homogeneousResistance({ thickness: thickness!, conductivity: conductivity! }, trace?.naming(naming));
}
