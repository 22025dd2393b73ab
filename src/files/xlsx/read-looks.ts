/* How a sheet looks, as far as a SheetSpec can say it. The playground shows and saves this; no value depends on it. */
import { area, cellOfKey, parseA1, type Area } from "../../workbook/area";
import { tokensOf } from "../../workbook/formula-text";
import type { Chart, SheetSpec } from "../../workbook/spec";
import { SERIES_COLOURS, type Style } from "../../workbook/styles";
import type { XmlNode } from "../xml/parse";
import type { Archive } from "./archive";
import type { FileSheet } from "./contents";
import type { FileStyles } from "./read-styles";
import { shownFormula } from "./stored-formula";
import { COLUMN_PADDING } from "./write-sheet";

type Looks = Omit<SheetSpec, "name" | "blocks" | "tables">;

const USUAL_WIDTH = 8.43;
/** A width is often given for every column to the sheet's end. */
const MOST_WIDTHS = 256;

function columnWidths(root: XmlNode): number[] {
  const widths: number[] = [];
  for (const { attributes } of root.all("cols", "col")) {
    const width = Number((Number(attributes.width) - COLUMN_PADDING).toFixed(2));
    const last = Math.min(Number(attributes.max), MOST_WIDTHS);
    for (let column = Math.max(1, Number(attributes.min)); column <= last && width > 0; column++)
      widths[column - 1] = width;
  }
  return Array.from(widths, (width) => width ?? USUAL_WIDTH);
}

function areasOf({ attributes: { sqref = "" } }: XmlNode): Area[] {
  return sqref.split(" ").filter(Boolean).map(parseA1);
}

function titleOf(node: XmlNode | undefined): string {
  return (node?.all("title", "tx", "rich", "p", "r", "t") ?? []).map(({ text }) => text).join("");
}

/** Undefined for a chart of another kind than ours, or with its data elsewhere. */
function chartOf(root: XmlNode, covered: Area, sheet: string): Chart | undefined {
  const plotArea = root.first("chart", "plotArea");
  const plot = plotArea?.children.find(({ name }) => /^(bar|line|scatter)Chart$/.test(name));
  if (!plotArea || !plot) return undefined;
  const cellsOf = (series: XmlNode | undefined, ...names: string[]): Area | undefined => {
    const source = series?.children.find(({ name }) => names.includes(name))?.children[0]?.first("f");
    const [token, other] = tokensOf(source?.text ?? "");
    return token?.kind === "cells" && token.sheet === sheet && !other ? parseA1(token.text) : undefined;
  };
  const series = plot.all("ser").flatMap((node) => {
    const values = cellsOf(node, "val", "yVal");
    const name = (node.first("tx", "v") ?? node.first("tx", "strRef", "strCache", "pt", "v"))?.text ?? "";
    const paint = node.first("marker", "spPr") ?? node.first("spPr", "ln") ?? node.first("spPr");
    const colour = (node.first("spPr", "solidFill") ?? paint?.first("solidFill"))?.first("srgbClr")?.attributes.val;
    return values ? { name, values, colour: /^\w{6}$/.test(colour ?? "") ? `#${colour}` : SERIES_COLOURS.losses } : [];
  });
  const categories = cellsOf(plot.first("ser"), "cat", "xVal");
  if (!categories || series.length === 0) return undefined;
  const is = (name: string, value: string): boolean => plot.first(name)?.attributes.val === value;
  const columns = is("barDir", "bar") ? "bar" : is("grouping", "stacked") ? "stackedColumn" : "column";
  const type = plot.name === "lineChart" ? "line" : plot.name === "scatterChart" ? "scatter" : columns;
  const [title, valueAxis] = [titleOf(root.first("chart")), titleOf(plotArea.all("valAx").at(-1))];
  return { type, title, valueAxis, area: covered, categories, series };
}

function charts(archive: Archive, { path, name }: FileSheet): Chart[] {
  return archive.links(path, "drawing").flatMap((drawing) => {
    const links = archive.links(drawing.path, "chart");
    return archive
      .xml(drawing.path)
      .all("twoCellAnchor")
      .flatMap((anchor) => {
        const id = anchor.first("graphicFrame", "graphic", "graphicData", "chart")?.attributes.id;
        const link = links.find((other) => other.id === id);
        const at = (...path: string[]): number => Number(anchor.first(...path)?.text ?? 0);
        const [row, column] = [at("from", "row"), at("from", "col")];
        const covered = area(row, column, at("to", "row") - row, at("to", "col") - column);
        return (link && chartOf(archive.xml(link.path), covered, name)) ?? [];
      });
  });
}

/** Cells of one style that stand under each other are one area. */
function stylesOf({ cells }: FileSheet, styles: FileStyles): Looks["styles"] {
  const runs: { area: { row: number; column: number; rows: number; columns: number }; style: Style }[] = [];
  const lastIn: typeof runs = [];
  cells.forEach(({ style: index }, key) => {
    const style = Number(index) > 0 && styles.cells[Number(index)];
    if (!style) return;
    const cell = cellOfKey(key);
    const above = lastIn[cell.column];
    if (above?.style === style && above.area.row + above.area.rows === cell.row) above.area.rows++;
    else runs.push((lastIn[cell.column] = { area: cell, style }));
  });
  return runs;
}

export function readLooks(archive: Archive, sheet: FileSheet, styles: FileStyles): Looks {
  const { root, hidden, rows } = sheet;
  const tab = root.first("sheetPr", "tabColor")?.attributes.rgb ?? "";
  const pane = root.first("sheetViews", "sheetView", "pane")?.attributes;
  const split = (side: string): number => (pane?.state === "frozen" ? Number(pane[side] ?? 0) : 0);
  const rules = root.all("conditionalFormatting").flatMap((group) =>
    group.all("cfRule").flatMap((rule) => {
      const { type, dxfId, priority } = rule.attributes;
      const [style, test, [first]] = [styles.conditional[Number(dxfId)], rule.first("formula"), areasOf(group)];
      if (type !== "expression" || !style || !test || !first) return [];
      return { priority: Number(priority), highlight: { area: first, formula: shownFormula(test.text), style } };
    }),
  );
  return {
    hidden,
    tabColour: /^\w{8}$/.test(tab) ? `#${tab.slice(2)}` : undefined,
    columnWidths: columnWidths(root),
    rowHeights: [...rows].flatMap(([row, { ht, customHeight }]) =>
      customHeight === "1" || customHeight === "true" ? { row, height: Number(ht) } : [],
    ),
    frozen: { rows: split("ySplit"), columns: split("xSplit") },
    landscape: root.first("pageSetup")?.attributes.orientation === "landscape",
    pageBreaks: root.all("rowBreaks", "brk").map(({ attributes }) => Number(attributes.id)),
    styles: stylesOf(sheet, styles),
    prompts: root.all("dataValidations", "dataValidation").flatMap((node) => {
      const { type, prompt: help } = node.attributes;
      const list = type === "list" ? shownFormula(node.first("formula1")?.text ?? "") : undefined;
      return areasOf(node).map((covered) => ({ area: covered, list, help }));
    }),
    highlights: rules.sort((first, second) => first.priority - second.priority).map(({ highlight }) => highlight),
    charts: charts(archive, sheet),
  };
}
