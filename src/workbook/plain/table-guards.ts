/* The guards of an input table that has a table of lines: a column of tests on the sheet Core for each thing that can be wrong. */
import type { Cell } from "../../cells/cells";
import { accepts, spelledChoices } from "../../cells/fields";
import type { Schema } from "../../cells/table";
import { splitHeader } from "../../cells/units";
import type { Basis, Chain, Group, Line } from "../../chain/chain";
import { choiceIn, Inputs } from "../../chain/inputs";
import { f, termOf, type Operand, type Term } from "../../chain/terms";
import { given } from "../../equations/entries";
import { language, word } from "../../messages/language";
import { message, phrase, type Message } from "../../messages/message";
import { acceptedBy, type Accepted } from "./accepted";
import { GROWING } from "./draft";
import { listOf, rowIn } from "./lists";
import type { Pins } from "./pins";
import { placeLine } from "./places";
import { withCore } from "./with-core";

/** Stands for an error in an input cell. */
const ERROR = "#";

/** What the core makes of a blank cell. */
interface Blank {
  /** Absent where the line's own figure for a blank is right. */
  readonly formula?: Operand;
  /** The rows in which it is more than the formula knows, and what it then follows. */
  readonly except?: (row: number) => boolean;
  readonly basis?: Basis;
}

/** The columns whose choices the rules compare with an English word. */
const COMPARED = ["type", "boundary"];

const WORD = { type: "word" } as const;

export class TableGuards {
  readonly number: Line;
  readonly name: Line;
  private readonly group: Group;
  private readonly inputs: Inputs<Schema["columns"]>;
  private readonly blanks = new Map<string, Blank>();
  private readonly cells = new Map<string, Operand>();
  /** By column: the rows that have a figure of the core, and the line that finds a figure's name in its list. */
  private readonly frozen = new Map<string, readonly number[]>();
  private readonly named = new Map<string, Line>();
  private readonly rules: Parameters<TableGuards["require"]>[] = [];

  constructor(
    readonly chain: Chain,
    readonly pins: Pins,
    readonly schema: Schema,
    /** The table of lines beside the input table. */
    private readonly own: Group,
  ) {
    const id = `${schema.name} guards`;
    this.group = chain.group({ id, sheet: "Core", title: id, rows: own.spec.rows });
    this.name = this.group.name = this.group.repeat(own.name!, "name");
    this.number = this.group.number!;
    this.inputs = new Inputs(chain, schema);
  }

  /** The indices of the rows that the table was written with, for which `test` holds. */
  rowsWhere(test: (values: Readonly<Record<string, unknown>>, row: number) => unknown): number[] {
    return this.inputs.rows.flatMap((row, index) => (row && test(row.values, index) ? index : []));
  }

  /** What is typed in a column, with no text for a blank. */
  typed(key: string): Operand {
    if (!this.cells.has(key)) {
      const column = this.inputs.columnOf(key);
      const cell = column && f`INDEX(${column}, ${this.number})`;
      const quantity = given("", this.schema.columns[key]!.label, "", WORD);
      const typed = cell && f`IFERROR(if(${cell} = "", "", ${cell}), ${ERROR})`;
      const isTranslated = COMPARED.includes(key) && language().code !== "en" && this.schema.columns[key]!.choices;
      const formula =
        typed && isTranslated ? f`IFERROR(${choiceIn(cell, this.schema.columns[key]!)}, ${typed})` : typed;
      this.cells.set(key, formula ? this.group.line(`typed ${key}`, quantity, formula, { unguarded: true }) : "");
    }
    return this.cells.get(key)!;
  }

  /** One of the table's lines, or what stands for it in a table that lacks its column. */
  line(key: string): Operand {
    const line = this.chain.byId.get(`${this.own.spec.id}/${key}`);
    return line ? this.group.repeat(line, key) : ((this.schema.columns[key]?.fallback?.value ?? 0) as Cell);
  }

  work(meaning: string, formula: Operand): Line {
    return this.group.line(meaning, given("", meaning, "", WORD), formula);
  }

  fixed(meaning: string, valueIn: (row: number) => Cell | undefined): Line {
    return this.group.fixed(meaning, given("", meaning, "", WORD), valueIn);
  }

  /** 1 in these rows, and else 0. */
  flag(meaning: string, rows: readonly number[]): Operand {
    return rows.length > 0 ? this.fixed(meaning, (row) => Number(rows.includes(row))) : 0;
  }

  /** Lets a column be left blank. */
  blank(key: string, blank: Blank = {}): void {
    this.blanks.set(key, blank);
  }

  /** Lets a column that no line reads hold whatever its field takes. */
  free(...keys: string[]): void {
    for (const key of keys) {
      this.pins.free(this.schema, key);
      this.blank(key);
    }
  }

  /** One of the reader's rules, or a limit of the formulas. It is tested in each row that has a name. */
  rule(key: string, holds: Operand, otherwise: Message): void {
    this.rules.push([key, holds, otherwise]);
  }

  /**
   * Frees the column that a line reads, and tells the line what to take for a cell that it cannot read. A cell for which
   * that is a figure of the core is pinned. Gives what those figures follow, or undefined if that is not known.
   */
  take(line: Line): Basis | undefined {
    const { key, field, form, at, blank: blankIn } = line.reads!;
    if (form === "name") {
      if (GROWING.includes(this.schema)) this.pins.free(this.schema, key);
      return [];
    }
    this.pins.free(this.schema, key);
    const usual = blankIn?.(0) ?? 0;
    if (!this.blanks.has(key) && accepts(field, "") && field.read("") === usual) this.blank(key);
    const blank = this.blanks.get(key);
    const figures = field.bounds ? spelledChoices(field).map(([word]) => [word, field.read(word)] as const) : [];
    const unread = this.rowsWhere((_, row) => {
      const cell = this.pins.cellOf(this.schema, row, key);
      if (figures.some(([word]) => word === cell)) return false;
      if (at && at.core!(row, 0) !== row + 1) return false;
      return form === "link" ? cell === "" || !line.core!(row, 0) : !(this.accepted(key)?.reads(cell) ?? true);
    });
    const frozen = unread.filter((row) => {
      if (!blank || this.pins.cellOf(this.schema, row, key) !== "") return true;
      return blank.formula === undefined ? line.core!(row, 0) !== usual : blank.except?.(row);
    });
    for (const row of frozen) this.pins.hold(this.schema, row, key, Object.keys(this.schema.columns)[0]!);
    let otherwise = termOf(blank?.formula ?? usual);
    if (frozen.length > 0) {
      const kept = this.fixed(phrase("{meaning}, by EBEP", { meaning: line.meaning }), (row) =>
        frozen.includes(row) ? line.core!(row, 0) : "",
      );
      otherwise = f`if(${kept} = "", ${otherwise}, ${kept})`;
      this.frozen.set(key, frozen);
    }
    if (figures.some(([, figure]) => typeof figure === "number")) {
      const list = listOf(
        this.chain,
        phrase("{label} by name", { label: field.label }),
        figures.map(([word]) => word),
      );
      const tabulated = list.fixed("figure", line, (row) => figures[row]![1] as number);
      const row = this.work(phrase("{label}: its row", { label: field.label }), rowIn(list, this.typed(key)));
      otherwise = f`if(${row} > 0, at(${tabulated}, ${row}), ${otherwise})`;
      this.named.set(key, row);
    }
    this.fallBack(line, otherwise, at);
    if (frozen.length === 0) return [];
    // A figure that a name stands for, such as the b of a kind of space, follows nothing else.
    const isOwn = frozen.every((row) => (this.inputs.rows[row]!.values[key] ?? usual) === line.core!(row, 0));
    return blank?.basis ?? line.basis ?? (isOwn ? [] : undefined);
  }

  /** Has a line take a formula of this table in place of the core's figure. */
  fallBack(line: Line, formula: Term, at?: Line): void {
    const isConstant = formula.kind === "number" || formula.kind === "word";
    const own = isConstant ? formula : this.work(phrase("{meaning}, if blank", { meaning: line.meaning }), formula);
    const taken =
      at && !isConstant
        ? this.work(phrase("{meaning}, of its row", { meaning: line.meaning }), f`at(${own}, ${at})`)
        : own;
    line.formula = withCore(line.formula, termOf(taken));
  }

  /** Requires that each cell which may change holds what the formulas can read. */
  requireCells(): void {
    const [first, ...keys] = Object.keys(this.schema.columns);
    const count = this.pins.rowsOf(this.schema).length;
    const live = keys.filter(
      (key) =>
        this.inputs.columnOf(key) && [...Array(count).keys()].some((row) => !this.pins.isPinned(this.schema, row, key)),
    );
    if (GROWING.includes(this.schema)) {
      const all = live.reduce((sofar, key) => f`${sofar} & ${this.typed(key)}`, termOf(this.typed(first!)));
      const isNamed = f`and(ISTEXT(${this.typed(first!)}), TRIM(${this.name}) = ${this.name}, ${this.name} <> "")`;
      this.require(first!, f`(${all} = "") + ${isNamed}`, message("guard.noName"), true);
      const isTotal = f`ISNUMBER(SEARCH(" total ", " " & ${this.name} & " "))`;
      const known = this.fixed("Name, as it was", (row) => this.pins.cellOf(this.schema, row, first!));
      this.require(first!, f`(${this.name} = ${known}) + 1 - ${isTotal}`, message("guard.total"));
    }
    for (const key of live) {
      const cell = this.typed(key);
      const { holds, expected } = this.accepted(key) ?? this.text(key);
      const isBlank = this.blanks.has(key) ? f`${cell} = ""` : 0;
      const isKept = this.flag(phrase("{key} is fixed", { key }), this.frozen.get(key) ?? []);
      this.require(
        key,
        f`${isKept} + ${this.named.get(key) ?? 0} + (${isBlank}) + (${holds(cell)})`,
        message("guard.unread", { expected }),
      );
    }
  }

  requireRules(): void {
    for (const rule of this.rules) this.require(...rule);
  }

  private accepted(key: string): Accepted | undefined {
    const header = this.pins.headerOf(this.schema, key);
    const field = this.schema.columns[key]!;
    return key === "material" ? undefined : acceptedBy(field, splitHeader(header).unit);
  }

  /** The name of a row of another table, or else any text. */
  private text(key: string): Omit<Accepted, "reads"> {
    const { refersTo: table } = this.schema.columns[key]!;
    const target = this.chain.groups.find(({ spec }) => spec.beside && spec.id === table);
    if (!target)
      return { holds: (cell) => f`ISTEXT(${cell}) * (${cell} <> ${ERROR})`, expected: message("guard.expectedText") };
    return {
      holds: (cell) => rowIn(target, cell),
      expected: message("guard.expectedName", { table: table! }),
    };
  }

  private require(key: string, holds: Operand, otherwise: Message, unguarded = false): void {
    const { chain, number, name, schema } = this;
    const { label } = schema.columns[key]!;
    const test = this.group.line(`${key} holds`, given("", phrase("{label}: in order", { label }), "", WORD), holds, {
      unguarded,
    });
    const fault = f`IFERROR(if(${test} = "", 0, if(${test}, 0, ${number})), ${number})`;
    const faults = this.group.line(`${key} fault`, given("", "Row at fault"), fault, { unguarded: true });
    const row = chain.checks.line(
      "row",
      given("", phrase("{table}, {label}: the row at fault", { table: schema.name, label })),
      f`max(column(${faults}))`,
    );
    const place = placeLine(chain, schema.name, row, f`at(${name}, ${row})`, word(label));
    chain.require(`${schema.name} ${key}`, f`${row} = 0`, String(otherwise), { place });
  }
}
