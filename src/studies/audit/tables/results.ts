import { monthly } from "../../../base/calendar";
import { lengthOf } from "../../../base/days";
import { describe } from "../../../base/errors";
import { sum, sumOf } from "../../../base/numbers";
import type { Cell, Grid } from "../../../cells/cells";
import { message } from "../../../messages/message";
import type { Monthly } from "../../../model/calendar";
import { MODES, type Mode } from "../../../model/use";
import { MONTHLY_HEADER, type Entry } from "../../../tables/results/entries";
import type { Audit } from "../calculation/audit";
import type { Comparison } from "../calculation/comparison";
import { degreeDaysIn, meanTemperature, type Spell } from "../calculation/outdoors";
import { isDetermined, termUse, USUAL_BALANCE, type Estimate } from "../calculation/signature";

export function shapeOf({ signature }: Audit): string {
  if (!signature) return "none";
  if (signature.heating && signature.cooling) return "heating and cooling";
  return MODES.find((mode) => signature[mode]) ?? "base load only";
}

/** To the signature's balance. Without one, heating still has SIA 380's. */
function degreeDays({ signature, meter }: Audit, mode: Mode, spells?: readonly Spell[]): Cell {
  const balance = signature?.[mode]?.balance.value ?? (mode === "heating" && (meter.balance ?? USUAL_BALANCE));
  return spells && balance ? degreeDaysIn(spells, mode, balance) : "";
}

/** The range stays where the value is withheld: it says how little is known. */
function estimate(key: string, found: Estimate | undefined, unit: string, known = true): Entry[] {
  return [
    [key, known && found ? found.value : "", unit],
    [`${key}Low`, found?.range?.[0] ?? "", unit],
    [`${key}High`, found?.range?.[1] ?? "", unit],
  ];
}

export function signatureEntries(audit: Audit): Entry[] {
  const { meter, periods, months, signature, standardYear, fit } = audit;
  const split = signature && isDetermined(signature) ? signature : undefined;
  const billed = signature && periods.flatMap(({ spells }) => spells!);
  return [
    ["meter", meter.name, ""],
    ["carrier", meter.carrier.name, ""],
    ["verdict", audit.verdict, ""],
    ["shape", shapeOf(audit), ""],
    ["weather", audit.weather, ""],
    ["periods", periods.length, ""],
    ["days", audit.days, "d"],
    ["billedUse", periods.length > 0 ? sumOf(periods, ({ energy }) => energy) : "", "kWh"],
    ["yearlyUse", months ? sum(months) : "", "kWh"],
    ["yearlyAmount", months ? sum(months) / meter.energyPerUnit : "", meter.unit],
    ["standardUse", standardYear ? sum(standardYear.months) : "", "kWh"],
    ...estimate("baseLoad", signature?.base, "kWh/d", split !== undefined),
    ...MODES.flatMap((mode): Entry[] => {
      const term = signature?.[mode];
      const dated = term?.determined ? audit : undefined;
      return [
        ...estimate(`${mode}Slope`, term?.slope, "kWh/(K·d)"),
        ...estimate(`${mode}Balance`, term?.balance, "°C", term?.determined),
        [`${mode}BilledDegreeDays`, dated ? degreeDays(dated, mode, billed) : "", "K·d"],
        [`${mode}StandardDegreeDays`, dated ? degreeDays(dated, mode, standardYear?.spells) : "", "K·d"],
        [`${mode}Use`, split && standardYear ? termUse(split, mode, standardYear.spells) : "", "kWh"],
      ];
    }),
    ["nmbe", fit?.nmbe ?? "", ""],
    ["cvRmse", fit?.cvRmse ?? "", ""],
    ["warnings", audit.warnings.length, ""],
    ["caution", audit.warnings.map(describe).join(" "), ""],
  ];
}

export function periodTable(audit: Audit): Grid {
  const header = [
    ...["From", "To", "Days", "Use [kWh]", "Mean temperature [°C]", "Heating degree-days [K·d]"],
    ...["Cooling degree-days [K·d]", "Use a day [kWh]", "Signature a day [kWh]", "In standard weather [kWh]"],
  ];
  const rows = audit.periods.map((period): Cell[] => {
    const { first, last, energy, spells, predicted, corrected } = period;
    const days = lengthOf(period);
    return [
      ...[first, last, days, energy, spells ? meanTemperature(spells) : ""],
      ...MODES.map((mode) => degreeDays(audit, mode, spells)),
      ...[energy / days, predicted === undefined ? "" : predicted / days, corrected ?? ""],
    ];
  });
  return [header, ...rows];
}

export function warningTable({ warnings }: Audit): Grid {
  return warnings.length > 0
    ? warnings.map((warning) => [describe(warning)])
    : [[String(message("audit.nothingDoubtful"))]];
}

export function comparisonTable(comparison: Comparison, method: string): Grid {
  const { billed, corrected, modelled, byMonth, deviation, fit } = comparison;
  const yearly = (key: string, value: Cell | undefined, unit = ""): Cell[] => [
    key,
    ...monthly(() => ""),
    value ?? "",
    unit,
  ];
  const line = (key: string, months: Monthly | undefined, shown = true): Cell[] =>
    months && shown ? [key, ...months, sum(months), "kWh"] : yearly(key, months && sum(months), "kWh");
  return [
    [...MONTHLY_HEADER],
    line("billed", billed, byMonth.billed),
    line("corrected", corrected, byMonth.corrected),
    line("modelled", modelled),
    yearly("deviation", deviation),
    yearly("nmbe", fit?.nmbe),
    yearly("cvRmse", fit?.cvRmse),
    yearly("verdict", comparison.verdict),
    yearly("carrier", comparison.carrier.name),
    yearly("method", method),
    yearly("warnings", new Set(comparison.audits.flatMap(({ warnings }) => warnings)).size),
  ];
}
