import { MONTH_NAMES, monthly } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { sum, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Climate } from "../../model/climate";
import type { BalanceRules } from "../../model/rules";
import type { Space, Surface, Zone } from "../../model/zone";
import { HEAT_FLOW } from "../envelope/construction";
import { INSIDE_RESISTANCE } from "../envelope/u-value";
import type { Half } from "./shade";
import { collected, collectorOf, type Collector } from "./solar-gains";
import { surfaceTransfer, type SurfaceTransfer } from "./transmission";
import { airConductance } from "./ventilation";
import { spacesOf } from "./zone";

/** Where the sun that enters a space through its windows ends up, as shares that add up to 1. */
interface SunPaths {
  /** For each zone: through the partition's windows, or absorbed on the partition and conducted through it. */
  readonly zones: readonly number[];
  readonly air: number;
  /** Back out through the windows, or absorbed on the outer surfaces and conducted through them. */
  readonly lost: number;
}

/** The air node of a space in one month. */
export interface SpaceMonth {
  /** To outdoors, through the outer surfaces and with the air, W/K. */
  readonly outward: number;
  /** Through the partitions of each zone that touches the space or draws air from it, W/K. */
  readonly inward: ReadonlyMap<Zone, number>;
  /** Both together, W/K. */
  readonly total: number;
  readonly b: number;
  /** Sun through the outer windows, W. */
  readonly entering: number;
  readonly paths: SunPaths;
  /** `paths.zones`, by the zone. */
  readonly sunShares: ReadonlyMap<Zone, number>;
  /** What the sun and the space's own gains give its air, W. */
  readonly gains: number;
  /** Radiation to the sky, W. */
  readonly skyLoss: number;
  /** What neighbours at fixed temperatures give its air beyond what the outdoors would, W. */
  readonly neighbours: number;
}

interface Shell {
  readonly outer: readonly SurfaceTransfer[];
  readonly collectors: ReadonlyMap<SurfaceTransfer, Collector>;
  readonly outward: number;
  readonly paths: SunPaths;
}

const SOURCE = "Cecconi, 2.11, solved by its node equations";

/** Each space, with the zones that touch it or draw air from it. */
export function zonesAround(zones: readonly Zone[]): Map<Space, Zone[]> {
  const around = new Map(spacesOf(zones).map((space): [Space, Zone[]] => [space, []]));
  for (const zone of around.size > 0 ? zones : []) for (const space of spacesOf([zone])) around.get(space)!.push(zone);
  return around;
}

export function isToward(space: Space, { boundary }: Surface): boolean {
  return boundary.kind === "space" && boundary.space === space;
}

/**
 * An unconditioned space as the steady network of Cecconi, 2.11, for any shape and any number of zones. The printed
 * solution is not used: 2.11-4 lacks an absorptance, so it would not conserve energy.
 */
export function spaceNetwork(
  space: Space,
  zones: readonly Zone[],
  climate: Climate,
  rules: BalanceRules,
  state: Half,
  trace?: Trace,
): Monthly<SpaceMonth> {
  const partitions = zones.map(({ surfaces }) =>
    surfaces.filter((surface) => isToward(space, surface)).map((surface) => surfaceTransfer(surface, 0)),
  );
  const byZone = (values: readonly number[]) => new Map(zones.map((zone, index) => [zone, values[index]!]));
  const conductances = partitions.map((transfers) => sumOf(transfers, ({ conductance }) => conductance));
  const inward = byZone(conductances);
  const drawn = sumOf(zones, ({ intake, volume, airChanges }) =>
    intake?.from.kind === "space" && intake.from.space === space
      ? airConductance(volume, intake.share * airChanges)
      : 0,
  );
  const { outer, collectors, outward, paths } = shellOf(space, state, partitions, drawn, climate, rules, trace);
  const sunShares = byZone(paths.zones);

  return monthly((month) => {
    const total = outward + sum(conductances);
    if (total <= 0) throw new InputError(message("balance.spaceLosesNoHeat", { name: space.name }));
    let [entering, absorbed, skyLoss, neighbours] = [0, 0, 0, 0];
    for (const transfer of outer) {
      const { boundary, construction } = transfer.surface;
      if (boundary.kind === "fixed")
        neighbours += transfer.coefficient * (boundary.temperature - climate.temperature[month]!);
      const collector = collectors.get(transfer);
      if (!collector) continue;
      if (construction.glazing) entering += collected([collector], month);
      else absorbed += collected([collector], month);
      skyLoss += transfer.skyLoss * (collector.skyView?.[month] ?? 1);
    }
    const gains = paths.air * entering + absorbed + space.internalGains;
    const section = trace?.section(MONTH_NAMES[month]!);
    section?.step({
      symbol: "Φ_u",
      meaning: "Heat to the space's air: sun through its windows, sun on its opaque parts, and its own gains",
      equation: "f_air * Φ_T + Φ_O + Φ_int",
      inputs: { f_air: paths.air, Φ_T: entering, Φ_O: absorbed, Φ_int: space.internalGains },
      value: gains,
      unit: "W",
      source: SOURCE,
    });
    section?.step({
      symbol: "b_u",
      meaning: "Share of the temperature difference that lies across the partitions",
      equation: "H_ue / (H_ue + sum(H_iu))",
      inputs: { H_ue: outward, H_iu: conductances.filter(Boolean) },
      value: outward / total,
      unit: "",
      source: "ISO 13789; Cecconi, eq. 2.11-12",
    });
    return { outward, inward, total, b: outward / total, entering, paths, sunShares, gains, skyLoss, neighbours };
  });
}

/** Mean over the month, °C, with the zones at the given temperatures. */
export function spaceTemperature(
  node: SpaceMonth,
  outdoor: number,
  indoorOf: (zone: Zone) => number,
  trace?: Trace,
): number {
  const [inward, indoor] = [[...node.inward.values()], [...node.inward.keys()].map(indoorOf)];
  const fromZones = sum(inward.map((conductance, zone) => conductance * (indoor[zone]! - outdoor)));
  const value = outdoor + (fromZones + node.gains + node.neighbours - node.skyLoss) / node.total;
  trace?.step({
    symbol: "θ_u",
    meaning: "Mean temperature of the space",
    equation: "θ_e + (sum(H_iu * (θ_i - θ_e)) + Φ_u + Φ_adj - Φ_r) / (H_ue + sum(H_iu))",
    inputs: {
      θ_e: outdoor,
      H_iu: inward,
      θ_i: indoor,
      Φ_u: node.gains,
      Φ_adj: node.neighbours,
      Φ_r: node.skyLoss,
      H_ue: node.outward,
    },
    value,
    unit: "°C",
    source: SOURCE,
  });
  return value;
}

type Partitions = readonly (readonly SurfaceTransfer[])[];

function shellOf(
  space: Space,
  state: Half,
  partitions: Partitions,
  drawn: number,
  climate: Climate,
  rules: BalanceRules,
  trace?: Trace,
): Shell {
  const collectors = new Map<SurfaceTransfer, Collector>();
  const outer = space.surfaces[state].map((surface) => {
    const section = trace?.section(surface.name);
    const transfer = surfaceTransfer(surface, space.sunlit ? rules.airToSky : 0, section);
    if (space.sunlit && surface.boundary.kind === "outside") {
      collectors.set(transfer, collectorOf(surface, transfer.u, climate, rules.incidenceFactor, state, section));
    }
    return transfer;
  });
  const byAir = airConductance(space.volume, space.airChanges[state]);
  const outward = sumOf(outer, ({ coefficient }) => coefficient) + byAir + drawn;
  trace?.step({
    symbol: "H_ue",
    meaning: "From the space to outdoors: its surfaces, its own air changes, and the air that zones draw through it",
    equation: "sum(H_k) + H_ve + H_drawn",
    inputs: { H_k: outer.map(({ coefficient }) => coefficient), H_ve: byAir, H_drawn: drawn },
    value: outward,
    unit: "W/K",
    source: SOURCE,
  });
  const paths = sunPaths(space.absorptance, outer, partitions, rules.incidenceFactor);
  const shares = [
    ["f_i", "reaches the zones through the partitions", sum(paths.zones)],
    ["f_air", "warms the space's air", paths.air],
    ["f_e", "leaves again", paths.lost],
  ] as const;
  for (const [symbol, fate, value] of space.sunlit ? shares : []) {
    const rule = "It falls on the faces by their area; what they reflect is spread over all faces until it is used up";
    trace?.step({
      symbol,
      meaning: phrase("Share of the entering sun that {fate}", { fate }),
      rule,
      value,
      unit: "",
      source: SOURCE,
    });
  }
  return { outer, collectors, outward, paths };
}

/** The sun first meets the floor, the partitions and the opaque walls, by their area. What they reflect is diffuse. */
export function sunPaths(
  absorptance: number,
  outer: readonly SurfaceTransfer[],
  partitions: Partitions,
  incidenceFactor: number,
): SunPaths {
  const faces = [outer, ...partitions].flatMap((transfers, index) =>
    transfers.map(({ surface, u, b }) => {
      const { glazing, type } = surface.construction;
      const passes = glazing && (1 - surface.shadedShare) * incidenceFactor * glazing.g * (1 - glazing.frameShare);
      return {
        zone: index - 1,
        area: surface.area,
        isLit: index > 0 || !glazing,
        takes: passes ?? absorptance,
        // Of the heat absorbed on a face, the share that flows through the element rather than into the air.
        through: glazing ? 1 : Math.min(1, b * u * INSIDE_RESISTANCE[HEAT_FLOW[type]]),
      };
    }),
  );
  const lit = sumOf(faces, ({ isLit, area }) => (isLit ? area : 0));
  const first = faces.map(({ isLit, area, takes }) => (isLit && lit > 0 ? (area * takes) / lit : 0));
  const reflected = 1 - sum(first);
  const taking = sumOf(faces, ({ area, takes }) => area * takes);
  const zones = partitions.map(() => 0);
  let [air, lost] = [0, taking > 0 ? 0 : 1];
  faces.forEach(({ zone, area, takes, through }, index) => {
    const share = taking > 0 ? first[index]! + (reflected * area * takes) / taking : 0;
    air += share * (1 - through);
    if (zone < 0) lost += share * through;
    else zones[zone]! += share * through;
  });
  return { zones, air, lost };
}
