/* The inputs that stand at their typical value, and how far each could move the results. */
import { unlessRefused } from "../../base/errors";
import type { Cell } from "../../cells/cells";
import { forRow, headerOf, type Field, type Typical } from "../../cells/fields";
import { writeSettings, type SettingsSchema } from "../../cells/settings";
import { columnKey, writeTable, type Schema } from "../../cells/table";
import type { KnownTable, TableSet } from "../../cells/table-set";
import { sameUnit, splitHeader } from "../../cells/units";
import { wordLabel } from "../../messages/labels";
import { word } from "../../messages/language";
import { sentences, withCommas } from "../../messages/lists";
import { message, onceInLanguage, written, type Message } from "../../messages/message";
import type { Place } from "../../model/place";
import { Outcome } from "../../rating/outcome";
import { SCENARIO_TABLES } from "../../studies/retrofit/tables/schemas";
import { CIRCUITS, missingRows } from "../systems/circuits";
import { serviceWord } from "../systems/fields";
import { supplyOf } from "../systems/typical-circuits";
import { readModel, type Model } from "./building";
import { inputsIn, SETTINGS_OF } from "./inputs";

/** One typical value, in all the rows of a table that have it. */
interface Assumed {
  readonly schema: Schema;
  readonly key: string;
  readonly field: Field<unknown>;
  readonly typical: Typical;
  readonly places: Place[];
}

export interface Assumption {
  /** `Constructions, Frame share` */
  readonly input: Message;
  readonly value: string;
  /** The share by which the result that it moves most would move. Absent in a building too large to try it. */
  readonly effect?: number;
  /** What the effect is on, over which range, and where the value comes from. */
  readonly note: Message;
  /** Of the first row that has it. */
  readonly place: Place;
}

/** Each assumption takes two more calculations of the building. */
const MOST_ZONES_RANKED = 20;
const LEAST_EFFECT = 0.005;

/** With the circuits that are assumed whole, so that every assumption has a row. */
function withAllCircuits(tables: TableSet, { building }: Model): TableSet {
  const rows = missingRows(tables, building.plant.systems).map((row) => ({
    ...row,
    service: serviceWord(row.service),
  }));
  const added = { schema: CIRCUITS, cells: writeTable(CIRCUITS, rows), headerRow: 0, argument: NO_ARGUMENT };
  return rows.length === 0 ? tables : tables.changed([...tables.tables, added]);
}

const NO_ARGUMENT = -1;

function assumedIn(tables: TableSet, { building }: Model): Assumed[] {
  const { systems } = building.plant;
  const found = new Map<string, Assumed>();
  for (const { schema, fields, rows } of inputsIn(tables, ({ typical }) => typical)) {
    // What money is reckoned by moves no energy, and stands beside the figures that it does move.
    if ((SCENARIO_TABLES as readonly Schema[]).includes(schema)) continue;
    for (const { values, place } of rows) {
      const row: Record<string, unknown> = { ...values };
      if (schema === CIRCUITS) row.supply = supplyOf(systems, values.service as Parameters<typeof supplyOf>[1]);
      for (const [key, field] of Object.entries(fields)) {
        const typical = forRow(field.typical, row);
        if (!typical) continue;
        const value = field.read(typical.value, { unit: field.unit });
        if ((row[key] ??= value) !== value) continue;
        const id = [schema.name, key, typical.value, schema === CIRCUITS && values.service].join("/");
        if (!found.has(id)) found.set(id, { schema, key, field, typical, places: [] });
        found.get(id)!.places.push(place(key));
      }
    }
  }
  return [...found.values()];
}

/** The tables with another value in an assumption's cells. A column or a setting that was left out is added. */
function withInstead(
  tables: readonly KnownTable[],
  { schema, key, field, places }: Assumed,
  value: Cell,
): KnownTable[] {
  const isSetting = SETTINGS_OF.has(schema);
  const changed = tables.map((table) => {
    const rows = places.flatMap(({ cell }) => (cell?.argument === table.argument ? cell.row : []));
    if (rows.length === 0) return table;
    if (isSetting) return { ...table, cells: table.cells.filter((_, row) => !rows.includes(row)) };
    const header = table.cells[table.headerRow]!;
    const own = header.findIndex((cell) => columnKey(schema, cell) === key);
    const [column, title] = own < 0 ? [header.length, headerOf(field)] : [own, String(header[own])];
    const isInUnit = typeof value !== "number" || sameUnit(splitHeader(title).unit ?? "", field.unit ?? "");
    const cell = isInUnit ? value : field.unit ? `${Number(value).toExponential(6)} ${field.unit}` : `${100 * value} %`;
    const put = (cells: readonly unknown[], content: unknown) => Object.assign([...cells], { [column]: content });
    const cells = table.cells.map((line, row) =>
      rows.includes(row) ? put(line, cell) : row === table.headerRow && own < 0 ? put(line, title) : line,
    );
    return { ...table, cells };
  });
  if (!isSetting) return changed;
  const cells = writeSettings({ field }, { field: value }, schema as SettingsSchema);
  return [...changed, { schema, cells, headerRow: 0, argument: NO_ARGUMENT }];
}

/** Hours and air handling would take too long for a list that follows each edit, so the months alone decide. */
function resultsOf({ building, method }: Model): Record<string, number> {
  const byMonths = method.startsWith("hourly") ? "monthly" : method;
  const outcome = new Outcome({ ...building, airUnits: undefined }, byMonths);
  return { heating: outcome.need("heating"), cooling: outcome.need("cooling"), primary: outcome.totals.primary };
}

function largestEffect(tables: TableSet, assumed: Assumed, base: Record<string, number>) {
  // A need that is nearly nothing may double without mattering.
  const least = (base.heating! + base.cooling!) / 5 || 1;
  let largest = { effect: 0, on: "" };
  for (const value of assumed.typical.range.filter((other) => other !== assumed.typical.value)) {
    // The other inputs may rule one end of the range out.
    const results = unlessRefused(() =>
      resultsOf(readModel(tables.changed(withInstead(tables.tables, assumed, value)))),
    );
    for (const [on, result] of Object.entries(results ?? {})) {
      const effect = Math.abs(result - base[on]!) / Math.max(Math.abs(base[on]!), least);
      if (effect > largest.effect) largest = { effect, on };
    }
  }
  return largest;
}

function shown({ unit, format }: Field<unknown>, value: number | string): string {
  if (typeof value === "string") return `"${word(value)}"`;
  return (format?.includes("%") ? `${written(100 * value)} %` : `${written(value)} ${unit ?? ""}`).trim();
}

function ranked(given: TableSet): Assumption[] {
  const model = readModel(given);
  const tables = withAllCircuits(given, model);
  const base =
    model.building.zones.length <= MOST_ZONES_RANKED
      ? resultsOf(tables === given ? model : readModel(tables))
      : undefined;
  return assumedIn(tables, model)
    .map((assumed): Assumption => {
      const { schema, field, typical, places } = assumed;
      const { effect, on } = base ? largestEffect(tables, assumed, base) : { effect: undefined, on: "" };
      const [place] = places as [Place];
      const name = places.length === 1 && !SETTINGS_OF.has(schema) ? place.rowName : undefined;
      const rows = name && Object.values(schema.columns)[0]!.choices?.includes(name) ? wordLabel(name) : name;
      const [from, to] = typical.range.map((value) => shown(field, value));
      const range = { from, to, source: wordLabel(typical.source) };
      return {
        input: sentences(withCommas([wordLabel(schema.name), rows, wordLabel(field.label)].filter(Boolean))),
        value: typeof typical.value === "string" ? word(typical.value) : shown(field, typical.value),
        effect,
        note: base ? message("assumption.effect", { on, ...range }) : message("assumption.range", range),
        place: place.cell?.argument === NO_ARGUMENT ? { table: schema.name } : place,
      };
    })
    .filter(({ effect = 1 }) => effect >= LEAST_EFFECT)
    .sort((one, other) => (other.effect ?? 0) - (one.effect ?? 0));
}

/** What EBEP has assumed, or the template has written in, the assumption that matters most first. */
export const assumptionsOf = onceInLanguage(ranked);

export const ASSUMPTIONS_NOTE = message("assumption.introduction");
