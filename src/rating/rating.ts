import { lastFor, onceFor } from "../base/caches";
import { InputError, type Warning } from "../base/errors";
import type { Trace } from "../equations/trace";
import { message, phrase } from "../messages/message";
import type { Building } from "../model/building";
import { withFansAsLoads } from "./air-units";
import { Application, distinct, stated } from "./application";
import { BASIS_KINDS, Dossier } from "./dossier";
import { INPUTS } from "./inputs";
import { grade, type Scale } from "./scales";
import type { Finding, Scheme, Unclassed } from "./scheme";
import { schemeNameOf, SCHEMES } from "./schemes";
import { onUsualHours } from "./usual-hours";

const NOT_RATED = "Not rated";
/** The scheme has checks for the building, and no class. */
export const NO_CLASS = "No class";

export interface Rating {
  readonly scheme: Scheme;
  readonly scale: Scale;
  /** What the scheme grades, in words. */
  readonly indicatorName: string;
  /** kWh/m² a year. */
  readonly indicator?: number;
  readonly reference?: number;
  /** A class, NOT_RATED or NO_CLASS. */
  readonly label: string;
  /** Why it has no class. */
  readonly refusal?: Warning;
  /** The class above, and how far the indicator has to fall to reach its bound, kWh/m². */
  readonly next?: { readonly label: string; readonly distance: number };
  /** With the refusal, if it is NOT_RATED. */
  readonly warnings: readonly Warning[];
}

export interface Certificate extends Rating, Pick<Dossier, "figures" | "checks" | "basis" | "labels"> {
  /** The type of works that the checks are for, where the scheme tells them apart. */
  readonly works?: string;
}

interface Examined {
  readonly rating: Rating;
  readonly application: Application;
  readonly finding?: Finding | Unclassed;
}

/** The rating, with what the scheme was told and what it found. */
export function examine(building: Building, trace?: Trace): Examined {
  const scheme: Scheme = SCHEMES[schemeNameOf(building)];
  const { scale, worksFor } = scheme;
  const hasAirUnits = building.airUnits !== undefined;
  const application = new Application(
    withFansAsLoads(onUsualHours(building)),
    scale.name,
    trace,
    hasAirUnits,
    worksFor,
  );
  if (hasAirUnits) application.assume(message("rating.airUnitsAsFans"));
  const refused = (refusal: Warning, indicator?: number, label = NOT_RATED): Rating => {
    const { indicatorName } = scheme;
    const warnings = [...(label === NOT_RATED ? [refusal] : []), ...application.warnings];
    trace?.step({
      symbol: "Class",
      meaning: phrase("Class on the scale {scale}", { scale: scale.name }),
      rule: String(refusal.problem),
      value: label,
      unit: "",
      source: scale.source,
    });
    return { scheme, scale, indicatorName, indicator, label, refusal, warnings };
  };
  let finding: Finding | Unclassed;
  try {
    finding = scheme.rate(application);
  } catch (error) {
    // The needs and the energy use stand, whatever a scheme makes of the building.
    if (!(error instanceof InputError)) throw error;
    return { application, rating: refused({ problem: error.problem, place: error.place }) };
  }
  if ("noClass" in finding)
    return { application, finding, rating: refused({ problem: finding.noClass }, undefined, NO_CLASS) };
  const { indicator, reference, indicatorName = scheme.indicatorName } = finding;
  const empty = reference !== undefined && !(reference > 0);
  const refusal = finding.refusal ?? (empty ? { problem: message("rating.emptyReference") } : undefined);
  if (refusal) return { application, finding, rating: refused(refusal, indicator) };
  const label = grade(scale, indicator, reference, trace);
  const above = scale.classes.indexOf(label) - 1;
  const next =
    above < 0
      ? undefined
      : { label: scale.classes[above]!, distance: Math.max(0, indicator - scale.bounds[above]! * (reference ?? 1)) };
  const warnings = [...application.warnings];
  return {
    application,
    finding,
    rating: { scheme, scale, indicatorName, indicator, reference, label, next, warnings },
  };
}

/** A workbook's calls all rate one building. Only its certificate may add to the application that they share. */
export const examined = lastFor(8, (building: Building) => examine(building));

/** The class, under the scheme's standard conditions. A refusal is part of the result, and is never thrown. */
export function rate(building: Building, trace?: Trace): Rating {
  return (trace ? examine(building, trace) : examined(building)).rating;
}

/** The class with its checks, its further figures and its basis. */
export function certify(building: Building, trace?: Trace): Certificate {
  return trace ? detailed(examine(building, trace.section("Class")), trace) : knownCertificates(examined(building));
}

const knownCertificates = onceFor(detailed);

function detailed({ rating, application, finding }: Examined, trace?: Trace): Certificate {
  const dossier = new Dossier(finding && trace?.section("Figures and checks"));
  dossier.state("edition", rating.scheme.edition);
  try {
    finding?.detail(dossier, rating.label);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    application.warn(message("rating.checksCutShort", { problem: error.problem }), error.place);
  }
  for (const [input, entry] of application.read)
    dossier.state(entry.isAssumed ? "assumed" : "supplied", stated(input, entry));
  if (finding) {
    dossier.state("assumed", ...distinct(application.assumptions));
    dossier.state("supplied", ...distinct(application.supplied));
  }
  const { figures, checks, labels } = dossier;
  const basis = BASIS_KINDS.flatMap((kind) => dossier.basis.filter((statement) => statement.kind === kind));
  const warnings = [...new Set([...rating.warnings, ...application.warnings])];
  const works = application.read.get(INPUTS.works)?.value as string | undefined;
  return { ...rating, warnings, works, figures, checks, labels, basis };
}

/** The same building before another scheme. */
export function underScheme(building: Building, scheme = schemeNameOf(building)): Building {
  return scheme === building.rating.scheme ? building : { ...building, rating: { ...building.rating, scheme } };
}
