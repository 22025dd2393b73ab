/* The cooling load on a design day, on the two-capacity room. The climate is the user's, so it is not VDI 2078's load. */
import { WHOLE_YEAR } from "../../base/calendar";
import { InputError, type Warning } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Site } from "../../model/climate";
import type { DesignDay } from "../../model/hourly";
import type { Zone } from "../../model/zone";
import { HOURS_IN_YEAR } from "../climate/weather";
import { occupiedHoursOn } from "../monthly/schedule";
import { withShutters } from "../monthly/shutters";
import { designDayEnd, designWeather } from "./design-weather";
import { coolingSystemOf } from "./options";
import { extremeOf } from "./results";
import type { RoomModel } from "./room";
import { twoCapacityRoom } from "./room-2c";
import type { Calendar } from "./schedules";
import { byMonth, clockName } from "./series";
import { simulate, type Simulation, type ZoneHours } from "./simulate";

const PLACE = { table: "DesignDays" };

/** The days from the end of the lead-in to the end of the design day. */
const CLEAR_DAYS = 5;

/** Whole weeks up to the clear days, whose last ones are worked, so that the design day ends a working week. */
export function designAttendance(day: DesignDay): Calendar["attendance"] {
  const firstClear = designDayEnd(day) / 24 - CLEAR_DAYS;
  return (schedule) => {
    const days = new Uint8Array(365);
    for (let since = CLEAR_DAYS - 365; since < CLEAR_DAYS; since++) {
      const worked = since < 0 ? (since + 364) % 7 < schedule.daysAWeek : since >= CLEAR_DAYS - schedule.daysAWeek;
      days[(firstClear + since + 365) % 365] = worked ? 1 : 0;
    }
    return { days, hours: occupiedHoursOn(schedule, days) };
  };
}

function siteOf({ climate }: Building): Site {
  const { latitude, longitude = 0, timeZone = longitude / 15, altitude = 0 } = climate;
  if (latitude === undefined) throw new InputError(message("hourly.designDayWithoutLatitude"), PLACE);
  return { latitude, longitude, timeZone, altitude };
}

const withoutLimits: RoomModel = (setup, trace) => {
  const control = { ...setup.schedules.control, coolingPower: Infinity, coolingSystem: undefined };
  return twoCapacityRoom({ ...setup, schedules: { ...setup.schedules, control } }, trace);
};

/** The building through the period that ends with the design day. The cooling season is not looked at. */
export function designPeriod(building: Building, day: DesignDay, model = twoCapacityRoom, trace?: Trace): Simulation {
  const { rules, climate } = building;
  const cooled = { ...building, rules: { ...rules, season: { ...rules.season, cooling: WHOLE_YEAR } } };
  const conditions = {
    attendance: designAttendance(day),
    monthlyOutdoor: byMonth(climate.temperature),
    glazingByAngle: true,
    summer: new Uint8Array(HOURS_IN_YEAR).fill(1),
  };
  return simulate(cooled, model, designWeather(day, siteOf(building)), conditions, trace);
}

export interface CoolingLoad {
  /** Absent for the building as a whole. */
  readonly zone?: Zone;
  readonly day: DesignDay;
  /** Of the year, counted from 0. */
  readonly hour: number;
  /** Sensible, to hold the set point with unlimited power, W. */
  readonly load: number;
  /** What the plant can take at the set point, W, or Infinity. */
  readonly available: number;
  /** The highest in the occupied hours of any design day with that plant, °C. */
  readonly air: number;
  readonly operative: number;
}

function availableAtSetpoint({ zone, options }: ZoneHours, trace?: Trace): number {
  if (zone.off?.cooling) return 0;
  const { coolingPower } = options;
  const system = coolingSystemOf(options);
  if (!system) return coolingPower;
  const value = Math.min(coolingPower, Math.max(0, system.conductance * (zone.setpoint.cooling - system.temperature)));
  const bySystem = "max(0, P_10K / 10 * (θ_set - θ_KS))";
  const inputs = { P_10K: 10 * system.conductance, θ_set: zone.setpoint.cooling, θ_KS: system.temperature };
  trace?.step({
    symbol: "P_avail",
    meaning: phrase("Cooling capacity of {name} at its set point", { name: zone.name }),
    ...(coolingPower < Infinity
      ? { equation: `min(P_max, ${bySystem})`, inputs: { ...inputs, P_max: coolingPower } }
      : { equation: bySystem, inputs }),
    value,
    unit: "W",
    source: "VDI 2078, eq. 38 and A13",
  });
  return value;
}

export interface CoolingLoads {
  readonly zones: readonly CoolingLoad[];
  /** The highest hour of the zones' sum, which is at most the sum of their loads. */
  readonly building: CoolingLoad;
  readonly warnings: readonly Warning[];
}

export function coolingLoads(given: Building, trace?: Trace): CoolingLoads {
  const building = { ...given, zones: withShutters(given.zones) };
  const days = building.hourly?.designDays ?? [];
  if (days.length === 0) {
    throw new InputError(message("hourly.noDesignDays"), PLACE);
  }
  const runs = days.map((day, index) => {
    const needed = designPeriod(building, day, withoutLimits, index === 0 ? trace : undefined);
    const limited = needed.zones.some(({ options }) => options.coolingPower < Infinity || coolingSystemOf(options));
    const held = limited ? designPeriod(building, day) : needed;
    const first = designDayEnd(day) - 24;
    return {
      day,
      first,
      cooling: needed.zones.map(({ cooling }) => cooling.slice(first, first + 24)),
      highest: held.zones.map((hours) => highestInUse(hours, first)),
      // A year of every zone for every day would fill the memory.
      year: index === 0 || trace ? needed : undefined,
    };
  });
  const loadOf = (indices: readonly number[], available: number, zone?: Zone): CoolingLoad => {
    const peaks = runs.map((run) => {
      const total = new Float64Array(24).map((_, time) => sumOf(indices, (index) => run.cooling[index]![time]!));
      const { value, hour } = extremeOf(total);
      return { run, load: value, hour: run.first + hour };
    });
    const { run, load, hour } = peaks.reduce((worst, next) => (next.load > worst.load ? next : worst));
    const highest = (key: "air" | "operative"): number =>
      Math.max(...runs.map((one) => Math.max(...indices.map((index) => one.highest[index]![key]))));
    const section = trace?.section(`${zone?.name ?? "The building"}: ${run.day.name}, ${clockName(hour)}`);
    if (section && zone) run.year!.zones[indices[0]!]!.explain(hour, section);
    section?.step({
      symbol: "Φ_C,design",
      meaning: "Cooling load: the highest hour of any design day, after 14 dull and 4 clear days",
      equation: "sum(Φ_C)",
      inputs: { Φ_C: indices.map((index) => run.cooling[index]![hour - run.first]!) },
      value: load,
      unit: "W",
      source: "The period of VDI 2078, annex A1.1, with the user's climate",
    });
    return { zone, day: run.day, hour, load, available, air: highest("air"), operative: highest("operative") };
  };
  const needed = runs[0]!.year!;
  const zones = needed.zones.map((hours, index) => loadOf([index], availableAtSetpoint(hours, trace), hours.zone));
  return {
    zones,
    building: loadOf(
      [...zones.keys()],
      sumOf(zones, ({ available }) => available),
    ),
    warnings: needed.warnings,
  };
}

/** Over the occupied hours of the day that begins at the hour `first`. */
function highestInUse(hours: ZoneHours, first: number): Pick<CoolingLoad, "air" | "operative"> {
  const highest = (series: Float64Array): number => {
    const day = series.subarray(first, first + 24);
    const used = day.filter((_, time) => hours.schedules.present[first + time]);
    return Math.max(...(used.length > 0 ? used : day));
  };
  return { air: highest(hours.air), operative: highest(hours.operative) };
}
