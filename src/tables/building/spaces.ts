import { InputError } from "../../base/errors";
import { isBlank } from "../../cells/cells";
import { choice, optional, orElse, orZero, quantity, share, text, typically, type Field } from "../../cells/fields";
import type { Names, Row, Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import type { Construction } from "../../model/construction";
import type { Boundary, Surface, Zone } from "../../model/zone";
import { orKindOfSpace } from "./envelope-defaults";
import type { Room } from "./surfaces";

const KINDS = ["fixed", "tabulated", "computed", "sunlit"] as const;

const ABSORPTANCE = { value: 0.6, range: [0.3, 0.9], source: "EBEP's assumption: faces of a medium colour" } as const;

/** 1/h */
const AIR_CHANGES = { value: 0.5, range: [0.1, 3], source: "ISO 13789: sealed joints and no vents" } as const;

const isComputed = (kind: unknown): boolean => kind === "computed" || kind === "sunlit";

const anyTemperature = quantity("Temperature", "°C", {
  min: -60,
  max: 120,
  plausible: [-30, 45],
  format: "0.0",
  help: "Of a fixed space. For freezing point write 0.01, since a 0 may be a blank.",
});
const temperatureField: Field<number> = {
  ...anyTemperature,
  read: (cell, notation) => (isBlank(cell) ? 0 : anyTemperature.read(cell, notation)),
};

export const SPACES = {
  name: "Spaces",
  columns: {
    name: text("Space"),
    kind: choice("Type", KINDS, {
      aliases: ["Kind"],
      synonyms: { sunspace: "sunlit", attic: "sunlit" },
      help: "Fixed has a temperature and tabulated a b. Computed and sunlit have surfaces of their own in Surfaces.",
    }),
    temperature: orElse(temperatureField, 0),
    b: optional(
      orKindOfSpace(
        quantity("b", "", {
          above: 0,
          max: 1,
          plausible: [0.05, 1],
          format: "0.00",
          help: "Of a tabulated space: a figure, or its kind.",
        }),
      ),
    ),
    volume: optional(
      quantity("Volume", "m³", {
        above: 0,
        max: 1e8,
        plausible: ({ buildingArea }) => [2, 30 * Number(buildingArea)],
        format: "0",
      }),
    ),
    airChanges: typically(
      quantity("Air changes", "1/h", {
        max: 200,
        plausible: ({ kind }) => (isComputed(kind) ? [0.05, 20] : undefined),
        format: "0.0",
        help: phrase("With outdoor air. Blank: {value}.", { value: AIR_CHANGES.value }),
      }),
      ({ kind }) => (isComputed(kind) ? AIR_CHANGES : undefined),
    ),
    summerAirChanges: optional(
      quantity("Summer air changes", "1/h", {
        above: 0,
        max: 200,
        plausible: [0.1, 60],
        format: "0.0",
        help: "While the zones around it want no heat. Blank: as in winter.",
      }),
    ),
    summerGlazing: optional(
      text("Summer glazing", {
        refersTo: "Constructions",
        help: "The construction that stands for its outer windows while they are opened or covered against the heat.",
      }),
    ),
    internalGains: orZero(
      quantity("Gains", "W", {
        max: 1e8,
        plausible: ({ volume }) => [5, 50 * Number(volume ?? Infinity)],
        format: "0",
        help: "Heat given off in the space.",
      }),
    ),
    absorptance: typically(
      share("Absorptance", {
        above: 0,
        plausible: [0.1, 1],
        help: phrase("Of its inner faces, for the sun. Blank: {value}.", { value: ABSORPTANCE.value }),
      }),
      ({ kind }) => (kind === "sunlit" ? ABSORPTANCE : undefined),
    ),
    feeds: optional(text("Feeds", { refersTo: "Zones", help: "The zone that draws its fresh air through the space." })),
    feedShare: optional(
      share("Share of its air", { above: 0, plausible: [0.05, 1], help: "Of that zone's fresh air. Blank: all." }),
    ),
  },
} satisfies Schema;

type SpaceRow = Row<typeof SPACES.columns>;
type Intake = NonNullable<Zone["intake"]>;

const COMPUTED = ["volume", "airChanges", "summerAirChanges", "summerGlazing", "internalGains"] as const;
const READ_BY = {
  fixed: ["temperature"],
  tabulated: ["b"],
  computed: COMPUTED,
  sunlit: [...COMPUTED, "absorptance"],
} as const;

/**
 * Adds the spaces to the rooms. Call what it returns once their surfaces are in: that completes them, and gives the
 * zones that draw air through one.
 */
export function readSpaces(
  tables: TableSet,
  rooms: Names<Room>,
  constructions: Names<Construction>,
): () => Map<Room, Intake> {
  const spaces = tables.rows(SPACES).map((row) => {
    const { values, place } = row;
    const used: readonly string[] = READ_BY[values.kind];
    for (const key of ["temperature", "b", ...READ_BY.sunlit] as const) {
      if (values[key] && !used.includes(key))
        tables.warn({ problem: message("space.unused", { kind: wordLabel(values.kind) }), place: place(key) });
    }
    const surfaces = { winter: [] as Surface[], summer: [] as Surface[] };
    const from = boundaryOf(row, surfaces);
    const own = from.kind === "space" ? surfaces.winter : undefined;
    rooms.add(values.name, { name: values.name, isZone: false, boundary: from, surfaces: own }, place("name"));
    return { row, from, surfaces };
  });

  return () => {
    const intakes = new Map<Room, Intake>();
    const touched = new Set<Boundary>();
    for (const room of spaces.length > 0 ? rooms.all() : [])
      room.surfaces?.forEach(({ boundary }) => touched.add(boundary));
    for (const { row, from, surfaces } of spaces) {
      const { values, place } = row;
      if (from.kind === "space") surfaces.summer.push(...inSummer(row, surfaces.winter, constructions));
      if (values.kind === "sunlit") checkSunlit(row, surfaces.winter, tables);
      if (values.feeds === undefined) {
        if (values.feedShare) throw new InputError(message("space.feedsNothing"), place("feeds"));
        if (!touched.has(from)) {
          tables.warn({ problem: message("space.untouched"), place: place("name") });
        } else if (from.kind === "space" && surfaces.winter.length === 0) refuseBare(row);
        continue;
      }
      const zone = rooms.get(values.feeds, place("feeds"));
      if (!zone.isZone) throw new InputError(message("space.feedsSpace", { name: zone.name }), place("feeds"));
      if (intakes.has(zone)) throw new InputError(message("space.zoneFedTwice", { name: zone.name }), place("feeds"));
      if (from.kind === "space" && surfaces.winter.length === 0) refuseBare(row);
      intakes.set(zone, { share: values.feedShare ?? 1, from });
    }
    return intakes;
  };
}

function checkSunlit({ place }: SpaceRow, surfaces: readonly Surface[], tables: TableSet): void {
  const glazed = surfaces.some(({ construction }) => construction.glazing);
  if (!glazed || surfaces.some(({ construction }) => construction.type === "floor")) return;
  const problem = message("space.noFloor");
  tables.warn({ problem, place: place("name") });
}

function refuseBare({ values, place }: SpaceRow): never {
  throw new InputError(message("space.noOuterSurfaces", { name: values.name }), place("name"));
}

function boundaryOf({ values, place }: SpaceRow, surfaces: { winter: Surface[]; summer: Surface[] }): Intake["from"] {
  const { name, kind, temperature, b, volume, internalGains } = values;
  const { airChanges = AIR_CHANGES.value, summerAirChanges = airChanges } = values;
  const needed = (key: "temperature" | "b" | "volume", value: number | undefined): number => {
    if (value) return value;
    const advice = key === "temperature" ? message("space.freezingPoint") : undefined;
    throw new InputError(message("space.incomplete", { kind: wordLabel(kind), advice }), place(key));
  };
  if (kind === "fixed") return { kind, temperature: needed("temperature", temperature) };
  if (kind === "tabulated") return { kind: "unheated", b: needed("b", b) };
  const space = {
    name,
    sunlit: kind === "sunlit",
    volume: needed("volume", volume),
    airChanges: { winter: airChanges, summer: summerAirChanges },
    internalGains,
    absorptance: values.absorptance ?? ABSORPTANCE.value,
    surfaces,
  };
  return { kind: "space", space };
}

function inSummer({ values, place }: SpaceRow, winter: Surface[], constructions: Names<Construction>): Surface[] {
  if (values.summerGlazing === undefined) return winter;
  const construction = constructions.get(values.summerGlazing, place("summerGlazing"));
  const isOuterWindow = ({ construction, boundary }: Surface): boolean =>
    construction.glazing !== undefined && boundary.kind === "outside";
  if (!winter.some(isOuterWindow)) throw new InputError(message("space.noOuterWindows"), place("summerGlazing"));
  return winter.map((surface) => (isOuterWindow(surface) ? { ...surface, construction } : surface));
}
