import { sum } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";

const ASHRAE = "ASHRAE 169, thermal zones and moisture regimes";

/** 0 to 8, from heating degree-days at 18 °C and cooling degree-days at 10 °C. */
export function ashraeZone(heating: number, cooling: number, trace?: Trace): string {
  const hot = [6000, 5000, 3500].findIndex((bound) => cooling > bound);
  const value = String(hot >= 0 ? hot : 3 + [2000, 3000, 4000, 5000, 7000].filter((bound) => heating > bound).length);
  trace?.step({
    symbol: "zone",
    meaning: "ASHRAE thermal zone",
    rule: "0, 1, 2 above 6000, 5000, 3500 CDD10; else 3 to 7 up to 2000, 3000, 4000, 5000, 7000 HDD18; else 8",
    value,
    unit: "",
    source: ASHRAE,
  });
  return value;
}

/** A for humid, B for dry or C for marine, from monthly °C and mm. Only zones 3 to 5 can be marine, and 7 and 8 have no letter. */
export function ashraeMoisture(
  zone: number,
  temperature: Monthly,
  precipitation: Monthly,
  southern: boolean,
  trace?: Trace,
): string {
  if (zone >= 7) return "";
  const inSummer = (month: number): boolean => (month >= 3 && month <= 8) !== southern;
  const summer = precipitation.filter((_, month) => inSummer(month));
  const winter = precipitation.filter((_, month) => !inSummer(month));
  const coldest = Math.min(...temperature);
  const marine =
    zone >= 3 &&
    zone <= 5 &&
    coldest >= -3 &&
    coldest <= 18 &&
    Math.max(...temperature) < 22 &&
    temperature.filter((mean) => mean > 10).length >= 4 &&
    Math.max(...winter) >= 3 * Math.min(...summer);
  const total = sum(precipitation);
  const shift = sum(summer) >= 0.7 * total ? 14 : sum(summer) > 0.3 * total ? 7 : 0;
  const value = marine ? "C" : total < 20 * (sum(temperature) / 12 + shift) ? "B" : "A";
  trace?.step({
    symbol: "regime",
    meaning: "ASHRAE moisture regime",
    rule: marine
      ? "Marine: mild winter, warmest month below 22 °C, four months above 10 °C, and a dry summer"
      : phrase(
          "Not marine. Dry (B) if the year's {total} mm are below 20 × (mean temperature + {shift}), else humid (A)",
          { total: Math.round(total), shift },
        ),
    value,
    unit: "",
    source: ASHRAE,
  });
  return value;
}
