import { sum, sumOf } from "../../base/numbers";
import { message } from "../../messages/message";
import { STEP } from "./chains";
import { inflow } from "./elements";
import { nodeFaces, type Face } from "./node-elements";
import {
  INNER_RADIATION,
  runNodes,
  uniformState,
  type Branch,
  type NodeDrive,
  type NodeNetwork,
  type NodeState,
} from "./node-network";
import { ceilingShare, coolingSystemOf } from "./options";
import { START_TEMPERATURE, tracePower, warmUp, warmUpHours, type RoomModel, type Setup } from "./room";
import { traceHour, traceNetwork } from "./room-52016-steps";
import { constant, positivePart, scaled, weightedSum, type Term } from "./series";

/** The shares of the sun, and of a plant that holds the operative temperature, that go to the air. Table B.11. */
const CONVECTIVE = { sun: 0.1, plant: 0.4 };

/**
 * The share of the sun that each m² of a face takes in. The standard spreads it evenly. With a share for the floor, the
 * rest is light that the floor has reflected, and what meets a window of that leaves again.
 */
function sunShares({ zone, options: { sunOnFloor }, warn }: Setup, faces: readonly Face[]): (face: Face) => number {
  const all = sumOf(faces, ({ area }) => area);
  const floors = sumOf(faces, ({ area, isFloor }) => (isFloor ? area : 0));
  if (sunOnFloor !== undefined && floors === 0)
    warn({ problem: message("hourly.noFloorForSun", { name: zone.name }), place: { table: "HourlyZones" } });
  if (sunOnFloor === undefined || floors === 0 || floors === all) return () => 1 / all;
  return ({ isFloor, element }) => {
    if (isFloor) return sunOnFloor / floors;
    return element?.isOpening && element.surface.construction.glazing ? 0 : (1 - sunOnFloor) / (all - floors);
  };
}

/** Faces that differ only in area and in what lies beyond are one branch. That is exact, since all is linear. */
function alike(faces: readonly Face[], sunlit: (face: Face) => number): Face[][] {
  const groups = new Map<string, Face[]>();
  for (const face of faces) {
    const key = [face.capacities, face.resistances, face.convection, face.outward, sunlit(face)].join();
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(face);
  }
  return [...groups.values()];
}

function networkOf(
  { zone, options, elements, isAllAir }: Setup,
  groups: readonly Face[][],
  sunlit: (face: Face) => number,
): NodeNetwork {
  const holdsAir = options.thermostat === "air";
  const plant = holdsAir || isAllAir ? 1 : CONVECTIVE.plant;
  return {
    branches: groups.map((faces) => {
      const { capacities, resistances, convection, outward } = faces[0]!;
      return {
        capacities,
        resistances,
        convection,
        outward,
        sunlit: sunlit(faces[0]!),
        area: sumOf(faces, ({ area }) => area),
      };
    }),
    airCapacity: 1000 * options.airCapacity * zone.floorArea,
    bridges: sumOf(elements, ({ bridges }) => bridges),
    radiantWeight: holdsAir ? 0 : 1 / 2,
    convective: { heating: plant, cooling: coolingSystemOf(options) ? 1 - ceilingShare(options) : plant },
  };
}

/** The sum of a branch's time constants with the room held, s. Soil settles far more slowly than the zone does. */
function settlingTime({ capacities, resistances, convection, outward }: Branch): number {
  let inside = 1 / (convection + INNER_RADIATION);
  const total = inside + sum(resistances) + 1 / outward;
  return sumOf(capacities.entries(), ([node, capacity]) => {
    inside += resistances[node - 1] ?? 0;
    return capacity * inside * (1 - inside / total);
  });
}

/** ISO 52016-1's hourly method, from a zone. */
export const nodeRoom: RoomModel = (setup, trace) => {
  const { elements, schedules, options, around, scratch } = setup;
  const faces = nodeFaces(setup, trace);
  const sunlit = sunShares(setup, faces);
  const groups = alike(faces, sunlit);
  const network = networkOf(setup, groups, sunlit);
  const { branches, radiantWeight, convective } = network;
  if (trace) traceNetwork(trace, setup, network, faces);
  const capacity = network.airCapacity + sumOf(branches, ({ area, capacities }) => area * sum(capacities));
  const lead = warmUpHours(setup, capacity, Math.max(...branches.map(settlingTime)));
  const transmitted = elements.flatMap((one) => one.transmitted);
  const overBridges = elements.flatMap((one) => inflow(one, one.bridges));
  const beyond = groups.map((own, index) =>
    own.flatMap((face) => scaled(face.beyond, face.area / branches[index]!.area)),
  );
  const drive: NodeDrive = {
    outdoor: around.outdoor,
    ventilation: schedules.ventilation,
    toAir: scratch("to air"),
    toSurfaces: scratch("to surfaces"),
    sun: scratch("sun"),
    toOuter: branches.map((_, index) => scratch(`beyond ${index}`)),
  };
  const hours = { air: constant(), radiant: scratch("radiant"), power: constant(), bypassed: scratch("bypassed") };
  const { air, radiant, power, bypassed } = hours;
  const operative = constant();
  const run = (state: NodeState, first: number, observe?: (hour: number, state: NodeState) => void): NodeState =>
    runNodes(network, drive, schedules.control, hours, state, first, observe);

  /** The temperature of the surroundings as the partitions' faces meet them, weighted by the partitions' U·A. */
  const facing = (): Term[] => {
    const partitions = faces.filter(({ element }) => ["zone", "space"].includes(element?.surface.boundary.kind ?? ""));
    const all = sumOf(partitions, ({ element }) => element!.conductance);
    if (all === 0) return [[air, 1]];
    const overFilm = (term: (face: Face) => number): number =>
      sumOf(partitions, (face) => (term(face) * face.element!.conductance) / all / (face.convection + INNER_RADIATION));
    const film = overFilm(() => 1);
    const perWatt = film / sumOf(branches, ({ area }) => area);
    const moreWhileHeating = convective.cooling - convective.heating;
    return [
      [air, 1 - INNER_RADIATION * film],
      [radiant, INNER_RADIATION * film],
      [drive.toSurfaces, perWatt],
      [power, perWatt * (1 - convective.cooling)],
      moreWhileHeating && [positivePart(power, 1), perWatt * moreWhileHeating],
      [drive.sun, overFilm(sunlit)],
    ];
  };

  let end: NodeState | undefined;
  return () => {
    const [internal, share] = [schedules.internal, options.radiantShare];
    weightedSum(scaled(transmitted, 1 - CONVECTIVE.sun), drive.sun);
    const sunToAir: Term = [drive.sun, CONVECTIVE.sun / (1 - CONVECTIVE.sun)];
    weightedSum([[internal, 1 - share], sunToAir, ...overBridges, ...setup.preheating()], drive.toAir);
    weightedSum([[internal, share]], drive.toSurfaces);
    beyond.forEach((terms, index) => weightedSum(terms, drive.toOuter[index]));
    // A later pass over the building goes on from the end of the last, and needs no warm-up.
    const start = end ?? warmUp(lead, uniformState(network, START_TEMPERATURE), run);
    end = run(start, 0);
    weightedSum(
      scaled(
        [
          [air, 1],
          [radiant, 1],
        ],
        1 / 2,
      ),
      operative,
    );
    return {
      air,
      operative,
      held: radiantWeight > 0 ? operative : air,
      power,
      bypassed,
      facing,
      flows() {
        const [stored, transmission] = [constant(), weightedSum([[air, network.bridges], ...scaled(overBridges, -1)])];
        const masses = branches.flatMap(({ area, capacities }) => capacities.map((each) => area * each));
        masses.push(network.airCapacity);
        const heatIn = (state: NodeState): number => state.reduce((heat, now, node) => heat + masses[node]! * now, 0);
        let before = heatIn(start);
        run(start, 0, (hour, state) => {
          const after = heatIn(state);
          stored[hour] = (after - before) / STEP;
          before = after;
          let last = -1;
          branches.forEach(({ area, capacities, outward }, index) => {
            last += capacities.length;
            transmission[hour]! += area * (outward * state[last]! - drive.toOuter[index]![hour]!);
          });
        });
        const kept = CONVECTIVE.sun + (1 - CONVECTIVE.sun) * sumOf(branches, (one) => one.area * one.sunlit);
        return { solar: weightedSum(scaled(transmitted, kept)), stored, transmission };
      },
      explain(hour, section) {
        const states = [start];
        run(start, 0, (now, state) => {
          if (now === hour - 1 || now === hour) states[now - hour + 1] = state.slice();
        });
        tracePower(section, setup, hours, hour, radiantWeight > 0 ? "operative" : "air");
        const names = groups.map((own) => [...new Set(own.map(({ name }) => name))].join(", "));
        traceHour(section, { network, names, drive, hours, hour, before: states[0]!, after: states[1]! });
      },
    };
  };
};
