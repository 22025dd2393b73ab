import { onceFor, recent } from "../../base/caches";
import { at, type Warning } from "../../base/errors";
import { LIMITS, refuseBeyond } from "../../base/limits";
import { significant } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { WeatherYear } from "../../model/climate";
import type { ZoneOptions } from "../../model/hourly";
import type { Space, Zone } from "../../model/zone";
import { HOURS_IN_YEAR, monthlyMeans } from "../climate/weather";
import { contactOf } from "../envelope/ground-periodic";
import { occupiedHours, openDaysOfYear } from "../monthly/schedule";
import { hasBlind } from "../monthly/shade";
import { isToward, zonesAround } from "../monthly/space";
import { warmEnough } from "../monthly/use";
import { spaceModel, sunInSpace, type SpaceSun } from "./adjacent-space";
import { elementOf, withGroundLag, type Element, type Surroundings } from "./elements";
import { optionsOf } from "./options";
import { START_TEMPERATURE, type Flows, type RoomModel, type RoomYear, type Setup } from "./room";
import { PER_AIR_FLOW, timetableOf, type Calendar, type Timetable, type ZoneSchedules } from "./schedules";
import {
  byMonth,
  constant,
  hourName,
  newScratch,
  peakHour,
  positivePart,
  weightedSum,
  ZEROS,
  type Term,
} from "./series";
import { summerHours } from "./summer-days";
import { Sunlight } from "./sunlight";

/** W in each hour: heating − cooling + internal + solar = ventilation + transmission + stored. */
export interface HeatFlows extends Flows {
  /** Through the glazing. */
  readonly solar: Float64Array;
  /** Outward, with leakage, the bypass and night cooling. */
  readonly ventilation: Float64Array;
}

/** A zone's 8,760 hours. */
export interface ZoneHours {
  readonly zone: Zone;
  readonly options: ZoneOptions;
  /** Occupancy, set points, internal gains and fresh air. */
  readonly schedules: Timetable;
  /** °C */
  readonly air: Float64Array;
  readonly operative: Float64Array;
  /** The one of the two that the plant holds. */
  readonly held: Float64Array;
  /** The operative temperature without cooling, where the plant has none to give. Worked out on request. */
  readonly uncooled?: () => Float64Array;
  /** W, never negative. */
  readonly heating: Float64Array;
  readonly cooling: Float64Array;
  /** Worked out on request. */
  flows(): HeatFlows;
  /** Records one hour's steps. */
  explain(hour: number, trace: Trace): void;
}

export interface Simulation {
  readonly weather: WeatherYear;
  readonly zones: readonly ZoneHours[];
  /** The temperature of each computed space, °C. */
  readonly spaces: ReadonlyMap<Space, Float64Array>;
  readonly warnings: readonly Warning[];
}

/** What a method, or a design period, does otherwise than usual. */
interface Conditions {
  readonly glazingByAngle?: boolean;
  readonly attendance?: Calendar["attendance"];
  readonly monthlyOutdoor?: Float64Array;
  readonly summer?: Uint8Array;
  /** The names of the zones that an air handling unit heats or cools. */
  readonly allAir?: ReadonlySet<string>;
}

/** Neighbours are solved in turn, a year at a time, until none moves by more than this, K. */
const SETTLED = 0.005;
const MOST_PASSES = 100;

const attendances = recent<ReturnType<Calendar["attendance"]>>(200);

const yearlyAttendance: Calendar["attendance"] = (schedule) =>
  attendances(JSON.stringify(schedule), () => ({ hours: occupiedHours(schedule), days: openDaysOfYear(schedule) }));

const meansOf = onceFor(({ temperature }: WeatherYear) => {
  const outdoors = monthlyMeans(temperature);
  return { outdoors, monthlyOutdoor: byMonth(outdoors) };
});

/** What the fresh air brings above outdoor air, from an air-handling unit or by way of a space, W. */
function preheating(
  { intake, heatRecovery, treatedAir }: Zone,
  { freshAir }: ZoneSchedules,
  around: Surroundings,
): Term[] {
  const from = (source: Float64Array, share: number): Term[] => {
    const carried = constant();
    for (let hour = 0; hour < HOURS_IN_YEAR; hour++)
      carried[hour] = freshAir[hour]! * (source[hour]! - around.outdoor[hour]!);
    return [[carried, PER_AIR_FLOW * share]];
  };
  if (treatedAir?.supply) return from(treatedAir.supply, 1);
  if (!intake || intake.from.kind === "unheated") return [];
  const source =
    intake.from.kind === "space" ? around.temperatureOf(intake.from.space) : constant(intake.from.temperature);
  return from(source, intake.share * (1 - heatRecovery));
}

/** Writes `next` into `series`, and gives the largest change. */
function replace(series: Float64Array, next: Float64Array): number {
  let change = 0;
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) change = Math.max(change, Math.abs(next[hour]! - series[hour]!));
  series.set(next);
  return change;
}

/** What a zone's flows and its steps are worked out from. */
type Details = Pick<ZoneHours, "flows" | "explain">;

/**
 * Every zone of a building through a year. The trace gets what is constant; `traceHours` adds hours to it. The zones
 * share one set of working series, and keep only their results. For more than those, the year is run again without sharing.
 */
export function simulate(
  building: Building,
  model: RoomModel,
  weather: WeatherYear,
  conditions: Conditions = {},
  trace?: Trace,
): Simulation {
  const keepsAll = trace !== undefined || building.zones.length === 1;
  const { details, ...year } = solve(building, model, weather, conditions, keepsAll, trace);
  let known = keepsAll ? details : undefined;
  const detailsAt = (index: number): Details =>
    (known ??= solve(building, model, weather, conditions, true).details)[index]!;
  const zones = year.zones.map((hours, index): ZoneHours => ({
    ...hours,
    flows: () => detailsAt(index).flows(),
    explain: (hour, section) => detailsAt(index).explain(hour, section),
  }));
  return { ...year, zones };
}

function solve(
  building: Building,
  model: RoomModel,
  weather: WeatherYear,
  conditions: Conditions,
  keepsAll: boolean,
  trace?: Trace,
) {
  const { zones, climate, rules, hourly } = building;
  const advice = message("hourly.fewerZones");
  at({ table: "Zones" }, () => refuseBeyond(LIMITS.hourlyZones, zones.length, message("limit.hourlyZones"), advice));
  const warnings = new Map<string, Warning>();
  const warn = (warning: Warning): void => void warnings.set(JSON.stringify(warning), warning);
  const neighbours = new Map<Space | string, Float64Array>();
  const { outdoors, monthlyOutdoor } = meansOf(weather);
  const hasSeasons = !rules.steadyGround && !conditions.monthlyOutdoor;
  const outside: Omit<Surroundings, "summer"> = {
    outdoor: weather.temperature,
    monthlyOutdoor: conditions.monthlyOutdoor ?? monthlyOutdoor,
    sunlight: new Sunlight(weather, climate, rules.airToSky),
    incidenceFactor: rules.incidenceFactor,
    glazingByAngle: conditions.glazingByAngle ?? false,
    shared: recent(Infinity),
    temperatureOf(neighbour) {
      if (!neighbours.has(neighbour)) neighbours.set(neighbour, constant(START_TEMPERATURE));
      return neighbours.get(neighbour)!;
    },
  };
  const attendance = conditions.attendance ?? yearlyAttendance;
  const summerOf = conditions.summer
    ? () => conditions.summer!
    : summerHours(building, weather, (zone) => !!optionsOf(building, zone).airing);
  const surrounding = (near: readonly Zone[]): Surroundings => ({ ...outside, summer: summerOf(near) });
  const suns = new Map<Space, SpaceSun>();
  const adjoining = zonesAround(zones);
  for (const [space, near] of adjoining) {
    const partitions = near.flatMap(({ surfaces }) => surfaces.filter((surface) => isToward(space, surface)));
    suns.set(space, sunInSpace(space, partitions, surrounding(near)));
  }

  const common = newScratch();
  const rooms = zones.map((zone) => {
    const section = trace?.section(phrase("Zone {name}", { name: zone.name }));
    const options = optionsOf(building, zone);
    const around = surrounding([zone]);
    const calendar = { attendance, season: rules.season, summer: around.summer, shared: outside.shared };
    const elements = zone.surfaces.map((surface): Element => {
      const own = section?.section(surface.name);
      const element = elementOf(surface, around, true, own);
      if (hasSeasons && contactOf(surface) && surface.area > 0)
        return withGroundLag(element, zone, outdoors, around, own);
      const { boundary } = surface;
      return boundary.kind === "space"
        ? { ...element, transmitted: suns.get(boundary.space)!.through(surface) }
        : element;
    });
    const use = { prescribed: hourly?.prescribed.get(zone.name), periods: hourly?.periods?.get(zone.name) };
    const timetable = timetableOf(zone, options, use, calendar, section?.section("Use"));
    const scratch = keepsAll ? newScratch() : common;
    const schedules = timetable.writeTo(scratch);
    const setup: Setup = {
      zone,
      options,
      around,
      elements,
      constructions: hourly?.constructions,
      schedules,
      scratch,
      isAllAir: conditions.allAir?.has(zone.name) ?? false,
      preheating: () => preheating(zone, schedules, around),
      warn,
    };
    return { zone, elements, timetable, setup, run: model(setup, section?.section("Network")) };
  });
  const roomOf = new Map(rooms.map((room) => [room.zone, room]));
  const spaces = [...adjoining].map(([space, near]) => {
    const rooms = near.map((zone) => roomOf.get(zone)!);
    return { space, run: spaceModel(space, suns.get(space)!, rooms, surrounding(near)) };
  });

  const years: RoomYear[] = [];
  const facing = constant();
  // Neighbours are mostly alike, so starting them all from the year of one saves a pass.
  const [first, ...others] = rooms.filter(({ zone }) => neighbours.has(zone.name));
  if (first && others.length > 1) {
    if (!keepsAll) first.timetable.writeTo(common);
    weightedSum(first.run().facing(), facing);
    for (const { zone } of [first, ...others]) outside.temperatureOf(zone.name).set(facing);
  }
  let change = Infinity;
  for (let pass = 0; change > SETTLED && pass < MOST_PASSES; pass++) {
    change = 0;
    for (const { space, run } of spaces) change = Math.max(change, replace(outside.temperatureOf(space), run()));
    rooms.forEach(({ zone, timetable, run }, index) => {
      const seen = neighbours.get(zone.name);
      if (pass > 0 && !seen && zone.intake?.from.kind !== "space") return;
      if (!keepsAll) timetable.writeTo(common);
      years[index] = run();
      if (seen) change = Math.max(change, replace(seen, weightedSum(years[index].facing(), facing)));
    });
  }
  if (change > SETTLED) {
    warn({
      problem: message("hourly.unsettled", { change: significant(change, 2), mostPasses: MOST_PASSES }),
    });
  }
  return {
    weather,
    zones: rooms.map(({ zone, timetable, setup: { options } }, index) => {
      const { air, operative, held, power } = years[index]!;
      // The last of the two that is needed takes the place of the power.
      const last = keepsAll ? constant() : power;
      const isCooled = power[peakHour(power, -1)]! < 0;
      const heating = positivePart(power, 1, isCooled ? constant() : last);
      const cooling = isCooled ? positivePart(power, -1, last) : ZEROS;
      return { zone, options, schedules: timetable, air, operative, held, heating, cooling };
    }),
    details: rooms.map(({ setup }, index) => detailsOf(setup, years[index]!)),
    spaces: new Map(spaces.map(({ space }) => [space, outside.temperatureOf(space)])),
    warnings: [...warnings.values()],
  };
}

function detailsOf(setup: Setup, year: RoomYear): Details {
  const { zone, schedules, elements, around } = setup;
  const { air, bypassed } = year;
  return {
    flows() {
      const warmed = weightedSum(setup.preheating());
      return {
        solar: weightedSum(elements.flatMap(({ transmitted }) => transmitted)),
        ...year.flows(),
        ventilation: air.map(
          (inside, hour) =>
            schedules.ventilation[hour]! * (inside - around.outdoor[hour]!) - warmed[hour]! - bypassed[hour]!,
        ),
      };
    },
    explain(hour, trace) {
      const now = (terms: readonly Term[]): number =>
        terms.reduce<number>((total, term) => total + (typeof term === "number" ? term : term[0][hour]! * term[1]), 0);
      const given = (symbol: string, meaning: string, value: number, unit: string, source: string): void =>
        trace.step({ symbol, meaning, rule: "In this hour", value, unit, source });
      given("θ_e", "Outdoor temperature", around.outdoor[hour]!, "°C", "The weather year");
      given(
        "Φ_int",
        schedules.occupied[hour] ? "Internal gains while occupied" : "Internal gains while unoccupied",
        schedules.internal[hour]!,
        "W",
        "The zone's use",
      );
      if (zone.surfaces.some(hasBlind)) {
        trace.step({
          symbol: "state",
          meaning: "State of the blinds",
          rule: phrase(
            "Summer on a day that the zone, as one node with its blinds half used, would end above {warmEnough} °C",
            { warmEnough: warmEnough(zone) },
          ),
          value: around.summer[hour] ? "summer" : "winter",
          unit: "",
          source: "EBEP's assumption",
        });
      }
      const [glazed, opaque] = (["transmitted", "radiated"] as const).map((key) =>
        elements.map((one) => now(one[key])).filter(Boolean),
      );
      const write = stepWriter(trace, "ISO 13790:2008", { "Φ_sol,k": glazed!, "Φ_op,k": opaque! });
      write("Φ_sol", "Sun through each window, past its shades", "sum(Φ_sol,k)", now(glazed!), "W", "11.3.2");
      write(
        "Φ_op",
        "Sun on each opaque part, less each part's loss to the sky",
        "sum(Φ_op,k)",
        now(opaque!),
        "W",
        "11.3.4 and 11.3.5",
      );
      year.explain(hour, trace);
    },
  };
}

/** Explains the chosen hour of each zone, or else its peaks: of heating and cooling, or without them of temperature. */
export function traceHours(zones: readonly ZoneHours[], trace: Trace, chosen?: number): void {
  for (const hours of zones) {
    const peaks = (["heating", "cooling"] as const)
      .map((mode): [string, number] => [
        phrase("peak of {mode}", { mode }),
        hours[mode].some(Boolean) ? peakHour(hours[mode]) : -1,
      ])
      .filter(([, hour]) => hour >= 0);
    const usual = peaks.length > 0 ? peaks : [["warmest hour", peakHour(hours.operative)] as const];
    for (const [why, hour] of chosen === undefined ? usual : [["chosen hour", chosen] as const]) {
      hours.explain(
        hour,
        trace.section(phrase("{name}, {why}: {hour}", { name: hours.zone.name, why, hour: hourName(hour) })),
      );
    }
  }
}
