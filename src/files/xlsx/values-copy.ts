/*
 * A copy of a workbook for people without the add-in. It changes the cells and little else, so that pictures, comments
 * and whatever more the user has added stay as they are.
 */
import { InputError } from "../../base/errors";
import { CellError, type Calculated } from "../../engine/values";
import { message, phrase } from "../../messages/message";
import { escapeMarkup } from "../../report/text";
import { VERSION } from "../../version";
import { a1, cellKey, cellOfKey, keysIn, overlaps, parseA1, placeOf, reference, type Area } from "../../workbook/area";
import { ebepCalls, tokensOf } from "../../workbook/formula-text";
import type { XmlNode } from "../xml/parse";
import { Archive, CONTENT_TYPES, linksPath, PARTS } from "./archive";
import { sheetDataXml } from "./cells";
import { readContents, type FileContents, type FileSheet } from "./contents";
import { shownFormula } from "./stored-formula";
import { DECLARATION, NAMESPACES, replaceNodes, tag } from "./xml";

interface ValuesCopy {
  readonly bytes: Uint8Array;
  /** How many formulas became values, and how many stay live. */
  readonly fixed: number;
  readonly live: number;
  /** The cells, such as `Results!A5`, in which an EBEP formula showed an error. */
  readonly errors: readonly string[];
}

export function describeCopy({ fixed, live }: ValuesCopy): string {
  return String(message("xlsx.copyMade", { fixed, live }));
}

const NOTICE_SHEET = "About this copy";
const NOTICE = [
  "This copy opens without the EBEP add-in.",
  phrase("The results of EBEP {version} are fixed values here. They do not follow when you change an input.", {
    version: VERSION,
  }),
  "Ordinary formulas are still live, so the steps on the sheets can be traced.",
  "To recalculate the building, use the original workbook.",
];

/** As a plain value, an empty text opens as a blank cell, which formulas then read as 0. */
const EMPTY_TEXT = { text: '""', attributes: {} };

/** The cells that a formula's stored result covers. */
function coveredBy({ cells }: FileSheet, key: number): Area {
  const { t: type, ref } = cells.get(key)?.formula?.attributes ?? {};
  return type === "array" && ref ? parseA1(ref) : cellOfKey(key);
}

/** Puts fresh results in place of the stored ones. */
function refresh(sheet: FileSheet, calculated: Calculated): void {
  const { name, cells, formulas } = sheet;
  const stored = [...formulas.keys()]
    .map((key) => coveredBy(sheet, key))
    .filter(({ rows, columns }) => rows * columns > 1);
  for (const [key, cell] of cells) {
    if (stored.some((spill) => overlaps(spill, cellOfKey(key)))) cells.set(key, { ...cell, value: null });
  }
  const spills = new Map(calculated.spills(name).map((spill) => [cellKey(spill.row, spill.column), spill]));
  for (const first of formulas.keys()) {
    const cell = cells.get(first)!;
    const covered = spills.get(first) ?? cellOfKey(first);
    if (cell.formula?.attributes.t === "array" || (spills.has(first) && ebepCalls(formulas.get(first)!).length > 0)) {
      cells.set(first, { ...cell, formula: { ...cell.formula!, attributes: { t: "array", ref: a1(covered) } } });
    }
    const values = calculated.values(name, covered).flat();
    [...keysIn(coveredBy(sheet, first))].forEach((key, index) =>
      cells.set(key, { ...cells.get(key), value: values[index]! }),
    );
  }
}

/** Says whether a formula calls EBEP, itself or through defined names. */
function ebepTest(names: readonly XmlNode[]): (formula: string) => boolean {
  const calling = new Set<string | undefined>();
  const calls = (formula: string): boolean =>
    ebepCalls(formula).length > 0 ||
    (calling.size > 0 &&
      tokensOf(formula).some(({ kind, text }) => kind !== "text" && calling.has(text.toUpperCase())));
  for (let known = -1; known < calling.size;) {
    known = calling.size;
    for (const { attributes, text } of names)
      if (calls(shownFormula(text))) calling.add(attributes.name?.toUpperCase());
  }
  return calls;
}

function removeNodes(archive: Archive, path: string, nodes: readonly XmlNode[]): void {
  const changes = nodes.map((node) => [node, ""] as const);
  archive.set(path, replaceNodes(archive.text(path), changes));
}

/** Takes out the add-in's parts, and the calculation chain, which lists formulas that are gone. */
function removeParts(archive: Archive, workbookPath: string): void {
  const isGone = (path: string): boolean => /(^|\/)(webextensions\/|calcChain\.xml$)/.test(path);
  for (const from of ["", workbookPath]) {
    const gone = archive.links(from).flatMap(({ path, node }) => (isGone(path) ? node : []));
    removeNodes(archive, linksPath(from), gone);
  }
  const types = archive.xml(CONTENT_TYPES).children.filter(({ attributes }) => isGone(attributes.PartName ?? ""));
  removeNodes(archive, CONTENT_TYPES, types);
  for (const path of archive.paths()) if (isGone(path)) archive.delete(path);
}

/** Adds a last sheet, at which the copy opens: a changed input would otherwise seem to have no effect. */
function addNotice(archive: Archive, { path, root }: FileContents, workbookXml: string): void {
  const tabs = root.all("sheets", "sheet");
  if (tabs.some(({ attributes }) => attributes.name === NOTICE_SHEET)) return archive.set(path, workbookXml);
  const [target, id] = ["worksheets/ebepNotice.xml", "rIdEbepNotice"];
  const own = path.replace(/[^/]*$/, target);
  const cells = new Map(NOTICE.map((value, line) => [cellKey(line + 1, 1), { value }]));
  const view = tag("sheetViews", {}, tag("sheetView", { showGridLines: 0, tabSelected: 1, workbookViewId: 0 }));
  const columns = tag("cols", {}, tag("col", { min: 1, max: 1, width: 2, customWidth: 1 }));
  archive.set(
    own,
    DECLARATION +
      tag("worksheet", { xmlns: NAMESPACES.sheet }, view, columns, sheetDataXml({ cells, rows: new Map() })),
  );

  const append = (xml: string, parent: string, element: string): string =>
    xml.replace(
      new RegExp(`</(\\w+:)?${parent}>`),
      (closing, prefix = "") => `<${prefix}${element.slice(1)}${closing}`,
    );
  const type = tag("Override", { PartName: `/${own}`, ContentType: PARTS.sheet.content });
  archive.set(CONTENT_TYPES, append(archive.text(CONTENT_TYPES), "Types", type));
  const link = tag("Relationship", { Id: id, Type: PARTS.sheet.link, Target: target });
  archive.set(linksPath(path), append(archive.text(linksPath(path)), "Relationships", link));
  const sheetId = Math.max(...tabs.map(({ attributes }) => Number(attributes.sheetId))) + 1;
  const tab = tag("sheet", { name: NOTICE_SHEET, sheetId, "xmlns:r": NAMESPACES.links, "r:id": id });
  const opened = workbookXml
    .replace(/ activeTab="\d+"/, "")
    .replace(/<(\w+:)?workbookView\b/, `$& activeTab="${tabs.length}"`);
  archive.set(path, append(opened, "sheets", tab));
}

/** EBEP's results become values, and ordinary formulas stay live. Without `calculated` the file's own results are kept. */
export function valuesCopy(bytes: Uint8Array, calculated?: Calculated): ValuesCopy {
  const archive = Archive.open(bytes);
  const contents = readContents(archive);
  const { path, root, sheets } = contents;
  if (calculated) for (const sheet of sheets) refresh(sheet, calculated);
  const names = root.all("definedNames", "definedName");
  const callsEbep = ebepTest(names);

  /** `A1#` means nothing once A1 is a value, so it becomes the range that the spill has now. */
  const withFixedSpills = (stored: string, home?: FileSheet): string =>
    stored.replace(/_xlfn\.ANCHORARRAY\(((?:'(?:[^']|'')+'|[^()'])+)\)/gi, (whole, inner: string) => {
      const [token] = tokensOf(inner);
      const sheet = token?.sheet === undefined ? home : sheets.find(({ name }) => name === token.sheet);
      if (token?.kind !== "cells" || !sheet) return whole;
      const { row, column } = parseA1(token.text);
      const key = cellKey(row, column);
      return callsEbep(sheet.formulas.get(key) ?? "") ? reference(sheet.name, coveredBy(sheet, key)) : whole;
    });

  const counts = { fixed: 0, live: 0, errors: [] as string[] };
  for (const sheet of sheets) {
    const cells = new Map(sheet.cells);
    for (const [key, shown] of sheet.formulas) {
      const { formula, ...cell } = cells.get(key)!;
      const isFixed = callsEbep(shown);
      counts[isFixed ? "fixed" : "live"]++;
      cells.set(
        key,
        isFixed ? cell : { ...cell, formula: { ...formula!, text: withFixedSpills(formula!.text, sheet) } },
      );
      for (const at of isFixed ? keysIn(coveredBy(sheet, key)) : [])
        if (cells.get(at)?.value === "") cells.set(at, { ...cells.get(at)!, formula: EMPTY_TEXT });
      const where = placeOf(sheet.name, cellOfKey(key));
      if (isFixed && cell.value === null) throw new InputError(message("xlsx.notCalculated", { cell: where }));
      if (isFixed && cell.value instanceof CellError) counts.errors.push(where);
    }
    const data = sheet.root.all("sheetData").map((node) => [node, sheetDataXml({ cells, rows: sheet.rows })] as const);
    const size = sheet.root.all("dimension").map((node) => [node, ""] as const);
    const xml = replaceNodes(archive.text(sheet.path), [...size, ...data]);
    archive.set(sheet.path, xml.replace(/(<(?:\w+:)?sheetView\b[^>]*) tabSelected="\w+"/, "$1"));
    for (const table of archive.links(sheet.path, "table")) {
      const columns = archive.xml(table.path).all("tableColumns", "tableColumn", "calculatedColumnFormula");
      const gone = columns.filter(({ text }) => callsEbep(shownFormula(text)));
      removeNodes(archive, table.path, gone);
    }
  }

  const definitions = names.map((node) => {
    const text = callsEbep(shownFormula(node.text)) ? "#N/A" : withFixedSpills(node.text);
    return [
      node,
      tag("definedName", { xmlns: NAMESPACES.sheet, ...node.attributes, space: undefined }, escapeMarkup(text)),
    ] as const;
  });
  removeParts(archive, path);
  addNotice(archive, contents, replaceNodes(archive.text(path), definitions));
  return { bytes: archive.pack(), ...counts };
}
