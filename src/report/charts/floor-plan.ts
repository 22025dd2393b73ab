/* One storey from above, with north at the top. */
import { t } from "../../messages/message";
import { COLOURS } from "./colours";
import { Drawing, label, pixels, rule, tag, tooltip, type ChartOptions } from "./svg";

/** x east and y north, m. */
type Outline = readonly (readonly [x: number, y: number])[];

export interface FloorPlan extends ChartOptions {
  readonly floors: readonly { readonly outline: Outline; readonly colour: string; readonly name: string }[];
  readonly partitions: readonly Outline[];
  readonly outerWalls: readonly Outline[];
  readonly windows: readonly Outline[];
  /** The whole building, so that every storey has the same place and scale. */
  readonly extent: Outline;
  readonly legend: readonly { readonly name: string; readonly colour: string }[];
  readonly description: string;
}

const [MARGIN, COMPASS_WIDTH, TALLEST] = [4, 26, 260];

export function floorPlan(plan: FloorPlan): string {
  const drawing = new Drawing(plan);
  const bound = (axis: 0 | 1, pick: typeof Math.min): number =>
    plan.extent.map((point) => point[axis]).reduce((one, other) => pick(one, other));
  const [west, east, south, north] = [bound(0, Math.min), bound(0, Math.max), bound(1, Math.min), bound(1, Math.max)];
  const room = drawing.width - COMPASS_WIDTH - 2 * MARGIN;
  const scale = Math.min(room / Math.max(1, east - west), TALLEST / Math.max(1, north - south));
  const [left, top] = [MARGIN + (room - (east - west) * scale) / 2, drawing.y + MARGIN];
  const path = (outline: Outline): string =>
    `M${outline.map(([x, y]) => `${pixels(left + (x - west) * scale)} ${pixels(top + (north - y) * scale)}`).join("L")}`;
  const lines = (outlines: readonly Outline[], stroke: string, width: number): string =>
    tag("path", { d: outlines.map(path).join(""), fill: "none", stroke, "stroke-width": width });
  const needle = drawing.width - COMPASS_WIDTH / 2;
  drawing.add(
    ...plan.floors.map(({ outline, colour, name }) =>
      tag("path", { d: `${path(outline)}Z`, fill: colour, "fill-opacity": "0.6" }, tooltip(name)),
    ),
    lines(plan.partitions, "currentColor", 0.5),
    lines(plan.outerWalls, "currentColor", 2),
    lines(plan.windows, COLOURS.cooling, 4),
    label(needle, top + 5, "N", "middle", { "font-weight": "600" }),
    tag("path", { d: `M${pixels(needle)} ${pixels(top + 13)}l6 20l-6 -5l-6 5z` }),
  );
  drawing.y = top + Math.max(36, (north - south) * scale) + 14;
  const reach = room / 3 / scale;
  const metres = [5, 2, 1]
    .map((digit) => digit * 10 ** Math.floor(Math.log10(reach)))
    .find((length) => length <= reach)!;
  drawing.add(rule(0, drawing.y, metres * scale, drawing.y, 1), label(metres * scale + 6, drawing.y, `${metres} m`));
  drawing.y += 6;
  const sample = (x: number, y: number): string =>
    rule(x, y, x + 14, y, 1, { stroke: COLOURS.cooling, "stroke-width": 4 });
  drawing.legend([...plan.legend, { name: t("Windows"), colour: COLOURS.cooling, sample }]);
  return drawing.finish(plan.description);
}
