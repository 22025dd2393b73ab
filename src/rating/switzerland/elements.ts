/* The element route of SIA 380/1:2009, as the canton of Lucerne applies it. */
import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Bridge, Junction, Surface } from "../../model/zone";
import { isWindowOrDoor } from "../../physics/envelope/construction";
import { assembleWindow } from "../../physics/envelope/window";
import type { Requirement } from "../dossier";
import { elementsOf, plainU, sideOf, U_UNIT, type Part } from "../elements";

export const clause = (place: string): string => `SIA 380/1:2009, ${place}`;

/** Toward outside air or less than 2 m into the ground, and toward unheated rooms or deeper. W/(m²K) at 20 °C. */
type Pair = readonly [open: number, sheltered: number];
type Kind = "roof" | "wall" | "heated" | "window" | "gate";

const OPENINGS = { window: [1.3, 1.6], gate: [1.7, 2] } as const;

const SWISS_U = {
  "table 2": { roof: [0.2, 0.25], wall: [0.2, 0.28], heated: [0.2, 0.25], ...OPENINGS },
  "table 2a": { roof: [0.25, 0.28], wall: [0.25, 0.3], heated: [0.25, 0.28], ...OPENINGS },
  "table 2b": { roof: [0.17, 0.25], wall: [0.17, 0.25], heated: [0.17, 0.25], ...OPENINGS },
} as const satisfies Record<string, Record<Kind, Pair>>;

type UTable = keyof typeof SWISS_U;

/** The limit falls by 5 % for each kelvin above 20 °C, and rises likewise below. */
export function swissULimit(table: UTable, kind: Kind, sheltered: boolean, indoor: number): number {
  return SWISS_U[table][kind][sheltered ? 1 : 0] * (1 - 0.05 * (indoor - 20));
}

/** A basement's wall reaches up to the surface, and exactly 2 m is in neither column, so both take the stricter. */
function isDeep({ boundary }: Surface): boolean {
  if (boundary.kind !== "ground" || !boundary.contact) return false;
  return boundary.contact.kind === "over a space" || (boundary.contact.kind === "floor" && boundary.contact.depth > 2);
}

const HEATED_BY = { floor: "floor", ceiling: "roof", wall: "wall" } as const;

interface ElementRules {
  readonly table: UTable;
  /** °C */
  readonly indoor: number;
  /** The heating's emitter, which may be embedded in floors, walls or ceilings. */
  readonly emitter: string;
}

export function elementChecks(parts: readonly Part[], { table, indoor, emitter }: ElementRules): Requirement[] {
  const heated = Object.entries(HEATED_BY).find(([word]) => emitter.startsWith(word))?.[1];
  const variant = (surface: Surface): string =>
    surface.isGate ? ", gate" : isDeep(surface) ? ", deep or over a space" : "";
  return elementsOf(parts, variant).flatMap(({ name, surface }) => {
    const { type, window, glazing } = surface.construction;
    const opening = surface.isGate ? "gate" : "window";
    const opaque = type === heated ? "heated" : type === "roof" ? "roof" : "wall";
    const kind = isWindowOrDoor(type) ? opening : opaque;
    const limit = swissULimit(table, kind, sideOf(surface) === "unheated" || isDeep(surface), indoor);
    const row = {
      name: phrase("U of {name}", { name }),
      relation: "≤",
      limit,
      unit: U_UNIT,
      clause: clause(table),
    } as const;
    if (!glazing) return [{ ...row, value: plainU(surface) }];
    const standard = window && assembleWindow({ ...window, width: 1.55, height: 1.15, leaves: 2 });
    const value = standard?.u ?? plainU(surface);
    const isTriple = (standard?.ug ?? Infinity) <= 0.9 && window?.spacer === "warm edge" && indoor <= 22;
    const size = standard ? message("switzerland.standardSize") : message("switzerland.sizeAssumed");
    const deemedMet = isTriple && value > limit;
    const rows: Requirement[] = [
      { ...row, value, deemedMet, note: deemedMet ? message("switzerland.metByGlazing") : size },
    ];
    if (glazing.g < 0.3) {
      const note = message("switzerland.solarControlGlass");
      rows.push({
        name: phrase("g of {name}", { name }),
        value: glazing.g,
        relation: "≥",
        limit: 0.3,
        unit: "",
        clause: clause("2.2"),
        note,
      });
    }
    return rows;
  });
}

/** Table 3, W/(m·K). It has no type 4. */
const PSI_LIMITS = { 1: 0.3, 2: 0.2, 3: 0.2, 5: 0.1 } as const;

const BRIDGE_TYPES: Readonly<Record<Junction, keyof typeof PSI_LIMITS>> = {
  balcony: 1,
  "intermediate floor": 2,
  partition: 2,
  "roof edge": 3,
  "floor edge": 3,
  corner: 3,
  window: 5,
  sill: 5,
  jamb: 5,
  lintel: 5,
  "shutter box": 5,
};

/** Without a junction there is a verdict only where every type gives the same. */
function psiLimit({ junction, psi }: Bridge): Pick<Requirement, "limit" | "note"> {
  if (junction)
    return {
      limit: PSI_LIMITS[BRIDGE_TYPES[junction]],
      note: message("switzerland.bridgeType", { type: BRIDGE_TYPES[junction] }),
    };
  const limit = psi <= PSI_LIMITS[5] ? PSI_LIMITS[5] : psi > PSI_LIMITS[1] ? PSI_LIMITS[1] : undefined;
  return { limit, note: limit ? message("switzerland.anyBridgeType") : message("switzerland.junctionNeeded") };
}

export function bridgeChecks({ zones }: Building): Requirement[] {
  const common = { relation: "≤", clause: clause("table 3") } as const;
  const bridges = zones.flatMap(({ surfaces }) => surfaces.filter(sideOf).flatMap((surface) => surface.bridges));
  return bridges.flatMap((bridge) => {
    const { name, length, psi, count, chi } = bridge;
    const rows: Requirement[] = [];
    if (length > 0)
      rows.push({ ...common, name: phrase("ψ of {name}", { name }), value: psi, unit: "W/(m·K)", ...psiLimit(bridge) });
    if (count > 0)
      rows.push({
        ...common,
        name: phrase("χ of {name}", { name }),
        value: chi,
        limit: 0.3,
        unit: "W/K",
        note: message("switzerland.bridgeType", { type: 6 }),
      });
    return rows;
  });
}
