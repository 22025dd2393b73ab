import { DAYS_IN_MONTH, MONTH_NAMES, monthly } from "../../base/calendar";
import { clamp, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import { MODES, type Mode } from "../../model/use";
import { coefficientOf } from "./conditions";
import type { Site, ZoneBalance } from "./monthly-balance";
import { energyOver } from "./need";
import { STATE_FOR } from "./shade";
import { spaceTemperature } from "./space";
import { warmEnough } from "./use";
import { spacesOf } from "./zone";
import { neighbourhoodOf } from "./zone-envelope";

/** The change of state is spread over at least this, so that no temperature jumps, K. */
const LEAST_GAP = 1;

/**
 * In each month, how far the building is in its summer state, from 0 to 1: blinds in use, recovery bypassed and night
 * air let in. As under the hourly methods, people go as far as keeps a zone warm enough, and all the way once it is cooled.
 */
export function summerShares(balances: readonly ZoneBalance[]): Monthly {
  const floorArea = sumOf(balances, ({ zone }) => zone.floorArea);
  const shareIn = (month: number, { zone, heating, cooling }: ZoneBalance): number => {
    const [open, shaded] = [heating.wholeMonth(month), cooling.wholeMonth(month)];
    const byWarmth = (open - warmEnough(zone)) / Math.max(LEAST_GAP, open - shaded);
    const { need, conditions } = cooling.months[month]!;
    const overGap = energyOver(DAYS_IN_MONTH[month]!, LEAST_GAP * coefficientOf(conditions));
    return clamp(Math.max(byWarmth, (need - heating.months[month]!.need) / overGap), 0, 1);
  };
  return monthly((month) => sumOf(balances, (one) => one.zone.floorArea * shareIn(month, one)) / floorArea);
}

/** The mean temperature of each zone, and then of each computed space, °C. */
export function meanTemperatures(
  { zones, climate, rules }: Site,
  balances: readonly ZoneBalance[],
  trace?: Trace,
): { readonly name: string; readonly temperature: Monthly }[] {
  // All zones take the same share of each balance, so that the heat between them still adds up.
  const shares = summerShares(balances);
  const blended = (temperatureIn: (mode: Mode, month: number, trace?: Trace) => number, section?: Trace): Monthly =>
    shares.map((share, month) => {
      const own = section?.section(MONTH_NAMES[month]!);
      if (share === 0 || share === 1) return temperatureIn(share === 0 ? "heating" : "cooling", month, own);
      const [heating, cooling] = MODES.map((mode) =>
        temperatureIn(mode, month, own?.section(phrase("For {mode}", { mode }))),
      );
      const value = (1 - share) * heating! + share * cooling!;
      own?.step({
        symbol: "θ",
        meaning: "Mean temperature, between the states for heating and for cooling",
        equation: "(1 - f_C) * θ_H + f_C * θ_C",
        inputs: { f_C: share, θ_H: heating!, θ_C: cooling! },
        value,
        unit: "°C",
        source: "EBEP's assumption",
      });
      return value;
    });
  const indices = new Map(zones.map((zone, index) => [zone, index]));
  const networks = (mode: Mode) => neighbourhoodOf(zones, climate, rules, undefined, STATE_FOR[mode]).spaces;
  const nodes = { heating: networks("heating"), cooling: networks("cooling") };
  const spaces = spacesOf(zones).map((space) => ({
    name: space.name,
    temperature: blended(
      (mode, month, section) =>
        spaceTemperature(
          nodes[mode].get(space)![month]!,
          climate.temperature[month]!,
          (zone) => balances[indices.get(zone)!]![mode].wholeMonth(month),
          section,
        ),
      trace?.section(phrase("Temperature of {name}", { name: space.name })),
    ),
  }));
  const rooms = balances.map((balance) => ({
    name: balance.zone.name,
    temperature: blended(
      (mode, month) => balance[mode].wholeMonth(month),
      trace?.section(phrase("Temperature of {name}", { name: balance.zone.name })),
    ),
  }));
  return [...rooms, ...spaces];
}
