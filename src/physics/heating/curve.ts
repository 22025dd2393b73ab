/* The water that the heating needs, at the design temperature and in milder weather. */
import { heatingCurve } from "../../equations/generated/circuits";
import type { Trace } from "../../equations/trace";
import type { Building } from "../../model/building";
import type { Circuit } from "../../model/circuit";
import type { HeatingDesign, Water } from "../../model/heating";
import type { Plant, System } from "../../model/plant";
import { roundedDesignOutdoor } from "../climate/design-temperature";
import { waterTemperatures } from "../systems/circuit";
import { EMITTERS, RADIATOR_EXPONENT, type Emitter } from "../systems/circuit-tables";

/** A building that was not read from tables has the estimate, and nothing stated. */
export function designOf({ design, climate }: Building): HeatingDesign {
  return (
    design ?? {
      outdoor: roundedDesignOutdoor(climate, false),
      isEstimate: true,
      stated: { flow: false, return: false },
    }
  );
}

export function exponentOf(circuit: Circuit | undefined): number {
  const emitter: Emitter = typeof circuit?.emitter === "string" ? EMITTERS[circuit.emitter] : {};
  return emitter.largest?.exponent ?? RADIATOR_EXPONENT;
}

/** Whether it is a heat pump that feeds the heating circuit with water. */
export function heatsWater({ type, source, services }: System): boolean {
  return type === "heat pump" && source !== "air to air" && services.includes("heating");
}

/** Whether its COP goes by a flow temperature that follows the weather. */
export function followsCurve(system: System, { circuits }: Plant): boolean {
  const control = circuits?.heating?.control;
  return (
    heatsWater(system) && system.source !== undefined && typeof control === "string" && control.includes("weather")
  );
}

/** At the design load: what the listed emitters need, or else the circuit's. Undefined where no water runs. */
export function neededWater({ plant, design }: Building): Water | undefined {
  const circuit = plant.circuits?.heating;
  return circuit?.flowTemperature === undefined ? undefined : (design?.water ?? waterTemperatures(circuit));
}

/** The water in any outdoor air, for a circuit that has `water` at the design temperature. */
export function curveThrough(water: Water, building: Building): (outdoor: number, trace?: Trace) => Water {
  const [design, exponent] = [designOf(building).outdoor, exponentOf(building.plant.circuits?.heating)];
  return (outdoor, trace) => {
    const point = heatingCurve(
      { outdoor, design, designFlow: water.flow, designReturn: water.return, exponent },
      trace,
    );
    return { flow: point.flow, return: point.flow - point.load * (water.flow - water.return) };
  };
}
