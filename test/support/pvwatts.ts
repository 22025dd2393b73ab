import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { writeTable } from "../../src/cells/table";
import { sunPath } from "../../src/physics/climate/sun";
import { LOADS, SYSTEMS } from "../../src/tables/building/systems";
import { starter } from "../../src/workbook/examples/starter";
import { sharedData } from "./shared-data";

/** NREL's year at Golden: its hours of AC in kWh, and a house there with its array, a steady load of 0.5 kW and any further systems. */
export function golden() {
  const lines = gunzipSync(readFileSync(sharedData("pvwatts/golden-open-rack.csv.gz")))
    .toString()
    .split(/\r?\n/);
  const hours = lines.slice(18, 18 + 8760).map((line) => line.split(",").map(Number));
  const { up } = sunPath({ latitude: 39.73, longitude: -105.18, timeZone: -7, altitude: 1820 });
  const Weather = [
    ["Hour", "Temperature", "Humidity [%]", "Global", "Direct normal", "Diffuse", "Wind"],
    ...hours.map(([, , , beam, diffuse, air, wind], hour) => [
      ...[hour + 1, air, 50],
      ...[diffuse + beam * Math.max(0, up[hour]), beam, diffuse, wind],
    ]),
  ];
  const site = { Latitude: 39.73, Longitude: -105.18, "Time zone": -7, Altitude: 1820, "Ground reflectance": 0.2 };
  const { Climate, Circuits, HotWater, ...house } = starter.tables;
  const array = { name: "PV", type: "PV", capacity: 4, tilt: 20, azimuth: "S", mounting: "rack" };
  const boiler = { name: "Boiler", service: "heating", carrier: "Natural gas", efficiency: 0.9 };
  const tables = (...systems) =>
    Object.values({
      ...house,
      Weather,
      Settings: [["Setting", "Value"], ...Object.entries(site)],
      Systems: writeTable(SYSTEMS, [boiler, array, ...systems]),
      Loads: writeTable(LOADS, [{ name: "Steady", service: "appliances", power: 500, hours: 8760 }]),
    });
  return { made: hours.map((hour) => hour[10] / 1000), tables };
}
