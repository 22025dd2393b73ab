import type { Warning } from "../base/errors";
import type { Trace } from "../equations/trace";
import type { Building } from "../model/building";
import { airHandling, type AirHandling } from "../physics/air/air-handling";
import { METHODS, type Method } from "../physics/methods";
import type { Needs } from "../physics/monthly/needs";
import type { EnergyUse } from "../physics/systems/energy-results";
import { ownEnergyUse } from "../physics/systems/energy-use";
import { rate, type Rating } from "./rating";

export interface Assessment {
  readonly building: Building;
  readonly method: Method;
  readonly needs: Needs;
  /** Absent without air handling units. */
  readonly air?: AirHandling;
  readonly energy: EnergyUse;
  readonly rating: Rating;
  readonly warnings: readonly Warning[];
}

/** From a building to its needs, and through its air handling units to the energy that meets them. */
export function needsAndEnergy(
  building: Building,
  method: Method,
  trace?: Trace,
): Pick<Assessment, "needs" | "air" | "energy"> {
  const needs = METHODS[method](building, trace?.section("Needs"));
  const air = building.airUnits && airHandling(building, method, needs, trace?.section("Air handling"));
  return { needs, air, energy: ownEnergyUse(building, air?.plant ?? needs, trace?.section("Energy use")) };
}

/** A class, since an object literal with getters outlives the young generation, and a sweep makes thousands. */
class RatedOnRequest implements Assessment {
  readonly needs: Needs;
  readonly air?: AirHandling;
  readonly energy: EnergyUse;
  private rated?: Rating;

  constructor(
    readonly building: Building,
    readonly method: Method,
    private readonly rateBy: typeof rate,
    trace?: Trace,
  ) {
    ({ needs: this.needs, air: this.air, energy: this.energy } = needsAndEnergy(building, method, trace));
    this.rated = trace && rateBy(building, trace.section("Rating"));
  }

  get rating(): Rating {
    return (this.rated ??= this.rateBy(this.building));
  }

  get warnings(): Warning[] {
    return [this.needs, this.air, this.energy, this.rating].flatMap((part) => part?.warnings ?? []);
  }
}

/**
 * From a building to its needs, the energy that meets them, and its class, which `rateBy` may give with more detail.
 * Without a trace, the building is rated only once that is asked for. Do not spread the result: its rating is a getter.
 */
export function assess(building: Building, method: Method, trace?: Trace, rateBy = rate): Assessment {
  return new RatedOnRequest(building, method, rateBy, trace);
}
