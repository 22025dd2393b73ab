import { directionField } from "../../../cells/direction";
import {
  choice,
  optional,
  orElse,
  orZero,
  quantity,
  share,
  text,
  typically,
  usually,
  type Field,
  type Range,
} from "../../../cells/fields";
import { anyCell, refuseUnknownSettings, settingsSchema } from "../../../cells/settings";
import type { Schema } from "../../../cells/table";
import type { TableSet } from "../../../cells/table-set";
import { CONSTRUCTIONS } from "../../../tables/building/constructions";
import { LAYERS, SIDES } from "../../../tables/building/layers";
import { SYSTEMS } from "../../../tables/building/systems";
import { discountRateField, priceGrowthField, rateField } from "../../../tables/rate-fields";
import { efficiencyField } from "../../../tables/systems/generator-columns";
import type { Finance } from "../calculation/cash-flow";
import { UNCERTAINTIES } from "./uncertainty-schema";

const MOST_MONEY = 1e13;

export function money(label: string, help?: string, format = "#,##0"): Field<number> {
  return quantity(label, "", { min: -MOST_MONEY, max: MOST_MONEY, format, help });
}

export function yearsField(label: string, help?: string, plausible?: Range): Field<number> {
  return quantity(label, "years", { min: 1, max: 100, integer: true, format: "0", help, plausible });
}

const ASSUMED = "EBEP's assumption";

export const SCENARIOS = {
  name: "Scenarios",
  columns: {
    name: text("Scenario", { help: "Rows of one name make one scenario." }),
    action: usually(
      choice("Action", ["set", "multiply", "increase", "add row", "remove row", "include"], {
        synonyms: { factor: "multiply", remove: "remove row" },
        help: "Blank: set. Include takes in all of another scenario.",
      }),
      "set",
    ),
    input: optional(
      text("Input", {
        aliases: ["Address"],
        help: "Table/Row/Column, with * for every row. Table/Row to add or remove a row. A scenario's name to include it.",
      }),
    ),
    value: orElse(
      anyCell("Value", {
        help: "In the unit of that column. For a new row: the row that it goes before; blank is last.",
      }),
      "",
    ),
    cost: orZero(money("Cost", "A lump sum at the start. For upkeep, lifetime or tax relief, use the Costs table.")),
  },
} satisfies Schema;

const WORKS = ["retrofit", "new"] as const;

export const COSTS = {
  name: "Costs",
  columns: {
    name: text("Item"),
    scenario: optional(
      text("Scenario", {
        refersTo: "Scenarios",
        help: "Blank: the baseline has it, and so has every scenario that does not remove it.",
      }),
    ),
    works: optional(
      choice("Works", WORKS, { help: "Counts only when the Finance table says the same. Blank: always." }),
    ),
    quantity: orElse(
      anyCell("Quantity", {
        help: "A number, an input's address, or Constructions/NAME for its net area. Join two with ' * ' to multiply them.",
      }),
      "",
    ),
    fixed: orZero(money("Fixed")),
    unitPrice: orZero(money("Unit price", undefined, "#,##0.00")),
    limit: optional(
      quantity("Up to", "", {
        above: 0,
        max: 1e12,
        format: "#,##0",
        help: "The quantity at which the unit price changes.",
      }),
    ),
    unitPriceBeyond: orZero(money("Price beyond", "For each unit beyond that quantity.", "#,##0.00")),
    maintenance: orZero(
      share("Maintenance", { format: "0.0%", plausible: [0.0005, 0.15], help: "A year, as a share of the cost." }),
    ),
    lifetime: optional(
      yearsField("Lifetime", "It is bought again after so long. Blank: it lasts the study period.", [2, 100]),
    ),
    age: orZero(
      quantity("Age", "years", { max: 200, integer: true, format: "0", help: "Of a baseline item in a retrofit." }),
    ),
    deduction: orZero(
      share("Tax deduction", {
        plausible: [0.02, 1],
        help: "Share of the cost that comes back in equal yearly parts.",
      }),
    ),
    deductionYears: optional(yearsField("Deduction period", undefined, [1, 50])),
  },
} satisfies Schema;

const MEASURES = [
  "insulate",
  "replace windows",
  "add shading",
  "add heat recovery",
  "replace generator",
  "add PV",
  "add battery",
  "package",
] as const;

/** What a measure writes is checked where it is written, so here it has no plausible range and no typical value. */
function passedOn<T>({ label, unit, bounds, format, aliases, read }: Field<T>, help: string): Field<T | undefined> {
  return { label, unit, bounds, format, aliases, help, read, fallback: { value: undefined } };
}

const { maintenance, lifetime, deduction, deductionYears } = COSTS.columns;

export const RETROFITS = {
  name: "Retrofits",
  columns: {
    name: text("Retrofit", { help: "Each row is a scenario of this name." }),
    measure: choice("Measure", MEASURES, {
      synonyms: { insulation: "insulate", windows: "replace windows", PV: "add PV", battery: "add battery" },
    }),
    of: optional(
      text("Of", {
        help: "The constructions, windows to shade, zones or generators, joined by +. Blank: all, except to insulate.",
      }),
    ),
    with: optional(
      text("With", {
        help: "The material. Air, ground or water heat pump, boiler or district heat. A row of Shades; blank is a blind. A package's parts, joined by +.",
      }),
    ),
    thickness: passedOn(LAYERS.columns.thickness, "Of the added insulation."),
    side: optional(choice("Side", SIDES, { help: "Of the added insulation. Blank: outside." })),
    u: passedOn(CONSTRUCTIONS.columns.u, "Of the whole new window."),
    g: passedOn(CONSTRUCTIONS.columns.g, "Of the new glazing."),
    transparency: optional(
      share("Transparency", { above: 0, help: "Share of the sun that the closed blind lets through. Blank: 25 %." }),
    ),
    efficiency: optional(
      efficiencyField(
        "Efficiency",
        "Of the heat recovery, the generator or the battery. For a heat pump, the rated COP.",
      ),
    ),
    capacity: passedOn(
      SYSTEMS.columns.capacity,
      "The generator's rated output, PV's peak power, or a battery's power.",
    ),
    storage: optional(
      quantity("Storage", "kWh", { above: 0, max: 1e7, format: "#,##0.0", help: "A battery's usable size." }),
    ),
    flowTemperature: passedOn(
      SYSTEMS.columns.flowTemperature,
      "The hottest water that the heat pump makes for heating.",
    ),
    machine: optional(
      text("Machine", { refersTo: "Machines", help: "A heat pump's data sheet, in place of Efficiency." }),
    ),
    backUp: optional(
      choice("Back-up", ["old generator"], {
        help: "Keeps the old generator, for what the new one leaves. Blank: it goes.",
      }),
    ),
    carrier: optional(
      text("Carrier", { refersTo: "Carriers", help: "Blank: the grid, the old boiler's fuel, or district heat." }),
    ),
    tilt: orZero(quantity("Tilt", "°", { max: 90, format: "0", help: "Of the panels. 0 lies flat." })),
    azimuth: optional(directionField("Faces")),
    fixed: orZero(money("Cost", "A lump sum, on top of the Unit price.")),
    unitPrice: orZero(
      money(
        "Unit price",
        "For each m² of construction, window or floor, each kW, or each kWh of a battery.",
        "#,##0.00",
      ),
    ),
    ...{ maintenance, lifetime, deduction, deductionYears },
  },
} satisfies Schema;

export const FINANCE = settingsSchema("Finance", "Finance");

export const FINANCE_SETTINGS = {
  works: usually(
    choice("Works", WORKS, { help: "Retrofit: the baseline's items are there already. New: they are paid for too." }),
    "retrofit",
  ),
  years: typically(yearsField("Study period", undefined, [3, 80]), { value: 20, range: [15, 30], source: ASSUMED }),
  discountRate: discountRateField,
  energyPriceGrowth: priceGrowthField,
  costGrowth: orZero(rateField("Cost growth", "A year, for maintenance and replacements.", [-0.05, 0.15])),
  residualValue: usually(
    choice("Residual value", ["linear", "none"], { help: "Credit for the life that an item has left at the end." }),
    "linear",
  ),
  feedInTariff: orZero(
    quantity("Feed-in tariff", "", {
      max: 1e6,
      format: "0.000",
      help: "For each further kWh from sun or wind, on top of what exports earn.",
    }),
  ),
  feedInYears: orElse(yearsField("Feed-in period"), 20),
  certificatePrice: orZero(
    quantity("Certificate price", "", {
      max: 1e10,
      format: "#,##0",
      help: "White certificates: for each toe (11,630 kWh) of primary energy saved.",
    }),
  ),
  certificateYears: orElse(yearsField("Certificate period"), 5),
  certificateMultiplier: orElse(
    quantity("Certificate multiplier", "", {
      above: 0,
      max: 20,
      plausible: [0.5, 6],
      help: "The scheme's durability coefficient.",
    }),
    1,
  ),
  certificateThreshold: orZero(
    quantity("Certificate threshold", "toe", { max: 1e6, help: "Less than this in a year earns none." }),
  ),
};

export const SCENARIO_TABLES = [RETROFITS, SCENARIOS, COSTS, FINANCE, UNCERTAINTIES];

export function readFinance(tables: TableSet): Finance & { readonly works: (typeof WORKS)[number] } {
  refuseUnknownSettings(tables.rows(FINANCE), FINANCE_SETTINGS);
  const { values } = tables.settings(FINANCE_SETTINGS, FINANCE);
  return {
    works: values.works,
    years: values.years,
    discountRate: values.discountRate,
    energyPriceGrowth: values.energyPriceGrowth,
    costGrowth: values.costGrowth,
    countsResidualValue: values.residualValue === "linear",
    feedIn: { tariff: values.feedInTariff, years: values.feedInYears },
    certificates: {
      price: values.certificatePrice,
      years: values.certificateYears,
      multiplier: values.certificateMultiplier,
      threshold: values.certificateThreshold,
    },
  };
}
