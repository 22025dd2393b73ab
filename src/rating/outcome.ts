import { sum, sumOf } from "../base/numbers";
import type { Building } from "../model/building";
import type { Mode } from "../model/use";
import type { Method } from "../physics/methods";
import { isMonthly, YEARS } from "../physics/monthly/methods";
import type { BalancedYear } from "../physics/monthly/monthly-balance";
import { yearlyNeed } from "../physics/monthly/needs";
import type { EnergyTotals } from "../physics/systems/energy-results";
import { ownEnergyTotals } from "../physics/systems/energy-use";
import { NOTHING } from "../physics/systems/months";
import { answersToCooling } from "../physics/systems/plant";
import { assess, type Assessment } from "./assessment";
import { rate, type Rating } from "./rating";

/**
 * A building's results for a caller that wants one or two of them from each of many buildings. Each is worked out when
 * it is asked for, and so is refused only then. What an assessment has already is taken from it.
 */
export class Outcome {
  private balanced?: BalancedYear;
  private totalled?: EnergyTotals;

  constructor(
    readonly building: Building,
    readonly method: Method,
    private assessed?: Assessment,
  ) {}

  get assessment(): Assessment {
    return (this.assessed ??= assess(this.building, this.method));
  }

  /** A scheme sets its own conditions, so it needs none of the building's own results. */
  get rating(): Rating {
    return this.assessed?.rating ?? rate(this.building);
  }

  /** kWh a year. */
  need(mode: Mode): number {
    const { year } = this;
    return year ? sumOf(year.needs(mode), sum) : yearlyNeed(this.assessment.needs, mode);
  }

  get totals(): EnergyTotals {
    const { building, year } = this;
    if (!year || building.airUnits) return this.assessment.energy;
    if (this.totalled) return this.totalled;
    const heating = year.needs("heating");
    const cooling = answersToCooling(building.plant) ? year.needs("cooling") : undefined;
    const zones = building.zones.map((zone, at) => ({
      zone,
      heating: heating[at]!,
      cooling: cooling?.[at] ?? NOTHING,
    }));
    return (this.totalled = ownEnergyTotals(building, { zones, warnings: [] }));
  }

  private get year(): BalancedYear | undefined {
    const { method } = this;
    return !this.assessed && isMonthly(method) ? (this.balanced ??= YEARS[method](this.building)) : undefined;
  }
}
