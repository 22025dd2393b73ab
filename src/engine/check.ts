/* All that is wrong or doubtful in a workbook. `ebep calc` and the pane's Check both list this. */
import { InputError } from "../base/errors";
import { checkModel, type Finding } from "../tables/building/check";
import { errorCells, type PlacedFinding } from "./error-cells";
import { aboutWorkbook, findModel, findStock, kindOf, NO_MODEL, stockNumbers, type FoundModel } from "./model";
import { areaOf } from "./passed-tables";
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
    ...errorCells(view, findings),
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
