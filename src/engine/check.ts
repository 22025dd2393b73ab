/* All that is wrong or doubtful in a workbook. `ebep calc` and the pane's Check both list this. */
import { onceFor } from "../base/caches";
import { InputError } from "../base/errors";
import { CHAIN_SHEETS } from "../chain/chain";
import { checkModel, type Finding } from "../tables/building/check";
import { overlaps } from "../workbook/area";
import { tokensOf } from "../workbook/formula-text";
import { areaName, STATUS_NAME } from "../workbook/lines/core-sheet";
import { MODEL_NAME } from "../workbook/sheets/model";
import { errorCells, type ErrorCell, type PlacedFinding } from "./error-cells";
import { aboutWorkbook, findModel, findStock, kindOf, NO_MODEL, stockNumbers, type FoundModel } from "./model";
import { areaOf } from "./passed-tables";
import { cellsNamed } from "./references";
import { tableSources } from "./table-sources";
import { cellsAt, namedByCells, type Look, type WorkbookView } from "./view";

export { errorCells, type PlacedFinding };

function asFinding(error: unknown): Finding {
  if (!(error instanceof InputError)) throw error;
  return { severity: "error", problem: error.problem, place: error.place };
}

function inTables(view: WorkbookView, { tables }: FoundModel): readonly Finding[] {
  try {
    return tables.length > 0 ? checkModel(tableSources(view, tables)) : [];
  } catch (error) {
    return [asFinding(error)];
  }
}

/** Whether a cell is one of the model's lines or passes the model, and so cannot be right while an input is refused. */
function restsOn(view: WorkbookView, { passed }: FoundModel): (origin: ErrorCell) => boolean {
  const ending = passed.startsWith(MODEL_NAME) ? passed.slice(MODEL_NAME.length) : "";
  const lines = CHAIN_SHEETS.flatMap((sheet) => cellsNamed(view, areaName(sheet) + ending) ?? []);
  const core = cellsNamed(view, STATUS_NAME + ending)?.sheet;
  return onceFor(
    ({ cell, formula }: ErrorCell) =>
      cell.sheet === core ||
      lines.some((own) => own.sheet === cell.sheet && overlaps(own, cell)) ||
      tokensOf(formula).some(({ kind, text }) => kind === "name" && text === passed),
  );
}

/** What the model's tables leave out, what EBEP.CHECK finds in them, and the cells in error on any sheet. */
export function checkWorkbook(view: WorkbookView, model: FoundModel): PlacedFinding[] {
  const sources = model.tables.map((table) => ({ area: areaOf(table), schema: kindOf(view, table) }));
  const findings = inTables(view, model).map((found) => ({
    ...found,
    place: namedByCells(sources, found.place),
    cells: cellsAt(sources, found.place),
  }));
  return [
    ...model.warnings().map((warning): PlacedFinding => ({ severity: "warning", ...warning })),
    ...findings,
    ...errorCells(
      view,
      findings,
      findings.some(({ severity }) => severity === "error") ? restsOn(view, model) : undefined,
    ),
  ];
}

/** What the pane's Check lists. Without a building there may still be a stock, with a row under one of its tables. */
export async function findingsIn(look: Look, copy: number | undefined): Promise<PlacedFinding[]> {
  // This fetches the cells first, so that the building is calculated only once.
  await look(errorCells);
  return look((view) => {
    try {
      if (copy !== undefined)
        return checkWorkbook(
          view,
          aboutWorkbook(() => findModel(view, copy)),
        );
      const warnings = () => stockNumbers(view).flatMap((own) => aboutWorkbook(() => findStock(view, own)).warnings());
      return checkWorkbook(view, { ...NO_MODEL, warnings });
    } catch (error) {
      return [asFinding(error), ...errorCells(view)];
    }
  });
}
