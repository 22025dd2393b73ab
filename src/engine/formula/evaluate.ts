/* Calculates one formula. The operators and the common functions are our own, and the library has the rest. */
import { suggestion } from "../../cells/words";
import { message } from "../../messages/message";
import type { Token } from "../../workbook/formula-text";
import { totalledTable, type DefinedName } from "../book";
import { FUNCTIONS, type Argument, type Declared } from "../calls";
import { cellsOf, definedName, type Referable } from "../references";
import { CellError, type Value } from "../values";
import type { SheetArea } from "../view";
import { AGGREGATES } from "./aggregates";
import { BRANCHES, chosen } from "./branches";
import { CALC, LAMBDAS } from "./lambdas";
import { LOOKUPS } from "./lookups";
import { caught, isReference, refuseTooLarge, VALUE, type Context, type Operand } from "./operands";
import { APPLY, parse, type Node } from "./parse";
import { SCALAR } from "./scalar";

/** An argument of an EBEP call, with its cells if it is a reference. */
export interface Given {
  readonly cells: Argument;
  readonly area?: SheetArea;
}

/** What a formula reaches outside itself. */
export interface Scope extends Referable {
  /** The formula has read something that is not ready. Its result will not be used, and it must read no further. */
  readonly suspended: boolean;
  cell(sheet: string, row: number, column: number): Value;
  call(declared: Declared, given: readonly Given[]): Value[][];
  /** Any other of Excel's functions. */
  callLibrary(name: string, given: readonly Operand[], context: Context): Operand;
}

/** Those of LET and LAMBDA, by their names in capitals. */
type Variables = ReadonlyMap<string, Operand>;
type Call = Extract<Node, { kind: "call" }>;

const NONE: Variables = new Map();
const OWN = new Map(Object.entries({ ...SCALAR, ...AGGREGATES, ...LOOKUPS, ...LAMBDAS }));
const CHOICES = new Map(Object.entries(BRANCHES));
const DECLARED = new Map(FUNCTIONS.map((declared) => [`EBEP.${declared.name}`, declared]));

function variableName(node: Node): string {
  if (node.kind === "reference") return node.token.text.toUpperCase();
  throw VALUE;
}

class Evaluation implements Context {
  /** What each defined name has given. Undefined while it is being calculated. */
  private named?: Map<DefinedName, Operand>;

  constructor(
    private readonly scope: Scope,
    readonly at: SheetArea,
  ) {}

  readonly rows = (operand: Operand): Value[][] => {
    if (Array.isArray(operand)) return operand;
    if (!isReference(operand) || operand.rows * operand.columns === 1) return [[this.value(operand) as Value]];
    refuseTooLarge(operand);
    return this.scope.values(operand.sheet, operand);
  };

  readonly value = (operand: Operand): Value | Value[][] => {
    if (Array.isArray(operand)) return operand.length * operand[0]!.length === 1 ? operand[0]![0]! : operand;
    if (!isReference(operand)) return typeof operand === "function" ? CALC : (operand ?? null);
    const { sheet, row, column, rows, columns } = operand;
    return rows * columns === 1 ? this.scope.cell(sheet, row, column) : this.rows(operand);
  };

  evaluate(node: Node, variables: Variables): Operand {
    if (node.kind === "constant") return node.value;
    if (node.kind === "reference") return this.reference(node.token, variables);
    try {
      return this.call(node, variables);
    } catch (error) {
      return caught(error);
    }
  }

  private reference(token: Token, variables: Variables): Operand {
    const variable = variables.size > 0 && !token.prefix && token.text.toUpperCase();
    if (variable && variables.has(variable)) return variables.get(variable);
    const cells = cellsOf(this.scope, token, this.at);
    if (cells) return cells;
    const defined = definedName(this.scope, token, this.at);
    if (!defined) return new CellError("#NAME?", message("formula.unknownName", { name: token.text }));
    const named = (this.named ??= new Map<DefinedName, Operand>());
    if (!named.has(defined))
      named.set(defined, undefined).set(defined, this.evaluate(parse(defined.formula), NONE) ?? null);
    const meaning = named.get(defined);
    return meaning === undefined
      ? new CellError("#REF!", message("formula.nameLoop", { name: defined.name }))
      : meaning;
  }

  private call({ name, operands, token }: Call, variables: Variables): Operand {
    const body = OWN.get(name);
    const own = body ?? CHOICES.get(name);
    if (own && (operands.length < own[0] || operands.length > own[1]))
      return new CellError("#VALUE!", message("formula.argumentCount", { name, given: operands.length }));
    const choose = body ? undefined : CHOICES.get(name)?.[2];
    if (choose) {
      const first = this.value(this.evaluate(operands[0]!, variables));
      const others = operands.slice(1).map((other) => () => this.evaluate(other, variables));
      return this.scope.suspended ? null : chosen(choose, first, others, this);
    }
    if (name === "LET") return this.let(operands, variables);
    if (name === "LAMBDA") return this.lambda(operands, variables);
    const given = operands.map((operand) => this.evaluate(operand, variables));
    if (this.scope.suspended) return null;
    if (body) return body[2](given, this);
    if (name.startsWith("EBEP.")) return this.ownFunction(token!.text, given);
    if (variables.has(name) || definedName(this.scope, token!, this.at))
      return OWN.get(APPLY)![2]([this.reference(token!, variables), ...given], this);
    return this.scope.callLibrary(name, given, this);
  }

  private let(operands: readonly Node[], outer: Variables): Operand {
    if (operands.length % 2 === 0) return VALUE;
    let variables = outer;
    for (let index = 0; index < operands.length - 1; index += 2) {
      variables = new Map(variables).set(
        variableName(operands[index]!),
        this.evaluate(operands[index + 1]!, variables),
      );
    }
    return this.evaluate(operands.at(-1)!, variables);
  }

  private lambda(operands: readonly Node[], outer: Variables): Operand {
    const [parameters, body] = [operands.slice(0, -1).map(variableName), operands.at(-1)];
    return (given) => {
      // An optional parameter stands in square brackets.
      if (!body || given.length > parameters.length || parameters[given.length]?.startsWith("[") === false)
        return VALUE;
      const bound = parameters.map((name, index) => [name.replace(/^\[|\]$/g, ""), given[index]] as const);
      return this.evaluate(body, new Map([...outer, ...bound]));
    };
  }

  /** An EBEP function is never given a table's own totals row. */
  private ownFunction(name: string, operands: readonly Operand[]): Operand {
    const declared = DECLARED.get(name.toUpperCase());
    if (!declared) {
      const advice = suggestion(name.toUpperCase(), [...DECLARED.keys()]);
      return new CellError("#NAME?", message("formula.unknownFunction", { name, advice }));
    }
    const given = operands.map((operand): Given => {
      if (!isReference(operand)) return { cells: operand === undefined ? undefined : this.rows(operand) };
      const area = { ...operand, ...totalledTable(this.scope.tables(), operand.sheet, operand)?.area };
      return { cells: this.rows(area), area };
    });
    return this.scope.suspended ? null : this.scope.call(declared, given);
  }
}

/** What `formula` gives in the cell `at`. */
export function evaluateFormula(formula: string, at: SheetArea, scope: Scope): Value[][] {
  try {
    const evaluation = new Evaluation(scope, at);
    return evaluation.rows(evaluation.evaluate(parse(formula), NONE));
  } catch (error) {
    if (error instanceof CellError) return [[error]];
    return [[new CellError("#VALUE!", message("formula.failed", { cause: (error as Error).message }))]];
  }
}
