import { choice, optional, quantity, text, usually } from "../src/cells/fields";
import { USUAL_SAMPLES } from "../src/studies/retrofit/what-if/ranges";
import { UNCERTAINTY_VIEWS } from "../src/studies/retrofit/what-if/uncertainty-views";
import { defineLong } from "./runtime/define";
import { argumentPlace, one } from "./runtime/parameters";
import { studyParameter } from "./runtime/study";

/**
 * How sure each scenario's saving is: its NPV and payback as ranges, from samples of the uncertain inputs, and scaled to the bills.
 * @param view "ranges" (also ""): the 10th, 50th and 90th percentile; "samples"; "inputs": those that are sampled; "bills": the savings as calculated and as scaled; or "factors": by which they are scaled.
 * @param scenario The scenario's name, or "" for all.
 * @param samples From 10 to 10,000, or "" for 1,000.
 * @param tables The building's tables, with Scenarios and any Uncertainties and Bills, in any order.
 * @example =INDEX(EBEP.UNCERTAINTY("inputs","","",{tables}),1,1) → "Uncertain input"
 */
export const UNCERTAINTY = defineLong(
  "UNCERTAINTY",
  {
    view: one(usually(choice("view", Object.keys(UNCERTAINTY_VIEWS) as (keyof typeof UNCERTAINTY_VIEWS)[]), "ranges")),
    scenario: one(optional(text("scenario"))),
    samples: one(optional(quantity("samples", "", { min: 10, max: 10_000, integer: true }))),
    tables: studyParameter,
  },
  function* ({ view, scenario, samples = USUAL_SAMPLES, tables: study }, { trace }) {
    const chosen = study.scenario(scenario, argumentPlace("scenario", 1));
    const table = UNCERTAINTY_VIEWS[view](study, chosen ? [chosen] : study.scenarios, samples, trace);
    return { table: "next" in table ? yield* table : table };
  },
);
