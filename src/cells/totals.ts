/* Telling a row of totals from the rows that it adds up. Neither a name nor a sum decides that alone. */
import { sum } from "../base/numbers";
import { message } from "../messages/message";
import { isBlankOrZero, quote } from "./cells";
import { decimalMarkOf } from "./decimal-mark";
import { accepts, type Field } from "./fields";
import { parseNumberText, type DecimalMark } from "./number-text";
import { holdsSettings } from "./settings";
import { isWord } from "./synonyms";
import { columnKey, headerOfTable, offsetOf, type Schema, type Table, type Warn } from "./table";

/** With the labels that Excel gives a table's totals row in its other languages. */
const TOTAL =
  /^[^\p{L}\d]*((grand|sub|teil|zwischen|gesamt)[- ]?)?(tot(a+l[seit]?)?|s[ou]m(m?[ae])?|gesamt|ergebnis|toplam|razem|celkem|összeg|i alt|итого?|σύνολο|集計|汇总|合计|[Σ∑])( complessivo| g[ée]n[ée]ral)?[^\p{L}\d]*$/iu;
/** "Total thickness" is a total, and "Total Energies office" a zone. */
const PARTLY_TOTAL =
  /^\W*((sub[- ]?)?total[ei]?|tot|sum|somma|summe|gesamt|overall)\b|\b(total[ei]?|tot|gesamt|ergebnis)\W*$/i;
const WHOLE_YEAR = /^\W*(year|annual|mean|average|anno|annuo|annuale|media|jahr)/i;

/** Whether a row's name says that it is a total, and nothing else. */
export function isTotalName(name: string): boolean {
  return name.length < 30 && TOTAL.test(name);
}

/** Whether it says so among other words, too. */
export const mayBeTotalName = (name: string): boolean =>
  isTotalName(name) || (name.length < 60 && PARTLY_TOTAL.test(name));

const isLabel = (cell: unknown): cell is string => typeof cell === "string" && /^[^\p{L}\d]*[\p{L}∑]/u.test(cell);

function figureIn(cell: unknown, mark: DecimalMark): number {
  return (typeof cell === "string" ? parseNumberText(cell, mark)?.value : typeof cell === "number" && cell) || 0;
}

/** A total that was typed, or saved as it is shown, has been rounded. */
export const isAbout = (figure: number, other: number): boolean => Math.abs(figure - other) <= 0.005 * Math.abs(figure);

type Cells = readonly unknown[];
type Column = { readonly index: number; readonly field: Field<unknown> };

/** How a row's figures stand to those of some other rows. */
function compare(row: Cells, label: number, others: readonly Cells[], columns: readonly Column[]) {
  const rest = columns.filter(({ index }) => index !== label);
  const wordsIn = (cells: Cells): number =>
    rest.filter(({ index, field }) => field.words && isLabel(cells[index])).length;
  const figures = rest.flatMap(({ index }) => {
    if (figureIn(row[index], ".") === 0) return [];
    const filled = others.map((cells) => cells[index]).filter((cell) => !isBlankOrZero(cell));
    const [shown, count] = [decimalMarkOf([row[index], ...filled]), filled.length];
    // Where no figure shows the mark, 950 and 1,200 add up to 2,150 by one of the two.
    const readings = (shown ? [shown] : ([".", ","] as const)).map((mark) => {
      const [own, terms] = [figureIn(row[index], mark), filled.map((cell) => figureIn(cell, mark))];
      const extreme = (pick: (one: number, other: number) => number) =>
        terms.reduce((one, other) => pick(one, other), terms[0] ?? 0);
      const summaries = [sum(terms), sum(terms) / count, count, extreme(Math.max), extreme(Math.min)];
      return summaries.map((one) => isAbout(own, one));
    });
    return { count, isSum: readings.some(([isSum]) => isSum), isSummary: readings.flat().includes(true) };
  });
  const words = wordsIn(row);
  const addsUp = figures.some(({ isSum, count }) => isSum && count > 1);
  // A typed total of many columns stays one when a cell above it has since been changed.
  const stale = figures.length > 3 ? 1 : 0;
  const isSparse = rest.some(
    ({ index }) => isBlankOrZero(row[index]) && others.every((cells) => !isBlankOrZero(cells[index])),
  );
  return {
    hasWords: words > 0,
    /** It bears out a total's name. A row that says as much in words as the others do is one of them. */
    fits:
      words === 0
        ? addsUp || figures.filter(({ isSummary }) => !isSummary).length <= stale
        : addsUp && others.every((cells) => wordsIn(cells) > words),
    /** It looks like a total under any name. Two like rooms do not. */
    speaks: words === 0 && figures.length > 0 && figures.every(({ isSum }) => isSum) && (addsUp || isSparse),
  };
}

function holdsText(row: Cells): boolean {
  for (let index = 0; index < row.length; index++) {
    const cell = row[index];
    if (typeof cell === "string" && cell.length > 0) return true;
  }
  return false;
}

/** The quick way to clear a long table: a number in its last row is not the sum of the plain numbers above it. */
function endsInData({ cells, headerRow }: Table, { index }: Column): boolean {
  const own = cells.at(-1)![index];
  let total = 0;
  for (let row = headerRow + 1; row < cells.length - 1; row++) {
    const cell = cells[row]![index];
    if (typeof cell !== "number") return false;
    total += cell;
  }
  return typeof own === "number" && own !== 0 && !isAbout(own, total);
}

/** Each row that is named like a total is compared with all the others, so their number is bounded. */
const MOST_COMPARED = 200;

/** The table with its rows of totals emptied. A row that only looks like one stays, with a warning. */
export function withoutTotals<T extends Table>(schema: Schema, table: T, warn: Warn): T {
  const { cells, headerRow } = table;
  const columns = headerOfTable(schema, table).flatMap((header, index): Column[] => {
    const field = schema.columns[columnKey(schema, header) ?? ""];
    return field ? [{ index, field }] : [];
  });
  const [first] = Object.values(schema.columns);
  const names = columns.find(({ field }) => field === first && field.words)?.index ?? -1;
  const labelOf = (row: Cells): number => (names < 0 || isBlankOrZero(row[names]) ? row.findIndex(isLabel) : names);
  const nameOf = (row: Cells, label = labelOf(row)): string => (label < 0 ? "" : String(row[label]).trim());
  const isTotal = (name: string): boolean =>
    name !== "" && (mayBeTotalName(name) || (!!schema.calendar && WHOLE_YEAR.test(name)));
  const isUnnamed = cells.every((row, index) => index <= headerRow || !holdsText(row) || !isTotal(nameOf(row)));
  if (isUnnamed && columns.some((column) => column.index !== names && endsInData(table, column))) return table;
  const rows: { cells: Cells; index: number; label: number; name: string; isNamed: boolean }[] = [];
  for (const [index, row] of cells.entries()) {
    if (index <= headerRow || columns.every((column) => isBlankOrZero(row[column.index]))) continue;
    const name = nameOf(row);
    rows.push({ cells: row, index, label: labelOf(row), name, isNamed: isTotal(name) });
  }
  const data = rows.filter(({ isNamed }) => !isNamed);
  const last = rows.at(-1);
  const totals = new Set<number>();
  const told = new Set<string>();
  const tell = ({ index, label, name }: (typeof rows)[number], code: "total.notASum" | "total.unnamed"): void => {
    const place = { table: schema.name, row: index - headerRow, cell: offsetOf(table, index, label) };
    if (!told.has(name)) warn({ problem: message(code, { name: quote(name) }), place });
    told.add(name);
  };
  let previous = headerRow;
  for (const row of rows.filter(({ isNamed }) => isNamed).slice(0, MOST_COMPARED)) {
    const between = (from: number, to: number) => data.filter(({ index }) => index > from && index < to);
    const verdicts = [data, between(headerRow, row.index), between(previous, row.index)]
      .filter((group, position) => position === 0 || group.length > 0)
      .map((group) => group.map((other) => other.cells))
      .map((group) => compare(row.cells, row.label, group, columns));
    // Where a month, an hour or a number belongs, the name could be no row's.
    const field = columns.find(({ index }) => index === row.label)?.field;
    if ((field && !accepts(field, row.name)) || verdicts.some(({ fits }) => fits)) {
      totals.add((previous = row.index));
    } else if (isTotalName(row.name) || !verdicts[0]!.hasWords) {
      tell(row, "total.notASum");
    }
  }
  const isChoice = last && first?.choices?.some((own) => isWord(last.name, own));
  if (last && !last.isNamed && !isChoice && data.length > 1 && !holdsSettings(schema)) {
    const others = data.slice(0, -1);
    const { speaks } = compare(
      last.cells,
      last.label,
      others.map((other) => other.cells),
      columns,
    );
    if (speaks && last.name !== "") tell(last, "total.unnamed");
    // Among rows that all have names, having none is a total's name.
    else if (speaks && others.every(({ name }) => name !== "")) totals.add(last.index);
  }
  if (totals.size === 0) return table;
  return { ...table, cells: cells.map((row, index) => (totals.has(index) ? row.map(() => "") : row)) };
}
