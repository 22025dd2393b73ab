import { withValue } from "../../src/cells/address";
import { weatherOf } from "../../src/physics/climate/synthetic-year";
import { emptyFiveR1CHours, runFiveR1C } from "../../src/physics/hourly/five-r1c";
import { constant } from "../../src/physics/hourly/series";
import { buildingTables, readModel, sourcesOf } from "../../src/tables/building/building";
import { weatherCells } from "../../src/tables/climate-cells";
import { EXAMPLES } from "../../src/workbook/examples";
import { call } from "../support/formulas";

export function starterWithWeather() {
  const weather = weatherOf(readModel(buildingTables(sourcesOf(EXAMPLES.starter.tables))).building.climate);
  return { weather, tables: { ...EXAMPLES.starter.tables, Weather: weatherCells(weather) } };
}

/** Calls HOURLY with one input a little higher each time, so that no call finds its own result kept. */
export function editedYear(tables, address, from, method = "hourly-5r1c") {
  const known = buildingTables(sourcesOf(tables)).tables;
  let count = 0;
  return () =>
    call("HOURLY", "", method, ...withValue(known, address, from + 1e-4 * count++).map(({ cells }) => cells));
}

/** The 5R1C solver alone, on a zone of 100 m². */
export function solverOf(weather) {
  const outdoor = weather.temperature;
  const radiant = weather.global.map((sun) => 200 + 4 * sun);
  const network = {
    airToSurface: 1552,
    surfaceToMass: 2275,
    massToOutside: 62,
    windows: 30,
    capacity: 16.5e6,
    massShare: 0.556,
    surfaceShare: 0.437,
  };
  const drive = { outdoor, beyond: outdoor, ventilation: constant(50), convective: constant(200), radiant };
  const control = {
    ...{ heatingSetpoint: constant(20), coolingSetpoint: constant(26), bypass: constant(), bypassAbove: constant(26) },
    ...{ heatingPower: Infinity, coolingPower: Infinity },
  };
  const hours = emptyFiveR1CHours(outdoor.length);
  return { network, drive, control, hours, run: () => runFiveR1C(network, drive, control, hours, 20) };
}
