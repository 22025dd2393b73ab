/* The tables that a stock's rows are calculated with: a stock workbook's or an example's, changed as asked. */
import { InputError, placed } from "../../../base/errors";
import { whenLoaded } from "../../../base/loading";
import { finish } from "../../../base/work";
import { withValue } from "../../../cells/address";
import type { Grid, Source } from "../../../cells/cells";
import { SETTINGS } from "../../../cells/settings";
import type { KnownTable } from "../../../cells/table-set";
import { chosenClimate, type Changes } from "../../../cli/changes";
import { newEngine, type OpenWorkbook } from "../../../cli/workbook";
import type { Engine } from "../../../engine/engine";
import { findStock, stockNumbers } from "../../../engine/model";
import { tableSources } from "../../../engine/table-sources";
import { message, type Message } from "../../../messages/message";
import type { NamedClimate } from "../../../physics/climate/climate";
import { sourcesOf } from "../../../tables/building/building";
import { CLIMATE } from "../../../tables/building/climate";
import { withClimate } from "../../../tables/climate-cells";
import { localised } from "../../../workbook/language";
import { withOpening } from "../../../workbook/opening";
import { STOCK_EXAMPLES } from "../examples";
import { stockWorkbook } from "../sheets/template";
import { checkStock } from "../tables/check";
import { stockTables } from "../tables/model";
import { STOCK_SETTINGS } from "../tables/settings";

/** The tables of the first stock in a workbook, or undefined if it has none. */
export function stockIn(engine: Engine, warnings: Message[]): Source[] | undefined {
  const copies = stockNumbers(engine);
  if (copies.length === 0) return undefined;
  if (copies.length > 1) warnings.push(message("stock.severalStocks", { count: copies.length }));
  const { tables, warnings: doubts } = findStock(engine, copies[0]!);
  warnings.push(...doubts().map(placed));
  return tableSources(engine, tables);
}

function inClimate(tables: readonly KnownTable[], climate: NamedClimate, warnings: Message[]): KnownTable[] {
  const settings = tables.find(({ schema }) => schema === SETTINGS);
  const grids = withClimate(settings ? { [SETTINGS.name]: settings.cells as Grid } : {}, climate);
  const replaced = [SETTINGS, CLIMATE].map((schema, index) => ({
    schema,
    cells: grids[schema.name]!,
    headerRow: 0,
    argument: tables.length + index,
  }));
  const changed = [...tables.filter(({ schema }) => schema !== SETTINGS && schema !== CLIMATE), ...replaced];
  const { place, degreeDays, reference } = stockTables(tables).settings(STOCK_SETTINGS).values;
  if (degreeDays ?? reference) warnings.push(message("stock.referenceOfOtherSite"));
  return place ? withValue(changed, `${SETTINGS.name}/${STOCK_SETTINGS.place.label}`, "") : changed;
}

/** The climate comes first, so that `--set` can change it too. */
export function changedStock(
  sources: readonly Source[],
  { set = [], ...site }: Changes,
  warnings: Message[],
): readonly KnownTable[] {
  let { tables } = stockTables(sources);
  const climate = chosenClimate(site, warnings);
  if (climate) tables = inClimate(tables, climate, warnings);
  for (const [address, value] of set) tables = withValue(tables, address, value);
  return tables;
}

/** For `ebep new`. A wrong --set is refused here, and not written into a workbook full of errors. */
export async function openStockExample(options: Changes & { readonly example?: string }): Promise<OpenWorkbook> {
  if (options.method !== undefined) throw new InputError(message("stock.monthlyMethodOnly"));
  const example = localised(STOCK_EXAMPLES[options.example!]!);
  const warnings: Message[] = [];
  const tables = changedStock(sourcesOf(example.tables), options, warnings);
  const error = (await whenLoaded(() => finish(checkStock(tables)))).find(({ severity }) => severity === "error");
  if (error) throw new InputError(error.problem, error.place);
  const spec = withOpening(stockWorkbook, {
    ...example,
    tables: Object.fromEntries(tables.map(({ schema, cells }) => [schema.name, cells as Grid])),
  });
  const engine = await newEngine(spec);
  await engine.calculate();
  return { spec, engine, tables: [], passed: "", warnings };
}
