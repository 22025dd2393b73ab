import { sum, sumOf } from "../../base/numbers";
import { proportionalShare } from "../../equations/generated/electricity";
import { auxiliaryEnergy, backupEnergy } from "../../equations/generated/generators";
import { energyCost } from "../../equations/generated/weighting";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { Carrier } from "../../model/carrier";
import { SERVICES, THERMAL_SERVICES, type Plant, type Service, type ThermalService } from "../../model/plant";
import { backupEfficiency } from "./backup";
import { ON_SITE } from "./carriers";
import { demandOf, type Demand, type PlantNeeds, type Purchase } from "./demand";
import { dispatch, type SystemFlows } from "./dispatch";
import { electricLoad, type Shaped } from "./electric-load";
import type { CarrierUse, EnergyTotals, EnergyUse, ServiceUse, Weighted } from "./energy-results";
import { NOTHING, plus, zeros } from "./months";
import { byService, gridOf } from "./plant";
import { hasHourlyPv } from "./pv";
import { selfConsumption, type SelfConsumption } from "./self-consumption";
import { traceSideFlows, traceUnmet } from "./side-steps";
import { temperatureWarnings } from "./temperature-warnings";
import { plantWarnings } from "./warnings";
import { exportFactors, renewableShare, weigh, type Flow } from "./weighting";

/** A CHP unit's fuel is split as separate plants would burn it. Assumed: 1 / 2.42 for power and 0.9 for heat. */
const SEPARATE_EFFICIENCY = { electricity: 0.413, heat: 0.9 };

const NO_CARRIERS = new Map<Carrier, number>();

/** What one service, or the export, draws. */
class Account {
  carriers = NO_CARRIERS;
  fuel = NOTHING;
  onSite = 0;

  constructor(public electricity = NOTHING) {}

  buy(carrier: Carrier, energy: number): void {
    if (!(energy > 0)) return;
    if (this.carriers === NO_CARRIERS) this.carriers = new Map();
    this.carriers.set(carrier, energy + (this.carriers.get(carrier) ?? 0));
  }

  /** Electricity from a producer: its fuel, or else sun or wind. */
  take({ carrier, fuelForEach }: Producer, energy: number): void {
    if (carrier) this.buy(carrier, energy * fuelForEach);
    else this.onSite += energy;
  }

  weighted(exports: readonly Flow[] = [], trace?: Trace): Weighted {
    const flows: Flow[] = [];
    const bought: Record<"energy" | "price", number[]> = { energy: [], price: [] };
    for (const [carrier, energy] of this.carriers) {
      flows.push({ name: carrier.name, energy, factors: carrier });
      bought.energy.push(energy);
      bought.price.push(carrier.price ?? 0);
    }
    flows.push({ name: "Sun, wind and ambient heat", energy: this.onSite, factors: ON_SITE }, ...exports);
    const { primary, renewable, co2, greenhouse, ecoPoints } = weigh(flows, trace);
    const [delivered, cost] = [sum(bought.energy), energyCost(bought, trace)];
    return { primary, renewable, co2, greenhouse, ecoPoints, delivered, onSite: this.onSite, cost };
  }
}

interface Producer {
  readonly operation: SystemFlows;
  readonly carrier: Carrier | undefined;
  /** kWh for each kWh of electricity. */
  readonly fuelForEach: number;
}

/** The share of a CHP unit's yearly fuel that goes to its electricity. */
export function powerShare({ system, output, driving, electricity }: SystemFlows, trace?: Trace): number {
  const [power, heat] = [sum(electricity), sum(output.heating) + sum(output.hotWater) + sum(driving)];
  if (power === 0) return 0;
  const forPower = power / SEPARATE_EFFICIENCY.electricity;
  const value = forPower / (forPower + heat / SEPARATE_EFFICIENCY.heat);
  trace?.step({
    symbol: "a_el",
    meaning: phrase("Share of the fuel of {name} that goes to its electricity", { name: system.name }),
    equation: "E / η_el / (E / η_el + Q / η_th)",
    inputs: { E: power, Q: heat, η_el: SEPARATE_EFFICIENCY.electricity, η_th: SEPARATE_EFFICIENCY.heat },
    value,
    unit: "",
    source: "Allocation by separate production; both efficiencies are assumed",
  });
  return value;
}

/** Books a system's inputs to its services, but for the share of them that makes electricity. */
function book(operation: SystemFlows, accounts: Record<Service, Account>, plant: Plant, grid: Carrier, share: number) {
  const { carrier, type, source, auxiliary = 0 } = operation.system;
  for (const service of THERMAL_SERVICES) {
    const input = operation.input[service];
    const yearly = input === NOTHING ? 0 : sum(input);
    if (yearly === 0) continue;
    const account = accounts[service];
    if (auxiliary > 0) {
      account.electricity = plus(
        account.electricity,
        input.map((own) => auxiliaryEnergy({ share: auxiliary, input: own })),
      );
    }
    if (type === "solar thermal") account.onSite += yearly;
    else if (carrier?.name === grid.name) account.electricity = plus(account.electricity, input);
    else if (carrier) {
      account.fuel = plus(account.fuel, input, 1 - share);
      account.buy(carrier, yearly * (1 - share));
    }
    // Heat that goes back into the ground regenerates it, and counts as nothing: SIA 380:2022, table 9.
    const ambient = operation.ambient[service];
    if (ambient !== NOTHING && (service !== "cooling" || (plant.countsRejectedHeat && source !== "ground"))) {
      account.onSite += sumOf(ambient, (heat) => Math.max(0, heat));
    }
  }
}

function serviceUse(account: Account, service: Service, demand: Demand, left: Monthly | undefined): ServiceUse {
  const need = demand.need[service];
  const load = left ? demand.load[service as ThermalService] : need;
  const unmet = zeros();
  const use = zeros();
  for (let month = 0; month < 12; month++) {
    if (left && left[month]! > 0) unmet[month] = (need[month]! * left[month]!) / load[month]!;
    use[month] = account.fuel[month]! + account.electricity[month]!;
  }
  return Object.assign(account.weighted(), { need, load, unmet, use, carriers: account.carriers });
}

const NO_PRODUCERS: ReadonlyMap<SystemFlows, Monthly> = new Map();

/** Each month's electricity: what the services want, and what of that comes from the site and from the grid. */
function supplyOf(
  accounts: Record<Service, Account>,
  producers: readonly Producer[],
  building: Building,
  load: (() => readonly Shaped[]) | undefined,
  trace?: Trace,
): SelfConsumption & Record<"wanted" | "bought", Monthly> {
  let wanted = NOTHING;
  for (const service of SERVICES) wanted = plus(wanted, accounts[service].electricity);
  if (producers.length === 0) return { wanted, bought: wanted, used: NO_PRODUCERS, kept: NO_PRODUCERS };
  const operations = producers.map(({ operation }) => operation);
  const { used, kept, solar } = selfConsumption(building, operations, wanted, load, trace?.section("Self-consumption"));
  const bought = wanted.map((all, month) => Math.max(0, all - sumOf(used.values(), (own) => own[month]!)));
  return { wanted, bought, used, kept, solar };
}

/** Gives each service its share of that. */
function shareElectricity({ accounts, producers, grid, supply: { wanted, bought, used } }: PlantYear): void {
  for (const service of SERVICES) {
    const account = accounts[service];
    const partOf = (supply: Monthly): number => {
      let part = 0;
      for (let month = 0; month < 12; month++) {
        part += proportionalShare({ shared: supply[month]!, own: account.electricity[month]!, all: wanted[month]! });
      }
      return part;
    };
    account.buy(grid, partOf(bought));
    for (const producer of producers) account.take(producer, partOf(used.get(producer.operation)!));
  }
}

/** What is delivered of each carrier that is bought or sold, kWh in each month. */
function deliveriesOf(
  operations: readonly SystemFlows[],
  steamFuels: readonly Purchase[],
  grid: Carrier,
  bought: Monthly,
  exported: number,
): Delivery[] {
  const months = new Map<Carrier, Monthly>().set(grid, bought);
  const add = (carrier: Carrier, amounts: Monthly) =>
    months.set(carrier, plus(months.get(carrier) ?? NOTHING, amounts));
  for (const { system, input } of operations) {
    const { carrier } = system;
    if (!carrier || carrier.name === grid.name) continue;
    for (const service of THERMAL_SERVICES) add(carrier, input[service]);
  }
  for (const fuel of steamFuels) add(fuel.carrier, fuel.months);
  const deliveries: Delivery[] = [];
  for (const [carrier, delivered] of months) {
    const sold = carrier === grid ? exported : 0;
    if (sum(delivered) > 0 || sold !== 0)
      deliveries.push({ carrier, months: delivered, exported: sold, revenue: sold * (carrier.exportPrice ?? 0) });
  }
  return deliveries;
}

type Delivery = Omit<CarrierUse, keyof Weighted>;

function carrierUse(delivery: Delivery): CarrierUse {
  const account = new Account();
  account.buy(delivery.carrier, sum(delivery.months));
  return Object.assign(account.weighted(), delivery);
}

type PlantYear = ReturnType<typeof plantYear>;

/** From the needs, through circuits and generators, to what is bought and sold. */
function plantYear(building: Building, needs: PlantNeeds, hourlyPv: boolean, trace?: Trace) {
  const { plant } = building;
  const grid = gridOf(plant);
  const demand = demandOf(building, needs, trace);
  const { operations, remaining } = dispatch(building, needs, demand.load, hourlyPv, trace);

  const accounts = byService((service) => new Account(demand.electricity[service]));
  for (const service of THERMAL_SERVICES) {
    const account = accounts[service];
    const left = remaining[service];
    const efficiency = left !== NOTHING && sum(left) !== 0 && backupEfficiency(plant, service);
    if (efficiency)
      account.electricity = plus(
        account.electricity,
        left.map((own) => backupEnergy({ left: own, efficiency })),
      );
  }
  const steamFuels = needs.airHandling?.steamFuels ?? [];
  for (const { carrier, months } of steamFuels) {
    accounts.ventilation.fuel = plus(accounts.ventilation.fuel, months);
    accounts.ventilation.buy(carrier, sum(months));
  }
  const producers: Producer[] = [];
  for (const operation of operations) {
    const { type, carrier, electricalEfficiency = 1 } = operation.system;
    if (trace) traceSideFlows(operation, trace);
    const share = type === "CHP" ? powerShare(operation, trace) : 0;
    book(operation, accounts, plant, grid, share);
    if (sum(operation.electricity) > 0)
      producers.push({ operation, carrier, fuelForEach: share / electricalEfficiency });
  }
  const load = hourlyPv
    ? () => electricLoad(building, needs, demand, operations, (one) => accounts[one].electricity)
    : undefined;
  const supply = supplyOf(accounts, producers, building, load, trace);
  const { bought, used, kept } = supply;

  const outward = new Account();
  const exports = producers.map((producer): Flow => {
    const { operation, carrier, fuelForEach } = producer;
    const energy = Math.max(0, sum(operation.electricity) - sum(used.get(operation)!) - sum(kept.get(operation) ?? []));
    outward.take(producer, energy);
    const factors = exportFactors(carrier ?? ON_SITE, grid, plant.exportCredit ?? 0, carrier ? fuelForEach : 1);
    return { name: phrase("Exported by {name}", { name: operation.system.name }), energy: -energy, factors };
  });
  const exported = sumOf(exports, ({ energy }) => -energy);
  const deliveries = deliveriesOf(operations, steamFuels, grid, bought, exported);
  return { grid, demand, operations, remaining, accounts, producers, supply, outward, exports, exported, deliveries };
}

function totalsOf({ accounts, outward, exports, exported, deliveries }: PlantYear, trace?: Trace): EnergyTotals {
  const site = new Account();
  for (const { carrier, months } of deliveries) site.buy(carrier, sum(months));
  site.onSite = outward.onSite + sumOf(SERVICES, (service) => accounts[service].onSite);
  const total = site.weighted(exports, trace);
  const revenue = sumOf(deliveries, (delivery) => delivery.revenue);
  const { primary, renewable, co2, greenhouse, ecoPoints, delivered, onSite, cost } = total;
  const share = renewableShare(total);
  return {
    primary,
    renewable,
    co2,
    greenhouse,
    ecoPoints,
    delivered,
    onSite,
    cost,
    exported,
    revenue,
    renewableShare: share,
  };
}

/** The totals of `ownEnergyUse`, without its services, carriers and warnings. */
export function ownEnergyTotals(building: Building, needs: PlantNeeds): EnergyTotals {
  const year = plantYear(building, needs, hasHourlyPv(building));
  // Of the shares, only those of the site's own electricity come into a total.
  if (year.producers.length > 0) shareElectricity(year);
  return totalsOf(year);
}

/**
 * What is bought and sold, and its weight, in all and by service, carrier and system. Without `hourlyPv`, as in every
 * rating, PV goes by the month and batteries count for nothing.
 */
export function energyUse(building: Building, needs: PlantNeeds, trace?: Trace, hourlyPv = false): EnergyUse {
  const { plant } = building;
  const year = plantYear(building, needs, hourlyPv, trace);
  const { demand, operations, remaining, accounts, outward, exports } = year;
  const { used, kept, solar } = year.supply;
  shareElectricity(year);
  const byCarrier = year.deliveries.map(carrierUse);
  const left: Partial<Record<Service, Monthly>> = remaining;
  const services = byService((service) => serviceUse(accounts[service], service, demand, left[service]));
  if (trace) traceUnmet(plant, services, remaining, trace);

  const bySystem = operations.map((one) =>
    Object.assign(one, { selfConsumed: used.get(one) ?? NOTHING, keptInBattery: kept.get(one) }),
  );
  return Object.assign(totalsOf(year, trace?.section("Weighted balance")), {
    unmet: sumOf(THERMAL_SERVICES, (service) => sum(services[service].unmet)),
    byService: services,
    forExport: outward.weighted(exports),
    byCarrier,
    bySystem,
    solar,
    warnings: [
      ...plantWarnings(plant, { byService: services, byCarrier, bySystem }),
      ...temperatureWarnings(building, needs),
    ],
  });
}

/** For the building's own results, which no law governs. */
export function ownEnergyUse(building: Building, needs: PlantNeeds, trace?: Trace): EnergyUse {
  const energy = energyUse(building, needs, trace, hasHourlyPv(building));
  const idle = energy.solar ? [] : (building.plant.batteries ?? []);
  const warnings = idle.map(({ place }) => ({ problem: message("system.idleBattery"), place }));
  return idle.length === 0 ? energy : { ...energy, warnings: [...energy.warnings, ...warnings] };
}
