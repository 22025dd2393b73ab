import { InputError } from "../../base/errors";
import { heatTransfer } from "../../equations/generated/balance";
import type { Trace } from "../../equations/trace";
import { message } from "../../messages/message";
import type { Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import { airConductance, recoveryIn, ventilationCoefficient } from "./ventilation";
import type { Exposure, Neighbourhood } from "./zone-envelope";

/** All that acts on a zone over some hours, as steady means. */
export interface Conditions extends Exposure {
  /** W/K */
  readonly ventilation: number;
  /** W */
  readonly internalGains: number;
}

/** W/K */
export function coefficientOf(
  { transmission, ventilation }: Pick<Conditions, "transmission" | "ventilation">,
  trace?: Trace,
): number {
  return heatTransfer({ transmissionCoefficient: transmission, ventilationCoefficient: ventilation }, trace);
}

/** W */
export function gainsOf({ internalGains, solarGlazed, solarOpaque, spaceGains }: Conditions): number {
  return internalGains + solarGlazed + solarOpaque + spaceGains;
}

/** The temperature at which the zone would settle with no plant, °C. */
export function freeTemperature(conditions: Conditions): number {
  const { outdoor, skyLoss, adjacent } = conditions;
  return outdoor + (gainsOf(conditions) - skyLoss - adjacent) / coefficientOf(conditions);
}

/** The fresh air that comes through an adjacent space, after recovery, W/K. */
export function intakeConductance(zone: Zone, mode: Mode): number {
  return airConductance(zone.volume, (zone.intake?.share ?? 0) * zone.airChanges * (1 - recoveryIn(zone, mode)));
}

/** A month at the zone's air changes and gains. */
export function conditionsOf(
  zone: Zone,
  mode: Mode,
  exposure: Exposure,
  { spaces }: Neighbourhood,
  month: number,
  trace?: Trace,
): Conditions {
  const { outdoor, transmission, solarGlazed, solarOpaque } = exposure;
  let { skyLoss, adjacent, spaceGains } = exposure;
  let intakeFactor = 1;
  const from = zone.intake?.from;
  if (from?.kind === "unheated") intakeFactor = from.b;
  else if (from?.kind === "fixed") adjacent += intakeConductance(zone, mode) * (outdoor - from.temperature);
  else if (from) {
    const node = spaces.get(from.space)![month]!;
    const share = intakeConductance(zone, mode) / node.total;
    intakeFactor = node.b;
    skyLoss += share * node.skyLoss;
    adjacent -= share * node.neighbours;
    spaceGains += share * node.gains;
  }
  const rise = zone.treatedAir?.rise;
  if (rise) adjacent -= airConductance(zone.volume, zone.airChanges) * rise[mode][month]!;
  // Only air that comes straight from outdoors is known to be warmer than the room.
  const recovery = recoveryIn(zone, mode, from || rise ? undefined : outdoor);
  const ventilation = ventilationCoefficient(zone, recovery, trace, intakeFactor);
  if (coefficientOf({ transmission, ventilation }) <= 0) {
    throw new InputError(message("balance.zoneLosesNoHeat", { name: zone.name }));
  }
  const { internalGains } = zone;
  return { outdoor, transmission, skyLoss, adjacent, solarGlazed, solarOpaque, spaceGains, ventilation, internalGains };
}
