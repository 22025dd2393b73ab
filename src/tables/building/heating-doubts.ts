/* Emitters and heat pumps that do not suit the building. Each scenario is checked for them too. */
import type { Warning } from "../../base/errors";
import { significant } from "../../base/numbers";
import type { TableSet } from "../../cells/table-set";
import { message } from "../../messages/message";
import type { Building } from "../../model/building";
import type { System } from "../../model/plant";
import { yearMean } from "../../physics/climate/weather";
import { heatsWater } from "../../physics/heating/curve";
import {
  isHeatingPump,
  readiness,
  readinessFaults,
  roundedFlow,
  type Readiness,
} from "../../physics/heating/readiness";
import { flowOf } from "../../physics/systems/efficiency";
import { sourceTemperature } from "../../physics/systems/heat-pump";
import { ROOM_EMITTERS } from "./rooms";
import { readPlant } from "./systems";

/** From a floor at 29 °C, W/m². EN 1264; not confirmed from its text. */
const MOST_FROM_FLOOR = 100;
/** So far beyond its tests a data sheet is trusted, K. UNI/TS 11300-4, 9.4.3.3. */
const TRUSTED = 5;

function beyondSheet(pump: System, building: Building, outdoor: number): Warning[] {
  const { machine, source: kind, place } = pump;
  const points = machine && (machine.fullLoad.length > 0 ? machine.fullLoad : machine.partLoad);
  if (!points?.length) return [];
  const air = Math.max(outdoor, machine!.operatingLimit);
  const source = sourceTemperature(kind!, "heating", air, yearMean(building.climate.temperature));
  const flow = flowOf(pump, "heating", building)(air);
  if (points.some((point) => point.source <= source + TRUSTED && point.flow >= flow - TRUSTED)) return [];
  return [{ problem: message("machine.beyondSheet", { source: Math.round(source), flow: Math.round(flow) }), place }];
}

/** All but the verdict's own faults. */
export function emitterDoubts(building: Building, found: Readiness): Warning[] {
  const warnings = found.pumps.flatMap((pump) => beyondSheet(pump, building, found.designOutdoor));
  const flow = building.plant.circuits?.heating?.flowTemperature;
  if (!building.design?.water || flow === undefined) return warnings;
  const place = { table: ROOM_EMITTERS.name };
  const lowest = roundedFlow(found);
  if (building.design.stated.flow && lowest > Math.ceil(flow))
    warnings.push({
      problem: message("heating.circuitTooCool", { room: found.limitingRoom!.room.name, lowest, flow }),
      place,
    });
  const bare = found.rooms.filter(({ room, load }) => load > 0 && room.emitters.length === 0);
  if (bare[0])
    warnings.push({
      problem: message("heating.emittersAssumed", { room: bare[0].room.name, count: bare.length, flow }),
      place,
    });
  for (const { room, load } of found.rooms) {
    if (
      room.emitters.length === 0 ||
      room.emitters.some(({ type }) => type !== "floor") ||
      load <= MOST_FROM_FLOOR * room.floorArea
    )
      continue;
    const figures = { room: room.name, load: significant(load / room.floorArea), most: MOST_FROM_FLOOR };
    warnings.push({ problem: message("heating.floorTooWarm", figures), place });
  }
  return warnings;
}

/** Why the building's heat pump, if it has one, cannot heat it. */
export function misfits(building: Building, found?: Readiness): Warning[] {
  const pump = building.plant.systems.find(isHeatingPump);
  return pump ? readinessFaults(found ?? readiness(building)).map((problem) => ({ problem, place: pump.place })) : [];
}

export function heatingDoubts(building: Building, { original }: TableSet): Warning[] {
  const { systems, circuits } = building.plant;
  const pump = systems.find(isHeatingPump);
  if (!pump && !building.design?.water) return [];
  const found = readiness(building);
  const warnings = [...misfits(building, found), ...emitterDoubts(building, found)];
  const { verdict, limitingRoom, target, bivalent = 0 } = found;
  if (verdict === "ready with back-up" && limitingRoom?.isShort) {
    const figures = { target: target.flow, lowest: roundedFlow(found), bivalent: Math.round(bivalent) + 0 };
    warnings.push({ problem: message("heating.hybridTooCool", figures), place: pump!.place });
  }
  // A blank flow temperature follows the generator, but a scenario's new generator finds the old radiators.
  const [flow = 0, before = 0] = [circuits, original && readPlant(original).circuits].map(
    (own) => own?.heating?.flowTemperature,
  );
  if (verdict === "emitters unknown" && systems.some(heatsWater) && flow < before)
    warnings.push({ problem: message("heating.emittersChanged", { before, flow }), place: pump!.place });
  return warnings;
}
