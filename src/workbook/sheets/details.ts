/* Further results, each on a sheet of its own, since it has a row for each zone, surface or construction. */
import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { a1, area, type Area } from "../area";
import type { WorkbookBuilder } from "../builder";
import type { SheetBuilder } from "../sheet-builder";
import { NEED_WORDS } from "../key-words";
import { addKeyed, monthFormats } from "../keyed";

/** Rows that are formatted. Nothing stands below, so a longer result spills on. */
const ROOM = 300;

const sheetFor = (book: WorkbookBuilder, name: string, explanation: string): SheetBuilder =>
  book.sheet(name, explanation, { widths: [30, ...Array<number>(14).fill(12.5)], noteWidth: 140 });

const all = (count: number, format: string): string[] => Array<string>(count).fill(format);

/** A result whose first column names its rows, as the last thing on a sheet. */
export function addListing(sheet: SheetBuilder, call: string, formats: readonly string[]): Area {
  const room = area(sheet.row, 0, ROOM, formats.length + 1);
  sheet.spill(room, call, { header: "fitted", formats: ["", ...formats] });
  sheet.style(area(room.row + 1, 1, ROOM - 1, formats.length), { align: "right" });
  // The first cell may be a sentence, which needs the whole row.
  sheet.style(area(room.row, 0), { wrap: false, align: "left" });
  sheet.tall(room.row);
  return room;
}

export function addHeatLoad(book: WorkbookBuilder, model: string): void {
  const explanation =
    "The design load: steady, with no sun and no gains, and with the fresh air of the occupied hours.";
  const sheet = sheetFor(book, "Heat load", explanation);
  const outdoor = a1(
    sheet.input(
      "Design outdoor temperature [°C]",
      "",
      "From your country's standard. Blank: that of the settings, or else an estimate.",
    ),
    true,
  );
  const reheat = a1(sheet.input("Reheat [W/m²]", "", "A surcharge for restarts after a set-back. Blank: none."), true);
  sheet.skip();
  addListing(sheet, `EBEP.HEATLOAD(IF(ISBLANK(${outdoor}),"site",${outdoor}),${reheat},${model})`, all(7, "#,##0"));
}

export function addEstimates(book: WorkbookBuilder, model: string): void {
  const explanation =
    "Degree-days are the heating season's, and leave out the gains. ISO 13790's factor is for the zone's hours. Vienna's was derived for offices there.";
  addListing(sheetFor(book, "Estimates", explanation), `EBEP.NEEDESTIMATES(${model})`, all(7, "#,##0"));
}

export function addMeanTemperatures(book: WorkbookBuilder, model: string): void {
  const explanation = "In °C, by the project's method, or by the standard balance if that is hourly.";
  const formats = all(SHORT_MONTH_NAMES.length, "0.0");
  addListing(sheetFor(book, "Mean temperatures", explanation), `EBEP.TEMPERATURES("",${model})`, formats);
}

export function addShading(book: WorkbookBuilder, model: string): void {
  const explanation = "The share of the sun that gets through to each surface that has a shade.";
  addListing(sheetFor(book, "Shading", explanation), `EBEP.SHADING(${model})`, all(SHORT_MONTH_NAMES.length, "0.00"));
}

export function addMoisture(book: WorkbookBuilder, model: string): void {
  const explanation = "Toward outside air, to ISO 13788. Moisture in the pane draws each month.";
  const formats = ["", "", "0.0", "0.000", "0.000", "", "0%", "0.0"];
  addListing(sheetFor(book, "Moisture", explanation), `EBEP.MOISTURE(${model})`, formats);
}

export function addAsUsed(book: WorkbookBuilder, model: string): void {
  const explanation = "With the same air and gains, the difference between the two is what the set-backs save.";
  const sheet = book.sheet("As used", explanation, { widths: [16, 13, ...Array<number>(13).fill(9), 6] });
  const methods = [
    ["monthly", "Standard: at the set points day and night"],
    ["intermittent", "As used: by the hours and set-backs of the table Uses"],
  ] as const;
  for (const [method, title] of methods) {
    sheet.heading(title);
    const call = `EBEP.NEEDS("${method}",${model})`;
    addKeyed(sheet, { call, words: NEED_WORDS, formats: monthFormats("#,##0"), header: true });
  }
}
