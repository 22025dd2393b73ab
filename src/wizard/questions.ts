/* What the wizard asks. Each question is a Field, so it is checked as a cell would be. */
import { percentSignMissing } from "../base/errors";
import { choice, optional, orZero, quantity, text, type Field, type Values } from "../cells/fields";
import { phrase, t } from "../messages/message";
import { categoryOfProfile } from "../physics/categories";
import { PROFILE_NAMES } from "../physics/monthly/profiles";
import { LIT_BUILDINGS } from "../physics/systems/lighting";
import type { InputKey } from "../rating/schemes";
import { CERTIFICATE_SETTINGS, INPUT_KEYS } from "../tables/building/rating";
import { TURN_SETTING } from "../tables/building/turn";
import { setpointField, ZONES } from "../tables/building/zones";
import { readBox, type Typed } from "../typing/typed";
import { USUAL_SYSTEMS } from "../workbook/examples/plants";
import { PRESETS } from "./presets";

export const COMPASS = [
  "north",
  "north-east",
  "east",
  "south-east",
  "south",
  "south-west",
  "west",
  "north-west",
] as const;
export const SIDES = ["front", "right", "back", "left"] as const;
export type Side = (typeof SIDES)[number];

/** Each follows the side of the same position in SIDES. */
export const CORNERS = ["front right", "back right", "back left", "front left"] as const;

/** What a plan has on its left and its right, where it says. */
const PLANS = {
  rectangle: undefined,
  "L-shaped": undefined,
  terraced: { leftWall: "attached", rightWall: "attached" },
  "end of a terrace": { leftWall: "attached", rightWall: "free" },
  "block of flats": undefined,
} as const;

/** For each m² of floor, kJ/(m²K). ISO 13790:2008, table 12. */
export const MASSES = { light: 110, medium: 165, heavy: 260 };

/** The b factors are those of UNI/TS 11300-1, as in Cecconi, 2.5. */
export const WALLS = {
  free: { boundary: "outside" },
  attached: { boundary: "adiabatic" },
  stairs: { boundary: "unheated", b: 0.4 },
} as const;
export const ABOVE = {
  "flat roof": { boundary: "outside" },
  "pitched roof": { boundary: "outside" },
  "attic under a bare roof": { boundary: "unheated", b: 0.9 },
  "attic under an insulated roof": { boundary: "unheated", b: 0.7 },
  "heated rooms": { boundary: "adiabatic" },
} as const;
export const BELOW = {
  ground: { boundary: "ground", b: 0.45 },
  "unheated cellar": { boundary: "unheated", b: 0.5 },
  "heated cellar": { boundary: "ground" },
  "open air": { boundary: "outside" },
  "heated rooms": { boundary: "adiabatic" },
} as const;

/** The choices that would belong to no one flat, with what a block has in their place. */
export const NOT_IN_BLOCK: Readonly<Record<Typed, string>> = {
  "pitched roof": "attic under a bare roof",
  "heated cellar": "unheated cellar",
};

/** ISO 14683's default junctions, by where the wall's insulation lies. */
export const DETAILS = {
  "single-leaf wall": { roof: "R4", floor: "GF4", storey: "IF4", corner: "C4", innerCorner: "C8" },
  "insulated outside": { roof: "R1", floor: "GF5", storey: "IF1", corner: "C1", innerCorner: "C5" },
  "insulated in the cavity": { roof: "R2", floor: "GF6", storey: "IF2", corner: "C2", innerCorner: "C6" },
} as const;

/** The choice of ready junctions in their place. */
export const CALCULATED = "calculated from the layers";

/** m² of floor for each flat of a block, with its share of the stairs. EBEP's assumption. */
export const USUAL_FLAT = 90;

export const NONE = "None";

/** The share of the sun that passes when they are closed. UNI/TS 11300-1:2008: white slats outside, and inside. */
export const BLINDS = { "Outside shutters or blinds": 0.15, "Inside blinds": 0.3, [NONE]: undefined };

const oneOf = <T extends string>(label: string, table: Readonly<Record<T, unknown>>) =>
  choice(label, Object.keys(table) as T[]);
const percent = (label: string, max: number) => quantity(label, "%", { max });
const metres = (label: string, min: number, max: number) => quantity(label, "m", { min, max });
const wall = oneOf("Wall", WALLS);

function forEachRatingInput<T>(valueOf: (key: InputKey) => T): Record<`rating.${InputKey}`, T> {
  return Object.fromEntries(INPUT_KEYS.map((key) => [`rating.${key}`, valueOf(key)])) as Record<
    `rating.${InputKey}`,
    T
  >;
}

export const QUESTIONS = {
  name: optional(text("Name of the building")),

  profile: choice("Use", PROFILE_NAMES),
  heatingSetpoint: setpointField("Heated to"),
  coolingSetpoint: setpointField("Cooled to"),
  airChanges: { ...ZONES.columns.airChanges, label: "Fresh air" },
  infiltration: { ...ZONES.columns.infiltration, label: "Leakage" },
  internalGains: { ...ZONES.columns.internalGains, label: "Gains" },
  heatRecovery: orZero(percent("Heat recovery", 95)),

  plan: oneOf(phrase("Plan"), PLANS),
  perStorey: quantity("On each storey", "", { min: 1, max: 100, integer: true }),
  length: metres("Front length", 2, 1000),
  width: metres("Width", 2, 1000),
  cutCorner: choice("The missing corner", CORNERS),
  cutLength: metres("Missing length", 1, 1000),
  cutWidth: metres("Missing width", 1, 1000),
  storeys: quantity("Storeys", "", { min: 1, max: 150, integer: true }),
  storeyHeight: metres("Storey height", 2.2, 20),
  facing: choice("The front faces", COMPASS),
  turn: { ...TURN_SETTING.turn, label: "Turned clockwise" },
  frontGlazing: percent("Front glazing", 100),
  rightGlazing: percent("Right glazing", 100),
  backGlazing: percent("Back glazing", 100),
  leftGlazing: percent("Left glazing", 100),
  frontWall: wall,
  rightWall: wall,
  backWall: wall,
  leftWall: wall,
  above: oneOf("Above", ABOVE),
  pitch: quantity("Pitch", "°", { min: 5, max: 60 }),
  ridge: choice("The ridge runs", ["along the front", "front to back"]),
  below: oneOf("Below", BELOW),
  cellarDepth: metres("Cellar floor below ground", 0.1, 20),

  preset: choice(
    "Typical of",
    PRESETS.map(({ id }) => id),
  ),
  mass: oneOf("Thermal mass", MASSES),
  bridges: oneOf("Thermal bridges", { ...DETAILS, [CALCULATED]: true }),
  blinds: oneOf("Against the summer sun", BLINDS),

  heat: oneOf("Heating", USUAL_SYSTEMS.heat),
  heatEfficiency: quantity("Efficiency", "", {
    above: 0,
    max: 10,
    tooLarge: percentSignMissing,
  }),
  cooling: oneOf("Cooling", { [NONE]: undefined, ...USUAL_SYSTEMS.cooling }),
  hotWater: choice("Hot water, as for", [NONE, "dwelling", "office", "shop with toilets"]),
  dwellings: optional(quantity("Dwellings", "", { min: 1, max: 10_000, integer: true })),
  lighting: choice("Lighting, as for", [NONE, ...LIT_BUILDINGS]),
  lightingPower: quantity("Power", "W/m²", { above: 0, max: 200 }),
  pv: orZero(quantity("PV, peak", "kW", { max: 1e5 })),
  collectors: orZero(quantity("Solar hot water", "m²", { max: 1e5 })),

  scheme: CERTIFICATE_SETTINGS.scheme,
  ...forEachRatingInput((key) => CERTIFICATE_SETTINGS[key]),
} satisfies Record<string, Field<unknown>>;

export type Question = keyof typeof QUESTIONS;
export type Replies = Readonly<Record<Question, Typed>>;

/** A detached house of two storeys. All of these figures are EBEP's assumptions. */
export const USUAL_REPLIES: Replies = {
  name: "My building",
  profile: "dwelling",
  heatingSetpoint: 20,
  coolingSetpoint: 26,
  airChanges: 0.4,
  infiltration: 0.1,
  internalGains: 3.5,
  heatRecovery: 0,
  plan: "rectangle",
  perStorey: 1,
  length: 10,
  width: 8,
  cutCorner: "back right",
  cutLength: 4,
  cutWidth: 3,
  storeys: 2,
  storeyHeight: 3,
  facing: "south",
  turn: 0,
  frontGlazing: 20,
  rightGlazing: 10,
  backGlazing: 10,
  leftGlazing: 10,
  frontWall: "free",
  rightWall: "free",
  backWall: "free",
  leftWall: "free",
  above: "flat roof",
  pitch: 30,
  ridge: "along the front",
  below: "ground",
  cellarDepth: 2.5,
  preset: "Housing in Rome: 1992 to 2001",
  mass: "medium",
  bridges: "single-leaf wall",
  blinds: "Outside shutters or blinds",
  heat: "Condensing gas boiler",
  heatEfficiency: USUAL_SYSTEMS.heat["Condensing gas boiler"].efficiency,
  cooling: NONE,
  hotWater: "dwelling",
  dwellings: "",
  lighting: NONE,
  lightingPower: 8,
  pv: 0,
  collectors: 0,
  scheme: "IT-2025",
  ...forEachRatingInput(() => ""),
};

/** The checked reply to one question. Only what is asked for is read, so a hidden question cannot be in the way. */
export function reply<K extends Question>(replies: Replies, question: K): Values<typeof QUESTIONS>[K] {
  const field: Field<unknown> = QUESTIONS[question];
  return readBox(field, replies[question]) as Values<typeof QUESTIONS>[K];
}

export function presetOf(replies: Replies): (typeof PRESETS)[number] {
  return PRESETS.find(({ id }) => id === reply(replies, "preset"))!;
}

/** The replies that are usual for a use. A blank takes the profile's figure. */
function usualFor(profile: Typed): Pick<Replies, "airChanges" | "internalGains" | "hotWater" | "lighting"> {
  const { airChanges, internalGains, hotWater, lighting } = USUAL_REPLIES;
  if (profile === "dwelling") return { airChanges, internalGains, hotWater, lighting };
  const lit = LIT_BUILDINGS.find((kind) => kind === categoryOfProfile(String(profile))) ?? NONE;
  const water = lit === "office" ? "office" : lit === "shop" ? "shop with toilets" : NONE;
  return { airChanges: "", internalGains: "", hotWater: water, lighting: lit };
}

/** What follows from a new reply to a question, given the replies before it. */
const FOLLOWING: { readonly [Key in Question]?: (before: Replies, after: Replies) => Partial<Replies> } = {
  heat: (_, after) => ({ heatEfficiency: USUAL_SYSTEMS.heat[reply(after, "heat")].efficiency }),
  profile(before, after) {
    const usual = usualFor(before.profile);
    const isUntouched = ([key]: [string, Typed]): boolean =>
      before[key as Question] === usual[key as keyof typeof usual];
    return Object.fromEntries(Object.entries(usualFor(after.profile)).filter(isUntouched));
  },
  plan(before, after) {
    const { above, below, plan } = after;
    return {
      ...(PLANS[reply(before, "plan")] && { leftWall: "free", rightWall: "free" }),
      ...PLANS[reply(after, "plan")],
      ...(plan === "block of flats" && { above: NOT_IN_BLOCK[above] ?? above, below: NOT_IN_BLOCK[below] ?? below }),
    };
  },
};

/** The replies after a change, with those that follow from it. A new use leaves what the user has changed. */
export function withReply(replies: Replies, question: Question, typed: Typed): Replies {
  const changed = { ...replies, [question]: typed };
  return { ...changed, ...FOLLOWING[question]?.(replies, changed) };
}

/** Replies from what a document has kept. What is missing, or no longer among the choices, is the usual one. */
export function restoreReplies(kept: unknown, usual: Replies = { ...USUAL_REPLIES, name: t("My building") }): Replies {
  const entries = Object.entries(usual).map(([question, fallback]) => {
    const typed = member(kept, question);
    const { choices }: Field<unknown> = QUESTIONS[question as Question];
    return [question, isTyped(typed) && (!choices || choices.includes(String(typed))) ? typed : fallback];
  });
  return Object.fromEntries(entries) as Replies;
}

export function member(kept: unknown, key: string): unknown {
  return typeof kept === "object" && kept !== null ? (kept as Record<string, unknown>)[key] : undefined;
}

export function isTyped(kept: unknown): kept is Typed {
  return typeof kept === "string" || typeof kept === "number";
}
