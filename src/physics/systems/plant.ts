import type { Carrier } from "../../model/carrier";
import type { Plant, Service } from "../../model/plant";
import { CARRIER_DEFAULTS } from "./carriers";

export const SERVICE_NAMES: Readonly<Record<Service, string>> = {
  heating: "Heating",
  cooling: "Cooling",
  hotWater: "Hot water",
  ventilation: "Ventilation",
  lighting: "Lighting",
  appliances: "Appliances",
};

export function byService<T>(valueOf: (service: Service) => T): Record<Service, T> {
  return {
    heating: valueOf("heating"),
    cooling: valueOf("cooling"),
    hotWater: valueOf("hotWater"),
    ventilation: valueOf("ventilation"),
    lighting: valueOf("lighting"),
    appliances: valueOf("appliances"),
  };
}

export function gridOf({ electricity, systems }: Plant): Carrier {
  const usual = CARRIER_DEFAULTS.electricity;
  return electricity ?? systems.find(({ carrier }) => carrier?.name === usual.name)?.carrier ?? usual;
}

/** A need for cooling is worked out with or without such a system. */
export function hasCooling({ systems }: Plant): boolean {
  return systems.some(({ services }) => services.includes("cooling"));
}

/** Whether the need for cooling bears on the energy: through a system, a machine's other side, or a pump that follows it. */
export function answersToCooling(plant: Plant): boolean {
  const { systems, loads = [] } = plant;
  return hasCooling(plant) || systems.some((one) => one.heatRecovery) || loads.some((one) => one.service === "cooling");
}
