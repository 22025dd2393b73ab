/* A building in a few figures, as Results and the wizard both show it. */
import { t } from "../../messages/message";
import type { Assessment } from "../../rating/assessment";
import type { Rating } from "../../rating/rating";
import { inkOn } from "../../report/charts/colours";
import { classColour } from "../../report/class-scale";
import { headlines, headlinesNote } from "../../report/figures";
import { formatNumber } from "../../report/text";
import type { Blocks } from "./blocks";

/** The class in its colour, beside the figure that earned it. */
export interface Badge {
  readonly mark: string;
  /** Read out. */
  readonly label: string;
  readonly colours: { readonly backgroundColor: string; readonly color: string };
  /** kWh/m² */
  readonly figure?: string;
  readonly caption: string;
}

export function badgeOf(rating: Rating): Badge {
  const { label, refusal, indicator, indicatorName, scale } = rating;
  const colour = classColour(rating);
  const rated = indicator === undefined ? t(scale.name) : `${t(indicatorName)}, ${t(scale.name)}`;
  return {
    mark: refusal ? "–" : label,
    label: refusal ? label : t("Class {label}", { label: t(label) }),
    colours: { backgroundColor: colour, color: inkOn(colour) },
    figure: indicator === undefined ? undefined : formatNumber(indicator, 1),
    caption: refusal ? `${rated}. ${t(label)}` : rated,
  };
}

export function headlineBlocks(assessment: Assessment): Blocks {
  return [
    {
      table: t("The year's results"),
      header: [t("In a year"), t("Total"), t("Per m²")],
      rows: headlines(assessment).map(({ name, unit, total, perArea }) => [
        `${name}, ${unit}`,
        total,
        formatNumber(perArea, 1),
      ]),
    },
    {
      note: t(
        "{headlinesNote} These figures are for the building as entered. A class is rated under the scheme's own conditions, so its figure can differ.",
        { headlinesNote: headlinesNote(assessment) },
      ),
    },
  ];
}
