import { at, InputError } from "../../src/base/errors";
import { StillLoading, whenLoaded } from "../../src/base/loading";
import { finish, type Work } from "../../src/base/work";
import { quote, type Grid } from "../../src/cells/cells";
import { suggestion } from "../../src/cells/words";
import { Trace } from "../../src/equations/trace";
import { CatalogueNeeded, message, phrase } from "../../src/messages/message";
import { commonShape, pick, shapeOf, type Shape } from "./broadcast";
import { withBasicValues } from "./cell-values";
import { withColumnsCut, type Parameter } from "./parameters";
import { layOut, type Result } from "./results";
import { inSlices, type Cancelable } from "./slices";
import { translatedResult, withoutLanguage } from "./translation";

type Parameters = Readonly<Record<string, Parameter<unknown>>>;
export type Arguments<P extends Parameters> = { readonly [K in keyof P]: P[K] extends Parameter<infer T> ? T : never };

/** What a body may need to know beyond its own cell of the result. */
export interface Call<P extends Parameters> {
  readonly trace: Trace | undefined;
  readonly row: number;
  readonly column: number;
  /** How many cells the result has. */
  readonly cases: number;
  shapeOf(name: keyof P): Shape;
  /** What all cells of the result have in common. It is worked out for the first, and kept for this call alone. */
  shared<T>(compute: () => T): T;
}

interface Definition {
  readonly name: string;
  readonly parameters: Parameters;
  /** Work still to be done, for a long function. */
  evaluate(given: readonly unknown[], trace?: Trace): Grid | Work<Grid>;
}

const definitions = new Map<string, Definition>();

/** A call whose arguments have been read: the cells of its result, row by row, each ready for the body. */
interface Cases<P extends Parameters> extends Shape {
  run<T>(row: number, column: number, body: (values: Arguments<P>, call: Call<P>) => T): T;
}

function casesOf<P extends Parameters>(parameters: P, given: readonly unknown[], trace?: Trace): Cases<P> {
  const names = Object.keys(parameters);
  const ranges = withColumnsCut(
    Object.values(parameters),
    withoutLanguage(given, names.indexOf("tables")).given.map(withBasicValues),
  );
  const grids = names.map((key, argument) => parameters[key]!.read(ranges[argument], key, argument));
  const shapes = grids.map(shapeOf);
  const { rows, columns } = commonShape(shapes, names);
  const shapeOfArgument = (key: keyof P): Shape => shapes[names.indexOf(key as string)]!;
  let common: unknown;
  const shared = <T>(compute: () => T): T => (common ??= compute()) as T;
  return {
    rows,
    columns,
    run(row, column, body) {
      const values: Record<string, unknown> = {};
      names.forEach((key, argument) => (values[key] = pick(grids[argument]!, row, column)));
      const run = (own: Trace | undefined) =>
        body(values as Arguments<P>, {
          trace: own,
          row,
          column,
          cases: rows * columns,
          shapeOf: shapeOfArgument,
          shared,
        });
      if (rows * columns === 1) return run(trace);
      return at(
        () => ({ table: message("place.result", { row: row + 1, column: column + 1 }) }),
        () => run(trace?.section(caseTitle(row, column))),
      );
    },
  };
}

/** A promise, if the call asks for a language. */
function asAsked(parameters: Parameters, written: readonly unknown[], result: Grid): Grid {
  const place = Object.keys(parameters).indexOf("tables");
  const { given, code } = withoutLanguage(written, place);
  if (!code) return result;
  const failed = (error: unknown) => Promise.reject(toCellError(error));
  return translatedResult(result, code, given[place]).catch(failed) as unknown as Grid;
}

/**
 * The one wrapper. It reads and checks the arguments, runs `body` for each cell of their common shape, and lets only
 * a sound rectangle out. Write the parameters in the function's order.
 */
export function define<P extends Parameters>(
  name: string,
  parameters: P,
  body: (values: Arguments<P>, call: Call<P>) => Result,
): (...given: unknown[]) => Grid {
  const evaluate = (given: readonly unknown[], trace?: Trace): Grid => {
    const { rows, columns, run } = casesOf(parameters, given, trace);
    return layOut(
      Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => run(row, column, body))),
    );
  };
  definitions.set(name, { name, parameters, evaluate });
  return (...given) => guarded(() => asAsked(parameters, given, evaluate(given)));
}

/**
 * As `define`, for a call that may take long. The body yields after each case. The function is cancelable: Excel
 * passes its invocation after the arguments.
 */
export function defineLong<P extends Parameters>(
  name: string,
  parameters: P,
  body: (values: Arguments<P>, call: Call<P>) => Work<Result>,
): (...given: unknown[]) => Promise<Grid> {
  function* evaluate(given: readonly unknown[], trace?: Trace): Work<Grid> {
    const { rows, columns, run } = casesOf(parameters, given, trace);
    const results = Array.from({ length: rows }, (): Result[] => []);
    for (const [row, line] of results.entries()) {
      for (let column = 0; column < columns; column++) {
        line.push(yield* run(row, column, body));
        yield;
      }
    }
    return layOut(results);
  }
  definitions.set(name, { name, parameters, evaluate });
  return async (...given) => {
    try {
      const result = await whenLoaded(() =>
        inSlices(evaluate(given), given[Object.keys(parameters).length] as Cancelable | undefined),
      );
      return asAsked(parameters, given, result);
    } catch (error) {
      throw toCellError(error);
    }
  };
}

/** For the metadata and the snapshot of the public surface. The function's family must have been loaded. */
export function parametersOf(name: string): Parameters | undefined {
  return definitions.get(name)?.parameters;
}

/** The title of the trace's section for one cell of a spilled result. */
export function caseTitle(row: number, column: number): string {
  return phrase("Result at row {number}, column {number2}", { number: row + 1, number2: column + 1 });
}

/** In Excel a plain exception loses its text, so it leaves as #VALUE! with a message. Elsewhere it stays as it is. */
function toCellError(error: unknown): unknown {
  if (error instanceof CatalogueNeeded) return error;
  const failure =
    error instanceof InputError
      ? error
      : new Error(
          String(message("call.ownFault", { reason: error instanceof Error ? error.message : String(error) })),
          {
            cause: error,
          },
        );
  if (typeof CustomFunctions === "undefined" || !CustomFunctions.Error) return failure;
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, failure.message);
}

/** A call that has to wait for data gives a promise of its cells, which Excel and the engine take from any function. */
function guarded(work: () => Grid): Grid {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof StillLoading)) throw toCellError(error);
    const later = error
      .loading()
      .then(work)
      .catch((failure: unknown) => Promise.reject(toCellError(failure)));
    return later as unknown as Grid;
  }
}

export interface Traced {
  readonly trace: Trace;
  readonly result: Grid;
}

/** Runs a call with the recorder on. `written` has an item for each argument as a formula writes them. */
export function traceCall(functionName: string, written: readonly unknown[]): Traced {
  return finish(traceWork(functionName, written));
}

/** As `traceCall`, for a caller that must not hold up the thread. */
export function* traceWork(functionName: string, written: readonly unknown[]): Work<Traced> {
  const name = functionName.toUpperCase().replace(/^=?\s*(EBEP\.)?/, "");
  const definition = definitions.get(name);
  if (!definition)
    throw new InputError(
      message("call.unknownFunction", { name: quote(functionName), advice: suggestion(name, [...definitions.keys()]) }),
    );
  const parameters = Object.values(definition.parameters);
  const last = parameters.length - 1;
  if (!parameters[last]?.repeating && written.length > parameters.length) {
    throw new InputError(message("call.tooManyArguments", { name, most: parameters.length, count: written.length }));
  }
  const given = parameters.map(({ repeating }, index) => (repeating ? written.slice(index) : written[index]));
  const trace = new Trace(`EBEP.${name}`);
  const result = definition.evaluate(given, trace);
  return { trace, result: Array.isArray(result) ? result : yield* result };
}
