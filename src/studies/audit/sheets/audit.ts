import { SHORT_MONTH_NAMES } from "../../../base/calendar";
import { phrase, t } from "../../../messages/message";
import { methodField } from "../../../tables/building/project";
import { a1, area, type Area } from "../../../workbook/area";
import { WorkbookBuilder } from "../../../workbook/builder";
import { quoted, sentenceFormula, SLOT } from "../../../workbook/formula-text";
import { spaced, type SheetBuilder } from "../../../workbook/sheet-builder";
import { AUDIT_WORDS, SIGNATURE_WORDS } from "../../../workbook/key-words";
import { addKeyed, lookUp, monthFormats } from "../../../workbook/keyed";
import { formula, type WorkbookSpec } from "../../../workbook/spec";
import { SERIES_COLOURS, STYLES } from "../../../workbook/styles";
import { BILLS } from "../tables/bills";

const [SIGNATURE, COMPARISON] = ["Audit_signature", "Audit_comparison"];
const CHART_ROWS = 16;
const WARNING_ROWS = 6;

/** The periods come last, so that any number of them can spill. So many more than there are now are formatted and drawn. */
const SPARE_PERIODS = 60;

/** The column of EBEP.AUDIT that holds the year. */
const YEAR = 14;

/** The sheet alone, for a model that is in a file already. `model` is the arguments that pass it. */
export function auditWorkbook(model: string, periods: number, copy: number, tag?: string): WorkbookSpec {
  const book = new WorkbookBuilder({ tables: {}, tag }, copy, "Audit lists");
  addAudit(book, model, periods);
  return book.build();
}

export function addAudit(book: WorkbookBuilder, model: string, periods = book.cellsOf(BILLS).length): void {
  const sheet = book.sheet("Audit", "One meter of the Bills sheet: its signature, and its use beside the model's.", {
    widths: [29, 21, 13, 10, 12, 11, 11, 10, 10, 10, 9, 9, 9, 9, 13, 5],
  });
  const [meter, method] = addChoices(sheet);
  const top = sheet.row;
  addSignature(sheet);
  sheet.heading("Warnings");
  const count = lookUp(book, SIGNATURE, "warnings");
  const warnings = area(sheet.row, 0, WARNING_ROWS);
  const shown = sheet.put(sheet.row - 1, 1, [[formula(`MAX(1,MIN(${count},${WARNING_ROWS}))`)]], STYLES.unseen);
  const firstFew = `SEQUENCE(${a1(shown)})`;
  sheet.put(warnings.row, 0, [[formula(`INDEX(EBEP.BILLS("warnings",${meter},${model}),${firstFew},1)`)]]);
  sheet.spec.rooms.push(warnings);
  sheet.skip(WARNING_ROWS);
  const more = sentenceFormula(
    t("And {count} more, which Check in the pane lists.", { count: SLOT }),
    `(${count}-${WARNING_ROWS})`,
  );
  sheet.line(formula(`IF(${count}>${WARNING_ROWS},${more},"")`), STYLES.note);

  sheet.spec.pageBreaks.push(sheet.row);
  addComparison(sheet, `EBEP.AUDIT(${meter},${method},${model})`);

  sheet.spec.pageBreaks.push(sheet.row);
  sheet.heading("The call behind the signature");
  const call = `EBEP.SIGNATURE(${meter},${model})`;
  addKeyed(sheet, { name: SIGNATURE, call, words: SIGNATURE_WORDS, formats: ["#,##0.00", ""] });

  sheet.spec.pageBreaks.push(sheet.row);
  sheet.heading("Periods", "Those that count. The warnings name any that are left out.");
  const room = area(sheet.row, 0, periods + SPARE_PERIODS, 10);
  const date = BILLS.columns.to.format!;
  sheet.spill(room, `EBEP.BILLS("",${meter},${model})`, {
    header: true,
    formats: [date, date, "0", "#,##0", "0.0", "#,##0", "#,##0", "#,##0.0", "#,##0.0", "#,##0"],
  });
  sheet.header({ ...room, rows: 1 });
  sheet.style({ ...room, columns: 2 }, { align: "center" });
  const column = (offset: number): Area => area(room.row + 1, offset, room.rows - 1);
  sheet.spec.charts.push({
    type: "scatter",
    title: "Daily use against the mean outdoor temperature [°C]",
    valueAxis: "kWh a day",
    area: area(top, 5, warnings.row - top - 2, 10),
    categories: column(4),
    series: [
      { name: "Signature", values: column(8), colour: SERIES_COLOURS.heating },
      { name: "Billed", values: column(7), colour: SERIES_COLOURS.losses },
    ],
  });
}

function addChoices(sheet: SheetBuilder): [meter: string, method: string] {
  const meter = sheet.input("Meter", "", "Blank: the first.");
  sheet.prompt(meter, { refersTo: BILLS.name });
  const note = "Blank: the one in the settings. Bills follow the real use, as intermittent and the hourly ones do.";
  const method = sheet.input("Method", "", note);
  sheet.prompt(method, { help: phrase("One of {choices}.", { choices: methodField.choices!.join(", ") }) });
  sheet.skip();
  return [a1(meter, true), a1(method, true)];
}

function addSignature(sheet: SheetBuilder): void {
  const value = (key: string) =>
    formula(`IF(${lookUp(sheet.book, SIGNATURE, key)}="","",${lookUp(sheet.book, SIGNATURE, key)})`);
  sheet.add([[t("Signature"), value("meter"), t("95 % from"), t("to")]], STYLES.header);
  const lines = [
    ["Verdict", "verdict", "General"],
    ["Follows", "shape", "General"],
    ["Weather", "weather", "General"],
    ["Periods", "periods", "0"],
    ["A year, as billed [kWh]", "yearlyUse", "#,##0"],
    ["A standard year [kWh]", "standardUse", "#,##0"],
    ["    of which heating [kWh]", "heatingUse", "#,##0"],
    ["    of which cooling [kWh]", "coolingUse", "#,##0"],
    ["Base load [kWh a day]", "baseLoad", "#,##0.0", true],
    ["Heating slope [kWh/(K·d)]", "heatingSlope", "#,##0.00", true],
    ["Heating balance [°C]", "heatingBalance", "0.0", true],
    ["Cooling slope [kWh/(K·d)]", "coolingSlope", "#,##0.00", true],
    ["Cooling balance [°C]", "coolingBalance", "0.0", true],
    ["NMBE", "nmbe", "0.0%"],
    ["CV(RMSE)", "cvRmse", "0.0%"],
  ] as const;
  for (const [label, key, format, ranged] of lines) {
    const range = ranged ? [value(`${key}Low`), value(`${key}High`)] : [];
    const { row, columns } = sheet.add([[label, value(key), ...range]], STYLES.label);
    sheet.style(area(row, 1, 1, columns - 1), { ...STYLES.result, align: "right", format });
  }
  sheet.skip();
}

function addComparison(sheet: SheetBuilder, call: string): void {
  sheet.heading("Bills and model", "All meters of the carrier. Corrected: as they would be in the model's climate.");
  const verdict = (key: string) => lookUp(sheet.book, COMPARISON, key, YEAR);
  const [what, bias] = [
    sentenceFormula(
      t("{carrier}, method {method}", { carrier: SLOT, method: SLOT }),
      verdict("carrier"),
      verdict("method"),
    ),
    verdict("deviation"),
  ];
  const bills = `IF(${verdict("corrected")}="",${quoted(t("bills"))},${quoted(t("corrected bills"))})`;
  sheet.line(
    formula(sentenceFormula(t("{what}. Verdict: {verdict}.", { what: SLOT, verdict: SLOT }), what, verdict("verdict"))),
    { bold: true },
  );
  const gap = sheet.add(
    [
      [
        formula(sentenceFormula(t("Model against {bills}", { bills: SLOT }), bills)),
        formula(`IF(${bias}="","",${bias})`),
      ],
    ],
    STYLES.label,
  );
  sheet.style(area(gap.row, 1), { ...STYLES.result, align: "right", format: "+0%;-0%;0%" });
  const top = sheet.row;
  sheet.skip(CHART_ROWS + 1);
  const room = addKeyed(sheet, {
    name: COMPARISON,
    call,
    words: AUDIT_WORDS,
    formats: monthFormats("#,##0"),
    header: true,
  });
  sheet.style(area(room.row + 4, room.column + YEAR - 1, 3), { format: spaced("0.0%") });
  const months = (row: number): Area => area(room.row + row, room.column + 1, 1, SHORT_MONTH_NAMES.length);
  sheet.spec.charts.push({
    type: "column",
    title: "Measured against modelled",
    valueAxis: "kWh",
    area: area(top, 0, CHART_ROWS, YEAR + 1),
    categories: months(0),
    series: [
      { name: "Billed", values: months(1), colour: "#8A9099" },
      { name: "Corrected", values: months(2), colour: SERIES_COLOURS.losses },
      { name: "Modelled", values: months(3), colour: SERIES_COLOURS.gains },
    ],
  });
}
