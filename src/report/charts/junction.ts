/* A junction's section: its materials, its isotherms and its coldest point. */
import { clamp } from "../../base/numbers";
import { t } from "../../messages/message";
import { isSolid, type Rectangle, type Region, type Section } from "../../model/section";
import { solidIn, type Field } from "../../physics/junction/conduction";
import { LEAST_GROUND } from "../../physics/junction/flanks";
import { junctionFigures, mouldField } from "../../physics/junction/junction";
import { cornersOf } from "../../physics/junction/mesh";
import { formatNumber } from "../text";
import { blend, PALETTE } from "./colours";
import { materialColour } from "./cross-section";
import { Drawing, pixels, rule, tag, tooltip, type ChartOptions } from "./svg";

export interface JunctionOptions extends ChartOptions {
  readonly section: Section;
  /** °C */
  readonly indoor: number;
  readonly outdoor: number;
  /** Undefined where it is not judged. */
  readonly isAtRisk?: boolean;
}

/** mm shown beyond the outermost corners, past which the elements are plain. */
const SURROUND = 500;
const TALLEST = 340;
const AIR_COLOURS = { inside: "#FBE9E0", outside: "#E4EFF8" };
const [WINDOW_COLOUR, GROUND_COLOUR] = ["#9CC7DE", "#BFAE94"];
/** Leaves room for a coldest point at the picture's edge, px. */
const MARGIN = 6;
const COLD_TO_WARM = ["#123FA8", "#6A2A96", "#B3141E"];

function boundsOf(parts: readonly Rectangle[], margin: number): Rectangle {
  const all = (edge: keyof Rectangle): number[] => parts.map((part) => part[edge]);
  const [left, bottom] = [Math.min(...all("left")) - margin, Math.min(...all("bottom")) - margin];
  return { left, bottom, right: Math.max(...all("right")) + margin, top: Math.max(...all("top")) + margin };
}

function cropped<T extends Rectangle>(part: T, { left, bottom, right, top }: Rectangle): T {
  const [across, up] = [(x: number) => clamp(x, left, right), (y: number) => clamp(y, bottom, top)];
  return { ...part, left: across(part.left), bottom: up(part.bottom), right: across(part.right), top: up(part.top) };
}

const hasArea = ({ left, bottom, right, top }: Rectangle): boolean => left < right && bottom < top;

function viewOf(section: Section, { mesh: { layout } }: Field, coldest: { x: number; y: number }): Rectangle {
  const corners = cornersOf(layout).map(({ column, row }) => ({ x: layout.xs[column]!, y: layout.ys[row]! }));
  const points = [...corners, coldest].map(({ x, y }) => ({ left: x, bottom: y, right: x, top: y }));
  const solids = section.filter(({ fill }) => isSolid(fill));
  const whole = boundsOf(solids, 0);
  const shown = corners.length > 0 ? cropped(boundsOf(points, SURROUND), whole) : whole;
  const air = 0.06 * Math.max(shown.right - shown.left, shown.top - shown.bottom);
  return cropped(boundsOf([shown], air), boundsOf(section, 0));
}

type Point = readonly [x: number, y: number];

/** The strokes of one isotherm: in each cell, between the places where its edges have that factor. */
function isotherm({ mesh, factors }: Field, level: number): [Point, Point][] {
  const [xs, ys] = [mesh.x.lines, mesh.y.lines];
  const strokes: [Point, Point][] = [];
  for (let j = 0; j + 1 < ys.length; j++) {
    for (let i = 0; i + 1 < xs.length; i++) {
      const [low, high] = [j * xs.length + i, (j + 1) * xs.length + i];
      const values = [factors[low]!, factors[low + 1]!, factors[high + 1]!, factors[high]!];
      if (values.every((value) => value < level === values[0]! < level) || !solidIn(mesh, i, j)) continue;
      const at = (corner: number): Point => [
        xs[corner === 1 || corner === 2 ? i + 1 : i]!,
        ys[corner > 1 ? j + 1 : j]!,
      ];
      const crossings = values.flatMap((value, corner): Point[] => {
        const next = (corner + 1) % 4;
        if (value < level === values[next]! < level) return [];
        const [share, from, to] = [(level - value) / (values[next]! - value), at(corner), at(next)];
        return [[from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]];
      });
      for (let first = 0; first < crossings.length; first += 2)
        strokes.push([crossings[first]!, crossings[first + 1]!]);
    }
  }
  return strokes;
}

function colourOf({ fill, left, bottom, right, top }: Region): string {
  if (!isSolid(fill)) return AIR_COLOURS[fill.side];
  const thickness = Math.min(right - left, top - bottom) / 1000;
  if (fill.isWindow) return WINDOW_COLOUR;
  return 1000 * thickness >= LEAST_GROUND
    ? GROUND_COLOUR
    : materialColour({ conductivity: fill.conductivity, thickness });
}

/** The temperatures are those of the mould check, with 0.25 m²K/W inside. */
export function junctionChart(options: JunctionOptions): string {
  const { section, indoor, outdoor, isAtRisk } = options;
  const drawing = new Drawing(options);
  const [field, { coldest }] = [mouldField(section), junctionFigures(section)];
  const view = viewOf(section, field, coldest);
  const [wide, high] = [view.right - view.left, view.top - view.bottom];
  const scale = Math.min((drawing.width - 2 * MARGIN) / wide, TALLEST / high);
  const [left, top] = [(drawing.width - scale * wide) / 2, drawing.y];
  const placed = ([x, y]: Point): Point => [scale * (x - view.left), scale * (view.top - y)];

  const shown = section.filter((region) => hasArea(cropped(region, view)));
  const regions = shown.map((region) => {
    const own = cropped(region, view);
    const [x, y] = placed([own.left, own.top]);
    const size = { x, y, width: scale * (own.right - own.left), height: scale * (own.top - own.bottom) };
    const { name, fill } = region;
    const edge = isSolid(fill) ? { stroke: "#000000", "stroke-opacity": "0.25", "stroke-width": 0.5 } : {};
    const tip = isSolid(fill) ? `${name}, ${formatNumber(fill.conductivity)} W/(m·K)` : name;
    return tag("rect", { ...size, fill: colourOf(region), ...edge }, tooltip(tip));
  });
  const step = [0.5, 1, 2, 5].find((own) => (indoor - outdoor) / own <= 15) ?? 10;
  const lines: { temperature: number; colour: string; path: string }[] = [];
  for (let temperature = step * Math.floor(outdoor / step + 1); temperature < indoor; temperature += step) {
    const level = (temperature - outdoor) / (indoor - outdoor);
    const strokes = isotherm(field, level).map(
      (ends) => `M${ends.map((end) => placed(end).map(pixels).join(" ")).join("L")}`,
    );
    if (strokes.length > 0) lines.push({ temperature, colour: blend(COLD_TO_WARM, level), path: strokes.join("") });
  }
  const isotherms = lines.map(({ temperature, colour, path }) =>
    tag(
      "path",
      { d: path, fill: "none", stroke: colour, "stroke-linecap": "round" },
      tooltip(`${formatNumber(temperature)} °C`),
    ),
  );
  // A picture inside the picture cuts the isotherms off at its edge.
  drawing.add(
    tag("svg", { x: left, y: top, width: scale * wide, height: scale * high }, [...regions, ...isotherms].join("")),
  );

  const surface = formatNumber(outdoor + coldest.fRsi * (indoor - outdoor), 1);
  const [verdict, colour] =
    isAtRisk === undefined
      ? [t("not judged"), PALETTE[7]]
      : isAtRisk
        ? [t("at risk"), PALETTE[2]]
        : ["passes", PALETTE[3]];
  const point = t("Coldest: {surface} °C, fRsi {fRsi}, {verdict}", {
    surface,
    fRsi: formatNumber(coldest.fRsi, 2),
    verdict,
  });
  const dot = (cx: number, cy: number): string =>
    tag("circle", { cx, cy, r: 5, fill: colour, stroke: "#FFFFFF", "stroke-width": 1.5 }, tooltip(point));
  const [x, y] = placed([coldest.x, coldest.y]);
  drawing.add(dot(left + x, top + y));
  drawing.y = top + scale * high + 4;
  const air = t("{indoor} °C inside and {outdoor} °C outside", {
    indoor: formatNumber(indoor, 1),
    outdoor: formatNumber(outdoor, 1),
  });
  drawing.legend([{ name: point, colour, sample: (start, middle) => dot(start + 7, middle) }]);
  drawing.legend([
    ...[...new Set([lines[0], lines.at(-1)])].flatMap((line) =>
      line
        ? {
            name: `${formatNumber(line.temperature)} °C`,
            colour: line.colour,
            sample: (start: number, middle: number) =>
              rule(start, middle, start + 14, middle, 1, { stroke: line.colour, "stroke-width": 2 }),
          }
        : [],
    ),
    ...new Map(shown.map((region) => [region.name, { name: region.name, colour: colourOf(region) }])).values(),
  ]);
  drawing.caption(
    t("Isotherms every {step} K, at {air}. {wide} × {high} mm.", {
      step: formatNumber(step),
      air,
      wide: formatNumber(wide, 0),
      high: formatNumber(high, 0),
    }),
  );
  return drawing.finish(t("{point}, at {air}.", { point, air }));
}
