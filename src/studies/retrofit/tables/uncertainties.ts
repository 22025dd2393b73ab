/* The inputs that are sampled: the table Uncertainties, or EBEP's own where it has no rows. */
import { InputError, unlessRefused } from "../../../base/errors";
import { addressOf, locateAll, type Located } from "../../../cells/address";
import { isBlankOrZero, quote, type Grid } from "../../../cells/cells";
import { choice } from "../../../cells/fields";
import { readTable, writeTable, type Row } from "../../../cells/table";
import type { KnownTable, TableSet } from "../../../cells/table-set";
import { message } from "../../../messages/message";
import type { Place } from "../../../model/place";
import type { ThermalService } from "../../../model/plant";
import { withInput } from "../../../tables/building/optional-inputs";
import { CARRIERS } from "../../../tables/building/systems";
import type { Spread } from "../calculation/sampling";
import { contentAt } from "./cell-field";
import { placingAt } from "./changes";
import { numberAt, scaled } from "./scaling";
import { UNCERTAINTIES } from "./uncertainty-schema";

/** What stands in no one cell, and so is always a factor. */
const OVERALL = {
  "cost of the works": "works",
  "heating use": "heating",
  "cooling use": "cooling",
  "hot water use": "hotWater",
} as const;

export const overallField = choice("Uncertain input", Object.keys(OVERALL) as (keyof typeof OVERALL)[]);

/** A larger factor is a percentage that lacks its sign. */
const MOST_FACTOR = 10;

type UncertainRow = Row<typeof UNCERTAINTIES.columns>;

export interface Uncertain extends Spread {
  readonly input: string;
  readonly overall?: "works" | ThermalService;
  readonly cells: readonly Located[];
  /** What one of its cells holds in a sample. */
  content(cell: Located, value: number): unknown;
  place(key: "low" | "high"): Place;
}

function uncertainOf(tables: readonly KnownTable[], { values, place }: UncertainRow): Uncertain {
  const { input, action, low, high, distribution } = values;
  if (high < low) throw new InputError(message("uncertainty.highBelowLow", { low, high }), place("high"));
  if (action === "multiply" && (low < 0 || high > MOST_FACTOR)) {
    throw new InputError(message("uncertainty.notAFactor", { most: MOST_FACTOR }), place(low < 0 ? "low" : "high"));
  }
  const overall = input.includes("/") ? undefined : OVERALL[placingAt(place("input"), () => overallField.read(input))];
  if (overall && action !== "multiply") throw new InputError(message("uncertainty.onlyFactors"), place("action"));
  const all = overall ? [] : placingAt(place("input"), () => locateAll(tables, input));
  const cells = action === "multiply" ? all.filter((cell) => !isBlankOrZero(contentAt(cell))) : all;
  if (!overall && cells.length === 0) throw new InputError(message("retrofit.factorOnZero"), place("input"));
  const asTyped = (): number =>
    action === "set" ? (numberAt(cells[0]!, contentAt(cells[0]!))?.value ?? 0) : Number(action === "multiply");
  return {
    ...{ input, overall, cells, low, high, place },
    peak: distribution === "triangular" ? asTyped() : undefined,
    content: (cell, value) =>
      action === "set" ? value : action === "multiply" ? scaled(cell, value, 0) : scaled(cell, 1, value),
  };
}

/** With the tables that their cells lie in, which have any optional column or setting that they name. */
export function uncertainInputs(tables: TableSet, usual?: () => Grid) {
  const own = tables.rows(UNCERTAINTIES);
  const rows =
    own.length > 0 || !usual
      ? own
      : readTable(UNCERTAINTIES, { cells: usual(), headerRow: 0, argument: -1 }, tables.warn);
  const whole = rows.reduce((all, { values }) => withInput(all, values.input), tables.tables);
  const seen = new Set<string>();
  const inputs = rows.map((row) => {
    const one = uncertainOf(whole, row);
    for (const key of one.overall ? [one.overall] : one.cells.map((cell) => addressOf(whole, cell))) {
      if (seen.has(key)) throw new InputError(message("uncertainty.twice", { input: quote(key) }), row.place("input"));
      seen.add(key);
    }
    return one;
  });
  return { rows, inputs, tables: whole };
}

/** All are EBEP's assumptions. Works overrun more often than not, and unmeasured buildings mostly use less than is calculated. */
export function usualUncertainties(tables: TableSet, carriers: readonly string[], isHeatingBilled: boolean): Grid {
  const prices = carriers
    .map((name) => `${CARRIERS.name}/${name}/${CARRIERS.columns.price.label}`)
    .filter((address) => unlessRefused(() => locateAll(tables.tables, address)));
  const row = (input: string, low: number, high: number) => ({ input, action: "multiply", low, high });
  return writeTable(UNCERTAINTIES, [
    ...prices.map((address) => row(address, 0.7, 1.3)),
    row("cost of the works", 0.9, 1.3),
    isHeatingBilled ? row("heating use", 0.9, 1.1) : row("heating use", 0.6, 1.2),
  ]);
}
