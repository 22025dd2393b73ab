import type { Cell } from "../../../cells/cells";
import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import { rate, underScheme, type Rating } from "../../../rating/rating";
import { schemeNameOf, type SchemeName } from "../../../rating/schemes";
import { tabulate } from "../../../tables/results/entries";
import { furtherUnmet } from "../calculation/variant";
import { applyScenario, clash } from "./changes";
import { combine, type Scenario } from "./scenario";
import type { Study, Version } from "./study";

/** What a scenario, or a package of them, does to the class. */
export interface Way {
  readonly name: string;
  readonly rating: Rating;
  /** Whether it reaches a better class than the baseline's. */
  readonly reaches: boolean;
  readonly investment: number;
  /** Years. Undefined: never. */
  readonly payback: number | undefined;
  readonly paybackWithIncentives: number | undefined;
}

/** The most ways that are listed. */
export const MOST_WAYS = 12;

/** The indicator on the scale's own terms. A scenario may move the reference too. */
function graded({ indicator, reference, refusal }: Rating): number {
  return refusal ? Infinity : indicator! / (reference ?? 1);
}

/**
 * Each scenario under the baseline's scheme: first those that reach a better class, the cheapest on top, and then the
 * nearest misses. If none reaches one, measures are joined, the most effective for its cost first, until they do.
 */
export function waysToNextClass(study: Study, chosen?: SchemeName, trace?: Trace): Way[] {
  const scheme = chosen ?? schemeNameOf(study.baseline.assessment.building);
  const ratingOf = ({ assessment: { building, rating } }: Version): Rating =>
    building.rating.scheme === scheme ? rating : rate(underScheme(building, scheme));
  const baseline = ratingOf(study.baseline);
  if (baseline.refusal) return [];
  const { classes } = baseline.scale;
  const wayOf = (scenario: Scenario) => {
    const version = study.version(scenario);
    const rating = ratingOf(version);
    const { investment, simplePayback: payback, paybackWithIncentives } = study.appraise(version);
    const reaches = !rating.refusal && classes.indexOf(rating.label) < classes.indexOf(baseline.label);
    const meetsNeed = furtherUnmet(version.assessment, study.baseline.assessment) === 0;
    trace?.step({
      symbol: "Class",
      meaning: phrase("Class with {name}", { name: scenario.name }),
      rule: phrase("The building with the scenario's changes, rated anew; the baseline is {label}", {
        label: baseline.label,
      }),
      value: rating.label,
      unit: "",
      source: baseline.scale.source,
    });
    return { name: scenario.name, rating, reaches, investment, payback, paybackWithIncentives, scenario, meetsNeed };
  };
  const ways = study.scenarios.map(wayOf);

  if (baseline.next && !ways.some(({ reaches }) => reaches)) {
    const costOfGain = ({ investment, rating }: Way): number => investment / (graded(baseline) - graded(rating));
    const measures = ways
      .filter(
        ({ scenario, rating, meetsNeed }) =>
          scenario.parts.size === 1 && meetsNeed && graded(rating) < graded(baseline),
      )
      .sort((one, other) => costOfGain(one) - costOfGain(other))
      .map(({ scenario }) => ({ scenario, touches: applyScenario(study.tables, scenario).touches }));
    const members: typeof measures = [];
    for (const measure of measures) {
      if (members.some(({ touches }) => clash(touches, measure.touches))) continue;
      if (members.push(measure) === 1) continue;
      const together = wayOf(combine(members.map(({ scenario }) => scenario)));
      if (together.reaches) {
        ways.push(together);
        break;
      }
    }
  }
  const byPromise = (one: Way, other: Way): number =>
    Number(other.reaches) - Number(one.reaches) ||
    (one.reaches ? one.investment - other.investment : graded(one.rating) - graded(other.rating) || 0);
  return ways.sort(byPromise).slice(0, MOST_WAYS);
}

export function wayRows(ways: readonly Way[], currency = "money"): Cell[][] {
  const table = tabulate(ways, {
    Measure: ({ name }) => name,
    "Indicator [kWh/m²]": ({ rating }) => rating.indicator,
    Class: ({ rating }) => rating.label,
    "Better class": ({ reaches }) => (reaches ? "yes" : "no"),
    [phrase("Investment [{currency}]", { currency })]: ({ investment }) => investment,
    "Simple payback [years]": ({ payback }) => payback ?? "never",
    "Payback with incentives [years]": ({ paybackWithIncentives }) => paybackWithIncentives ?? "never",
  });
  return ways.length > 0 ? table : [...table, ["No scenario, or no class to improve on."]];
}
