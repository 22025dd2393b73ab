/* The questions that can be put to a building, from what the user has chosen. */
import { InputError } from "../../base/errors";
import type { Source } from "../../cells/cells";
import { quantity, type Field } from "../../cells/fields";
import { message, t } from "../../messages/message";
import type { Question, Varied } from "../../studies/retrofit/sheets/what-if";
import { COMPARED } from "../../studies/retrofit/tables/comparison";
import { Study } from "../../studies/retrofit/tables/study";
import { everyInput } from "../../studies/retrofit/what-if/inputs";
import { Probe } from "../../studies/retrofit/what-if/probe";
import type { Typed } from "../../typing/typed";
import type { Choice } from "./blocks";
import { answerTo } from "./what-if-answers";
import { inputUnit, withUnit } from "./what-if-labels";
import { endsAround, reaching, takesWholeNumbers } from "./what-if-range";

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

function rangeAround(study: Study, input: string): Range {
  const [from = "", to = ""] = (input !== "" && endsAround(study, input)) || [];
  return { input, from, to };
}

function stepsOf(study: Study, { input, from, to }: Range, steps: number): Varied | undefined {
  if (typeof from !== "number" || typeof to !== "number" || from === to) return undefined;
  const values = Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
  const rounded = takesWholeNumbers(study, input) ? Math.round : (value: number) => Number(value.toPrecision(10));
  return { input, values: [...new Set(values.map(rounded))] };
}

/** A result as it stands, and a first target: to break even, or else a tenth less. */
function presentOf(study: Study, result: string): { value: number; unit: string; usualTarget: number } {
  const probe = new Probe(study, result);
  const value = Number(probe.read(study));
  return { value, unit: probe.unit, usualTarget: probe.key === "npv" ? 0 : Number((0.9 * value).toPrecision(2)) };
}

function resultsFor(study: Study, kind: Question["kind"]): Choice[] {
  const ofScenarios = study.scenarios.map(({ name }) => ({ value: `${name}/npv`, text: t("NPV of {name}", { name }) }));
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
function questionOf(study: Study, { kind, result, target, first, second }: Chosen): Question | undefined {
  if (kind === "frontier") return { kind, result };
  if (kind === "sensitivity") return { kind, result, change: 0.1 };
  const [down, across] = [
    stepsOf(study, first, 10),
    second.input === first.input ? undefined : stepsOf(study, second, 4),
  ];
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
    question: (chosen: Chosen) => reaching(study, questionOf(study, chosen)),
    answer: (question: Question) => answerTo(study, question),
  };
}

export type WhatIfForm = ReturnType<typeof whatIfForm>;
