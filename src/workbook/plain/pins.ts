/* The inputs that have to stay as they are, and the hidden sheet Frozen, whose copy of them notices a change. */
import type { Cell, Grid } from "../../cells/cells";
import { findField } from "../../cells/fields";
import { holdsSettings } from "../../cells/settings";
import { columnKey, isNoteHeader, type Schema } from "../../cells/table";
import { splitHeader } from "../../cells/units";
import type { Basis, Chain } from "../../chain/chain";
import { f, type Term } from "../../chain/terms";
import { message, phrase } from "../../messages/message";
import { BUILDING_SETTINGS } from "../../tables/building/building";
import { CERTIFICATE_SETTINGS } from "../../tables/building/rating";
import { area, reference, type Area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { SHADED } from "../styles";
import { placeLine } from "./places";

/** Stands in the copy for a cell that may change. */
const FREE = "§";
/** A cell's row and column in one number. No table is this wide. */
const WIDEST = 1000;

const rangeOf = (sheet: string, cells: Area): Term => ({ kind: "symbol", name: reference(sheet, cells) });

/** A pinned input does not look like one. */
const FIXED = { ...SHADED, colour: "#000000" };

/** Where each run of true values starts, and how long it is. */
const runsOf = (flags: readonly boolean[]): (readonly [number, number])[] =>
  [...flags.map(Number).join("").matchAll(/1+/g)].map((run) => [run.index!, run[0].length]);

/** Every cell is pinned, unless it has been freed and nothing holds it. Rows count from 0, under the header. */
export class Pins {
  private readonly freed = new Set<string>();
  private readonly held = new Set<string>();

  constructor(private readonly book: WorkbookBuilder) {}

  /** Without the header. */
  rowsOf(schema: Schema): Grid {
    return this.book.tableAt(schema.name) ? this.book.cellsOf(schema).slice(1) : [];
  }

  /** From 0, or -1. */
  columnOf(schema: Schema, key: string): number {
    return this.book.cellsOf(schema)[0]!.findIndex((header) => columnKey(schema, header) === key);
  }

  headerOf(schema: Schema, key: string): string {
    return String(this.book.cellsOf(schema)[0]![this.columnOf(schema, key)] ?? "");
  }

  cellOf(schema: Schema, row: number, key: string): Cell {
    return this.rowsOf(schema)[row]?.[this.columnOf(schema, key)] ?? "";
  }

  /** The row of a setting, or -1. */
  rowOf(schema: Schema, key: string): number {
    const [fields, names] = [{ ...BUILDING_SETTINGS, ...CERTIFICATE_SETTINGS }, this.columnOf(schema, "name")];
    const own = { [key]: fields[key as keyof typeof fields] };
    return this.rowsOf(schema).findIndex((row) => findField(own, splitHeader(String(row[names])).label) === key);
  }

  /** For a cell that has a guard of its own, or cannot bear on the results. `row` is left out for a whole column. */
  free(schema: Schema, key: string, row: number | "*" = "*"): void {
    this.freed.add(`${schema.name} ${row} ${key}`);
  }

  /** Without keys, it holds all columns. */
  hold(schema: Schema, row: number | "*", ...keys: string[]): void {
    for (const key of keys.length > 0 ? keys : ["*"]) this.held.add(`${schema.name} ${row} ${key}`);
  }

  holdBasis(basis: Basis): void {
    for (const part of basis) {
      const [schema, ...keys] = "name" in part ? [part] : part;
      if (!holdsSettings(schema) || keys.length === 0) this.hold(schema, "*", ...keys);
      else for (const key of keys) this.hold(schema, this.rowOf(schema, key), "value");
    }
  }

  isPinned({ name }: Schema, row: number, key: string): boolean {
    const isIn = (set: Set<string>): boolean =>
      [row, "*"].some((down) => [key, "*"].some((across) => set.has(`${name} ${down} ${across}`)));
    return isIn(this.held) || !isIn(this.freed);
  }

  /** Writes the copy of each table, with its header and the row under it, and requires that the table is the same. */
  require(chain: Chain, schemas: readonly Schema[]): void {
    const note = "The inputs that the formulas cannot follow, as they were. § stands for one that may change.";
    const sheet = this.book.sheet("Frozen", note, { widths: [24] });
    sheet.spec.hidden = true;
    for (const schema of schemas) {
      const { sheet: home, ...corner } = this.book.tableAt(schema.name)!;
      const [header, ...rows] = this.book.cellsOf(schema) as [Cell[], ...Cell[][]];
      const keys = header.map((cell) => columnKey(schema, cell) ?? "");
      const isNote = header.map(
        (cell, column) => ["", "note"].includes(keys[column]!) && isNoteHeader(splitHeader(String(cell)).label),
      );
      const pinned = rows.map((cells, row) =>
        keys.map((key, column) => (!isNote[column] && this.isPinned(schema, row, key) ? (cells[column] ?? "") : FREE)),
      );
      keys.forEach((key, column) => {
        if (holdsSettings(schema) && key !== "value") return;
        for (const [first, count] of runsOf(pinned.map((row) => row[column] !== FREE)))
          this.book.sheetWith(schema.name)!.style(area(corner.row + 1 + first, corner.column + column, count), FIXED);
      });
      // Excel takes what is typed under a table, or beside its header, into it. Lines follow right under the months.
      const under = schema.calendar ? [] : [header.map(() => "")];
      const cells = [[...header, ""], ...[...pinned, ...under].map((row) => [...row, FREE])];
      const copy = sheet.add(cells);
      const [old, now] = [
        rangeOf(sheet.spec.name, copy),
        rangeOf(home, { ...copy, row: corner.row, column: corner.column }),
      ];
      const table = schema.name;
      const isWhole = f`ROWS(${now}) & "x" & COLUMNS(${now}) = ${`${copy.rows}x${copy.columns}`}`;
      chain.require(`${table} size`, isWhole, String(message("guard.size", { table })));
      const position = f`(ROW(${old}) - ${copy.row + 1}) * ${WIDEST} + COLUMN(${old})`;
      const changed = chain.checks.line(
        `${table} changed`,
        { symbol: "", meaning: phrase("{table}: the last cell that has changed", { table }), unit: "", format: "0" },
        f`SUMPRODUCT(max((${old} <> ${FREE}) * (${now} & "" <> ${old} & "") * (${position})))`,
      );
      const [row, column] = [f`INT(${changed} / ${WIDEST})`, f`MOD(${changed}, ${WIDEST})`];
      const headers = rangeOf(sheet.spec.name, area(copy.row, 0, 1, copy.columns));
      // While nothing has changed the column is 0, for which INDEX would give the whole row.
      const heading = f`INDEX(${headers}, max(1, ${column}))`;
      const place = placeLine(chain, table, row, f`INDEX(${now}, ${row} + 1, 1)`, heading);
      const isInside = f`IFERROR((${row} <= ${rows.length}) * (${column} <= ${header.length}), 1)`;
      chain.require(`${table} added`, isInside, String(message("guard.added", { table })));
      chain.require(`${table} pinned`, f`${changed} = 0`, String(message("guard.pinned")), { place });
    }
  }
}
