import { InputError } from "../../base/errors";
import { brief, interpolate, significant } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase, type Message } from "../../messages/message";
import type { EdgeInsulation } from "../../model/ground";
import { CTE_BURIED_SLAB, CTE_CRAWL_SPACE, CTE_SLAB, CTE_WALL, SIA_GROUND, type Rows } from "./ground-tables";

type Figure = "size" | "insulation" | "band" | "floor" | "wall" | "depth" | "u" | "shape";

function within(what: Figure, value: number, lowest: number, highest: number, table: Message): void {
  if (value >= lowest - 1e-9 && value <= highest + 1e-9) return;
  const found = { figure: message("groundTable.figure", { what }), value: significant(value), table };
  throw new InputError(
    value < lowest
      ? message("groundTable.below", { ...found, lowest })
      : message("groundTable.above", { ...found, highest }),
  );
}

/** Interpolates between rows, each of which `read` turns into one value. */
function down(rows: Rows, key: number, read: (cells: readonly number[]) => number): number {
  return interpolate(
    rows.map((row) => row[0]!),
    rows.map((row) => read(row.slice(1))),
    key,
  );
}

function noted(value: number, table: number, rule: string, trace?: Trace): number {
  trace?.step({
    symbol: "U",
    meaning: "Thermal transmittance with the soil",
    rule: phrase("Interpolated for {rule}", { rule }),
    value,
    unit: "W/(m²K)",
    source: `CTE DA DB-HE/1, table ${table}`,
  });
  return value;
}

/** A slab at most 0.5 m below ground. `size` is B', m. Insulation all over counts as a band of 1.5 m. */
export function spanishSlabU(size: number, { width, resistance }: EdgeInsulation, trace?: Trace): number {
  const table = message("groundTable.spanish", { table: 3 });
  const wide = resistance > 0 && width > 1;
  within("size", size, wide ? 2 : 1, Infinity, table);
  within("insulation", resistance, 0, 2.5, table);
  if (resistance > 0) within("band", width, 0.5, Infinity, table);
  const widths = wide ? [0.5, 1, 1.5] : [0.5, 1];
  const value = down(CTE_SLAB.slice(wide ? 1 : 0), size, ([bare, ...cells]) => {
    const band = (index: number): number =>
      interpolate([0, 0.5, 1, 1.5, 2, 2.5], [bare!, ...cells.slice(5 * index, 5 * index + 5)], resistance);
    return interpolate(widths, [...widths.keys()].map(band), width);
  });
  return noted(value, 3, `B' = ${brief(size)} m, R_a = ${brief(resistance)}, D = ${brief(width)} m`, trace);
}

export function spanishBuriedSlabU(size: number, resistance: number, depth: number, trace?: Trace): number {
  const table = message("groundTable.spanish", { table: 4 });
  within("size", size, 1, Infinity, table);
  within("floor", resistance, 0, 1.5, table);
  const first = 4 * [1, 2, 3, Infinity].findIndex((deepest) => depth <= deepest);
  const value = down(CTE_BURIED_SLAB, size, (cells) =>
    interpolate([0, 0.5, 1, 1.5], cells.slice(first, first + 4), resistance),
  );
  return noted(value, 4, `B' = ${brief(size)} m, R_f = ${brief(resistance)}, z = ${brief(depth)} m`, trace);
}

export function spanishWallU(resistance: number, depth: number, trace?: Trace): number {
  const table = message("groundTable.spanish", { table: 5 });
  within("depth", depth, 0.5, Infinity, table);
  within("wall", resistance, 0, 2, table);
  const value = down(CTE_WALL, resistance, (cells) => interpolate([0.5, 1, 2, 3, 4, 6], cells, depth));
  return noted(value, 5, `R_m = ${brief(resistance)}, z = ${brief(depth)} m`, trace);
}

interface WallPart {
  /** Of its lower end, m. */
  readonly depth: number;
  readonly resistance: number;
}

/** A wall whose make-up changes with depth. */
export function spanishTwoPartWallU(upper: WallPart, lower: WallPart, trace?: Trace): number {
  if (upper.depth >= lower.depth) throw new InputError(message("groundTable.upperPartTooDeep"));
  const inputs = {
    U_1: spanishWallU(upper.resistance, upper.depth, trace),
    U_2: spanishWallU(lower.resistance, lower.depth, trace),
    U_12: spanishWallU(lower.resistance, upper.depth, trace),
    z_1: upper.depth,
    z_2: lower.depth,
  };
  const value = inputs.U_2 + ((inputs.U_1 - inputs.U_12) * upper.depth) / lower.depth;
  trace?.step({
    symbol: "U_T",
    meaning: "Thermal transmittance of both parts",
    equation: "(U_1 * z_1 + U_2 * z_2 - U_12 * z_1) / z_2",
    inputs,
    value,
    unit: "W/(m²K)",
    source: "CTE DA DB-HE/1, eq. 5",
  });
  return value;
}

export function spanishCrawlSpaceU(size: number, resistance: number, depth: number, trace?: Trace): number {
  const table = message("groundTable.spanish", { table: 9 });
  within("size", size, 1, Infinity, table);
  within("floor", resistance, 0, 3, table);
  within("depth", depth, 0, 0.5, table);
  const value = down(CTE_CRAWL_SPACE, size, (cells) => interpolate([0, 0.5, 1, 1.5, 2, 2.5, 3], cells, resistance));
  return noted(value, 9, `B' = ${brief(size)} m, R_f = ${brief(resistance)}`, trace);
}

/** b of a floor with its area over its perimeter in m, or without that of a wall. `u` has no outer surface resistance. */
export function swissGroundFactor(u: number, depth: number, areaOverPerimeter?: number, trace?: Trace): number {
  const table = message("groundTable.swiss");
  within("u", u, 0.2, 1, table);
  within("depth", depth, 0, 10, table);
  if (areaOverPerimeter !== undefined) within("shape", areaOverPerimeter, 2, 10, table);
  const value = down(SIA_GROUND, depth, (cells) => {
    const block = (index: number): number => interpolate([0.2, 0.4, 0.6, 1], cells.slice(4 * index, 4 * index + 4), u);
    return areaOverPerimeter === undefined
      ? block(0)
      : interpolate([2, 5, 10], [1, 2, 3].map(block), areaOverPerimeter);
  });
  const element =
    areaOverPerimeter === undefined
      ? "a wall"
      : phrase("a floor with A/P = {areaOverPerimeter} m", { areaOverPerimeter: brief(areaOverPerimeter) });
  trace?.step({
    symbol: "b",
    meaning: "Reduction factor against the ground",
    rule: phrase("Interpolated for {element}, U = {u}, z = {depth} m", { element, u: brief(u), depth: brief(depth) }),
    value,
    unit: "",
    source: "SIA 380/1:2009, table 16",
  });
  return value;
}
