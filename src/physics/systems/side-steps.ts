/* Steps of the trace for what the balance books in passing. */
import { MONTH_NAMES } from "../../base/calendar";
import { sum } from "../../base/numbers";
import { auxiliaryEnergy, backupEnergy } from "../../equations/generated/generators";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import { THERMAL_SERVICES, type Plant, type ThermalService } from "../../model/plant";
import { backupEfficiency } from "./backup";
import type { SystemFlows } from "./dispatch";
import type { ServiceUse } from "./energy-results";
import { SERVICE_NAMES } from "./plant";

export function traceSideFlows({ system, input, ambient }: SystemFlows, trace: Trace): void {
  const { name, auxiliary } = system;
  const taken = sum(Object.values(input).flat());
  if (auxiliary)
    auxiliaryEnergy({ share: auxiliary, input: taken }, trace.section(phrase("Pumps and fans of {name}", { name })));
  const drawn = sum([...ambient.heating, ...ambient.hotWater]);
  if (drawn > 0) {
    trace.step({
      symbol: "Q_amb",
      meaning: phrase("Ambient heat drawn by {name}", { name }),
      rule: "Its heat, less its input and any cold that is recovered",
      value: drawn,
      unit: "kWh",
      source: "SIA 380:2022, 4.5.2",
    });
  }
}

export function traceUnmet(
  plant: Plant,
  services: Readonly<Record<ThermalService, ServiceUse>>,
  remaining: Readonly<Record<ThermalService, Monthly>>,
  trace: Trace,
): void {
  for (const service of THERMAL_SERVICES) {
    const { need, load, unmet } = services[service];
    unmet.forEach((value, month) => {
      if (value === 0) return;
      trace.step({
        symbol: "Q_unmet",
        meaning: phrase("{service} not met in {month}", { service: SERVICE_NAMES[service], month: MONTH_NAMES[month] }),
        equation: "Q_nd * Q_left / Q_gn,out",
        inputs: { Q_nd: need[month]!, Q_left: remaining[service][month]!, "Q_gn,out": load[month]! },
        value,
        unit: "kWh",
        source: "Systems table",
      });
    });
    const [left, efficiency] = [sum(remaining[service]), backupEfficiency(plant, service)];
    if (left > 0 && efficiency)
      backupEnergy(
        { left, efficiency },
        trace.section(phrase("{service} that is not met", { service: SERVICE_NAMES[service] })),
      );
  }
}
