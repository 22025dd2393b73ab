import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";

/** A fixed part, a price for each unit up to a limit, and another beyond it. */
interface Price {
  readonly fixed: number;
  readonly unitPrice: number;
  readonly tier?: { readonly limit: number; readonly unitPrice: number };
}

export function tieredCost(quantity: number, { fixed, unitPrice, tier }: Price, what: string, trace?: Trace): number {
  const beyond = tier ? Math.max(0, quantity - tier.limit) : 0;
  const value = fixed + (quantity - beyond) * unitPrice + beyond * (tier?.unitPrice ?? 0);
  trace?.step({
    symbol: "C",
    meaning: phrase("Cost of {what}", { what }),
    equation: tier ? "C_0 + p_1 * min(x, x_1) + p_2 * max(0, x - x_1)" : "C_0 + p_1 * x",
    inputs: { C_0: fixed, p_1: unitPrice, x: quantity, ...(tier && { x_1: tier.limit, p_2: tier.unitPrice }) },
    value,
    unit: "",
    source: "Cecconi, 3.5.1",
  });
  return value;
}

/** Something that is bought, kept up and in time replaced. Money is in any one currency, at today's prices. */
export interface Asset {
  readonly name: string;
  readonly cost: number;
  /** It is there already, so it is not paid for at the start. */
  readonly existing: boolean;
  /** A year, as a share of the cost. */
  readonly maintenance: number;
  /** Whole years. Without it, the asset lasts the study period exactly. */
  readonly lifetime?: number;
  /** Years that an existing asset has served. */
  readonly age: number;
  /** A share of the first purchase that comes back in equal yearly parts. */
  readonly deduction?: { readonly share: number; readonly years: number };
}

export function purchase({ cost, existing }: Asset): number {
  return existing ? 0 : cost;
}

export function deductionIn(asset: Asset, year: number): number {
  const { deduction } = asset;
  return deduction && year >= 1 && year <= deduction.years ? (purchase(asset) * deduction.share) / deduction.years : 0;
}

/** The years at whose end the asset is bought again. One that is overdue is replaced after the first year. */
export function replacementYears({ lifetime, age }: Asset, period: number): number[] {
  const years: number[] = [];
  if (lifetime !== undefined)
    for (let year = Math.max(1, lifetime - age); year < period; year += lifetime) years.push(year);
  return years;
}

/** The last purchase, written off in a straight line to the end of the period. `growth` is that of its price. */
export function residualValue(asset: Asset, period: number, growth: number): number {
  if (asset.lifetime === undefined) return 0;
  const last = replacementYears(asset, period).at(-1);
  const served = last === undefined ? period + asset.age : period - last;
  return asset.cost * (1 + growth) ** (last ?? 0) * Math.max(0, 1 - served / asset.lifetime);
}
