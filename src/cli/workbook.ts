/* The workbook that a command works on: a file or an example, with the changes asked for, calculated afresh. */
import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError, placed, unlessRefused } from "../base/errors";
import { LIMITS } from "../base/limits";
import type { Grid } from "../cells/cells";
import { recognise, type KnownTable } from "../cells/table-set";
import { addTableTo } from "../engine/additions";
import { errorCells } from "../engine/check";
import type { Engine } from "../engine/engine";
import { aboutWorkbook, findModel, modelNumbers, NO_MODEL, type FoundModel } from "../engine/model";
import { contentsOf } from "../engine/passed-tables";
import { replaceTable } from "../engine/replace-table";
import { CellError, type Value } from "../engine/values";
import { readXlsx } from "../files/xlsx/read";
import { sentences, withCommas } from "../messages/lists";
import { message, t, type Message } from "../messages/message";
import type { NamedClimate } from "../physics/climate/climate";
import { BUILDING_TABLES } from "../tables/building/building";
import { refuseTooManyZones } from "../tables/building/zones";
import { refuseNewerFormat } from "../tables/format";
import { factsOf } from "../tables/places";
import { EXAMPLES } from "../workbook/examples";
import type { Content, WorkbookSpec } from "../workbook/spec";
import { localised } from "../workbook/language";
import { withOpening, type OpeningDraft } from "../workbook/opening";
import { buildingWorkbook } from "../workbook/template";
import { changedTables, placeOption, withChangeOptions, type Changes } from "./changes";
import { aboutFile, readInput } from "./files";
import { speakAs } from "./language";
import { patiently } from "./output";

export interface WorkbookOptions extends Changes {
  readonly example?: string;
  readonly model?: number;
  /** Optional parts for a new workbook. */
  readonly with?: readonly string[];
}

export interface OpenWorkbook {
  /** For a file, without the changes. */
  readonly spec: WorkbookSpec;
  readonly engine: Engine;
  /** Those of the chosen building, if there is one, and the arguments that pass them. */
  readonly tables: FoundModel["tables"];
  readonly passed: string;
  readonly warnings: readonly Message[];
  /** The one that `--place` or `--weather` has put in. */
  readonly climate?: NamedClimate;
  /** What an example says under its sheets' titles. */
  readonly notes?: OpeningDraft["notes"];
}

export const exampleOption = (): Option =>
  new Option("--example <name>", "a built-in building").choices(Object.keys(EXAMPLES));

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError(t("Expected 1, 2, 3 and so on."));
  return Number(text);
}

export const modelOption = (): Option =>
  new Option("--model <number>", "which building, in a workbook that has several").argParser(wholeNumber);

/** Gives a command the argument `[file]`, and `--example` in its place. */
export function withWorkbookArgument(command: Command): Command {
  return command
    .argument("[file]", "an .xlsx workbook; it is never changed")
    .addOption(exampleOption())
    .hook("preAction", () => {
      if ((command.args[0] === undefined) === (command.opts().example === undefined)) {
        command.error(
          t("error: give either a workbook or --example, one of {keys}", { keys: Object.keys(EXAMPLES).join(", ") }),
        );
      }
    });
}

/** As `withWorkbookArgument`, for a command that works on one building and lets its inputs be changed. */
export function withBuildingOptions(command: Command): Command {
  return withChangeOptions(withWorkbookArgument(command)).addOption(placeOption()).addOption(modelOption());
}

/** Univer takes a second to start, which a command without a workbook should not wait for. */
export async function newEngine(spec?: WorkbookSpec): Promise<Engine> {
  return new (await import("../engine/engine")).Engine(spec);
}

/** A cell's formula is passed along unread, so that it still follows what it refers to. */
function typedTables(engine: Engine, { tables }: FoundModel): KnownTable[] {
  return tables.flatMap(
    (table, argument) => recognise({ cells: contentsOf(engine, table), argument }, BUILDING_TABLES) ?? [],
  );
}

function chosenModel(engine: Engine, wanted: number | undefined, warnings: Message[]): number | undefined {
  const numbers = modelNumbers(engine);
  const figures = { wanted, numbers: withCommas(numbers) };
  if (wanted !== undefined && !numbers.includes(wanted)) {
    throw new InputError(message(numbers.length > 0 ? "model.noSuchBuilding" : "model.noNumberedBuilding", figures));
  }
  if (wanted === undefined && numbers.length > 1) warnings.push(message("model.firstOfSeveral", figures));
  return wanted ?? numbers[0];
}

/** For a command that works without a building too. */
function modelIfAny(engine: Engine, copy?: number): FoundModel {
  return unlessRefused(
    () => aboutWorkbook(() => findModel(engine, copy)),
    (error) => ({ ...NO_MODEL, warnings: () => [error] }),
  );
}

/** `source` is a file's path, or a building to lay out. Without it, the options name an example. */
export async function openWorkbook(
  source: string | OpeningDraft | undefined,
  options: WorkbookOptions,
  find = modelIfAny,
): Promise<OpenWorkbook> {
  const [file, draft] =
    typeof source === "string" ? [source] : [undefined, source ?? localised(EXAMPLES[options.example!]!)];
  const example = draft && { ...draft, asked: [...(draft.asked ?? []), ...(options.with ?? [])] };
  let spec = example ? buildingWorkbook(example) : readInput(file!, LIMITS.workbookBytes, readXlsx);
  await speakAs(spec);
  const engine = await newEngine();
  aboutFile(file ?? "", () => engine.load(spec));
  const warnings: Message[] = [];
  const copy = chosenModel(engine, options.model, warnings);
  const model = (): FoundModel => aboutFile(file ?? "", () => find(engine, copy));
  const typed = model();

  const before = typedTables(engine, typed);
  aboutFile(file ?? "", () => refuseNewerFormat(before));
  refuseTooManyZones(before);
  const after = changedTables(before, options);
  const changed = after.tables.filter((table) => !before.includes(table));
  const notes = { ...example?.notes, ...(after.climate && { Climate: [] }) };
  if (example && changed.length > 0) {
    // Laid out again, so that the sheets fit a table that has grown.
    const grids = Object.fromEntries(changed.map(({ schema, cells }) => [schema.name, cells as Grid]));
    spec = withOpening(buildingWorkbook, { ...example, tables: { ...example.tables, ...grids }, notes });
    engine.load(spec);
  } else {
    for (const { schema, argument, cells } of changed) {
      const isThere = before.some((table) => table.schema === schema);
      if (isThere) replaceTable(engine, typed.tables[argument]!, cells as Content[][]);
      else addTableTo(engine, copy ?? 1, schema, cells as Grid);
    }
  }
  await patiently(() => engine.calculate());
  // Found again, since a table may have grown or been spilled.
  const found = model();
  return {
    ...found,
    spec,
    engine,
    climate: after.climate,
    notes,
    warnings: [...warnings, ...found.warnings().map(placed), ...after.warnings],
  };
}

/** As `openWorkbook`, where a workbook without a building is an error. */
export async function openBuilding(file: string | undefined, options: WorkbookOptions): Promise<OpenWorkbook> {
  const workbook = await openWorkbook(file, options, findModel);
  if (workbook.tables.length > 0) return workbook;
  throw new InputError(message("model.none"), { table: file! });
}

/** What a whole-building function such as RESULTS gives for the workbook's building. An error is thrown. */
export async function callOnBuilding({ engine, passed }: OpenWorkbook, name: string): Promise<Value[][]> {
  const rows = await engine.evaluate(`=EBEP.${name}("",${passed})`);
  const first = rows[0]![0];
  if (first instanceof CellError) throw new InputError(sentences(first.message ?? first.code));
  return rows;
}

/** A sentence for each cause of an error in a cell. */
export const cellErrors = ({ engine }: OpenWorkbook): Message[] => errorCells(engine).map(placed);

/** Where the climate of `--place` comes from, and what else is known of the place. */
export function aboutPlace({ climate }: Pick<OpenWorkbook, "climate">): string[] {
  return climate?.locality ? [`${climate.name}: ${t(climate.origin)}`, ...factsOf(climate).map(String)] : [];
}
