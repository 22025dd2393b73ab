/* The rooms and their emitters, by which the heating is sized. */
import type { Construction } from "./construction";
import type { Place } from "./place";

/** °C */
export interface Water {
  readonly flow: number;
  readonly return: number;
}

export const EMITTER_TYPES = ["radiator", "floor"] as const;

/** Radiators or a heated floor, by what they give to a room at 20 °C. */
export interface RatedEmitter {
  readonly type: (typeof EMITTER_TYPES)[number];
  /** Of all that the row counts, W. */
  readonly output: number;
  readonly water: Water;
  readonly exponent: number;
}

/** A part of a zone. A zone that lists no rooms is one. */
export interface Room {
  readonly name: string;
  readonly zone: string;
  /** m² */
  readonly floorArea: number;
  /** °C. Absent: the zone's set point. */
  readonly temperature?: number;
  /** The heating-up allowance, W/m². */
  readonly reheat: number;
  /** Its share of each of the zone's surfaces, in their order. */
  readonly shares: readonly number[];
  /** Toward other rooms, each of which lists it too. */
  readonly partitions: readonly {
    readonly construction: Construction;
    readonly area: number;
    readonly beyond: string;
  }[];
  readonly emitters: readonly RatedEmitter[];
  readonly place?: Place;
}

export interface HeatingDesign {
  /** °C */
  readonly outdoor: number;
  /** Whether that is EBEP's estimate from the climate. */
  readonly isEstimate: boolean;
  /** Absent where the tables list neither rooms nor emitters. */
  readonly rooms?: readonly Room[];
  /** Which of the heating circuit's temperatures the user has stated. */
  readonly stated: Readonly<Record<keyof Water, boolean>>;
  /** What the listed emitters need at the design load. Absent where none is listed. */
  readonly water?: Water;
}
