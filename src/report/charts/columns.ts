import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import { shown } from "../../messages/message";
import { formatNumber } from "../text";
import { niceAxis, valuePlot } from "./axis";
import { colourAt } from "./colours";
import { box, Drawing, label, LINE_HEIGHT, textWidth, wrapped, type ChartOptions } from "./svg";

interface Series {
  readonly name: string;
  /** One for each category. */
  readonly values: readonly number[];
  readonly colour?: string;
}

export interface CategoryOptions extends ChartOptions {
  readonly unit: string;
  readonly categories: readonly string[];
  readonly series: readonly Series[];
  /** One on top of the other, with negative values on the other side of zero. Otherwise side by side. */
  readonly stacked?: boolean;
}

/** Where the bar of one series begins and ends in one category. */
export function span({ series, stacked }: CategoryOptions, which: number, category: number): [number, number] {
  const value = series[which]!.values[category]!;
  const before = stacked ? series.slice(0, which).map(({ values }) => values[category]!) : [];
  const start = sumOf(before, (other) => (other < 0 === value < 0 ? other : 0));
  return [start, start + value];
}

export function describeSeries({ categories, series, unit }: CategoryOptions): string {
  const figures = (values: readonly number[]): string =>
    categories.map((category, index) => `${category} ${formatNumber(values[index]!)}`).join("; ");
  return series.map(({ name, values }) => `${[name, unit].filter(Boolean).join(", ")}: ${figures(values)}.`).join(" ");
}

export function addSeriesLegend(drawing: Drawing, series: readonly Series[]): void {
  if (series.length > 1)
    drawing.legend(series.map(({ name, colour }, which) => ({ name, colour: colourAt(which, colour) })));
}

/** Upright bars, for months, years and other short labels. */
export function columnChart(options: CategoryOptions): string {
  const { categories, series, stacked, unit } = options;
  const drawing = new Drawing(options);
  const ends = series.flatMap((_, which) => categories.map((_, category) => span(options, which, category)[1]));
  const { left, right, y } = valuePlot(drawing, niceAxis([0, ...ends]), unit);
  const slot = (right - left) / categories.length;
  const group = Math.min(slot * 0.78, 48 * (stacked ? 1 : series.length));
  const thickness = stacked ? group : group / series.length;
  categories.forEach((name, category) =>
    series.forEach((one, which) => {
      const [from, to] = span(options, which, category);
      const x = left + slot * (category + 0.5) - group / 2 + (stacked ? 0 : which * thickness);
      const tip = `${shown(name)}, ${shown(one.name)}: ${formatNumber(to - from)} ${unit}`;
      if (to !== from) drawing.add(box(x, y(from), x + thickness, y(to), colourAt(which, one.colour), tip));
    }),
  );

  // Few categories keep their whole names, in two lines. Of many, every second or third is named.
  const widest = Math.max(0, ...categories.map(textWidth));
  const every = slot >= 40 ? 1 : Math.ceil((Math.min(widest, 60) + 1) / slot);
  const names = categories.map((name, category) => (category % every === 0 ? wrapped(name, slot * every - 1) : []));
  names.forEach((lines, category) =>
    lines.forEach((line, row) =>
      drawing.add(label(left + slot * (category + 0.5), drawing.y + 11 + row * 13, line, "middle")),
    ),
  );
  drawing.y += LINE_HEIGHT + 3 + 13 * (Math.max(1, ...names.map((lines) => lines.length)) - 1);
  addSeriesLegend(drawing, series);
  return drawing.finish(describeSeries(options));
}

/** Energy in each of the twelve months. */
export function monthChart(title: string, series: readonly Series[], width: number, stacked = false): string {
  return columnChart({ title, unit: "kWh", categories: SHORT_MONTH_NAMES, series, stacked, width });
}
