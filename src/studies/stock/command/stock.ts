import { Command, Option } from "commander";
import { InputError, placed } from "../../../base/errors";
import { whenLoaded } from "../../../base/loading";
import { finish } from "../../../base/work";
import type { Source } from "../../../cells/cells";
import { placeOption, withChangeOptions, type Changes } from "../../../cli/changes";
import { columnOption, DECIMAL_MARKS, decimalOption, encodingOption } from "../../../cli/csv-options";
import { forceOption, isWorkbook } from "../../../cli/files";
import { figure, print, printJson, tell } from "../../../cli/output";
import type { ColumnChoice } from "../../../files/csv/columns";
import { allOf } from "../../../messages/lists";
import { message, t, type Message } from "../../../messages/message";
import { sourcesOf } from "../../../tables/building/building";
import { STOCK_EXAMPLES } from "../examples";
import { findingsOf } from "../tables/findings";
import { readStockModel, stockTables } from "../tables/model";
import { rowHeader } from "../tables/results";
import { StockStudy, topicsIn } from "../tables/study";
import { labelsIn, Survey } from "../tables/survey";
import { changedStock } from "./assumptions";
import { rowFile } from "./row-file";
import { Run, STANDARD_INPUT } from "./run";
import { asJson, asSheets, asText } from "./summary";
import { openInput, type Opened } from "./workbooks";

interface Options extends Changes {
  readonly example?: string;
  readonly by?: string;
  readonly out?: string;
  readonly force?: boolean;
  readonly study?: boolean;
  readonly column?: readonly ColumnChoice[];
  readonly encoding?: string;
  readonly decimal?: keyof typeof DECIMAL_MARKS;
  readonly json?: boolean;
}

/** Whose tables apply, and the name that their own rows go by. */
function assumptionsAmong(
  workbooks: readonly Opened[],
  example: string | undefined,
): { from?: string; sources: readonly Source[] } {
  const given = [
    ...(example === undefined ? [] : [{ from: example, sources: sourcesOf(STOCK_EXAMPLES[example]!.tables) }]),
    ...workbooks.flatMap(({ file, stock }) => (stock ? { from: file, sources: stock } : [])),
  ];
  if (given.length > 1)
    throw new InputError(message("stock.severalAssumptions", { sources: allOf(given.map(({ from }) => from)) }));
  return given[0] ?? { sources: sourcesOf(STOCK_EXAMPLES.stock!.tables) };
}

async function calculate(files: readonly string[], options: Options): Promise<void> {
  const inputs = [
    ...files.map((file) => (file === STANDARD_INPUT && process.platform !== "win32" ? "/dev/stdin" : file)),
    options.weather,
  ];
  const openRows = options.out === undefined ? undefined : rowFile(options.out, options.force, inputs);
  const warnings: Message[] = [];
  const workbooks: Opened[] = [];
  for (const file of files.filter(isWorkbook)) {
    const opened = await openInput(file, warnings);
    // A building that shares a file with a stock is no further row of it.
    workbooks.push(opened.stock ? { ...opened, buildings: [], faults: [] } : opened);
  }
  const registers = files.filter((file) => !isWorkbook(file));
  const hasBuildings = workbooks.some(({ buildings, faults }) => buildings.length + faults.length > 0);
  const { from, sources } = assumptionsAmong(workbooks, options.example);
  const ownRows = from !== undefined && registers.length === 0;
  if (from === undefined && registers.length > 0) {
    // What was meant to be the assumptions may be the file that could not be read.
    for (const {
      file,
      faults: [fault],
    } of workbooks)
      if (fault) throw new InputError(fault, { table: file });
    const climate = (options.place ?? options.weather) === undefined ? "example" : "given";
    warnings.push(message("stock.exampleArchetypesAssumed", { climate }));
  }

  const changed = changedStock(sources, options, warnings);
  const read = await whenLoaded(() => readStockModel(stockTables(changed)));
  const [first] = workbooks.flatMap(({ buildings }) => buildings);
  const currency = from === undefined && registers.length === 0 ? first?.currency : undefined;
  const settings =
    from === undefined
      ? { ...read.settings, name: undefined, baseYear: options.study ? read.settings.baseYear : undefined }
      : read.settings;
  const model = { ...read, settings, currency: currency ?? read.currency };
  const wantsStudy = options.study ?? from !== undefined;
  if (wantsStudy && hasBuildings) warnings.push(message("stock.noMeasuresOnWorkbooks"));
  const topics = wantsStudy && !hasBuildings ? topicsIn(model) : [];
  const groupBy = labelsIn(options.by ?? (ownRows || registers.length > 0 ? t("Cohort") : t("Building")));
  const study = topics.length > 0 ? new StockStudy(model, topics, groupBy) : undefined;

  const out = openRows?.([...rowHeader(model.currency), t("File"), t("Line")]);
  const interrupted = (): void => {
    out?.discard();
    process.exit(130);
  };
  if (out) for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, interrupted);
  try {
    const run = new Run(study?.survey ?? new Survey(model, groupBy), warnings, out);
    if (ownRows) run.takeTables(from);
    const decimal = options.decimal && DECIMAL_MARKS[options.decimal];
    await run.takeCsv(registers, { encoding: options.encoding, decimal, columns: options.column });
    for (const workbook of workbooks) run.takeBuildings(workbook);
    run.requireRows();
    study?.close();
    const studied = study && { study, ...finish(findingsOf(study, topics)) };
    warnings.push(...model.tables.warnings.map(placed));
    out?.finish(asSheets(run, studied));
    const { missing } = run.survey;
    if (missing > 0) process.exitCode = 1;
    if (options.json) printJson(asJson(run, studied));
    else print(...asText(run, studied));
    if (missing > 0) tell(`error: ${message("stock.rowsMissing", { count: missing, shown: figure(missing) })}`);
  } finally {
    out?.discard();
  }
}

export const stock: Command = withChangeOptions(new Command("stock"))
  .description("balance every building of a stock, and add them up; with its measures, scenarios and cheapest plan")
  .argument(
    "[files...]",
    "CSV files of rows (- is standard input), a stock workbook, or buildings' workbooks to roll up",
  )
  .addOption(
    new Option("--example <name>", "a built-in stock; beside a CSV, its assumptions").choices(
      Object.keys(STOCK_EXAMPLES),
    ),
  )
  .addOption(placeOption())
  .option("--by <columns>", "group by Cohort, Type, Carrier, Class or any column; several joined by +")
  .option("-o, --out <file>", "write each row's results to a .csv or .xlsx file")
  .addOption(forceOption())
  .option("--study", "also rank the measures, run the scenarios and plan; the default with a stock workbook or example")
  .option("--no-study", "only the base year")
  .addOption(columnOption("Floor area=TOTAL_FLOOR_AREA"))
  .addOption(encodingOption())
  .addOption(decimalOption())
  .option("--json", "print JSON")
  .action(async (files: string[], options: Options) => {
    if (files.length === 0 && options.example === undefined) stock.error(`error: ${message("stock.noInput")}`);
    if (options.method !== undefined && options.method !== "monthly")
      stock.error(`error: ${message("stock.otherMethod")}`);
    const twice = files.find((file, index) => files.indexOf(file) < index);
    if (twice !== undefined) stock.error(`error: ${message("stock.fileTwice", { file: twice })}`);
    await calculate(files, options);
  });

stock.options.find(({ long }) => long === "--method")?.hideHelp();
