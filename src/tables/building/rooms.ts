/* The rooms inside the zones, and their emitters. They size the heating, and change no zone's balance. */
import { InputError } from "../../base/errors";
import { groupBy } from "../../base/group-by";
import { significant, sum, sumOf } from "../../base/numbers";
import { isBlank } from "../../cells/cells";
import { choice, optional, orZero, quantity, text, typically, usually, type Field } from "../../cells/fields";
import { numberOrName } from "../../cells/number-or-name";
import { Names, type Row, type Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { nameKey } from "../../cells/words";
import { message } from "../../messages/message";
import type { Building } from "../../model/building";
import { EMITTER_TYPES, type HeatingDesign, type RatedEmitter, type Room } from "../../model/heating";
import type { Place } from "../../model/place";
import type { Surface, Zone } from "../../model/zone";
import { roundedDesignOutdoor } from "../../physics/climate/design-temperature";
import { heatedRooms, limitingRoom, RATED_ROOM, RATED_WATER } from "../../physics/heating/emitters";
import { wholeZone } from "../../physics/heating/room-load";
import { RADIATOR_EXPONENT, SURFACE_EXPONENT } from "../../physics/systems/circuit-tables";
import { ITALIAN_INPUTS } from "../../rating/italy/conditions";
import { CIRCUITS } from "../systems/circuits";
import { readClimate } from "./climate";
import { readConstructions } from "./constructions";
import { readRating } from "./rating";
import { SURFACES } from "./surfaces";
import { setpointField } from "./zones";

const designOutdoor = numberOrName(
  quantity("Design outdoor temperature", "°C", { min: -70, max: 19, plausible: [-45, 15] }),
  ["site"],
  {
    help: 'For sizing the heating, from your country\'s standard. "site": an estimate from the climate.',
  },
);

export const DESIGN_SETTINGS = {
  designOutdoor: {
    ...designOutdoor,
    fallback: { value: "site" },
    read: (cell, notation) => (isBlank(cell) ? "site" : designOutdoor.read(cell, notation)),
  } satisfies Field<number | "site">,
};

export const ROOMS = {
  name: "Rooms",
  columns: {
    name: text("Room"),
    zone: optional(text("Zone", { refersTo: "Zones", help: "May be blank with one zone." })),
    floorArea: quantity("Floor area", "m²", {
      above: 0,
      max: 1e7,
      format: "0.0",
      help: "Net. The room gets the zone's air by it.",
    }),
    temperature: optional({
      ...setpointField("Room temperature", [10, 30]),
      help: "Such as 24 °C in a bathroom. Blank: the zone's set point.",
    }),
    reheat: orZero(
      quantity("Reheat", "W/m²", {
        max: 200,
        plausible: [1, 100],
        help: "An allowance for heating up after a set-back.",
      }),
    ),
  },
} satisfies Schema;

export const ROOM_SURFACES = {
  name: "RoomSurfaces",
  columns: {
    room: text("Surface of", { refersTo: "Rooms", help: "The room." }),
    surface: optional(
      text("Part of", { refersTo: "Surfaces", help: "The zone's wall, window, roof or floor. Blank for a partition." }),
    ),
    area: optional(
      quantity("Area", "m²", {
        above: 0,
        max: 1e7,
        plausible: [0.1, 1e5],
        format: "0.0",
        help: "With the room's windows in it. Blank: the whole surface.",
      }),
    ),
    partition: optional(
      text("Partition", { refersTo: "Constructions", help: "Toward a room at another temperature. List it once." }),
    ),
    beyond: optional(text("Next room", { refersTo: "Rooms", help: "On the partition's far side." })),
  },
} satisfies Schema;

const ratedWater = (label: string, key: "flow" | "return", help?: string) =>
  typically(
    quantity(label, "°C", { above: RATED_ROOM, max: 130, plausible: [23, 110], format: "0", help }),
    ({ type }) => {
      const value = RATED_WATER[type === "floor" ? "floor" : "radiator"][key];
      return type === "floor"
        ? { value, range: [value - 2, value + 4], source: "EBEP's assumption" }
        : { value, range: [value, value + 5], source: "EN 442" };
    },
  );

export const ROOM_EMITTERS = {
  name: "Emitters",
  columns: {
    name: text("Emitter"),
    room: optional(
      text("Room", {
        help: "A row of Rooms, or a zone for all of it that Rooms does not list. May be blank with one zone.",
      }),
    ),
    type: usually(
      choice("Type", EMITTER_TYPES, { synonyms: { radiators: "radiator", "floor heating": "floor" } }),
      "radiator",
    ),
    output: quantity("Output", "W", {
      above: 0,
      max: 1e9,
      plausible: [100, 1e7],
      slip: { low: message("slip.kilowatts") },
      format: "#,##0",
      help: "Of one, with the rated water in a room at 20 °C. A catalogue gives it at 75/65 °C, or ΔT 50.",
    }),
    count: optional(
      quantity("Count", "", { min: 1, max: 1e6, plausible: [1, 1e4], integer: true, format: "0", help: "Blank: 1." }),
    ),
    flow: ratedWater("Rated flow", "flow", "Old catalogues rate at 90/70 °C. For a floor, its design water."),
    return: ratedWater("Rated return", "return"),
    exponent: typically(
      quantity("Exponent", "", {
        min: 0.8,
        max: 2,
        plausible: [1, 1.6],
        format: "0.00",
        help: "From the catalogue. About 1 for a fan coil.",
      }),
      ({ type }) =>
        type === "floor"
          ? { value: SURFACE_EXPONENT, range: [1, 1.15], source: "EN 1264" }
          : { value: RADIATOR_EXPONENT, range: [1.25, 1.35], source: "Usual in catalogues to EN 442" },
    ),
  },
} satisfies Schema;

export const ROOM_TABLES = [ROOMS, ROOM_SURFACES, ROOM_EMITTERS];

/** So much of a zone's floor may be cupboards and passages, whose losses the listed rooms share. */
const UNLISTED_SHARE = 0.1;
/** Rounded areas may add up to so much more than their whole. */
const ROUNDING = 1.02;

interface Draft extends Room {
  readonly shares: number[];
  readonly partitions: Room["partitions"][number][];
  readonly emitters: RatedEmitter[];
  /** The rows of RoomSurfaces for its parts of the zone's surfaces, by the surface's name. */
  readonly parts: Map<string, { readonly area: number; readonly place: Place }>;
}

function draftOf(zone: Zone, own: Partial<Room>): Draft {
  return { ...wholeZone(zone), ...own, shares: [], partitions: [], emitters: [], parts: new Map() };
}

/** The listed rooms, and under the zone's own name the rest of it. */
function draftRooms(tables: TableSet, all: readonly Zone[]): Names<Draft> {
  const [zones, rooms] = [new Names<Zone>("zone"), new Names<Draft>("room")];
  for (const zone of all) zones.add(zone.name, zone, { table: "Zones" });
  const listed = groupBy(tables.rows(ROOMS), ({ values, place }) => {
    if (values.zone === undefined && all.length > 1) throw new InputError(message("room.noZone"), place("zone"));
    const zone = values.zone === undefined ? all[0]! : zones.get(values.zone, place("zone"));
    if (zone.off?.heating) throw new InputError(message("room.zoneUnheated", { zone: zone.name }), place("zone"));
    if (zones.has(values.name)) throw new InputError(message("room.namedAsZone"), place("name"));
    return zone;
  });
  for (const zone of all) {
    const rows = listed.get(zone) ?? [];
    for (const { values, place } of rows)
      rooms.add(values.name, draftOf(zone, { ...values, zone: zone.name, place: place() }), place("name"));
    const area = sumOf(rows, ({ values }) => values.floorArea);
    if (area > (1 + UNLISTED_SHARE) * zone.floorArea) {
      const problem = message("room.tooLarge", { zone: zone.name, area: significant(area, 4), most: zone.floorArea });
      throw new InputError(problem, rows.at(-1)!.place("floorArea"));
    }
    if (area < (1 - UNLISTED_SHARE) * zone.floorArea)
      rooms.add(zone.name, draftOf(zone, { floorArea: zone.floorArea - area }), { table: ROOMS.name });
  }
  return rooms;
}

function addSurface(
  { values, place }: Row<typeof ROOM_SURFACES.columns>,
  rooms: Names<Draft>,
  surfaces: Names<SurfaceCells>,
  tables: TableSet,
) {
  const room = rooms.get(values.room, place("room"));
  const { surface, area, partition, beyond } = values;
  if (surface !== undefined) {
    if (partition !== undefined || beyond !== undefined)
      throw new InputError(message("room.partOrPartition"), place("surface"));
    const { name, area: whole } = surfaces.get(surface, place("surface"));
    room.parts.set(name, { area: (room.parts.get(name)?.area ?? 0) + (area ?? whole), place: place("area") });
    return;
  }
  const lacking = (["partition", "beyond", "area"] as const).find((key) => values[key] === undefined);
  if (lacking) throw new InputError(message("room.partOrPartition"), place(lacking));
  const [construction, other] = [
    tables.cached(readConstructions).get(partition!, place("partition")),
    rooms.get(beyond!, place("beyond")),
  ];
  if (other === room) throw new InputError(message("room.beyondItself"), place("beyond"));
  room.partitions.push({ construction, area: area!, beyond: other.name });
  other.partitions.push({ construction, area: area!, beyond: room.name });
}

type SurfaceCells = Row<typeof SURFACES.columns>["values"];

const sideOf = ({ plane: { tilt } }: Surface): string => (tilt < 60 ? "roof" : tilt > 120 ? "floor" : "wall");

/** What no room lists of a surface goes by floor area to the rooms that list nothing on that side: wall, roof or floor. */
function shareSurfaces(zone: Zone, rooms: readonly Draft[], cells: Names<SurfaceCells>): void {
  for (const { parts } of rooms) {
    for (const [name, { place }] of parts) {
      if (zone.surfaces.some((surface) => surface.name === name)) continue;
      throw new InputError(message("room.surfaceElsewhere", { name, zone: zone.name }), place);
    }
  }
  const sides = rooms.map(({ parts }) => new Set(zone.surfaces.filter(({ name }) => parts.has(name)).map(sideOf)));
  const isIn = (opening: string, host: string): boolean => nameKey(cells.get(opening).host ?? "") === nameKey(host);
  for (const surface of zone.surfaces) {
    const { name } = surface;
    const parts = rooms.map((room) => room.parts.get(name));
    const [gross, most] = [sumOf(parts, (part) => part?.area ?? 0), cells.get(name).area];
    if (gross > ROUNDING * most) {
      const problem = message("room.surfaceTooLarge", { name, area: significant(gross, 4), most });
      throw new InputError(problem, parts.filter(Boolean).at(-1)!.place);
    }
    const areas = rooms.map((room, index) =>
      Math.max(0, (parts[index]?.area ?? 0) - sumOf(room.parts, ([other, { area }]) => (isIn(other, name) ? area : 0))),
    );
    const whole = Math.max(surface.area, sum(areas)) || 1;
    const takers = [
      rooms.map(({ floorArea }, index) => (sides[index]!.has(sideOf(surface)) ? 0 : floorArea)),
      areas,
      rooms.map(({ floorArea }) => floorArea),
    ].find((weights) => sum(weights) > 0)!;
    const rest = (whole - sum(areas)) / sum(takers);
    rooms.forEach(({ shares }, index) => shares.push((areas[index]! + rest * takers[index]!) / whole));
  }
}

function addEmitter(
  { values, place }: Row<typeof ROOM_EMITTERS.columns>,
  rooms: Names<Draft>,
  zones: readonly Zone[],
): void {
  const { type, output, count = 1 } = values;
  const name = values.room ?? (zones.length === 1 ? zones[0]!.name : undefined);
  const zone = zones.find((own) => nameKey(own.name) === nameKey(name ?? ""));
  if (name === undefined || (zone && !rooms.has(name)))
    throw new InputError(message("room.emitterWithoutRoom"), place("room"));
  if (zone?.off?.heating) throw new InputError(message("room.zoneUnheated", { zone: zone.name }), place("room"));
  const water = { flow: values.flow!, return: values.return! };
  if (water.return >= water.flow)
    throw new InputError(message("circuit.returnAboveFlow", { back: water.return, flow: water.flow }), place("return"));
  rooms.get(name, place("room")).emitters.push({ type, output: output * count, water, exponent: values.exponent! });
}

function readRooms(tables: TableSet, zones: readonly Zone[]): Room[] {
  const [rooms, surfaces] = [draftRooms(tables, zones), new Names<SurfaceCells>("surface")];
  for (const { values, place } of tables.rows(SURFACES)) surfaces.add(values.name, values, place("name"));
  for (const row of tables.rows(ROOM_SURFACES)) addSurface(row, rooms, surfaces, tables);
  for (const row of tables.rows(ROOM_EMITTERS)) addEmitter(row, rooms, zones);
  const byZone = groupBy(rooms.all(), ({ zone }) => zone);
  for (const zone of zones) shareSurfaces(zone, byZone.get(zone.name)!, surfaces);
  return rooms.all();
}

/** What of the design the zones have no part in. */
function readDesign(tables: TableSet): HeatingDesign {
  const given = tables.settings(DESIGN_SETTINGS).values.designOutdoor;
  const circuit = tables.rows(CIRCUITS).find(({ values }) => values.service === "heating")?.values;
  // An Italian town is known by the legal degree-days that it has brought.
  const isInItaly = tables.cached(readRating).values.has(ITALIAN_INPUTS.degreeDays);
  return {
    outdoor: given === "site" ? roundedDesignOutdoor(tables.cached(readClimate), isInItaly) : given,
    isEstimate: given === "site",
    stated: { flow: circuit?.flowTemperature !== undefined, return: circuit?.returnTemperature !== undefined },
  };
}

export const designOf = (tables: TableSet): HeatingDesign => tables.cached(readDesign);

const hasRooms = (tables: TableSet): boolean => ROOM_TABLES.some((schema: Schema) => tables.rows(schema).length > 0);

export function withRooms(tables: TableSet, building: Building): Building {
  if (!tables.cached(hasRooms)) return building;
  const design = { ...designOf(tables), rooms: readRooms(tables, building.zones) };
  if (tables.rows(ROOM_EMITTERS).length === 0) return { ...building, design };
  return { ...building, design: { ...design, water: limitingRoom(heatedRooms({ ...building, design }))?.water } };
}
