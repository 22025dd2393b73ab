import { choice, optional, orZero, share, text, usually } from "../../cells/fields";
import type { TableSet } from "../../cells/table-set";
import type { Plant } from "../../model/plant";
import { CARRIERS, gridAmong, readCarriers } from "../systems/carriers";
import { CIRCUITS, readCircuits } from "../systems/circuits";
import { EFFICIENCIES, SYSTEMS } from "../systems/generator-columns";
import { readBatteries, readSystems } from "../systems/generators";
import { DATA_SHEETS, MACHINES, readMachines } from "../systems/machines";
import { HOT_WATER, LIGHTING, LOADS, readHotWater, readLighting, readLoads } from "../systems/uses";

export { CARRIERS, CIRCUITS, EFFICIENCIES, HOT_WATER, LIGHTING, LOADS, SYSTEMS };

export const SYSTEM_TABLES = [
  SYSTEMS,
  CIRCUITS,
  EFFICIENCIES,
  HOT_WATER,
  LIGHTING,
  LOADS,
  CARRIERS,
  MACHINES,
  DATA_SHEETS,
];

const USUAL_CURRENCY = "€";

export const SYSTEM_SETTINGS = {
  currency: optional(text("Currency", { help: "What prices and costs are in." }), USUAL_CURRENCY),
  exportCredit: orZero(
    share("Export credit", {
      plausible: [0.1, 1],
      help: "k_exp. At 100 %, exported electricity is credited with the grid's factors.",
    }),
  ),
  pvMethod: usually(
    choice("PV method", ["hourly", "monthly"], {
      help: "Hourly: against the building's load, with any battery. Monthly: the rule of ISO 52000-1, all in formulas.",
    }),
    "hourly",
  ),
  rejectedHeat: usually(
    choice("Rejected heat", ["ignored", "renewable"], {
      help: "SIA 380 counts the heat that chillers give to air or water as renewable energy.",
    }),
    "ignored",
  ),
};

export const carriersIn = (tables: TableSet) => readCarriers(tables.rows(CARRIERS));

function plantIn(tables: TableSet): Plant {
  const { currency = USUAL_CURRENCY, exportCredit, pvMethod, rejectedHeat } = tables.settings(SYSTEM_SETTINGS).values;
  const carriers = tables.cached(carriersIn);
  const electricity = gridAmong(carriers);
  // One that no system names yet is checked all the same.
  tables.cached(readMachines);
  const systems = readSystems(tables, carriers);
  return {
    systems,
    circuits: readCircuits(tables, systems),
    hotWater: tables.cached(readHotWater),
    lighting: tables.cached(readLighting),
    loads: tables.cached(readLoads),
    batteries: readBatteries(tables),
    pvMethod,
    electricity,
    exportCredit,
    countsRejectedHeat: rejectedHeat === "renewable",
    currency,
  };
}

export function readPlant(tables: TableSet): Plant {
  return tables.cached(plantIn);
}
