import { DAYS_IN_MONTH, daysInSeason } from "../../../base/calendar";
import { InputError } from "../../../base/errors";
import { interpolate } from "../../../base/numbers";
import type { Trace } from "../../../equations/trace";
import { message, phrase } from "../../../messages/message";
import type { Mode } from "../../../model/use";
import { energyNeed, energyOver, periodNeed, utilisation } from "../../../physics/monthly/need";
import { daysOfNeed, seasonMargin } from "../../../physics/monthly/seasons";
import { inertia, timeConstant } from "../../../physics/monthly/utilisation";
import { airConductance } from "../../../physics/monthly/ventilation";
import { zoneEnvelope } from "../../../physics/monthly/zone-envelope";
import { AT, envelopeRatio, TRAITS, type OwnSeason, type Trait, type Traits } from "./row";
import { zoneOf, type StockSite } from "./zone";

/** By transmission, W/K for each m² of floor. */
function transmissionCoefficient(traits: Traits): number {
  return (
    traits[AT.wall]! * traits[AT.wallU]! +
    traits[AT.roof]! * traits[AT.roofU]! +
    traits[AT.window]! * traits[AT.windowU]! +
    traits[AT.ground]! * traits[AT.groundU]! * traits[AT.groundB]! +
    traits[AT.bridges]! * envelopeRatio(traits)
  );
}

/** By transmission and ventilation, W/K for each m² of floor. */
export function heatTransferCoefficient(traits: Traits): number {
  return transmissionCoefficient(traits) + airConductance(traits[AT.height]!, traits[AT.airChanges]!);
}

/** A month of the season. Flows are W for an unshaded U·A of 1 W/K, but the sun through windows for a g·A of 1 m². */
interface UnitMonth {
  readonly days: number;
  readonly outdoor: number;
  readonly wallSky: number;
  readonly roofSky: number;
  readonly windowSky: number;
  readonly wallSun: number;
  readonly roofSun: number;
  readonly windowSun: number;
}

/**
 * The monthly balance of `zoneOf(row)`. Sun and sky act in proportion to each element's size, so the zone's own code
 * works them out once, for an element of size 1, and a row has only to scale them.
 */
export class StockBalance {
  private readonly months: Readonly<Record<Mode, readonly UnitMonth[]>>;
  /** W for each m² of floor. Each row writes over the last one's. */
  private readonly flows = {
    losses: new Float64Array(12),
    gains: new Float64Array(12),
    margins: new Float64Array(12),
    days: new Float64Array(12),
  };
  private readonly days: Readonly<Record<Mode, Float64Array>>;

  constructor(readonly site: StockSite) {
    const { climate, rules } = site;
    const exposureOf = (...ones: Trait[]) => {
      const traits = Float64Array.from(TRAITS, (trait) => (ones.includes(trait) ? 1 : 0));
      return zoneEnvelope(zoneOf({ name: "", floorArea: 1, traits }, site), climate, rules).months;
    };
    const [wall, roof] = [exposureOf("wall", "wallU"), exposureOf("roof", "roofU")];
    const window = exposureOf("window", "windowU", "g");
    const seasonOf = (mode: Mode): UnitMonth[] =>
      daysInSeason(rules.season[mode])
        .map((days, month) => ({
          days,
          outdoor: wall[month]!.outdoor,
          wallSky: wall[month]!.skyLoss,
          roofSky: roof[month]!.skyLoss,
          windowSky: window[month]!.skyLoss,
          wallSun: wall[month]!.solarOpaque,
          roofSun: roof[month]!.solarOpaque,
          windowSun: window[month]!.solarGlazed,
        }))
        .filter(({ days }) => days > 0);
    this.months = { heating: seasonOf("heating"), cooling: seasonOf("cooling") };
    const daysOf = (mode: Mode) => Float64Array.from(this.months[mode], ({ days }) => days);
    this.days = { heating: daysOf("heating"), cooling: daysOf("cooling") };
  }

  /** kWh for each m² of floor in a year. */
  need(mode: Mode, traits: Traits): number {
    const coefficient = heatTransferCoefficient(traits);
    if (coefficient <= 0) throw new InputError(message("stock.noHeatLoss"));
    const sunlit = 1 - traits[AT.shadedShare]!;
    const wall = sunlit * traits[AT.wall]! * traits[AT.wallU]!;
    const roof = sunlit * traits[AT.roof]! * traits[AT.roofU]!;
    const window = sunlit * traits[AT.window]! * traits[AT.windowU]!;
    const glazing = sunlit * traits[AT.window]! * traits[AT.g]!;
    const internal = traits[AT.internalGains]!;
    const isHeating = mode === "heating";
    const setpoint = isHeating ? traits[AT.setpoint]! : this.site.coolingSetpoint;
    const hours = timeConstant(traits[AT.capacity]!, coefficient);
    const exponent = inertia(this.site.rules.parameters, mode, hours, traits[AT.window]!);
    const months = isHeating ? this.months.heating : this.months.cooling;
    const { byNeed } = this.site.rules.season[mode];
    const { losses, gains } = this.flows;
    for (let index = 0; index < months.length; index++) {
      const month = months[index]!;
      const sky = wall * month.wallSky + roof * month.roofSky + window * month.windowSky;
      losses[index] = coefficient * (setpoint - month.outdoor) + sky;
      gains[index] = internal + wall * month.wallSun + roof * month.roofSun + glazing * month.windowSun;
    }
    return needOver(mode, this.flows, byNeed ? daysByNeed(mode, this.flows, exponent) : this.days[mode], exponent);
  }
}

type Flows = Readonly<Record<"losses" | "gains" | "margins" | "days", Float64Array>>;

// Each loop is a function of its own, which is small enough for the compiler to take the equations into it.
function daysByNeed(mode: Mode, { losses, gains, margins, days }: Flows, exponent: number): Float64Array {
  for (let month = 0; month < 12; month++) margins[month] = seasonMargin(mode, losses[month]!, gains[month]!, exponent);
  for (let month = 0, before = margins[11]! > 0; month < 12; month++) {
    const isNeeded = margins[month]! > 0;
    // Most months lie wholly in the season or out of it.
    const isWhole = before === isNeeded && margins[month === 11 ? 0 : month + 1]! > 0 === isNeeded;
    days[month] = isWhole ? (isNeeded ? DAYS_IN_MONTH[month]! : 0) : daysOfNeed(margins, month);
    before = isNeeded;
  }
  return days;
}

function needOver(mode: Mode, { losses, gains }: Flows, days: Float64Array, exponent: number): number {
  let total = 0;
  for (let index = 0; index < days.length; index++) {
    if (days[index] === 0) continue;
    const lost = losses[index]!;
    const gained = gains[index]!;
    total += energyOver(days[index]!, energyNeed(mode, lost, gained, utilisation(mode, lost, gained, exponent)));
  }
  return total;
}

/** TABULA rounds the heat capacity of air to 0.34 Wh/(m³K). */
const TABULA_AIR = 0.34;

/** Heating need by TABULA's seasonal method, kWh for each m² of floor. */
export function tabulaHeatingNeed(traits: Traits, { outdoor, days, sun, reduction }: OwnSeason, trace?: Trace): number {
  const h = transmissionCoefficient(traits);
  const [atOne] = reduction;
  const factor = h <= 1 ? atOne + 2 * (1 - h) * (1 - atOne) : interpolate([1, 4], reduction, h);
  trace?.step({
    symbol: "F_red",
    meaning: "Temperature reduction factor, which scales the losses and leaves the time constant",
    rule: phrase("From F_red_h1 and F_red_h4, at a transmission of {h} W/K for each m² of floor", { h: h.toFixed(3) }),
    value: factor,
    unit: "",
    source: "TABULA calculation method",
  });
  const period = {
    coefficient: factor * (h + TABULA_AIR * traits[AT.height]! * traits[AT.airChanges]!),
    setpoint: traits[AT.setpoint]!,
    outdoor,
    days,
    gains: energyOver(days, traits[AT.internalGains]!) + sun * traits[AT.g]! * (1 - traits[AT.shadedShare]!),
    capacity: factor * traits[AT.capacity]!,
    skyLoss: 0,
    parameters: "seasonal",
    glazedShare: 0,
  } as const;
  return periodNeed("heating", period, trace);
}
