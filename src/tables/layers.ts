import { at, InputError } from "../base/errors";
import { isBlankOrZero, zeroOrBlank, type Source } from "../cells/cells";
import { optional, quantity, text, type Beside, type Range } from "../cells/fields";
import { HEADER_SEARCH_ROWS, headersIn, inputsOnly, withUnitsInHeader } from "../cells/layout";
import { columnKey, readTable, type Row, type Schema } from "../cells/table";
import { keyOf, nameKey } from "../cells/words";
import { message, phrase } from "../messages/message";
import type { Layer } from "../model/layer";
import { refuseDeepCavity } from "../physics/envelope/cavity";
import { AIR, type Material } from "../physics/envelope/materials";
import {
  addCavity,
  addCorrections,
  addStuds,
  addTaper,
  CAVITY_COLUMNS,
  CORRECTION_COLUMNS,
  STUD_COLUMNS,
  TAPER_COLUMNS,
} from "./layer-details";
import { refuseWorkingByFigures, refuseWorkingByName, ROUNDING } from "./layer-working";
import {
  conductivityField,
  findMaterial,
  LIBRARY,
  MATERIAL_NAMES,
  MATERIAL_PROPERTIES,
  propertiesOf,
  refuseImpossibleMaterial,
  type Library,
} from "./materials";

/** W/(m·K). Below it a material is an insulant. */
const INSULANT = 0.1;

/** Foils, membranes and metal sheets may be thinner than a millimetre. Insulation and masonry may not. */
function plausibleThickness(row: Beside): Range {
  const { conductivity = Infinity, density, mu = 0 } = propertiesOf(row);
  const mayBeSheet = conductivity > 10 || density === undefined || mu >= 1000 || row.sd !== undefined;
  return [conductivity < INSULANT ? 0.002 : mayBeSheet ? 0 : 0.001, 1.2];
}

const thickness = optional(
  quantity("Thickness", "m", {
    above: 0,
    max: 3,
    shown: "mm",
    format: "0.0",
    aliases: ["d"],
    plausible: plausibleThickness,
    slip: { low: message("slip.metres"), high: message("slip.thickLayer") },
    tooLarge: (value) => message("layer.tooThick", { value }),
  }),
);

const conductivity = optional(conductivityField);

/** What describes one layer, in a loose range and in the Layers table alike. */
export const LAYER_COLUMNS = {
  material: optional({
    ...text("Material", {
      help: "From the library or the Materials table; Air for a cavity. Figures typed beside it take the place of its own.",
    }),
    choices: MATERIAL_NAMES,
  }),
  thickness,
  conductivity,
  resistance: optional(
    quantity("Resistance", "m²K/W", {
      above: 0,
      max: 50,
      format: "0.000",
      aliases: ["R", "Resistenza"],
      plausible: ({ thickness }) =>
        typeof thickness === "number" ? [thickness / 420, thickness / 0.003] : [0.005, 15],
      help: "In place of a conductivity, for a cavity or a hollow block.",
    }),
  ),
  ...MATERIAL_PROPERTIES,
  sd: optional(
    quantity("Sd", "m", {
      above: 0,
      max: 1e6,
      help: "Air layer of equal vapour resistance, in place of Mu. A foil needs nothing else.",
    }),
  ),
};

const ALIKE = {
  thickness: /^(thick|spess|dicke|stärke)/i,
  conductivity: /^(λ|lambda|condu(ttivit|cibil|ctivit)|wärmeleit)|W\/\(?m[ ·*.]?(K|°C)/i,
  density: /^(ρ|dens|rohdichte|peso specifico|M\.V\.)|kg\/m[³3c]/i,
  specificHeat: /\bk?J\/\(?kg[ ·*.]?(K|°C)/i,
};

/** An unknown column matters where a material's figure would silently take its place, or no other can. */
export function alikeLayerColumn(header: string, found: readonly (string | undefined)[]): string | undefined {
  const isNeeded = (key: string): boolean =>
    found.includes("material") || (["thickness", "conductivity"].includes(key) && !found.includes("resistance"));
  return Object.entries(ALIKE).find(([key, like]) => !found.includes(key) && isNeeded(key) && like.test(header))?.[0];
}

/** The columns that a loose range of layers may have. */
export const LOOSE_LAYERS = {
  name: "Layers",
  columns: {
    name: optional(text("Layer")),
    construction: optional(text("Construction")),
    ...LAYER_COLUMNS,
    ...STUD_COLUMNS,
    ...CAVITY_COLUMNS,
    ...CORRECTION_COLUMNS,
    ...TAPER_COLUMNS,
  },
  alike: alikeLayerColumn,
} satisfies Schema;
const BARE = { name: "Layers", columns: { thickness, conductivity } } satisfies Schema;

type LayerRow = Row<typeof LAYER_COLUMNS>;

/** A name that the library lacks is only a label, as long as the row has its own figures. */
function materialOf({ values, place }: LayerRow, library: Library): Material | undefined {
  if (values.material === undefined) return undefined;
  if (values.conductivity ?? values.resistance) return library.get(keyOf(values.material));
  const material = findMaterial(library, values.material, place("material"));
  if (material.thickness && values.thickness && Math.abs(values.thickness - material.thickness) > 1e-4) {
    const problem = message("layer.notTabulatedThickness", {
      thickness: 1000 * material.thickness,
      material: material.name,
    });
    throw new InputError(problem, place("thickness"));
  }
  return material;
}

/** People keep a column of thickness over conductivity beside the two. It says nothing new, unless it differs. */
function withoutOwnResistance({ values, place }: LayerRow): LayerRow["values"] {
  const { thickness = 0, conductivity, resistance } = values;
  if (resistance === undefined || conductivity === undefined) return values;
  if (Math.abs(thickness / conductivity - resistance) <= ROUNDING) return { ...values, resistance: undefined };
  throw new InputError(message("layer.resistanceConflicts"), place("resistance"));
}

export function toLayer(row: LayerRow, name: string | undefined, library: Library): Layer {
  const { place } = row;
  refuseWorkingByName(row, name);
  const values = withoutOwnResistance(row);
  const isMembrane = !(values.material ?? values.thickness ?? values.conductivity ?? values.resistance);
  if (isMembrane && values.sd) return { name, resistance: 0, sd: values.sd };
  const material = materialOf(row, library);
  const thermal = (values.conductivity ?? values.resistance) ? undefined : material;
  const { conductivity, resistance } = thermal ?? values;
  const thickness = values.thickness ?? material?.thickness;
  if (resistance === undefined) {
    if (conductivity === undefined && material !== AIR) {
      throw new InputError(zeroOrBlank(message("layer.noConductivity")), place("conductivity"));
    }
    if (thickness === undefined) throw new InputError(zeroOrBlank(message("layer.noThickness")), place("thickness"));
  }
  if (material === AIR && thickness) at(place("thickness"), () => refuseDeepCavity(thickness));
  const density = values.density ?? material?.density;
  refuseImpossibleMaterial({ conductivity, density }, place("conductivity"));
  return {
    name: name ?? values.material,
    thickness,
    conductivity,
    resistance,
    density,
    specificHeat: values.specificHeat ?? material?.specificHeat,
    mu: values.mu ?? material?.mu,
    sd: values.sd,
    origin:
      thermal &&
      `${thermal.name}: ${thermal.origin}${thermal.unconfirmed ? phrase(" (not confirmed: {unconfirmed})", { unconfirmed: thermal.unconfirmed }) : ""}`,
    cavity: material === AIR ? { openings: 0 } : undefined,
  };
}

/** The `layers` argument: their resistance, two bare columns of thickness and conductivity, or any layer columns under a header. */
export function readLayers(source: Source): Layer[] {
  const place = { table: "Layers", cell: { argument: source.argument, row: 0, column: 0 } };
  const [only, ...others] = source.cells.flat();
  if (typeof only === "number" && only !== 0 && source.cells.length === 1 && others.length === 0) {
    return [{ name: "the layers", resistance: at(place, () => LAYER_COLUMNS.resistance.read(only)) }];
  }
  const scores = source.cells
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row) => (row.some(isPropertyHeader) ? headersIn(LOOSE_LAYERS, row) : 0));
  const headerRow = scores.indexOf(Math.max(1, ...scores));
  if (headerRow < 0 && source.cells.some((row) => row.length < 2 || !row.slice(2).every(isBlankOrZero))) {
    throw new InputError(message("layer.unknownLayout"), place);
  }
  const schema = (headerRow < 0 ? BARE : LOOSE_LAYERS) as typeof LOOSE_LAYERS;
  const table = headerRow < 0 ? { ...source, headerRow } : withUnitsInHeader(schema, { ...source, headerRow });
  const unheard = (): void => undefined;
  const rows = readTable(schema, inputsOnly(schema, table, unheard), unheard);
  if (rows.length === 0) throw new InputError(message("layer.none"), place);
  const stranger = rows.find(
    ({ values }) => values.construction && nameKey(values.construction) !== nameKey(rows[0]!.values.construction ?? ""),
  );
  if (stranger) throw new InputError(message("layer.severalConstructions"), stranger.place("construction"));
  const plain = rows.map((row) => ({ row, layer: toLayer(row, row.values.name, LIBRARY) }));
  refuseWorkingByFigures(plain);
  // A function's cell can carry no warning, so what Check would doubt most is refused.
  const film = plain.find(({ layer }) => layer.origin && layer.conductivity! < INSULANT && layer.thickness! < 0.0005);
  if (film) {
    const problem = message("layer.insulationTooThin", { thickness: 1000 * film.layer.thickness! });
    throw new InputError(problem, film.row.place("thickness"));
  }
  return plain.map(({ row, layer }) => {
    if (headerRow < 0) return layer;
    return [addStuds, addCavity, addCorrections, addTaper].reduce((sofar, add) => add(sofar, row, LIBRARY), layer);
  });
}

function isPropertyHeader(cell: unknown): boolean {
  return ["thickness", "conductivity", "resistance", "material"].includes(columnKey(LOOSE_LAYERS, cell) ?? "");
}
