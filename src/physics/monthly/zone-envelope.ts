import { keptWith } from "../../base/caches";
import { monthly } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import { glazedShare as glazedShareOf } from "../../equations/generated/balance";
import { fixedNeighbours, opaqueSun, zoneSkyLoss, zoneTransmission } from "../../equations/generated/zone";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Climate } from "../../model/climate";
import type { BalanceRules } from "../../model/rules";
import type { Space, Surface, Zone } from "../../model/zone";
import { contactOf, groundMonths } from "../envelope/ground-periodic";
import { zoneCapacity } from "./capacity";
import { hasBlind, type Half } from "./shade";
import { collected, collectorOf, type Collector } from "./solar-gains";
import { spaceNetwork, zonesAround, type SpaceMonth } from "./space";
import { surfaceTransfer, type SurfaceTransfer } from "./transmission";
import { spacesOf } from "./zone";

/** What a zone's surfaces do in one month. Flows are means in W, and losses count outward. */
export interface Exposure {
  readonly outdoor: number;
  /** W/K */
  readonly transmission: number;
  readonly skyLoss: number;
  /** What the ground's lag and neighbours at fixed temperatures change in the loss that `transmission` gives toward outdoors. */
  readonly adjacent: number;
  readonly solarGlazed: number;
  readonly solarOpaque: number;
  /** Sun and other gains that arrive by way of adjacent spaces. */
  readonly spaceGains: number;
}

/** What a zone's surfaces add up to, with its blinds and adjacent spaces in one state. */
export interface Envelope {
  readonly surfaces: readonly SurfaceTransfer[];
  /** W/K */
  readonly transmissionCoefficient: number;
  /** Window area over floor area. */
  readonly glazedShare: number;
  readonly glazed: readonly Collector[];
  readonly opaque: readonly Collector[];
  /** Each outside surface's radiation to the sky, W, and the share of the sky that its shades leave in view. */
  readonly sky: { readonly losses: readonly number[]; readonly views: readonly (Monthly | undefined)[] };
  /** What the ground's lag adds to the loss of each surface that has a row in Grounds, W. */
  readonly lags: ReadonlyMap<Surface, Monthly>;
  /** The surfaces toward rooms at fixed temperatures: their heat transfer, W/K, and those temperatures. */
  readonly fixed: { readonly surfaces: readonly number[]; readonly beyond: readonly number[] };
  readonly months: Monthly<Exposure>;
}

/** The zones that are balanced together, and the spaces between and around them. */
export interface Neighbourhood {
  readonly zones: readonly Zone[];
  readonly spaces: ReadonlyMap<Space, Monthly<SpaceMonth>>;
  /** Of the blinds and the spaces. */
  readonly state: Half;
}

export function neighbourhoodOf(
  zones: readonly Zone[],
  climate: Climate,
  rules: BalanceRules,
  trace?: Trace,
  state: Half = "winter",
): Neighbourhood {
  const spaces = new Map<Space, Monthly<SpaceMonth>>();
  for (const [space, around] of zonesAround(zones)) {
    spaces.set(
      space,
      spaceNetwork(space, around, climate, rules, state, trace?.section(phrase("Space {name}", { name: space.name }))),
    );
  }
  return { zones, spaces, state };
}

/** Whether a zone has anything with a summer state of its own. */
export function hasSummerState(zone: Zone): boolean {
  return zone.surfaces.some(hasBlind) || spacesOf([zone]).length > 0;
}

const ENVELOPES = { winter: keptWith<Envelope>(), summer: keptWith<Envelope>() };

/** A change of air, gains, plant or another zone leaves it as it was, unless a space lies between. */
export function zoneEnvelope(
  zone: Zone,
  climate: Climate,
  rules: BalanceRules,
  trace?: Trace,
  neighbourhood = neighbourhoodOf([zone], climate, rules),
): Envelope {
  if (trace || neighbourhood.spaces.size > 0) return envelopeOf(zone, climate, rules, neighbourhood, trace);
  const { surfaces, floorArea } = zone;
  const held = surfaces.some(contactOf) ? zone.setpoint : undefined;
  const keys = [climate, rules, floorArea, held?.heating, held?.cooling];
  return ENVELOPES[neighbourhood.state](surfaces, keys, () => envelopeOf(zone, climate, rules, neighbourhood));
}

function envelopeOf(
  zone: Zone,
  climate: Climate,
  rules: BalanceRules,
  { spaces, state }: Neighbourhood,
  trace?: Trace,
): Envelope {
  const glazed: Collector[] = [];
  const opaque: Collector[] = [];
  const sky = { losses: [] as number[], views: [] as (Monthly | undefined)[] };
  const lags = new Map<Surface, Monthly>();
  const fixed = { surfaces: [] as number[], beyond: [] as number[] };
  const steady = { transmission: 0, windows: [] as number[] };
  const surfaces = zone.surfaces.map((surface) => {
    const section = trace?.section(surface.name);
    const { boundary, construction } = surface;
    const space = boundary.kind === "space" ? spaces.get(boundary.space)![0] : undefined;
    const transfer = surfaceTransfer(surface, rules.airToSky, section, space?.b);
    if (!space) steady.transmission += transfer.coefficient;
    if (construction.glazing && transfer.b > 0) steady.windows.push(surface.area);
    if (boundary.kind === "fixed") {
      fixed.surfaces.push(transfer.coefficient);
      fixed.beyond.push(boundary.temperature);
    } else if (boundary.kind === "outside") {
      const collector = collectorOf(surface, transfer.u, climate, rules.incidenceFactor, state, section);
      (construction.glazing ? glazed : opaque).push(collector);
      sky.losses.push(transfer.skyLoss);
      sky.views.push(collector.skyView);
    } else if (contactOf(surface) && !rules.steadyGround) {
      const seasons = section?.section("The ground through the seasons");
      const months = groundMonths(surface, transfer.b * transfer.u, zone, climate.temperature, seasons);
      lags.set(
        surface,
        months.map(({ flow }) => flow),
      );
    }
    return transfer;
  });
  if (trace && zone.capacityFromLayers) zoneCapacity(zone.surfaces, trace);
  const transmissionCoefficient = zoneTransmission({ surfaces: surfaces.map((own) => own.coefficient) }, trace);

  const networks = spaces.size > 0 ? spacesOf([zone]).map((space) => spaces.get(space)!) : [];
  const months = monthly((month): Exposure => {
    const outdoor = climate.temperature[month]!;
    const flows = surfaceFlows({ glazed, opaque, sky }, month);
    let [transmission, skyLoss] = [steady.transmission, flows.skyLoss];
    let adjacent = adjacentFlow({ fixed, lags }, outdoor, month);
    let spaceGains = 0;
    for (const network of networks) {
      const node = network[month]!;
      const inward = node.inward.get(zone)!;
      const share = inward / node.total;
      transmission += node.b * inward;
      skyLoss += share * node.skyLoss;
      adjacent -= share * node.neighbours;
      spaceGains += share * node.gains + node.sunShares.get(zone)! * node.entering;
    }
    const { solarGlazed, solarOpaque } = flows;
    return { outdoor, transmission, skyLoss, adjacent, solarGlazed, solarOpaque, spaceGains };
  });
  const glazedShare = glazedShareOf({ windows: steady.windows, floorArea: zone.floorArea });
  return { surfaces, transmissionCoefficient, glazedShare, glazed, opaque, sky, lags, fixed, months };
}

/** What the ground's lag and rooms at fixed temperatures change in the loss through a zone's own surfaces, W. */
export function adjacentFlow(
  { fixed, lags }: Pick<Envelope, "fixed" | "lags">,
  outdoor: number,
  month: number,
): number {
  const { surfaces, beyond } = fixed;
  return fixedNeighbours({ outdoor, surfaces, beyond }) + sumOf(lags.values(), (flow) => flow[month]!);
}

/** What sun and sky do to a zone's own surfaces in a month, W. */
export function surfaceFlows(
  { glazed, opaque, sky }: Pick<Envelope, "glazed" | "opaque" | "sky">,
  month: number,
  trace?: Trace,
): Pick<Exposure, "skyLoss" | "solarGlazed" | "solarOpaque"> {
  return {
    skyLoss: zoneSkyLoss({ surfaces: sky.losses, skyView: sky.views.map((view) => view?.[month] ?? 1) }, trace),
    solarGlazed: collected(glazed, month, trace),
    solarOpaque: collected(opaque, month, trace, opaqueSun),
  };
}
