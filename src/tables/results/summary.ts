import { describe } from "../../base/errors";
import { sum } from "../../base/numbers";
import type { Cell } from "../../cells/cells";
import { floorArea } from "../../model/building";
import type { Assessment } from "../../rating/assessment";
import { Outcome } from "../../rating/outcome";
import { valueIn, type Entry } from "./entries";
import { peakEntries } from "./hourly";

type Result = readonly [key: string, valueOf: (outcome: Outcome) => Cell, unit: string];

const MONEY = "currency";
const area = ({ building }: Outcome): number => floorArea(building);
const energy = ({ assessment }: Outcome) => assessment.energy;

const BEFORE_PEAKS: readonly Result[] = [
  ["heatingNeed", (own) => own.need("heating"), "kWh"],
  ["coolingNeed", (own) => own.need("cooling"), "kWh"],
  ["deliveredEnergy", ({ totals }) => totals.delivered, "kWh"],
  ["primaryEnergy", ({ totals }) => totals.primary, "kWh"],
  ["co2", ({ totals }) => totals.co2, "kg"],
  ["floorArea", area, "m²"],
  ["heatingNeedPerArea", (own) => own.need("heating") / area(own), "kWh/m²"],
  ["coolingNeedPerArea", (own) => own.need("cooling") / area(own), "kWh/m²"],
  ["primaryEnergyPerArea", (own) => own.totals.primary / area(own), "kWh/m²"],
  ["method", ({ method }) => method, ""],
  ["scheme", ({ rating }) => rating.scale.name ?? "", ""],
  ["indicatorName", ({ rating }) => rating.indicatorName ?? "", ""],
  ["indicator", ({ rating }) => rating.indicator ?? "", "kWh/m²"],
  ["reference", ({ rating }) => rating.reference ?? "", "kWh/m²"],
  ["class", ({ rating }) => rating.label ?? "", ""],
  ["energyCost", ({ totals }) => totals.cost, MONEY],
  ["exportRevenue", ({ totals }) => totals.revenue, MONEY],
  ["netEnergyCost", ({ totals }) => totals.cost - totals.revenue, MONEY],
  ["hotWaterNeed", (own) => sum(energy(own).byService.hotWater.need), "kWh"],
  ["exportedEnergy", ({ totals }) => totals.exported, "kWh"],
  ["renewablePrimaryEnergy", ({ totals }) => totals.renewable, "kWh"],
  ["totalPrimaryEnergy", ({ totals }) => totals.primary + totals.renewable, "kWh"],
  ["renewableShare", ({ totals }) => totals.renewableShare, ""],
  ["co2PerArea", (own) => own.totals.co2 / area(own), "kg/m²"],
  ["unmetNeed", (own) => energy(own).unmet, "kWh"],
  ["unmetHeating", (own) => sum(energy(own).byService.heating.unmet), "kWh"],
  ["unmetCooling", (own) => sum(energy(own).byService.cooling.unmet), "kWh"],
  ["unmetHotWater", (own) => sum(energy(own).byService.hotWater.unmet), "kWh"],
];

const AFTER_PEAKS: readonly Result[] = [
  ["nextClass", ({ rating }) => rating.next?.label ?? "", ""],
  ["distanceToNextClass", ({ rating }) => rating.next?.distance ?? "", "kWh/m²"],
  ["whyNotRated", ({ rating }) => (rating.refusal ? describe(rating.refusal) : ""), ""],
];

const BY_KEY = new Map([...BEFORE_PEAKS, ...AFTER_PEAKS].map(([key, valueOf]) => [key, valueOf]));

/** The building's yearly results. */
export function summaryEntries(assessment: Assessment): Entry[] {
  const { building, method, needs } = assessment;
  const [outcome, { currency = "" }] = [new Outcome(building, method, assessment), building.plant];
  const entry = ([key, valueOf, unit]: Result): Entry => [key, valueOf(outcome), unit === MONEY ? currency : unit];
  return [...BEFORE_PEAKS.map(entry), ...peakEntries(needs.hourly), ...AFTER_PEAKS.map(entry)];
}

/** One of them, for which nothing else is worked out. */
export function summaryValue(outcome: Outcome, key: string): Cell {
  return BY_KEY.get(key)?.(outcome) ?? valueIn(peakEntries(outcome.assessment.needs.hourly), key);
}
