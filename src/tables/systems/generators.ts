import { InputError } from "../../base/errors";
import type { Values } from "../../cells/fields";
import { Names, type Row } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { nameKey } from "../../cells/words";
import { wordLabel } from "../../messages/labels";
import { message, type Message } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Carrier } from "../../model/carrier";
import {
  THERMAL_SERVICES,
  type Battery,
  type Product,
  type System,
  type SystemType,
  type ThermalService,
} from "../../model/plant";
import { dataSheetOf } from "../../physics/heating/data-sheet";
import { untabulated } from "../../physics/systems/boiler";
import { RATED_AT } from "../../physics/systems/heat-pump";
import { USUAL_MODULES } from "../../physics/systems/pv";
import { USUAL_CHARGING_HOURS } from "../../physics/systems/solar-balance";
import { turned } from "../building/turn";
import { FLOW_LIMITS, serviceWord } from "./fields";
import {
  EFFICIENCIES,
  MONTH_COLUMNS,
  PLAUSIBLE_EFFICIENCY,
  SYSTEMS,
  TYPICAL_EFFICIENCY,
  type RowType,
} from "./generator-columns";
import { readMachines } from "./machines";

type Columns = typeof SYSTEMS.columns;
type Key = keyof Columns;

interface Rules {
  readonly services: readonly ThermalService[];
  readonly needs: readonly Key[];
  readonly takes: readonly Key[];
  /** The highest efficiency that is physically sound. */
  readonly most: number;
}

const HEAT = ["heating", "hotWater"] as const;
const RUNNING = ["capacity", "priority", "auxiliary"] as const;
const PUMPING = [...RUNNING, "source", "flowTemperature", "heatRecovery"] as const;
const TABULATED = ["boilerClass", "oversizing", "installation", "flowTemperature"] as const;
const MODULES = ["losses", "temperatureLoss", "mounting"] as const;

/** A fuel's gross calorific value is at most 18 % above its net one, which is hydrogen's. */
const MOST_FROM_FUEL = 1.18;

const RULES: Readonly<Record<RowType, Rules>> = {
  boiler: { services: HEAT, needs: ["carrier"], takes: [...RUNNING, ...TABULATED], most: MOST_FROM_FUEL },
  "heat pump": {
    services: THERMAL_SERVICES,
    needs: ["carrier"],
    takes: [...PUMPING, "coolingEfficiency", "machine"],
    most: 15,
  },
  chiller: { services: ["cooling"], needs: ["carrier"], takes: PUMPING, most: 50 },
  district: { services: THERMAL_SERVICES, needs: ["carrier"], takes: RUNNING, most: 1 },
  "solar thermal": { services: HEAT, needs: ["area"], takes: ["priority", "auxiliary", "tilt", "azimuth"], most: 1 },
  CHP: { services: HEAT, needs: ["carrier", "electricalEfficiency"], takes: [...RUNNING, "selfConsumption"], most: 1 },
  "absorption chiller": { services: ["cooling"], needs: [], takes: [...RUNNING, "carrier", "drivenBy"], most: 2 },
  PV: {
    services: [],
    needs: ["capacity"],
    takes: ["priority", "tilt", "azimuth", "selfConsumption", ...MODULES],
    most: 1,
  },
  wind: { services: [], needs: ["capacity"], takes: ["priority", "selfConsumption"], most: 1 },
  battery: { services: [], needs: ["storage"], takes: ["capacity"], most: 1 },
};

const ALWAYS: readonly Key[] = ["name", "type", "service", "efficiency"];
const DRIVERS: readonly SystemType[] = ["solar thermal", "CHP", "boiler", "district"];

const isGiven = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** The highest efficiency that is physically sound. For CHP it is that of heat and electricity together. */
export function mostEfficiency(type: SystemType, isElectric: boolean): number {
  return type === "CHP" ? MOST_FROM_FUEL : isElectric && type === "boiler" ? 1 : RULES[type].most;
}

/** A row without a Type is what its service, its efficiency and its carrier's Fuel make it. */
function typeOf({ type, service, machine, efficiency = 0 }: Values<Columns>, carrier: Carrier | undefined): SystemType {
  if (type) return type as SystemType;
  if (machine) return "heat pump";
  if (service.includes("cooling")) return service.length === 1 ? "chiller" : "heat pump";
  const most = carrier?.fuel === undefined ? MOST_FROM_FUEL : carrier.fuel === "electricity" ? 1 : Infinity;
  return efficiency > most ? "heat pump" : "boiler";
}

/** The row's values, less those that its type has no use for. */
function usedValues({ values, place }: Row<Columns>, type: RowType, tables: TableSet): Partial<Values<Columns>> {
  const { needs, takes } = RULES[type];
  const alien = values.service.find((service) => !RULES[type].services.includes(service));
  if (alien) {
    throw new InputError(
      message("generator.unfitService", { type: wordLabel(type), service: wordLabel(serviceWord(alien)) }),
      place("service"),
    );
  }
  const missing = needs.find((key) => !isGiven(values[key]));
  if (missing) throw new InputError(message("generator.incomplete", { type: wordLabel(type) }), place(missing));
  const heats = type === "heat pump" && values.service.includes("heating");
  const idle = (key: Key): Message | undefined => {
    if (![ALWAYS, needs, takes].some((keys) => keys.includes(key)))
      return message("generator.unusedForType", { type: wordLabel(type) });
    if (type === "boiler" && (TABULATED as readonly Key[]).includes(key)) {
      if (values.efficiency) return message("generator.unusedBesideEfficiency");
    } else if (key === "flowTemperature" && (values.source ? values.source === "air to air" : !heats)) {
      return message("generator.unusedWithoutWater");
    }
    if (key === "flowTemperature" && values.service.length > 1 && !values.service.includes("heating")) {
      return message("generator.unusedForTwoServices");
    }
    if (key in USUAL_MODULES && values.efficiency && values[key] !== USUAL_MODULES[key as (typeof MODULES)[number]])
      return message("generator.unusedBesideEfficiency");
    if (key === "coolingEfficiency" && !values.service.includes("cooling"))
      return message("generator.unusedWithoutCooling");
    return key === "carrier" && values.drivenBy && type === "absorption chiller"
      ? message("generator.unusedBesideDriver")
      : undefined;
  };
  const used: Partial<Record<Key, unknown>> = {};
  for (const key of Object.keys(values) as Key[]) {
    if (!isGiven(values[key])) continue;
    const problem = idle(key);
    if (problem) tables.warn({ problem, place: place(key) });
    else used[key] = values[key];
  }
  return used as Partial<Values<Columns>>;
}

function productsOf(type: SystemType, services: readonly ThermalService[]): readonly Product[] {
  if (type === "PV" || type === "wind") return ["electricity"];
  // One collector has one yield, whichever service takes it.
  if (type === "solar thermal") return ["hotWater"];
  return services.length > 0 ? services : ["heating"];
}

function tooHigh(value: number, type: RowType, most: number): Message {
  return message("generator.efficiencyTooHigh", { value, type: wordLabel(type), most });
}

function monthlyEfficiencies(tables: TableSet, row: Row<Columns>, type: SystemType, most: number) {
  const { name, service: services } = row.values;
  const typed: Partial<Record<Product, Monthly>> = {};
  for (const { values, place } of tables.rows(EFFICIENCIES)) {
    if (nameKey(values.name) !== nameKey(name)) continue;
    if (values.service.some((service) => !services.includes(service))) {
      throw new InputError(message("generator.notItsService", { name }), place("service"));
    }
    const high = MONTH_COLUMNS.find((month) => values[month] > most);
    if (high) throw new InputError(tooHigh(values[high], type, most), place(high));
    const [least] = PLAUSIBLE_EFFICIENCY[type];
    const low = MONTH_COLUMNS.find((month) => values[month] < least / 2);
    if (low)
      tables.warn({
        problem: message("generator.efficiencyVeryLow", { value: values[low], type: wordLabel(type) }),
        place: place(low),
      });
    for (const product of productsOf(type, values.service.length > 0 ? values.service : services)) {
      if (typed[product]) throw new InputError(message("generator.efficienciesTwice"), place("name"));
      typed[product] = MONTH_COLUMNS.map((month) => values[month]);
    }
  }
  return typed;
}

function modulesOf(used: Partial<Values<Columns>>, { values }: Row<Columns>) {
  const { temperatureLoss = USUAL_MODULES.temperatureLoss, mounting = USUAL_MODULES.mounting } = used;
  // Losses of 0 count as not given among the used values.
  return {
    losses: (!values.efficiency ? values.losses : undefined) ?? USUAL_MODULES.losses,
    temperatureLoss,
    mounting,
  };
}

const isBattery = ({ values }: Row<Columns>): boolean => values.type === "battery";

export function readBatteries(tables: TableSet): Battery[] {
  return tables
    .rows(SYSTEMS)
    .filter(isBattery)
    .map((row) => {
      const { storage = 0, capacity, efficiency: roundTrip = 0 } = usedValues(row, "battery", tables);
      if (roundTrip > 1) throw new InputError(tooHigh(roundTrip, "battery", 1), row.place("efficiency"));
      return { storage, power: capacity ?? storage / USUAL_CHARGING_HOURS, roundTrip, place: row.place() };
    });
}

/** A heat pump's machine, and what its data sheet has at the rated point. */
function machineOf({ values, place }: Row<Columns>, name: string, tables: TableSet) {
  const machine = tables.cached(readMachines).get(name, place("machine"));
  const { source, service } = values;
  if (service.join() === "cooling") throw new InputError(message("machine.needsHeat"), place("machine"));
  if (!source || source === "air to air") throw new InputError(message("machine.needsSource"), place("source"));
  const point = RATED_AT[source].heating;
  const rated = dataSheetOf(machine)?.full(point.source, point.flow);
  if (rated && values.efficiency)
    tables.warn({ problem: message("machine.unusedBesideSheet"), place: place("efficiency") });
  return { machine, rated };
}

function readSystem(row: Row<Columns>, tables: TableSet, carriers: Names<Carrier>): System {
  const { values, place } = row;
  const named = values.carrier !== undefined && carriers.has(values.carrier) ? carriers.get(values.carrier) : undefined;
  const electric = named?.fuel === "electricity";
  const type = typeOf(values, named);
  const { name, service: services } = values;
  const used = usedValues(row, type, tables);
  const { machine, rated } = used.machine === undefined ? {} : machineOf(row, used.machine, tables);
  const efficiency = rated?.cop ?? used.efficiency;
  const { boilerClass, tilt = 0, azimuth, source, coolingEfficiency, flowTemperature } = used;
  if (type === "absorption chiller" && !used.carrier && !used.drivenBy) {
    throw new InputError(message("generator.noDriver"), place("drivenBy"));
  }
  if (type === "CHP" && electric) throw new InputError(message("generator.electricChp"), place("carrier"));
  if (tilt > 0 && values.azimuth === undefined)
    throw new InputError(message("generator.noDirection"), place("azimuth"));
  const cools = services.length === 1 && services[0] === "cooling";
  if (
    flowTemperature !== undefined &&
    (cools ? flowTemperature > FLOW_LIMITS.cooling : flowTemperature <= FLOW_LIMITS.heating)
  ) {
    throw new InputError(
      message("circuit.unfitTemperature", { temperature: flowTemperature }),
      place("flowTemperature"),
    );
  }

  const most = mostEfficiency(type, electric) - (type === "CHP" ? used.electricalEfficiency! : 0);
  if (efficiency !== undefined && efficiency > most)
    throw new InputError(tooHigh(efficiency, type, most), place("efficiency"));
  const monthlyEfficiency = monthlyEfficiencies(tables, row, type, most);
  const untyped = productsOf(type, services).filter((product) => !monthlyEfficiency[product]);
  if (untyped.includes("cooling") && type === "heat pump" && !cools && coolingEfficiency === undefined) {
    throw new InputError(message("generator.noEer"), place("coolingEfficiency"));
  }
  const readers = untyped.filter((product) => product !== "cooling" || coolingEfficiency === undefined);
  if (readers.length > 0 && efficiency === undefined && !boilerClass && type !== "PV") {
    const code = type === "boiler" ? "generator.noEfficiencyOrClass" : "generator.noEfficiency";
    throw new InputError(message(code), place("efficiency"));
  }
  if (untyped.length === 0) {
    for (const key of ["efficiency", "coolingEfficiency", "boilerClass"] as const) {
      if (used[key] && used[key] !== TYPICAL_EFFICIENCY[type]?.value)
        tables.warn({ problem: message("generator.unusedBesideMonths"), place: place(key) });
    }
  }
  const boiler = boilerClass && {
    kind: boilerClass,
    oversizing: used.oversizing ?? 1,
    installation: values.installation,
  };
  for (const feature of boiler ? untabulated(boiler) : []) {
    tables.warn({
      problem: message("generator.featureUntabulated", { feature: wordLabel(feature) }),
      place: place("installation"),
    });
  }
  const {
    capacity = rated?.output,
    heatRecovery,
    electricalEfficiency,
    selfConsumption,
    auxiliary,
    area,
    drivenBy,
  } = used;
  return {
    ...{ name, type, services, efficiency, coolingEfficiency, monthlyEfficiency, capacity, source, flowTemperature },
    ...{ heatRecovery, electricalEfficiency, selfConsumption, auxiliary, area, drivenBy },
    carrier: used.carrier === undefined ? undefined : carriers.get(used.carrier, place("carrier")),
    boiler,
    machine,
    modules: type === "PV" ? modulesOf(used, row) : undefined,
    plane: { tilt, azimuth: turned(tables, azimuth) },
    place: place(),
  };
}

/** The generators of the Systems table, in the order of priority. */
export function readSystems(tables: TableSet, carriers: Names<Carrier>): System[] {
  const rank = ({ values }: Row<Columns>): number => values.priority ?? Number.MAX_SAFE_INTEGER;
  const rows = tables
    .rows(SYSTEMS)
    .filter((row) => !isBattery(row))
    .sort((one, other) => rank(one) - rank(other));
  const named = new Names<System>("system");
  for (const row of rows) named.add(row.values.name, readSystem(row, tables, carriers), row.place("name"));
  for (const { values, place } of tables.rows(EFFICIENCIES)) named.get(values.name, place("name"));
  const all = named.all();
  const systems = all.map((system, index) => {
    if (system.drivenBy === undefined) return system;
    const place = rows[index]!.place("drivenBy");
    const driver = named.get(system.drivenBy, place);
    if (!DRIVERS.includes(driver.type) || driver.services.includes("cooling")) {
      throw new InputError(message("generator.driverWithoutHeat", { name: driver.name }), place);
    }
    if (all.indexOf(driver) > index) {
      throw new InputError(message("generator.driverRunsLater", { name: driver.name }), place);
    }
    return { ...system, drivenBy: driver.name };
  });
  systems.forEach(({ name, type, services }, index) => {
    if (services.length === 0 && RULES[type].services.length > 0 && !systems.some((one) => one.drivenBy === name)) {
      throw new InputError(message("generator.noService"), rows[index]!.place("service"));
    }
  });
  return systems;
}
