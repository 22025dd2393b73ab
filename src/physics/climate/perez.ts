/* Perez, Ineichen, Seals, Michalsky and Stewart, Solar Energy 44 (1990), 271-289. ISO 52010-1 uses the same sky. */
import { clamp, RADIANS_PER_DEGREE } from "../../base/numbers";

export const PEREZ = "Perez et al. (1990), eq. 9";

/** Upper bounds of the sky's clearness for each row of COEFFICIENTS but the last. Table 1. */
const CLEARNESS = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2];

/** F11, F12, F13, F21, F22, F23, from overcast to clear. Table 6. */
const COEFFICIENTS = [
  [-0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
] as const;

/** The model takes the sun as no lower than 5°. */
export const LOWEST_SUN = Math.sin(5 * RADIANS_PER_DEGREE);

/** Kasten and Young (1989), tabulated by tenths of a degree of altitude, since a power is slow in the hour loop. */
const AIR_MASS = Float64Array.from({ length: 901 }, (_, tenths) => {
  const altitude = tenths / 10;
  return 1 / (Math.sin(altitude * RADIANS_PER_DEGREE) + 0.50572 * (altitude + 6.07995) ** -1.6364);
});

/** The length of the sun's path through the air, over that from the zenith. `altitude` is in degrees. */
export function airMass(altitude: number): number {
  return AIR_MASS[Math.round(10 * altitude)]!;
}

/** F1 and F2: the shares of the diffuse irradiance that come from around the sun and from the horizon. */
export function brightening(
  diffuse: number,
  directNormal: number,
  altitude: number,
  extraterrestrial: number,
): { circumsolar: number; horizon: number } {
  const zenith = (90 - altitude) * RADIANS_PER_DEGREE;
  const clearness = 1 + directNormal / diffuse / (1 + 1.041 * zenith * zenith * zenith);
  const brightness = (diffuse * airMass(altitude)) / extraterrestrial;
  let bin = 0;
  while (bin < CLEARNESS.length && clearness >= CLEARNESS[bin]!) bin++;
  const f = COEFFICIENTS[bin]!;
  return {
    circumsolar: clamp(f[0] + f[1] * brightness + f[2] * zenith, 0, 1),
    horizon: f[3] + f[4] * brightness + f[5] * zenith,
  };
}
