/* The lines that read the table Surfaces. */
import type { Row } from "../cells/table";
import { NET_AREA, SKY_RADIATION, SURFACE_TRANSMISSION } from "../equations/catalogue/envelope";
import { given } from "../equations/entries";
import type { Building } from "../model/building";
import type { Surface } from "../model/zone";
import { constructionU } from "../physics/envelope/construction";
import { OUTSIDE_RESISTANCE } from "../physics/envelope/surface-resistance";
import { BEYOND, type SurfaceTransfer } from "../physics/monthly/transmission";
import { spacesOf } from "../physics/monthly/zone";
import { SURFACES } from "../tables/building/surfaces";
import { TURN_SETTING } from "../tables/building/turn";
import type { ZONES } from "../tables/building/zones";
import { bridgeTerms, type BridgeLines } from "./bridges";
import { expanded, type Chain, type Group, type Line } from "./chain";
import type { ClimateLines } from "./climate";
import { isIntricate, type ConstructionLines } from "./constructions";
import { groundLines, type Grounds } from "./ground";
import { Inputs, setting } from "./inputs";
import { f, lookUp, type Operand } from "./terms";

/** Each is a line of the table of surfaces, a formula over its lines, or a figure for them all. */
export interface SurfaceTerms
  extends
    Record<"area" | "u" | "b" | "surcharge" | "listed" | "whole" | "sunlit" | "tilt", Operand>,
    Record<"g" | "frameShare" | "absorptance" | "emissivity" | "airToSky" | "incidenceFactor", Operand> {
  /** The numbers of its rows in Zones and under Irradiation, or 0. */
  readonly zone: Line;
  readonly exposure: Line;
}

export interface SurfaceLines {
  readonly inputs: Inputs<typeof SURFACES.columns>;
  readonly group: Group;
  readonly terms: SurfaceTerms;
  /** As the model has them: a `Boundary`'s kind and an `ElementType`. */
  readonly boundary: Operand;
  readonly type: Operand;
  /** Clockwise from north, once the building is turned. 0 for a level plane. */
  readonly azimuth: Operand;
  /** The number of its row in Constructions. */
  readonly construction: Line;
  readonly grounds: Grounds;
  /** Absent without the table Bridges. */
  readonly bridges?: BridgeLines;
}

/** What `items` have for the surface in each row of Surfaces. A partition's mirror image does not count. */
export function byRow<T>(
  { rows }: SurfaceLines["inputs"],
  items: readonly T[],
  surfaceOf: (item: T) => Surface,
): (T | undefined)[] {
  const isOwn = ({ boundary }: Surface): boolean => boundary.kind !== "zone" || !boundary.mirrored;
  const byName = new Map(items.filter((item) => isOwn(surfaceOf(item))).map((item) => [surfaceOf(item).name, item]));
  return rows.map((row) => row && byName.get(row.values.name));
}

const USUAL_TILT = { wall: 90, door: 90, window: 90, roof: 0, floor: 180 };
const USUAL_B = { outside: 1, fixed: 1, adiabatic: 0, internal: 0, zone: 0, space: 0 };

interface Around {
  readonly climate: ClimateLines;
  readonly constructions: ConstructionLines;
  readonly zones: Inputs<typeof ZONES.columns>;
  /** The core's, which has the b of each computed space. */
  transfers(): readonly SurfaceTransfer[];
}

export function surfaceLines(chain: Chain, building: Building, around: Around): SurfaceLines {
  const { climate, constructions, zones } = around;
  const inputs = new Inputs(chain, SURFACES);
  const group = inputs.table("Zones", "Heat transfer and sun of each surface");
  const own = group.number!;
  const rooms = [...building.zones, ...spacesOf(building.zones).map(({ surfaces }) => ({ surfaces: surfaces.winter }))];
  const placed = rooms.flatMap((room) => room.surfaces.map((surface) => ({ room, surface })));
  const found = byRow(inputs, placed, ({ surface }) => surface);
  const surfaceIn = (row: number): Surface | undefined => found[row]?.surface;

  const host = inputs.link(group, "host", inputs, {
    value: ({ values }, row) => (values.host === undefined ? row : inputs.indexOfName(values.host)) + 1,
    blank: (row) => row + 1,
  });
  const zoneOf = (row: number) =>
    found[row] && "name" in found[row].room ? zones.indexOfName(found[row].room.name) : -1;
  const zone = inputs.link(group, "zone", zones, { value: (_, row) => zoneOf(row) + 1 });
  const construction = inputs.link(group, "construction", constructions.inputs, {
    value: ({ values }) => constructions.inputs.indexOfName(values.construction) + 1,
  });
  const of = (line: Operand) => f`at(${line}, ${construction})`;
  const type = group.line("type", given("", "Type", "", { type: "word" }), of(constructions.type), { minor: true });
  const kindIn = (row: number) => surfaceIn(row)?.boundary.kind;
  // "unheated" may stand beside a Beyond whose temperature is given or computed.
  const isOverruled = inputs.rows.some((row, index) => row?.values.boundary && row.values.boundary !== kindIn(index));
  const side = given("", "Boundary", "", { type: "word" });
  const boundary = chain.fact("the columns Boundary and Beyond of Surfaces", isOverruled)
    ? group.fromCore("boundary", side, "by what lies Beyond", kindIn, { minor: true })
    : inputs.word(group, "boundary", side, {
        at: host,
        value: (_, row) => kindIn(row),
        basis: [[SURFACES, "beyond"]],
        blank: "outside",
      });
  const isOutside = f`${boundary} = "outside"`;

  const gross = inputs.number(group, "area", NET_AREA.gross);
  const openings = f`(column(${host}) = ${own}) * (column(${own}) <> ${own}) * column(${gross})`;
  const area = group.line("netArea", NET_AREA.area, expanded(NET_AREA, "area", { gross, openings }), {
    source: NET_AREA.area.source,
    core: (row) => surfaceIn(row)?.area,
  });

  const uToward = (surface: Surface, beyond = BEYOND[surface.boundary.kind]) =>
    constructionU(surface.construction, beyond);
  const change = given("ΔR", "Other outer face", "m²K/W", { format: "0.00;-0.00;" });
  const isSheltered = (surface: Surface) => surface.boundary.kind !== "outside";
  const isHard = placed.some(({ surface }) => isSheltered(surface) && isIntricate(surface.construction));
  const changeIn = (row: number) =>
    surfaceIn(row) && 1 / uToward(surfaceIn(row)!) - 1 / uToward(surfaceIn(row)!, "outside air");
  const beyond = f`(${boundary} <> "ground") * ${of(constructions.inside)} - ${OUTSIDE_RESISTANCE}`;
  const outerFace = chain.fact("the details of inner constructions", isHard)
    ? group.fromCore("outerFace", change, "toward rooms and soil", changeIn)
    : group.line("outerFace", change, f`if(${isOutside}, 0, (${of(constructions.givenU)} = 0) * (${beyond}))`, {
        source: "ISO 6946:2017, 6.8",
        core: changeIn,
      });
  const u = group.line("u", SURFACE_TRANSMISSION.u, f`1 / (1 / ${of(constructions.u)} + ${outerFace})`, {
    source: "From the sheet Layers",
    core: (row) => surfaceIn(row) && uToward(surfaceIn(row)!),
  });

  const ground = groundLines(chain, {
    ...{ inputs, number: own, u, gross, net: area, surfaceIn },
    inside: of(constructions.inside),
    isLayered: f`if(${of(constructions.givenU)} > 0, 0, 1)`,
  });
  const byGround = ground.b && group.line("ground", given("b_g", "By the ground", "", { format: "0.00;;" }), ground.b);
  const transferIn = (row: number) => around.transfers().find(({ surface }) => surface === surfaceIn(row));
  const hostOf = ({ values }: Row<typeof SURFACES.columns>) =>
    inputs.rows[inputs.indexOfName(values.host ?? values.name)]!.values;
  const typedB = inputs.number(group, "b", given("b_given", "Given b", "", { format: "0.00;;" }), {
    at: host,
    value: (own, row) => {
      if (hostOf(own).b !== undefined) return hostOf(own).b;
      if (ground.covered.has(surfaceIn(row)!)) return undefined;
      const { boundary } = surfaceIn(row) ?? {};
      return boundary && "b" in boundary ? boundary.b : boundary?.kind === "space" ? transferIn(row)?.b : undefined;
    },
  });
  // A b of 1 says nothing, and is allowed inside a zone too.
  const stated = f`${typedB} + ${byGround}`;
  const factor = f`if(${stated} * (${boundary} <> "internal") > 0, ${stated}, ${lookUp(boundary, USUAL_B)})`;
  const b = group.line("factor", SURFACE_TRANSMISSION.b, factor, { source: "ISO 13790:2008, 8.3.1" });

  const typedTilt = inputs.number(group, "tilt", given("β_given", "Given tilt", "°", { format: "0;;" }), {
    at: host,
    value: (row) => hostOf(row).tilt,
  });
  const usualTilt = lookUp(f`at(${type}, ${host})`, USUAL_TILT);
  const tilt = group.line("slope", SKY_RADIATION.tilt, f`${typedTilt} + (${typedTilt} = 0) * ${usualTilt}`, {
    core: (row) => (surfaceIn(row) && !isSheltered(surfaceIn(row)!) ? surfaceIn(row)!.plane.tilt : undefined),
    minor: true,
  });
  const faces = inputs.number(group, "azimuth", given("γ_s", "Faces", "°"), {
    at: host,
    value: (row) => hostOf(row).azimuth,
  });
  const turn = setting(climate.outdoor.group, TURN_SETTING, "turn", given("Δγ", "Turn of the building", "°"));
  const typedShading = inputs.columnOf("shading");
  const shading = typedShading
    ? group.line("shading", given("", "Shading", "", { type: "word" }), f`TRIM(INDEX(${typedShading}, ${own}))`)
    : "";
  // The core adds a full turn too. The plane is found by the angle as text, in which the last digit counts.
  const azimuth = f`MOD(${faces} + ${turn} + 360, 360) * (MOD(${tilt}, 180) > 0)`;
  const plane = climate.exposureOf(tilt, azimuth, shading);
  const exposure = group.line(
    "exposure",
    given("No.", "Plane", "", { format: "0;;" }),
    f`if(${f`(${isOutside}) * (${zone} <> 0) * (${group.name!} <> "")`}, ${plane}, 0)`,
    {
      source: "Its row under Irradiation",
      minor: true,
      unguarded: true,
      core: (row) =>
        surfaceIn(row) &&
        (isSheltered(surfaceIn(row)!) || zoneOf(row) < 0 ? 0 : climate.exposureNumber(surfaceIn(row)!)),
    },
  );
  const shaded = inputs.number(group, "shadedShare", given("f_sh", "Shaded share", "", { format: "0%;;" }));
  const sunlit = group.line("sunlit", SKY_RADIATION.sunlit, f`(${exposure} > 0) * (1 - ${shaded})`, { minor: true });

  const { lines: bridges, ...bridged } = bridgeTerms(
    chain,
    { inputs, group, host, boundary },
    found.map((one) => one?.surface),
  );
  const terms = {
    ...{
      area,
      u,
      b,
      tilt,
      sunlit,
      zone,
      exposure,
      airToSky: climate.airToSky,
      incidenceFactor: climate.incidenceFactor,
    },
    surcharge: inputs.number(group, "bridgeSurcharge", { ...SURFACE_TRANSMISSION.surcharge, format: "0%;;" }),
    ...bridged,
    g: of(constructions.g),
    frameShare: of(constructions.frameShare),
    absorptance: of(constructions.absorptance),
    emissivity: of(constructions.emissivity),
  };
  return { inputs, group, terms, boundary, type, azimuth, construction, bridges, grounds: ground.covered };
}
