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

/**
 * From a building to its needs, the energy that meets them, and its class, which `rateBy` may give with more detail.
 * Without a trace, the building is rated only once that is asked for.
 */
export function assess(building: Building, method: Method, trace?: Trace, rateBy = rate): Assessment {
  const { needs, air, energy } = needsAndEnergy(building, method, trace);
  let rating = trace && rateBy(building, trace.section("Rating"));
  return {
    building,
    method,
    needs,
    air,
    energy,
    get rating() {
      return (rating ??= rateBy(building));
    },
    get warnings() {
      return [...needs.warnings, ...(air?.warnings ?? []), ...energy.warnings, ...this.rating.warnings];
    },
  };
}
