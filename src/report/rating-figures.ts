/* What the pane and the report both say of a certificate, beside its class. */
import { shown, t } from "../messages/message";
import type { Building } from "../model/building";
import type { Check } from "../rating/dossier";
import { rateFlats, type FlatRating } from "../rating/flats";
import { NO_CLASS, type Certificate, type Rating } from "../rating/rating";
import { SCHEME_NAMES, SCHEMES } from "../rating/schemes";
import type { Way } from "../studies/retrofit/tables/next-class";

export const SCHEME_CHOICES = SCHEME_NAMES.map((value) => ({ value, text: SCHEMES[value].title }));

/** None under a scheme that only checks. */
export function classedFlats(building: Building): FlatRating[] {
  return rateFlats(building).filter(({ rating }) => rating.label !== NO_CLASS);
}

const NEAREST_SHOWN = 3;

/** Less than this is rounding, kWh/m². */
const NEGLIGIBLE = 1e-6;

/** The ways that reach a better class. Failing that, the nearest of those that help at all, and a word on them. */
export function waysShown(ways: readonly Way[], { label, next }: Rating): { shown: Way[]; remark?: string } {
  const reaching = ways.filter(({ reaches }) => reaches);
  if (reaching.length > 0) return { shown: reaching };
  const helping = ways.filter(
    ({ rating }) => rating.label === label && rating.next && next && rating.next.distance < next.distance - NEGLIGIBLE,
  );
  return {
    shown: helping.slice(0, NEAREST_SHOWN),
    remark:
      helping.length > 0
        ? t("No scenario reaches it. These come nearest.")
        : t("No scenario improves the rated figure."),
  };
}

/** Why these checks and no others. Undefined where the scheme does not tell works apart. */
export function worksNote({ works }: Certificate): string | undefined {
  if (works === undefined) return undefined;
  return works === "none"
    ? t('Works is "none" on the sheet Certification, so the limits for new buildings and renovations are not checked.')
    : t(
        'These are the limits where Works is "{works}", on the sheet Certification. For a building that stays as it is, choose "none".',
        { works: t(works) },
      );
}

/** A voluntary check is not counted in the heading, which its result alone does not always show. */
export function checkNote({ note, voluntary }: Check): string {
  return [shown(note), voluntary && t("Voluntary, and not counted.")].filter(Boolean).join(" ");
}
