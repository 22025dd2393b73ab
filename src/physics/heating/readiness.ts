/* Whether a building's emitters and its heat pumps suit each other at the design temperature. */
import { bisect, significant, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, type Message } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Water } from "../../model/heating";
import type { System } from "../../model/plant";
import { RADIATOR_EXPONENT } from "../systems/circuit-tables";
import { flowOf, highestFlow, USUAL_FLOW } from "../systems/efficiency";
import { curveThrough, designOf, heatsWater } from "./curve";
import { dutyOf } from "./duty";
import { heatedRooms, limitingRoom, outputOf, RATED_WATER, spreadOf, type HeatedRoom } from "./emitters";

/** The hottest water that is asked of a heat pump which states no limit. An assumption, °C. */
const USUAL_HIGHEST_FLOW = 65;
/** The share of the design load that electric heaters may take as a back-up. An assumption. */
const MOST_FROM_HEATERS = 0.5;
/** A shortfall under this share is rounding. */
const SLACK = 1e-6;

export type Verdict =
  "ready" | "ready with back-up" | "emitters too small" | "heat pump too small" | "emitters unknown";

export interface SizedRoom extends HeatedRoom {
  /** With the target's water, W. */
  readonly output: number;
  /** What it has and what it needs for the target, both as radiators at 75/65 °C, W. */
  readonly installed: number;
  readonly needed: number;
  readonly isShort: boolean;
}

/** At one outdoor temperature. */
export interface Balance {
  /** W, with no sun and no gains. */
  readonly load: number;
  /** The most that the heat pumps give, W. Infinity where one has no capacity. */
  readonly output: number;
  /** What the emitters need, and what the first heat pump makes, °C. */
  readonly neededFlow?: number;
  readonly flow?: number;
}

export interface Readiness {
  readonly verdict: Verdict;
  /** °C */
  readonly designOutdoor: number;
  /** The building's, W. */
  readonly load: number;
  readonly rooms: readonly SizedRoom[];
  /** °C. Both are absent where no room needs heat, or the heat pumps blow air. */
  readonly lowestFlow?: number;
  readonly limitingRoom?: SizedRoom;
  readonly target: Water;
  /** Those that heat, in their order. */
  readonly pumps: readonly System[];
  /** The outdoor temperature below which they fall short, °C. Absent if they never do down to the design one. */
  readonly bivalent?: number;
  /** What they leave at the design temperature, W, and whether the other generators make up for it. */
  readonly shortfall: number;
  readonly isBackedUp: boolean;
  /** The rooms' mean, at which the load ends, °C. */
  readonly indoor: number;
  balanceAt(outdoor: number): Balance;
}

export const isHeatingPump = ({ type, services }: System): boolean =>
  type === "heat pump" && services.includes("heating");

/** The hottest that its heat pumps make, or else what a usual one does. */
function targetOf(building: Building, pumps: readonly System[]): number {
  const flows = pumps.map((pump) => {
    const highest = highestFlow(pump, "heating");
    return highest < Infinity
      ? highest
      : Math.min(USUAL_HIGHEST_FLOW, flowOf(pump, "heating", building)(designOf(building).outdoor));
  });
  return flows.length > 0 ? Math.max(...flows) : USUAL_FLOW.heating;
}

function sized(room: HeatedRoom, target: Water): SizedRoom {
  const exponent = room.room.emitters.find(({ type }) => type === "radiator")?.exponent ?? RADIATOR_EXPONENT;
  const { load, temperature, emitters } = room;
  const output = outputOf(emitters, target, temperature);
  // What 1 W of radiator gives. Water that is no warmer than the room takes one without end.
  const each = Math.max(
    1e-3,
    outputOf([{ type: "radiator", output: 1, water: RATED_WATER.radiator, exponent }], target, temperature),
  );
  const isShort = load > 0 && room.water.flow > target.flow * (1 + SLACK);
  return { ...room, output, installed: output / each, needed: load / each, isShort };
}

/** `flow` is the target for the emitters, °C. */
export function readiness(building: Building, flow?: number, trace?: Trace): Readiness {
  const { outdoor: designOutdoor, stated } = designOf(building);
  const { systems } = building.plant;
  const pumps = systems.filter(isHeatingPump);
  const wet = pumps.filter(heatsWater);
  const wanted = flow ?? targetOf(building, wet);
  const heated = heatedRooms(building, trace);
  // Cooler water loses less of its temperature on the way round.
  const target = { flow: wanted, return: wanted - Math.min(spreadOf(building), (wanted - 20) / 2) };
  const rooms = heated.map((room) => sized(room, target));
  const limiting = pumps.length > 0 && wet.length === 0 ? undefined : (limitingRoom(rooms) as SizedRoom | undefined);
  const load = Math.max(
    0,
    sumOf(rooms, ({ inBuilding }) => inBuilding),
  );
  const indoor =
    sumOf(rooms, ({ temperature, room }) => temperature * room.floorArea) /
      sumOf(rooms, ({ room }) => room.floorArea) || 20;

  const duties = pumps.map((pump) => dutyOf(pump, "heating", building));
  const [needs, makes] = [
    limiting && curveThrough(limiting.water, building),
    wet[0] && flowOf(wet[0], "heating", building),
  ];
  const balanceAt = (outdoor: number): Balance => {
    const asked = load * Math.max(0, (indoor - outdoor) / Math.max(1, indoor - designOutdoor));
    const output = pumps.reduce((given, { capacity = Infinity }, index) => {
      const { output: share, reach } = duties[index]!(0, outdoor);
      return Math.max(given, Math.min(given + 1000 * capacity * share, reach < 1 ? reach * asked : Infinity));
    }, 0);
    return { load: asked, output, neededFlow: needs?.(outdoor).flow, flow: makes?.(outdoor) };
  };
  const isMet = (outdoor: number): boolean => {
    const { load: asked, output } = balanceAt(outdoor);
    return output >= asked * (1 - SLACK);
  };
  const isShort = pumps.length > 0 && !isMet(designOutdoor);
  const bivalent = isShort ? bisect(isMet, designOutdoor, Math.max(indoor, designOutdoor), 40) : undefined;
  const given = pumps.some(({ machine }) => machine?.backup === "alternative") ? 0 : balanceAt(designOutdoor).output;
  const shortfall = isShort ? load - given : 0;
  const others = systems.filter(
    (one) => one.services.includes("heating") && !isHeatingPump(one) && one.type !== "solar thermal",
  );
  const powerOf = (isElectric: boolean): number =>
    sumOf(others, ({ capacity = Infinity, carrier }) =>
      (carrier?.fuel === "electricity") === isElectric ? 1000 * capacity : 0,
    );
  const isBackedUp = isShort && powerOf(false) + Math.min(powerOf(true), MOST_FROM_HEATERS * load) >= shortfall;
  // A boiler beside the heat pump can feed hot radiators in the cold.
  const isHybrid = isShort && powerOf(false) >= shortfall;

  const isKnown =
    !limiting || stated.flow || rooms.every(({ room, load: own }) => own === 0 || room.emitters.length > 0);
  const isTooCool =
    limiting?.isShort &&
    (flow === undefined && wet.length > 0 ? !isHybrid : isKnown || limiting.room.emitters.length > 0);
  const verdict = isTooCool
    ? "emitters too small"
    : isShort && !isBackedUp
      ? "heat pump too small"
      : !isKnown
        ? "emitters unknown"
        : isShort
          ? "ready with back-up"
          : "ready";
  if (trace) {
    const source = "EN 12831-1:2017, 6.3.1";
    const inputs = { Φ_build: [0, ...rooms.map(({ inBuilding }) => inBuilding)] };
    trace.step({
      symbol: "Φ_HL,build",
      meaning: "Design heat load of the building",
      equation: "max(0, sum(Φ_build))",
      inputs,
      value: load,
      unit: "W",
      source,
    });
    if (limiting) {
      const rule = "The highest that a room needs. One that lists no emitter needs the circuit's";
      trace.step({
        symbol: "θ_flow,min",
        meaning: "Lowest flow temperature",
        rule,
        value: limiting.water.flow,
        unit: "°C",
        source: "EN 442-2",
      });
    }
    if (bivalent !== undefined) {
      const rule = "Where the load line meets what the heat pumps can give with the water that the emitters need";
      trace.step({
        symbol: "θ_biv",
        meaning: "Bivalent point",
        rule,
        value: bivalent,
        unit: "°C",
        source: "EBEP's rule",
      });
    }
  }
  return {
    verdict,
    designOutdoor,
    load,
    rooms,
    lowestFlow: limiting?.water.flow,
    limitingRoom: limiting,
    target,
    pumps,
    bivalent,
    shortfall,
    isBackedUp,
    indoor,
    balanceAt,
  };
}

const kilowatts = (watts: number): number => significant(watts / 1000);
const degrees = (value = 0): number => Math.round(value) + 0;

/** Up to the next whole degree. */
export const roundedFlow = ({ lowestFlow = 0 }: Readiness): number => Math.ceil(lowestFlow - SLACK);

/** What is wrong with the emitters, and what with the size. Both may be. */
export function readinessFaults(found: Readiness): Message[] {
  const { verdict, rooms, limitingRoom, designOutdoor: outdoor, load, shortfall, isBackedUp } = found;
  const flows = { lowest: roundedFlow(found), target: degrees(found.target.flow) };
  const short = { room: limitingRoom?.room.name, count: rooms.filter(({ isShort }) => isShort).length };
  const powers = {
    outdoor,
    load: kilowatts(load),
    output: kilowatts(load - shortfall),
    bivalent: degrees(found.bivalent),
  };
  return [
    verdict === "emitters too small" &&
      (limitingRoom!.room.emitters.length > 0
        ? message("heating.emittersTooSmall", { ...flows, ...short })
        : message("heating.circuitTooHot", flows)),
    shortfall > 0 && !isBackedUp && message("heating.pumpTooSmall", powers),
  ].filter((fault) => fault !== false);
}

export function verdictMessage(found: Readiness): Message {
  const { verdict, pumps, designOutdoor: outdoor, lowestFlow } = found;
  const [load, flow] = [kilowatts(found.load), roundedFlow(found)];
  if (verdict === "emitters unknown") return message("heating.emittersUnknown", { load, outdoor });
  if (verdict === "ready with back-up")
    return message("heating.readyWithBackup", {
      bivalent: degrees(found.bivalent),
      shortfall: kilowatts(found.shortfall),
      outdoor,
    });
  if (verdict !== "ready") return message("heating.notReady", { faults: readinessFaults(found) });
  const isSized = pumps.length > 0 && found.balanceAt(outdoor).output < Infinity;
  if (isSized || (pumps.length > 0 && lowestFlow === undefined)) return message("heating.pumpFits", { load, outdoor });
  return lowestFlow === undefined ? message("heating.noLoad") : message("heating.ready", { load, outdoor, flow });
}
