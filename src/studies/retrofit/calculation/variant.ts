import { InputError } from "../../../base/errors";
import { sum, sumOf } from "../../../base/numbers";
import { message } from "../../../messages/message";
import { THERMAL_SERVICES } from "../../../model/plant";
import type { Assessment } from "../../../rating/assessment";
import type { Variant } from "./cash-flow";
import type { Asset } from "./costs";

/** Energy without a price would make every saving worth nothing, so it is refused. Excel passes a blank as 0. */
export function variantOf({ energy }: Pick<Assessment, "energy">, assets: readonly Asset[]): Variant {
  const unpriced = energy.byCarrier.find(({ carrier, delivered }) => delivered > 0 && !carrier.price);
  if (unpriced) {
    const problem = message("retrofit.unpricedCarrier", { carrier: unpriced.carrier.name });
    throw new InputError(problem, { table: "Carriers" });
  }
  const renewables = energy.bySystem.filter(({ system }) => system.type === "PV" || system.type === "wind");
  return {
    energyCost: energy.cost,
    exportRevenue: energy.revenue,
    renewableElectricity: sumOf(renewables, ({ electricity }) => sum(electricity)),
    primaryEnergy: energy.primary,
    co2: energy.co2,
    assets,
  };
}

/**
 * kWh of need that one version leaves unmet beyond another. A plant that does less must not pass for a saving.
 * A service that neither has a system for, such as cooling in an uncooled house, does not count.
 */
export function furtherUnmet({ energy }: Assessment, baseline: Assessment): number {
  const negligible = 1e-6 * Math.max(1, baseline.energy.delivered);
  return sumOf(THERMAL_SERVICES, (service) => {
    const [now, before] = [energy.byService[service], baseline.energy.byService[service]];
    const isServed = [now, before].some(({ need, unmet }) => sum(need) - sum(unmet) > negligible);
    const further = sum(now.unmet) - sum(before.unmet);
    return isServed && further > negligible ? further : 0;
  });
}
