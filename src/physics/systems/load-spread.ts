/* When in the month the load falls, and how much of it a generator of a given size can meet then. */
import { onceFor } from "../../base/caches";
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, MONTH_NAMES } from "../../base/calendar";
import { significant, sum, sumOf } from "../../base/numbers";
import {
  binAir,
  binHours,
  binLoad,
  binOutput,
  binWeight,
  greatestOutput,
  loadStart,
} from "../../equations/generated/bins";
import type { Trace } from "../../equations/trace";
import { phrase, t } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { Climate, WeatherYear } from "../../model/climate";
import type { System, ThermalService } from "../../model/plant";
import type { Mode } from "../../model/use";
import { hourlySpread, TEMPERATURE_BINS } from "../climate/temperature-spread";
import { HOURS_IN_YEAR, monthlyEnergy } from "../climate/weather";
import { followsCurve } from "../heating/curve";
import { dutyOf, hasDuty, type Duty } from "../heating/duty";
import { constant, weightedSum } from "../hourly/series";
import { monthlyNeed, type ZoneNeeds } from "../monthly/needs";
import type { PlantNeeds } from "./demand";
import { relativeOutput, usesOutdoorAir } from "./heat-pump";
import { SERVICE_NAMES } from "./plant";
import { EARLY_START, warmUps } from "./warm-up";

/** The year's hours, or its months' bins of temperature. */
interface Periods {
  /** Where each month begins, and where the last ends. */
  readonly first: readonly number[];
  readonly hours: ArrayLike<number>;
  /** °C */
  readonly outdoor: ArrayLike<number>;
}

const BINS = TEMPERATURE_BINS.length;

const spreadOf = onceFor((temperature: Monthly) => hourlySpread(temperature));

const binsOf = onceFor(({ temperature }: Climate): Periods => {
  const [first, hours, outdoor]: [number[], number[], number[]] = [[0], [], []];
  spreadOf(temperature).forEach((spread, month) => {
    for (const { deviations, share } of TEMPERATURE_BINS) {
      hours.push(binHours({ daysInMonth: DAYS_IN_MONTH[month]!, share }));
      outdoor.push(binAir({ outdoor: temperature[month]!, deviations, spread }));
    }
    first.push(hours.length);
  });
  return { first, hours, outdoor };
});

const hoursOf = onceFor(({ temperature }: WeatherYear): Periods => ({
  first: [...DAYS_BEFORE_MONTH.map((days) => 24 * days), HOURS_IN_YEAR],
  hours: constant(1),
  outdoor: temperature,
}));

/** In proportion to the load in each of a month's bins, coldest first. */
function weightsOf({ temperature }: Climate, mode: Mode, setpoint: number, month: number): number[] {
  const start = loadStart({ mode, setpoint, outdoor: temperature[month]!, spread: spreadOf(temperature)[month]! });
  return TEMPERATURE_BINS.map(({ deviations, share }) => binWeight({ mode, start, deviations, share }));
}

/** The heating load in a month's coldest bin, over the month's mean load. */
export function coldestLoad(climate: Climate, setpoint: number, month: number): number {
  const weights = weightsOf(climate, "heating", setpoint, month);
  return weights[0]! / TEMPERATURE_BINS[0]!.share / sum(weights);
}

/** °C, with each zone counted by its need. */
export function meanSetpoint(zones: readonly ZoneNeeds[], mode: Mode): number {
  const all = sumOf(zones, (needs) => sum(needs[mode]));
  return sumOf(zones, (needs) => needs.zone.setpoint[mode] * (all > 0 ? sum(needs[mode]) / all : 1 / zones.length));
}

/** The loads that the generators have left, period by period. Nothing is worked out until a generator asks. */
export class LoadSpread {
  private readonly shapes: Partial<Record<ThermalService, Float64Array>> = {};
  private readonly lacking: Partial<Record<Mode, Float64Array>> = {};
  private readonly preheated: Partial<Record<ThermalService, Float64Array>> = {};

  constructor(
    readonly building: Building,
    private readonly needs: PlantNeeds,
  ) {}

  get isHourly(): boolean {
    return this.needs.hourly !== undefined;
  }

  get periods(): Periods {
    return this.needs.hourly ? hoursOf(this.needs.hourly.weather) : binsOf(this.building.climate);
  }

  /** In proportion to each period's load within its month. Hot water comes from a store, and so evenly. */
  shapeOf(service: ThermalService): Float64Array {
    return (this.shapes[service] ??=
      service === "hotWater" ? new Float64Array(this.periods.hours) : (this.byHours(service) ?? this.byBins(service)));
  }

  /** What is left of each warm-up for a generator to give early, kWh. Bins have none. */
  warmUpsOf(service: ThermalService): Float64Array | undefined {
    const { hourly } = this.needs;
    return hourly && service !== "hotWater" ? (this.lacking[service] ??= warmUps(hourly.zones, service)) : undefined;
  }

  /** What heat pumps have given in each period with water that is too cool for the whole load, kWh. */
  preheatedIn(service: ThermalService): Float64Array {
    return (this.preheated[service] ??= new Float64Array(this.periods.hours.length));
  }

  private byHours(mode: Mode): Float64Array | undefined {
    const { hourly, airHandling } = this.needs;
    if (!hourly) return undefined;
    const shape = weightedSum(hourly.zones.map((zone) => [zone[mode], 1]));
    if (!airHandling?.coils) return shape;
    // The part of the rooms' loads that units serve is in their coils.
    const [{ first }, left] = [this.periods, monthlyNeed(this.needs, mode)];
    monthlyEnergy(shape).forEach((all, month) => {
      for (let hour = first[month]!; all > 0 && hour < first[month + 1]!; hour++) shape[hour]! *= left[month]! / all;
    });
    return weightedSum([[shape, 1], ...airHandling.coils.map((coils) => [coils[mode], 1] as const)]);
  }

  private byBins(mode: Mode): Float64Array {
    const { zones, airHandling } = this.needs;
    const setpoint = meanSetpoint(zones, mode);
    const shape = new Float64Array(12 * BINS);
    for (let month = 0; month < 12; month++) {
      if (!airHandling?.[mode][month] && !zones.some((zone) => zone[mode][month])) continue;
      const weights = weightsOf(this.building.climate, mode, setpoint, month);
      for (let bin = 0; bin < BINS; bin++) shape[month * BINS + bin] = weights[bin]!;
    }
    return shape;
  }
}

/** What a generator gives to one service in one month. */
interface Met {
  /** kWh, and what it would give in the same running time at its rated point. */
  readonly energy: number;
  readonly ratedEnergy: number;
  /** The mean while it does so, weighted by what it gives, °C. Absent if it gives nothing. */
  readonly outdoor?: number;
  /** Where each hour or bin has a COP of its own: what it takes, kWh. */
  readonly input?: number;
}

/** One generator's time, which its services share. */
export class RunningTime {
  /** The share of each period that is taken. */
  private busy?: Float64Array;
  private readonly duties: Partial<Record<ThermalService, ReturnType<typeof dutyOf>>> = {};

  constructor(
    private readonly system: System,
    private readonly spread: LoadSpread,
  ) {}

  private dutyOf(service: ThermalService) {
    const { system, spread } = this;
    if (service === "cooling" || !hasDuty(system, service, spread.building)) return undefined;
    return (this.duties[service] ??= dutyOf(system, service, spread.building));
  }

  /** Meets what it can of the `share` that it is offered of a month's `load`, which falls on `days`. */
  meet(service: ThermalService, month: number, days: number, share: number, load: number, trace?: Trace): Met {
    const { capacity, source, machine } = this.system;
    const { periods, isHourly } = this.spread;
    const { first, hours, outdoor } = periods;
    const [from, to, shape] = [first[month]!, first[month + 1]!, this.spread.shapeOf(service)];
    const busy = (this.busy ??= new Float64Array(hours.length));
    const mode = service === "cooling" ? "cooling" : "heating";
    const season = isHourly ? 1 : days / DAYS_IN_MONTH[month]!;
    let whole = 0;
    for (let period = from; period < to; period++) whole += shape[period]!;
    const lacking = capacity ? this.spread.warmUpsOf(service) : undefined;
    const dutyIn = this.dutyOf(service);
    const preheated = dutyIn && this.spread.preheatedIn(service);
    const allOrNothing = service === "heating" && machine?.backup === "alternative";
    let [short, ratedEnergy, degrees, input, start] = [0, 0, 0, 0, from];
    let busiest: { given: number; duty: Duty; power: number; period: number } | undefined;
    /** Gives what it can of some kWh in a period. */
    const run = (period: number, asked: number, known?: Duty): number => {
      if (!capacity || asked <= 0) return asked;
      const duty = known ?? dutyIn?.(month, outdoor[period]!);
      const output = duty?.output ?? (usesOutdoorAir(source) ? relativeOutput(source, mode, outdoor[period]!) : 1);
      const most = greatestOutput({ capacity, inAir: output, hours: hours[period]! });
      const given = binOutput({ wanted: asked, most, season, busy: busy[period]! });
      if (duty?.reach === 0 || (allOrNothing && given < asked)) return 0;
      busy[period]! += given / most;
      ratedEnergy += given / output;
      return given;
    };
    for (let period = from; period < to; period++) {
      const wanted =
        whole > 0
          ? binLoad({ load, weight: shape[period]!, whole })
          : (load * hours[period]!) / (24 * DAYS_IN_MONTH[month]!);
      const offered = share * wanted;
      const duty = offered > 0 ? dutyIn?.(month, outdoor[period]!) : undefined;
      const reach = !duty ? 1 : allOrNothing ? Math.floor(duty.reach) : duty.reach;
      // A second heat pump finds the water as warm as the first has left it.
      const reachable = reach < 1 ? Math.max(0, reach * offered - (1 - reach) * preheated![period]!) : offered;
      let beyond = reachable - run(period, reachable, duty);
      if (lacking?.[period]) start = period;
      if (lacking && period < start + 24) {
        for (let hour = start - 1; beyond > 0 && hour >= Math.max(from, start - EARLY_START); hour--) {
          const early = run(hour, Math.min(beyond, lacking[start]!));
          lacking[start]! -= early;
          beyond -= early;
        }
      }
      beyond += offered - reachable;
      short += beyond;
      const given = offered - beyond;
      if (reach < 1) preheated![period]! += given;
      // What is given early counts at this hour's air, or a chiller that is too small would gain by the cool night.
      degrees += given * outdoor[period]!;
      if (duty && given > 0) {
        const power = given / (hours[period]! * season);
        input += given / duty.cop(power);
        if (trace && given > (busiest?.given ?? 0)) busiest = { given, duty, power, period };
      }
      shape[period] = (1 - share) * wanted + beyond;
    }
    const energy = Math.max(0, share * load - short);
    const mean = energy > 1e-9 * load ? degrees / energy : undefined;
    if (trace) {
      const when = phrase("{service} in {month}", {
        service: SERVICE_NAMES[service].toLowerCase(),
        month: MONTH_NAMES[month],
      });
      const each = isHourly
        ? "each hour, with an early start after a set-back"
        : phrase("each of {bins} bins of outdoor temperature", { bins: BINS });
      const origin = isHourly ? "The hourly loads" : "Bins of Erbs, Klein and Beckman (1983); load line after EN 14825";
      if (capacity || dutyIn) {
        trace.step({
          symbol: "Q_gn,out",
          meaning: phrase("Output for {when}; Q_over is the load beyond its greatest output, added up over {each}", {
            when,
            each,
          }),
          equation: "Q_left - Q_over",
          inputs: { Q_left: share * load, Q_over: short },
          value: energy,
          unit: "kWh",
          source: origin,
        });
      }
      if (busiest) {
        const { duty, power, period } = busiest;
        duty.cop(
          power,
          trace.section(
            t("At {outdoor} °C outdoors, where it gives most in {month}", {
              outdoor: significant(outdoor[period]!),
              month: t(MONTH_NAMES[month]!),
            }),
          ),
        );
        const rule = "Its output over its input, each added up over the hours or the bins";
        trace.step({
          symbol: "η_gn",
          meaning: t("COP in {month}", { month: t(MONTH_NAMES[month]!) }),
          rule,
          value: energy / input,
          unit: "",
          source: origin,
        });
      } else if (
        (usesOutdoorAir(source) || followsCurve(this.system, this.spread.building.plant)) &&
        mean !== undefined
      ) {
        const rule = phrase("The mean over {each}, weighted by the output", { each });
        trace.step({
          symbol: "θ_src",
          meaning: phrase("Outdoor air during {when}", { when }),
          rule,
          value: mean,
          unit: "°C",
          source: origin,
        });
      }
    }
    return { energy, ratedEnergy, outdoor: mean, input: dutyIn && input };
  }
}
