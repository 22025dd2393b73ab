import { sumOf } from "../../base/numbers";
import { coincidentUse, matchedUse, proportionalShare } from "../../equations/generated/electricity";
import type { Trace } from "../../equations/trace";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { System } from "../../model/plant";
import type { SystemFlows } from "./dispatch";
import type { Shaped } from "./electric-load";
import { inMonth, zeros } from "./months";
import { pvYear } from "./pv";
import { solarBalance, type SolarBalance } from "./solar-balance";

/** Of each producer's electricity, kWh in each month. The rest is exported. */
export interface SelfConsumption {
  /** What the building gets, at once or from the battery. */
  readonly used: ReadonlyMap<SystemFlows, Monthly>;
  /** What goes into the battery, less what comes out. */
  readonly kept: ReadonlyMap<SystemFlows, Monthly>;
  readonly solar?: SolarBalance;
}

/** Where PV goes by the hour, whether this producer does. */
export const isMatchedByHour = ({ type, selfConsumption }: System): boolean =>
  type === "PV" && selfConsumption === undefined;

/**
 * Those with a typed share go first, in their order. The others are matched as one, so that splitting an array in two
 * changes nothing. Gives what is still wanted.
 */
function byMonths(
  producers: readonly SystemFlows[],
  demand: Monthly,
  used: ReadonlyMap<SystemFlows, number[]>,
  trace?: Trace,
) {
  const pooled = producers.filter(({ system }) => system.selfConsumption === undefined);
  return demand.map((wanted, month) => {
    for (const producer of producers) {
      const { name, selfConsumption: share } = producer.system;
      if (share === undefined) continue;
      const produced = producer.electricity[month]!;
      const value = coincidentUse({ wanted, produced, share }, inMonth(trace, name, month));
      used.get(producer)![month] = value;
      wanted -= value;
    }
    const produced = sumOf(pooled, ({ electricity }) => electricity[month]!);
    if (produced === 0) return wanted;
    const shared = matchedUse({ wanted, produced }, inMonth(trace, "Load matching", month));
    for (const producer of pooled) {
      used.get(producer)![month] = proportionalShare({ shared, own: producer.electricity[month]!, all: produced });
    }
    return wanted - shared;
  });
}

/** With `load`, which gives the hours of the `demand`, PV comes last and meets what is left of them. */
export function selfConsumption(
  { climate, plant }: Building,
  producers: readonly SystemFlows[],
  demand: Monthly,
  load: (() => readonly Shaped[]) | undefined,
  trace?: Trace,
): SelfConsumption {
  const used = new Map(producers.map((producer) => [producer, zeros()]));
  const kept = new Map<SystemFlows, Monthly>();
  const arrays = load ? producers.filter(({ system }) => isMatchedByHour(system)) : [];
  const others = producers.filter((producer) => !arrays.includes(producer));
  const wanted = byMonths(others, demand, used, trace);
  if (arrays.length === 0) return { used, kept };

  const partOf = (months: Monthly, own: Monthly, all: Monthly): number[] =>
    months.map((shared, month) => proportionalShare({ shared, own: own[month]!, all: all[month]! }));
  const solar = solarBalance(
    arrays.map(({ system, electricity }) => [electricity, pvYear(system, climate).output]),
    load!().map(([months, shape]) => [partOf(months, wanted, demand), shape]),
    plant.batteries ?? [],
    trace?.section("PV by the hour"),
  );
  const { made, direct, charge, discharge } = solar;
  const supplied = direct.map((energy, month) => energy + discharge[month]!);
  const held = charge.map((energy, month) => energy - discharge[month]!);
  for (const array of arrays) {
    // A battery may still give something in a month of the polar night.
    const shares = made.map((all, month) => (all > 0 ? array.electricity[month]! / all : 1 / arrays.length));
    const own = (months: Monthly): number[] => months.map((energy, month) => energy * shares[month]!);
    used.set(array, own(supplied));
    kept.set(array, own(held));
  }
  return { used, kept, solar };
}
