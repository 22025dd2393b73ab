import { describe, unlessRefused } from "../../base/errors";
import type { Source } from "../../cells/cells";
import { message, t } from "../../messages/message";
import type { Building } from "../../model/building";
import { BASIS_KINDS } from "../../rating/dossier";
import { certify, NO_CLASS, type Certificate } from "../../rating/rating";
import { waysToNextClass } from "../../studies/retrofit/tables/next-class";
import { Study } from "../../studies/retrofit/tables/study";
import { checksHeading } from "../../tables/results/certificate";
import { checkFigure, classLadder, sideLadder, verdictOf } from "../class-scale";
import { figure, HALF_WIDTH, html, listing, note, PAGE_WIDTH, table, type Markup } from "../html";
import { checkNote, classedFlats, waysShown, worksNote } from "../rating-figures";
import type { ReportSection } from "../section";
import { capitalised } from "../text";

export const rating: ReportSection = {
  title: "Rating",
  write({ building, sources }) {
    const certificate = certify(building);
    const { scheme, scale, refusal, labels } = certificate;
    const width = labels.length > 0 ? HALF_WIDTH : PAGE_WIDTH;
    if (certificate.label === NO_CLASS) {
      return html`<p><b>${scheme.title}.</b> ${describe(refusal!)}</p>
        ${note(t("This is not a legal certificate."))} ${warningsOfRating(certificate)} ${figures(certificate)}
        ${checksOfRating(certificate)} ${basisOfRating(certificate)}`;
    }
    return html`<div class="together">
        <p><b>${scheme.title}.</b> ${verdictOf(certificate)}</p>
        ${
          refusal
            ? html`<p class="notice">${t("Not rated. {describe}", { describe: describe(refusal) })}</p>`
            : figure(classLadder(certificate, width), ...labels.map((side) => sideLadder(side, width)))
        }
        ${note(
          t(
            "This is not a legal certificate. The rating uses the scheme's standard conditions, so its figures differ from those of the other sections. Scale: {source}.",
            { source: t(scale.source) },
          ),
        )}
      </div>
      ${warningsOfRating(certificate)} ${flats(building)} ${figures(certificate)}
      ${!refusal && ways(certificate, sources, building.plant.currency)} ${checksOfRating(certificate)}
      ${basisOfRating(certificate)}`;
  },
};

/** Without the refusal. */
export function warningsOfRating({ warnings, refusal }: Certificate): Markup {
  return html`${warnings.map((warning) => warning !== refusal && html`<p class="notice">${describe(warning)}</p>`)}`;
}

function flats(building: Building): Markup | false {
  const rows = classedFlats(building).map(({ name, count, floorArea, rating }) => [
    name,
    count,
    floorArea,
    rating.label,
    rating.indicator,
    rating.reference,
  ]);
  const columns = [
    t("Zone"),
    { name: t("Flats"), decimals: 0 },
    { name: t("Floor area of one"), unit: "m²", decimals: 1 },
    t("Class"),
    { name: t("Indicator"), unit: "kWh/m²", decimals: 1 },
    { name: t("Reference"), unit: "kWh/m²", decimals: 1 },
  ];
  const rule = String(message("rating.flatsRule"));
  return (
    rows.length > 0 &&
    html`<h3>${t("The class of each flat")}</h3>
      ${table(columns, rows)} ${note(rule)}`
  );
}

/** A key such as `winterQuality` serves a look-up, and is no symbol. */
const isWord = (key: string): boolean => /^[a-z][a-zA-Z\d]{3,}$/.test(key);

function figures({ figures }: Certificate): Markup | false {
  const rows = figures.map(({ key, value, unit, meaning }) => [
    meaning,
    isWord(key) ? "" : key,
    typeof value === "number" ? checkFigure(value) : value,
    unit,
  ]);
  return rows.length > 0 && table([t("Figure"), t("Symbol"), { name: t("Value"), decimals: 0 }, t("Unit")], rows);
}

function ways(certificate: Certificate, sources: readonly Source[], currency?: string): Markup | false {
  const { next } = certificate;
  if (!next) return false;
  // The section Scenarios names a fault.
  const all = unlessRefused(() => waysToNextClass(Study.of(sources)));
  if (!all?.length) return false;
  const { shown, remark } = waysShown(all, certificate);
  const measures = listing(shown, [
    [t("Measure"), (way) => way.name],
    [t("Class"), (way) => way.rating.label],
    [{ name: t("Indicator"), unit: "kWh/m²", decimals: 1 }, (way) => way.rating.indicator],
    [{ name: t("Investment"), unit: currency, decimals: 0 }, (way) => way.investment],
    [{ name: t("Simple payback"), unit: "years", decimals: 1 }, (way) => way.payback ?? "never"],
    [{ name: t("Payback with incentives"), unit: "years", decimals: 1 }, (way) => way.paybackWithIncentives ?? "never"],
  ]);
  return html`<h3>${t("Ways to class {label} or better", { label: t(next.label) })}</h3>
    ${remark && note(remark)} ${shown.length > 0 && measures}`;
}

export function checksOfRating(certificate: Certificate): Markup | false {
  const why = worksNote(certificate);
  if (certificate.checks.length === 0) return why !== undefined && certificate.works === "none" && note(why);
  const number = (name: string) => ({ name, decimals: 0 });
  const unbroken = (text: string, kind = ""): Markup =>
    html`<span class="${kind}" style="white-space:nowrap">${text}</span>`;
  const rows = listing(certificate.checks, [
    [t("Check"), (check) => html`${check.name}<small>${checkNote(check)}</small>`],
    [number(t("Value")), ({ value }) => checkFigure(value)],
    [number(t("Limit")), ({ relation, limit }) => limit !== undefined && `${relation} ${checkFigure(limit)}`],
    [number(t("Margin")), ({ margin }) => checkFigure(margin)],
    [t("Unit"), ({ unit }) => unbroken(unit)],
    [t("Result"), ({ result }) => unbroken(result, result)],
    [t("Clause"), ({ clause }) => html`<small>${clause}</small>`],
  ]);
  return html`<h3>${checksHeading(certificate)}</h3>
    ${why && note(why)} ${rows}`;
}

export function basisOfRating({ basis }: Certificate): Markup {
  const groups = BASIS_KINDS.map((kind) => {
    const sentences = basis.filter((statement) => statement.kind === kind).map(({ text }) => text);
    return (
      sentences.length > 0 &&
      html`<p class="note"><b>${capitalised(kind)}</b></p>
        <ul class="note">
          ${sentences.map((text) => html`<li>${text}</li>`)}
        </ul>`
    );
  });
  return html`<h3>${t("Basis of the rating")}</h3>
    ${groups}`;
}
