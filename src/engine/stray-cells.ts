/* Rows and columns that were meant for a table and lie outside it, where no formula sees them. */
import type { Warning } from "../base/errors";
import { message } from "../messages/message";
import { area, cellKey, cellOfKey, overlaps, placeOf, rowUnder, SHEET_ROWS, type Area } from "../workbook/area";
import { isFormula, withTotals, type Content } from "../workbook/spec";
import type { Table } from "./book";
import type { SheetArea, WorkbookView } from "./view";

/** A warning about cells that no table has, and so no `place` can point at. */
export interface SheetWarning extends Warning {
  readonly cells?: SheetArea;
}

/** So near to a table, a name and a figure are enough to be taken for one of its rows. */
const NEAR_ROWS = 4;

const isTyped = (content: Content): boolean => content !== "";

/** The first line of each block of cells under a table, as far down as the next table. */
function blocksUnder(view: WorkbookView, table: Table): Area[] {
  const first = rowUnder(withTotals(table));
  const below = { ...first, rows: SHEET_ROWS };
  const next = view.tables().filter((other) => other.sheet === table.sheet && overlaps(other.area, below));
  const end = Math.min(...next.map((other) => other.area.row));
  const rows = new Set<number>();
  const [from, to] = [cellKey(first.row, 0), cellKey(end, 0)];
  view.filled(table.sheet).forEach((_, key) => {
    if (key >= from && key < to && overlaps(cellOfKey(key), below)) rows.add(cellOfKey(key).row);
  });
  const starts = [...rows].filter((row) => !rows.has(row - 1));
  return starts.sort((one, other) => one - other).map((row) => ({ ...first, row }));
}

/** After an empty row there may well be a heading, a note, a result or the header of another table. */
function strayRows(view: WorkbookView, table: Table): Area[] {
  const { sheet, area: cells } = table;
  const isUsedAbove = (content: Content, column: number): boolean =>
    typeof content === "string" &&
    isTyped(content) &&
    view.contents(sheet, area(cells.row + 1, cells.column + column, cells.rows - 1)).some(([own]) => own === content);
  return blocksUnder(view, table).filter((line) => {
    const contents = view.contents(sheet, line)[0]!;
    const typed = contents.filter(isTyped);
    if (typed.some((content) => isFormula(content) && /SUBTOTAL\(/i.test(content.formula))) return false;
    const gap = line.row - rowUnder(withTotals(table)).row;
    if (gap === 0) return true;
    const hasFigure = typed.some((content) => typeof content === "number");
    return typed.length > 1 && ((hasFigure && (gap < NEAR_ROWS || typed.length > 2)) || contents.some(isUsedAbove));
  });
}

function strayColumns(view: WorkbookView, { sheet, area: { row, column, rows, columns } }: Table): Area[] {
  const beside = area(row, column + columns, rows);
  const [header, ...rest] = view.contents(sheet, beside).flat();
  return typeof header === "string" && isTyped(header) && rest.some(isTyped) ? [beside] : [];
}

export function strayCells(view: WorkbookView, tables: readonly Table[]): SheetWarning[] {
  return tables.flatMap((table) => {
    const { name, sheet } = table;
    const isRead = (cells: Area): boolean =>
      tables.some((other) => other.sheet === sheet && overlaps(other.area, cells));
    const found = { under: strayRows(view, table), beside: strayColumns(view, table) };
    return Object.entries(found).flatMap(([where, all]) =>
      all
        .filter((cells) => !isRead(cells))
        .map((cells) => ({
          problem: message("model.strayCells", { name, cells: placeOf(sheet, cells), where }),
          cells: { ...cells, sheet },
        })),
    );
  });
}
