/* The envelope in summer. DM 26 June 2015, in Negro, 1.11.8. */
import { DAYS_IN_MONTH } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { floorArea, type Building } from "../../model/building";
import type { Surface } from "../../model/zone";
import { irradiationOn } from "../../physics/climate/climate";
import { monthlyShading } from "../../physics/monthly/monthly-shading";
import { blindFactor } from "../../physics/monthly/shade";
import { withoutShades } from "../conditions";
import { dynamicsOf, facesNorth, isOpening, STEEP } from "../elements";

const JULY = 6;
const SOURCE = "DM 26 June 2015, in Negro, 1.11.8";

/**
 * W/m² on the horizontal. The decrees give no figure. For 2015 it is the 1613 kWh/m² a year of EBEP's typical year for
 * Rome, and for 2025 the 15.62 MJ/m² a day of UNI 10349:2016, which is known at third hand.
 */
export const ROME_IRRADIANCE = { 2015: 184, 2025: 180.8 };

/** W/(m²K) */
const GOOD_PERIODIC_TRANSMITTANCE = 0.14;

function outerSurfaces({ zones }: Building): Surface[] {
  return zones
    .flatMap(({ surfaces }) => surfaces)
    .filter(({ boundary, area }) => boundary.kind === "outside" && area > 0);
}

/** g_gl+sh: a window's glazing with its blinds closed. */
export function shadedG(window: Surface, { rules }: Building): number {
  return rules.incidenceFactor * window.construction.glazing!.g * blindFactor(window, "summer", Infinity);
}

/** A_sol,est over the floor area. */
export function summerSolarArea(building: Building, romeIrradiance: number, trace?: Trace): number {
  const { climate } = building;
  const windows = outerSurfaces(building).filter(({ construction }) => construction.glazing);
  const each = (valueOf: (window: Surface) => number): number[] => windows.map(valueOf);
  const inputs = {
    "F_sh,ob": each((window) => monthlyShading(withoutShades(window, ["blind"]), climate)[JULY]!.factor),
    g_sh: each((window) => shadedG(window, building)),
    F_F: each(({ construction }) => construction.glazing!.frameShare),
    A_w: each(({ area }) => area),
    I_Jul: each(({ plane }) => irradiationOn(climate, plane)[JULY]! / (0.024 * DAYS_IN_MONTH[JULY]!)),
    I_Rome: romeIrradiance,
    A_f: floorArea(building),
  };
  const { "F_sh,ob": open, g_sh, F_F, A_w, I_Jul, A_f } = inputs;
  const value =
    sumOf(A_w.keys(), (k) => open[k]! * g_sh[k]! * (1 - F_F[k]!) * A_w[k]! * I_Jul[k]!) / romeIrradiance / A_f;
  trace?.step({
    symbol: "a_sol,est",
    meaning: "Summer solar area for each m² of floor",
    ...(windows.length > 0
      ? { equation: "sum(F_sh,ob * g_sh * (1 - F_F) * A_w * I_Jul) / I_Rome / A_f", inputs }
      : { rule: "No window faces outside" }),
    value,
    unit: "",
    source: SOURCE,
  });
  return value;
}

/** Y_IE, the mean by area over walls and roofs, without north walls. Undefined if one of them has no layers. */
export function meanPeriodicTransmittance(building: Building, trace?: Trace): number | undefined {
  const opaque = outerSurfaces(building).filter((surface) => !isOpening(surface));
  const counted = opaque.filter((surface) => !facesNorth(surface, 22.5) && surface.plane.tilt < 180 - STEEP);
  const step = { symbol: "Y_IE", meaning: "Mean periodic transmittance", unit: "W/(m²K)", source: SOURCE };
  if (counted.length === 0) {
    trace?.step({ ...step, rule: "Set by the decree where all walls face north", value: GOOD_PERIODIC_TRANSMITTANCE });
    return GOOD_PERIODIC_TRANSMITTANCE;
  }
  const Y = counted.flatMap((surface) => dynamicsOf(surface)?.periodicTransmittance ?? []);
  if (Y.length < counted.length) return undefined;
  const A = counted.map(({ area }) => area);
  const value = sumOf(A.keys(), (k) => A[k]! * Y[k]!) / sumOf(A, (area) => area);
  trace?.step({ ...step, equation: "sum(A * Y) / sum(A)", inputs: { A, Y }, value });
  return value;
}

/** Table 16. */
export function summerQuality(solarArea: number, periodicTransmittance: number | undefined): string {
  const shaded = solarArea <= 0.03;
  if (periodicTransmittance === undefined) return shaded ? "high or medium" : "medium or low";
  return ["low", "medium", "high"][Number(shaded) + Number(periodicTransmittance <= GOOD_PERIODIC_TRANSMITTANCE)]!;
}

/** Table 2, from the heating need and that of the 2019/21 reference building. */
export function winterQuality(need: number, reference: number): string {
  const ratio = need === reference ? 1 : need / reference - 1e-12;
  return ratio <= 1 ? "high" : ratio <= 1.7 ? "medium" : "low";
}
