/* What the pane and the report both say of the gap between the monthly method and the hours. */
import { sumOf } from "../base/numbers";
import { t } from "../messages/message";
import { MODES, type Mode } from "../model/use";
import { CAUSES, type ByZone, type Cause } from "../physics/gap";
import { formatNumber } from "./text";

const WORDS: Readonly<Record<Cause, readonly [label: string, why: string]>> = {
  use: [
    "The use's air and gains",
    "The standard balance takes the zone's own air and gains, and the hours take its use's.",
  ],
  setback: ["Set-backs", "The standard balance holds the set points day and night."],
  weather: ["Other weather", "The Climate table differs from the year of hours."],
  months: ["Months out of season", "Single days need the plant in months whose mean does not."],
  utilisation: [
    "The utilisation factor",
    "A monthly method estimates with this factor how much the mass evens out, and the hours follow it.",
  ],
  control: [
    "Blinds, recovery and night air",
    "A monthly method has them in one state for heating and in another for cooling. The hours choose day by day.",
  ],
  inputs: ["Hourly inputs", "Only the hours know limits to the power, hourly profiles and open windows."],
  thermostat: ["Holding the air", "The plant holds the air, and the monthly methods hold the operative temperature."],
  room: ["The simpler room", "This method has fewer nodes than ISO 52016-1."],
};

export const GAP_TITLE = "What explains the gap";

/** kWh. A cause with less in both modes gets no row. */
const LEAST = 0.5;

/** The causes for the zones with these indices, in kWh, and a sentence on the largest for each mode. */
export function gapFigures(gap: Readonly<Record<Cause, ByZone>>, zones: readonly number[]) {
  const of = (cause: Cause, mode: Mode): number => sumOf(zones, (zone) => gap[cause][zone]![mode]);
  const causes = CAUSES.filter((cause) => MODES.some((mode) => Math.abs(of(cause, mode)) >= LEAST));
  const sentences = MODES.flatMap((mode) => {
    const all = sumOf(CAUSES, (cause) => of(cause, mode));
    if (Math.abs(all) < LEAST) return [];
    const toward = (cause: Cause): number => Math.sign(all) * of(cause, mode);
    const [label, why] = WORDS[CAUSES.reduce((most, next) => (toward(next) > toward(most) ? next : most))];
    const amount = t("{energy} kWh {sign, select, more {more} other {less}} {mode}", {
      energy: formatNumber(Math.round(Math.abs(all))),
      sign: all > 0 ? "more" : "less",
      mode: t(mode),
    });
    return t('The hours give {amount} than the standard balance. The largest cause is "{label}". {why}', {
      amount,
      label: t(label),
      why: t(why),
    });
  });
  return {
    rows: causes.map((cause) => [WORDS[cause][0], ...MODES.map((mode) => Math.round(of(cause, mode)))]),
    sentences,
  };
}
