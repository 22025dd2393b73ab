/* A row of a stock as an ordinary zone. This is what a row means; balance.ts is a quick way to the same need. */
import { phrase } from "../../../messages/message";
import type { Climate, Plane } from "../../../model/climate";
import type { ElementType } from "../../../model/construction";
import type { BalanceRules } from "../../../model/rules";
import type { Boundary, Surface, Zone } from "../../../model/zone";
import { HORIZONTAL } from "../../../physics/climate/plane";
import { AT, envelopeRatio, type StockRow } from "./row";

/** What all the buildings of a stock share. */
export interface StockSite {
  readonly climate: Climate;
  readonly rules: BalanceRules;
  readonly frameShare: number;
  readonly absorptance: number;
  readonly emissivity: number;
  /** °C */
  readonly coolingSetpoint: number;
}

/** A register does not say which way a building faces, so a quarter of its walls and windows faces each way. */
const SIDES = { north: 0, east: 90, south: 180, west: 270 };

export function zoneOf(
  { name, floorArea, traits }: Pick<StockRow, "name" | "floorArea" | "traits">,
  site: StockSite,
): Zone {
  const { frameShare, absorptance, emissivity } = site;
  const surface = (title: string, type: ElementType, share: number, u: number, plane: Plane, boundary?: Boundary) => {
    const face = type === "window" ? { glazing: { g: traits[AT.g]!, frameShare } } : { absorptance };
    return {
      name: title,
      construction: { name: `the ${type}`, type, layers: [], givenU: u, emissivity, ...face },
      area: share * floorArea,
      plane,
      boundary: boundary ?? { kind: "outside" },
      shadedShare: traits[AT.shadedShare]!,
      bridgeSurcharge: 0,
      bridges: [],
    } satisfies Surface;
  };
  const [roof, ...others] = [
    surface("Roof", "roof", traits[AT.roof]!, traits[AT.roofU]!, HORIZONTAL),
    ...Object.entries(SIDES).flatMap(([side, azimuth]) => [
      surface(phrase("Wall, {side}", { side }), "wall", traits[AT.wall]! / 4, traits[AT.wallU]!, { tilt: 90, azimuth }),
      surface(phrase("Windows, {side}", { side }), "window", traits[AT.window]! / 4, traits[AT.windowU]!, {
        tilt: 90,
        azimuth,
      }),
    ]),
    surface("Ground floor", "floor", traits[AT.ground]!, traits[AT.groundU]!, HORIZONTAL, {
      kind: "ground",
      b: traits[AT.groundB]!,
    }),
  ];
  const chi = traits[AT.bridges]! * envelopeRatio(traits) * floorArea;
  const bridges = chi > 0 ? [{ name: "All the envelope's bridges", length: 0, psi: 0, count: 1, chi }] : [];
  return {
    name,
    floorArea,
    volume: traits[AT.height]! * floorArea,
    capacity: traits[AT.capacity]! * floorArea,
    setpoint: { heating: traits[AT.setpoint]!, cooling: site.coolingSetpoint },
    airChanges: traits[AT.airChanges]!,
    heatRecovery: 0,
    infiltration: 0,
    internalGains: traits[AT.internalGains]! * floorArea,
    surfaces: [{ ...roof!, bridges }, ...others],
    off: { heating: false, cooling: traits[AT.eer] === 0 },
  };
}
