/* Savings at the use that the bills show, in place of the calculated one. */
import { onceFor, recent } from "../../../base/caches";
import { unlessRefused } from "../../../base/errors";
import type { TableSet } from "../../../cells/table-set";
import type { Trace } from "../../../equations/trace";
import type { Plant } from "../../../model/plant";
import { ownEnergyUse } from "../../../physics/systems/energy-use";
import type { Assessment } from "../../../rating/assessment";
import { readAudits } from "../../audit/tables/audits";
import { appraise, type Appraisal } from "../calculation/appraisal";
import { billedYears, billFactors, type BillFactor } from "../calculation/bill-factors";
import type { Variant } from "../calculation/cash-flow";
import { variantOf } from "../calculation/variant";
import type { Study, Version } from "./study";

export type UseFactors = NonNullable<Plant["useFactors"]>;

const yearsIn = (tables: TableSet) => billedYears(readAudits(tables));

/** None without a year of bills. */
export const billFactorsOf = (study: Study, trace?: Trace): BillFactor[] =>
  billFactors(study.tables.cached(yearsIn), study.baseline.assessment.energy, trace);

export const useFactorsOf = onceFor((study: Study): UseFactors =>
  Object.fromEntries(billFactorsOf(study).map(({ service, factor }) => [service, factor])),
);

/** Samples that vary only prices all ask for the same use. */
const lastUseOf = onceFor((_: Assessment) => recent<Assessment["energy"]>(1));

/** The plant runs again on the scaled needs, so that a capacity, solar heat and PV cover their right share of them. */
export function atUse(assessment: Assessment, useFactors: UseFactors): Pick<Assessment, "energy"> {
  if (Object.keys(useFactors).length === 0) return assessment;
  const { building, air, needs } = assessment;
  const energy = lastUseOf(assessment)(JSON.stringify(useFactors), () =>
    ownEnergyUse({ ...building, plant: { ...building.plant, useFactors } }, air?.plant ?? needs),
  );
  return { energy };
}

/** Undefined without a year of bills. A fault in them, which Check names, stops no comparison. */
export function appraiseAsBilled(study: Study, version: Version, trace?: Trace): Appraisal | undefined {
  const factors = unlessRefused(() => useFactorsOf(study)) ?? {};
  if (Object.keys(factors).length === 0) return undefined;
  const scaled = (one: Version): Variant => variantOf(atUse(one.assessment, factors), one.assets());
  return appraise(scaled(version), scaled(study.baseline), version.finance, trace);
}
