import { InputError } from "../../base/errors";
import { choice, optional, orZero, quantity, text, typically, type Beside, type Range } from "../../cells/fields";
import { isWord, otherChoices } from "../../cells/synonyms";
import { Names, type Row, type Schema } from "../../cells/table";
import { isMoney } from "../../cells/units";
import { keyOf } from "../../cells/words";
import { inAllLanguages } from "../../messages/language";
import { message } from "../../messages/message";
import { FUELS, type Carrier, type Fuel } from "../../model/carrier";
import { CARRIER_DEFAULTS, FOSSIL_FUELS } from "../../physics/systems/carriers";

const BUILT_IN: readonly Carrier[] = Object.values(CARRIER_DEFAULTS);

/** The row's Fuel, or else that of the built-in carrier whose very name it has. The grid has several such names. */
function fuelIn({ name, fuel }: Beside): Fuel | undefined {
  if (fuel !== undefined) return fuel as Fuel;
  if (otherChoices("electricity").some((word) => keyOf(word) === keyOf(String(name)))) return "electricity";
  return BUILT_IN.find((own) => isWord(String(name), own.name))?.fuel;
}

/** EBEP's own limits, wide of the national factors. Biomass, a district and an unknown fuel may well count 0. */
function byFuel(fossil: Range, electricity: Range, others: Range): (row: Beside) => Range {
  return (row) => {
    const fuel = fuelIn(row);
    if (fuel === "electricity") return electricity;
    return fuel && FOSSIL_FUELS.includes(fuel) ? fossil : others;
  };
}

/** Other currencies than the likes of the euro may well count a kWh in tens or thousands. */
function price(label: string, alias: string, help: string) {
  const plausible = ({ currency = "€" }: Beside): Range | undefined =>
    isMoney(String(currency)) ? [0.005, 2] : undefined;
  const slip = { low: message("slip.perWattHour"), high: message("slip.cents") };
  return orZero(quantity(label, "", { max: 1e6, format: "0.000", aliases: [alias], help, plausible, slip }));
}

/** kWh in a unit of any fuel, from wet wood chips and biogas to LPG. */
const CALORIFIC_VALUES: Readonly<Record<string, Range>> = { kg: [1.5, 16], l: [5, 12.5], m3: [4, 3000] };

function calorificValue(label: string) {
  const plausible = ({ unit = "" }: Beside) => CALORIFIC_VALUES[keyOf(String(unit))];
  const options = { above: 0, max: 1e5, format: "0.00", help: "kWh in one unit." };
  return optional(quantity(label, "kWh", { ...options, plausible, slip: { high: message("slip.megajoules") } }));
}

const emission = { max: 3, format: "0.000", slip: { high: message("slip.perVolume") } };

export const CARRIERS = {
  name: "Carriers",
  columns: {
    name: text("Carrier", { help: "The grid is the row Electricity, or else the first whose Fuel is electricity." }),
    primaryFactor: quantity("Non-renewable factor", "", {
      max: 10,
      plausible: byFuel([0.8, 1.6], [0.1, 4], [0, 3]),
      format: "0.00",
      help: "Non-renewable primary energy for each kWh delivered.",
    }),
    renewableFactor: typically(
      quantity("Renewable factor", "", { max: 10, plausible: [0, 3], format: "0.00" }),
      (row) => {
        const value = BUILT_IN.find(({ fuel }) => fuel === fuelIn(row))?.renewableFactor;
        return value ? { value, range: [0, 1.1], source: "DM 26/6/2015, annex 1, table 1" } : undefined;
      },
    ),
    co2Factor: quantity("CO2", "kg/kWh", { ...emission, plausible: byFuel([0.15, 0.5], [0.005, 1.4], [0, 1.4]) }),
    price: price("Price per kWh", "Price", "For each kWh delivered."),
    exportPrice: price("Export price per kWh", "Export price", "For each kWh of electricity sold."),
    unit: optional(text("Unit", { help: "What the fuel is sold by: m³, kg, l." })),
    netCalorificValue: calorificValue("Net calorific value"),
    grossCalorificValue: calorificValue("Gross calorific value"),
    greenhouseFactor: orZero(
      quantity("Greenhouse gases", "kg/kWh", {
        ...emission,
        plausible: byFuel([0.15, 0.6], [0.005, 1.5], [0.002, 1.5]),
        help: "CO2 equivalent, for SIA 380.",
      }),
    ),
    ecoPointFactor: orZero(
      quantity("Eco-points", "", {
        max: 1e4,
        plausible: [10, 2000],
        format: "0",
        help: "UBP for each kWh, for SIA 380.",
      }),
    ),
    year: optional(
      quantity("Year", "", {
        above: 0,
        max: 2200,
        plausible: [1970, 2100],
        format: "0",
        help: "The year that the price holds for.",
      }),
    ),
    origin: optional(text("Origin", { help: "Where the figures come from." })),
    fuel: optional(
      choice("Fuel", FUELS, {
        synonyms: { pellets: "wood", "district heat": "district", "district cooling": "district" },
        help: "What it is, for the ratings. Wood is any solid biomass, and biofuel any liquid or gaseous. Other keeps its factors.",
      }),
    ),
  },
} satisfies Schema;

/** A built-in carrier is found by its name in any language. */
const inOtherLanguages = (name: string): string[] =>
  BUILT_IN.flatMap((own) => (isWord(name, own.name) ? inAllLanguages(own.name) : []));

export function readCarriers(rows: readonly Row<typeof CARRIERS.columns>[]): Names<Carrier> {
  const carriers = new Names<Carrier>("carrier", inOtherLanguages);
  for (const { values, place } of rows) {
    const { netCalorificValue: net = 0, grossCalorificValue: gross = Infinity } = values;
    if (gross < net)
      throw new InputError(message("carrier.grossBelowNet", { gross, net }), place("grossCalorificValue"));
    carriers.add(values.name, { ...values, fuel: fuelIn(values), fuelPlace: place("fuel") }, place("name"));
  }
  return carriers;
}

/** For a call that may come without a Carriers table. */
export function carriersOrDefaults(rows: readonly Row<typeof CARRIERS.columns>[]): Names<Carrier> {
  const carriers = readCarriers(rows);
  if (rows.length > 0) return carriers;
  for (const carrier of BUILT_IN) carriers.add(carrier.name, carrier, { table: CARRIERS.name });
  return carriers;
}

/** A second tariff may stand above the row Electricity without taking its place. */
export function gridAmong(carriers: Names<Carrier>): Carrier | undefined {
  const electric = carriers.all().filter(({ fuel }) => fuel === "electricity");
  return electric.find(({ name }) => isWord(name, CARRIER_DEFAULTS.electricity.name)) ?? electric[0];
}
