import { writeTable, type RowCells } from "../../cells/table";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import { CARRIERS, type SYSTEMS } from "../../tables/building/systems";

export type SystemRow = RowCells<typeof SYSTEMS.columns>;

export const DEFAULT_CARRIERS = writeTable(CARRIERS, Object.values(CARRIER_DEFAULTS));

const { electricity, gas, oil, pellets, districtHeat } = CARRIER_DEFAULTS;
const heat = { service: "heating and hot water" };
const boiler = { name: "Boiler", type: "boiler", ...heat };
const heatPump = { name: "Heat pump", type: "heat pump", ...heat, carrier: electricity.name };
const chiller = { type: "chiller", service: "cooling", carrier: electricity.name };

/**
 * Ready rows for the Systems table, by the label to offer them under. The figures are typical ones, assumed here, and
 * of the generator alone: Circuits has the losses on the way to the room.
 */
export const USUAL_SYSTEMS = {
  heat: {
    "Condensing gas boiler": { ...boiler, carrier: gas.name, efficiency: 0.98 },
    "Older gas boiler": { ...boiler, carrier: gas.name, efficiency: 0.86 },
    "Oil boiler": { ...boiler, carrier: oil.name, efficiency: 0.86 },
    "Pellet boiler": { ...boiler, carrier: pellets.name, efficiency: 0.82 },
    "Air heat pump, radiators": { ...heatPump, efficiency: 4, source: "air", flowTemperature: 50 },
    "Air heat pump, floor heating": { ...heatPump, efficiency: 4, source: "air", flowTemperature: 35 },
    "Ground heat pump, floor heating": { ...heatPump, efficiency: 4, source: "ground", flowTemperature: 35 },
    "District heat": { name: "Substation", type: "district", ...heat, carrier: districtHeat.name, efficiency: 0.97 },
    "Electric heaters": { ...boiler, name: "Heaters", carrier: electricity.name, efficiency: 1 },
  },
  cooling: {
    "Split air conditioners": { ...chiller, name: "Air conditioner", efficiency: 3.2, source: "air to air" },
    "Air-cooled chiller": { ...chiller, name: "Chiller", efficiency: 2.8, source: "air" },
  },
  /** Facing south. Turn them to the north below the equator. */
  solar: {
    "PV, 3 kW": { name: "PV", type: "PV", capacity: 3, tilt: 30, azimuth: "S" },
    "Solar hot water, 4 m²": {
      name: "Solar collectors",
      type: "solar thermal",
      service: "hot water",
      priority: 1,
      area: 4,
      tilt: 45,
      azimuth: "S",
    },
  },
} satisfies Record<string, Record<string, SystemRow>>;
