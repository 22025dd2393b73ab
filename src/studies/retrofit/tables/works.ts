/* What a scenario renews before the law, so that a building which stays as it is does not pass for its retrofit. */
import { splitNames } from "../../../base/split-names";
import { withValue } from "../../../cells/address";
import type { TableSet } from "../../../cells/table-set";
import { nameKey } from "../../../cells/words";
import type { Building } from "../../../model/building";
import type { System } from "../../../model/plant";
import { WORKS, type Input, type Works } from "../../../model/rating";
import type { Surface } from "../../../model/zone";
import { plainU, sideOf } from "../../../rating/elements";
import { INPUTS, renewalOf } from "../../../rating/inputs";
import { CHECK_INPUTS } from "../../../rating/italy/inputs";
import type { Scheme } from "../../../rating/scheme";
import { schemeNameOf, SCHEMES } from "../../../rating/schemes";
import { readModel } from "../../../tables/building/building";
import { LAYERS } from "../../../tables/building/layers";
import { withInput } from "../../../tables/building/optional-inputs";
import { CERTIFICATE } from "../../../tables/building/rating";
import { readFinance } from "./schemas";

const envelopeOf = ({ zones }: Building): Surface[] => zones.flatMap(({ surfaces }) => surfaces).filter(sideOf);

const makeOfSurface = (surface: Surface): string =>
  [surface.name, plainU(surface), surface.construction.glazing?.g].join();

/** How it is used, a carrier's price and a row's place are no part of the machine. */
const makeOfSystem = (system: System): string =>
  JSON.stringify(
    { ...system, services: [], flowTemperature: 0, carrier: system.carrier?.name },
    (key, value: unknown) => (/place$/i.test(key) ? undefined : value),
  );

function changed<T>(now: readonly T[], before: readonly T[], makeOf: (item: T) => string): T[] {
  const known = new Set(before.map(makeOf));
  return now.filter((item) => !known.has(makeOf(item)));
}

/** Those of the constructions that have layers added inside, and none outside. */
function insulatedInside(tables: TableSet, names: readonly string[]): string[] {
  const layers = tables.rows(LAYERS).map(({ values }) => values);
  const hasAdded = (name: string, side: string): boolean =>
    layers.some(({ construction, added }) => added === side && nameKey(construction) === nameKey(name));
  return names.filter((name) => hasAdded(name, "inside") && !hasAdded(name, "outside"));
}

/**
 * A version's tables, with what it changes under Renewed parts, and a blank Works for each scheme to derive from them.
 * What a scenario sets itself stands, and so does a baseline that is checked in every part already.
 */
export function withWorks(baseline: TableSet, tables: TableSet): TableSet {
  const [before, after] = [readModel(baseline).building, readModel(tables).building];
  const planned = (input: Input) => before.rating.values.get(input) as string | undefined;
  const isOwn = (input: Input): boolean => after.rating.values.get(input) !== planned(input);
  const settle = (...cells: readonly (readonly [Input, string])[]): TableSet => {
    const settled = cells.reduce((all, [input, cell]) => {
      const address = `${CERTIFICATE.name}/${input.label}`;
      return isOwn(input) || cell === (planned(input) ?? "") ? all : withValue(withInput(all, address), address, cell);
    }, tables.tables);
    return settled === tables.tables ? tables : tables.changed(settled);
  };

  const works = planned(INPUTS.works) as Works | undefined;
  const listed = works === "none" ? undefined : planned(INPUTS.renewed);
  const staysAsItIs = works ? works === "none" : !listed && baseline.cached(readFinance).works === "retrofit";
  if (!staysAsItIs && !listed) return tables;

  const found = [
    ...changed(envelopeOf(after), envelopeOf(before), makeOfSurface).map(({ construction }) => construction.name),
    ...changed(after.plant.systems, before.plant.systems, makeOfSystem).map(({ name }) => name),
  ];
  if (found.length === 0 && !isOwn(INPUTS.renewed)) return staysAsItIs ? settle([INPUTS.works, "none"]) : tables;

  const keysOf = ({ constructions, plant }: Building) =>
    new Set([...constructions, ...plant.systems].map(({ name }) => nameKey(name)));
  const [known, kept] = [keysOf(before), keysOf(after)];
  /** Without what the scenario has taken away. */
  const namesUnder = (list = ""): string[] =>
    splitNames(list, "+;,", (name) => known.has(nameKey(name))).filter(
      (name) => kept.has(nameKey(name)) || !known.has(nameKey(name)),
    );
  const names = [...new Set([...found, ...namesUnder(listed)])];
  const inside = new Set([...namesUnder(planned(CHECK_INPUTS.insulatedInside)), ...insulatedInside(tables, found)]);
  const { worksFor }: Scheme = SCHEMES[schemeNameOf(after)];
  const keys = new Set(names.map(nameKey));
  const derived =
    worksFor?.(
      renewalOf(after, (name) => keys.has(nameKey(name))),
      after.rating,
    ) ?? "retrofit";
  const isEnough = works && WORKS.indexOf(works) <= WORKS.indexOf(derived);
  return settle(
    [INPUTS.works, isEnough ? works : ""],
    [INPUTS.renewed, names.join(" + ")],
    [CHECK_INPUTS.insulatedInside, [...inside].join(" + ")],
  );
}
