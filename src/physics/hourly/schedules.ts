import { onceFor, recent } from "../../base/caches";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Schedule, Season } from "../../model/calendar";
import type { UsePeriod, ZoneOptions } from "../../model/hourly";
import type { Levels, Mode, PrescribedUse } from "../../model/use";
import type { Zone } from "../../model/zone";
import { HOURS_IN_YEAR } from "../climate/weather";
import { NIGHT } from "../monthly/schedule";
import { thermostat, useOf, warmEnough } from "../monthly/use";
import { AIR_HEAT_CAPACITY } from "../../equations/catalogue/zone";
import { coolingSystemOf } from "./options";
import { constant, newScratch, type Scratch } from "./series";
import type { Control } from "./thermostat";

/** W/K for each m³/h. */
export const PER_AIR_FLOW = AIR_HEAT_CAPACITY / 3600;

/** When zones are used and plants may run. */
export interface Calendar {
  /** 1 for each occupied hour, and for each day of use. */
  attendance(schedule: Schedule): { readonly hours: Uint8Array; readonly days: Uint8Array };
  readonly season: Readonly<Record<Mode, Season>>;
  /** 1 in the hours in which the zone wants no heat. */
  readonly summer: Uint8Array;
  /** A series that is made once for all the zones that ask for it by the same key. */
  shared(key: string, make: () => Float64Array): Float64Array;
}

/** How a zone is run in each hour. */
export interface ZoneSchedules {
  readonly occupied: Uint8Array;
  /** 1 while people are there, awake or asleep. */
  readonly present: Uint8Array;
  /** W */
  readonly internal: Float64Array;
  /** Outdoor air that is brought in on purpose, without leakage and night cooling, m³/h. */
  readonly freshAir: Float64Array;
  /** Fresh air after heat recovery, and leakage, W/K. */
  readonly ventilation: Float64Array;
  /** The least of `ventilation`. */
  readonly leastVentilation: number;
  readonly control: Control;
}

/** A zone's schedules as they are kept. The series that differ from zone to zone are made only when they are read. */
export interface Timetable extends Omit<ZoneSchedules, "control"> {
  readonly control: Pick<Control, "heatingSetpoint" | "coolingSetpoint" | "bypass">;
  /** Writes them all out for a run. */
  writeTo(scratch: Scratch): ZoneSchedules;
}

function gainsByHour(own: Levels, prescribed?: PrescribedUse): readonly Levels[] {
  if (!prescribed) return Array<Levels>(24).fill(own);
  if (!prescribed.keepsOwnGains) return prescribed.gains;
  return prescribed.gains.map(({ occupied, unoccupied }) => ({
    occupied: own.occupied + occupied,
    unoccupied: own.unoccupied + unoccupied,
  }));
}

function ownAir(zone: Zone): PrescribedUse["air"] {
  const { airChanges } = useOf(zone);
  const leakage = zone.infiltration * zone.volume;
  return {
    fresh: { occupied: airChanges.occupied * zone.volume, unoccupied: airChanges.unoccupied * zone.volume },
    leakage: { occupied: leakage, unoccupied: leakage },
  };
}

function inSeason({ first, last }: Season, day: number): boolean {
  return first <= last ? day >= first && day <= last : day >= first || day <= last;
}

/** Every hour of the year is one of these: a time of day, occupied or not, on an open or a closed day. */
const KINDS_OF_HOUR = Array.from({ length: 96 }, (_, kind) => ({
  time: kind % 24,
  state: kind % 48 < 24 ? ("unoccupied" as const) : ("occupied" as const),
  day: kind < 48 ? ("closed" as const) : ("open" as const),
}));

const hoursOf = onceFor(({ hours, days }: ReturnType<Calendar["attendance"]>) => {
  const kinds = hours.map((occupied, hour) => (hour % 24) + 24 * occupied + 48 * days[Math.floor(hour / 24)]!);
  return { kinds, awakeOrAsleep: kinds.map((kind) => Number(kind >= 24)), occurring: [...new Set(kinds)] };
});

function spread(byKind: Float64Array, kinds: Uint8Array, series: Float64Array): Float64Array {
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) series[hour] = byKind[kinds[hour]!]!;
  return series;
}

export function timetableOf(
  zone: Zone,
  options: ZoneOptions,
  { prescribed, periods = [] }: { prescribed?: PrescribedUse; periods?: readonly UsePeriod[] },
  calendar: Calendar,
  trace?: Trace,
): Timetable {
  const use = useOf(zone);
  const attendance = calendar.attendance(use.schedule);
  const { kinds, awakeOrAsleep, occurring } = hoursOf(attendance);
  const air = prescribed?.air ?? ownAir(zone);
  const gains = gainsByHour(use.internalGains, prescribed);
  prescribed?.working.forEach((step) => trace?.step(step));
  const { heatRecovery, intake } = zone;
  // Air by way of a space with a given b has gone 1 − b of the way to the room's temperature.
  const cold = intake?.from.kind === "unheated" ? 1 - intake.share * (1 - intake.from.b) : 1;
  const transfer = (fresh: number, state: keyof Levels): number =>
    PER_AIR_FLOW * (cold * fresh * (1 - heatRecovery) + air.leakage[state]);
  for (const state of ["occupied", "unoccupied"] as const) {
    trace?.step({
      symbol: "H_ve",
      meaning: phrase("Heat transfer by ventilation while {state}", { state }),
      equation: "ρc * (b_ve * q_f * (1 - η_hr) + q_x) / 3600",
      inputs: { ρc: AIR_HEAT_CAPACITY, b_ve: cold, q_f: air.fresh[state], η_hr: heatRecovery, q_x: air.leakage[state] },
      value: transfer(air.fresh[state], state),
      unit: "W/K",
      source: "ISO 13790:2008, 9.3.1",
    });
  }
  const dawn = (NIGHT.start + NIGHT.hours) % 24;
  const column = (): Float64Array => new Float64Array(KINDS_OF_HOUR.length);
  const table = {
    ...{ internal: column(), freshAir: column(), ventilation: column(), bypass: column() },
    ...{ heating: column(), cooling: column() },
  };
  for (const kind of occurring) {
    const { time, state, day } = KINDS_OF_HOUR[kind]!;
    const period = periods.find(({ days, times }) => (days === day || days === "all") && times.includes(time));
    const own = prescribed ? undefined : period;
    const fresh = own?.airChanges === undefined ? air.fresh[state] : own.airChanges * zone.volume;
    const isDaytime = state === "occupied" && time >= dawn && time < NIGHT.start;
    const opened = isDaytime ? (options.airing ?? 0) : day === "open" ? use.nightCooling : 0;
    const flushed = opened * zone.volume - cold * fresh * (1 - heatRecovery);
    const setpoint = (mode: Mode): number =>
      (zone.off?.[mode] ? undefined : period?.[mode]) ?? thermostat(zone, mode, state === "occupied");
    table.internal[kind] = own?.gains === undefined ? gains[time]![state] : own.gains * zone.floorArea;
    table.freshAir[kind] = fresh;
    table.ventilation[kind] = transfer(fresh, state);
    table.bypass[kind] = PER_AIR_FLOW * Math.max(cold * fresh * heatRecovery, flushed);
    table.heating[kind] = setpoint("heating");
    table.cooling[kind] = setpoint("cooling");
  }
  const setpoints = (mode: Mode, off: number): Float64Array =>
    calendar.shared(`${mode} ${table[mode].join()} ${JSON.stringify(use.schedule)}`, () => {
      const series = spread(table[mode], kinds, constant());
      for (let day = 0; day < 365; day++)
        if (!inSeason(calendar.season[mode], day + 1)) series.fill(off, 24 * day, 24 * (day + 1));
      return series;
    });
  const [heatingSetpoint, coolingSetpoint] = [setpoints("heating", -Infinity), setpoints("cooling", Infinity)];
  const common = {
    occupied: attendance.hours,
    present: use.sleptIn ? awakeOrAsleep : attendance.hours,
    leastVentilation: Math.min(...occurring.map((kind) => table.ventilation[kind]!)),
  };
  const written = (name: keyof typeof table, scratch = newScratch()): Float64Array =>
    spread(table[name], kinds, scratch(`scheduled ${name}`));
  const kept = recent<Float64Array>(Infinity);
  const onRequest = (name: keyof typeof table): Float64Array => kept(name, () => written(name));
  return {
    ...common,
    control: {
      heatingSetpoint,
      coolingSetpoint,
      get bypass() {
        return onRequest("bypass");
      },
    },
    get internal() {
      return onRequest("internal");
    },
    get freshAir() {
      return onRequest("freshAir");
    },
    get ventilation() {
      return onRequest("ventilation");
    },
    writeTo(scratch) {
      const opensAbove = Float64Array.of(zone.setpoint.cooling, warmEnough(zone));
      const { heatingPower, coolingPower } = options;
      return {
        ...common,
        internal: written("internal", scratch),
        freshAir: written("freshAir", scratch),
        ventilation: written("ventilation", scratch),
        control: {
          heatingSetpoint,
          coolingSetpoint,
          bypass: written("bypass", scratch),
          bypassAbove: spread(opensAbove, calendar.summer, scratch("scheduled opening")),
          heatingPower,
          coolingPower,
          coolingSystem: coolingSystemOf(options),
        },
      };
    },
  };
}
