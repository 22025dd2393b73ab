import { message, phrase } from "../../messages/message";
import type { Circuit } from "../../model/circuit";
import type { Plant, System } from "../../model/plant";
import { MODES, type Mode } from "../../model/use";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import { gridOf } from "../../physics/systems/plant";
import type { Application } from "../application";
import { restricted, reweighted, serves } from "../plants";
import { ELECTRICITY_FACTOR } from "./bills";
import { COOLING_PLANTS, DISTRIBUTION, HEATING_PLANTS, IRANIAN_INPUTS } from "./tables";

/** Annex B counts no hot water in offices, and annex T no appliances. */
export const OFFICE_SERVICES = ["heating", "cooling", "ventilation", "lighting"] as const;

/** One that the user has given a row. The standard's own table comes before EBEP's typical losses. */
function listedCircuit({ circuits }: Plant, service: Mode): Circuit | undefined {
  return circuits?.[service]?.place && circuits[service];
}

/** Tables, for a system of the model that states none. */
function withAuxiliaries(system: System, plant: Plant): System {
  if (system.auxiliary || plant.loads?.some(({ service }) => system.services.some((own) => own === service)))
    return system;
  const isSplit = system.source === "air to air" || listedCircuit(plant, "cooling")?.emitter === "split units";
  const shares: Partial<Record<System["type"], number>> = {
    boiler: 0.05,
    "absorption chiller": 0.05,
    chiller: isSplit ? 0 : 0.1,
  };
  return { ...system, auxiliary: shares[system.type] };
}

/** The model's plant with the standard's factors, and its default tables wherever the model is silent. */
export function officePlant(application: Application): Plant {
  const own = restricted(application.building.plant, OFFICE_SERVICES);
  const { heatingPlant, coolingPlant, pipes } = IRANIAN_INPUTS;
  const chosen = { heating: application.given(heatingPlant), cooling: application.given(coolingPlant) };
  const lacking = message("iran.noPlant");
  const heating = serves(own, "heating")
    ? (chosen.heating ?? "hot water boiler")
    : application.givenOr(heatingPlant, "hot water boiler", lacking);
  const cooling = serves(own, "cooling")
    ? (chosen.cooling ?? "split units")
    : application.givenOr(coolingPlant, "split units", lacking);
  const { gas } = CARRIER_DEFAULTS;
  const burnsGas = cooling.startsWith("absorption");
  const tabulated = (service: Mode, [efficiency, auxiliary]: readonly [number, number]) =>
    ({ name: phrase("Default {service}", { service }), services: [service], efficiency, auxiliary }) as const;
  const isTabulated = (service: Mode): boolean => chosen[service] !== undefined || !serves(own, service);
  const defaults = {
    heating: { ...tabulated("heating", HEATING_PLANTS[heating]), type: "boiler", carrier: gas },
    cooling: {
      ...tabulated("cooling", COOLING_PLANTS[cooling]),
      type: "chiller",
      carrier: burnsGas ? gas : gridOf(own),
    },
  } as const;
  const systems: System[] = [
    ...own.systems.map((system) => ({
      ...withAuxiliaries(system, own),
      services: system.services.filter((service) => service !== "hotWater" && !chosen[service]),
      // Both would otherwise pass to the service that is left.
      flowTemperature: chosen.heating && system.services.includes("heating") ? undefined : system.flowTemperature,
      heatRecovery: chosen.cooling ? undefined : system.heatRecovery,
      selfConsumption: 1,
    })),
    ...MODES.filter(isTabulated).map((service) => defaults[service]),
  ];
  const circuit = (service: Mode, kind: string) => {
    if (isTabulated(service) && /units|heater$/.test(kind) && !kind.includes("boiler")) return {};
    const listed = listedCircuit(own, service);
    if (!isTabulated(service) && listed && application.given(pipes) === undefined) return listed;
    const { flowTemperature, returnTemperature } = own.circuits?.[service] ?? {};
    return {
      flowTemperature,
      returnTemperature,
      distribution: DISTRIBUTION[application.givenOr(pipes, "half or more")][service],
    };
  };
  const hasLights = own.lighting?.length || own.loads?.some(({ service }) => service === "lighting");
  if (!hasLights) application.assume(message("iran.defaultLighting"));
  const usualLights = {
    name: "Office",
    type: "office",
    control: "manual",
    absence: 0,
    illuminance: "500",
    standby: "emergency and controls",
  } as const;
  const plant = {
    ...own,
    systems,
    circuits: { heating: circuit("heating", heating), cooling: circuit("cooling", cooling) },
    lighting: hasLights ? own.lighting : [usualLights],
  };
  const weighted = reweighted(plant, (fuel) => ({
    primaryFactor: fuel === "electricity" ? ELECTRICITY_FACTOR : 1,
    renewableFactor: 0,
  }));
  // Annex T takes all that the site generates off the building's use.
  return { ...weighted, exportCredit: 1 };
}
