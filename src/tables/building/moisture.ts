/* The moisture checks of a building's constructions, and their verdicts in words. */
import { keptWith } from "../../base/caches";
import { MONTH_NAMES, SHORT_MONTH_NAMES } from "../../base/calendar";
import type { Warning } from "../../base/errors";
import { brief, withOwnMarks } from "../../base/numbers";
import type { TableSet } from "../../cells/table-set";
import type { Trace } from "../../equations/trace";
import { wordLabel } from "../../messages/labels";
import { sentences, withCommas } from "../../messages/lists";
import { message, type Message } from "../../messages/message";
import type { Surface, Zone } from "../../model/zone";
import type { Category } from "../../physics/categories";
import { isWindowOrDoor } from "../../physics/envelope/construction";
import {
  failsGlaser,
  moistureOf,
  MOST_WATER,
  verdictOn,
  yearOfConditions,
  type IndoorAir,
  type Moisture,
  type MouldYear,
} from "../../physics/envelope/moisture";
import type { HumidityClass } from "../../physics/envelope/vapour";
import { indoorAirOf, severest } from "../../physics/zone-humidity";
import { INPUTS } from "../../rating/inputs";
import { readModel } from "./building";
import { readClimate } from "./climate";
import { CONSTRUCTIONS, MOISTURE_SETTINGS, readConstructions } from "./constructions";
import { readRating } from "./rating";
import { SURFACES } from "./surfaces";

export const NO_HUMIDITY = message("moisture.noHumidity");

export interface MoistureCheck extends Moisture {
  readonly air: IndoorAir;
  /** Whether a zone has it toward outside air. */
  readonly isExposed: boolean;
}

interface Options {
  /** In place of the setting. */
  readonly load?: HumidityClass;
  /** Where they have been read already. */
  readonly zones?: readonly Zone[];
}

/** None where only constructions are given. */
export const zonesIn = (tables: TableSet): readonly Zone[] =>
  tables.rows(SURFACES).length > 0 ? readModel(tables).building.zones : [];

/** That of the severest of these zones, by the setting or else by their use. Undefined without humidities. */
export function indoorAirIn(tables: TableSet, zones: readonly Zone[], load?: HumidityClass): IndoorAir | undefined {
  const { temperature, humidity } = tables.cached(readClimate);
  const given = load ?? tables.settings(MOISTURE_SETTINGS).values.indoorHumidity;
  const category = tables.cached(readRating).values.get(INPUTS.category) as Category | undefined;
  const airs = (zones.length > 0 ? zones : [undefined]).map((zone) => indoorAirOf(zone, category, given));
  return humidity && severest(airs, temperature, humidity);
}

const knownMoisture = keptWith<Moisture>();

/** Each opaque construction, unless it is used only where there is no outside air. Undefined without humidities. */
export function readMoisture(tables: TableSet, options: Options = {}, trace?: Trace): MoistureCheck[] | undefined {
  const { temperature, humidity } = tables.cached(readClimate);
  if (!humidity) return undefined;
  const given = options.load ?? tables.settings(MOISTURE_SETTINGS).values.indoorHumidity;
  const zones = options.zones ?? zonesIn(tables);
  return tables
    .cached(readConstructions)
    .all()
    .flatMap((construction) => {
      const isOwn = (surface: Surface): boolean => surface.construction.name === construction.name;
      const bounded = zones.filter(({ surfaces }) =>
        surfaces.some((one) => isOwn(one) && one.boundary.kind === "outside"),
      );
      const isExposed = bounded.length > 0;
      if (isWindowOrDoor(construction.type) || (!isExposed && zones.some(({ surfaces }) => surfaces.some(isOwn))))
        return [];
      const air = indoorAirIn(tables, isExposed ? bounded : zones, options.load)!;
      const section = trace?.section(construction.name);
      section?.step({
        symbol: "Air",
        meaning: "Indoor air",
        rule: given
          ? "That of the severest zone that the construction bounds, with the humidity as given"
          : "That of the severest zone that the construction bounds, with the humidity of its use",
        value: String(airCondition(air)),
        unit: "",
        source: given ? "Settings table" : "ISO 13788:2001, annex A",
      });
      const check = () => moistureOf(construction, yearOfConditions(temperature, humidity, air), section);
      const keys = [temperature, humidity, air.load, air.temperature];
      return { ...(section ? check() : knownMoisture(construction, keys, check)), air, isExposed };
    });
}

export function monthsAtRisk({ mould }: MouldYear): string[] {
  return SHORT_MONTH_NAMES.filter((_, month) => mould[month]!.risk);
}

/** How a figure is written in a sentence, unless the pane gives its own way. */
export const plainly = (value: number): string => withOwnMarks(brief(value, 3));

export function airCondition({ load, temperature }: IndoorAir, shown = plainly): Message {
  return message("moisture.indoorAir", {
    load: typeof load === "number" ? [shown(100 * load), "%"] : wordLabel(load),
    temperature: shown(temperature),
  });
}

export function mouldVerdict(check: Moisture, shown = plainly): Message {
  const { mould, critical } = check;
  const months = monthsAtRisk(check).map(wordLabel);
  const verdict = months.length > 0 ? message("mould.atRisk", { months: withCommas(months) }) : message("mould.noRisk");
  if (critical === undefined) return verdict;
  const { factor, leastFactor, highestU } = mould[critical]!;
  const worst = { factor: shown(factor), month: wordLabel(MONTH_NAMES[critical]!), least: shown(leastFactor!) };
  return sentences(
    verdict,
    highestU ? message("mould.needsLowerU", { ...worst, u: shown(highestU) }) : message("mould.needsDrierAir", worst),
  );
}

export function condensationVerdict({ stack, water }: Moisture, shown = plainly): Message {
  if (!stack) return message("condensation.layersUnknown");
  if (!water) {
    const lacking = stack.layers.filter(({ sd }) => sd === undefined).map(({ name }) => name);
    return message("condensation.noVapourResistance", { layers: withCommas(lacking) });
  }
  return {
    none: message("condensation.none"),
    "dries out": message("condensation.driesOut", { peak: shown(water.peak) }),
    "too much": message("condensation.tooMuch", { peak: shown(water.peak), limit: MOST_WATER }),
    "builds up": message("condensation.buildsUp", { remaining: shown(water.remaining) }),
  }[verdictOn(water)];
}

function failuresOf(check: Moisture): Message[] {
  return [
    ...(monthsAtRisk(check).length > 0 ? [mouldVerdict(check)] : []),
    ...(failsGlaser(check) ? [condensationVerdict(check)] : []),
  ];
}

/** The checks that fail in a construction between a zone and outside air. */
export function moistureWarnings(tables: TableSet, zones: readonly Zone[]): Warning[] {
  const rows = tables.rows(CONSTRUCTIONS);
  return (readMoisture(tables, { zones }) ?? []).flatMap((check) =>
    (check.isExposed ? failuresOf(check) : []).map((failure) => ({
      problem: message("moisture.fails", { air: airCondition(check.air), failure }),
      place: rows.find(({ values }) => values.name === check.construction.name)!.place("name"),
    })),
  );
}
