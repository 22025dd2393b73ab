import { describe } from "../../base/errors";
import type { Cell } from "../../cells/cells";
import { phrase, t } from "../../messages/message";
import type { FlatRating } from "../../rating/flats";
import { NO_CLASS, type Certificate } from "../../rating/rating";
import { tabulate } from "./entries";

/** Key, value, unit and meaning. The first rows are the same for every scheme. */
export function figureRows(certificate: Certificate): Cell[][] {
  const { scale, label, indicatorName, indicator, reference, next, figures } = certificate;
  const ratio = indicator !== undefined && reference ? indicator / reference : "";
  return [
    [
      "class",
      label,
      "",
      label === NO_CLASS ? String(certificate.refusal!.problem) : phrase("On the scale {scale}", { scale: scale.name }),
    ],
    ["indicator", indicator ?? "", "kWh/m²", indicatorName],
    ...(scale.ratio
      ? [
          ["reference", reference ?? "", "kWh/m²", "What the indicator is graded against"],
          ["ratio", ratio, "", "Indicator over reference"],
        ]
      : []),
    ["nextClass", next?.label ?? "", "", "The class above"],
    ["distanceToNextClass", next?.distance ?? "", "kWh/m²", "How far the indicator is from it"],
    ...figures.map(({ key, value, unit, meaning }) => [key, value, unit, meaning]),
  ];
}

export const CHECK_HEADER = ["Check", "Value", "Must be", "Limit", "Unit", "Result", "Margin", "Clause", "Note"];

export function checkRows(certificate: Certificate): Cell[][] {
  const rows = certificate.checks.map(({ name, value, relation, limit, unit, result, margin, clause, note }) => [
    name,
    value ?? "",
    relation,
    limit ?? "",
    unit,
    result,
    margin ?? "",
    clause,
    String(note ?? ""),
  ]);
  return [
    CHECK_HEADER,
    ...(rows.length > 0
      ? rows
      : [[certificate.refusal && certificate.label !== NO_CLASS ? "None, as it is not rated." : "None applies."]]),
  ];
}

export function flatRows(flats: readonly FlatRating[]): Cell[][] {
  return tabulate(flats, {
    Zone: ({ name }) => name,
    Flats: ({ count }) => count,
    "Floor area of one [m²]": ({ floorArea }) => floorArea,
    Class: ({ rating }) => rating.label,
    "Indicator [kWh/m²]": ({ rating }) => rating.indicator,
    "Reference [kWh/m²]": ({ rating }) => rating.reference,
    Note: ({ rating }) => rating.refusal && describe(rating.refusal),
  });
}

/** A refusal and the warnings come first. */
export function basisRows({ refusal, warnings, basis }: Certificate): Cell[][] {
  return [
    ["Kind", "Statement"],
    ...warnings.map((warning) => [warning === refusal ? "not rated" : "warning", describe(warning)]),
    ...basis.map(({ kind, text }) => [kind, String(text)]),
  ];
}

/** `Checks for a retrofit: 7 pass, 2 fail`. Voluntary ones are not counted. */
export function checksHeading({ checks, works }: Certificate): string {
  const counts = (["pass", "fail", "not checked"] as const).map((result) => {
    const count = checks.filter((check) => check.result === result && !check.voluntary).length;
    return count > 0 && `${count} ${t(result)}`;
  });
  const heading = t(
    "Checks{works, select, none {} new { for a new building} extension { for an extension} other { for a {kind}}}",
    { works: works ?? "none", kind: t(works ?? "") },
  );
  const tally = counts.filter(Boolean).join(", ");
  return tally ? `${heading}: ${tally}` : heading;
}
