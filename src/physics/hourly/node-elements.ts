/* A zone's elements as branches of ISO 52016-1's network: their nodes, their two surfaces and what lies beyond. */
import { interpolate, sum, sumOf } from "../../base/numbers";
import { soilCapacity } from "../../equations/generated/ground";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { ElementOptions, MassClass } from "../../model/hourly";
import type { Surface } from "../../model/zone";
import { HEAT_FLOW, isWindowOrDoor } from "../envelope/construction";
import { USUAL_GROUND } from "../envelope/ground";
import { contactOf } from "../envelope/ground-periodic";
import { INDOOR_CONVECTION } from "../envelope/surface-resistance";
import { BEYOND } from "../monthly/transmission";
import { backedBy, dailyStorage, fiveNodes, halves, ISO_52016, layerByLayer, twoNodes, type Chain } from "./chains";
import { dailyCapacity, massiveStack, type Element } from "./elements";
import { INNER_RADIATION, type Branch } from "./node-network";
import type { Setup } from "./room";
import { LINING, undescribedCapacity } from "./room-mass";
import { scaled, type Term } from "./series";

/** h_ce and h_re, W/(m²K), the latter for an emissivity of 0.9. ISO 13789:2017, table 8. */
export const OUTER_FACE = { convection: 20, radiation: 4.14, emissivity: 0.9 };

/** κ_m of table B.14 in kJ/(m²K), beside a zone's heat capacity in ISO 13790's classes of the same names. */
export const ELEMENT_CAPACITIES = { "very light": 50, light: 75, medium: 110, heavy: 175, "very heavy": 250 };
const ZONE_CAPACITIES = [80, 110, 165, 260, 370];

/** The soil that counts as a layer of a floor or wall, m. 6.5.7.3. */
const SOIL_DEPTH = 0.5;

/** Left to an element whose U-value the surface resistances alone account for, m²K/W. */
const LEAST_RESISTANCE = 0.001;

/** One face in the room, with all that lies behind it. */
export interface Face extends Omit<Branch, "sunlit"> {
  readonly name: string;
  /** Whether it looks up. */
  readonly isFloor: boolean;
  /** What would reach its last node from beyond at 0 °C, W/m². */
  readonly beyond: readonly Term[];
  /** Absent where the face is assumed. */
  readonly element?: Element;
}

/** Between rooms a slab is a floor on top and a ceiling below, whatever its type. Absent for any other face. */
function convectionByPosition({ boundary }: Surface, tilt: number): number | undefined {
  if (!["internal", "adiabatic", "zone"].includes(boundary.kind) || Math.abs(tilt - 90) <= 45) return undefined;
  return INDOOR_CONVECTION[tilt > 90 ? "down" : "up"];
}

/** The resistance from face to face that gives the U-value between the usual surface coefficients, and the actual ones. */
function surfacesOf({ surface, u }: Element, given: ElementOptions, tilt = surface.plane.tilt) {
  const { construction, boundary } = surface;
  const usual = INDOOR_CONVECTION[HEAT_FLOW[construction.type]];
  const far = {
    "outside air": [OUTER_FACE.convection, OUTER_FACE.radiation],
    "indoor air": [usual, INNER_RADIATION],
    soil: [Infinity, 0],
  }[BEYOND[boundary.kind]] as [number, number];
  const films = 1 / (usual + INNER_RADIATION) + 1 / sum(far);
  // A single pane's U-value may be more than the usual coefficients allow. They then rise until it holds.
  const raised = Math.max(1, films / (1 / u - LEAST_RESISTANCE));
  const emitting = boundary.kind === "outside" ? construction.emissivity! / OUTER_FACE.emissivity : 1;
  const outerConvection = boundary.kind === "ground" ? far[0] : (given.outsideConvection ?? far[0]);
  const inner = given.insideConvection ?? convectionByPosition(surface, tilt) ?? usual;
  // The far film makes up for what the position changes, so that two zones keep one U-value between them.
  const madeUp = given.insideConvection ? 0 : 1 / (usual + INNER_RADIATION) - 1 / (inner + INNER_RADIATION);
  return {
    resistance: 1 / u - films / raised,
    convection: raised * (inner + INNER_RADIATION) - INNER_RADIATION,
    outerFilm: (1 / (outerConvection + emitting * far[1]) + madeUp) / raised,
  };
}

/** The mass classes that are another one from the far side. */
const TURNED: Partial<Record<MassClass, MassClass>> = { I: "E", E: "I" };

const isTurned = ({ boundary }: Surface): boolean => boundary.kind === "zone" && boundary.mirrored;

/** With what it stores over a day, J/K, and the rule that the nodes follow. */
function chainOf({ zone }: Setup, surface: Surface, resistance: number, given: ElementOptions) {
  const stack = massiveStack(surface);
  if (stack) {
    // What a ventilated cavity adds to the outer surface resistance. A partition has no outer surface.
    const own = sumOf(stack.layers, (layer) => layer.resistance);
    const rest = surface.boundary.kind === "internal" ? 0 : Math.max(0, resistance - own);
    const chain = layerByLayer([...stack.layers, { resistance: rest }]);
    return { chain, rule: "Layer by layer, after the Italian annex", stored: () => dailyCapacity(surface, stack) };
  }
  if (isWindowOrDoor(surface.construction.type) && !given.massClass && !given.capacity) {
    return { chain: twoNodes(resistance), rule: "Two nodes without mass", stored: () => 0 };
  }
  const heaviness = (zone.capacity - (zone.addedCapacity ?? 0)) / zone.floorArea;
  const usual = interpolate(ZONE_CAPACITIES, Object.values(ELEMENT_CAPACITIES), heaviness);
  const { massClass = "D", capacity = usual } = given;
  const chain = fiveNodes(
    resistance,
    1000 * capacity,
    isTurned(surface) ? (TURNED[massClass] ?? massClass) : massClass,
  );
  const faces = surface.boundary.kind === "internal" ? halves(chain) : [chain];
  return {
    chain,
    rule: given.capacity
      ? phrase("Five nodes of class {massClass}", { massClass })
      : phrase("Five nodes of class {massClass}, as heavy as the zone", { massClass }),
    stored: () => surface.area * sumOf(faces, dailyStorage),
  };
}

/** A factor b is a further resistance beyond the element. Against the ground, its first half metre is soil. */
function withSurroundings(chain: Chain, outerFilm: number, { surface, u }: Element) {
  const { boundary } = surface;
  const further = "b" in boundary ? (1 / boundary.b - 1) / u : 0;
  const contact = contactOf(surface);
  const rest = Math.max(LEAST_RESISTANCE, outerFilm + further);
  if (boundary.kind !== "ground" || contact?.kind === "over a space") return { ...chain, outward: 1 / rest };
  const conductivity = contact?.plan.soil ?? USUAL_GROUND.soil;
  const soil = Math.min(SOIL_DEPTH / conductivity, rest);
  const capacity = 1e6 * soilCapacity({ soil: conductivity });
  return { ...backedBy(chain, soil, soil * conductivity * capacity), outward: 1 / (rest - soil / 2) };
}

function traceFace(trace: Trace, { capacities, resistances, convection, outward }: Face, rule: string): void {
  const source = `${ISO_52016}, 6.5.7`;
  const step = (symbol: string, meaning: string, rule: string, value: number, unit: string): void =>
    trace.step({ symbol, meaning, rule, value, unit, source });
  const listed = (symbol: string, meaning: string, each: string, values: readonly number[], unit: string): void =>
    trace.step({
      symbol,
      meaning,
      equation: `sum(${each})`,
      inputs: { [each]: values },
      value: sum(values),
      unit,
      source,
    });
  step("n", "Nodes", rule, capacities.length, "");
  listed("κ", "Heat capacity of the nodes, from the room outward", "κ_i", capacities, "J/(m²K)");
  if (resistances.length > 0) listed("R", "Resistance from node to node", "R_i", resistances, "m²K/W");
  step("h_ci", "Convection at the inner face", "Given, or by the direction of heat flow", convection, "W/(m²K)");
  const beyond = outward > 0 ? "Convection and radiation, with the resistance that a factor b stands for" : "Adiabatic";
  step("h_0", "From the last node to what lies beyond", beyond, outward, "W/(m²K)");
}

export function nodeFaces(setup: Setup, trace?: Trace): Face[] {
  const described: (() => number)[] = [];
  const faces = setup.elements.flatMap((element): Face[] => {
    const { name, area, boundary, construction, plane } = element.surface;
    if (area === 0) return [];
    const section = trace?.section(name);
    const given = setup.constructions?.get(construction.name) ?? {};
    const { resistance, convection, outerFilm } = surfacesOf(element, given);
    const { chain, rule, stored } = chainOf(setup, element.surface, resistance, given);
    described.push(stored);
    const common = { name, area, convection, element, isFloor: plane.tilt > 135 };
    const adiabatic = (nodes: Chain, side = 0): Face => ({
      ...common,
      ...nodes,
      outward: 0,
      beyond: [],
      ...(side > 0 && {
        isFloor: plane.tilt < 45,
        convection: surfacesOf(element, given, 180 - plane.tilt).convection,
      }),
    });
    const open = (): Face => {
      const nodes = withSurroundings(chain, outerFilm, element);
      return { ...common, ...nodes, beyond: [...scaled([element.beyond], nodes.outward), ...element.absorbed] };
    };
    const own =
      boundary.kind === "internal"
        ? halves(chain).map(adiabatic)
        : [boundary.kind === "adiabatic" ? adiabatic(chain) : open()];
    if (section) for (const face of own) traceFace(section, face, rule);
    return own;
  });
  if (setup.zone.capacityFromLayers) return faces;
  const inElements = sumOf(described, (stored) => stored());
  const area = undescribedCapacity(setup, inElements, trace) / LINING.capacity;
  if (area === 0) return faces;
  const partitions: Face = {
    name: "Assumed partitions",
    isFloor: false,
    area,
    ...{ capacities: [0, LINING.capacity], resistances: [LINING.resistance] },
    ...{ convection: INDOOR_CONVECTION.horizontal, outward: 0, beyond: [] },
  };
  if (trace) traceFace(trace.section(partitions.name), partitions, "About 5 cm of masonry behind each face");
  return [...faces, partitions];
}
