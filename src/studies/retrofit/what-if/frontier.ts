import { InputError } from "../../../base/errors";
import { sumOf } from "../../../base/numbers";
import type { Work } from "../../../base/work";
import { quote, type Cell } from "../../../cells/cells";
import { nameKey, suggestion } from "../../../cells/words";
import type { Trace } from "../../../equations/trace";
import { message, phrase, t } from "../../../messages/message";
import { misfits } from "../../../tables/building/heating-doubts";
import { valueIn } from "../../../tables/results/entries";
import { purchase } from "../calculation/costs";
import { frontierOf, packagesOf } from "../calculation/packages";
import { furtherUnmet } from "../calculation/variant";
import { applyScenario, clash } from "../tables/changes";
import { COMPARED } from "../tables/comparison";
import { moneyEntries } from "../tables/money";
import { BASELINE, combine, type Scenario } from "../tables/scenario";
import { SCENARIOS } from "../tables/schemas";
import type { Study, Version } from "../tables/study";
import { legalityOf } from "../tables/verdicts";
import { Probe, shown } from "./probe";
import { refuseLongWork } from "./work-limit";

/** Twelve measures that all go together. */
const MOST_PACKAGES = 4096;

/** The results of which more is better. */
const GAINS = ["npv", "yearlySaving", "incentivesInNpv", "renewableShare", "exportedEnergy", "exportRevenue"];

/** A package, or the baseline. Of its `burden`, less is better. */
interface Point {
  readonly scenario?: Scenario;
  readonly result: number;
  readonly cost: number;
  readonly burden: number;
}

/**
 * Each scenario that includes no other is a measure, and every package is calculated whole, since savings do not add
 * up. One that leaves more need unmet than the baseline, or that brings a heat pump which does not fit, is left out.
 */
function* pointsOf(study: Study, probe: Probe, burdenOf: (result: number, version: Version) => number): Work<Point[]> {
  const measures = study.scenarios
    .filter(({ parts }) => parts.size === 1)
    .map((scenario) => ({ scenario, touches: applyScenario(study.tables, scenario).touches }));
  const packages = packagesOf(measures, (one, other) => clash(one.touches, other.touches), MOST_PACKAGES);
  if (!packages) {
    const problem = message("retrofit.tooManyPackages", { count: measures.length, most: MOST_PACKAGES });
    throw new InputError(problem, { table: SCENARIOS.name });
  }
  refuseLongWork(study, packages.length, SCENARIOS.name);
  const paidBy = (version: Version): number => sumOf(version.assets(), purchase);
  const wasMisfit = misfits(study.baseline.model.building).length > 0;
  const points = [];
  for (const members of packages) {
    const scenario = members.length > 0 ? combine(members.map((member) => member.scenario)) : undefined;
    const version = study.version(scenario);
    const result = probe.readVersion(study, version);
    if (typeof result !== "number") {
      const problem = message("retrofit.packageResultNotANumber", {
        key: probe.key,
        result: shown(result),
        scenario: scenario?.name ?? BASELINE,
      });
      throw new InputError(problem, { table: "result" });
    }
    const cost = paidBy(version) - paidBy(study.baseline);
    const meetsNeed = furtherUnmet(version.assessment, study.baseline.assessment) === 0;
    const fits = wasMisfit || misfits(version.model.building).length === 0;
    if (meetsNeed && fits) points.push({ scenario, result, cost, burden: burdenOf(result, version) });
    yield;
  }
  return points;
}

function rowsOf(study: Study, probe: Probe, best: readonly Point[], rule: string, trace?: Trace): Cell[][] {
  trace?.step({
    symbol: "n",
    meaning: "Packages on the frontier",
    rule,
    value: best.length,
    unit: "",
    source: "Exhaustive search",
  });
  const rows = best.map(({ scenario, cost, result }) => {
    const version = study.version(scenario);
    const money = scenario ? moneyEntries(study.appraise(version)) : [];
    const figures = ["simplePayback", "npv", "paybackWithIncentives"].map((key) => valueIn(money, key));
    const name = scenario?.name ?? BASELINE;
    return [name, cost, result, version.assessment.rating.label, ...figures, legalityOf(version).verdict];
  });
  const heading = probe.unit ? `${probe.key} [${probe.unit}]` : probe.key;
  const { currency } = study.baseline.assessment.building.plant;
  return [
    [
      "Package",
      phrase("Investment [{currency}]", { currency }),
      heading,
      "Class",
      "Simple payback [years]",
      `NPV [${currency}]`,
      "Payback with incentives [years]",
      COMPARED.legalChecks,
    ],
    ...rows,
  ];
}

/** The packages that no other beats on both investment and a result. */
export function* frontier(study: Study, probe: Probe, trace?: Trace): Work<Cell[][]> {
  const points = yield* pointsOf(study, probe, (result) => (GAINS.includes(probe.key) ? -result : result));
  const rule = t("Of {count} packages, those that no other beats on investment and {key}", {
    count: points.length,
    key: probe.key,
  });
  return rowsOf(study, probe, frontierOf(points), rule, trace);
}

/** The cheapest package that fails no legal check, for each class that one reaches, or for `target` or better alone. */
export function* cheapestToPass(study: Study, target: string | undefined, trace?: Trace): Work<Cell[][]> {
  const { scale, refusal } = study.baseline.assessment.rating;
  if (refusal) throw new InputError(refusal.problem, refusal.place);
  const { classes } = scale;
  const wanted = target ? classes.findIndex((label) => nameKey(label) === nameKey(target)) : classes.length;
  if (wanted < 0) {
    const advice = { target: quote(target), suggestion: suggestion(target!, classes) };
    throw new InputError(message("retrofit.unknownClass", advice), { table: "result" });
  }
  const probe = new Probe(study, "indicator");
  const points = yield* pointsOf(study, probe, (_, { assessment }) => classes.indexOf(assessment.rating.label));
  const best: Point[] = [];
  // The checks take longer than the class, so only a package that would be listed is put through them.
  for (const point of points.sort((one, other) => one.cost - other.cost || one.result - other.result)) {
    if (point.burden < 0 || point.burden >= (best.at(-1)?.burden ?? wanted + 1)) continue;
    if (legalityOf(study.version(point.scenario)).verdict !== "fail") best.push(point);
    if (target && best.length > 0) break;
    yield;
  }
  const rule = t("Of {count} packages, the cheapest that reaches a class and fails no legal check", {
    count: points.length,
  });
  const rows = rowsOf(study, probe, best, rule, trace);
  return best.length > 0
    ? rows
    : [...rows, [String(message("retrofit.noPackagePasses", { target: target ?? "none" }))]];
}
