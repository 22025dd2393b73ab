/* The range over which the pane varies an input, or seeks a target. */
import { unlessRefused } from "../../base/errors";
import { locateAll } from "../../cells/address";
import { floorArea } from "../../model/building";
import type { Question } from "../../studies/retrofit/sheets/what-if";
import { contentAt, fieldAt } from "../../studies/retrofit/tables/cell-field";
import { numberAt } from "../../studies/retrofit/tables/scaling";
import type { Study } from "../../studies/retrofit/tables/study";
import { Probe } from "../../studies/retrofit/what-if/probe";
import { readModel } from "../../tables/building/building";
import { implausibleInputs } from "../../tables/building/inputs";
import { valueIn } from "../../tables/results/entries";
import { summaryEntries } from "../../tables/results/summary";

/** An input as it stands. A `*` address goes by its first cell, and a number that brings its own unit is left out. */
function inputOf(study: Study, input: string) {
  const cells = locateAll(study.tables.tables, input);
  const [field, number] = [fieldAt(cells[0]!), numberAt(cells[0]!, contentAt(cells[0]!))];
  const value = number?.unit === undefined ? number?.value : undefined;
  return { cells, value, isTemperature: field?.unit === "°C", isWhole: field?.bounds?.integer === true };
}

export const takesWholeNumbers = (study: Study, input: string): boolean =>
  unlessRefused(() => inputOf(study, input).isWhole) === true;

/** The size of the last of three digits. */
const lastDigit = (value: number): number => 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);

/** The round number nearest to `end`, on the way from `start`, that the tables take and that Check would not doubt. */
function furthestUsual(study: Study, input: string, start: number, end: number): number {
  const { cells, isWhole } = inputOf(study, input);
  const context = { buildingArea: floorArea(study.baseline.model.building) };
  const doubts = implausibleInputs(study.tables, context).length;
  const isUsual = (value: number): boolean | undefined =>
    unlessRefused(() => {
      const { tables } = study.with(cells, () => value);
      readModel(tables);
      return implausibleInputs(tables, context).length <= doubts;
    });
  const step = isWhole ? 1 : lastDigit(Math.abs(start) || end);
  const valueAt = (steps: number): number => Number((steps * step).toPrecision(12));
  let [taken, refused] = [start / step, Math.round(end / step)];
  if (isUsual(valueAt(refused))) return valueAt(refused);
  for (;;) {
    const middle = Math.round((taken + refused) / 2);
    if ((middle - taken) * (refused - middle) <= 0) return valueAt(taken);
    if (isUsual(valueAt(middle))) taken = middle;
    else refused = middle;
  }
}

/** From half to one and a half times the value, or 3 K to either side, as far as real buildings go. */
export function endsAround(study: Study, input: string): readonly [from: number, to: number] | undefined {
  const { value, isTemperature } = inputOf(study, input);
  if (value === undefined || (value === 0 && !isTemperature)) return undefined;
  const reach = isTemperature ? 3 : Math.abs(value) / 2;
  return [furthestUsual(study, input, value, value - reach), furthestUsual(study, input, value, value + reach)];
}

type Seek = Question & { kind: "seek" };

/** How far a value of the input leaves the result from the target. It changes sign at a number, and is 0 in the class. */
function missOf(study: Study, { input, result, target }: Seek): (value: number) => number {
  const [probe, cells] = [new Probe(study, result), locateAll(study.tables.tables, input)];
  const { classes } = study.baseline.assessment.rating.scale;
  return (value) => {
    const changed = study.with(cells, () => value);
    if (result !== "class") return Number(probe.read(changed)) - Number(target);
    const entries = summaryEntries(changed.baseline.assessment);
    const rank = classes.indexOf(String(valueIn(entries, "class")));
    if (rank < 0) return NaN;
    const toNext = Number(valueIn(entries, "distanceToNextClass"));
    const short = rank - classes.indexOf(String(target));
    return short <= 0 ? 0 : short + toNext / (1 + toNext);
  };
}

/** A search goes on to so many times its end, or to that part of it, and a temperature by so many kelvins. */
const WIDER = 10;

/**
 * A class is sought from the end that lacks it, since a search ends at the first value that reaches it. Where neither
 * end reaches the target, the search goes on beyond the nearer one, as far as real buildings go.
 */
export function reaching(study: Study, question: Question | undefined): Question | undefined {
  if (question?.kind !== "seek") return question;
  const widened = (): Seek => {
    const missAt = missOf(study, question);
    const [first, last] = [missAt(question.from), missAt(question.to)];
    const turned = Math.abs(first) < Math.abs(last) ? { ...question, from: question.to, to: question.from } : question;
    if (!(first * last > 0)) return question.result === "class" ? turned : question;
    if (first === last) return question;
    const { input, from, to } = turned;
    const outward = Math.sign(to - from);
    const far = inputOf(study, input).isTemperature ? to + outward * WIDER : outward * to > 0 ? to * WIDER : to / WIDER;
    return far === to ? turned : { ...turned, to: furthestUsual(study, input, to, far) };
  };
  // The search itself names an end that cannot be calculated.
  return unlessRefused(widened) ?? question;
}

/** To the digits that are shown, and on the side of `toward`: rounded to the nearest, it could miss the class. */
export function roundedToward(value: number, toward: number): number {
  if (value === 0) return 0;
  const step = Math.min(1, lastDigit(value));
  const steps = Number((value / step).toPrecision(12));
  return step * (toward > value ? Math.ceil(steps) : Math.floor(steps));
}
