import { at } from "../../base/errors";
import { sum } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Construction } from "../../model/construction";
import type { Space, Surface, Zone } from "../../model/zone";
import { constructionU, homogeneous, isLayered, isWindowOrDoor, type Beyond } from "../envelope/construction";
import { dynamicProperties } from "../envelope/dynamic";
import { groundMonths } from "../envelope/ground-periodic";
import type { Stack } from "../envelope/stack";
import { OUTSIDE_RESISTANCE } from "../envelope/u-value";
import { BEYOND, surfaceTransfer } from "../monthly/transmission";
import { byMonth, scaled, type Term } from "./series";
import type { Sunlight } from "./sunlight";

/** All that lies outside a zone, °C. */
export interface Surroundings {
  readonly outdoor: Float64Array;
  /** The month's mean outdoors, which the ground's b applies to: the soil does not follow the day. */
  readonly monthlyOutdoor: Float64Array;
  readonly sunlight: Sunlight;
  /** 1 in the hours in which the room wants no heat, so that blinds, windows and the bypass keep it out. */
  readonly summer: Uint8Array;
  /** Mean g over g at normal incidence. */
  readonly incidenceFactor: number;
  /** Whether g falls with the angle of the beam. Otherwise that mean holds in every hour. */
  readonly glazingByAngle: boolean;
  /** A series that is made once for all the zones that ask for it by the same key. */
  shared(key: string, make: () => Float64Array): Float64Array;
  /** Of a space, or of a zone by its name. The series is written anew in each pass over the building. */
  temperatureOf(neighbour: Space | string): Float64Array;
}

/** A surface as the hourly models see it. */
export interface Element {
  readonly surface: Surface;
  /** W/(m²K) */
  readonly u: number;
  /** b·U·A, W/K */
  readonly conductance: number;
  /** W/K */
  readonly bridges: number;
  /** The temperature on its far side, °C. */
  readonly beyond: Term;
  /** Whether it is a window or door in the open air, which heat passes without delay. */
  readonly isOpening: boolean;
  /** The sun that its glazing lets in, W. */
  readonly transmitted: readonly Term[];
  /** The sun that its opaque face takes in, less what the sky draws out, W/m². */
  readonly absorbed: readonly Term[];
  /** The part of that which is conducted inward, W. */
  readonly radiated: readonly Term[];
}

function temperatureBeyond({ boundary }: Surface, around: Surroundings): Term {
  if (boundary.kind === "fixed") return boundary.temperature;
  if (boundary.kind === "space") return [around.temperatureOf(boundary.space), 1];
  if (boundary.kind === "zone") return [around.temperatureOf(boundary.zone), 1];
  return [boundary.kind === "ground" ? around.monthlyOutdoor : around.outdoor, 1];
}

/** The share of the sun on a window that gets in. 0 for anything else. */
function solarTransmittance({ construction: { glazing } }: Surface, incidenceFactor: number): number {
  return glazing ? incidenceFactor * glazing.g * (1 - glazing.frameShare) : 0;
}

function traceElement(
  surface: Surface,
  coefficient: number,
  bridges: number,
  incidenceFactor: number,
  trace: Trace,
): void {
  const { area, boundary, construction } = surface;
  const u = constructionU(construction, BEYOND[boundary.kind], trace);
  if (coefficient === 0) return;
  const { g = 0, frameShare = 0 } = construction.glazing ?? {};
  const given = { U: u, A: area, b: "b" in boundary ? boundary.b : 1, H_tb: bridges };
  const write = stepWriter(trace, "ISO 13790:2008", { ...given, F_w: incidenceFactor, g_n: g, F_F: frameShare });
  write(
    "H_k",
    phrase("Heat transfer through {name}", { name: surface.name }),
    "b * U * A + H_tb",
    coefficient,
    "W/K",
    "8.3.1",
  );
  const collecting = area * solarTransmittance(surface, incidenceFactor);
  if (collecting > 0)
    write("A_sol", "Area that collects the sun", "F_w * g_n * (1 - F_F) * A", collecting, "m²", "11.3.3");
}

/** ISO 13790:2008, 11.3. `sunlit` is false for the surfaces of a space that sun and sky do not reach. */
export function elementOf(surface: Surface, around: Surroundings, sunlit = true, trace?: Trace): Element {
  const { area, construction, boundary } = surface;
  // The monthly balance counts no loss toward another zone. Here that zone has a temperature, like any neighbour.
  const { u, bridges, coefficient } = surfaceTransfer(surface, 0, undefined, boundary.kind === "zone" ? 1 : undefined);
  if (trace) traceElement(surface, coefficient, bridges, around.incidenceFactor, trace);
  const outside = boundary.kind === "outside";
  const common = {
    surface,
    u,
    conductance: coefficient - bridges,
    bridges,
    beyond: temperatureBeyond(surface, around),
    isOpening: outside && isWindowOrDoor(construction.type),
  };
  if (!outside || !sunlit) return { ...common, transmitted: [], absorbed: [], radiated: [] };
  const { sunlight } = around;
  const byAngle = construction.glazing && around.glazingByAngle ? around.incidenceFactor : 1;
  const sun = [sunlight.on(surface, around.summer, byAngle)];
  const toSky: Term = [sunlight.skyDeficit, -construction.emissivity! * sunlight.skyView(surface)];
  const absorbed = construction.glazing ? [toSky] : [...scaled(sun, construction.absorptance!), toSky];
  return {
    ...common,
    transmitted: construction.glazing ? scaled(sun, area * solarTransmittance(surface, around.incidenceFactor)) : [],
    absorbed,
    radiated: scaled(absorbed, OUTSIDE_RESISTANCE * u * area),
  };
}

/** An element that has a row in Grounds, with ISO 13370's lag in what lies beyond. Its bridges reach the outdoor air. */
export function withGroundLag(
  element: Element,
  zone: Zone,
  outdoors: Monthly,
  around: Surroundings,
  trace?: Trace,
): Element {
  const { surface, conductance, bridges } = element;
  const section = trace?.section("The ground through the seasons");
  const means = groundMonths(surface, conductance / surface.area, zone, outdoors, section).map(
    ({ flow }, month) => outdoors[month]! - flow / (conductance + bridges),
  );
  return { ...element, beyond: [around.shared(`ground ${means.join()}`, () => byMonth(means)), 1] };
}

/** What would flow in through `conductance` W/K of an element if the room were at 0 °C, W. */
export function inflow({ beyond }: Element, conductance: number): Term[] {
  return scaled([beyond], conductance);
}

/** m² that face the room. A partition inside the zone does so twice. */
export function roomArea({ area, boundary }: Surface): number {
  return boundary.kind === "internal" ? 2 * area : area;
}

/** The layers of an opaque surface, if they say what mass it has. */
export function massiveStack({ construction, boundary }: Surface): Stack | undefined {
  return massiveLayers(construction, BEYOND[boundary.kind]);
}

export function massiveLayers(construction: Construction, beyond: Beyond): Stack | undefined {
  if (!isLayered(construction) || construction.glazing) return undefined;
  const stack = homogeneous(construction, beyond);
  const capacities = stack.layers.map(({ capacity }) => capacity);
  return capacities.includes(undefined) || !capacities.some(Boolean) ? undefined : stack;
}

/**
 * What each of a surface's faces in the room stores over a day for each K of its own swing, J/(m²K). ISO 13786,
 * without the surface resistances: the hourly networks have those as conductances of their own.
 */
export function faceCapacities(surface: Surface, stack: Stack): number[] {
  const { capacityInside, capacityOutside } = at(placeOf(surface), () =>
    dynamicProperties({ ...stack, inside: 0, outside: 0 }),
  );
  return surface.boundary.kind === "internal"
    ? [1000 * capacityInside, 1000 * capacityOutside]
    : [1000 * capacityInside];
}

/** J/K */
export function dailyCapacity(surface: Surface, stack: Stack): number {
  return surface.area * sum(faceCapacities(surface, stack));
}

export function placeOf({ construction }: Surface): { table: string; column: string } {
  return { table: "Constructions", column: construction.name };
}
