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
import { medianTime } from "./measure";
import { solverOf, starterWithWeather } from "./zone-year";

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
  return {
    solver: await medianTime(solverOf(weather).run),
    year: await medianTime(() => call("HOURLY", "", "hourly-5r1c", ...Object.values(tables)), 2000),
    sweep: await medianTime(sweep(SWEEP, EXAMPLES), 1500),
    formerSweep: await medianTime(sweep(FORMER_SWEEP, FORMER_EXAMPLES), 1500),
    results: await medianTime(() => call("RESULTS", "", ...zones)),
  };
}

void times().then((found) => console.log(JSON.stringify(found)));
