/* Addresses and result keys in a reader's words. */
import { locateAll } from "../../cells/address";
import { splitHeader } from "../../cells/units";
import { t } from "../../messages/message";
import { fieldAt } from "../../studies/retrofit/tables/cell-field";
import { COMPARED } from "../../studies/retrofit/tables/comparison";
import type { Study } from "../../studies/retrofit/tables/study";

export function resultLabel(key: string): string {
  return (COMPARED as Readonly<Record<string, string>>)[key] ?? key;
}

/** "Wall insulation: Thickness". An address of a whole column keeps its table: "Climate: Temperature". */
export function inputLabel(address: string): string {
  const [table, row, ...column] = address.split("/");
  return [row === "*" ? table : row, ...column].join(": ");
}

/** The unit that the input's cells are typed in. */
export function inputUnit(study: Study, address: string): string {
  const cell = locateAll(study.tables.tables, address)[0]!;
  const header = cell.table.cells[cell.table.headerRow]![cell.column];
  return splitHeader(String(header)).unit ?? fieldAt(cell)?.unit ?? "";
}

export function withUnit(label: string, unit: string): string {
  return unit ? `${t(label)} [${unit}]` : t(label);
}
