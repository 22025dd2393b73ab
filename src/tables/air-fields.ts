/* The columns of the tables of air handling units and their ground pipes. */
import {
  choice,
  optional,
  orZero,
  quantity,
  share,
  text,
  typically,
  usually,
  type Field,
  type Range,
} from "../cells/fields";
import { numberOrDefault, numberOrName } from "../cells/number-or-name";
import type { Schema } from "../cells/table";
import { message, phrase } from "../messages/message";
import { FROST_PROTECTIONS, HUMIDIFIERS, MIXINGS, VOLUME_CONTROLS } from "../model/air-unit";
import { PIPE_FORMULAS, SOILS } from "../physics/air/ground-pipes";
import { SFP_CLASSES, USUAL_CONSTANT_PRESSURE } from "../physics/air/transport";
import { STEAM_FACTORS } from "../physics/air/unit";
import { perFloorArea } from "./systems/fields";

export const USUAL_UNIT = {
  /** EN 15241, 6.3.8. */
  coilTemperature: 8,
  /** g/kg, and W/(m³/h) of a contact humidifier. Gratzl-Michlmair, 7.1 and table 8.2. */
  lowestMoisture: 6.5,
  humidifierPump: 0.01,
  /** Assumed. */
  humidifierEfficiency: 0.9,
};

/** `pressure` is the usual one, Pa, which the fan overcomes at an efficiency of 0.7. */
function fanField(label: string, key: string, pressure: number): Field<number> {
  const value = pressure / 0.7;
  const power = quantity(label, "W/(m³/s)", {
    min: 20,
    max: 20_000,
    format: "#,##0",
    plausible: (row) => (row[key] === 0 ? undefined : [100, 6000]),
    help: phrase("Specific power: pressure over efficiency. A class stands for its upper bound. Blank: {value}.", {
      value: Math.round(value),
    }),
  });
  const source = "ÖNORM H 5057, in Gratzl-Michlmair, 6.2";
  return typically(numberOrDefault(power, { ...SFP_CLASSES, none: 0 }), { value, range: [500, 3000], source });
}

function temperatureField(label: string, plausible: Range, help: string): Field<number | undefined> {
  return optional(quantity(label, "°C", { min: 5, max: 55, plausible, format: "0.0", help }));
}

function moistureField(label: string, help: string): Field<number | undefined> {
  return optional(quantity(label, "g/kg", { min: 2, max: 25, plausible: [3, 16], format: "0.0", help }));
}

export const AIR_UNITS = {
  name: "AirUnits",
  columns: {
    name: text("Air unit", { aliases: ["Air handling unit", "AHU"] }),
    zones: optional(
      text("Zones", { aliases: ["Serves"], help: "Whose fresh air it brings, joined by +. Blank: all." }),
    ),
    heatRecovery: orZero(
      share("Heat recovery", {
        plausible: [0.2, 0.95],
        slip: { high: message("slip.exchanger") },
        help: "Temperature efficiency. It replaces that of its zones.",
      }),
    ),
    heatTo: temperatureField(
      "Heat to",
      [10, 40],
      "The heater keeps the supply this warm, in the heating season. Blank: no heater.",
    ),
    coolTo: temperatureField(
      "Cool to",
      [10, 30],
      "The cooler keeps the supply this cool, in the cooling season. Blank: no cooler.",
    ),
    supplyFan: fanField("Supply fan", "supplyFan", 1200),
    extractFan: fanField("Extract fan", "extractFan", 800),
    control: usually(
      choice("Volume control", VOLUME_CONTROLS, {
        synonyms: { CAV: "constant", VAV: "variable" },
        help: "Variable: from the fresh air up to the Design flow, as the rooms' loads ask. Blank: constant.",
      }),
      "constant",
    ),
    designFlow: optional(
      quantity("Design flow", "m³/h", {
        above: 0,
        max: 1e8,
        plausible: perFloorArea(0.02, 100),
        format: "#,##0",
        help: "Blank: the zones' fresh air.",
      }),
    ),
    mixing: usually(
      choice("Mixing", MIXINGS, {
        help: "Supply beyond the fresh air is outdoor air (none), extract air (fixed), or whichever cools (economiser).",
      }),
      "none",
    ),
    highestSupply: temperatureField("Highest supply", [20, 55], "Lets the unit heat the rooms too. Usually 35 °C."),
    lowestSupply: temperatureField(
      "Lowest supply",
      [8, 24],
      "Lets the unit cool the rooms with air below Cool to. Usually 17 °C.",
    ),
    humidifier: usually(
      choice("Humidifier", HUMIDIFIERS, {
        help: "Evaporative is controlled by the supply's moisture. Dew point evaporates near saturation, and reheats.",
      }),
      "none",
    ),
    lowestMoisture: moistureField(
      "Humidify to",
      phrase("Of the supply. Blank: {lowestMoisture}.", { lowestMoisture: USUAL_UNIT.lowestMoisture }),
    ),
    highestMoisture: moistureField("Dry to", "The cooler dries the supply to this, usually 11.5. Blank: no control."),
    moistureRecovery: orZero(share("Moisture recovery", { plausible: [0.1, 0.9], help: "Of a wheel or a membrane." })),
  },
} satisfies Schema;

export const UNIT_DETAILS = {
  name: "UnitDetails",
  columns: {
    name: text("Unit details", { refersTo: "AirUnits", help: "A unit needs a row here only to change what is usual." }),
    bypass: usually(
      choice("Bypass", ["yes", "no"], {
        synonyms: { true: "yes" },
        help: "Around the exchanger and the ground pipes, when they would not help. Blank: yes.",
      }),
      "yes",
    ),
    frost: usually(
      choice("Frost protection", FROST_PROTECTIONS, { help: "Keeps the exhaust at the Frost limit. Blank: bypass." }),
      "bypass",
    ),
    frostLimit: orZero(
      quantity("Frost limit", "°C", {
        min: -30,
        max: 10,
        plausible: [-15, 8],
        help: "EN 15241: 5 in dwellings, 0 for plates, -5 for wheels.",
      }),
    ),
    ground: optional(text("Ground pipes", { refersTo: "GroundPipes", help: "A row of the table below." })),
    ductLoss: orZero(
      quantity("Duct loss", "W/K", {
        max: 1e6,
        plausible: [0.1, 2000],
        format: "0.0",
        help: "Of the supply duct to outdoors.",
      }),
    ),
    ductLeakage: orZero(
      share("Duct leakage", {
        max: 0.5,
        plausible: [0.002, 0.3],
        help: "The share of the supply that is lost outdoors.",
      }),
    ),
    coilTemperature: optional(
      numberOrName(
        quantity("Coil temperature", "°C", { above: 0, max: 25, plausible: [2, 18], format: "0.0" }),
        ["ideal"],
        {
          help: phrase(
            "Of the cooler's surface. An ideal coil stays dry until the air is saturated. Blank: {coilTemperature}.",
            { coilTemperature: USUAL_UNIT.coilTemperature },
          ),
        },
      ),
    ),
    fanHeat: typically(
      share("Fan heat", {
        above: 0,
        plausible: [0.3, 1],
        help: "Into the supply: 60% with the motor outside the air. Blank: 90%.",
      }),
      { value: 0.9, range: [0.6, 1], source: "EN 15241, table 4" },
    ),
    constantPressure: optional(
      share("Constant pressure", {
        above: 0,
        plausible: [0.05, 1],
        help: phrase("The share of the design pressure that a variable volume plant holds. Blank: {percent}%.", {
          percent: 100 * USUAL_CONSTANT_PRESSURE,
        }),
      }),
    ),
    humidifierEfficiency: optional(
      share("Humidifier efficiency", {
        min: 0.3,
        plausible: [0.5, 1],
        help: "Under dew point control. Blank: 90%, which is assumed.",
      }),
    ),
    humidifierPump: optional(
      quantity("Humidifier pump", "Wh/m³", {
        above: 0,
        max: 2,
        plausible: [0.002, 0.5],
        format: "0.00",
        help: phrase("0.2 for a spray, 0.04 at high pressure. Blank: {humidifierPump}, for contact.", {
          humidifierPump: USUAL_UNIT.humidifierPump,
        }),
      }),
    ),
    steamFactor: optional(
      numberOrName(
        quantity("Steam generator", "", { min: 1, max: 5, plausible: [1, 2], format: "0.00" }),
        Object.keys(STEAM_FACTORS) as (keyof typeof STEAM_FACTORS)[],
        { help: "Its kind, or the kWh that it takes for each kWh of steam. Blank: electric." },
      ),
    ),
    steamCarrier: optional(text("Steam carrier", { refersTo: "Carriers", help: "Blank: electricity." })),
  },
} satisfies Schema;

export const GROUND_PIPES = {
  name: "GroundPipes",
  columns: {
    name: text("Ground pipes"),
    count: optional(
      quantity("Pipes", "", { min: 1, max: 1000, plausible: [1, 200], integer: true, help: "Side by side. Blank: 1." }),
    ),
    length: quantity("Length", "m", { above: 0, max: 1000, plausible: [5, 300], format: "0", help: "Of each." }),
    diameter: quantity("Inner diameter", "m", { min: 0.05, max: 3, plausible: [0.08, 2], shown: "mm", format: "0" }),
    depth: quantity("Depth", "m", { min: 0.3, max: 8, plausible: [0.7, 6], format: "0.0" }),
    wall: typically(
      quantity("Wall", "m", {
        min: 0.0005,
        max: 0.3,
        plausible: [0.001, 0.2],
        shown: "mm",
        format: "0.0",
        help: "Its thickness. Blank: 5 mm.",
      }),
      { value: 5, range: [3, 15], source: "EBEP's assumption" },
    ),
    conductivity: typically(
      quantity("Conductivity", "W/(m·K)", {
        above: 0,
        max: 400,
        plausible: [0.1, 60],
        format: "0.00",
        help: "Of the wall. Blank: 0.23, PVC.",
      }),
      { value: 0.23, range: [0.15, 2], source: "PVC, as in Gratzl-Michlmair's example" },
    ),
    soil: usually(choice("Soil", Object.keys(SOILS) as (keyof typeof SOILS)[]), "moist soil"),
    formula: usually(
      choice("U formula", Object.keys(PIPE_FORMULAS) as (keyof typeof PIPE_FORMULAS)[], {
        help: "They differ about threefold in yield, and all leave out the soil. Blank: Gratzl-Michlmair, the lowest.",
      }),
      "Gratzl-Michlmair",
    ),
  },
} satisfies Schema;
