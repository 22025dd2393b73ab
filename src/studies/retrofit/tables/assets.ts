import { InputError } from "../../../base/errors";
import { sumOf } from "../../../base/numbers";
import { cellAt, locateAll } from "../../../cells/address";
import { isBlankOrZero, quote } from "../../../cells/cells";
import { numberIn } from "../../../cells/fields";
import { Names, type Row } from "../../../cells/table";
import type { TableSet } from "../../../cells/table-set";
import { nameKey } from "../../../cells/words";
import type { Trace } from "../../../equations/trace";
import { message } from "../../../messages/message";
import type { Building } from "../../../model/building";
import type { Place } from "../../../model/place";
import { tieredCost, type Asset } from "../calculation/costs";
import { placingAt } from "./changes";
import { areaOfConstruction, planOf, type MeasureKey } from "./measures";
import { isBaseline, isMeasure, readScenarios, type Scenario } from "./scenario";
import { COSTS, readFinance } from "./schemas";

type CostColumns = Omit<typeof COSTS.columns, "works">;
type CostRow = Pick<Row<CostColumns>, "values" | "place">;

/** What a version of the building has bought: the baseline's items, and those of its scenario. */
export function readAssets(
  baseline: TableSet,
  tables: TableSet,
  building: Building,
  scenario?: Scenario,
  trace?: Trace,
): Asset[] {
  const { works } = tables.cached(readFinance);
  const items = tables.rows(COSTS).filter(({ values, place }) => {
    if (isBaseline(values.scenario)) return (values.works ?? works) === works;
    baseline.cached(readScenarios).get(values.scenario!, place("scenario"));
    return (values.works ?? works) === works && scenario?.parts.has(nameKey(values.scenario!));
  });
  const steps = scenario?.steps ?? [];
  const lumps = steps.flatMap((step) => (isMeasure(step) || step.values.cost === 0 ? [] : step));
  return [
    ...steps.filter(isMeasure).flatMap((measure) => {
      const { fixed, unitPrice } = measure.values;
      const amount = planOf(measure, baseline)?.size(building) ?? 0;
      const values = { ...measure.values, quantity: 1, limit: undefined, unitPriceBeyond: 0, age: 0, scenario: "" };
      const place = (key?: string): Place => measure.place(key as MeasureKey);
      return fixed === 0 && unitPrice === 0 ? [] : toAsset({ values, place }, false, amount, trace);
    }),
    ...lumps.map(({ values: { name, input, cost } }) => {
      return { name: input ? `${name}: ${input}` : name, cost, existing: false, maintenance: 0, age: 0 };
    }),
    ...items.map((row) => {
      const { quantity, unitPrice, scenario: owner } = row.values;
      const amount = placingAt(row.place("quantity"), () => amountOf(quantity, tables, building));
      // In a package, another measure may well have taken the surfaces away.
      const isOwn = owner !== undefined && scenario?.parts.size === 1 && !isBaseline(owner);
      if (amount === 0 && unitPrice !== 0 && isOwn && !isBlankOrZero(quantity)) {
        const problem = message("retrofit.quantityVanishes");
        throw new InputError(problem, row.place("quantity"));
      }
      return toAsset(row, works === "retrofit" && isBaseline(owner), amount, trace);
    }),
  ];
}

function toAsset(row: CostRow, existing: boolean, amount: number, trace?: Trace): Asset {
  const { name, quantity, fixed, unitPrice, limit, unitPriceBeyond, maintenance, lifetime, age } = row.values;
  const { deduction, deductionYears } = row.values;
  const needs = (key: keyof CostColumns, given: keyof CostColumns): never => {
    throw new InputError(message("retrofit.companionMissing", { given }), row.place(key));
  };
  if (unitPrice !== 0 && isBlankOrZero(quantity)) needs("quantity", "unitPrice");
  if (limit === undefined && unitPriceBeyond !== 0) needs("limit", "unitPriceBeyond");
  if (limit !== undefined && unitPriceBeyond === 0) needs("unitPriceBeyond", "limit");
  if (deduction !== 0 && deductionYears === undefined) needs("deductionYears", "deduction");
  if (age !== 0 && lifetime === undefined) needs("lifetime", "age");
  if (age !== 0 && !isBaseline(row.values.scenario)) {
    throw new InputError(message("retrofit.ageOfNewItem"), row.place("age"));
  }
  const tier = limit === undefined ? undefined : { limit, unitPrice: unitPriceBeyond };
  return {
    name,
    cost: tieredCost(amount, { fixed, unitPrice, tier }, name, trace),
    existing,
    maintenance,
    lifetime,
    age: existing ? age : 0,
    deduction: deductionYears === undefined ? undefined : { share: deduction, years: deductionYears },
  };
}

function amountOf(cell: unknown, tables: TableSet, building: Building): number {
  if (isBlankOrZero(cell)) return 0;
  const terms = typeof cell === "string" ? cell.split(/\s+[*×]\s+/) : [cell];
  const amount = terms.reduce<number>((product, term) => {
    const isAddress = typeof term === "string" && term.includes("/");
    return product * (isAddress ? addressedAmount(term.trim(), tables, building) : plainNumber(term));
  }, 1);
  if (amount < 0) throw new InputError(message("retrofit.negativeQuantity", { amount }));
  return amount;
}

function plainNumber(cell: unknown): number {
  const value = numberIn(cell, "");
  if (value === undefined) throw new InputError(message("retrofit.quantityNotANumber", { cell: quote(cell) }));
  return value;
}

function addressedAmount(address: string, tables: TableSet, building: Building): number {
  const construction = /^constructions\s*\/([^/]+)$/i.exec(address)?.[1];
  if (construction === undefined) {
    const cells = locateAll(tables.tables, address).map(cellAt);
    if (cells.every(isBlankOrZero))
      throw new InputError(message("retrofit.blankQuantityAddress", { address: quote(address) }));
    return sumOf(cells, (cell) => (isBlankOrZero(cell) ? 0 : plainNumber(cell)));
  }
  const names = new Names<string>("construction");
  for (const { name } of building.constructions) names.add(name, name, { table: "Constructions" });
  return areaOfConstruction(building, names.get(construction));
}
