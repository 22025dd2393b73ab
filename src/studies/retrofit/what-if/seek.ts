import { InputError, placed } from "../../../base/errors";
import type { Work } from "../../../base/work";
import type { Located } from "../../../cells/address";
import { quote, type Cell } from "../../../cells/cells";
import { numberIn } from "../../../cells/fields";
import { nameKey, suggestion } from "../../../cells/words";
import type { Trace } from "../../../equations/trace";
import { classesOf } from "../../../rating/scales";
import { message, phrase, type Message } from "../../../messages/message";
import type { Entry } from "../../../tables/results/entries";
import { firstReached, SEEK_STEPS } from "../calculation/seek";
import type { Study } from "../tables/study";
import { shown, type Probe } from "./probe";

interface Search {
  readonly probe: Probe;
  /** A number, or a class. */
  readonly target: unknown;
  readonly input: readonly Located[];
  readonly from: number;
  readonly to: number;
}

/** A result that misses the target by more than this share of its size has jumped over it. */
const JUMP = 1e-6;

/** The value of the input, nearest to `from`, at which a result reaches a target. Finding none is an answer. */
export function* seek(study: Study, search: Search, trace?: Trace): Work<Entry[]> {
  const { probe, input, from, to } = search;
  const resultAt = (value: number, own?: Trace): Cell => {
    try {
      return probe.read(
        study.with(input, () => value),
        own,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(message("retrofit.faultInSearch", { value: shown(value), fault: placed(error) }), {
        table: message("retrofit.searchRange"),
      });
    }
  };
  const ends = [resultAt(from), resultAt(to)] as const;
  const goal = probe.key === "class" ? classGoal(study, search) : numberGoal(search, ends);
  const found = yield* firstReached((value) => goal.isMet(resultAt(value)), from, to);
  const reached = found && resultAt(found.at, trace?.section("At the value found"));
  const status = found
    ? goal.status(reached!, found.at === from)
    : message("retrofit.targetNotReached", {
        from: shown(from),
        to: shown(to),
        first: shown(ends[0]),
        last: shown(ends[1]),
      });
  trace?.step({
    symbol: "x",
    meaning: phrase("Input at which {key} reaches {target}", { key: probe.key, target: shown(search.target) }),
    rule: phrase("{seekSteps} equal steps from {from} to {to}, then halving the first that passes the target", {
      seekSteps: SEEK_STEPS,
      from: shown(from),
      to: shown(to),
    }),
    value: found?.at ?? "none",
    unit: "",
    source: "Bisection",
  });
  return [
    ["input", found?.at ?? "none", ""],
    ["result", reached ?? "", probe.unit],
    ["status", String(status), ""],
  ];
}

interface Goal {
  isMet(result: Cell): boolean;
  status(result: Cell, atStart: boolean): Message;
}

function classGoal(study: Study, { probe, target }: Search): Goal {
  const classes = classesOf(probe.version(study).assessment.rating.scale);
  const wanted = classes.findIndex((label) => nameKey(label) === nameKey(String(target)));
  if (wanted < 0) {
    const problem = message("retrofit.unknownClass", {
      target: quote(target),
      suggestion: suggestion(String(target), classes),
    });
    throw new InputError(problem, { table: "target" });
  }
  return {
    isMet: (label) => classes.slice(0, wanted + 1).includes(String(label)),
    status: (_, atStart) => (atStart ? message("retrofit.targetReachedAtStart") : message("retrofit.targetReached")),
  };
}

function numberGoal({ probe, target }: Search, ends: readonly [Cell, Cell]): Goal {
  const wanted = numberIn(target, "");
  if (wanted === undefined)
    throw new InputError(message("retrofit.targetNotANumber", { target: quote(target) }), { table: "target" });
  // "never" and "no saving" lie beyond every number; a rate of return that does not exist lies on neither side.
  const wordsAre = probe.isMoney && probe.key !== "irr" ? Infinity : NaN;
  const sideOf = (result: Cell): number => Math.sign((typeof result === "number" ? result : wordsAre) - wanted);
  const start = sideOf(ends[0]);
  if (Number.isNaN(start)) {
    throw new InputError(message("retrofit.firstResultNotANumber", { key: probe.key, result: shown(ends[0]) }), {
      table: "result",
    });
  }
  const size = Math.max(Math.abs(wanted), ...ends.map((end) => (typeof end === "number" ? Math.abs(end) : 0)));
  return {
    isMet: (result) => sideOf(result) === 0 || sideOf(result) === -start,
    status: (result) =>
      typeof result === "number" && Math.abs(result - wanted) <= JUMP * size
        ? message("retrofit.targetReached")
        : message("retrofit.targetJumpedOver"),
  };
}
