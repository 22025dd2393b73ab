import { sumOf } from "../../base/numbers";
import { t } from "../../messages/message";
import { formatNumber } from "../text";
import { levelTicks, niceAxis, position, valuePlot } from "./axis";
import { colourAt } from "./colours";
import { box, Drawing, type ChartOptions } from "./svg";

interface WideBarOptions extends ChartOptions {
  /** Each axis's name and unit: "CO2 saved, t a year". */
  readonly xLabel: string;
  readonly yLabel: string;
  /** From left to right. Bars of one `group` share a colour and a line of the legend; without it, each has its own. */
  readonly bars: readonly {
    readonly name: string;
    readonly width: number;
    readonly height: number;
    readonly group?: string;
  }[];
}

/** Bars side by side, each as wide as its amount, as in a marginal abatement cost chart. */
export function wideBarChart(options: WideBarOptions): string {
  const { bars, xLabel, yLabel } = options;
  const drawing = new Drawing(options);
  const { left, right, y } = valuePlot(drawing, niceAxis([0, ...bars.map(({ height }) => height)]), yLabel);
  const axis = niceAxis([0, sumOf(bars, ({ width }) => width)], (right - left) / 60);
  const x = position(axis, left, right);
  const groups = [...new Set(bars.map(({ name, group }) => group ?? name))];
  let reached = 0;
  const tips = bars.map(({ name, width, height, group = name }) => {
    const tip = t("{name}: {height} for {width}", { name, height: formatNumber(height), width: formatNumber(width) });
    const [from, to] = [x(reached), x(reached + width)];
    drawing.add(box(from, y(0), to - from > 3 ? to - 1 : to, y(height), colourAt(groups.indexOf(group)), tip));
    reached += width;
    return tip;
  });
  levelTicks(drawing, axis.ticks, x);
  drawing.caption(xLabel, "end");
  drawing.legend(groups.map((name, which) => ({ name, colour: colourAt(which) })));
  return drawing.finish(t("Height: {yLabel}. Width: {xLabel}. {tips}.", { yLabel, xLabel, tips: tips.join("; ") }));
}
