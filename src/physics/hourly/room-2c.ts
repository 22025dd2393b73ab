import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import { planeKey } from "../climate/plane";
import { OUTSIDE_RESISTANCE } from "../envelope/u-value";
import { inflow } from "./elements";
import { ceilingShare } from "./options";
import { inParallel, withWindows, type Side } from "./reduction";
import { START_TEMPERATURE, tracePower, warmUp, warmUpHours, type RoomModel, type Setup } from "./room";
import { traceHour, traceRoom } from "./room-2c-steps";
import { facesOf, type Face } from "./room-mass";
import { constant, scaled, weightedSum, type Term } from "./series";
import {
  CONVECTION,
  emptyTwoCapacityHours,
  RADIATION,
  runTwoCapacity,
  SUN_TO_AIR,
  VDI,
  type Branch,
  type Masses,
  type TwoCapacityDrive,
  type TwoCapacityHours,
  type TwoCapacityRoom,
} from "./two-capacity";

/** Stands in for a group without faces or without mass, and is too slight to show in any result: m², J/(m²K), m²K/W. */
const SLIGHT = { area: 1e-4, capacity: 100, resistance: 0.02 };

/** A massless element's resistance from face to face, m²K/W. */
function faceToFace(u: number): number {
  return Math.max(0.005, 1 / u - 1 / (CONVECTION.upright + RADIATION) - OUTSIDE_RESISTANCE);
}

function branchOf(all: readonly Face[], side: Side, trace?: Trace): Branch {
  const faces = all.filter((face) => face.side === side);
  const area = sumOf(faces, (face) => face.area) || SLIGHT.area;
  const stores = faces.flatMap(({ store }) => store ?? []);
  const massive =
    stores.length > 0 ? inParallel(stores) : { resistance: SLIGHT.resistance / area, capacity: SLIGHT.capacity * area };
  const glass = sumOf(faces, ({ store, element, area }) =>
    store || side === "interior" ? 0 : area / faceToFace(element!.u),
  );
  const convection = sumOf(faces, (face) => face.area * CONVECTION[face.isLevel ? "level" : "upright"]);
  for (const { name, store } of trace ? faces : []) {
    if (!store) continue;
    const common = {
      rule: "From the layers' chain matrix at 7 days, or at 2 where the mass is covered, or as assumed",
      source: VDI,
    };
    trace!.step({
      symbol: "R_1",
      meaning: phrase("From the face of {name} to its mass", { name }),
      value: store.resistance,
      unit: "K/W",
      ...common,
    });
    trace!.step({
      symbol: "C_1",
      meaning: phrase("Capacity of {name}", { name }),
      value: store.capacity,
      unit: "J/K",
      ...common,
    });
  }
  return { area, ...withWindows(massive, glass), convection: convection || CONVECTION.upright * area };
}

/** The exterior branch is completed so that the steady flow through it is that of the U-values. */
function roomOf({ elements, options, zone }: Setup, faces: readonly Face[], trace?: Trace): TwoCapacityRoom {
  const interior = branchOf(faces, "interior", trace?.section("Interior elements"));
  const reduced = branchOf(faces, "exterior", trace?.section("Exterior elements"));
  const conductance = sumOf(elements, (element) => element.conductance);
  const behindSurface = Math.max(
    0.005 / reduced.area,
    1 / conductance - 1 / (reduced.convection + RADIATION * reduced.area),
  );
  const outerFace = Math.min(OUTSIDE_RESISTANCE / reduced.area, behindSurface / 2);
  const exterior = { ...reduced, resistance: Math.min(reduced.resistance, behindSurface - outerFace) };
  const room = {
    exterior,
    interior,
    outward: 1 / (behindSurface - exterior.resistance),
    radiation: RADIATION * Math.min(exterior.area, interior.area),
    // A room without inner faces has none to chill, and the ceiling then cools its air.
    surfaceCooling: ceilingShare(options) * Math.min(1, interior.area / zone.floorArea),
  };
  if (trace) traceRoom(trace, room, conductance);
  return room;
}

/** Radiant gains go to the two groups by area, and so does the sun, but none of it to the facade that lets it in. */
function radiantGains(
  { elements, schedules, options }: Setup,
  faces: readonly Face[],
  room: TwoCapacityRoom,
): Record<Side, Term[]> {
  const allArea = room.exterior.area + room.interior.area;
  const terms: Record<Side, Term[]> = { exterior: [], interior: [] };
  const spread = (gains: readonly Term[], unlit: number): void => {
    const inward = room.interior.area / (allArea - unlit);
    terms.interior.push(...scaled(gains, inward));
    terms.exterior.push(...scaled(gains, 1 - inward));
  };
  spread([[schedules.internal, options.radiantShare]], 0);
  const facades = new Map<string, number>();
  for (const { side, element, area } of room.interior.area > SLIGHT.area ? faces : []) {
    if (side !== "exterior") continue;
    const key = planeKey(element!.surface.plane);
    facades.set(key, (facades.get(key) ?? 0) + area);
  }
  for (const { surface, transmitted } of elements) {
    if (transmitted.length > 0) spread(scaled(transmitted, 1 - SUN_TO_AIR), facades.get(planeKey(surface.plane)) ?? 0);
  }
  return terms;
}

/** The two-capacity room, from a zone. Thermal bridges act on the air, as ventilation does. */
export const twoCapacityRoom: RoomModel = (setup, trace) => {
  const { elements, schedules, options, around, scratch } = setup;
  const faces = facesOf(setup, trace);
  const room = roomOf(setup, faces, trace);
  const { exterior, interior } = room;
  const lead = warmUpHours(setup, exterior.capacity + interior.capacity);
  const [conductance, bridges] = [sumOf(elements, (one) => one.conductance), sumOf(elements, (one) => one.bridges)];
  const radiant = radiantGains(setup, faces, room);
  const overBridges = elements.flatMap((one) => inflow(one, one.bridges));
  const conducted = elements.flatMap((one) => [...inflow(one, one.conductance), ...one.radiated]);
  const transmitted = elements.flatMap((one) => one.transmitted);
  const toAir: Term[] = [
    [schedules.internal, 1 - options.radiantShare],
    ...scaled(transmitted, SUN_TO_AIR),
    ...overBridges,
    [around.outdoor, -bridges],
  ];
  const drive: TwoCapacityDrive = {
    outdoor: around.outdoor,
    equivalent: conductance > 0 ? scratch("equivalent") : around.outdoor,
    ventilation: scratch("ventilation and bridges"),
    toAir: scratch("to air"),
    toExterior: scratch("to exterior"),
    toInterior: scratch("to interior"),
  };
  const hours = { ...emptyTwoCapacityHours(around.outdoor.length, scratch), air: constant(), power: constant() };
  const operative = constant();
  return () => {
    weightedSum([[schedules.ventilation, 1], bridges], drive.ventilation);
    weightedSum(radiant.exterior, drive.toExterior);
    weightedSum(radiant.interior, drive.toInterior);
    if (conductance > 0) weightedSum(scaled(conducted, 1 / conductance), drive.equivalent);
    weightedSum([...toAir, ...setup.preheating()], drive.toAir);
    const run = (masses: Masses, first: number): Masses =>
      runTwoCapacity(room, drive, schedules.control, hours, masses, first);
    const start = warmUp(lead, { exterior: START_TEMPERATURE, interior: START_TEMPERATURE }, run);
    run(start, 0);
    const { air, exteriorSurface, interiorSurface, exteriorMass, interiorMass, power, bypassed } = hours;
    const before = (hour: number): Masses =>
      hour === 0 ? start : { exterior: exteriorMass[hour - 1]!, interior: interiorMass[hour - 1]! };
    const exteriorShare = exterior.area / (exterior.area + interior.area);
    const film = exterior.convection + RADIATION * exterior.area;
    return {
      air,
      operative: weightedSum(
        [
          [air, 0.5],
          [exteriorSurface, exteriorShare / 2],
          [interiorSurface, (1 - exteriorShare) / 2],
        ],
        operative,
      ),
      held: air,
      power,
      bypassed,
      facing: () => [
        [air, exterior.convection / film],
        [interiorSurface, room.radiation / film],
        [exteriorSurface, 1 - (exterior.convection + room.radiation) / film],
        [drive.toExterior, 1 / film],
      ],
      flows: () => ({
        stored: air.map((_, hour) => stored(room, hours, hour, before(hour))),
        transmission: weightedSum([[hours.outward, 1], [air, bridges], ...scaled(overBridges, -1)]),
      }),
      explain(hour, section) {
        tracePower(section, setup, hours, hour);
        traceHour(section, room, drive, hours, hour, before(hour));
      },
    };
  };
};

/** W */
function stored(
  { exterior, interior }: TwoCapacityRoom,
  hours: TwoCapacityHours,
  hour: number,
  before: Masses,
): number {
  const outer = exterior.capacity * (hours.exteriorMass[hour]! - before.exterior);
  return (outer + interior.capacity * (hours.interiorMass[hour]! - before.interior)) / 3600;
}
