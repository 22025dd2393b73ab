/* How a guard names the input at fault. */
import type { Cell } from "../../cells/cells";
import type { Schema } from "../../cells/table";
import type { Chain, Line } from "../../chain/chain";
import { f, type Operand } from "../../chain/terms";
import { word } from "../../messages/language";
import { withCommas } from "../../messages/lists";
import { message } from "../../messages/message";

/** `Layers, row 3 (Wall insulation), Thickness [mm]`, as EBEP's own messages start. It is blank for row 0. */
export function placeLine(chain: Chain, table: string, row: Operand, name: Operand, column: Operand): Line {
  const place = f`${`${word(table)}, ${message("place.row", { row: "" })} `} & ${row} & " (" & ${name} & "), " & ${column}`;
  const quantity = { symbol: "", meaning: "The input at fault", unit: "", type: "word" } as const;
  return chain.checks.line("place", quantity, f`IFERROR(${place}, ${word(table)})`);
}

/** The same for a cell that is known beforehand. `row` counts from 0. */
export const placeText = ({ name: table }: Schema, row: number, name: Cell, column: string): string =>
  String(withCommas([word(table), message("place.namedRow", { row: row + 1, name: String(name) }), word(column)]));
