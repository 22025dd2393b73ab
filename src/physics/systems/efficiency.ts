import { InputError } from "../../base/errors";
import type { Trace } from "../../equations/trace";
import { message } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Plant, Product, System, ThermalService } from "../../model/plant";
import { yearMean } from "../climate/weather";
import { curveThrough, followsCurve, heatsWater, neededWater } from "../heating/curve";
import { testedCop } from "../heating/data-sheet";
import { boilerEfficiency } from "./boiler";
import { waterTemperatures } from "./circuit";
import { coefficientOfPerformance, RATED_AT, sourceTemperature } from "./heat-pump";
import { inMonth } from "./months";
import { SERVICE_NAMES } from "./plant";

/** °C, where nothing gives one: the upper rating point for heat, and the usual one for chilled water. */
export const USUAL_FLOW = { heating: 55, hotWater: 55, cooling: 7 };

/** A row's flow temperature is that of its heating, or of its only service. */
export function ownFlow({ services, flowTemperature }: System, service: ThermalService): number | undefined {
  return service === "heating" || services.length === 1 ? flowTemperature : undefined;
}

/** Whether a generator's own water is too mild for its circuit, which then sets the temperature. A heat pump's heating falls short instead. */
export function isTooMild(system: System, service: ThermalService, { circuits }: Plant): boolean {
  if (service === "heating" && heatsWater(system)) return false;
  const [own, asked] = [ownFlow(system, service), circuits?.[service]?.flowTemperature];
  return own !== undefined && asked !== undefined && (service === "cooling" ? own > asked : own < asked);
}

function usableFlow(system: System, service: ThermalService, plant: Plant): number | undefined {
  return isTooMild(system, service, plant) ? undefined : ownFlow(system, service);
}

/** The hottest water that a heat pump makes, °C. Infinity where nothing says. */
export function highestFlow(system: System, service: ThermalService): number {
  const { machine, flowTemperature = 0 } = system;
  if (service === "cooling") return Infinity;
  const tested = machine ? [...machine.fullLoad, ...machine.partLoad].map(({ flow }) => flow) : [];
  const isOwn = tested.length > 0 || (service === "heating" && heatsWater(system));
  return machine?.highestFlow ?? ((isOwn && Math.max(flowTemperature, ...tested)) || Infinity);
}

/** The water that a heat pump or a chiller makes in some outdoor air, °C. */
export function flowOf(
  system: System,
  service: ThermalService,
  building: Building,
): (outdoor: number, trace?: Trace) => number {
  const { plant } = building;
  const [circuit, highest] = [plant.circuits?.[service], highestFlow(system, service)];
  if (system.source === "air to air" && service !== "hotWater") return () => RATED_AT["air to air"][service].flow;
  if (service !== "heating") {
    const flow = Math.min(
      highest,
      usableFlow(system, service, plant) ?? circuit?.flowTemperature ?? USUAL_FLOW[service],
    );
    return () => flow;
  }
  const needed = neededWater(building);
  // Where nothing states a flow, it is what the listed emitters need.
  const asked = building.design?.stated.flow ? circuit?.flowTemperature : needed?.flow;
  const set = ownFlow(system, service) ?? asked ?? USUAL_FLOW.heating;
  const water =
    needed && needed.flow >= set
      ? needed
      : waterTemperatures(circuit, set === circuit?.flowTemperature ? undefined : set);
  const curve = followsCurve(system, plant) ? curveThrough(water, building) : () => water;
  return (outdoor, trace) => Math.min(highest, curve(outdoor, trace).flow);
}

/** A system's output over its input in a month, for which `outdoor` is the air that it works in, °C. */
export function efficiencyOf(
  system: System,
  product: Product,
  building: Building,
  trace?: Trace,
): (month: number, outdoor?: number, trace?: Trace) => number {
  const { plant, climate } = building;
  const typed = system.monthlyEfficiency?.[product];
  if (typed) return (month) => typed[month]!;
  const { boiler } = system;
  const given = product === "cooling" ? (system.coolingEfficiency ?? system.efficiency) : system.efficiency;
  if (given === undefined) {
    if (!boiler || product === "electricity") throw new InputError(message("system.noEfficiency"), system.place);
    const circuit = plant.circuits?.[product];
    const usual = product === "hotWater" && circuit?.flowTemperature === undefined ? USUAL_FLOW.hotWater : undefined;
    const water = waterTemperatures(circuit, usableFlow(system, product, plant) ?? usual);
    const value = boilerEfficiency(boiler, water, trace);
    return () => value;
  }
  if (!system.source || product === "electricity") return () => given;
  const flowIn = flowOf(system, product, building);
  // A split unit's tank is heated as by any air-to-water machine.
  const source = system.source === "air to air" && product === "hotWater" ? "air" : system.source;
  const mode = product === "cooling" ? "cooling" : "heating";
  const mean = yearMean(climate.temperature);
  const tested =
    system.machine && product !== "cooling" && testedCop(system.machine, product, RATED_AT[source].heating.source);
  return (month, outdoor = climate.temperature[month]!, section = inMonth(trace, SERVICE_NAMES[product], month)) => {
    const point = { source: sourceTemperature(source, mode, outdoor, mean), flow: flowIn(outdoor, section) };
    return tested
      ? tested(point.source, point.flow, section)
      : coefficientOfPerformance(source, mode, given, point, section);
  };
}
