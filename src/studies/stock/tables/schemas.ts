/* The tables of a building stock. */
import { choice, optional, orZero, quantity, share, text, type Beside, type Range } from "../../../cells/fields";
import { anyCell, SETTINGS } from "../../../cells/settings";
import type { Schema } from "../../../cells/table";
import { isMoney } from "../../../cells/units";
import { wordLabel } from "../../../messages/labels";
import { message, phrase, type Message } from "../../../messages/message";
import { CLIMATE } from "../../../tables/climate-months";
import { CARRIERS } from "../../../tables/systems/carriers";
import { yearsField } from "../../retrofit/tables/schemas";
import { PRICE_BASES } from "../calculation/measures";
import { speltOtherwise, uValueAmong } from "./headers";
import {
  byElement,
  FABRIC_FIELDS,
  figure,
  PLANT_FIELDS,
  PLAUSIBLE_RATIOS,
  STOREY_HEIGHT,
  TRAIT_FIELDS,
} from "./traits";
import { withBands } from "./year-bands";

const yearField = (label: string, help?: string) =>
  quantity(label, "", { min: 1, max: 2200, integer: true, format: "0", help });

/** Bounds the years that a projection steps through. */
export const planningYear = (label: string, help?: string) =>
  quantity(label, "", { min: 1900, max: 2200, integer: true, format: "0", help });

const carrier = optional(text("Carrier", { refersTo: "Carriers", aliases: ["Fuel"], help: "What heats it." }));
const scenario = optional(text("Scenario", { help: "Blank: every scenario, and the plan." }));

export const STOCK = {
  name: "Stock",
  columns: {
    name: optional(
      text("Building", { aliases: ["Name", "Id", "Dwelling", "Edificio"], help: "One building, or a cohort." }),
    ),
    cohort: optional(
      text("Cohort", { help: "What measures and rates are applied to. Blank: the archetype of its year." }),
    ),
    count: figure("Count", "", {
      above: 0,
      max: 1e8,
      plausible: [1, 2e7],
      format: "#,##0",
      help: "How many such buildings: 1 for one.",
    }),
    floorArea: figure("Floor area", "m²", {
      above: 0,
      max: 1e9,
      plausible: [10, 50_000],
      slip: { high: message("stock.areaOfCohort") },
      format: "#,##0.0",
      aliases: ["Area", "Superficie"],
      help: "Net and heated, of one building or dwelling.",
    }),
    year: withBands(
      figure("Year", "", {
        // 55 stands for 1955, and would be taken for the oldest archetype.
        min: 100,
        max: 2200,
        plausible: [1000, 2100],
        integer: true,
        format: "0",
        aliases: ["Year built", "Built", "Construction year", "Year of construction", "Anno"],
        help: "When it was built, or a band such as 1962-1971 or before 1900.",
      }),
    ),
    storeys: figure("Storeys", "", {
      min: 1,
      max: 200,
      plausible: [1, 80],
      format: "0",
      aliases: ["Floors", "Stories", "Piani"],
      help: "Of the whole building. It sets the roof and ground floor, and the Type if that is blank.",
    }),
    type: optional(text("Type", { aliases: ["Building type"], help: "One of those in Archetypes." })),
    ...byElement((label, element) =>
      figure(`${label} area`, "m²", {
        max: 1e9,
        plausible: ({ floorArea }) => {
          const [low, high] = PLAUSIBLE_RATIOS[element];
          return [low * Number(floorArea), high * Number(floorArea)];
        },
        format: "#,##0.0",
        help: element === "wall" ? "Toward outside, less the windows." : "Toward outside or the ground.",
      }),
    ),
    ...FABRIC_FIELDS,
    height: figure("Height", "m", {
      ...STOREY_HEIGHT,
      max: 1000,
      help: phrase("{help} The whole building's is divided by its Storeys.", { help: STOREY_HEIGHT.help }),
    }),
    carrier,
    ...PLANT_FIELDS,
  },
} satisfies Schema;

export const labelOf = (key: keyof typeof STOCK.columns): Message => wordLabel(STOCK.columns[key].label);

export const ARCHETYPES = {
  name: "Archetypes",
  alike: (header) => speltOtherwise(header) ?? uValueAmong(header),
  columns: {
    name: text("Archetype", { help: "Every row that fits a building is used. A lower row overrules a higher one." }),
    type: optional(text("Type", { help: "Blank: every type." })),
    mostStoreys: optional(
      quantity("Up to storeys", "", {
        min: 1,
        max: 200,
        format: "0",
        help: "A building without a Type takes the first that fits.",
      }),
    ),
    from: optional(yearField("From year", "Both blank: every year.")),
    to: optional(yearField("To year")),
    ...byElement((label, element) =>
      figure(`${label} ratio`, "", {
        max: 10,
        plausible: PLAUSIBLE_RATIOS[element],
        format: "0.000",
        help: "m² for each m² of floor.",
      }),
    ),
    ...FABRIC_FIELDS,
    carrier,
    ...PLANT_FIELDS,
  },
} satisfies Schema;

/** In the likes of the euro. Other currencies may well count in thousands. */
function plausiblePrice({ per, currency }: Beside): Range | undefined {
  const byBasis: Readonly<Record<string, Range>> = { building: [20, 1e7], kW: [10, 8000], "m³": [0.05, 600] };
  return isMoney(String(currency)) ? (byBasis[String(per)] ?? [1, 3000]) : undefined;
}

export const MEASURES = {
  name: "Measures",
  columns: {
    name: text("Measure", { help: "Rows of one name make one measure." }),
    trait: choice("Changes", [...Object.values(TRAIT_FIELDS).map(({ label }) => label), "Carrier"], {
      help: "A building that is as good already is left alone, and costs nothing.",
    }),
    value: anyCell("To", { aliases: ["Value"], format: "0.00#", help: "In the unit of that column of Archetypes." }),
    cohort: optional(
      text("Cohort", { help: "Blank: all. A cohort's own row stands in for the general one, price included." }),
    ),
    price: orZero(
      quantity("Price", "", { max: 1e10, plausible: plausiblePrice, format: "#,##0.00", aliases: ["Cost"] }),
    ),
    per: optional(choice("Per", PRICE_BASES, { help: "Of the building as it is. kW is its design heat load." })),
    life: optional(
      yearsField(
        "Lifetime",
        "Spreads the investment, for the cost of a tonne of CO2. Once for each measure.",
        [3, 100],
      ),
    ),
  },
} satisfies Schema;

export const PACKAGES = {
  name: "Packages",
  columns: {
    name: text("Package"),
    measures: text("Includes", { help: "Measures or earlier packages, joined by +." }),
    discount: orZero(
      share("Discount", { plausible: [0.002, 0.5], format: "0.0%", help: "On the sum of its measures' prices." }),
    ),
  },
} satisfies Schema;

export const RATES = {
  name: "Rates",
  columns: {
    scenario: { ...scenario, help: "Blank: every scenario. A name alone makes a scenario without works." },
    works: optional(
      text("Works", {
        aliases: ["Measure"],
        help: "A measure, a package, several joined by +, New building or Demolition.",
      }),
    ),
    cohort: optional(text("Cohort", { help: "Blank: all. For New building: the cohort or archetype that is built." })),
    from: optional(planningYear("From year", "Blank: the year after the base year.")),
    to: optional(planningYear("To year", "Blank: the target year.")),
    share: orZero(
      share("Yearly rate", {
        plausible: [0.0001, 0.25],
        format: "0.00%",
        aliases: ["Rate"],
        help: "Of the cohort's floor area; for New building, of the whole stock's.",
      }),
    ),
  },
} satisfies Schema;

export const TREND_FACTORS = {
  CO2: "co2Factor",
  "Non-renewable factor": "primaryFactor",
  "Price per kWh": "price",
} as const;

export const TRENDS = {
  name: "Trends",
  columns: {
    factor: choice("Trend", Object.keys(TREND_FACTORS) as (keyof typeof TREND_FACTORS)[], {
      synonyms: { Price: "Price per kWh" },
      help: "It moves in a straight line from the figure in Carriers, and stays level after its last year.",
    }),
    carrier: text("Carrier", { refersTo: "Carriers" }),
    year: planningYear("Year"),
    value: anyCell("Value", { format: "0.000", help: "In the unit of that column of Carriers." }),
    scenario,
  },
} satisfies Schema;

export const WHOLE_STOCK = "Whole stock";

export const CAPS = {
  name: "Caps",
  columns: {
    measure: text("Cap on", { refersTo: "Measures", help: "A measure that is not listed may reach every building." }),
    cohort: optional(
      text("Cohort", {
        help: phrase('Blank: each cohort by itself. "{wholeStock}": all of them together.', {
          wholeStock: WHOLE_STOCK,
        }),
      }),
    ),
    share: share("Highest yearly rate", {
      plausible: ({ share }) => (share === 0 ? undefined : [0.001, 1]),
      format: "0.00%",
      aliases: ["Yearly rate", "Rate"],
      help: "0 rules the measure out.",
    }),
  },
} satisfies Schema;

export const STOCK_TABLES: readonly Schema[] = [
  SETTINGS,
  STOCK,
  ARCHETYPES,
  CLIMATE,
  CARRIERS,
  MEASURES,
  PACKAGES,
  RATES,
  TRENDS,
  CAPS,
];
