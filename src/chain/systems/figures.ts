/* Where each figure of a plant comes from: an input cell, a scheme, or a standard's table. */
import { onceFor } from "../../base/caches";
import type { Fields } from "../../cells/fields";
import type { Row, Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import type { Quantity } from "../../equations/entries";
import { phrase } from "../../messages/message";
import type { Place } from "../../model/place";
import { gridOf } from "../../physics/systems/plant";
import {
  CARRIERS,
  carriersIn,
  CIRCUITS,
  HOT_WATER,
  LIGHTING,
  LOADS,
  readPlant,
  SYSTEMS,
} from "../../tables/building/systems";
import type { Basis, CoreValue, Group, Line } from "../chain";
import type { Operand } from "../terms";
import { named } from "./formulas";
import type { Working } from "./plant-case";

/** The same for an item and for a scheme's copies of it. */
const originOf = (item: { place?: Place; fuelPlace?: Place }): object => item.place ?? item.fuelPlace ?? item;

/** The building's own items, each with its row unless EBEP has assumed the whole of it. */
const ownRows = onceFor((tables: TableSet): ReadonlyMap<object, Row<Fields> | undefined> => {
  const plant = readPlant(tables);
  const { systems, circuits = {}, hotWater = [], lighting = [], loads = [] } = plant;
  const rows = new Map<object, Row<Fields> | undefined>();
  const pair = <F extends Fields>(schema: Schema<F>, itemOf: (row: Row<F>, index: number) => object | undefined) =>
    tables.rows(schema).forEach((row, index) => {
      const item = itemOf(row, index);
      if (item) rows.set(originOf(item), row as Row<Fields>);
    });
  for (const item of [gridOf(plant), ...Object.values(circuits)]) rows.set(originOf(item), undefined);
  pair(SYSTEMS, ({ values }) => systems.find(({ name }) => name === values.name));
  pair(CIRCUITS, ({ values }) => circuits[values.service]);
  pair(CARRIERS, ({ values }) => tables.cached(carriersIn).get(values.name));
  pair(HOT_WATER, (_, index) => hotWater[index]);
  pair(LIGHTING, (_, index) => lighting[index]);
  pair(LOADS, (_, index) => loads[index]);
  return rows;
});

/** The figures of one generator, circuit, use or carrier. Each gets a line where it is first asked for. */
export class Figures<F extends Fields> {
  private readonly origin: object;
  private readonly row?: Row<F>;

  /** `subject` names it in a sentence, and `about` ends the words of its lines. */
  constructor(
    private readonly working: Working,
    private readonly schema: Schema<F>,
    private readonly item: object,
    private readonly subject: string,
    readonly about?: string,
  ) {
    this.origin = originOf(working.own.scheme?.prescribed.get(item)?.from ?? item);
    this.row = ownRows(working.chain.tables).get(this.origin) as Row<F> | undefined;
  }

  /** Whether the item has a row in which this cell is filled. */
  isTyped(key: keyof F & string): boolean {
    return this.row?.values[key] !== undefined;
  }

  /** Undefined where the item has no such number. `whenBlank` is what the core's figure for a blank cell follows. */
  number(
    group: Group,
    key: keyof F & string,
    own: Quantity,
    whenBlank: Basis = [],
    value = (this.item as Record<string, unknown>)[key],
  ): Operand | undefined {
    const { working, schema, row, origin } = this;
    const { scheme } = working.own;
    const subject = phrase("{label} of {subject}", { label: schema.columns[key]!.label, subject: this.subject });
    if (!working.fact(subject, typeof value === "number")) return undefined;
    const [id, quantity] = named(key, { ...own, type: undefined }, this.about);
    const isAlien = !ownRows(working.chain.tables).has(origin);
    const prescribed = scheme?.prescribed.get(this.item)?.figures?.[key] ?? (isAlien ? (value as number) : undefined);
    if (prescribed !== undefined) {
      working.fact(phrase("the scheme's {subject}", { subject }), typeof prescribed === "object" || prescribed);
      return group.line(id, quantity, prescribed, { source: scheme!.source, core: () => value as number });
    }
    return working.shared(origin, key, () => {
      const basis = this.isTyped(key) ? undefined : whenBlank;
      if (!row)
        return group.fromCore(
          id,
          quantity,
          phrase("what is assumed for {subject}", { subject: this.subject }),
          () => value as number,
          { basis },
        );
      const inputs = working.inputsOf(schema);
      const at = inputs.rows.indexOf(row);
      working.chain.fact(phrase("the row of {subject}", { subject: this.subject }), at);
      return inputs.number(group, key, quantity, { at, id, value: () => value as number, basis });
    });
  }

  /** A figure that the core finds by the item's words. `basis` need only name what formulas read as well. */
  tabulated(group: Group, key: string, own: Quantity, why: string, core: CoreValue, basis: Basis = []): Line {
    const [id, quantity] = named(key, own, this.about);
    return this.working.shared(this.item, `tabulated ${key}`, () => group.fromCore(id, quantity, why, core, { basis }));
  }
}
