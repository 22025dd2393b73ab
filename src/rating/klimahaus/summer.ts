/* Technische Richtlinie KlimaHaus, chapter 8. */
import { DAYS_BEFORE_MONTH, DAYS_IN_MONTH } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { message, phrase } from "../../messages/message";
import type { Climate } from "../../model/climate";
import type { Surface } from "../../model/zone";
import { irradianceOn } from "../../physics/climate/hourly-irradiance";
import { sunPath } from "../../physics/climate/sun";
import { weatherOf } from "../../physics/climate/synthetic-year";
import { screenFactor } from "../../physics/monthly/shade";
import { skyShare, sunlitShare } from "../../physics/monthly/shadow";
import type { Requirement } from "../dossier";
import { dynamicsOf, facesNorth, STEEP, U_UNIT } from "../elements";
import { clause } from "./equations";

const [JANUARY, JULY] = [0, 6];

/** South of the equator, January and the south side take the place of the guideline's July and north. */
const isSouthern = ({ latitude = 0 }: Climate): boolean => latitude < 0;

/** From north-east through south to north-west, or upward. */
export function isSunlit({ boundary, plane }: Surface, climate: Climate): boolean {
  const seen = isSouthern(climate) ? { ...plane, azimuth: plane.azimuth + 180 } : plane;
  return boundary.kind === "outside" && !facesNorth({ plane: seen }, 22.5) && plane.tilt < 180 - STEEP;
}

/** Concrete is the only common walling that conducts this well, W/(m·K). */
const CONCRETE = 1.5;
const INSULATION = 0.065;

function isConcreteInsulatedOutside({ construction: { layers } }: Surface): boolean {
  const core = layers.findIndex(({ conductivity = 0, thickness = 0 }) => conductivity >= CONCRETE && thickness >= 0.1);
  return core >= 0 && layers.slice(core + 1).some(({ conductivity = Infinity }) => conductivity <= INSULATION);
}

/** Of a sunlit wall or roof. The limits of the time lag are table 9's, less their tolerance. */
export function inertiaChecks(name: string, surface: Surface): Requirement[] {
  const dynamics = dynamicsOf(surface);
  const isRoof = surface.construction.type === "roof";
  const [lag, tolerance] = isRoof ? [12, 1] : isConcreteInsulatedOutside(surface) ? [9, 0.5] : [10, 0.5];
  const missing = dynamics ? undefined : message("klimaHaus.layersNeeded");
  return [
    {
      name: phrase("Periodic transmittance of {name}", { name }),
      value: dynamics?.periodicTransmittance,
      relation: "≤",
      limit: 0.1,
      unit: U_UNIT,
      clause: clause("8.1"),
      note: missing,
    },
    {
      name: phrase("Time lag of {name}", { name }),
      value: dynamics?.timeShift,
      relation: "≥",
      limit: lag - tolerance,
      unit: "h",
      clause: clause("table 9"),
      note: missing ?? message("klimaHaus.lagTolerance", { lag, tolerance }),
    },
  ];
}

/** The highest hour of July's mean day behind a window's fixed shades, W/m². */
function summerPeak(window: Pick<Surface, "plane" | "shades" | "shadedShare">, climate: Climate): number {
  const weather = weatherOf(climate);
  const light = irradianceOn(weather, window.plane, climate.groundReflectance);
  const { east, north, up } = sunPath(weather.site);
  const sky = skyShare(window, "summer");
  const day = new Array<number>(24).fill(0);
  const month = isSouthern(climate) ? JANUARY : JULY;
  const first = 24 * DAYS_BEFORE_MONTH[month]!;
  for (let hour = first; hour < first + 24 * DAYS_IN_MONTH[month]!; hour++) {
    const direct = light.beam[hour]! + light.circumsolar[hour]!;
    const lit =
      direct && direct * sunlitShare(window, "summer", { east: east[hour]!, north: north[hour]!, up: up[hour]! });
    day[hour % 24]! += lit + light.sky[hour]! * sky + light.ground[hour]!;
  }
  return (Math.max(...day) * screenFactor(window, "summer")) / DAYS_IN_MONTH[month]!;
}

/** A window needs a shutter or a blind, or fixed shades that keep its peak below that of a north window. */
export function shadingCheck(window: Surface, climate: Climate): Requirement {
  const row = { name: phrase("Summer sun on {name}", { name: window.name }), relation: "<", unit: "W/m²" } as const;
  const unknown = { ...row, value: undefined, limit: undefined };
  if (window.construction.window?.shutter ?? window.shades?.some(({ kind }) => kind === "blind")) {
    const note = message("klimaHaus.blindAssumedOutside");
    return { ...unknown, clause: clause("8.2.1"), deemedMet: true, note };
  }
  try {
    const [side, azimuth] = isSouthern(climate) ? ["south", 180] : ["north", 0];
    const limit = summerPeak({ plane: { tilt: 90, azimuth }, shadedShare: 0 }, climate);
    const note = message("klimaHaus.againstBareWindow", { side });
    return { ...row, value: summerPeak(window, climate), limit, clause: clause("8.2.2"), note };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...unknown, clause: clause("8.2.2"), note: message("klimaHaus.sunNeeded") };
  }
}
