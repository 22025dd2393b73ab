/* What a building's heat pumps and their back-up do in its year. */
import { sum, sumOf } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import type { EnergyUse, SystemUse } from "../systems/energy-results";
import { isHeatingPump } from "./readiness";

/** For the heating, in kWh, unless it says otherwise. */
export interface PumpSeason {
  readonly heat: number;
  readonly input: number;
  readonly seasonalCop?: number;
  /** From other generators but the sun, and what none of them meets. */
  readonly backupHeat: number;
  /** The part of that which is charged to an electric heater that the building does not list. */
  readonly unmetHeat: number;
  /** The heat of both over the input of both. */
  readonly copWithBackup?: number;
  readonly hotWaterCop?: number;
  /** With the back-up, pumps and fans, and less what the site's own electricity covers. */
  readonly heatingCost: number;
  readonly hotWaterCost: number;
}

const ratio = (heat: number, input: number): number | undefined => (input > 0 ? heat / input : undefined);

/** Undefined where no heat pump heats. */
export function pumpSeason({ bySystem, byService }: EnergyUse, trace?: Trace): PumpSeason | undefined {
  const pumps = bySystem.filter(({ system }) => isHeatingPump(system));
  if (pumps.length === 0) return undefined;
  const total = (
    systems: readonly SystemUse[],
    flow: "output" | "input",
    service: "heating" | "hotWater" = "heating",
  ) => sumOf(systems, (own) => sum(own[flow][service]));
  const others = bySystem.filter((own) => !pumps.includes(own) && own.system.type !== "solar thermal");
  const tapping = bySystem.filter(({ system }) => system.type === "heat pump");
  const [heat, input] = [total(pumps, "output"), total(pumps, "input")];
  const { load, need, unmet } = byService.heating;
  const unmetHeat = sumOf(unmet.entries(), ([month, lacking]) => lacking && (lacking * load[month]!) / need[month]!);
  const [backupHeat, backupInput] = [total(others, "output") + unmetHeat, total(others, "input") + unmetHeat];
  const [seasonalCop, copWithBackup] = [ratio(heat, input), ratio(heat + backupHeat, input + backupInput)];
  if (trace && seasonalCop && copWithBackup) {
    const others = { Q_others: backupHeat - unmetHeat, Q_unmet: unmetHeat, E_bu: backupInput };
    const write = stepWriter(trace, "The year's sums", { Q_hp: heat, E_hp: input, ...others });
    write("SPF", "Seasonal COP in this building", "Q_hp / E_hp", seasonalCop, "");
    write("Q_bu", "Heat from the back-up", "Q_others + Q_unmet", backupHeat, "kWh");
    write("SPF_bu", "Seasonal COP with the back-up", "(Q_hp + Q_bu) / (E_hp + E_bu)", copWithBackup, "");
  }
  return {
    ...{ heat, input, seasonalCop, backupHeat, unmetHeat, copWithBackup },
    hotWaterCop: ratio(total(tapping, "output", "hotWater"), total(tapping, "input", "hotWater")),
    heatingCost: byService.heating.cost,
    hotWaterCost: byService.hotWater.cost,
  };
}
