/* Result keys in a reader's words, for the sheets that show a keyed result whole. */
import { phrase } from "../messages/message";

export type KeyWords = Readonly<Record<string, string>>;

export const NEED_WORDS = { heatingNeed: "Heating need", coolingNeed: "Cooling need" };

const PEAK_WORDS = {
  peakHeating: "Peak heating",
  peakCooling: "Peak cooling",
  overheatingHours: "Hours of overheating",
  overheatingDegreeHours: "Degree-hours of overheating",
};

const CLASS_WORDS = {
  class: "Class",
  indicator: "Indicator",
  reference: "Reference",
  nextClass: "Next class",
  distanceToNextClass: "Distance to it",
  renewableShare: "Renewable share",
};

export const RESULT_WORDS = {
  ...NEED_WORDS,
  ...PEAK_WORDS,
  ...CLASS_WORDS,
  deliveredEnergy: "Delivered energy",
  primaryEnergy: "Primary energy, non-renewable",
  co2: "CO2",
  floorArea: "Floor area",
  heatingNeedPerArea: "Heating need per m²",
  coolingNeedPerArea: "Cooling need per m²",
  primaryEnergyPerArea: "Non-renewable primary per m²",
  method: "Method",
  scheme: "Scheme",
  indicatorName: "What is rated",
  energyCost: "Energy cost",
  exportRevenue: "Export revenue",
  netEnergyCost: "Energy cost less revenue",
  hotWaterNeed: "Hot water need",
  exportedEnergy: "Exported electricity",
  renewablePrimaryEnergy: "Primary energy, renewable",
  totalPrimaryEnergy: "Primary energy, total",
  co2PerArea: "CO2 per m²",
  unmetNeed: "Need not met",
  unmetHeating: "Heating not met",
  unmetCooling: "Cooling not met",
  unmetHotWater: "Hot water not met",
  whyNotRated: "Why it is not rated",
};

/** The other figures of a certificate keep their law's symbols. */
export const FIGURE_WORDS = {
  ...CLASS_WORDS,
  ratio: "Ratio",
  co2PerArea: RESULT_WORDS.co2PerArea,
  co2Class: "CO2 class",
  lekBand: "LEK band",
  route: "Route",
  summerQuality: "Summer quality",
  winterQuality: "Winter quality",
  zone: "Zone",
};

export const ENERGY_MONTH_WORDS = {
  ...NEED_WORDS,
  heatingUse: "Use for heating",
  coolingUse: "Use for cooling",
  hotWaterUse: "Use for hot water",
  ventilationUse: "Use for ventilation",
  lightingUse: "Use for lighting",
  appliancesUse: "Use for appliances",
  deliveredEnergy: RESULT_WORDS.deliveredEnergy,
  producedElectricity: "Electricity made",
  exportedEnergy: RESULT_WORDS.exportedEnergy,
  hotWaterNeed: RESULT_WORDS.hotWaterNeed,
  heatingLoad: "Heating load",
  coolingLoad: "Cooling load",
  hotWaterLoad: "Hot water load",
  unmetNeed: RESULT_WORDS.unmetNeed,
};

export const AIR_WORDS = {
  heating: "Heating in the coils",
  cooling: "Cooling in the coils",
  steam: "Heat in the steam",
  fans: "Fans",
  auxiliary: "Auxiliary electricity",
  ground: "Net heat from the ground",
  recovered: "Net heat recovered",
  frostProtection: "Frost protection",
  reheating: "Reheating",
  latentCooling: "Latent cooling",
  fanHeat: "Heat from the fans",
  ductLoss: "Net loss from the ducts",
  steamEnergy: "Energy for steam",
  water: "Water for humidifying",
  condensate: "Condensate",
  supplyAir: "Supply air",
  outdoorAir: "Outdoor air",
  supplyTemperature: "Supply temperature",
  peakCoilHeating: "Peak heating in the coils",
  peakCoilCooling: "Peak cooling in the coils",
  heatingNeed: "Zones' heating need",
  coolingNeed: "Zones' cooling need",
  roomHeating: "Heating left for the rooms",
  roomCooling: "Cooling left for the rooms",
};

export const HOURLY_WORDS = {
  ...NEED_WORDS,
  ...PEAK_WORDS,
  highestOperative: "Highest operative temperature",
  lowestOperative: "Lowest operative temperature",
  ...Object.fromEntries(
    ["peakHeating", "peakCooling", "highestOperative", "lowestOperative"].map((key) => [`${key}At`, "    when"]),
  ),
  unmetHeatingHours: "Heating falls short",
  unmetCoolingHours: "Cooling falls short",
  method: "Method",
  weather: "Weather",
  solarFactor: "SEAS's factor on the sun",
  needFactor: "SEAS's factor on the need",
  sizingHeating: "Heating to size for",
  sizingCooling: "Cooling to size for",
};

const FIT_WORDS = { carrier: "Carrier", verdict: "Verdict", nmbe: "NMBE", cvRmse: "CV(RMSE)", warnings: "Warnings" };

const withRange = (key: string, words: string): KeyWords => ({
  [key]: words,
  [`${key}Low`]: "    95 % from",
  [`${key}High`]: "    to",
});

const signatureTerm = (mode: string, name: string): KeyWords => ({
  ...withRange(`${mode}Slope`, phrase("{mode} slope", { mode: name })),
  ...withRange(`${mode}Balance`, phrase("{mode} balance", { mode: name })),
  [`${mode}BilledDegreeDays`]: phrase("{mode} degree-days, all bills", { mode: name }),
  [`${mode}StandardDegreeDays`]: phrase("{mode} degree-days, standard year", { mode: name }),
  [`${mode}Use`]: phrase("{mode} in a standard year", { mode: name }),
});

export const SIGNATURE_WORDS = {
  ...FIT_WORDS,
  meter: "Meter",
  shape: "Follows",
  weather: "Weather",
  periods: "Periods",
  days: "Days billed",
  billedUse: "Use in those days",
  yearlyUse: "A year, as billed",
  yearlyAmount: "    in the meter's unit",
  standardUse: "A standard year",
  ...withRange("baseLoad", "Base load"),
  ...signatureTerm("heating", "Heating"),
  ...signatureTerm("cooling", "Cooling"),
  caution: "Caution",
};

export const AUDIT_WORDS = {
  ...FIT_WORDS,
  billed: "Billed",
  corrected: "Corrected",
  modelled: "Modelled",
  deviation: "Model above the bills",
  nmbe: "NMBE: bills above the model",
  method: "Method",
};

export const PLAN_WORDS = {
  outcome: "Outcome",
  year: "Target year",
  target: "CO2 target",
  budget: "Budget",
  investment: "Investment",
  co2: "CO2 in the target year",
  shortfall: "Target missed by",
  co2WithoutWorks: "CO2 with no works",
  co2Saved: "CO2 saved in the target year",
  primaryEnergy: "Primary energy in the target year",
  energyCostSaved: "Energy cost saved in the target year",
  rowsMissing: "Bad rows left out",
};
