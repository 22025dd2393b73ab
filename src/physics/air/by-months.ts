/* Units beside a monthly method, which knows the rooms only as months at their set points. */
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH, monthly } from "../../base/calendar";
import { clamp, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import { monthlyEnergy, monthlyMeans } from "../climate/weather";
import { byMonth, constant } from "../hourly/series";
import type { ZoneNeeds } from "../monthly/needs";
import { openDays } from "../monthly/schedule";
import { standardIn, useOf } from "../monthly/use";
import { SIGN } from "../monthly/utilisation";
import { recoveryIn } from "../monthly/ventilation";
import type { Room, UnitRun } from "./unit-run";

/** The mode with the greater need in a month, if there is any need. */
function leadingMode({ heating, cooling }: ZoneNeeds, month: number): Mode | undefined {
  if (heating[month] === 0 && cooling[month] === 0) return undefined;
  return heating[month]! >= cooling[month]! ? "heating" : "cooling";
}

/** °C in each hour: the set point of the month's leading mode, or else the outdoor mean between the two. */
export function assumedAir(needs: ZoneNeeds, outdoor: Float64Array): Float64Array {
  const { setpoint } = needs.zone;
  return byMonth(
    monthlyMeans(outdoor).map((mean, month) => {
      const mode = leadingMode(needs, month);
      return mode ? setpoint[mode] : clamp(mean, setpoint.heating, setpoint.cooling);
    }),
  );
}

/** The fresh air of a month in the zone's balance, m³. */
function balancedVolume(zone: Zone, isStandard: boolean): Monthly {
  const { schedule, airChanges } = useOf(zone);
  return openDays(schedule).map((open, month) => {
    const [all, busy] = [24 * DAYS_IN_MONTH[month]!, open * schedule.hours];
    const changes = isStandard
      ? standardIn(zone, month).airChanges * all
      : airChanges.occupied * busy + airChanges.unoccupied * (all - busy);
    return changes * zone.volume;
  });
}

/** What each month's hours count for, so that the unit treats as much air as the zones' balances lose. */
export function monthWeights({ rooms }: UnitRun, isStandard: boolean): Monthly {
  const balanced = rooms.map(({ zone }) => balancedVolume(zone, isStandard));
  const treated = rooms.map(({ freshAir }) => monthlyEnergy(freshAir));
  return monthly((month) => {
    const volume = 1000 * sumOf(treated, (thousands) => thousands[month]!);
    return volume > 0 ? sumOf(balanced, (volumes) => volumes[month]!) / volume : 1;
  });
}

function hoursOf(month: number): [first: number, end: number] {
  return [24 * DAYS_BEFORE_MONTH[month]!, 24 * (DAYS_BEFORE_MONTH[month]! + DAYS_IN_MONTH[month]!)];
}

/**
 * The heat that the unit brings to a room, as a warming of its fresh air above outdoors, K. The zone's balance keeps
 * its ventilation loss and its heat recovery, so what that recovery gives at the set point is taken off here.
 */
function riseOf(run: UnitRun, { zone, freshAir, flow, air }: Room, mode: Mode): Monthly {
  const [outdoor, recovery] = [run.weather.temperature, recoveryIn(zone, mode)];
  return monthly((month) => {
    let [heat, volume] = [0, 0];
    for (let [hour, end] = hoursOf(month); hour < end; hour++) {
      if (!run.season[mode][hour]) continue;
      const beyond = (1 - recovery) * (air[hour]! - outdoor[hour]!);
      heat += flow[hour]! * (run.supply[hour]! - air[hour]!) + freshAir[hour]! * beyond;
      volume += freshAir[hour]!;
    }
    return volume > 0 ? heat / volume : 0;
  });
}

/** Each balance holds the zones at its own set point, so the unit is run with that as its extract air. */
function risesOf(run: UnitRun, mode: Mode): Monthly[] {
  for (const room of run.rooms) room.air = constant(room.zone.setpoint[mode]);
  run.run();
  return run.rooms.map((room) => riseOf(run, room, mode));
}

/** The building with its units' supply air. It leaves the units to be run again. */
export function withMonthlySupply(building: Building, runs: readonly UnitRun[], trace?: Trace): Building {
  const treated = new Map<Zone, Zone>();
  for (const run of runs) {
    const [heating, cooling] = [risesOf(run, "heating"), risesOf(run, "cooling")];
    for (const [index, room] of run.rooms.entries()) {
      const rise = { heating: heating[index]!, cooling: cooling[index]! };
      treated.set(room.zone, { ...room.zone, treatedAir: { rise } });
      for (const mode of trace ? (["heating", "cooling"] as const) : []) {
        trace!.step({
          symbol: "Δθ_ahu",
          meaning: phrase("Warming of the fresh air of {name} in its {mode} balance, K, January to December", {
            name: room.zone.name,
            mode,
          }),
          rule: "The mean by flow over the season's hours, beyond the zone's heat recovery. H_ve × Δθ_ahu comes off the losses",
          value: rise[mode].map((kelvin) => kelvin.toFixed(1)).join(", "),
          unit: "",
          source: "After ISO 13790:2008, 9.3.3",
        });
      }
    }
  }
  return { ...building, zones: building.zones.map((zone) => treated.get(zone) ?? zone) };
}

/** A room's need in the leading mode of `own`, spread over the hours of the season as its fresh air is, W. */
export function evenLoad(run: UnitRun, room: Room, own: ZoneNeeds, left: ZoneNeeds, weights: Monthly): Float64Array {
  const load = constant();
  weights.forEach((weight, month) => {
    const mode = leadingMode(own, month);
    if (!mode || weight === 0) return;
    const [first, end] = hoursOf(month);
    let volume = 0;
    for (let hour = first; hour < end; hour++) volume += load[hour] = run.season[mode][hour]! * room.freshAir[hour]!;
    const perVolume = volume > 0 ? (SIGN[mode] * 1000 * left[mode][month]!) / (weight * volume) : 0;
    for (let hour = first; hour < end; hour++) load[hour]! *= perVolume;
  });
  return load;
}
