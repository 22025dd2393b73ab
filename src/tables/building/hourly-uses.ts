import { InputError } from "../../base/errors";
import { choice, text, usually } from "../../cells/fields";
import type { Row, Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { nameKey } from "../../cells/words";
import { message, phrase } from "../../messages/message";
import { PERIOD_DAYS, type UsePeriod } from "../../model/hourly";
import type { Zone } from "../../model/zone";
import { clockName } from "../../physics/hourly/series";
import { occupiedHoursOn } from "../../physics/monthly/schedule";
import { thermostat } from "../../physics/monthly/use";
import { hoursField, level, startField } from "./uses";

const AS_THE_USE = 'Or "off". Blank: as the use has it.';

export const HOURLY_USES = {
  name: "HourlyUses",
  columns: {
    name: text("Period of use", { help: "Such as Breakfast. The hours that no row holds stay as the use has them." }),
    use: text("Use", { refersTo: "Uses", help: "A row of Uses, or a ready profile." }),
    start: { ...startField, help: "When the period begins: 8 or 8:00. Midnight is 24." },
    hours: hoursField,
    days: usually(choice("On days", PERIOD_DAYS, { help: "The use's open days, its closed days, or all." }), "open"),
    gains: level("Gains", "W/m²", 2000, [0.05, 300], phrase("Sensible heat. {asTheUse}", { asTheUse: AS_THE_USE })),
    airChanges: level("Fresh air", "1/h", 100, [0.02, 30], AS_THE_USE),
    heating: level("Heating set point", "°C", 50, [4, 30], AS_THE_USE),
    cooling: level("Cooling set point", "°C", 60, [20, 50], AS_THE_USE),
  },
} satisfies Schema;

type PeriodRow = Row<typeof HOURLY_USES.columns>;

/** The hours of the clock whose middles lie in a period. */
function timesOf({ start, hours }: { start: number; hours: number }): number[] {
  const twoDays = occupiedHoursOn({ start, hours, daysAWeek: 7 }, Uint8Array.of(1, 1));
  return [...Array(24).keys()].filter((time) => twoDays[24 + time]);
}

function toPeriod({ values, place }: PeriodRow): UsePeriod {
  const { days, gains, airChanges, heating, cooling } = values;
  if ((gains ?? airChanges ?? heating ?? cooling) === undefined)
    throw new InputError(message("hourly.emptyPeriod"), place("name"));
  const orOff = (value: number | "off" | undefined, off: number) => (value === "off" ? off : value);
  return {
    days,
    times: timesOf(values),
    gains: orOff(gains, 0),
    airChanges: orOff(airChanges, 0),
    heating: orOff(heating, -Infinity),
    cooling: orOff(cooling, Infinity),
  };
}

function refuseCrossedSetpoints(period: UsePeriod, zone: Zone, { place }: PeriodRow): void {
  if (zone.off) return;
  const occupied = period.days === "closed" ? [] : timesOf(zone.use!.schedule);
  for (const time of period.times) {
    const heating = period.heating ?? thermostat(zone, "heating", occupied.includes(time));
    const cooling = period.cooling ?? thermostat(zone, "cooling", occupied.includes(time));
    if (heating <= cooling) continue;
    const problem = message("hourly.periodSetpointsCrossed", {
      zone: zone.name,
      heating,
      cooling,
      hour: clockName(time),
    });
    throw new InputError(problem, place(period.heating === undefined ? "cooling" : "heating"));
  }
}

/** By the name of each zone whose use has any. */
export function readPeriods(tables: TableSet, zones: readonly Zone[]): Map<string, UsePeriod[]> {
  const found = new Map<string, UsePeriod[]>();
  const earlier: { row: PeriodRow; period: UsePeriod }[] = [];
  for (const row of tables.rows(HOURLY_USES)) {
    const [period, key] = [toPeriod(row), nameKey(row.values.use)];
    for (const {
      row: other,
      period: { days, times },
    } of earlier) {
      const meets = nameKey(other.values.use) === key && (days === period.days || [days, period.days].includes("all"));
      const time = meets ? times.find((one) => period.times.includes(one)) : undefined;
      if (time === undefined) continue;
      const problem = message("hourly.periodsOverlap", { hour: clockName(time), other: other.values.name });
      throw new InputError(problem, row.place("start"));
    }
    earlier.push({ row, period });
    const users = zones.filter(({ use }) => use && nameKey(use.name) === key);
    if (users.length === 0)
      tables.warn({ problem: message("hourly.useOfNoZone", { name: row.values.use }), place: row.place("use") });
    for (const zone of users) {
      refuseCrossedSetpoints(period, zone, row);
      found.set(zone.name, [...(found.get(zone.name) ?? []), period]);
    }
  }
  return found;
}
