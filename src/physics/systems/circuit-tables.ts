/* Emission, control and distribution efficiencies of UNI/TS 11300-2 and -3, as Negro prints them in 2.5 and 2.9. */
import { PIPE_INSULATIONS, type ControlKind, type EmitterKind, type Pipework } from "../../model/circuit";

/** For a mean load of up to 4, up to 10 and over 10 W/m³. */
type ByLoad<T> = readonly [T, T, T];

/** m. Table 17 is for rooms up to this height, and table 18 for these three. */
export const LOW_ROOM = 4;
export const HEIGHTS = [6, 10, 14];

export interface Emitter {
  /** Table 17. */
  readonly low?: ByLoad<number>;
  /** Table 18. */
  readonly high?: ByLoad<readonly number[]>;
  /** The column of table 20: light, a panel that is decoupled from the structure, or one that is not. */
  readonly inertia?: 1 | 2;
  /** The note on radiators, which also makes them depend on the flow temperature. */
  readonly wallCorrection?: number;
  /** UNI/TS 11300-3, table 6. */
  readonly cooling?: number;
  /** The most that a room holds: W for each m² of its floor, with water 50 K above its air, and the power of that excess. */
  readonly largest?: { readonly output: number; readonly exponent: number };
}

/** The power of the water's excess over the room, with which the output grows: EN 442 and EN 1264. */
export const [RADIATOR_EXPONENT, SURFACE_EXPONENT] = [1.3, 1.1];

/** Assumed: a metre of double panel for each 7 m², and a tiled floor. */
const ON_WALLS = { output: 250, exponent: RADIATOR_EXPONENT };
const IN_SURFACES = { output: 400, exponent: SURFACE_EXPONENT };

// prettier-ignore
const RADIATORS = { largest: ON_WALLS, low: [0.98, 0.97, 0.95], high: [[0.96, 0.94, 0.92], [0.95, 0.93, 0.91], [0.93, 0.91, 0.89]] } as const;

// prettier-ignore
export const EMITTERS = {
  radiators: { ...RADIATORS, wallCorrection: 0 },
  "radiators, reflecting wall": { ...RADIATORS, wallCorrection: 0.01 },
  "radiators, uninsulated wall": { ...RADIATORS, wallCorrection: -0.04 },
  "radiators, inner wall": { largest: ON_WALLS, low: [0.96, 0.95, 0.92], high: [[0.94, 0.92, 0.9], [0.93, 0.91, 0.89], [0.9, 0.88, 0.86]] },
  "fan coils": { low: [0.96, 0.95, 0.94], high: [[0.94, 0.92, 0.9], [0.93, 0.91, 0.89], [0.92, 0.9, 0.88]], cooling: 0.95 },
  convectors: { largest: ON_WALLS, low: [0.94, 0.93, 0.92] },
  "air outlets": { low: [0.94, 0.92, 0.9], high: [[0.97, 0.96, 0.95], [0.95, 0.94, 0.93], [0.93, 0.92, 0.91]], cooling: 0.94 },
  "floor, insulated": { largest: IN_SURFACES, low: [0.99, 0.98, 0.97], high: [[0.99, 0.98, 0.97], [0.97, 0.97, 0.96], [0.96, 0.96, 0.95]], inertia: 1, cooling: 0.98 },
  "floor, embedded": { largest: IN_SURFACES, low: [0.99, 0.98, 0.97], high: [[0.98, 0.97, 0.96], [0.96, 0.96, 0.95], [0.95, 0.95, 0.95]], inertia: 2 },
  "ceiling panels": { largest: IN_SURFACES, low: [0.97, 0.95, 0.93], inertia: 1, cooling: 0.97 },
  "wall panels": { largest: IN_SURFACES, low: [0.97, 0.95, 0.93], inertia: 1 },
  infrared: { low: [0.99, 0.98, 0.97], high: [[0.98, 0.97, 0.96], [0.96, 0.96, 0.95], [0.95, 0.95, 0.94]] },
  "unit heaters": { high: [[0.96, 0.95, 0.94], [0.94, 0.93, 0.92], [0.92, 0.91, 0.9]] },
  "condensing air heaters": { high: [[0.98, 0.97, 0.96], [0.96, 0.95, 0.94], [0.94, 0.93, 0.92]] },
  "radiant strips": { high: [[0.99, 0.98, 0.97], [0.97, 0.97, 0.96], [0.96, 0.96, 0.95]] },
  "split units": { cooling: 0.94 },
  "chilled beams": { cooling: 0.94 },
} as const satisfies Record<EmitterKind, Emitter>;

export interface Control {
  /** By the emitter's inertia: table 20. */
  readonly heating?: readonly number[];
  /** Whether no thermostat senses the rooms, so that their gains are partly wasted. */
  readonly blind?: boolean;
  /** UNI/TS 11300-3, table 7. */
  readonly cooling?: number;
}

/** A width in kelvin is a proportional band. */
export const CONTROLS = {
  none: { heating: [0.95, 0.93, 0.89], blind: true },
  weather: { heating: [1, 0.98, 0.94], blind: true },
  "central, on-off": { cooling: 0.84 },
  "central, modulating": { cooling: 0.9 },
  "zone, on-off": { heating: [0.93, 0.91, 0.87], cooling: 0.93 },
  "zone, 2 K": { heating: [0.94, 0.92, 0.88], cooling: 0.95 },
  "zone, 1 K": { heating: [0.97, 0.95, 0.91], cooling: 0.97 },
  "zone, 0.5 K": { heating: [0.98, 0.96, 0.92] },
  "zone, PI": { heating: [0.99, 0.97, 0.93] },
  "room, on-off": { heating: [0.94, 0.92, 0.88], cooling: 0.94 },
  "room, 2 K": { heating: [0.95, 0.93, 0.89], cooling: 0.96 },
  "room, 1 K": { heating: [0.98, 0.97, 0.95], cooling: 0.98 },
  "room, 0.5 K": { heating: [0.99, 0.98, 0.96] },
  "room, PI": { heating: [0.995, 0.99, 0.97] },
  "zone and weather, on-off": { heating: [0.96, 0.94, 0.92] },
  "zone and weather, 2 K": { heating: [0.96, 0.95, 0.93] },
  "zone and weather, 1 K": { heating: [0.97, 0.96, 0.94] },
  "zone and weather, 0.5 K": { heating: [0.98, 0.97, 0.95] },
  "zone and weather, PI": { heating: [0.995, 0.98, 0.96] },
  "room and weather, on-off": { heating: [0.97, 0.95, 0.93] },
  "room and weather, 2 K": { heating: [0.97, 0.96, 0.94] },
  "room and weather, 1 K": { heating: [0.98, 0.97, 0.95] },
  "room and weather, 0.5 K": { heating: [0.99, 0.98, 0.96] },
  "room and weather, PI": { heating: [0.995, 0.99, 0.97] },
} as const satisfies Record<ControlKind, Control>;

type ByInsulation = Readonly<Partial<Record<(typeof PIPE_INSULATIONS)[number], number>>>;

const classes = (A: number, B: number, C: number, D: number): ByInsulation => ({ A, B, C, D });

/** Tables 21 to 23, at 80/60 °C. Risers have a row for each of 1, 2, 3 and 4 or more storeys. */
// prettier-ignore
export const PIPEWORK = {
  "flat, upper floor": [{ A: 0.99, E: 0.99 }],
  "flat, ground floor, one pipe": [{ A: 0.96, E: 0.95 }],
  "flat, ground floor, manifold": [{ A: 0.94, E: 0.93 }],
  "house, pipes in cellar": [classes(0.964, 0.95, 0.92, 0.873)],
  "house, one pipe in floor": [classes(0.975, 0.965, 0.955, 0.935)],
  "house, manifold in floor": [classes(0.97, 0.96, 0.94, 0.92)],
  "risers in inner walls": [classes(0.97, 0.958, 0.932, 0.889), classes(0.985, 0.979, 0.966, 0.944), classes(0.99, 0.986, 0.977, 0.963), classes(0.99, 0.99, 0.983, 0.972)],
  "risers in wall cavities": [classes(0.964, 0.95, 0.92, 0.873), classes(0.933, 0.924, 0.901, 0.866), classes(0.929, 0.923, 0.906, 0.879), classes(0.928, 0.923, 0.91, 0.89)],
} satisfies Record<Pipework, readonly ByInsulation[]>;

/** Table 24: the share of the tabulated loss, by the mean water's excess over 20 °C. */
export const PIPE_CORRECTION = {
  excess: [10, 12.5, 15, 20, 25, 30, 35, 40, 42.5, 45, 50],
  factor: [0.47, 0.51, 0.55, 0.62, 0.69, 0.77, 0.82, 0.89, 0.92, 0.94, 1],
};
