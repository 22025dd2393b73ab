import { Trace } from "../../../src/equations/trace";
import { YEARS } from "../../../src/physics/monthly/methods";
import { monthlyBalance } from "../../../src/physics/monthly/monthly-balance";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { EXAMPLES } from "../../../src/workbook/examples";
import { call } from "../../support/formulas";
import { afresh, medianTime } from "../measure";

export const title = "The monthly balance of case 1E";

export async function measure() {
  const { tables } = EXAMPLES["1e"];
  const { zones, climate, rules } = readModel(buildingTables(sourcesOf(tables))).building;
  const plain = await medianTime(() => {
    for (let run = 0; run < 1000; run++) monthlyBalance(zones[0], climate, rules);
  });
  const traced = 1000 * (await medianTime(() => monthlyBalance(zones[0], climate, rules, new Trace(""))));
  const whole = await medianTime(() => call("RESULTS", "", ...Object.values(tables)));
  const timeOf = (example, method) => {
    const { building } = readModel(buildingTables(sourcesOf(EXAMPLES[example].tables)));
    return medianTime(() => YEARS[method](afresh(building)).balances(), 300);
  };
  const [standard, asUsed] = [await timeOf("office", "monthly"), await timeOf("office", "intermittent")];
  return [
    { what: "A zone-year in the core, heating and cooling", value: plain, unit: "µs" },
    { what: "With the trace recorder, over without", value: traced / plain, unit: "×" },
    { what: "EBEP.RESULTS, from cells to cells", value: whole, unit: "ms" },
    { what: "The office as used, over its standard balance", value: asUsed / standard, unit: "×" },
    { what: "Two coupled zones with two spaces, as used", value: await timeOf("sunspace", "intermittent"), unit: "ms" },
  ];
}
