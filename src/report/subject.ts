import { zoneBalances, type ZoneBalance } from "../physics/monthly/monthly-balance";
import { assess, type Assessment } from "../rating/assessment";
import type { Model } from "../tables/building/building";

/** A building with all that has been calculated of it, for the pane's results and the report's sections. */
export interface Subject extends Assessment {
  /** The standard monthly balance of each zone, whatever the method. The losses by element come from it. */
  readonly balances: readonly ZoneBalance[];
}

export function subjectOf({ building, method }: Model): Subject {
  const { needs, air, energy, rating, warnings } = assess(building, method);
  return { building, method, needs, air, energy, rating, warnings, balances: zoneBalances(building) };
}
