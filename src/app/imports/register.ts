/* A register of buildings, tried against a stock's archetypes before it becomes the Stock table of a new stock. */
import { InputError, type Warning } from "../../base/errors";
import { whenLoaded } from "../../base/loading";
import { atLine, readCsv } from "../../files/csv/read";
import { refuseLargeFile } from "../../files/csv/lines";
import type { Grid, Source } from "../../cells/cells";
import { keyOf } from "../../cells/words";
import { message, t, type Message } from "../../messages/message";
import { formatNumber } from "../../report/text";
import { STOCK_EXAMPLES } from "../../studies/stock/examples";
import { REGISTER_VOCABULARY, type RegisterColumn } from "../../studies/stock/import/proposal";
import { surveyRegister } from "../../studies/stock/import/register";
import { StockTable } from "../../studies/stock/import/table";
import { readStockModel, stockTables } from "../../studies/stock/tables/model";
import { STOCK } from "../../studies/stock/tables/schemas";
import { Survey } from "../../studies/stock/tables/survey";
import { isTabula } from "../../studies/stock/tables/tabula";
import { sourcesOf } from "../../tables/building/building";
import type { OpeningDraft } from "../../workbook/opening";
import { previewOf, type FileOptions, type PickedFile, type Preview } from "./preview";

const ASSUMED = STOCK_EXAMPLES.stock!;
const MOST_FAULTS = 5;
/** A sheet shows a row of results for each. `ebep stock` has no limit. */
const MOST_ROWS = 10_000;

/** A new stock of these rows, with the example's archetypes and measures. */
export function stockOf(rows: Grid): OpeningDraft {
  const opening = {
    ...ASSUMED.opening,
    point: t("These totals are of your file's rows, which are on the sheet Stock."),
  };
  return { ...ASSUMED, opening, notes: { ...ASSUMED.notes, Stock: [] }, tables: { ...ASSUMED.tables, Stock: rows } };
}

/** `sources` are the tables of the stock that the rows are for, if there is one. */
export function registerPreview(
  sources: readonly Source[] | undefined,
  { bytes }: PickedFile,
  options: FileOptions,
): Promise<Preview<Grid>> {
  return previewOf(REGISTER_VOCABULARY, options, async (propose) => {
    refuseLargeFile(bytes);
    const survey = new Survey(
      await whenLoaded(() => readStockModel(stockTables(sources ?? sourcesOf(ASSUMED.tables)))),
    );
    const [warnings, faults]: [Warning[], Warning[]] = [[], []];
    const warn = (problem: Message): void => void warnings.push({ problem });
    let columns: readonly RegisterColumn[];
    let table: StockTable;
    await surveyRegister(survey, readCsv([bytes], { encoding: options.encoding, warn }), {
      ...options,
      warn,
      propose: (found) => propose((columns = found)),
      begin(_, heading) {
        if (isTabula(heading.header)) throw new InputError(message("register.tabulaInPane"));
        table = new StockTable(heading, columns);
      },
      each(found, line, cells) {
        if (survey.total.rows + survey.missing > MOST_ROWS)
          throw new InputError(message("register.tooLongForPane", { limit: formatNumber(MOST_ROWS, 0) }));
        if ("row" in found) return table.add(cells, found.row);
        const place = atLine(line, found.column);
        // Cells that have slipped sideways would pass for a good row in a sheet.
        if (["register.wrongWidth", "csv.strayQuote"].includes(found.problem.code))
          throw new InputError(found.problem, place);
        faults.push({ problem: found.problem, place });
        table.add(cells, undefined);
      },
    });
    const { rows, floorArea } = survey.total;
    const text = message("understood.register", {
      rows,
      bad: survey.missing,
      area: formatNumber(floorArea, 0),
    });
    return {
      blocks: [
        { intent: rows > 0 ? "success" : "warning", text },
        { warnings: [...faults.slice(0, MOST_FAULTS), ...warnings] },
      ],
      rows: rows > 0 ? table!.cells : undefined,
    };
  });
}

/** Without the user's own columns that a sheet's table lacks. */
export function fittedTo(sources: readonly Source[], rows: Grid): Grid {
  const [table] = stockTables(sources).ofKind(STOCK);
  const known = new Set(table?.cells[table.headerRow]?.map((cell) => keyOf(String(cell))));
  const kept = rows[0]!.map((header, at) => at < Object.keys(STOCK.columns).length || known.has(keyOf(String(header))));
  return rows.map((row) => row.filter((_, at) => kept[at]));
}
