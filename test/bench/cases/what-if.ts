import { EXAMPLES } from "../../../src/workbook/examples";
import { call } from "../../support/formulas";
import { medianTime } from "../measure";

export const title = "What-if calls";

export async function measure() {
  const starter = Object.values(EXAMPLES.starter.tables);
  return [
    {
      what: "Every input of the starter house, ranked",
      value: await medianTime(() => call("SENSITIVITY", "primaryEnergy", "", "", ...starter)),
      unit: "ms",
    },
    {
      what: "The frontier of its 32 packages",
      value: await medianTime(() => call("FRONTIER", "", ...starter)),
      unit: "ms",
    },
  ];
}
