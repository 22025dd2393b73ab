import { InputError } from "../base/errors";
import { quote } from "../cells/cells";
import { optional, quantity, text, type Beside, type Field, type Range } from "../cells/fields";
import { Names, type Row, type Schema } from "../cells/table";
import { keyOf, likelyMeant } from "../cells/words";
import { inAllLanguages } from "../messages/language";
import { anyOf } from "../messages/lists";
import { message } from "../messages/message";
import type { Place } from "../model/place";
import { OTHER_MATERIAL_NAMES } from "../physics/envelope/material-names";
import { MATERIALS, type Material } from "../physics/envelope/materials";

/** What a row gives for its material, or else what the library has. The row may bring a `library` of its own. */
export function propertiesOf(row: Beside): Pick<Material, "conductivity" | "density" | "mu"> {
  const own = row as Partial<Material> & { material?: string; library?: Library };
  const named = (own.library ?? LIBRARY).get(keyOf(own.material ?? ""));
  return {
    conductivity: own.conductivity ?? named?.conductivity,
    density: own.density ?? named?.density,
    mu: own.mu ?? named?.mu,
  };
}

/** Air, foams and fibres, vacuum panels and aerogel, wood and light blocks, masonry, and from slate and aluminium on anything. */
const CONDUCTIVITY_BY_DENSITY: readonly (readonly [densityBelow: number, Range])[] = [
  [5, [0.005, 3]],
  [130, [0.003, 0.12]],
  [300, [0.003, 0.9]],
  [900, [0.02, 0.9]],
  [2600, [0.08, 4]],
  [Infinity, [0.1, 420]],
];

function plausibleConductivity(row: Beside): Range {
  const { density } = propertiesOf(row);
  if (density !== undefined) return CONDUCTIVITY_BY_DENSITY.find(([below]) => density < below)![1];
  // Only a thin sheet is likely to be metal.
  return [0.003, Number(row.thickness) > 0.02 ? 4 : 420];
}

const CONDUCTIVITY = { above: 0, max: 500, format: "0.000" };

/** Of a part other than the row's own material, such as a stud. */
export const partConductivity = (label: string, plausible: Range): Field<number> =>
  quantity(label, "W/(m·K)", { ...CONDUCTIVITY, plausible });

export const conductivityField = quantity("Conductivity", "W/(m·K)", {
  ...CONDUCTIVITY,
  aliases: ["λ", "Lambda", "k", "Conduttività"],
  plausible: plausibleConductivity,
  slip: {
    low: message("slip.lowForDensity"),
    high: message("slip.highForDensity"),
  },
});

/** Only metals conduct this well, in W/(m·K), and none is this light, in kg/m³. */
export function refuseImpossibleMaterial({ conductivity = 0, density = Infinity }: Partial<Material>, place: Place) {
  if (conductivity > 10 && density < 1000) {
    const problem = message("material.impossible", { conductivity, density, meant: conductivity / 1000 });
    throw new InputError(problem, place);
  }
}

export const MATERIAL_PROPERTIES = {
  density: optional(
    quantity("Density", "kg/m³", {
      above: 0,
      max: 20_000,
      format: "0",
      aliases: ["ρ", "Rho", "Densità"],
      // A cavity is often given the density of air, 1.2, beside an equivalent conductivity.
      plausible: (row) => [Number(row.conductivity) > 0.02 && Number(row.density) < 1.35 ? 1 : 5, 12_000],
      slip: { low: message("slip.densityUnit") },
    }),
  ),
  specificHeat: optional(
    quantity("Specific heat", "J/(kg·K)", {
      min: 100,
      max: 5000,
      format: "0",
      aliases: ["c", "cp", "Calore specifico"],
    }),
  ),
  mu: optional(quantity("Mu", "", { min: 1, max: 1e9, aliases: ["μ"], help: "Vapour resistance factor." })),
};

export const MATERIAL_NAMES = MATERIALS.map(({ name }) => name);

/** The user's own materials. */
export const OWN_MATERIALS = {
  name: "Materials",
  columns: {
    name: text("Material", { help: "A name from the library replaces the library's figures." }),
    conductivity: conductivityField,
    ...MATERIAL_PROPERTIES,
    origin: optional(text("Origin", { help: "The data sheet or table that the figures come from." })),
  },
} satisfies Schema;

/** Materials by `keyOf` each of their names. */
export type Library = ReadonlyMap<string, Material>;

const keysOf = (name: string): string[] =>
  [...inAllLanguages(name), ...(OTHER_MATERIAL_NAMES[name]?.split(", ") ?? [])].map(keyOf);

export const LIBRARY: Library = new Map(
  MATERIALS.flatMap((material) => keysOf(material.name).map((key) => [key, material] as const)),
);

/** The materials that have a text in one of their names. */
export function materialsContaining(library: Library, text: string): Material[] {
  return [...new Set([...library].flatMap(([key, material]) => (key.includes(keyOf(text)) ? [material] : [])))];
}

export function extendedLibrary(rows: readonly Row<typeof OWN_MATERIALS.columns>[]): Library {
  if (rows.length === 0) return LIBRARY;
  const library = new Map(LIBRARY);
  const seen = new Names<true>("material");
  for (const { values, place } of rows) {
    // "Foam 3.5" and "Foam 35" have one key, and neither may stand in for the other unnoticed.
    seen.add(keyOf(values.name), true, place("name"));
    refuseImpossibleMaterial(values, place("conductivity"));
    const own = { ...values, group: "Own", origin: values.origin ?? "Materials table" };
    const replaced = MATERIALS.find(({ name }) => keyOf(name) === keyOf(values.name));
    // Its other names follow a replaced material, unless they have a row of their own.
    for (const key of replaced ? keysOf(replaced.name) : []) if (library.get(key) === replaced) library.set(key, own);
    library.set(keyOf(values.name), own);
  }
  return library;
}

export function findMaterial(library: Library, name: string, place?: Place): Material {
  const found = library.get(keyOf(name));
  if (found) return found;
  const meant = library.get(likelyMeant(name, [...library.keys()]) ?? "");
  const similar = (meant ? [meant] : materialsContaining(library, name)).map((material) => material.name);
  const advice =
    similar.length > 0
      ? message("material.similar", { names: anyOf(similar.slice(0, 4).map(quote)) })
      : message("material.noneSimilar");
  throw new InputError(message("material.unknown", { name: quote(name), advice }), place);
}
