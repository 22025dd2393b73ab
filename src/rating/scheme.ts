import type { Warning } from "../base/errors";
import type { Message } from "../messages/message";
import type { Input, WorksRule } from "../model/rating";
import type { Application } from "./application";
import type { Balanced } from "./conditions";
import type { Dossier } from "./dossier";
import type { Scale } from "./scales";

/** What a scheme finds on the way to a class. */
export interface Finding {
  /** kWh/m² a year. */
  readonly indicator: number;
  /** In place of the scheme's own, where the figure depends on the route. */
  readonly indicatorName?: string;
  /** Of a ratio scale, kWh/m² a year. */
  readonly reference?: number;
  /** For the workbook's lines: the balance that the indicator rests on, and then that of the reference. */
  readonly balanced?: readonly Balanced[];
  /** Why there is no class, when there are checks and figures all the same. */
  readonly refusal?: Warning;
  /** The checks, further figures and the basis. A sweep never calls it. */
  detail(dossier: Dossier, label: string): void;
}

/** What a scheme finds where it has checks and no class. Nothing is wrong, so it is no warning. */
export interface Unclassed extends Pick<Finding, "detail"> {
  /** Says so in a sentence. */
  readonly noClass: Message;
}

/** One country's rules. */
export interface Scheme {
  readonly scale: Scale;
  readonly title: string;
  /** Which text it follows, and what came later and is left out. */
  readonly edition: Message;
  /** What it grades, in words. */
  readonly indicatorName: string;
  /** The yearly figure that the scale applies to, where a stock's row has it. */
  readonly grades?: "heatingNeed" | "heatingPrimaryEnergy" | "primaryEnergy";
  /** kWh/m², where a table gives the reference. `shapeFactor` is S/V in 1/m. */
  tabulatedReference?(degreeDays: number): (shapeFactor: number) => number;
  readonly inputs: Readonly<Record<string, Input>>;
  /** Without it, the scheme has one set of checks for all works on an existing building. */
  readonly worksFor?: WorksRule;
  /** Whether a rating runs the year hour by hour, whatever the method. */
  readonly isHourly?: boolean;
  /** Throws an InputError for a building that it does not cover, or an input that it cannot do without. */
  rate(application: Application): Finding | Unclassed;
}
