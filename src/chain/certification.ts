/* The lines of the sheet Certification, from the scheme's conditions to the class. */
import { given } from "../equations/entries";
import { phrase } from "../messages/message";
import { oibLines } from "../rating/austria/lines/oib";
import { gegLines } from "../rating/germany/lines/geg";
import { dm2009Lines, dm2015Lines, dm2025Lines } from "../rating/italy/lines/decrees";
import { klimaHausLines } from "../rating/klimahaus/lines/klimahaus";
import { examine, examined } from "../rating/rating";
import { ROUNDING, type Scale } from "../rating/scales";
import { schemeNameOf, type SchemeName } from "../rating/schemes";
import { siaLines } from "../rating/switzerland/lines/sia";
import type { BuildingLines } from "./building-lines";
import type { Chain, Group, Line } from "./chain";
import { BY_CATEGORY, Examination, type Indicator } from "./standard";
import { arrayOf, f } from "./terms";

/** A scheme that is not here has its indicator from the core. */
const SCHEME_LINES: Readonly<Partial<Record<SchemeName, (examination: Examination) => Indicator>>> = {
  "IT-2025": dm2025Lines,
  "IT-2015": dm2015Lines,
  "IT-2009": dm2009Lines,
  KlimaHaus: klimaHausLines,
  "AT-OIB": oibLines,
  "CH-SIA": siaLines,
  "DE-GEG": gegLines,
};

const CLASS = given("", "Class", "", { type: "word" });

export interface ClassLines extends Partial<Indicator> {
  readonly label: Line;
}

export function classLines(chain: Chain, lines: BuildingLines): ClassLines {
  const { building } = lines.model;
  const scheme = chain.fact("the scheme", schemeNameOf(building));
  // A scheme's lines ask its questions again, and so need an application of their own.
  const { rating, application, finding } = (lines.envelope && SCHEME_LINES[scheme] ? examine : examined)(building);
  const graded = finding && "indicator" in finding ? finding : undefined;
  const linesOf =
    chain.fact("what the scheme can rate", graded !== undefined) && lines.envelope && SCHEME_LINES[scheme];
  const worked = linesOf ? linesOf(new Examination(chain, lines, application, graded!.balanced!)) : undefined;
  const group = chain.group({ id: "class", sheet: "Certification", title: "The class" });
  const fromCore = (key: "indicator" | "reference", meaning: string): Line | undefined =>
    chain.fact(phrase("the scheme's {key}", { key }), rating[key] !== undefined)
      ? group.fromCore(key, given("", meaning, "kWh/m²"), phrase("the scheme {scheme}", { scheme }), () => rating[key])
      : undefined;
  const shown = (key: "indicator" | "reference", meaning: string): Line | undefined => {
    if (!worked) return fromCore(key, meaning);
    const line = worked[key];
    return line && group.repeat(line, key, line, { core: () => rating[key] });
  };
  const [indicator, reference] = [shown("indicator", rating.indicatorName), shown("reference", "Reference")];
  if (indicator) indicator.result = true;
  // Whether a scheme gives a class at all depends on the use alone.
  const basis = finding && "noClass" in finding ? BY_CATEGORY : undefined;
  const label = chain.fact("what the scheme needs for a class", rating.refusal !== undefined)
    ? group.fromCore("class", CLASS, "the reason is in the certificate's basis", () => rating.label, {
        result: true,
        basis,
      })
    : gradeLine(group, rating.scale, { indicator: indicator!, reference }, rating.label);
  return { label, indicator, reference };
}

function gradeLine(group: Group, scale: Scale, { indicator, reference }: Indicator, label: string): Line {
  const graded = reference ? f`${indicator} / ${reference}` : indicator;
  const bounds = arrayOf([[...scale.bounds]]);
  const isPast = f`${graded} * ${1 + (scale.onBound === "worse" ? ROUNDING : -ROUNDING)} > ${bounds}`;
  return group.line("class", CLASS, f`INDEX(${arrayOf([[...scale.classes]])}, 1 + SUMPRODUCT(-(-(${isPast}))))`, {
    call: reference
      ? f`EBEP.GRADE(${indicator}, ${scale.name}, ${reference})`
      : f`EBEP.GRADE(${indicator}, ${scale.name})`,
    source: scale.source,
    core: () => label,
    result: true,
  });
}
