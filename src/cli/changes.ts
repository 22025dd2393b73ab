/* The options that change a building's inputs before it is calculated. */
import { InvalidArgumentError, Option, type Command } from "commander";
import { at, InputError, placed } from "../base/errors";
import { LIMITS } from "../base/limits";
import { withValue } from "../cells/address";
import type { Cell, Grid } from "../cells/cells";
import { SETTINGS } from "../cells/settings";
import type { KnownTable } from "../cells/table-set";
import { readWeatherFile } from "../files/weather/file";
import { message, t, type Message } from "../messages/message";
import type { NamedClimate } from "../physics/climate/climate";
import { METHODS } from "../physics/methods";
import { CLIMATE } from "../tables/building/climate";
import { withInput } from "../tables/building/optional-inputs";
import { methodField } from "../tables/building/project";
import { CERTIFICATE } from "../tables/building/rating";
import { WEATHER } from "../tables/building/weather";
import { climateDraft, withClimate } from "../tables/climate-cells";
import { buildingPlace } from "../tables/places";
import { readInput } from "./files";

export interface Changes {
  readonly method?: string;
  readonly weather?: string;
  /** The gazetteer must have been loaded, as main.ts sees to. */
  readonly place?: string;
  readonly set?: readonly (readonly [address: string, value: Cell])[];
}

/** Any other value stays text, in which the tables' reader finds units and decimal commas. */
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;

function addSetting(text: string, earlier: Changes["set"] = []): Changes["set"] {
  // A row's name may start with "=".
  const [, address, value = ""] = /^(.*?[^/])=(.*)$/s.exec(text) ?? [];
  if (!address) throw new InvalidArgumentError('Expected ADDRESS=VALUE, as in "Zones/House/Air changes=0.5".');
  return [...earlier, [address, PLAIN_NUMBER.test(value.trim()) ? Number(value) : value]];
}

function readMethod(text: string): string {
  try {
    return methodField.read(text);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}

export function withChangeOptions(command: Command): Command {
  const methods = Object.keys(METHODS).join(", ");
  return command
    .addOption(
      new Option("--method <name>", t("in place of the workbook's: {methods}", { methods })).argParser(readMethod),
    )
    .option("--weather <file>", "take the site and its climate from an EPW, TMY3, PVGIS or NASA POWER file")
    .option("--set <address=value>", "change the input at Table/Row/Column; may be repeated", addSetting);
}

export const placeOption = (): Option =>
  new Option("--place <name>", 'take the site and its climate from a town, such as Torino or "Castro (LE)"').conflicts(
    "weather",
  );

/** The climate that `--weather` or `--place` names, if either does. Its warnings are added to the others. */
export function chosenClimate({ weather, place }: Changes, warnings: Message[]): NamedClimate | undefined {
  if (weather === undefined && place === undefined) return undefined;
  const climate =
    weather === undefined
      ? at({ table: "--place" }, () => buildingPlace(place))
      : readInput(weather, LIMITS.weatherBytes, readWeatherFile);
  warnings.push(...climate.warnings.map((problem) => placed({ problem, place: { table: weather ?? climate.name } })));
  return climate;
}

function inClimate(given: readonly KnownTable[], climate: NamedClimate): KnownTable[] {
  const tables = climateDraft(climate).tables.Weather.length > 1 ? withInput(given, `${WEATHER.name}/`) : given;
  const kinds = [SETTINGS, CLIMATE, ...(tables.some(({ schema }) => schema === WEATHER) ? [WEATHER] : [])];
  const [settings, ...replaced] = kinds.map((schema) => {
    const [table, other] = tables.filter((one) => one.schema === schema);
    if (table && !other) return table;
    throw new InputError(message("model.weatherNeedsTable", { kind: schema.name }));
  });
  const certificate = climate.locality && tables.find(({ schema }) => schema === CERTIFICATE);
  const edited = certificate ? [settings!, certificate] : [settings!];
  const grids = withClimate(
    Object.fromEntries(edited.map(({ schema, cells, headerRow }) => [schema.name, cells.slice(headerRow) as Grid])),
    climate,
  );
  return tables.map((table) =>
    edited.includes(table) || replaced.includes(table)
      ? { ...table, headerRow: 0, cells: grids[table.schema.name]! }
      : table,
  );
}

/** The climate comes first, so that `--set` can change it too. An untouched table stays the same object. */
export function changedTables(
  tables: readonly KnownTable[],
  { method, set = [], ...site }: Changes,
): { tables: readonly KnownTable[]; warnings: Message[]; climate?: NamedClimate } {
  const warnings: Message[] = [];
  const climate = chosenClimate(site, warnings);
  let changed = climate ? inClimate(tables, climate) : tables;
  const chosen = method === undefined ? [] : [[`${SETTINGS.name}/${methodField.label}`, method] as const];
  for (const [address, value] of [...set, ...chosen]) changed = withValue(withInput(changed, address), address, value);
  return { tables: changed, warnings, climate };
}
