/*
 * Times whole calls for the family "instant", which bundles this file as the product is bundled, beside release 0.1's
 * source, and runs it in a process of its own. Prints the times in ms as JSON.
 */
import "../../src/messages/english";
import { SWEEP as FORMER_SWEEP } from "release-0.1/functions/what-if";
import { EXAMPLES as FORMER_EXAMPLES } from "release-0.1/src/workbook/examples";
import { SWEEP } from "../../functions/what-if";
import { EXAMPLES } from "../../src/workbook/examples";
import { call } from "../support/formulas";
import { manyZones } from "../support/large";
import { inTurn, medianTime } from "./measure";
import { editedYear, solverOf, starterWithWeather } from "./zone-year";

const steps = (from, to) => Array.from({ length: 50 }, (_, step) => from + ((to - from) * step) / 50);
const sweep = (sweepOf, examples) => () =>
  sweepOf(
    [["primaryEnergy"]],
    [["Constructions/Wall/U"]],
    steps(0.1, 1.5).map((u) => [u]),
    [["Zones/House/Air changes"]],
    [steps(0.1, 1)],
    Object.values(examples["1e"].tables),
    {},
  );

async function times() {
  const { weather, tables } = starterWithWeather();
  const zones = Object.values(manyZones(1000));
  const edited = editedYear(tables, "Layers/Wall insulation/Thickness", 40);
  // At another latitude, nothing that was worked out from the weather or the sun's path holds.
  const moved = editedYear(tables, "Settings/Latitude", weather.site.latitude);
  const [now, formerSweep] = await inTurn(9, sweep(SWEEP, EXAMPLES), sweep(FORMER_SWEEP, FORMER_EXAMPLES));
  const [solver, year] = await inTurn(301, solverOf(weather).run, edited);
  const [firstSolver, firstYear] = await inTurn(51, solverOf(weather).run, moved);
  const results = await medianTime(() => call("RESULTS", "", ...zones));
  return { solver, year, firstSolver, firstYear, sweep: now, formerSweep, results };
}

void times().then((found) => console.log(JSON.stringify(found)));
