/* A stock with its measures, years and plan: what the functions, the pane and the command line all ask. */
import { at, InputError, type Warning } from "../../../base/errors";
import type { Work } from "../../../base/work";
import { quote } from "../../../cells/cells";
import { suggestion } from "../../../cells/words";
import { message } from "../../../messages/message";
import { Ledger, worksIn } from "../calculation/ledger";
import { combinationsOf } from "../calculation/measures";
import { planner, type Goal, type Plan } from "../calculation/plan";
import { project, type StockYear } from "../calculation/years";
import { readCatalogue, type CohortReference, type ReadCatalogue } from "./catalogue";
import type { StockModel } from "./model";
import { readOutlook, type ReadOutlook } from "./outlook";
import { lackingTraits, requireGrid } from "./rows";
import { MEASURES, RATES, STOCK, TRENDS } from "./schemas";
import { STOCK_SETTINGS } from "./settings";
import { Survey, surveyTables } from "./survey";

/** Each row is balanced only in the combinations of measures that these call for. */
export type Topic = "measures" | "abatement" | "years" | "plan";

/** The one scenario of a stock whose Rates name none. */
const UNNAMED = "Outlook";

export class StockStudy {
  readonly catalogue: ReadCatalogue;
  readonly ledger: Ledger;
  /** Feed it the rows, and then call `close`. */
  readonly survey: Survey;
  private readonly read?: ReadOutlook;
  private solve?: (goal: Goal) => Work<Plan>;

  constructor(
    readonly model: StockModel,
    topics: readonly Topic[],
    groupBy: readonly string[] = [],
  ) {
    const catalogue = (this.catalogue = readCatalogue(model));
    const { measures } = catalogue;
    if (topics.includes("years") || topics.includes("plan")) this.read = readOutlook(model, catalogue);
    const combinations = topics.flatMap((topic) => {
      if (topic === "measures") return worksIn(catalogue).map(({ combination }) => combination);
      if (topic !== "years")
        return combinationsOf(
          measures.map((_, position) => 1 << position),
          measures,
        );
      return this.outlook.scenarios.concat(UNNAMED).flatMap((name) => {
        const parts = this.outlook.rates.flatMap(({ scenario = name, activity }) =>
          scenario !== name || typeof activity === "string" ? [] : activity.combination,
        );
        return combinationsOf([...new Set(parts)], measures);
      });
    });
    this.ledger = new Ledger(model.basis, catalogue, combinations);
    this.survey = new Survey(model, groupBy, this.ledger);
  }

  /** Of the model's own Stock tables. */
  static *of(model: StockModel, topics: readonly Topic[]): Work<[StockStudy, Warning[]]> {
    const study = new StockStudy(model, topics);
    const faults = yield* surveyTables(study.survey);
    requireRows(study.survey, faults);
    study.close();
    return [study, faults];
  }

  get outlook(): ReadOutlook {
    if (!this.read) throw new Error("the study was not asked for its years");
    return this.read;
  }

  /** kg in the target year. */
  get target(): number | undefined {
    const { co2Target, co2Cut } = this.model.settings;
    if (co2Target !== undefined) return 1000 * co2Target;
    return co2Cut === undefined ? undefined : (1 - co2Cut) * this.survey.total.co2;
  }

  /** Adds the cohorts that are yet to be built, and checks the names that the tables use. */
  close(): void {
    const { ledger, model } = this;
    const known = [...new Set([...ledger.cohorts, ...model.archetypes.all].map(({ name }) => name))];
    for (const { cohort, place } of [
      ...this.catalogue.cohortReferences,
      ...(this.read?.cohortReferences ?? []),
      ...(this.read?.built ?? []),
    ]) {
      if (known.includes(cohort)) continue;
      const problem = message("stock.unknownCohort", { cohort: quote(cohort), suggestion: suggestion(cohort, known) });
      // Its rows may be among the missing ones, and the other rows go on.
      if (this.survey.missing === 0 || this.read?.built.some((own) => own.cohort === cohort))
        throw new InputError(problem, place);
      model.tables.warn({ problem, place });
    }
    for (const reference of this.read?.built ?? []) if (!ledger.has(reference.cohort)) this.addNewBuild(reference);
    const cohorts = ledger.cohorts.map(({ name }) => name);
    for (const { cohort, place } of this.read?.cohortReferences ?? []) {
      if (cohorts.includes(cohort) || !known.includes(cohort)) continue;
      model.tables.warn({ problem: message("stock.emptyCohort", { cohort: quote(cohort) }), place });
    }
  }

  years(): { name: string; years: StockYear[] }[] {
    const { scenarios } = this.outlook;
    return (scenarios.length > 0 ? scenarios : [UNNAMED]).map((name) => ({
      name,
      years: project(this.ledger, this.outlook, name),
    }));
  }

  /** `amount` is in tonnes or in money, and stands in for the setting. */
  goal(kind: "target" | "budget", amount?: number): Goal {
    const [target, budget] = [amount === undefined ? this.target : 1000 * amount, amount ?? this.model.settings.budget];
    if (kind === "target" && target !== undefined) return { target };
    if (kind === "budget" && budget !== undefined) return { budget };
    const { place } = this.model.tables.settings(STOCK_SETTINGS);
    throw new InputError(message("stock.noGoal", { kind }), place(kind === "target" ? "co2Target" : "budget"));
  }

  plan(goal: Goal): Work<Plan> {
    return (this.solve ??= planner(this.ledger, this.outlook, this.outlook.terms))(goal);
  }

  private addNewBuild({ cohort, place }: CohortReference): void {
    const { archetypes } = this.model;
    const { type = "" } = archetypes.all.find(({ name }) => name === cohort)!;
    const traits = archetypes.profile(type, archetypes.yearOf(cohort) ?? this.outlook.baseYear + 1).traits.slice();
    const floorArea = this.survey.total.floorArea / this.survey.total.buildings;
    at(place, () => {
      const lacking = lackingTraits(traits);
      if (lacking) throw new InputError(message("stock.newBuildingLacksTraits", { lacking, cohort: quote(cohort) }));
      requireGrid(this.model, traits);
      this.ledger.add({ name: cohort, cohort, type, count: 1, floorArea, traits, season: undefined }, true);
    });
  }
}

export function requireRows({ total }: Survey, [first]: readonly Warning[]): void {
  if (total.rows > 0) return;
  if (!first) throw new InputError(message("table.noRows"), { table: STOCK.name });
  throw new InputError(message("stock.noUsableRow", { problem: first.problem }), first.place);
}

/** Those that the model has inputs for. */
export function topicsIn({ tables, settings }: StockModel): Topic[] {
  const hasMeasures = tables.rows(MEASURES).length > 0;
  const hasGoal = (settings.co2Target ?? settings.co2Cut ?? settings.budget) !== undefined;
  const wanted = {
    measures: hasMeasures,
    abatement: hasMeasures,
    years: tables.rows(RATES).length + tables.rows(TRENDS).length > 0,
    plan: hasMeasures && hasGoal,
  };
  return (Object.keys(wanted) as Topic[]).filter((topic) => wanted[topic]);
}
