import { phrase, t } from "../../messages/message";
import { MOST_WAYS } from "../../studies/retrofit/tables/next-class";
import { CHECK_HEADER } from "../../tables/results/certificate";
import { a1, area, type Area } from "../area";
import type { WorkbookBuilder } from "../builder";
import type { SheetBuilder } from "../sheet-builder";
import { FIGURE_WORDS } from "../key-words";
import { addKeyed } from "../keyed";
import { quoted } from "../formula-text";
import type { Highlight } from "../spec";
import { ALERTS, STYLES } from "../styles";

const CHECK_ROWS = 400;
const PASSED = { fill: "#DDF0DC", colour: "#1B5E20" };

const FIGURE_FORMAT = "#,##0.000_)";
/** No scheme has as many. */
const [MOST_FIGURES, BASIS_ROWS] = [34, 80];

/** Colours the rows of an area by the word in one of their columns. */
function highlightWord(
  sheet: SheetBuilder,
  cells: Area,
  column: number,
  styles: Record<string, Highlight["style"]>,
): void {
  for (const [word, style] of Object.entries(styles))
    sheet.highlight(cells, `$${a1(area(cells.row, column))}=${quoted(t(word))}`, style);
}

/** The statements stand beside the figures, so that both can grow. */
export function addBasis(book: WorkbookBuilder, model: string): void {
  const explanation = "The certificate's figures, and on the right what it computes, assumes and leaves out.";
  const sheet = book.sheet("Basis", explanation, { widths: [18, 14, 11, 9, 44, 2, 10, 74] });
  const basis = area(sheet.row, 6, BASIS_ROWS, 2);
  highlightWord(sheet, basis, basis.column, { "not rated": ALERTS.error, warning: ALERTS.warning });
  sheet.spill(basis, `EBEP.CERTIFICATE("basis","",${model})`, { header: true });
  sheet.style(area(basis.row + 1, basis.column, BASIS_ROWS - 1), STYLES.key);
  sheet.style(area(basis.row + 1, basis.column + 1, BASIS_ROWS - 1), { wrap: true });
  for (let row = 1; row < BASIS_ROWS; row++) sheet.tall(basis.row + row, 2);
  sheet.add([[t("Figure"), t("Key"), t("Value"), t("Unit"), t("Meaning")]], STYLES.header);
  const call = `EBEP.CERTIFICATE("figures","",${model})`;
  const figures = addKeyed(sheet, { call, words: FIGURE_WORDS, keys: MOST_FIGURES, formats: ["#,##0.000", "", ""] });
  sheet.style({ ...figures, column: figures.column + 3, columns: 1 }, { wrap: true });
}

export function addCompliance(book: WorkbookBuilder, model: string): void {
  const call = (part: string): string => `EBEP.CERTIFICATE("${part}","",${model})`;
  const sheet = book.sheet(
    "Compliance",
    phrase("For the scheme and the works that are chosen on the sheet {sheetName}.", {
      sheetName: book.sheetName("Certification"),
    }),
    {
      widths: [48, 12, 11, 11, 13, 12, 13, 46, 58],
    },
  );
  sheet.heading(
    "Ways to a better class",
    "From the scenarios. If none reaches one alone, a package that does is added.",
  );
  const ways = area(sheet.row, 0, MOST_WAYS + 1, 7);
  sheet.spill(ways, call("measures"), { header: true, formats: ["", "0.0", "", "", "#,##0", "0.0", "0.0"] });
  sheet.tall(ways.row);
  sheet.style(area(ways.row + 1, 0, MOST_WAYS), { wrap: true });
  sheet.style(area(ways.row + 1, 1, MOST_WAYS, 6), { align: "right" });
  sheet.skip(ways.rows);

  sheet.heading(
    "Checks",
    'The margin is in the value\'s unit. "Met" and "not met" are for targets and titles, which are voluntary.',
  );
  const checks = area(sheet.row, 0, CHECK_ROWS, CHECK_HEADER.length);
  const body = { ...checks, row: checks.row + 1, rows: checks.rows - 1 };
  const result = CHECK_HEADER.indexOf("Result");
  // The first rule that holds sets the fill, so these come before that of the spill.
  highlightWord(sheet, { ...body, column: result, columns: 1 }, result, {
    pass: PASSED,
    fail: ALERTS.error,
    "not checked": ALERTS.warning,
  });
  sheet.spill(checks, call("checks"), {
    header: true,
    formats: ["", FIGURE_FORMAT, "", FIGURE_FORMAT, "", "", FIGURE_FORMAT],
  });
  for (const column of [2, 4, result]) sheet.style({ ...body, column, columns: 1 }, { align: "center" });
}
