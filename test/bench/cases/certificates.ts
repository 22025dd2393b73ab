import { METHODS } from "../../../src/physics/methods";
import { energyUse } from "../../../src/physics/systems/energy-use";
import { certify, rate, underScheme } from "../../../src/rating/rating";
import { buildingTables, readModel } from "../../../src/tables/building/building";
import { EXAMPLES } from "../../../src/workbook/examples";
import { changed } from "../../support/formulas";
import { afresh, medianTime } from "../measure";

export const title = "Rating the starter house, over its monthly needs and energy use";

export async function measure() {
  const given = Object.fromEntries(
    ["wall", "roof", "floor", "window"].map((part) => [`Certificate/TS 825 ${part}`, 1]),
  );
  const sources = changed(EXAMPLES.starter, given).map((cells, argument) => ({ cells, argument }));
  const { building } = readModel(buildingTables(sources));
  const time = async (times, work) => (await medianTime(() => Array.from({ length: times }, work))) / times;
  const plain = await time(200, () => energyUse(building, METHODS.monthly(afresh(building))));
  const rows = [];
  for (const [scheme, times] of Object.entries({ KlimaHaus: 200, "IT-2015": 100, "TR-BEP": 2 })) {
    const own = underScheme(building, scheme);
    rows.push({
      what: `The class by ${scheme}`,
      value: (await time(times, () => rate(afresh(own)))) / plain,
      unit: "×",
    });
  }
  const italian = underScheme(building, "IT-2015");
  return [
    ...rows,
    { what: "IT-2015 with all its checks", value: (await time(50, () => certify(afresh(italian)))) / plain, unit: "×" },
  ];
}
