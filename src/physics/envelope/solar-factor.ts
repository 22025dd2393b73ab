/* The modified solar factor of a window, and the shade factors that go into it. CTE DA DB-HE/1, 2.2. */
import { InputError } from "../../base/errors";
import { interpolate } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import type { Construction } from "../../model/construction";
import { OUTSIDE_RESISTANCE } from "./surface-resistance";
import { assembleWindow } from "./window";

interface Opening {
  readonly g: number;
  readonly frameShare: number;
  /** W/(m²K) */
  readonly uf: number;
  /** Of the frame. */
  readonly absorptance: number;
  readonly shade: number;
}

export function modifiedSolarFactor({ g, frameShare, uf, absorptance, shade }: Opening, trace?: Trace): number {
  const value = shade * ((1 - frameShare) * g + frameShare * OUTSIDE_RESISTANCE * uf * absorptance);
  trace?.step({
    symbol: "F",
    meaning: "Modified solar factor",
    equation: "F_s * ((1 - FM) * g + FM * 0.04 * U_m * α)",
    inputs: { F_s: shade, FM: frameShare, g, U_m: uf, α: absorptance },
    value,
    unit: "",
    source: "CTE DA DB-HE/1, eq. 11",
  });
  return value;
}

/** With a shade factor of 1. Undefined for what is no window, and for a frame whose absorptance is not given. */
export function unshadedSolarFactor(construction: Construction, trace?: Trace): number | undefined {
  const { name, glazing, window, givenU, absorptance } = construction;
  const uf = window ? assembleWindow(window).uf : givenU;
  if (!glazing || uf === undefined || (absorptance === undefined && glazing.frameShare > 0)) return undefined;
  const section = trace?.section(phrase("Solar factor of {name}", { name }));
  section?.step({
    symbol: "U_m",
    meaning: "Thermal transmittance of the frame",
    rule: window ? "From its row under Windows" : "Assumed to be the whole window's, which has no row under Windows",
    value: uf,
    unit: "W/(m²K)",
    source: window ? "Windows table" : "Constructions table",
  });
  return modifiedSolarFactor({ ...glazing, uf, absorptance: absorptance ?? 0, shade: 1 }, section);
}

export const FACINGS = ["S", "SE", "SW", "E", "W"] as const;
type Facing = (typeof FACINGS)[number];

/** Tables have one block for south, one for south-east and south-west, and one for east and west. */
const BLOCK: Readonly<Record<Facing, number>> = { S: 0, SE: 1, SW: 1, E: 2, W: 2 };

// prettier-ignore
const TABLES = {
  /** Rows by D/H, columns by L/H. */
  overhang: [
    [[0.82, 0.5, 0.28, 0.16], [0.87, 0.64, 0.39, 0.22], [0.93, 0.82, 0.6, 0.39]],
    [[0.9, 0.71, 0.43, 0.16], [0.94, 0.82, 0.6, 0.27], [0.98, 0.93, 0.84, 0.65]],
    [[0.92, 0.77, 0.55, 0.22], [0.96, 0.86, 0.7, 0.43], [0.99, 0.96, 0.89, 0.75]],
  ],
  /** Rows by R/H, columns by R/W. */
  recess: [
    [[0.82, 0.74, 0.62, 0.39], [0.76, 0.67, 0.56, 0.35], [0.56, 0.51, 0.39, 0.27], [0.35, 0.32, 0.27, 0.17]],
    [[0.86, 0.81, 0.72, 0.51], [0.79, 0.74, 0.66, 0.47], [0.59, 0.56, 0.47, 0.36], [0.38, 0.36, 0.32, 0.23]],
    [[0.91, 0.87, 0.81, 0.65], [0.86, 0.82, 0.76, 0.61], [0.71, 0.68, 0.61, 0.51], [0.53, 0.51, 0.48, 0.39]],
  ],
  level: [[0.49, 0.42, 0.26], [0.54, 0.44, 0.26], [0.57, 0.45, 0.27]],
  upright: {
    S: [0.37, 0.44, 0.49, 0.53, 0.47, 0.41, 0.32],
    SE: [0.46, 0.53, 0.56, 0.56, 0.47, 0.4, 0.3],
    E: [0.39, 0.47, 0.54, 0.63, 0.55, 0.45, 0.32],
    W: [0.44, 0.52, 0.58, 0.63, 0.5, 0.41, 0.29],
    SW: [0.38, 0.44, 0.5, 0.56, 0.53, 0.48, 0.38],
  },
  /** Opaque cloth. The printed 0.39 of case B at 60° is read as 0.22: translucent cloth has 0.42, and adds 0.20 elsewhere. */
  "awning A": [[0.02, 0.05, 0.22], [0.02, 0.05, 0.22], [0.04, 0.08, 0.28]],
  "awning B": [[0.43, 0.2, 0.14], [0.61, 0.3, 0.22], [0.67, 0.4, 0.28]],
  rooflight: [
    [0.42, 0.43, 0.43, 0.43, 0.44, 0.44], [0.43, 0.46, 0.48, 0.5, 0.51, 0.52], [0.43, 0.48, 0.52, 0.55, 0.58, 0.59],
    [0.43, 0.5, 0.55, 0.6, 0.66, 0.68], [0.44, 0.51, 0.58, 0.66, 0.75, 0.79], [0.44, 0.52, 0.59, 0.68, 0.79, 0.85],
  ],
};

const ROOFLIGHT_RATIOS = [0.1, 0.5, 1, 2, 5, 10];

function inRange(what: string, value: number, lowest: number, highest: number): number {
  if (value >= lowest && value <= highest) return value;
  throw new InputError(message("shadingDevice.untabulated", { what, value, lowest, highest }));
}

function along(what: string, points: readonly number[], cells: readonly number[], value: number): number {
  return interpolate(points, cells, inRange(what, value, points[0]!, points.at(-1)!));
}

/** -1 up to the first edge, where the table has no shade. */
const band = (edges: readonly number[], value: number): number => edges.filter((edge) => value > edge).length - 1;

type LookUp = (facing: Facing, first: number, second: number) => number;

const awning =
  (kind: "awning A" | "awning B"): LookUp =>
  (facing, angle, transmittance) =>
    along("angle", [30, 45, 60], TABLES[kind][BLOCK[facing]]!, angle) + inRange("transmittance", transmittance, 0, 0.2);

const RECESS_EDGES = [0.05, 0.1, 0.2, 0.5];

/** Each with its table's number, and the names of the one or two figures that it goes by. */
export const SHADING_DEVICES = {
  overhang: [
    11,
    ["L/H", "D/H"],
    (facing, reach, gap) =>
      TABLES.overhang[BLOCK[facing]]![band([-1, 0.2, 0.5], gap)]![band([0.2, 0.5, 1, 2], reach)] ?? 1,
  ],
  recess: [
    12,
    ["R/H", "R/W"],
    (facing, high, wide) => TABLES.recess[BLOCK[facing]]![band(RECESS_EDGES, high)]?.[band(RECESS_EDGES, wide)] ?? 1,
  ],
  "horizontal slats": [13, ["β"], (facing, angle) => along("angle", [0, 30, 60], TABLES.level[BLOCK[facing]]!, angle)],
  "vertical slats": [
    13,
    ["σ"],
    (facing, angle) => along("angle", [-60, -45, -30, 0, 30, 45, 60], TABLES.upright[facing], angle),
  ],
  "awning A": [14, ["α", "τ"], awning("awning A")],
  "awning B": [14, ["α", "τ"], awning("awning B")],
  rooflight: [
    15,
    ["X/Z", "Y/Z"],
    (_, x, y) =>
      along(
        "X/Z",
        ROOFLIGHT_RATIOS,
        TABLES.rooflight.map((row) => along("Y/Z", ROOFLIGHT_RATIOS, row, y)),
        x,
      ),
  ],
} satisfies Record<string, [number, string[], LookUp]>;

export type ShadingDevice = keyof typeof SHADING_DEVICES;

export function spanishShade(
  device: ShadingDevice,
  facing: Facing,
  figures: readonly [number, number],
  trace?: Trace,
): number {
  const [table, names, lookUp]: [number, string[], LookUp] = SHADING_DEVICES[device];
  if (names.length === 1 && figures[1] !== 0)
    throw new InputError(message("shadingDevice.secondFigure", { device: wordLabel(device) }));
  if (device !== "vertical slats" && figures[0] < 0)
    throw new InputError(message("shadingDevice.negative", { figure: names[0] }));
  // A recess has both ratios or neither, and the table would read one alone as no shade.
  if (device === "recess" && figures[0] > 0 !== figures[1] > 0)
    throw new InputError(message("shadingDevice.recessWithOneRatio"));
  const value = lookUp(facing, ...figures);
  trace?.step({
    symbol: "F_s",
    meaning: "Shade factor",
    rule: phrase("Tabulated for {device}, {facing}, {names}", {
      device,
      facing,
      names: names.map((name, index) => `${name} = ${figures[index]}`).join(", "),
    }),
    value,
    unit: "",
    source: `CTE DA DB-HE/1, table ${table}`,
  });
  return value;
}
