import { writeTable } from "../../../src/cells/table";
import { METHODS } from "../../../src/physics/methods";
import { energyUse } from "../../../src/physics/systems/energy-use";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { SYSTEMS } from "../../../src/tables/building/systems";
import { case1e } from "../../../src/workbook/examples/case-1e";
import { SPORTS_CENTRE_MEASURES, sportsCentre } from "../../../src/workbook/examples/sports-centre";
import { starter } from "../../../src/workbook/examples/starter";
import { house, pump, SIZED } from "../../support/heating";
import { afresh, medianTime } from "../measure";

export const title = "From needs to the weighted balance";

const thousand = (work) =>
  medianTime(() => {
    for (let run = 0; run < 1000; run++) work();
  });

async function times(tables) {
  const { building } = readModel(buildingTables(sourcesOf(tables)));
  const needs = METHODS.monthly(building);
  return {
    plant: await thousand(() => energyUse(building, needs)),
    needs: await thousand(() => METHODS.monthly(afresh(building))),
  };
}

export async function measure() {
  const added = writeTable(
    SYSTEMS,
    Object.values(SPORTS_CENTRE_MEASURES).map(({ row }) => row),
  );
  const boiler = await times(case1e.tables);
  const [tested, rated] = [
    await times(house(SIZED)),
    await times(house({ Systems: [{ ...pump, service: "heating and hot water", efficiency: 4, capacity: 8 }] })),
  ];
  return [
    { what: "A heat pump by its data sheet", value: tested.plant, unit: "µs" },
    { what: "The same, over one by its rated COP", value: tested.plant / rated.plant, unit: "×" },
    { what: "One boiler (1E)", value: boiler.plant, unit: "µs" },
    { what: "The same, over the monthly needs that it serves", value: boiler.plant / boiler.needs, unit: "×" },
    { what: "Boiler, chiller and circuits (starter)", value: (await times(starter.tables)).plant, unit: "µs" },
    {
      what: "Six generators (sports centre)",
      value: (await times({ ...sportsCentre.tables, added })).plant,
      unit: "µs",
    },
  ];
}
