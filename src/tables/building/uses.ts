import { DAYS_IN_MONTH, MONTH_NAMES, monthly } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { monthField } from "../../cells/calendar-fields";
import { quote, zeroOrBlank } from "../../cells/cells";
import { choice, optional, quantity, text, type Field, type Range } from "../../cells/fields";
import { isWord } from "../../cells/synonyms";
import { Names, type Row, type Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { nameKey, suggestion } from "../../cells/words";
import { wordLabel } from "../../messages/labels";
import { message } from "../../messages/message";
import type { Closure, Schedule } from "../../model/calendar";
import type { Place } from "../../model/place";
import type { Levels, Use } from "../../model/use";
import type { Zone } from "../../model/zone";
import { PROFILE_NAMES, PROFILES, type Profile, type ProfileName } from "../../physics/monthly/profiles";
import { ALWAYS } from "../../physics/monthly/schedule";

/** A number, or the word "off". */
export function orOff(field: Field<number>, help: string): Field<number | "off"> {
  const isOff = (cell: unknown): boolean =>
    typeof cell === "string" && ["off", "none"].some((word) => isWord(cell, word));
  return { ...field, help, read: (cell, notation) => (isOff(cell) ? "off" : field.read(cell, notation)) };
}

/** A blank leaves the profile's figure, and so does a 0, which cannot be told from it. Hence "off". */
export function level(
  label: string,
  unit: string,
  max: number,
  plausible: Range,
  help: string,
): Field<number | "off" | undefined> {
  const high = { "W/m²": message("slip.wholeZone"), "1/h": message("slip.flow") }[unit];
  return optional(orOff(quantity(label, unit, { above: 0, max, plausible, slip: { high }, format: "0.0" }), help));
}

const hourOfDay = quantity("Start", "h", {
  above: 0,
  max: 24,
  plausible: ({ start }) => (start ? [1, 24] : undefined),
  slip: { low: message("slip.timeOfDay") },
  help: "When use begins: 8, 7.5 or 7:30. Midnight is 24.",
});

function hoursOnClock(cell: unknown): number | undefined {
  const clock = typeof cell === "string" ? /^(\d\d?):([0-5]\d)(?::00)?$/.exec(cell.trim()) : null;
  return clock ? Number(clock[1]) + Number(clock[2]) / 60 : undefined;
}

/** Excel turns a typed 7:30 into a share of the day. */
export const startField: Field<number> = {
  ...hourOfDay,
  read(cell, notation) {
    const clock = hoursOnClock(cell);
    if (clock !== undefined) return hourOfDay.read(clock || 24) % 24;
    const value = hourOfDay.read(cell, notation);
    return value < 1 ? Math.round(value * 1440) / 60 : value % 24;
  },
};

const duration = quantity("Hours a day", "h", { above: 0, max: 24, help: "A number. They may run over midnight." });

export const hoursField: Field<number> = {
  ...duration,
  read(cell, notation) {
    const hours = duration.read(hoursOnClock(cell) ?? cell, notation);
    if (hours >= 1) return hours;
    throw new InputError(message("use.hoursAsTime", { hours: Math.round(hours * 2400) / 100 }));
  },
};

export const USES = {
  name: "Uses",
  columns: {
    name: text("Use"),
    profile: optional(choice("Profile", PROFILE_NAMES, { help: "Fills the cells of this row that are left blank." })),
    start: optional(startField),
    hours: optional(hoursField),
    daysAWeek: optional(
      quantity("Days a week", "", {
        min: 1,
        max: 7,
        integer: true,
        help: "Counted from Monday. Without a profile: 7.",
      }),
    ),
    heatingSetback: level("Heating set-back", "°C", 50, [4, 30], 'While unoccupied, or "off". Without a profile: 16.'),
    coolingSetback: level("Cooling set-back", "°C", 60, [22, 50], "While unoccupied. Blank: off."),
    gainsOccupied: level(
      "Gains occupied",
      "W/m²",
      2000,
      [0.5, 300],
      "Sensible heat. Without a profile: the zone's Internal gains.",
    ),
    gainsUnoccupied: level("Gains unoccupied", "W/m²", 2000, [0.05, 100], "Blank: none, if Gains occupied is given."),
    latentGains: level(
      "Latent gains",
      "W/m²",
      1000,
      [0.1, 150],
      "Moisture given off while occupied. A person gives about 50 W.",
    ),
    airOccupied: level("Air occupied", "1/h", 100, [0.1, 30], "Fresh air. Without a profile: the zone's Air changes."),
    airUnoccupied: level(
      "Air unoccupied",
      "1/h",
      100,
      [0.02, 10],
      "Blank: none but the zone's Infiltration, if Air occupied is given.",
    ),
    nightCooling: level(
      "Night cooling",
      "1/h",
      100,
      [0.3, 15],
      "Fresh air when it helps to cool: on open days, from 23 to 7 h and while unoccupied.",
    ),
    sleptIn: optional(
      choice("Slept in", ["yes", "no"], {
        help: "Whether people stay through the set-back hours, which then count for overheating. Blank: in a dwelling.",
      }),
    ),
  },
} satisfies Schema;

export const CLOSURES = {
  name: "Closures",
  columns: {
    name: text("Closure"),
    use: optional(text("Use", { refersTo: "Uses", help: "Blank: every use." })),
    month: optional(monthField("Month", { help: "Blank: every month that has no row of its own." })),
    days: optional(
      orOff(
        quantity("Closed days", "d", { above: 0, max: 366, integer: true }),
        'All those of the month, weekends included, or "none".',
      ),
    ),
    breaks: optional(
      quantity("Breaks", "", {
        min: 1,
        max: 16,
        integer: true,
        help: "Into how many stretches they fall: 4 for four weekends. Blank: one for each week that is left open.",
      }),
    ),
  },
} satisfies Schema;

type UseRow = Row<typeof USES.columns>;
type ClosureRow = Row<typeof CLOSURES.columns>;
type ZoneKey = "use" | "airChanges" | "internalGains";
type UsedZone = Pick<Zone, "name" | "floorArea" | "volume" | "setpoint" | "off"> &
  Partial<Pick<Zone, "airChanges" | "internalGains">>;

/** Gives a zone the use of that name: a row of Uses, or else a ready profile. */
export type Uses = (name: string, zone: UsedZone, place: (column: ZoneKey) => Place) => Use;

export function readUses(tables: TableSet): Uses {
  const rows = new Names<UseRow>("use");
  for (const row of tables.rows(USES)) rows.add(row.values.name, row, row.place("name"));
  const profileNamed = (name: string, place: Place): ProfileName => {
    const found = PROFILE_NAMES.find((profile) => isWord(name, profile));
    if (found) return found;
    const known = [...rows.all().map(({ values }) => values.name), ...PROFILE_NAMES];
    throw new InputError(message("use.unknown", { name: quote(name), advice: suggestion(name, known) }), place);
  };
  const closures = tables.rows(CLOSURES);
  for (const row of closures) {
    const { use, month } = row.values;
    if (use !== undefined && !rows.has(use)) profileNamed(use, row.place("use"));
    toClosure(row, month ?? 0, 7);
  }
  return (name, zone, place) => {
    const row: UseRow = rows.has(name)
      ? rows.get(name)
      : {
          values: { name, profile: profileNamed(name, place("use")) } as UseRow["values"],
          others: new Map(),
          place: () => place("use"),
        };
    return toUse(row, closures, zone, place);
  };
}

/** Closed days that are fewer than a month's weekends were more likely counted without them. */
export function doubtClosures(zones: readonly Zone[], tables: TableSet): void {
  if (!zones.some(({ use }) => use?.schedule.closures)) return;
  const uses = new Map(zones.flatMap(({ use }) => (use ? [[use.name, use.schedule] as const] : [])));
  for (const [name, { daysAWeek, closures = [] }] of uses) {
    const month = closures.findIndex((closure) => closure?.days && closure.days < 4 * (7 - daysAWeek));
    if (month < 0) continue;
    const problem = message("closure.fewerThanWeekends", { name, month: wordLabel(MONTH_NAMES[month]!) });
    tables.warn({ problem, place: { table: CLOSURES.name } });
  }
}

function toClosure({ values, place }: ClosureRow, month: number, daysAWeek: number): Closure {
  if (values.days === undefined) throw new InputError(zeroOrBlank(message("closure.noDays")), place("days"));
  const [days, breaks] = [values.days === "off" ? 0 : values.days, values.breaks];
  const length = DAYS_IN_MONTH[month]!;
  if (days > length)
    throw new InputError(
      message("closure.longerThanMonth", { days, length, month: wordLabel(MONTH_NAMES[month]!) }),
      place("days"),
    );
  const most = Math.min(days, Math.max(1, length - days));
  if (breaks !== undefined && breaks > most) {
    throw new InputError(
      message("closure.tooManyBreaks", { days, month: wordLabel(MONTH_NAMES[month]!), most, breaks }),
      place("breaks"),
    );
  }
  return { days, breaks: breaks ?? Math.min(most, Math.max(1, Math.round((length - days) / daysAWeek))) };
}

function toSchedule({ values, place }: UseRow, usual: Schedule | undefined, rows: readonly ClosureRow[]): Schedule {
  const hours = values.hours ?? usual?.hours;
  if (hours === undefined) throw new InputError(zeroOrBlank(message("use.noHours")), place("hours"));
  const start = values.start ?? usual?.start ?? (hours === 24 ? 0 : undefined);
  if (start === undefined) throw new InputError(zeroOrBlank(message("use.noStart")), place("start"));
  const daysAWeek = values.daysAWeek ?? (usual ?? ALWAYS).daysAWeek;
  const own = rows.filter((row) => row.values.use === undefined || nameKey(row.values.use) === nameKey(values.name));
  // A row for this month beats one for every month, and then one for this use beats one for every use.
  const rank = ({ values }: ClosureRow): number =>
    (values.month === undefined ? 0 : 2) + (values.use === undefined ? 0 : 1);
  const closures = monthly((month) => {
    const [best, next] = own
      .filter((row) => (row.values.month ?? month) === month)
      .sort((one, other) => rank(other) - rank(one));
    if (best && next && rank(best) === rank(next)) {
      throw new InputError(
        message("closure.monthTwice", { name: best.values.name, month: wordLabel(MONTH_NAMES[month]!) }),
        next.place("month"),
      );
    }
    return best ? toClosure(best, month, daysAWeek) : usual?.closures?.[month];
  });
  return { start, hours, daysAWeek, closures };
}

function toUse(
  row: UseRow,
  closures: readonly ClosureRow[],
  zone: UsedZone,
  zonePlace: (column: ZoneKey) => Place,
): Use {
  const { values, place } = row;
  const { floorArea, volume, setpoint } = zone;
  const profile: Profile | undefined = values.profile && PROFILES[values.profile];
  const amount = (value: number | "off" | undefined, scale = 1): number | undefined =>
    value === undefined ? undefined : value === "off" ? 0 : value * scale;
  const levels = (key: "airChanges" | "internalGains", occupied?: number, unoccupied?: number): Levels => {
    if (occupied !== undefined) return { occupied, unoccupied: unoccupied ?? 0 };
    const mean = zone[key];
    if (mean === undefined) throw new InputError(message("use.givesNone", { name: values.name }), zonePlace(key));
    return { occupied: mean, unoccupied: unoccupied ?? mean };
  };

  const heating = values.heatingSetback ?? Math.min((profile ?? PROFILES.dwelling).heatingSetback, setpoint.heating);
  const setback = {
    heating: heating === "off" ? undefined : heating,
    cooling: values.coolingSetback === "off" ? undefined : values.coolingSetback,
  };
  if (setback.heating !== undefined && setback.heating > setpoint.heating && !zone.off?.heating) {
    const problem = message("use.setbackAboveSetpoint", {
      setback: setback.heating,
      zone: zone.name,
      setpoint: setpoint.heating,
    });
    throw new InputError(problem, place("heatingSetback"));
  }
  if (setback.cooling !== undefined && setback.cooling < setpoint.cooling && !zone.off?.cooling) {
    const problem = message("use.setbackBelowSetpoint", {
      setback: setback.cooling,
      zone: zone.name,
      setpoint: setpoint.cooling,
    });
    throw new InputError(problem, place("coolingSetback"));
  }
  const airOccupied = amount(values.airOccupied) ?? amount(profile?.freshAir, floorArea / volume);
  const gainsOccupied = amount(values.gainsOccupied ?? profile?.internalGains?.occupied, floorArea);
  const fromZone = (occupied: unknown, unoccupied: unknown) => ({
    occupied: occupied === undefined,
    unoccupied: (occupied ?? unoccupied) === undefined,
  });
  const airChanges = levels("airChanges", airOccupied, amount(values.airUnoccupied));
  return {
    name: values.name,
    profile: values.profile,
    schedule: toSchedule(row, profile?.schedule, closures),
    sleptIn: values.sleptIn ? values.sleptIn === "yes" : profile?.sleptIn,
    setback,
    internalGains: levels("internalGains", gainsOccupied, amount(values.gainsUnoccupied, floorArea)),
    latentGains: amount(values.latentGains ?? profile?.latentGains, floorArea) ?? 0,
    airChanges,
    airFromZone: fromZone(airOccupied, values.airUnoccupied),
    gainsFromZone: fromZone(gainsOccupied, values.gainsUnoccupied),
    nightCooling: amount(values.nightCooling) ?? 0,
  };
}
