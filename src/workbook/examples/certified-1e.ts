/* Case 1E's published results beside EBEP's. M. Cecconi, Modello per la valutazione energetica di grandi patrimoni edilizi, fig. 4.2.7. */
import { phrase } from "../../messages/message";
import { a1, area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { spaced } from "../sheet-builder";
import { lookUp } from "../keyed";
import { MODEL_NAME } from "../sheets/model";
import { SPILLS } from "../sheets/results";
import { formula } from "../spec";
import { STYLES } from "../styles";

export const CERTIFIED_SHEET = "Certified results";

const PROGRAMS = ["Termus CE", "Stima 10"];

/** kWh, by each of PROGRAMS. */
const SEASON = { heatingNeed: [16_008, 15_645], primaryEnergy: [21_168, 20_340] };
const MONTHS = {
  Nov: [2045, 1987],
  Dec: [3814, 3745],
  Jan: [4254, 4170],
  Feb: [3243, 3169],
  Mar: [2238, 2171],
  Apr: [414, 403],
};

export function addCertifiedResults(book: WorkbookBuilder): void {
  const source = "Two programs certified by the CTI, as Cecconi's thesis prints their results (fig. 4.2.7).";
  const sheet = book.sheet(CERTIFIED_SHEET, source, { widths: [34, 12, 12, 12, 16, 16] });
  sheet.header(sheet.add([["kWh", "EBEP", ...PROGRAMS, ...PROGRAMS.map((name) => `EBEP against ${name}`)]]));
  const compare = (label: string, call: string, published: readonly number[]): void => {
    const { row } = sheet;
    const gaps = published.map((_, index) => formula(`${a1(area(row, 1))}/${a1(area(row, 2 + index))}-1`));
    sheet.add([[label, formula(call), ...published, ...gaps]], STYLES.label);
    sheet.style(area(row, 1), STYLES.result);
    sheet.style(area(row, 1, 1, 3), { format: spaced("#,##0"), align: "right" });
    sheet.style(area(row, 4, 1, 2), { ...STYLES.formula, format: spaced("0.0%"), align: "right" });
  };
  compare("Heating need in the season", lookUp(book, SPILLS.results, "heatingNeed"), SEASON.heatingNeed);
  compare("Primary energy in the season", lookUp(book, SPILLS.results, "primaryEnergy"), SEASON.primaryEnergy);
  for (const [month, published] of Object.entries(MONTHS)) {
    const call = `HLOOKUP("${month}",EBEP.NEEDS("monthly",${book.name(MODEL_NAME)}),2,FALSE)`;
    compare(phrase("Heating need in {month}", { month }), call, published);
  }
}
