/* What the wizard shows of the whole building while it is entered. */
import { t } from "../../messages/message";
import { NO_CLASS, type Rating } from "../../rating/rating";
import { classLadder } from "../../report/class-scale";
import { headlines, temperatureChart } from "../../report/figures";
import { formatNumber } from "../../report/text";
import type { Answers } from "../../wizard/answers";
import { draftOf, estimateOf } from "../../wizard/draft";
import { whyNotRated } from "../../wizard/rating";
import { hasHours, type Site } from "../../wizard/site";
import type { Block, Blocks } from "./blocks";
import { flatsBlock } from "./flats";
import { badgeOf, headlineBlocks, type Badge } from "./summary";

export function siteView(site: Site): Blocks {
  return [
    { chart: (width) => temperatureChart(t("{name}: mean temperature", { name: site.name }), site.temperature, width) },
    { note: `${hasHours(site) ? t("A year of hours") : t("Monthly figures")}: ${t(site.origin)}` },
    ...site.facts.map((note): Block => ({ note })),
    ...site.warnings.map((text): Block => ({ intent: "warning", text })),
  ];
}

export interface EstimateView {
  readonly badge: Badge;
  /** A class may ignore the set points, the air and the plant, so the figures that follow every answer stand under it. */
  readonly asEntered: string;
  readonly rating: Block;
  review(): Blocks;
}

function ratingBlock(rating: Rating, { replies }: Answers): Block {
  const { refusal, label } = rating;
  if (!refusal) return { chart: (width) => classLadder(rating, width) };
  return label === NO_CLASS ? { note: refusal.problem } : { intent: "warning", text: whyNotRated(refusal, replies) };
}

export function estimateView(answers: Answers, site: Site): EstimateView {
  const { assessment, warnings } = estimateOf(draftOf(answers, site));
  const { rating } = assessment;
  const [heating, , primary] = headlines(assessment).map(({ perArea }) => formatNumber(perArea, 0));
  return {
    badge: badgeOf(rating),
    asEntered: t("As entered: heating {heating}, primary {primary} kWh/m²", { heating, primary }),
    rating: ratingBlock(rating, answers),
    review: () => [...headlineBlocks(assessment), flatsBlock(assessment.building), { warnings }],
  };
}
