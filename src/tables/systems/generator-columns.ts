import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { percentSignMissing } from "../../base/errors";
import { clamp } from "../../base/numbers";
import { directionField } from "../../cells/direction";
import {
  choice,
  optional,
  orZero,
  quantity,
  share,
  text,
  typically,
  type Beside,
  type Field,
  type QuantityOptions,
  type Range,
  type Typical,
} from "../../cells/fields";
import type { Schema } from "../../cells/table";
import { message } from "../../messages/message";
import { MOUNTINGS, SYSTEM_TYPES } from "../../model/plant";
import { BOILER_CLASSES } from "../../physics/systems/boiler";
import { HEAT_SOURCES } from "../../physics/systems/heat-pump";
import { USUAL_MODULES } from "../../physics/systems/pv";
import { USUAL_ROUND_TRIP } from "../../physics/systems/solar-balance";
import {
  amount,
  installationField,
  oversizingField,
  perFloorArea,
  servicesField,
  waterTemperatureField,
} from "./fields";

const ROW_TYPES = [...SYSTEM_TYPES, "battery"] as const;
export type RowType = (typeof ROW_TYPES)[number];

export function efficiencyField(label: string, help?: string, plausible?: QuantityOptions["plausible"]): Field<number> {
  return quantity(label, "", {
    above: 0,
    max: 50,
    format: "0.00#",
    help,
    plausible,
    slip: {
      low: message("slip.efficiency"),
    },
    tooLarge: percentSignMissing,
  });
}

/** From an open fire, a gas heat pump and a portable air conditioner up to the best on sale. */
export const PLAUSIBLE_EFFICIENCY: Readonly<Record<RowType, Range>> = {
  boiler: [0.25, 1.11],
  "heat pump": [1.1, 8],
  chiller: [1.2, 15],
  district: [0.7, 1],
  "solar thermal": [0.1, 0.8],
  CHP: [0.2, 0.95],
  "absorption chiller": [0.3, 1.8],
  PV: [0.4, 0.95],
  wind: [0.02, 0.55],
  battery: [0.6, 0.98],
};

function plausibleEfficiency({ type, service }: Beside): Range {
  if (type) return PLAUSIBLE_EFFICIENCY[type as RowType];
  const { boiler, chiller, "heat pump": pump } = PLAUSIBLE_EFFICIENCY;
  return Array.isArray(service) && service.includes("cooling") ? chiller : [boiler[0], pump[1]];
}

export const TYPICAL_EFFICIENCY: Readonly<Partial<Record<RowType, Typical>>> = {
  battery: { value: USUAL_ROUND_TRIP, range: [0.8, 0.95], source: "EBEP's assumption" },
  "solar thermal": { value: 0.5, range: [0.3, 0.6], source: "EBEP's assumption" },
};

/** A kW of panels takes about 5 m², and a small flat may have a boiler of 35 kW for its taps. */
function plausibleCapacity({ type, buildingArea: area }: Beside): Range | undefined {
  if (typeof area !== "number") return undefined;
  return [clamp(area / 1000, 0.2, 1), type === "PV" || type === "wind" ? Math.max(20, area) : 50 + 2 * area];
}

/** For an array whose yield is worked out by the hour. */
const ofModules =
  (value: number, range: Range) =>
  ({ type, efficiency }: Beside): Typical | undefined =>
    type === "PV" && !efficiency ? { value, range, source: "Dobos, PVWatts Version 5 Manual (2014)" } : undefined;

const part = (label: string, plausible: Range, help: string) => optional(share(label, { above: 0, plausible, help }));

export const SYSTEMS = {
  name: "Systems",
  columns: {
    name: text("System"),
    type: optional(
      choice("Type", ROW_TYPES, {
        synonyms: {
          heater: "boiler",
          stove: "boiler",
          cogeneration: "CHP",
          photovoltaic: "PV",
          "district heat": "district",
        },
        help: "A boiler is any burner or electric heater.",
      }),
    ),
    service: servicesField,
    carrier: optional(text("Carrier", { refersTo: "Carriers", help: "What it runs on. Blank for sun and wind." })),
    efficiency: typically(
      efficiencyField(
        "Efficiency",
        "Output over input in the season; with a Source, the rated COP or EER. Solar thermal: the most of the irradiation. PV: the system factor, or blank to work it out. Wind: the capacity factor. Battery: the round trip.",
        plausibleEfficiency,
      ),
      ({ type }) => TYPICAL_EFFICIENCY[type as RowType],
    ),
    capacity: amount("Capacity", "kW", 1e7, {
      format: "#,##0.0",
      plausible: plausibleCapacity,
      slip: { low: message("slip.megawatts"), high: message("slip.watts") },
      help: "The most heat or cold, with a Source at the rated point; blank is no limit. For PV and wind, the peak power. For a battery, its power; blank is half its Storage.",
    }),
    priority: amount("Priority", "", 1000, { help: "1 runs first. Rows without one follow, from the top down." }),
    source: optional(
      choice("Source", HEAT_SOURCES, {
        help: "Makes COP and EER follow the temperatures. Rated at: air A7/W35 and A35/W7, ground B0/W35, water W10/W35.",
      }),
    ),
    flowTemperature: waterTemperatureField(
      "Flow temperature",
      "For heating, or for its only service. A heat pump makes no hotter water. Blank: the circuit's.",
      ({ service, source }) => (String(service) === "cooling" ? [3, 22] : [25, source ? 80 : 110]),
    ),
    coolingEfficiency: optional(
      efficiencyField("EER", "For a heat pump that also cools.", PLAUSIBLE_EFFICIENCY.chiller),
    ),
    heatRecovery: part(
      "Heat recovery",
      [0.05, 1],
      "Of the condenser's heat for hot water, or of the evaporator's cold for cooling.",
    ),
    electricalEfficiency: part("Electrical efficiency", [0.05, 0.65], "A CHP unit's electricity over its fuel."),
    area: amount("Area", "m²", 1e7, {
      format: "#,##0.0",
      plausible: perFloorArea(0.0005, 1),
      help: "Of solar thermal collectors.",
    }),
    tilt: orZero(
      quantity("Tilt", "°", { max: 90, plausible: [2, 90], format: "0", help: "0 lies flat, 90 is upright." }),
    ),
    azimuth: optional(directionField("Faces", { aliases: ["Orientation", "Azimuth"] })),
    selfConsumption: part(
      "Self-consumption",
      [0.05, 1],
      "Of its electricity, the share that coincides with demand. Blank: worked out, for PV by the hour.",
    ),
    drivenBy: optional(
      text("Driven by", { refersTo: "Systems", help: "Whose spare heat drives this absorption chiller." }),
    ),
    auxiliary: typically(
      share("Auxiliary", { plausible: [0, 0.5], help: "Electricity for its pumps and fans, as a share of its input." }),
      ({ type }) =>
        type === "boiler" || type === "district"
          ? { value: 0, range: [0, 0.03], source: "EBEP's assumption: the pumps are under Loads, or left out" }
          : undefined,
    ),
    boilerClass: optional(choice("Boiler class", BOILER_CLASSES, { help: "In place of Efficiency: UNI/TS 11300-2." })),
    oversizing: typically(oversizingField, ({ boilerClass, efficiency }) =>
      boilerClass && !efficiency
        ? { value: 1, range: [0.5, 2], source: "UNI/TS 11300-2, base of the tables" }
        : undefined,
    ),
    installation: installationField,
    machine: optional(
      text("Machine", {
        refersTo: "Machines",
        help: "A heat pump's limits and data sheet. With a data sheet, leave Efficiency blank; a Capacity scales it.",
      }),
    ),
    storage: amount("Storage", "kWh", 1e7, {
      format: "#,##0.0",
      plausible: ({ buildingArea: area }) => (typeof area === "number" ? [0.5, Math.max(50, area)] : undefined),
      help: "What a battery can use.",
    }),
    losses: typically(
      share("PV losses", {
        max: 0.9,
        plausible: [0.03, 0.5],
        format: "0.0%",
        help: "Soiling, shade, wiring and the like, before the inverter. The typical figure has 3 % for shade.",
      }),
      ofModules(USUAL_MODULES.losses, [0.08, 0.2]),
    ),
    temperatureLoss: typically(
      share("Temperature loss", {
        above: 0,
        max: 0.02,
        plausible: [0.001, 0.006],
        format: "0.00%",
        help: "Of a PV module's power, for each kelvin. Its data sheet's −0.35 %/K is 0.35%.",
      }),
      ofModules(USUAL_MODULES.temperatureLoss, [0.003, 0.005]),
    ),
    mounting: optional(choice("Mounting", MOUNTINGS, { help: "PV on an open rack stays cooler. Blank: roof." })),
  },
} satisfies Schema;

type MonthName = "Jan" | "Feb" | "Mar" | "Apr" | "May" | "Jun" | "Jul" | "Aug" | "Sep" | "Oct" | "Nov" | "Dec";

export const MONTH_COLUMNS = SHORT_MONTH_NAMES as readonly MonthName[];

const months = Object.fromEntries(MONTH_COLUMNS.map((name) => [name, efficiencyField(name)]));

export const EFFICIENCIES = {
  name: "Efficiencies",
  columns: {
    name: text("Generator", { refersTo: "Systems", help: "A row of Systems." }),
    service: { ...servicesField, help: "Blank: all that it serves." },
    ...(months as Record<MonthName, Field<number>>),
  },
} satisfies Schema;
