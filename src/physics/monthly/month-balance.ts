import { heatFlows } from "../../equations/generated/balance";
import type { Trace } from "../../equations/trace";
import type { ParameterSet } from "../../model/rules";
import type { Mode } from "../../model/use";
import { coefficientOf, type Conditions } from "./conditions";
import { energyNeed, utilisation } from "./need";
import { inertia, timeConstant } from "./utilisation";

/** What of a zone a balance needs beside the month's conditions. */
export interface ZoneParameters {
  readonly mode: Mode;
  /** °C */
  readonly setpoint: number;
  /** kJ/K */
  readonly capacity: number;
  readonly parameters: ParameterSet;
  readonly glazedShare: number;
}

/** The hours that are balanced at the set point. Energies are in kWh. */
interface CalculationPeriod {
  readonly days: number;
  readonly hoursADay: number;
  /** Scales the reference time constant, where gains and losses alternate faster than once a day. */
  readonly periodShare: number;
  /** What the other hours leave to these. */
  readonly carriedLosses: number;
  readonly carriedGains: number;
}

/** The part of a month that lies in the season. Energies are in kWh, and losses count outward. */
export interface MonthBalance extends CalculationPeriod {
  readonly conditions: Conditions;
  /** The indoor temperature of the balance, °C. */
  readonly setpoint: number;
  readonly transmission: number;
  readonly skyLoss: number;
  readonly ventilation: number;
  readonly adjacent: number;
  readonly losses: number;
  readonly internalGains: number;
  readonly solarGlazed: number;
  readonly solarOpaque: number;
  readonly spaceGains: number;
  readonly gains: number;
  /** h */
  readonly timeConstant: number;
  readonly inertia: number;
  readonly utilisation: number;
  /** To bring the zone back to its set point after the breaks, with the step by which `intermittent` meets the standard balance. */
  readonly restart: number;
  /** To hold the set-back during them. */
  readonly setback: number;
  /** What the limits and closed days of `monthly-52016` take off the need. Never positive. */
  readonly reduction: number;
  /** The need at the set point day and night, of which `intermittent` takes a share. */
  readonly ceiling?: number;
  readonly need: number;
}

export function aroundTheClock(days: number, carriedLosses = 0): CalculationPeriod {
  return { days, hoursADay: 24, periodShare: 1, carriedLosses, carriedGains: 0 };
}

/** One balance of ISO 13790:2008, 7.2.1. */
export function balanceOver(
  zoneParameters: ZoneParameters,
  conditions: Conditions,
  period: CalculationPeriod,
  trace?: Trace,
  needOf = energyNeed,
): MonthBalance {
  const { days, hoursADay, periodShare, carriedLosses, carriedGains } = period;
  const { mode, setpoint, capacity, parameters, glazedShare } = zoneParameters;
  const flows = heatFlows(
    {
      outdoor: conditions.outdoor,
      setpoint,
      transmissionCoefficient: conditions.transmission,
      ventilationCoefficient: conditions.ventilation,
      skyFlow: conditions.skyLoss,
      adjacentFlow: conditions.adjacent,
      internalFlow: conditions.internalGains,
      glazedFlow: conditions.solarGlazed,
      opaqueFlow: conditions.solarOpaque,
      spaceFlow: conditions.spaceGains,
      days,
      hoursADay,
      carriedLosses,
      carriedGains,
    },
    trace,
  );
  const { losses, gains } = flows;
  const hours = timeConstant(capacity, coefficientOf(conditions, trace), trace);
  const exponent = inertia(parameters, mode, hours, glazedShare, trace, periodShare);
  const used = utilisation(mode, losses, gains, exponent, trace);
  return {
    days,
    hoursADay,
    periodShare,
    carriedLosses,
    carriedGains,
    conditions,
    setpoint,
    transmission: flows.transmission,
    skyLoss: flows.skyLoss,
    ventilation: flows.ventilation,
    adjacent: flows.adjacent,
    losses,
    internalGains: flows.internalGains,
    solarGlazed: flows.solarGlazed,
    solarOpaque: flows.solarOpaque,
    spaceGains: flows.spaceGains,
    gains,
    timeConstant: hours,
    inertia: exponent,
    utilisation: used,
    restart: 0,
    setback: 0,
    reduction: 0,
    need: needOf(mode, losses, gains, used, trace),
  };
}
