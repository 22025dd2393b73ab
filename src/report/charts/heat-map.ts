import { t } from "../../messages/message";
import { formatNumber } from "../text";
import { extent, levelTicks, niceAxis, position, type Tick } from "./axis";
import { blend } from "./colours";
import { box, Drawing, label, pixels, tag, textWidth, type ChartOptions } from "./svg";

const SCALES = {
  amount: ["#FFF6D6", "#F6BE4F", "#E0622F", "#9B1D3D", "#45124D"],
  temperature: ["#27509B", "#79B4DA", "#F6F2DC", "#F0A04B", "#B4232A"],
} as const;
const SHADES = 16;

interface HeatMapOptions extends ChartOptions {
  readonly unit: string;
  /** A column after the other, each from the bottom up: a year's hours in order, with 24 `rows`. */
  readonly values: ArrayLike<number>;
  readonly rows: number;
  /** Counted in columns and in rows from the bottom left corner. */
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  readonly xLabel?: string;
  readonly yLabel?: string;
  /** Light to dark for an amount, which is the default, or blue to red. */
  readonly scale?: keyof typeof SCALES;
}

/** A grid of colours. Cells of one shade are one path, so that 8,760 of them stay a small file. */
export function heatMap(options: HeatMapOptions): string {
  const { values, rows, unit, xTicks, yTicks, xLabel = "", yLabel = "", scale = "amount" } = options;
  const drawing = new Drawing(options);
  drawing.caption(yLabel);
  const range = extent(Array.from(values));
  const axis = niceAxis(range);
  const columns = Math.max(1, Math.ceil(values.length / rows));
  const left = Math.max(0, ...yTicks.map(({ text }) => textWidth(text))) + 5;
  const [right, top, height] = [drawing.width - 4, drawing.y + 6, 144];

  const shadeOf = (index: number): number =>
    Math.min(SHADES - 1, Math.floor(position(axis, 0, SHADES)(values[index]!)));
  const paths = Array<string>(SHADES).fill("");
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (end < values.length && end % rows !== 0 && shadeOf(end) === shadeOf(start)) end++;
    paths[shadeOf(start)] += `M${Math.floor(start / rows)} ${start % rows}h1v${end - start}h-1z`;
  }
  const colour = (shade: number): string => blend(SCALES[scale], shade / (SHADES - 1));
  const stretch = `${((right - left) / columns).toFixed(5)} ${(-height / rows).toFixed(5)}`;
  const placed = { transform: `translate(${pixels(left)} ${pixels(top + height)}) scale(${stretch})` };
  const cells = paths.map((d, shade) => d && tag("path", { d, fill: colour(shade) }));
  drawing.add(tag("g", { ...placed, "shape-rendering": "crispEdges" }, cells.join("")));
  for (const { value, text } of yTicks) drawing.add(label(left - 5, top + height * (1 - value / rows), text, "end"));
  drawing.y = top + height;
  levelTicks(drawing, xTicks, position({ min: 0, max: columns }, left, right));
  drawing.caption(xLabel, "end");

  const keyEnd = Math.min(left + 240, right - textWidth(unit) - 16);
  const key = position({ min: 0, max: SHADES }, left, keyEnd);
  const y = drawing.y + 4;
  for (let shade = 0; shade < SHADES; shade++) drawing.add(box(key(shade), y, key(shade + 1), y + 9, colour(shade)));
  drawing.add(label(keyEnd + 8, y + 4, unit));
  drawing.y = y + 9;
  levelTicks(drawing, axis.ticks, position(axis, left, keyEnd));
  return drawing.finish(
    t("{count} values from {range} {unit}.", {
      count: values.length,
      range: range.map((end) => formatNumber(end)).join(" to "),
      unit,
    }),
  );
}
