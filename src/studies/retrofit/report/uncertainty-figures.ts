/* What the pane and the report both show of how sure the savings are. */
import type { Work } from "../../../base/work";
import { t } from "../../../messages/message";
import { SERVICE_NAMES } from "../../../physics/systems/plant";
import { divergingChart } from "../../../report/charts/bars";
import { formatNumber } from "../../../report/text";
import { MOST_BILL_FACTOR } from "../calculation/bill-factors";
import type { Percentiles } from "../calculation/sampling";
import { billFactorsOf } from "../tables/as-billed";
import type { Study } from "../tables/study";
import { UNCERTAINTIES } from "../tables/uncertainty-schema";
import { rangesOf, uncertaintiesOf, USUAL_SAMPLES } from "../what-if/ranges";
import { besideBills } from "../what-if/uncertainty-views";

export interface Figures {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
  readonly note: string;
}

const whole = (amount: number): string => formatNumber(amount, 0);
const years = (payback = Infinity): string => (Number.isFinite(payback) ? formatNumber(payback, 1) : t("never"));

const span = ([low, , high]: Percentiles, show: (value: number) => string): string =>
  show(low) === show(high) ? show(low) : t("{low} to {high}", { low: show(low), high: show(high) });

function billFigures(study: Study, money: string): Figures[] {
  const factors = billFactorsOf(study);
  if (factors.length === 0) return [];
  const named = factors.map(({ service, factor }) => `${t(SERVICE_NAMES[service])} ${formatNumber(factor, 2)}`);
  const doubt = factors.some(({ factor }) => factor === MOST_BILL_FACTOR)
    ? t("The bills are over twice the model's use, so the factor is held at 2. Check the model against them.")
    : "";
  const both = besideBills(study, study.scenarios);
  return [
    {
      title: t("Scaled to the bills"),
      header: [t("Yearly saving"), t("Model [{money}]", { money }), t("Bills [{money}]", { money })],
      rows: both.map(({ name, modelled, billed }) => [name, Math.round(modelled.saving), Math.round(billed!.saving)]),
      note: t("The use by the bills, over the model's: {factors}. The ranges lie around the scaled savings.", {
        factors: named.join("; "),
      }).concat(doubt && ` ${doubt}`),
    },
  ];
}

function inputFigures(study: Study): Figures {
  const rows = uncertaintiesOf(study).rows.map(({ values: { input, action, low, high } }) => {
    const show = (value: number): string =>
      action === "multiply"
        ? `${formatNumber(100 * value, 0)} %`
        : `${action === "increase" && value > 0 ? "+" : ""}${formatNumber(value)}`;
    return [input.includes("/") ? input.split("/").slice(1).join(": ") : t(input), span([low, low, high], show)];
  });
  const note =
    study.tables.rows(UNCERTAINTIES).length > 0
      ? t("These are the rows of the table Uncertainties. Everything else is taken as certain.")
      : t("These ranges are EBEP's assumptions. Everything else is taken as certain.");
  return { title: t("What is uncertain"), header: [t("Input"), t("Range")], rows, note };
}

export function* uncertaintyFigures(study: Study): Work<{ tables: Figures[]; chart(width: number): string }> {
  const money = study.baseline.assessment.building.plant.currency ?? "";
  const ranges = yield* rangesOf(study);
  const rowsOf = (cells: (range: (typeof ranges)[number]) => (string | number)[]) =>
    ranges.map((range) => [range.scenario.name, ...cells(range)]);
  const end = (name: string, index: number) => ({ name, values: ranges.map(({ npv }) => npv[index]!) });
  const chart = {
    title: t("Net present value, from low to high"),
    unit: money,
    centre: 0,
    categories: ranges.map(({ scenario }) => scenario.name),
    series: [end(t("Low"), 0), end(t("High"), 2)],
  };
  const tables = [
    {
      title: t("Does it pay?"),
      header: [t("Scenario"), t("NPV [{money}]", { money }), t("Chance [%]")],
      rows: rowsOf(({ npv, chance }) => [span(npv, whole), Math.round(100 * chance)]),
      note: t("Eight in ten of {count} samples lie in each range. The chance is that of an NPV above 0.", {
        count: whole(USUAL_SAMPLES),
      }),
    },
    {
      title: t("How soon?"),
      header: [t("Scenario"), t("Simple payback [years]")],
      rows: rowsOf(({ payback }) => [span(payback, years)]),
      note: t("The simple payback leaves incentives out, and the NPV counts them."),
    },
    ...billFigures(study, money),
    inputFigures(study),
  ];
  return { tables, chart: (width) => divergingChart({ ...chart, width }) };
}
