/* The thermal envelope as the checks see it. */
import { unlessRefused } from "../base/errors";
import { sumOf } from "../base/numbers";
import { surfaceConductance } from "../equations/generated/envelope";
import { message, phrase } from "../messages/message";
import type { Boundary, Surface } from "../model/zone";
import { constructionU, homogeneous, isWindowOrDoor } from "../physics/envelope/construction";
import { dynamicProperties, type DynamicProperties } from "../physics/envelope/dynamic";
import { assembleWindow } from "../physics/envelope/window";
import type { ZoneBalance } from "../physics/monthly/monthly-balance";
import { BEYOND, bridgeConductance, bridgeFactor, type SurfaceTransfer } from "../physics/monthly/transmission";
import type { Application } from "./application";

export const U_UNIT = "W/(m²K)";

type Side = "outside" | "ground" | "unheated";

const SIDES: Readonly<Partial<Record<Boundary["kind"], Side>>> = {
  outside: "outside",
  ground: "ground",
  unheated: "unheated",
  space: "unheated",
};

const TOWARD: Readonly<Record<Side, (name: string) => string>> = {
  outside: (name) => name,
  ground: (name) => phrase("{name} on ground", { name }),
  unheated: (name) => phrase("{name} to unheated space", { name }),
};

/** What a surface faces, or undefined if it is no part of the thermal envelope. */
export function sideOf({ boundary }: Surface): Side | undefined {
  return SIDES[boundary.kind];
}

export type Part = Pick<SurfaceTransfer, "surface" | "b" | "conductance" | "coefficient">;

/**
 * The envelope's parts as a limit sees them: a window without its shutter, and each part with its share of the bridges
 * that it joins, whichever surface carries them in the balance.
 */
export function envelopeOf(balances: readonly ZoneBalance[]): Part[] {
  const outer = balances.flatMap(({ envelope }) => envelope.surfaces).filter(({ surface }) => sideOf(surface));
  const parts = new Map(
    outer
      .filter(({ surface }) => surface.area > 0)
      .map(({ surface, b }) => {
        const u = plainU(surface);
        const { area, bridgeSurcharge: surcharge, surchargeU = u } = surface;
        const conductance = surfaceConductance({ area, u, surcharge, surchargeU, listed: 0, whole: 0 });
        return [surface.name, { surface, b, conductance, coefficient: b * conductance }];
      }),
  );
  const all = [...parts.values()];
  const byArea = () => {
    const whole = areaOf(all);
    return all.map(({ surface }) => ({ surface: surface.name, share: surface.area / whole }));
  };
  for (const { surface, b } of outer) {
    for (const bridge of surface.bridges) {
      // A wall that is all glass has no area to carry a bridge, which then falls to the whole envelope.
      const { shares = [] } = bridge;
      const isPlaced = shares.length > 0 && shares.every((one) => parts.has(one.surface));
      for (const { surface: name, share } of isPlaced ? shares : byArea()) {
        const part = parts.get(name)!;
        part.conductance += share * bridgeConductance(bridge);
        part.coefficient += share * bridgeConductance(bridge) * bridgeFactor(bridge, surface.boundary, b);
      }
    }
  }
  return all;
}

/** For the checks that count bridges in a part's U: names each that may belong to two parts and is charged to one. */
export function warnOfUnsharedBridges(application: Application): void {
  for (const surface of application.building.zones.flatMap(({ surfaces }) => surfaces).filter(sideOf)) {
    for (const { name, length, junction } of surface.bridges) {
      const problem = message("rating.unsharedBridge", { bridge: name, surface: surface.name });
      if (length > 0 && !junction) application.warn(problem, { table: "Bridges" });
    }
  }
}

export function areaOf(transfers: readonly Part[]): number {
  return sumOf(transfers, ({ surface }) => surface.area);
}

/** The surfaces of one construction that face the same kind of thing. */
interface Element {
  /** `Floor on ground` */
  readonly name: string;
  readonly side: Side;
  /** The first, which stands for all. */
  readonly surface: Surface;
  readonly transfers: readonly Part[];
}

/** `variant` tells apart surfaces that a scheme treats differently, in words that are added to the name. */
export function elementsOf(transfers: readonly Part[], variant?: (surface: Surface) => string): Element[] {
  const elements = new Map<string, Element & { transfers: Part[] }>();
  for (const transfer of transfers) {
    const { surface } = transfer;
    const side = sideOf(surface)!;
    const [plain, words] = [TOWARD[side](surface.construction.name), variant?.(surface)];
    const name = words ? phrase("{name}{words}", { name: plain, words }) : plain;
    if (!elements.has(name)) elements.set(name, { name, side, surface, transfers: [] });
    elements.get(name)!.transfers.push(transfer);
  }
  return [...elements.values()];
}

/** The U-value that a limit applies to: without bridges, and a window's without its shutter. */
export function plainU({ construction, boundary }: Surface): number {
  return construction.window
    ? assembleWindow(construction.window).u
    : constructionU(construction, BEYOND[boundary.kind]);
}

export function isOpening({ construction: { type } }: Surface): boolean {
  return isWindowOrDoor(type);
}

/** Steeper than this, a roof counts as a wall, degrees. ÖNORM B 8110-1. */
export const STEEP = 60;

export function isRoofLight({ construction, plane }: Surface): boolean {
  return construction.type === "window" && plane.tilt < STEEP;
}

/** Whether it is steep and looks within so many degrees of north. */
export function facesNorth({ plane: { tilt, azimuth } }: Pick<Surface, "plane">, within: number): boolean {
  return tilt > STEEP && Math.min(azimuth % 360, 360 - (azimuth % 360)) < within;
}

/** Undefined if the layers do not say enough. */
export function dynamicsOf({ construction }: Surface): DynamicProperties | undefined {
  if (construction.layers.length === 0) return undefined;
  return unlessRefused(() => dynamicProperties(homogeneous(construction, "outside air")));
}
