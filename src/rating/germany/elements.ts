/* The limits on U-values: annex 7 for renewed elements, and annex 3 for new buildings other than homes. */
import { sumOf } from "../../base/numbers";
import { message, phrase, type Message } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Surface } from "../../model/zone";
import type { Requirement } from "../dossier";
import { elementsOf, isRoofLight, plainU, sideOf, U_UNIT, type Part } from "../elements";
import { INDOOR } from "./dwelling";
import { clause, MEAN_U, RENEWED_U } from "./tables";

/** Degrees. EBEP takes a roof that is no steeper for one with a waterproof membrane. */
const FLAT = 10;

/** Tells whether a surface belongs to a zone that is heated to less than 19 °C. */
export function coolIn({ zones }: Building): (surface: Surface) => boolean {
  const cool = zones.filter(({ setpoint }) => setpoint.heating < INDOOR).flatMap(({ surfaces }) => surfaces);
  const names = new Set(cool.map(({ name }) => name));
  return ({ name }) => names.has(name);
}

/** Undefined for a window or door that does not face the outside air. */
function rowOf(surface: Surface): keyof typeof RENEWED_U | undefined {
  const { type } = surface.construction;
  const isOuter = sideOf(surface) === "outside";
  if (type === "window") return !isOuter ? undefined : isRoofLight(surface) ? "2b" : "2a";
  if (type === "door") return isOuter ? "4" : undefined;
  if (type === "roof") return isOuter && surface.plane.tilt <= FLAT ? "5c" : "5a";
  return !isOuter ? "6a" : type === "wall" ? "1" : "6d";
}

function noteOn(row: keyof typeof RENEWED_U): Message | undefined {
  return row === "5c" ? message("germany.flatRoof") : row === "6a" ? message("germany.shelteredPart") : undefined;
}

export function renewedChecks(parts: readonly Part[], isCool: (surface: Surface) => boolean): Requirement[] {
  const variant = (surface: Surface): string => {
    const row = rowOf(surface);
    const words = [
      row === "2b" && phrase("in the roof"),
      row === "5c" && phrase("flat"),
      isCool(surface) && phrase("below 19 °C"),
    ];
    return words.reduce<string>((before, word) => (word ? phrase("{before}, {word}", { before, word }) : before), "");
  };
  return elementsOf(parts, variant).flatMap(({ name, surface }) => {
    const row = rowOf(surface);
    const limit = row && RENEWED_U[row][isCool(surface) ? 1 : 0];
    if (!row || !limit) return [];
    const basis = { clause: clause(phrase("annex 7, row {row}", { row })), note: noteOn(row) };
    return {
      name: phrase("U of {name}", { name }),
      value: plainU(surface),
      relation: "≤",
      limit,
      unit: U_UNIT,
      ...basis,
    } as const;
  });
}

/** Of a slab only the outer 5 m count. It is taken as a rectangle, or as a square where its perimeter is not known. */
function countedArea({ area, boundary, construction }: Surface): number {
  if (boundary.kind !== "ground" || construction.type !== "floor" || boundary.contact?.kind === "over a space")
    return area;
  const { area: whole, perimeter } = boundary.contact?.plan ?? { area, perimeter: 0 };
  const half = Math.max(perimeter / 4, Math.sqrt(whole));
  const width = half - Math.sqrt(Math.max(0, half ** 2 - whole));
  return area * (1 - (Math.max(0, width - 10) * Math.max(0, whole / width - 10)) / whole);
}

const GROUP_NAMES = {
  opaque: ["Mean U of opaque elements", "Mean U of opaque elements, below 19 °C"],
  glazed: ["Mean U of windows", "Mean U of windows, below 19 °C"],
  roofLights: ["Mean U of roof lights", "Mean U of roof lights, below 19 °C"],
} as const;

export function meanChecks(parts: readonly Part[], isCool: (surface: Surface) => boolean): Requirement[] {
  const groupOf = (surface: Surface) =>
    surface.construction.type !== "window" ? "opaque" : isRoofLight(surface) ? "roofLights" : "glazed";
  const weight = (surface: Surface): number => {
    const side = sideOf(surface);
    return side === "outside" || (side === "unheated" && surface.construction.type === "roof") ? 1 : 0.5;
  };
  const surfaces = parts.map(({ surface }) => surface);
  return ([0, 1] as const).flatMap((cool) =>
    (["opaque", "glazed", "roofLights"] as const).flatMap((group) => {
      const own = surfaces.filter((surface) => groupOf(surface) === group && Number(isCool(surface)) === cool);
      if (own.length === 0) return [];
      const value = sumOf(own, (one) => weight(one) * plainU(one) * countedArea(one)) / sumOf(own, countedArea);
      const [name, limit] = [GROUP_NAMES[group][cool], MEAN_U[group][cool]];
      return { name, value, relation: "≤", limit, unit: U_UNIT, clause: clause("annex 3") } as const;
    }),
  );
}
