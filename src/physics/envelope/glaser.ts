/* Condensation inside an element, by the Glaser method of ISO 13788, with any number of wet planes. */
import { DAYS_IN_MONTH, MONTH_NAMES } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { clamp, sum } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import { totalResistance, type Stack } from "./stack";
import { saturationPressure, type Conditions } from "./vapour";

/** Vapour permeability of still air, kg/(m·s·Pa). */
const AIR_PERMEABILITY = 2e-10;

/** Saturation is curved within a layer, so one of more resistance than this is split, m²K/W. */
const THICKEST_SLICE = 0.25;

const SECONDS_A_DAY = 86_400;
const SOURCE = "ISO 13788, as Ricciardi gives it";

/** A surface, a joint between layers, or a cut through one. All is counted from the inner surface. */
export interface Plane {
  readonly name: string;
  readonly isJoint: boolean;
  /** m */
  readonly depth: number;
  /** From the indoor air, as a share of the total. */
  readonly resistanceShare: number;
  /** m. It is NaN from the first layer that lacks it. */
  readonly sd: number;
}

export function planesOf(stack: Stack): Plane[] {
  const total = totalResistance(stack);
  const planes: Plane[] = [
    { name: "Inner surface", isJoint: true, depth: 0, resistanceShare: stack.inside / total, sd: 0 },
  ];
  stack.layers.forEach(({ name, thickness, resistance, sd = NaN }, index) => {
    const start = planes.at(-1)!;
    const slices = clamp(Math.ceil(resistance / THICKEST_SLICE), 1, 100);
    const next = stack.layers[index + 1];
    for (let slice = 1; slice <= slices; slice++) {
      const [part, isJoint] = [slice / slices, slice === slices];
      planes.push({
        name: isJoint ? (next ? `${name} / ${next.name}` : "Outer surface") : phrase("In {name}", { name }),
        isJoint,
        depth: start.depth + part * thickness,
        resistanceShare: start.resistanceShare + (part * resistance) / total,
        sd: start.sd + part * sd,
      });
    }
  });
  return planes;
}

/** As `planesOf`, for layers that must all resist vapour. */
export function vapourPlanes(stack: Stack): Plane[] {
  const lacking = stack.layers.find(({ sd }) => sd === undefined);
  if (!lacking) return planesOf(stack);
  throw new InputError(message("uValue.noVapourResistance", { name: lacking.name }));
}

/** °C */
export function temperatureAt(
  plane: Plane,
  { indoor, outdoor }: Pick<Conditions, "indoor" | "outdoor">,
  trace?: Trace,
): number {
  const value = indoor - plane.resistanceShare * (indoor - outdoor);
  trace?.step({
    symbol: "θ",
    meaning: phrase("Temperature: {name}", { name: plane.name }),
    equation: "θ_i - f_R * (θ_i - θ_e)",
    inputs: { θ_i: indoor, f_R: plane.resistanceShare, θ_e: outdoor },
    value,
    unit: "°C",
    source: "CTE DA DB-HE/2, eq. 14 to 16",
  });
  return value;
}

export interface PlaneState {
  /** °C */
  readonly temperature: number;
  /** Pa */
  readonly saturation: number;
  readonly pressure: number;
  /** Vapour that arrives from the inside, or at the inner surface that enters it, kg/(m²s). */
  readonly flux: number;
  /** Condensation, or below 0 evaporation, kg/(m²s). */
  readonly rate: number;
}

/** The vapour pressure is a string pulled tight under the saturation curve, and pinned to it where water stands. */
export function profile(
  planes: readonly Plane[],
  conditions: Conditions,
  stored: readonly number[] = [],
  trace?: Trace,
): PlaneState[] {
  const temperatures = planes.map((plane) => temperatureAt(plane, conditions));
  const saturations = temperatures.map((temperature) => saturationPressure(temperature));
  const last = planes.length - 1;
  // A surface colder than the dew point is wet, and so at saturation.
  const heights = saturations.map((saturation, index) =>
    Math.min(
      saturation,
      index === 0 ? conditions.indoorPressure : index === last ? conditions.outdoorPressure : Infinity,
    ),
  );
  const fall = (from: number, to: number): number =>
    (heights[from]! - heights[to]!) / (planes[to]!.sd - planes[from]!.sd);
  const pins = [0];
  for (let index = 1; index <= last; index++) {
    while (pins.length > 1 && !stored[pins.at(-1)!] && fall(pins.at(-2)!, pins.at(-1)!) <= fall(pins.at(-1)!, index)) {
      pins.pop();
    }
    pins.push(index);
  }
  return planes.map(({ name, sd }, index) => {
    const stretch = Math.max(
      1,
      pins.findIndex((pin) => pin >= index),
    );
    const [from, to, next] = [pins[stretch - 1]!, pins[stretch]!, pins[stretch + 1]];
    const flux = AIR_PERMEABILITY * fall(from, to);
    const isWet = index === to && next !== undefined;
    const rate = isWet ? flux - AIR_PERMEABILITY * fall(to, next) : 0;
    if (isWet) {
      trace?.step({
        symbol: "g_c",
        meaning: phrase("{what}: {name}", { what: rate < 0 ? "Evaporation" : "Condensation", name }),
        equation: "δ_0 * ((p_in - p_c) / s_in - (p_c - p_out) / s_out)",
        inputs: {
          δ_0: 1e9 * AIR_PERMEABILITY,
          p_in: heights[from]!,
          p_c: heights[to]!,
          p_out: heights[next]!,
          s_in: sd - planes[from]!.sd,
          s_out: planes[next]!.sd - sd,
        },
        value: 1e9 * rate,
        unit: "µg/(m²s)",
        source: SOURCE,
      });
    }
    const pressure = heights[from]! - fall(from, to) * (sd - planes[from]!.sd);
    return { temperature: temperatures[index]!, saturation: saturations[index]!, pressure, flux, rate };
  });
}

interface WetMonth {
  /** As the month begins. */
  readonly states: readonly PlaneState[];
  /** What those rates would come to over the month, g/m². */
  readonly condensation: number;
  /** At each plane at the month's end, g/m². */
  readonly stored: readonly number[];
}

export interface WaterBalance {
  readonly planes: readonly Plane[];
  /** From January. */
  readonly months: Monthly<WetMonth>;
  /** The month with which the twelve begin, counted from 0. */
  readonly first: number;
  /** The most that all planes hold together, g/m². */
  readonly peak: number;
  /** What is left after twelve months, g/m². Above 0, water builds up from year to year. */
  readonly remaining: number;
}

/** A plane that runs dry stops drawing vapour, so the month goes on from there with a new profile. */
function pass(
  planes: readonly Plane[],
  conditions: Conditions,
  days: number,
  before: readonly number[],
  trace?: Trace,
): WetMonth {
  const first = profile(planes, conditions, before, trace);
  let [states, stored, left] = [first, before, days * SECONDS_A_DAY];
  while (left > 0) {
    const dryAfter = states.map(({ rate }, index) =>
      rate < 0 && stored[index]! > 0 ? stored[index]! / (-1000 * rate) : Infinity,
    );
    const span = Math.min(left, ...dryAfter);
    stored = states.map(({ rate }, index) =>
      dryAfter[index]! <= span ? 0 : Math.max(0, stored[index]! + 1000 * rate * span),
    );
    left -= span;
    if (left > 0) states = profile(planes, conditions, stored);
  }
  trace?.step({
    symbol: "M_a",
    meaning: "Water held at the month's end",
    rule: "What each plane held before, and its rate over the month or until it is dry",
    value: sum(stored),
    unit: "g/m²",
    source: SOURCE,
  });
  return { states: first, condensation: 1000 * sum(first.map(({ rate }) => rate)) * days * SECONDS_A_DAY, stored };
}

/** Twelve months from a dry start, beginning with the first of the spell in which most condenses. */
export function waterBalance(stack: Stack, year: Monthly<Conditions>, trace?: Trace): WaterBalance {
  const planes = vapourPlanes(stack);
  const rates = year.map((conditions) => sum(profile(planes, conditions).map(({ rate }) => rate)));
  let first = rates.indexOf(Math.max(...rates));
  for (let back = 0; back < 11 && rates[(first + 11) % 12]! > 0; back++) first = (first + 11) % 12;
  const months: WetMonth[] = [];
  let stored: readonly number[] = planes.map(() => 0);
  for (let passed = 0; passed < 12; passed++) {
    const month = (first + passed) % 12;
    months[month] = pass(planes, year[month]!, DAYS_IN_MONTH[month]!, stored, trace?.section(MONTH_NAMES[month]!));
    stored = months[month].stored;
  }
  return { planes, months, first, peak: Math.max(...months.map((month) => sum(month.stored))), remaining: sum(stored) };
}
