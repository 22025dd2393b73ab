/* What a heat pump can do in one hour or bin: by its data sheet, its limits, and the water that is asked of it. */
import { clamp } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import type { Building } from "../../model/building";
import type { System, ThermalService } from "../../model/plant";
import { yearMean } from "../climate/weather";
import { efficiencyOf, flowOf, highestFlow } from "../systems/efficiency";
import { RATED_AT, relativeOutput, sourceTemperature, usesOutdoorAir } from "../systems/heat-pump";
import { coldWaterOf } from "../systems/hot-water";
import { curveThrough, heatsWater, neededWater } from "./curve";
import { cyclingFactor, dataSheetOf } from "./data-sheet";

export interface Duty {
  /** Its greatest output over its capacity. */
  readonly output: number;
  /** The share of the load that its water is hot enough for. */
  readonly reach: number;
  /** At a mean power, kW. */
  cop(power: number, trace?: Trace): number;
}

/** Whether one COP at the month's mean air will not do, so that each hour or bin has its own. */
export function hasDuty(system: System, service: ThermalService, building: Building): boolean {
  if (service === "cooling") return false;
  if (system.machine) return true;
  const needed = service === "heating" && heatsWater(system) && neededWater(building);
  return !!needed && (building.design?.water !== undefined || needed.flow > highestFlow(system, service));
}

export function dutyOf(
  system: System,
  service: Exclude<ThermalService, "cooling">,
  building: Building,
): (month: number, outdoor: number) => Duty {
  const { machine, source, capacity } = system;
  const [efficiency, flowIn] = [efficiencyOf(system, service, building), flowOf(system, service, building)];
  const [highest, mean] = [highestFlow(system, service), yearMean(building.climate.temperature)];
  const needed = service === "heating" && source !== "air to air" ? neededWater(building) : undefined;
  const tank = { flow: building.plant.circuits?.hotWater?.flowTemperature ?? 0, return: coldWaterOf(building.climate) };
  const waterIn = needed
    ? curveThrough(needed, building)
    : () => (service === "hotWater" && !machine?.hotWaterCop ? tank : undefined);
  const sheet = machine && dataSheetOf(machine);
  const rated = source && sheet?.full(RATED_AT[source].heating.source, RATED_AT[source].heating.flow).output;
  // A store takes the heat at full output, and typed months include the cycling.
  const modulates = machine && capacity && service === "heating" && !system.monthlyEfficiency?.heating;
  const leastTested = Math.min(...(machine?.partLoad ?? []).map(({ output }) => output));

  return (month, outdoor) => {
    const water = waterIn(outdoor);
    const hotEnough =
      water && water.flow > highest ? clamp((highest - water.return) / (water.flow - water.return), 0, 1) : 1;
    const reach = machine && outdoor < machine.operatingLimit && usesOutdoorAir(source) ? 0 : hotEnough;
    const point = sheet && ([sourceTemperature(source!, "heating", outdoor, mean), flowIn(outdoor)] as const);
    const inAir = usesOutdoorAir(source) ? relativeOutput(source, "heating", outdoor) : 1;
    const output = point ? sheet.full(...point).output / rated! : inAir;
    const cop = (power: number, trace?: Trace): number => {
      const full = efficiency(month, outdoor, trace);
      if (!modulates) return full;
      // The sheet's outputs stand to this size of machine as its rated one does.
      const [scale, greatest] = [capacity / (rated ?? capacity), capacity * output];
      const part = point && sheet.part?.(...point);
      const tested = part ? part.output * scale : greatest;
      const toward = tested < greatest ? clamp((greatest - power) / (greatest - tested), 0, 1) : 0;
      const steady = full + toward * ((part?.cop ?? full) - full);
      const least = Math.min(machine.leastOutput * greatest, leastTested * scale);
      const value = Math.max(1, steady * cyclingFactor(power / least, machine.degradation));
      if (trace) {
        const given = { COP: full, COP_part: part?.cop ?? full, w: toward, P: power, P_min: least };
        const write = stepWriter(trace, "EN 14825:2018", { ...given, C_dh: machine.degradation });
        write(
          "COP_steady",
          "COP at this output; w is how near that is to the tests at part load",
          "COP + w * (COP_part - COP)",
          steady,
          "",
        );
        write("CR", "Load over the least steady output", "min(1, P / P_min)", Math.min(1, power / least), "");
        write("COP_bin", "COP after cycling", "max(1, COP_steady * CR / (C_dh * CR + 1 - C_dh))", value, "");
      }
      return value;
    };
    return { output, reach, cop };
  };
}
