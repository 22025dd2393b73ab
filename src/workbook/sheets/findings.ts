import { t } from "../../messages/message";
import { a1, area } from "../area";
import { quoted } from "../formula-text";
import type { SheetBuilder } from "../sheet-builder";
import { formula } from "../spec";
import { ALERTS, STYLES } from "../styles";

/** The first few rows of a named spill of severity and message, and a line that says `where` the rest are. */
export function addFindings(sheet: SheetBuilder, spill: string, count: number, where: string): void {
  const findings = sheet.book.name(spill);
  const shown = area(sheet.row, 0, count, sheet.spec.columnWidths.length);
  for (let position = 1; position <= count; position++) sheet.add([[formula(`INDEX(${findings},${position},2)&""`)]]);
  const more = `COUNTA(${findings})/2-${count}`;
  sheet.line(formula(`IF(${more}>0,${more}&" "&${quoted(t("more {where}.", { where: t(where) }))},"")`), STYLES.note);
  const own = `INDEX(${findings},ROW()-ROW(${a1(area(shown.row, 0), true)})+1,1)`;
  for (const [severity, style] of Object.entries(ALERTS)) sheet.highlight(shown, `${own}="${severity}"`, style);
}
