/* Reads a cell's formula as an equation: the branch that it takes, the rows that it finds, and the cells that count. */
import { quote } from "../../cells/cells";
import { equationText, type Expression, type Operator } from "../../equations/equation";
import { bracketed } from "../../equations/print";
import { opposite } from "../../equations/steps";
import { arrayText } from "../../engine/constants";
import { NEGATE, parse, type Node } from "../../engine/formula/parse";
import { referredTo } from "../../engine/references";
import { isError, type Value } from "../../engine/values";
import { cellIn, type SheetArea, type WorkbookView } from "../../engine/view";
import { resultOn } from "../../engine/view-formula";
import { message, type Message } from "../../messages/message";
import { placeOf } from "../../workbook/area";

/** What a cell is. */
export interface Label {
  readonly symbol: string;
  readonly meaning: string;
  readonly unit: string;
  /** Its table or heading, and the name of its row or month there. */
  readonly table?: string;
  readonly row?: string;
  /** `core` is a figure on the sheet Core. `key` only keeps the books: a row's own number or name, or the sheets' status. */
  readonly kind: "line" | "input" | "core" | "key" | "other";
}

export interface Term extends Label {
  readonly cell: SheetArea;
  readonly value: Value;
}

export interface Forms {
  readonly symbols: Expression;
  readonly numbers: Expression;
}

export interface Working extends Forms {
  /** The tests that led to this branch, each as it holds. */
  readonly conditions: readonly Forms[];
  /** The rows that look-ups found. */
  readonly rows: readonly Message[];
  readonly terms: readonly Term[];
  /** The further cells that chose the branch or the row. */
  readonly choosers: readonly Term[];
}

type Call = Extract<Node, { kind: "call" }>;

const COMPARISON = /^[<=>]+$/;
const OPERATOR = /^([<=>]+|[-+*/^&])$/;

const call = (name: string, ...operands: Node[]): Node => parse(`${name}(${operands.map(formulaOf).join()})`);
const isCall = (node: Node | undefined, name: string): node is Call => node?.kind === "call" && node.name === name;
const isTest = (node: Node): boolean => node.kind === "call" && COMPARISON.test(node.name);
/** `--x` makes a number of x. */
const bare = (node: Node): Node =>
  isCall(node, NEGATE) && isCall(node.operands[0], NEGATE) ? node.operands[0].operands[0]! : node;
const factorsOf = (node: Node): Node[] => (isCall(node, "*") ? node.operands.flatMap(factorsOf) : [bare(node)]);
const addendsOf = (node: Node): Node[] => (isCall(node, "+") ? node.operands.flatMap(addendsOf) : [node]);
const isTruth = (values: readonly Value[]): boolean => values.length === 1 && typeof values[0] === "boolean";

function formulaOf(node: Node): string {
  if (node.kind === "reference") return node.token.prefix + node.token.text;
  if (node.kind === "constant") {
    const { value } = node;
    return Array.isArray(value) ? arrayText(value) : value === undefined ? "" : arrayText([[value]]).slice(1, -1);
  }
  const parts = node.operands.map(formulaOf);
  if (node.token) return `${node.name}(${parts.join()})`;
  return parts.length === 1 ? `(${node.name === NEGATE ? "-" : node.name}${parts[0]})` : `(${parts.join(node.name)})`;
}

function figureOf(value: Value | undefined): Expression {
  if (typeof value === "string" || isError(value)) return { kind: "word", value: isError(value) ? value.code : value };
  return { kind: "number", value: Number(value ?? 0) };
}

const fixed = (value: Value | undefined): Forms => ({ symbols: figureOf(value), numbers: figureOf(value) });

function joined(parts: readonly Forms[], join: (items: Expression[]) => Expression): Forms {
  return { symbols: join(parts.map(({ symbols }) => symbols)), numbers: join(parts.map(({ numbers }) => numbers)) };
}

const operation = (operator: Operator, parts: readonly Forms[]): Forms =>
  joined(parts, (items) => items.reduce((left, right) => ({ kind: "operation", operator, left, right })));

const inBrackets = (forms: Forms): Forms => joined([forms], ([whole]) => bracketed(whole!));

/** Where the terms that are read go, and which item of each range is meant, inside a sum. */
interface Scope {
  readonly terms: Term[];
  readonly item?: number;
}

class Reader {
  readonly conditions: Forms[] = [];
  readonly rows: Message[] = [];
  readonly choosing: Scope = { terms: [] };

  constructor(
    private readonly view: WorkbookView,
    private readonly home: SheetArea,
    private readonly labelOf: (cell: SheetArea) => Label,
  ) {}

  read(given: Node, scope: Scope): Forms {
    const node = bare(given);
    if (node.kind === "constant") {
      const { value } = node;
      if (!Array.isArray(value)) return fixed(value === undefined ? "" : value);
      return fixed(scope.item === undefined ? arrayText(value) : value.flat()[scope.item]);
    }
    const cells = this.cellsOf(node);
    if (cells) return this.term(cells, scope);
    if (node.kind === "reference") {
      return { symbols: { kind: "symbol", name: node.token.text }, numbers: figureOf(this.values(node)[0]) };
    }
    return (scope.item === undefined ? this.resolved(node, scope) : undefined) ?? this.whole(node, scope);
  }

  /** A call that chooses, finds or adds up, as what it comes to here. */
  private resolved(node: Call, scope: Scope): Forms | undefined {
    const [first, second, third] = node.operands;
    if (!first) return undefined;
    switch (node.name) {
      case "IF": {
        const [holds] = this.values(first);
        if (isError(holds)) return this.read(first, scope);
        this.test(first, Boolean(holds), this.choosing);
        const taken = holds ? second : third;
        return taken ? this.read(taken, scope) : fixed(false);
      }
      case "IFERROR":
        if (!second || !this.values(first).some(isError)) return this.read(first, scope);
        this.aside().read(first, this.choosing);
        return this.read(second, scope);
      case "+":
      case "*":
        return second && this.switched(node, scope);
      case "SUM":
        return operation(
          "+",
          node.operands.map((operand) => this.sum([operand], scope)),
        );
      case "SUMPRODUCT":
        return this.sum(node.operands, scope);
      case "INDEX":
      case "LOOKUP":
      case "MATCH":
      case "VLOOKUP":
        return second && this.lookedUp(node, scope);
    }
    return undefined;
  }

  /** `(test) * x` is a branch written as arithmetic: it is x while the test holds, and else no part of its sum. */
  private switched(node: Call, scope: Scope): Forms | undefined {
    const parts = addendsOf(node).map((addend) => {
      const factors = factorsOf(addend);
      const tests = factors.filter((factor) => isTest(factor) && isTruth(this.values(factor)));
      return { addend, tests, others: factors.filter((factor) => !tests.includes(factor)) };
    });
    if (parts.every(({ tests }) => tests.length === 0)) return undefined;
    const taken = parts.flatMap(({ addend, tests, others }) => {
      if (tests.length === 0) return this.read(addend, scope);
      const failed = tests.find((test) => !this.values(test)[0]);
      for (const test of failed ? [failed] : tests) this.test(test, !failed, this.choosing);
      if (failed) return [];
      const read = others.map((factor) => this.read(factor, scope));
      return read.length > 0 ? operation("*", read) : fixed(1);
    });
    return taken.length > 0 ? operation("+", taken) : fixed(0);
  }

  private lookedUp(node: Call, scope: Scope): Forms | undefined {
    const { name } = node;
    const [first, second, ...rest] = node.operands as [Node, Node, ...Node[]];
    const [table, key] = name === "INDEX" ? [first, second] : [second, first];
    const [value, more] = this.values(node);
    if (more !== undefined) return undefined;
    if (isError(value)) return { ...this.read(key, scope), numbers: figureOf(value) };
    if (table.kind === "constant") {
      // A list of the words that a cell may hold gives that cell's own.
      const [sought] = this.values(key);
      if (String(sought).toLowerCase() === String(value).toLowerCase()) return this.read(key, scope);
      this.read(key, scope);
      if (name !== "INDEX") this.rows.push(message("explain.entry", { key: quote(sought), value: String(value) }));
      return fixed(value);
    }
    const cell = this.cellFound(node, table, key, rest);
    if (!cell) return undefined;
    const { kind, row, table: title } = this.labelOf(cell);
    const keys: Scope = { terms: [] };
    this.read(key, keys);
    (name === "MATCH" ? scope : this.choosing).terms.push(...keys.terms);
    const isOwnRow = keys.terms.every((term) => term.kind === "key");
    if (!isOwnRow && kind !== "core" && row) this.rows.push(message("explain.row", { row, table: title }));
    if (name !== "MATCH") return this.term(cell, scope);
    this.term(cell, this.choosing);
    return fixed(value);
  }

  private cellFound(node: Call, table: Node, key: Node, [third, fourth]: Node[]): SheetArea | undefined {
    const number = (own: Node): number => Math.trunc(Number(this.values(own)[0])) - 1;
    const along = (list: Node, position: number): SheetArea | undefined => {
      const cells = this.cellsOf(list);
      return cells && (cells.rows === 1 ? cellIn(cells, 0, position) : cellIn(cells, position, 0));
    };
    if (node.name === "MATCH") return along(table, number(node));
    if (node.name === "LOOKUP") return along(third ?? table, number(call("MATCH", key, table)));
    if (!third) return along(table, number(key));
    const cells = this.cellsOf(table);
    const keys = parse(`INDEX(${formulaOf(table)},0,1)`);
    const kind = parse(!fourth || this.values(fourth)[0] ? "1" : "0");
    const row = number(node.name === "INDEX" ? key : call("MATCH", key, keys, kind));
    return cells && cellIn(cells, Math.max(0, row), Math.max(0, number(third)));
  }

  /** Its comparisons pick the rows, and a row that adds nothing is left out. */
  private sum(operands: readonly Node[], scope: Scope): Forms {
    const factors = operands.flatMap(factorsOf);
    const lists = factors.map((factor) => this.values(factor));
    const count = Math.max(...lists.map(({ length }) => length));
    const adds = (value: Value | undefined): boolean => Boolean(value) && typeof value !== "string";
    const items = [...Array(count).keys()].filter((item) =>
      lists.every((list) => adds(list[list.length > 1 ? item : 0])),
    );
    const weights = factors.filter((factor) => !isTest(factor));
    if (weights.length === 0) return this.count(factors, items, count, scope);
    const product = (own: Scope): Forms =>
      operation(
        "*",
        weights.map((weight) => this.read(weight, own)),
      );
    if (count === 1) return product(scope);
    return {
      symbols: { kind: "call", name: "sum", items: [product({ terms: [], item: items[0] ?? 0 }).symbols] },
      numbers: { kind: "call", name: "sum", items: items.map((item) => product({ ...scope, item }).numbers) },
    };
  }

  /** How many bounds a figure has passed: the last of them and the next tell it. */
  private count(tests: readonly Node[], passed: readonly number[], count: number, scope: Scope): Forms {
    const last = passed.at(-1) ?? -1;
    if (last >= 0) for (const test of tests) this.test(test, true, { ...scope, item: last });
    if (last + 1 < count && tests.length === 1) this.test(tests[0]!, false, { ...scope, item: last + 1 });
    return fixed(passed.length);
  }

  private test(node: Node, holds: boolean, scope: Scope): void {
    const terms: Term[] = [];
    const forms = this.read(node, { ...scope, terms });
    scope.terms.push(...terms);
    if (isCall(node, "ISNUMBER") || terms.every(({ kind }) => kind === "key" || kind === "core")) return;
    this.conditions.push(holds ? forms : joined([forms], ([test]) => opposite(test!)));
  }

  private whole({ name, operands }: Call, scope: Scope): Forms {
    // `x/(N(x)<>0)` only refuses what is no figure.
    const [dividend, divisor] = operands;
    if (name === "/" && isCall(divisor, "<>") && isCall(divisor.operands[0], "N")) return this.read(dividend!, scope);
    const parts = operands.map((operand) => this.read(operand, scope));
    const [first, second] = parts as [Forms, Forms?];
    if (name === NEGATE) return joined(parts, ([inner]) => ({ kind: "negative", inner: inner! }));
    if (name === "PI") return joined([], () => ({ kind: "symbol", name: "π" }));
    // Angles are in degrees. A factor that shows as 1 only guards against rounding, and `&""` makes text.
    const isIdle = second && `${name} ${equationText(second.symbols)}`;
    if (name === "@" || isIdle === "* 1" || isIdle === '& ""') return first;
    if (/^(SIN|COS|TAN)$/.test(name) && isCall(operands[0], "RADIANS")) {
      return joined(parts, ([angle]) => ({ ...angle!, name: name.toLowerCase() }));
    }
    if (OPERATOR.test(name)) return operation(name as Operator, parts);
    return joined(parts, (items) => ({ kind: "call", name: name.includes(".") ? name : name.toLowerCase(), items }));
  }

  private term(cells: SheetArea, { terms, item }: Scope): Forms {
    const { rows, columns } = cells;
    const isRange = rows * columns > 1;
    const cell = isRange && item !== undefined ? cellIn(cells, Math.floor(item / columns), item % columns) : cells;
    const label = this.labelOf(cellIn(cell, 0, 0));
    const own = this.labelOf(this.home);
    // A surface's U comes from its construction's U, which then goes by its row: U_Wall.
    const isNamesake = !isRange && label.symbol && label.symbol === own.symbol && label.row && label.row !== own.row;
    const name = isNamesake ? `${label.symbol}_${label.row}` : label.symbol || label.meaning;
    const symbols = { kind: "symbol", name } as const;
    if (cell === cells && isRange) {
      terms.push({ ...label, row: undefined, cell, value: "…" });
      return { symbols, numbers: symbols };
    }
    const value = this.view.values(cell.sheet, cell)[0]![0]!;
    terms.push({ ...label, cell, value });
    return { symbols, numbers: figureOf(value) };
  }

  /** For what was tried and failed: its cells count, and nothing else that it finds. */
  private aside(): Reader {
    return new Reader(this.view, this.home, this.labelOf);
  }

  private cellsOf(node: Node): SheetArea | undefined {
    return node.kind === "reference" ? referredTo(this.view, formulaOf(node), this.home) : undefined;
  }

  private values(node: Node): Value[] {
    const cells = this.cellsOf(node);
    return (cells ? this.view.values(cells.sheet, cells) : resultOn(this.view, formulaOf(node), this.home)).flat();
  }
}

export const addressOf = ({ cell }: Term): string => placeOf(cell.sheet, cell);

export function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

export function workingOf(
  view: WorkbookView,
  formula: string,
  home: SheetArea,
  labelOf: (cell: SheetArea) => Label,
): Working {
  const reader = new Reader(view, home, labelOf);
  const scope: Scope = { terms: [] };
  const forms = inBrackets(reader.read(parse(formula), scope));
  const terms = distinct(scope.terms, addressOf);
  const counted = new Set(terms.map(addressOf));
  return {
    ...forms,
    conditions: distinct(reader.conditions.map(inBrackets), JSON.stringify),
    rows: distinct(reader.rows, String),
    terms,
    choosers: distinct(reader.choosing.terms, addressOf).filter(
      (term) => term.kind !== "key" && term.kind !== "core" && !counted.has(addressOf(term)),
    ),
  };
}
