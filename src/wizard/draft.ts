import type { Warning } from "../base/errors";
import { sumOf } from "../base/numbers";
import { writeSettings } from "../cells/settings";
import { writeTable } from "../cells/table";
import { phrase, t } from "../messages/message";
import { assess, type Assessment } from "../rating/assessment";
import { BUILDING_SETTINGS, buildingTables, readModel, sourcesOf } from "../tables/building/building";
import { CONSTRUCTIONS, LAYERS } from "../tables/building/constructions";
import { doubtsAbout } from "../tables/building/doubts";
import { GROUNDS } from "../tables/building/grounds";
import { SHADES } from "../tables/building/shades";
import { BRIDGES, SURFACES } from "../tables/building/surfaces";
import { ZONES } from "../tables/building/zones";
import type { Draft } from "../workbook/builder";
import { FLATS_OPENING } from "../workbook/flats";
import type { OpeningDraft } from "../workbook/opening";
import { ELEMENTS, type Answers } from "./answers";
import { isBlock } from "./asked";
import { blindRows } from "./blinds";
import { bridgesNote, envelopeRows, isCalculated, sizeOf, THICKNESS, zoneRow, type Box, type Materials } from "./box";
import { drawnFabric } from "./drawing";
import { constructionName, elementRows, typicalElements } from "./envelope";
import { flatBoxes } from "./flats";
import { plantTables } from "./plant";
import { presetOf, reply } from "./questions";
import { ratingTable } from "./rating";
import type { Site } from "./site";

export const madeOf = (): Materials =>
  Object.fromEntries(ELEMENTS.map((own) => [own, constructionName(own)])) as Materials;

export function boxesOf({ replies, flats }: Answers): Box[] {
  return isBlock(replies) ? flatBoxes(replies, flats) : [{ replies, name: t("Main") }];
}

/** All that comes from the building's shape and constructions. */
export interface Fabric extends Draft {
  /** Net, m². */
  readonly floorArea: number;
  readonly storeys: number;
  /** Degrees clockwise. */
  readonly turn?: number;
  /** How many a block has. */
  readonly flats?: number;
}

function boxFabric(answers: Answers): Fabric {
  const { replies } = answers;
  const elements = ELEMENTS.map((element) => elementRows(answers, element));
  const { set, era } = presetOf(replies);
  const typical = typicalElements(answers);
  const shades = blindRows(replies);
  const [boxes, turn] = [boxesOf(answers), reply(replies, "turn")];
  const envelopes = boxes.map((box) => envelopeRows(box, madeOf()));
  const surfaces = envelopes
    .flatMap((own) => own.surfaces)
    .map((row) => (row.host ? { ...row, shading: shades[0]?.name } : row));
  return {
    floorArea: sumOf(boxes, (box) => sizeOf(box).floorArea),
    storeys: reply(replies, "storeys"),
    turn,
    flats: isBlock(replies) ? sumOf(boxes, ({ flats }) => flats!) : undefined,
    tables: {
      Constructions: writeTable(
        CONSTRUCTIONS,
        elements.map(({ construction }) => construction),
      ),
      Layers: writeTable(
        LAYERS,
        elements.flatMap(({ layers }) => layers),
      ),
      Zones: writeTable(ZONES, boxes.map(zoneRow)),
      Surfaces: writeTable(SURFACES, surfaces),
      Bridges: writeTable(
        BRIDGES,
        envelopes.flatMap(({ bridges }) => bridges),
      ),
      Grounds: writeTable(
        GROUNDS,
        envelopes.flatMap(({ grounds }) => grounds),
      ),
      Shades: writeTable(SHADES, shades),
    },
    notes: {
      Layers: [
        ...(typical.length > 0
          ? [
              phrase("The {typical}: {scale}, {era}. {source}", {
                typical: typical.map((own) => t(own)).join(", "),
                scale: set.name,
                era: era.name,
                source: set.source,
              }),
            ]
          : []),
        "Frame share, absorptance and emissivity are assumed.",
      ],
      Zones: [
        phrase("Net area and volume assume walls and floors of {thickness} m. Surfaces are measured outside.", {
          thickness: THICKNESS,
        }),
        bridgesNote(replies),
        ...(turn === 0 ? [] : ["Faces gives the directions before the building is turned by the setting Turn."]),
      ],
    },
  };
}

/** The wizard's answers as the tables of a workbook. A wrong answer throws an InputError. */
export function draftOf(answers: Answers, site: Site): OpeningDraft {
  const { replies } = answers;
  const fabric: Fabric = answers.drawn ? drawnFabric(answers, answers.drawn) : boxFabric(answers);
  const dimensions = isCalculated(replies) ? "external" : undefined;
  const settings = { name: reply(replies, "name"), turn: fabric.turn, dimensions, ...site.settings };
  return {
    tables: {
      Settings: writeSettings(BUILDING_SETTINGS, settings),
      ...site.tables,
      ...fabric.tables,
      ...plantTables(replies, site.latitude, fabric),
      Certificate: ratingTable(answers, fabric.storeys, site),
    },
    notes: { ...fabric.notes, Systems: ["The efficiencies are typical ones. Replace them with your plant's."] },
    opening: fabric.flats ? FLATS_OPENING : undefined,
  };
}

export interface Estimate {
  readonly assessment: Assessment;
  readonly warnings: readonly Warning[];
}

/** What the workbook will show, from the same tables by the same code. */
export function estimateOf(draft: Draft): Estimate {
  const tables = buildingTables(sourcesOf(draft.tables));
  const { building, method, warnings } = readModel(tables);
  const assessment = assess(building, method);
  return { assessment, warnings: [...warnings, ...doubtsAbout(building, tables), ...assessment.warnings] };
}
