/* ASHRAE 90.1 and 90.2: each element against its greatest U-value. They give no class. */
import { sumOf } from "../../base/numbers";
import { wordLabel } from "../../messages/labels";
import { message, phrase, type Message } from "../../messages/message";
import type { Input } from "../../model/rating";
import type { Surface } from "../../model/zone";
import { ownResistance } from "../../physics/envelope/ground-contact";
import type { Application } from "../application";
import { conditionedEnvelope } from "../conditions";
import type { Dossier, Requirement } from "../dossier";
import { elementsOf, isRoofLight, plainU, sideOf, STEEP, U_UNIT, type Part } from "../elements";
import { categoryOf, INPUTS, renewedBy } from "../inputs";
import { withoutClasses } from "../scales";
import type { Scheme } from "../scheme";
import { LIMITS_90_1, LIMITS_90_2, SPACE_CATEGORIES } from "./tables";
import { climateZone, zoneOf } from "./zone";

const KINDS = {
  wallKind: {
    label: "Kind of wall",
    choices: ["mass", "metal building", "steel frame", "wood frame and other"],
    essential: true,
    help: "ASHRAE's class of the walls. Masonry and concrete are mass. Blank: a verdict only where every kind gives the same.",
  },
  roofKind: {
    label: "Kind of roof",
    choices: ["insulation above deck", "metal building", "attic and other"],
    essential: true,
    help: "ASHRAE's class of the roofs. Blank: a verdict only where every kind gives the same.",
  },
  floorKind: {
    label: "Kind of floor",
    choices: ["mass", "steel joist", "wood frame and other"],
    help: "ASHRAE's class of the floors over air or unheated rooms. Blank: a verdict only where every kind gives the same.",
  },
  windowKind: {
    label: "Kind of window",
    choices: ["non-metal", "metal, fixed", "metal, opening"],
    essential: true,
    help: "ASHRAE's class of the windows, by their frame. Blank: a verdict only where every kind gives the same.",
  },
} as const satisfies Record<string, Input>;

const spaceCategory = {
  label: "Space category",
  choices: SPACE_CATEGORIES,
  help: "The column of ASHRAE 90.1's tables. Blank: residential for a dwelling, a hotel or a hospital.",
} as const satisfies Input;

/** The tables are converted from inch-pound units to two decimals, so a value this near to a limit may be on it. */
const TABLE_ROUNDING = 0.005;

/** What an element is held to: one limit, or one for each kind that it may be while `blank` does not say. */
interface Limits {
  readonly limits: readonly number[];
  readonly blank?: Input;
}

function limitsByKind<T extends string>(
  application: Application,
  input: Input & { readonly choices: readonly T[] },
  limitOf: (kind: T) => number,
): Limits {
  const kind = application.given(input) as T | undefined;
  return kind ? { limits: [limitOf(kind)] } : { limits: input.choices.map(limitOf), blank: input };
}

function verdict(value: number, { limits, blank }: Limits): Pick<Requirement, "limit" | "note" | "deemedMet"> {
  const [least, most] = [Math.min(...limits), Math.max(...limits)];
  const isWithin = (limit: number): boolean => value <= limit + TABLE_ROUNDING;
  if (isWithin(least) && value > least)
    return { limit: least, deemedMet: true, note: message("ashrae.withinRounding") };
  if (!blank || least === most) return { limit: least };
  if (isWithin(least) || !isWithin(most))
    return { limit: isWithin(least) ? least : most, note: message("ashrae.anyKind") };
  return { limit: undefined, note: message("ashrae.kindNeeded", { label: blank.label, least, most }) };
}

function check(name: string, value: number, limits: Limits, clause: string): Requirement {
  return { name, value, relation: "≤", unit: U_UNIT, clause, ...verdict(value, limits) };
}

function unchecked(name: string, clause: string, note: Message): Requirement {
  return { name, value: undefined, relation: "≤", limit: undefined, unit: U_UNIT, clause, note };
}

/** Whether it lies against the soil, and not over a crawl space or a cellar. */
function isOnSoil({ boundary }: Surface): boolean {
  return boundary.kind === "ground" && boundary.contact?.kind !== "over a space";
}

/** The zone, and the elements that are checked. */
function survey(dossier: Dossier, application: Application) {
  const { name, ...zone } = zoneOf(application, dossier.trace);
  dossier.figure("zone", "Climate zone", name);
  const parts = conditionedEnvelope(application.building);
  const isRenewed = renewedBy(application, "retrofit");
  const variant = (surface: Surface): string => {
    const isOverSpace = sideOf(surface) === "ground" && !isOnSoil(surface);
    const word = isRoofLight(surface)
      ? phrase("in the roof")
      : surface.isGate
        ? phrase("gate")
        : isOverSpace && phrase("over a space");
    return word ? phrase(", {word}", { word }) : "";
  };
  const renewed = parts.filter(({ surface }) => isRenewed(surface.construction.name));
  dossier.state("computed", message("rating.plainU"));
  dossier.state("assumed", message("ashrae.unheatedAsOutside"));
  dossier.state("supplied", message("ashrae.supplied"));
  return { ...zone, parts, elements: elementsOf(renewed, variant) };
}

function glazedShares(parts: readonly Part[], clause: string): Requirement[] {
  const surfaces = parts.map(({ surface }) => surface);
  const areaOf = (own: readonly Surface[]): number => sumOf(own, ({ area }) => area);
  const isOverhead = (surface: Surface): boolean =>
    surface.construction.type === "roof"
      ? sideOf(surface) !== "outside" || surface.plane.tilt < STEEP
      : isRoofLight(surface);
  const upright = surfaces.filter(
    (one) => !isOverhead(one) && one.construction.type !== "floor" && sideOf(one) !== "unheated",
  );
  const share = (name: string, own: readonly Surface[], limit: number): Requirement[] => {
    const glazed = areaOf(own.filter(({ construction }) => construction.type === "window"));
    return glazed > 0 ? [{ name, value: (100 * glazed) / areaOf(own), relation: "≤", limit, unit: "%", clause }] : [];
  };
  return [
    ...share("Windows' share of the walls", upright, 40),
    ...share("Skylights' share of the roof", surfaces.filter(isOverhead), 3),
  ];
}

function addChecks901(dossier: Dossier, application: Application): void {
  const { zone, parts, elements } = survey(dossier, application);
  const usual = () => (["dwelling", "hotel", "hospital"].includes(categoryOf(application)) ? 0 : 1);
  const space =
    application.given(spaceCategory) ??
    application.givenOr(spaceCategory, SPACE_CATEGORIES[usual()], message("ashrae.fromCategory"));
  const limitOf = (row: keyof typeof LIMITS_90_1): number => LIMITS_90_1[row][SPACE_CATEGORIES.indexOf(space)]![zone]!;
  const only = (row: keyof typeof LIMITS_90_1): Limits => ({ limits: [limitOf(row)] });
  const clause = `ASHRAE 90.1-2016, table 5.5-${zone}`;
  const limitsOf = (surface: Surface): Limits => {
    const { type } = surface.construction;
    if (type === "door") return only(surface.isGate ? "door, other" : "door, swinging");
    if (isRoofLight(surface)) return only("skylight");
    if (type === "window") return limitsByKind(application, KINDS.windowKind, (kind) => limitOf(`window, ${kind}`));
    if (type === "wall") return limitsByKind(application, KINDS.wallKind, (kind) => limitOf(`wall, ${kind}`));
    if (type === "floor") return limitsByKind(application, KINDS.floorKind, (kind) => limitOf(`floor, ${kind}`));
    if (sideOf(surface) === "unheated") return only("roof, attic and other");
    return limitsByKind(application, KINDS.roofKind, (kind) => limitOf(`roof, ${kind}`));
  };
  const isFloorHeated = String(application.building.plant.circuits?.heating?.emitter).startsWith("floor");
  for (const { name, surface } of elements) {
    const type = isOnSoil(surface) && surface.construction.type;
    if (type === "floor") {
      const limit = limitOf(isFloorHeated ? "slab, heated" : "slab, unheated");
      dossier.check({
        ...unchecked(phrase("F of {name}", { name }), clause, message("ashrae.slab", { limit })),
        limit,
        unit: "W/(m·K)",
      });
    } else if (type === "wall" && ownResistance(surface.construction) > 0) {
      dossier.check(
        check(
          phrase("C of {name}", { name }),
          1 / ownResistance(surface.construction),
          only("wall below ground"),
          clause,
        ),
      );
    } else dossier.check(check(phrase("U of {name}", { name }), plainU(surface), limitsOf(surface), clause));
  }
  if (elements.some(({ surface }) => surface.construction.glazing)) dossier.check(...glazedShares(parts, clause));
  dossier.state("left out", message("ashrae.leftOut"));
}

function addChecks902(dossier: Dossier, application: Application): void {
  const { zone, isMarine, elements } = survey(dossier, application);
  if (zone === 4 && isMarine && !application.given(climateZone)) application.assume(message("ashrae.marineAssumed"));
  const column = [0, 0, 1, 2, isMarine ? 4 : 3, 4, 5, 6, 6][zone]!;
  const limitOf = (row: keyof typeof LIMITS_90_2): number => LIMITS_90_2[row][column]!;
  const clause = "ASHRAE 90.2-2018, table of U-factors";
  const limitsOf = (surface: Surface): Limits | undefined => {
    const { type } = surface.construction;
    if (type === "door" || isRoofLight(surface) || (type === "floor" && isOnSoil(surface))) return undefined;
    if (type !== "wall") return { limits: [limitOf(type === "roof" ? "ceiling" : type)] };
    if (isOnSoil(surface)) return { limits: [limitOf("basement wall")] };
    return limitsByKind(application, KINDS.wallKind, (kind) => limitOf(kind === "mass" ? "mass wall" : "frame wall"));
  };
  for (const { name, surface } of elements) {
    const [title, limits] = [phrase("U of {name}", { name }), limitsOf(surface)];
    dossier.check(
      limits ? check(title, plainU(surface), limits, clause) : unchecked(title, clause, message("ashrae.notInTable")),
    );
  }
  dossier.state("left out", message("ashrae.leftOut"));
}

const { category, renewed } = INPUTS;

export const ashrae901 = {
  title: "ASHRAE 90.1, elements",
  edition: message("ashrae.edition901"),
  indicatorName: "U-values of the elements",
  scale: withoutClasses("ASHRAE-90.1", "ASHRAE 90.1-2016"),
  inputs: { category, renewed, ashraeZone: climateZone, spaceCategory, ...KINDS },
  rate: (application) => ({
    noClass: message("ashrae.noClass"),
    detail: (dossier) => addChecks901(dossier, application),
  }),
} satisfies Scheme;

export const ashrae902 = {
  title: "ASHRAE 90.2, elements of low-rise homes",
  edition: message("ashrae.edition902"),
  indicatorName: "U-values of the elements",
  scale: withoutClasses("ASHRAE-90.2", "ASHRAE 90.2-2018"),
  inputs: { category, renewed, ashraeZone: climateZone, wallKind: KINDS.wallKind },
  rate(application) {
    const use = categoryOf(application);
    if (use !== "dwelling") application.refuse(category, message("ashrae.homesOnly", { use: wordLabel(use) }));
    return { noClass: message("ashrae.noClass"), detail: (dossier) => addChecks902(dossier, application) };
  },
} satisfies Scheme;
