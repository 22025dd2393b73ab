/* The seasonal COP on a heat pump's label, to EN 14825. */
import { interpolate, sumOf } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { t } from "../../messages/message";
import { cyclingFactor } from "./data-sheet";

const SOURCE = "EN 14825:2018";

/**
 * The reference seasons. `hours` runs in steps of 1 K from the design temperature to 15 °C. The warmer and the colder
 * season's hours with the thermostat off and in the off mode are not confirmed from the standard's text.
 */
// prettier-ignore
export const SEASONS = {
  average: { design: -10, fullLoad: 2066, thermostatOff: 178, off: 3672, hours: [1, 25, 23, 24, 27, 68, 91, 89, 165, 173, 240, 280, 320, 357, 356, 303, 330, 326, 348, 335, 315, 215, 169, 151, 105, 74] },
  warmer: { design: 2, fullLoad: 1336, thermostatOff: 754, off: 4416, hours: [3, 22, 63, 63, 175, 162, 259, 360, 428, 430, 503, 444, 384, 294] },
  colder: { design: -22, fullLoad: 2465, thermostatOff: 106, off: 2208, hours: [1, 6, 13, 17, 19, 26, 39, 41, 35, 52, 37, 41, 43, 54, 90, 125, 169, 195, 278, 306, 454, 385, 490, 533, 380, 228, 261, 279, 229, 269, 233, 230, 243, 191, 146, 150, 97, 61] },
} as const;

type Season = (typeof SEASONS)[keyof typeof SEASONS];

export interface DeclaredPoint {
  readonly name: string;
  /** °C */
  readonly outdoor: number;
  /** kW */
  readonly output: number;
  readonly cop: number;
  readonly degradation: number;
}

export interface Declaration {
  readonly tests: readonly DeclaredPoint[];
  readonly bivalent: DeclaredPoint;
  readonly limit: DeclaredPoint;
}

/** W */
export type IdlePowers = Readonly<Record<"off" | "thermostatOff" | "crankcase", number>>;

/** The load begins here, °C. */
const HEATING_LIMIT = 16;
/** An output within a tenth of the load counts as meeting it. */
const STEADY_RATIO = 0.9;

/** While the machine runs: the season's heat, its electricity, and the back-up's part of that, kWh. */
export function activeSeason(
  { tests, bivalent, limit }: Declaration,
  designLoad: number,
  season: Season,
  trace?: Trace,
) {
  const loadAt = (outdoor: number): number =>
    (designLoad * (HEATING_LIMIT - outdoor)) / (HEATING_LIMIT - season.design);
  const points = [...tests, bivalent, { ...limit, outdoor: Math.max(limit.outdoor, season.design) }]
    .filter((point, index, all) => all.findIndex(({ outdoor }) => outdoor === point.outdoor) === index)
    .sort((one, other) => one.outdoor - other.outdoor);
  const cops = points.map(({ name, outdoor, output, cop, degradation }) => {
    const ratio = loadAt(outdoor) / output;
    const value = ratio < STEADY_RATIO ? cop * cyclingFactor(ratio, degradation) : cop;
    if (trace) {
      const given = { P_design: designLoad, θ_j: outdoor, θ_design: season.design, P_dh: output };
      const write = stepWriter(trace.section(name), SOURCE, { ...given, COP_d: cop, C_dh: degradation });
      write("CR", "Load over output", "P_design * (16 - θ_j) / (16 - θ_design) / P_dh", ratio, "");
      write(
        "COP_bin",
        "COP after cycling",
        ratio < STEADY_RATIO ? "COP_d * CR / (C_dh * CR + 1 - C_dh)" : "COP_d",
        value,
        "",
      );
    }
    return value;
  });
  const [outdoors, outputs] = [points.map(({ outdoor }) => outdoor), points.map(({ output }) => output)];
  const warmest = outdoors.at(-1)!;
  const slope = points.length > 1 ? (cops.at(-1)! - cops.at(-2)!) / (warmest - outdoors.at(-2)!) : 0;
  const bins = season.hours.map((hours, index) => {
    const outdoor = season.design + index;
    const load = loadAt(outdoor);
    const tested = interpolate(outdoors, outputs, outdoor);
    // Above the bivalent point it meets the load, unless the design load is more than the one that it was declared for.
    const aboveBivalent = STEADY_RATIO * load <= bivalent.output ? load : Math.max(tested, bivalent.output);
    const most = outdoor >= bivalent.outdoor ? aboveBivalent : tested;
    const output = outdoor < limit.outdoor ? 0 : Math.min(load, most);
    // The line beyond the warmest point must not run down to nothing.
    const cop = Math.max(1, interpolate(outdoors, cops, outdoor) + slope * Math.max(0, outdoor - warmest));
    const electricity = hours * (output / cop + load - output);
    trace?.step({
      symbol: `W_${index + 1}`,
      meaning: t("Electricity at {outdoor} °C", { outdoor }),
      equation: "h_j * (P_hp / COP_bin + P_h - P_hp)",
      inputs: { h_j: hours, P_hp: output, COP_bin: cop, P_h: load },
      value: electricity,
      unit: "kWh",
      source: SOURCE,
    });
    return { heat: hours * load, electricity, backup: hours * (load - output) };
  });
  const [heat, electricity] = [sumOf(bins, (bin) => bin.heat), sumOf(bins, (bin) => bin.electricity)];
  trace?.step({
    symbol: "SCOP_on",
    meaning: "Seasonal COP while running",
    equation: "sum(Q_j) / sum(W_j)",
    inputs: { Q_j: bins.map((bin) => bin.heat), W_j: bins.map((bin) => bin.electricity) },
    value: heat / electricity,
    unit: "",
    source: SOURCE,
  });
  return { scopOn: heat / electricity, heat, electricity, backup: sumOf(bins, (bin) => bin.backup) };
}

/** With the hours in which it stands. A reversible machine's summer counts under cooling. */
export function wholeSeason(
  scopOn: number,
  designLoad: number,
  season: Season,
  { off, thermostatOff, crankcase }: IdlePowers,
  isReversible: boolean,
  trace?: Trace,
): { scop: number; yearlyElectricity: number } {
  const heat = designLoad * season.fullLoad;
  const hoursOff = isReversible ? 0 : season.off;
  const idle = (season.thermostatOff * (thermostatOff + crankcase) + hoursOff * (off + crankcase)) / 1000;
  const yearlyElectricity = heat / scopOn + idle;
  if (trace) {
    const powers = { P_to: thermostatOff, P_off: off, P_ck: crankcase };
    const hours = { H_he: season.fullLoad, H_to: season.thermostatOff, H_off: hoursOff };
    const write = stepWriter(trace, SOURCE, { P_design: designLoad, SCOP_on: scopOn, ...powers, ...hours });
    write("Q_H", "Reference heating demand", "P_design * H_he", heat, "kWh");
    const all = "Q_H / SCOP_on + (H_to * (P_to + P_ck) + H_off * (P_off + P_ck)) / 1000";
    write("Q_HE", "Electricity in the year", all, yearlyElectricity, "kWh");
    write("SCOP", "Seasonal COP", "Q_H / Q_HE", heat / yearlyElectricity, "");
  }
  return { scop: heat / yearlyElectricity, yearlyElectricity };
}
