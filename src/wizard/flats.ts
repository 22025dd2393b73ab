/* A block by its types of flat. Each type is a zone on the lowest floor, one on the top floor, and one for those between. */
import { InputError, placed } from "../base/errors";
import { quote } from "../cells/cells";
import { nameKey } from "../cells/words";
import { message, phrase } from "../messages/message";
import { askedOf } from "./asked";
import type { Box } from "./box";
import { reply, restoreReplies, SIDES, USUAL_REPLIES, type Question, type Replies } from "./questions";

/** What each type has its own reply to. The block's replies answer the rest. */
export const FLAT_QUESTIONS = [
  "name",
  "perStorey",
  "length",
  "width",
  ...SIDES.flatMap((side) => [`${side}Wall`, `${side}Glazing`] as const),
] as const satisfies readonly Question[];

export type FlatType = Pick<Replies, (typeof FLAT_QUESTIONS)[number]>;

export const MOST_FLAT_TYPES = 20;

export function flatTypeOf(replies: Replies): FlatType {
  return Object.fromEntries(FLAT_QUESTIONS.map((question) => [question, replies[question]])) as FlatType;
}

const USUAL_FLAT: Replies = { ...USUAL_REPLIES, length: 9, width: 10, backGlazing: 15 };

/** Two flats side by side on each storey. */
const USUAL_TYPES = [
  flatTypeOf({ ...USUAL_FLAT, name: "Left flat", rightWall: "attached" }),
  flatTypeOf({ ...USUAL_FLAT, name: "Right flat", leftWall: "attached" }),
];

/** One more type: a flat between two others, under a name that is free. */
export function furtherType(types: readonly FlatType[]): FlatType {
  let number = types.length + 1;
  while (types.some(({ name }) => name === `Type ${number}`)) number++;
  return flatTypeOf({
    ...USUAL_FLAT,
    name: phrase("Type {number}", { number }),
    leftWall: "attached",
    rightWall: "attached",
  });
}

export function restoreFlatTypes(kept: unknown): readonly FlatType[] {
  if (!Array.isArray(kept)) return USUAL_TYPES;
  return kept.slice(0, MOST_FLAT_TYPES).map((type) => flatTypeOf(restoreReplies(type, USUAL_FLAT)));
}

/** The replies that describe one flat of a type. */
export function flatReplies(block: Replies, type: FlatType): Replies {
  return { ...block, ...type, plan: "rectangle", storeys: 1 };
}

/** Runs `work`, and names the type in its refusal. */
function inFlatType<T>({ name }: FlatType, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(error), { table: String(name) }) : error;
  }
}

function namesOf(block: Replies, types: readonly FlatType[]): string[] {
  if (types.length === 0) throw new InputError(message("wizard.noFlatType"));
  const names = types.map((type) => reply(flatReplies(block, type), "name"));
  return names.map((name, index) => {
    if (name === undefined) throw new InputError(message("wizard.flatUnnamed"));
    if (names.slice(0, index).some((other) => nameKey(other!) === nameKey(name)))
      throw new InputError(message("wizard.flatNamedTwice", { name: quote(name) }));
    return name;
  });
}

const NEIGHBOURS = "heated rooms";

export function flatBoxes(block: Replies, types: readonly FlatType[]): Box[] {
  const storeys = reply(block, "storeys");
  const levels =
    storeys === 1
      ? [{ level: "", count: 1, beyond: {} }]
      : [
          { level: ", lowest floor", count: 1, beyond: { above: NEIGHBOURS } },
          { level: ", middle floors", count: storeys - 2, beyond: { above: NEIGHBOURS, below: NEIGHBOURS } },
          { level: ", top floor", count: 1, beyond: { below: NEIGHBOURS } },
        ].filter(({ count }) => count > 0);
  const names = namesOf(block, types);
  return types.flatMap((type, index) => {
    const replies = flatReplies(block, type);
    const perStorey = inFlatType(type, () => {
      for (const question of askedOf(replies, FLAT_QUESTIONS)) reply(replies, question);
      return reply(replies, "perStorey");
    });
    return levels.map(({ level, count, beyond }) => {
      const name = names[index] + level;
      return { replies: { ...replies, ...beyond }, name, prefix: `${name}:`, flats: count * perStorey };
    });
  });
}
