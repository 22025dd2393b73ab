import { at, InputError } from "../../base/errors";
import { LIMITS, refuseBeyond } from "../../base/limits";
import { rowsOf } from "../../cells/address";
import { isBlank } from "../../cells/cells";
import {
  optional,
  orElse,
  orZero,
  quantity,
  share,
  text,
  typically,
  type Field,
  type Typical,
} from "../../cells/fields";
import { Names, type Row, type Schema } from "../../cells/table";
import type { KnownTable, TableSet } from "../../cells/table-set";
import { isTotalName } from "../../cells/totals";
import { message } from "../../messages/message";
import type { Surface, Zone } from "../../model/zone";
import { zoneCapacity } from "../../physics/monthly/capacity";
import { standardMean } from "../../physics/monthly/use";
import { LARGEST_DWELLING } from "../../physics/systems/hot-water";
import { setpointField, USUAL_SETPOINT } from "../setpoint-field";
import { readClimate } from "./climate";
import { readConstructions } from "./constructions";
import { GROUND_TABLES } from "./grounds";
import { SHADES } from "./shades";
import { readSpaces, SPACES } from "./spaces";
import { BRIDGES, readSurfaces, SURFACES, type Room } from "./surfaces";
import { TURN_SETTING } from "./turn";
import { CLOSURES, doubtClosures, orOff, readUses, USES, type Uses } from "./uses";

export { setpointField, USUAL_SETPOINT };

function orFromUse(field: Field<number>): Field<number | undefined> {
  return {
    ...field,
    // Beside a use, a 0 may be a blank. What the zone then gets is checked with the zone.
    doubt: (value, row) => (value === 0 && row.use ? undefined : field.doubt?.(value, row)),
    read: (cell, notation) => (isBlank(cell) ? undefined : field.read(cell, notation)),
  };
}

const LEAKAGE: Typical = {
  value: 0.1,
  range: [0.04, 0.3],
  source: "EBEP's assumption: an n50 of 1.5 an hour, of which 7 % leaks on a usual day",
};

const ROOM_HEIGHT = message("slip.roomHeight");
const PER_FLOOR_AREA = message("slip.perFloorArea");

export const ZONES = {
  name: "Zones",
  columns: {
    name: text("Zone"),
    floorArea: quantity("Floor area", "m²", { above: 0, max: 1e7, format: "0.0", help: "Net: inside the walls." }),
    volume: quantity("Volume", "m³", {
      above: 0,
      max: 1e8,
      format: "0",
      help: "Net: the air in the zone.",
      plausible: ({ floorArea }) => [1.8 * Number(floorArea), 25 * Number(floorArea)],
      slip: { low: ROOM_HEIGHT, high: ROOM_HEIGHT },
    }),
    grossVolume: optional(
      quantity("Gross volume", "m³", {
        above: 0,
        max: 1e8,
        format: "0",
        help: "By outside dimensions, for S/V.",
        plausible: ({ volume }) => [Number(volume), 3 * Number(volume)],
        slip: { low: message("slip.volumesSwapped") },
      }),
    ),
    capacity: optional(
      quantity("Heat capacity", "kJ/(m²K)", {
        above: 0,
        max: 2000,
        plausible: [30, 700],
        slip: { low: PER_FLOOR_AREA, high: PER_FLOOR_AREA },
        format: "0",
        help: "For each m² of floor: 110 light, 165 medium, 260 heavy. Blank: from the layers of its surfaces, inner ones too.",
      }),
    ),
    heatingSetpoint: orElse(
      orOff(setpointField("Heating set point", [10, 30]), 'Or "off", where nothing heats.'),
      USUAL_SETPOINT.heating,
    ),
    coolingSetpoint: orElse(
      // A set point above 40 °C is another way to say that a zone is not cooled.
      orOff(setpointField("Cooling set point", [20, 50]), 'Or "off", where nothing cools.'),
      USUAL_SETPOINT.cooling,
    ),
    airChanges: orFromUse(
      quantity("Air changes", "1/h", {
        max: 100,
        plausible: ({ infiltration }) => [Math.max(0, 0.2 - Number(infiltration ?? 0)), 10],
        slip: { low: message("slip.noFreshAir"), high: message("slip.flow") },
        format: "0.00",
        help: "Fresh air, as a mean over the day. Blank: the weekly mean of the zone's use.",
      }),
    ),
    heatRecovery: orZero(
      share("Heat recovery", {
        help: "Temperature efficiency on the fresh air. Bypassed for cooling while it is cooler outdoors.",
        plausible: [0.2, 0.95],
        slip: { low: message("slip.percent80"), high: message("slip.heatRecovery") },
      }),
    ),
    infiltration: typically(
      quantity("Infiltration", "1/h", {
        max: 20,
        format: "0.00",
        help: "Leakage on top of the fresh air. Blank: 0.1 beside heat recovery or the air of a use, and else none.",
        plausible: [0.005, 2],
        slip: { high: message("slip.blowerDoor") },
      }),
      // Air changes that are typed for a zone without heat recovery include its leakage.
      ({ heatRecovery, airChanges }) => (heatRecovery || !airChanges ? LEAKAGE : undefined),
    ),
    internalGains: orFromUse(
      quantity("Internal gains", "W/m²", {
        max: 2000,
        plausible: [0.3, 60],
        slip: { low: message("slip.usualGains"), high: message("slip.wholeZone") },
        format: "0.00",
        help: "People, lights and appliances, as a mean over the day. Blank: the weekly mean of the zone's use.",
      }),
    ),
    use: optional(
      text("Use", { refersTo: "Uses", help: "A row of Uses, or a ready profile. Blank: in use day and night." }),
    ),
    flats: optional(
      quantity("Flats", "", {
        min: 1,
        max: 100_000,
        integer: true,
        format: "0",
        plausible: ({ floorArea }) => [Number(floorArea) / LARGEST_DWELLING, Number(floorArea) / 14],
        help: "How many alike flats the zone holds. Its areas are those of them all. They then get a class of their own.",
      }),
    ),
  },
} satisfies Schema;

export const ZONE_TABLES = [ZONES, SURFACES, BRIDGES, USES, CLOSURES, SHADES, SPACES, ...GROUND_TABLES];

export const ZONE_SETTINGS = TURN_SETTING;

function refuseZonesBeyondLimit(count: number): void {
  at({ table: ZONES.name }, () => refuseBeyond(LIMITS.zones, count, message("limit.zones"), message("zone.tooMany")));
}

/** By the names that were typed, so that a workbook is refused before its formulas have each found it out. */
export function refuseTooManyZones(tables: readonly KnownTable[]): void {
  const names = tables.flatMap((table) => (table.schema === ZONES ? rowsOf(table).map(({ name }) => name) : []));
  refuseZonesBeyondLimit(new Set(names.filter((name) => name !== "" && !isTotalName(name))).size);
}

/** The zones and spaces with their surfaces. None of a zone's own figures comes into them. */
function readRooms(tables: TableSet) {
  const [climate, constructions] = [tables.cached(readClimate), tables.cached(readConstructions)];
  const rooms = new Names<Room>("zone or space");
  for (const { values, place } of tables.column(ZONES, "name")) {
    const { name } = values;
    const boundary = { kind: "zone", zone: name, mirrored: false } as const;
    rooms.add(name, { name, isZone: true, boundary, surfaces: [] }, place("name"));
  }
  const finishSpaces = readSpaces(tables, rooms, constructions);
  readSurfaces(tables, rooms, constructions, climate);
  return { rooms, intakes: finishSpaces() };
}

export function readZones(tables: TableSet): Zone[] {
  const rows = tables.requiredRows(ZONES);
  refuseZonesBeyondLimit(rows.length);
  const { rooms, intakes } = tables.cached(readRooms);
  const uses = tables.cached(readUses);
  const zones = rows.map((row) => {
    const room = rooms.get(row.values.name);
    return toZone(row, uses, room.surfaces!, intakes.get(room));
  });
  doubtClosures(zones, tables);
  return zones;
}

function toZone(
  { values, place }: Row<typeof ZONES.columns>,
  uses: Uses,
  surfaces: readonly Surface[],
  intake: Zone["intake"],
): Zone {
  const {
    name,
    floorArea,
    volume,
    grossVolume,
    heatRecovery,
    infiltration = 0,
    heatingSetpoint,
    coolingSetpoint,
  } = values;
  const off = { heating: heatingSetpoint === "off", cooling: coolingSetpoint === "off" };
  // A set point that is off still has a figure, at which the losses of the standard balance are shown.
  const heating =
    heatingSetpoint === "off" ? Math.min(USUAL_SETPOINT.heating, Number(coolingSetpoint) || Infinity) : heatingSetpoint;
  const cooling = coolingSetpoint === "off" ? Math.max(USUAL_SETPOINT.cooling, heating) : coolingSetpoint;
  if (cooling < heating)
    throw new InputError(message("zone.setpointsCrossed", { cooling, heating }), place("coolingSetpoint"));
  const setpoint = { heating, cooling };
  const given = {
    airChanges: values.airChanges,
    internalGains: values.internalGains && values.internalGains * floorArea,
  };
  const use =
    values.use === undefined
      ? undefined
      : uses(values.use, { name, floorArea, volume, setpoint, off, ...given }, place);
  const mean = (key: "airChanges" | "internalGains"): number => {
    const value = use ? given[key] || standardMean(use.schedule, use[key]) : given[key];
    if (value === undefined) throw new InputError(message("zone.noFigureOrUse"), place(key));
    return value;
  };
  return {
    name,
    floorArea,
    volume,
    grossVolume,
    capacity: values.capacity ? values.capacity * floorArea : at(place("capacity"), () => zoneCapacity(surfaces)),
    capacityFromLayers: !values.capacity || undefined,
    setpoint,
    airChanges: mean("airChanges"),
    heatRecovery,
    infiltration,
    internalGains: mean("internalGains"),
    surfaces,
    off: off.heating || off.cooling ? off : undefined,
    use,
    meansFromUse: use && { airChanges: !given.airChanges, internalGains: !given.internalGains },
    intake,
    flats: values.flats,
  };
}
