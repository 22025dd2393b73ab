/* One construction as the pane edits it, and as rows of Constructions and Layers. */
import { at, InputError } from "../base/errors";
import { quantity } from "../cells/fields";
import { writeTable, type RowCells } from "../cells/table";
import { keyOf } from "../cells/words";
import { word } from "../messages/language";
import { message } from "../messages/message";
import type { Construction, ElementType } from "../model/construction";
import { constructionU, isWindowOrDoor } from "../physics/envelope/construction";
import { buildingTables, sourcesOf } from "../tables/building/building";
import { CONSTRUCTIONS, LAYERS, readConstructions } from "../tables/building/constructions";
import { conductivityField, LIBRARY, MATERIAL_NAMES } from "../tables/materials";
import { readTyped, type Typed } from "../typing/typed";
import { isTyped, member } from "./questions";

/** Stands for a material that the library lacks. The layer then has a conductivity of its own. */
export const OWN_MATERIAL = "Other material";

export interface LayerEntry {
  readonly material: string;
  /** mm */
  readonly thickness: Typed;
  readonly conductivity: Typed;
}

export interface Assembly {
  readonly from: "preset" | "figures" | "layers";
  readonly u: Typed;
  readonly g: Typed;
  /** Inside to outside. */
  readonly layers: readonly LayerEntry[];
}

export const ASSEMBLY_FIELDS = {
  u: quantity("U-value", "W/(m²K)", { above: 0, max: 10 }),
  g: quantity("g-value", "", { above: 0, max: 1 }),
  thickness: quantity("Thickness", "mm", { above: 0, max: 3000 }),
  conductivity: conductivityField,
};

export function layerEntry(material: string, thickness: Typed): LayerEntry {
  return { material, thickness, conductivity: 0.04 };
}

const STARTING_LAYERS: Readonly<Record<ElementType, Readonly<Record<string, number>>>> = {
  wall: { "Lime-gypsum plaster": 15, "Perforated clay block": 250, EPS: 100, "Lime-cement render": 10 },
  roof: { "Lime-gypsum plaster": 15, "Reinforced concrete": 200, XPS: 140, "Bitumen sheet": 8 },
  floor: { "Ceramic tiles": 10, "Cement screed": 60, XPS: 80, "Reinforced concrete": 200 },
  door: { Softwood: 45 },
  window: {},
};

export function usualAssembly(type: ElementType, from: Assembly["from"]): Assembly {
  const layers = Object.entries(STARTING_LAYERS[type]).map(([material, thickness]) => layerEntry(material, thickness));
  return { from, u: isWindowOrDoor(type) ? 1.3 : 0.3, g: 0.6, layers };
}

export function restoreAssembly(kept: unknown, usual: Assembly): Assembly {
  const [from, u, g, layers] = ["from", "u", "g", "layers"].map((key) => member(kept, key));
  const isLayer = (layer: unknown): layer is LayerEntry =>
    [OWN_MATERIAL, ...MATERIAL_NAMES].includes(member(layer, "material") as string) &&
    isTyped(member(layer, "thickness")) &&
    isTyped(member(layer, "conductivity"));
  const sound = (from === usual.from || from === "figures" || from === "layers") && isTyped(u) && isTyped(g);
  return sound && Array.isArray(layers) && layers.every(isLayer)
    ? { from: from as Assembly["from"], u, g, layers }
    : usual;
}

/** Whether the library gives the material's resistance, so that it takes no thickness. */
export function isTabulated(material: string): boolean {
  return LIBRARY.get(keyOf(material))?.resistance !== undefined;
}

export interface AssemblyRows {
  readonly construction: RowCells<typeof CONSTRUCTIONS.columns>;
  readonly layers: readonly RowCells<typeof LAYERS.columns>[];
}

/** For an assembly that is given by its figures or its layers. Outer faces and frames get assumed, usual figures. */
export function assemblyRows(name: string, type: ElementType, assembly: Assembly): AssemblyRows {
  const read = (key: keyof typeof ASSEMBLY_FIELDS, typed: Typed, layer?: number): number => {
    const field = ASSEMBLY_FIELDS[key];
    return at(
      { table: layer ? message("wizard.layer", { construction: name, layer }) : name, column: field.label },
      () => readTyped(field, typed),
    );
  };
  if (type === "window") {
    const figures = { u: read("u", assembly.u), g: read("g", assembly.g) };
    return { construction: { name, type, ...figures, emissivity: 0.84 }, layers: [] };
  }
  const opaque = { name, type };
  if (assembly.from !== "layers") return { construction: { ...opaque, u: read("u", assembly.u) }, layers: [] };
  if (assembly.layers.length === 0) throw new InputError(message("wizard.noLayer"), { table: name });
  const layers = assembly.layers.map(({ material, thickness, conductivity }, index) => {
    // Addresses and scenarios find a layer by its name, so no two may share one.
    const before = assembly.layers.slice(0, index).filter((other) => other.material === material).length;
    return {
      name: `${name}: ${word(material)}${before > 0 ? ` (${before + 1})` : ""}`,
      construction: name,
      thickness: isTabulated(material) ? undefined : read("thickness", thickness, index + 1),
      ...(material === OWN_MATERIAL ? { conductivity: read("conductivity", conductivity, index + 1) } : { material }),
    };
  });
  return { construction: opaque, layers };
}

/** The construction as the workbook will read it, and its U-value toward outside air. */
export function previewOf({ construction, layers }: AssemblyRows): { construction: Construction; u: number } {
  const unnamed = layers.map((layer) => ({ ...layer, name: layer.material ?? OWN_MATERIAL }));
  const tables = { Constructions: writeTable(CONSTRUCTIONS, [construction]), Layers: writeTable(LAYERS, unnamed) };
  const read = readConstructions(buildingTables(sourcesOf(tables))).all()[0]!;
  return { construction: read, u: constructionU(read, "outside air") };
}
