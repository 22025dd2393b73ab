import { MONTH_NAMES, monthly } from "../../base/calendar";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { Construction } from "../../model/construction";
import { constructionU, isLayered, layered } from "./construction";
import { waterBalance, type WaterBalance } from "./glaser";
import { mouldAt, planeFactor, type Mould } from "./mould";
import { clearStack, type Stack } from "./stack";
import { conditionsOf, type Conditions, type HumidityClass } from "./vapour";

/** g/m². What brick and concrete may hold, by the Italian annex to ISO 13788. Timber and insulation may bear less. */
export const MOST_WATER = 500;

type Verdict = "none" | "dries out" | "too much" | "builds up";

export function verdictOn({ peak, remaining }: WaterBalance): Verdict {
  if (peak === 0) return "none";
  return remaining > 0 ? "builds up" : peak > MOST_WATER ? "too much" : "dries out";
}

export function failsGlaser({ water }: Moisture): boolean {
  return water !== undefined && ["too much", "builds up"].includes(verdictOn(water));
}

/** The month in which most condenses, or else in which the vapour comes nearest to saturation. Counted from 0. */
export function wettestMonth({ months }: WaterBalance): number {
  const margins = months.map(
    ({ states, condensation }) =>
      condensation || -Math.min(...states.map(({ saturation, pressure }) => saturation - pressure)),
  );
  return margins.indexOf(Math.max(...margins));
}

export interface MouldYear {
  readonly mould: Monthly<Mould>;
  /** The month with the highest f_Rsi,min, counted from 0. There is none where every month is mild. */
  readonly critical?: number;
}

/** Both checks of one construction toward outside air. */
export interface Moisture extends MouldYear {
  readonly construction: Construction;
  /** The cut that the vapour passes. There is none where the U-value is given. */
  readonly stack?: Stack;
  /** It needs layers, each with a vapour resistance. */
  readonly water?: WaterBalance;
}

export interface IndoorAir {
  readonly load: HumidityClass | number;
  /** °C. In a month that is warmer outdoors, the room is as warm as that. */
  readonly temperature: number;
}

export function yearOfConditions(
  outdoors: Monthly,
  humidity: Monthly,
  { load, temperature }: IndoorAir,
): Monthly<Conditions> {
  return outdoors.map((outdoor, month) =>
    conditionsOf({ outdoor, outdoorHumidity: humidity[month]!, indoor: Math.max(temperature, outdoor), load }),
  );
}

/** Of a surface with that temperature factor. */
export function mouldYear(factor: number, year: Monthly<Conditions>, trace?: Trace): MouldYear {
  const mould = monthly((month) =>
    mouldAt(factor, year[month]!, trace?.section(phrase("Mould in {month}", { month: MONTH_NAMES[month] }))),
  );
  const factors = mould.map(({ leastFactor = -Infinity }) => leastFactor);
  const highest = Math.max(...factors);
  return { mould, critical: highest > -Infinity ? factors.indexOf(highest) : undefined };
}

export function moistureOf(construction: Construction, year: Monthly<Conditions>, trace?: Trace): Moisture {
  const surface = mouldYear(planeFactor(constructionU(construction, "outside air", trace), trace), year, trace);
  const stack = isLayered(construction) ? clearStack(layered(construction, "outside air")) : undefined;
  const known = stack?.layers.every(({ sd }) => sd !== undefined);
  return {
    construction,
    ...surface,
    stack,
    water: stack && known ? waterBalance(stack, year, trace?.section("Condensation")) : undefined,
  };
}
