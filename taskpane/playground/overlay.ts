/*
 * The grid holds only what was typed. Results, conditional colours and charts are laid over it as it is drawn, so
 * they never get into Undo or in the way of a spill.
 */
import {
  InterceptorEffectEnum,
  isDefaultFormat,
  type ICellCustomRender,
  type ICellDataForSheetInterceptor,
  type IDisposable,
  type Worksheet,
} from "@univerjs/core";
import {
  INTERCEPTOR_POINT,
  IRenderManagerService,
  SheetInterceptorService,
  SheetSkeletonManagerService,
  type SpreadsheetSkeleton,
} from "@univerjs/preset-sheets-core";
import { sum } from "../../src/app/numbers";
import { chartSvg, type Engine } from "../../src/app/playground";
import {
  CellError,
  cellKey,
  cellOfKey,
  copiedFormula,
  keysIn,
  mapArea,
  type Area,
  type Highlight,
  type Value,
} from "../../src/app/workbook";
import { constantOf, rangeOf, styleData, valueData } from "./cell-data";
import { chartPicture, widthInside } from "./charts";
import type { SheetLayout } from "./layout";
import type { App } from "./univer";

interface Shown {
  value?: Value;
  style?: Highlight["style"];
  picture?: ICellCustomRender;
}

/** Above Univer's number formats, which then apply to our values. */
const PRIORITY = 200;

const DIGIT_PIXELS = 8;
const MOST_DIGITS = 11;

/** As Excel's General format, which shows the decimals that fit the column. Univer's has a point in every locale. */
function fittingFormat(value: number, width: number): string | undefined {
  const room = Math.min(MOST_DIGITS, Math.floor(width / DIGIT_PIXELS));
  if (Number.isInteger(value)) return undefined;
  if (Math.abs(value) < 1e-3 && !(/^-?0\./.test(String(value)) && String(value).length <= room)) return "0.00E+00";
  const rounded = Number(value.toFixed(Math.max(0, room - value.toFixed(0).length - 1)));
  return String(rounded)
    .replace(/^-?\d+/, "0")
    .replace(/\d/g, "0");
}

/** The cells that a conditional format colours. Of two rules, the first wins. */
async function highlighted(engine: Engine, sheet: string, rules: readonly Highlight[]): Promise<[number, Highlight][]> {
  const used = engine.usedArea(sheet);
  const tests = new Map<string, { formula: string; sheet: string; row: number; column: number }>();
  const cells = rules.flatMap((rule) => {
    const { row, column, rows, columns } = rule.area;
    // A rule may cover whole columns.
    const near = { row, column, rows: Math.min(rows, used.rows + 20 - row), columns: Math.min(columns, 200) };
    const knowsItsPlace = /\b(ROW|COLUMN)\(\)/i.test(rule.formula);
    return [...keysIn(near)].map((key) => {
      const cell = cellOfKey(key);
      const formula = copiedFormula(rule.formula, cell.row - row, cell.column - column);
      const test = knowsItsPlace ? `${key}${formula}` : formula;
      tests.set(test, { formula, sheet, row: cell.row, column: cell.column });
      return { key, rule, test };
    });
  });
  const results = await engine.evaluateAll([...tests.values()]);
  const holds = (value: Value | undefined): boolean => value === true || (typeof value === "number" && value !== 0);
  const passed = new Set([...tests.keys()].filter((_, index) => holds(results[index]![0]![0])));
  return cells.filter(({ test }) => passed.has(test)).map(({ key, rule }) => [key, rule]);
}

/** Each cell under a picture draws its own piece, so that the picture scrolls and freezes with the cells. */
function pieceOf(picture: HTMLCanvasElement, covered: Area): ICellCustomRender {
  return {
    drawWith(pen, { primaryWithCoord: cell }, skeleton: SpreadsheetSkeleton) {
      const { row, column, rows, columns } = covered;
      const first = skeleton.getCellWithCoordByIndex(row, column, false);
      const last = skeleton.getCellWithCoordByIndex(row + rows - 1, column + columns - 1, false);
      pen.beginPath();
      pen.rect(cell.startX - 1, cell.startY - 1, cell.endX - cell.startX + 2, cell.endY - cell.startY + 2);
      pen.clip();
      pen.drawImage(picture, first.startX, first.startY, last.endX - first.startX, last.endY - first.startY);
    },
  };
}

/** The cells whose numbers have changed. Undefined if more has, such as a colour, or a text that may overflow. */
function changedNumbers(before: Map<number, Shown> | undefined, now: Map<number, Shown>): number[] | undefined {
  if (before?.size !== now.size) return undefined;
  const changed: number[] = [];
  const plain = (value: Shown["value"]) => (value instanceof CellError ? value.code : value);
  for (const [key, { value, style, picture }] of now) {
    const old = before.get(key);
    if (!old || old.picture !== picture || JSON.stringify(old.style) !== JSON.stringify(style)) return undefined;
    if (plain(old.value) === plain(value)) continue;
    if (typeof old.value !== "number" || typeof value !== "number") return undefined;
    changed.push(key);
  }
  return changed;
}

export class Overlay {
  /** By the sheet's id and `cellKey`. */
  private readonly sheets = new Map<string, Map<number, Shown>>();
  /** Those in view, by their place and what they show. */
  private pictures = new Map<string, ICellCustomRender>();

  constructor(
    private readonly app: App,
    private readonly unit: string,
  ) {}

  attach(): IDisposable {
    return this.app.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      priority: PRIORITY,
      effect: InterceptorEffectEnum.Value | InterceptorEffectEnum.Style,
      handler: (cell, { subUnitId, row, col, workbook, worksheet }, next) => {
        const shown = this.sheets.get(subUnitId)?.get(cellKey(row, col));
        // Univer would try each label as a date at every redraw, only to mark numbers that are stored as text.
        if (!shown && typeof cell?.v === "string" && !/[\d#]/.test(cell.v)) return cell;
        if (!shown && typeof cell?.v !== "number") return next(cell);
        const { value = null, style, picture } = shown ?? {};
        const drawn: ICellDataForSheetInterceptor = { ...cell };
        const hasFormula = Boolean(drawn.f || drawn.si);
        if (value !== null && (hasFormula || constantOf(drawn) === "")) {
          Object.assign(drawn, valueData(value instanceof CellError ? value.code : value));
          if (!hasFormula) drawn.isInArrayFormulaRange = true;
        }
        const own = workbook.getStyles().get(drawn.s);
        const isGeneral = typeof drawn.v === "number" && isDefaultFormat(own?.n?.pattern);
        const format = isGeneral ? fittingFormat(drawn.v as number, worksheet.getColumnWidth(col)) : undefined;
        if (style ?? format) drawn.s = { ...own, ...styleData({ ...style, format }) };
        if (picture) drawn.customRender = [picture];
        return next(drawn);
      },
    });
  }

  /** Shows the engine's results on one sheet. The engine must be calculated, and stay unchanged meanwhile. */
  async paint(engine: Engine, sheet: Worksheet, { highlights, charts }: SheetLayout): Promise<void> {
    const name = sheet.getName();
    const cells = new Map<number, Shown>();
    const at = (key: number): Shown => cells.get(key) ?? cells.set(key, {}).get(key)!;
    const results = [...engine.spills(name)];
    sheet.getCellMatrix().forValue((row, column, cell) => {
      if (cell?.f || cell?.si) results.push({ row, column, rows: 1, columns: 1 });
    });
    for (const covered of results) {
      const values = engine.values(name, covered).flat();
      [...keysIn(covered)].forEach((key, index) => (at(key).value = values[index]));
    }
    for (const [key, { style }] of await highlighted(engine, name, highlights)) {
      at(key).style = { ...style, ...at(key).style };
    }
    const pictures: Overlay["pictures"] = new Map();
    for (const chart of charts) {
      const width = sum(mapArea({ ...chart.area, rows: 1 }, (_, column) => sheet.getColumnWidth(column)).flat());
      const height = sum(mapArea({ ...chart.area, columns: 1 }, (row) => sheet.getRowHeight(row)).flat());
      if (width * height === 0) continue;
      const svg = chartSvg(chart, name, engine, widthInside(width));
      const look = JSON.stringify([chart.area, width, height, svg]);
      const picture = this.pictures.get(look) ?? pieceOf(await chartPicture(svg, width, height), chart.area);
      pictures.set(look, picture);
      for (const key of keysIn(chart.area)) at(key).picture = picture;
    }
    const changed = changedNumbers(this.sheets.get(sheet.getSheetId()), cells);
    this.pictures = pictures;
    this.sheets.set(sheet.getSheetId(), cells);
    if (changed?.length !== 0) this.redraw(changed);
  }

  /** Results that may be out of date are never shown on a sheet that the user turns to. */
  forgetAllBut(id: string): void {
    for (const other of this.sheets.keys()) if (other !== id) this.sheets.delete(other);
  }

  /** Univer formats and lays out these cells again, or else all in view. */
  private redraw(keys?: readonly number[]): void {
    const render = this.app.injector.get(IRenderManagerService).getRenderById(this.unit);
    const skeletons = render?.with(SheetSkeletonManagerService);
    if (keys) skeletons?.getCurrentSkeleton()?.resetRangeCache(keys.map((key) => rangeOf(cellOfKey(key))));
    else skeletons?.reCalculate();
    render?.mainComponent?.makeForceDirty(true);
    render?.scene.makeDirty();
  }
}
