/* A sheet with a junction's section to edit, and its figures beside it. */
import { t } from "../messages/message";
import type { Section } from "../model/section";
import { junctionFigures } from "../physics/junction/junction";
import { junctionEntries } from "../tables/results/junction";
import { SECTION, sectionRows } from "../tables/section";
import { a1, area } from "./area";
import { inOwnLanguage } from "./language";
import { formula, type SheetSpec } from "./spec";
import { STYLES } from "./styles";

const HEADER_ROW = 3;
const SPARE_ROWS = 12;
const WIDTHS = [20, 13, 13, 9, 9, 9, 9, 12];
const NOTE =
  "A row is a rectangle, and a later row covers an earlier one. It no longer follows the layers. To use its ψ, refer to it from the column Psi of Bridges.";

/** Where the call of EBEP.JUNCTION stands. */
export const SECTION_RESULT = area(HEADER_ROW, WIDTHS.length + 1);

export function sectionSheet(name: string, section: Section): Partial<SheetSpec> {
  const rows = sectionRows(section);
  const table = area(HEADER_ROW, 0, rows.length + SPARE_ROWS, WIDTHS.length);
  const body = { ...table, row: HEADER_ROW + 1, rows: table.rows - 1 };
  const results = { ...SECTION_RESULT, rows: junctionEntries(junctionFigures(section)).length - 1, columns: 3 };
  return {
    columnWidths: [...WIDTHS, 3, 19, 11, 11],
    rowHeights: [
      { row: 0, height: 26 },
      { row: HEADER_ROW, height: 45 },
    ],
    blocks: [
      { row: 0, column: 0, cells: [[name], [t(NOTE)]] },
      { row: HEADER_ROW, column: 0, cells: inOwnLanguage(SECTION, rows) },
      { row: HEADER_ROW, column: SECTION_RESULT.column, cells: [[formula(`EBEP.JUNCTION(${a1(table)})`)]] },
    ],
    styles: [
      { area: area(0, 0), style: STYLES.title },
      { area: area(1, 0), style: STYLES.note },
      { area: { ...table, rows: 1 }, style: STYLES.header },
      { area: body, style: STYLES.input },
      { area: { ...body, column: 2, columns: 1 }, style: { format: "0.000" } },
      { area: results, style: STYLES.result },
      {
        area: { ...results, column: results.column + 1, rows: results.rows - 1, columns: 1 },
        style: { format: "0.000" },
      },
    ],
  };
}
