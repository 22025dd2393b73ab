import { sumOf } from "../../base/numbers";
import { shown, t } from "../../messages/message";
import { formatNumber } from "../text";
import { extent, levelTicks, niceAxis, position } from "./axis";
import { colourAt } from "./colours";
import { addSeriesLegend, describeSeries, span, type CategoryOptions } from "./columns";
import { box, Drawing, label, rule, textWidth, wrapped } from "./svg";

const BAR = 14;

/** Level bars with their figures, for long labels. Stacked bars show their total. */
export function barChart(options: CategoryOptions): string {
  const { categories, series, stacked, unit } = options;
  const drawing = new Drawing(options);
  drawing.caption(unit);
  const spans = categories.map((_, category) => series.map((_, which) => span(options, which, category)));
  const figures = categories.map((_, category) => {
    const values = series.map((one) => one.values[category]!);
    return (stacked ? [sumOf(values, (value) => value)] : values).map((value) => formatNumber(value));
  });
  const [min, max] = extent([0, ...spans.flat(2)]);
  const left = nameRoom(drawing, categories);
  const right = drawing.width - Math.max(0, ...figures.flat().map(textWidth)) - 5;
  const x = position({ min, max: max > min ? max : 1 }, left, right);
  const top = drawing.y;
  categories.forEach((name, category) => {
    const first = addRow(drawing, name, left, stacked ? 1 : series.length);
    spans[category]!.forEach(([from, to], which) => {
      const y = first + (stacked ? 0 : which * BAR);
      const tip = `${shown(name)}, ${shown(series[which]!.name)}: ${formatNumber(to - from)} ${unit}`;
      if (to !== from) drawing.add(box(x(from), y, x(to), y + BAR - 1, colourAt(which, series[which]!.colour), tip));
    });
    figures[category]!.forEach((figure, which) => {
      const end = Math.max(0, ...(stacked ? spans[category]!.flat() : spans[category]![which]!));
      drawing.add(label(x(end) + 4, first + (which + 0.5) * BAR, figure));
    });
  });
  drawing.add(rule(x(0), top, x(0), drawing.y, 0.7));
  addSeriesLegend(drawing, series);
  return drawing.finish(describeSeries(options));
}

interface DivergingOptions extends Omit<CategoryOptions, "stacked"> {
  /** The value that the bars start from, such as the baseline's result. The series hold results, not changes. */
  readonly centre: number;
}

/** Level bars to either side of a centre, as in a tornado chart. The rows keep their order. */
export function divergingChart(options: DivergingOptions): string {
  const { categories, series, centre, unit } = options;
  const drawing = new Drawing(options);
  const left = nameRoom(drawing, categories);
  const axis = niceAxis([centre, ...series.flatMap(({ values }) => values)], (drawing.width - left) / 60);
  const x = position(axis, left, drawing.width - 14);
  const top = drawing.y;
  categories.forEach((name, category) => {
    const y = addRow(drawing, name, left, 1);
    const changes = series.map(({ values }) => values[category]! - centre);
    // Two bars on one side share the row's height, or the longer would hide the shorter.
    const shared =
      changes.filter((change) => change > 0).length > 1 || changes.filter((change) => change < 0).length > 1;
    const height = shared ? BAR / series.length : BAR;
    series.forEach((one, which) => {
      const [value, from] = [one.values[category]!, y + (shared ? which * height : 0)];
      const tip = `${shown(name)}, ${shown(one.name)}: ${formatNumber(value)} ${unit}`;
      drawing.add(box(x(centre), from, x(value), from + height, colourAt(which, one.colour), tip));
    });
  });
  for (const { value } of axis.ticks) drawing.add(rule(x(value), top, x(value), drawing.y));
  drawing.add(rule(x(centre), top, x(centre), drawing.y, 1));
  levelTicks(drawing, axis.ticks, x);
  drawing.caption(`${unit ? t("{unit}, from", { unit }) : t("From")} ${formatNumber(centre)}`, "end");
  addSeriesLegend(drawing, series);
  return drawing.finish(
    t("Bars start at {centre}. {describeSeries}", {
      centre: formatNumber(centre),
      describeSeries: describeSeries(options),
    }),
  );
}

function nameRoom({ width }: Drawing, names: readonly string[]): number {
  return Math.min(width * 0.4, Math.max(0, ...names.map(textWidth))) + 7;
}

/** Writes a row's name and moves on. Gives the top of the row's first bar. */
function addRow(drawing: Drawing, name: string, left: number, bars: number): number {
  const lines = wrapped(name, left - 6);
  const height = Math.max(lines.length * 12, bars * BAR) + 6;
  const middle = drawing.y + height / 2;
  lines.forEach((line, row) => drawing.add(label(left - 6, middle + (row - (lines.length - 1) / 2) * 12, line, "end")));
  drawing.y += height;
  return middle - (bars * BAR) / 2;
}
