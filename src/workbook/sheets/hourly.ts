import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { SETTINGS } from "../../cells/settings";
import { isWord } from "../../cells/synonyms";
import { phrase, t } from "../../messages/message";
import { FIRST_METHOD, isHourly } from "../../physics/hourly/methods";
import { WEEK_HOURS } from "../../physics/hourly/series";
import type { HourlyMethod } from "../../physics/hourly/year";
import { DESIGN_DAYS } from "../../tables/building/hourly";
import { WEATHER } from "../../tables/building/weather";
import { ZONES } from "../../tables/building/zones";
import { a1, area, type Area } from "../area";
import { WorkbookBuilder } from "../builder";
import { quoted, sentenceFormula, SLOT } from "../formula-text";
import { inOwnWords, type SheetBuilder } from "../sheet-builder";
import { HOURLY_WORDS } from "../key-words";
import { addKeyed, lookUp } from "../keyed";
import { formula, type WorkbookSpec } from "../spec";
import { SERIES_COLOURS, STYLES } from "../styles";
import { addListing } from "./details";

const SUMMARY = "Hourly_results";
const FINDINGS = "Hourly_check";
const NEEDS = [
  ["hourly", "Hourly_needs"],
  ["standard", "Hourly_beside_standard"],
  ["as used", "Hourly_beside_used"],
] as const;
const CHART_ROWS = 15;

const FINDINGS_ROWS = 200;

/** EBEP.NEEDS on its side, and a gap. */
const NEEDS_ROWS = 19;
const FINDINGS_SHOWN = 5;

const METHOD_NOTES: Readonly<Record<HourlyMethod, string>> = {
  "hourly-52016": "ISO 52016-1, with nodes in every element. The most accurate.",
  "hourly-5r1c": "ISO 13790's simple hourly method. It needs no layers.",
  "hourly-2c": "The two-capacity room of VDI 6007-1, reduced from the layers.",
  seas: "ENEA's SEAS Light, a model of cooling that is calibrated to bills.",
};

const isMethodHourly = (book: WorkbookBuilder): boolean =>
  book.cellsOf(SETTINGS).some(([name, value]) => isWord(String(name), "Method") && isHourly(String(value)));

/** Each call on these sheets runs a year, so a workbook gets them only when it has hourly inputs or an hourly method. */
export const hasHourlyInputs = (book: WorkbookBuilder): boolean =>
  isMethodHourly(book) || [WEATHER, DESIGN_DAYS].some((schema) => book.hasRows(schema));

/** A blank method follows the settings. */
const usualMethod = (book: WorkbookBuilder): string => (isMethodHourly(book) ? "" : FIRST_METHOD);

/** The sheet alone, for a model that is in a file already. `model` is the arguments that pass it. */
export function hourlyWorkbook(model: string, copy: number, method = "", tag?: string): WorkbookSpec {
  const book = new WorkbookBuilder({ tables: {}, tag }, copy, "Hourly lists");
  addHourly(book, model, method);
  return book.build();
}

export function addCoolingLoad(book: WorkbookBuilder, model: string): void {
  const explanation =
    "Sensible, at the end of a working week; a restart after a hot weekend can need more. It is not a VDI 2078 result.";
  const sheet = book.sheet("Cooling load", explanation, { widths: [30, ...Array<number>(7).fill(14)] });
  const days = book.pass([DESIGN_DAYS]);
  const call = `IF(COUNTA(${days})>COLUMNS(${days}),EBEP.COOLINGLOAD(${model}),${quoted(t("Add a row to Design days"))})`;
  addListing(sheet, call, ["#,##0", "0.0", "", "", "#,##0", "0.0", "0.0"]);
}

export function addOverheating(book: WorkbookBuilder, model: string): void {
  const explanation =
    'The zones that nothing cools, as people use them. For what would help, put "changes" in the call.';
  const sheet = book.sheet("Overheating", explanation, { widths: [24, ...Array<number>(14).fill(12)] });
  const method = sheet.input("Method", usualMethod(book), "Blank: the one in the settings.");
  sheet.prompt(method, { choices: Object.keys(METHOD_NOTES) });
  sheet.skip();
  const formats = ["", "", "#,##0", "#,##0", "#,##0", "0.0", "", "#,##0", "#,##0", "#,##0", "#,##0", "0.0", "0.0", ""];
  addListing(sheet, `EBEP.OVERHEATING("zones",${a1(method, true)},${model})`, formats);
}

export function addHourly(book: WorkbookBuilder, model: string, chosen = usualMethod(book)): void {
  const sheet = book.sheet("Hourly", "The year hour by hour, as the building is used. Times are standard time.", {
    widths: [30, 19, 19, ...Array<number>(5).fill(14)],
    landscape: false,
  });
  const { method, zone, week } = addChoices(sheet, chosen);
  addYear(sheet);
  addMonths(sheet);

  sheet.spec.pageBreaks.push(sheet.row);
  addWeek(
    sheet,
    `EBEP.HOURLYSERIES("",${zone},SEQUENCE(${WEEK_HOURS},1,${WEEK_HOURS}*(${week}-1)+1),${method},${model})`,
  );

  sheet.heading("The calls behind the figures above");
  const call = `EBEP.HOURLY(${zone},${method},${model})`;
  addKeyed(sheet, { name: SUMMARY, call, words: HOURLY_WORDS, formats: ["#,##0.0", ""] });
  const methods = [lookUp(book, SUMMARY, "method"), '"monthly"', '"intermittent"'];
  NEEDS.forEach(([label, name], index) => {
    sheet.line(phrase("Heating and cooling need, {label}", { label }), STYLES.note);
    const room = area(sheet.row, 0, NEEDS_ROWS, 3);
    sheet.spill(room, `TRANSPOSE(${inOwnWords(`EBEP.NEEDS(${methods[index]},${model})`)})`, {
      formats: ["", "#,##0", "#,##0"],
    });
    sheet.style({ ...room, rows: 1 }, STYLES.key);
    sheet.style({ ...room, column: 1, columns: 2 }, { align: "right" });
    sheet.define(name, room);
    sheet.skip(NEEDS_ROWS);
  });
  sheet.heading("The whole check");
  const findings = area(sheet.row, 0, FINDINGS_ROWS);
  sheet.spill(findings, `INDEX(EBEP.CHECK(${methods[0]},${model}),0,2)`);
  sheet.define(FINDINGS, findings);
}

function addChoices(sheet: SheetBuilder, chosen: string): Record<"method" | "zone" | "week", string> {
  const zone = sheet.input("Zone", "", "Blank: the whole building, with the comfort of its worst zone.");
  const week = sheet.input("Week", 29, "1 to 52, counted from 1 January, which is a Monday.");
  const method = sheet.input("Method", chosen, "Blank: the one in the settings, or hourly-5r1c if that is monthly.");
  const listed = sheet.put(
    sheet.row,
    1,
    Object.entries(METHOD_NOTES).map(([method, note]) => [method, t(note)]),
    STYLES.note,
  );
  sheet.spec.prompts.push({ area: method, list: `=${a1({ ...listed, columns: 1 }, true)}` });
  sheet.prompt(zone, { refersTo: ZONES.name });
  sheet.skip(listed.rows + 1);
  return { method: a1(method, true), zone: a1(zone, true), week: a1(week, true) };
}

function addYear(sheet: SheetBuilder): void {
  const value = (key: string) => formula(lookUp(sheet.book, SUMMARY, key));
  sheet.heading(
    "The year",
    "An ideal plant holds the set points, whatever is on Systems. For no cooling, type off as Cooling set point on Zones.",
  );
  const synthetic = "The year is synthetic, made from the monthly means. Peaks and overheating are only indicative.";
  sheet.line(
    formula(
      `IF(${lookUp(sheet.book, SUMMARY, "weather")}=${quoted(t("synthetic"))},${quoted(t(synthetic))},${quoted(t("From the Weather sheet."))})`,
    ),
    STYLES.note,
  );
  const lines = [
    ["Method", "method", "General"],
    ["Heating need [kWh]", "heatingNeed", "#,##0"],
    ["Cooling need [kWh]", "coolingNeed", "#,##0"],
    ["Peak heating [W]", "peakHeating", "#,##0", "peakHeatingAt"],
    ["Peak cooling [W]", "peakCooling", "#,##0", "peakCoolingAt"],
    ["Heating to size for [W]", "sizingHeating", "#,##0"],
    ["Cooling to size for [W]", "sizingCooling", "#,##0"],
    ["Highest operative [°C]", "highestOperative", "0.0", "highestOperativeAt"],
    ["Lowest operative [°C]", "lowestOperative", "0.0", "lowestOperativeAt"],
    ["Overheating [h]", "overheatingHours", "#,##0"],
    ["Overheating [K·h]", "overheatingDegreeHours", "#,##0"],
    ["Heating falls short [h]", "unmetHeatingHours", "#,##0"],
    ["Cooling falls short [h]", "unmetCoolingHours", "#,##0"],
  ] as const;
  for (const [label, key, format, when] of lines) {
    const { row } = sheet.add([[label, value(key), when ? value(when) : ""]], STYLES.label);
    sheet.style(area(row, 1, 1, 2), { ...STYLES.result, align: "right", format });
  }
  sheet.skip();
  const findings = sheet.book.name(FINDINGS);
  sheet.heading("Check, with this method");
  for (let line = 1; line <= FINDINGS_SHOWN; line++) sheet.add([[formula(`INDEX(${findings},${line},1)&""`)]]);
  const more = `COUNTA(${findings})-${FINDINGS_SHOWN}`;
  sheet.line(formula(`IF(${more}>0,${more}&" "&${quoted(t("more at the foot of this sheet."))},"")`), STYLES.note);
}

function addMonths(sheet: SheetBuilder): void {
  sheet.heading(
    "By month [kWh]",
    "The whole building, beside the monthly method. The standard result is heated day and night.",
  );
  const names = NEEDS.map(([label]) => label);
  const modes = ["Heating", "Cooling"] as const;
  sheet.add([[t("Month"), ...modes.flatMap((mode) => names.map((name) => `${t(mode)}, ${t(name)}`))]], STYLES.header);
  sheet.tall(sheet.row - 1, 2);
  const cells = [...SHORT_MONTH_NAMES, "Year"].map((month, index) => [
    month,
    ...[2, 3].flatMap((line) =>
      NEEDS.map(([, name]) => formula(`INDEX(${sheet.book.name(name)},${index + 2},${line})`)),
    ),
  ]);
  const body = sheet.add(cells, STYLES.label);
  sheet.style({ ...body, column: 1, columns: 6 }, { ...STYLES.result, align: "right", format: "#,##0" });
  sheet.style(area(body.row + 12, 0, 1, 7), { bold: true });
  sheet.skip();
  modes.forEach((mode, side) => {
    const colours = [side === 0 ? SERIES_COLOURS.heating : SERIES_COLOURS.cooling, "#8A9099", "#C9CED4"];
    sheet.spec.charts.push({
      type: "column",
      title: phrase("{mode} need", { mode }),
      valueAxis: "kWh",
      area: area(sheet.row, 3 * side, CHART_ROWS, 3 + 2 * side),
      categories: area(body.row, 0, 12),
      series: names.map((name, index) => ({
        name,
        values: area(body.row, 1 + 3 * side + index, 12),
        colour: colours[index]!,
      })),
    });
  });
  sheet.skip(CHART_ROWS + 1);
}

function addWeek(sheet: SheetBuilder, call: string): void {
  sheet.heading("The week", "For other quantities or the whole year, use EBEP.HOURLYSERIES on a sheet of your own.");
  const room = area(sheet.row + 2 * CHART_ROWS + 2, 0, WEEK_HOURS + 1, 8);
  const day = (hour: number): string => `TRIM(LEFT(${a1(area(room.row + hour, 1))},6))`;
  sheet.line(
    formula(
      `${sentenceFormula(t("Monday {first} to Sunday {last}, by the hour of the year", { first: SLOT, last: SLOT }), day(1), day(WEEK_HOURS))}`,
    ),
    {
      bold: true,
    },
  );
  const column = (offset: number): Area => area(room.row + 1, offset, WEEK_HOURS);
  const { losses, gains, heating, cooling } = SERIES_COLOURS;
  const charts = [
    [
      "Temperatures",
      "°C",
      [
        ["Outdoor", 2, losses],
        ["Air", 3, gains],
        ["Operative", 4, heating],
      ],
    ],
    [
      "Power",
      "W",
      [
        ["Heating", 5, heating],
        ["Cooling", 6, cooling],
      ],
    ],
  ] as const;
  for (const [title, valueAxis, lines] of charts) {
    const series = lines.map(([name, offset, colour]) => ({ name, values: column(offset), colour }));
    sheet.spec.charts.push({
      type: "line",
      title,
      valueAxis,
      area: area(sheet.row, 0, CHART_ROWS, 8),
      categories: column(0),
      series,
    });
    sheet.skip(CHART_ROWS);
  }
  sheet.skip();
  sheet.spec.pageBreaks.push(room.row);
  sheet.spill(room, call, { header: true, formats: ["0", "", "0.0", "0.0", "0.0", "#,##0", "#,##0", ""] });
  sheet.style(column(0), { align: "center" });
  sheet.style(column(7), { align: "right" });
  sheet.skip(room.rows + 4);
}
