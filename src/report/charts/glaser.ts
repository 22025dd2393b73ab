import { t } from "../../messages/message";
import type { Plane, PlaneState } from "../../physics/envelope/glaser";
import { PALETTE } from "./colours";
import { lineChart, type Point } from "./lines";
import type { ChartOptions } from "./svg";

export interface GlaserOptions extends ChartOptions {
  readonly planes: readonly Plane[];
  readonly states: readonly PlaneState[];
  /** Of each layer, from the inside. */
  readonly names: readonly string[];
  /** Against sd the vapour pressure runs straight, but one membrane may take up the whole axis. */
  readonly axis: "thickness" | "sd";
}

/** Saturation and vapour pressure through an element. Water stands where the two meet. */
export function glaserChart({ planes, states, names, axis, ...options }: GlaserOptions): string {
  const across = ({ depth, sd }: Plane): number => (axis === "sd" ? sd : 1000 * depth);
  const curve = (key: "saturation" | "pressure"): Point[] =>
    planes.map((plane, index) => [across(plane), states[index]![key]]);
  const joints = planes.filter(({ isJoint }) => isJoint).map(across);
  const wet = planes.flatMap((plane, index): Point[] =>
    states[index]!.rate === 0 ? [] : [[across(plane), states[index]!.pressure, plane.name]],
  );
  return lineChart({
    ...options,
    xLabel: axis === "sd" ? t("Sd from the inside, m") : t("Depth from the inside, mm"),
    yLabel: t("Pa"),
    height: 180,
    bands: names.map((name, index) => ({ name, from: joints[index]!, to: joints[index + 1]! })),
    series: [
      { name: t("Saturation"), points: curve("saturation"), colour: PALETTE[1] },
      { name: t("Vapour pressure"), points: curve("pressure"), colour: PALETTE[0], mark: "dashed" },
      ...(wet.length > 0 ? [{ name: t("Wet"), points: wet, colour: PALETTE[2], mark: "points" as const }] : []),
    ],
  });
}
