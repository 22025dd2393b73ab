import { InputError } from "../base/errors";
import type { Grid } from "../cells/cells";
import { writeTable } from "../cells/table";
import { message, t } from "../messages/message";
import { LARGEST_DWELLING } from "../physics/systems/hot-water";
import { buildingTables, sourcesOf } from "../tables/building/building";
import { CIRCUITS, HOT_WATER, LIGHTING, readPlant, SYSTEMS } from "../tables/building/systems";
import { assumedCircuits } from "../tables/systems/circuits";
import { DEFAULT_CARRIERS, USUAL_SYSTEMS, type SystemRow } from "../workbook/examples/plants";
import { withOwnNames } from "../workbook/language";
import { NONE, QUESTIONS, reply, USUAL_FLAT, type Replies } from "./questions";

/** On the net calorific value, a condensing boiler can reach this much. */
const BEST_BOILER = 1.11;

function usualDwellings(floorArea: number): number {
  return floorArea > LARGEST_DWELLING ? Math.round(floorArea / USUAL_FLAT) : 1;
}

/** What the plant has to know of the building. */
interface Served {
  readonly floorArea?: number;
  readonly turn?: number;
  readonly flats?: number;
}

/** The tables of the Systems sheet. Panels look toward the equator once the building is turned. */
export function plantTables(
  replies: Replies,
  latitude: number,
  { floorArea = 0, turn = 0, flats }: Served = {},
): Record<string, Grid> {
  const [hotWater, cooling, lighting] = [
    reply(replies, "hotWater"),
    reply(replies, "cooling"),
    reply(replies, "lighting"),
  ];
  const [heat, efficiency] = [USUAL_SYSTEMS.heat[reply(replies, "heat")], reply(replies, "heatEfficiency")];
  if (heat.type !== "heat pump" && efficiency > BEST_BOILER) {
    throw new InputError(message("wizard.efficiencyTooHigh", { efficiency }), {
      table: QUESTIONS.heatEfficiency.label,
    });
  }
  const [capacity, area] = [reply(replies, "pv"), hotWater === NONE ? 0 : reply(replies, "collectors")];
  const [equator, bearing] = latitude < 0 ? ["N", 360] : ["S", 180];
  const azimuth = turn === 0 ? equator : (bearing - turn + 360) % 360 || 360;
  const systems: SystemRow[] = [{ ...heat, efficiency, ...(hotWater === NONE && { service: "heating" }) }];
  if (cooling !== NONE) systems.push(USUAL_SYSTEMS.cooling[cooling]);
  if (area > 0) systems.push({ ...USUAL_SYSTEMS.solar["Solar hot water, 4 m²"], area, azimuth });
  if (capacity > 0) systems.push({ ...USUAL_SYSTEMS.solar["PV, 3 kW"], capacity, azimuth });
  const count =
    hotWater === "dwelling" ? (flats ?? reply(replies, "dwellings") ?? usualDwellings(floorArea)) : undefined;
  const generators = withOwnNames({ [SYSTEMS.name]: writeTable(SYSTEMS, systems), Carriers: DEFAULT_CARRIERS });
  const tables = buildingTables(sourcesOf(generators));
  return {
    ...generators,
    [CIRCUITS.name]: writeTable(CIRCUITS, assumedCircuits(tables, readPlant(tables).systems)),
    [HOT_WATER.name]: writeTable(HOT_WATER, hotWater === NONE ? [] : [{ name: t("Taps"), activity: hotWater, count }]),
    [LIGHTING.name]: writeTable(
      LIGHTING,
      lighting === NONE ? [] : [{ name: t("Lamps"), type: lighting, power: reply(replies, "lightingPower") }],
    ),
  };
}
