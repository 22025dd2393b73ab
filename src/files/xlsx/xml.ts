import { escapeMarkup } from "../../report/text";
import type { XmlNode } from "../xml/parse";

/** The document with some elements replaced. They must not lie inside each other. */
export function replaceNodes(xml: string, changes: readonly (readonly [XmlNode, string])[]): string {
  let [result, done] = ["", 0];
  for (const [node, replacement] of [...changes].sort(([first], [second]) => first.start - second.start)) {
    result += xml.slice(done, node.start) + replacement;
    done = node.end;
  }
  return result + xml.slice(done);
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element. Attributes are escaped here, and undefined ones left out. Children are markup already. */
export function tag(name: string, attributes: Attributes = {}, ...children: (string | readonly string[])[]): string {
  let opening = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    opening += ` ${key}="${typeof value === "number" ? value : escapeMarkup(value).replaceAll("\n", "&#10;")}"`;
  }
  let inner = "";
  for (const child of children) inner += typeof child === "string" ? child : child.join("");
  return inner === "" ? `<${opening}/>` : `<${opening}>${inner}</${name}>`;
}

/** A list with its count, or nothing, since Excel refuses an empty one. */
export function countedList(name: string, items: readonly string[]): string {
  return items.length > 0 ? tag(name, { count: items.length }, items) : "";
}

/** A cell's text as the file stores it: what XML cannot hold is written `_x0007_`. */
export function storedText(text: string): string {
  const code = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`;
  return escapeMarkup(text.replace(/_(?=x[0-9a-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu, code));
}

export function shownText(stored: string): string {
  if (!stored.includes("_")) return stored;
  return stored.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const SCHEMAS = "http://schemas.openxmlformats.org";
export const NAMESPACES = {
  sheet: `${SCHEMAS}/spreadsheetml/2006/main`,
  links: `${SCHEMAS}/officeDocument/2006/relationships`,
  drawing: `${SCHEMAS}/drawingml/2006/main`,
  chart: `${SCHEMAS}/drawingml/2006/chart`,
  anchors: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  packageLinks: `${SCHEMAS}/package/2006/relationships`,
  contentTypes: `${SCHEMAS}/package/2006/content-types`,
} as const;
