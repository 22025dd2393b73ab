/* The lines that read the table Bridges, and add them up for each surface. */
import { SETTINGS } from "../cells/settings";
import { BRIDGE_TRANSFER, SURFACE_TRANSMISSION } from "../equations/catalogue/envelope";
import { given, type Quantity } from "../equations/entries";
import type { Bridge, Surface } from "../model/zone";
import { reachesOutside } from "../physics/monthly/transmission";
import { BRIDGES } from "../tables/building/bridges";
import { CONSTRUCTIONS } from "../tables/building/constructions";
import { GROUNDS } from "../tables/building/grounds";
import { LAYER_TABLES } from "../tables/building/layers";
import { DETAIL_COLUMNS } from "../tables/building/ready-junctions";
import { SURFACES } from "../tables/building/surfaces";
import { WINDOWS } from "../tables/building/windows";
import type { Basis, Chain, Group, Line } from "./chain";
import { Inputs, NO_ROW } from "./inputs";
import { CORE, f, type Operand } from "./terms";

const BY_TYPE: Basis = [
  [BRIDGES, "type"],
  [SETTINGS, "dimensions"],
];

/** All that a ready junction is drawn from, but for a floor's area. */
const BY_LAYERS: Basis = [
  ...LAYER_TABLES,
  [CONSTRUCTIONS, "name", "type", "u"],
  WINDOWS,
  GROUNDS,
  [SURFACES, "name", "zone", "construction", "host", "boundary", "beyond"],
  [BRIDGES, "type", "surface", "other", "junction", ...Object.keys(DETAIL_COLUMNS)],
  [SETTINGS, "dimensions", "uValueRules"],
];

/** What the bridges need of the table of surfaces. */
interface Carriers {
  readonly inputs: Inputs<typeof SURFACES.columns>;
  readonly group: Group;
  readonly boundary: Operand;
  readonly host: Line;
}

/** It is no fact, since it shapes no line. Only a plain workbook reads it, and that pins every Type. */
function psiBasis({ tables }: Chain, found: readonly ({ bridge: Bridge } | undefined)[]): Basis {
  const types = found.flatMap((own) => own?.bridge.ready?.type ?? []);
  if (types.length === 0) return BY_TYPE;
  // A floor's B' sets how much ground lies under a plinth.
  return types.includes("plinth") && tables.rows(GROUNDS).length > 0 ? [...BY_LAYERS, [SURFACES, "area"]] : BY_LAYERS;
}

/** For a scheme that gives the same bridges other figures. */
export interface BridgeLines {
  readonly group: Group;
  /** The number of the surface that carries each. */
  readonly carrier: Line;
  readonly length: Operand;
  /** Each one's `Junction`, as a line of another table. */
  junctionIn(other: Group, quantity: Quantity): Line;
}

export function bridgeTerms(
  chain: Chain,
  surfaces: Carriers,
  surfaceIn: readonly (Surface | undefined)[],
): Record<"listed" | "whole", Operand> & { lines?: BridgeLines } {
  const inputs = new Inputs(chain, BRIDGES);
  if (!inputs.exists) return { listed: 0, whole: 0 };
  const group = inputs.table("Zones", "Heat transfer of each bridge");
  const carried = surfaceIn.flatMap(
    (surface, row) => surface?.bridges.map((bridge) => ({ bridge, surface, row })) ?? [],
  );
  const byRow = new Map(carried.map((own) => [own.bridge.row, own]));
  const found = inputs.rows.map((row) => row && byRow.get(row.place().row));
  const named = inputs.link(group, "surface", surfaces.inputs, {
    value: ({ values }) => surfaces.inputs.indexOfName(values.surface) + 1,
  });
  const carrier = group.line(
    "carrier",
    given("No.", "Colder surface", "", { format: "0" }),
    f`if(at(${surfaces.boundary}, ${named}) = "outside", at(${surfaces.host}, ${named}), ${CORE})`,
    {
      call: CORE,
      core: (row) => inputs.rows[row] && (found[row]?.row ?? -1) + 1,
      source: "The colder of the parts that it joins",
      basis: [
        [SURFACES, "boundary", "b"],
        [BRIDGES, "surface", "other", "junction", "type"],
      ],
      minor: true,
    },
  );
  const figure = (key: "length" | "psi" | "count" | "chi", basis: Basis = BY_TYPE, why?: string) =>
    inputs.number(group, key, BRIDGE_TRANSFER[key], {
      value: (_, row) => found[row]?.bridge[key],
      ...{ basis, why, orZero: key === "psi" || key === "chi" },
    });
  const figures = {
    length: figure("length"),
    psi: figure("psi", psiBasis(chain, found), "by its Type, from ISO 14683 or from the layers in two dimensions"),
    count: figure("count"),
    chi: figure("chi"),
  };
  const { conductance } = group.apply(BRIDGE_TRANSFER, figures);
  conductance.result = true;
  const isWhole = (row: number) => found[row] && Number(reachesOutside(found[row].bridge, found[row].surface.boundary));
  const whole = chain.fact(
    "the bridges at a slab's edge",
    found.some((_, row) => isWhole(row)),
  )
    ? group.fromCore("whole", given("", "Free of b", "", { format: "0" }), "a slab's edge", isWhole, { minor: true })
    : 0;
  const sumOf = (key: "listed" | "whole", isIt: number): Operand => {
    const term = f`sum((${carrier} = ${surfaces.group.number!}) * (${whole} = ${isIt}) * ${conductance})`;
    return term.kind === "number"
      ? 0
      : surfaces.group.line(key, { ...SURFACE_TRANSMISSION[key], format: "0.0;-0.0;" }, term);
  };
  const junctionIn = (other: Group, quantity: Quantity): Line => {
    const followsSurfaces = inputs.rows.some((row) => row && !row.values.junction && !row.values.type);
    const bySurfaces: Basis = followsSurfaces
      ? [
          [SURFACES, "construction"],
          [CONSTRUCTIONS, "type"],
        ]
      : [];
    const core = (row: number) => inputs.rows[row] && (found[row]?.bridge.junction ?? NO_ROW);
    const basis: Basis = [[BRIDGES, "surface", "other", "junction", "type"], ...bySurfaces];
    return other.fromCore("junction", quantity, "by its Junction, its Type or its surfaces", core, { basis });
  };
  const lines = { group, carrier, length: figures.length, junctionIn };
  return { listed: sumOf("listed", 0), whole: sumOf("whole", 1), lines };
}
