import { Command, Option } from "commander";
import { dateOf, dayName } from "../../../base/days";
import { at, describe, InputError, placed } from "../../../base/errors";
import { LIMITS } from "../../../base/limits";
import { sum } from "../../../base/numbers";
import type { Source } from "../../../cells/cells";
import { writeSettings } from "../../../cells/settings";
import { recognise } from "../../../cells/table-set";
import { withChangeOptions } from "../../../cli/changes";
import {
  columnOption,
  columnsLine,
  columnsRead,
  DECIMAL_MARKS,
  decimalOption,
  encodingOption,
  withCure,
} from "../../../cli/csv-options";
import { isWorkbook, readInput } from "../../../cli/files";
import { columns, figure, keyWithUnit, print, printJson, refuseUsage, warningLine } from "../../../cli/output";
import { exampleOption, modelOption, openBuilding, type WorkbookOptions } from "../../../cli/workbook";
import { tableSources } from "../../../engine/table-sources";
import { refuseUnusedChoices, type ColumnChoice } from "../../../files/csv/columns";
import { sentences } from "../../../messages/lists";
import { message, t } from "../../../messages/message";
import { withRemedy } from "../../../messages/remedies";
import { needsAndEnergy } from "../../../rating/assessment";
import {
  BUILDING_SETTINGS,
  BUILDING_TABLES,
  buildingTables,
  readModel,
  sourcesOf,
} from "../../../tables/building/building";
import { climateDraft } from "../../../tables/climate-cells";
import { anyPlaceField } from "../../../tables/places";
import type { Audit } from "../calculation/audit";
import { compareAll, type Comparison } from "../calculation/comparison";
import { requirePeriods } from "../calculation/meter";
import { readBillFile, type BillOptions } from "../import/bills";
import { byLine, importedTables, type NamedImport } from "../import/imported";
import { BILL_VOCABULARY } from "../import/proposal";
import { withoutRepeats } from "../import/repeats";
import { understood } from "../import/understood";
import { comparisonFigures, comparisonNote, RANGE_NOTE, signatureFigures } from "../report/figures";
import { readAudits, warningsOf } from "../tables/audits";
import { BILLS } from "../tables/bills";
import { periodTable, signatureEntries } from "../tables/results";

interface Options extends WorkbookOptions, Omit<BillOptions, "dates" | "decimalMark" | "columns"> {
  readonly column?: readonly ColumnChoice[];
  readonly decimal?: keyof typeof DECIMAL_MARKS;
  readonly dates?: "dmy" | "mdy";
  readonly place?: string;
  readonly periods?: boolean;
  readonly json?: boolean;
}

const ORDERS = { dmy: "day first", mdy: "month first" } as const;

const REMEDIES = {
  "date.ambiguous": message("cli.addDates"),
  "use.readingsOrUse": message("export.addColumnOption"),
  "use.counterOrUse": message("export.addColumnOption"),
  "use.surelyReadings": message("export.addColumnOption"),
  "export.oneDate": message("columns.addOption", { option: '--column "Reading=HEADER"' }),
  "export.noCarrier": message("export.addCarrierOption"),
};

async function readFile(name: string, options: Options) {
  const bytes = readInput(name, LIMITS.billBytes, (read) => read);
  try {
    const dates = options.dates && ORDERS[options.dates];
    const decimalMark = options.decimal && DECIMAL_MARKS[options.decimal];
    return { name, ...(await readBillFile(bytes, { ...options, dates, decimalMark, columns: options.column })) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = withRemedy(withCure(error), REMEDIES);
    throw new InputError(placed({ problem, place: error.place }), { table: name });
  }
}

function climateOf(place: string | undefined): Source[] {
  if (place === undefined) return [];
  const { settings, tables } = climateDraft(at({ table: "--place" }, () => anyPlaceField.read(place)));
  return sourcesOf({ Settings: writeSettings(BUILDING_SETTINGS, settings), ...tables });
}

function meterJson(audit: Audit): object {
  const iso = (day: unknown): string => dateOf(Number(day)).toISOString().slice(0, 10);
  const orNull = (value: unknown) => (value === "" ? null : value);
  const entries = signatureEntries(audit).filter(([key]) => !["warnings", "caution", "periods"].includes(key));
  return {
    ...Object.fromEntries(
      entries.map(([key, value, unit]) => [key === "yearlyAmount" ? key : keyWithUnit(key, unit), orNull(value)]),
    ),
    unit: audit.meter.unit,
    periods: periodTable(audit)
      .slice(1)
      .map(([from, to, days, use, temperature, , , , , corrected]) => ({
        ...{ from: iso(from), to: iso(to), days, use_kWh: use },
        ...{ meanTemperature_C: orNull(temperature), corrected_kWh: orNull(corrected) },
      })),
  };
}

function comparisonJson({ carrier, billed, corrected, modelled, deviation, fit, verdict }: Comparison): object {
  return {
    carrier: carrier.name,
    billed_kWh: billed ? sum(billed) : null,
    corrected_kWh: corrected ? sum(corrected) : null,
    modelled_kWh: sum(modelled),
    ...{ deviation: deviation ?? null, nmbe: fit?.nmbe ?? null, cvRmse: fit?.cvRmse ?? null, verdict },
  };
}

function periodLines(audit: Audit): string[] {
  const shown = (value: unknown, decimals = 0): string => (value === "" ? "" : figure(Number(value), decimals));
  const rows = periodTable(audit)
    .slice(1)
    .map(([from, to, days, use, temperature, degreeDays, , , , corrected]) => [
      ...[dayName(Number(from)), dayName(Number(to)), shown(days), shown(use)],
      ...[shown(temperature, 1), shown(degreeDays), shown(corrected)],
    ]);
  return [
    "",
    ...columns([[t("From"), t("To"), t("Days"), "kWh", "°C", t("Heating K·d"), t("Corrected kWh")], ...rows], "r"),
  ];
}

async function run(files: readonly string[], options: Options): Promise<void> {
  const hasBuilding = files.some(isWorkbook) || options.example !== undefined;
  const workbook = hasBuilding ? await openBuilding(files.find(isWorkbook), options) : undefined;
  const own = workbook ? tableSources(workbook.engine, workbook.tables) : climateOf(options.place);
  const read: NamedImport[] = [];
  for (const file of files) if (!isWorkbook(file)) read.push(withoutRepeats(await readFile(file, options), read));
  refuseUnusedChoices(
    options.column ?? [],
    read.map((file) => file.columns),
  );
  const added = importedTables(read, own.length);
  const kept = own.filter((table) => !added.some(({ schema }) => schema === recognise(table, BUILDING_TABLES)?.schema));
  const tables = buildingTables([...kept, ...added]);
  let audits;
  try {
    audits = readAudits(tables);
    // With no period at all there is nothing to print.
    if (audits.every(({ periods }) => periods.length === 0)) audits.forEach(requirePeriods);
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(byLine(error, added))) : error;
  }
  if (audits.length === 0) {
    throw new InputError(sentences(message("audit.noBills"), workbook?.warnings));
  }
  const model = workbook && readModel(tables);
  const comparisons = model ? compareAll(audits, needsAndEnergy(model.building, model.method).energy) : [];
  const warnings = [
    ...(workbook?.warnings ?? []).map(String),
    ...read.flatMap(({ name, warnings: found }) =>
      found.map((warning) => describe({ problem: placed(warning), place: { table: name } })),
    ),
    ...warningsOf(audits).map((warning) => describe(byLine(warning, added))),
  ];
  const imports = read.map((file) => {
    const table = added.find((one) => one.source === file && one.schema === BILLS);
    const said = understood(
      file,
      audits.map(({ meter }) => meter),
      table?.argument,
      figure,
    );
    return { file: file.name, columns: columnsRead(file.columns, BILL_VOCABULARY), understood: said.map(String) };
  });
  if (options.json) {
    const [meters, carriers] = [audits.map(meterJson), comparisons.map(comparisonJson)];
    return printJson({ meters, method: model?.method ?? null, carriers, warnings, imports });
  }
  const indented = (figures: readonly (readonly string[])[]) => columns(figures, "ll").map((line) => `  ${line}`);
  print(
    ...imports.flatMap((one) => [columnsLine(one.file, one.columns), ...one.understood.map((line) => `  ${line}`), ""]),
    ...audits.flatMap((one) => [
      `${one.meter.name} (${one.meter.carrier.name})`,
      ...indented(signatureFigures(one)),
      ...(options.periods ? periodLines(one) : []),
      "",
    ]),
    ...comparisons.flatMap((one) => [
      t("{name}: bills and model", { name: one.carrier.name }),
      ...indented(comparisonFigures(one)),
      "",
    ]),
    ...(audits.some(({ signature }) => signature?.base.range) ? [RANGE_NOTE] : []),
    ...(model ? [comparisonNote(model.method)] : []),
    ...warnings.map(warningLine),
  );
}

export const audit = withChangeOptions(new Command("audit"))
  .description("find the energy signature in bills or meter readings, and set them beside a workbook's model")
  .argument("[files...]", "an .xlsx workbook, CSV files of bills or temperatures, or both; CSV replaces its tables")
  .addOption(exampleOption())
  .addOption(modelOption())
  .option("--place <name>", "without a workbook: the built-in climate to take as the standard year")
  .addOption(columnOption("Use [kWh]=Value"))
  .option("--carrier <name>", "for a CSV file that does not name it, such as gas or electricity")
  .option("--meter <name>", "for a CSV file that does not name it")
  .option("--unit <unit>", 'for a CSV file that does not give it, such as m3, l or "kWh gross"')
  .addOption(new Option("--dates <order>", "for dates such as 03/04/2026").choices(Object.keys(ORDERS)))
  .addOption(decimalOption())
  .addOption(encodingOption())
  .option("--periods", "also list each period")
  .option("--json", "print JSON")
  .action(async (files: string[], options: Options, command: Command) => {
    const buildings = files.filter(isWorkbook).length + (options.example === undefined ? 0 : 1);
    const changes = [options.method, options.weather, options.set, options.model].some((one) => one !== undefined);
    if (files.length + buildings === 0) refuseUsage(command, message("usage.noBills"));
    if (buildings > 1) refuseUsage(command, message("usage.auditOfSeveral"));
    if (buildings > 0 && options.place) refuseUsage(command, message("usage.placeWithWorkbook"));
    if (buildings === 0 && changes) refuseUsage(command, message("usage.changesWithoutWorkbook"));
    await run(files, options);
  });
