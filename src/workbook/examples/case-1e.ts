import { writeSettings } from "../../cells/settings";
import { writeTable } from "../../cells/table";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import { BUILDING_SETTINGS } from "../../tables/building/building";
import { CLIMATE } from "../../tables/building/climate";
import { CONSTRUCTIONS } from "../../tables/building/constructions";
import { certificateTable } from "../../tables/building/rating";
import { SURFACES } from "../../tables/building/surfaces";
import { CARRIERS, CIRCUITS, SYSTEMS } from "../../tables/building/systems";
import { ZONES } from "../../tables/building/zones";
import { placeField } from "../../tables/climate-cells";
import { addCertifiedResults, CERTIFIED_SHEET } from "./certified-1e";
import { dayOfYear, type Example } from "./example";
import { withThesisWinter } from "./rome";

const ROME = placeField.read("Rome");
const NORTHERLY = [19.8, 28.7, 51.7, 75.8, 104.8, 114.8, 122.0, 97.1, 64.1, 40.3, 22.4, 17.2];
const SOUTHERLY = [72.7, 78.9, 104.7, 111.2, 119.3, 114.7, 129.7, 132.4, 122.1, 113.4, 78.7, 63.2];
const FLOOR_AREA = 293;
const zone = "House";
const opaque = { absorptance: 0.6, emissivity: 0.89 };

/** M. Cecconi, Modello per la valutazione energetica di grandi patrimoni edilizi, chapter 4. */
export const case1e: Example = {
  title: "CTI case study 1E, Rome",
  description: "A detached house that was published with the results of two certified programs.",
  opening: {
    sheet: CERTIFIED_SHEET,
    point:
      "With the case's inputs, EBEP's results lie between theirs. Some inputs were solved from the thesis, so this checks the balance only.",
    add: addCertifiedResults,
  },
  notes: {
    Project: [
      "The case checks the balance, not the solar geometry: some of its inputs were solved from the thesis's printed results.",
    ],
    Climate: [
      "November to April, and the columns NE to NW, are solved from the results in Cecconi's thesis.",
      "The case lacks the rest. May to October, Global, Diffuse and so every other direction come from Rome Ciampino (TMYx 2009-2023).",
    ],
    Layers: [
      "The case gives U-values, not layers. Its g already allows for the angle of incidence, so the Incidence factor is 1.",
    ],
    Zones: [
      "Window and door areas are solved from the thesis's results. The heat capacity is fitted: 135 kJ/(m²K) on the gross 328 m².",
    ],
    Systems: [
      "The case gives one efficiency for the whole heating system and counts LPG at a factor of 1. Its CO2 and prices are EBEP's defaults.",
    ],
  },
  tables: {
    Settings: writeSettings(BUILDING_SETTINGS, {
      name: "CTI case study 1E, Rome",
      standard: "UNI-11300",
      heatingFrom: dayOfYear(1, 11),
      heatingTo: dayOfYear(15, 4),
      coolingFrom: dayOfYear(16, 4),
      coolingTo: dayOfYear(31, 10),
      incidenceFactor: 1,
      latitude: ROME.latitude,
    }),
    Climate: writeTable(CLIMATE, withThesisWinter(ROME), {
      "NE [kWh/m²]": NORTHERLY,
      "SE [kWh/m²]": SOUTHERLY,
      "SW [kWh/m²]": SOUTHERLY,
      "NW [kWh/m²]": NORTHERLY,
    }),
    Constructions: writeTable(CONSTRUCTIONS, [
      { name: "Wall", type: "wall", u: 0.75, ...opaque },
      { name: "Window", type: "window", u: 3.03, g: 0.77, frameShare: 0.16, emissivity: 0.89 },
      { name: "Door", type: "door", u: 1.07, ...opaque },
      { name: "Ceiling", type: "roof", u: 0.4, ...opaque },
      { name: "Floor", type: "floor", u: 1.63, ...opaque },
    ]),
    Zones: writeTable(ZONES, [
      {
        name: zone,
        floorArea: FLOOR_AREA,
        volume: 857,
        capacity: 44_280 / FLOOR_AREA,
        heatingSetpoint: 20,
        coolingSetpoint: 26,
        airChanges: 0.3,
        internalGains: 450 / FLOOR_AREA,
      },
    ]),
    Surfaces: writeTable(SURFACES, [
      { name: "Wall NE", zone, construction: "Wall", area: 116, boundary: "outside", azimuth: "NE" },
      { name: "Windows NE", zone, construction: "Window", area: 8.2, host: "Wall NE" },
      { name: "Wall SE", zone, construction: "Wall", area: 63, boundary: "outside", azimuth: "SE" },
      { name: "Windows SE", zone, construction: "Window", area: 3.8, host: "Wall SE" },
      { name: "Wall SW", zone, construction: "Wall", area: 116, boundary: "outside", azimuth: "SW" },
      { name: "Windows SW", zone, construction: "Window", area: 5.7, host: "Wall SW" },
      { name: "Door", zone, construction: "Door", area: 2.1, host: "Wall SW" },
      { name: "Wall NW", zone, construction: "Wall", area: 63, boundary: "outside", azimuth: "NW" },
      { name: "Ceiling", zone, construction: "Ceiling", area: 147, boundary: "unheated", b: 0.7 },
      { name: "Floor", zone, construction: "Floor", area: 164, boundary: "ground", b: 0.45 },
    ]),
    Systems: writeTable(SYSTEMS, [
      { name: "Boiler", type: "boiler", service: "heating", carrier: "LPG", efficiency: 0.769 },
    ]),
    // The published efficiency is that of the whole plant.
    Circuits: writeTable(CIRCUITS, [{ service: "heating", emitter: 1, control: 1, distribution: 1 }]),
    Carriers: writeTable(CARRIERS, [
      { ...CARRIER_DEFAULTS.lpg, primaryFactor: 1, origin: "Factor: Cecconi. The rest: EBEP's defaults." },
      CARRIER_DEFAULTS.electricity,
    ]),
    Certificate: certificateTable({ scheme: "IT-2009", degreeDays: 1415 }),
  },
};
