/* The statements on consumption, plant and indices, after Cecconi, 3.7.6. */
import { monthly } from "../../base/calendar";
import { sum, sumOf } from "../../base/numbers";
import type { Cell, Grid } from "../../cells/cells";
import { phrase } from "../../messages/message";
import { floorArea } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import { SERVICES, THERMAL_SERVICES, type ThermalService } from "../../model/plant";
import type { CarrierUse, SystemUse, Weighted } from "../../physics/systems/energy-results";
import { gridOf, SERVICE_NAMES } from "../../physics/systems/plant";
import { renewableShare } from "../../physics/systems/weighting";
import type { Assessment } from "../../rating/assessment";
import { MONTHLY_HEADER, summedLine } from "./entries";
import { SOLAR_STATEMENTS } from "./solar";

type Found = Pick<Assessment, "building" | "energy">;

/** kWh in a tonne of oil equivalent. */
const TOE = 11_630;

/** A difference of large sums leaves a trace of rounding, which is no energy. */
const settled = (value: number): number => (Math.abs(value) < 1e-6 ? 0 : value);

const ratio = (part: number, whole: number): Cell => (whole > 0 && whole < Infinity ? part / whole : "");

function indices({ building, energy }: Found): Grid {
  const [area, volume] = [floorArea(building), sumOf(building.zones, (zone) => zone.volume)];
  const money = building.plant.currency ?? "";
  const line = (name: string, need: Cell, unmet: Cell, use: Weighted, primary = settled(use.primary)): Cell[] => [
    ...[name, need, unmet, use.delivered, use.onSite, primary, settled(use.renewable)],
    use.primary + use.renewable > 0 && name !== "Export" ? renewableShare(use) : "",
    ...[settled(use.co2), use.cost, primary / area, primary / volume, primary / TOE],
  ];
  const uses = SERVICES.map((service) => energy.byService[service]);
  return [
    [
      ...["Service", "Need [kWh]", "Not met [kWh]", "Delivered [kWh]", "From the site [kWh]"],
      ...[
        "Non-renewable primary [kWh]",
        "Renewable primary [kWh]",
        "Renewable share",
        "CO2 [kg]",
        phrase("Cost [{money}]", { money }),
      ],
      ...["Non-renewable [kWh/m²]", "Non-renewable [kWh/m³]", "Non-renewable [toe]"],
    ],
    ...uses.map((use, index) => line(SERVICE_NAMES[SERVICES[index]!], sum(use.need), sum(use.unmet), use)),
    line("Export", "", "", energy.forExport),
    line(
      "Total",
      sumOf(uses, (use) => sum(use.need)),
      energy.unmet,
      energy,
    ),
  ];
}

/** In what the fuel is sold by. */
export function amountOf({ carrier, delivered }: CarrierUse): [amount: number, unit: string] {
  const { unit, netCalorificValue } = carrier;
  return unit && netCalorificValue ? [delivered / netCalorificValue, unit] : [delivered, "kWh"];
}

function consumption({ energy }: Found): Grid {
  const { byCarrier, byService } = energy;
  const inServices = ({ carrier }: CarrierUse): number[] =>
    SERVICES.map((service) => byService[service].carriers.get(carrier) ?? 0);
  const columns = byCarrier.map((use) => {
    const parts = inServices(use);
    const forExport = use.delivered - sum(parts);
    return [`${use.carrier.name} [kWh]`, ...parts, settled(forExport), use.delivered, ...amountOf(use)];
  });
  const names = ["Service", ...SERVICES.map((service) => SERVICE_NAMES[service]), "Export", "Total", "Amount", "Unit"];
  return names.map((name, row) => [name, ...columns.map((column) => column[row]!)]);
}

function carriers({ building, energy }: Found): Grid {
  const { byCarrier, onSite, exported } = energy;
  const money = building.plant.currency ?? "";
  const weights = ["primary", "renewable", "co2"] as const;
  const credit = (key: (typeof weights)[number]): number =>
    exported > 0 ? energy[key] - sumOf(byCarrier, (use) => use[key]) - (key === "renewable" ? onSite : 0) : 0;
  const line = (name: string, kWh: number, amount: readonly Cell[], use: Weighted, cost: number): Cell[] => [
    ...[name, kWh, ...amount],
    ...[...weights.map((key) => use[key]), cost],
  ];
  return [
    [
      ...["Carrier", "Energy [kWh]", "Amount", "Unit"],
      ...["Non-renewable primary [kWh]", "Renewable primary [kWh]", "CO2 [kg]", phrase("Cost [{money}]", { money })],
    ],
    ...byCarrier.map((use) => line(use.carrier.name, use.delivered, amountOf(use), use, use.cost)),
    ["From the site", onSite, "", "", 0, onSite, 0, 0],
    ["Exported", -exported, "", "", ...weights.map(credit), -energy.revenue],
    line("Total", energy.delivered + onSite - exported, ["", ""], energy, energy.cost - energy.revenue),
  ];
}

function thermalOutput({ output, driving }: SystemUse): Monthly {
  return monthly((month) => sumOf(THERMAL_SERVICES, (service) => output[service][month]!) + driving[month]!);
}

function plant({ building, energy }: Found): Grid {
  const { bySystem, byService, byCarrier } = energy;
  const grid = byCarrier.find(({ carrier }) => carrier === gridOf(building.plant))?.delivered ?? 0;
  const electricity = grid + sumOf(bySystem, (use) => sum(use.selfConsumed));
  const covering = (given: (service: ThermalService) => number): Cell[] =>
    THERMAL_SERVICES.map((service) => ratio(given(service), sum(byService[service].load)));
  const line = (use: SystemUse): Cell[] => {
    const { system, potential, spare } = use;
    const [output, made, used] = [sum(thermalOutput(use)), sum(use.electricity), sum(use.selfConsumed)];
    const input = sumOf(THERMAL_SERVICES, (service) => sum(use.input[service]));
    const solar = system.type === "solar thermal";
    const limited = sum(potential) > 0 && sum(potential) < Infinity;
    const busiest = Math.max(...potential.map((most, month) => (most > 0 ? 1 - spare[month]! / most : 0)));
    return [
      ...[system.name, system.type, output || "", input || "", solar ? "" : ratio(output, input)],
      limited ? busiest : "",
      ...covering((service) => sum(use.output[service])).map((share) => share || ""),
      ...(made > 0 ? [ratio(used, electricity), made, used / made] : ["", "", ""]),
      solar ? sum(spare) : "",
    ];
  };
  const left = (service: ThermalService): number =>
    settled(sum(byService[service].load) - sumOf(bySystem, (use) => sum(use.output[service])));
  return [
    [
      ...["System", "Type", "Heat and cold [kWh]", "Input [kWh]", "Seasonal efficiency", "Load in busiest month"],
      ...["Share of heating", "Share of cooling", "Share of hot water", "Share of electricity"],
      ...["Electricity made [kWh]", "Used on the site", "Sun unused [kWh]"],
    ],
    ...bySystem.map(line),
    ["Grid", "", "", "", "", "", "", "", "", ratio(grid, electricity)],
    ["Not met", "", "", "", "", "", ...covering(left)],
  ];
}

function added(lines: readonly Monthly[]): Monthly {
  return monthly((month) => sumOf(lines, (line) => line[month]!));
}

function inMonths(lines: readonly (readonly [string, Monthly])[]): Grid {
  return [[...MONTHLY_HEADER], ...lines.map(([key, values]) => summedLine(key, values, "kWh"))];
}

function months({ energy }: Found): Grid {
  const { byService, bySystem, byCarrier } = energy;
  const made = added(bySystem.map((use) => use.electricity));
  const used = added(bySystem.flatMap((use) => [use.selfConsumed, ...(use.keptInBattery ? [use.keptInBattery] : [])]));
  return inMonths([
    ...SERVICES.map((service): [string, Monthly] => [`${service}Use`, byService[service].use]),
    ["deliveredEnergy", added(byCarrier.map((use) => use.months))],
    ["producedElectricity", made],
    ["exportedEnergy", made.map((all, month) => Math.max(0, all - used[month]!))],
    ...THERMAL_SERVICES.map((service): [string, Monthly] => [`${service}Need`, byService[service].need]),
    ...THERMAL_SERVICES.map((service): [string, Monthly] => [`${service}Load`, byService[service].load]),
    ["unmetNeed", added(THERMAL_SERVICES.map((service) => byService[service].unmet))],
  ]);
}

function flows({ energy: { byCarrier, bySystem } }: Found): Grid {
  return inMonths([
    ...byCarrier.map(({ carrier, months: delivered }): [string, Monthly] => [
      phrase("{name}: delivered", { name: carrier.name }),
      delivered,
    ]),
    ...bySystem.flatMap((use) => {
      const own: [string, Monthly][] = [
        ...THERMAL_SERVICES.map((service): [string, Monthly] => [SERVICE_NAMES[service], use.output[service]]),
        ["driving heat", use.driving],
        ["electricity", use.electricity],
        ["input", added(Object.values(use.input))],
      ];
      return own
        .filter(([, values]) => sum(values) > 0)
        .map(([what, values]): [string, Monthly] => [`${use.system.name}: ${what.toLowerCase()}`, values]);
    }),
  ]);
}

export const ENERGY_STATEMENTS = { consumption, plant, indices, carriers, months, flows, ...SOLAR_STATEMENTS };
