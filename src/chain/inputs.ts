/*
 * Lines that read the input tables. A formula reads what a spreadsheet can: a number, a word from the drop-down, a name.
 * For all else, such as "4 cm", a material or a blank with a default, it takes what the core makes of the cell.
 */
import { unlessRefused } from "../base/errors";
import type { Cell } from "../cells/cells";
import { accepts, spelledChoices, type Field, type Fields } from "../cells/fields";
import { SETTINGS, type SettingsSchema } from "../cells/settings";
import { columnKey, type Row, type Schema } from "../cells/table";
import { convert, sameUnit, splitHeader } from "../cells/units";
import { nameKey } from "../cells/words";
import type { Quantity } from "../equations/entries";
import { phrase } from "../messages/message";
import type { Basis, Chain, ChainSheet, Group, Line, LineOptions, Reading, Rows } from "./chain";
import { arrayOf, CORE, f, refer, type Operand, type Term } from "./terms";

/** Rows kept ready under a table, which join the calculation as soon as they are typed. */
export const SPARE_ROWS = 6;

/** The core's name for a row that it passes over. */
export const NO_ROW = "–";

/** More would make a formula hard to read. */
const LONGEST_ARRAY = 100;

interface ReadOptions<F extends Fields> {
  /** In a table of lines: the number of the row to read, in place of its own. Elsewhere: the row's index, from 0. */
  readonly at?: Line | number;
  /** For a group that reads the column in several rows. Default: the column's key. */
  readonly id?: string;
  /** The line's value, where it is not simply what the column reads as, and what it then follows. */
  readonly value?: (row: Row<F>, index: number) => Cell | undefined;
  readonly basis?: Basis;
  /** What the core does to find that value. */
  readonly why?: string;
  /** Its value for a blank cell. Default: the column's own, or else 0 or no text. */
  readonly blank?: Cell;
  /** Whether the core may put another figure in place of a 0, although the column takes one. */
  readonly orZero?: boolean;
}

/** What takes a cell's number to `unit`. Undefined if a formula cannot. */
function scaleOf(written: string | undefined, field: Field<unknown>, unit: string): number | undefined {
  if (written === undefined) return 1;
  return unlessRefused(() => convert(1, written, unit)) ?? (sameUnit(written, field.unit ?? "") ? 1 : undefined);
}

const isDirection = (field: Field<unknown>): boolean =>
  Boolean(field.words) && typeof field.read(field.choices![0]!) === "number";

/** For a workbook with no core. The average of one cell is an error unless it holds a number. */
function plainDirectionIn(cell: Term, field: Field<unknown>): Term {
  const words = arrayOf(
    [...spelledChoices(field).map(([own]) => own), 360].map((word) => [word, field.read(word) as number]),
  );
  return f`IFERROR(VLOOKUP(${cell}, ${words}, 2, 0), IFERROR(AVERAGE(${cell}), ${CORE}))`;
}

/** No formula turns text into a number: Excel would read "0,035" as 35, or "22.5" as a date, by its own locale. */
function numberIn(cell: Term, field: Field<unknown>, scale: number | undefined, orZero = false): Term {
  if (scale === undefined) return CORE;
  const value = scale < 1 ? f`${cell} / ${1 / scale}` : f`${cell} * ${scale}`;
  // A direction reads 360 as 0, and its letters are the core's to read.
  if (isDirection(field)) return f`if(ISNUMBER(${cell}), MOD(${cell}, 360), ${CORE})`;
  // Where a 0 counts as a blank, it is the core's to read. The division fails for it, and for text.
  const isZeroBlank = orZero || (accepts(field, 0) && field.read(0) !== 0);
  if (isZeroBlank) return f`IFERROR(${value} / (N(${cell}) <> 0), ${CORE})`;
  return f`if(ISNUMBER(${cell}), ${value}, ${CORE})`;
}

/** Lines compare a choice in English, whatever the language of its drop-down. */
export function choiceIn(cell: Term, field: Field<unknown>): Term {
  const spellings = spelledChoices(field);
  if (spellings.length > field.choices!.length) return f`VLOOKUP(${cell}, ${arrayOf(spellings)}, 2, 0)`;
  return f`VLOOKUP(${cell}, ${arrayOf(spellings.map(([own]) => [own]))}, 1, 0)`;
}

function wordIn(cell: Term, field: Field<unknown>): Term {
  const { choices } = field;
  if (!choices) return f`IFERROR(${cell} & "", ${CORE})`;
  if (choices.join('";"').length > LONGEST_ARRAY) return CORE;
  return f`IFERROR(${choiceIn(cell, field)}, ${CORE})`;
}

const cellOf = (value: unknown): Cell | undefined => (typeof value === "object" ? undefined : (value as Cell));

/** One kind of input table, as lines see it. */
export class Inputs<F extends Fields> {
  /** By their position in the table, with gaps where it has empty rows. */
  readonly rows: readonly (Row<F> | undefined)[];
  readonly span: Rows;
  /** Absent unless there is just one table, with its header on top. */
  private readonly header?: readonly unknown[];
  private readonly typedHeader?: readonly unknown[];
  private readonly firstKey: string;
  private indices?: Map<string, number>;

  constructor(
    private readonly chain: Chain,
    readonly schema: Schema<F>,
  ) {
    const [table, another] = chain.tables.ofKind(schema);
    const rows = chain.tables.rows(schema);
    const placed: Row<F>[] = [];
    for (const row of rows) placed[row.place().row! - 1] = row;
    const isPlain = table !== undefined && !another && table.headerRow === 0 && !table.across;
    this.header = chain.fact(phrase("the table {table}", { table: schema.name }), isPlain)
      ? table!.cells[0]
      : undefined;
    this.typedHeader = table?.typedHeader ?? this.header;
    this.rows = this.header ? [...placed] : rows;
    this.firstKey = Object.keys(schema.columns)[0]!;
    const { label } = schema.columns[this.firstKey]!;
    this.span = { id: schema.name, label, count: this.rows.length, spare: SPARE_ROWS };
  }

  /** Whether the workbook has the table, even if it is empty. */
  get exists(): boolean {
    return (
      this.header !== undefined ||
      this.chain.fact(phrase("the rows of {table}", { table: this.schema.name }), this.rows.length > 0)
    );
  }

  /** From 0, or -1. */
  indexOfName(name: string): number {
    this.indices ??= new Map(
      this.rows.flatMap((row, index) => (row ? [[nameKey(String(row.values[this.firstKey])), index] as const] : [])),
    );
    return this.indices.get(nameKey(name)) ?? -1;
  }

  /** A table of lines beside the input table, with a row for each of its rows and some to spare. */
  table(sheet: ChainSheet, title: string): Group {
    const { schema, span, chain, firstKey } = this;
    const group = chain.group({ id: schema.name, sheet, title, rows: span, beside: schema });
    const column = this.columnOf(firstKey);
    const typed = column ? f`IFERROR(INDEX(${column}, ${group.number!}) & "", "")` : CORE;
    group.name = group.line("name", { symbol: "", meaning: span.label, unit: "", type: "word" }, typed, {
      // The core passes over a row of totals.
      call: column && f`if(${CORE} = ${NO_ROW}, "", ${typed})`,
      core: (row) => cellOf(this.rows[row]?.values[firstKey]) ?? (column ? NO_ROW : ""),
      reads: { schema, key: firstKey, field: schema.columns[firstKey]!, form: "name" },
      unguarded: true,
    });
    requireRoom(group, column && f`ROWS(${column})`);
    return group;
  }

  /** In the quantity's unit, which is the core's for that column. A column that the table lacks gives no line. */
  number(group: Group, key: keyof F & string, quantity: Quantity, options: ReadOptions<F> = {}): Operand {
    const field = this.schema.columns[key]!;
    const scale = scaleOf(splitHeader(this.headerOf(key) ?? "").unit, field, quantity.unit);
    // A plain workbook's guards refuse such a 0.
    const orZero = options.orZero && !this.chain.plain;
    return this.read(group, key, quantity, "number", options, (cell) =>
      this.chain.plain && isDirection(field) ? plainDirectionIn(cell, field) : numberIn(cell, field, scale, orZero),
    );
  }

  word(group: Group, key: keyof F & string, quantity: Quantity, options: ReadOptions<F> = {}): Operand {
    const field = this.schema.columns[key]!;
    return this.read(group, key, { ...quantity, type: "word" }, "word", options, (cell) => wordIn(cell, field));
  }

  /** The number of the row of `target` that a column names. A name that is not there gives an error, and so drops no row. */
  link<T extends Fields>(
    group: Group,
    key: keyof F & string,
    target: Inputs<T>,
    { value, blank }: { value(row: Row<F>, index: number): number; blank?: (row: number) => number },
  ): Line {
    const [column, names] = [this.columnOf(key), target.searchable()];
    const otherwise = f`if(${group.name!} = "", "", -(-${CORE}))`;
    const formula =
      column && names ? f`IFERROR(MATCH(INDEX(${column}, ${group.number!}), ${names}, 0), ${otherwise})` : otherwise;
    const quantity = { symbol: "No.", meaning: this.schema.columns[key]!.label, unit: "", format: "0" };
    return group.line(key, quantity, formula, {
      core: (row) => this.rows[row] && value(this.rows[row], row),
      reads: { schema: this.schema, key, field: this.schema.columns[key]!, form: "link", blank },
      source: phrase("Its row in {table}", { table: target.schema.name }),
      unguarded: true,
      minor: true,
    });
  }

  /** The whole column, or undefined if the table has none that a formula can reach. */
  columnOf(key: string): Term | undefined {
    const read = this.headerOf(key);
    if (read === undefined) return undefined;
    const [table, header] = [this.schema.name, String(this.typedHeader![this.header!.indexOf(read)])];
    return refer(`${table}[${header}]`, { kind: "column", table, header });
  }

  /** The cell in the row of that index. */
  cellOf(key: string, index: number, byMonth?: true): Term | undefined {
    const header = this.headerOf(key);
    if (header === undefined) return undefined;
    const [table, column] = [this.schema.name, this.header!.indexOf(header)];
    this.chain.fact(
      phrase("row {number} of {table}", { number: index + 1, table }),
      String(this.rows[index]?.values[this.firstKey]),
    );
    this.chain.fact(phrase("the place of the column {header} in {table}", { header, table }), column);
    return refer(`${table} ${index} ${column}`, { kind: "cell", table, row: index + 1, column, byMonth });
  }

  private read(
    group: Group,
    key: keyof F & string,
    quantity: Quantity,
    form: Reading["form"],
    { at, id = key, value = ({ values }) => cellOf(values[key]), basis, why, ...given }: ReadOptions<F>,
    formulaOf: (cell: Term) => Term,
  ): Operand {
    const { schema, rows } = this;
    const blank = given.blank ?? cellOf(schema.columns[key]!.fallback?.value) ?? (form === "word" ? "" : 0);
    const valueIn = (index: number): Cell | undefined => rows[index] && (value(rows[index], index) ?? blank);
    const isSingle = typeof at === "number";
    const column = this.columnOf(key);
    const cell = isSingle ? this.cellOf(key, at) : column && f`INDEX(${column}, ${at ?? group.number!})`;
    const indices = isSingle ? [at] : [...rows.keys()];
    const subject = isSingle
      ? phrase("{label} in {table}, row {number}", {
          label: schema.columns[key]!.label,
          table: schema.name,
          number: at + 1,
        })
      : phrase("{label} in {table}", { label: schema.columns[key]!.label, table: schema.name });
    if (
      !cell &&
      !this.chain.fact(
        subject,
        indices.some((index) => (valueIn(index) ?? blank) !== blank),
      )
    )
      return blank;
    return group.line(id, quantity, cell ? formulaOf(cell) : CORE, {
      source: cell
        ? why
          ? phrase("The table {table}, or {credit}", { table: schema.name, credit: this.chain.credit(why) })
          : phrase("The table {table}", { table: schema.name })
        : this.chain.credit(why ?? subject),
      core: (row) => valueIn(isSingle ? at : row),
      reads: { schema, key, field: schema.columns[key]!, at: isSingle ? undefined : at, form, blank: () => blank },
      basis,
      unguarded: true,
    });
  }

  private headerOf(key: string): string | undefined {
    const header = this.header?.find((cell) => columnKey(this.schema, cell) === key) as string | undefined;
    return this.chain.fact(
      phrase("the column {label} of {table}", { label: this.schema.columns[key]!.label, table: this.schema.name }),
      header,
    );
  }

  /** MATCH would take *, ? and ~ in a name as a pattern. */
  private searchable(): Term | undefined {
    const hasPattern = this.rows.some((row) => row && /[*?~]/.test(String(row.values[this.firstKey])));
    return this.chain.fact(phrase("the names in {table}", { table: this.schema.name }), hasPattern)
      ? undefined
      : this.columnOf(this.firstKey);
  }
}

/** The sheets hold only while a table of lines has a row for all that it should. `filled` counts those in a plain workbook. */
export function requireRoom(group: Group, filled?: Term): void {
  const { chain, spec, number } = group;
  const room = f`COUNT(column(${number!}))`;
  const options = { core: () => spec.rows!.count, call: f`${CORE} <= ${room}` };
  chain.require(
    spec.id,
    f`${filled ?? CORE} <= ${room}`,
    phrase("{id} has more rows than there are lines for.", { id: spec.rows!.id }),
    options,
  );
}

/** The sum over a table's rows. A line that reads a column also has the figure in a row of totals, which has no name. */
export const sumOver = ({ name }: Group, term: Operand): Term => f`sum((${name!} <> "") * ${term})`;

/** A line for a setting that is a number. */
export function setting<F extends Fields>(
  group: Group,
  fields: F,
  key: keyof F & string,
  quantity: Quantity,
  { schema = SETTINGS, ...options }: LineOptions & { schema?: SettingsSchema } = {},
): Line {
  const { tables } = group.chain;
  const { values, place } = tables.settings(fields, schema);
  const inputs = new Inputs(group.chain, schema);
  const index = inputs.rows.findIndex((row) => row !== undefined && row.place().row === place(key).row);
  const cell = index < 0 ? undefined : inputs.cellOf("value", index);
  const { name = "", unit = splitHeader(name).unit } = inputs.rows[index]?.values ?? {};
  const scale = scaleOf(
    group.chain.fact(phrase("the unit of {label}", { label: fields[key]!.label }), unit),
    fields[key]!,
    quantity.unit,
  );
  return group.line(key, quantity, cell ? numberIn(cell, fields[key]!, scale) : CORE, {
    source: phrase("The table {table}", { table: schema.name }),
    core: () => cellOf(values[key]) ?? 0,
    reads: { schema, key, field: fields[key]!, form: "number" },
    ...options,
  });
}
