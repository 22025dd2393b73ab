import { once } from "../../base/caches";
import { DAYS_IN_MONTH, daysInSeason } from "../../base/calendar";
import { at } from "../../base/errors";
import { sum } from "../../base/numbers";
import { circuitLoad } from "../../equations/generated/circuits";
import { litArea, loadEnergy, monthlyPart } from "../../equations/generated/electricity";
import { recoveredLoss, waterLoad } from "../../equations/generated/hot-water";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { Carrier } from "../../model/carrier";
import type { ElectricLoad, Service, ThermalService } from "../../model/plant";
import type { Mode } from "../../model/use";
import { HOURS_IN_YEAR } from "../climate/weather";
import type { Needs } from "../monthly/needs";
import { distributionEfficiency, emittedIn } from "./circuit";
import { daysOfUse, stretched } from "./days-of-use";
import { coldWaterOf, yearlyHotWater } from "./hot-water";
import { lightingOf, litHours } from "./lighting";
import { inMonth, NOTHING, plus, zeros } from "./months";
import { byService, SERVICE_NAMES } from "./plant";

/** What air handling units take on top of the rooms' needs, kWh in each month. Steam and fans are electricity. */
export interface AirHandlingNeeds extends Readonly<Record<"heating" | "cooling" | "steam" | "fans", Monthly>> {
  /** Each unit's coils in each hour, W. */
  readonly coils?: readonly Readonly<Record<Mode, Float64Array>>[];
  /** For the steam that is not electric. */
  readonly steamFuels?: readonly Purchase[];
}

export interface Purchase {
  readonly carrier: Carrier;
  readonly months: Monthly;
}

export type PlantNeeds = Needs & { readonly airHandling?: AirHandlingNeeds };

/** kWh in each month. */
export interface Demand {
  /** At the room, the tap or the socket. */
  readonly need: Readonly<Record<Service, Monthly>>;
  /** What the generators are asked for: the need and the circuit's losses. */
  readonly load: Readonly<Record<ThermalService, Monthly>>;
  /** Lights, appliances, fans and pumps. */
  readonly electricity: Readonly<Record<Service, Monthly>>;
  /** The lights and loads behind that, each with its kWh and its hours in the year, if those are known. */
  readonly draws: readonly { readonly service: Service; readonly energy: number; readonly hours?: number }[];
}

function yearlyLoad(load: ElectricLoad, floorArea: number, trace?: Trace): number {
  const { power = 0, powerDensity = 0, airFlow = 0, fanEnergy = 0, hours = 0, energy = 0 } = load;
  return loadEnergy({ power, powerDensity, floorArea, airFlow, fanEnergy, hours, energy }, trace);
}

/** What the emitters of all zones take, kWh in each month. */
export function emittedLoad(building: Building, { zones }: Needs, mode: Mode, trace?: Trace): Monthly {
  const circuit = building.plant.circuits?.[mode];
  let emitted = NOTHING;
  for (const own of zones) {
    // A room without plant has no emitter, for which the tables might lack a figure.
    if (own[mode] === NOTHING || (own.zone.off?.[mode] && sum(own[mode]) === 0)) continue;
    emitted = plus(
      emitted,
      circuit
        ? emittedIn(own, circuit, mode, building, trace?.section(phrase("Zone {name}", { name: own.zone.name })))
        : own[mode],
    );
  }
  return emitted;
}

/** The zones' and the air handlers' need, and the load on the generators. */
function spaceLoad(building: Building, needs: PlantNeeds, mode: Mode, free: Monthly, trace?: Trace) {
  const circuit = building.plant.circuits?.[mode];
  const air = needs.airHandling?.[mode] ?? NOTHING;
  const need = needs.zones.reduce((all, zone) => plus(all, zone[mode]), NOTHING);
  if (need === NOTHING && air === NOTHING) return { need, load: NOTHING };
  const section = circuit && trace?.section(`${SERVICE_NAMES[mode]} circuit`);
  const rooms = emittedLoad(building, needs, mode, section);
  const distribution = circuit ? distributionEfficiency(circuit, section) : 1;
  const load = zeros();
  for (let month = 0; month < 12; month++) {
    const emitted = rooms[month]!;
    const coils = air[month]!;
    if (emitted + coils === 0) continue;
    const recovered = free[month]!;
    const own = inMonth(section ?? (recovered + coils > 0 ? trace : undefined), SERVICE_NAMES[mode], month);
    load[month] = circuitLoad({ need: need[month]!, emitted, recovered, coils, distribution }, own).load;
  }
  return { need: plus(need, air), load };
}

/** A year's energy in the months, in proportion to `shape`. A building that never opens has it on every day. */
function spreadOver(yearly: number, shape: Monthly): Monthly {
  const own = sum(shape) > 0 ? shape : DAYS_IN_MONTH;
  const [months, whole] = [zeros(), sum(own)];
  for (let month = 0; month < 12; month++) months[month] = monthlyPart({ yearly, part: own[month]!, whole });
  return months;
}

/** Everything that the plant has to supply. Yearly figures follow the days of use, and a pump's its service's load. */
export function demandOf(building: Building, needs: PlantNeeds, trace?: Trace): Demand {
  const { plant, climate } = building;
  const area = floorArea(building);
  const need = byService(() => NOTHING);
  const electricity = byService(() => NOTHING);

  const open = once(() => daysOfUse(building.zones));
  for (const use of plant.hotWater ?? []) {
    const site = { floorArea: area, days: sum(open().longest), cold: coldWaterOf(climate) };
    const heat = yearlyHotWater(use, site, trace?.section(phrase("Hot water: {name}", { name: use.name })));
    need.hotWater = plus(need.hotWater, spreadOver(heat, stretched(open().longest, use.days ?? 0)));
  }
  const pipes = plant.circuits?.hotWater;
  const piping = pipes && trace?.section("Hot water circuit");
  const distribution = pipes ? distributionEfficiency(pipes, piping) : 1;
  if (piping) waterLoad({ need: sum(need.hotWater), distribution }, piping);
  const { recoverable } = pipes ?? {};
  const warmth = !recoverable
    ? NOTHING
    : daysInSeason(building.rules.season.heating).map((days, month) =>
        recoveredLoss({
          need: need.hotWater[month]!,
          distribution,
          recoverable,
          days,
          daysInMonth: DAYS_IN_MONTH[month]!,
        }),
      );
  const heating = spaceLoad(building, needs, "heating", warmth, trace);
  const cooling = spaceLoad(building, needs, "cooling", NOTHING, trace);
  [need.heating, need.cooling] = [heating.need, cooling.need];
  const hotWater =
    need.hotWater === NOTHING ? NOTHING : need.hotWater.map((heat) => waterLoad({ need: heat, distribution }));
  const load = { heating: heating.load, cooling: cooling.load, hotWater };

  const draws: Demand["draws"][number][] = [];
  const draw = (service: Service, energy: number, hours: number | undefined, shape: Monthly): void => {
    electricity[service] = plus(electricity[service], spreadOver(energy, shape));
    draws.push({ service, energy: energy * (plant.useFactors?.[service] ?? 1), hours });
  };
  for (const use of plant.lighting ?? []) {
    const section = trace?.section(phrase("Lighting: {name}", { name: use.name }));
    const { lamps, standby } = at({ table: "Lighting" }, () => lightingOf(use, climate.latitude, section));
    const over = (perArea: number): number => litArea({ perArea, area: use.area ?? area }, section);
    const hours = sum(litHours(use));
    draw("lighting", over(lamps), hours, stretched(open().mean, hours / 24));
    draw("lighting", over(standby), HOURS_IN_YEAR, DAYS_IN_MONTH);
  }
  for (const use of plant.loads ?? []) {
    const follows = use.service === "heating" || use.service === "cooling" ? load[use.service] : NOTHING;
    const shape = sum(follows) > 0 ? follows : stretched(open().mean, (use.hours ?? 0) / 24);
    draw(
      use.service,
      yearlyLoad(use, area, trace?.section(phrase("Load: {name}", { name: use.name }))),
      use.hours,
      shape,
    );
  }
  const { fans, steam, steamFuels = [] } = needs.airHandling ?? {};
  electricity.ventilation = plus(plus(electricity.ventilation, fans), steam);
  need.ventilation = steamFuels.reduce((all, { months }) => plus(all, months), electricity.ventilation);
  need.lighting = electricity.lighting;
  need.appliances = electricity.appliances;
  for (const service in plant.useFactors) {
    for (const amounts of [need, electricity, load] as Record<string, Monthly>[]) {
      if (service in amounts) amounts[service] = plus(NOTHING, amounts[service], plant.useFactors[service as Service]);
    }
  }
  return { need, load, electricity, draws };
}
