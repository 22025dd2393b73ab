import { keptWith } from "../../base/caches";
import { InputError } from "../../base/errors";
import { quote } from "../../cells/cells";
import { choice, optional, text, type Fields } from "../../cells/fields";
import type { Row, Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { nameKey, suggestion } from "../../cells/words";
import { wordLabel } from "../../messages/labels";
import { message, type Message } from "../../messages/message";
import type { Layer } from "../../model/layer";
import {
  addCavity,
  addCorrections,
  addStuds,
  addTaper,
  CAVITY_COLUMNS,
  CORRECTION_COLUMNS,
  STUD_COLUMNS,
  TAPER_COLUMNS,
  type AddDetail,
} from "../layer-details";
import { refuseWorkingByFigures } from "../layer-working";
import { alikeLayerColumn, LAYER_COLUMNS, toLayer } from "../layers";
import { extendedLibrary, OWN_MATERIALS } from "../materials";

export const SIDES = ["outside", "inside"] as const;

export const LAYERS = {
  name: "Layers",
  columns: {
    name: text("Layer"),
    construction: text("Construction", { refersTo: "Constructions" }),
    ...LAYER_COLUMNS,
    added: optional(
      choice("Added", SIDES, {
        help: "The side on which it is added to a construction, even to one whose U is given. Blank: one of its own layers.",
      }),
    ),
  },
  alike: alikeLayerColumn,
} satisfies Schema;

function detailTable<F extends Fields>(name: string, header: string, columns: F) {
  return { name, columns: { layer: text(header, { refersTo: "Layers" }), ...columns } };
}

export const STUDS = detailTable("Studs", "Framed layer", STUD_COLUMNS);
export const CAVITIES = detailTable("Cavities", "Cavity layer", CAVITY_COLUMNS);
export const CORRECTIONS = detailTable("Corrections", "Corrected layer", CORRECTION_COLUMNS);
export const TAPERS = detailTable("Tapers", "Tapered layer", TAPER_COLUMNS);

export const LAYER_TABLES = [LAYERS, STUDS, CAVITIES, CORRECTIONS, TAPERS, OWN_MATERIALS];

export interface DefinedLayer {
  layer: Layer;
  readonly row: Row<typeof LAYERS.columns>;
}

const readLibrary = (tables: TableSet) => extendedLibrary(tables.rows(OWN_MATERIALS));
const knownLayer = keptWith<Layer>();

/** Every row of Layers, with its material's figures and what the tables of details add. */
export function readLayerTables(tables: TableSet): readonly Readonly<DefinedLayer>[] {
  const library = tables.cached(readLibrary);
  const all = tables.rows(LAYERS).map((row): DefinedLayer => ({
    row,
    layer: knownLayer(row, [library], () => toLayer(row, row.values.name, library)),
  }));
  const groupedBy = (column: "name" | "construction"): Map<string, DefinedLayer[]> => {
    const groups = new Map<string, DefinedLayer[]>();
    for (const defined of all) {
      const key = nameKey(defined.row.values[column]);
      (groups.get(key) ?? groups.set(key, []).get(key)!).push(defined);
    }
    return groups;
  };
  groupedBy("construction").forEach(refuseWorkingByFigures);
  const byName = groupedBy("name");
  const apply = <F extends Fields>(schema: ReturnType<typeof detailTable<F>>, add: AddDetail<F>): void => {
    const done = new Set<DefinedLayer>();
    for (const row of tables.rows(schema)) {
      const name = row.values.layer as string;
      const fail = (problem: Message): never => {
        throw new InputError(problem, row.place("layer"));
      };
      const [found, twin] = byName.get(nameKey(name)) ?? [];
      if (!found) {
        const names = all.map((defined) => defined.row.values.name);
        return fail(
          message("name.unknown", { what: wordLabel("layer"), name: quote(name), advice: suggestion(name, names) }),
        );
      }
      if (twin) fail(message("layer.ambiguousName", { name: quote(name) }));
      if (done.has(found)) fail(message("layer.detailTwice"));
      done.add(found);
      found.layer = add(found.layer, row as Row<F>, library);
    }
  };
  apply(STUDS, addStuds);
  apply(CAVITIES, addCavity);
  apply(CORRECTIONS, addCorrections);
  apply(TAPERS, addTaper);
  return all;
}
