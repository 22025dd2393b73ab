import { daysOf, lengthOf, spanName } from "../../../base/days";
import { InputError, type Warning } from "../../../base/errors";
import { sum, sumOf } from "../../../base/numbers";
import type { Trace } from "../../../equations/trace";
import { message, phrase } from "../../../messages/message";
import type { Monthly } from "../../../model/calendar";
import type { Carrier } from "../../../model/carrier";
import type { Place } from "../../../model/place";
import type { MeterEntry } from "./entries";
import { meanYear } from "./mean-year";
import { periodsOf, type Period } from "./periods";

/** One meter, tank or supply contract, as the user has entered it. */
export interface Meter {
  readonly name: string;
  readonly carrier: Carrier;
  readonly entries: readonly MeterEntry[];
  /** What it counts, and the kWh in one of them: m³, l or kg if all its entries agree on that, and else kWh. */
  readonly unit: string;
  readonly energyPerUnit: number;
  /** What the user knows already: °C, and the share of the billed energy that went into heating. */
  readonly balance?: number;
  readonly heatingShare?: number;
  readonly warnings: readonly Warning[];
  readonly place?: Place;
}

/** What a meter shows before the weather is looked at. */
export interface MeteredUse {
  readonly meter: Meter;
  readonly periods: readonly Period[];
  readonly days: number;
  /** kWh in each month of a mean year. Undefined where the periods do not go round the calendar. */
  readonly months?: Monthly;
  readonly warnings: readonly Warning[];
}

/** For what cannot do without this meter, since leaving it out would pass for less use. */
export function requirePeriods({ meter, periods }: MeteredUse): void {
  if (periods.length > 0) return;
  const [first] = periodsOf(meter.entries).warnings;
  const problem = first
    ? message("meter.noPeriodBecause", { meter: meter.name, cause: first.problem })
    : message("meter.noPeriod", { meter: meter.name });
  throw new InputError(problem, first?.place ?? meter.place);
}

/** There may be no period, as with a single reading. */
export function meteredUse(meter: Meter, trace?: Trace): MeteredUse {
  const { periods, warnings } = periodsOf(meter.entries);
  const section = trace?.section("Periods");
  for (const period of section ? periods : []) {
    const { added, taken, energy } = period;
    section!.step({
      symbol: "E",
      meaning: phrase("Use, {spanName}; c is the kWh in one {unit}", { spanName: spanName(period), unit: meter.unit }),
      equation: `c * ${taken === 0 ? "" : "("}${added.length > 1 ? "sum(Q)" : "Q"}${taken === 0 ? "" : " - Q_0)"}`,
      inputs: {
        c: meter.energyPerUnit,
        Q: added.length > 1 ? added.map((one) => one / meter.energyPerUnit) : added[0]! / meter.energyPerUnit,
        ...(taken === 0 ? {} : { Q_0: taken / meter.energyPerUnit }),
      },
      value: energy,
      unit: "kWh",
      source: "SIA 380:2022, 4.6.3",
    });
  }
  const months = meanYear(
    periods.flatMap((period) => daysOf(period).map((day) => [day, period.energy / lengthOf(period)] as const)),
  );
  if (months) {
    trace?.step({
      symbol: "E_an",
      meaning: "Use in a year, as billed",
      rule: "Each day of the calendar has the mean of the years in which it was billed, and the days are added up",
      value: sum(months),
      unit: "kWh",
      source: "EBEP",
    });
  }
  return { meter, periods, days: sumOf(periods, lengthOf), months, warnings: [...meter.warnings, ...warnings] };
}
