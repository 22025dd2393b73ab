import { sum } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";

/** The loads are for each m² of net floor, and their sum for each m² of gross floor. */
const NET_PER_GROSS = 0.9;

/** The design day's internal loads, Wh/m², from each one's W/m² and full-load hours. `period` is 12 or 24 h. */
export function loadSum(loads: readonly number[], hours: readonly number[], period: number, trace?: Trace): number {
  const value = NET_PER_GROSS * sum(loads.map((load, index) => load * Math.min(hours[index]!, period)));
  trace?.step({
    symbol: "q_sum",
    meaning: phrase("Sum of the internal loads over {period} h, for each m² of gross floor", { period }),
    equation: "f_net * sum(q * min(t, T))",
    inputs: { f_net: NET_PER_GROSS, q: loads, t: hours, T: period },
    value,
    unit: "Wh/m²",
    source: "SWKI 95-3 (1998), load sum for the proof of need after SIA 382/3",
  });
  return value;
}
