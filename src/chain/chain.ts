/*
 * The calculation from layers to class as lines, each of which becomes cells of the workbook. A line has a formula, and
 * knows the core's own value for it. `src/workbook/lines` gives the lines their places.
 */
import type { Cell } from "../cells/cells";
import type { Field } from "../cells/fields";
import type { Schema } from "../cells/table";
import type { TableSet } from "../cells/table-set";
import { bind } from "../equations/bind";
import { expressionOf, isEquation, keysOf, type Block, type GivenKey, type Quantity } from "../equations/entries";
import { NOTATION, print } from "../equations/print";
import { phrase } from "../messages/message";
import {
  CORE,
  FIXED,
  isMonthly,
  targetsOf,
  termOf,
  type Operand,
  type Referent,
  type Target,
  type Term,
} from "./terms";

export const CHAIN_SHEETS = ["Climate", "Layers", "Zones", "Months", "Systems", "Certification"] as const;
export type ChainSheet = (typeof CHAIN_SHEETS)[number];

/** Counted from 0. A line that has no rows or no months gets 0 for them. Undefined where there is nothing to compare. */
export type CoreValue = (row: number, month: number) => Cell | undefined;

/** The inputs that a figure from the core follows: whole tables, or some of a table's columns or settings by their keys. */
export type Basis = readonly (Schema | readonly [Schema, ...string[]])[];

/** The input cell that a line reads. Where it cannot, the line takes what the core makes of that cell. */
export interface Reading {
  readonly schema: Schema;
  /** A column's key, or a setting's. */
  readonly key: string;
  readonly field: Field<unknown>;
  /** The line that has the number of the row to read, if that is not the line's own. */
  readonly at?: Line;
  readonly form: "number" | "word" | "link" | "name";
  /** What the line gives in a row whose cell is blank, if that is always the same. */
  readonly blank?: (row: number) => Cell;
}

export interface Line extends Quantity, Referent {
  /** `heating House/losses`. It stands unseen beside the line's cells, and a saved workbook relies on it. */
  readonly id: string;
  readonly group: Group;
  readonly source: string;
  formula: Term;
  /** What the add-in's workbook has in place of the formula, such as a call of EBEP.UVALUE. */
  call?: Term;
  readonly core?: CoreValue;
  /** Without it, a figure from the core is taken to follow every input. */
  basis?: Basis;
  readonly reads?: Reading;
  /** Whether the formula itself sees to a table's spare rows. The others are blank there. */
  readonly unguarded?: boolean;
  /** Whether it only keeps the books, as a row's number does. */
  readonly minor?: boolean;
  /** Whether it is printed although nothing rests on it, and in bold. */
  result?: boolean;
}

/** The line that a symbol stands for, if any. Only a group makes what a formula refers to. */
export const lineIn = (target: Target | undefined): Line | undefined =>
  target?.kind === "line" ? (target.line as Line) : undefined;

/** The line, if the term is nothing else. */
export const lineOf = (term: Term): Line | undefined => (term.kind === "symbol" ? lineIn(term.refers) : undefined);

/** What a table of lines has a row for. */
export interface Rows {
  readonly id: string;
  /** "Surface" */
  readonly label: string;
  readonly count: number;
  /** Rows for what is added later. */
  readonly spare: number;
}

export type LineOptions = Partial<
  Pick<Line, "source" | "monthly" | "call" | "core" | "basis" | "reads" | "unguarded" | "minor" | "result">
>;

interface ApplyOptions {
  /** The core's results of the block, under the block's keys. */
  readonly core?: (row: number, month: number) => object | undefined;
  /** For a block that a group has more than once: ends each id and meaning. */
  readonly about?: string;
}

export interface GroupSpec {
  readonly id: string;
  readonly sheet: ChainSheet | "Core";
  readonly title: string;
  readonly note?: string;
  /** With them it is a table, with a column for each line. Without, a line is a row of the sheet. */
  readonly rows?: Rows;
  /** The input table that it stands beside, row by row. */
  readonly beside?: Schema;
}

type Results<B extends Block> = { readonly [K in Exclude<keyof B, GivenKey<B>>]: Line };
type Bindings<B extends Block> = { readonly [K in GivenKey<B>]: Operand };

const NUMBER: Quantity = { symbol: "No.", meaning: "", unit: "", format: "0" };

/** Lines under one heading. */
export class Group {
  readonly lines: Line[] = [];
  /** A table's first two columns. A row's name is blank while the row is spare. */
  number?: Line;
  name?: Line;
  private readonly repeats = new Map<string, Line>();

  constructor(
    readonly chain: Chain,
    readonly spec: GroupSpec,
  ) {
    if (!spec.rows) return;
    const own = { core: (row: number) => row + 1, unguarded: true, minor: true };
    this.number = this.add("number", NUMBER, FIXED, `${spec.rows.id} number`, own);
  }

  /** A line with this formula. Where another has worked out the same, this one repeats it. */
  line(key: string, quantity: Quantity, formula: Operand, options: LineOptions = {}): Line {
    const term = termOf(formula);
    const original = lineOf(term);
    if (original) return this.repeat(original, key, quantity);
    const isOwn = targetsOf(term).some(({ kind }) => kind === "core" || kind === "fixed");
    const working = `${this.spec.rows?.id} ${quantity.symbol} = ${print(term, NOTATION)}`;
    const isConstant = term.kind === "number" || term.kind === "word";
    const known = isOwn || isConstant ? undefined : this.chain.worked.get(working);
    if (known) return this.repeat(known, key, quantity, options);
    const core = options.core ?? (isConstant ? () => term.value : undefined);
    const line = this.add(key, quantity, term, isConstant ? working : undefined, { ...options, core });
    this.chain.worked.set(working, line);
    return line;
  }

  /** A line that has no formula of its own. `why` says what the core does there: "shadows, hour by hour". */
  fromCore(key: string, quantity: Quantity, why: string, core: CoreValue, options: LineOptions = {}): Line {
    return this.line(key, quantity, CORE, { source: this.chain.credit(why), unguarded: true, core, ...options });
  }

  /** A line of figures that no input changes. */
  fixed(key: string, quantity: Quantity, core: CoreValue, options: LineOptions = {}): Line {
    return this.line(key, quantity, FIXED, { unguarded: true, core, ...options });
  }

  /** The line itself, or its repetition in this group. A sum over a table takes all its lines from one group. */
  repeat(line: Line, key = line.id, quantity: Quantity = line, options: LineOptions = {}): Line {
    let own = line.group === this ? line : this.repeats.get(line.identity);
    if (!own) {
      const { sheet, title } = line.group.spec;
      const source =
        sheet === this.spec.sheet ? phrase("As under {title}", { title }) : phrase("From the sheet {sheet}", { sheet });
      const { core, minor } = line;
      own = this.add(key, quantity, termOf(line), line.identity, { core, minor, ...options, source, call: undefined });
      this.repeats.set(line.identity, own);
    }
    return own;
  }

  /**
   * A line for each of a block's equations. What it is given gets a line too, unless it is a bare number or word, or
   * stands in a table. An optional result that comes to 0 is left out.
   */
  apply<B extends Block>(block: B, given: Bindings<B>, { core, about }: ApplyOptions = {}): Results<B> {
    const terms = new Map<string, Term>();
    const results: Record<string, Line> = {};
    for (const [key, entry] of Object.entries(block)) {
      const [id, quantity] = about
        ? [`${key} ${about}`, { ...entry, meaning: phrase("{meaning}, {about}", { meaning: entry.meaning, about }) }]
        : [key, entry];
      if (!isEquation(entry)) {
        terms.set(entry.symbol, this.given(id, quantity, termOf(given[key as GivenKey<B>])));
        continue;
      }
      const term = bind(expressionOf(entry), (symbol) => terms.get(symbol)!);
      const own: CoreValue | undefined = core && ((row, month) => (core(row, month) as Record<string, Cell>)?.[key]);
      results[key] = this.line(id, quantity, term, { source: entry.source, core: own });
      terms.set(entry.symbol, term.kind === "number" ? term : termOf(results[key]));
    }
    return results as Results<B>;
  }

  private given(key: string, quantity: Quantity, term: Term): Term {
    if (term.kind === "number" || term.kind === "word" || quantity.type === "list") return term;
    const line = lineOf(term);
    if (!this.spec.rows) return termOf(this.line(key, quantity, term));
    return line?.group.spec.rows === this.spec.rows ? termOf(this.repeat(line, key)) : term;
  }

  private add(
    key: string,
    quantity: Quantity,
    formula: Term,
    identity: string | undefined,
    options: LineOptions,
  ): Line {
    const { symbol, meaning, unit, format, type } = quantity;
    let id = `${this.spec.id}/${key}`;
    while (this.chain.byId.has(id)) id += "'";
    const line: Line = {
      ...{ symbol, meaning, unit, format, type, id, identity: identity ?? `#${this.chain.byId.size}` },
      ...{ group: this, formula, source: "", monthly: isMonthly(formula), ...options },
    };
    this.lines.push(line);
    this.chain.byId.set(id, line);
    return line;
  }
}

/** One of a block's results as a single formula, with no line for the steps between. */
export function expanded<B extends Block>(block: B, key: keyof Results<B> & string, given: Bindings<B>): Term {
  const termFor = (own: string): Term => {
    const entry = block[own]!;
    if (!isEquation(entry)) return termOf(given[own as GivenKey<B>]);
    return bind(expressionOf(entry), (symbol) => termFor(keysOf(block).get(symbol)!));
  };
  return termFor(key);
}

/** What must hold for the sheets to stand for the building, and the sentence for when it does not. */
export interface Requirement {
  readonly holds: Line;
  readonly otherwise: string;
  /** Names the input at fault, and then starts the sentence. */
  readonly place?: Line;
}

export class Chain {
  readonly groups: Group[] = [];
  /** In the order of the working. */
  readonly byId = new Map<string, Line>();
  readonly worked = new Map<string, Line>();
  readonly requirements: Requirement[] = [];
  /** All that decided which lines there are and what their formulas say. While these stand, so do the sheets. */
  readonly facts = new Map<string, string>();

  /** The requirements' lines, which stand out of sight. */
  readonly checks = new Group(this, { id: "checks", sheet: "Core", title: "Checks" });

  /** A `plain` chain is for a workbook that has no core to call. */
  constructor(
    readonly tables: TableSet,
    readonly plain = false,
  ) {}

  /** The source of a figure from the core. */
  credit(why: string): string {
    return phrase("{source}: {why}", { source: this.plain ? "Fixed by EBEP" : "EBEP.LINES", why });
  }

  group(spec: GroupSpec): Group {
    const group = new Group(this, spec);
    this.groups.push(group);
    return group;
  }

  /** Passes on something about the building that shapes the lines. `subject` is shown when it changes: "the zones". */
  fact<T extends Cell | undefined | readonly Cell[]>(subject: string, value: T): T {
    if (value !== undefined && value !== false) this.facts.set(subject, String(value));
    return value;
  }

  /** For a fact that follows inputs which formulas read, since a plain workbook has no core to notice the change. */
  require(
    key: string,
    formula: Term,
    otherwise: string,
    { place, ...options }: LineOptions & { place?: Line } = {},
  ): void {
    const holds = this.checks.line(key, { symbol: "", meaning: otherwise, unit: "" }, formula, options);
    this.requirements.push({ holds, otherwise, place });
  }

  /** The lines that the results and some `further` lines rest on, by their formulas in the add-in's workbook or in the plain one. */
  printed(formulaOf: (line: Line) => Term, further: readonly Line[] = []): Set<Line> {
    const kept = new Set<Line>();
    const keep = (line: Line | undefined): void => {
      if (!line || kept.has(line)) return;
      kept.add(line);
      for (const target of targetsOf(formulaOf(line))) keep(lineIn(target));
      keep(line.group.number);
      keep(line.group.name);
    };
    for (const line of this.byId.values()) if (line.result) keep(line);
    for (const { holds, place } of this.requirements) [holds, place].forEach(keep);
    further.forEach(keep);
    return kept;
  }
}
