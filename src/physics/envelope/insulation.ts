import { annuityFactor } from "../../base/discounting";
import { InputError } from "../../base/errors";
import { bisect, significant } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";

/** An element whose insulation is yet to be sized. */
export interface Sizing {
  /** W/(m²K) with so many m of it. */
  uWith(thickness: number, trace?: Trace): number;
  /** Present where thickness does no more than add d / λ, so that closed forms hold. W/(m·K). */
  readonly conductivity?: number;
}

/** m */
const THICKEST = 3;

/** The least thickness for which `holds`, which stays true from there on. */
function leastThickness(holds: (thickness: number) => boolean): number {
  // From below, since a needlessly thick trial may part the bounds of a layer with studs too far.
  let [low, high] = [0, 0.05];
  while (high < THICKEST && !holds(high)) [low, high] = [high, Math.min(THICKEST, 1.5 * high)];
  return bisect(holds, low, high, 44);
}

/** m; 0 if the element meets the target without. */
export function thicknessFor(element: Sizing, target: number, trace?: Trace): number {
  const { conductivity } = element;
  const bare = element.uWith(0, trace?.section("Without the insulation"));
  const step = { symbol: "d", meaning: "Thickness of insulation", unit: "m", source: "ISO 6946:2017, 6.7" };
  const value = conductivity
    ? Math.max(0, conductivity * (1 / target - 1 / bare))
    : bare <= target
      ? 0
      : leastThickness((thickness) => element.uWith(thickness) <= target);
  if (value >= THICKEST) {
    throw new InputError(
      message("uValue.targetOutOfReach", { thickest: THICKEST, u: significant(element.uWith(THICKEST)) }),
    );
  }
  if (!conductivity && trace) element.uWith(value, trace.section("With the insulation"));
  trace?.step({
    ...step,
    ...(conductivity
      ? { equation: "max(0, λ * (1 / U - 1 / U_0))", inputs: { λ: conductivity, U: target, U_0: bare } }
      : { rule: phrase("Halved down to the least that gives a U-value of {target}", { target }) }),
    value,
  });
  return value;
}

/** Money is in any one currency. */
interface Prices {
  /** For each further m³ of insulation, in place. */
  readonly insulation: number;
  /** For each kWh of useful heat: the fuel's price over the plant's efficiency. */
  readonly heat: number;
  /** K·d in a year. */
  readonly degreeDays: number;
  readonly years: number;
  readonly discountRate: number;
  /** Of the heat's price, in a year. */
  readonly priceGrowth: number;
}

/** For each m². */
interface Cheapest {
  /** m */
  readonly thickness: number;
  readonly u: number;
  readonly investment: number;
  /** Of insulation and heat together, in today's money. */
  readonly lifeCost: number;
  /** Against no insulation. */
  readonly saving: number;
}

/** The cost is not smooth where a correction sets in, so every millimetre is tried, as far as more could still pay. */
function search(cost: (thickness: number) => number, price: number): number {
  let [best, least] = [0, cost(0)];
  for (let millimetres = 1; millimetres <= 1000 * THICKEST && (price * millimetres) / 1000 < least; millimetres++) {
    const own = cost(millimetres / 1000);
    if (own < least) [best, least] = [millimetres / 1000, own];
  }
  return best;
}

/** The thickness with the least cost of insulation and heat over the years. ÖNORM B 8110-4, as Sofic gives it. */
export function cheapestThickness(element: Sizing, prices: Prices, trace?: Trace): Cheapest {
  const { insulation, heat, degreeDays, years, discountRate, priceGrowth } = prices;
  const { conductivity } = element;
  const source = "ÖNORM B 8110-4, as Sofic gives it";
  const bare = element.uWith(0, trace?.section("Without the insulation"));
  const factor = annuityFactor((1 + discountRate) / (1 + priceGrowth) - 1, years);
  const worth = 0.024 * degreeDays * heat * factor;
  if (trace) {
    const j = Array.from({ length: years }, (_, year) => year + 1);
    const write = stepWriter(trace, source, { a: priceGrowth, q: discountRate, j, DD: degreeDays, p_heat: heat });
    // Sofic's closed form has lost a factor; this is the sum that it stands for.
    write("v", "Present value of a yearly cost of 1 at today's price", "sum(((1 + a) / (1 + q))^j)", factor, "");
    write("K", "Present cost of the heat that 1 W/K loses", "0.024 * DD * p_heat * v", worth, "");
  }
  const cost = (thickness: number): number => insulation * thickness + worth * element.uWith(thickness);
  const thickness = conductivity
    ? Math.max(0, Math.sqrt((conductivity * worth) / insulation) - conductivity / bare)
    : search(cost, insulation);
  if (thickness >= THICKEST) throw new InputError(message("uValue.optimumTooThick", { thickest: THICKEST }));
  trace?.step({
    symbol: "d_opt",
    meaning: "Cheapest thickness",
    ...(conductivity
      ? {
          equation: "max(0, sqrt(λ * K / p_ins) - λ / U_0)",
          inputs: { λ: conductivity, K: worth, p_ins: insulation, U_0: bare },
        }
      : { rule: "The least of p_ins × d + K × U, to the millimetre" }),
    value: thickness,
    unit: "m",
    source,
  });
  const lifeCost = cost(thickness);
  return {
    thickness,
    u: element.uWith(thickness),
    investment: insulation * thickness,
    lifeCost,
    saving: worth * bare - lifeCost,
  };
}
