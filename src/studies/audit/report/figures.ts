/* What the pane, the report and the command line say of an audit. */
import { SHORT_MONTH_NAMES } from "../../../base/calendar";
import { lengthOf, spanName } from "../../../base/days";
import { sum, sumOf } from "../../../base/numbers";
import { t } from "../../../messages/message";
import { MODES } from "../../../model/use";
import { extent } from "../../../report/charts/axis";
import { COLOURS, PALETTE } from "../../../report/charts/colours";
import { columnChart } from "../../../report/charts/columns";
import { lineChart, type Curve, type Point } from "../../../report/charts/lines";
import { capitalised, formatNumber } from "../../../report/text";
import type { Audit } from "../calculation/audit";
import { CALIBRATED, type Comparison } from "../calculation/comparison";
import { meanTemperature } from "../calculation/outdoors";
import { isDetermined, predictedUse, termUse, type Estimate } from "../calculation/signature";
import { shapeOf } from "../tables/results";

export type Figure = readonly [label: string, value: string];

const percent = (share: number): string => `${formatNumber(100 * share, 1)} %`;
const kilowattHours = (energy: number): string => `${formatNumber(energy, 0)} kWh`;

function estimated({ value, range }: Estimate, known = true, decimals?: number): string {
  const [from, to] = range?.map((end) => formatNumber(end, decimals)) ?? [];
  const best = known ? formatNumber(value, decimals) : t("unknown");
  return range ? t("{best} ({from} to {to})", { best, from, to }) : best;
}

export const RANGE_NOTE = "In brackets: the 95 % range that the bills leave open.";

export function signatureFigures(audit: Audit): Figure[] {
  const { meter, periods, days, months, signature, standardYear, fit } = audit;
  const figures: Figure[] = [
    [t("Periods"), t("{count}, over {days} days", { count: periods.length, days: formatNumber(days) })],
    [t("Weather"), audit.weather],
    [t("A year, as billed"), months ? kilowattHours(sum(months)) : "unknown"],
  ];
  if (months && meter.unit !== "kWh")
    figures.push([t("The same in {unit}", { unit: meter.unit }), formatNumber(sum(months) / meter.energyPerUnit, 0)]);
  figures.push([t("A standard year"), standardYear ? kilowattHours(sum(standardYear.months)) : "unknown"]);
  figures.push([t("Signature"), signature ? `${t(shapeOf(audit))}: ${t(audit.verdict)}` : audit.verdict]);
  if (!signature) return figures;
  figures.push([t("Base load, kWh a day"), estimated(signature.base, isDetermined(signature))]);
  for (const mode of MODES) {
    const [term, name] = [signature[mode], capitalised(mode)];
    if (!term) continue;
    figures.push([t("{mode} slope, kWh/(K·d)", { mode: t(name) }), estimated(term.slope)]);
    figures.push([t("{mode} balance, °C", { mode: t(name) }), estimated(term.balance, term.determined, 1)]);
    if (standardYear && isDetermined(signature))
      figures.push([
        t("{name} in a standard year", { name: t(name) }),
        kilowattHours(termUse(signature, mode, standardYear.spells)),
      ]);
  }
  return fit ? [...figures, ["NMBE", percent(fit.nmbe)], ["CV(RMSE)", percent(fit.cvRmse)]] : figures;
}

export function comparisonFigures({ billed, corrected, modelled, deviation, fit, verdict }: Comparison): Figure[] {
  const measured = corrected ?? billed;
  const figures: (Figure | undefined)[] = [
    measured && [corrected ? t("Bills, standard year") : t("Bills, not corrected"), kilowattHours(sum(measured))],
    [t("Model"), kilowattHours(sum(modelled))],
    deviation === undefined
      ? undefined
      : [t("Model against bills"), `${deviation > 0 ? "+" : ""}${percent(deviation)}`],
    fit && ["NMBE", percent(fit.nmbe)],
    fit && ["CV(RMSE)", percent(fit.cvRmse)],
    [t("Verdict"), verdict],
  ];
  return figures.filter((figure) => figure !== undefined);
}

export function comparisonNote(method: string): string {
  return t(
    "Modelled with the method {method}. The model agrees when, period by period, NMBE is within ±{percent} % and CV(RMSE) within {percent2} %: ASHRAE Guideline 14's limits for monthly bills. NMBE is negative where the model uses more than the bills.",
    { method: t(method), percent: 100 * CALIBRATED.nmbe, percent2: 100 * CALIBRATED.cvRmse },
  );
}

export const hasSignatureChart = ({ weather, periods }: Audit): boolean => weather !== "unknown" && periods.length > 2;

/** Daily use against the outdoor temperature. */
export function signatureChart(audit: Audit, width: number): string | undefined {
  if (!hasSignatureChart(audit)) return undefined;
  const { meter, periods, signature } = audit;
  const points = periods.map((period): Point => [
    meanTemperature(period.spells!),
    period.energy / lengthOf(period),
    spanName(period),
  ]);
  const series: Curve[] = [{ name: t("Billed"), points, mark: "points", colour: COLOURS.losses }];
  if (signature) {
    // The days of a period scatter about its mean, which rounds the corner. The line is for the periods' usual scatter.
    const scatter = periods.map(({ spells }, index) => {
      const variance = sumOf(
        spells!,
        ({ days, mean, spread }) => days * (spread ** 2 + (mean - points[index]![0]) ** 2),
      );
      return Math.sqrt(variance / lengthOf(periods[index]!));
    });
    const [spread, [coldest, warmest]] = [sum(scatter) / scatter.length, extent(points.map(([mean]) => mean))];
    const line = Array.from({ length: 61 }, (_, step): Point => {
      const mean = coldest + ((warmest - coldest) * step) / 60;
      return [mean, predictedUse(signature, [{ days: 1, mean, spread }])];
    });
    series.push({ name: t("Signature"), points: line, colour: COLOURS.heating });
  }
  const axes = { xLabel: t("Mean outdoor temperature, °C"), yLabel: t("kWh a day"), fromZero: true };
  return lineChart({ title: t("{name}: signature", { name: meter.name }), ...axes, series, width });
}

/** By month where the bills allow it, and else the year alone. Undefined where they do not give a year. */
export function comparisonChart(comparison: Comparison, width: number): string | undefined {
  const { carrier, billed, corrected, modelled, byMonth } = comparison;
  const measured = [
    ...(billed ? [{ name: t("Billed"), values: billed, colour: PALETTE[7], shown: byMonth.billed }] : []),
    ...(corrected ? [{ name: t("Corrected"), values: corrected, colour: PALETTE[0], shown: byMonth.corrected }] : []),
  ];
  if (measured.length === 0) return undefined;
  const model = { name: t("Modelled"), values: modelled, colour: PALETTE[1] };
  const monthly = measured.filter(({ shown }) => shown);
  return columnChart({
    title: t("{name}: bills and model", { name: carrier.name }),
    unit: "kWh",
    width,
    ...(monthly.length > 0
      ? { categories: SHORT_MONTH_NAMES, series: [...monthly, model] }
      : {
          categories: [t("Year")],
          series: [...measured, model].map((one) => ({ ...one, values: [sum(one.values)] })),
        }),
  });
}
