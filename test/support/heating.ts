import { writeTable } from "../../src/cells/table";
import { BUILDING_TABLES } from "../../src/tables/building/building";
import { starter } from "../../src/workbook/examples/starter";

/** The starter house with these rows in place of its own, by the name of each table, and some `settings` changed. */
export function house({ settings = {}, ...rows } = {}, example = starter) {
  const own = Object.entries(rows).map(([name, list]) => {
    const schema = BUILDING_TABLES.find((one) => one.name === name);
    return [name, writeTable(schema, list)];
  });
  const Settings = example.tables.Settings.map(([name, value, ...rest]) => [name, settings[name] ?? value, ...rest]);
  return { ...example.tables, Settings, ...Object.fromEntries(own) };
}

export const pump = { name: "Pump", type: "heat pump", service: "heating", carrier: "Electricity", source: "air" };

export const testsOf = (machine, points, load = "full") =>
  points.map(([source, flow, output, cop]) => ({ machine, source, flow, output, cop, load }));

/** A made-up machine. */
// prettier-ignore
export const GRID = testsOf("Eight", [[-7, 35, 6.5, 2.9], [2, 35, 7.2, 3.7], [7, 35, 8, 4.8], [-7, 55, 5.6, 1.9], [2, 55, 6.4, 2.4], [7, 55, 7.4, 2.9]]);

/** Rooms, emitters and a data sheet for the starter house. */
export const SIZED = {
  settings: { "Design outdoor temperature": -5 },
  Rooms: [
    { name: "Living room", floorArea: 60 },
    { name: "Bedrooms", floorArea: 68 },
    { name: "Bathroom", floorArea: 10, temperature: 24 },
  ],
  Emitters: [
    { name: "Panels", room: "Living room", output: 2200, count: 3 },
    { name: "Columns", room: "Bedrooms", output: 1800, count: 4 },
    { name: "Towel rail", room: "Bathroom", output: 1400 },
  ],
  Machines: [{ name: "Eight" }],
  DataSheets: GRID,
  Systems: [
    { ...pump, service: "heating and hot water", machine: "Eight" },
    { name: "Heater", type: "boiler", service: "heating and hot water", carrier: "Electricity", efficiency: 1 },
  ],
  Circuits: [{ service: "heating", control: "room and weather, 1 K" }],
};
