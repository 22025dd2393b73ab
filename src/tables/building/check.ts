import { InputError, placed, unlessRefused, type Warning } from "../../base/errors";
import type { Source } from "../../cells/cells";
import type { TableSet } from "../../cells/table-set";
import { onceInLanguage } from "../../messages/message";
import type { Method } from "../../physics/methods";
import { seasonWarnings } from "../../physics/need-left-out";
import { assess } from "../../rating/assessment";
import { certify } from "../../rating/rating";
import { doubtsAboutBills } from "../../studies/audit/tables/audits";
import { checkScenarios } from "../../studies/retrofit/tables/check";
import { readModel, tablesOf } from "./building";
import { doubtsAbout } from "./doubts";
import { junctionWarnings } from "./junction-checks";
import { moistureWarnings } from "./moisture";

export interface Finding extends Warning {
  readonly severity: "error" | "warning";
}

function listed(found: Iterable<Warning>, severity: Finding["severity"]): Finding[] {
  const keyed = [...found].map(
    ({ problem, place }) => [JSON.stringify(placed({ problem, place })), { severity, problem, place }] as const,
  );
  return [...new Map(keyed).values()];
}

function findingsOf(tables: TableSet, chosen?: Method): Finding[] {
  const [errors, warnings]: [Warning[], Warning[]] = [[], []];
  const met = new Set(tables.layoutWarnings);
  try {
    tables.noting(met, () => {
      const { building, method: usual, warnings: read } = readModel(tables);
      const method = chosen ?? usual;
      warnings.push(...read, ...doubtsAbout(building, tables));
      const assessment = assess(building, method, undefined, certify);
      warnings.push(...assessment.warnings, ...seasonWarnings(building, method));
      warnings.push(...moistureWarnings(tables, building.zones), ...junctionWarnings(tables, building.zones));
      const scenarios = checkScenarios(tables, assessment);
      errors.push(...scenarios.errors);
      warnings.push(...scenarios.warnings, ...doubtsAboutBills(tables));
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.unshift(error);
    // What was found before the error may be its cause.
    warnings.push(...met);
  }
  return [...listed(errors, "error"), ...listed(warnings, "warning")];
}

const knownFindings = onceInLanguage(findingsOf);

/**
 * The error that stops the calculation, or else those that stop the comparison of scenarios, and then all that was
 * found doubtful up to there.
 */
export function checkModel(sources: readonly Source[], method?: Method): readonly Finding[] {
  return unlessRefused(
    () => (method ? findingsOf(tablesOf(sources), method) : knownFindings(tablesOf(sources))),
    (error) => listed([error], "error"),
  );
}
