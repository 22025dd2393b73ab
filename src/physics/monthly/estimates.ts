import { DAYS_IN_MONTH } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { clamp, significant, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase, type Message } from "../../messages/message";
import type { Mode } from "../../model/use";
import { coefficientOf } from "./conditions";
import type { ZoneBalance } from "./monthly-balance";
import { energyOver } from "./need";
import { openDays } from "./schedule";
import { thermostat, useOf } from "./use";
import { INERTIA_PARAMETERS } from "./utilisation";

/** kWh, from W/K and K·d. With the plant's efficiency it is the energy bought. */
export function degreeDayEnergy(coefficient: number, degreeDays: number, efficiency: number, trace?: Trace): number {
  const value = energyOver(degreeDays, coefficient) / efficiency;
  trace?.step({
    symbol: "Q",
    meaning: "Energy for heating by degree days, which leave out the gains",
    equation: "0.024 * H * GG / η",
    inputs: { H: coefficient, GG: degreeDays, η: efficiency },
    value,
    unit: "kWh",
    source: "Cecconi, eq. 1.2-1",
  });
  return value;
}

const REFERENCE_TIME_CONSTANT = INERTIA_PARAMETERS["ISO-13790"].heating.timeConstant;

/**
 * The share of the continuous need that is left with intermittent operation. `share` is that of the week's hours at
 * the set point for heating, and that of its days for cooling.
 */
export function intermittencyFactor(share: number, gainToLoss: number, timeConstant: number, trace?: Trace): number {
  const value = clamp(1 - 3 * (REFERENCE_TIME_CONSTANT / timeConstant) * gainToLoss * (1 - share), share, 1);
  trace?.step({
    symbol: "a_red",
    meaning: "Reduction for intermittent operation",
    equation: "min(1, max(f, 1 - 3 * τ_0 / τ * γ * (1 - f)))",
    inputs: { f: share, τ_0: REFERENCE_TIME_CONSTANT, τ: timeConstant, γ: gainToLoss },
    value,
    unit: "",
    source: "ISO 13790:2008, 13.2.2, in ISIRI 14254, eq. A-36 and A-52",
  });
  return value;
}

/** A zone's standard need in a year times ISO 13790's factor for its schedule, kWh. */
export function reducedNeed(balance: ZoneBalance, mode: Mode, trace?: Trace): number {
  const { zone } = balance;
  const { schedule } = useOf(zone);
  const isHeld = thermostat(zone, mode, false) === zone.setpoint[mode];
  const open = openDays(schedule);
  const { months } = balance[mode];
  const factors = months.map(({ need, gains, losses, timeConstant }, month) => {
    if (isHeld || need === 0) return 1;
    const share = (open[month]! / DAYS_IN_MONTH[month]!) * (mode === "heating" ? schedule.hours / 24 : 1);
    // With no losses the ratio is infinite, and beyond that it is negative and the factor 1.
    return losses === 0 ? share : intermittencyFactor(share, gains / losses, timeConstant, trace);
  });
  const value = sumOf(months.keys(), (month) => factors[month]! * months[month]!.need);
  trace?.step({
    symbol: "Q_interm",
    meaning: phrase("Need for {mode} with the factor of each month", { mode }),
    equation: "sum(a_red * Q_m)",
    inputs: { a_red: factors, Q_m: months.map(({ need }) => need) },
    value,
    unit: "kWh",
    source: "ISO 13790:2008, 13.2.2",
  });
  return value;
}

/** Of the heating season, to the zone's set point, K·d; and the need that they give, kWh. */
export function byDegreeDays({ zone, heating }: ZoneBalance, trace?: Trace): { degreeDays: number; need: number } {
  const degreeDaysIn = ({ days, conditions }: (typeof heating.months)[number]): number =>
    days * Math.max(0, zone.setpoint.heating - conditions.outdoor + conditions.adjacent / coefficientOf(conditions));
  const degreeDays = sumOf(heating.months, degreeDaysIn);
  const coefficient =
    degreeDays && sumOf(heating.months, (month) => degreeDaysIn(month) * coefficientOf(month.conditions)) / degreeDays;
  return { degreeDays, need: degreeDayEnergy(coefficient, degreeDays, 1, trace) };
}

/** The first two are the safety factor ψ for a balance of one zone or of several; the third is the correction a_KB. */
export const VIENNA_FORMS = ["single-zone", "multi-zone", "time-constant"] as const;

interface ViennaCase {
  readonly mode: Mode;
  readonly form: (typeof VIENNA_FORMS)[number];
  /** By the monthly method, kWh/m² a year. */
  readonly need: number;
  /** h */
  readonly timeConstant: number;
  /** W/m², where it is known. */
  readonly peakLoad?: number;
}

const HIGHEST_PEAK_LOAD: Readonly<Record<Mode, number>> = { heating: 60, cooling: 80 };

/** Why the factors do not hold, if they do not. Sofic, 9.7 and 9.10. */
export function beyondVienna({ mode, form, need, timeConstant, peakLoad = 0 }: ViennaCase): Message | undefined {
  if (timeConstant > 1000) return message("vienna.timeConstantTooLong", { timeConstant: significant(timeConstant, 4) });
  if (mode === "heating" && form === "time-constant") return message("vienna.formForCooling");
  if (mode === "heating" && need < 10) return message("vienna.needTooLow", { need: significant(need) });
  const highest = HIGHEST_PEAK_LOAD[mode];
  return peakLoad > highest ? message("vienna.peakTooHigh", { peakLoad: significant(peakLoad), highest }) : undefined;
}

/** What to multiply a monthly need by so that it is not below a simulation's. A proposal for offices in Vienna. */
export function viennaFactor(given: ViennaCase, trace?: Trace): number {
  const problem = beyondVienna(given);
  if (problem) throw new InputError(problem);
  const { mode, form, timeConstant } = given;
  if (form === "time-constant") {
    const value = clamp(2.3 - 0.01 * timeConstant, 1, 1.4);
    trace?.step({
      symbol: "a_KB",
      meaning: "Correction of the cooling need, in place of ψ",
      equation: "min(1.4, max(1, 2.3 - 0.01 * τ))",
      inputs: { τ: timeConstant },
      value,
      unit: "",
      source: "Sofic, appendix 5, eq. 1",
    });
    return value;
  }
  const value = mode === "heating" ? 1 : form === "single-zone" ? 1.25 : 1.15;
  trace?.step({
    symbol: "ψ",
    meaning: phrase("Safety factor for {mode}", { mode }),
    rule: phrase("For a {form} balance of an office in Vienna", { form }),
    value,
    unit: "",
    source: "Sofic, 9.10",
  });
  return value;
}
