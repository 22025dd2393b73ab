import {
  annuityFactor,
  discounted,
  internalRates,
  paybackTime,
  presentValue,
  type Flows,
} from "../../../base/discounting";
import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import { CASH_LINES, cashFlow, netFlows, type CashLine, type CashYear, type Finance, type Variant } from "./cash-flow";

/** What a variant is worth against the baseline. A figure that does not exist is undefined. */
export interface Appraisal {
  readonly years: readonly CashYear[];
  /** Beyond the baseline's. */
  readonly investment: number;
  /** On the bills and the maintenance in the first year, without incentives. */
  readonly saving: number;
  /** Years: the investment over that saving. */
  readonly simplePayback?: number;
  /** Years, at today's prices, with each incentive for as long as it is paid. */
  readonly paybackWithIncentives?: number;
  /** Years, within the study period. */
  readonly discountedPayback?: number;
  readonly netPresentValue: number;
  /** The parts of the net present value that are not savings at today's prices. */
  readonly presentIncentives: number;
  readonly presentResidualValue: number;
  readonly presentPriceGrowth: number;
  /** Usually one, but there may be none or several. */
  readonly internalRates: readonly number[];
  /** For each kWh of primary energy, and each tonne of CO2, that is saved. */
  readonly costPerKwh?: number;
  readonly costPerTonne?: number;
}

/** A simple payback beyond this many years is called never. */
const LONGEST_PAYBACK = 100;

const RUNNING = ["energy", "exports", "maintenance"] as const;
const INCENTIVES = ["feedIn", "certificates", "deductions"] as const;
const SOURCE = "Discounted cash flow, with flows at each year's end";

/** On the bills and the maintenance in the first year, which has today's prices. */
export const savingOf = (years: readonly CashYear[]): number => netFlows(years.slice(1, 2), RUNNING)[0]!;

export const simplePaybackOf = (years: readonly CashYear[]): number | undefined =>
  paybackTime([years[0]!.investment, ...Array<number>(LONGEST_PAYBACK).fill(savingOf(years))]);

export function appraise(variant: Variant, baseline: Variant, finance: Finance, trace?: Trace): Appraisal {
  const years = cashFlow(variant, baseline, finance);
  const { discountRate: rate } = finance;
  const net = netFlows(years);
  // What is left at the end is a book value, not cash, so it pays nothing back.
  const cash = netFlows(
    years,
    CASH_LINES.filter((line) => line !== "residualValue"),
  );
  const today = cashFlow(variant, baseline, {
    ...finance,
    years: LONGEST_PAYBACK,
    energyPriceGrowth: 0,
    costGrowth: 0,
  });
  const worth = (lines: readonly CashLine[], flows = years): number => presentValue(netFlows(flows, lines), rate);
  const outlay = -worth(["investment", "maintenance", "replacements", "residualValue"]);
  const yearlyOutlay = outlay / annuityFactor(rate, finance.years);
  const [kwh, tonnes] = [baseline.primaryEnergy - variant.primaryEnergy, (baseline.co2 - variant.co2) / 1000];
  const appraisal = {
    years,
    investment: -years[0]!.investment,
    saving: savingOf(years),
    simplePayback: simplePaybackOf(years),
    paybackWithIncentives: paybackTime(netFlows(today, ["investment", ...RUNNING, ...INCENTIVES])),
    discountedPayback: paybackTime(discounted(cash, rate)),
    netPresentValue: presentValue(net, rate),
    presentIncentives: worth(INCENTIVES),
    presentResidualValue: worth(["residualValue"]),
    presentPriceGrowth: worth(["energy", "exports"]) - worth(["energy", "exports"], today.slice(0, years.length)),
    internalRates: internalRates(net),
    costPerKwh: isSaving(kwh, baseline.primaryEnergy) ? yearlyOutlay / kwh : undefined,
    costPerTonne: isSaving(tonnes, baseline.co2 / 1000) ? yearlyOutlay / tonnes : undefined,
  };
  if (trace) {
    traceWorth(trace, appraisal, net, rate);
    traceUnitCosts(trace, appraisal, finance, { outlay, yearlyOutlay, kwh, tonnes });
  }
  return appraisal;
}

function isSaving(saved: number, whole: number): boolean {
  return saved > 1e-9 * Math.abs(whole);
}

function traceWorth(trace: Trace, appraisal: Appraisal, net: Flows, rate: number): void {
  const yearly = trace.section("Cash flow");
  appraisal.years.forEach((year, index) => {
    const lines = CASH_LINES.filter((line) => year[line] !== 0);
    yearly.step({
      symbol: `F_${index}`,
      meaning: phrase("Year {index}, against the baseline: {lines}", {
        index,
        lines: lines.join(", ").replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) || "nothing",
      }),
      equation: "sum(F_k)",
      inputs: { F_k: lines.map((line) => year[line]) },
      value: net[index]!,
      unit: "",
      source: SOURCE,
    });
  });
  trace.step({
    symbol: "NPV",
    meaning: "Net present value",
    equation: "sum(F_t / (1 + i)^t)",
    inputs: { F_t: net, i: rate, t: net.map((_, year) => year) },
    value: appraisal.netPresentValue,
    unit: "",
    source: SOURCE,
  });
  const found = (symbol: string, meaning: string, rule: string, value: number | string, unit: string): void =>
    trace.step({ symbol, meaning, rule, value, unit, source: SOURCE });
  found(
    "NPV_i",
    "Incentives in the NPV",
    "Tax deductions, feed-in tariff and white certificates, discounted",
    appraisal.presentIncentives,
    "",
  );
  found(
    "NPV_r",
    "Residual value in the NPV",
    "What the items are still worth at the end, discounted",
    appraisal.presentResidualValue,
    "",
  );
  found(
    "NPV_p",
    "Energy price growth in the NPV",
    "What it adds to the energy saved at today's prices, discounted",
    appraisal.presentPriceGrowth,
    "",
  );
  const { investment: I, saving: S, simplePayback } = appraisal;
  trace.step({
    symbol: "t_s",
    meaning: "Simple payback: the investment over the yearly saving, without incentives",
    ...(simplePayback
      ? { equation: "I / S", inputs: { I, S }, value: simplePayback }
      : {
          rule: phrase("Nothing is to be paid back, or it takes over {longestPayback} years", {
            longestPayback: LONGEST_PAYBACK,
          }),
          value: simplePayback ?? "never",
        }),
    unit: "years",
    source: "Cecconi, 5.4.2",
  });
  const aided = "When the savings and incentives, at today's prices, have added up to the investment";
  found("t_i", "Payback with incentives", aided, appraisal.paybackWithIncentives ?? "never", "years");
  const later = "When the discounted flows, with incentives but without the residual value, have added up to zero";
  found("t_d", "Discounted payback", later, appraisal.discountedPayback ?? "not in the period", "years");
  for (const value of appraisal.internalRates)
    found("IRR", "Internal rate of return", "The i at which NPV is 0", value, "");
}

function traceUnitCosts(
  trace: Trace,
  { costPerKwh, costPerTonne }: Appraisal,
  { discountRate: i, years: n }: Finance,
  { outlay, yearlyOutlay, kwh, tonnes }: Readonly<Record<"outlay" | "yearlyOutlay" | "kwh" | "tonnes", number>>,
): void {
  if (costPerKwh === undefined && costPerTonne === undefined) return;
  trace.step({
    symbol: "C_a",
    meaning: "Investment, maintenance and replacements, less the residual value, as equal yearly sums",
    equation: i === 0 ? "C / n" : "C * i / (1 - (1 + i)^(-n))",
    inputs: { C: outlay, i, n },
    value: yearlyOutlay,
    unit: "",
    source: SOURCE,
  });
  const divided = (symbol: string, meaning: string, saved: number, value: number | undefined, unit: string): void => {
    if (value === undefined) return;
    trace.step({
      symbol,
      meaning,
      equation: "C_a / S",
      inputs: { C_a: yearlyOutlay, S: saved },
      value,
      unit,
      source: SOURCE,
    });
  };
  divided("c_E", "Cost of a kWh of primary energy saved", kwh, costPerKwh, "per kWh");
  divided("c_CO2", "Cost of a tonne of CO2 saved", tonnes, costPerTonne, "per t");
}
