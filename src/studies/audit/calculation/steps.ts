/* The trace of a signature and of the correction to the standard year. */
import { brief, sum, sumOf } from "../../../base/numbers";
import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import { MODES, type Mode } from "../../../model/use";
import { MODE_LETTER } from "../../../physics/monthly/utilisation";
import type { Meter } from "./meter";
import { degreeDaysIn, MONTH_SPREAD, type Spell, type StandardYear } from "./outdoors";
import { BALANCES, daysIn, predictedUse, termUse, type Observed, type Signature } from "./signature";

const FITTED = "Least squares on degree-days with a variable base";
const SIA = "SIA 380:2022";

function traceDegreeDays(spells: readonly Spell[], mode: Mode, balance: number, of: string, trace: Trace): number {
  const value = degreeDaysIn(spells, mode, balance);
  const scattered = spells.some(({ spread }) => spread > 0);
  trace.step({
    symbol: `DD_${MODE_LETTER[mode]}${of === "the standard year" ? ",std" : ""}`,
    meaning: phrase("Degree-days for {mode} in {of}", { mode, of }),
    rule:
      (mode === "heating"
        ? phrase("The sum of how far each day's mean is below {balance} °C", { balance })
        : phrase("The sum of how far each day's mean is above {balance} °C", { balance })) +
      (scattered
        ? phrase(". Days are assumed to scatter by {monthSpread} K about a month's mean", { monthSpread: MONTH_SPREAD })
        : ""),
    value,
    unit: "K·d",
    source: `${SIA}, F.2`,
  });
  return value;
}

export function traceSignature(signature: Signature, periods: readonly Observed[], meter: Meter, trace?: Trace): void {
  if (!trace) return;
  const spells = periods.flatMap((period) => period.spells);
  const E = sumOf(periods, ({ energy }) => energy);
  const { heatingShare: f_H } = meter;
  const inputs: Record<string, number> = { E, t: daysIn(spells) };
  let equation = "E";
  for (const mode of MODES) {
    const term = signature[mode];
    if (!term) continue;
    const [X, { range, value: balance }] = [MODE_LETTER[mode], term.balance];
    const fitted =
      range &&
      phrase("Fits best of {balances} °C; {range} °C at 95 %", {
        balances: BALANCES[mode].join(" to "),
        range: range.join(" to "),
      });
    trace.step({
      symbol: `θ_${X}`,
      meaning: term.determined
        ? phrase("Balance temperature for {mode}", { mode })
        : phrase("Balance temperature for {mode}, which the bills do not determine", { mode }),
      rule: fitted ?? (meter.balance === undefined ? "Assumed" : "Given"),
      value: balance,
      unit: "°C",
      source: range ? FITTED : `${SIA}, F.3`,
    });
    const DD = traceDegreeDays(spells, mode, balance, "the billed periods", trace);
    const slope = {
      symbol: `s_${X}`,
      meaning: phrase("Slope for {mode}", { mode }),
      value: term.slope.value,
      unit: "kWh/(K·d)",
    };
    const open = term.slope.range?.map((end) => brief(end, 3)).join(" to ");
    trace.step(
      f_H === undefined
        ? {
            ...slope,
            rule: phrase("Fits daily use best, each period weighted by its days; {open} at 95 %", { open }),
            source: FITTED,
          }
        : { ...slope, equation: "f_H * E / DD_H", inputs: { f_H, E, DD_H: DD }, source: `${SIA}, F.4` },
    );
    Object.assign(inputs, { [`s_${X}`]: term.slope.value, [`DD_${X}`]: DD });
    equation += ` - s_${X} * DD_${X}`;
  }
  const base = { symbol: "b", meaning: "Base load", value: signature.base.value, unit: "kWh/d", source: FITTED };
  trace.step(
    base.value === 0
      ? { ...base, rule: "None: the weather accounts for all of the use" }
      : { ...base, equation: equation === "E" ? "E / t" : `(${equation}) / t`, inputs },
  );
}

export function traceCorrection(
  signature: Signature,
  periods: readonly Observed[],
  { spells, months }: StandardYear,
  trace?: Trace,
): void {
  if (!trace) return;
  const billed = periods.flatMap((period) => period.spells);
  const parts: Record<string, number> = {};
  for (const mode of MODES) {
    const term = signature[mode];
    if (!term) continue;
    const X = MODE_LETTER[mode];
    const standard = traceDegreeDays(spells, mode, term.balance.value, "the standard year", trace);
    parts[`E_${X},std`] = termUse(signature, mode, spells);
    trace.step({
      symbol: `E_${X},std`,
      meaning: phrase("Use for {mode} in the standard year, from that in the billed periods", { mode }),
      equation: `E_${X} * DD_${X},std / DD_${X}`,
      inputs: {
        [`E_${X}`]: termUse(signature, mode, billed),
        [`DD_${X},std`]: standard,
        [`DD_${X}`]: degreeDaysIn(billed, mode, term.balance.value),
      },
      value: parts[`E_${X},std`]!,
      unit: "kWh",
      source: `${SIA}, F.4`,
    });
  }
  trace.step({
    symbol: "E_std",
    meaning: "Use in the standard year; R is what the signature leaves unexplained, in a mean year",
    equation: ["365 * b", ...Object.keys(parts), "R"].join(" + "),
    inputs: { b: signature.base.value, ...parts, R: sum(months) - predictedUse(signature, spells) },
    value: sum(months),
    unit: "kWh",
    source: `${SIA}, F.4`,
  });
}
