/* The questions that can be put to a building, from what the user has chosen. */
import { InputError } from "../../base/errors";
import { cellAt, locateAll } from "../../cells/address";
import type { Source } from "../../cells/cells";
import { quantity, type Field } from "../../cells/fields";
import { message } from "../../messages/message";
import type { Question, Varied } from "../../studies/retrofit/sheets/what-if";
import { fieldAt } from "../../studies/retrofit/tables/cell-field";
import { COMPARED } from "../../studies/retrofit/tables/comparison";
import { Study } from "../../studies/retrofit/tables/study";
import { everyInput } from "../../studies/retrofit/what-if/inputs";
import { Probe } from "../../studies/retrofit/what-if/probe";
import type { Typed } from "../../typing/typed";
import type { Choice } from "./blocks";
import { fromWorseEnd } from "./class-search";
import { answerTo } from "./what-if-answers";
import { inputUnit, withUnit } from "./what-if-labels";

const RESULTS = ["heatingNeed", "coolingNeed", "primaryEnergy", "co2", "netEnergyCost"] as const;

const ANY_NUMBER = quantity("", "", { min: -1e12, max: 1e12 });

/** Any number will do, so a range is no help in the message. */
export function figureField(label: string, unit = ""): Field<number> {
  return {
    ...ANY_NUMBER,
    label: withUnit(label, unit),
    read(cell, notation) {
      try {
        return ANY_NUMBER.read(cell, notation);
      } catch {
        throw new InputError(message("box.numberNeeded"));
      }
    },
  };
}

export interface Range {
  readonly input: string;
  readonly from: Typed;
  readonly to: Typed;
}

/** From half to one and a half times the value, or 3 K to either side. A `*` address starts from its first cell. */
function rangeAround(study: Study, input: string): Range {
  if (input === "") return { input, from: "", to: "" };
  const cell = locateAll(study.tables.tables, input)[0]!;
  const value = Number(cellAt(cell));
  const reach = fieldAt(cell)?.unit === "°C" ? 3 : Math.abs(value) / 2;
  const rounded = (end: number): Typed => (reach > 0 ? Number(end.toPrecision(3)) : "");
  return { input, from: rounded(value - reach), to: rounded(value + reach) };
}

function stepsOf({ input, from, to }: Range, steps: number): Varied | undefined {
  if (typeof from !== "number" || typeof to !== "number" || from === to) return undefined;
  const valueAt = (step: number): number => Number((from + ((to - from) * step) / steps).toPrecision(10));
  return { input, values: Array.from({ length: steps + 1 }, (_, step) => valueAt(step)) };
}

/** A result as it stands, and a first target: to break even, or else a tenth less. */
function presentOf(study: Study, result: string): { value: number; unit: string; usualTarget: number } {
  const probe = new Probe(study, result);
  const value = Number(probe.read(study));
  return { value, unit: probe.unit, usualTarget: probe.key === "npv" ? 0 : Number((0.9 * value).toPrecision(2)) };
}

function resultsFor(study: Study, kind: Question["kind"]): Choice[] {
  const ofScenarios = study.scenarios.map(({ name }) => ({ value: `${name}/npv`, text: `NPV of ${name}` }));
  const hasClasses = study.baseline.assessment.rating.scale.classes.length > 0;
  return [
    ...RESULTS.map((value) => ({ value, text: COMPARED[value] })),
    ...(hasClasses && (kind === "sweep" || kind === "seek") ? [{ value: "class", text: COMPARED.class }] : []),
    ...(kind === "frontier" ? [{ value: "npv", text: COMPARED.npv }] : ofScenarios),
  ];
}

function inputsWith(study: Study, chosen: string): Choice[] {
  // One value for a whole column, as for every month, is no use in a sweep.
  const inputs = everyInput(study.tables.tables, true).filter((address) => !address.includes("/*/"));
  return [...new Set([...inputs, chosen])].filter(Boolean).map((value) => {
    const [group, ...rest] = value.split("/");
    return { value, text: rest.join(": "), group };
  });
}

interface Chosen {
  readonly kind: Question["kind"];
  readonly result: string;
  readonly target: Typed;
  readonly first: Range;
  readonly second: Range;
}

/** Undefined while something is still to be entered. */
function questionOf({ kind, result, target, first, second }: Chosen): Question | undefined {
  if (kind === "frontier") return { kind, result };
  if (kind === "sensitivity") return { kind, result, change: 0.1 };
  const [down, across] = [stepsOf(first, 10), second.input === first.input ? undefined : stepsOf(second, 4)];
  if (!down) return undefined;
  if (kind === "sweep") return { kind, result, first: down, second: across };
  if (result !== "class" && typeof target !== "number") return undefined;
  return { kind, result, target, input: first.input, from: Number(first.from), to: Number(first.to) };
}

export function whatIfForm(sources: readonly Source[]) {
  const study = Study.of(sources);
  const { scale, next } = study.baseline.assessment.rating;
  // Reading the scenarios here shows their errors with a link to the cell.
  void study.scenarios;
  return {
    tables: study.tables.tables,
    classes: scale.classes,
    usualClass: next?.label ?? scale.classes[0]!,
    results: (kind: Question["kind"]) => resultsFor(study, kind),
    inputs: (chosen: string) => inputsWith(study, chosen),
    unitOf: (input: string) => inputUnit(study, input),
    rangeAround: (input: string) => rangeAround(study, input),
    present: (result: string) => presentOf(study, result),
    question: (chosen: Chosen) => fromWorseEnd(study, questionOf(chosen)),
    answer: (question: Question) => answerTo(study, question),
  };
}

export type WhatIfForm = ReturnType<typeof whatIfForm>;
