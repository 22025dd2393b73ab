/* Zones, their surfaces, and what lies beyond those. */
import type { Monthly, Seasonal } from "./calendar";
import type { Plane } from "./climate";
import type { Construction } from "./construction";
import type { GroundContact } from "./ground";
import type { Coupling, ReadyJunction, Section } from "./section";
import type { Shade } from "./shade";
import type { Mode, Use } from "./use";

export const JUNCTIONS = [
  "roof edge",
  "floor edge",
  "corner",
  "intermediate floor",
  "partition",
  "balcony",
  "window",
  "sill",
  "jamb",
  "lintel",
  "shutter box",
] as const;
export type Junction = (typeof JUNCTIONS)[number];

/** What lies beyond a surface. `b` is the share of the indoor-outdoor temperature difference that lies across it. */
export type Boundary =
  | { readonly kind: "outside" }
  /** `contact` is what b was found from. Then b leaves the listed bridges as they are. */
  | { readonly kind: "ground"; readonly b: number; readonly contact?: GroundContact }
  | { readonly kind: "unheated"; readonly b: number }
  /** As warm beyond as here, such as a party wall. Only the inner face belongs to the zone. */
  | { readonly kind: "adiabatic" }
  /** A partition or other mass inside the zone. Both faces belong to it, and the area is that of one. */
  | { readonly kind: "internal" }
  /** A room that others keep at one temperature, °C. */
  | { readonly kind: "fixed"; readonly temperature: number }
  | { readonly kind: "space"; readonly space: Space }
  /** Both zones list the surface. The `mirrored` one is the copy, whose layers have been turned round. */
  | { readonly kind: "zone"; readonly zone: string; readonly mirrored: boolean };

/** An unconditioned space whose temperature follows from its heat balance. Zones that share it share the object. */
export interface Space {
  readonly name: string;
  /** Whether sun and sky act on it, as on a sunspace or an attic. */
  readonly sunlit: boolean;
  /** m³ */
  readonly volume: number;
  /** With outdoor air, 1/h. */
  readonly airChanges: Seasonal;
  /** W */
  readonly internalGains: number;
  /** Of its inner faces, for the sun. */
  readonly absorptance: number;
  /** Toward outside, the ground and fixed temperatures. Those toward a zone are listed by the zone. */
  readonly surfaces: Seasonal<readonly Surface[]>;
}

/** A linear or point thermal bridge, or both. */
export interface Bridge {
  readonly name: string;
  /** Its row in its table, from 1, since bridges may share a name. */
  readonly row?: number;
  /** m */
  readonly length: number;
  /** W/(m·K) */
  readonly psi: number;
  readonly count: number;
  /** W/K each */
  readonly chi: number;
  readonly junction?: Junction;
  /** How the legal checks divide it among the surfaces that it joins, by their names. */
  readonly shares?: readonly { readonly surface: string; readonly share: number }[];
  /** Whether its figures are for the whole difference to outdoors, whatever lies beyond the surface. */
  readonly includesB?: boolean;
  /** Where its ψ was calculated from the constructions that it joins. */
  readonly ready?: Coupling & { readonly type: ReadyJunction; readonly section: Section };
}

export interface Surface {
  readonly name: string;
  readonly construction: Construction;
  /** m², less the windows and doors in it. */
  readonly area: number;
  readonly plane: Plane;
  readonly boundary: Boundary;
  /** Share of the sun and the sky that obstacles hide. */
  readonly shadedShare: number;
  /** Obstacles with a geometry, screens and blinds, on top of `shadedShare`. */
  readonly shades?: readonly Shade[];
  /** Thermal bridges as a share of U·A. */
  readonly bridgeSurcharge: number;
  /** The U that the surcharge is a share of, where a change to the construction must leave the bridges as they were. */
  readonly surchargeU?: number;
  readonly bridges: readonly Bridge[];
  /** A door that is over 6 m² by itself. */
  readonly isGate?: boolean;
}

export interface Zone {
  readonly name: string;
  /** Net, m². */
  readonly floorArea: number;
  /** Net, m³. */
  readonly volume: number;
  /** By outside dimensions, m³. */
  readonly grossVolume?: number;
  /** kJ/K */
  readonly capacity: number;
  readonly capacityFromLayers?: boolean;
  /** The part of `capacity` that a study has added as new elements, which leaves the others as heavy as they were. */
  readonly addedCapacity?: number;
  /** °C */
  readonly setpoint: { readonly heating: number; readonly cooling: number };
  /** Fresh air, 1/h. */
  readonly airChanges: number;
  /** Temperature efficiency of the recovery on that air. */
  readonly heatRecovery: number;
  /** Leakage on top of it, which nothing recovers, 1/h. */
  readonly infiltration: number;
  /** Mean over the day, W. */
  readonly internalGains: number;
  readonly surfaces: readonly Surface[];
  /** Present when the zone has no plant for heating, for cooling or for either. */
  readonly off?: Readonly<Record<Mode, boolean>>;
  /** How it is really used. The standard balance reads the figures above and never this. */
  readonly use?: Use;
  /** Which of the means were left blank, and so follow the use's hours. */
  readonly meansFromUse?: Readonly<Record<"airChanges" | "internalGains", boolean>>;
  /** A share of the fresh air, not of the leakage, that comes by way of an adjacent space. */
  readonly intake?: {
    readonly share: number;
    readonly from: Extract<Boundary, { kind: "unheated" | "fixed" | "space" }>;
  };
  /** How many alike flats it holds, where they are to get a class of their own. */
  readonly flats?: number;
  /** Only the zones that `physics/air` makes for the plant's balance have it. */
  readonly treatedAir?: TreatedAir;
}

/** What an air handling unit has done to a zone's fresh air. */
interface TreatedAir {
  /** For the monthly methods: how far it warms the air, beyond the zone's own heat recovery, K. */
  readonly rise?: Readonly<Record<Mode, Monthly>>;
  /** For the hourly methods: the supply air in each hour, °C. The zone has no heat recovery then. */
  readonly supply?: Float64Array;
}
