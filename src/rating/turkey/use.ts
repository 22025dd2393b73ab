/* The ventilation and the internal gains that BEP-TR prescribes, sections 9 and 10. */
import { stepsOf, stepWriter, Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Levels, PrescribedUse } from "../../model/use";
import type { Zone } from "../../model/zone";

export const TURKISH_TYPES = ["house", "apartment", "office", "other"] as const;

/** By shelter: natural air changes in 1/h for a leaky, a medium and a tight building, and the wind coefficient e. */
export const SHELTERS = {
  none: { house: [1.5, 0.8, 0.5], several: [1.2, 0.7, 0.5], one: [1, 0.6, 0.5], wind: { several: 0.1, one: 0.03 } },
  light: { house: [1.1, 0.6, 0.5], several: [0.9, 0.6, 0.5], one: [0.7, 0.5, 0.5], wind: { several: 0.07, one: 0.02 } },
  full: { house: [0.7, 0.5, 0.5], several: [0.6, 0.5, 0.5], one: [0.5, 0.5, 0.5], wind: { several: 0.04, one: 0.01 } },
} as const;

/** Tables 10.3 and 10.4: m² for each person, and W/m² of appliances. */
export const OFFICE_DENSITIES = {
  low: { area: 15.5, appliances: 5.4 },
  medium: { area: 11.6, appliances: 10.8 },
  high: { area: 9.3, appliances: 16.1 },
  "very high": { area: 7.8, appliances: 21.5 },
} as const;

export interface TurkishRules {
  readonly type: (typeof TURKISH_TYPES)[number];
  /** Air changes at 50 Pa, 1/h. */
  readonly n50: number;
  readonly shelter: keyof typeof SHELTERS;
  /** How many of the zone's faces are in the open air. */
  readonly exposure: "one" | "several";
  readonly people: number;
  /** The least fresh air, m³/h. Eq. 9.1 to 9.3. */
  readonly leastAir: number;
  /** Of the fans, m³/h. Both 0: natural ventilation. */
  readonly supply: number;
  readonly exhaust: number;
  /** Kitchen and living room of a dwelling, m². */
  readonly livingArea: number;
  readonly density: keyof typeof OFFICE_DENSITIES;
  /** While occupied, W/m². */
  readonly lighting: number;
}

interface TurkishUse extends PrescribedUse {
  readonly rules: TurkishRules;
}

export function turkishUse(rules: TurkishRules, zone: Zone): TurkishUse {
  const trace = new Trace("Use");
  const [air, gains] = [turkishAir(rules, zone, trace), turkishGains(rules, zone, trace)];
  // The database of other uses is not published, so the zone's own gains stand for it.
  const keepsOwnGains = rules.type === "other";
  return { standard: "BEP-TR", table: "TurkishZones", air, gains, keepsOwnGains, working: stepsOf(trace), rules };
}

/** Undefined for a zone without a row of TurkishZones. */
export function turkishRulesOf({ hourly }: Building, { name }: Zone): TurkishRules | undefined {
  return (hourly?.prescribed.get(name) as Partial<TurkishUse> | undefined)?.rules;
}

export function isDwelling({ type }: Pick<TurkishRules, "type">): boolean {
  return type === "house" || type === "apartment";
}

/** The fans run while the zone is occupied. */
function turkishAir(rules: TurkishRules, { volume }: Zone, trace: Trace): PrescribedUse["air"] {
  const { n50, exposure, supply, exhaust } = rules;
  const shelter = SHELTERS[rules.shelter];
  if (supply === 0 && exhaust === 0) {
    const [tight, leaky] = rules.type === "house" ? [4, 10] : [2, 5];
    const rate = shelter[rules.type === "house" ? "house" : exposure][n50 > leaky ? 0 : n50 < tight ? 2 : 1];
    const least = rules.leastAir;
    const flow = Math.max(least, rate * volume);
    const write = stepWriter(trace, "BEP-TR", { q_min: least, n: rate, V: volume });
    write("q_ve", "Natural ventilation, with n from tables 9.3 to 9.5", "max(q_min, n * V)", flow, "m³/h", "eq. 9.11");
    return { fresh: { occupied: 0, unoccupied: 0 }, leakage: { occupied: flow, unoccupied: flow } };
  }
  const [e, f] = [shelter.wind[exposure], exposure === "one" ? 20 : 15];
  const still = volume * n50 * e;
  // Eq. 9.15 and 9.18 print the fans-off leakage here too; eq. 9.13 has the one that is meant.
  const running = still / (1 + (f / e) * ((supply - exhaust) / (volume * n50)) ** 2);
  const fans = Math.max(supply, exhaust);
  const write = stepWriter(trace, "BEP-TR", { V: volume, n_50: n50, e, f, q_1: supply, q_2: exhaust });
  write("q_f", "Air that the fans move", "max(q_1, q_2)", fans, "m³/h", "9.4");
  write("q_x,off", "Leakage with the fans off", "V * n_50 * e", still, "m³/h", "eq. 9.17");
  write(
    "q_x",
    "Leakage with the fans on",
    "q_x,off / (1 + f / e * ((q_1 - q_2) / (V * n_50))^2)",
    running,
    "m³/h",
    "eq. 9.14",
  );
  return { fresh: { occupied: fans, unoccupied: 0 }, leakage: { occupied: running, unoccupied: still } };
}

/** W in each hour of the day, occupied and not. */
function turkishGains(rules: TurkishRules, { floorArea }: Zone, trace: Trace): Levels[] {
  const { people, livingArea } = rules;
  const lighting = rules.lighting * floorArea;
  const write = stepWriter(trace, "BEP-TR", { N_p: people, A_f: floorArea, A_M: livingArea, Φ_lg: lighting });
  if (!isDwelling(rules)) {
    const { appliances } = OFFICE_DENSITIES[rules.density];
    const office = 75 * people + appliances * floorArea + lighting;
    if (rules.type === "other") return Array<Levels>(24).fill({ occupied: lighting, unoccupied: 0 });
    write(
      "Φ_int",
      "Internal gains in working hours",
      `75 * N_p + ${appliances} * A_f + Φ_lg`,
      office,
      "W",
      "eq. 10.12",
    );
    return Array<Levels>(24).fill({ occupied: office, unoccupied: 0 });
  }
  const period = (when: string, living: number, other: number): Levels => {
    const gains = living * livingArea + other * (floorArea - livingArea) + 25 + 15 * people;
    const equation = `${living} * A_M + ${other} * (A_f - A_M) + 25 + 15 * N_p + Φ_lg`;
    write(
      "Φ_int",
      phrase("Internal gains {when}", { when }),
      equation,
      gains + lighting,
      "W",
      "table 10.1 and eq. 10.11",
    );
    return { occupied: gains + lighting, unoccupied: gains };
  };
  const [day, evening, night] = [
    period("from 7 to 17 h", 8, 1),
    period("from 17 to 23 h", 20, 1),
    period("from 23 to 7 h", 2, 6),
  ];
  return Array.from({ length: 24 }, (_, hour) => (hour < 7 || hour >= 23 ? night : hour < 17 ? day : evening));
}
