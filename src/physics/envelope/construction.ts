import { onceFor } from "../../base/caches";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Construction, ElementType } from "../../model/construction";
import type { Layer } from "../../model/layer";
import { equivalentStack, type Stack } from "./stack";
import { OUTSIDE_RESISTANCE, stillAirResistance, type HeatFlow } from "./surface-resistance";
import { transmittance, type Transmittance } from "./u-value";
import { assembleWindow } from "./window";

export const HEAT_FLOW: Readonly<Record<ElementType, HeatFlow>> = {
  wall: "horizontal",
  roof: "up",
  floor: "down",
  window: "horizontal",
  door: "horizontal",
};

/** What the outer face touches, which sets its surface resistance. */
export type Beyond = "outside air" | "indoor air" | "soil";

/** A face toward another room has the inside resistance, and one against soil has none. ISO 6946:2017, 6.8. */
export function layered(construction: Construction, beyond: Beyond, trace?: Trace): Transmittance {
  const { type, rules } = construction;
  const flow = HEAT_FLOW[type];
  const outside = { "outside air": undefined, "indoor air": stillAirResistance(flow, rules), soil: 0 }[beyond];
  const layers = construction.layers.map((layer) =>
    withResistance(layer, stillAirResistance(flow, rules), outside ?? OUTSIDE_RESISTANCE, trace),
  );
  return transmittance(layers, flow, { outside, rules }, trace);
}

/** A given U-value holds the surface resistances of wherever the element stands, which must not count twice. */
function withResistance(layer: Layer, inside: number, outside: number, trace?: Trace): Layer {
  if (layer.givenU === undefined) return layer;
  const resistance = 1 / layer.givenU - inside - outside;
  trace?.step({
    symbol: "R_c",
    meaning: "Resistance of the element before the added layers, from surface to surface",
    equation: "1 / U_0 - R_si - R_se",
    inputs: { U_0: layer.givenU, R_si: inside, R_se: outside },
    value: resistance,
    unit: "m²K/W",
    source: "ISO 6946:2017, 6.5.2, with the U-value in the Constructions table",
  });
  return { ...layer, resistance };
}

/** Whether all of it is described by layers, as its mass and its vapour resistance need. */
export function isLayered({ layers }: Construction): boolean {
  return layers.length > 0 && layers.every(({ givenU }) => givenU === undefined);
}

/** For a dynamic model of a construction that has layers. Its resistances add up to 1 / `constructionU`. */
export function homogeneous(construction: Construction, beyond: Beyond): Stack {
  return equivalentStack(layered(construction, beyond));
}

/** Many surfaces, and each of their balances, share one construction. */
const knownUs = onceFor((_: Construction): Partial<Record<Beyond, number>> => ({}));

/** The U-value that every method uses, W/(m²K). A window's is the mean with its shutter. */
export function constructionU(construction: Construction, beyond: Beyond, trace?: Trace): number {
  if (construction.givenU !== undefined) {
    trace?.step({
      symbol: "U",
      meaning: phrase("Thermal transmittance of {name}", { name: construction.name }),
      rule: "Given",
      value: construction.givenU,
      unit: "W/(m²K)",
      source: "Constructions table",
    });
    return construction.givenU;
  }
  const section = trace?.section(phrase("U-value of {name}", { name: construction.name }));
  const known = knownUs(construction);
  if (section || known[beyond] === undefined) {
    const { window } = construction;
    known[beyond] = window ? assembleWindow(window, section).mean : layered(construction, beyond, section).u;
  }
  return known[beyond];
}

export function isWindowOrDoor(type: ElementType): boolean {
  return type === "window" || type === "door";
}
