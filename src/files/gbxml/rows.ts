/* The rows of Surfaces, Grounds and Bridges. Like surfaces of a zone become one row. */
import { groupBy } from "../../base/group-by";
import { sumOf } from "../../base/numbers";
import type { RowCells } from "../../cells/table";
import { phrase } from "../../messages/message";
import type { BRIDGES } from "../../tables/building/bridges";
import type { GROUNDS } from "../../tables/building/grounds";
import type { SURFACES } from "../../tables/building/surfaces";
import type { Use } from "./constructions";
import { areaOf, rounded, type Face, type Opening } from "./drawing";
import { lengthAlong, type Slab } from "./edges";
import { UniqueNames } from "./names";
import type { Group } from "./zoning";

type SurfaceRow = RowCells<typeof SURFACES.columns>;

const JUNCTION_LABELS = {
  "roof edge": "Roof edge",
  "floor edge": "Floor edge",
  "intermediate floor": "Intermediate floors",
  window: "Reveals",
};
type DrawnJunction = keyof typeof JUNCTION_LABELS;

export interface Details {
  /** W/(m·K) */
  readonly psi: Readonly<Record<DrawnJunction, number>>;
  /** The row of Shades that the zones' outer windows have. */
  readonly shading?: string;
}

/** Outer surfaces whose directions round to the same multiple of this, in degrees, are alike. */
const DIRECTION_STEP = 5;

/** m². A partition that is smaller than this, even with its like, is a sliver of the drawing. */
const SMALLEST_PARTITION = 0.25;

/** For what ISO 13370 cannot take: UNI/TS 11300-1's b for the ground, and none for a ceiling under a little soil. */
const GROUND_B = { wall: 0.45, floor: 0.45, roof: 1 };

const COMPASS = ["North", "North-east", "East", "South-east", "South", "South-west", "West", "North-west"];

/** A face that gets a row, seen from the group that lists it. */
export interface Part {
  readonly face: Face;
  readonly group: Group;
  readonly far?: Group;
  readonly toward: Use["toward"];
}

const stepped = (angle: number): number => (Math.round(angle / DIRECTION_STEP) * DIRECTION_STEP) % 360;
const isFlat = ({ tilt }: Face): boolean => stepped(tilt) % 180 === 0;
const directionOf = (face: Face): number[] => [stepped(face.tilt), isFlat(face) ? 0 : stepped(face.azimuth)];

/** The mean direction of like faces. North is 360, since a 0 may be a blank. */
function planeOf(faces: readonly Face[]): SurfaceRow {
  const first = faces[0]!;
  const mean = (valueOf: (face: Face) => number): number =>
    Math.round(sumOf(faces, (face) => face.area * valueOf(face)) / areaOf(faces));
  const tilt = isFlat(first) ? 180 * Math.round(first.tilt / 180) : mean((face) => face.tilt);
  const azimuth = mean(({ azimuth }) => (azimuth < DIRECTION_STEP / 2 ? azimuth + 360 : azimuth));
  const usualTilt = { wall: 90, roof: 0, floor: 180 }[first.type];
  return {
    azimuth: isFlat(first) ? undefined : azimuth % 360 || 360,
    tilt: tilt === usualTilt ? undefined : tilt || 1,
  };
}

function labelOf({ face: { type, beyond }, far }: Part, { azimuth }: SurfaceRow): string {
  const inner = type === "roof" ? "Ceiling" : type === "wall" ? "Wall" : "Floor";
  if (far) return phrase("{inner} to {name}", { inner, name: far.name });
  if (beyond === "ground") return type === "floor" ? "Floor on the ground" : phrase("{inner} in the ground", { inner });
  if (beyond !== "outside") return phrase("{inner} to warm rooms", { inner });
  if (azimuth !== undefined) return `${COMPASS[Math.round(Number(azimuth) / 45) % 8]} ${type}`;
  return type === "floor" ? "Floor over open air" : "Roof";
}

export class Rows {
  readonly surfaces: SurfaceRow[] = [];
  readonly grounds: RowCells<typeof GROUNDS.columns>[] = [];
  readonly bridges: RowCells<typeof BRIDGES.columns>[] = [];
  private readonly names = new UniqueNames();
  private readonly rowOf = new Map<Face, string>();
  private readonly floorOf = new Map<Slab, string>();

  constructor(
    private readonly parts: readonly Part[],
    private readonly slabs: ReadonlyMap<Face, Slab>,
    private readonly constructionOf: (part: Part, opening?: Opening) => string,
    private readonly holdsSoil: (part: Part) => boolean,
    private readonly details: Details,
    private readonly prefixOf: (group: Group) => string,
  ) {}

  addSurfaces(): void {
    const keyOf = (part: Part): string => {
      const { face, group, far, toward } = part;
      const plane = toward === "outside" && directionOf(face);
      return JSON.stringify([group.name, far?.name, toward, this.constructionOf(part), plane, this.slabs.get(face)]);
    };
    for (const like of groupBy(this.parts, keyOf).values()) this.addLike(like);
    // A wall's floor may come after it.
    for (const [face, slab] of this.slabs) {
      const index =
        face.type === "wall" ? this.grounds.findIndex(({ surface }) => surface === this.rowOf.get(face)) : -1;
      if (index >= 0) this.grounds[index] = { ...this.grounds[index], floor: this.floorOf.get(slab) };
    }
  }

  private addLike(like: readonly Part[]): void {
    const [part, faces] = [like[0]!, like.map(({ face }) => face)];
    const { group, far, toward } = part;
    if (typeof part.face.beyond === "number" && areaOf(faces) < SMALLEST_PARTITION) return;
    const plane = toward === "outside" ? planeOf(faces) : {};
    const name = this.names.take(this.prefixOf(group) + labelOf(part, plane));
    for (const face of faces) this.rowOf.set(face, name);
    const openings = like.flatMap((host) => host.face.openings.map((opening) => ({ ...opening, host })));
    // A buried wall has no direction, but what opens through it looks into a light well, and has one.
    const keyOf = (opening: (typeof openings)[number]): string =>
      JSON.stringify([
        this.constructionOf(opening.host, opening),
        toward === "ground" && directionOf(opening.host.face),
      ]);
    const inset = [...groupBy(openings, keyOf).values()].map((own): SurfaceRow => {
      const isWindow = own[0]!.type === "window";
      const inWell = { boundary: "outside", ...planeOf(own.map(({ host }) => host.face)) };
      return {
        name: this.names.take(`${name}, ${isWindow ? "windows" : "doors"}`),
        zone: group.name,
        construction: this.constructionOf(own[0]!.host, own[0]),
        area: Math.max(0.01, rounded(areaOf(own))),
        ...(toward === "ground" ? { ...inWell, tilt: inWell.tilt ?? (part.face.tilt || 1) } : { host: name }),
        shading: isWindow && toward === "outside" && group.isZone ? this.details.shading : undefined,
      };
    });
    const insetArea = sumOf(inset, ({ area }) => Number(area));
    const gross = rounded(areaOf(faces));
    // A window may fill its whole wall, and rounding must not make it larger.
    const area = toward === "ground" ? gross - insetArea : Math.max(gross, insetArea + 0.006);
    const row = {
      name,
      zone: group.name,
      construction: this.constructionOf(part),
      area: Math.max(0.01, rounded(area)),
    };
    const boundary = far ? { beyond: far.name } : { boundary: toward === "heated" ? "adiabatic" : toward };
    const b = toward === "ground" ? this.addGround(name, part, row.area) : undefined;
    this.surfaces.push({ ...row, ...boundary, ...plane, b }, ...inset);
  }

  /** Gives the b of a surface that gets no row of Grounds. */
  private addGround(surface: string, part: Part, area: number): number | undefined {
    if (this.holdsSoil(part)) return 1;
    const { face } = part;
    const slab = this.slabs.get(face);
    const depth = rounded(slab?.depth ?? 0);
    const hasFloor = (): boolean =>
      this.parts.some((one) => one.face.type === "floor" && this.slabs.get(one.face) === slab && !this.holdsSoil(one));
    if (!slab?.exposure || (face.type === "wall" && (depth === 0 || !hasFloor()))) return GROUND_B[face.type];
    if (face.type === "wall") this.grounds.push({ surface, kind: "basement wall" });
    else {
      const perimeter = Math.max(0.001, rounded(area * slab.exposure, 3));
      this.grounds.push({ surface, kind: depth > 0 ? "basement floor" : "slab", perimeter, depth });
      if (!this.floorOf.has(slab)) this.floorOf.set(slab, surface);
    }
    return undefined;
  }

  /** One row for each kind of junction of a zone, on its largest outer wall. */
  addBridges(faces: readonly Face[], isCold: (face: Face) => boolean, isRoom: (space: number) => boolean): void {
    const slabs = groupBy(
      faces.filter(({ type }) => type !== "wall"),
      ({ space }) => space,
    );
    const outer = this.parts.filter(({ group, toward }) => group.isZone && toward === "outside");
    for (const [group, parts] of groupBy(outer, (part) => part.group)) {
      const own = parts.map(({ face }) => face).sort((one, other) => other.area - one.area);
      const walls = own.filter(({ type }) => type === "wall");
      const along = (end: "bottom" | "top", fits: (slab: Face) => boolean): number =>
        sumOf(walls, (wall) => lengthAlong(wall, end, slabs.get(wall.space)?.filter(fits) ?? []));
      const lengths: Record<DrawnJunction, number> = {
        "roof edge": along("top", (slab) => slab.type === "roof" && isCold(slab)),
        "floor edge": along("bottom", (slab) => slab.type === "floor" && isCold(slab)),
        "intermediate floor": along("bottom", (slab) => slab.type === "floor" && !isCold(slab) && isRoom(slab.space)),
        window: sumOf(
          own.flatMap(({ openings }) => openings),
          ({ perimeter }) => perimeter,
        ),
      };
      const surface = this.rowOf.get(walls[0] ?? own[0]!);
      for (const [junction, length] of Object.entries(lengths)) {
        const psi = this.details.psi[junction as DrawnJunction];
        const label = JUNCTION_LABELS[junction as DrawnJunction];
        const name = this.prefixOf(group) + label;
        if (psi && length >= 0.5) this.bridges.push({ name, surface, length: rounded(length, 1), psi, junction });
      }
    }
  }
}
