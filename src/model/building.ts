import type { AirUnit } from "./air-unit";
import type { Climate } from "./climate";
import type { Construction } from "./construction";
import type { HeatingDesign } from "./heating";
import type { DesignDay, ElementOptions, UsePeriod, ZoneOptions } from "./hourly";
import type { Plant } from "./plant";
import type { RatingChoice } from "./rating";
import type { BalanceRules } from "./rules";
import type { PrescribedUse } from "./use";
import type { Zone } from "./zone";

/** The one model that every method and every rating reads. It has been checked by the time it gets here. */
export interface Building {
  readonly name: string;
  readonly climate: Climate;
  readonly constructions: readonly Construction[];
  readonly zones: readonly Zone[];
  readonly rules: BalanceRules;
  readonly plant: Plant;
  readonly rating: RatingChoice;
  readonly design?: HeatingDesign;
  /** What only the hourly methods read. */
  readonly hourly?: HourlyOptions;
  /** Absent where there is none. */
  readonly airUnits?: readonly AirUnit[];
}

/** Net, m². */
export function floorArea({ zones }: Pick<Building, "zones">): number {
  return zones.reduce((area, zone) => area + zone.floorArea, 0);
}

export interface HourlyOptions {
  /** By the zone's name. */
  readonly zones: ReadonlyMap<string, ZoneOptions>;
  /** By the zone's name. */
  readonly prescribed: ReadonlyMap<string, PrescribedUse>;
  /** By the construction's name. */
  readonly constructions?: ReadonlyMap<string, ElementOptions>;
  /** By the zone's name. */
  readonly periods?: ReadonlyMap<string, readonly UsePeriod[]>;
  readonly designDays: readonly DesignDay[];
  /** The cooling that the bills account for, as heat taken from the rooms in a year, kWh. */
  readonly billedCooling?: number;
  /** In a scenario or a sweep, the building that the bills are of. Calibrating the changed one would undo the change. */
  readonly unchanged?: () => Building;
}
