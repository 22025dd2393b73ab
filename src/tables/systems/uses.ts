/* The tables of what the building needs besides heating and cooling. */
import { at, InputError } from "../../base/errors";
import {
  choice,
  optional,
  orZero,
  quantity,
  share,
  text,
  typically,
  usually,
  type Beside,
  type Range,
} from "../../cells/fields";
import type { Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { wordLabel } from "../../messages/labels";
import { message, phrase, type Message } from "../../messages/message";
import { EDITIONS, type HotWaterUse } from "../../model/hot-water";
import { DAYLIGHT_LEVELS, ILLUMINANCES, type LightingUse } from "../../model/lighting";
import { SERVICES, type ElectricLoad } from "../../model/plant";
import { ACTIVITIES, isByArea, LARGEST_DWELLING, USUAL_WATER, yearlyHotWater } from "../../physics/systems/hot-water";
import { leni, LIT_BUILDINGS, STANDBY, SWITCHING, usualPower } from "../../physics/systems/lighting";
import { amount, choiceOrNumber, perFloorArea, serviceField, waterTemperatureField } from "./fields";

const isNumber = (value: unknown): value is number => typeof value === "number";

/** A day, for each of Count. All together lie between a hand basin's in a warehouse and the showers' of a swimming pool. */
function plausibleLitres({ count = 1, buildingArea: area }: Beside): Range | undefined {
  return isNumber(area) && isNumber(count)
    ? [Math.min(0.1, (0.01 * area) / count), Math.max(250, (20 * area) / count)]
    : undefined;
}

/** No dwelling is under 12 m², and nobody has less than half a m². */
function plausibleCount({ activity, area, buildingArea }: Beside): Range | undefined {
  const floor = area ?? buildingArea;
  if (!isNumber(floor)) return undefined;
  return activity === "dwelling"
    ? [Math.ceil(floor / LARGEST_DWELLING), Math.max(1, floor / 12)]
    : [1, Math.max(10, 2 * floor)];
}

/** Of a part of the building, whose gross area may be a little over its net one. */
const partOfBuilding = { plausible: perFloorArea(0.002, 1.5), slip: { high: message("slip.moreThanZones") } };

export const activityField = choiceOrNumber(
  ACTIVITIES,
  quantity("Activity", "", {
    above: 0,
    max: 1e7,
    plausible: plausibleLitres,
    slip: { high: message("slip.litresADay") },
    help: "From the list, or the litres a day for each of Count.",
  }),
);

export const HOT_WATER = {
  name: "HotWater",
  columns: {
    name: text("Hot water"),
    activity: optional(activityField),
    count: typically(
      amount("Count", "", 1e6, {
        plausible: plausibleCount,
        slip: { low: message("slip.dwellings") },
        help: "Dwellings (blank: 1), beds, pupils, showers, covers or guests.",
      }),
      ({ activity }) =>
        activity === "dwelling" ? { value: 1, range: [1, 1], source: "EBEP's assumption: one household" } : undefined,
    ),
    area: amount("Area", "m²", 1e7, {
      ...partOfBuilding,
      help: "Of all these dwellings, offices or shops. Blank: the whole building.",
    }),
    days: amount("Days", "d", 366, {
      plausible: [10, 366],
      help: "Days of use in a year. Blank: those of the zone that is open most.",
    }),
    edition: usually(choice("Edition", EDITIONS, { synonyms: { 2019: "2014" }, help: "Of UNI/TS 11300-2." }), "2014"),
    tap: typically(
      waterTemperatureField(
        "Tap",
        phrase("Blank: {tap} °C, for which the listed litres hold.", { tap: USUAL_WATER.tap }),
        [30, 80],
      ),
      ({ activity }) => (activity ? { value: USUAL_WATER.tap, range: [38, 45], source: "UNI/TS 11300-2" } : undefined),
    ),
    cold: waterTemperatureField(
      "Cold water",
      phrase("Blank: the year's mean outdoors, or {cold} °C in the 2008 edition.", { cold: USUAL_WATER.cold }),
      [3, 30],
    ),
    heat: amount("Known need", "kWh", 1e10, {
      plausible: perFloorArea(0.5, 1500),
      help: "Heat a year on top of the activity's, such as a pool's.",
    }),
  },
} satisfies Schema;

const hours = (label: string) =>
  amount(label, "h", 8760, { plausible: [10, 6000], help: "A year. Both blank: those of the building type." });

export const LIGHTING = {
  name: "Lighting",
  columns: {
    name: text("Lighting"),
    type: choice("Building type", LIT_BUILDINGS, { help: "Supplies whatever is left blank." }),
    control: usually(choice("Control", ["manual", "automatic"]), "manual"),
    area: amount("Area", "m²", 1e7, { ...partOfBuilding, help: "Blank: the whole building." }),
    power: typically(
      amount("Power", "W/m²", 200, {
        format: "0.0",
        plausible: [1, 50],
        help: "Installed, with ballasts. LEDs take 4 to 10 W/m².",
      }),
      ({ type }) => {
        const own = LIT_BUILDINGS.find((known) => known === type);
        return own && { value: usualPower(own), range: [8, 30], source: "ISIRI 14254, table P-14" };
      },
    ),
    dayHours: hours("Day hours"),
    nightHours: hours("Night hours"),
    switching: optional(choice("Switching", Object.keys(SWITCHING) as (keyof typeof SWITCHING)[])),
    absence: orZero(
      share("Absence", {
        plausible: [0.02, 0.95],
        help: "Share of those hours in which nobody is there. Needs Switching.",
      }),
    ),
    daylight: optional(
      choice("Daylight", DAYLIGHT_LEVELS, { help: "By the daylight factor: from 1 %, from 2 % or from 3 %." }),
    ),
    illuminance: usually(choice("Illuminance", ILLUMINANCES, { help: "In lux, for Daylight. Blank: 500." }), "500"),
    standby: optional(choice("Standby", Object.keys(STANDBY) as (keyof typeof STANDBY)[])),
  },
} satisfies Schema;

export const LOADS = {
  name: "Loads",
  columns: {
    name: text("Load"),
    service: serviceField("Service", SERVICES, { help: "What its electricity counts under." }),
    energy: amount("Energy", "kWh", 1e10, {
      plausible: perFloorArea(0.1, 1000),
      slip: { high: message("slip.wattHours") },
      help: "A year, where it is known.",
    }),
    hours: amount("Hours", "h", 8784, { plausible: [10, 8784], help: "A year, at the power given." }),
    power: amount("Power", "W", 1e9, { plausible: perFloorArea(0.02, 200), slip: { low: message("slip.kilowatts") } }),
    powerDensity: amount("Power density", "W/m²", 1e4, {
      format: "0.0",
      plausible: [0.05, 150],
      help: "For each m² of the building.",
    }),
    airFlow: amount("Air flow", "m³/h", 1e8, {
      plausible: perFloorArea(0.05, 60),
      slip: { low: message("slip.perSecond") },
    }),
    fanEnergy: amount("Fan energy", "Wh/m³", 10, {
      format: "0.00",
      plausible: [0.03, 2],
      help: "DM 26/6/2015: extract 0.25, supply 0.30, balanced 0.35, with heat recovery 0.50.",
    }),
  },
} satisfies Schema;

export function readHotWater(tables: TableSet): HotWaterUse[] {
  let whole = 0;
  return tables.rows(HOT_WATER).map(({ values, place }) => {
    const { activity, tap = USUAL_WATER.tap } = values;
    const unused = (key: keyof typeof values, problem: Message): void => {
      if (values[key] !== undefined) tables.warn({ problem, place: place(key) });
    };
    if (activity === undefined) {
      if (values.heat === undefined) throw new InputError(message("hotWater.noActivity"), place("activity"));
      for (const key of ["count", "area", "days", "tap", "cold"] as const)
        unused(key, message("hotWater.unusedWithoutActivity"));
    } else if (isByArea(activity)) {
      if (activity !== "dwelling")
        unused("count", message("hotWater.countUnused", { activity: wordLabel(String(activity)) }));
      if (values.area === undefined && ++whole > 1) {
        tables.warn({ problem: message("hotWater.buildingTwice"), place: place("area") });
      }
    } else {
      if (values.count === undefined && typeof activity === "string") {
        throw new InputError(message("hotWater.noCount", { activity: wordLabel(activity) }), place("count"));
      }
      if (values.count === undefined) {
        const problem = message("hotWater.countAssumed", { litres: activity });
        tables.warn({ problem, place: place("count") });
      }
      unused("area", message("hotWater.areaUnused"));
    }
    const use = { ...values, tap };
    // A trial run, so that what the core refuses is refused at its row.
    at(place(), () => yearlyHotWater(use, { floorArea: 1, days: 365, cold: USUAL_WATER.cold }));
    return use;
  });
}

export function readLighting(tables: TableSet): LightingUse[] {
  const rows = tables.rows(LIGHTING);
  return rows.map(({ values, place }) => {
    if (values.area === undefined && rows.length > 1) {
      tables.warn({ problem: message("lighting.wholeBuilding"), place: place("area") });
    }
    if (values.daylight === undefined && values.illuminance !== "500") {
      tables.warn({ problem: message("lighting.illuminanceUnused"), place: place("illuminance") });
    }
    at(place(), () => leni(values, 0));
    return values;
  });
}

export function readLoads(tables: TableSet): ElectricLoad[] {
  return tables.rows(LOADS).map(({ values, place }) => {
    const { power, powerDensity, airFlow, fanEnergy, hours: yearly, energy } = values;
    if ((airFlow === undefined) !== (fanEnergy === undefined)) {
      throw new InputError(message("load.fanIncomplete"), place(airFlow ? "fanEnergy" : "airFlow"));
    }
    const runs = (power ?? powerDensity ?? airFlow) !== undefined;
    if (runs && yearly === undefined) throw new InputError(message("load.noHours"), place("hours"));
    if (!runs && energy === undefined) throw new InputError(message("load.noEnergy"), place("energy"));
    if (!runs && yearly !== undefined) tables.warn({ problem: message("load.hoursUnused"), place: place("hours") });
    return values;
  });
}
