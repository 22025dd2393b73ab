import { InputError, type Warning } from "../../base/errors";
import { RADIANS_PER_DEGREE } from "../../base/numbers";
import { zeroOrBlank } from "../../cells/cells";
import {
  choice,
  optional,
  orZero,
  quantity,
  share,
  text,
  typically,
  type Beside,
  type Field,
  type Range,
} from "../../cells/fields";
import { Names, type Row, type Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import type { Plane } from "../../model/climate";
import type { Shade, ShadeShape } from "../../model/shade";

/** W/m² */
const BLIND_THRESHOLD = { value: 300, range: [150, 500], source: "ISO 13790:2008, G.5.2" } as const;

/** Each plate doubles the work of a shadow. */
const MOST_PLATES = 6;

const KINDS = ["horizon", "building opposite", "overhang", "fins", "left fin", "right fin", "screen", "blind"] as const;

/** An obstacle may be as far off and as high as a mountain, and a plate as small as a louvre. */
function size(label: string, max: number, ofPlate: Range, help: string): Field<number | undefined> {
  const plausible = ({ kind }: Beside): Range =>
    kind === "horizon" || kind === "building opposite" ? [0.3, max / 4] : ofPlate;
  return optional(quantity(label, "m", { above: 0, max, plausible, slip: IN_METRES, format: "0.00", help }));
}

const IN_METRES = { high: message("slip.centimetres") };
const PASSING = { plausible: [0.02, 1], slip: { low: message("slip.percent15") } } as const;

export const SHADES = {
  name: "Shades",
  columns: {
    name: text("Shade"),
    kind: choice("Type", KINDS, {
      aliases: ["Kind"],
      synonyms: { factor: "screen", balcony: "overhang" },
      help: "A screen is a factor given directly, as its transparency. Left and right are as seen from outside.",
    }),
    angle: optional(
      quantity("Angle", "°", {
        above: 0,
        max: 89,
        plausible: [1, 85],
        format: "0",
        help: "In place of the sizes, from the window's middle: a horizon's elevation, or a plate's tip off the wall.",
      }),
    ),
    depth: size("Depth", 1e5, [0.03, 15], "How far a plate stands out from the window, or how far off an obstacle is."),
    height: size("Height", 1e4, [0.03, 25], "Of the window, for a plate. Above the window's middle, for an obstacle."),
    width: size("Width", 1000, [0.1, 100], "Of the window. Needed for fins, and for an overhang with a Length."),
    gap: orZero(
      quantity("Gap", "m", {
        max: 100,
        plausible: [0.01, 8],
        slip: IN_METRES,
        format: "0.00",
        help: "From the window's edge to the plate.",
      }),
    ),
    length: size(
      "Length",
      1000,
      [0.3, 200],
      "Of an overhang, centred on the window, or of a fin, up from the sill. Blank: endless.",
    ),
    share: optional(
      share("Share", { above: 0, plausible: [0.05, 1], help: "Of the surface, that it acts on. Blank: all." }),
    ),
    winter: orZero(
      share("Winter transparency", {
        ...PASSING,
        help: "Share of the light that passes. For a blind: while the zone wants heat, so 100% if it is then left open.",
      }),
    ),
    summer: orZero(
      share("Summer transparency", {
        ...PASSING,
        help: "The same in the months warmer than the year's mean. For a blind: while the zone wants no heat.",
      }),
    ),
    threshold: typically(
      quantity("Closes above", "W/m²", {
        above: 0,
        max: 1500,
        plausible: [30, 800],
        format: "0",
        help: phrase("The irradiance at which a blind closes. Blank: {value}.", { value: BLIND_THRESHOLD.value }),
      }),
      ({ kind }) => (kind === "blind" ? BLIND_THRESHOLD : undefined),
    ),
  },
} satisfies Schema;

type ShadeRow = Row<typeof SHADES.columns>;

/** One row is two shades where it has a fin on each side. */
export function readShades(tables: TableSet): Names<Shade[]> {
  const shades = new Names<Shade[]>("shade");
  for (const row of tables.rows(SHADES)) shades.add(row.values.name, toShades(row, tables.warn), row.place("name"));
  return shades;
}

const SHAPE_KEYS = ["angle", "depth", "height", "width", "gap", "length", "threshold"] as const;
type ShapeKey = (typeof SHAPE_KEYS)[number];

function toShades(row: ShadeRow, warn: (warning: Warning) => void): Shade[] {
  const { values, place } = row;
  const { name, kind, share = 1, winter, summer } = values;
  for (const half of kind === "screen" || kind === "blind" ? (["winter", "summer"] as const) : []) {
    if (values[half] === 0) {
      throw new InputError(zeroOrBlank(message("shade.noTransmittance", { kind: wordLabel(kind) })), place(half));
    }
  }
  const read = new Set<ShapeKey>();
  const shapes = shapesOf(kind, (key) => (read.add(key), values[key]), place);
  for (const key of SHAPE_KEYS) {
    // A window's size is worth noting down even where the shadow does not depend on it.
    const isWindowSize = read.has("depth") && "depth" in shapes[0]! && (key === "width" || key === "height");
    if (values[key] && !read.has(key) && !isWindowSize)
      warn({ problem: message("shade.unused", { kind: wordLabel(kind) }), place: place(key) });
  }
  return shapes.map((shape) => ({ ...shape, name, share, transparency: { winter, summer } }));
}

function shapesOf(
  kind: ShadeRow["values"]["kind"],
  given: (key: ShapeKey) => number | undefined,
  place: ShadeRow["place"],
): ShadeShape[] {
  if (kind === "screen") return [{ kind }];
  if (kind === "blind") return [{ kind, threshold: given("threshold") ?? BLIND_THRESHOLD.value }];
  const needed = (key: ShapeKey): number => {
    const value = given(key);
    if (value === undefined)
      throw new InputError(zeroOrBlank(message("shade.noSize", { kind: wordLabel(kind) })), place(key));
    return value;
  };
  const angle = given("angle");
  if (kind === "horizon" || kind === "building opposite") {
    return [{ kind, angle: angle ?? Math.atan2(needed("height"), needed("depth")) / RADIANS_PER_DEGREE }];
  }
  const sides = kind === "fins" ? (["left fin", "right fin"] as const) : [kind];
  if (angle !== undefined) {
    const depth = Math.tan(angle * RADIANS_PER_DEGREE) / 2;
    return sides.map((side) => ({ kind: side, depth, gap: 0, length: Infinity, windowWidth: 1, windowHeight: 1 }));
  }
  const length = given("length") ?? Infinity;
  const plate = {
    depth: needed("depth"),
    gap: given("gap") ?? 0,
    length,
    windowWidth: kind === "overhang" && length === Infinity ? 1 : needed("width"),
    windowHeight: kind !== "overhang" && length === Infinity ? 1 : needed("height"),
  };
  return sides.map((side) => ({ kind: side, ...plate }));
}

/** The shades that a cell names, such as `Balcony + Blind`. */
export function shadesNamed(cell: string, known: Names<Shade[]>, plane: Plane): Shade[] {
  const names = known.has(cell) ? [cell] : cell.split(/[+;,]/).map((name) => name.trim());
  const shades = names.flatMap((name) => known.get(name));
  if (new Set(shades).size < shades.length) throw new InputError(message("shade.namedTwice"));
  const sided = shades.find((shade) => "depth" in shade || shade.kind === "building opposite");
  if (sided && plane.tilt % 180 === 0) {
    throw new InputError(message("shade.needsDirection", { name: sided.name }));
  }
  if (shades.filter((shade) => "depth" in shade).length > MOST_PLATES) {
    throw new InputError(message("shade.tooManyPlates", { limit: MOST_PLATES }));
  }
  return shades;
}
