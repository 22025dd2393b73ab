/* What is read from a year of hours, for one zone or for several together. */
import { sumOf } from "../../base/numbers";
import type { Mode } from "../../model/use";
import { HOURS_IN_YEAR } from "../climate/weather";
import { SIGN } from "../monthly/utilisation";
import { excessOf, type Excess } from "./comfort";
import { addScaled, constant, peakHour, weightedSum, yearlyEnergy } from "./series";
import type { HeatFlows, ZoneHours } from "./simulate";

interface Quantity {
  readonly label: string;
  /** Temperatures of several zones are averaged by floor area, and all else is added. */
  readonly unit: string;
  of(zone: ZoneHours, outdoor: Float64Array): Float64Array;
}

const flow = (label: string, key: keyof HeatFlows): Quantity => ({ label, unit: "W", of: (zone) => zone.flows()[key] });

/** Every hourly series, by the name that users type. A set point is infinite while its plant is off. */
export const QUANTITIES = {
  outdoor: { label: "Outdoor", unit: "°C", of: (_, outdoor) => outdoor },
  air: { label: "Air", unit: "°C", of: ({ air }) => air },
  operative: { label: "Operative", unit: "°C", of: ({ operative }) => operative },
  heating: { label: "Heating", unit: "W", of: ({ heating }) => heating },
  cooling: { label: "Cooling", unit: "W", of: ({ cooling }) => cooling },
  solar: flow("Solar", "solar"),
  internal: { label: "Internal", unit: "W", of: ({ schedules }) => schedules.internal },
  transmission: flow("Transmission", "transmission"),
  ventilation: flow("Ventilation", "ventilation"),
  stored: flow("Stored", "stored"),
  freshAir: { label: "Fresh air", unit: "m³/h", of: ({ schedules }) => schedules.freshAir },
  occupied: { label: "Occupied", unit: "", of: ({ schedules }) => Float64Array.from(schedules.occupied) },
  heatingSetpoint: { label: "Heating set point", unit: "°C", of: ({ schedules }) => schedules.control.heatingSetpoint },
  coolingSetpoint: { label: "Cooling set point", unit: "°C", of: ({ schedules }) => schedules.control.coolingSetpoint },
} satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;

export function seriesOf(name: QuantityName, zones: readonly ZoneHours[], outdoor: Float64Array): Float64Array {
  const { unit, of }: Quantity = QUANTITIES[name];
  if (name === "outdoor" || zones.length === 1) return of(zones[0]!, outdoor);
  const area = sumOf(zones, ({ zone }) => zone.floorArea);
  return weightedSum(zones.map((hours) => [of(hours, outdoor), unit === "°C" ? hours.zone.floorArea / area : 1]));
}

/** `hour` counts from 0. */
export interface Extreme {
  readonly value: number;
  readonly hour: number;
}

export function extremeOf(series: Float64Array, sign: 1 | -1 = 1): Extreme {
  const hour = peakHour(series, sign);
  return { value: series[hour]!, hour };
}

/** A room counts as off its set point beyond this, K. */
export const UNMET_MARGIN = 0.2;

/** The hours in which the plant lacks the power to hold its set point. */
export function unmetHours({ held, schedules: { control } }: ZoneHours, mode: Mode): number {
  const [setpoint, sign] = mode === "heating" ? [control.heatingSetpoint, 1] : [control.coolingSetpoint, -1];
  let count = 0;
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) if (sign * (setpoint[hour]! - held[hour]!) > UNMET_MARGIN) count++;
  return count;
}

/** The hours in which people have an operative temperature above the zone's limit, and the excess in K·h. */
export function overheatingOf({ operative, uncooled, schedules: { present }, options }: ZoneHours): Excess {
  return excessOf(
    uncooled?.() ?? operative,
    () => options.overheatingLimit,
    (hour) => present[hour]!,
  );
}

/** Evens out the power of some hours as far as putting it off can: a thermostat gives none before it is needed. */
function putOff(power: Float64Array, first: number, end: number): void {
  while (first < end) {
    let [total, least, until] = [0, Infinity, end];
    for (let hour = first + 1; hour <= end; hour++) {
      total += power[hour - 1]!;
      if (total / (hour - first) > least) continue;
      least = total / (hour - first);
      until = hour;
    }
    while (first < until) power[first++] = least;
  }
}

/** The power in each hour, with the restart after each set-back spread over the Warm-up time, W. */
function evenedOut(hours: ZoneHours, mode: Mode, power: Float64Array): Float64Array {
  power.set(hours[mode]);
  const setpoint = hours.schedules.control[`${mode}Setpoint`];
  const sign = SIGN[mode];
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    const isRestart = sign * setpoint[hour]! > sign * setpoint[(hour || HOURS_IN_YEAR) - 1]!;
    if (!isRestart) continue;
    // A spell of use that is shorter than that time has to be warm by its own end.
    let end = hour + 1;
    while (end < hour + hours.options.warmUpTime && sign * setpoint[end]! >= sign * setpoint[hour]!) end++;
    putOff(power, hour, end);
  }
  return power;
}

/** The power that regains the set points within each zone's Warm-up time, and holds them in every other hour, W. */
export function sizingPower(zones: readonly ZoneHours[], mode: Mode): number {
  const own = constant();
  if (zones.length === 1) return extremeOf(evenedOut(zones[0]!, mode, own)).value;
  const total = constant();
  for (const hours of zones) addScaled(total, evenedOut(hours, mode, own), 1);
  return extremeOf(total).value;
}

/** Of several zones, the peaks are those of their sum, and each figure of comfort is that of the worst. */
interface HourlySummary {
  /** kWh */
  readonly need: Readonly<Record<Mode, number>>;
  /** W */
  readonly peak: Readonly<Record<Mode, Extreme>>;
  readonly unmetHours: Readonly<Record<Mode, number>>;
  /** Operative, over all hours, °C. */
  readonly warmest: Extreme;
  readonly coldest: Extreme;
  readonly overheatingHours: number;
  /** K·h */
  readonly overheatingDegreeHours: number;
}

export function summarise(zones: readonly ZoneHours[]): HourlySummary {
  const both = <T>(find: (mode: Mode) => T): Record<Mode, T> => ({
    heating: find("heating"),
    cooling: find("cooling"),
  });
  const power = both((mode) =>
    zones.length === 1 ? zones[0]![mode] : weightedSum(zones.map((one) => [one[mode], 1])),
  );
  const farthest = (sign: 1 | -1): Extreme =>
    zones
      .map(({ operative }) => extremeOf(operative, sign))
      .reduce((best, next) => (sign * next.value > sign * best.value ? next : best));
  const excesses = zones.map(overheatingOf);
  return {
    need: both((mode) => yearlyEnergy(power[mode])),
    peak: both((mode) => extremeOf(power[mode])),
    unmetHours: both((mode) => Math.max(...zones.map((one) => unmetHours(one, mode)))),
    warmest: farthest(1),
    coldest: farthest(-1),
    overheatingHours: Math.max(...excesses.map(({ hours }) => hours)),
    overheatingDegreeHours: Math.max(...excesses.map(({ degreeHours }) => degreeHours)),
  };
}
