import { writeTable } from "../../cells/table";
import { phrase } from "../../messages/message";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import { CONSTRUCTIONS } from "../../tables/building/constructions";
import { certificateTable } from "../../tables/building/rating";
import { BRIDGES, SURFACES } from "../../tables/building/surfaces";
import { CARRIERS, CIRCUITS, HOT_WATER, LIGHTING, LOADS, SYSTEMS } from "../../tables/building/systems";
import { ZONES } from "../../tables/building/zones";
import { opaque, siteTables, zoneFacade, type Example } from "./example";
import type { SystemRow } from "./plants";

const { electricity, gas, pellets } = CARRIER_DEFAULTS;

/** A single-storey block: its roof and floor, and each facade as its azimuth, gross area and glazed area. */
function block(zone: string, footprint: number, facades: readonly (readonly [string, number, number])[]) {
  return [
    ...facades.flatMap((facade) => zoneFacade(zone, ...facade)),
    { name: phrase("{zone} roof", { zone }), zone, construction: "Roof", area: footprint, boundary: "outside" },
    {
      name: phrase("{zone} floor", { zone }),
      zone,
      construction: "Floor",
      area: footprint,
      boundary: "ground",
      b: 0.45,
    },
  ];
}

const room = (name: string, floorArea: number, height: number) => ({
  name,
  floorArea,
  volume: floorArea * height,
  capacity: 165,
});

/** Where a block's outer walls meet its roof and its floor. */
const edges = (zone: string, length: number) =>
  [
    { name: phrase("{zone} roof edge", { zone }), surface: phrase("{zone} roof", { zone }), junction: "roof edge" },
    { name: phrase("{zone} floor edge", { zone }), surface: phrase("{zone} floor", { zone }), junction: "floor edge" },
  ].map((edge) => ({ ...edge, length, psi: 0.5 }));

const revised = (price: string) => ({ origin: phrase("EBEP's default factors. {price}", { price }), year: 2012 });

/** After M. Cecconi, Modello per la valutazione energetica di grandi patrimoni edilizi, 3.7.6 and 3.8. */
export const sportsCentre: Example = {
  title: "Sports centre",
  description: "A pool and gym with a gas boiler and a chiller, to set against a heat pump, CHP, biomass and PV.",
  opening: {
    sheet: "Comparison",
    point: "See which new plant pays against the gas boiler and the chiller. The sheet Scenarios describes each.",
  },
  notes: {
    Project: ["Our own model, of about the size and use of the one in Cecconi's thesis, whose inputs are not printed."],
    Systems: ["The pool's heat and the electric loads are round figures of the order of the thesis's."],
  },
  tables: {
    ...siteTables("Rome", { name: "Sports centre", indoorHumidity: 0.5 }),
    Constructions: writeTable(CONSTRUCTIONS, [
      { name: "Wall", type: "wall", u: 1.1, ...opaque },
      { name: "Roof", type: "roof", u: 0.9, ...opaque },
      { name: "Floor", type: "floor", u: 1.3, ...opaque },
      { name: "Window", type: "window", u: 3.1, g: 0.75, frameShare: 0.2, emissivity: 0.84 },
    ]),
    Zones: writeTable(ZONES, [
      { ...room("Pool", 600, 7), heatingSetpoint: 28, coolingSetpoint: 32, airChanges: 2, internalGains: 8 },
      { ...room("Gym", 1400, 5), heatingSetpoint: 18, coolingSetpoint: 24, airChanges: 1.5, internalGains: 20 },
      { ...room("Changing", 450, 3), heatingSetpoint: 24, coolingSetpoint: 28, airChanges: 4, internalGains: 12 },
    ]),
    Surfaces: writeTable(SURFACES, [
      ...block("Pool", 630, [
        ["S", 225, 110],
        ["W", 158, 40],
        ["N", 120, 10],
      ]),
      ...block("Gym", 1450, [
        ["S", 275, 70],
        ["E", 160, 35],
        ["N", 275, 50],
      ]),
      ...block("Changing", 475, [
        ["N", 105, 10],
        ["W", 55, 5],
      ]),
    ]),
    Bridges: writeTable(BRIDGES, [...edges("Pool", 67), ...edges("Gym", 129), ...edges("Changing", 46)]),
    Systems: writeTable(SYSTEMS, [
      {
        name: "Gas boiler",
        type: "boiler",
        service: "heating and hot water",
        carrier: gas.name,
        capacity: 700,
        auxiliary: 0.01,
        boilerClass: "forced draught",
        oversizing: 1.25,
      },
      {
        name: "Chiller",
        type: "chiller",
        service: "cooling",
        carrier: electricity.name,
        efficiency: 2.5,
        capacity: 400,
        source: "air",
      },
    ]),
    Circuits: writeTable(CIRCUITS, [
      {
        service: "heating",
        emitter: "air outlets",
        control: "zone, 2 K",
        distribution: 0.95,
        flowTemperature: 50,
        returnTemperature: 40,
      },
      { service: "cooling", emitter: "air outlets", control: "zone, 2 K", distribution: 0.95 },
      { service: "hot water", distribution: 0.92 },
    ]),
    HotWater: writeTable(HOT_WATER, [
      { name: "Showers", activity: 50, count: 500, days: 350 },
      { name: "Pool water", heat: 650_000 },
    ]),
    Lighting: writeTable(LIGHTING, [{ name: "All rooms", type: "sports", power: 11 }]),
    Loads: writeTable(LOADS, [
      { name: "Air handling fans", service: "ventilation", airFlow: 24_300, fanEnergy: 0.5, hours: 8760 },
      { name: "Pool pumps", service: "appliances", power: 10_000, hours: 8760 },
      { name: "Machines and saunas", service: "appliances", energy: 65_000 },
    ]),
    Carriers: writeTable(CARRIERS, [
      { ...electricity, price: 0.2, exportPrice: 0.1, ...revised("Prices: worked back from Cecconi, fig. 3.8.1.") },
      { ...gas, price: 0.094, ...revised("Price: 0.95 a m³, worked back from Cecconi, fig. 3.8.1.") },
      { ...pellets, price: 0.055, ...revised("Price: assumed.") },
    ]),
    Certificate: certificateTable({ scheme: "KlimaHaus", category: "gym" }),
  },
};

/** The thesis's four measures, at its sizes and investments: each is one more row of Systems. */
export const SPORTS_CENTRE_MEASURES = {
  heatPump: {
    investment: 165_000,
    row: {
      name: "Heat pump",
      type: "heat pump",
      service: "heating and cooling",
      carrier: electricity.name,
      efficiency: 3.8,
      coolingEfficiency: 2.9,
      capacity: 550,
      priority: 1,
      source: "air",
      heatRecovery: 0.8,
    },
  },
  chp: {
    investment: 96_000,
    row: {
      name: "CHP unit",
      type: "CHP",
      service: "hot water and heating",
      carrier: gas.name,
      efficiency: 0.51,
      electricalEfficiency: 0.34,
      capacity: 90,
      priority: 2,
      selfConsumption: 0.6,
    },
  },
  biomass: {
    investment: 12_000,
    row: {
      name: "Pellet boiler",
      type: "boiler",
      service: "hot water",
      carrier: pellets.name,
      efficiency: 0.8,
      capacity: 80,
      priority: 3,
    },
  },
  pv: {
    investment: 325_000,
    row: { name: "PV", type: "PV", efficiency: 0.75, capacity: 130, tilt: 30, azimuth: "S", selfConsumption: 0.9 },
  },
} satisfies Record<string, { investment: number; row: SystemRow }>;
