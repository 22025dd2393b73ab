import { DAYS_IN_MONTH, daysInSeason, MONTH_NAMES } from "../../base/calendar";
import { at, InputError } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import { IN_TURN } from "../../equations/catalogue/generators";
import { chpYield, pvYield, windYield } from "../../equations/generated/electricity";
import { ambientHeat, generatorInput, loadLeft, recoveredHeat, solarYield } from "../../equations/generated/generators";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { System, ThermalService } from "../../model/plant";
import { irradiationOn } from "../climate/climate";
import { HORIZONTAL } from "../climate/plane";
import { followsCurve } from "../heating/curve";
import { hasDuty } from "../heating/duty";
import type { PlantNeeds } from "./demand";
import { efficiencyOf } from "./efficiency";
import { usesOutdoorAir } from "./heat-pump";
import { coldWaterOf } from "./hot-water";
import { LoadSpread, RunningTime } from "./load-spread";
import { inMonth, NOTHING, opened, plus } from "./months";
import { SERVICE_NAMES } from "./plant";
import { lacksFactor, pvMonths, USUAL_SYSTEM_FACTOR } from "./pv";
import { solarFraction } from "./solar-thermal";

type ByService<T> = Readonly<Record<ThermalService, T>>;

/** What a system does, kWh in each month. */
export interface SystemFlows {
  readonly system: System;
  /** Into each service's circuit, with what it recovers. */
  readonly output: ByService<Monthly>;
  /** Its carrier; or the sun's heat that it uses; or the heat that drives it. */
  readonly input: ByService<Monthly>;
  /** Heat for absorption chillers, whose fuel counts under cooling. */
  readonly driving: Monthly;
  /** The part of the output that comes from the machine's other side. */
  readonly recovered: Monthly;
  /** Heat drawn from the surroundings, and under cooling given to them. */
  readonly ambient: ByService<Monthly>;
  readonly electricity: Monthly;
  /** The most heat or cold that it could give, and what is left of that. */
  readonly potential: Monthly;
  readonly spare: Monthly;
}

type OpenFlows = { -readonly [K in keyof SystemFlows]: SystemFlows[K] } & { spare: number[] };

/** One system's turn. */
interface Run {
  readonly building: Building;
  readonly remaining: ByService<Monthly>;
  readonly spread: LoadSpread;
  readonly operation: OpenFlows;
  readonly earlier: readonly OpenFlows[];
  readonly trace: Trace | undefined;
}

const HOURS: Monthly = DAYS_IN_MONTH.map((days) => 24 * days);
const UNLIMITED: Monthly = HOURS.map(() => Infinity);

/** Cooling goes first, so that its condenser's heat is there for the hot water. */
export const SERVING_ORDER = ["cooling", "hotWater", "heating"] as const;

function threeServices(): ByService<Monthly> {
  return { heating: NOTHING, cooling: NOTHING, hotWater: NOTHING };
}

export function irradiation(system: System, { climate }: Building, trace?: Trace): Monthly {
  return at(system.place ?? { table: "Systems" }, () => irradiationOn(climate, system.plane ?? HORIZONTAL, trace));
}

/** Sun and wind: a size, times what falls on each unit of it, times an efficiency. */
function harvest(system: System, building: Building, hourlyPv: boolean, trace?: Trace): number[] {
  const solarHeat = system.type === "solar thermal";
  const hours = hourlyPv && lacksFactor(system) ? pvMonths(system, building.climate, trace) : undefined;
  const exposure = system.type === "wind" ? HOURS : (hours?.irradiation ?? irradiation(system, building, trace));
  const efficiency = lacksFactor(system)
    ? (month: number) => hours?.factor[month] ?? USUAL_SYSTEM_FACTOR
    : efficiencyOf(system, solarHeat ? "hotWater" : "electricity", building);
  const size = (solarHeat ? system.area : system.capacity) ?? 0;
  const yieldOf = solarHeat ? solarYield : system.type === "PV" ? pvYield : windYield;
  return exposure.map((amount, month) =>
    yieldOf({ size, exposure: amount, efficiency: efficiency(month) }, inMonth(trace, "Yield", month)),
  );
}

/** Heat for an absorption chiller, from what its driver has to spare. */
function drive(driver: OpenFlows, heat: Monthly, building: Building): void {
  const { system } = driver;
  const service = system.services.includes("hotWater") ? "hotWater" : "heating";
  const efficiency = system.type === "solar thermal" ? undefined : efficiencyOf(system, service, building);
  for (let month = 0; month < 12; month++) {
    driver.spare[month] = Math.max(0, driver.spare[month]! - heat[month]!);
    opened(driver, "driving")[month]! += heat[month]!;
    opened(driver.input, "cooling")[month]! += generatorInput({
      output: heat[month]!,
      efficiency: efficiency?.(month) ?? 1,
    });
  }
}

/** What a system has left on the days of a month that lie in a season. Hot water takes its part of every day. */
function spareOn(days: number, { potential, output, spare }: OpenFlows, month: number): number {
  return Math.min(
    spare[month]!,
    (Math.max(0, potential[month]! - output.hotWater[month]!) * days) / DAYS_IN_MONTH[month]!,
  );
}

/** The days on which a service's load falls. A load in a month outside its season, such as a coil's, takes them all. */
function daysOf({ rules }: Building, service: ThermalService): Monthly {
  if (service === "hotWater") return DAYS_IN_MONTH;
  return daysInSeason(rules.season[service]).map((days, month) => days || DAYS_IN_MONTH[month]!);
}

/** The most of a service's load that collectors can meet. All those up to this row work on the load as one field. */
function solarLimit({ building, remaining, operation, earlier, trace }: Run, service: ThermalService) {
  const field = [...earlier, operation].filter(
    ({ system }) => system.type === "solar thermal" && system.services.includes(service),
  );
  // A field that flats share meets as much of their load as it does of the block's.
  const { share = 1 } = operation.system;
  const area = sumOf(field, ({ system }) => system.area!) / share;
  const exposures = field.map(({ system }) => [system.area!, irradiation(system, building)] as const);
  const services = operation.system.services.map((own) => [own, daysOf(building, own)] as const);
  return (month: number): number => {
    const met = (own: ThermalService): number => sumOf(field, ({ output }) => output[own][month]!);
    const load = (own: ThermalService): number => remaining[own][month]! + met(own);
    const day = {
      area,
      sun: sumOf(exposures, ([size, sun]) => size * sun[month]!) / DAYS_IN_MONTH[month]! / share,
      load: sumOf(services, ([own, days]) => load(own) / days[month]!) / share,
      outdoor: building.climate.temperature[month]!,
      coldWater: coldWaterOf(building.climate),
    };
    const section = trace?.section(
      phrase("Solar share of {service} in {month}", {
        service: SERVICE_NAMES[service].toLowerCase(),
        month: MONTH_NAMES[month],
      }),
    );
    return Math.max(0, solarFraction(service, day, section) * load(service) - met(service));
  };
}

function serve(run: Run, service: ThermalService, driver: OpenFlows | undefined, time: RunningTime | undefined): void {
  const { building, remaining, operation, trace } = run;
  const { system, spare } = operation;
  const [asked, output, input] = [
    opened(remaining, service),
    opened(operation.output, service),
    opened(operation.input, service),
  ];
  const solar = system.type === "solar thermal" ? solarLimit(run, service) : undefined;
  const efficiency = solar ? () => 1 : efficiencyOf(system, service, building, trace);
  const days = daysOf(building, service);
  const pumps = system.type === "heat pump" || system.type === "chiller" || system.type === "absorption chiller";
  for (let month = 0; month < 12; month++) {
    const wanted = asked[month]!;
    if (wanted <= 0) continue;
    const limit = solar
      ? Math.min(solar(month), spareOn(days[month]!, operation, month))
      : driver
        ? spareOn(days[month]!, driver, month) * efficiency(month)
        : Infinity;
    const offered = Math.min(wanted, limit);
    if (limit < Infinity) {
      trace?.step({
        symbol: "Q_left",
        meaning: solar
          ? phrase("{service} in {month}, as far as yield and solar share go", {
              service: SERVICE_NAMES[service],
              month: MONTH_NAMES[month],
            })
          : phrase("{service} in {month}, as far as the driving heat goes", {
              service: SERVICE_NAMES[service],
              month: MONTH_NAMES[month],
            }),
        equation: "min(Q_left, Q_max)",
        inputs: { Q_left: wanted, Q_max: limit },
        value: offered,
        unit: "kWh",
        source: IN_TURN,
      });
    }
    const met = time?.meet(service, month, days[month]!, offered / wanted, wanted, trace);
    const given = met?.energy ?? offered;
    const ratio =
      met?.input === undefined ? efficiency(month, met?.outdoor) : met.input > 0 && given > 0 ? given / met.input : 1;
    asked[month] = loadLeft({ load: wanted, output: given });
    spare[month] = Math.max(0, spare[month]! - (met?.ratedEnergy ?? given));
    output[month]! += given;
    const section =
      trace && inMonth(trace, phrase("Input for {service}", { service: SERVICE_NAMES[service].toLowerCase() }), month);
    const taken = generatorInput({ output: given, efficiency: ratio }, section);
    input[month] = taken;
    if (pumps) opened(operation.ambient, service)[month] = ambientHeat({ mode: service, output: given, input: taken });
  }
  if (driver) drive(driver, input, building);
}

/** The service that gets what a machine recovers while it gives another. */
export function recoveredFor({ heatRecovery, services }: System, from: ThermalService): ThermalService | undefined {
  if (!heatRecovery) return undefined;
  return from === "cooling" ? "hotWater" : services.includes("cooling") ? undefined : "cooling";
}

/** Moves a share of what the machine would exchange with its surroundings for one service to another. */
function recover({ remaining, operation, trace }: Run, from: ThermalService, to: ThermalService): void {
  const share = operation.system.heatRecovery ?? 0;
  for (let month = 0; month < 12; month++) {
    const [exchanged, wanted] = [operation.ambient[from][month]!, remaining[to][month]!];
    if (wanted <= 0 || exchanged <= 0) continue;
    const section =
      trace && inMonth(trace, phrase("Recovery for {service}", { service: SERVICE_NAMES[to].toLowerCase() }), month);
    const value = recoveredHeat({ left: wanted, share, exchanged }, section);
    opened(remaining, to)[month] = loadLeft({ load: wanted, output: value });
    opened(operation.ambient, from)[month] = exchanged - value;
    opened(operation.output, to)[month]! += value;
    opened(operation, "recovered")[month]! += value;
  }
}

function operate(run: Run): void {
  const { building, earlier, spread } = run;
  const { system } = run.operation;
  const driver = earlier.find((other) => other.system.name === system.drivenBy);
  if (system.drivenBy !== undefined && !driver) {
    throw new InputError(message("system.driverAfterChiller", { drivenBy: system.drivenBy }), system.place);
  }
  // Only a capacity or the outdoor air makes it matter when in the month the load falls.
  const followsAir =
    usesOutdoorAir(system.source) ||
    followsCurve(system, building.plant) ||
    system.services.some((service) => hasDuty(system, service, building));
  const time = system.capacity || followsAir ? new RunningTime(system, spread) : undefined;
  for (const service of SERVING_ORDER) {
    if (!system.services.includes(service)) continue;
    serve(run, service, driver, time);
    const to = recoveredFor(system, service);
    if (to) recover(run, service, to);
  }
}

function cogenerate(operation: OpenFlows, trace?: Trace): void {
  const [{ system, input }, electricity] = [operation, opened(operation, "electricity")];
  const { name, electricalEfficiency: efficiency = 0 } = system;
  for (let month = 0; month < 12; month++) {
    const fuel = input.heating[month]! + input.cooling[month]! + input.hotWater[month]!;
    electricity[month] = chpYield(
      { fuel, efficiency },
      trace && inMonth(trace, phrase("Electricity from {name}", { name }), month),
    );
  }
}

/** Lets each system in turn take what it can of the load. What none takes is `remaining`. */
export function dispatch(
  building: Building,
  needs: PlantNeeds,
  load: ByService<Monthly>,
  hourlyPv: boolean,
  trace?: Trace,
): { operations: SystemFlows[]; remaining: ByService<Monthly> } {
  const copy = (months: Monthly): Monthly => (months === NOTHING ? months : months.slice());
  const remaining = { heating: copy(load.heating), cooling: copy(load.cooling), hotWater: copy(load.hotWater) };
  const operations: OpenFlows[] = [];
  const spread = new LoadSpread(building, needs);
  for (const system of building.plant.systems) {
    const section = trace?.section(system.name);
    const makesPower = system.type === "PV" || system.type === "wind";
    const potential = makesPower
      ? NOTHING
      : system.type === "solar thermal"
        ? harvest(system, building, hourlyPv, section)
        : system.capacity === undefined
          ? UNLIMITED
          : plus(NOTHING, HOURS, system.capacity);
    const operation = {
      system,
      output: threeServices(),
      input: threeServices(),
      ambient: threeServices(),
      driving: NOTHING,
      recovered: NOTHING,
      electricity: makesPower ? harvest(system, building, hourlyPv, section) : NOTHING,
      potential,
      spare: potential.slice(),
    };
    operate({ building, remaining, spread, operation, earlier: operations, trace: section });
    operations.push(operation);
  }
  // A CHP unit follows the heat, some of which a later chiller may ask for.
  for (const operation of operations) if (operation.system.type === "CHP") cogenerate(operation, trace);
  return { operations, remaining };
}
