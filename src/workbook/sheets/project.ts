import { SETTINGS } from "../../cells/settings";
import { HEADLINE_NAMES } from "../../chain/places";
import { LINES } from "../../messages/en/lines";
import { inAllLanguages } from "../../messages/language";
import { message, t } from "../../messages/message";
import { ASSUMPTIONS_NOTE } from "../../tables/building/assumptions";
import { a1, area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { quoted } from "../formula-text";
import { spaced, type SheetBuilder } from "../sheet-builder";
import { RESULT_WORDS } from "../key-words";
import { CHECK_NAME } from "../lines/add-lines";
import { formula } from "../spec";
import { ALERTS, STYLES } from "../styles";
import { addFindings } from "./findings";
import { addTable, NOTE_WIDTH } from "./inputs";
import { SPILLS } from "./results";

const FINDINGS_SHOWN = 4;
const ASSUMPTIONS_SHOWN = 5;
/** The column of the guide and of the settings' notes. */
const SIDE = 3;

const GUIDE = [
  "1. Describe the building in the yellow cells.",
  "2. Follow U on Layers, H on Zones, Q on Months.",
  "3. Systems and Certification lead on to the class.",
  "4. Type over a white cell, and the results follow.",
];

export function addProject(book: WorkbookBuilder): void {
  const sheet = book.sheet("Project", "EBEP is not accredited certification software. Its results are estimates.", {
    widths: [29, 26, 11, 64],
    landscape: false,
    noteWidth: NOTE_WIDTH,
  });
  addHeadline(sheet);
  const legend = sheet.add([
    [t("Input: type here"), book.plain ? t("Fixed by EBEP") : t("From an EBEP function"), t("Formula")],
  ]);
  [STYLES.input, STYLES.result, STYLES.formula].forEach((style, column) =>
    sheet.style(area(legend.row, column), style),
  );
  sheet.skip();
  if (!book.plain) addLookUps(sheet);
  addTable(sheet, SETTINGS);
}

/** The figures and their check are left blank: the lines fill them in by their names. */
function addHeadline(sheet: SheetBuilder): void {
  const top = sheet.row;
  sheet.heading("Results");
  sheet.put(top, SIDE, [[t("    Where to begin")]], STYLES.heading);
  GUIDE.forEach((line, index) => sheet.put(top + 1 + index, SIDE, [[`    ${t(line)}`]]));
  for (const [key, name] of Object.entries(HEADLINE_NAMES) as [keyof typeof HEADLINE_NAMES, string][]) {
    const { row } = sheet.add([[t(RESULT_WORDS[key]), "", key === "class" ? "" : t("kWh a year")]], STYLES.label);
    sheet.style(area(row, 1), { align: "right", bold: true, size: 12, format: spaced("#,##0") });
    sheet.tall(row, 1);
    sheet.define(name, area(row, 1));
  }
  const check = area(sheet.row, 0);
  sheet.define(CHECK_NAME, check);
  // The add-in answers in the language that the workbook has by then.
  const inOrder = sheet.book.plain ? [String(message("guard.inOrder"))] : inAllLanguages(LINES["lines.agree"]);
  const starts = inOrder.map((own) => own.split("EBEP.")[0]!);
  const isInOrder = starts.map((own) => `LEFT(${a1(check, true)},${own.length})=${quoted(own)}`).join(",");
  sheet.highlight({ ...check, columns: SIDE + 1 }, `IFERROR(NOT(OR(${isInOrder})),TRUE)`, ALERTS.warning);
  sheet.skip(2);
}

/** What only the add-in can say. */
function addLookUps(sheet: SheetBuilder): void {
  const { book } = sheet;
  sheet.put(sheet.row - 2, SIDE, [[t("    Further tables: More, Add to the workbook.")]], STYLES.note);
  sheet.heading("Check of the inputs");
  addFindings(sheet, SPILLS.check, FINDINGS_SHOWN, "under Check in the pane");
  sheet.heading("Assumptions that matter most", String(ASSUMPTIONS_NOTE));
  const cell = (row: number, column: number): string => `INDEX(${book.name(SPILLS.assumptions)},${row},${column})`;
  sheet.add([[t("Input"), t("Assumed"), t("Effect"), t("Range and source")]], STYLES.header);
  for (let row = 2; row <= ASSUMPTIONS_SHOWN + 1; row++) {
    const cells = [1, 2, 3, 4].map((column) => formula(`IF(${cell(row, column)}="","",${cell(row, column)})`));
    const own = sheet.add([cells], { wrap: true });
    sheet.style(area(own.row, 1), { align: "right" });
    sheet.style(area(own.row, 2), { format: "0%", align: "center" });
    sheet.tall(own.row, 2);
  }
  sheet.skip();
}
