import { writeTable } from "../../cells/table";
import { CONSTRUCTIONS, LAYERS } from "../../tables/building/constructions";
import { certificateTable } from "../../tables/building/rating";
import { SHADES } from "../../tables/building/shades";
import { BRIDGES, SURFACES } from "../../tables/building/surfaces";
import { CIRCUITS, HOT_WATER, LOADS, SYSTEMS } from "../../tables/building/systems";
import { USES } from "../../tables/building/uses";
import { ZONES } from "../../tables/building/zones";
import { facadesOf, opaque, siteTables, type Example } from "./example";
import { DEFAULT_CARRIERS } from "./plants";

const zone = "House";
const plaster = { thickness: 15, conductivity: 0.7, density: 1400, specificHeat: 1000, mu: 10 };
const concrete = { thickness: 200, conductivity: 1.8, density: 2400, specificHeat: 1000, mu: 80 };
const foam = { conductivity: 0.04, density: 30, specificHeat: 1450, mu: 60 };

const facade = facadesOf(zone);

export const starter: Example = {
  title: "Starter house",
  description: "A two-storey house of 10 × 8 m whose constructions are layers, to change into your own.",
  opening: { sheet: "Project", point: "Change a layer or an area on the green sheets, and these results follow." },
  notes: {
    Layers: ["The figures are typical ones, chosen for this example. Replace them with your products' data."],
    Zones: ["The people close the shutters against the summer sun, and air the house at night."],
    Systems: ["The efficiencies and the appliances' electricity are typical ones, chosen for this example."],
  },
  tables: {
    ...siteTables("Rome", { name: "Starter house" }),
    Constructions: writeTable(CONSTRUCTIONS, [
      { name: "Wall", type: "wall", ...opaque },
      { name: "Roof", type: "roof", ...opaque },
      { name: "Floor", type: "floor", ...opaque },
      { name: "Window", type: "window", u: 2, g: 0.67, frameShare: 0.2, emissivity: 0.84 },
      { name: "Door", type: "door", u: 1.8, ...opaque },
    ]),
    Layers: writeTable(LAYERS, [
      { name: "Wall plaster", construction: "Wall", ...plaster },
      {
        name: "Wall brick",
        construction: "Wall",
        thickness: 250,
        conductivity: 0.5,
        density: 1200,
        specificHeat: 1000,
        mu: 10,
      },
      { name: "Wall insulation", construction: "Wall", thickness: 40, ...foam },
      { name: "Wall render", construction: "Wall", ...plaster, conductivity: 0.9, density: 1800 },
      { name: "Roof plaster", construction: "Roof", ...plaster },
      { name: "Roof slab", construction: "Roof", ...concrete },
      { name: "Roof insulation", construction: "Roof", thickness: 80, ...foam },
      {
        name: "Floor screed",
        construction: "Floor",
        thickness: 60,
        conductivity: 1.4,
        density: 2000,
        specificHeat: 1000,
        mu: 30,
      },
      { name: "Floor insulation", construction: "Floor", thickness: 40, ...foam },
      { name: "Floor slab", construction: "Floor", ...concrete },
    ]),
    Zones: writeTable(ZONES, [
      {
        name: zone,
        floorArea: 138,
        volume: 373,
        grossVolume: 480,
        capacity: 165,
        heatingSetpoint: 20,
        coolingSetpoint: 26,
        airChanges: 0.5,
        internalGains: 3.3,
        use: "Home",
      },
    ]),
    Surfaces: writeTable(SURFACES, [
      ...facade("South", "S", 60, 9, "Shutters"),
      ...facade("East", "E", 48, 4, "Shutters"),
      ...facade("West", "W", 48, 4, "Shutters"),
      ...facade("North", "N", 60, 3),
      { name: "Front door", zone, construction: "Door", area: 2, host: "North wall" },
      { name: "Roof", zone, construction: "Roof", area: 80, boundary: "outside" },
      { name: "Floor", zone, construction: "Floor", area: 80, boundary: "ground", b: 0.45 },
    ]),
    Bridges: writeTable(BRIDGES, [{ name: "Roof edge", surface: "Roof", length: 36, psi: 0.5, junction: "roof edge" }]),
    Uses: writeTable(USES, [{ name: "Home", profile: "dwelling", nightCooling: 2 }]),
    Shades: writeTable(SHADES, [{ name: "Shutters", kind: "blind", winter: 1, summer: 0.15 }]),
    Systems: writeTable(SYSTEMS, [
      { name: "Boiler", type: "boiler", service: "heating and hot water", carrier: "Natural gas", efficiency: 0.93 },
      { name: "Air conditioner", type: "chiller", service: "cooling", carrier: "Electricity", efficiency: 3.5 },
    ]),
    Circuits: writeTable(CIRCUITS, [
      {
        service: "heating",
        emitter: "radiators",
        control: "room, 1 K",
        distribution: "house, manifold in floor",
        insulation: "A",
        flowTemperature: 55,
        returnTemperature: 45,
      },
      { service: "cooling", emitter: "split units", control: "room, 1 K" },
      { service: "hot water", distribution: 0.9 },
    ]),
    HotWater: writeTable(HOT_WATER, [{ name: "Household", activity: "dwelling" }]),
    Loads: writeTable(LOADS, [{ name: "Appliances and lamps", service: "appliances", energy: 2700 }]),
    Carriers: DEFAULT_CARRIERS,
    Certificate: certificateTable({ scheme: "KlimaHaus" }),
  },
};
