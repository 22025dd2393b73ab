import { sumOf } from "../base/numbers";
import { phrase } from "../messages/message";
import { capitalised, formatNumber } from "../report/text";
import { ownText } from "../typing/locale";
import { askedElements, type Answers, type Element } from "./answers";
import { askedOf, isBlock } from "./asked";
import { isTabulated, OWN_MATERIAL, previewOf } from "./assembly";
import { envelopeRows, sizeOf, usage } from "./box";
import { boxesOf, madeOf } from "./draft";
import { drawingLines } from "./drawing";
import { elementRows, presetFigures } from "./envelope";
import { FLAT_QUESTIONS, flatReplies } from "./flats";
import { junctionLengths, refuseUndrawable } from "./junctions";
import { plantTables } from "./plant";
import { promptOf } from "./prompts";
import { reply, SIDES, type Question, type Replies } from "./questions";
import { ratingForm } from "./rating";
import type { Site } from "./site";

export type Line = readonly [label: string, answer: string];

interface Step {
  readonly title: string;
  /** All that the step was told, for the review. It throws an InputError while an answer is wrong. */
  review(answers: Answers, site: Site): Line[];
}

function linesOf(replies: Replies, questions: readonly Question[]): Line[] {
  return askedOf(replies, questions).map((question) => {
    const { label, options, field } = promptOf(replies, question);
    const value = reply(replies, question);
    const chosen = options?.find((option) => option.value === replies[question]);
    const typed = value === undefined ? "Left blank" : `${ownText(value)} ${field.unit ?? ""}`.trim();
    // An era is known only with the name of its set, which its value has.
    return [label, question === "preset" ? typed : (chosen?.text ?? typed)];
  });
}

function shapeLines(answers: Answers): Line[] {
  const { replies, flats } = answers;
  const own = linesOf(replies, [
    ...(["plan", "length", "width", "cutCorner", "cutLength", "cutWidth"] as const),
    ...(["storeys", "storeyHeight", "facing", "turn"] as const),
    ...SIDES.flatMap((side) => [`${side}Wall`, `${side}Glazing`] as const),
    ...(["above", "pitch", "ridge", "below", "cellarDepth"] as const),
  ]);
  const boxes = boxesOf(answers);
  const types = (isBlock(replies) ? flats : []).map((type): Line => {
    const lines = linesOf(flatReplies(replies, type), FLAT_QUESTIONS.slice(1));
    return [String(type.name), lines.map((line) => line.join(": ")).join("; ")];
  });
  const floor = sumOf(boxes, (box) => sizeOf(box).floorArea);
  const surfaces = sumOf(boxes, (box) => envelopeRows(box, madeOf()).surfaces.length);
  return [
    ...own,
    ...types,
    ["In all", phrase("{floor} m² of net floor, {surfaces} surfaces", { floor: formatNumber(floor), surfaces })],
  ];
}

function elementLine(answers: Answers, element: Element): Line {
  const { from, g, layers } = answers.assemblies[element];
  const u = `U = ${formatNumber(previewOf(elementRows(answers, element)).u, 2)} W/(m²K)`;
  const glass = `g = ${ownText(from === "preset" ? presetFigures(answers.replies, element).g : g)}`;
  const listed = layers.map(({ material, thickness, conductivity }) => {
    const own =
      material === OWN_MATERIAL ? phrase(" at {conductivity} W/(m·K)", { conductivity: ownText(conductivity) }) : "";
    return isTabulated(material) ? material : `${material} ${ownText(thickness)} mm${own}`;
  });
  const origin = { preset: "typical", figures: "your own", layers: listed.join("; ") }[from];
  const label = capitalised(
    answers.drawn?.choices.constructions === "drawing"
      ? phrase("{element}, where the drawing has none", { element })
      : element,
  );
  return [label, `${element === "window" ? `${u}, ${glass}` : u} (${origin})`];
}

function junctionLines(answers: Answers): Line[] {
  refuseUndrawable(answers);
  const listed = junctionLengths(answers).map(([kind, length]) => `${kind} ${formatNumber(length, 0)} m`);
  return listed.length > 0 ? [["Junctions", capitalised(listed.join(", "))]] : [];
}

/** The steps that ask something, in order. The review follows them. */
export const STEPS: readonly Step[] = [
  {
    title: "Site",
    review: ({ replies }, site) => [
      ...linesOf(replies, ["name"]),
      ["Climate", phrase("{name}. {origin}", { name: site.name, origin: site.origin })],
    ],
  },
  {
    title: "Use",
    review({ replies }) {
      usage(replies);
      return linesOf(replies, [
        ...(["profile", "heatingSetpoint", "coolingSetpoint"] as const),
        ...(["airChanges", "infiltration", "internalGains", "heatRecovery"] as const),
      ]);
    },
  },
  { title: "Shape", review: (answers) => (answers.drawn ? drawingLines(answers.drawn) : shapeLines(answers)) },
  {
    title: "Constructions",
    review: (answers) => [
      ...linesOf(answers.replies, ["preset", "mass", "bridges", "blinds"]),
      ...askedElements(answers.replies).map((element) => elementLine(answers, element)),
      ...junctionLines(answers),
    ],
  },
  {
    title: "Systems",
    review({ replies }, site) {
      plantTables(replies, site.latitude);
      return linesOf(replies, [
        ...(["heat", "heatEfficiency", "cooling", "hotWater", "dwellings"] as const),
        ...(["lighting", "lightingPower", "pv", "collectors"] as const),
      ]);
    },
  },
  {
    title: "Rating",
    review(answers) {
      const { replies, questions } = ratingForm(answers);
      return linesOf(replies, ["scheme", ...questions]);
    },
  },
];
