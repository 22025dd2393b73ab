import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import { coefficientOf, freeTemperature, gainsOf, type Conditions } from "./conditions";
import { drift } from "./drift";
import { aroundTheClock, balanceOver, type MonthBalance } from "./month-balance";
import { heldTo } from "./monthly-balance";
import type { UsedMonth } from "./used-month";
import { MODE_LETTER, OTHER_MODE, SIGN, timeConstant } from "./utilisation";

const SOURCE = "EBEP, intermittent method";

/** One break: the temperature at its end, °C, and what it takes to hold the set-back in it, kWh. */
interface Followed {
  readonly end: number;
  readonly energy: number;
}

/** The breaks of a month, each followed from the temperature at which an occupied period ends. */
interface Breaks {
  /** How many end in a restart, and at what temperature. */
  readonly ends: readonly { readonly count: number; readonly end: number }[];
  /** How many there are of each kind, and what it takes to hold the set-back in one, kWh. */
  readonly holds: readonly { readonly count: number; readonly energy: number }[];
}

/**
 * The need of a zone that is conditioned only while it is occupied: the standard balance, less the share that the
 * set-back saves. That share comes from following the month twice, with the set-back and without. Either figure alone
 * lies below the standard one in a mild month, since ISO 13790 leaves more gains unused than one node does.
 * Night cooling is in the standard balance already.
 */
export function intermittentMonth(month: UsedMonth, trace?: Trace): MonthBalance {
  const { zoneParameters, closedDays, hours, setback, continuous } = month;
  const { mode, setpoint } = zoneParameters;
  if (setback === setpoint || continuous.days === 0 || (closedDays === 0 && hours === 24)) return continuous;
  const used = followMonth(month, trace?.section("With the set-back"));
  const held = followMonth({ ...month, setback: setpoint }, trace?.section("With no set-back"));
  const need = held.need > 0 ? (continuous.need * used.need) / held.need : continuous.need;
  trace?.step({
    symbol: `Q_${MODE_LETTER[mode]},nd`,
    meaning: phrase("Need for {mode} as used: the standard balance, less the share that the set-back saves", { mode }),
    equation: held.need > 0 ? "Q_cont * Q_with / Q_without" : "Q_cont",
    inputs: { Q_cont: continuous.need, Q_with: used.need, Q_without: held.need },
    value: need,
    unit: "kWh",
    source: SOURCE,
  });
  return { ...used, restart: used.restart + need - used.need, ceiling: continuous.need, need };
}

/**
 * The occupied hours get an ordinary balance. In each break the zone drifts, under the gains of those hours, toward
 * the temperature at which it would settle. A break that ends on the wrong side of the set point costs a restart; one
 * that ends on the right side is a credit to the next balance. What the balance cannot use stays in the mass, and the
 * next break starts from there.
 */
function followMonth(month: UsedMonth, trace?: Trace): MonthBalance {
  const { zoneParameters, openDays, closedDays, hours, setback, closed } = month;
  const { mode, setpoint } = zoneParameters;
  const sign = SIGN[mode];
  const idle = { days: openDays, hoursADay: hours, periodShare: hours / 24, carriedLosses: 0, carriedGains: 0 };
  if (openDays <= 0) {
    const held = Number.isFinite(setback)
      ? balanceOver({ ...zoneParameters, setpoint: setback }, closed, aroundTheClock(closedDays), trace).need
      : 0;
    return { ...balanceOver(zoneParameters, month.occupied, idle), setback: held, need: held };
  }

  const capacity = zoneParameters.capacity / 3600;
  const unheld = followBreaks(
    { ...month, setback: -sign * Infinity },
    setpoint,
    trace?.section("Breaks from the set point, with the plant off"),
  ).ends;
  const stored = unheld.map(({ count, end }) => ({ count, end: heldTo(OTHER_MODE[mode], month.opposite, end) }));
  const credit = sumOf(stored, ({ count, end }) => count * capacity * Math.max(0, sign * (end - setpoint)));
  const ends = (list: Breaks["ends"]) => ({
    n: list.map(({ count }) => count),
    θ_end: list.map(({ end }) => end),
    C_m: zoneParameters.capacity,
    θ_set: setpoint,
  });
  const [beyond, short] = mode === "heating" ? ["θ_end - θ_set", "θ_set - θ_end"] : ["θ_set - θ_end", "θ_end - θ_set"];
  const step = (
    symbol: string,
    meaning: string,
    equation: string,
    inputs: Record<string, number | number[]>,
    value: number,
    unit = "kWh",
  ): void => trace?.step({ symbol, meaning, equation, inputs, value, unit, source: SOURCE });
  if (trace) {
    const [symbol, meaning] =
      mode === "heating"
        ? ["Q_br,gn", "Heat that the breaks store"]
        : ["Q_br,ls", "Heat that the breaks draw out of the mass"];
    step(symbol, meaning, `C_m / 3600 * sum(n * max(0, ${beyond}))`, ends(stored), credit);
  }
  const period = mode === "heating" ? { ...idle, carriedGains: credit } : { ...idle, carriedLosses: credit };
  const balance = balanceOver(zoneParameters, month.occupied, period, trace?.section("Occupied hours"));

  const unused = Math.max(0, balance.need - sign * (balance.losses - balance.gains));
  const span = hours / balance.timeConstant;
  const from = setpoint + (sign * unused * -Math.expm1(-span)) / (span * openDays * capacity);
  step(
    "θ_0",
    "Temperature as the occupied hours end: what their balance could not use, less what has leaked away",
    `θ_set ${mode === "heating" ? "+" : "-"} Q_un / N / (C_m / 3600) * τ / h * (1 - exp(-h / τ))`,
    { θ_set: setpoint, Q_un: unused, N: openDays, C_m: zoneParameters.capacity, τ: balance.timeConstant, h: hours },
    from,
    "°C",
  );
  const breaks = followBreaks(month, from, trace?.section("Breaks from that temperature"));
  const restart = sumOf(breaks.ends, ({ count, end }) => count * capacity * Math.max(0, sign * (setpoint - end)));
  const held = sumOf(breaks.holds, ({ count, energy }) => count * energy);
  const need = balance.need + restart + held;
  if (trace) {
    step("Q_re", "Restarts", `C_m / 3600 * sum(n * max(0, ${short}))`, ends(breaks.ends), restart);
    const holds = { n: breaks.holds.map(({ count }) => count), Q_on: breaks.holds.map(({ energy }) => energy) };
    step("Q_sb", "Holding the set-back", "sum(n * Q_on)", holds, held);
    const parts = { Q_occ: balance.need, Q_re: restart, Q_sb: held };
    step(setback === setpoint ? "Q_without" : "Q_with", "The month, as one node", "Q_occ + Q_re + Q_sb", parts, need);
  }
  return { ...balance, restart, setback: held, need };
}

/** Each open day has its night, and closed days carry on from one. */
function followBreaks(month: UsedMonth, from: number, trace?: Trace): Breaks {
  const { openDays, closedDays, hours } = month;
  const long = Math.min(month.breaks, openDays);
  const short = follow(month, month.night, from, 24 - hours, hours < 24 ? trace?.section("A night") : undefined);
  const ends = [{ count: openDays - long, end: short.end }];
  const holds = [{ count: openDays, energy: short.energy }];
  if (closedDays > 0) {
    const { end, energy } = follow(
      month,
      month.closed,
      short.end,
      (24 * closedDays) / long,
      trace?.section("Closed days"),
    );
    ends.push({ count: long, end });
    holds.push({ count: long, energy });
  }
  return { ends, holds };
}

function follow(
  { zoneParameters, setback }: UsedMonth,
  conditions: Conditions,
  from: number,
  hours: number,
  trace?: Trace,
): Followed {
  const { mode } = zoneParameters;
  const coefficient = coefficientOf(conditions);
  const toward = freeTemperature(conditions);
  trace?.step({
    symbol: "θ_inf",
    meaning: "Temperature at which the zone would settle",
    equation: "θ_e + (Φ_gn - Φ_r - Φ_adj) / H",
    inputs: {
      θ_e: conditions.outdoor,
      Φ_gn: gainsOf(conditions),
      Φ_r: conditions.skyLoss,
      Φ_adj: conditions.adjacent,
      H: coefficient,
    },
    value: toward,
    unit: "°C",
    source: SOURCE,
  });
  const { end, held } = drift(
    { mode, from, toward, timeConstant: timeConstant(zoneParameters.capacity, coefficient, trace), hours, setback },
    trace,
  );
  if (held <= 0) return { end, energy: 0 };
  const energy = (coefficient * Math.abs(setback - toward) * held) / 1000;
  trace?.step({
    symbol: "Q_on",
    meaning: "To hold the set-back in one such break",
    equation: "H * abs(θ_sb - θ_inf) * t_on / 1000",
    inputs: { H: coefficient, θ_sb: setback, θ_inf: toward, t_on: held },
    value: energy,
    unit: "kWh",
    source: SOURCE,
  });
  return { end, energy };
}
