/* A drawing's tables, completed from the wizard's other answers. */
import { InputError } from "../base/errors";
import { sumOf } from "../base/numbers";
import { writeTable } from "../cells/table";
import { INNER_U, type StandIns } from "../files/gbxml/constructions";
import { usualChoices, type Drawing, type Role } from "../files/gbxml/drawing";
import { drawnTables } from "../files/gbxml/tables";
import { zoningOf } from "../files/gbxml/zoning";
import { allOf } from "../messages/lists";
import { message, phrase } from "../messages/message";
import { defaultBridge, type BridgeType } from "../physics/envelope/bridges";
import { formatNumber } from "../report/text";
import { SHADES } from "../tables/building/shades";
import type { Answers } from "./answers";
import { blindRows } from "./blinds";
import { REVEAL, usage } from "./box";
import type { Drawn } from "./drawn";
import { elementRows } from "./envelope";
import { CALCULATED, DETAILS, MASSES, presetOf, QUESTIONS, reply, restoreReplies } from "./questions";

/** The answers about a box that other questions follow go back to the usual ones, since the drawing hides them. */
export function withDrawing(answers: Answers, file: string, drawing: Drawing): Answers {
  const { plan, above, below, name: unnamed } = restoreReplies(undefined);
  const titleOf = (named: string): string => named.replace(/(\.(gb)?xml)?(\.gz)?$/i, "");
  const isOwn = answers.replies.name !== (answers.drawn ? titleOf(answers.drawn.file) : unnamed);
  const name = isOwn ? answers.replies.name : titleOf(file);
  const replies = { ...answers.replies, plan, above, below, name };
  return { ...answers, replies, drawn: { file, drawing, choices: usualChoices(drawing) } };
}

export function drawnFabric(answers: Answers, { file, drawing, choices }: Drawn) {
  const { replies, assemblies } = answers;
  const besideUnheated = {
    ...answers,
    replies: { ...replies, above: "attic under a bare roof", below: "unheated cellar" },
  };
  const standIns: StandIns = (element, toUnheated) => ({
    ...elementRows(toUnheated ? besideUnheated : answers, element),
    isTypical: assemblies[element].from === "preset",
  });
  const bridges = reply(replies, "bridges");
  if (bridges === CALCULATED)
    throw new InputError(message("junction.notFromDrawing"), { table: QUESTIONS.bridges.label });
  const detail = DETAILS[bridges];
  const psiOf = (type: BridgeType): number => defaultBridge(type, "overall internal").psi;
  const shades = blindRows(replies);
  const { tables, warnings, aboutConstructions } = drawnTables(drawing, choices, {
    zone: { ...usage(replies), capacity: MASSES[reply(replies, "mass")] },
    standIns,
    psi: {
      "roof edge": psiOf(detail.roof),
      "floor edge": psiOf(detail.floor),
      "intermediate floor": psiOf(detail.storey),
      window: REVEAL.psi,
    },
    shading: shades[0]?.name,
  });
  const rooms = drawing.spaces.filter((_, space) => choices.roles[space] === "heated");
  const { set, era } = presetOf(replies);
  const remarks = [...drawing.warnings, ...warnings.map(String)];
  return {
    floorArea: sumOf(rooms, ({ area }) => area),
    storeys: new Set(rooms.map(({ storey }) => storey)).size,
    tables: { ...tables, [SHADES.name]: writeTable(SHADES, shades) },
    warnings: [...remarks, ...aboutConstructions.map(String)],
    notes: {
      Layers: [
        phrase("Those marked as assumed are typical of {scale}, {era}. {source}", {
          scale: set.name,
          era: era.name,
          source: set.source,
        }),
        phrase(
          "An assumed door has the windows' U, and an assumed partition between heated rooms {partition} W/(m²K).",
          { partition: INNER_U.partition },
        ),
        "Frame share and emissivity are assumed, and so is an absorptance that the drawing lacks.",
        ...aboutConstructions.map(String),
      ],
      Zones: [
        phrase("From {file}. Surfaces are as drawn, most often on the walls' centre lines. Like ones are merged.", {
          file,
        }),
        phrase(
          "Bridges have ISO 14683's default ψ for overall internal dimensions, and reveals an assumed {psi} W/(m·K). Corners and balconies are left out.",
          { psi: REVEAL.psi },
        ),
        ...remarks,
      ],
    },
  };
}

export const CHOICE_LABELS = {
  grouping: { one: "One zone", storey: "By storey", room: "By room" },
  doubtfulWalls: { inside: "Inner walls", outside: "Outer curtain walls" },
  constructions: { drawing: "The drawing's, where it has them", answers: "All from my answers" },
};

/** For the review. It throws an InputError while nothing is heated. */
export function drawingLines({ file, drawing, choices }: Drawn): [label: string, answer: string][] {
  const zones = zoningOf(drawing, choices).groups.filter(({ isZone }) => isZone);
  const those = (role: Role): string =>
    String(allOf(drawing.spaces.flatMap(({ name }, space) => (choices.roles[space] === role ? name : []))) ?? "None");
  const hasDoubts = drawing.faces.some(({ beyond }) => beyond === "doubtful");
  return [
    ["Drawing", file],
    ["Zones", `${CHOICE_LABELS.grouping[choices.grouping]}${zones.length > 1 ? ` (${zones.length})` : ""}`],
    ["Unheated", those("unheated")],
    ["Voids", those("void")],
    ...(hasDoubts
      ? [["Doubtful glazed walls", CHOICE_LABELS.doubtfulWalls[choices.doubtfulWalls]] as [string, string]]
      : []),
    ["Constructions", CHOICE_LABELS.constructions[choices.constructions]],
    [
      "In all",
      phrase("{sumOf} m² of heated floor", { sumOf: formatNumber(sumOf(zones, ({ floorArea }) => floorArea)) }),
    ],
  ];
}
