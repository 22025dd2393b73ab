import { monthly } from "../../base/calendar";
import type { Schedule } from "../../model/calendar";
import type { Levels, Mode, Use } from "../../model/use";
import type { Zone } from "../../model/zone";
import { ALWAYS, occupiedShare } from "./schedule";

/** The zone's use, or else its standard conditions around the clock. */
export function useOf(zone: Zone): Use {
  const { use, setpoint, internalGains, airChanges } = zone;
  return (
    use ?? {
      name: "continuous",
      schedule: ALWAYS,
      setback: setpoint,
      internalGains: { occupied: internalGains, unoccupied: internalGains },
      latentGains: 0,
      airChanges: { occupied: airChanges, unoccupied: airChanges },
      nightCooling: 0,
    }
  );
}

/** The temperature that the plant holds, °C. Where it is off: minus infinity for heating, plus infinity for cooling. */
export function thermostat(zone: Zone, mode: Mode, occupied: boolean): number {
  const held = occupied || !zone.use ? zone.setpoint[mode] : zone.use.setback[mode];
  if (held !== undefined && !zone.off?.[mode]) return held;
  return mode === "heating" ? -Infinity : Infinity;
}

/** Above the heating set point, so that neither shade nor free cooling calls for heat the next morning, K. */
const MARGIN = 2;

/** A zone that is warmer than this wants no heat, °C. */
export function warmEnough({ setpoint }: Zone): number {
  return Math.min(setpoint.cooling, setpoint.heating + MARGIN);
}

/** The zone with its hours, gains and air, at its set points day and night. */
export function withoutSetback(zone: Zone): Zone {
  const { use, setpoint } = zone;
  return use ? { ...zone, use: { ...use, setback: setpoint } } : zone;
}

/** Over all the hours of a month. */
export function meanIn(schedule: Schedule, { occupied, unoccupied }: Levels, month: number): number {
  return unoccupied + (occupied - unoccupied) * occupiedShare(schedule, month);
}

/** The zone with its use's mean air and gains in a month. */
export function usedIn(zone: Zone, month: number): Zone {
  return standardIn({ ...zone, meansFromUse: { airChanges: true, internalGains: true } }, month);
}

/** The zone under a month's standard conditions. Air and gains that it takes from its use know that use's closures. */
export function standardIn(zone: Zone, month: number): Zone {
  const { use, meansFromUse } = zone;
  if (!use || !(meansFromUse?.airChanges || meansFromUse?.internalGains)) return zone;
  const mean = (key: keyof typeof meansFromUse): number =>
    meansFromUse[key] ? meanIn(use.schedule, use[key], month) : zone[key];
  return { ...zone, airChanges: mean("airChanges"), internalGains: mean("internalGains") };
}

/** Over the day and the week, in the busiest month: ratings know no holidays. */
export function standardMean(schedule: Schedule, { occupied, unoccupied }: Levels): number {
  return unoccupied + (occupied - unoccupied) * Math.max(...monthly((month) => occupiedShare(schedule, month)));
}
