/* The class of each flat of a block: its own envelope, with its share of the central plant. */
import { InputError } from "../base/errors";
import { sum, sumOf } from "../base/numbers";
import type { Trace } from "../equations/trace";
import { message, phrase } from "../messages/message";
import type { AirUnit } from "../model/air-unit";
import { floorArea, type Building } from "../model/building";
import type { Plant, System, ThermalService } from "../model/plant";
import type { RatingChoice } from "../model/rating";
import type { Boundary, Space, Surface, Zone } from "../model/zone";
import { greatestFreshAir } from "../physics/air/unit-run";
import type { Needs } from "../physics/monthly/needs";
import { SERVICE_NAMES } from "../physics/systems/plant";
import { needsAndEnergy } from "./assessment";
import { plainU } from "./elements";
import { INPUTS } from "./inputs";
import { ITALIAN_INPUTS } from "./italy/conditions";
import { rate, type Rating } from "./rating";

const SOURCE = "EBEP's rule for a plant that flats share";

/** The alike flats of one zone. */
export interface FlatRating {
  readonly name: string;
  readonly count: number;
  /** Of one flat, m². */
  readonly floorArea: number;
  readonly rating: Rating;
}

const times = (value: number | undefined, share: number): number | undefined => value && value * share;

function shareOf(symbol: string, meaning: string, own: number, all: number, trace?: Trace): number {
  const inputs = { x_flats: own, x_block: all };
  trace?.step({ symbol, meaning, equation: "x_flats / x_block", inputs, value: own / all, unit: "", source: SOURCE });
  return own / all;
}

/** The part of a stairwell or an attic that is one zone's, which leaves the space's b factor as it is in the block. */
function partOfSpace(space: Space, zone: Zone, block: Building): Space {
  const contact = ({ surfaces }: Zone): number =>
    sumOf(surfaces, (own) =>
      own.boundary.kind === "space" && own.boundary.space === space ? own.area * plainU(own) : 0,
    );
  const share = contact(zone) / sumOf(block.zones, contact) || 1;
  const part = (surface: Surface): Surface => ({
    ...surface,
    area: surface.area * share,
    bridges: surface.bridges.map((own) => ({ ...own, length: own.length * share, count: own.count * share })),
  });
  const surfaces = { winter: space.surfaces.winter.map(part), summer: space.surfaces.summer.map(part) };
  return { ...space, surfaces, volume: space.volume * share, internalGains: space.internalGains * share };
}

/** The zone among neighbours that are as warm as it is. */
function alone(zone: Zone, block: Building): Zone {
  const parts = new Map<Space, Boundary & { kind: "space" }>();
  const shared = <B extends Boundary>(boundary: B) => {
    if (boundary.kind !== "space") return boundary;
    const { space } = boundary;
    if (!parts.has(space)) parts.set(space, { kind: "space", space: partOfSpace(space, zone, block) });
    return parts.get(space)!;
  };
  return {
    ...zone,
    surfaces: zone.surfaces.map((own) => ({
      ...own,
      boundary: own.boundary.kind === "zone" ? { kind: "adiabatic" } : shared(own.boundary),
    })),
    intake: zone.intake && { ...zone.intake, from: shared(zone.intake.from) },
  };
}

/** A generator goes by the need that it meets, and all else by floor area. A dwelling's hot water is its own. */
function partOfPlant(plant: Plant, zone: Zone, byArea: number, byNeed: (system: System) => number): Plant {
  const dwelling = plant.hotWater?.find(({ activity }) => activity === "dwelling");
  const others = plant.hotWater?.filter(({ activity }) => activity !== "dwelling") ?? [];
  return {
    ...plant,
    systems: plant.systems.map((system) => {
      const share = byNeed(system);
      return { ...system, share, capacity: times(system.capacity, share), area: times(system.area, share) };
    }),
    hotWater: [
      ...(dwelling ? [{ ...dwelling, count: zone.flats, area: undefined, heat: times(dwelling.heat, byArea) }] : []),
      ...others.map((use) => ({
        ...use,
        count: (use.count ?? 1) * byArea,
        area: times(use.area, byArea),
        heat: times(use.heat, byArea),
      })),
    ],
    lighting: plant.lighting?.map((use) => ({ ...use, area: times(use.area, byArea) })),
    loads: plant.loads?.map((load) => ({
      ...load,
      power: times(load.power, byArea),
      airFlow: times(load.airFlow, byArea),
      energy: times(load.energy, byArea),
    })),
  };
}

function partOfUnits(zone: Zone, { airUnits = [], zones }: Building): AirUnit[] | undefined {
  const units = airUnits
    .filter((unit) => unit.zones.includes(zone.name))
    .map((unit) => {
      const share = greatestFreshAir([zone]) / greatestFreshAir(zones.filter(({ name }) => unit.zones.includes(name)));
      return { ...unit, zones: [zone.name], designFlow: times(unit.designFlow, share) };
    });
  return units.length > 0 ? units : undefined;
}

function partOfInputs(rating: RatingChoice, zone: Zone, byArea: number): RatingChoice {
  const values = new Map(rating.values).set(ITALIAN_INPUTS.dwellings, zone.flats!);
  const gross = values.get(INPUTS.grossArea);
  if (gross !== undefined) values.set(INPUTS.grossArea, Number(gross) * byArea);
  return { ...rating, values, yearlyUse: new InputError(message("rating.billsOfBlock")) };
}

/** One zone's flats as a building of their own. `hotWater` is the block's need, kWh. */
function flatsAlone(zone: Zone, block: Building, needs: Needs, hotWater: number, trace?: Trace): Building {
  const byArea = shareOf("s_A", "Share of the block's floor area", zone.floorArea, floorArea(block), trace);
  const own = needs.zones.filter((other) => other.zone.name === zone.name);
  const needOf = (services: readonly ThermalService[], zones: Needs["zones"], water: number): number =>
    sumOf(services, (service) => (service === "hotWater" ? water : sumOf(zones, (one) => sum(one[service]))));
  const byNeed = ({ name, services }: System): number => {
    const [part, all] = [needOf(services, own, byArea * hotWater), needOf(services, needs.zones, hotWater)];
    if (part === 0) return byArea;
    const served = services.map((service) => SERVICE_NAMES[service].toLowerCase()).join(" and ");
    return shareOf("s_Q", phrase("Share of {name}, by the need for {served}", { name, served }), part, all, trace);
  };
  return {
    ...block,
    zones: [alone(zone, block)],
    plant: partOfPlant(block.plant, zone, byArea, byNeed),
    airUnits: partOfUnits(zone, block),
    rating: partOfInputs(block.rating, zone, byArea),
  };
}

/** For each zone that holds flats. A refusal is part of the result. */
export function rateFlats(block: Building, trace?: Trace): FlatRating[] {
  const zones = block.zones.filter(({ flats }) => flats);
  if (zones.length === 0) return [];
  const { needs, energy } = needsAndEnergy(block, "monthly");
  const hotWater = sum(energy.byService.hotWater.need);
  return zones.map((zone) => {
    const [section, count] = [trace?.section(zone.name), zone.flats!];
    const rating = rate(flatsAlone(zone, block, needs, hotWater, section), section);
    return { name: zone.name, count, floorArea: zone.floorArea / count, rating };
  });
}
