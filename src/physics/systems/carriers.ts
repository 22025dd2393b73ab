import { phrase } from "../../messages/message";
import type { Carrier, Factors, Fuel } from "../../model/carrier";

export const FOSSIL_FUELS: readonly Fuel[] = ["natural gas", "LPG", "heating oil", "heavy oil", "coal"];

/** Sun, wind and ambient heat gained on the site. SIA 380:2022, 4.5.2. */
export const ON_SITE: Factors = { primaryFactor: 0, renewableFactor: 1, co2Factor: 0 };

const FACTORS = "Factors: DM 26/6/2015. CO2: ENEA and CTI, unconfirmed.";
const ASSUMED = { origin: phrase("{factors} Price: assumed.", { factors: FACTORS }), year: 2024 };
const BURNT = {
  origin: phrase("{factors} Calorific values: SIA 380:2022. Price: assumed.", { factors: FACTORS }),
  year: 2024,
};

function soldBy(unit: string, netCalorificValue: number, grossCalorificValue: number) {
  return { ...BURNT, unit, netCalorificValue, grossCalorificValue };
}

function factors(name: string, primaryFactor: number, renewableFactor: number, co2Factor: number, price: number) {
  return { name, primaryFactor, renewableFactor, co2Factor, price };
}

/** Italy's factors. All are for a kWh of net calorific value, as are the efficiencies. Prices are in euros. */
export const CARRIER_DEFAULTS = {
  electricity: {
    ...factors("Electricity", 1.95, 0.47, 0.4332, 0.289),
    fuel: "electricity",
    exportPrice: 0.08,
    origin: phrase("{factors} Price: Eurostat, EU households. Export price: assumed.", { factors: FACTORS }),
    year: 2024,
  },
  gas: {
    // Eurostat's 0.110 is for a kWh of gross calorific value.
    ...factors("Natural gas", 1.05, 0, 0.1969, 0.122),
    fuel: "natural gas",
    ...soldBy("m³", 10.1, 11.2),
    origin: phrase("{factors} Calorific values: SIA 380:2022. Price: Eurostat, EU households.", { factors: FACTORS }),
  },
  lpg: { ...factors("LPG", 1.05, 0, 0.2291, 0.17), fuel: "LPG", ...soldBy("kg", 12.9, 14) },
  oil: { ...factors("Heating oil", 1.07, 0, 0.2642, 0.14), fuel: "heating oil", ...soldBy("l", 9.91, 10.5) },
  pellets: { ...factors("Pellets", 0.2, 0.8, 0.0412, 0.08), fuel: "wood", ...soldBy("kg", 4.6, 5) },
  wood: { ...factors("Wood", 0.2, 0.8, 0.0412, 0.06), fuel: "wood", ...soldBy("kg", 3.3, 3.6) },
  coal: { ...factors("Coal", 1.1, 0, 0.3402, 0.06), fuel: "coal", ...soldBy("kg", 7.8, 8.1) },
  districtHeat: { ...factors("District heat", 1.5, 0, 0.3088, 0.13), fuel: "district", ...ASSUMED },
  districtCooling: { ...factors("District cooling", 0.5, 0, 0.1029, 0.1), fuel: "district", ...ASSUMED },
} as const satisfies Record<string, Carrier>;
