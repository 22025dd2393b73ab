/* Writes a chain's lines onto the sheets, with their words, symbols, units and sources. */
import { monthly, SHORT_MONTH_NAMES } from "../../base/calendar";
import type { Ends } from "../../chain/building";
import type { Group, Line } from "../../chain/chain";
import { hasYear, ID_MARK, LIST, TABLE } from "../../chain/places";
import { targetsOf } from "../../chain/terms";
import { word } from "../../messages/language";
import { t } from "../../messages/message";
import { a1, area, type Area } from "../area";
import { PADDING, spaced, type SheetBuilder } from "../sheet-builder";
import { formula } from "../spec";
import { ALERTS, SERIES_COLOURS, SHADED, STYLES, type Style } from "../styles";
import { widthOfText, widthOfWords } from "../text-size";
import { contentOf } from "./formulas";
import { CHART_ROWS, isQuiet, LIST_TOP, rowsOf, type Part, type Placing } from "./placing";

const FORMATS: Readonly<Record<string, string>> = {
  kWh: "#,##0",
  kg: "#,##0",
  W: "#,##0",
  Wh: "#,##0",
  "Wh/K": "#,##0",
  "kJ/K": "#,##0",
  "kJ/(m²K)": "#,##0",
  "m³": "#,##0",
  "°": "0",
  "": "0.00",
  "1/h": "0.00",
  m: "0.000",
  kh: "0.000",
  "m²K/W": "0.000",
  "W/(m·K)": "0.000",
  "W/(m²K)": "0.000",
};

/** In characters. Longer words wrap. */
const WIDEST = { name: 24, word: 16 };
/** Climate shares its columns with a table and Months with that of the planes, and each is to fit a page. */
const WIDEST_MEANING: Readonly<Record<string, number>> = { Climate: 25, Months: 31.5, Systems: 34 };
const UNPRINTED = { meaning: 54, column: 11 };
const [LEAST_COLUMN, SOURCE_WIDTH] = [8.7, 44];

const QUIET: Style = { colour: STYLES.key.colour };
const BLANKED = { colour: "#FFFFFF", fill: "#FFFFFF" };
const QUIET_HEADER: Style = { ...STYLES.header, fill: "#E4E8E6", colour: "#46514D", bold: false };

export interface Setting {
  /** The name of the cell that says why the lines no longer stand for the building. */
  readonly status: string;
  /** m². It tells how long the figures get. */
  readonly floorArea: number;
  readonly needs?: Pick<Ends, "heatingNeed" | "coolingNeed">;
}

function styleOf(placing: Placing, line: Line): Style {
  const format = line.format ?? FORMATS[line.unit] ?? "#,##0.0";
  const term = placing.formulaOf(line);
  const isCall = term.kind === "symbol" ? targetsOf(term)[0]?.kind === "core" : term === line.call;
  return {
    // A month's column has no room to spare.
    ...(line.type !== "word" && { format: line.monthly ? format : spaced(format) }),
    ...(line.result && { bold: true }),
    ...((line.group.spec.rows ? isQuiet(line) : line.minor) && QUIET),
    ...(isCall && !line.group.spec.rows && SHADED),
    align: line === line.group.name || line.type === "word" ? "left" : "right",
  };
}

function writeCells(sheet: SheetBuilder, placing: Placing, line: Line): Area {
  const { row, column, rows } = placing.cellsOf(line);
  const cells = Array.from({ length: rows }, (_, index) =>
    line.monthly ? monthly((month) => contentOf(placing, line, index, month)) : [contentOf(placing, line, index, 0)],
  );
  return sheet.put(row, column, cells, styleOf(placing, line));
}

function writeList(sheet: SheetBuilder, placing: Placing, { group, lines, row, column }: Part): void {
  const hasMonths = lines.some((line) => line.monthly);
  sheet.put(row + 1, column, [[t(group.spec.title)]], STYLES.heading);
  sheet.tall(row + 1, 1);
  if (group.spec.note) sheet.put(row + 1, column + LIST.value, [[t(group.spec.note)]], STYLES.note);
  const months = hasMonths ? [t("Year"), ...SHORT_MONTH_NAMES.map(word)] : [t("Value"), ...monthly(() => "")];
  sheet.put(row + LIST_TOP - 1, column, [["", t("Symbol"), t("Unit"), ...months, t("Source")]], STYLES.header);
  const rows = area(row + LIST_TOP, column, lines.length, LIST.january + (hasMonths ? 12 : 0));
  sheet.style(rows, STYLES.label);
  const widest = WIDEST_MEANING[group.spec.sheet] ?? UNPRINTED.meaning;
  for (const line of lines) {
    const [cells, meaning] = [writeCells(sheet, placing, line), t(line.meaning)];
    sheet.put(cells.row, column, [[meaning, line.symbol, line.unit]], line.result ? { bold: true } : undefined);
    sheet.fit(column + LIST.meaning, Math.min(widest, widthOfText(meaning)));
    if (widthOfText(meaning) > widest) sheet.wrap(area(cells.row, column), meaning);
    sheet.fit(column + LIST.symbol, widthOfText(line.symbol));
    sheet.fit(column + LIST.unit, widthOfText(line.unit));
    if (hasYear(line)) {
      sheet.put(cells.row, column + LIST.value, [[formula(`SUM(${a1(cells)})`)]], styleOf(placing, line));
    }
    sheet.put(cells.row, column + LIST.source, [[line.source && ` ${t(line.source)}`, ID_MARK + line.id]]);
  }
  sheet.style({ ...rows, column: column + LIST.source, columns: 1 }, STYLES.key);
  sheet.style({ ...rows, column: column + LIST.id, columns: 1 }, STYLES.unseen);
}

const headerOf = ({ meaning, symbol, unit }: Line): string =>
  [t(meaning), [symbol === "No." ? t("No.") : symbol, unit && `[${unit}]`].filter(Boolean).join(" ")]
    .filter(Boolean)
    .join(", ");

/** The width that a column's words need. */
function widthOfCells(line: Line): number {
  if (line !== line.group.name && line.type !== "word") return 0;
  const texts = Array.from({ length: line.group.spec.rows!.count }, (_, index) => String(line.core?.(index, 0) ?? ""));
  return Math.min(line === line.group.name ? WIDEST.name : WIDEST.word, Math.max(0, ...texts.map(widthOfText)));
}

function writeTable(sheet: SheetBuilder, placing: Placing, part: Part): void {
  const { group, lines, byMonths, row, column } = part;
  const [first, count] = [row + TABLE.first, rowsOf(group)];
  const title = byMonths ? headerOf(byMonths) : t(group.spec.title);
  sheet.put(row + TABLE.title, column, [[title]], STYLES.heading);
  sheet.tall(row + TABLE.title, 1);
  for (const line of lines) {
    const own = writeCells(sheet, placing, line).column;
    const [header, quiet] = [headerOf(line), isQuiet(line)];
    sheet.put(row + TABLE.id, own, [[ID_MARK + line.id]], STYLES.unseen);
    sheet.wrap(
      sheet.put(row + TABLE.header, own, [[header]], quiet ? QUIET_HEADER : STYLES.header),
      byMonths ? "" : header,
    );
    sheet.fit(own, Math.max(widthOfWords(header) + PADDING, widthOfCells(line)));
    if (byMonths || line === group.name || line.reads || quiet) continue;
    // A narrow column has no room for the edition.
    const source = t(line.source).replace(/:\d{4}/g, "");
    if (group.spec.sheet === "Certification") sheet.fit(own, widthOfWords(source) + PADDING);
    sheet.wrap(sheet.put(row + TABLE.source, own, [[source]], STYLES.key), source);
  }
  if (byMonths) {
    writeCells(sheet, placing, byMonths);
    sheet.put(row + TABLE.id, column + LIST.id, [[ID_MARK + byMonths.id]], STYLES.unseen);
    sheet.put(row + TABLE.source, column, [[t(byMonths.source)]], STYLES.key);
    sheet.put(row + TABLE.header, column + LIST.january, [SHORT_MONTH_NAMES.map(word)], STYLES.header);
    sheet.style(area(row + TABLE.header, column, 1, LIST.january), STYLES.header);
    sheet.style(area(row + TABLE.header, column + LIST.id + 1, 1, Math.max(1, lines.length)), { wrap: false });
  }
  if (lines.length === 0) {
    const { row: top, column: left } = placing.cellsOf(group.name!);
    const repeated = Array.from({ length: count }, (_, index) =>
      [TABLE.name, TABLE.number].map((offset) => formula(a1(area(top + index, left + offset)))),
    );
    sheet.put(first, column, repeated);
    sheet.style(area(first, column + TABLE.number, count), QUIET);
  }
  // A spare row shows nothing.
  sheet.highlight(figuresOf(part), `$${a1(area(first, column))}=""`, { colour: "#FFFFFF" });
}

/** A part's cells without their labels. */
function figuresOf({ group, lines, byMonths, row, column }: Part): Area {
  if (!group.spec.rows) return area(row + LIST_TOP, column + LIST.value, lines.length, LIST.source - LIST.value);
  return area(row + TABLE.first, column + 1, rowsOf(group), (byMonths ? LIST.id : 0) + lines.length - 1);
}

function addChart(
  sheet: SheetBuilder,
  placing: Placing,
  { heatingNeed, coolingNeed }: NonNullable<Setting["needs"]>,
): void {
  const { row, column } = placing.areas.get("Months")!;
  const list = placing.parts.find(({ group }) => group === heatingNeed.group)!;
  sheet.spec.charts.push({
    type: "column",
    title: "The building's needs",
    valueAxis: "kWh",
    area: area(row + 1, column, CHART_ROWS, LIST.source),
    categories: area(list.row + LIST_TOP - 1, list.column + LIST.january, 1, 12),
    series: [
      { name: "Heating", values: placing.cellsOf(heatingNeed), colour: SERIES_COLOURS.heating },
      { name: "Cooling", values: placing.cellsOf(coolingNeed), colour: SERIES_COLOURS.cooling },
    ],
  });
}

/** All that stands in one sheet's area of lines. Its `printed` columns leave out what only keeps the books. */
export function writeLines(
  sheet: SheetBuilder,
  placing: Placing,
  name: Group["spec"]["sheet"],
  setting: Setting,
): void {
  const parts = placing.parts.filter(({ group }) => group.spec.sheet === name);
  if (parts.length === 0) return;
  const { row, column } = placing.areas.get(name)!;
  if (name !== "Core") {
    const reason = sheet.put(row, column, [[formula(setting.status)]], { bold: true, colour: ALERTS.error.colour });
    // While the lines do not stand for the building, they show no figure.
    for (const part of parts) sheet.highlight(figuresOf(part), `${a1(reason, true)}<>""`, BLANKED);
  }
  if (name === "Months" && setting.needs) addChart(sheet, placing, setting.needs);
  for (const part of parts) (part.group.spec.rows ? writeTable : writeList)(sheet, placing, part);

  const isWide = ({ group, byMonths }: Part): boolean => !group.spec.rows || byMonths !== undefined;
  const month = 2.85 + 1.2 * Math.log10(Math.max(200, setting.floorArea));
  if (parts.some(isWide)) {
    sheet.fit(column + LIST.symbol, widthOfText("Symbol") + 0.5);
    sheet.fit(column + LIST.value, month + 1.4);
    monthly((index) => sheet.fit(column + LIST.january + index, month));
    sheet.fit(column + LIST.source, SOURCE_WIDTH);
    sheet.fit(column + LIST.id, 1);
  } else {
    for (const { lines } of parts)
      lines.forEach((_, index) => index > TABLE.number && sheet.fit(column + index, LEAST_COLUMN));
  }
  const shown = (part: Part): number =>
    isWide(part) ? LIST.source : 1 + part.lines.filter((line) => !isQuiet(line)).length;
  const printed = Math.max(...parts.map(shown));
  const { length } = sheet.spec.columnWidths;
  if (!parts.some(isWide)) for (let own = column + printed; own < length; own++) sheet.fit(own, UNPRINTED.column);
  // LibreOffice prints even a hidden sheet, if it has a print area.
  if (name !== "Core") sheet.spec.printed = [area(0, column, 1, printed)];
}
