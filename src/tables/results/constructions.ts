import { InputError } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import type { Cell, Grid } from "../../cells/cells";
import { writeTable, type RowCells } from "../../cells/table";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Construction } from "../../model/construction";
import type { Layer } from "../../model/layer";
import { constructionU, homogeneous, isLayered, layered } from "../../physics/envelope/construction";
import { dynamicProperties } from "../../physics/envelope/dynamic";
import { AIR } from "../../physics/envelope/materials";
import { unshadedSolarFactor } from "../../physics/envelope/solar-factor";
import { LOOSE_LAYERS } from "../layers";

/** Blank where a layer's mass is not known. */
function dynamicCells(construction: Construction, trace?: Trace): Cell[] {
  const stack = isLayered(construction) ? homogeneous(construction, "outside air") : undefined;
  if (!stack?.layers.some(({ capacity }) => capacity) || stack.layers.some(({ capacity }) => capacity === undefined))
    return ["", "", ""];
  const found = dynamicProperties(stack, trace?.section(phrase("Daily swing in {name}", { name: construction.name })));
  return [found.periodicTransmittance, found.timeShift, found.capacityInside];
}

export function constructionRows(constructions: readonly Construction[], trace?: Trace): Grid {
  return [
    [
      "Construction",
      "U [W/(m²K)]",
      "U to a room [W/(m²K)]",
      "U to soil [W/(m²K)]",
      "Thickness [mm]",
      "Periodic U [W/(m²K)]",
      "Time shift [h]",
      "Inner capacity [kJ/(m²K)]",
      "CTE solar factor",
    ],
    ...constructions.map((construction) => [
      construction.name,
      constructionU(construction, "outside air", trace),
      constructionU(construction, "indoor air"),
      constructionU(construction, "soil"),
      (isLayered(construction) && 1000 * sumOf(construction.layers, (layer) => layer.thickness ?? 0)) || "",
      ...dynamicCells(construction, trace),
      unshadedSolarFactor(construction, trace) ?? "",
    ]),
  ];
}

function cellsOf(layer: Layer): RowCells<typeof LOOSE_LAYERS.columns> {
  const { name, conductivity, resistance, density, specificHeat, mu, sd, cavity, studs, fasteners, taper } = layer;
  const millimetres = (metres?: number): number | undefined => metres && 1000 * metres;
  return {
    ...{ name, material: cavity && AIR.name, thickness: millimetres(layer.thickness) },
    ...{ conductivity, resistance, density, specificHeat, mu, sd },
    ...{ studShare: studs?.share, studMaterial: studs?.material, studConductivity: studs?.conductivity },
    crossed: studs?.crossed ? "yes" : undefined,
    ...{ openings: cavity?.openings || undefined, foil: cavity?.emissivity, voidWidth: millimetres(cavity?.width) },
    ...{ gapLevel: layer.gapLevel, rain: layer.rain, heated: layer.heated ? "yes" : undefined },
    ...{ fasteners: fasteners?.count, fastenerSection: fasteners && 1e6 * fasteners.section },
    ...{ fastenerConductivity: fasteners?.conductivity, fastenerLength: millimetres(fasteners?.length) },
    ...{
      taper: taper?.shape,
      rise: millimetres(taper?.rise),
      middleRise: millimetres(taper?.middleRise),
      pitch: taper?.pitch,
    },
  };
}

/** J/(kg·K). With no density beside it, a bare Resistance is refused where mass matters, and not taken as weightless. */
const UNKNOWN_MASS = { specificHeat: 1000 };

/** A loose range of layers, with only the columns that hold something. A given U-value becomes a Resistance. */
export function layerRows(construction: Construction): Grid {
  const { name, layers } = construction;
  if (layers.length === 0) throw new InputError(message("construction.noLayers", { name }));
  const given = layered(construction, "outside air").layers.find(({ givenU }) => givenU);
  const grid = writeTable(
    LOOSE_LAYERS,
    layers.map((layer) => cellsOf(layer.givenU ? { ...given, ...UNKNOWN_MASS } : layer)),
  );
  return grid.map((row) => row.filter((_, column) => grid.slice(1).some((cells) => cells[column] !== "")));
}
