/* The rows of Constructions and Layers that a drawing's surfaces call for. */
import { significant } from "../../base/numbers";
import type { RowCells } from "../../cells/table";
import { message, phrase, type Message } from "../../messages/message";
import type { ElementType } from "../../model/construction";
import type { Layer } from "../../model/layer";
import { constructionU, type Beyond } from "../../physics/envelope/construction";
import { AIR } from "../../physics/envelope/materials";
import type { CONSTRUCTIONS, LAYERS } from "../../tables/building/constructions";
import type { Makeup } from "./drawing";
import { UniqueNames } from "./names";

type ConstructionRow = RowCells<typeof CONSTRUCTIONS.columns>;
type LayerRow = RowCells<typeof LAYERS.columns>;

/** What stands in where the drawing has no figures. `isTypical` is false for the user's own. */
export interface StandIn {
  readonly construction: ConstructionRow;
  readonly layers: readonly LayerRow[];
  readonly isTypical: boolean;
}

/** `toUnheated` tells an attic's floor from a roof, and a cellar's ceiling from a slab. */
export type StandIns = (type: Exclude<ElementType, "door">, toUnheated: boolean) => StandIn;

/** W/(m²K), assumed: a light partition or a bare floor between heated rooms, and two surface resistances alone. */
export const INNER_U = { partition: 1.5, air: 3.8 };

/** The tables' typical frame share, by which a whole window's g becomes that of its glass. */
const FRAME_SHARE = 0.2;

/** By more than this share, a stated U and its layers disagree. */
const DISAGREEMENT = 0.15;

export interface Use {
  readonly type: ElementType;
  readonly makeup?: Makeup;
  readonly isReversed?: boolean;
  readonly toward: "outside" | "ground" | "unheated" | "heated";
}

export class ConstructionRows {
  readonly constructions: ConstructionRow[] = [];
  readonly layers: LayerRow[] = [];
  readonly assumed: string[] = [];
  private readonly names = new UniqueNames();
  private readonly layerNames = new UniqueNames();
  private readonly known = new Map<string, string>();
  private readonly compared = new Set<Makeup>();

  constructor(
    private readonly standIns: StandIns,
    private readonly warn: (problem: Message) => void,
  ) {}

  /** The name of the row for one use of a makeup, which is added at its first use. */
  nameFor(use: Use): string {
    const { makeup, toward } = use;
    const type = use.type === "door" && makeup?.g ? "window" : use.type;
    if (type === "window") return this.window(makeup);
    if (!makeup?.u && !makeup?.layers) return this.standIn(type, toward);
    const { name, u, layers = [], absorptance } = makeup;
    if (u && toward !== "heated") this.compare(makeup, type, toward);
    const listed = u ? [] : use.isReversed ? [...layers].reverse() : layers;
    return this.add({ name, type, u, absorptance }, listed.map(layerRow));
  }

  /** For what is open between a heated room and an unheated one. */
  air(type: ElementType): string {
    return this.add({ name: phrase("Open {type} (assumed)", { type }), type, u: INNER_U.air }, [], true);
  }

  private window(makeup: Makeup | undefined): string {
    const { construction, isTypical } = this.standIns("window", false);
    if (!makeup?.u && !makeup?.g) return this.standIn("window", "outside");
    const { name, u, g, gWithFrame } = makeup;
    const lacking = !u ? "U" : !g ? "g" : undefined;
    const glass = g && gWithFrame ? significant(Math.min(1, g / (1 - FRAME_SHARE))) : g;
    const row = { ...construction, name: lacking ? `${name} (${lacking} assumed)` : name };
    return this.add({ ...row, u: u ?? row.u, g: glass ?? row.g }, [], isTypical && lacking !== undefined);
  }

  private standIn(type: ElementType, toward: Use["toward"]): string {
    if (type === "door") {
      // The eras have no doors.
      return this.add({ name: "Door (assumed)", type, u: this.standIns("window", false).construction.u }, [], true);
    }
    if (toward === "heated")
      return this.add(
        {
          name: phrase("Inner {value} (assumed)", { value: type === "roof" ? "ceiling" : type }),
          type,
          u: INNER_U.partition,
        },
        [],
        true,
      );
    const { construction, layers, isTypical } = this.standIns(type, toward === "unheated");
    const isSpecial = toward === "unheated" && construction.u !== this.standIns(type, false).construction.u;
    const name = `${construction.name}${isSpecial ? " to unheated" : ""}${isTypical ? " (assumed)" : ""}`;
    return this.add({ ...construction, name }, layers, isTypical);
  }

  private add(row: ConstructionRow, layers: readonly LayerRow[], isAssumed = false): string {
    // Some programs write a type of its own for each window.
    const key = JSON.stringify([{ ...row, name: isAssumed }, layers]);
    if (this.known.has(key)) return this.known.get(key)!;
    const isTwin = this.constructions.some(({ name, type }) => name === row.name && type !== row.type);
    const name = this.names.take(isTwin ? `${row.name}, as ${row.type}` : String(row.name));
    this.known.set(key, name);
    this.constructions.push({ ...row, name });
    for (const layer of layers) {
      this.layers.push({ ...layer, name: this.layerNames.take(String(layer.name)), construction: name });
    }
    if (isAssumed) this.assumed.push(name);
    return name;
  }

  private compare(makeup: Makeup, type: ElementType, toward: Exclude<Use["toward"], "heated">): void {
    const { name, u, layers } = makeup;
    if ((!layers && toward !== "ground") || this.compared.has(makeup)) return;
    this.compared.add(makeup);
    if (!layers) return this.warn(message("gbxml.soilAdded", { name, u: significant(u!) }));
    const layered = layeredU(makeup, type, toward);
    if (Math.abs(layered / u! - 1) <= DISAGREEMENT) return;
    const soil = holdsSoil({ makeup, type, toward }) ? message("gbxml.holdsSoil") : undefined;
    this.warn(message("gbxml.uDisagrees", { name, u: significant(u!), layered: significant(layered), soil }));
  }
}

function layeredU({ name, layers = [] }: Makeup, type: ElementType, toward: Exclude<Use["toward"], "heated">): number {
  const beyond: Beyond = ({ outside: "outside air", ground: "soil", unheated: "indoor air" } as const)[toward];
  return constructionU({ name, type, layers, rules: "ISO-6946", absorptance: 0.6, emissivity: 0.9 }, beyond);
}

/** A stated U on the ground that lies well below that of its layers has the soil in it. If it has not, the loss is overstated. */
export function holdsSoil({ makeup, type, toward }: Use): boolean {
  if (toward !== "ground" || !makeup?.u || !makeup.layers) return false;
  return layeredU(makeup, type, toward) / makeup.u - 1 > DISAGREEMENT;
}

function layerRow({ name, thickness, conductivity, resistance, density, specificHeat, cavity }: Layer): LayerRow {
  const millimetres = thickness && significant(1000 * thickness, 6);
  return {
    name,
    material: cavity && AIR.name,
    thickness: millimetres,
    conductivity,
    resistance,
    density,
    specificHeat,
  };
}
