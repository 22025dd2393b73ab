/* The worksheets of the French Method 5000 for passive solar houses, after M. Lepore (2004). Gains are in kWh a day. */
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";

/** Wh/(m³K). The method's own figure, a little above that of ISO 13790. */
const AIR = 0.34;

/** Records one line of a sheet, and keeps its value for the later lines. */
function sheet(trace: Trace | undefined, known: Record<string, number>) {
  return (name: string, symbol: string, meaning: string, equation: string, value: number, unit: string): number => {
    trace?.step({
      symbol,
      meaning,
      equation,
      inputs: { ...known },
      value,
      unit,
      source: phrase("Lepore, Method 5000, sheet {name}", { name }),
    });
    known[symbol] = value;
    return value;
  };
}

interface BufferSpace {
  /** From the buffer to outdoors, its ventilation included, and from the house to the buffer, W/K. */
  readonly toOutside: number;
  readonly toHouse: number;
  /** All that enters the house, m³/h, and the parts of it that pass the buffer and a heat exchanger. */
  readonly air: number;
  readonly bufferAir: number;
  readonly exchangerAir: number;
  readonly efficiency: number;
}

/** The printed example takes 0.4 for the efficiency in the buffer's term and 0.6 in the exchanger's. */
export function bufferSpace(
  buffer: BufferSpace,
  trace?: Trace,
): { reduction: number; transmission: number; ventilation: number } {
  const { toOutside, toHouse, air, bufferAir, exchangerAir } = buffer;
  const efficiency = exchangerAir > 0 ? buffer.efficiency : 0;
  const line = sheet(trace, {
    L_b: toOutside,
    L_h: toHouse,
    q_t: air,
    q_b: bufferAir,
    q_e: exchangerAir,
    μ_e: efficiency,
  });
  const reduction = line(
    "A4",
    "C_lb",
    "Reduction by the buffer",
    "L_b / (L_b + L_h)",
    toOutside / (toOutside + toHouse),
    "",
  );
  return {
    reduction,
    transmission: line("A4", "L", "Loss through the buffer", "C_lb * L_h", reduction * toHouse, "W/K"),
    ventilation: line(
      "A5",
      "L_v",
      "Net loss by ventilation",
      "0.34 * (q_t - q_e * μ_e - q_b * (1 - C_lb) * (1 - μ_e))",
      AIR * (air - exchangerAir * efficiency - bufferAir * (1 - reduction) * (1 - efficiency)),
      "W/K",
    ),
  };
}

interface SunnyWindow {
  /** Through the glass, kWh/m² a day. */
  readonly transmitted: number;
  readonly area: number;
  readonly glassShare: number;
  /** What curtains, shades and a floor that loses heat leave of the gain. */
  readonly curtain: number;
  readonly shading: number;
  readonly floor: number;
}

export function directGain(
  { transmitted, area, glassShare, curtain, shading, floor }: SunnyWindow,
  trace?: Trace,
): number {
  const line = sheet(trace, { E: transmitted, A: area, m: glassShare, C_c: curtain, S_f: shading, C_f: floor });
  return line(
    "Bdg",
    "Φ_dg",
    "Direct gain",
    "E * A * m * C_c * S_f * C_f",
    transmitted * area * glassShare * curtain * shading * floor,
    "kWh/d",
  );
}

interface MassWall extends Pick<SunnyWindow, "transmitted" | "area" | "glassShare" | "shading"> {
  readonly absorptance: number;
  /** Of wall and glazing together, W/(m²K). */
  readonly u: number;
  /** From the absorbing face to outdoors, m²K/W. */
  readonly resistance: number;
  /** Of a shutter that is closed at night, m²K/W. */
  readonly nightResistance: number;
}

export function massWall(wall: MassWall, trace?: Trace): number {
  const { transmitted, area, glassShare, shading, absorptance, u, resistance, nightResistance } = wall;
  const line = sheet(trace, {
    E: transmitted,
    A: area,
    m: glassShare,
    S_f: shading,
    a: absorptance,
    U: u,
    r_ext: resistance,
    R_n: nightResistance,
  });
  const absorbed = line(
    "Bmw",
    "F",
    "Absorbed by the wall",
    "E * S_f * A * m * a",
    transmitted * shading * area * glassShare * absorptance,
    "kWh/d",
  );
  const atNight = (resistance + nightResistance) / (1 / u + nightResistance);
  const equation = nightResistance ? "F * (0.7 * U * r_ext + 0.3 * (r_ext + R_n) / (1 / U + R_n))" : "F * U * r_ext";
  return line(
    "Bmw",
    "Φ_mw",
    "Gain through the wall",
    equation,
    absorbed * (0.7 * u * resistance + 0.3 * atNight),
    "kWh/d",
  );
}

export const SUNSPACE_FLOORS = ["insulated", "light", "dark"] as const;

/** a₁ and a₂ in per cent, for single and then double glazing over each kind of floor. */
const TRAPPING = {
  A: { a1: [65, 69, 63, 67, 59, 63], a2: [85, 87, 85, 87, 85, 87] },
  B: { a1: [70, 74, 68, 71, 65, 68], a2: [89, 91, 89, 91, 89, 91] },
  C: { a1: [67, 71, 66, 70, 62, 66], a2: [86, 89, 86, 89, 86, 89] },
  D: { a1: [67, 71, 62, 66, 59, 63], a2: [86, 89, 91, 92, 91, 92] },
  E: { a1: [87, 90, 84, 87, 80, 82], a2: [87, 90, 87, 90, 87, 90] },
  F: { a1: [92, 94, 90, 91, 85, 87], a2: [92, 94, 92, 94, 92, 94] },
} as const;

export type SunspaceType = keyof typeof TRAPPING;
export const SUNSPACE_TYPES = Object.keys(TRAPPING) as SunspaceType[];

interface Sunspace extends Pick<BufferSpace, "toOutside" | "toHouse" | "bufferAir" | "efficiency"> {
  /** The sun that enters it, and what goes on into the house through windows and through mass walls. */
  readonly entering: number;
  readonly windows: number;
  readonly walls: number;
  readonly outdoor: number;
  readonly setpoint: number;
  /** A number is the share of the sun that is trapped, for both a₁ and a₂. */
  readonly type: SunspaceType | number;
  readonly glazing: "single" | "double";
  readonly floor: (typeof SUNSPACE_FLOORS)[number];
}

export function sunspaceGains(space: Sunspace, trace?: Trace) {
  const { entering, windows, walls, toOutside, toHouse, outdoor, setpoint, type, bufferAir, efficiency } = space;
  const column = 2 * SUNSPACE_FLOORS.indexOf(space.floor) + (space.glazing === "double" ? 1 : 0);
  const [a1, a2] =
    typeof type === "number" ? [type, type] : [TRAPPING[type].a1[column]! / 100, TRAPPING[type].a2[column]! / 100];
  const line = sheet(trace, {
    a_1: a1,
    a_2: a2,
    E_s: entering,
    Φ_sdg: windows,
    Φ_smw: walls,
    L_b: toOutside,
    L_h: toHouse,
    t_e: outdoor,
    t_t: setpoint,
    q_b: bufferAir,
    μ_e: efficiency,
  });
  const both = toOutside + toHouse;
  const trapped = line(
    "Bs4",
    "F_s",
    "Sun trapped in the sunspace",
    "a_1 * E_s - a_2 * Φ_sdg - Φ_smw",
    a1 * entering - a2 * windows - walls,
    "kWh/d",
  );
  const withoutSun = line(
    "Bs4",
    "t_sng",
    "Its temperature without sun",
    "(t_e * L_b + t_t * L_h) / (L_b + L_h)",
    (outdoor * toOutside + setpoint * toHouse) / both,
    "°C",
  );
  const rise = trapped / (0.024 * both);
  const temperature = line(
    "Bs4",
    "t_s",
    "Its temperature",
    "t_sng + F_s / (0.024 * (L_b + L_h))",
    withoutSun + rise,
    "°C",
  );
  const buffer = line(
    "Bs4",
    "Φ_sb",
    "Gain by the warmer buffer",
    "0.024 * L_h * (t_s - t_sng)",
    0.024 * toHouse * rise,
    "kWh/d",
  );
  const air = line(
    "Bs4",
    "Φ_sa",
    "Gain by preheated air",
    "0.024 * 0.34 * q_b * (t_s - t_sng) * (1 - μ_e)",
    0.024 * AIR * bufferAir * rise * (1 - efficiency),
    "kWh/d",
  );
  const gain = line(
    "Bs4",
    "Φ_tot",
    "Gain from the sunspace",
    "Φ_sdg + Φ_smw + Φ_sb + Φ_sa",
    windows + walls + buffer + air,
    "kWh/d",
  );
  return { trapped, withoutSun, temperature, buffer, air, gain };
}

interface SolarMonth {
  /** G·V, W/K. */
  readonly coefficient: number;
  readonly outdoor: number;
  readonly setpoint: number;
  /** Solar and internal. */
  readonly gains: number;
  readonly utilisation: number;
  readonly days: number;
}

/** `shortfall` is X, at which the method's curves give the utilisation. */
export function auxiliaryHeat({ coefficient, outdoor, setpoint, gains, utilisation, days }: SolarMonth, trace?: Trace) {
  const line = sheet(trace, { H: coefficient, t_e: outdoor, t_t: setpoint, Φ: gains, μ: utilisation, N: days });
  const load = line(
    "A7",
    "Q_ng",
    "Load without gains",
    "0.024 * H * max(0, t_t - t_e) * N",
    0.024 * coefficient * Math.max(0, setpoint - outdoor) * days,
    "kWh",
  );
  const unheated = line(
    "C",
    "t_nh",
    "Temperature without heating",
    "t_e + Φ / (0.024 * H)",
    outdoor + gains / (0.024 * coefficient),
    "°C",
  );
  const shortfall = line("C", "X", "Its shortfall", "t_t - t_nh", setpoint - unheated, "K");
  const useful = line(
    "C",
    "Q_u",
    "Useful gains",
    "min(Q_ng, μ * Φ * N)",
    Math.min(load, utilisation * gains * days),
    "kWh",
  );
  return {
    load,
    unheated,
    shortfall,
    useful,
    auxiliary: line("C", "Q_aux", "Auxiliary heat", "Q_ng - Q_u", load - useful, "kWh"),
  };
}
