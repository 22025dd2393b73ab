/* A model's tables with their cells, as the pane shows and changes them. */
import { InputError } from "../base/errors";
import type { Grid, Source } from "../cells/cells";
import type { Schema } from "../cells/table";
import { STOCK, STOCK_TABLES } from "../studies/stock/tables/schemas";
import { BUILDING_TABLES } from "../tables/building/building";
import { STATUS_NAME } from "../workbook/lines/core-sheet";
import { tagOf } from "../workbook/tags";
import { aboutWorkbook, findModel, findStock, kindOf } from "./model";
import { areaOf, passing } from "./passed-tables";
import { cellsNamed } from "./references";
import { nameIn } from "./renamed-tables";
import { tableSources } from "./table-sources";
import { PlacedError, type SheetArea, type WorkbookView } from "./view";

export interface SheetTable extends Source {
  /** Undefined if its header is of no known kind, which whatever reads the tables will refuse. */
  readonly schema?: Schema;
  /** In the file: "Zones", "Zones_2" in a second model, or the address of a plain range. */
  readonly name: string;
  /** The argument that passes it to a function. */
  readonly reference: string;
  /** Undefined for an array constant or a formula's result. */
  readonly area?: SheetArea;
  /** A blank is "". */
  readonly cells: Grid;
}

export interface SheetModel {
  readonly copy: number;
  /** What ends the names of its sheets, if not its number. */
  readonly tag?: string;
  /** The arguments that pass the whole model to a function. */
  readonly passed: string;
  /** Ready for `buildingTables` and `checkModel`. Each one's `argument` is its index here. */
  readonly tables: readonly SheetTable[];
}

/** The building `copy` or, with Stock among the kinds, the stock of that number, and all the kinds that it may have. */
export function modelWith(view: WorkbookView, copy: number, schemas: readonly Schema[]) {
  const [find, all] = schemas.includes(STOCK) ? [findStock, STOCK_TABLES] : [findModel, BUILDING_TABLES];
  return { ...aboutWorkbook(() => find(view, copy)), all };
}

/** By the hidden sheet Core, which users do not rename. */
export function tagIn(view: WorkbookView, copy: number): string | undefined {
  return tagOf(cellsNamed(view, nameIn(copy, STATUS_NAME))?.sheet ?? "");
}

/** A model, or only its tables of some kinds. */
export function sheetModel(view: WorkbookView, copy: number, schemas: readonly Schema[] = BUILDING_TABLES): SheetModel {
  const { tables, passed, all } = modelWith(view, copy, schemas);
  const chosen = tables
    .map((table) => ({ table, schema: kindOf(view, table, all), area: areaOf(table) }))
    .filter(({ schema }) => schemas === all || (schema && schemas.includes(schema)));
  try {
    const sources = tableSources(
      view,
      chosen.map(({ table }) => table),
    );
    const read = chosen.map(({ table, ...place }, argument) => {
      const cells = sources[argument]!.cells.map((row) => row.map((cell) => cell ?? "")) as Grid;
      return { ...place, name: table.name, reference: passing(view, table), argument, cells };
    });
    return { copy, tag: tagIn(view, copy), passed, tables: read };
  } catch (error) {
    throw error instanceof InputError ? new PlacedError(error, chosen) : error;
  }
}
