import { sum, sumOf } from "../../../base/numbers";
import type { Work } from "../../../base/work";
import { stepWriter, type Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import { investmentIn, type Cohort, type Ledger } from "./ledger";
import { combinationsOf, type Combination, type Works } from "./measures";
import { Programme, savingOf, type Choice, type Limit, type Option } from "./programme";
import { carriersIn, project, type Outlook } from "./years";

/** The highest yearly rate of a measure. */
export interface Cap {
  readonly measure: number;
  /** Without one it holds in each cohort that has no cap of its own. */
  readonly cohort?: string;
  /** Whether it holds for all cohorts together instead. */
  readonly isJoint: boolean;
  readonly share: number;
}

export interface Terms {
  /** The first year of works. */
  readonly from: number;
  /** Whose new building, demolition and trends the plan assumes. Its renovation is the plan's to choose. */
  readonly scenario?: string;
  readonly caps: readonly Cap[];
}

/** kg of CO2 in the target year, or money. */
export type Goal = { readonly target: number } | { readonly budget: number };

interface PlannedWorks {
  readonly cohort: string;
  readonly combination: Combination;
  /** Of the cohort in the target year. */
  readonly share: number;
  readonly floorArea: number;
  readonly investment: number;
  /** kg in the target year. */
  readonly co2Saved: number;
}

interface PlannedRate {
  readonly measure: number;
  /** Without one, the whole stock. */
  readonly cohort?: string;
  /** Of the floor area: in the target year, and then each year. */
  readonly share: number;
  readonly rate: number;
  readonly cap?: number;
}

/** CO2 is in kg and energy in kWh, both in the target year. */
export interface Plan {
  readonly works: readonly PlannedWorks[];
  readonly rates: readonly PlannedRate[];
  readonly investment: number;
  /** With no renovation at all. */
  readonly untouched: number;
  readonly co2: number;
  /** By how much the target is missed: 0 if it is met. */
  readonly shortfall: number;
  readonly primary: number;
  readonly costSaved: number;
}

/** A miss this small beside the CO2 is the solver's rounding. */
const ROUNDING = 1e-8;

/** The least that a combination costs, with whichever packages it contains. */
function bestPrice(cohort: Cohort, combination: Combination, packages: readonly Works[]): number {
  return packages.reduce(
    (least, { combination: own, discount }, position) =>
      discount > 0 && (combination & own) === own
        ? Math.min(
            least,
            (1 - discount) * investmentIn(cohort, own) +
              bestPrice(cohort, combination ^ own, packages.slice(position + 1)),
          )
        : least,
    investmentIn(cohort, combination),
  );
}

/** Sets the problem up once, and gives what solves it for a goal. */
export function planner(ledger: Ledger, outlook: Outlook, terms: Terms): (goal: Goal) => Work<Plan> {
  const { cohorts, catalogue } = ledger;
  const turnover = outlook.rates.filter(({ activity }) => typeof activity === "string");
  const years = project(ledger, { ...outlook, rates: turnover }, terms.scenario);
  const last = years.at(-1)!;
  const carriers = carriersIn(last.year, ledger.basis.carriers, outlook, terms.scenario);
  // A yearly rate is a share of what stands in that year, so over the plan it is a share of this sum.
  const areaYears = cohorts.map((_, position) => {
    let total = 0;
    for (let year = terms.from; year <= last.year; year++)
      total += years[Math.max(0, year - outlook.baseYear)]!.areas[position]!;
    return total;
  });
  const capOn = (measure: number, { name }: Cohort): number | undefined => {
    const own = terms.caps.filter((cap) => cap.measure === measure && !cap.isJoint);
    return (own.find(({ cohort }) => cohort === name) ?? own.find(({ cohort }) => cohort === undefined))?.share;
  };
  const limits = [
    ...cohorts.flatMap((cohort, position) =>
      catalogue.measures.flatMap((_, measure): Limit[] => {
        const area = (capOn(measure, cohort) ?? Infinity) * areaYears[position]!;
        return area < last.areas[position]! ? [{ measure, cohort: position, area }] : [];
      }),
    ),
    ...terms.caps
      .filter(({ isJoint }) => isJoint)
      .map(({ measure, share }) => ({ measure, area: sumOf(areaYears, (area) => share * area) })),
  ];
  const saved = (
    { cohort: position, combination }: Pick<Option, "cohort" | "combination">,
    key: "co2" | "primary" | "cost",
  ) => {
    const cohort = cohorts[position]!;
    const less = ledger.figures(cohort, 0, carriers)[key] - ledger.figures(cohort, combination, carriers)[key];
    return (less * last.areas[position]!) / cohort.floorArea;
  };
  const combinations = combinationsOf(
    catalogue.measures.map((_, position) => 1 << position),
    catalogue.measures,
  );
  const options = cohorts.flatMap((cohort, position) => {
    const area = last.areas[position]!;
    return combinations.map((combination): Option => {
      const investment = (bestPrice(cohort, combination, catalogue.packages) * area) / cohort.floorArea;
      return {
        cohort: position,
        combination,
        area,
        investment,
        saving: saved({ cohort: position, combination }, "co2"),
      };
    });
  });
  const programme = new Programme(options, limits);

  const ratesOf = (choices: readonly Choice[]): PlannedRate[] =>
    catalogue.measures.flatMap((_, measure) => {
      const own = choices.filter(({ combination }) => (combination >> measure) & 1);
      const reached = cohorts.map((__, position) =>
        sumOf(own, ({ cohort, share, area }) => (cohort === position ? share * area : 0)),
      );
      const rate = (area: number, standing: number, overYears: number) => ({
        measure,
        share: Math.min(1, area / standing),
        rate: area / overYears,
      });
      const joint = terms.caps.find((cap) => cap.measure === measure && cap.isJoint)?.share;
      return [
        { ...rate(sum(reached), last.floorArea, sum(areaYears)), cap: joint },
        ...cohorts.map((cohort, position) => ({
          ...rate(reached[position]!, last.areas[position]!, areaYears[position]!),
          cohort: cohort.name,
          cap: capOn(measure, cohort),
        })),
      ].filter(({ share }) => share > 0);
    });
  return function* (goal) {
    const choices = (
      "budget" in goal
        ? yield* programme.mostSaved(goal.budget)
        : ((yield* programme.cheapest(last.co2 - goal.target)) ?? (yield* programme.mostSaved()))
    )
      .filter(({ share }) => share > ROUNDING)
      .sort((one, other) => one.cohort - other.cohort || other.share - one.share);
    const co2 = Math.max(0, last.co2 - savingOf(choices));
    const over = "target" in goal ? co2 - goal.target : 0;
    return {
      works: choices.map(({ cohort, combination, share, area, investment, saving }) => ({
        cohort: cohorts[cohort]!.name,
        combination,
        share,
        floorArea: share * area,
        investment: share * investment,
        co2Saved: share * saving,
      })),
      rates: ratesOf(choices),
      investment: sumOf(choices, ({ share, investment }) => share * investment),
      untouched: last.co2,
      co2,
      shortfall: over > ROUNDING * last.co2 ? over : 0,
      primary: last.primary - sumOf(choices, (choice) => choice.share * saved(choice, "primary")),
      costSaved: sumOf(choices, (choice) => choice.share * saved(choice, "cost")),
    };
  };
}

export function tracePlan({ works, investment, untouched, co2, shortfall }: Plan, goal: Goal, trace: Trace): void {
  const source = "EBEP, building stocks";
  const aim = "target" in goal ? "least investment that meets the target" : "most CO2 saved within the budget";
  trace.step({
    symbol: "m_0",
    meaning: "CO2 in the target year with no renovation",
    rule: "Every row's balance, with new building, demolition and that year's factors",
    value: untouched,
    unit: "kg",
    source,
  });
  trace.step({
    symbol: "n",
    meaning: "Pairs of a cohort and a combination of measures that get a share x",
    rule: phrase(
      "A linear programme, solved by the simplex method: the {aim}, with each cohort's shares at most 1 and each measure under its cap",
      { aim },
    ),
    value: works.length,
    unit: "",
    source,
  });
  if (works.length === 0) return;
  const write = stepWriter(trace, source, {
    m_0: untouched,
    x: works.map(({ share }) => share),
    I_k: works.map((own) => own.investment / own.share),
    Δm_k: works.map((own) => own.co2Saved / own.share),
    ...("target" in goal && { m_T: goal.target }),
  });
  write("I", "Investment", "sum(x * I_k)", investment, "");
  write("m", "CO2 in the target year", "m_0 - sum(x * Δm_k)", co2, "kg");
  if (shortfall > 0) write("Δm", "By which the target is missed", "m - m_T", shortfall, "kg");
}
