import { t } from "../../../messages/message";
import { SERVICES } from "../../../model/plant";
import { colourAt } from "../../../report/charts/colours";
import { a1, area, type Area } from "../../../workbook/area";
import type { WorkbookBuilder } from "../../../workbook/builder";
import { USUAL_SAMPLES } from "../what-if/ranges";

/** Rows that are kept free under each result but the last. */
const ROOM = 25;
const [CHART_ROWS, CHARTED] = [22, 8];

const times = (count: number, format: string): string[] => Array<string>(count).fill(format);

export function addUncertainty(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet("Uncertainty", t("How sure each scenario's saving is."), {
    widths: [36, ...Array<number>(11).fill(11)],
  });
  const samples = a1(sheet.input(t("Samples"), USUAL_SAMPLES, t("Fewer are quicker.")), true);
  const top = sheet.row + 1;
  sheet.skip(CHART_ROWS + 2);
  const result = (view: string, title: string, note: string, rows: number, formats: readonly string[]): Area => {
    sheet.heading(title, note);
    const room = area(sheet.row, 0, rows, formats.length + 1);
    sheet.spill(room, `EBEP.UNCERTAINTY("${view}","",${samples},${model})`, {
      header: true,
      formats: ["", ...formats],
    });
    sheet.style(area(room.row + 1, 1, rows - 1, formats.length), { align: "right" });
    sheet.tall(room.row, 4);
    sheet.skip(rows);
    return room;
  };
  const ranges = result(
    "ranges",
    t("Ranges"),
    t("One sample in ten lies below Low, and one in ten above High. A scenario pays where its NPV is above 0."),
    ROOM,
    [...times(3, "#,##0"), "0%", ...times(3, "0.0"), ...times(3, "#,##0"), ""],
  );
  result(
    "bills",
    t("As calculated, and scaled to the bills"),
    t("The columns for the bills stay empty until the table Bills holds a whole year."),
    ROOM,
    [...times(2, "#,##0"), ...times(2, "0.0"), ...times(2, "#,##0")],
  );
  result(
    "factors",
    t("The factors from the bills"),
    t("Each service keeps its factor in every scenario."),
    SERVICES.length + 2,
    ["", "#,##0", "#,##0", "0.00", ""],
  );
  result(
    "inputs",
    t("The inputs that are sampled"),
    t("They are the rows of the table Uncertainties. Without any, they are EBEP's assumptions."),
    4 * ROOM,
    times(4, ""),
  );
  const column = (offset: number): Area => area(ranges.row + 1, offset, CHARTED);
  sheet.spec.charts.push({
    type: "bar",
    title: t("Net present value"),
    valueAxis: t("Against the baseline"),
    area: area(top, 0, CHART_ROWS, 8),
    categories: column(0),
    series: [t("Low"), t("Median"), t("High")].map((name, end) => ({
      name,
      values: column(end + 1),
      colour: colourAt(end),
    })),
  });
}
