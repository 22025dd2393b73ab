import { InputError } from "../../../base/errors";
import { sumOf } from "../../../base/numbers";
import type { Work } from "../../../base/work";
import { quote, type Cell } from "../../../cells/cells";
import { nameKey, suggestion } from "../../../cells/words";
import type { Trace } from "../../../equations/trace";
import { allOf } from "../../../messages/lists";
import { message, phrase, t, type Message } from "../../../messages/message";
import { rate } from "../../../rating/rating";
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
import { Alternative, type Study, type Version } from "../tables/study";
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

/** Each scenario that includes no other is a measure. Undefined stands for the baseline. */
function packagesIn(study: Study): (Scenario | undefined)[] {
  const measures = study.scenarios
    .filter(({ parts }) => parts.size === 1)
    .map((scenario) => ({ scenario, touches: applyScenario(study.tables, scenario).touches }));
  const packages = packagesOf(measures, (one, other) => clash(one.touches, other.touches), MOST_PACKAGES);
  if (!packages) {
    const problem = message("retrofit.tooManyPackages", { count: measures.length, most: MOST_PACKAGES });
    throw new InputError(problem, { table: SCENARIOS.name });
  }
  refuseLongWork(study, packages.length, SCENARIOS.name);
  return packages.map((members) => (members.length > 0 ? combine(members.map(({ scenario }) => scenario)) : undefined));
}

const costOf = (study: Study, version: Alternative): number =>
  sumOf(version.assets(), purchase) - sumOf(study.baseline.assets(), purchase);

/** Whether it leaves no more need unmet than the baseline, and brings no heat pump that does not fit. */
function isWorkable({ baseline }: Study, { assessment, model }: Version): boolean {
  if (furtherUnmet(assessment, baseline.assessment) > 0) return false;
  return misfits(model.building).length === 0 || misfits(baseline.model.building).length > 0;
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

/** The packages that no other beats on both investment and a result. Each is calculated whole, since savings do not add up. */
export function* frontier(study: Study, probe: Probe, trace?: Trace): Work<Cell[][]> {
  const points: Point[] = [];
  for (const scenario of packagesIn(study)) {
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
    const burden = GAINS.includes(probe.key) ? -result : result;
    if (isWorkable(study, version)) points.push({ scenario, result, cost: costOf(study, version), burden });
    yield;
  }
  const rule = t("Of {count} packages, those that no other beats on investment and {key}", {
    count: points.length,
    key: probe.key,
  });
  return rowsOf(study, probe, frontierOf(points), rule, trace);
}

/**
 * The cheapest package that passes the legal checks, for each class that one reaches, or for `target` or better alone.
 * Rows of text follow for the cheaper ones that fail no check, but have some that could not be made.
 */
export function* cheapestToPass(study: Study, target: string | undefined, trace?: Trace): Work<Cell[][]> {
  const { scale, refusal } = study.baseline.assessment.rating;
  if (refusal) throw new InputError(refusal.problem, refusal.place);
  const { classes } = scale;
  const wanted = target ? classes.findIndex((label) => nameKey(label) === nameKey(target)) : classes.length;
  if (wanted < 0) {
    const advice = { target: quote(target), suggestion: suggestion(target!, classes) };
    throw new InputError(message("retrofit.unknownClass", advice), { table: "result" });
  }
  const points: Point[] = [];
  for (const scenario of packagesIn(study)) {
    const version = new Alternative(study.tables, scenario);
    const { label, indicator } = rate(version.model.building);
    points.push({ scenario, result: indicator!, cost: costOf(study, version), burden: classes.indexOf(label) });
    yield;
  }
  const [best, unproven]: [Point[], Point[]] = [[], []];
  const beats = (point: Point, others: readonly Point[]): boolean =>
    point.burden < (others.at(-1)?.burden ?? wanted + 1);
  // The own use and the checks take longer than the class, so only a package that would be listed is put through them.
  for (const point of points.sort((one, other) => one.cost - other.cost || one.result - other.result)) {
    if (point.burden < 0 || !beats(point, best)) continue;
    const version = study.version(point.scenario);
    const verdict = isWorkable(study, version) && legalityOf(version).verdict;
    if (verdict === "pass" || verdict === "none apply") best.push(point);
    else if (verdict === "incomplete" && beats(point, unproven) && !(target && unproven[0])) unproven.push(point);
    if (target && best.length > 0) break;
    yield;
  }
  const rule = t("Of {count} packages, the cheapest that reaches a class and fails no legal check", {
    count: points.length,
  });
  const notes = unproven.map(({ scenario, burden }): Message => {
    const open = legalityOf(study.version(scenario)).checks.filter(({ result }) => result !== "pass");
    const names = open.length > 0 ? allOf(open.map(({ name }) => name)) : "none";
    return message("retrofit.packageUnproven", { name: scenario?.name ?? BASELINE, label: classes[burden], names });
  });
  if (best.length === 0) notes.unshift(message("retrofit.noPackagePasses", { target: target ?? "none" }));
  return [...rowsOf(study, new Probe(study, "indicator"), best, rule, trace), ...notes.map((note) => [String(note)])];
}
