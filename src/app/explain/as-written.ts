/* A line's cell beside what EBEP writes into it. Rows move and sheets are renamed, so a reference counts by its line. */
import { onceFor } from "../../base/caches";
import type { Chain } from "../../chain/chain";
import { YEAR } from "../../chain/places";
import { targetsOf } from "../../chain/terms";
import { arrayConstant, NUMBER } from "../../engine/constants";
import { referredTo } from "../../engine/references";
import { cellIn, type SheetArea, type WorkbookView } from "../../engine/view";
import { phrase } from "../../messages/message";
import { area, parseA1, reference } from "../../workbook/area";
import { rewrite, type Token } from "../../workbook/formula-text";
import { contentOf } from "../../workbook/lines/formulas";
import { Placing } from "../../workbook/lines/placing";
import { formula, isFormula, type Content } from "../../workbook/spec";
import { LineCells, type Spot } from "./line-cells";

/** The lines on blank sheets. */
class Pattern {
  readonly placing: Placing;
  readonly cells: LineCells;

  constructor(chain: Chain, plain: boolean) {
    const same = (base: string): string => base;
    const tableAt = (sheet: string) => ({ sheet: phrase("Table {sheet}", { sheet }), row: 0, column: 0 });
    this.placing = new Placing(chain, { plain, sheetName: same, name: same, tableAt, cornerOf: () => area(0, 0) });
    this.cells = LineCells.of(this.placing);
  }

  contentOf(spot: Spot): Content | undefined {
    const { line, index, month } = spot;
    if (!this.placing.has(line)) return undefined;
    if (month !== YEAR) return contentOf(this.placing, line, index, month);
    return formula(`SUM(${reference(line.group.spec.sheet, this.placing.cellsOf(line))})`);
  }

  /** Of a reference in the formula for `home`. */
  areaOf({ text, sheet }: Token, home: Spot): SheetArea {
    return { ...parseA1(text), sheet: sheet ?? home.line.group.spec.sheet };
  }
}

const withCalls = onceFor((chain: Chain) => new Pattern(chain, false));
const withoutCalls = onceFor((chain: Chain) => new Pattern(chain, true));

/** Excel keeps 15 digits. */
const rounded = (value: unknown): unknown => (typeof value === "number" ? value.toPrecision(12) : value);

/** The same for two formulas that work out the same thing from the same lines. */
function gistOf(content: Content, lines: LineCells, areaOf: (token: Token) => SheetArea | undefined): unknown {
  if (!isFormula(content)) return rounded(content);
  const gist = rewrite(content.formula, (token) => {
    const { kind, text } = token;
    if (kind === "table") return text.slice(text.indexOf("["));
    if (kind === "array") return arrayConstant(text).flat().map(rounded).join();
    if (kind !== "cells") return NUMBER.test(text) ? String(rounded(Number(text))) : text.replace(/^[\s@]$/, "");
    const cells = areaOf(token);
    const spot = cells && lines.spotAt(cells);
    if (!spot) return "cell";
    const last = cells.rows > 1 && lines.spotAt(cellIn(cells, cells.rows - 1, 0));
    const isCutShort = last && lines.cellOf({ ...last, index: last.index + 1 }) !== undefined;
    return [spot.line.id, spot.index, spot.month, cells.columns, cells.rows > 1, isCutShort === true].join();
  });
  return gist.toUpperCase();
}

export function isAsWritten(view: WorkbookView, lines: LineCells, cell: SheetArea, isPlain: boolean): boolean {
  const spot = lines.spotAt(cell)!;
  const pattern = (isPlain ? withoutCalls : withCalls)(spot.line.group.chain);
  const written = pattern.contentOf(spot);
  if (written === undefined) return true;
  const content = view.contents(cell.sheet, cell)[0]![0]!;
  // A plain workbook has a formula of its own where the core would step in, which the pattern lacks.
  const hasFallback = isFormula(written) && targetsOf(spot.line.formula).some(({ kind }) => kind === "core");
  if (isPlain && hasFallback) return isFormula(content);
  return (
    gistOf(content, lines, ({ prefix, text }) => referredTo(view, prefix + text, cell)) ===
    gistOf(written, pattern.cells, (token) => pattern.areaOf(token, spot))
  );
}

/**
 * The equation that a line's call of EBEP stands for, as a formula over this workbook's cells. A line that only the
 * equation needs has no cell here, and is written out.
 */
export function equationBehind(lines: LineCells, spot: Spot): string | undefined {
  const pattern = withoutCalls(spot.line.group.chain);
  const written = pattern.contentOf(spot);
  if (written === undefined || !isFormula(written)) return undefined;
  let isWhole = true;
  const text = rewrite(written.formula.replace(/^=/, ""), (token) => {
    if (token.kind !== "cells") return undefined;
    const cells = pattern.areaOf(token, spot);
    const other = pattern.cells.spotAt(cells);
    const here = other && lines.cellOf(other);
    if (here) return reference(here.sheet, { ...here, rows: cells.rows, columns: cells.columns });
    const inner = other && equationBehind(lines, other);
    isWhole &&= inner !== undefined;
    return `(${inner})`;
  });
  return isWhole ? text : undefined;
}
