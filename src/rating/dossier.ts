import { brief } from "../base/numbers";
import type { Trace } from "../equations/trace";
import type { Message } from "../messages/message";
import { phrase } from "../messages/message";
import { grade, isOnBound, type Scale } from "./scales";

interface Figure {
  /** The standard's symbol or a word, for a look-up. */
  readonly key: string;
  readonly value: number | string;
  readonly unit: string;
  readonly meaning: string;
}

type Relation = "≤" | "<" | "≥" | ">";

export interface Requirement {
  readonly name: string;
  /** Undefined if it cannot be found. Then `note` says what is missing. */
  readonly value: number | undefined;
  readonly relation: Relation;
  readonly limit: number | undefined;
  readonly unit: string;
  readonly clause: string;
  readonly note?: Message;
  /** A target or a title, which no building has to reach. */
  readonly voluntary?: boolean;
  /** Counts as met whatever the figures say, for the reason in `note`. */
  readonly deemedMet?: boolean;
}

export interface Check extends Requirement {
  readonly result: "pass" | "fail" | "met" | "not met" | "not checked";
  /** How far the value is on the right side of the limit, in its unit. Negative: on the wrong side. */
  readonly margin: number | undefined;
}

/** A class beside the main one, such as for CO2. */
export interface SideLabel {
  readonly scale: Scale;
  readonly name: string;
  readonly value: number;
  readonly reference?: number;
  readonly unit: string;
  readonly label: string;
}

export const BASIS_KINDS = ["edition", "computed", "assumed", "supplied", "left out"] as const;

interface Statement {
  readonly kind: (typeof BASIS_KINDS)[number];
  readonly text: Message;
}

export function judge(requirement: Requirement): Check {
  const { value, limit, relation, voluntary, deemedMet } = requirement;
  const isKnown = value !== undefined && limit !== undefined;
  if (!isKnown && !deemedMet) return { ...requirement, result: "not checked", margin: undefined };
  const side = relation === "≤" || relation === "<" ? 1 : -1;
  const margin = !isKnown ? undefined : isOnBound(value, limit) ? 0 : side * (limit - value);
  const holds = deemedMet || margin! > 0 || (margin === 0 && (relation === "≤" || relation === "≥"));
  return { ...requirement, margin, result: voluntary ? (holds ? "met" : "not met") : holds ? "pass" : "fail" };
}

export function allHold(requirements: readonly Requirement[]): boolean {
  return requirements.every((requirement) => ["pass", "met"].includes(judge(requirement).result));
}

/** Collects all that a certificate shows beside the class. */
export class Dossier {
  readonly figures: Figure[] = [];
  readonly checks: Check[] = [];
  readonly basis: Statement[] = [];
  readonly labels: SideLabel[] = [];

  constructor(readonly trace?: Trace) {}

  figure(key: string, meaning: string, value: number | string, unit = ""): void {
    this.figures.push({ key, value, unit, meaning });
  }

  check(...requirements: readonly Requirement[]): void {
    for (const check of requirements.map(judge)) {
      const { name, value, relation, limit, unit, note } = check;
      this.checks.push(check);
      const compared =
        value !== undefined &&
        limit !== undefined &&
        phrase("Is {value} {relation} {limit}", { value: brief(value), relation, limit: brief(limit) });
      this.trace?.step({
        symbol: "Check",
        meaning: name,
        rule: [compared && `${`${compared} ${unit}`.trim()}?`, note].filter(Boolean).join(" "),
        value: check.result,
        unit: "",
        source: check.clause,
      });
    }
  }

  label(key: string, side: Omit<SideLabel, "label">): void {
    const label = grade(side.scale, side.value, side.reference, this.trace);
    this.labels.push({ ...side, label });
    this.figure(key, phrase("Class by {scale}", { scale: side.name }), label);
  }

  state(kind: Statement["kind"], ...sentences: readonly Message[]): void {
    for (const text of sentences) this.basis.push({ kind, text });
  }
}
