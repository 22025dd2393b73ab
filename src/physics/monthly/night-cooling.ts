/* Night cooling in a monthly balance: a further loss, after ISO 13790:2008, 9.4.3. */
import { lastFor, onceFor } from "../../base/caches";
import { monthly } from "../../base/calendar";
import { DAYS_IN_MONTH } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import { nightAir, nightCooling } from "../../equations/generated/zone";
import type { Trace } from "../../equations/trace";
import type { Period } from "../../model/calendar";
import type { Levels } from "../../model/use";
import { coefficientOf, freeTemperature, type Conditions } from "./conditions";
import { dayShape, swingDuring, type DayShape } from "./day-shape";
import { closureIn, occupiedAtNight, unoccupiedPeriod } from "./schedule";
import { airConductance } from "./ventilation";
import type { ZoneMonth } from "./zone-month";

/** A part of the night in which air is added. */
export interface NightSpell {
  readonly state: keyof Levels;
  readonly hours: number;
  /** How far above its daily mean the outdoor air is then, K. */
  readonly swing: number;
  /** On top of the usual, 1/h. */
  readonly airChanges: number;
}

type Night = Pick<ZoneMonth, "zone" | "month" | "climate">;

export function nightSpells({ zone: { use }, month, climate }: Night, during: "all" | "occupied"): NightSpell[] {
  if (!use?.nightCooling) return [];
  const { schedule, airChanges, nightCooling } = use;
  const year = knownNights(climate)(schedule.start, schedule.hours);
  return year[month]!.filter(({ state }) => during === "all" || state === "occupied").map(
    ({ state, hours, swing }) => ({ state, hours, swing, airChanges: Math.max(0, nightCooling - airChanges[state]) }),
  );
}

type NightHours = Omit<NightSpell, "airChanges">;

const knownNights = onceFor((climate: Night["climate"]) =>
  lastFor(8, (start: number, hours: number) =>
    monthly((month) => nightsOf({ start, hours }, dayShape(climate, month))),
  ),
);

function nightsOf(schedule: Period, shape: DayShape): NightHours[] {
  const aired = (parts: readonly Period[], state: keyof Levels): NightHours[] => {
    const hours = sumOf(parts, (part) => part.hours);
    if (hours <= 0) return [];
    return [{ state, hours, swing: sumOf(parts, (part) => part.hours * swingDuring(part, shape)) / hours }];
  };
  return [...aired(occupiedAtNight(schedule), "occupied"), ...aired([unoccupiedPeriod(schedule)], "unoccupied")];
}

const NO_SPELLS = [] as const;

function spellsOf(zoneMonth: ZoneMonth, conditions: Conditions, during: "all" | "occupied", trace?: Trace) {
  if (zoneMonth.zoneParameters.mode !== "cooling" || !zoneMonth.zone.use?.nightCooling) return NO_SPELLS;
  const { floorArea, volume, capacity, setpoint } = zoneMonth.zone;
  const coefficient = coefficientOf(conditions);
  return nightSpells(zoneMonth, during).map(({ hours, swing, airChanges }) => {
    const [outdoor, added] = [conditions.outdoor + swing, airConductance(volume, airChanges)];
    const given = { floorArea, capacity, coefficient, added, hours, coolingSetpoint: setpoint.cooling, outdoor };
    const { draws, drawn } = nightAir(given, trace);
    return { outdoor, draws, drawn };
  });
}

export function openShare({ zone, month }: Pick<Night, "zone" | "month">): number {
  return 1 - closureIn(zone.use!.schedule, month).days / DAYS_IN_MONTH[month]!;
}

/** The mean temperature of a zone that nothing but night air cools, °C. The air stops at the heating set point. */
export function airedTemperature(zoneMonth: ZoneMonth, conditions: Conditions): number {
  const free = freeTemperature(conditions);
  const spells = spellsOf(zoneMonth, conditions, "all").filter(({ outdoor }) => outdoor < free);
  if (spells.length === 0) return free;
  const share = openShare(zoneMonth) / 24;
  const drop =
    (share * sumOf(spells, ({ draws, outdoor }) => draws * (free - outdoor))) /
    (coefficientOf(conditions) + share * sumOf(spells, ({ draws }) => draws));
  return Math.min(free, Math.max(zoneMonth.zone.setpoint.heating, free - drop));
}

/**
 * The heat that night cooling takes out in a month, kWh: in all its hours, or in those that are occupied. The air takes
 * less as the mass cools down, and stops at the heating set point.
 */
export function nightLosses(
  zoneMonth: ZoneMonth,
  conditions: Conditions,
  during: "all" | "occupied",
  trace?: Trace,
): number {
  const spells = spellsOf(zoneMonth, conditions, during, trace);
  if (spells.length === 0) return 0;
  const { capacity, setpoint } = zoneMonth.zone;
  const given = {
    capacity,
    coolingSetpoint: setpoint.cooling,
    heatingSetpoint: setpoint.heating,
    drawn: sumOf(spells, ({ drawn }) => drawn),
    openShare: openShare(zoneMonth),
  };
  return zoneMonth.days * nightCooling(given, trace);
}
