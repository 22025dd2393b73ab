import { writeTable } from "../../../src/cells/table";
import { SYSTEMS } from "../../../src/tables/building/systems";
import { UNCERTAINTIES } from "../../../src/studies/retrofit/tables/uncertainty-schema";
import { EXAMPLES } from "../../../src/workbook/examples";
import { call } from "../../support/formulas";
import { medianTime } from "../measure";

export const title = "PV by the hour, and ranges";

export async function measure() {
  const { tables } = EXAMPLES.starter;
  const house = Object.values(tables);
  const added = writeTable(SYSTEMS, [
    { name: "Roof array", type: "PV", capacity: 5, tilt: 30, azimuth: "S" },
    { name: "Store", type: "battery", storage: 5 },
  ]);
  const solar = (method) => [
    ...Object.values({ ...tables, Settings: tables.Settings.filter(([name]) => name !== "PV method") }),
    ...[
      added,
      [
        ["Setting", "Value"],
        ["PV method", method],
      ],
    ],
  ];
  const overMonthly = async (work) =>
    (await medianTime(() => work(solar("hourly")))) / (await medianTime(() => work(solar("monthly"))));
  const thicknesses = Array.from({ length: 500 }, (_, step) => [10 + step / 2]);
  const sweep = (own) =>
    call("SWEEP", "netEnergyCost", "Layers/Wall insulation/Thickness", thicknesses, "", "", ...own);
  const ranges = (scenario, ...more) => medianTime(() => call("UNCERTAINTY", "", scenario, 1000, ...house, ...more));
  const [, , [first], ...others] = call("SCENARIOS", ...house);
  const ofBuilding = writeTable(UNCERTAINTIES, [
    { input: "Carriers/Natural gas/Price per kWh", action: "multiply", low: 0.7, high: 1.3 },
    { input: "Zones/House/Air changes", action: "set", low: 0.3, high: 0.8 },
  ]);
  const [one, single] = [await ranges(first), await medianTime(() => call("SCENARIO", first, ...house))];
  return [
    {
      what: "EBEP.RESULTS with PV and a battery by the hour, over the monthly rule",
      value: await overMonthly((own) => call("RESULTS", "", ...own)),
      unit: "×",
    },
    { what: "A sweep of 500 cases, likewise", value: await overMonthly(sweep), unit: "×" },
    { what: "1,000 samples of one scenario of the starter house", value: one, unit: "ms", aim: "under 1000" },
    { what: "1,000 calls of EBEP.SCENARIO, over those samples", value: (1000 * single) / one, unit: "×" },
    { what: `1,000 samples of all its ${others.length + 1} scenarios`, value: await ranges(""), unit: "ms" },
    {
      what: "1,000 samples of one, with the air changes uncertain",
      value: await ranges(first, ofBuilding),
      unit: "ms",
      aim: "under 1000",
    },
  ];
}
