import { monthly } from "../../base/calendar";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Zone } from "../../model/zone";
import { coefficientOf, conditionsOf } from "./conditions";
import { couplingOf } from "./coupling";
import type { Site } from "./monthly-balance";
import { withShutters } from "./shutters";
import { useOf } from "./use";
import { neighbourhoodOf, zoneEnvelope } from "./zone-envelope";

/** W */
export interface HeatLoad {
  readonly zone: Zone;
  readonly transmission: number;
  readonly ventilation: number;
  /** What neighbours at other temperatures than outdoors change in the two. */
  readonly adjacent: number;
  readonly reheat: number;
  readonly total: number;
}

/** The zones on a design day, with their fresh air as when occupied and their shutters open. Those without heating float. */
export function designState({ zones: given, climate, rules }: Site, outdoor: number, trace?: Trace) {
  const zones = withShutters(given).map((zone) => ({ ...zone, airChanges: useOf(zone).airChanges.occupied }));
  const design = { ...climate, temperature: monthly(() => outdoor) };
  const neighbourhood = neighbourhoodOf(zones, design, rules);
  const envelopes = zones.map((zone) => zoneEnvelope(zone, design, rules, undefined, neighbourhood));
  const sections = zones.map(({ name }) => trace?.section(phrase("Zone {name}", { name })));
  const conditions = zones.map((zone, index) =>
    conditionsOf(zone, "heating", envelopes[index]!.months[0]!, neighbourhood, 0, sections[index]),
  );
  const settled = couplingOf(neighbourhood, envelopes)?.("heating", 0, (index, exchange) => {
    const { off, setpoint } = zones[index]!;
    return off?.heating
      ? outdoor - (conditions[index]!.adjacent + exchange) / coefficientOf(conditions[index]!)
      : setpoint.heating;
  });
  return { zones, neighbourhood, envelopes, sections, conditions, settled };
}

/** The steady power that holds each zone at its set point with no sun and no gains. `reheat` is a surcharge for restarts, W/m². */
export function designHeatLoad(site: Site, outdoor: number, reheat: number, trace?: Trace): HeatLoad[] {
  const { sections, conditions, settled } = designState(site, outdoor, trace);
  return site.zones.map((zone, index) => {
    if (zone.off?.heating) return { zone, transmission: 0, ventilation: 0, adjacent: 0, reheat: 0, total: 0 };
    const own = conditions[index]!;
    const difference = zone.setpoint.heating - outdoor;
    const load = {
      transmission: own.transmission * difference,
      ventilation: own.ventilation * difference,
      adjacent: own.adjacent + (settled?.exchange[index] ?? 0),
      reheat: reheat * zone.floorArea,
    };
    const total = Math.max(0, load.transmission + load.ventilation + load.adjacent + load.reheat);
    sections[index]?.step({
      symbol: "Φ_HL",
      meaning: "Design heat load",
      equation: "max(0, (H_tr + H_ve) * (θ_set - θ_e) + Φ_adj + f_RH * A_f)",
      inputs: {
        H_tr: own.transmission,
        H_ve: own.ventilation,
        θ_set: zone.setpoint.heating,
        θ_e: outdoor,
        Φ_adj: load.adjacent,
        f_RH: reheat,
        A_f: zone.floorArea,
      },
      value: total,
      unit: "W",
      source: "Steady balance, in the manner of EN 12831's simplified method",
    });
    return { zone, ...load, total };
  });
}
