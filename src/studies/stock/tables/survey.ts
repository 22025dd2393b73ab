/* Going through a stock's rows once: each is read, balanced and added up, or else counted as missing. */
import { at, InputError, type Warning } from "../../../base/errors";
import type { Work } from "../../../base/work";
import { isBlankOrZero, quote } from "../../../cells/cells";
import { isWord } from "../../../cells/synonyms";
import { columnKey } from "../../../cells/table";
import { splitHeader } from "../../../cells/units";
import { keyOf, suggestion } from "../../../cells/words";
import { word } from "../../../messages/language";
import { message, type Message } from "../../../messages/message";
import type { Place } from "../../../model/place";
import type { Ledger } from "../calculation/ledger";
import { assessRow, classOf, Totals } from "../calculation/performance";
import { AT, type StockRow } from "../calculation/row";
import { rowSeasonWarnings } from "../calculation/season-warnings";
import type { Heading } from "./figures";
import { Spellings, warnOfZeros, type StockModel } from "./model";
import { RegisterReader, textIn, type RowReader } from "./rows";
import { STOCK } from "./schemas";
import { isTabula, TabulaReader } from "./tabula";

/** What a stock can be grouped by, whatever columns it has. */
export const GROUPINGS = ["Cohort", "Type", "Carrier", "Class"];

const groupingOf = (label: string): string => keyOf(GROUPINGS.find((own) => isWord(label, own)) ?? "");

interface Group {
  /** One for each column that is grouped by. */
  readonly names: readonly string[];
  readonly totals: Totals;
}

/** A row that could not be used. `index` is that of the column at fault, or -1. */
export interface Fault {
  readonly problem: Message;
  readonly name: string;
  readonly index: number;
  readonly column: string | undefined;
}

/** Takes a table's next line. What it gives for a good row is overwritten by the next. */
export type Intake = (cells: readonly unknown[]) => { row: StockRow; totals: Totals } | Fault | undefined;

type Namer = (cells: readonly unknown[], row: StockRow, totals: Totals) => string;

export class Survey {
  readonly total = new Totals();
  /** Rows that no total includes. */
  missing = 0;
  private readonly byKey = new Map<string, Group>();
  private readonly spellings = new Spellings();

  constructor(
    readonly model: StockModel,
    readonly groupBy: readonly string[] = [],
    readonly ledger?: Ledger,
  ) {}

  /** Cohorts come in the archetypes' order, classes in the scale's, and other names in the alphabet's. */
  get groups(): Group[] {
    const { archetypes, basis } = this.model;
    const known: Readonly<Record<string, readonly string[]>> = {
      cohort: archetypes.all.map(({ name }) => name),
      class: basis.scale.classes,
    };
    const orders = this.groupBy.map((label) => known[groupingOf(label)] ?? []);
    const { compare } = new Intl.Collator("en", { numeric: true });
    const rank = (order: readonly string[], name: string): number =>
      order.includes(name) ? order.indexOf(name) : order.length;
    return [...this.byKey.values()].sort(({ names: one }, { names: other }) => {
      const differences = orders.map(
        (order, by) => rank(order, one[by]!) - rank(order, other[by]!) || compare(one[by]!, other[by]!),
      );
      return differences.find(Boolean) ?? 0;
    });
  }

  add(totals: Totals, names: readonly string[]): void {
    this.total.add(totals);
    if (names.length === 0) return;
    const key = names.length === 1 ? names[0]! : names.join("\n");
    let group = this.byKey.get(key);
    if (!group) this.byKey.set(key, (group = { names: [...names], totals: new Totals() }));
    group.totals.add(totals);
  }

  /** Throws for a header that cannot be used. `warn` gets a cell where the problem is one of the line just taken. */
  intake(heading: Heading, warn: (problem: Message, cell?: Pick<Fault, "index" | "column">) => void): Intake {
    const { model, ledger } = this;
    const Reader = isTabula(heading.header) ? TabulaReader : RegisterReader;
    const written = heading.written ?? heading.header;
    const labels = written.map((cell) => (Reader === TabulaReader ? String(cell) : splitHeader(String(cell)).label));
    const reader: RowReader = new Reader(model, heading, (problem, index) =>
      warn(problem, index === undefined ? undefined : { index, column: labels[index] }),
    );
    const namers = this.groupBy.map((label) => this.namer(label, heading));
    const names = namers.map(() => "");
    const totals = new Totals();
    return (cells) => {
      try {
        const row = reader.read(cells);
        if (!row) return undefined;
        assessRow(model.basis, row, totals);
        for (let by = 0; by < namers.length; by++) names[by] = namers[by]!(cells, row, totals);
        if (this.total.rows === 0 && !row.season)
          rowSeasonWarnings(row, model.basis.balance.site).forEach(model.tables.warn);
        ledger?.add(row);
        this.add(totals, names);
        return { row, totals };
      } catch (error) {
        // One that has a place is about more than this row.
        if (!(error instanceof InputError) || error.place) throw error;
        this.missing++;
        const { column: index, nameColumn } = reader;
        const name = cells[nameColumn];
        return {
          problem: error.problem,
          name: isBlankOrZero(name) || typeof name === "object" ? "" : String(name).trim(),
          index,
          column: labels[index],
        };
      }
    };
  }

  private namer(label: string, { header, written }: Heading): Namer {
    const { basis } = this.model;
    const derived = new Map<string, Namer>([
      ["cohort", (_, row) => row.cohort],
      ["type", (_, row) => row.type],
      ["carrier", (_, row) => basis.carriers[row.traits[AT.carrier]!]!.name],
      ["class", (_cells, _row, totals) => classOf(totals, basis.scale)],
    ]).get(groupingOf(label));
    const labels = (written ?? header).map((cell) => (isBlankOrZero(cell) ? "" : splitHeader(String(cell)).label));
    const key = columnKey(STOCK, label);
    let index = labels.findIndex((own) => own !== "" && keyOf(own) === keyOf(splitHeader(label).label));
    // A register's own column "Classe" is not EBEP's class.
    if (derived && (key || index < 0 || keyOf(label) === groupingOf(label))) return derived;
    if (index < 0 && key) index = header.findIndex((cell) => columnKey(STOCK, cell) === key);
    if (index >= 0) return (cells) => this.spellings.of(textIn(cells, index));
    const known = [...new Set([...GROUPINGS.map(word), ...labels.filter(Boolean)])];
    throw new InputError(
      message("stock.unknownGroupColumn", { label: quote(label), suggestion: suggestion(label, known) }),
    );
  }
}

/** `Cohort + District` as its labels. */
export function labelsIn(text: string): string[] {
  return text
    .split("+")
    .map((label) => label.trim())
    .filter(Boolean);
}

const ROWS_A_SLICE = 100;

/** Goes through the model's Stock tables, and gives the faults. `each` hears of every line, empty ones too. */
export function* surveyTables(survey: Survey, each?: (found: ReturnType<Intake>) => void): Work<Warning[]> {
  const { tables } = survey.model;
  const faults: Warning[] = [];
  if (tables.ofKind(STOCK).length === 0) {
    throw new InputError(message("stock.noStockTable"), {
      table: STOCK.name,
    });
  }
  for (const table of tables.ofKind(STOCK)) {
    const { cells, headerRow, argument } = table;
    const head: Place = { table: STOCK.name, cell: { argument, row: headerRow, column: 0 } };
    const heading = { header: cells[headerRow]!, sample: cells.slice(headerRow + 1) };
    let line = headerRow;
    const placeOf = ({ column, index }: Pick<Fault, "index" | "column">, name = ""): Place => {
      const cell = { argument, row: line, column: Math.max(0, index) };
      return { table: STOCK.name, row: line - headerRow, rowName: name.slice(0, 40) || undefined, column, cell };
    };
    const take = at(head, () =>
      survey.intake(heading, (problem, cell) => tables.warn({ problem, place: cell ? placeOf(cell) : head })),
    );
    warnOfZeros(table, tables.warn);
    while (++line < cells.length) {
      const found = take(cells[line]!);
      each?.(found);
      if (found && "problem" in found) faults.push({ problem: found.problem, place: placeOf(found, found.name) });
      if (line % ROWS_A_SLICE === 0) yield;
    }
  }
  return faults;
}
