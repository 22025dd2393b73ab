import { InputError } from "../../base/errors";
import { locate } from "../../cells/address";
import type { Source } from "../../cells/cells";
import { t } from "../../messages/message";
import type { Place } from "../../model/place";
import type { Check } from "../../rating/dossier";
import { certify, NO_CLASS, type Certificate } from "../../rating/rating";
import { checkFigure, classLadder, sideLadder, verdictOf } from "../../report/class-scale";
import { checkNote, SCHEME_CHOICES, waysShown, worksNote } from "../../report/rating-figures";
import { capitalised } from "../../report/text";
import { waysToNextClass } from "../../studies/retrofit/tables/next-class";
import { Study } from "../../studies/retrofit/tables/study";
import { readModel } from "../../tables/building/building";
import { CERTIFICATE, CERTIFICATE_SETTINGS } from "../../tables/building/rating";
import { checksHeading } from "../../tables/results/certificate";
import type { Block, Blocks } from "./blocks";
import { flatsBlock } from "./flats";

function waysBlocks(study: Study, certificate: Certificate, currency?: string): Blocks {
  try {
    const ways = waysToNextClass(study);
    if (ways.length === 0) return [{ note: t("Add scenarios to see which of them reach it.") }];
    const { shown, remark } = waysShown(ways, certificate);
    return [
      remark !== undefined && { note: remark },
      shown.length > 0 && {
        table: t("Measures"),
        header: [t("Measure"), t("Class"), "kWh/m²", t("Cost [{currency}]", { currency })],
        rows: shown.map(({ name, rating, investment }) => [name, rating.label, rating.indicator, investment]),
      },
    ];
  } catch (error) {
    // A wrong scenario is no reason to withhold the certificate.
    if (error instanceof InputError) return [{ error }];
    throw error;
  }
}

/** What needs attention comes first, and the rest is folded away. */
const URGENT: readonly Check["result"][] = ["fail", "not checked"];
const OTHER: readonly Check["result"][] = ["pass", "not met", "met"];

function checkRow(check: Check) {
  const { name, value, relation, limit, unit, result, clause } = check;
  const withUnit = (figure: number): string => `${checkFigure(figure)} ${unit}`.trim();
  const figures =
    value === undefined || limit === undefined
      ? ""
      : t(": {value}, must be {relation} {limit}", {
          value: withUnit(value),
          relation: t(relation),
          limit: withUnit(limit),
        });
  return [
    { text: t(name) + figures, note: `${checkNote(check)} ${t(clause)}` },
    { text: result, bold: result === "fail" },
  ];
}

function checksBlock(certificate: Certificate): Block | undefined {
  const why = worksNote(certificate);
  if (certificate.checks.length === 0 && certificate.works !== "none") return undefined;
  const rowsOf = (results: typeof URGENT) =>
    results.flatMap((result) => certificate.checks.filter((check) => check.result === result)).map(checkRow);
  const [urgent, other] = [rowsOf(URGENT), rowsOf(OTHER)];
  return {
    section: checksHeading(certificate),
    blocks: [
      why !== undefined && { note: why },
      urgent.length > 0 && { table: t("Checks"), rows: urgent },
      other.length > 0 && {
        disclosure: urgent.length > 0 ? t("The other checks") : t("The checks"),
        blocks: [{ table: t("Other checks"), rows: other }],
      },
    ],
  };
}

export function certificateView(sources: readonly Source[]) {
  const study = Study.of(sources);
  const { building } = readModel(study.tables);
  const certificate = certify(building);
  const { refusal, warnings, indicator, next, labels, figures, basis } = certificate;
  const rows = figures.map(({ meaning, value, unit }) => [unit ? `${t(meaning)}, ${unit}` : meaning, value]);
  const blocks: Blocks = [
    { warnings },
    certificate.label === NO_CLASS && { note: refusal!.problem },
    !refusal && { chart: (width) => classLadder(certificate, width) },
    indicator !== undefined && { note: verdictOf(certificate) },
    flatsBlock(building),
    next && {
      section: t("Ways to class {label}", { label: t(next.label) }),
      blocks: waysBlocks(study, certificate, building.plant.currency),
    },
    checksBlock(certificate),
    ...labels.map((side): Block => ({ chart: (width) => sideLadder(side, width) })),
    rows.length > 0 && { section: t("Figures"), blocks: [{ table: t("Figures"), rows }] },
    {
      disclosure: t("What is computed, assumed and left out"),
      blocks: [{ table: t("Basis"), rows: basis.map(({ kind, text }) => [capitalised(kind), String(text)]) }],
    },
    { note: t("This is an estimate, not a legal certificate.") },
  ];
  /** Where another scheme is to be written. */
  const schemePlace = (): Place => {
    const { table, row, column } = locate(
      study.tables.tables,
      `${CERTIFICATE.name}/${CERTIFICATE_SETTINGS.scheme.label}`,
    );
    return { table: CERTIFICATE.name, cell: { argument: table.argument, row, column } };
  };
  return {
    scheme: building.rating.scheme,
    schemes: SCHEME_CHOICES,
    schemePlace,
    isRated: !refusal || certificate.label === NO_CLASS,
    blocks,
  };
}
