/* The table Bridges: each bridge's figures, the parts that it joins, and the surface that carries its loss. */
import { at, InputError, type Warning } from "../../base/errors";
import { significant, sumOf } from "../../base/numbers";
import { choice, optional, orZero, quantity, text, type Beside, type Range } from "../../cells/fields";
import type { Names, Row, Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { message } from "../../messages/message";
import type { Building } from "../../model/building";
import type { ElementType } from "../../model/construction";
import { READY_JUNCTIONS } from "../../model/section";
import { JUNCTIONS, type Bridge, type Junction, type Surface } from "../../model/zone";
import { BRIDGE_TYPES, defaultBridge, junctionOf, linearTransmittance } from "../../physics/envelope/bridges";
import { constructionU, isWindowOrDoor } from "../../physics/envelope/construction";
import { couplingOf, junctionFigures } from "../../physics/junction/junction";
import { sideOf } from "../../rating/elements";
import { BRIDGE_SETTINGS } from "./envelope-defaults";
import { DETAIL_COLUMNS, isReady, KINDS, sectionOf, warnOfUnusedDetails, type Joined } from "./ready-junctions";

/** Some Excels turn a typed 12.5 into 12 May, which is a number near 46,000. */
export const OVERSIZE = message("slip.unitOrDate");

/** No one row loses more than a W/K for each m² of the building's floor, or 100 W/K in a small one. */
function extent(least: number, figure: "psi" | "chi", usual: number): (row: Beside) => Range {
  return (row) => [least, Math.max(100, Number(row.buildingArea)) / Math.max(Number(row[figure]) || usual, usual / 10)];
}

export const BRIDGES = {
  name: "Bridges",
  columns: {
    name: text("Bridge"),
    surface: text("Surface", { refersTo: "Surfaces", help: "One of the parts that it joins. It sets the zone." }),
    length: orZero(
      quantity("Length", "m", {
        max: 1e6,
        plausible: extent(0.5, "psi", 0.2),
        slip: { high: OVERSIZE },
        format: "0.0",
      }),
    ),
    psi: orZero(
      quantity("Psi", "W/(m·K)", {
        min: -2,
        max: 5,
        plausible: ({ psi }) => (Number(psi) < 0 ? [-0.6, -0.002] : [0.002, 1.6]),
        format: "0.00",
        aliases: ["ψ"],
      }),
    ),
    count: orZero(quantity("Count", "", { max: 1e7, plausible: extent(1, "chi", 0.02), format: "0" })),
    chi: orZero(
      quantity("Chi", "W/K", {
        min: -2,
        max: 20,
        plausible: ({ chi }) => (Number(chi) < 0 ? [-0.5, -0.0005] : [0.0005, 2]),
        format: "0.000",
        aliases: ["χ"],
      }),
    ),
    type: optional(
      choice("Type", [...READY_JUNCTIONS, ...BRIDGE_TYPES], {
        help: "In place of Psi or Chi. A named junction is calculated from the layers. ISO 14683's: R roof, B balcony, C corner, IF floor, IW partition, GF ground, W window.",
      }),
    ),
    other: optional(
      text("Other surface", {
        refersTo: "Surfaces",
        help: "The other part that it joins. The legal checks charge half to each. Blank: by the Junction.",
      }),
    ),
    junction: optional(
      choice("Junction", JUNCTIONS, {
        help: "Tells which parts share it, and its kind in Italy and Switzerland. A window is its whole edge. Blank: by the Type, or by the surfaces.",
      }),
    ),
    ...DETAIL_COLUMNS,
  },
} satisfies Schema;

/** A surface that has been read, with what its bridges need to know. */
export interface Placed {
  readonly surface: Surface & { readonly bridges: Bridge[] };
  /** The name of the surface that a window or door is In. */
  readonly host?: string;
  /** All the surfaces of its zone or space. */
  readonly siblings: readonly Surface[];
}

type BridgeRow = Row<typeof BRIDGES.columns>;

const isOpening = ({ surface }: Placed): boolean => isWindowOrDoor(surface.construction.type);

/** What a wall meets along each edge. */
const MEETS: Readonly<Partial<Record<Junction, ElementType>>> = { "roof edge": "roof", "floor edge": "floor" };

function outerParts({ siblings }: Placed, type: ElementType): Surface[] {
  return siblings.filter((own) => own.construction.type === type && sideOf(own));
}

/** A limit on a window is on the product, so what is listed on one belongs to the wall or roof around it. */
function opaqueParts(placed: Placed, all: Names<Placed>): Surface[] {
  if (!isOpening(placed)) return [placed.surface];
  if (placed.host !== undefined) return [all.get(placed.host).surface];
  const { plane, boundary } = placed.surface;
  const around = outerParts(placed, plane.tilt < 60 ? "roof" : "wall").filter(
    (own) => own.boundary.kind === boundary.kind,
  );
  const facing = around.filter((own) => own.plane.azimuth === plane.azimuth);
  return [facing, around, [placed.surface]].find((parts) => parts.length > 0)!;
}

/** The zone's parts on the other side of a junction, where the row names none. */
function counterparts(placed: Placed, [own]: readonly Surface[], junction: Junction | undefined): Surface[] {
  const { construction, boundary } = own!;
  const met = junction && MEETS[junction];
  if (met) return outerParts(placed, construction.type === "wall" ? met : "wall");
  // A floor or a partition inside the building is a bridge where it meets the outer walls.
  return junction && (boundary.kind === "adiabatic" || boundary.kind === "internal") ? outerParts(placed, "wall") : [];
}

/** Orders the sides of a junction by how cold they are. */
function exposure({ boundary }: Surface): number {
  if (boundary.kind === "outside") return 2;
  if ("b" in boundary) return boundary.kind === "ground" && boundary.contact ? 1 : boundary.b;
  return { space: 0.5, fixed: 0.1, zone: 0.01, adiabatic: 0, internal: 0 }[boundary.kind];
}

/** An equal share for each side that is part of the envelope, and within a side by area. */
function sharesOf(sides: readonly (readonly Surface[])[]): Bridge["shares"] {
  const outer = sides
    .map((side) => side.filter((own) => sideOf(own) && own.area > 0))
    .filter((side) => side.length > 0);
  return outer.flatMap((side) => {
    const whole = outer.length * sumOf(side, ({ area }) => area);
    return side.map(({ name, area }) => ({ surface: name, share: area / whole }));
  });
}

/** The row's own figures, or those of its type. */
function transmittances(row: BridgeRow, parts: Joined, tables: TableSet): Pick<Bridge, "psi" | "chi" | "ready"> {
  const { values, place } = row;
  const { type, psi, chi } = values;
  if (type === undefined) return { psi, chi };
  if (psi || chi) throw new InputError(message("bridge.givenBesideType"), place(psi ? "psi" : "chi"));
  const { dimensions } = tables.settings(BRIDGE_SETTINGS).values;
  return at(
    () => place("type"),
    () => {
      if (!isReady(type)) return defaultBridge(type, dimensions);
      if (!dimensions) throw new InputError(message("junction.noDimensions"));
      const section = sectionOf(row, type, parts, tables);
      const ready = { type, section, ...couplingOf(junctionFigures(section), dimensions)! };
      return { psi: linearTransmittance(ready), chi: 0, ready };
    },
  );
}

function figuresOf(row: BridgeRow, parts: Joined, tables: TableSet): Bridge {
  const { values, place } = row;
  const { name, length, count, type } = values;
  const { psi, chi, ready } = transmittances(row, parts, tables);
  warnOfUnusedDetails(row, tables);
  if (psi !== 0 && length === 0) throw new InputError(message("bridge.noLength"), place("length"));
  if (chi !== 0 && count === 0) throw new InputError(message("bridge.noCount"), place("count"));
  const lacking = length > 0 && psi === 0 ? "psi" : count > 0 && chi === 0 ? "chi" : length + count === 0 && "length";
  if (lacking && type === undefined) tables.warn({ problem: message("bridge.noTransmittance"), place: place(lacking) });
  // The catalogue of columns has the cellar's b in its figures.
  return { name, row: place().row, length, psi, count, chi, includesB: type !== undefined && chi !== 0, ready };
}

/** Puts each bridge on the colder of the parts that it joins, so that its loss is the same whichever is named first. */
export function readBridges(tables: TableSet, all: Names<Placed>): void {
  for (const row of tables.rows(BRIDGES)) {
    const { values, place } = row;
    const first = all.get(values.surface, place("surface"));
    const second = values.other === undefined ? undefined : all.get(values.other, place("other"));
    const bySurfaces = isOpening(first) || (second && isOpening(second)) ? "window" : second && "corner";
    const { type } = values;
    const junction = values.junction ?? (isReady(type) ? KINDS[type].junction : type && junctionOf(type)) ?? bySurfaces;
    const own = opaqueParts(first, all);
    const sides = [own, second ? opaqueParts(second, all) : counterparts(first, own, junction)];
    const coldest = sides
      .flat()
      .filter((side) => first.siblings.includes(side))
      .reduce((one, other) => (exposure(other) > exposure(one) ? other : one));
    if (exposure(coldest) === 0) {
      const problem = message("bridge.onInnerSurface");
      tables.warn({ problem, place: place("surface") });
    }
    const named = second ? [first.surface, second.surface] : [first.surface];
    const bridge = { ...figuresOf(row, { sides, named }, tables), junction, shares: sharesOf(sides) };
    all.get(coldest.name).surface.bridges.push(bridge);
  }
}

/** W/(m²K) of the envelope: what a new building has that follows good practice. DIN EN 12831-1, table B.1. */
const GOOD_PRACTICE = 0.05;

/** A building without bridges, and a surcharge that insulation has shrunk to less than any wall has. */
export function bridgeDoubts({ zones }: Building, tables: TableSet): Warning[] {
  const outer = zones.flatMap(({ surfaces }) => surfaces).filter(sideOf);
  const surcharged = outer.filter(({ bridgeSurcharge }) => bridgeSurcharge > 0);
  if (outer.length > 0 && surcharged.length === 0 && tables.rows(BRIDGES).length === 0) {
    const problem = message("bridge.none");
    return [{ problem, place: { table: BRIDGES.name } }];
  }
  return surcharged
    .filter(({ construction, boundary }) => construction.type === "wall" && boundary.kind === "outside")
    .map(({ name, construction, bridgeSurcharge }) => ({
      name,
      added: bridgeSurcharge * constructionU(construction, "outside air"),
    }))
    .filter(({ added }) => added < GOOD_PRACTICE)
    .slice(0, 1)
    .map(({ name, added }) => ({
      problem: message("bridge.surchargeTooSmall", { name, added: significant(added, 2), usual: GOOD_PRACTICE }),
      place: { table: BRIDGES.name },
    }));
}
