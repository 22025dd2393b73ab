import { InputError } from "../../base/errors";
import { isBlank, type Grid, type Source } from "../../cells/cells";
import { columnKey, writeTable, type Schema } from "../../cells/table";
import { message, t } from "../../messages/message";
import { buildingTables, readModel } from "../../tables/building/building";
import { GROUNDS } from "../../tables/building/grounds";
import { BRIDGES, SURFACES } from "../../tables/building/surfaces";
import { ZONES } from "../../tables/building/zones";
import { ELEMENTS } from "../answers";
import { envelopeRows, zoneRow, type Materials } from "../box";
import { member, reply, restoreReplies, USUAL_REPLIES, type Replies } from "../questions";
import { refuseTaken, tryOut, type Addition } from "./trial";

const USUAL = { ...USUAL_REPLIES, length: 6, width: 4, storeys: 1, backWall: "attached" };

export const restoreZone = (kept: unknown): Replies => restoreReplies(kept, { ...USUAL, name: t("Extension") });

/** The constructions that were chosen for it. */
export function restoreMaterials(kept: unknown): Partial<Materials> {
  return Object.fromEntries(ELEMENTS.map((element) => [element, String(member(kept, element) ?? "")]));
}

/** A zone with its surfaces and bridges, once it is sure that the model can be read with it. */
export function zoneAddition(sources: readonly Source[], replies: Replies, made: Materials): Addition {
  const name = reply(replies, "name");
  if (name === undefined) throw new InputError(message("addition.unnamed", { what: "zone" }));
  const tables = buildingTables(sources);
  const [first, ...others] = readModel(tables).building.zones;
  refuseTaken(name, "zone", [first!, ...others]);
  const box = { replies, name, prefix: name };
  const zones: Grid = writeTable(ZONES, [zoneRow(box)]);
  const rows = envelopeRows(box, made);
  const [surfaces, grounds] = [writeTable(SURFACES, rows.surfaces), writeTable(GROUNDS, rows.grounds)];
  const hasColumn = (kind: Schema, key: string): boolean | undefined => {
    const table = tables.tables.find(({ schema }) => schema === kind);
    return table?.cells[table.headerRow]!.some((cell) => columnKey(kind, cell) === key);
  };
  const bridges = writeTable(BRIDGES, rows.bridges);

  // With one zone, a surface need not name it. With two it must.
  const unassigned = tables.rows(SURFACES).filter(({ values }) => isBlank(values.zone) && isBlank(values.host));
  const fills = unassigned.map((row) => row.place("zone"));
  if (!hasColumn(SURFACES, "zone")) throw new InputError(message("addition.noZoneColumn"), { table: SURFACES.name });
  const filled = sources.map((table) => ({ ...table, cells: table.cells.map((row) => [...row]) }));
  for (const { cell } of fills) filled[cell!.argument]!.cells[cell!.row]![cell!.column] = first!.name;
  tryOut(filled, [zones, surfaces, bridges, grounds]);

  return {
    fills: fills.map((place) => ({ place, value: first!.name })),
    rows: [
      [ZONES, zones],
      [BRIDGES, bridges],
      [GROUNDS, grounds],
      [SURFACES, surfaces],
    ],
    done: message("addition.zoneAdded", { name, surfaces: rows.surfaces.length, bridges: bridges.length - 1 }),
  };
}
