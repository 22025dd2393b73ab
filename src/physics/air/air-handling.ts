import { monthly } from "../../base/calendar";
import type { Warning } from "../../base/errors";
import { sum, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { AirUnit } from "../../model/air-unit";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { Mode } from "../../model/use";
import { weatherOf } from "../climate/synthetic-year";
import { monthlyEnergy } from "../climate/weather";
import { hourName, peakHour, positivePart, weightedSum } from "../hourly/series";
import { METHODS, type Method } from "../methods";
import type { Needs, ZoneNeeds } from "../monthly/needs";
import { useOf } from "../monthly/use";
import { SIGN } from "../monthly/utilisation";
import type { AirHandlingNeeds, PlantNeeds } from "../systems/demand";
import { settle } from "./by-hours";
import { assumedAir, evenLoad, monthWeights, withMonthlySupply } from "./by-months";
import { monthlyDoubts } from "./doubts";
import { serveLoads, servesLoads } from "./room-loads";
import type { FlowName } from "./unit-flows";
import { roomOf, UnitRun } from "./unit-run";

export interface UnitYear {
  readonly unit: AirUnit;
  readonly hours: UnitRun;
  /** What each month's hours count for. 1 under an hourly method. */
  readonly weights: Monthly;
  /** Its zones' needs, and what is left of them for the rooms' own heating and cooling. */
  readonly needs: readonly ZoneNeeds[];
  readonly left: readonly ZoneNeeds[];
}

export interface AirHandling {
  readonly units: readonly UnitYear[];
  /** What the systems have to meet: the units' energy, and the rooms as they are with the supply air. */
  readonly plant: PlantNeeds;
  readonly warnings: readonly Warning[];
}

/** A series of a unit's hours in each month: W as kWh, or so much an hour in thousands. */
export function monthlySum({ weights }: Pick<UnitYear, "weights">, series: Float64Array): Monthly {
  return monthlyEnergy(series).map((amount, month) => amount * weights[month]!);
}

export function monthlyFlow(year: UnitYear, name: FlowName): Monthly {
  return monthlySum(year, year.hours.flows[name]);
}

/** The fuel or electricity for a unit's steam, kWh in each month. Gratzl-Michlmair, eq. 8.4. */
export function steamEnergy(year: UnitYear): Monthly {
  return monthlyFlow(year, "steam").map((steam) => steam * year.unit.steamFactor);
}

/** The needs of a unit's rooms after it has served their loads. Without hours, the loads are spread evenly. */
function afterServing(run: UnitRun, weights: Monthly, own: readonly ZoneNeeds[], rooms: Needs, indices: number[]) {
  const before = indices.map((index) => rooms.zones[index]!);
  if (!servesLoads(run.unit)) return before;
  const loads = run.rooms.map((room, position) => {
    const hours = rooms.hourly?.zones[indices[position]!];
    if (!hours) return evenLoad(run, room, own[position]!, before[position]!, weights);
    return weightedSum([
      [hours.heating, 1],
      [hours.cooling, -1],
    ]);
  });
  return serveLoads(run, loads).map((left, position): ZoneNeeds => {
    const needs = before[position]!;
    const lessServed = (mode: Mode): Monthly => {
      const part = (load: Float64Array): Monthly => monthlySum({ weights }, positivePart(load, SIGN[mode] as 1 | -1));
      const [asked, remaining] = [part(loads[position]!), part(left)];
      // A need that was served in full must not leave a rounding error for a system to meet.
      return needs[mode]
        .map((need, month) => need - asked[month]! + remaining[month]!)
        .map((rest) => (rest > 1e-6 ? rest : 0));
    };
    return { zone: needs.zone, heating: lessServed("heating"), cooling: lessServed("cooling") };
  });
}

/** Some units added up, in each month. */
export function totalOf(units: readonly UnitYear[], of: (year: UnitYear) => Monthly): Monthly {
  const each = units.map(of);
  return monthly((month) => sumOf(each, (amounts) => amounts[month]!));
}

function plantShare(units: readonly UnitYear[]): AirHandlingNeeds {
  const electric = units.filter(({ unit }) => !unit.steamCarrier);
  return {
    heating: totalOf(units, (year) => monthlyFlow(year, "heating")),
    cooling: totalOf(units, (year) => monthlyFlow(year, "cooling")),
    coils: units.map(({ hours }) => hours.flows),
    steam: totalOf(electric, steamEnergy),
    fans: totalOf(units, (year) =>
      monthlySum(
        year,
        weightedSum([
          [year.hours.flows.fans, 1],
          [year.hours.flows.auxiliary, 1],
        ]),
      ),
    ),
    steamFuels: units.flatMap((year) =>
      year.unit.steamCarrier ? [{ carrier: year.unit.steamCarrier, months: steamEnergy(year) }] : [],
    ),
  };
}

/** The steps of a unit's peaks, or of a chosen hour, and of its sums. */
export function traceUnit(year: UnitYear, trace: Trace, chosen?: number): void {
  const { hours, unit } = year;
  const peaks = (["heating", "cooling"] as const)
    .filter((mode) => hours.flows[mode].some(Boolean))
    .map((mode) => [phrase("peak of {mode}", { mode }), peakHour(hours.flows[mode])] as const);
  const usual = peaks.length > 0 ? peaks : [["greatest flow", peakHour(hours.flow)] as const];
  for (const [why, hour] of chosen === undefined ? usual : [["chosen hour", chosen] as const]) {
    hours.explain(hour, trace.section(`${why[0]!.toUpperCase()}${why.slice(1)}: ${hourName(hour)}`));
  }
  if (chosen !== undefined) return;
  for (const [symbol, name] of Object.entries({
    Q_H: "heating",
    Q_C: "cooling",
    Q_St: "steam",
    W_fan: "fans",
  } as const)) {
    trace.step({
      symbol,
      meaning: phrase(
        "The year's {name} of {name2}, from each month's hours, weighted to the air of the zones' balances",
        { name, name2: unit.name },
      ),
      equation: "sum(k * Q_m)",
      inputs: { k: year.weights, Q_m: monthlyEnergy(hours.flows[name]) },
      value: sum(monthlyFlow(year, name)),
      unit: "kWh",
      source: "Gratzl-Michlmair (2011), eq. 7.63 to 7.65",
    });
  }
}

/**
 * Runs a building's units through the year, and its zones again with the air that they get. `needs` are the zones'
 * own by `method`, with the ventilation loss in them; in `plant` that loss is shared between coils and rooms.
 */
export function airHandling(building: Building, method: Method, needs: Needs, trace?: Trace): AirHandling {
  const warnings: Warning[] = [];
  const weather = weatherOf(building.climate);
  const isStandard = method === "monthly";
  const indexOf = new Map(building.zones.map(({ name }, index) => [name, index]));
  const served = ({ zones }: AirUnit): number[] => zones.map((name) => indexOf.get(name)!);
  const runs = (building.airUnits ?? []).map((unit) => {
    const rooms = served(unit).map((index) => {
      const zone = building.zones[index]!;
      const { schedule } = useOf(zone);
      // Typed Air changes hold in a closed month too, so the unit needs hours there for its weights to scale.
      return roomOf(zone, isStandard ? { ...schedule, closures: undefined } : schedule);
    });
    return new UnitRun(unit, rooms, weather, building.rules, !needs.hourly);
  });

  let rooms: Needs;
  const sections = runs.map(({ unit }) => trace?.section(phrase("Unit {name}", { name: unit.name })));
  if (needs.hourly) rooms = settle(building, runs, needs, METHODS[method], (warning) => warnings.push(warning));
  else {
    const section = trace?.section("The rooms with supply air");
    rooms = METHODS[method](withMonthlySupply(building, runs, section), section);
    for (const run of runs) {
      for (const room of run.rooms)
        room.air = assumedAir(needs.zones[indexOf.get(room.zone.name)!]!, weather.temperature);
      run.run();
    }
    warnings.push(...monthlyDoubts(building, weather));
  }

  const zones = needs.zones.map(({ zone }, index): ZoneNeeds => ({ ...rooms.zones[index]!, zone }));
  const units = runs.map((run, position): UnitYear => {
    const indices = served(run.unit);
    const weights = needs.hourly ? monthly(() => 1) : monthWeights(run, isStandard);
    const own = indices.map((index) => needs.zones[index]!);
    const left = afterServing(run, weights, own, { ...rooms, zones }, indices);
    indices.forEach((index, place) => (zones[index] = left[place]!));
    const year = { unit: run.unit, hours: run, weights, needs: own, left };
    if (trace) traceUnit(year, sections[position]!);
    return year;
  });
  return { units, plant: { ...rooms, zones, airHandling: plantShare(units) }, warnings };
}
