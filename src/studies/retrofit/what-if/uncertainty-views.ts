/* What EBEP.UNCERTAINTY shows. */
import { InputError } from "../../../base/errors";
import type { Work } from "../../../base/work";
import type { Cell, Grid } from "../../../cells/cells";
import { writeTable } from "../../../cells/table";
import type { Trace } from "../../../equations/trace";
import { message, phrase } from "../../../messages/message";
import { SERVICE_NAMES } from "../../../physics/systems/plant";
import { tabulate } from "../../../tables/results/entries";
import { appraiseAsBilled, billFactorsOf } from "../tables/as-billed";
import type { Scenario } from "../tables/scenario";
import type { Study } from "../tables/study";
import { UNCERTAINTIES } from "../tables/uncertainty-schema";
import { rangesOf, samplesOf, uncertaintiesOf } from "./ranges";

type View = (study: Study, scenarios: Scenario[], count: number, trace?: Trace) => Grid | Work<Grid>;

const years = (payback = Infinity): Cell => (Number.isFinite(payback) ? payback : "never");
const moneyOf = (study: Study): string => study.baseline.assessment.building.plant.currency ?? "";

function* ranges(study: Study, scenarios: Scenario[], count: number, trace?: Trace): Work<Grid> {
  const basis = billFactorsOf(study, trace?.section("Scaled to the bills")).length > 0 ? "bills" : "model";
  const three = (label: string, unit: string) =>
    ["low", "median", "high"].map((end) => `${phrase("{label}, {end}", { label, end })} [${unit}]`);
  const money = moneyOf(study);
  return [
    [
      ...["Scenario", ...three("NPV", money), "Chance that it pays"],
      ...[...three("Simple payback", "years"), ...three("Yearly saving", money), "Use from"],
    ],
    ...(yield* rangesOf(study, scenarios, count, trace)).map(({ scenario, npv, chance, payback, saving }) => [
      ...[scenario.name, ...npv, chance],
      ...[...payback.map(years), ...saving, basis],
    ]),
  ];
}

function* samples(study: Study, scenarios: Scenario[], count: number, trace?: Trace): Work<Grid> {
  if (scenarios.length !== 1) throw new InputError(message("uncertainty.oneScenario"), { table: "scenario" });
  billFactorsOf(study, trace?.section("Scaled to the bills"));
  const money = moneyOf(study);
  const inputs = uncertaintiesOf(study).inputs.map(({ input }) => input);
  return [
    ["Sample", ...inputs, phrase("Yearly saving [{money}]", { money }), "Simple payback [years]", `NPV [${money}]`],
    ...(yield* samplesOf(study, scenarios, count, trace)).map(({ values, outcomes: [outcome] }, index) => [
      ...[index + 1, ...values],
      ...[outcome!.saving, years(outcome!.payback), outcome!.npv],
    ]),
  ];
}

/** Each scenario as calculated, and scaled to the bills. */
export function besideBills(study: Study, scenarios: readonly Scenario[], trace?: Trace) {
  billFactorsOf(study, trace?.section("Scaled to the bills"));
  return scenarios.map((scenario) => {
    const version = study.version(scenario);
    const billed = appraiseAsBilled(study, version, trace?.section(scenario.name));
    return { name: scenario.name, modelled: study.appraise(version), billed };
  });
}

const bills: View = (study, scenarios, _, trace) => {
  const money = moneyOf(study);
  return tabulate(besideBills(study, scenarios, trace), {
    Scenario: ({ name }) => name,
    [phrase("Yearly saving, model [{money}]", { money })]: ({ modelled }) => modelled.saving,
    [phrase("Yearly saving, bills [{money}]", { money })]: ({ billed }) => billed?.saving,
    "Simple payback, model [years]": ({ modelled }) => years(modelled.simplePayback),
    "Simple payback, bills [years]": ({ billed }) => billed && years(billed.simplePayback),
    [phrase("NPV, model [{money}]", { money })]: ({ modelled }) => modelled.netPresentValue,
    [phrase("NPV, bills [{money}]", { money })]: ({ billed }) => billed?.netPresentValue,
  });
};

const factors: View = (study, _, __, trace) =>
  tabulate(billFactorsOf(study, trace), {
    Service: ({ service }) => SERVICE_NAMES[service],
    Carrier: ({ carrier }) => carrier,
    "Bills [kWh]": ({ billed }) => billed,
    "Model [kWh]": ({ modelled }) => modelled,
    Factor: ({ factor }) => factor,
    "Part of the bills": ({ isOwnPart }) => (isOwnPart ? "its own" : "shared"),
  });

/** As the table Uncertainties would hold them. */
export const inputsInUse = (study: Study, trace?: Trace): Grid =>
  writeTable(
    UNCERTAINTIES,
    uncertaintiesOf(study, trace).rows.map(({ values }) => values),
  );

export const UNCERTAINTY_VIEWS = {
  ranges,
  samples,
  inputs: (study, _, __, trace) => inputsInUse(study, trace),
  bills,
  factors,
} satisfies Record<string, View>;
