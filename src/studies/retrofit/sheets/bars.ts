import type { Area } from "../../../workbook/area";
import type { SheetBuilder } from "../../../workbook/sheet-builder";

/** Adds charts of one column each against the first. They are bars, since a name does not fit under a column. */
export function barsOf(sheet: SheetBuilder, cellsOf: (column: number) => Area) {
  return (title: string, valueAxis: string, column: number, covered: Area, colour: string): void => {
    const series = [{ name: title, values: cellsOf(column), colour }];
    sheet.spec.charts.push({ type: "bar", title, valueAxis, area: covered, categories: cellsOf(0), series });
  };
}
