import { t } from "../../messages/message";
import { inkOn } from "./colours";
import { Drawing, label, OUTLINED, pixels, shortened, tag, textWidth, type ChartOptions } from "./svg";

interface Rung {
  readonly label: string;
  /** `#RRGGBB` */
  readonly colour: string;
  /** The values that it takes: "≤ 50". */
  readonly range: string;
}

interface LadderOptions extends ChartOptions {
  /** Best first. */
  readonly rungs: readonly Rung[];
  /** The label of the building's class, and the figure to write beside it. */
  readonly reached: string;
  readonly figure: string;
  readonly unit?: string;
}

const STEP = 22;

/** The classes of a scale as arrows of growing length, with a pointer at the building's. */
export function ladderChart(options: LadderOptions): string {
  const { rungs, reached, figure, unit = "" } = options;
  const drawing = new Drawing(options);
  drawing.caption(unit);
  drawing.y += 3;
  const bold = { "font-weight": "700" };
  const pointer = shortened(`${reached} · ${figure}`, drawing.width * 0.34);
  const pointerStart = drawing.width - textWidth(pointer) * 1.1 - 12;
  const longest = pointerStart - 22;
  const shortest = Math.min(longest, Math.max(longest * 0.5, textWidth(`${rungs[0]?.label} ${rungs[0]?.range}`) + 18));
  const arrow = (from: number, to: number, tip: number, y: number): string =>
    `M${pixels(from)} ${pixels(y)}H${pixels(to)}l${tip} 9.5l${-tip} 9.5H${pixels(from)}z`;
  rungs.forEach((rung, index) => {
    const { y } = drawing;
    const end = shortest + ((longest - shortest) * index) / Math.max(1, rungs.length - 1);
    const ink = { fill: inkOn(rung.colour) };
    drawing.add(
      tag("path", { d: arrow(1, end, 9, y), fill: rung.colour, ...OUTLINED }),
      label(7, y + 9.5, shortened(rung.label, end - textWidth(rung.range) - 12), "start", { ...ink, ...bold }),
      label(end - 2, y + 9.5, rung.range, "end", ink),
    );
    if (rung.label === reached) {
      const edge = { stroke: "currentColor", "stroke-width": 1.5 };
      drawing.add(
        tag("path", { d: arrow(drawing.width - 1, pointerStart, -9, y), fill: rung.colour, ...edge }),
        label(drawing.width - 7, y + 9.5, pointer, "end", { ...ink, ...bold }),
      );
    }
    drawing.y += STEP;
  });
  const scale = rungs.map((rung) => `${rung.label} ${rung.range}`).join("; ");
  return drawing.finish(
    t("Class {reached}, at {value}. The scale: {scale}.", { reached, value: `${figure} ${unit}`.trim(), scale }),
  );
}
