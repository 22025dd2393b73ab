/* What radiators and floors give with cooler water, to EN 442-2, 5.5.1.1, and the flow that a room's load needs of them. */
import { bisect, sumOf } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import type { Building } from "../../model/building";
import type { RatedEmitter, Water } from "../../model/heating";
import { waterTemperatures } from "../systems/circuit";
import { designOf, exponentOf } from "./curve";
import { roomLoads, type RoomLoad } from "./room-load";

const SOURCE = "EN 442-2, 5.5.1.1, with the logarithmic mean";

/** The room of a catalogue's figures, °C. */
export const RATED_ROOM = 20;
export const RATED_WATER = { radiator: { flow: 75, return: 65 }, floor: { flow: 35, return: 30 } };

/** Between flow and return where Circuits gives no return, K. Heat pumps are rated with it. */
const USUAL_SPREAD = 5;

/** The logarithmic mean of the water over the room, K. */
function excessOf({ flow, return: back }: Water, room: number): number {
  return back > room ? (flow - back) / Math.log((flow - room) / (back - room)) : 0;
}

function outputAt(emitters: readonly RatedEmitter[], excess: number): number {
  return sumOf(emitters, ({ output, water, exponent }) => output * (excess / excessOf(water, RATED_ROOM)) ** exponent);
}

/** W */
export function outputOf(emitters: readonly RatedEmitter[], water: Water, room: number): number {
  return outputAt(emitters, excessOf(water, room));
}

export function spreadOf(building: Building): number {
  const water = waterTemperatures(building.plant.circuits?.heating);
  return designOf(building).stated.return ? water.flow - water.return : USUAL_SPREAD;
}

export interface HeatedRoom extends RoomLoad {
  /** Those that it lists, or else ones that just meet its load with the circuit's water. */
  readonly emitters: readonly RatedEmitter[];
  /** The coolest that meets its load. */
  readonly water: Water;
}

function lowestWater({ room: { emitters }, load, temperature }: RoomLoad, spread: number, trace?: Trace): Water {
  const excess = bisect((own) => outputAt(emitters, own) >= load, 0, 1e4, 60);
  const flow = temperature + spread / (1 - Math.exp(-spread / excess));
  if (trace) {
    const rule = "Found by halving, until the outputs add up to the room's load";
    trace.step({ symbol: "Δθ", meaning: "Water above the room", rule, value: excess, unit: "K", source: SOURCE });
    const write = stepWriter(trace, SOURCE, {
      Φ_N: emitters.map(({ output }) => output),
      Δθ_N: emitters.map(({ water }) => excessOf(water, RATED_ROOM)),
      n: emitters.map(({ exponent }) => exponent),
      ...{ Δθ: excess, θ_i: temperature, σ: spread },
    });
    write("Φ", "Output of its emitters", "sum(Φ_N * (Δθ / Δθ_N) ^ n)", outputAt(emitters, excess), "W");
    write("θ_flow", "Lowest flow temperature", "θ_i + σ / (1 - exp(-σ / Δθ))", flow, "°C");
  }
  return { flow, return: flow - spread };
}

export function heatedRooms(building: Building, trace?: Trace): HeatedRoom[] {
  const circuit = building.plant.circuits?.heating;
  const [water, spread, exponent] = [waterTemperatures(circuit), spreadOf(building), exponentOf(circuit)];
  const loads = roomLoads(building, trace?.section("Design load"));
  const section = loads.some(({ room }) => room.emitters.length > 0) ? trace?.section("Emitters") : undefined;
  return loads.map((own) => {
    const { emitters, name } = own.room;
    if (emitters.length > 0) return { ...own, emitters, water: lowestWater(own, spread, section?.section(name)) };
    const unit = { type: "radiator", output: 1, water: RATED_WATER.radiator, exponent } as const;
    const output = own.load / (outputOf([unit], water, own.temperature) || Infinity);
    return { ...own, emitters: [{ ...unit, output }], water };
  });
}

/** The room that needs the hottest water. Undefined where none needs heat. */
export function limitingRoom(rooms: readonly HeatedRoom[]): HeatedRoom | undefined {
  return rooms
    .filter(({ load }) => load > 0)
    .sort((one, other) => other.water.flow - one.water.flow || other.load - one.load)[0];
}
