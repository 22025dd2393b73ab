import { MONTH_NAMES, SHORT_MONTH_NAMES } from "../../base/calendar";
import { sum } from "../../base/numbers";
import type { Grid } from "../../cells/cells";
import type { TableSet } from "../../cells/table-set";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { WaterBalance } from "../../physics/envelope/glaser";
import { verdictOn } from "../../physics/envelope/moisture";
import { readClimate } from "../building/climate";
import { checkJunctions } from "../building/junction-checks";
import { monthsAtRisk, NO_HUMIDITY, readMoisture, zonesIn } from "../building/moisture";
import { MONTHLY_HEADER, stateLine, tabulate } from "./entries";

/** A row for each construction, and then for each ready junction that faces outside air. */
export function moistureRows(tables: TableSet, trace?: Trace): Grid {
  if (!tables.cached(readClimate).humidity) return [[String(NO_HUMIDITY)]];
  const zones = zonesIn(tables);
  const constructions = readMoisture(tables, { zones }, trace)!.map((check) => {
    const { construction, water, stack } = check;
    const inside = water ? verdictOn(water) : stack ? "needs Mu or Sd" : "needs layers";
    return { ...check, name: construction.name, inside, peak: water?.peak };
  });
  const junctions = checkJunctions(tables, zones, trace).flatMap(({ name, year }) =>
    year ? { ...year, name, inside: "", peak: undefined } : [],
  );
  const atRisk = (months: number): string => (months === 0 ? "none" : `${months} month${months > 1 ? "s" : ""}`);
  return tabulate([...constructions, ...junctions], {
    Construction: ({ name }) => name,
    "Mould risk": (check) => atRisk(monthsAtRisk(check).length),
    Condensation: ({ inside }) => inside,
    "Water [g/m²]": ({ peak }) => peak,
    fRsi: ({ mould }) => mould[0]!.factor,
    "Least fRsi": ({ mould, critical }) => (critical === undefined ? "" : mould[critical]!.leastFactor),
    "Critical month": ({ critical }) => (critical === undefined ? "" : MONTH_NAMES[critical]),
    "Indoor humidity": ({ air }) => air.load,
    "Indoor temperature [°C]": ({ air }) => air.temperature,
  });
}

/** The planes that ever hold water, with what they hold at each month's end. */
export function wetPlanes({ planes, months }: WaterBalance): { name: string; depth: number; stored: Monthly }[] {
  return planes
    .map(({ name, depth }, index) => ({ name, depth, stored: months.map(({ stored }) => stored[index]!) }))
    .filter(({ stored }) => stored.some((water) => water > 0));
}

export function waterRows(water: WaterBalance): Grid {
  const forYear = (key: string, value: string | number, unit: string): Grid[number] => [
    key,
    ...SHORT_MONTH_NAMES.map(() => ""),
    value,
    unit,
  ];
  return [
    [...MONTHLY_HEADER],
    forYear("verdict", verdictOn(water), ""),
    forYear("peak", water.peak, "g/m²"),
    forYear("remaining", water.remaining, "g/m²"),
    forYear("firstMonth", MONTH_NAMES[water.first]!, ""),
    stateLine(
      "condensation",
      water.months.map(({ condensation }) => condensation),
      "g/m²",
    ),
    stateLine(
      "stored",
      water.months.map(({ stored }) => sum(stored)),
      "g/m²",
    ),
    ...wetPlanes(water).map(({ name, depth, stored }) =>
      stateLine(phrase("{name}, at {depth} mm", { name, depth: Math.round(1000 * depth) }), stored, "g/m²"),
    ),
  ];
}
