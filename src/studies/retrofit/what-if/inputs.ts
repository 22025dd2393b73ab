import { addressOf, EVERY_ROW, nameColumnOf, rowsOf, type Located } from "../../../cells/address";
import type { KnownTable } from "../../../cells/table-set";
import { splitHeader } from "../../../cells/units";
import { BUILDING_SETTINGS } from "../../../tables/building/building";
import { CLIMATE } from "../../../tables/building/climate";
import { fieldAt } from "../tables/cell-field";
import { numberAt } from "../tables/scaling";
import { SCENARIO_TABLES } from "../tables/schemas";
import { UNCERTAINTIES } from "../tables/uncertainty-schema";

/** A longer table is a series, such as a weather year, whose single cells nobody would vary. */
const LONGEST_TABLE = 2000;

/** Names, dates and angles have no size that a share could be taken of. */
function isAmount(cell: Located): boolean {
  const field = fieldAt(cell);
  if (!field || field.words || cell.column === nameColumnOf(cell.table)) return false;
  const isVersion = field === BUILDING_SETTINGS.formatVersion;
  return !isVersion && !field.format?.includes("mmm") && field.unit !== "°" && Boolean(numberAt(cell)?.value);
}

/** The address of every amount in the tables. A column of the climate counts as one input. */
export function everyInput(tables: readonly KnownTable[], withMoney: boolean): string[] {
  const moneyTables: readonly unknown[] = SCENARIO_TABLES;
  const wanted = tables.filter(({ schema }) => (withMoney ? schema !== UNCERTAINTIES : !moneyTables.includes(schema)));
  const addresses = wanted.flatMap((table) => {
    const rows = rowsOf(table).filter(({ name }) => name !== "");
    const header = table.cells[table.headerRow]!;
    const cells =
      rows.length > LONGEST_TABLE ? [] : rows.flatMap((row) => header.map((_, column) => ({ ...row, column })));
    return cells.filter(isAmount).map((cell) => {
      if (table.schema !== CLIMATE) return addressOf(tables, cell);
      return `${CLIMATE.name}/${EVERY_ROW}/${splitHeader(String(header[cell.column])).label}`;
    });
  });
  return [...new Set(addresses)];
}
