/* A row of Bridges whose Type is a ready junction: its dimensions, and its section from the constructions that it joins. */
import { InputError } from "../../base/errors";
import { clamp } from "../../base/numbers";
import { optional, quantity, text, typically, type Beside, type Field, type Typical } from "../../cells/fields";
import type { Row } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { wordLabel } from "../../messages/labels";
import { message } from "../../messages/message";
import type { Construction, ElementType } from "../../model/construction";
import { READY_JUNCTIONS, type ReadyJunction, type Section } from "../../model/section";
import type { Junction, Surface } from "../../model/zone";
import { constructionU, isWindowOrDoor } from "../../physics/envelope/construction";
import { characteristicDimension, USUAL_GROUND } from "../../physics/envelope/ground";
import { assembleWindow } from "../../physics/envelope/window";
import { makeupOf, reversed } from "../../physics/junction/makeup";
import { readySection, type Detail } from "../../physics/junction/ready";
import { BEYOND } from "../../physics/monthly/transmission";
import { readConstructions } from "./constructions";

type Figure = readonly [usual: number, low: number, high: number];

/** What a kind of junction joins to its wall, and the dimensions that it has, in mm. */
interface Kind {
  readonly junction: Junction;
  readonly joins: "wall" | "slab" | "pillar" | "roof" | "floor" | "window";
  readonly width?: Figure;
  readonly depth?: Figure;
}

const SLAB = [200, 160, 300] as const;
const BALCONY = { junction: "balcony", joins: "slab", width: SLAB, depth: [1000, 500, 2000] } as const;
const WINDOW = { joins: "window", depth: [100, 0, 200] } as const;

export const KINDS: Readonly<Record<ReadyJunction, Kind>> = {
  "outer corner": { junction: "corner", joins: "wall" },
  "inner corner": { junction: "corner", joins: "wall" },
  "intermediate floor": { junction: "intermediate floor", joins: "slab", width: SLAB },
  balcony: BALCONY,
  "balcony with a break": BALCONY,
  pillar: { junction: "partition", joins: "pillar", width: [300, 250, 500], depth: [300, 250, 500] },
  eaves: { junction: "roof edge", joins: "roof", depth: [500, 0, 1000] },
  parapet: { junction: "roof edge", joins: "roof", depth: [600, 300, 1200] },
  plinth: { junction: "floor edge", joins: "floor", depth: [600, 300, 1000] },
  jamb: { ...WINDOW, junction: "jamb" },
  sill: { ...WINDOW, junction: "sill", width: [30, 20, 50] },
  lintel: { ...WINDOW, junction: "lintel", width: [200, 100, 300] },
};

export const isReady = (type: unknown): type is ReadyJunction => READY_JUNCTIONS.includes(type as ReadyJunction);

const hasBreak = ({ type }: Beside): boolean => type === "balcony with a break";

/** Whether a column has an effect on a row's junction. */
function bears(key: keyof typeof DETAIL_COLUMNS, row: Beside): boolean {
  if (!isReady(row.type)) return false;
  const { joins, width, depth } = KINDS[row.type];
  return {
    construction: true,
    width: !!width && !(joins === "slab" && row.construction),
    depth: !!depth && (joins !== "floor" || !!row.insulation),
    insulation: joins !== "wall",
    conductivity: !!row.insulation,
  }[key];
}

function assumed(
  key: keyof typeof DETAIL_COLUMNS,
  field: Field<number>,
  figureOf: (row: Beside) => Figure | undefined,
) {
  return typically(field, (row): Typical | undefined => {
    const figure = bears(key, row) && figureOf(row);
    return figure ? { value: figure[0], range: [figure[1], figure[2]], source: "EBEP's assumption" } : undefined;
  });
}

const millimetres = (label: string, min: number, max: number, help: string): Field<number> =>
  quantity(label, "mm", { min, max, format: "0", help });

export const DETAIL_COLUMNS: Readonly<
  Record<"width" | "depth" | "insulation" | "conductivity", Field<number | undefined>> & {
    construction: Field<string | undefined>;
  }
> = {
  construction: optional(
    text("Joined construction", {
      refersTo: "Constructions",
      help: "For a ready junction: what the wall meets, if that is no surface. Blank: a slab or a pillar is of concrete.",
    }),
  ),
  width: assumed(
    "width",
    millimetres(
      "Detail width",
      5,
      3000,
      "Of a concrete slab, a pillar along the wall, a stone sill, or a lintel upright.",
    ),
    ({ type }) => KINDS[type as ReadyJunction].width,
  ),
  insulation: assumed(
    "insulation",
    millimetres("Detail insulation", 1, 500, "A balcony's break, or insulation on the concrete or the outer reveal."),
    (row) => (hasBreak(row) ? [80, 60, 120] : undefined),
  ),
  depth: assumed(
    "depth",
    millimetres(
      "Detail depth",
      -500,
      10_000,
      "An overhang's reach, a parapet's height, a pillar's depth, a window's setback from the core's face, or how deep a plinth's insulation goes.",
    ),
    ({ type }) => KINDS[type as ReadyJunction].depth,
  ),
  conductivity: assumed(
    "conductivity",
    quantity("Detail conductivity", "W/(m·K)", {
      above: 0,
      max: 5,
      format: "0.000",
      help: "Of that insulation. For a break, the maker's equivalent figure with its steel.",
    }),
    (row) => (hasBreak(row) ? [0.15, 0.08, 0.3] : [0.035, 0.025, 0.045]),
  ),
};

type DetailRow = Row<typeof DETAIL_COLUMNS & Record<"type" | "surface" | "other", Field<unknown>>>;

export function warnOfUnusedDetails({ values, place }: DetailRow, tables: TableSet): void {
  for (const key of Object.keys(DETAIL_COLUMNS) as (keyof typeof DETAIL_COLUMNS)[]) {
    if (values[key] && !bears(key, values)) tables.warn({ problem: message("junction.unused"), place: place(key) });
  }
}

/** A floor's B', m: where nothing gives it, and the least and most that the ground is drawn for. */
const FLOOR_SIZE = { usual: 8, least: 2, most: 100 };

function groundUnder({ boundary }: Surface): Detail["ground"] {
  if (boundary.kind !== "ground" || boundary.contact?.kind === "over a space") return undefined;
  const plan = boundary.contact?.plan;
  const size = plan ? clamp(characteristicDimension(plan), FLOOR_SIZE.least, FLOOR_SIZE.most) : FLOOR_SIZE.usual;
  return { soil: plan?.soil ?? USUAL_GROUND.soil, size: 1000 * size };
}

/** m. A floor that lies deeper has the soil beside its wall, which a plinth does not draw. */
const DEEPEST_PLINTH = 0.5;

function isOuter({ boundary, construction }: Surface): boolean {
  if (boundary.kind !== "ground") return !["adiabatic", "internal", "zone"].includes(boundary.kind);
  const { contact } = boundary;
  return construction.type === "floor" && (contact?.kind !== "floor" || contact.depth <= DEEPEST_PLINTH);
}

/** What a row of Bridges joins. */
export interface Joined {
  /** The opaque surfaces that each side may mean. */
  readonly sides: readonly (readonly Surface[])[];
  /** Those under Surface and Other surface. */
  readonly named: readonly Surface[];
}

function partsOf(row: DetailRow, type: ReadyJunction, { sides, named }: Joined, tables: TableSet) {
  const { values, place } = row;
  const { joins } = KINDS[type];
  const needs = (part: ElementType): never => {
    throw new InputError(message("junction.needsPart", { type: wordLabel(type), part }), place("type"));
  };
  const outerOf = (among: readonly (readonly Surface[])[], part: ElementType): Surface => {
    const found =
      among
        .map((side) => side.filter(({ construction }) => construction.type === part))
        .find((side) => side.length > 0) ?? needs(part);
    const exposed = found.filter(({ boundary }) => boundary.kind === "outside");
    const outer = exposed.length > 0 ? exposed : found.filter(isOuter);
    const [one = found[0]!] = outer;
    const another = outer.find(
      ({ construction, boundary }) => construction !== one.construction || boundary.kind !== one.boundary.kind,
    );
    if (outer.length === 0)
      throw new InputError(message("junction.notOuter", { name: one.name, type: wordLabel(type) }), place("type"));
    if (another)
      throw new InputError(message("junction.severalParts", { one: one.name, other: another.name }), place("other"));
    return one;
  };
  const joined: Construction | undefined =
    values.construction === undefined
      ? undefined
      : tables.cached(readConstructions).get(values.construction, place("construction"));
  const drawn = (surface: Surface, construction = surface.construction) =>
    makeupOf(
      construction,
      surface.boundary.kind === "ground" && !groundUnder(surface) ? "indoor air" : BEYOND[surface.boundary.kind],
    );
  const wall = drawn(outerOf(sides, "wall"));
  const madeOf = (isIt: (type: ElementType) => boolean): Construction | undefined =>
    joined ?? named.find(({ construction }) => isIt(construction.type))?.construction;
  if (joins === "window") {
    const window = madeOf(isWindowOrDoor);
    if (!window || !isWindowOrDoor(window.type)) return needs("window");
    return { wall, frameU: window.window ? assembleWindow(window.window).uf : constructionU(window, "outside air") };
  }
  if (joins === "slab" || joins === "pillar") {
    const part = madeOf((kind) => joins === "slab" && (kind === "floor" || kind === "roof"));
    const other = part && makeupOf(part, "indoor air");
    // A ceiling lists its layers from below, and a floor from above.
    return { wall, other: part?.type === "roof" ? reversed(other!) : other };
  }
  const second = outerOf([...sides].reverse(), joins);
  return { wall, other: drawn(second, joined), ground: groundUnder(second) };
}

export function sectionOf(row: DetailRow, type: ReadyJunction, joined: Joined, tables: TableSet): Section {
  const { width = 0, depth = 0, insulation = 0, conductivity = 0 } = row.values;
  if (depth < 0 && KINDS[type].joins !== "window")
    throw new InputError(message("junction.negativeDepth"), row.place("depth"));
  return readySection(type, { ...partsOf(row, type, joined, tables), width, depth, insulation, conductivity });
}
