/* What the pane, the report and the sheet Statements all show of a building's energy. */
import { sum } from "../base/numbers";
import { t } from "../messages/message";
import { SERVICES, THERMAL_SERVICES, type Service } from "../model/plant";
import type { EnergyUse, ServiceUse } from "../physics/systems/energy-results";
import { SERVICE_NAMES } from "../physics/systems/plant";
import { barChart } from "./charts/bars";
import { COLOURS, PALETTE } from "./charts/colours";
import { monthChart } from "./charts/columns";

export const SERVICE_COLOURS: Readonly<Record<Service, string>> = {
  heating: COLOURS.heating,
  cooling: COLOURS.cooling,
  hotWater: PALETTE[4],
  ventilation: PALETTE[3],
  lighting: PALETTE[1],
  appliances: PALETTE[7],
};

export const PRIMARY_COLOURS = { primary: PALETTE[7], renewable: PALETTE[3] };

/** The services that the building has a need for, or spends energy on. */
export function servicesIn({ byService }: EnergyUse): (ServiceUse & { name: string; colour: string })[] {
  return SERVICES.map((service) => ({
    ...byService[service],
    name: SERVICE_NAMES[service],
    colour: SERVICE_COLOURS[service],
  })).filter(({ need, use }) => sum(need) + sum(use) > 0);
}

export function energyByMonthChart(energy: EnergyUse, width: number): string {
  const series = servicesIn(energy)
    .filter(({ use }) => sum(use) > 0)
    .map(({ name, use, colour }) => ({ name, values: use, colour }));
  return monthChart(t("Fuel and electricity by month"), series, width, true);
}

export function primaryEnergyChart(energy: EnergyUse, width: number): string {
  const services = servicesIn(energy).filter(({ primary, renewable }) => primary + renewable > 0);
  return barChart({
    title: t("Primary energy by service"),
    unit: t("kWh a year, with the renewable part"),
    categories: services.map(({ name }) => name),
    series: [
      { name: t("Non-renewable"), values: services.map(({ primary }) => primary), colour: PRIMARY_COLOURS.primary },
      { name: t("Renewable"), values: services.map(({ renewable }) => renewable), colour: PRIMARY_COLOURS.renewable },
    ],
    stacked: true,
    width,
  });
}

/** Each generator's year, kWh: the heat and cold that it gives, what it takes for that, and its electricity. */
export function generatorsIn({ bySystem }: EnergyUse) {
  return bySystem.map(({ system, output, input, driving, electricity }) => ({
    name: system.name,
    type: system.type,
    output: sum(THERMAL_SERVICES.flatMap((service) => output[service])) + sum(driving),
    input: sum(THERMAL_SERVICES.flatMap((service) => input[service])),
    electricity: sum(electricity),
  }));
}
