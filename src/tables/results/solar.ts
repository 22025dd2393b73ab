/* PV and a battery against the building's load, as tables. */
import { DAYS_BEFORE_MONTH, monthly, SHORT_MONTH_NAMES } from "../../base/calendar";
import { sum } from "../../base/numbers";
import type { Cell, Grid } from "../../cells/cells";
import { matchedUse } from "../../equations/generated/electricity";
import { message } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { EnergyUse } from "../../physics/systems/energy-results";
import type { SolarBalance } from "../../physics/systems/solar-balance";
import { MONTHLY_HEADER, summedLine } from "./entries";

/** kWh in each month, by the keys of the statement. `monthlyRule` is what ISO 52000-1 would have the building use. */
export function solarMonths({ made, load, direct, charge, discharge }: SolarBalance) {
  const rest = (whole: Monthly, battery: Monthly): Monthly =>
    monthly((month) => Math.max(0, whole[month]! - direct[month]! - battery[month]!));
  return {
    producedElectricity: made,
    directUse: direct,
    batteryCharge: charge,
    exportedEnergy: rest(made, charge),
    electricityUse: load,
    batteryDischarge: discharge,
    boughtElectricity: rest(load, discharge),
    monthlyRule: monthly((month) => matchedUse({ wanted: load[month]!, produced: made[month]! })),
  };
}

/** What is not `lost`, as a share of the whole. */
export const shareKept = (lost: number, whole: number): number | "" => (whole > 0 ? 1 - lost / whole : "");

function months(solar: SolarBalance): Grid {
  const flows = solarMonths(solar);
  const shares = (key: string, lost: Monthly, whole: Monthly): Cell[] => [
    ...[key, ...monthly((month) => shareKept(lost[month]!, whole[month]!))],
    ...[shareKept(sum(lost), sum(whole)), ""],
  ];
  return [
    [...MONTHLY_HEADER],
    ...Object.entries(flows).map(([key, values]) => summedLine(key, values, "kWh")),
    shares("selfConsumption", flows.exportedEnergy, flows.producedElectricity),
    shares("selfSufficiency", flows.boughtElectricity, flows.electricityUse),
  ];
}

function hours(solar: SolarBalance): Grid {
  const { made, load, direct, charge, discharge, stored } = solar.hours();
  const flows = [
    "Made",
    "Used",
    "Used at once",
    "Into the battery",
    "From the battery",
    "Exported",
    "Bought",
    "Stored",
  ];
  return [
    ["Hour", "Month", "From [h]", ...flows.map((name) => `${name} [kWh]`)],
    ...Array.from(made, (own, hour) => [
      ...[hour + 1, SHORT_MONTH_NAMES[DAYS_BEFORE_MONTH.filter((days) => 24 * days <= hour).length - 1]!, hour % 24],
      ...[own, load[hour]!, direct[hour]!, charge[hour]!, discharge[hour]!],
      ...[own - direct[hour]! - charge[hour]!, load[hour]! - direct[hour]! - discharge[hour]!, stored[hour]!],
    ]),
  ];
}

const ofSolar =
  (table: (solar: SolarBalance) => Grid) =>
  ({ energy: { solar } }: { readonly energy: EnergyUse }): Grid =>
    solar ? table(solar) : [[String(message("system.noHourlyPv"))]];

export const SOLAR_STATEMENTS = { solar: ofSolar(months), "solar hours": ofSolar(hours) };
