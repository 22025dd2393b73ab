/* What is broken or doubtful in the Scenarios, Costs and Finance tables. Each scenario is read, but not calculated. */
import { InputError, type Warning } from "../../../base/errors";
import { significant } from "../../../base/numbers";
import { quote } from "../../../cells/cells";
import type { TableSet } from "../../../cells/table-set";
import { message } from "../../../messages/message";
import type { Assessment } from "../../../rating/assessment";
import { doubtsAbout } from "../../../tables/building/doubts";
import { moistureWarnings } from "../../../tables/building/moisture";
import { variantOf } from "../calculation/variant";
import { faultKey } from "./changes";
import { readScenarios } from "./scenario";
import { Alternative } from "./study";
import { uncertainInputs } from "./uncertainties";

/** In years of the baseline's energy bill, which holds in any currency. A deep retrofit costs some 30 to 100. */
const MOST_YEARS_OF_BILLS = 500;

function doubtsOf(alternative: Alternative, bill: number): Warning[] {
  const { tables, model } = alternative;
  const dear = alternative.assets().filter(({ cost }) => bill > 0 && cost > MOST_YEARS_OF_BILLS * bill);
  return [
    ...model.warnings,
    ...doubtsAbout(model.building, tables),
    ...moistureWarnings(tables, model.building.zones),
    ...dear.map(({ name, cost }) => ({
      problem: message("retrofit.implausibleCost", { name: quote(name), years: significant(cost / bill, 2) }),
    })),
  ];
}

/**
 * The errors that stop a comparison, and the doubts that a scenario adds to the baseline's, each once. `assessment` is
 * the baseline's.
 */
export function checkScenarios(tables: TableSet, assessment: Assessment): { errors: Warning[]; warnings: Warning[] } {
  const [errors, warnings]: [Warning[], Warning[]] = [[], []];
  const seen = new Set<string>();
  // A scenario that adds a row gives those below it other numbers.
  const isNew = ({ problem, place }: Warning): boolean =>
    seen.size < seen.add(faultKey([place?.table, place?.rowName, place?.key ?? place?.column, problem])).size;
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A package fails at the same cell as the scenario that it includes.
      const isTold = errors.some(({ place }) => JSON.stringify(place) === JSON.stringify(error.place));
      if (!isTold) errors.push({ problem: error.problem, place: error.place });
    }
  };
  attempt(() => {
    const scenarios = tables.cached(readScenarios).all();
    const baseline = new Alternative(tables);
    const assets = baseline.assets();
    if (scenarios.length === 0) return;
    attempt(() => variantOf(assessment, assets));
    attempt(() => uncertainInputs(tables));
    doubtsOf(baseline, 0).forEach(isNew);
    for (const scenario of scenarios.sort((one, other) => one.parts.size - other.parts.size)) {
      attempt(() => {
        const alternative = new Alternative(tables, scenario);
        const doubts = doubtsOf(alternative, assessment.energy.cost).filter(isNew);
        warnings.push(...doubts.map((doubt) => alternative.placed(doubt)));
      });
    }
  });
  return { errors, warnings };
}
