import { at, InputError } from "../../base/errors";
import { sum } from "../../base/numbers";
import { zeroOrBlank } from "../../cells/cells";
import { directionField } from "../../cells/direction";
import { choice, optional, orZero, quantity, share, text, typically } from "../../cells/fields";
import { Names, type Row, type Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { netArea } from "../../equations/generated/envelope";
import { wordLabel } from "../../messages/labels";
import { message } from "../../messages/message";
import type { Climate, Plane } from "../../model/climate";
import type { Construction, ElementType } from "../../model/construction";
import type { Shade } from "../../model/shade";
import type { Boundary, Surface } from "../../model/zone";
import { irradiationOn } from "../../physics/climate/climate";
import { weatherOf } from "../../physics/climate/synthetic-year";
import { constructionU } from "../../physics/envelope/construction";
import { groundFactor } from "../../physics/envelope/ground-contact";
import { BEYOND } from "../../physics/monthly/transmission";
import { BRIDGES, OVERSIZE, readBridges, type Placed } from "./bridges";
import { readConstructions } from "./constructions";
import { orKindOfSpace, orKindOfWall } from "./envelope-defaults";
import { readGrounds } from "./grounds";
import { readShades, shadesNamed } from "./shades";
import { turned } from "./turn";

export const SURFACES = {
  name: "Surfaces",
  columns: {
    name: text("Surface"),
    zone: optional(
      text("Zone", {
        refersTo: "Zones",
        help: "A zone, or a space whose outer surface this is. May be blank with one zone, or when In is given.",
      }),
    ),
    construction: text("Construction", { refersTo: "Constructions" }),
    area: quantity("Area", "m²", {
      above: 0,
      max: 1e7,
      // A large building's small windows are listed together.
      plausible: ({ buildingArea }) => [
        Number(buildingArea) > 500 ? 0.25 : 0.1,
        Math.max(200, 20 * Number(buildingArea)),
      ],
      slip: { high: OVERSIZE },
      format: "0.0",
      help: "With the windows and doors that are In it.",
    }),
    host: optional(
      text("In", {
        refersTo: "Surfaces",
        help: "For a window or door: the surface it sits in. It takes its area from it, and faces the same way.",
      }),
    ),
    boundary: optional(
      choice("Boundary", ["outside", "ground", "unheated", "adiabatic", "internal"], {
        synonyms: { outdoors: "outside", exterior: "outside" },
        help: "Blank: outside, or what Beyond names. Adiabatic: as warm beyond as here. Internal: inside the zone.",
      }),
    ),
    azimuth: optional(
      directionField("Faces", {
        aliases: ["Orientation", "Azimuth"],
        help: "A compass point, or degrees from north (360 is north).",
      }),
    ),
    tilt: optional(
      quantity("Tilt", "°", {
        above: 0,
        max: 180,
        plausible: [0.5, 180],
        format: "0",
        help: "Blank: upright for a wall or door, flat for a roof or floor.",
      }),
    ),
    b: optional(
      orKindOfSpace(
        quantity("b", "", {
          above: 0,
          max: 1,
          plausible: [0.05, 1],
          format: "0.00",
          aliases: ["b factor"],
          help: "Toward ground or an unheated space: a figure, or a kind of space. Blank with a row in Grounds.",
        }),
      ),
    ),
    shadedShare: typically(
      share("Shaded share", { plausible: [0.01, 1], help: "Share of the sun and the sky that obstacles hide." }),
      { value: 0, range: [0, 0.3], source: "EBEP's assumption: no obstacles but those under Shades" },
    ),
    bridgeSurcharge: orZero(
      orKindOfWall(
        share("Bridge surcharge", {
          plausible: [0.01, 0.5],
          help: "Thermal bridges as a share of U·A, or a kind of wall. Once it is insulated, list them under Bridges.",
        }),
      ),
    ),
    beyond: optional(text("Beyond", { help: "The space or the other zone on the far side. List the surface once." })),
    shading: optional(text("Shading", { refersTo: "Shades", help: "A row of Shades, or several joined by +." })),
    gate: optional(
      choice("Gate", ["no", "yes"], { help: "For Switzerland's limits: whether it is a single door of over 6 m²." }),
    ),
  },
} satisfies Schema;

export { BRIDGES };

type SurfaceRow = Row<typeof SURFACES.columns>;

interface Draft {
  readonly row: SurfaceRow;
  readonly construction: Construction;
  readonly openings: number[];
}

/** A zone or a space, while its surfaces are being read. */
export interface Room {
  readonly name: string;
  readonly isZone: boolean;
  /** What it is to a surface that looks toward it. */
  readonly boundary: Boundary;
  /** Absent for a space whose temperature or b is given. */
  readonly surfaces?: Surface[];
}

/** Puts each surface into the list of its zone or space. */
export function readSurfaces(
  tables: TableSet,
  rooms: Names<Room>,
  constructions: Names<Construction>,
  climate: Climate,
): void {
  const drafts = new Names<Draft>("surface");
  const shades = tables.cached(readShades);
  for (const row of tables.requiredRows(SURFACES)) {
    const construction = constructions.get(row.values.construction, row.place("construction"));
    drafts.add(row.values.name, { row, construction, openings: [] }, row.place("name"));
  }
  const grounds = readGrounds(tables, (name) => {
    const { row, construction } = drafts.get(name);
    const { area, boundary, b } = row.values;
    return { construction, area, isOpen: boundary === "ground" && b === undefined };
  });
  const hosts = new Map(drafts.all().map((draft) => [draft, hostOf(draft, drafts)]));
  for (const [draft, host] of hosts) if (host !== draft) host.openings.push(draft.row.values.area);

  const placed = new Names<Placed>("surface");
  const { original } = tables;
  for (const [{ row, construction, openings }, host] of hosts) {
    const { name, area, shadedShare, bridgeSurcharge } = row.values;
    const room = roomOf(host.row, rooms);
    const far = farRoomOf(host.row, room, rooms);
    const boundary =
      far?.boundary ?? (grounds.has(host.row.values.name) ? grounds.get(host.row.values.name) : boundaryOf(host.row));
    const plane = planeOf(host.row, host.construction.type, boundary, tables);
    if (boundary.kind === "outside") at(host.row.place("azimuth"), () => irradiationOn(climate, plane));
    if (sum(openings) > area) {
      const problem = message("surface.openingsTooLarge", { openings: sum(openings), area });
      tables.warn({ problem, place: row.place("area") });
    }
    if (row.values.zone !== undefined && roomOf(row, rooms) !== room) {
      throw new InputError(message("surface.zoneDiffersFromHost", { host: host.row.values.name }), row.place("zone"));
    }
    const isGate = row.values.gate === "yes";
    if (isGate && (construction.type !== "door" || area <= 6))
      throw new InputError(message("surface.notAGate"), row.place("gate"));
    const surface: Placed["surface"] = {
      name,
      construction,
      area: netArea({ gross: area, openings }),
      plane,
      boundary,
      shadedShare,
      shades:
        row.values.shading === undefined
          ? undefined
          : shadesOf(row, shades, { construction, plane, boundary }, climate),
      bridgeSurcharge,
      surchargeU: original && bridgeSurcharge > 0 ? surchargeUOf(name, construction, boundary, original) : undefined,
      bridges: [],
      isGate,
    };
    placed.add(name, { surface, host: row.values.host, siblings: room.surfaces! }, row.place("name"));
    room.surfaces!.push(surface);
    if (far?.isZone) far.surfaces!.push(mirrored(surface, room.name));
  }
  readBridges(tables, placed);
}

/** A partition as the zone on its far side sees it. */
function mirrored(surface: Surface, zone: string): Surface {
  const { construction, plane } = surface;
  return {
    ...surface,
    construction: { ...construction, layers: construction.layers.slice().reverse() },
    plane: { tilt: 180 - plane.tilt, azimuth: (plane.azimuth + 180) % 360 },
    boundary: { kind: "zone", zone, mirrored: true },
  };
}

function shadesOf(
  { values, place }: SurfaceRow,
  known: Names<Shade[]>,
  { construction, plane, boundary }: Pick<Surface, "construction" | "plane" | "boundary">,
  climate: Climate,
): Shade[] {
  return at(place("shading"), () => {
    if (boundary.kind !== "outside") throw new InputError(message("surface.shadedButNotOutside"));
    const shades = shadesNamed(values.shading!, known, plane);
    const blind = shades.find(({ kind }) => kind === "blind");
    if (blind && !construction.glazing) throw new InputError(message("surface.blindOnOpaque", { name: blind.name }));
    // A climate that lacks what shadows need is refused here, where the place is known.
    if (shades.some(({ kind }) => kind !== "screen")) weatherOf(climate);
    return shades;
  });
}

function constructionsBySurface(tables: TableSet): Map<string, Construction> {
  const constructions = tables.cached(readConstructions);
  return new Map(tables.rows(SURFACES).map(({ values }) => [values.name, constructions.get(values.construction)]));
}

/** Insulation leaves a surface's bridges as they were, so in a variant the surcharge is on the baseline's U. */
function surchargeUOf(name: string, now: Construction, boundary: Boundary, baseline: TableSet): number | undefined {
  const before = baseline.cached(constructionsBySurface).get(name);
  if (!before || before === now) return undefined;
  const u = constructionU(before, BEYOND[boundary.kind]);
  // The ground's b rises with the insulation, and multiplies the surcharge.
  return boundary.kind === "ground" && boundary.contact ? (u * groundFactor(before, boundary.contact)) / boundary.b : u;
}

/** The surface that a window or door sits in, or else the surface itself. */
function hostOf(draft: Draft, drafts: Names<Draft>): Draft {
  const { values, place } = draft.row;
  if (values.host === undefined) return draft;
  const host = drafts.get(values.host, place("host"));
  if (host.row.values.host !== undefined)
    throw new InputError(message("surface.hostIsOpening", { host: values.host }), place("host"));
  if (host.row.values.boundary === "ground") {
    const problem = message("surface.hostOnGround", { host: values.host });
    throw new InputError(problem, place("host"));
  }
  for (const key of ["boundary", "azimuth", "tilt", "b", "beyond"] as const) {
    const hosts =
      host.row.values[key] ?? { boundary: "outside", tilt: USUAL_TILT[host.construction.type] }[key as string];
    if (values[key] !== undefined && values[key] !== hosts) {
      throw new InputError(message("surface.differsFromHost", { host: values.host }), place(key));
    }
  }
  return host;
}

function roomOf({ values, place }: SurfaceRow, rooms: Names<Room>): Room {
  if (values.zone === undefined) {
    const zones = rooms.all().filter((room) => room.isZone);
    if (zones.length > 1) throw new InputError(message("surface.noZone"), place("zone"));
    return zones[0]!;
  }
  const room = rooms.get(values.zone, rooms.has(values.zone) ? undefined : place("zone"));
  if (room.surfaces) return room;
  throw new InputError(message("surface.inGivenSpace", { name: room.name }), place("zone"));
}

function farRoomOf({ values, place }: SurfaceRow, room: Room, rooms: Names<Room>): Room | undefined {
  if (values.beyond === undefined) return undefined;
  const far = rooms.get(values.beyond, place("beyond"));
  if (far === room) throw new InputError(message("surface.beyondOwnZone"), place("beyond"));
  if (!room.isZone && far.surfaces) {
    const problem = far.isZone
      ? message("surface.partitionFromSpace", { zone: far.name, space: room.name })
      : message("surface.betweenSpaces");
    throw new InputError(problem, place("beyond"));
  }
  const { boundary, b } = values;
  if (b !== undefined || (boundary !== undefined && (boundary !== "unheated" || far.isZone))) {
    throw new InputError(message("surface.givenBesideBeyond", { name: far.name }), place(b ? "b" : "boundary"));
  }
  return far;
}

function boundaryOf({ values, place }: SurfaceRow): Boundary {
  const { boundary: kind = "outside", b } = values;
  if (kind === "ground" || kind === "unheated") {
    if (b === undefined) throw new InputError(zeroOrBlank(message("surface.noB")), place("b"));
    return { kind, b };
  }
  if (b !== undefined && (b !== 1 || kind === "adiabatic")) {
    throw new InputError(message("surface.bUnused", { kind: wordLabel(kind) }), place("b"));
  }
  return { kind };
}

/** A window has none: a blank and a flat rooflight's 0 cannot be told apart. */
const USUAL_TILT: Readonly<Partial<Record<ElementType, number>>> = { wall: 90, door: 90, roof: 0, floor: 180 };

function planeOf({ values, place }: SurfaceRow, type: ElementType, boundary: Boundary, tables: TableSet): Plane {
  const azimuth = turned(tables, values.azimuth);
  const tilt = values.tilt ?? USUAL_TILT[type];
  if (boundary.kind !== "outside") return { tilt: tilt ?? 90, azimuth };
  if (tilt === undefined) {
    throw new InputError(zeroOrBlank(message("surface.noTilt")), place("tilt"));
  }
  if (tilt % 180 !== 0 && values.azimuth === undefined) {
    throw new InputError(zeroOrBlank(message("surface.noDirection")), place("azimuth"));
  }
  return { tilt, azimuth };
}
