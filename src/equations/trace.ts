import { phrase } from "../messages/message";
import type { Step } from "../model/step";

export interface Section {
  readonly title: string;
  readonly entries: readonly (Step | Section)[];
}

/**
 * Records the steps of a calculation, in order. A core function takes one as its last, optional argument and
 * writes `trace?.step({…})`, so that without a recorder not even the step is built.
 */
export class Trace implements Section {
  readonly entries: (Step | Section)[] = [];

  constructor(readonly title: string) {}

  step(step: Step): void {
    this.entries.push(step);
  }

  /** A recorder for one use of an equation that is used many times, with its own symbol and the credit for its figures. */
  naming({ credit, ...names }: Pick<Step, "symbol" | "meaning"> & { readonly credit?: string }): Trace {
    const step = (own: Step) =>
      this.step({
        ...own,
        ...names,
        source: credit ? phrase("{source}. {credit}", { source: own.source, credit }) : own.source,
      });
    return Object.assign(new Trace(this.title), { step });
  }

  /** A recorder for a part of the work, such as one month. End it with the step that it was opened for. */
  section(title: string): Trace {
    const section = new Trace(title);
    this.entries.push(section);
    return section;
  }
}

export function isSection(entry: Step | Section): entry is Section {
  return "entries" in entry;
}

/** Every step in the section and beneath it, in order. */
export function stepsOf(section: Section): Step[] {
  return section.entries.flatMap((entry) => (isSection(entry) ? stepsOf(entry) : [entry]));
}

type Known = Record<string, number | readonly number[]>;

type Write = (symbol: string, meaning: string, equation: string, value: number, unit: string, clause?: string) => void;

/** Writes a run of steps from one source, each of which may use `given` and the symbols before it. */
export function stepWriter(trace: Trace, source: string, given: Known): Write {
  const known = { ...given };
  return (symbol, meaning, equation, value, unit, clause) => {
    const used = new Set(equation.split(/,? |[-()^]/));
    const inputs = Object.fromEntries(Object.entries(known).filter(([name]) => used.has(name)));
    trace.step({ symbol, meaning, equation, inputs, value, unit, source: clause ? `${source}, ${clause}` : source });
    known[symbol] = value;
  };
}
