/* The bills of one carrier beside the model's delivered energy. */
import { DAYS_IN_MONTH, monthly } from "../../../base/calendar";
import { daysOf, lengthOf, partsOf } from "../../../base/days";
import { sum, sumOf } from "../../../base/numbers";
import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import type { Monthly } from "../../../model/calendar";
import type { Carrier } from "../../../model/carrier";
import type { EnergyUse } from "../../../physics/systems/energy-results";
import { agreement, type Agreement } from "./agreement";
import type { Audit } from "./audit";

export interface Comparison {
  readonly carrier: Carrier;
  readonly audits: readonly Audit[];
  /** kWh in each month: of a mean billed year, of the standard year, and of the model. */
  readonly billed?: Monthly;
  readonly corrected?: Monthly;
  readonly modelled: Monthly;
  /** Whether the bills say anything of single months. Spread evenly, a yearly bill does not. */
  readonly byMonth: { readonly billed: boolean; readonly corrected: boolean };
  /** The model's year over the bills', less 1. */
  readonly deviation?: number;
  /** Period by period, for a carrier with one meter. */
  readonly fit?: Agreement;
  readonly verdict: string;
}

/** ASHRAE Guideline 14, for a model against monthly bills. */
export const CALIBRATED = { nmbe: 0.05, cvRmse: 0.15 };

/** Days of the longest period that is shown by month, and the fewest periods that can judge a model. */
const LONGEST_SHOWN = 100;
const LEAST_PERIODS = 6;

function added(years: readonly (Monthly | undefined)[]): Monthly | undefined {
  return years.includes(undefined) ? undefined : monthly((month) => sumOf(years, (year) => year![month]!));
}

/** `audits` are all the meters of one carrier. */
export function compare(audits: readonly Audit[], energy: EnergyUse, trace?: Trace): Comparison {
  const { carrier } = audits[0]!.meter;
  const modelled = energy.byCarrier.find((use) => use.carrier.name === carrier.name)?.months ?? monthly(() => 0);
  const billed = added(audits.map(({ months }) => months));
  const corrected = added(audits.map(({ standardYear }) => standardYear?.months));
  const year = sum(corrected ?? billed ?? []);
  const deviation = year > 0 ? sum(modelled) / year - 1 : undefined;
  if (deviation !== undefined) {
    trace?.step({
      symbol: "δ",
      meaning: corrected
        ? "How far the model's year is above the bills', corrected for the weather"
        : "How far the model's year is above the bills', not corrected for the weather",
      equation: "E_model / E_bills - 1",
      inputs: { E_model: sum(modelled), E_bills: year },
      value: deviation,
      unit: "",
      source: "EBEP",
    });
  }
  const periods = audits.length === 1 ? audits[0]!.periods : [];
  const daily = monthly((month) => modelled[month]! / DAYS_IN_MONTH[month]!);
  const fit =
    periods.length < LEAST_PERIODS
      ? undefined
      : agreement(
          periods.map((period) => period.corrected ?? period.energy),
          periods.map((period) => sumOf(daysOf(period), (day) => daily[partsOf(day).month]!)),
          1,
          trace,
        );
  const isShort = ({ periods: own }: Audit) => own.every((period) => lengthOf(period) <= LONGEST_SHOWN);
  const byMonth = {
    billed: audits.every(isShort),
    corrected: audits.every((one) => isShort(one) || one.signature?.heating !== undefined),
  };
  const found = { carrier, audits, billed, corrected, modelled, byMonth, deviation, fit };
  return { ...found, verdict: verdictOn(found) };
}

function verdictOn({ audits, billed, modelled, fit }: Omit<Comparison, "verdict">): string {
  if (sum(modelled) === 0) return "not in the model";
  const empty = audits.find(({ periods }) => periods.length === 0);
  if (empty) return phrase("not judged: {name} has no period", { name: empty.meter.name });
  if (audits.length > 1) return "not judged: several meters";
  if (!fit) return "not judged: too few periods";
  if (!billed) return "not judged: under a year";
  return Math.abs(fit.nmbe) <= CALIBRATED.nmbe && fit.cvRmse <= CALIBRATED.cvRmse ? "agrees" : "differs";
}

/** A comparison for each carrier that has a meter. */
export function compareAll(audits: readonly Audit[], energy: EnergyUse): Comparison[] {
  const carriers = [...new Set(audits.map(({ meter }) => meter.carrier))];
  return carriers.map((carrier) =>
    compare(
      audits.filter(({ meter }) => meter.carrier === carrier),
      energy,
    ),
  );
}
