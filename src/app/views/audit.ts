import type { Source } from "../../cells/cells";
import { t } from "../../messages/message";
import { METHODS, type Method } from "../../physics/methods";
import { needsAndEnergy } from "../../rating/assessment";
import type { Audit } from "../../studies/audit/calculation/audit";
import { compareAll, type Comparison } from "../../studies/audit/calculation/comparison";
import {
  comparisonChart,
  comparisonFigures,
  comparisonNote,
  hasSignatureChart,
  RANGE_NOTE,
  signatureChart,
  signatureFigures,
} from "../../studies/audit/report/figures";
import { readAudits } from "../../studies/audit/tables/audits";
import { tablesOf, readModel } from "../../tables/building/building";
import type { Blocks } from "./blocks";

const MOST_WARNINGS = 20;

export const AUDIT_METHODS = Object.keys(METHODS) as Method[];

function meterBlocks(audit: Audit, comparison: Comparison, method: Method): Blocks {
  const { warnings, signature } = audit;
  const hasYear = (comparison.billed ?? comparison.corrected) !== undefined;
  return [
    { warnings: warnings.slice(0, MOST_WARNINGS) },
    warnings.length > MOST_WARNINGS && { note: t("Check lists all {count} warnings.", { count: warnings.length }) },
    {
      section: t("Signature"),
      blocks: [
        hasSignatureChart(audit) && { chart: (width) => signatureChart(audit, width)! },
        { table: t("The meter's signature"), rows: signatureFigures(audit) },
        signature?.base.range && { note: RANGE_NOTE },
      ],
    },
    {
      section: t("Beside the model"),
      blocks: [
        hasYear && { chart: (width) => comparisonChart(comparison, width)! },
        { table: t("Bills and model"), rows: comparisonFigures(comparison) },
        { note: comparisonNote(method) },
      ],
    },
  ];
}

/** Undefined while there are no bills. */
export function auditView(sources: readonly Source[], chosen?: Method) {
  const tables = tablesOf(sources);
  const audits = readAudits(tables);
  if (audits.length === 0) return undefined;
  const model = readModel(tables);
  const method = chosen ?? model.method;
  const comparisons = compareAll(audits, needsAndEnergy(model.building, method).energy);
  return {
    method,
    mostPeriods: Math.max(...audits.map(({ periods }) => periods.length)),
    meters: audits.map((audit) => ({
      name: audit.meter.name,
      blocks: meterBlocks(
        audit,
        comparisons.find((one) => one.audits.includes(audit))!,
        method,
      ),
    })),
  };
}
