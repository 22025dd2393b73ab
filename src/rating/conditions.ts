/* Standard conditions in place of the user's, and the balance under them. */
import { WHOLE_YEAR } from "../base/calendar";
import type { Trace } from "../equations/trace";
import { message, type Message } from "../messages/message";
import type { Building } from "../model/building";
import type { BalanceRules } from "../model/rules";
import type { Surface, Zone } from "../model/zone";
import {
  continuously,
  zoneBalances,
  type MonthCalculation,
  type ZoneBalance,
} from "../physics/monthly/monthly-balance";
import { needsOf, type Needs } from "../physics/monthly/needs";
import { withShutters } from "../physics/monthly/shutters";
import { hasCooling } from "../physics/systems/plant";
import { distinct, type Application } from "./application";
import { envelopeOf, type Part } from "./elements";
import { INPUTS } from "./inputs";
import { weekBehind } from "./usual-hours";

export type Air = Pick<Zone, "airChanges" | "heatRecovery" | "infiltration">;

interface StandardUse {
  readonly setpoint: Zone["setpoint"];
  air(zone: Zone): Air;
  /** W/m² of net floor. Undefined: the zone's own mean. */
  readonly gains: number | undefined;
  /** Whether the scheme has no use for the cooling need. */
  readonly heatingOnly?: boolean;
  /** The share of the time that the scheme has shutters closed. Without it, they earn nothing. */
  closedShare?(): number;
  surface?(surface: Surface): Surface;
  readonly rules?: Partial<BalanceRules>;
}

export const USUAL_SETPOINT = { heating: 20, cooling: 26 };

/** Air that nothing recovers. */
export function unrecovered(airChanges: number): Air {
  return { airChanges, heatRecovery: 0, infiltration: 0 };
}

/** The building with every zone heated day and night to the scheme's figures, all year unless its rules say otherwise. */
export function standardised(application: Application, use: StandardUse): Building {
  const { building } = application;
  const zones = withShutters(building.zones, use.closedShare).map((zone): Zone => {
    if (zone.off?.heating) {
      application.warn(message("rating.unheatedZone", { name: zone.name }));
    }
    const coolingOff = use.heatingOnly ?? zone.off?.cooling;
    return {
      name: zone.name,
      floorArea: zone.floorArea,
      volume: zone.volume,
      grossVolume: zone.grossVolume,
      capacity: zone.capacity,
      setpoint: use.setpoint,
      ...use.air(zone),
      internalGains: use.gains === undefined ? zone.internalGains : use.gains * zone.floorArea,
      surfaces: use.surface ? zone.surfaces.map(use.surface) : zone.surfaces,
      off: coolingOff ? { heating: false, cooling: true } : undefined,
    };
  });
  const rules: BalanceRules = {
    parameters: "ISO-13790",
    season: { heating: WHOLE_YEAR, cooling: WHOLE_YEAR },
    airToSky: 11,
    incidenceFactor: building.rules.incidenceFactor,
    steadyGround: true,
    ...use.rules,
  };
  return { ...building, zones, rules };
}

/** Notes that the class rests on the zones' own air or gains, and on which week where they come from a use. */
export function takeFromZones(application: Application, key: "airChanges" | "internalGains", sentence: Message): void {
  const { building } = application;
  application.supply(sentence);
  const weeks = distinct(building.zones.flatMap((zone) => weekBehind(building, zone, key) ?? []));
  if (weeks.length === 0) return;
  const listed = weeks.reduce((items, next) => message("rating.orWeek", { items, next }));
  application.assume(message("rating.usualWeek", { key, weeks: listed }));
}

/** For a use whose table EBEP lacks: the user's standard figure, or else the zone's own mean. 1/h. */
export function untabulatedAir(application: Application): (zone: Zone) => number {
  const given = application.given(INPUTS.airChanges);
  if (given !== undefined) return () => given;
  const sentence = message("rating.zonesOwnAir");
  takeFromZones(application, "airChanges", sentence);
  return (zone) => zone.airChanges + zone.infiltration;
}

/** As `untabulatedAir`, W/m². */
export function untabulatedGains(application: Application): number | undefined {
  const given = application.given(INPUTS.gains);
  if (given === undefined) takeFromZones(application, "internalGains", message("rating.zonesOwnGains"));
  return given;
}

export interface Balanced {
  readonly building: Building;
  readonly balances: readonly ZoneBalance[];
  readonly needs: Needs;
}

export function balanced(building: Building, trace?: Trace, calculate: MonthCalculation = continuously): Balanced {
  const balances = zoneBalances(building, calculate, trace);
  return { building, balances, needs: needsOf(balances) };
}

/** For the checks that take the zones as they are run: one that is neither heated nor cooled lies outside the envelope. */
export function conditionedEnvelope(building: Building): Part[] {
  const idle = building.zones.filter(({ off }) => off?.heating && (off.cooling || !hasCooling(building.plant)));
  const isIdle = (name: string): boolean => idle.some((zone) => zone.name === name);
  const seenFrom = (own: string, surface: Surface): Surface => {
    const { boundary, construction } = surface;
    if (boundary.kind !== "zone" || isIdle(boundary.zone) === isIdle(own)) return surface;
    // The garage's ceiling is the floor of the room above it.
    const turned = construction.type === "roof" ? "floor" : construction.type === "floor" ? "roof" : construction.type;
    const type = boundary.mirrored ? turned : construction.type;
    return { ...surface, construction: { ...construction, type }, boundary: { kind: "unheated", b: 1 } };
  };
  const zones = building.zones.map((zone) => ({
    ...zone,
    surfaces: zone.surfaces.map((surface) => seenFrom(zone.name, surface)),
  }));
  return envelopeOf(balanced({ ...building, zones }).balances.filter((_, index) => !isIdle(zones[index]!.name)));
}

export function withSurfaces(building: Building, change: (surface: Surface) => Surface): Building {
  return { ...building, zones: building.zones.map((zone) => ({ ...zone, surfaces: zone.surfaces.map(change) })) };
}

/** The surface with a U-value in place of its make-up, and with another g if it is a window. */
export function withU(surface: Surface, u: number, g?: number): Surface {
  const { construction } = surface;
  const glazing = construction.glazing && { ...construction.glazing, g: g ?? construction.glazing.g };
  const given = { ...construction, layers: [], window: undefined, givenU: u, glazing };
  return { ...surface, construction: given, surchargeU: undefined };
}

/** Without the shades of some kinds. */
export function withoutShades(surface: Surface, kinds: readonly string[]): Surface {
  if (!surface.shades) return surface;
  const shades = surface.shades.filter(({ kind }) => !kinds.includes(kind));
  return { ...surface, shades: shades.length > 0 ? shades : undefined };
}
