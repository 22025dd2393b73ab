/* The plant as a scheme wants it: with its factors, its services, and a stand-in for what is missing. */
import { InputError } from "../base/errors";
import { sumOf } from "../base/numbers";
import { message, phrase } from "../messages/message";
import type { Carrier, Factors, Fuel } from "../model/carrier";
import type { Circuit } from "../model/circuit";
import {
  THERMAL_SERVICES,
  type Plant,
  type Service,
  type System,
  type SystemType,
  type ThermalService,
} from "../model/plant";
import type { EnergyUse } from "../physics/systems/energy-results";
import { gridOf, SERVICE_NAMES } from "../physics/systems/plant";
import type { Application } from "./application";

/** What kind of carrier it is. A scheme that needs to know asks, and never guesses. */
export function fuelOf({ name, fuel, fuelPlace }: Carrier): Fuel {
  if (fuel) return fuel;
  const problem = message("rating.fuelNeeded", { name });
  throw new InputError(problem, fuelPlace);
}

/** The plant with the scheme's factors. A carrier for which `factorsOf` gives none keeps its own. */
export function reweighted(
  plant: Plant,
  factorsOf: (fuel: Fuel, carrier: Carrier) => Partial<Factors> | undefined,
): Plant {
  const carriers = new Map<string, Carrier>();
  const weighted = (carrier: Carrier): Carrier => {
    if (!carriers.has(carrier.name)) carriers.set(carrier.name, { ...carrier, ...factorsOf(fuelOf(carrier), carrier) });
    return carriers.get(carrier.name)!;
  };
  return {
    ...plant,
    electricity: weighted(gridOf(plant)),
    systems: plant.systems.map((system) =>
      system.carrier ? { ...system, carrier: weighted(system.carrier) } : system,
    ),
    exportCredit: 0,
    countsRejectedHeat: false,
  };
}

export function serves({ systems }: Plant, service: ThermalService): boolean {
  return systems.some(({ services }) => services.includes(service));
}

/** Without the uses that a scheme does not count, so that they take none of the site's electricity either. */
export function restricted(plant: Plant, services: readonly Service[]): Plant {
  return {
    ...plant,
    hotWater: services.includes("hotWater") ? plant.hotWater : [],
    lighting: services.includes("lighting") ? plant.lighting : [],
    loads: plant.loads?.filter(({ service }) => services.includes(service)),
  };
}

interface FixedSupply {
  readonly type: SystemType;
  readonly carrier: Carrier;
  readonly generation: number;
  /** Emission, control, distribution and storage together. */
  readonly utilisation?: number;
}

export type Supplies = Readonly<Partial<Record<ThermalService, FixedSupply>>>;

/**
 * A reference building's plant: the same uses, each service from one unlimited generator, and no other. Electricity
 * is always weighted by `plant.electricity`.
 */
export function fixedPlant(plant: Plant, supplies: Supplies): Plant {
  const systems: System[] = [];
  const circuits: Partial<Record<ThermalService, Circuit>> = {};
  for (const service of THERMAL_SERVICES) {
    if (!supplies[service]) continue;
    const { type, carrier, generation, utilisation } = supplies[service];
    const name = phrase("Reference {service}", { service: SERVICE_NAMES[service].toLowerCase() });
    systems.push({ name, type, carrier, services: [service], efficiency: generation });
    circuits[service] = { distribution: utilisation };
  }
  return { ...plant, systems, circuits };
}

/** The plant with the generator of `supplies` for each service that it lacks, so that a missing one earns no class. */
export function completed(
  application: Application,
  plant: Plant,
  supplies: Supplies,
  standIn = (service: ThermalService) => message("rating.referenceSystemStandsIn", { service }),
): Plant {
  const lacking = THERMAL_SERVICES.filter((service) => supplies[service] && !serves(plant, service));
  for (const service of lacking) application.assume(standIn(service));
  const { systems, circuits } = fixedPlant(plant, Object.fromEntries(lacking.map((own) => [own, supplies[own]])));
  return { ...plant, circuits: { ...plant.circuits, ...circuits }, systems: [...plant.systems, ...systems] };
}

export function totalOf(
  energy: EnergyUse,
  services: readonly Service[],
  key: "primary" | "renewable" | "co2" | "greenhouse",
): number {
  return sumOf(services, (service) => energy.byService[service][key]);
}

/** The standards' letter for each service. */
export const SERVICE_LETTERS: Readonly<Record<Service, string>> = {
  heating: "H",
  cooling: "C",
  hotWater: "W",
  ventilation: "V",
  lighting: "L",
  appliances: "A",
};

export const BUILDING_SERVICES = ["heating", "cooling", "hotWater", "ventilation", "lighting"] as const;

/** The sum over the services for each m², as a step of the trace. */
export function primaryIndex(
  { trace }: Application,
  [symbol, meaning]: readonly [string, string],
  energy: EnergyUse,
  services: readonly Service[],
  area: number,
  source: string,
): number {
  const value = totalOf(energy, services, "primary") / area;
  const terms = services.map(
    (service) => [`E_${SERVICE_LETTERS[service]}`, energy.byService[service].primary] as const,
  );
  trace?.step({
    symbol,
    meaning,
    equation: `(${terms.map(([term]) => term).join(" + ")}) / A_f`,
    inputs: { ...Object.fromEntries(terms), A_f: area },
    value,
    unit: "kWh/m²",
    source,
  });
  return value;
}
