/* How each question is put: its choices as they are shown, and a label or a hint that follows the other replies. */
import type { Field } from "../cells/fields";
import { phrase, t } from "../messages/message";
import { PROFILE_NAMES, PROFILES, SWKI_ROOM_USES } from "../physics/monthly/profiles";
import { SCHEMES } from "../rating/schemes";
import { SCHEME_CHOICES } from "../report/rating-figures";
import { capitalised } from "../report/text";
import { USUAL_SYSTEMS } from "../workbook/examples/plants";
import { isBlock } from "./asked";
import { directionOf } from "./box";
import { PRESETS } from "./presets";
import {
  NOT_IN_BLOCK,
  presetOf,
  QUESTIONS,
  reply,
  SIDES,
  USUAL_FLAT,
  type Question,
  type Replies,
  type Side,
} from "./questions";

interface Prompt {
  readonly field: Field<unknown>;
  readonly label: string;
  readonly hint?: string;
  readonly options?: readonly { readonly value: string; readonly text: string; readonly group?: string }[];
}

const WALL_OPTIONS = [
  { value: "free", text: "Open air" },
  { value: "attached", text: "Heated rooms" },
  { value: "stairs", text: "Unheated stairs" },
];

const wallPrompt = (side: Side) => (replies: Replies) => ({
  label: phrase("{side}, {direction}", { side: capitalised(t(side)), direction: directionOf(replies, side) }),
  options: WALL_OPTIONS,
});

const optionsOf = (choices?: readonly string[]) => choices?.map((value) => ({ value, text: capitalised(value) }));

const HINTS: Readonly<Record<string, string>> = {
  "pitched roof": "The top storey is open to the roof. For a cold loft, choose an attic.",
  "heated cellar": "It is one more storey, as high as the others.",
};

const beyondPrompt = (question: "above" | "below") => (replies: Replies) => ({
  hint: HINTS[replies[question]],
  options: optionsOf(QUESTIONS[question].choices!.filter((value) => !(isBlock(replies) && value in NOT_IN_BLOCK))),
});

const PARTICULAR: { readonly [Key in Question]?: (replies: Replies) => Partial<Prompt> } = {
  profile(replies) {
    const { schedule, source } = PROFILES[reply(replies, "profile")];
    return {
      hint: phrase("In use {hours} hours a day from {start}:00, {daysAWeek} days a week. {source}.", {
        hours: schedule.hours,
        start: schedule.start,
        daysAWeek: schedule.daysAWeek,
        source,
      }),
      options: PROFILE_NAMES.map((value) => ({
        value,
        text: capitalised(value),
        group: value in SWKI_ROOM_USES ? "Rooms" : "Buildings",
      })),
    };
  },
  ...Object.fromEntries(SIDES.map((side) => [`${side}Wall`, wallPrompt(side)])),
  above: beyondPrompt("above"),
  below: beyondPrompt("below"),
  preset(replies) {
    const { name, source } = presetOf(replies).set;
    return {
      hint: `${t(name)}. ${t(source)}`,
      options: PRESETS.map(({ id, set, era }) => ({ value: id, text: era.name, group: set.name })),
    };
  },
  heatEfficiency: (replies) =>
    USUAL_SYSTEMS.heat[reply(replies, "heat")].type === "heat pump"
      ? { label: "Rated COP", hint: "At a flow of 35 °C. EBEP adjusts it to each month's temperatures." }
      : { hint: "Of the generator alone, over the season. EBEP adds typical losses of pipes, emitters and controls." },
  dwellings: () => ({
    hint: phrase("Blank: one in a house, and one for each {usualFlat} m² of a block.", { usualFlat: USUAL_FLAT }),
  }),
  scheme: (replies) => ({ options: SCHEME_CHOICES, hint: String(SCHEMES[reply(replies, "scheme")].edition) }),
  "rating.works": () => ({
    label: "Planned works",
    hint: "They choose the legal limits to check. With None, the building is only given its class.",
  }),
};

export function promptOf(replies: Replies, question: Question): Prompt {
  const field: Field<unknown> = QUESTIONS[question];
  const options = optionsOf(field.choices);
  // A list shows its first choice for a blank, which would pass for an answer.
  if (question.startsWith("rating.") && question !== "rating.works")
    options?.unshift({ value: "", text: t("Not stated") });
  return {
    field,
    label: field.label,
    hint: question.startsWith("rating.") ? field.help : undefined,
    options,
    ...PARTICULAR[question]?.(replies),
  };
}

/** Whether fresh air and gains may be left blank. */
export function profileHasFigures(replies: Replies): boolean {
  return PROFILES[reply(replies, "profile")].freshAir !== undefined;
}
