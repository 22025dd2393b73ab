import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import type { Carrier } from "../../../model/carrier";
import { monthlyBalance } from "../../../physics/monthly/monthly-balance";
import { grade, type Scale } from "../../../rating/scales";
import type { Scheme } from "../../../rating/scheme";
import { tabulaHeatingNeed, type StockBalance } from "./balance";
import { AT, circuitEfficiency, envelopeRatio, type OwnSeason, type StockRow, type Traits } from "./row";
import { zoneOf } from "./zone";

/** What is needed to take a row from its traits to its class. */
export interface Basis {
  readonly balance: StockBalance;
  readonly carriers: readonly Carrier[];
  /** The position of the carrier that chillers run on, or -1. */
  readonly grid: number;
  readonly scale: Scale;
  readonly grades: NonNullable<Scheme["grades"]>;
  /** kWh/m², at an envelope over volume in 1/m. 1 for a scale that takes no reference. */
  referenceAt(shapeFactor: number): number;
}

/** A year of one row or of many. Everything in it adds up. Energies are in kWh, and CO2 in kg. */
export class Totals {
  rows = 0;
  buildings = 0;
  floorArea = 0;
  heatingNeed = 0;
  coolingNeed = 0;
  delivered = 0;
  primary = 0;
  co2 = 0;
  cost = 0;
  /** What the scale grades and its reference, each times the floor area. NaN if the rows are on different scales. */
  graded = 0;
  reference = 0;

  add(other: Totals): void {
    this.rows += other.rows;
    this.buildings += other.buildings;
    this.floorArea += other.floorArea;
    this.heatingNeed += other.heatingNeed;
    this.coolingNeed += other.coolingNeed;
    this.delivered += other.delivered;
    this.primary += other.primary;
    this.co2 += other.co2;
    this.cost += other.cost;
    this.graded += other.graded;
    this.reference += other.reference;
  }
}

/** The class of the mean m², or "" where there is none. */
export function classOf({ floorArea, graded, reference }: Totals, scale: Scale, trace?: Trace): string {
  if (!(graded / floorArea >= 0)) return "";
  return grade(scale, graded / floorArea, scale.ratio ? reference / floorArea : undefined, trace);
}

/** kWh for each m² of floor. */
export function heatingNeedOf({ balance }: Basis, traits: Traits, season: OwnSeason | undefined): number {
  return season ? tabulaHeatingNeed(traits, season) : balance.need("heating", traits);
}

/** kWh for each m² of floor. A building without an EER is not cooled. */
export function coolingNeedOf({ balance }: Basis, traits: Traits): number {
  return traits[AT.eer]! > 0 ? balance.need("cooling", traits) : 0;
}

/** What the generator takes for heating and hot water, kWh for each m² of floor. */
export function generatorInput(traits: Traits, heatingNeed: number): number {
  return (heatingNeed / circuitEfficiency(traits) + traits[AT.hotWater]!) / traits[AT.generation]!;
}

export function coolingElectricity(traits: Traits, coolingNeed: number): number {
  return coolingNeed > 0 ? coolingNeed / traits[AT.eer]! : 0;
}

/** Fills in `totals`, which a caller with a million rows passes again and again. */
export function assessRow(basis: Basis, row: StockRow, totals = new Totals()): Totals {
  const { traits } = row;
  const area = row.count * row.floorArea;
  const [heating, cooling] = [heatingNeedOf(basis, traits, row.season), coolingNeedOf(basis, traits)];
  const carrier = basis.carriers[traits[AT.carrier]!]!;
  const fuel = area * generatorInput(traits, heating);
  totals.rows = 1;
  totals.buildings = row.count;
  totals.floorArea = area;
  totals.heatingNeed = area * heating;
  totals.coolingNeed = area * cooling;
  totals.delivered = fuel;
  totals.primary = fuel * carrier.primaryFactor;
  totals.co2 = fuel * carrier.co2Factor;
  totals.cost = fuel * (carrier.price ?? 0);
  if (cooling > 0) {
    const [grid, power] = [basis.carriers[basis.grid]!, area * coolingElectricity(traits, cooling)];
    totals.delivered += power;
    totals.primary += power * grid.primaryFactor;
    totals.co2 += power * grid.co2Factor;
    totals.cost += power * (grid.price ?? 0);
  }
  if (basis.grades === "heatingPrimaryEnergy") {
    totals.graded = (totals.heatingNeed * carrier.primaryFactor) / (circuitEfficiency(traits) * traits[AT.generation]!);
  } else totals.graded = basis.grades === "heatingNeed" ? totals.heatingNeed : totals.primary;
  totals.reference = area * basis.referenceAt(envelopeRatio(traits) / traits[AT.height]!);
  return totals;
}

/** The steps from a row to its class. The need is traced through the zone that the row stands for. */
export function traceRow(basis: Basis, row: StockRow, trace: Trace): void {
  const { traits, count, floorArea, season } = row;
  const { site } = basis.balance;
  const totals = assessRow(basis, row);
  if (season) tabulaHeatingNeed(traits, season, trace.section("The season, for 1 m² of floor"));
  else monthlyBalance(zoneOf(row, site), site.climate, site.rules, trace);
  const used = [basis.carriers[traits[AT.carrier]!]!, ...(totals.coolingNeed > 0 ? [basis.carriers[basis.grid]!] : [])];
  const power = coolingElectricity(traits, totals.coolingNeed);
  const E = [totals.delivered - power, power].slice(0, used.length);
  trace.step({
    symbol: "E_H",
    meaning: phrase("{name} for heating and hot water, in all {count} of the row's buildings", {
      name: used[0]!.name,
      count,
    }),
    equation: "N * (Q_H,nd / (η_e * η_c * η_d) + q_W * A_f) / η_gn",
    inputs: {
      N: count,
      "Q_H,nd": totals.heatingNeed / count,
      η_e: traits[AT.emission]!,
      η_c: traits[AT.control]!,
      η_d: traits[AT.distribution]!,
      q_W: traits[AT.hotWater]!,
      A_f: floorArea,
      η_gn: traits[AT.generation]!,
    },
    value: E[0]!,
    unit: "kWh",
    source: "Cecconi, 5.3.4",
  });
  if (power > 0) {
    const inputs = { N: count, "Q_C,nd": totals.coolingNeed / count, EER: traits[AT.eer]! };
    const step = { symbol: "E_C", meaning: "Electricity for cooling", equation: "N * Q_C,nd / EER", inputs };
    trace.step({ ...step, value: power, unit: "kWh", source: "EBEP, building stocks" });
  }
  for (const [symbol, meaning, factor, value, unit] of [
    ["E_P,nren", "Non-renewable primary energy", "primaryFactor", totals.primary, "kWh"],
    ["m_CO2", "CO2", "co2Factor", totals.co2, "kg"],
    ["C_E", "Energy cost", "price", totals.cost, ""],
  ] as const) {
    const inputs = { E, f: used.map((carrier) => carrier[factor] ?? 0) };
    trace.step({ symbol, meaning, equation: "sum(E * f)", inputs, value, unit, source: "Carriers table" });
  }
  classOf(totals, basis.scale, trace);
}
