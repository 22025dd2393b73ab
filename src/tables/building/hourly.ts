import { InputError } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import { monthField } from "../../cells/calendar-fields";
import {
  choice,
  optional,
  quantity,
  share,
  text,
  typically,
  type Beside,
  type Field,
  type QuantityOptions,
  type Range,
} from "../../cells/fields";
import { Names, type Row, type Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import type { Building, HourlyOptions } from "../../model/building";
import { ROOM_TYPES, THERMOSTATS, type DesignDay, type ZoneOptions } from "../../model/hourly";
import type { Zone } from "../../model/zone";
import { USUAL_AIRING, USUAL_OPTIONS, usualOverheatingLimit } from "../../physics/hourly/options";
import { PER_AIR_FLOW } from "../../physics/hourly/schedules";
import { readTurkishUse, TURKISH_ZONES } from "../../rating/turkey/zones-table";
import { coolingUseOf } from "../../studies/audit/tables/yearly";
import { HOURLY_CONSTRUCTIONS, readElementOptions } from "./hourly-constructions";
import { HOURLY_USES, readPeriods } from "./hourly-uses";
import { level, startField } from "./uses";

function positive(
  label: string,
  unit: string,
  max: number,
  format: string,
  help: string,
  usual: Pick<QuantityOptions, "plausible" | "slip">,
): Field<number | undefined> {
  return optional(quantity(label, unit, { above: 0, max, format, help, ...usual }));
}

/** From the least that one room has, up to so much for each m² of the building. */
function bySize(least: number, mostPerArea: number): (row: Beside) => Range {
  return ({ buildingArea }) => [least, mostPerArea * Number(buildingArea)];
}

const POWER = {
  plausible: ({ buildingArea }: Beside): Range => [
    Math.max(100, Number(buildingArea) / 5),
    1000 * Number(buildingArea),
  ],
  slip: { low: message("slip.kilowatts") },
};

const roomTypeField = choice("Room type", ROOM_TYPES, {
  synonyms: { "very light": "XL", light: "L", medium: "M", heavy: "S", "very heavy": "XS" },
  help: "VDI 2078's, from XL (very light) to XS (very heavy). It stands for the mass that no layers describe.",
});

export const HOURLY_ZONES = {
  name: "HourlyZones",
  columns: {
    name: text("Hourly zone", { refersTo: "Zones", help: "A zone needs a row here only to change what is usual." }),
    heatingPower: positive(
      "Heating power",
      "W",
      1e9,
      "#,##0",
      "The most that the plant gives. Blank: no limit.",
      POWER,
    ),
    coolingPower: positive(
      "Cooling power",
      "W",
      1e9,
      "#,##0",
      "The most that the plant takes. Blank: no limit.",
      POWER,
    ),
    supplyAir: positive("Supply air", "m³/h", 1e8, "#,##0", "The most cooled air. It takes more from a warmer room.", {
      plausible: bySize(20, 100),
    }),
    supplyTemperature: positive("Supply temperature", "°C", 30, "0.0", "Of that air.", { plausible: [8, 26] }),
    chilledCeiling: positive(
      "Chilled ceiling",
      "W",
      1e9,
      "#,##0",
      "Its power with the room 10 K above its water.",
      POWER,
    ),
    ceilingTemperature: positive("Ceiling temperature", "°C", 30, "0.0", "The mean of its water.", {
      plausible: [10, 24],
    }),
    radiantShare: typically(
      share("Radiant share", { above: 0, plausible: [0.1, 0.9], help: "Of the internal gains. Blank: 50%." }),
      { value: USUAL_OPTIONS.radiantShare, range: [0.3, 0.7], source: "ISO 13790:2008, C.2" },
    ),
    overheatingLimit: positive(
      "Overheating limit",
      "°C",
      60,
      "0.0",
      phrase("Operative. Blank: {overheatingLimit}, or 1 K above a higher cooling set point.", {
        overheatingLimit: USUAL_OPTIONS.overheatingLimit,
      }),
      { plausible: [24, 40] },
    ),
    roomType: optional(roomTypeField),
    thermostat: optional(
      choice("Thermostat", THERMOSTATS, {
        help: "The temperature that the plant holds. Blank: operative under hourly-52016. The other methods hold the air.",
      }),
    ),
    airCapacity: positive(
      "Air and furniture",
      "kJ/(m²K)",
      500,
      "0.0",
      phrase("Their heat capacity for each m² of floor, for hourly-52016. Blank: {airCapacity}. An empty room has 3.", {
        airCapacity: USUAL_OPTIONS.airCapacity,
      }),
      { plausible: [2, 100] },
    ),
    sunOnFloor: optional(
      share("Sun on floor", {
        above: 0,
        plausible: [0.1, 0.95],
        help: "For hourly-52016: the floor's share of the sun. A bare one takes about 60%. Blank: all faces alike, by area.",
      }),
    ),
    airing: level(
      "Window airing",
      "1/h",
      100,
      [0.3, 15],
      phrase(
        'With the windows open, by day, when that cools. Blank: {usualAiring} where nothing cools and the use has a profile or is slept in, else none. Or "off".',
        { usualAiring: USUAL_AIRING },
      ),
    ),
    warmUpTime: optional(
      quantity("Warm-up time", "h", {
        min: 1,
        max: 24,
        integer: true,
        help: phrase("How long the plant may take after a set-back, for the power to size for. Blank: {warmUpTime}.", {
          warmUpTime: USUAL_OPTIONS.warmUpTime,
        }),
      }),
    ),
  },
} satisfies Schema;

/** EBEP's assumptions, where the user gives none. */
const USUAL_DAY = { coldestAt: 5, warmestAt: 15, turbidity: 3.5, leadInDrop: 10, cloudCover: 1 };

/** Hours, or a clock time, which Excel turns into a share of the day. */
function timeOfDay(label: string, min: number, max: number, usual: number): Field<number | undefined> {
  const hours = quantity(label, "h", {
    min,
    max,
    help: phrase("Standard time, as {usual} or {usual}:00. Blank: {usual}.", { usual }),
  });
  const isClock = (cell: unknown): boolean =>
    typeof cell === "number" ? cell > 0 && cell < 1 : String(cell).includes(":");
  return optional({
    ...hours,
    read: (cell, notation) => (isClock(cell) ? hours.read(startField.read(cell)) : hours.read(cell, notation)),
  });
}

export const DESIGN_DAYS = {
  name: "DesignDays",
  columns: {
    name: text("Design day"),
    month: monthField("Month", { help: "The sun is that of its 15th." }),
    highest: quantity("Highest", "°C", {
      above: 0,
      max: 60,
      plausible: [15, 52],
      format: "0.0",
      help: "Outdoors, on the design day.",
    }),
    range: quantity("Daily range", "K", {
      aliases: ["Range"],
      above: 0,
      max: 35,
      plausible: [3, 25],
      format: "0.0",
      help: "The day's highest less its lowest.",
    }),
    coldestAt: timeOfDay("Coldest at", 1, 11, USUAL_DAY.coldestAt),
    warmestAt: timeOfDay("Warmest at", 12, 20, USUAL_DAY.warmestAt),
    turbidity: optional(
      quantity("Turbidity", "", {
        min: 1.5,
        max: 8,
        format: "0.0",
        help: phrase("Linke's factor: 2 very clear, 6 hazy. Blank: {turbidity}.", { turbidity: USUAL_DAY.turbidity }),
      }),
    ),
    leadInHighest: positive(
      "Lead-in highest",
      "°C",
      60,
      "0.0",
      phrase("On the 14 dull days before. Blank: {leadInDrop} K less.", { leadInDrop: USUAL_DAY.leadInDrop }),
      { plausible: [8, 50] },
    ),
    leadInRange: positive("Lead-in range", "K", 35, "0.0", "Blank: half the design day's.", { plausible: [1, 25] }),
    cloudCover: optional(
      share("Lead-in cloud cover", { above: 0, plausible: [0.1, 1], help: "60% is cloudy. Blank: overcast." }),
    ),
  },
} satisfies Schema;

export const COOLING_BILLS = {
  name: "CoolingBills",
  columns: {
    name: text("Cooling bill", { help: "The rows add up to one year. The method seas is calibrated to them." }),
    electricity: positive(
      "Electricity",
      "kWh",
      1e10,
      "#,##0",
      "For cooling alone. Blank: what the signature puts down to cooling, for a row named after a Meter of Bills.",
      { plausible: bySize(10, 500) },
    ),
    cop: quantity("COP", "", {
      above: 0,
      max: 20,
      plausible: [1.5, 9],
      format: "0.0",
      help: "Of the chiller, over the season.",
    }),
    efficiency: optional(
      share("Efficiency", {
        above: 0,
        plausible: [0.4, 1],
        help: "Of the terminals and the distribution. Blank: 100%.",
      }),
    ),
  },
} satisfies Schema;

export const HOURLY_TABLES = [
  HOURLY_ZONES,
  TURKISH_ZONES,
  DESIGN_DAYS,
  COOLING_BILLS,
  HOURLY_CONSTRUCTIONS,
  HOURLY_USES,
];

function toOptions({ values, place }: Row<typeof HOURLY_ZONES.columns>, zone: Zone, tables: TableSet): ZoneOptions {
  const system = (
    size: "supplyAir" | "chilledCeiling",
    at: "supplyTemperature" | "ceilingTemperature",
    perUnit: number,
  ) => {
    const [amount, temperature] = [values[size], values[at]];
    if (amount !== undefined && temperature !== undefined) return { conductance: perUnit * amount, temperature };
    if (amount === temperature) return undefined;
    const [blank, given] = amount === undefined ? [size, at] : [at, size];
    throw new InputError(
      message("hourly.halfOfPair", { given: wordLabel(HOURLY_ZONES.columns[given].label) }),
      place(blank),
    );
  };
  for (const key of ["heatingPower", "coolingPower", "supplyAir", "chilledCeiling"] as const) {
    const mode = key === "heatingPower" ? "heating" : "cooling";
    if (values[key] && zone.off?.[mode])
      tables.warn({ problem: message("hourly.modeOff", { mode }), place: place(key) });
  }
  return {
    heatingPower: values.heatingPower ?? Infinity,
    coolingPower: values.coolingPower ?? Infinity,
    supplyAir: system("supplyAir", "supplyTemperature", PER_AIR_FLOW),
    chilledCeiling: system("chilledCeiling", "ceilingTemperature", 1 / 10),
    radiantShare: values.radiantShare,
    overheatingLimit: values.overheatingLimit ?? usualOverheatingLimit(zone),
    roomType: values.roomType,
    thermostat: values.thermostat,
    sunOnFloor: values.sunOnFloor,
    airing: values.airing === "off" ? 0 : values.airing,
    warmUpTime: values.warmUpTime ?? USUAL_OPTIONS.warmUpTime,
    airCapacity: values.airCapacity ?? USUAL_OPTIONS.airCapacity,
  };
}

function toDesignDay({ values, place }: Row<typeof DESIGN_DAYS.columns>): DesignDay {
  const {
    name,
    month,
    highest,
    range,
    leadInHighest = highest - USUAL_DAY.leadInDrop,
    leadInRange = range / 2,
  } = values;
  if (leadInHighest > highest)
    throw new InputError(message("hourly.leadInTooWarm", { highest }), place("leadInHighest"));
  return {
    name,
    month,
    highest,
    range,
    coldestAt: values.coldestAt ?? USUAL_DAY.coldestAt,
    warmestAt: values.warmestAt ?? USUAL_DAY.warmestAt,
    turbidity: values.turbidity ?? USUAL_DAY.turbidity,
    leadIn: { highest: leadInHighest, range: leadInRange },
    cloudCover: values.cloudCover ?? USUAL_DAY.cloudCover,
  };
}

/** Undefined where the building has no row in any of these tables. */
export function readHourly(
  tables: TableSet,
  zones: readonly Zone[],
  readBuilding: (tables: TableSet) => Building,
): HourlyOptions | undefined {
  if (!tables.cached(hasHourlyRows)) return undefined;
  const named = new Names<Zone>("zone");
  for (const zone of zones) named.add(zone.name, zone, { table: "Zones" });
  const byZone = <R extends Pick<Row<{ name: Field<string> }>, "values" | "place">, T>(
    rows: readonly R[],
    read: (row: R, zone: Zone) => T,
  ) => {
    const found = new Map<string, T>();
    for (const row of rows) {
      const zone = named.get(row.values.name, row.place("name"));
      if (found.has(zone.name)) throw new InputError(message("hourly.zoneListedTwice"), row.place("name"));
      found.set(zone.name, read(row, zone));
    }
    return found;
  };
  const days = new Names<DesignDay>("design day");
  for (const row of tables.rows(DESIGN_DAYS)) days.add(row.values.name, toDesignDay(row), row.place("name"));
  const bills = tables.rows(COOLING_BILLS);
  const { original } = tables;
  return {
    unchanged: original && (() => readBuilding(original)),
    zones: byZone(tables.rows(HOURLY_ZONES), (row, zone) => toOptions(row, zone, tables)),
    prescribed: byZone(tables.rows(TURKISH_ZONES), (row, zone) => readTurkishUse(row, zone, tables.warn)),
    constructions: readElementOptions(tables),
    periods: readPeriods(tables, zones),
    designDays: days.all(),
    billedCooling:
      bills.length > 0
        ? sumOf(
            bills,
            ({ values, place }) =>
              (values.electricity ?? coolingUseOf(tables, values.name, place("electricity"))) *
              values.cop *
              (values.efficiency ?? 1),
          )
        : undefined,
  };
}

const hasHourlyRows = (tables: TableSet): boolean =>
  HOURLY_TABLES.some((schema: Schema) => tables.rows(schema).length > 0);
