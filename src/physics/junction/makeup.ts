/* A construction as a junction's drawing needs it: slices of one material each, and the one that bears the load. */
import { InputError } from "../../base/errors";
import { message } from "../../messages/message";
import type { Construction } from "../../model/construction";
import { isLayered, layered, type Beyond } from "../envelope/construction";
import { MATERIALS } from "../envelope/materials";
import { equivalentStack } from "../envelope/stack";

export interface Material {
  readonly name: string;
  /** W/(m·K) */
  readonly conductivity: number;
}

/** In mm from the outer face. */
export interface Slice extends Material {
  readonly from: number;
  readonly to: number;
}

export interface Makeup {
  /** From the outside. */
  readonly slices: readonly Slice[];
  readonly core: Slice;
  /** mm */
  readonly thickness: number;
  /** Its surface resistance there, m²K/W. */
  readonly outside: number;
}

/** W/(m·K). Below it a layer bears no load, unless it has studs. */
const INSULATING = 0.07;
/** m. Studs outside a solid layer so thick are battens on it, and bear nothing. */
const SOLID_WALL = 0.1;
/** W/(m·K). Between these a slab is of blocks or light concrete, and has a ring beam and any overhang in concrete. */
const BLOCKS = [0.25, 1.5] as const;

export function libraryMaterial(name: string): Material {
  return { name, conductivity: MATERIALS.find((material) => material.name === name)!.conductivity! };
}

export const CONCRETE = libraryMaterial("Reinforced concrete");

export const edgeOf = (core: Material): Material =>
  core.conductivity >= BLOCKS[0] && core.conductivity < BLOCKS[1] ? CONCRETE : core;

export function concreteSlab(thickness: number): Makeup {
  const core = { ...CONCRETE, from: 0, to: thickness };
  return { slices: [core], core, thickness, outside: 0 };
}

/** Measured from its inner face. */
export function reversed(makeup: Makeup): Makeup {
  const { thickness, core } = makeup;
  const slices = makeup.slices.map((slice) => ({ ...slice, from: thickness - slice.to, to: thickness - slice.from }));
  return { ...makeup, core: slices[makeup.slices.indexOf(core)]!, slices: slices.reverse() };
}

/**
 * Studs, cavities and corrections become slices of the same resistance, and what lies beyond a ventilated cavity is
 * left out. The core is the thickest layer that can bear a load, and of two alike the outer.
 */
export function makeupOf(construction: Construction, beyond: Beyond): Makeup {
  const { name } = construction;
  if (!isLayered(construction)) throw new InputError(message("junction.noLayers", { name }));
  const element = layered(construction, beyond);
  const { layers, outside } = equivalentStack(element);
  const given = element.layers.filter((_, index) => element.resistances[index]! > 0);
  const isSolid = (index: number): boolean =>
    !given[index]!.cavity && layers[index]!.thickness / layers[index]!.resistance >= INSULATING;
  const solidWall = layers.findIndex((layer, index) => isSolid(index) && layer.thickness >= SOLID_WALL);
  let thickness = 0;
  const ranked = [...layers.entries()].reverse().map(([index, layer]) => {
    if (layer.thickness === 0) throw new InputError(message("junction.noThickness", { layer: layer.name, name }));
    const [from, conductivity] = [thickness, layer.thickness / layer.resistance];
    thickness += 1000 * layer.thickness;
    const bears = given[index]!.studs ? solidWall < 0 || index <= solidWall : isSolid(index);
    return {
      slice: { name: layer.name, conductivity, from, to: thickness },
      rank: layer.thickness + 10 * Number(bears),
    };
  });
  const core = ranked.reduce((one, other) => (other.rank > one.rank ? other : one)).slice;
  return { slices: ranked.map(({ slice }) => slice), core, thickness, outside };
}
