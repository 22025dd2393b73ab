import { dayName } from "../base/days";
import { InputError, type Warning } from "../base/errors";
import { significant } from "../base/numbers";
import type { Trace } from "../equations/trace";
import { wordLabel } from "../messages/labels";
import { message, type Message } from "../messages/message";
import { floorArea, type Building } from "../model/building";
import type { Place } from "../model/place";
import type { Input, Option, Words, WorksRule } from "../model/rating";

interface Entry {
  readonly value: number | string;
  readonly isAssumed?: boolean;
  readonly why?: Message;
}

/** A building put before a scheme. It hands out the user's inputs, and notes what had to be assumed. */
export class Application {
  readonly warnings: Warning[] = [];
  private readonly warned = new Set<string>();
  /** The inputs that were read, each with its value and, if it was blank, where that came from. */
  readonly read = new Map<Input, Entry>();
  readonly assumptions: Message[] = [];
  /** What the model gave in place of a standard figure. */
  readonly supplied: Message[] = [];

  constructor(
    readonly building: Building,
    readonly scheme: string,
    readonly trace?: Trace,
    /** Whether some of the building's fans were air handling units, which both supply and extract. */
    readonly hasAirUnits = false,
    readonly worksFor: WorksRule = () => "retrofit",
  ) {}

  given<I extends Input>(input: I): ValueOf<I> | undefined {
    const value = this.building.rating.values.get(input);
    if (value !== undefined) this.read.set(input, { value });
    return value as ValueOf<I> | undefined;
  }

  required<I extends Input>(input: I): ValueOf<I> {
    return (
      this.given(input) ?? this.refuse(input, message("rating.inputNeeded", { scheme: this.scheme, help: input.help }))
    );
  }

  /** `why` says where the stand-in comes from. */
  givenOr<I extends Input>(input: I, standIn: ValueOf<I>, why?: Message): ValueOf<I> {
    const value = this.given(input);
    if (value === undefined) this.read.set(input, { value: standIn, isAssumed: true, why });
    return value ?? standIn;
  }

  placeOf(input: Input): Place {
    return this.building.rating.placeOf(input);
  }

  refuse(input: Input, problem: Message): never {
    throw new InputError(problem, this.placeOf(input));
  }

  assume(sentence: Message): void {
    this.assumptions.push(sentence);
  }

  supply(sentence: Message): void {
    this.supplied.push(sentence);
  }

  /** For what may well make the class wrong. */
  warn(problem: Message, place?: Place): void {
    if (this.warned.has(keyOf(problem))) return;
    this.warned.add(keyOf(problem));
    this.warnings.push({ problem, place });
  }

  /** A year's energy for each m², as a step of the trace. */
  perArea(symbol: string, meaning: string, energy: number, source: string, area = floorArea(this.building)): number {
    const value = energy / area;
    const inputs = { Q: energy, A: area };
    this.trace?.step({ symbol, meaning, equation: "Q / A", inputs, value, unit: "kWh/m²", source });
    return value;
  }
}

const keyOf = (problem: Message): string => JSON.stringify(problem);

/** Without those that repeat an earlier one. */
export function distinct(sentences: readonly Message[]): Message[] {
  return [...new Map(sentences.map((sentence) => [keyOf(sentence), sentence])).values()];
}

/** `Degree-days: 1415 K·d, from the climate.` */
export function stated(input: Input, { value: given, why }: Entry): Message {
  const { label } = input;
  const value =
    typeof given === "number"
      ? "unit" in input
        ? [significant(given, 4), input.unit]
        : dayName(given)
      : "choices" in input
        ? wordLabel(given)
        : given;
  return why ? message("rating.inputWithReason", { label, value, why }) : message("rating.input", { label, value });
}

type ValueOf<I extends Input> = I extends Option<infer T> ? T : I extends Words ? string : number;
