/* The whole chain of a building, from its layers to its class. */
import { once, onceFor } from "../base/caches";
import type { TableSet } from "../cells/table-set";
import { phrase } from "../messages/message";
import { MODES, type Mode } from "../model/use";
import { balances52016 } from "../physics/monthly/monthly-52016";
import { zoneBalances } from "../physics/monthly/monthly-balance";
import { monthlyNeed } from "../physics/monthly/needs";
import { assess } from "../rating/assessment";
import { readModel, type Model } from "../tables/building/building";
import { SURFACES } from "../tables/building/surfaces";
import { ZONES } from "../tables/building/zones";
import type { BuildingLines } from "./building-lines";
import { classLines, type ClassLines } from "./certification";
import { Chain, type Line } from "./chain";
import { climateLines } from "./climate";
import { constructionLines } from "./constructions";
import { Inputs } from "./inputs";
import { NEED, needLines, type NeedLines } from "./needs";
import { surfaceLines } from "./surfaces";
import { systemLines } from "./systems";
import { zoneTerms } from "./zones";

/** Each surface's line looks through all the others. With more, the needs come from the core. */
export const MOST_SURFACES = 400;

/** The lines that the headline figures stand for, by the keys of EBEP.RESULTS. */
export type Ends = Readonly<Record<"heatingNeed" | "coolingNeed" | "primaryEnergy" | "class", Line>>;

function envelopeLines(chain: Chain, { building }: Model): BuildingLines["envelope"] {
  if (chain.fact("the number of surfaces", chain.tables.rows(SURFACES).length > MOST_SURFACES)) return undefined;
  const balances = once(() => zoneBalances(building));
  const climate = climateLines(chain, building);
  const constructions = constructionLines(chain, building);
  const inputs = new Inputs(chain, ZONES);
  const group = inputs.table("Zones", "Heat transfer of each zone");
  const transfers = once(() => balances().flatMap(({ envelope }) => envelope.surfaces));
  const surfaces = surfaceLines(chain, building, { climate, constructions, zones: inputs, transfers });
  const zones = { group, inputs, terms: zoneTerms(inputs, group, building) };
  const shading = climate.shadingOf(building);
  const own = { title: "", sheet: "Months", building, climate, shading, surfaces, zones, balances } as const;
  return { own, constructions, surfaces };
}

export interface BuildingChain {
  readonly chain: Chain;
  readonly ends: Ends;
  readonly lines: BuildingLines;
  readonly rating: ClassLines;
}

export const chainOf = onceFor((tables: TableSet): BuildingChain => withLines(new Chain(tables)));

/** Fills an empty chain. */
export function withLines(chain: Chain): BuildingChain {
  const model = readModel(chain.tables);
  const assessment = once(() => assess(model.building, model.method));
  const envelope = envelopeLines(chain, model);
  const is52016 = chain.fact("the method", model.method) === "monthly-52016";
  const by52016 = is52016 && { is52016, balances: once(() => balances52016(model.building)) };
  let needs: BuildingLines["needs"] | undefined = envelope && needLines(chain, { ...envelope.own, ...by52016 }, MODES);
  if ((model.method !== "monthly" && !is52016) || !needs) {
    const group = chain.group({
      id: "method",
      sheet: "Months",
      title: phrase("All zones, by the method {method}", { method: model.method }),
    });
    const by = (mode: Mode): NeedLines => {
      const months = once(() => monthlyNeed(assessment().needs, mode));
      const options = { monthly: true, result: true };
      const total = group.fromCore(
        mode,
        NEED[mode],
        phrase("the method {method}", { method: model.method }),
        (_, month) => months()[month],
        options,
      );
      return { total, zones: new Map() };
    };
    needs = { heating: by("heating"), cooling: by("cooling") };
  }
  const lines = { model, assessment, envelope, needs };
  const primaryEnergy = systemLines(chain, lines);
  const rating = classLines(chain, lines);
  const ends = {
    heatingNeed: needs.heating.total,
    coolingNeed: needs.cooling.total,
    primaryEnergy,
    class: rating.label,
  };
  return { chain, ends, lines, rating };
}
