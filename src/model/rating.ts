/* What the user tells a rating scheme. */
import type { Fuel } from "./carrier";
import type { ElementType } from "./construction";
import type { Place } from "./place";

interface Labelled {
  readonly label: string;
  readonly help: string;
  /** Whether the wizard asks for it. */
  readonly essential?: boolean;
}

type Range = readonly [low: number, high: number];

/** Always above 0, so that a blank means "not given". */
export interface Amount extends Labelled {
  readonly unit: string;
  readonly min?: number;
  readonly max: number;
  /** What real buildings have, which may depend on the floor area, m². Check names a value outside it. */
  readonly plausible?: Range | ((area: number) => Range);
  readonly integer?: boolean;
}

export interface Option<T extends string = string> extends Labelled {
  readonly choices: readonly T[];
}

export interface Words extends Labelled {
  readonly words: true;
}

/** Its value is a day as Excel counts it. */
export interface Dated extends Labelled {
  readonly date: true;
}

/** Something that a scheme asks of the user. It becomes a row of the Certificate table. */
export type Input = Amount | Option | Words | Dated;

/** The types of works that the laws tell apart, by falling extent. */
export const WORKS = ["new", "extension", "major renovation", "renovation", "retrofit", "none"] as const;
export type Works = (typeof WORKS)[number];

/** What works on an existing building take in. */
export interface Renewal {
  /** Of the envelope's area. */
  readonly share: number;
  /** The types of element that are renewed. */
  readonly elements: ReadonlySet<ElementType>;
  /** Whether a generator of heating or cooling is. */
  readonly hasGenerator: boolean;
}

/** The works that a renewal amounts to under one law. */
export type WorksRule = (renewal: Renewal, choice: RatingChoice) => Works;

/** What the bills show for one carrier. */
export interface YearlyUse {
  readonly fuel: Fuel;
  /** The mean of a year, kWh. */
  readonly energy: number;
  /** What it is billed in, and the kWh in one of them. */
  readonly unit: string;
  readonly energyPerUnit: number;
  /** That the bills cover. */
  readonly years: number;
  readonly place?: Place;
}

/** What the user has told the schemes. */
export interface RatingChoice {
  /** A name in the list of schemes. */
  readonly scheme: string;
  readonly values: ReadonlyMap<Input, number | string>;
  placeOf(input: Input): Place;
  /** The two settings that bear on legal checks alone: a class or a relative humidity, and how areas were measured. */
  readonly indoorHumidity?: string | number;
  readonly dimensions?: string;
  /** From the bills, for a scheme that grades what was really used. An error in them is its reason to refuse. */
  readonly yearlyUse: readonly YearlyUse[] | Error;
}
