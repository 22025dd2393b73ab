import { keptWith } from "../../base/caches";
import { at, InputError } from "../../base/errors";
import { zeroOrBlank } from "../../cells/cells";
import { choice, optional, quantity, share, text, typically, usually, type Range } from "../../cells/fields";
import { numberOrName } from "../../cells/number-or-name";
import { Names, type Row, type Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import { ELEMENT_TYPES, RULES, type Construction, type ElementType, type Rules } from "../../model/construction";
import type { Layer } from "../../model/layer";
import type { Window } from "../../model/window";
import { constructionU, isWindowOrDoor } from "../../physics/envelope/construction";
import { withOuterLayers } from "../../physics/envelope/layer";
import { HUMIDITY_CLASSES, type HumidityClass } from "../../physics/envelope/vapour";
import { assembleWindow } from "../../physics/envelope/window";
import { BRIDGE_SETTINGS } from "./envelope-defaults";
import { LAYER_TABLES, readLayerTables, type DefinedLayer } from "./layers";
import { readWindows, WINDOWS } from "./windows";

export { LAYERS } from "./layers";

/** W/(m²K), from the best that is built to a single pane or a bare slab. */
export function plausibleU(type: ElementType): Range {
  return isWindowOrDoor(type) ? [0.4, 7] : [0.05, 4.5];
}

const ITALIAN_DEFAULT = "UNI/TS 11300-1:2008, as Stagno and Mastino give it";
const FRAME_SHARE = { value: 0.2, range: [0.1, 0.35], source: ITALIAN_DEFAULT } as const;

export const CONSTRUCTIONS = {
  name: "Constructions",
  columns: {
    name: text("Construction"),
    type: choice("Type", ELEMENT_TYPES, { synonyms: { ceiling: "roof" }, help: "A ceiling counts as a roof." }),
    u: optional(
      quantity("U", "W/(m²K)", {
        above: 0,
        max: 10,
        format: "0.00",
        aliases: ["U-value"],
        plausible: ({ type }) => plausibleU(type as ElementType),
        help: "Blank: from its layers, or from its row under Windows. On the ground: without the soil, or else give the surface b = 1.",
      }),
    ),
    g: optional(
      quantity("g", "", {
        above: 0,
        max: 1,
        format: "0.00",
        aliases: ["g-value"],
        plausible: [0.08, 0.9],
        slip: { high: message("slip.solarFactor") },
        help: "Of the glazing, at normal incidence.",
      }),
    ),
    frameShare: typically(
      share("Frame share", {
        aliases: ["Frame fraction"],
        help: "Frame area over window area. Blank: from its row under Windows, or else 20 %.",
        plausible: ({ type, u }) => (type === "window" && u ? [0.03, 0.6] : undefined),
        slip: { low: message("slip.noFrame"), high: message("slip.glassShare") },
      }),
      ({ type, u }) => (type === "window" && u ? FRAME_SHARE : undefined),
    ),
    absorptance: typically(
      quantity("Absorptance", "", {
        above: 0,
        max: 1,
        format: "0.00",
        plausible: [0.1, 1],
        help: "Of the outer face: 0.3 light, 0.6 medium, 0.9 dark. For a window: of its frame, for the CTE solar factor alone.",
      }),
      { value: 0.6, range: [0.3, 0.9], source: ITALIAN_DEFAULT },
    ),
    emissivity: typically(
      quantity("Emissivity", "", {
        above: 0,
        max: 1,
        format: "0.00",
        plausible: ({ type }) => [type === "window" ? 0.15 : 0.03, 1],
        slip: { low: message("slip.emissivity") },
        help: "Of the outer face: about 0.9, unless it is bare metal.",
      }),
      { value: 0.9, range: [0.8, 0.95], source: "ISO 6946:2017, annex C" },
    ),
  },
} satisfies Schema;

export const ENVELOPE_TABLES = [CONSTRUCTIONS, ...LAYER_TABLES, WINDOWS];

export const rulesField = usually(
  choice("U-value rules", RULES, {
    synonyms: { ISO: "ISO-6946", Spain: "CTE", Swiss: "SIA", Switzerland: "SIA" },
    help: "Whose surface resistances, cavities and corrections apply: ISO's, Spain's or Switzerland's.",
  }),
  "ISO-6946",
);

const RULE_SETTINGS = { uValueRules: rulesField };

export const indoorHumidityField = numberOrName(
  share("Indoor humidity", {
    min: 0.05,
    plausible: [0.3, 0.85],
    help: "For the moisture checks. Blank: by each zone's use. Or class 1 (stores) to 5 (pools), CTE 3 to 5, or a relative humidity.",
  }),
  Object.keys(HUMIDITY_CLASSES) as HumidityClass[],
);

export const MOISTURE_SETTINGS = { indoorHumidity: optional(indoorHumidityField) };

export const ENVELOPE_SETTINGS = { ...RULE_SETTINGS, ...BRIDGE_SETTINGS, ...MOISTURE_SETTINGS };

type ConstructionRow = Row<typeof CONSTRUCTIONS.columns>;

const knownConstruction = keptWith<Construction>();

export function readConstructions(tables: TableSet): Names<Construction> {
  const rows = tables.requiredRows(CONSTRUCTIONS);
  const layers = new Names<DefinedLayer[]>("construction");
  for (const row of rows) layers.add(row.values.name, [], row.place("name"));
  for (const defined of readLayerTables(tables)) {
    layers.get(defined.row.values.construction, defined.row.place("construction")).push(defined);
  }
  const windows = readWindows(tables, layers);
  const rules = tables.settings(RULE_SETTINGS).values.uValueRules;
  const constructions = new Names<Construction>("construction");
  for (const row of rows) {
    const { name } = row.values;
    const [listed, window] = [layers.get(name), windows.has(name) ? windows.get(name) : undefined];
    const parts = [rules, window, ...listed.map(({ layer }) => layer)];
    const construction = knownConstruction(row, parts, () => toConstruction(row, listed, window, rules));
    // What is outside a method's range shows here, where it has a row to point at.
    at(
      () => row.place("name"),
      () => constructionU(construction, "outside air"),
    );
    constructions.add(construction.name, construction, row.place("name"));
  }
  return constructions;
}

function toConstruction(
  { values, place }: ConstructionRow,
  listed: readonly DefinedLayer[],
  window: Window | undefined,
  rules: Rules,
): Construction {
  const { name, type, u, g, frameShare = FRAME_SHARE.value, absorptance, emissivity } = values;
  const layersAdded = (side: DefinedLayer["row"]["values"]["added"]): Layer[] =>
    listed.filter(({ row }) => row.values.added === side).map(({ layer }) => layer);
  const layers = layersAdded(undefined);
  const addition = listed.find(({ row }) => row.values.added);
  if (addition && (window || type === "window")) {
    throw new InputError(message("construction.layerOnWindow"), addition.row.place("added"));
  }
  if (window) {
    if (!isWindowOrDoor(type)) {
      throw new InputError(message("construction.notAWindow", { type: wordLabel(type) }), place("type"));
    }
    if (layers.length > 0) throw new InputError(message("construction.layersAndWindow"), place("name"));
    const given = (["u", "frameShare"] as const).find((key) => values[key]);
    if (given) throw new InputError(message("construction.givenBesideWindow"), place(given));
  } else if (u === undefined && layers.length === 0) {
    throw new InputError(message("construction.noU"), place("u"));
  }
  if (u !== undefined && layers.length > 0) {
    throw new InputError(message("construction.uBesideLayers"), place("u"));
  }
  if ((type === "window") !== (g !== undefined)) {
    throw new InputError(
      g ? message("construction.gOnOpaque", { type: wordLabel(type) }) : zeroOrBlank(message("construction.noG")),
      place("g"),
    );
  }
  const own = addition && u ? [{ name: phrase("{name} as given", { name }), givenU: u }] : layers;
  return {
    name,
    type,
    layers: [...layersAdded("inside"), ...withOuterLayers(own, layersAdded("outside"))],
    givenU: addition ? undefined : u,
    window,
    rules,
    glazing: g === undefined ? undefined : { g, frameShare: window ? assembleWindow(window).frameShare : frameShare },
    absorptance,
    emissivity,
  };
}
