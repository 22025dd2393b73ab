import { HEADLINE_NAMES } from "../../chain/places";
import { language } from "../../messages/language";
import { t } from "../../messages/message";
import { hasClasses, namedScale, SCHEME_NAMES, SCHEMES, type SchemeName } from "../../rating/schemes";
import { inkOn } from "../../report/charts/colours";
import { scaleColours } from "../../report/class-scale";
import { CERTIFICATE } from "../../tables/building/rating";
import { a1, area, type Area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { quoted } from "../formula-text";
import { spaced, type SheetBuilder } from "../sheet-builder";
import { schemeIn } from "../in-use";
import { inWords, lookUp } from "../keyed";
import { RATING_NAMES } from "../lines/add-lines";
import { formula } from "../spec";
import { STYLES } from "../styles";
import { addTable } from "./inputs";
import { SPILLS } from "./results";

const MOST_CLASSES = Math.max(...SCHEME_NAMES.map((name) => namedScale(name).classes.length));
/** The narrow columns, over which the bar of each class reaches one further than the last. */
const FIRST_STEP = 3;

const isOneOf = (cell: string, names: readonly SchemeName[]): string =>
  `OR(${names.map((one) => `${cell}="${one}"`).join(",")})`;

export function addCertification(book: WorkbookBuilder): void {
  const explanation =
    "An estimate under the scheme's standard conditions, not a legal certificate. Its working is on the right.";
  const sheet = book.sheet("Certification", explanation, {
    widths: [30, 20, 10, ...Array<number>(MOST_CLASSES).fill(0.8), 9],
    landscape: false,
    noteWidth: 80,
  });
  const scheme = book.plain ? schemeIn(book.cellsOf(CERTIFICATE)) : undefined;
  const result = (key: string): string => lookUp(book, SPILLS.results, key);
  sheet.heading("The class");
  const row = (label: string, content: string | undefined, unit = ""): Area => {
    const cell = area(sheet.add([[t(label), content ? formula(content) : "", unit]], STYLES.label).row, 1);
    sheet.style(cell, { align: "right", format: spaced("0.0") });
    return cell;
  };
  const name = a1(row("Scheme", book.plain ? `"${scheme}"` : result("scheme")), true);
  const label = row("Class", book.name(HEADLINE_NAMES.class));
  sheet.style({ ...label, column: 0, columns: 2 }, { bold: true });
  sheet.define(RATING_NAMES.indicator, row("Indicator", undefined, "kWh/m²"));
  const reference = row("Reference, if the scheme has one", undefined, "kWh/m²");
  sheet.define(RATING_NAMES.reference, reference);
  if (!book.plain) {
    const names = Object.fromEntries(Object.values(SCHEMES).map(({ indicatorName }) => [indicatorName, indicatorName]));
    const rated = language().code === "en" ? result("indicatorName") : inWords(book, result("indicatorName"), names);
    sheet.line(formula(`IF(${result("whyNotRated")}="",${rated},${result("whyNotRated")})`), STYLES.note);
  }
  sheet.skip();

  const bound = a1(reference, true);
  /** An unseen cell that is 1 for such a scheme. */
  const flag = (column: number, holds: (one: SchemeName) => boolean): string => {
    const test = formula(`IF(${isOneOf(name, SCHEME_NAMES.filter(holds))},1,0)`);
    return a1(sheet.put(sheet.row - 1, column, [[test]], STYLES.unseen), true);
  };
  const [isRatio, lacksClasses] = [flag(1, (one) => namedScale(one).ratio), flag(2, (one) => !hasClasses(one))];
  const ofScale = (term: string) => formula(`IF(${lacksClasses},"",${term})`);
  const unit = ofScale(
    `IF(AND(${isRatio},${bound}=""),${quoted(t("Bound, as a ratio"))},${quoted(t("Bound [kWh/m²]"))})`,
  );
  sheet.add([[ofScale(quoted(t("Scale"))), unit, book.plain ? "" : ofScale(quoted(t("Range")))]], STYLES.note);
  const scale = area(sheet.row, 0, MOST_CLASSES, FIRST_STEP);
  if (!book.plain) {
    sheet.put(scale.row, 0, [[ofScale(`EBEP.GRADES(${name},${bound})`)]]);
    sheet.spec.rooms.push(scale);
  } else if (scheme && hasClasses(scheme)) {
    const { classes, bounds } = namedScale(scheme);
    const limit = (index: number) => (index in bounds ? formula(`${bounds[index]}*IF(${bound}="",1,${bound})`) : "");
    sheet.put(
      scale.row,
      0,
      classes.map((own, index) => [own, limit(index)]),
    );
  }
  addBars(sheet, scale, name, a1(label, true));
  sheet.skip(MOST_CLASSES + 1);
  addTable(sheet, CERTIFICATE);
}

/** The scale's colours, and a pointer at the class. They follow the scheme as that changes. */
function addBars(sheet: SheetBuilder, scale: Area, scheme: string, label: string): void {
  sheet.style({ ...scale, columns: 1 }, { bold: true, align: "left" });
  sheet.style(area(scale.row - 1, 1, MOST_CLASSES + 1, 2), { align: "right", format: "0.0#" });
  for (let position = 0; position < MOST_CLASSES; position++) {
    const row = scale.row + position;
    const pointer = `IF(${a1(area(row, 0))}=${label},"◄ "&${label},"")`;
    sheet.put(row, FIRST_STEP + MOST_CLASSES, [[formula(pointer)]], { bold: true });
    const schemesByColour = new Map<string, SchemeName[]>();
    for (const one of SCHEME_NAMES) {
      const fill = scaleColours(namedScale(one))[position];
      if (fill) schemesByColour.set(fill, [...(schemesByColour.get(fill) ?? []), one]);
    }
    for (const [fill, names] of schemesByColour) {
      sheet.highlight(area(row, 0, 1, FIRST_STEP + position + 1), isOneOf(scheme, names), {
        fill,
        colour: inkOn(fill),
      });
    }
  }
}
