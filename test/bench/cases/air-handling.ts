import psychrolib from "psychrolib";
import { dewPoint, moistureAt } from "../../../src/physics/air/moist-air";
import { assess } from "../../../src/rating/assessment";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { airConditioned } from "../../../src/workbook/examples/air-conditioned";
import { office } from "../../../src/workbook/examples/office";
import { afresh, medianTime } from "../measure";

export const title = "Air handling";

export async function measure() {
  psychrolib.SetUnitSystem(psychrolib.SI);
  const [bare, served] = [office, airConditioned].map(
    ({ tables }) => readModel(buildingTables(sourcesOf(tables))).building,
  );
  const time = (work) => medianTime(work, 400);
  const { hours } = assess(served, "monthly").air.units[0];
  const moistures = hours.weather.temperature.map((temperature) => moistureAt(temperature, 101_325, 0.6));
  const own = await time(() => moistures.map((moisture) => dewPoint(moisture, 101_325)));
  const library = await time(() =>
    moistures.map((moisture) => psychrolib.GetTDewPointFromHumRatio(40, moisture, 101_325)),
  );
  const rows = [
    { what: "8,760 dew points by PsychroLib, over the closed form", value: library / own, unit: "×" },
    { what: "A year of the example's unit", value: await time(() => hours.run()), unit: "ms" },
  ];
  for (const method of ["monthly", "hourly-5r1c"]) {
    const withUnit = await time(() => assess(afresh(served), method).rating);
    rows.push(
      { what: `The office with that unit, ${method}`, value: withUnit, unit: "ms" },
      {
        what: "The same, over the office without it",
        value: withUnit / (await time(() => assess(afresh(bare), method).rating)),
        unit: "×",
      },
    );
  }
  return rows;
}
