/* What every chart is made of. Text and axes take the colour of the page's text, so a chart fits any theme. */
import { shown } from "../../messages/message";
import { escapeMarkup } from "../text";

export interface ChartOptions {
  /** Drawn above the chart, and read out as its name. */
  readonly title: string;
  /** In pixels. Text keeps its size, so draw a chart at the width at which it is shown. */
  readonly width?: number;
}

export const PANE_WIDTH = 300;
const FONT_SIZE = 11;
export const LINE_HEIGHT = 15;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** A coordinate as markup. One that is no number would draw nothing, and look like a result of zero. */
export function pixels(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError("A chart was given a value that is not a finite number.");
  return String(Math.round(value * 10) / 10);
}

/** `content` is markup. Attributes are escaped here. */
export function tag(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${typeof value === "number" ? pixels(value) : escapeMarkup(value)}"`],
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

/** An estimate on the wide side, since there is no font here to measure. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of shown(text)) {
    ems += /[ .,:;il|!'()/ftrjI]/.test(character) ? 0.36 : /[A-Zmw%−]|[^\0-\u2e7f]/.test(character) ? 0.78 : 0.63;
  }
  return ems * FONT_SIZE;
}

export function shortened(english: string, room: number): string {
  const text = shown(english);
  if (textWidth(text) <= room) return text;
  const kept = [...text].slice(0, Math.ceil(room / 3));
  while (kept.length > 1 && textWidth(`${kept.join("")}…`) > room) kept.pop();
  return `${kept.join("").trimEnd()}…`;
}

/** Breaks at spaces. The last of `most` lines is cut short if need be. */
export function wrapped(text: string, room: number, most = 2): string[] {
  const lines: string[] = [];
  for (const word of shown(text).trim().split(/\s+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && (lines.length === most || textWidth(joined) <= room)) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => shortened(line, room));
}

/** `y` is the middle of the line. */
export function label(x: number, y: number, text: string, anchor = "start", more: Attributes = {}): string {
  return tag("text", { x, y: y + 0.35 * FONT_SIZE, "text-anchor": anchor, ...more }, escapeMarkup(shown(text)));
}

export function rule(x1: number, y1: number, x2: number, y2: number, opacity = 0.18, more: Attributes = {}): string {
  return tag("line", { x1, y1, x2, y2, stroke: "currentColor", "stroke-opacity": String(opacity), ...more });
}

/** A high-contrast theme sets `--chart-outline`, which draws a line around each filled shape. */
export const OUTLINED = { style: "stroke:var(--chart-outline,none)" };

/** A rectangle between two corners, with the text that pointing at it shows. */
export function box(x1: number, y1: number, x2: number, y2: number, fill: string, tip?: string): string {
  const size = { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
  return tag("rect", { ...size, fill, ...OUTLINED }, tooltip(tip));
}

export function tooltip(text: string | undefined): string {
  return text === undefined ? "" : tag("title", {}, escapeMarkup(text));
}

interface LegendEntry {
  readonly name: string;
  readonly colour: string;
  /** Draws its sample 14 px wide from `x`. Without it, the sample is a filled square. */
  readonly sample?: (x: number, y: number) => string;
}

/** Draws a chart from the top down. */
export class Drawing {
  readonly width: number;
  /** The top of the free space. */
  y = 0;
  private readonly parts: string[] = [];
  private readonly title: string;

  constructor({ title, width = PANE_WIDTH }: ChartOptions) {
    this.title = shown(title);
    this.width = width;
    for (const line of wrapped(title, width * 0.85, 3)) {
      this.add(label(0, this.y + 8, line, "start", { "font-weight": "600", "font-size": 12 }));
      this.y += LINE_HEIGHT + 1;
    }
    this.y += 4;
  }

  add(...markup: string[]): void {
    this.parts.push(...markup);
  }

  /** A line of text, such as an axis's name and unit. */
  caption(text: string, anchor: "start" | "middle" | "end" = "start"): void {
    if (text === "") return;
    const x = { start: 0, middle: this.width / 2, end: this.width }[anchor];
    for (const line of wrapped(text, this.width)) {
      this.add(label(x, this.y + 7, line, anchor));
      this.y += LINE_HEIGHT;
    }
  }

  legend(entries: readonly LegendEntry[]): void {
    if (entries.length === 0) return;
    let x = 0;
    this.y += 4;
    for (const { name, colour, sample } of entries) {
      const text = shortened(name, this.width - 20);
      if (x > 0 && x + 18 + textWidth(text) > this.width) [x, this.y] = [0, this.y + LINE_HEIGHT + 1];
      const middle = this.y + 8;
      this.add(sample?.(x, middle) ?? box(x + 2, middle - 5, x + 12, middle + 5, colour), label(x + 18, middle, text));
      x += 28 + textWidth(text);
    }
    this.y += LINE_HEIGHT + 1;
  }

  /** `description` gives the figures to a reader who cannot see them. */
  finish(description: string): string {
    const height = Math.ceil(this.y + 2);
    const root = {
      xmlns: "http://www.w3.org/2000/svg",
      role: "img",
      "aria-label": this.title,
      width: this.width,
      height,
      viewBox: `0 0 ${pixels(this.width)} ${height}`,
      fill: "currentColor",
      "font-family": "'Segoe UI', system-ui, sans-serif",
      "font-size": FONT_SIZE,
      style: "max-width:100%;height:auto",
    };
    return tag("svg", root, tag("desc", {}, escapeMarkup(description)) + this.parts.join(""));
  }
}
