/* The hidden sheet Core: whether the lines still fit the building, and the figures that they take from EBEP. */
import type { Requirement } from "../../chain/chain";
import { asWritten, coreRow, outlineOf } from "../../chain/compare";
import { HEADLINE_ID, HEADLINE_NAMES, LIST } from "../../chain/places";
import { message } from "../../messages/message";
import { a1, area, reference, type Area } from "../area";
import { quoted } from "../formula-text";
import type { SheetBuilder } from "../sheet-builder";
import { formula, type Content } from "../spec";
import { CORE_KEYS, type Placing } from "./placing";

/** The defined name of a cell that is blank while the lines stand for the building, and else says why not. */
export const STATUS_NAME = "Lines_status";

/** The defined name of all that a sheet's lines cover. */
export const areaName = (sheet: string): string => `Lines_${sheet}`;

/** The sentence of a requirement that does not hold, which stands at the start of its line. */
function reasonFor(placing: Placing, { holds, place }: Requirement): Content {
  const cell = placing.valueOf(holds);
  const sentence = a1(area(cell.row, cell.column - LIST.value + LIST.meaning));
  return formula(`IF(IFERROR(${a1(cell)},0),"",${place ? `${a1(placing.valueOf(place))}&": "&` : ""}${sentence})`);
}

/** Gives the cell that compares the lines with the core, or in a plain workbook the one that says what its guards found. */
export function writeCore(sheet: SheetBuilder, placing: Placing, model: string): Area {
  const { chain, site, coreRows, coreCorner } = placing;
  const { row, column } = coreCorner;
  const rows = coreRows.map(([id, count]) => [id, count, site.plain ? "" : asWritten(coreRow(chain, id, count))]);
  const ids = sheet.put(row, column, [[site.plain ? "" : outlineOf(chain), "", ""], ...rows]);
  const width = Math.max(1, ...coreRows.map(([, count]) => count));
  const values = area(row, column + CORE_KEYS, ids.rows, width);
  if (!site.plain) sheet.spill(values, `EBEP.LINES(${a1(ids, true)},${model})`);
  else coreRows.forEach(([id, count], index) => sheet.put(row + 1 + index, values.column, [coreRow(chain, id, count)]));

  const reasons = chain.requirements.map((requirement) => [reasonFor(placing, requirement)]);
  // Without it, the first requirement would get the blame.
  const misfit = formula(`IFERROR(${a1(area(row, values.column))}&"",${quoted(message("lines.noAnswer"))})`);
  const all = sheet.put(row + ids.rows + 1, column, [[misfit], ...reasons]);
  const status = sheet.put(all.row + all.rows + 1, column, [
    [formula(`IFERROR(INDEX(${a1(all)},MATCH("?*",${a1(all)},0)),"")`)],
  ]);
  sheet.define(STATUS_NAME, status);
  const areas = [...placing.areas].filter(([name]) => name !== "Core");
  for (const [name, cells] of areas) sheet.book.define(areaName(name), reference(site.sheetName(name), cells));
  if (site.plain) return status;
  // Excel would answer an error among the arguments with that error, and not say which line has it.
  const ranges = areas.map(([name]) => `IFERROR(${site.name(areaName(name))},"?")`);
  const figures = Object.values(HEADLINE_NAMES).map((name) => formula(`IFERROR(${site.name(name)},"?")`));
  const headline = sheet.put(status.row + 2, column, [[HEADLINE_ID, ...figures]]);
  const call = `EBEP.CHECKLINES(${[model, ...ranges, a1(headline)].join(",")})`;
  return sheet.put(status.row + 1, column, [[formula(call)]]);
}
