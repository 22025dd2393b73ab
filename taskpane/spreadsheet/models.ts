/* Reading a model's tables through the spreadsheet, and changing them. */
import { InputError, keepNamesOf, message, t } from "../../src/app/messages";
import {
  arrange,
  BUILDING_SETTINGS,
  editableTables,
  rowsInUse,
  settingCells,
  SETTINGS,
  sheetModel,
  type EditableTable,
  type Fields,
  type Schema,
  type SheetModel,
} from "../../src/app/model";
import type { Cell, Grid } from "../../src/app/workbook";
import { provideFor } from "./parts";
import type { Edit, SheetArea, Spreadsheet } from "./spreadsheet";

/** The tables that the model's formulas pass, or only those of some kinds. */
export async function readSheetModel(
  spreadsheet: Spreadsheet,
  copy: number,
  schemas?: readonly Schema[],
): Promise<SheetModel> {
  const look = await spreadsheet.look();
  const model = await look((view) => sheetModel(view, copy, schemas));
  keepNamesOf(model.tables);
  return model;
}

async function readEditable(
  spreadsheet: Spreadsheet,
  copy: number,
  schemas: readonly Schema[],
): Promise<EditableTable[][]> {
  const look = await spreadsheet.look();
  return look((view) => editableTables(view, copy, schemas));
}

async function grow(spreadsheet: Spreadsheet, { name, canGrow }: EditableTable, rows: number): Promise<void> {
  if (!canGrow) throw new InputError(message("model.fixedRange"), { table: name });
  await spreadsheet.growTable(name, rows);
}

/** Adds rows after the last filled one, and gives where they stand. `grid` starts with a header, as from `writeTable`. */
export function appendRows(spreadsheet: Spreadsheet, copy: number, schema: Schema, grid: Grid): Promise<SheetArea> {
  return appendTogether(spreadsheet, copy, [[schema, grid]]);
}

/**
 * As `appendRows`, for rows that need each other, such as a zone and its surfaces. Room is made first and all are then
 * written at once, so that the model is never left with some of them. Gives where the last stand.
 */
export async function appendTogether(
  spreadsheet: Spreadsheet,
  copy: number,
  given: readonly (readonly [Schema, Grid])[],
): Promise<SheetArea> {
  const additions: (typeof given)[number][] = [];
  for (const one of given) if (await provideFor(spreadsheet, copy, ...one)) additions.push(one);
  const plan = async () => {
    const kinds = await readEditable(
      spreadsheet,
      copy,
      additions.map(([schema]) => schema),
    );
    return additions.map(([, grid], index) => {
      const table = kinds[index]!.find(({ canGrow }) => canGrow) ?? kinds[index]![0]!;
      const filled = rowsInUse(table);
      const cells = arrange(table, grid);
      const area = { ...table.area, row: table.area.row + filled, rows: cells.length };
      return { table, lacking: filled + cells.length - table.area.rows, area, cells };
    });
  };
  let planned = await plan();
  const short = planned.filter(({ lacking }) => lacking > 0);
  for (const { table, lacking } of short) await grow(spreadsheet, table, lacking);
  // A table that grows moves those below it.
  if (short.length > 0 && additions.length > 1) planned = await plan();
  const filling = planned.filter(({ cells }) => cells.length > 0);
  await spreadsheet.write(filling.map(({ area, cells }) => ({ ...area, cells })));
  return (filling.at(-1) ?? planned[0]!).area;
}

/** As `appendRows`, in place of all that the table holds. Rows left over are emptied. No table is added for no rows. */
export async function replaceRows(
  spreadsheet: Spreadsheet,
  copy: number,
  schema: Schema,
  grid: Grid,
): Promise<SheetArea | undefined> {
  if (!(await provideFor(spreadsheet, copy, schema, grid))) return undefined;
  const [table, other] = (await readEditable(spreadsheet, copy, [schema])).flat();
  if (!table || other) throw new InputError(message("model.severalTables"), { table: schema.name });
  const rows = arrange(table, grid);
  const emptied = table.cells.slice(1 + rows.length).map((row) => row.map((): Cell => ""));
  const cells = [...rows, ...emptied];
  const written = { ...table.area, row: table.area.row + 1, rows: cells.length };
  if (cells.length >= table.area.rows) await grow(spreadsheet, table, cells.length + 1 - table.area.rows);
  if (cells.length > 0) await spreadsheet.write([{ ...written, cells }]);
  return written;
}

/** Sets rows of a table of settings, by their keys in `fields`. One that has no row gets one, unless it is blank. */
export async function setSettings(
  spreadsheet: Spreadsheet,
  copy: number,
  values: Readonly<Record<string, Cell | undefined>>,
  { schema, fields }: { schema: Schema; fields: Fields } = { schema: SETTINGS, fields: BUILDING_SETTINGS },
): Promise<void> {
  const tables = (await readEditable(spreadsheet, copy, [schema])).flat();
  const places = new Map(tables.flatMap((table) => settingCells(table, fields)));
  const edits: Edit[] = [];
  const added: Grid = [];
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const cell = places.get(key);
    if (cell) edits.push({ ...cell, cells: [[value]] });
    else if (value !== "") added.push([fields[key]!.label, value]);
  }
  await spreadsheet.write(edits);
  if (added.length > 0)
    await appendRows(spreadsheet, copy, schema, [[schema.columns.name!.label, t("Value")], ...added]);
}
