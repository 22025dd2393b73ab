/* A zone as storeys on one plan: from its outside dimensions to its size and its rows of Surfaces, Bridges and Grounds. */
import { InputError } from "../base/errors";
import { sumOf } from "../base/numbers";
import type { RowCells } from "../cells/table";
import { message, phrase, t } from "../messages/message";
import type { ReadyJunction } from "../model/section";
import { defaultBridge, junctionOf, type BridgeType } from "../physics/envelope/bridges";
import { capitalised } from "../report/text";
import type { GROUNDS } from "../tables/building/grounds";
import type { BRIDGES, SURFACES } from "../tables/building/surfaces";
import type { ZONES } from "../tables/building/zones";
import { areaOf, edgeAt, inside, isInnerCorner, outlineOf, type Edge, type Outline } from "./outline";
import {
  ABOVE,
  BELOW,
  CALCULATED,
  COMPASS,
  DETAILS,
  MASSES,
  QUESTIONS,
  reply,
  SIDES,
  WALLS,
  type Replies,
  type Side,
} from "./questions";
import { pitchedRoof, type Roof } from "./roof";

/** Assumed for walls and for floors, m. It turns outside dimensions into net ones. */
export const THICKNESS = 0.3;

type ZoneRow = RowCells<typeof ZONES.columns>;
type SurfaceRow = RowCells<typeof SURFACES.columns>;
type BridgeRow = RowCells<typeof BRIDGES.columns>;

/** The name of the construction that each kind of surface is made of. */
export type Materials = Readonly<Record<"wall" | "roof" | "floor" | "window", string>>;

export interface Box {
  readonly replies: Replies;
  /** The zone's name. */
  readonly name: string;
  /** Sets the names of its rows apart from those of other zones. */
  readonly prefix?: string;
  /** Where the replies describe one flat: how many of them the zone holds. */
  readonly flats?: number;
}

/** Keeps 9.4 × 7.4 from standing in a cell as 69.56000000000002. */
const tidy = (value: number): number => Number(value.toPrecision(12));

/** Before the turn. Right and left are as seen from outside, looking at the front. */
export function directionOf(replies: Replies, side: Side): (typeof COMPASS)[number] {
  return COMPASS[(COMPASS.indexOf(reply(replies, "facing")) + 8 - 2 * SIDES.indexOf(side)) % 8]!;
}

function roofOver(outline: Outline, replies: Replies): Roof {
  if (reply(replies, "above") !== "pitched roof") return { slopes: [], gables: [], volume: 0 };
  return pitchedRoof(outline, reply(replies, "pitch"), reply(replies, "ridge") === "along the front");
}

/** A heated cellar is one more storey. `depth` is how much of their height is in the ground, m. */
function storeysOf(replies: Replies): { storeys: number; height: number; depth: number } {
  const [storeys, height] = [reply(replies, "storeys"), reply(replies, "storeyHeight")];
  if (reply(replies, "below") !== "heated cellar") return { storeys, height, depth: 0 };
  const depth = reply(replies, "cellarDepth");
  if (depth <= height) return { storeys: storeys + 1, height, depth };
  throw new InputError(message("wizard.cellarTooDeep", { height }), { table: QUESTIONS.cellarDepth.label });
}

export function sizeOf({ replies, flats = 1 }: Box): { floorArea: number; volume: number; grossVolume: number } {
  const { storeys, height } = storeysOf(replies);
  const gross = outlineOf(replies);
  // A wall that is shared is measured to its middle.
  const net = inside(gross, ({ beyond }) => (beyond === "attached" ? THICKNESS / 2 : THICKNESS));
  return {
    floorArea: tidy(flats * areaOf(net) * storeys),
    volume: tidy(flats * (areaOf(net) * storeys * (height - THICKNESS) + roofOver(net, replies).volume)),
    grossVolume: tidy(flats * (areaOf(gross) * storeys * height + roofOver(gross, replies).volume)),
  };
}

/** The columns of Zones that say how it is used. */
export function usage(replies: Replies): ZoneRow {
  const use = reply(replies, "profile");
  const [heatingSetpoint, coolingSetpoint] = [reply(replies, "heatingSetpoint"), reply(replies, "coolingSetpoint")];
  if (coolingSetpoint < heatingSetpoint) {
    throw new InputError(message("wizard.cooledBelowHeated", { heatingSetpoint }), {
      table: QUESTIONS.coolingSetpoint.label,
    });
  }
  const own = (question: "airChanges" | "internalGains"): number | undefined => {
    const value = reply(replies, question);
    if (value !== undefined || use !== "dwelling") return value;
    throw new InputError(message("wizard.dwellingNeedsFigure"), { table: QUESTIONS[question].label });
  };
  return {
    use,
    heatingSetpoint,
    coolingSetpoint,
    airChanges: own("airChanges"),
    internalGains: own("internalGains"),
    infiltration: reply(replies, "infiltration"),
    heatRecovery: reply(replies, "heatRecovery") / 100,
  };
}

export function zoneRow(box: Box): ZoneRow {
  const { replies, name, flats } = box;
  return { name, ...usage(replies), ...sizeOf(box), capacity: MASSES[reply(replies, "mass")], flats };
}

/**
 * Assumed: the m of reveal to each m² of windows that measure 1.2 × 1.5 m, and its ψ, which is the limit of SIA 380/1.
 * Of ISO 14683's reveals, EBEP holds only the worst and those without loss.
 */
export const REVEAL = { length: 3, psi: 0.1 };

/** The shares of that length. */
const REVEAL_PARTS = { jamb: 5 / 9, sill: 2 / 9, lintel: 2 / 9 };

export const isCalculated = (replies: Replies): boolean => reply(replies, "bridges") === CALCULATED;

export function bridgesNote(replies: Replies): string {
  return isCalculated(replies)
    ? "A bridge with a Type takes its ψ from the layers. Its details are assumed: the pane's tool Junctions draws them."
    : phrase("Bridges have ISO 14683's default ψ for outside dimensions, and reveals an assumed {psi} W/(m·K).", {
        psi: REVEAL.psi,
      });
}

const isFree = ({ beyond }: Edge): boolean => beyond === "free";

const REVEAL_NAMES: Readonly<Record<string, string>> = {
  jamb: phrase("jambs"),
  sill: phrase("sills"),
  lintel: phrase("lintels"),
};

const namer =
  ({ prefix }: Box) =>
  (name: string): string =>
    prefix ? `${prefix} ${name}` : capitalised(name);

function surfacesOf(box: Box, made: Materials) {
  const { replies, name: zone, flats = 1 } = box;
  const outline = outlineOf(replies);
  const roof = roofOver(outline, replies);
  const { storeys, height, depth } = storeysOf(replies);
  const surface = (name: string, type: keyof Materials, area: number, beyond: SurfaceRow): SurfaceRow => ({
    name: namer(box)(t(name)),
    zone,
    construction: made[type],
    area: tidy(flats * area),
    ...beyond,
  });
  const azimuthOf = (side: Side): string =>
    directionOf(replies, side).replace(/(\w)\w*-?/g, (_, letter: string) => letter.toUpperCase());
  const walls = outline.flatMap((edge) => {
    const { side, length, beyond, isRecess } = edge;
    const name = isRecess ? phrase("{side} recess", { side: directionOf(replies, side) }) : directionOf(replies, side);
    const gable = roof.gables.find(({ wall }) => wall === edge)?.area ?? 0;
    const area = length * (storeys * height - (isFree(edge) ? depth : 0)) + gable;
    const wall = surface(phrase("{side} wall", { side: name }), "wall", area, {
      ...WALLS[beyond],
      azimuth: azimuthOf(side),
    });
    const glazed = isFree(edge) ? (area * reply(replies, `${side}Glazing`)) / 100 : 0;
    return glazed > 0
      ? [wall, surface(phrase("{side} windows", { side: name }), "window", glazed, { host: wall.name })]
      : [wall];
  });
  const above = reply(replies, "above");
  const slopes = roof.slopes.map(({ side, area }) => {
    const plane = { azimuth: azimuthOf(side), tilt: reply(replies, "pitch") };
    return surface(phrase("{side} roof", { side: directionOf(replies, side) }), "roof", area, {
      ...ABOVE[above],
      ...plane,
    });
  });
  const level = surface(above === "flat roof" ? "roof" : phrase("ceiling"), "roof", areaOf(outline), ABOVE[above]);
  const perimeter = sumOf(outline.filter(isFree), ({ length }) => length);
  if (depth > 0 && perimeter === 0)
    throw new InputError(message("wizard.cellarEnclosed"), { table: QUESTIONS.below.label });
  return {
    walls,
    tops: slopes.length > 0 ? slopes : [level],
    floor: surface("floor", "floor", areaOf(outline), BELOW[reply(replies, "below")]),
    buried: depth > 0 ? [surface("cellar walls", "wall", perimeter * depth, { boundary: "ground" })] : [],
    perimeter,
    roofEdge: perimeter + sumOf(roof.gables, ({ wall, extraEdge }) => (isFree(wall) ? extraEdge : 0)),
  };
}

/** The junctions along the free walls. A tabulated one without loss gets no row. */
function bridgesOf(box: Box, surfaces: ReturnType<typeof surfacesOf>): BridgeRow[] {
  const { replies, flats = 1 } = box;
  const { walls, tops, floor, perimeter, roofEdge } = surfaces;
  const outline = outlineOf(replies);
  const { storeys, height, depth } = storeysOf(replies);
  const wall = walls.find(({ boundary }) => boundary === "outside");
  const corners = (areInner: boolean): number =>
    sumOf(outline.entries(), ([index, edge]) => {
      const next = edgeAt(outline, index + 1);
      return isFree(edge) && isFree(next) && isInnerCorner(edge, next) === areInner ? storeys * height - depth : 0;
    });
  // Half of the edge of a floor between two dwellings is the neighbour's.
  const shared = [...tops, floor].filter(({ boundary }) => boundary === "adiabatic");
  const choice = reply(replies, "bridges");
  // No ready junction draws the foot of a cellar's wall, which then has the highest of the tabulated figures.
  const detail = DETAILS[choice === CALCULATED ? "insulated outside" : choice];
  const junction = (
    name: string,
    type: BridgeType,
    ready: ReadyJunction | false,
    on: SurfaceRow | undefined,
    length: number,
  ): BridgeRow => ({
    surface: on?.name,
    length: tidy(on && !shared.includes(on) ? flats * length : 0),
    ...(choice === CALCULATED && ready
      ? { name: namer(box)(t(name)), type: ready }
      : {
          name: namer(box)(`${t(name)} (${type})`),
          psi: defaultBridge(type, "external").psi,
          junction: junctionOf(type),
        }),
  });
  const reveals = ({ name, area }: SurfaceRow): BridgeRow[] => {
    const along = (share: number) => ({ surface: name, length: tidy(share * REVEAL.length * Number(area)) });
    if (choice !== CALCULATED)
      return [{ name: t("{name}, reveals", { name: String(name) }), ...along(1), psi: REVEAL.psi, junction: "window" }];
    return Object.entries(REVEAL_PARTS).map(([type, share]) => ({
      name: `${name}, ${t(REVEAL_NAMES[type]!)}`,
      ...along(share),
      type,
    }));
  };
  const edge = reply(replies, "above") === "flat roof" ? "parapet" : "eaves";
  const floors = perimeter * (storeys - 1 + shared.length / 2);
  return [
    junction("roof edge", detail.roof, edge, tops[0], roofEdge),
    junction("floor edge", detail.floor, depth === 0 && "plinth", floor, perimeter),
    junction("intermediate floors", detail.storey, "intermediate floor", wall, floors),
    junction(phrase("corners"), detail.corner, "outer corner", wall, corners(false)),
    junction("inner corner", detail.innerCorner, "inner corner", wall, corners(true)),
    ...walls.filter(({ host }) => host).flatMap(reveals),
  ].filter(({ length, psi, type }) => length && (psi || type));
}

export interface EnvelopeRows {
  readonly surfaces: readonly SurfaceRow[];
  readonly bridges: readonly BridgeRow[];
  readonly grounds: readonly RowCells<typeof GROUNDS.columns>[];
}

export function envelopeRows(box: Box, made: Materials): EnvelopeRows {
  const surfaces = surfacesOf(box, made);
  const { walls, tops, floor, buried, perimeter } = surfaces;
  const { depth } = storeysOf(box.replies);
  return {
    surfaces: [...walls, ...buried, ...tops, floor],
    bridges: bridgesOf(box, surfaces),
    grounds: buried.flatMap(({ name }) => [
      { surface: floor.name, kind: "basement floor", perimeter: tidy(perimeter), depth },
      { surface: name, kind: "basement wall", depth, floor: floor.name },
    ]),
  };
}
