import { annuityFactor } from "../../../base/discounting";
import { sumOf } from "../../../base/numbers";
import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import { investmentIn, worksIn, type Cohort, type Figures, type Ledger } from "./ledger";
import { membersOf, nameOf, rivalsOf, type Combination, type Works } from "./measures";

/** Some works, done to all of some cohorts. */
export interface Effect {
  readonly name: string;
  /** "" for the whole stock. */
  readonly cohort: string;
  readonly investment: number;
  /** The investment, spread over each measure's life with interest. */
  readonly annuity: number;
  /** In a year. */
  readonly saved: Figures;
  /** Of the primary energy before. */
  readonly share: number;
}

/** Years, or undefined if no money is saved. */
export function paybackOf({ investment, saved }: Effect): number | undefined {
  return saved.cost > 0 ? investment / saved.cost : undefined;
}

/** kWh of primary energy saved in a year for each unit of money: the thesis's "indice di convenienza". */
export function yieldOf({ investment, saved }: Effect): number | undefined {
  return investment > 0 ? saved.primary / investment : undefined;
}

/** For a tonne of CO2, net of the energy cost saved. Undefined if no CO2 is saved. */
export function abatementCostOf({ annuity, saved }: Effect): number | undefined {
  return saved.co2 > 0 ? (1000 * (annuity - saved.cost)) / saved.co2 : undefined;
}

function standing(ledger: Ledger): Cohort[] {
  return ledger.cohorts.filter(({ isNewBuild }) => !isNewBuild);
}

/** From one state to another. */
function stepBetween(ledger: Ledger, cohorts: readonly Cohort[], from: Combination, to: Combination, discount = 0) {
  const { measures, discountRate } = ledger.catalogue;
  const states = cohorts.map((cohort) => [ledger.figures(cohort, from), ledger.figures(cohort, to)] as const);
  const less = (key: keyof Figures): number => sumOf(states, ([before, after]) => before[key] - after[key]);
  const more = (price: (cohort: Cohort, combination: Combination) => number): number =>
    (1 - discount) * sumOf(cohorts, (cohort) => price(cohort, to) - price(cohort, from));
  const before = sumOf(cohorts, (cohort) => ledger.figures(cohort, 0).primary);
  return {
    investment: more(investmentIn),
    annuity: more((cohort, combination) =>
      sumOf(membersOf(combination), (at) => cohort.investment[at]! / annuityFactor(discountRate, measures[at]!.life)),
    ),
    saved: { heatingNeed: less("heatingNeed"), primary: less("primary"), co2: less("co2"), cost: less("cost") },
    share: before > 0 ? less("primary") / before : 0,
  };
}

function effectOf(ledger: Ledger, { name, combination, discount }: Works, cohort?: Cohort): Effect {
  const step = stepBetween(ledger, cohort ? [cohort] : standing(ledger), 0, combination, discount);
  return { name, cohort: cohort?.name ?? "", ...step };
}

/** Each measure and package on the whole stock, the most energy for the money first. */
export function ranking(ledger: Ledger): Effect[] {
  const merit = (effect: Effect): number => yieldOf(effect) ?? (effect.saved.primary > 0 ? Number.MAX_VALUE : 0);
  return worksIn(ledger.catalogue)
    .map((works) => effectOf(ledger, works))
    .sort((one, other) => merit(other) - merit(one));
}

export function effectsByCohort(ledger: Ledger): Effect[] {
  return worksIn(ledger.catalogue).flatMap((works) =>
    standing(ledger).map((cohort) => effectOf(ledger, works, cohort)),
  );
}

/** A saving this small beside the cohort's CO2 is rounding. */
const ROUNDING = 1e-12;

/** A cohort's measures, the cheapest tonne first. Each is credited only with what it adds to those before it. */
function cohortCurve(ledger: Ledger, cohort: Cohort): Effect[] {
  const { measures } = ledger.catalogue;
  const rivals = measures.map((_, position) => rivalsOf(1 << position, measures));
  const least = ROUNDING * ledger.figures(cohort, 0).co2;
  const steps: Effect[] = [];
  for (let state = 0; ;) {
    const [best] = measures
      .map(({ name }, position) => {
        const dropped = state & rivals[position]!;
        const next = (state ^ dropped) | (1 << position);
        const title = dropped
          ? phrase("{name} in place of {nameOf}", { name, nameOf: nameOf(dropped, measures) })
          : name;
        return { next, effect: { name: title, cohort: cohort.name, ...stepBetween(ledger, [cohort], state, next) } };
      })
      .filter(({ effect }) => effect.saved.co2 > least)
      .sort((one, other) => abatementCostOf(one.effect)! - abatementCostOf(other.effect)!);
    if (!best) return steps;
    steps.push(best.effect);
    state = best.next;
  }
}

/** The marginal abatement cost curve. Up to any step, the savings add up to that of those measures done together. */
export function abatementCurve(ledger: Ledger): Effect[] {
  return standing(ledger)
    .flatMap((cohort) => {
      // A step never goes ahead of one that it builds on.
      let order = -Infinity;
      return cohortCurve(ledger, cohort).map((step) => ({
        step,
        order: (order = Math.max(order, abatementCostOf(step)!)),
      }));
    })
    .sort((one, other) => one.order - other.order)
    .map(({ step }) => step);
}

export const CHARTED_SHARE = 0.98;

/** The steps that give nearly all of the saving. A last sliver at a hundred times the price would flatten a chart. */
export function mainSteps(curve: readonly Effect[]): Effect[] {
  const whole = sumOf(curve, ({ saved }) => saved.co2);
  let reached = 0;
  return curve.filter(({ saved }) => (reached += saved.co2) - saved.co2 < CHARTED_SHARE * whole);
}

export function traceEffect(effect: Effect, trace: Trace): void {
  const { investment, annuity, saved } = effect;
  const together = "Every row's monthly balance before, less the same with all the changes made together";
  for (const [symbol, meaning, rule, value, unit] of [
    ["ΔE_P", "Primary energy saved in a year", together, saved.primary, "kWh"],
    ["Δm", "CO2 saved in a year", together, saved.co2, "kg"],
    ["ΔC", "Energy cost saved in a year", together, saved.cost, ""],
    ["I", "Investment", "Price times quantity in each row that changes, less a package's discount", investment, ""],
    ["A", "Investment as a yearly sum", "Each measure's, over the annuity factor of its life", annuity, ""],
  ] as const) {
    trace.step({ symbol, meaning, rule, value, unit, source: "Stock and Measures tables" });
  }
  const inputs = { I: investment, A: annuity, ΔE_P: saved.primary, Δm: saved.co2, ΔC: saved.cost };
  for (const [symbol, meaning, equation, value, unit, source] of [
    ["t", "Simple payback", "I / ΔC", paybackOf(effect), "years", "Cecconi, 5.4.2"],
    ["y", "Energy saved for the money", "ΔE_P / I", yieldOf(effect), "kWh", "Cecconi, 5.4.2"],
    ["c", "Net cost of a tonne of CO2", "1000 * (A - ΔC) / Δm", abatementCostOf(effect), "", "EBEP, building stocks"],
  ] as const) {
    if (value !== undefined) trace.step({ symbol, meaning, equation, inputs, value, unit, source });
  }
}
