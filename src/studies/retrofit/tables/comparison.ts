import { placed, type Warning } from "../../../base/errors";
import { significant } from "../../../base/numbers";
import type { Cell } from "../../../cells/cells";
import type { Trace } from "../../../equations/trace";
import { wordLabel } from "../../../messages/labels";
import { allOf, sentences } from "../../../messages/lists";
import { message, onceInLanguage, type Message } from "../../../messages/message";
import { valueIn, type Entry } from "../../../tables/results/entries";
import { summaryEntries } from "../../../tables/results/summary";
import { furtherUnmet } from "../calculation/variant";
import { appraiseAsBilled } from "./as-billed";
import { faultKey } from "./changes";
import { moneyEntries, PLAIN_FIGURES } from "./money";
import { BASELINE } from "./scenario";
import type { Study, Version } from "./study";
import { dampnessOf, fitOf, heatingDoubtsOf, legalityOf, summerOf } from "./verdicts";

/** Why a scenario's figures are not the whole story. What is doubtful in the baseline too is left to Check. */
export function cautionsOf(study: Study, version: Version): Message[] {
  if (!version.scenario) return [];
  const [now, before] = [version.assessment, study.baseline.assessment];
  const unmet = furtherUnmet(now, before);
  const { checks, failed } = legalityOf(version);
  const known = new Set(
    [...before.warnings, ...heatingDoubtsOf(study.baseline)].map(({ problem }) => faultKey(problem)),
  );
  const isNew = ({ problem }: Warning): boolean => !known.has(faultKey(problem));
  const damp = ({ place }: Warning): string | undefined => place?.rowName;
  const dampBefore = dampnessOf(study.baseline).failures.map(damp);
  const newlyDamp = [...new Set(dampnessOf(version).failures.map(damp))].filter((name) => !dampBefore.includes(name));
  return [
    ...heatingDoubtsOf(version)
      .filter(isNew)
      .map(({ problem }) => problem),
    unmet > 0 && message("retrofit.moreNeedUnmet", { unmet: significant(unmet, 3) }),
    now.method !== before.method && message("retrofit.methodsDiffer"),
    ...now.warnings.filter((one) => isNew(one) && !(unmet > 0 && one.problem.code === "system.needUnmet")).map(placed),
    failed.length > 0 &&
      message("retrofit.failsChecks", {
        failed: failed.length,
        count: checks.length,
        names: allOf(failed.map(({ name }) => wordLabel(name))),
      }),
    newlyDamp.length > 0 && message("retrofit.makesDamp", { names: allOf(newlyDamp) }),
  ].filter((caution) => caution !== false);
}

/** One version's money against the baseline, its cautions, all its results, what incentives add, and whether it is sound. */
export function scenarioEntries(study: Study, version: Version, trace?: Trace): Entry[] {
  const { assessment, scenario } = version;
  const { currency = "" } = assessment.building.plant;
  const money = moneyEntries(scenario && study.appraise(version, trace), currency);
  const billed = scenario && appraiseAsBilled(study, version, trace?.section("By the bills"));
  const legality = legalityOf(version);
  return [
    ["scenario", scenario?.name ?? BASELINE, ""],
    ...money.slice(0, PLAIN_FIGURES),
    ["caution", String(sentences(...cautionsOf(study, version))), ""],
    ...summaryEntries(assessment),
    ...money.slice(PLAIN_FIGURES),
    ["yearlySavingAsBilled", billed?.saving ?? "", currency],
    ["npvAsBilled", billed?.netPresentValue ?? "", currency],
    ["description", String(scenario ? sentences(...version.contents) : message("retrofit.asItIs")), ""],
    ["works", legality.works ?? "", ""],
    ["legalChecks", legality.verdict, ""],
    ["failedChecks", legality.failed.length, ""],
    ["heatPump", fitOf(version) ?? "", ""],
    ["moisture", dampnessOf(version).verdict, ""],
  ];
}

export const COMPARED = {
  scenario: "Scenario",
  class: "Class",
  heatingNeed: "Heating need",
  coolingNeed: "Cooling need",
  primaryEnergy: "Primary energy",
  co2: "CO2",
  netEnergyCost: "Energy cost",
  investment: "Investment",
  yearlySaving: "Yearly saving",
  simplePayback: "Simple payback",
  discountedPayback: "Discounted payback",
  npv: "NPV",
  irr: "IRR",
  costPerKwhSaved: "Cost of a kWh saved",
  costPerTonneSaved: "Cost of a tonne saved",
  caution: "Caution",
  paybackWithIncentives: "Payback with incentives",
  incentivesInNpv: "Incentives in NPV",
  residualValueInNpv: "Residual value in NPV",
  priceGrowthInNpv: "Price growth in NPV",
  yearlySavingAsBilled: "Yearly saving by the bills",
  npvAsBilled: "NPV by the bills",
  works: "Checked as",
  legalChecks: "Legal checks",
  failedChecks: "Failed checks",
  heatPump: "Heat pump",
  moisture: "Moisture",
  summerCategory: "Summer comfort category",
  summerHours: "Overheating",
  description: "What it is",
} as const;

/** As `scenarioEntries`, with how warm the summer gets, which takes a year of hours. */
export function comparedEntries(study: Study, version: Version, trace?: Trace): Entry[] {
  const { category, hours = "" } = summerOf(study, version);
  return [...scenarioEntries(study, version, trace), ["summerCategory", category, ""], ["summerHours", hours, "h"]];
}

/** The entries of the baseline and of each scenario. */
export function compare(study: Study, scenarios = study.scenarios, trace?: Trace): Entry[][] {
  return [undefined, ...scenarios].map((scenario) => {
    const section = trace?.section(scenario?.name ?? BASELINE);
    return comparedEntries(study, study.version(scenario, section), section);
  });
}

/** A sheet asks for the same study's comparison twice. */
export const comparisonOf = onceInLanguage((study: Study) => compare(study));

export type Compared = keyof typeof COMPARED;

function headingOf(versions: readonly Entry[][], key: Compared): string {
  const unit = versions[0]!.find((entry) => entry[0] === key)?.[2];
  return unit ? `${COMPARED[key]} [${unit}]` : COMPARED[key];
}

export function comparisonRows(versions: readonly Entry[][]): Cell[][] {
  const keys = Object.keys(COMPARED) as Compared[];
  return [
    keys.map((key) => headingOf(versions, key)),
    ...versions.map((entries) => keys.map((key) => valueIn(entries, key))),
  ];
}

/** What a choice between scenarios rests on. */
export const SIDE_BY_SIDE: readonly Compared[] = [
  ...(["scenario", "description", "class", "primaryEnergy", "co2", "netEnergyCost"] as const),
  ...(["investment", "yearlySaving", "simplePayback", "paybackWithIncentives", "npv"] as const),
  ...(["yearlySavingAsBilled", "npvAsBilled"] as const),
  ...(["works", "legalChecks", "heatPump", "moisture", "summerCategory", "summerHours", "caution"] as const),
];

/** The characters that a column of the sheet has room for. */
export const TEXT_ROOM: Readonly<Partial<Record<Compared, number>>> = { description: 120, caution: 420 };

/** A text that its cell would clip ends at a word, and says so. */
function fitted(cell: Cell, room = Infinity): Cell {
  if (typeof cell !== "string" || cell.length <= room) return cell;
  const start = cell.slice(0, room - 40).replace(/\s+\S*$/, "");
  return String(message("retrofit.cutShort", { start }));
}

/** A row for each figure, and a column for each version. */
export function sideBySide(versions: readonly Entry[][]): Cell[][] {
  return SIDE_BY_SIDE.map((key) => [
    headingOf(versions, key),
    ...versions.map((entries) => fitted(valueIn(entries, key), TEXT_ROOM[key])),
  ]);
}
