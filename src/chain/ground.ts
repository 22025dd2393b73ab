/* The lines that find the b and the periodic transfer of a surface from its row in Grounds, to ISO 13370. */
import * as GROUND from "../equations/catalogue/ground";
import { given, type Quantity } from "../equations/entries";
import { phrase } from "../messages/message";
import type { Surface } from "../model/zone";
import { SHALLOW } from "../physics/envelope/ground";
import { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE as outside } from "../physics/envelope/surface-resistance";
import { GROUNDS, UNDERFLOORS } from "../tables/building/grounds";
import { SURFACES } from "../tables/building/surfaces";
import { type Chain, type Group, type Line } from "./chain";
import { isIntricate } from "./constructions";
import { Inputs } from "./inputs";
import { f, total, type Operand } from "./terms";

/** Each takes a block of lines and a term of one formula. With more, they all come from the core. */
const MOST_GROUNDS = 6;

/** What the ground needs of the table of surfaces. */
export interface GroundSurfaces extends Readonly<Record<"number" | "u", Line>> {
  readonly gross: Operand;
  readonly net: Operand;
  /** The construction's inside surface resistance, and whether it has layers. */
  readonly inside: Operand;
  readonly isLayered: Operand;
  readonly inputs: Inputs<typeof SURFACES.columns>;
  surfaceIn(row: number): Surface | undefined;
}

/** What a surface passes to the ground, for each m²: steadily, and of the swings indoors and outdoors. */
type Transfer = Readonly<Record<"u" | "internal" | "external", Line>>;

export type Grounds = ReadonlyMap<Surface, Transfer & { readonly area: Line }>;

/** The b of the surfaces that have such lines, as a formula for the table of surfaces, and those surfaces. */
export function groundLines(chain: Chain, surfaces: GroundSurfaces): { b: Operand; covered: Grounds } {
  const inputs = new Inputs(chain, GROUNDS);
  const rows = inputs.rows.flatMap((row, index) => {
    const surface = row && surfaces.surfaceIn(surfaces.inputs.indexOfName(row.values.surface));
    return surface ? { ...row.values, index, surface, name: surface.name } : [];
  });
  const isCovered = rows.every(({ method, surface }) => method === "ISO-13370" && !isIntricate(surface.construction));
  const kinds = rows.map(({ name, kind, floor = "" }) => `${name} ${kind} ${floor}`);
  if (!chain.fact("the table Grounds", isCovered && rows.length <= MOST_GROUNDS && kinds.join())) {
    return { b: 0, covered: new Map() };
  }

  const floors = new Map<string, Floor>();
  const covered = new Map<Surface, Transfer & { area: Line }>();
  const wallsLast = [...rows].sort(
    (one, other) => Number(one.kind === "basement wall") - Number(other.kind === "basement wall"),
  );
  const terms = wallsLast.map(({ index, name, kind, floor: named, surface, edgeWidth }) => {
    const group = chain.group({
      id: `ground ${name}`,
      sheet: "Zones",
      title: phrase("The ground at {name}", { name }),
    });
    const row = group.fromCore(
      "row",
      given("No.", "Its row in Surfaces", "", { format: "0" }),
      "by its name",
      () => surfaces.inputs.indexOfName(name) + 1,
      {
        basis: [[SURFACES, "name"]],
        minor: true,
      },
    );
    const of = (key: string, quantity: Quantity, term: Operand): Line =>
      group.line(key, quantity, f`at(${surfaces.u.group.line(key, quantity, term)}, ${row})`);
    const figure = (key: keyof typeof GROUNDS.columns, quantity: Quantity) =>
      inputs.number(group, key, quantity, { at: index });
    const own = of("own", GROUND.REDUCTION_FACTOR.own, surfaces.u);
    const inside = of("inside", GROUND.FLOOR_THICKNESS.inside, surfaces.inside);
    const resistance = f`max(0, 1 / ${own} - ${inside})`;
    const depth = figure("depth", GROUND.WALL_IN_SOIL.depth);

    let transfer: Transfer;
    if (kind === "basement wall") {
      const floor = floors.get(
        named === undefined ? "" : rows.find((one) => one.index === inputs.indexOfName(named))!.name,
      )!;
      const wall = wallInSoil(group, floor, f`if(${depth} > 0, ${depth}, ${floor.depth})`, resistance);
      transfer = { u: wall.u, ...group.apply(GROUND.PERIODIC_WALL, { ...floor, ...wall }) };
    } else {
      const plan = {
        area: of("area", GROUND.FLOOR_SIZE.area, surfaces.gross),
        perimeter: figure("perimeter", GROUND.FLOOR_SIZE.perimeter),
        soil: figure("soil", GROUND.FLOOR_THICKNESS.soil),
        wallThickness: figure("wallThickness", GROUND.FLOOR_THICKNESS.wallThickness),
        depth,
      };
      if (kind === "slab" || kind === "basement floor") {
        const floor = floorOf(group, plan, resistance);
        if (kind === "basement floor") floors.set(name, floor).set("", floor);
        let { u } = group.apply(GROUND.FLOOR_ON_SOIL, floor);
        let band: Record<"width" | "resistance", Operand> = { width: 0, resistance: 0 };
        if (kind === "slab" && chain.fact(phrase("the edge band of {name}", { name }), edgeWidth !== undefined)) {
          band = {
            width: figure("edgeWidth", GROUND.EDGE_INSULATION.width),
            resistance: figure("edgeResistance", GROUND.EDGE_INSULATION.resistance),
          };
          const thickness = f`${floor.thickness} + ${floor.soil} * ${band.resistance}`;
          const whole = group.apply(GROUND.FLOOR_ON_SOIL, { ...floor, thickness }, { about: "insulated all over" }).u;
          u = group.apply(GROUND.EDGE_INSULATION, { ...floor, ...band, plain: u, whole }).u;
        }
        transfer = { u, ...group.apply(GROUND.PERIODIC_FLOOR, { ...floor, ...band }) };
      } else {
        const isLayered = of("layered", given("", "Has layers", "", { format: "0" }), surfaces.isLayered);
        transfer = overSpace(
          group,
          plan,
          f`1 / (1 / ${own} + ${isLayered} * ${inside})`,
          surface,
          kind === "suspended",
        );
      }
    }
    covered.set(surface, { ...transfer, area: of("netArea", GROUND.GROUND_FLOW.area, surfaces.net) });
    const core = () => surface.boundary;
    return f`(${surfaces.number} = ${row}) * ${group.apply(GROUND.REDUCTION_FACTOR, { ...transfer, own }, { core }).b}`;
  });
  return { b: total(terms), covered };
}

type Plan = Readonly<Record<"area" | "perimeter" | "soil" | "wallThickness" | "depth", Operand>>;
type Floor = Plan & Readonly<Record<"size" | "thickness" | "penetration", Line>>;

function floorOf(group: Group, plan: Plan, resistance: Operand): Floor {
  const faces = { inside: INSIDE_RESISTANCE.down, outside };
  return {
    ...plan,
    ...group.apply(GROUND.FLOOR_SIZE, plan),
    ...group.apply(GROUND.FLOOR_THICKNESS, { ...plan, ...faces, resistance }),
    ...group.apply(GROUND.PENETRATION, { ...plan, ...group.apply(GROUND.SOIL_CAPACITY, plan) }),
  };
}

function wallInSoil(group: Group, floor: Floor, depth: Operand, resistance: Operand) {
  const { wall } = group.apply(GROUND.WALL_THICKNESS, {
    ...floor,
    inside: INSIDE_RESISTANCE.horizontal,
    outside,
    resistance,
  });
  return { depth, wall, ...group.apply(GROUND.WALL_IN_SOIL, { ...floor, depth, wall }) };
}

function overSpace(group: Group, plan: Plan, floorU: Operand, { name, boundary }: Surface, isWindy: boolean): Transfer {
  const { chain } = group;
  const inputs = new Inputs(chain, UNDERFLOORS);
  const at = chain.fact(phrase("the row of {name} in Underfloors", { name }), inputs.indexOfName(name));
  const figure = (key: Exclude<keyof typeof UNDERFLOORS.columns, "surface">, quantity: Quantity): Operand =>
    at < 0
      ? group.line(key, quantity, UNDERFLOORS.columns[key].fallback!.value, {
          source: "Assumed, with no row in Underfloors",
        })
      : inputs.number(group, key, quantity, { at });
  const { CRAWL_SPACE_LOSS: CRAWL, CELLAR_LOSS: CELLAR } = GROUND;
  const base = { ...GROUND.FLOOR_THICKNESS.resistance, meaning: "Resistance of the layers under the space" };
  const floor = floorOf(group, plan, figure("floorResistance", base));
  const walls = { height: figure("height", CRAWL.height), wallU: figure("wallU", CRAWL.wallU) };
  const wallsAndAir = isWindy
    ? group.apply(CRAWL, {
        ...floor,
        ...walls,
        openings: figure("openings", CRAWL.openings),
        wind: figure("wind", CRAWL.wind),
        shielding: figure("shielding", CRAWL.shielding),
      }).u
    : group.apply(CELLAR, {
        ...floor,
        ...walls,
        changes: figure("airChanges", CELLAR.changes),
        volume: f`${plan.area} * (${plan.depth} + ${walls.height})`,
      }).u;

  const depth = (boundary.kind === "ground" && boundary.contact?.depth) || 0;
  const isShallow = isWindy && chain.fact(phrase("the depth under {name}", { name }), depth <= SHALLOW);
  if (isWindy) {
    const holds = isShallow ? f`${plan.depth} <= ${SHALLOW}` : f`${plan.depth} > ${SHALLOW}`;
    if (holds.kind !== "number")
      chain.require(
        `depth ${name}`,
        holds,
        phrase("The depth under {name} has crossed {shallow} m.", { name, shallow: SHALLOW }),
      );
  }
  const ground = isShallow
    ? group.apply(GROUND.SHALLOW_SPACE, floor).u
    : group.apply(GROUND.BURIED_TRANSFER, {
        ...floor,
        floor: group.apply(GROUND.FLOOR_ON_SOIL, floor).u,
        wall: wallInSoil(group, floor, plan.depth, figure("wallResistance", GROUND.WALL_THICKNESS.resistance)).u,
      }).perArea;
  return {
    ...group.apply(GROUND.FLOOR_OVER_SPACE, { floorU, ground, wallsAndAir }),
    ...group.apply(GROUND.PERIODIC_SPACE, { ...floor, floorU, wallsAndAir }),
  };
}
