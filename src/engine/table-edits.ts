/* Where new rows and settings go in a building's tables, which the user may have rearranged. */
import { InputError } from "../base/errors";
import { isBlank, quote, type Cell, type Grid } from "../cells/cells";
import { findField, type Fields } from "../cells/fields";
import { SETTINGS } from "../cells/settings";
import { columnKey, type Schema } from "../cells/table";
import { recognise } from "../cells/table-set";
import { splitHeader } from "../cells/units";
import { keyOf } from "../cells/words";
import { message } from "../messages/message";
import { refuseNewerFormat } from "../tables/format";
import { inOwnLanguage } from "../workbook/language";
import { named } from "./book";
import { kindOf } from "./model";
import { areaOf, valuesOf, type ModelTable } from "./passed-tables";
import { modelWith } from "./sheet-model";
import type { Value } from "./values";
import { cellIn, type SheetArea, type WorkbookView } from "./view";

/** A table from its header row down, whatever errors its cells show. */
export interface EditableTable {
  readonly schema: Schema;
  readonly name: string;
  readonly area: SheetArea;
  readonly cells: Value[][];
  /** Whether it is an Excel table. */
  readonly canGrow: boolean;
}

/** For each kind, the building's tables, of which there is at least one. No release may change a newer one's workbook. */
export function editableTables(view: WorkbookView, copy: number, schemas: readonly Schema[]): EditableTable[][] {
  const { tables, all } = modelWith(view, copy, schemas);
  const ofKind = (schema: Schema): ModelTable[] => tables.filter((table) => kindOf(view, table, all) === schema);
  refuseNewerFormat(ofKind(SETTINGS).map((table, argument) => ({ cells: valuesOf(view, table), argument })));
  return schemas.map((schema) => {
    const own = ofKind(schema);
    if (own.length === 0) throw new InputError(message("model.tableMissing"), { table: schema.name });
    if (!own.some(areaOf)) throw new InputError(message("model.constantTable"), { table: schema.name });
    return own.filter(areaOf).map((table) => {
      const { name, sheet, area } = table;
      const values = valuesOf(view, table);
      const { headerRow, across } = recognise({ cells: values, argument: 0 }, [schema]) ?? {};
      if (across) throw new InputError(message("model.tableAcross"), { table: name });
      const cells = values.slice(headerRow);
      const canGrow = named(view.tables(), name) !== undefined;
      return {
        schema,
        name,
        cells,
        canGrow,
        area: { ...area, sheet, row: area.row + (headerRow ?? 0), rows: cells.length },
      };
    });
  });
}

/** Rows under their own header, put in the order of the sheet's columns, which the user may have changed. */
export function arrange({ schema, cells: [header = []] }: EditableTable, grid: Grid): Grid {
  const [given = [], ...rows] = inOwnLanguage(schema, grid);
  const identity = (cell: unknown): string => columnKey(schema, cell) ?? keyOf(splitHeader(String(cell)).label);
  const arranged = rows.map(() => header.map((): Cell => ""));
  given.forEach((label, from) => {
    if (rows.every((row) => isBlank(row[from]))) return;
    const to = header.findIndex((cell) => identity(cell) === identity(label));
    if (to < 0) throw new InputError(message("model.columnToAdd", { label: quote(label) }), { table: schema.name });
    const { unit } = splitHeader(String(label));
    // Under a header in another unit, a figure takes its own unit with it.
    const foreign = unit !== undefined && unit !== splitHeader(String(header[to])).unit;
    rows.forEach(({ [from]: cell = "" }, row) => {
      arranged[row]![to] = foreign && typeof cell === "number" ? `${cell} ${unit}` : cell;
    });
  });
  return arranged;
}

/** The rows down to the last filled one, with the header. */
export const rowsInUse = ({ cells }: EditableTable): number =>
  cells.map((row) => !row.every(isBlank)).lastIndexOf(true) + 1;

/** The cell of each setting's value, by the setting's key. */
export function settingCells(
  { schema, area, cells }: EditableTable,
  fields: Fields,
): [string | undefined, SheetArea][] {
  const [nameColumn, valueColumn] = ["name", "value"].map((key) => {
    const column = cells[0]!.findIndex((cell) => columnKey(schema, cell) === key);
    if (column < 0) throw new InputError(message("model.settingsColumns"), { table: schema.name });
    return column;
  }) as [number, number];
  return cells
    .slice(1)
    .map((line, row) => [
      findField(fields, splitHeader(String(line[nameColumn])).label),
      cellIn(area, row + 1, valueColumn),
    ]);
}
