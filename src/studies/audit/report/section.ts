import { describe, InputError, placed } from "../../../base/errors";
import { message, t } from "../../../messages/message";
import { HALF_WIDTH, html, inPairs, note, table, type Markup } from "../../../report/html";
import type { ReportSection } from "../../../report/section";
import { tablesOf } from "../../../tables/building/building";
import { compareAll, type Comparison } from "../calculation/comparison";
import { readAudits, warningsOf } from "../tables/audits";
import {
  comparisonChart,
  comparisonFigures,
  comparisonNote,
  RANGE_NOTE,
  signatureChart,
  signatureFigures,
  type Figure,
} from "./figures";

export const audit: ReportSection = {
  title: "Audit from bills",
  write({ sources, energy, method }) {
    try {
      const audits = readAudits(tablesOf(sources));
      if (audits.length === 0) return undefined;
      const carriers = compareAll(audits, energy);
      const meters = audits.map((one) => ({ name: one.meter.name, figures: signatureFigures(one) }));
      const models = carriers.map((one) => ({ name: one.carrier.name, figures: comparisonFigures(one) }));
      return html`${sideBySide(t("Meter"), meters)}
      ${note(t("{rangeNote} Fuels are counted at their net calorific value. The standard year is the model's climate.", { rangeNote: t(RANGE_NOTE) }))}
      ${warningsOf(audits).map((warning) => html`<p class="notice">${describe(warning)}</p>`)}
      ${sideBySide(t("Bills and model"), models)} ${note(comparisonNote(method))} ${carriers.map(charts)}`;
    } catch (error) {
      // Bills that are still being typed are no reason to withhold the building's own report.
      if (!(error instanceof InputError)) throw error;
      return html`<p class="notice">${String(message("audit.billsUnread", { problem: placed(error) }))}</p>`;
    }
  },
};

const MOST_COLUMNS = 3;

/** A column for each, and a row for each label that any of them has. */
function sideBySide(heading: string, all: readonly { name: string; figures: readonly Figure[] }[]): Markup[] {
  return Array.from({ length: Math.ceil(all.length / MOST_COLUMNS) }, (_, part) => {
    const columns = all.slice(MOST_COLUMNS * part, MOST_COLUMNS * (part + 1));
    const labels: string[] = [];
    for (const { figures } of columns) {
      // A label that is new goes in just before the next one that is known, which keeps each column's order.
      figures.reduceRight((before, [label]) => {
        if (!labels.includes(label)) labels.splice(before, 0, label);
        return labels.indexOf(label);
      }, labels.length);
    }
    const values = columns.map(({ figures }) => new Map(figures));
    return table(
      [heading, ...columns.map(({ name }) => ({ name, decimals: 0 }))],
      labels.map((label) => [label, ...values.map((column) => column.get(label))]),
    );
  });
}

function charts(comparison: Comparison): Markup[] {
  const all = [
    ...comparison.audits.map((one) => signatureChart(one, HALF_WIDTH)),
    comparisonChart(comparison, HALF_WIDTH),
  ].filter((chart) => chart !== undefined);
  return inPairs(all);
}
