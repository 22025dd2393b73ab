import type { Calculated } from "../../engine/values";
import { escapeMarkup } from "../../report/text";
import { area, reference } from "../../workbook/area";
import { ebepCalls } from "../../workbook/formula-text";
import { printArea } from "../../workbook/pages";
import type { WorkbookSpec } from "../../workbook/spec";
import { addAddIn, SIDELOADED, type DocumentSettings, type Store } from "./add-in";
import { ArchiveWriter, PARTS } from "./archive";
import { textXml } from "./cells";
import { storedFormula, storedName } from "./stored-formula";
import { sheetXml, type Writing } from "./write-sheet";
import { Numbered, StyleSheet } from "./write-styles";
import { countedList, NAMESPACES, tag } from "./xml";

const WORKBOOK_PATH = "xl/workbook.xml";

/** Excel recalculates on opening a file that an older engine has calculated. Without the add-in that loses the results. */
const CALCULATION_ENGINE = 191029;

/** The one record, which `cm="1"` on a cell points at, that marks an array formula as one that spills. */
function metadataXml(): string {
  const flags =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
  const type = {
    name: "XLDAPR",
    minSupportedVersion: 120000,
    ...Object.fromEntries(flags.split(" ").map((flag) => [flag, 1])),
  };
  const dynamic = tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const record = tag(
    "bk",
    {},
    tag("extLst", {}, tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, dynamic)),
  );
  return tag(
    "metadata",
    { xmlns: NAMESPACES.sheet, "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray" },
    countedList("metadataTypes", [tag("metadataType", type)]),
    tag("futureMetadata", { name: "XLDAPR", count: 1 }, record),
    countedList("cellMetadata", [tag("bk", {}, tag("rc", { t: 1, v: 0 }))]),
  );
}

/** A workbook as an .xlsx file. Each formula is stored with its result, so that the file shows it on opening. */
export function writeXlsx(
  { sheets, names, settings = {} }: WorkbookSpec & { readonly settings?: DocumentSettings },
  calculated: Calculated,
  store: Store = SIDELOADED,
): Uint8Array {
  const file = new ArchiveWriter();
  const called = new Set<string>();
  const defined = new Set([...names, ...sheets.flatMap(({ tables }) => tables)].map(({ name }) => name.toUpperCase()));
  const cells = new Set(names.flatMap(({ name, formula }) => (/^=[^(,:]+![$A-Z]+\d+$/.test(formula) ? name : [])));
  const writing: Writing = {
    file,
    calculated,
    isCell: (name) => cells.has(name),
    styles: new StyleSheet(),
    strings: new Numbered(),
    stored(formula) {
      for (const name of ebepCalls(formula)) called.add(storedName(name));
      return storedFormula(formula, (name) => defined.has(name.toUpperCase()));
    },
  };
  const activeTab = sheets.findIndex(({ hidden }) => !hidden);
  const tabs = sheets.map((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const link = file.add(WORKBOOK_PATH, path, PARTS.sheet, sheetXml(path, sheet, index === activeTab, writing));
    return tag("sheet", {
      name: sheet.name,
      sheetId: index + 1,
      state: sheet.hidden ? "hidden" : undefined,
      "r:id": link,
    });
  });
  const definitions = names.map(({ name, formula }) =>
    tag("definedName", { name }, escapeMarkup(writing.stored(formula))),
  );
  sheets.forEach(({ name, frozen: { rows }, printed }, localSheetId) => {
    const runs = printed?.map((run) => reference(name, run).replace(/[^!]*$/, () => printArea(run))).join(",");
    if (runs) definitions.push(tag("definedName", { name: "_xlnm.Print_Area", localSheetId }, escapeMarkup(runs)));
    // The last frozen row is a header, which each printed page repeats.
    const header = reference(name, area(0, 0)).replace(/[^!]*$/, () => `$${rows}:$${rows}`);
    if (rows > 0)
      definitions.push(tag("definedName", { name: "_xlnm.Print_Titles", localSheetId }, escapeMarkup(header)));
  });
  const strings = writing.strings.all().map((text) => tag("si", {}, textXml(text)));
  file.add(WORKBOOK_PATH, "xl/sharedStrings.xml", PARTS.strings, tag("sst", { xmlns: NAMESPACES.sheet }, strings));
  file.add(WORKBOOK_PATH, "xl/styles.xml", PARTS.styles, writing.styles.xml());
  file.add(WORKBOOK_PATH, "xl/metadata.xml", PARTS.metadata, metadataXml());
  const workbook = tag(
    "workbook",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.links },
    tag("bookViews", {}, tag("workbookView", { windowWidth: 28800, windowHeight: 16000, tabRatio: 800, activeTab })),
    tag("sheets", {}, tabs),
    definitions.length > 0 ? tag("definedNames", {}, definitions) : "",
    tag("calcPr", { calcId: CALCULATION_ENGINE }),
  );
  file.add("", WORKBOOK_PATH, PARTS.workbook, workbook);
  if (called.size + Object.keys(settings).length > 0) addAddIn(file, [...called].sort(), store, settings);
  return file.archive().pack();
}
