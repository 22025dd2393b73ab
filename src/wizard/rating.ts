import { placed, type Warning } from "../base/errors";
import type { Grid } from "../cells/cells";
import { message } from "../messages/message";
import { INSULATION_LEVELS } from "../physics/envelope/eras";
import { SCHEMES, type InputKey, type SchemeName } from "../rating/schemes";
import { certificateTable, inputKeysOf, RATING_INPUTS } from "../tables/building/rating";
import type { Answers } from "./answers";
import { typicalElements } from "./envelope";
import { presetOf, QUESTIONS, reply, withReply, type Replies } from "./questions";
import type { Site } from "./site";

/** What a scheme cannot do without. The rest of its inputs are on the Certification sheet. */
function ratingQuestions(scheme: SchemeName): `rating.${InputKey}`[] {
  return inputKeysOf(scheme).flatMap((key) => (RATING_INPUTS[key].essential ? (`rating.${key}` as const) : []));
}

/** Those that are not blank. */
function ratingAnswers(replies: Replies): { scheme: SchemeName } {
  const scheme = reply(replies, "scheme");
  const answers = ratingQuestions(scheme).map((question) => [
    question.replace("rating.", ""),
    reply(replies, question),
  ]);
  return { scheme, ...Object.fromEntries(answers.filter(([, answer]) => answer !== undefined)) };
}

/** Until the user says otherwise, a building that takes any U-value from an era is one that stands already. */
function worksAnswer(answers: Answers): string {
  const { replies } = answers;
  const isOfAnEra = presetOf(replies).set !== INSULATION_LEVELS && typicalElements(answers).length > 0;
  return String(reply(replies, "rating.works") ?? (isOfAnEra ? "none" : "new"));
}

/** The questions that the chosen scheme puts, and the replies with the works that are assumed. */
export function ratingForm(answers: Answers): { questions: `rating.${InputKey}`[]; replies: Replies } {
  const scheme = reply(answers.replies, "scheme");
  const works = "works" in SCHEMES[scheme].inputs ? (["rating.works"] as const) : [];
  return {
    questions: [...ratingQuestions(scheme), ...works],
    replies: { ...answers.replies, "rating.works": worksAnswer(answers) },
  };
}

/** Without the refusal's table and row, since there is no sheet yet. */
export function whyNotRated({ problem, place }: Warning, replies: Replies): string {
  const asked = ratingQuestions(reply(replies, "scheme")).find((question) => question === `rating.${place?.setting}`);
  if (asked && reply(replies, asked) === undefined)
    return String(message("wizard.ratingInputBlank", { input: QUESTIONS[asked].label }));
  return String(placed({ problem, place: place && { table: place.rowName ?? place.table } }));
}

const usualScheme = ({ legal }: Site): SchemeName => (legal.degreeDays === "" ? "KlimaHaus" : "IT-2025");

/** The replies for another site: its usual scheme, unless the user has chosen one, and a town's degree-days. */
export function withSite(replies: Replies, before: Site, after: Site): Replies {
  const moved = { ...replies, scheme: replies.scheme === usualScheme(before) ? usualScheme(after) : replies.scheme };
  return after.way === "place" ? withReply(moved, "rating.degreeDays", after.legal.degreeDays) : moved;
}

/** A town's legal figures go in under any scheme, since the user may turn to an Italian one later. */
export function ratingTable(answers: Answers, storeys: number, site: Site): Grid {
  return certificateTable({ ...site.legal, ...ratingAnswers(answers.replies), works: worksAnswer(answers), storeys });
}
