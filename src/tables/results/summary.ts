import { describe } from "../../base/errors";
import { sum } from "../../base/numbers";
import type { Cell } from "../../cells/cells";
import { floorArea } from "../../model/building";
import { yearlyNeed } from "../../physics/monthly/needs";
import type { Assessment } from "../../rating/assessment";
import type { Rating } from "../../rating/rating";
import { valueIn, type Entry } from "./entries";
import { peakEntries } from "./hourly";

/** The building's yearly results. */
export const summaryEntries = (assessment: Assessment): Entry[] => entriesWith(assessment, assessment.rating);

/** One of them. The building is rated only if that one needs it. */
export function summaryValue(assessment: Assessment, key: string): Cell {
  const value = valueIn(entriesWith(assessment), key);
  return value === "" ? valueIn(summaryEntries(assessment), key) : value;
}

function entriesWith({ building, method, needs, energy }: Assessment, rating?: Rating): Entry[] {
  const area = floorArea(building);
  const [heating, cooling] = [yearlyNeed(needs, "heating"), yearlyNeed(needs, "cooling")];
  const { currency = "" } = building.plant;
  return [
    ["heatingNeed", heating, "kWh"],
    ["coolingNeed", cooling, "kWh"],
    ["deliveredEnergy", energy.delivered, "kWh"],
    ["primaryEnergy", energy.primary, "kWh"],
    ["co2", energy.co2, "kg"],
    ["floorArea", area, "m²"],
    ["heatingNeedPerArea", heating / area, "kWh/m²"],
    ["coolingNeedPerArea", cooling / area, "kWh/m²"],
    ["primaryEnergyPerArea", energy.primary / area, "kWh/m²"],
    ["method", method, ""],
    ["scheme", rating?.scale.name ?? "", ""],
    ["indicatorName", rating?.indicatorName ?? "", ""],
    ["indicator", rating?.indicator ?? "", "kWh/m²"],
    ["reference", rating?.reference ?? "", "kWh/m²"],
    ["class", rating?.label ?? "", ""],
    ["energyCost", energy.cost, currency],
    ["exportRevenue", energy.revenue, currency],
    ["netEnergyCost", energy.cost - energy.revenue, currency],
    ["hotWaterNeed", sum(energy.byService.hotWater.need), "kWh"],
    ["exportedEnergy", energy.exported, "kWh"],
    ["renewablePrimaryEnergy", energy.renewable, "kWh"],
    ["totalPrimaryEnergy", energy.primary + energy.renewable, "kWh"],
    ["renewableShare", energy.renewableShare, ""],
    ["co2PerArea", energy.co2 / area, "kg/m²"],
    ["unmetNeed", energy.unmet, "kWh"],
    ["unmetHeating", sum(energy.byService.heating.unmet), "kWh"],
    ["unmetCooling", sum(energy.byService.cooling.unmet), "kWh"],
    ["unmetHotWater", sum(energy.byService.hotWater.unmet), "kWh"],
    ...peakEntries(needs.hourly),
    ["nextClass", rating?.next?.label ?? "", ""],
    ["distanceToNextClass", rating?.next?.distance ?? "", "kWh/m²"],
    ["whyNotRated", rating?.refusal ? describe(rating.refusal) : "", ""],
  ];
}
