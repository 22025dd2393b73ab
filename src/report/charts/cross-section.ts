import { sumOf } from "../../base/numbers";
import { shown, t } from "../../messages/message";
import type { Layer } from "../../physics/envelope/u-value";
import { formatNumber } from "../text";
import { inkOn } from "./colours";
import { box, Drawing, label, tag, type ChartOptions } from "./svg";

/** A layer that has only a resistance is drawn this thick, m. */
const UNKNOWN_THICKNESS = 0.02;
const HEIGHT = 64;

/** Plaster, render, boards and tiles are at most this thick, m. */
const THICKEST_FINISH = 0.03;

/** Tells insulation, timber and light blocks, finishes, masonry and concrete apart by what they conduct. */
export function materialColour({ conductivity, thickness = UNKNOWN_THICKNESS }: Layer): string {
  if (conductivity === undefined) return "#CFE6F2";
  if (conductivity < 0.25) return conductivity < 0.07 ? "#F2D15C" : "#C99A62";
  return thickness <= THICKEST_FINISH ? "#DDD6C8" : conductivity < 1 ? "#C9705A" : "#9AA0A6";
}

/** The layers of a construction to scale, from the inside on the left. */
export function crossSection(options: ChartOptions & { readonly layers: readonly Layer[] }): string {
  const { layers } = options;
  const drawing = new Drawing(options);
  const drawn = ({ thickness }: Layer): number => thickness ?? UNKNOWN_THICKNESS;
  // Each layer gets 3 px before the rest is shared out, so that a membrane shows.
  const scale = (drawing.width - 2 - 3 * layers.length) / sumOf(layers, drawn);
  const top = drawing.y;
  let x = 1;
  const entries = layers.map((layer, index) => {
    const [width, colour] = [3 + drawn(layer) * scale, materialColour(layer)];
    const thickness = layer.thickness === undefined ? "" : `, ${formatNumber(layer.thickness * 1000)} mm`;
    const name = `${index + 1} ${shown(layer.name) ?? t("Layer")}${thickness}`;
    drawing.add(
      box(x, top, x + width, top + HEIGHT, colour, name),
      tag("rect", { x, y: top, width, height: HEIGHT, fill: "none", stroke: "currentColor", "stroke-opacity": "0.6" }),
      width >= 9 ? label(x + width / 2, top + HEIGHT / 2, String(index + 1), "middle", { fill: inkOn(colour) }) : "",
    );
    x += width;
    return { name, colour };
  });
  const total = `${formatNumber(1000 * sumOf(layers, ({ thickness }) => thickness ?? 0))} mm`;
  const y = top + HEIGHT + 10;
  drawing.add(
    label(0, y, t("Inside")),
    label(drawing.width / 2, y, total, "middle"),
    label(drawing.width, y, t("Outside"), "end"),
  );
  drawing.y = y + 6;
  drawing.legend(entries);
  return drawing.finish(
    t("From the inside: {entries}. In all {total}.", { entries: entries.map(({ name }) => name).join("; "), total }),
  );
}
