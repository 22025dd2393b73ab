/* A line's formula as the text of one of its cells. */
import { lineIn, lineOf, type Line } from "../../chain/chain";
import { hasYear } from "../../chain/places";
import { isMonthly, targetsOf, type Target, type Term } from "../../chain/terms";
import { print, type Dialect } from "../../equations/print";
import { area, columnLetters, reference, type Area } from "../area";
import { quoted } from "../formula-text";
import { formula, type Content } from "../spec";
import { rowsOf, type Placing } from "./placing";

const DEGREES: Readonly<Record<string, string>> = { sin: "RADIANS", cos: "RADIANS", tan: "RADIANS" };

const factorsOf = (term: Term): Term[] =>
  term.kind === "operation" && term.operator === "*" ? [...factorsOf(term.left), ...factorsOf(term.right)] : [term];

/** Writes the formulas of one cell: a line's row `index` and its `month`, or all months for `year`. */
class CellFormula implements Dialect<Target> {
  constructor(
    private readonly placing: Placing,
    private readonly home: Line,
    private readonly index: number,
    private readonly month: number | "all",
  ) {}

  word = quoted;

  operator = (operator: string): string => operator;

  text(term: Term, least = 0): string {
    return print(term, this, least);
  }

  symbol({ name, refers }: Extract<Term, { kind: "symbol" }>): string {
    const { site } = this.placing;
    switch (refers?.kind) {
      case undefined:
        return name === "π" ? "PI()" : name;
      case "line":
        return this.line(lineIn(refers)!);
      case "column":
        return `${site.name(refers.table)}[${refers.header.replace(/[[\]#']/g, "'$&")}]`;
      case "array": {
        const rows = refers.cells.map((row) => row.map((cell) => (typeof cell === "string" ? quoted(cell) : cell)));
        return `{${rows.join(";")}}`;
      }
      case "cell": {
        const { sheet, row, column } = site.tableAt(refers.table);
        const [down, rows] = !refers.byMonth ? [0, 1] : this.month === "all" ? [0, 12] : [this.month, 1];
        return this.address(sheet, area(row + refers.row + down, column + refers.column, rows), true, true);
      }
      case "core":
      case "fixed":
        return this.core();
    }
  }

  call(name: string, items: readonly Term[]): string {
    const [first, second] = items as [Term, Term];
    switch (name) {
      case "at":
        return this.at(lineOf(first)!, second);
      case "column":
        return this.range(lineOf(first)!);
      case "months":
        return this.inMonth("all").text(first);
      case "before":
      case "after":
        return this.inMonth((Number(this.month) + (name === "after" ? 1 : 11)) % 12).text(first, 5);
      case "year":
        return this.year(first);
      case "sum":
        return items.length === 1 ? this.sum(first) : `(${items.map((item) => this.sum(item)).join("+")})`;
    }
    const given = items.map((item) => this.text(item)).join(",");
    if (DEGREES[name]) return `${name.toUpperCase()}(RADIANS(${given}))`;
    return DEGREES[name.slice(1)] ? `DEGREES(${name.toUpperCase()}(${given}))` : `${name.toUpperCase()}(${given})`;
  }

  /** A line in this cell's row and month. Dollar signs let the formula be copied across the months and down a table. */
  line(line: Line): string {
    const { rows } = line.group.spec;
    if (rows && rows !== this.home.group.spec.rows) return this.range(line);
    if (rows && line.group !== this.home.group) return this.lookUp(line, this.line(this.home.group.number!));
    return this.cells(line, rows ? this.index : 0, 1, !rows);
  }

  private inMonth(month: number | "all"): CellFormula {
    return new CellFormula(this.placing, this.home, this.index, month);
  }

  private cells(line: Line, index: number, rows: number, isRowFixed: boolean): string {
    const { row, column } = this.placing.cellsOf(line);
    const [across, columns] = !line.monthly ? [0, 1] : this.month === "all" ? [0, 12] : [this.month, 1];
    const sheet = this.placing.site.sheetName(line.group.spec.sheet);
    const moves = line.monthly && this.month !== "all";
    const isAlone = !this.home.monthly && !this.home.group.spec.rows && rows * columns === 1;
    const own = area(row + index, column + across, rows, columns);
    return this.address(
      sheet,
      own,
      !moves && !isAlone && (this.home.monthly || isRowFixed),
      isRowFixed && !!this.home.group.spec.rows,
    );
  }

  private range(line: Line): string {
    return this.cells(line, 0, rowsOf(line.group), true);
  }

  /** By the row's number and not its place, which an inserted row would change. */
  private lookUp(line: Line, number: string): string {
    return `LOOKUP(${number},${this.range(line.group.number!)},${this.range(line)})`;
  }

  private at(line: Line, row: Term): string {
    return row.kind === "number" ? this.cells(line, row.value - 1, 1, true) : this.lookUp(line, this.text(row));
  }

  private year(term: Term): string {
    const [line, all] = [lineOf(term), this.inMonth("all")];
    if (!isMonthly(term)) return `(12*${this.text(term, 4)})`;
    if (!line) return `SUMPRODUCT(${all.text(term)})`;
    if (!hasYear(line) || line.group.spec.rows) return `SUM(${all.text(term)})`;
    return this.address(this.placing.site.sheetName(line.group.spec.sheet), this.placing.valueOf(line), true, true);
  }

  /** With commas between the factors, the blank text of a spare row counts as 0. */
  private sum(term: Term): string {
    const isRange = (part: Term): boolean =>
      /(^|[^"]):/.test(this.text(part)) && targetsOf(part).some(({ kind }) => kind === "line");
    const factors = factorsOf(term);
    const ranges = factors.filter(isRange);
    const single = factors.filter((factor) => !isRange(factor)).map((factor) => this.text(factor, 3));
    const texts = ranges.map((range) => (range.kind === "operation" ? `--(${this.text(range)})` : this.text(range)));
    const added = ranges.length === 1 && ranges[0]!.kind !== "operation" ? "SUM" : "SUMPRODUCT";
    return single.length > 0
      ? `(${[...single, `${added}(${texts.join(",")})`].join("*")})`
      : `${added}(${texts.join(",")})`;
  }

  private core(): string {
    const { home, placing, index } = this;
    const { row, column } = placing.coreOf(home);
    const sheet = placing.site.sheetName("Core");
    if (home.monthly) return this.address(sheet, area(row + index, column + Number(this.month)), false, false);
    if (!home.group.spec.rows) return this.address(sheet, area(row, column), true, true);
    const values = this.address(sheet, area(row, column, 1, rowsOf(home.group)), true, true);
    return `INDEX(${values},${this.line(home.group.number!)})`;
  }

  private address(sheet: string, cells: Area, isColumnFixed: boolean, isRowFixed: boolean): string {
    const corner = (row: number, column: number): string =>
      `${isColumnFixed ? "$" : ""}${columnLetters(column)}${isRowFixed ? "$" : ""}${row + 1}`;
    const { row, column, rows, columns } = cells;
    const text = corner(row, column) + (rows * columns > 1 ? `:${corner(row + rows - 1, column + columns - 1)}` : "");
    const isHere = sheet === this.placing.site.sheetName(this.home.group.spec.sheet);
    return isHere ? text : reference(sheet, cells).replace(/[^!]*$/, () => text);
  }
}

/** What stands in a line's cell. `index` counts a table's rows from 0. */
export function contentOf(placing: Placing, line: Line, index: number, month: number): Content {
  const { number, name, spec } = line.group;
  if (line === number) {
    const { row, column } = placing.cellsOf(line);
    const letters = columnLetters(column);
    // It counts the rows above, so that the numbers close up when one is deleted.
    return formula(`COUNT(${letters}$${row}:${letters}${row + index})+1`);
  }
  if (placing.isWrittenOut(line)) return (index < (spec.rows?.count ?? 1) ? line.core!(index, month) : undefined) ?? "";
  const term = placing.formulaOf(line);
  if (!name && (term.kind === "number" || term.kind === "word")) return term.value;
  const cell = new CellFormula(placing, line, index, month);
  const isBare = !name || line.unguarded || line === name;
  return formula(isBare ? cell.text(term) : `IF(${cell.line(name)}="","",${cell.text(term)})`);
}
