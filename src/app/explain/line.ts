/* What a cell of the workbook's lines is, and how it comes to its value. */
import { recent } from "../../base/caches";
import { MONTH_NAMES } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { columnKey } from "../../cells/table";
import { splitHeader } from "../../cells/units";
import { withLines } from "../../chain/building";
import { Chain, CHAIN_SHEETS } from "../../chain/chain";
import { YEAR } from "../../chain/places";
import { targetsOf } from "../../chain/terms";
import { referredTo } from "../../engine/references";
import { nameIn } from "../../engine/renamed-tables";
import { sheetModel, type SheetModel, type SheetTable } from "../../engine/sheet-model";
import { cellIn, PlacedError, type SheetArea, type WorkbookView } from "../../engine/view";
import { modelNumbers } from "../../engine/model";
import { phrase } from "../../messages/message";
import { buildingTables } from "../../tables/building/building";
import { overlaps, placeOf } from "../../workbook/area";
import { ebepCalls } from "../../workbook/formula-text";
import { areaName, STATUS_NAME } from "../../workbook/lines/core-sheet";
import { isFormula } from "../../workbook/spec";
import { equationBehind, isAsWritten } from "./as-written";
import { LineCells, type Spot } from "./line-cells";
import { addressOf, distinct, workingOf, type Label, type Term, type Working } from "./working";

export interface ExplainedLine extends Term {
  readonly source: string;
  /** Whether the cell holds something else than EBEP writes there. */
  readonly changed: boolean;
  /** The formula that `working` reads: the cell's own, or the equation that its call of EBEP stands for. */
  readonly formula?: string;
  readonly working?: Working;
  /** For a figure that the core gives: the call that has its steps, whether they are the rating's, and the inputs that it follows. */
  readonly core?: { readonly call: string; readonly isRated: boolean; readonly inputs: readonly Term[] };
}

const holds = (outer: SheetArea | undefined, cell: SheetArea): boolean =>
  outer?.sheet === cell.sheet && overlaps(outer, cell);

/** Moving from cell to cell asks for the same chain again. */
const chains = recent<Chain>(2);

/** A row goes by its first cell. Where rows share that, as layers do, its next text tells them apart. */
function rowName({ cells }: SheetTable, row: number): string {
  const [first = "", ...others] = cells[row] ?? [];
  if (cells.filter(([name]) => name === first).length < 2) return String(first);
  return `${first}: ${others.find((cell) => typeof cell === "string" && cell !== "") ?? phrase("row {row}", { row })}`;
}

/** One building's sheets. */
class Sheets {
  readonly lines: LineCells;
  readonly isPlain: boolean;

  constructor(
    private readonly view: WorkbookView,
    readonly model: SheetModel,
    areas: readonly SheetArea[],
    /** Its sheet is Core. */
    readonly status: SheetArea,
  ) {
    const { tables } = model;
    const contents = [...view.filled(status.sheet).values()];
    this.isPlain = !contents.some((content) => isFormula(content) && ebepCalls(content.formula).length > 0);
    try {
      const key = JSON.stringify([this.isPlain, tables.map(({ cells }) => cells)]);
      this.lines = LineCells.in(
        view,
        chains(key, () => withLines(new Chain(buildingTables(tables), this.isPlain)).chain),
        areas,
      );
    } catch (error) {
      throw error instanceof InputError ? new PlacedError(error, tables) : error;
    }
  }

  valueOf(cell: SheetArea) {
    return this.view.values(cell.sheet, cell)[0]![0]!;
  }

  /** `home` is the cell whose formula reads it. */
  labelOf(cell: SheetArea, home: Spot): Label {
    const spot = this.lines.spotAt(cell);
    if (spot) return this.lineLabel(spot, home);
    const table = this.model.tables.find(({ area }) => holds(area, cell));
    if (table) {
      const row = cell.row - table.area!.row;
      const header = String(table.cells[0]![cell.column - table.area!.column]);
      const isSetting = columnKey(table.schema!, header) === "value";
      const { label, unit = "" } = splitHeader(isSetting ? rowName(table, row) : header);
      const where = { table: table.name, row: isSetting ? undefined : rowName(table, row) };
      return { kind: "input", symbol: "", meaning: label, unit, ...where };
    }
    if (cell.sheet !== this.status.sheet) {
      return { kind: "other", symbol: "", meaning: placeOf(cell.sheet, cell), unit: "" };
    }
    return { ...this.lineLabel(home, home), kind: "core" };
  }

  /** Where a line only repeats another, the way leads on to the line that works the figure out. */
  originOf(cell: SheetArea): SheetArea {
    const spot = cell.rows * cell.columns === 1 && this.lines.spotAt(cell);
    const content = this.view.contents(cell.sheet, cellIn(cell, 0, 0))[0]![0]!;
    if (!spot || !isFormula(content) || ebepCalls(content.formula).length > 0) return cell;
    const { symbols, terms, choosers } = workingOf(this.view, content.formula, cell, (own) => this.labelOf(own, spot));
    const [first] = terms;
    const repeats = symbols.kind === "symbol" && first?.kind === "line" && choosers.length === 0;
    return repeats && isAsWritten(this.view, this.lines, cell, this.isPlain) ? this.originOf(first.cell) : cell;
  }

  /** The cells or tables that a figure from the core follows. In a table that the line stands beside, it is its own row. */
  basisOf(home: Spot): Term[] {
    const { line, index } = home;
    return (line.basis ?? []).flatMap((part) => {
      const [schema, ...keys] = "name" in part ? [part] : part;
      const table = this.model.tables.find((own) => own.schema === schema && own.area && own.cells[1]?.[0] !== "");
      if (!table) return [];
      if (schema !== line.group.spec.beside) {
        return { kind: "input", symbol: "", meaning: table.name, unit: "", cell: table.area!, value: "…" } as const;
      }
      return table.cells[0]!.flatMap((header, column) => {
        const cell = cellIn(table.area!, index + 1, column);
        const value = keys.includes(columnKey(schema, header)!) && this.valueOf(cell);
        return value ? { ...this.labelOf(cell, home), cell, value } : [];
      });
    });
  }

  private lineLabel({ line, index, month }: Spot, home: Spot): Label {
    const { group, symbol, meaning, unit } = line;
    const { name, number, spec } = group;
    const table = this.model.tables.find(({ schema }) => schema && schema.name === spec.rows?.id);
    const named = name && this.lines.cellOf({ line: name, index, month: 0 });
    const row = table ? rowName(table, index + 1) : named && String(this.valueOf(named) ?? "");
    const when = line.monthly ? (month === YEAR ? "Year" : MONTH_NAMES[month]) : undefined;
    const isKey = line === number || (line === name && group === home.line.group);
    return {
      ...{ kind: isKey ? "key" : "line", symbol, meaning, unit },
      ...(symbol === "No." && meaning ? { symbol: "", meaning: `${meaning} No.` } : {}),
      ...{ table: spec.title, row: [row, when].filter(Boolean).join(", ") || undefined },
    };
  }
}

/** Finding the lines takes longer than explaining one. The result holds until the workbook changes. */
export function sheetsAround(view: WorkbookView, cell: SheetArea): Sheets | undefined {
  const named = (copy: number, base: string) => referredTo(view, nameIn(copy, base), cell);
  for (const copy of modelNumbers(view)) {
    const areas = CHAIN_SHEETS.flatMap((sheet) => named(copy, areaName(sheet)) ?? []);
    const status = named(copy, STATUS_NAME);
    if (status && areas.some((own) => holds(own, cell))) return new Sheets(view, sheetModel(view, copy), areas, status);
  }
  return undefined;
}

/** Undefined for a cell that is no line's, a row's number, or in a spare row. Inputs that cannot be read throw their error. */
export function explainLine(
  view: WorkbookView,
  cell: SheetArea,
  sheets = sheetsAround(view, cell),
): ExplainedLine | undefined {
  const spot = sheets?.lines.spotAt(cell);
  if (!sheets || !spot) return undefined;
  const { line, index } = spot;
  if (line === line.group.number || index >= (line.group.spec.rows?.count ?? 1)) return undefined;
  const content = view.contents(cell.sheet, cell)[0]![0]!;
  const { isPlain } = sheets;
  const asWritten = isAsWritten(view, sheets.lines, cell, isPlain);
  const own = isFormula(content) ? content.formula : undefined;
  const hasCall = own !== undefined && ebepCalls(own).length > 0;
  const formula = (asWritten && hasCall ? equationBehind(sheets.lines, spot) : undefined) ?? own;
  const working = formula ? workingOf(view, formula, cell, (other) => sheets.labelOf(other, spot)) : undefined;
  const isFromCore = working
    ? working.terms.some(({ kind }) => kind === "core")
    : asWritten && targetsOf(line.formula).some(({ kind }) => kind === "core");
  return {
    ...sheets.labelOf(cell, spot),
    cell,
    value: sheets.valueOf(cell),
    source: spot.month === YEAR ? "" : line.source,
    // Sheets that wait to be renewed differ everywhere, through no doing of the user's.
    changed: !asWritten && (!sheets.valueOf(sheets.status) || (!own && !isPlain)),
    formula,
    working: working && {
      ...working,
      terms: working.terms
        .filter(({ kind }) => kind !== "core" && kind !== "key")
        .map((term) => ({ ...term, cell: sheets.originOf(term.cell) })),
    },
    core: isFromCore
      ? {
          call: `EBEP.RESULTS("",${sheets.model.passed})`,
          isRated: line.group.spec.sheet === "Certification",
          inputs: distinct(sheets.basisOf(spot), addressOf),
        }
      : undefined,
  };
}
