/* The Measures and Packages tables. */
import { at, InputError } from "../../../base/errors";
import { isBlankOrZero, quote, zeroOrBlank } from "../../../cells/cells";
import { findField, text } from "../../../cells/fields";
import { isWord } from "../../../cells/synonyms";
import { Names, type Row } from "../../../cells/table";
import { nameKey } from "../../../cells/words";
import { message } from "../../../messages/message";
import type { Place } from "../../../model/place";
import { siteDesignOutdoor } from "../../../physics/climate/design-temperature";
import type { Catalogue } from "../calculation/ledger";
import { MOST_MEASURES, nameOf, rivalsOf, type Change, type Measure, type Works } from "../calculation/measures";
import { TURNOVER } from "../calculation/years";
import { warnOfImplausible, type StockModel } from "./model";
import { labelOf, MEASURES, PACKAGES } from "./schemas";
import { labelsIn } from "./survey";
import { TRAIT_FIELDS } from "./traits";

/** Years, assumed for a measure that gives none. */
const USUAL_LIFE = 30;

/** A cohort that a table names. Whether the stock has it is known only once the rows have been read. */
export interface CohortReference {
  readonly cohort: string;
  readonly place: Place;
}

export interface ReadCatalogue extends Catalogue {
  /** A measure, a package, or several joined by +. The same works are always the same object. */
  worksNamed(text: string, place?: Place): Works;
  readonly cohortReferences: readonly CohortReference[];
}

type MeasureRow = Row<typeof MEASURES.columns>;

function changeIn({ values, place }: MeasureRow, model: StockModel): Change {
  const { price, per } = values;
  if (price > 0 && per === undefined) throw new InputError(message("stock.noPriceBasis"), place("per"));
  const trait = (findField(TRAIT_FIELDS, values.trait) as keyof typeof TRAIT_FIELDS | undefined) ?? "carrier";
  const value = at(place("value"), () => {
    if (trait === "carrier") return model.carrierNamed(text("To").read(values.value));
    const field = TRAIT_FIELDS[trait];
    if (!isBlankOrZero(values.value)) return field.read(values.value)!;
    throw new InputError(zeroOrBlank(field.allowsZero ? message("stock.zeroIsWrittenNone") : undefined));
  });
  const problem = trait === "carrier" ? undefined : TRAIT_FIELDS[trait].doubt?.(value, {});
  if (problem) model.tables.warn({ problem, place: place("value") });
  return { trait, value, cohort: values.cohort && model.cohorts.of(values.cohort), price, per: per ?? "building" };
}

function measureOf(rows: readonly MeasureRow[], model: StockModel): Measure {
  const { name } = rows[0]!.values;
  const changes = rows.map((row) => changeIn(row, model));
  const life = rows.find(({ values }) => values.life !== undefined)?.values.life;
  changes.forEach(({ trait, cohort }, index) => {
    const { values, place } = rows[index]!;
    if (changes.findIndex((other) => other.trait === trait && other.cohort === cohort) < index) {
      throw new InputError(message("stock.traitChangedTwice", { trait: labelOf(trait) }), place("trait"));
    }
    if ((values.life ?? life) !== life) throw new InputError(message("stock.lifetimesDiffer", { life }), place("life"));
    if (trait === "carrier" && !changes.some((other) => other.trait === "generation")) {
      throw new InputError(message("stock.carrierWithoutGeneration"), place("trait"));
    }
  });
  const place = rows[0]!.place("name");
  if (life === undefined) model.tables.warn({ problem: message("stock.lifetimeAssumed", { life: USUAL_LIFE }), place });
  if (changes.every(({ price }) => price === 0)) model.tables.warn({ problem: message("stock.freeMeasure"), place });
  return { name, changes, life: life ?? USUAL_LIFE };
}

export function readCatalogue(model: StockModel): ReadCatalogue {
  const { tables, settings } = model;
  const byName = new Map<string, MeasureRow[]>();
  for (const row of tables.rows(MEASURES)) {
    const key = nameKey(row.values.name);
    byName.set(key, [...(byName.get(key) ?? []), row]);
    if (byName.size > MOST_MEASURES)
      throw new InputError(message("stock.tooManyMeasures", { most: MOST_MEASURES }), row.place("name"));
  }
  const measures = [...byName.values()].map((rows) => measureOf(rows, model));
  const named = new Names<Works>("measure or package");
  const list = (works: Works, place: Place): void => {
    if (TURNOVER.some((word) => isWord(works.name, word))) {
      throw new InputError(message("stock.reservedName", { name: quote(works.name) }), place);
    }
    named.add(works.name, works, place);
  };
  [...byName.values()].forEach(([first], position) =>
    list({ name: first!.values.name, combination: 1 << position, discount: 0 }, first!.place("name")),
  );
  const joined = new Map<number, Works>();
  const worksNamed = (written: string, place?: Place): Works => {
    if (named.has(written) || labelsIn(written).length < 2) return named.get(written, place);
    const combination = labelsIn(written).reduce((all, part) => all | named.get(part, place).combination, 0);
    const clash = combination & rivalsOf(combination, measures);
    if (clash) throw new InputError(message("stock.rivalMeasures", { measures: nameOf(clash, measures) }), place);
    if (!joined.has(combination))
      joined.set(combination, { name: nameOf(combination, measures), combination, discount: 0 });
    return joined.get(combination)!;
  };
  const packages = tables.rows(PACKAGES).map(({ values: { name, measures: includes, discount }, place }) => {
    const works = { name, combination: worksNamed(includes, place("measures")).combination, discount };
    list(works, place("name"));
    return works;
  });
  const cohortReferences = tables
    .rows(MEASURES)
    .flatMap(({ values: { cohort }, place }) =>
      cohort ? { cohort: model.cohorts.of(cohort), place: place("cohort") } : [],
    );
  warnOfImplausible(model, MEASURES, PACKAGES);
  const { designOutdoor: design, discountRate } = settings;
  const designOutdoor = design === "site" ? siteDesignOutdoor(model.basis.balance.site.climate) : design;
  return { measures, packages, designOutdoor, discountRate, worksNamed, cohortReferences };
}
