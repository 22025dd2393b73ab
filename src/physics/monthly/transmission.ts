import {
  bridgeTransfer,
  skyRadiation,
  surfaceConductance,
  surfaceTransmission,
} from "../../equations/generated/envelope";
import type { Trace } from "../../equations/trace";
import type { Boundary, Bridge, Surface } from "../../model/zone";
import { linearTransmittance } from "../envelope/bridges";
import { constructionU, type Beyond } from "../envelope/construction";
import { groundFactor } from "../envelope/ground-contact";
import { OUTSIDE_RESISTANCE } from "../envelope/u-value";

/** How one surface loses heat. */
export interface SurfaceTransfer {
  readonly surface: Surface;
  /** W/(m²K) */
  readonly u: number;
  readonly b: number;
  /** With its thermal bridges, before b, W/K. */
  readonly conductance: number;
  /** Through its thermal bridges, after b, W/K. */
  readonly bridges: number;
  /** In all, bridges included, W/K. */
  readonly coefficient: number;
  /** Extra radiation to the sky, before any shades, W. */
  readonly skyLoss: number;
}

export const BEYOND: Readonly<Record<Boundary["kind"], Beyond>> = {
  outside: "outside air",
  ground: "soil",
  unheated: "indoor air",
  adiabatic: "indoor air",
  internal: "indoor air",
  fixed: "indoor air",
  space: "indoor air",
  zone: "indoor air",
};

/** What passes to another zone is no loss to the building, and is balanced between the zones. */
function temperatureFactor(boundary: Boundary): number {
  if ("b" in boundary) return boundary.b;
  return boundary.kind === "outside" || boundary.kind === "fixed" || boundary.kind === "space" ? 1 : 0;
}

/** W/K */
export function bridgeConductance(bridge: Bridge): number {
  return bridgeTransfer(bridge);
}

/** Whether a bridge is free of its surface's b. ISO 13370 adds a slab's edge in full: it lies between the room and the outside air. */
export function reachesOutside({ includesB }: Bridge, boundary: Boundary): boolean {
  return "b" in boundary && !!(includesB || (boundary.kind === "ground" && boundary.contact));
}

/** The b of a listed bridge. */
export function bridgeFactor(bridge: Bridge, boundary: Boundary, b: number): number {
  return reachesOutside(bridge, boundary) ? 1 : b;
}

/** `airToSky` is how much colder than the air the sky is, K. A computed space's b is given, since its balance sets it. */
export function surfaceTransfer(
  surface: Surface,
  airToSky: number,
  trace?: Trace,
  spaceFactor?: number,
): SurfaceTransfer {
  const { area, boundary, bridgeSurcharge: surcharge } = surface;
  const u = constructionU(surface.construction, BEYOND[boundary.kind], trace);
  const b = spaceFactor ?? temperatureFactor(boundary);
  const skyLoss = boundary.kind === "outside" ? radiationToSky(surface, u, airToSky, trace) : 0;
  const contact = boundary.kind === "ground" ? boundary.contact : undefined;
  if (contact && trace) groundFactor(surface.construction, contact, trace.section("Ground"));
  let [listed, whole] = [0, 0];
  for (const bridge of surface.bridges) {
    const section = trace?.section(bridge.name);
    if (section && bridge.ready) linearTransmittance(bridge.ready, section);
    const conductance = bridgeTransfer(bridge, section);
    if (reachesOutside(bridge, boundary)) whole += conductance;
    else listed += conductance;
  }
  const { surchargeU = u } = surface;
  const terms = { area, u, b, surcharge, surchargeU, listed, whole };
  const { bridges, coefficient } = surfaceTransmission(terms, trace);
  return { surface, u, b, conductance: surfaceConductance(terms), bridges, coefficient, skyLoss };
}

function radiationToSky(
  { area, plane, shadedShare, construction }: Surface,
  u: number,
  airToSky: number,
  trace?: Trace,
) {
  const emissivity = construction.emissivity!;
  const [outside, sunlit] = [OUTSIDE_RESISTANCE, 1 - shadedShare];
  return skyRadiation({ area, u, outside, sunlit, tilt: plane.tilt, emissivity, airToSky }, trace).skyLoss;
}
