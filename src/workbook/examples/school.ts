import { dayOf } from "../../base/days";
import { writeTable } from "../../cells/table";
import { BILLS } from "../../studies/audit/tables/bills";
import { UNCERTAINTIES } from "../../studies/retrofit/tables/uncertainty-schema";
import { RETROFITS } from "../../studies/retrofit/tables/schemas";
import { CONSTRUCTIONS, LAYERS } from "../../tables/building/constructions";
import { certificateTable } from "../../tables/building/rating";
import { ROOM_EMITTERS, ROOMS } from "../../tables/building/rooms";
import { BRIDGES, SURFACES } from "../../tables/building/surfaces";
import { CIRCUITS, HOT_WATER, LIGHTING, LOADS, SYSTEMS } from "../../tables/building/systems";
import { USES } from "../../tables/building/uses";
import { ZONES } from "../../tables/building/zones";
import { DATA_SHEETS, MACHINES } from "../../tables/systems/machines";
import { facadesOf, siteTables, type Example } from "./example";
import { DEFAULT_CARRIERS } from "./plants";

const zone = "School";
const title = "School of 1974";

const facade = facadesOf(zone);

/** Inside to outside, each as its name, its material and its mm. */
function layers(construction: string, ...all: readonly (readonly [string, string, number])[]) {
  return all.map(([name, material, thickness]) => ({ name, construction, material, thickness }));
}

const machine = "Air 80";

/** Outdoors and flow in °C, the greatest output in kW, and the COP. */
// prettier-ignore
const TESTS = [
  [-7, 35, 62, 2.9], [2, 35, 70, 3.6], [7, 35, 80, 4.4], [12, 35, 88, 5.1],
  [-7, 55, 56, 1.9], [2, 55, 64, 2.4], [7, 55, 74, 2.9], [12, 55, 82, 3.3],
] as const;

const YEAR = 2024;

/** m³ by month. */
const GAS = [4600, 3650, 2450, 1100, 150, 40, 0, 0, 90, 900, 2900, 4300];

const grant = { deduction: 0.4, deductionYears: 5 };

export const school: Example = {
  title,
  description: "Two uninsulated storeys of 48 × 16 m in Milan, with a gas boiler, and the retrofits to choose from.",
  opening: {
    sheet: "Comparison",
    point: "See which retrofit pays and passes the legal checks. Each is one row on the sheet Scenarios.",
  },
  notes: {
    Project: ["Our own model, with figures that are typical of its time."],
    Bills: ["The bills are made up for this example."],
    Systems: ["The heat pump's data sheet is made up for this example."],
    Scenarios: ["The prices and the grant of 40 % are made up for this example. Replace them with your quotations."],
  },
  tables: {
    ...siteTables("Milan", { name: title, method: "intermittent", designOutdoor: -5 }),
    Constructions: writeTable(CONSTRUCTIONS, [
      { name: "Wall", type: "wall" },
      { name: "Roof", type: "roof" },
      { name: "Floor", type: "floor", u: 1.5 },
      { name: "Window", type: "window", u: 5.2, g: 0.85, frameShare: 0.2, emissivity: 0.84 },
    ]),
    Layers: writeTable(LAYERS, [
      ...layers(
        "Wall",
        ["Wall plaster", "Lime-gypsum plaster", 15],
        ["Wall brick", "Hollow brick masonry", 300],
        ["Wall render", "Lime-cement render", 20],
      ),
      ...layers(
        "Roof",
        ["Roof plaster", "Lime-gypsum plaster", 15],
        ["Roof slab", "Reinforced concrete", 200],
        ["Roof screed", "Perlite concrete", 80],
        ["Roof sheet", "Bitumen sheet", 8],
      ),
    ]),
    Zones: writeTable(ZONES, [
      {
        name: zone,
        floorArea: 1400,
        volume: 4480,
        grossVolume: 5530,
        capacity: 165,
        heatingSetpoint: 20,
        coolingSetpoint: "off",
        infiltration: 0.2,
        use: "School year",
      },
    ]),
    Surfaces: writeTable(SURFACES, [
      ...facade("South", "S", 346, 130),
      ...facade("East", "E", 115, 15),
      ...facade("West", "W", 115, 15),
      ...facade("North", "N", 346, 70),
      { name: "Roof", zone, construction: "Roof", area: 768, boundary: "outside" },
      { name: "Floor", zone, construction: "Floor", area: 768, boundary: "ground", b: 0.25 },
    ]),
    Bridges: writeTable(BRIDGES, [
      { name: "Roof edge", surface: "Roof", length: 128, psi: 0.4, junction: "roof edge" },
    ]),
    Uses: writeTable(USES, [{ name: "School year", profile: "school", heatingSetback: 16 }]),
    Systems: writeTable(SYSTEMS, [
      {
        name: "Boiler",
        type: "boiler",
        service: "heating and hot water",
        carrier: "Natural gas",
        efficiency: 0.86,
        capacity: 230,
      },
    ]),
    Circuits: writeTable(CIRCUITS, [
      {
        service: "heating",
        emitter: "radiators",
        control: "room and weather, 2 K",
        distribution: 0.94,
        flowTemperature: 75,
        returnTemperature: 65,
      },
    ]),
    Rooms: writeTable(ROOMS, [
      { name: "Classrooms", floorArea: 900 },
      { name: "Offices", floorArea: 150 },
      { name: "Halls", floorArea: 350, temperature: 18 },
    ]),
    Emitters: writeTable(ROOM_EMITTERS, [
      { name: "Classroom radiators", room: "Classrooms", output: 2400, count: 48 },
      { name: "Office radiators", room: "Offices", output: 2000, count: 9 },
      { name: "Hall radiators", room: "Halls", output: 2400, count: 18 },
    ]),
    Machines: writeTable(MACHINES, [{ name: machine }]),
    DataSheets: writeTable(
      DATA_SHEETS,
      TESTS.map(([source, flow, output, cop]) => ({ machine, source, flow, output, cop })),
    ),
    Bills: writeTable(
      BILLS,
      GAS.map((amount, month) => {
        const [from, to] = [dayOf(YEAR, month, 1), dayOf(YEAR, month + 1, 0)];
        return { name: "Gas", carrier: "Natural gas", kind: "bill", from, to, amount, unit: "m³" };
      }),
    ),
    Uncertainties: writeTable(UNCERTAINTIES, [
      { input: "Carriers/Natural gas/Price per kWh", action: "set", low: 0.08, high: 0.16 },
      { input: "Carriers/Electricity/Price per kWh", action: "multiply", low: 0.8, high: 1.2 },
      { input: "cost of the works", action: "multiply", low: 0.9, high: 1.3 },
    ]),
    HotWater: writeTable(HOT_WATER, [{ name: "Washrooms", activity: 2, count: 250, days: 200 }]),
    Lighting: writeTable(LIGHTING, [{ name: "All rooms", type: "school", power: 8 }]),
    Loads: writeTable(LOADS, [{ name: "Computers and kitchen", service: "appliances", energy: 9000 }]),
    Carriers: DEFAULT_CARRIERS,
    Certificate: certificateTable({ scheme: "IT-2015", category: "school", works: "none" }),
    Retrofits: writeTable(RETROFITS, [
      {
        name: "Walls",
        measure: "insulate",
        of: "Wall",
        with: "Mineral wool board",
        thickness: 140,
        unitPrice: 110,
        lifetime: 40,
        ...grant,
      },
      {
        name: "Roof",
        measure: "insulate",
        of: "Roof",
        with: "XPS",
        thickness: 180,
        unitPrice: 85,
        lifetime: 40,
        ...grant,
      },
      { name: "Windows", measure: "replace windows", u: 1.2, g: 0.55, unitPrice: 550, lifetime: 30, ...grant },
      {
        name: "Blinds",
        measure: "add shading",
        of: "South windows + East windows + West windows",
        unitPrice: 120,
        lifetime: 20,
      },
      {
        name: "Ventilation",
        measure: "add heat recovery",
        efficiency: 0.8,
        unitPrice: 55,
        maintenance: 0.02,
        lifetime: 20,
      },
      {
        name: "Heat pump",
        measure: "replace generator",
        with: "air heat pump",
        machine,
        fixed: 12_000,
        unitPrice: 650,
        lifetime: 20,
        ...grant,
      },
      {
        name: "PV",
        measure: "add PV",
        capacity: 20,
        tilt: 15,
        azimuth: "S",
        unitPrice: 1300,
        maintenance: 0.01,
        lifetime: 25,
      },
      { name: "Battery", measure: "add battery", storage: 20, unitPrice: 600, lifetime: 15 },
      { name: "Envelope", measure: "package", with: "Walls + Roof + Windows + Blinds" },
      { name: "Everything", measure: "package", with: "Envelope + Ventilation + Heat pump + PV + Battery" },
    ]),
  },
};
