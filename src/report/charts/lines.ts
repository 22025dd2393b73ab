import { t } from "../../messages/message";
import { formatNumber } from "../text";
import { extent, levelTicks, niceAxis, position, valuePlot, type Axis, type Tick } from "./axis";
import { colourAt } from "./colours";
import { Drawing, label, OUTLINED, pixels, rule, shortened, tag, textWidth, tooltip, type ChartOptions } from "./svg";

/** A name shows when the point is pointed at. */
export type Point = readonly [x: number, y: number, name?: string];

export interface Curve {
  readonly name: string;
  readonly points: readonly Point[];
  readonly colour?: string;
  /** "points" alone makes a scatter chart. Without it, a line. */
  readonly mark?: "line" | "dashed" | "points" | "line and points";
}

interface LineOptions extends ChartOptions {
  /** Each axis's name and unit: "Thickness, mm". */
  readonly xLabel: string;
  readonly yLabel: string;
  readonly series: readonly Curve[];
  /** In place of round numbers, as for months or years. The axis then ends with the data. */
  readonly xTicks?: readonly Tick[];
  /** Whether the upright axis includes zero. */
  readonly fromZero?: boolean;
  /** Stretches of the level axis to tint and name, such as the layers of a wall. */
  readonly bands?: readonly { readonly from: number; readonly to: number; readonly name: string }[];
  /** Of the plot, in pixels. */
  readonly height?: number;
}

/** Lines, points or both, on two numeric axes. A target is a dashed series of two points. */
export function lineChart(options: LineOptions): string {
  const { series, xLabel, yLabel, bands = [] } = options;
  const drawing = new Drawing(options);
  const all = series.flatMap(({ points }) => points);
  const ys = all.map(([, y]) => y).concat(options.fromZero ? [0] : []);
  const { left, right, top, bottom, y } = valuePlot(drawing, niceAxis(ys), yLabel, options.height);
  const xs = all.map(([x]) => x).concat(bands.flatMap(({ from, to }) => [from, to]));
  const axis = options.xTicks ? givenAxis(xs, options.xTicks) : niceAxis(xs, (right - left) / 60);
  const x = position(axis, left, right - 4);

  bands.forEach(({ from, to, name }, index) => {
    const [start, width] = [x(from), Math.max(0, x(to) - x(from))];
    const tint = { x: start, y: top, width, height: bottom - top, "fill-opacity": index % 2 ? "0.04" : "0.11" };
    drawing.add(tag("rect", tint, tooltip(name)));
    if (width > Math.min(36, textWidth(name)))
      drawing.add(label(start + width / 2, top + 8, shortened(name, width), "middle"));
  });
  series.forEach(({ name, points, colour: chosen, mark = "line" }, which) => {
    const colour = colourAt(which, chosen);
    if (mark !== "points") {
      const path = thinned(points.map((point) => [x(point[0]), y(point[1])]));
      const line = path.map((point) => point.map(pixels).join(",")).join(" ");
      drawing.add(
        tag("polyline", { points: line, fill: "none", ...stroke(colour, mark, points.length) }, tooltip(name)),
      );
    }
    if (!mark.endsWith("points") && points.length > 1) return;
    for (const [across, up, own = name] of points) {
      drawing.add(dot(x(across), y(up), colour, `${own}: ${formatNumber(across)}; ${formatNumber(up)}`));
    }
  });
  drawing.add(rule(left, bottom, right, bottom, 0.7));
  levelTicks(drawing, axis.ticks, x);
  drawing.caption(xLabel, "end");
  if (series.length > 1) drawing.legend(series.map(legendEntry));
  return drawing.finish(
    [t("{y} against {x}.", { y: t(yLabel), x: xLabel ? t(xLabel) : t("time") }), ...series.map(describeCurve)].join(
      " ",
    ),
  );
}

function givenAxis(values: readonly number[], ticks: readonly Tick[]): Axis {
  const [min, max] = extent(values.concat(ticks.map(({ value }) => value)));
  return { min, max: max > min ? max : min + 1, ticks };
}

function stroke(colour: string, mark: Curve["mark"], points = 0) {
  const dashes = mark === "dashed" ? "5 3" : undefined;
  return {
    stroke: colour,
    "stroke-width": points > 400 ? 1 : 2,
    "stroke-linejoin": "round",
    "stroke-dasharray": dashes,
  };
}

function dot(cx: number, cy: number, fill: string, tip?: string): string {
  return tag("circle", { cx, cy, r: 3, fill, ...OUTLINED }, tooltip(tip));
}

function legendEntry({ name, colour: chosen, mark = "line" }: Curve, which: number) {
  const colour = colourAt(which, chosen);
  const sample = (x: number, y: number): string =>
    (mark === "points" ? "" : tag("line", { x1: x, y1: y, x2: x + 14, y2: y, ...stroke(colour, mark) })) +
    (mark.endsWith("points") ? dot(x + 7, y, colour) : "");
  return { name, colour, sample };
}

/** Of the points in one column of pixels, keeps the ends and the extremes, which is all that can be seen. */
function thinned(points: readonly (readonly [number, number])[]): (readonly [number, number])[] {
  const kept: (readonly [number, number])[] = [];
  for (let start = 0, end: number; start < points.length; start = end) {
    let [lowest, highest] = [start, start];
    for (end = start + 1; end < points.length && Math.floor(points[end]![0]) === Math.floor(points[start]![0]); end++) {
      if (points[end]![1] < points[lowest]![1]) lowest = end;
      if (points[end]![1] > points[highest]![1]) highest = end;
    }
    const chosen = [...new Set([start, lowest, highest, end - 1])].sort((one, other) => one - other);
    kept.push(...chosen.map((index) => points[index]!));
  }
  return kept;
}

function describeCurve({ name, points }: Curve): string {
  if (points.length <= 24) {
    const each = points.map(([x, y, own]) =>
      own
        ? t("{own} {y} at {x}", { own, y: formatNumber(y), x: formatNumber(x) })
        : t("{y} at {x}", { y: formatNumber(y), x: formatNumber(x) }),
    );
    return `${name}: ${each.join("; ")}.`;
  }
  const [lowest, highest] = extent(points.map(([, y]) => y));
  return t("{name}: {count} values from {lowest} to {highest}.", {
    name,
    count: points.length,
    lowest: formatNumber(lowest),
    highest: formatNumber(highest),
  });
}
