import { InputError } from "../base/errors";
import { quote, type Source } from "../cells/cells";
import { quantity, type Field } from "../cells/fields";
import { nameKey } from "../cells/words";
import { message } from "../messages/message";
import type { Layer } from "../model/layer";
import { OPENINGS } from "../physics/envelope/cavity";
import type { Sizing } from "../physics/envelope/insulation";
import { withOuterLayers } from "../physics/envelope/layer";
import type { HeatFlow } from "../physics/envelope/surface-resistance";
import { transmittance, type Faces } from "../physics/envelope/u-value";
import { transmittanceField } from "./building/windows";
import { readLayers } from "./layers";
import { conductivityField, findMaterial, LIBRARY } from "./materials";
import { discountRateField, priceGrowthField } from "./rate-fields";

export const PRICE_FIELDS = {
  insulation: quantity("Insulation price", "per m³", { above: 0, max: 1e12, help: "For each further m³, in place." }),
  heat: quantity("Heat price", "per kWh", {
    above: 0,
    max: 1e9,
    format: "0.000",
    help: "The fuel's price over the plant's efficiency.",
  }),
  degreeDays: quantity("Degree-days", "K·d", { above: 0, max: 15_000, help: "For heating, in a year." }),
  years: quantity("Lifetime", "years", { min: 1, max: 100, integer: true }),
  discountRate: discountRateField,
  priceGrowth: { ...priceGrowthField, help: "Of the heat's price, a year." },
};

/** A conductivity, or the name of a layer or a material. */
export const insulationField: Field<number | string> = {
  label: "insulation",
  read: (cell, notation) =>
    typeof cell === "string" && /\p{L}/u.test(cell) && !/^[\d.,\s]+W/.test(cell)
      ? cell
      : conductivityField.read(cell, notation),
};

/** Layers, or one cell with a U-value. */
export function readElement(source: Source): readonly Layer[] | number {
  const cells = source.cells.flat();
  return cells.length === 1 ? transmittanceField("U").read(cells[0]) : readLayers(source);
}

function conductivityOf(insulation: number | string): number {
  const value =
    typeof insulation === "number"
      ? insulation
      : findMaterial(LIBRARY, insulation, { table: "insulation" }).conductivity;
  if (value === undefined)
    throw new InputError(message("insulation.noConductivity", { name: quote(insulation) }), { table: "insulation" });
  return value;
}

/** A layer that is named is sized with its studs and fasteners. A new one goes outermost, but inside a ventilated cavity. */
export function sizingOf(
  element: readonly Layer[] | number,
  insulation: number | string,
  flow: HeatFlow,
  faces: Faces,
): Sizing {
  if (typeof element === "number") {
    const conductivity = conductivityOf(insulation);
    return { conductivity, uWith: (thickness) => 1 / (1 / element + thickness / conductivity) };
  }
  const [named, twin] = element.filter(
    ({ name }) => typeof insulation === "string" && nameKey(name ?? "") === nameKey(insulation),
  );
  const sized = named ?? { name: "the insulation", conductivity: conductivityOf(insulation) };
  const layers = named ? element : withOuterLayers(element, [sized]);
  const uWith: Sizing["uWith"] = (thickness, trace) => {
    // Studs and fasteners divide by the thickness.
    const own = { ...sized, thickness: sized.studs || sized.fasteners ? Math.max(thickness, 1e-9) : thickness };
    return transmittance(
      layers.map((layer) => (layer === sized ? own : layer)),
      flow,
      faces,
      trace,
    ).u;
  };
  const fault = twin
    ? "insulation.severalLayers"
    : !sized.conductivity
      ? "insulation.noConductivity"
      : uWith(0) === uWith(0.01) && "insulation.noEffect";
  if (fault) throw new InputError(message(fault, { name: quote(insulation) }), { table: "insulation" });
  const plain =
    !layers.some(({ cavity }) => cavity && cavity.openings > OPENINGS.still) &&
    !layers.some((layer) => layer.studs ?? layer.taper ?? layer.fasteners ?? layer.gapLevel ?? layer.rain);
  return { uWith, conductivity: plain ? sized.conductivity : undefined };
}
