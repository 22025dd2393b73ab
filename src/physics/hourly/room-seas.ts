import { at } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import { stepWriter } from "../../equations/trace";
import { message } from "../../messages/message";
import type { Construction } from "../../model/construction";
import { HOURS_IN_YEAR } from "../climate/weather";
import { dynamicProperties } from "../envelope/dynamic";
import { inflow, massiveStack, placeOf, type Element } from "./elements";
import { tracePower, warmUpHours, type RoomModel, type Setup } from "./room";
import { deferCooling, runSeas, SEAS, type SeasTuning } from "./seas";
import { constant, positivePart, weightedSum } from "./series";

/** Assumed for an element without layers, as of a wall of medium weight. The shift is in hours. */
const UNLAYERED = { decrement: 0.3, timeShift: 8 };

/** Adds the last day's mean of `flow`, and the damped swing around it as it was `shift` hours ago. */
function addDelayed(total: Float64Array, flow: Float64Array, decrement: number, shift: number): void {
  let daySum = sumOf(flow.subarray(-24), Number);
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    daySum += flow[hour]! - flow[(hour + HOURS_IN_YEAR - 24) % HOURS_IN_YEAR]!;
    total[hour]! += daySum / 24 + decrement * (flow[(hour + HOURS_IN_YEAR - shift) % HOURS_IN_YEAR]! - daySum / 24);
  }
}

/** What the opaque parts in the open air would bring in with the zone at 0 °C, W. */
function throughOpaque({ warn }: Setup, elements: readonly Element[]): Float64Array {
  const groups = new Map<Construction, Element[]>(elements.map(({ surface }) => [surface.construction, []]));
  for (const element of elements) groups.get(element.surface.construction)!.push(element);
  const [total, flow] = [constant(), constant()];
  for (const alike of groups.values()) {
    const { surface } = alike[0]!;
    const stack = massiveStack(surface);
    if (!stack) {
      warn({
        problem: message("seas.noMass", { percent: 100 * UNLAYERED.decrement, hours: UNLAYERED.timeShift }),
        place: placeOf(surface),
      });
    }
    const { decrement, timeShift } = stack ? at(placeOf(surface), () => dynamicProperties(stack)) : UNLAYERED;
    weightedSum(
      alike.flatMap((one) => [...inflow(one, one.conductance), ...one.radiated]),
      flow,
    );
    addDelayed(total, flow, decrement, Math.round(timeShift));
  }
  return total;
}

/** SEAS Light, from a zone. As in the report, windows lose nothing to the sky. */
export function seasRoom({ solarFactor, needFactor }: SeasTuning): RoomModel {
  return (setup, trace) => {
    const { zone, elements, schedules, around, scratch } = setup;
    const { control, internal } = schedules;
    const isOpen = (one: Element): boolean => one.surface.boundary.kind === "outside" && !one.isOpening;
    const shelteredPart = (one: Element): number => one.bridges + (one.isOpening || isOpen(one) ? 0 : one.conductance);
    const windows = sumOf(elements, (one) => (one.isOpening ? one.conductance : 0));
    const node = {
      capacity: zone.capacity / 3.6,
      opaque: sumOf(elements.filter(isOpen), (one) => one.conductance),
      sheltered: sumOf(elements, shelteredPart),
    };
    const given = { C: zone.capacity, H_k: elements.filter(isOpen).map((one) => one.conductance) };
    const write = trace && stepWriter(trace, SEAS, given);
    write?.("K_z", "Effective heat capacity", "C / 3.6", node.capacity, "Wh/K", "1.2");
    write?.("H_op", "Through opaque parts in the open air", "sum(H_k)", node.opaque, "W/K", "1.2.1");
    const opaque = throughOpaque(setup, elements.filter(isOpen));
    const [direct, solar] = [scratch("direct"), scratch("solar")];
    const lead = warmUpHours(setup, 1000 * zone.capacity);
    const [preheating, conducted] = [scratch("preheating"), scratch("conducted")];
    const drive = { outdoor: around.outdoor, direct, conducted, solar, internal };
    const hours = { air: constant(), power: constant(), bypassed: scratch("bypassed"), losses: scratch("losses") };
    const { air, losses, bypassed } = hours;
    return () => {
      weightedSum([[schedules.ventilation, 1], windows], direct);
      weightedSum(
        elements.flatMap(({ transmitted }) => transmitted),
        solar,
      );
      weightedSum(setup.preheating(), preheating);
      weightedSum(
        [[opaque, 1], ...elements.flatMap((one) => inflow(one, shelteredPart(one))), [preheating, 1]],
        conducted,
      );
      const start = runSeas(node, drive, control, hours, solarFactor, lead);
      const before = (hour: number): number => (hour === 0 ? start : air[hour - 1]!);
      return {
        air,
        operative: air,
        held: air,
        // Only the last pass is asked for it.
        get power() {
          const need = weightedSum([[positivePart(hours.power, -1), needFactor]]);
          return weightedSum([
            [positivePart(hours.power, 1), 1],
            [deferCooling(need, control.coolingSetpoint, control.coolingPower), -1],
          ]);
        },
        bypassed,
        facing: () => [[air, 1]],
        flows: () => ({
          solar: weightedSum([[solar, solarFactor]]),
          stored: air.map((now, hour) => node.capacity * (now - before(hour))),
          transmission: losses.map((net, hour) => {
            const byAir = schedules.ventilation[hour]! * (air[hour]! - around.outdoor[hour]!) - preheating[hour]!;
            return net + solarFactor * solar[hour]! + internal[hour]! - byAir;
          }),
        }),
        explain(hour, section) {
          tracePower(section, setup, hours, hour);
          const [now, power] = [air[hour]!, hours.power[hour]!];
          const quick = direct[hour]! * (now - around.outdoor[hour]!);
          const slow = losses[hour]! - quick + solarFactor * solar[hour]! + internal[hour]!;
          section.step({
            symbol: "Q_op",
            meaning: "Loss through opaque parts and the ground",
            rule: "U·A on the last day's means of the zone and sol-air temperatures, and the sol-air swing, damped and delayed",
            value: slow,
            unit: "W",
            source: `${SEAS}, 1.2.1`,
          });
          const step = stepWriter(section, SEAS, {
            ...{
              Q_op: slow,
              H: direct[hour]!,
              T_z: now,
              T_e: around.outdoor[hour]!,
              T_0: before(hour),
              K_z: node.capacity,
            },
            ...{
              α_SOL: solarFactor,
              β_C: needFactor,
              Q_sol: solar[hour]!,
              Q_int: internal[hour]!,
              Φ_HC: power,
              Φ_by: bypassed[hour]!,
            },
          });
          step(
            "L",
            "Losses less gains; H is windows and ventilation",
            "Q_op + H * (T_z - T_e) - α_SOL * Q_sol - Q_int",
            losses[hour]!,
            "W",
            "1.2.1",
          );
          step(
            "T_z",
            "Zone temperature at the hour's end",
            "T_0 + (Φ_HC + Φ_by - L) / K_z",
            now,
            "°C",
            "1.2.1, corrected",
          );
          step(
            "Q_C",
            "Cooling need, before the plant's limit",
            "β_C * max(0, -Φ_HC)",
            needFactor * Math.max(0, -power),
            "W",
            "1.2.1",
          );
        },
      };
    };
  };
}
