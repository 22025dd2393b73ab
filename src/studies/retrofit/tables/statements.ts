/* The six statements of Cecconi, 3.7.6, for the baseline or one scenario. */
import { discounted } from "../../../base/discounting";
import { sumOf } from "../../../base/numbers";
import type { Cell } from "../../../cells/cells";
import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import { ENERGY_STATEMENTS } from "../../../tables/results/energy";
import { CASH_LINES, cashIn, netFlows, type CashLine } from "../calculation/cash-flow";
import { purchase, type Asset } from "../calculation/costs";
import { compare, comparisonOf, sideBySide } from "./comparison";
import type { Study, Version } from "./study";

type Statement = (version: Version, study: Study, trace?: Trace) => Cell[][];

const LINE_NAMES: Readonly<Record<CashLine, string>> = {
  investment: "Investment",
  energy: "Energy",
  exports: "Exports",
  maintenance: "Maintenance",
  feedIn: "Feed-in tariff",
  certificates: "White certificates",
  deductions: "Tax deductions",
  replacements: "Replacements",
  residualValue: "Residual value",
};

function inCurrency(label: string, { assessment }: Version): string {
  return phrase("{label} [{name}]", { label, name: assessment.building.plant.currency });
}

/** The first year's money, costs positive, beside the baseline's. */
const runningCosts: Statement = (version, study, trace) => {
  const [own, base] = [version.variant(trace?.section("Costs")), study.baseline.variant()];
  const years = [own, base].map((variant) => cashIn(1, variant, base, version.finance));
  const uses = [version, study.baseline].map(({ assessment }) => assessment.energy.byCarrier);
  const carriers = new Set(uses.flat().map(({ carrier }) => carrier.name));
  const lines: [string, number[]][] = [
    ...[...carriers].map((name): [string, number[]] => [
      name,
      uses.map((use) => use.find(({ carrier }) => carrier.name === name)?.cost ?? 0),
    ]),
    ...(["maintenance", "exports", "feedIn", "certificates", "deductions"] as const).map((line): [string, number[]] => [
      LINE_NAMES[line],
      years.map((year) => -year[line]),
    ]),
  ];
  lines.push(["Total", [0, 1].map((side) => sumOf(lines, ([, amounts]) => amounts[side]!))]);
  return [
    ["First year", ...["Cost", "A month", "Baseline", "Saving"].map((label) => inCurrency(label, version))],
    ...lines.map(([name, [cost = 0, before = 0]]) => [name, cost, cost / 12, before, before - cost]),
  ];
};

const investment: Statement = (version, study, trace) => {
  const assets = version.assets(trace?.section("Costs"));
  const upkeep = ({ cost, maintenance }: Asset): number => cost * maintenance;
  const relief = (asset: Asset): number => purchase(asset) * (asset.deduction?.share ?? 0);
  const figures = [({ cost }: Asset) => cost, purchase, upkeep, relief];
  const totals = (list: readonly Asset[]): number[] => figures.map((figure) => sumOf(list, figure));
  const before = totals(study.baseline.assets());
  const labels = ["Value", "Paid at the start", "Maintenance a year", "Tax deduction"];
  return [
    ["Item", ...labels.map((label) => inCurrency(label, version)), "Lifetime [years]"],
    ...assets.map((asset) => [asset.name, ...figures.map((figure) => figure(asset)), asset.lifetime ?? ""]),
    ["Total", ...totals(assets)],
    ["Beyond the baseline", ...totals(assets).map((total, index) => total - before[index]!)],
  ];
};

/** A row a year, against the baseline, income positive. */
const financialAnalysis: Statement = (version, study, trace) => {
  const { years } = study.appraise(version, trace);
  const net = netFlows(years);
  const present = discounted(net, version.finance.discountRate);
  const labels = [...CASH_LINES.map((line) => LINE_NAMES[line]), "Net", "Discounted", "Running total"];
  let total = 0;
  return [
    ["Year", ...labels.map((label) => inCurrency(label, version))],
    ...years.map((year, index) => [
      index,
      ...CASH_LINES.map((line) => year[line]),
      net[index]!,
      present[index]!,
      (total += present[index]!),
    ]),
  ];
};

function ofEnergy(name: keyof typeof ENERGY_STATEMENTS): Statement {
  return ({ assessment }) => ENERGY_STATEMENTS[name](assessment);
}

export const STATEMENTS = {
  consumption: ofEnergy("consumption"),
  plant: ofEnergy("plant"),
  indices: ofEnergy("indices"),
  "running costs": runningCosts,
  investment,
  "financial analysis": financialAnalysis,
  carriers: ofEnergy("carriers"),
  months: ofEnergy("months"),
  flows: ofEnergy("flows"),
  solar: ofEnergy("solar"),
  "solar hours": ofEnergy("solar hours"),
  comparison: ({ scenario }, study) => sideBySide(scenario ? compare(study, [scenario]) : comparisonOf(study)),
} satisfies Record<string, Statement>;

export type StatementName = keyof typeof STATEMENTS;
