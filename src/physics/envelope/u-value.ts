import { InputError } from "../../base/errors";
import { sum } from "../../base/numbers";
import { thermalTransmittance, totalResistance } from "../../equations/generated/envelope";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Rules } from "../../model/construction";
import type { Layer } from "../../model/layer";
import { bounds, type Bounds } from "./bounds";
import { OPENINGS } from "./cavity";
import { corrections, type Corrections } from "./corrections";
import { layerName, layerResistance } from "./layer";
import { OUTSIDE_RESISTANCE, stillAirResistance, type HeatFlow } from "./surface-resistance";
import { taperedU } from "./taper";

export type { Layer } from "../../model/layer";
export { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE, type HeatFlow } from "./surface-resistance";

/** What replaces the usual: surface resistances in m²K/W, and a country's rules. */
export interface Faces {
  readonly inside?: number;
  readonly outside?: number;
  readonly rules?: Rules;
}

/** The layers that count, between their surface resistances. Resistances are in m²K/W. */
export interface Section {
  readonly inside: number;
  readonly outside: number;
  readonly layers: readonly Layer[];
  /** Of each layer, between its studs and where it is thinnest. */
  readonly resistances: readonly number[];
}

export interface Transmittance extends Section, Bounds, Readonly<Corrections> {
  /** W/(m²K) */
  readonly u: number;
  readonly uncorrected: number;
}

function isVentilated({ cavity }: Layer, rules: Rules): boolean {
  // The Spanish rules count the boundary itself as slight ventilation.
  return !!cavity && (rules === "CTE" ? cavity.openings > OPENINGS.ventilated : cavity.openings >= OPENINGS.ventilated);
}

/** Leaves out what lies beyond a well ventilated cavity, and under the Swiss rules what lies over floor heating. */
function sectionOf(all: readonly Layer[], flow: HeatFlow, faces: Faces, trace?: Trace): Section {
  const { rules = "ISO-6946" } = faces;
  const source = { "ISO-6946": "ISO 6946:2017, 6.8", CTE: "CTE DA DB-HE/1, table 1", SIA: "SIA 180, 4.2.4" }[rules];
  const heated = all.findIndex((layer) => layer.heated);
  if (heated >= 0 && rules !== "SIA") {
    throw new InputError(message("uValue.heatedOutsideSia", { layer: layerName(all[heated]!, heated) }));
  }
  const ventilated = all.findIndex((layer) => isVentilated(layer, rules));
  const layers = all.slice(heated + 1, ventilated < 0 ? undefined : ventilated);
  if (layers.length === 0) {
    throw new InputError(message("uValue.noLayerLeft"));
  }
  const inside = faces.inside ?? (heated < 0 ? stillAirResistance(flow, rules) : 0);
  const usual =
    heated < 0
      ? phrase("Tabulated for heat flow: {flow}", { flow })
      : "None with floor heating, whose layer is left out";
  trace?.step({
    symbol: "R_si",
    meaning: "Inside surface resistance",
    rule: faces.inside === undefined ? usual : "Given",
    value: inside,
    unit: "m²K/W",
    source,
  });
  const resistances = layers.map((layer, index) => layerResistance(layer, heated + 1 + index, flow, rules, trace));
  const outside = ventilated < 0 ? (faces.outside ?? OUTSIDE_RESISTANCE) : stillAirResistance(flow, rules);
  const open = faces.outside === undefined ? "Tabulated for outside air" : "Given, or set by what lies beyond";
  trace?.step({
    symbol: "R_se",
    meaning: "Outside surface resistance",
    rule: ventilated < 0 ? open : "Still air in the ventilated cavity, which is left out with all beyond it",
    value: outside,
    unit: "m²K/W",
    source: ventilated < 0 ? source : "ISO 6946:2017, 6.9.4",
  });
  return { inside, outside, layers, resistances };
}

function totalOf({ inside, outside, layers, resistances }: Section, trace?: Trace): Bounds {
  if (layers.some(({ studs }) => studs)) return bounds(layers, resistances, inside + outside, trace);
  const { total } = totalResistance({ inside, resistances, outside }, trace);
  return { upper: total, lower: total, total };
}

/** A slightly ventilated cavity lies between a still and a well ventilated one. ISO 6946:2017, 6.9.3. */
function blended(section: Section, flow: HeatFlow, rules: Rules, trace?: Trace): Bounds {
  const index = section.layers.findIndex(({ cavity }) => cavity && cavity.openings > OPENINGS.still);
  if (index < 0 || rules === "CTE") return totalOf(section, trace);
  const { openings } = section.layers[index]!.cavity!;
  const closed = totalOf(section, trace?.section("With the cavity unventilated"));
  const open = totalOf(
    {
      inside: section.inside,
      outside: stillAirResistance(flow, rules),
      layers: section.layers.slice(0, index),
      resistances: section.resistances.slice(0, index),
    },
    trace?.section("With the cavity well ventilated"),
  );
  const mix = (key: keyof Bounds): number => ((1500 - openings) * closed[key] + (openings - 500) * open[key]) / 1000;
  trace?.step({
    symbol: "R_tot",
    meaning: "Total resistance with a slightly ventilated cavity",
    equation: "(1500 - A_ve) / 1000 * R_nve + (A_ve - 500) / 1000 * R_ve",
    inputs: { A_ve: openings, R_nve: closed.total, R_ve: open.total },
    value: mix("total"),
    unit: "m²K/W",
    source: "ISO 6946:2017, eq. 11",
  });
  return { upper: mix("upper"), lower: mix("lower"), total: mix("total") };
}

/** The simplified method of ISO 6946:2017, with every intermediate result. */
export function transmittance(all: readonly Layer[], flow: HeatFlow, faces: Faces = {}, trace?: Trace): Transmittance {
  const { rules = "ISO-6946" } = faces;
  const section = sectionOf(all, flow, faces, trace);
  const { layers, inside, outside } = section;
  const [tapered, second] = layers.filter(({ taper }) => taper);
  if (second) throw new InputError(message("uValue.twoTapers"));
  const [vented, another] = layers.filter(({ cavity }) => cavity && cavity.openings > OPENINGS.still);
  if (another && rules !== "CTE") throw new InputError(message("uValue.twoVentilatedCavities"));
  if (vented && tapered && layers.indexOf(tapered) > layers.indexOf(vented)) {
    throw new InputError(message("uValue.taperOutsideCavity"));
  }
  const flat = blended(section, flow, rules, trace);
  const wedge = tapered ? 1 / taperedU(tapered, flat.total, rules, trace) - flat.total : 0;
  const total = flat.total + wedge;
  const uncorrected = thermalTransmittance({ total }, trace);
  const resistances = section.resistances.map((own, index) => (layers[index] === tapered ? own + wedge : own));
  const unbridged = { layers, resistances, total: inside + sum(resistances) + outside, u: uncorrected };
  const found = corrections(unbridged, rules, trace);
  const correction = found.gaps + found.fasteners + found.rain;
  const applies = correction >= 0.03 * uncorrected;
  const u = applies ? uncorrected + correction : uncorrected;
  if (correction > 0) {
    trace?.step({
      symbol: "U_c",
      meaning: "Corrected thermal transmittance",
      ...(applies
        ? {
            equation: "U + ΔU_g + ΔU_f + ΔU_r",
            inputs: { U: uncorrected, ΔU_g: found.gaps, ΔU_f: found.fasteners, ΔU_r: found.rain },
          }
        : { rule: "The corrections come to less than 3 % of U, and are left out" }),
      value: u,
      unit: "W/(m²K)",
      source: `ISO 6946:2017, ${applies ? "eq. F.1" : "6.5.2"}`,
    });
  }
  return { ...section, ...found, upper: flat.upper + wedge, lower: flat.lower + wedge, total, uncorrected, u };
}
