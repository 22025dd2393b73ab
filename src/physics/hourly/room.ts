import { InputError, type Warning } from "../../base/errors";
import { clamp, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { ElementOptions, ThermostatKind, ZoneOptions } from "../../model/hourly";
import type { Zone } from "../../model/zone";
import { HOURS_IN_YEAR } from "../climate/weather";
import type { Element, Surroundings } from "./elements";
import type { ZoneSchedules } from "./schedules";
import type { Scratch, Term } from "./series";

/** A zone with all that acts on it, whatever the model. */
export interface Setup {
  readonly zone: Zone;
  readonly options: ZoneOptions;
  readonly around: Surroundings;
  readonly elements: readonly Element[];
  /** By the construction's name. */
  readonly constructions?: ReadonlyMap<string, ElementOptions>;
  /** In `scratch`, and written anew before each run. */
  readonly schedules: ZoneSchedules;
  /** For every series but the air, the operative temperature and the power. The next zone may write over it. */
  readonly scratch: Scratch;
  /** Whether an air handling unit heats or cools it, so that none of the plant's power is radiant. */
  readonly isAllAir: boolean;
  /** What air drawn through an adjacent space brings above outdoor air, W, at the space's present temperature. */
  preheating(): Term[];
  warn(warning: Warning): void;
}

/** W in each hour. With the plant and the gains they add up to nothing. */
export interface Flows {
  /** Through the glazing, where the model changes it. */
  readonly solar?: Float64Array;
  /** Outward, less the sun on opaque parts and with the loss to the sky. */
  readonly transmission: Float64Array;
  /** Into the mass. */
  readonly stored: Float64Array;
}

/** A year of one zone, hour by hour, °C and W. */
export interface RoomYear {
  readonly air: Float64Array;
  readonly operative: Float64Array;
  /** The one of the two that the plant holds. */
  readonly held: Float64Array;
  /** Negative for cooling. */
  readonly power: Float64Array;
  /** From outdoor air through the bypass or by night cooling. Never positive. */
  readonly bypassed: Float64Array;
  /** The temperature that drives heat through the partitions, and so the one that a neighbour sees. */
  facing(): readonly Term[];
  flows(): Flows;
  explain(hour: number, trace: Trace): void;
}

/**
 * Works out what is constant, and gives a function that runs a year with the neighbours as they then stand. Each run
 * writes over the last one's series: new ones for every pass would cost more than the calculation.
 */
export type RoomModel = (setup: Setup, trace?: Trace) => () => RoomYear;

/** Temperature of the mass before the warm-up, °C. */
export const START_TEMPERATURE = 20;

/** After 7 time constants less than 0.1 % of the start is left. */
const TIME_CONSTANTS = 7;

/**
 * The hours of the year's end that are run first, so that 1 January follows on 31 December. `capacity` is in J/K, and
 * `slowest` is the time constant of a part that may settle later than the whole, s.
 */
export function warmUpHours({ zone, elements, schedules }: Setup, capacity: number, slowest = 0): number {
  const transmission = sumOf(elements, ({ conductance, bridges }) => conductance + bridges);
  if (transmission <= 0 && !schedules.ventilation.some(Boolean)) {
    throw new InputError(message("hourly.zoneLosesNoHeat", { name: zone.name }));
  }
  const hours = (TIME_CONSTANTS * Math.max(slowest, capacity / (transmission + schedules.leastVentilation))) / 3600;
  return 24 * clamp(Math.ceil(hours / 24), 14, 3 * 365);
}

/** Runs the warm-up, and gives the state at the new year. `run` goes from an hour to the year's end. */
export function warmUp<State>(hours: number, start: State, run: (state: State, first: number) => State): State {
  let state = start;
  for (let left = hours; left > 0; left -= left % HOURS_IN_YEAR || HOURS_IN_YEAR) {
    state = run(state, HOURS_IN_YEAR - (left % HOURS_IN_YEAR || HOURS_IN_YEAR));
  }
  return state;
}

/** The step for the plant's power in one hour, which the thermostat finds by a rule. */
export function tracePower(
  trace: Trace,
  { schedules: { control } }: Setup,
  year: Pick<RoomYear, "power" | "bypassed">,
  hour: number,
  held: ThermostatKind = "air",
): void {
  const [power, bypassed] = [year.power[hour]!, year.bypassed[hour]!];
  const setpoint = (power > 0 ? control.heatingSetpoint : control.coolingSetpoint)[hour];
  const source = "ISO 13790:2008, C.4; ISO 52016-1:2017, 6.5.5.2";
  const rule =
    power === 0
      ? phrase("None: the {held} temperature stays between the set points by itself, or the plant is off", { held })
      : phrase("What brings the hour's {held} temperature to {setpoint} °C, within the plant's limit", {
          held,
          setpoint,
        });
  trace.step({ symbol: "Φ_HC", meaning: "Heating, or below zero cooling", rule, value: power, unit: "W", source });
  if (bypassed === 0) return;
  const meaning = "Cooling by outdoor air, past the heat recovery or at night";
  trace.step({
    symbol: "Φ_by",
    meaning,
    rule: "As much as helps, up to the full flow",
    value: bypassed,
    unit: "W",
    source,
  });
}
