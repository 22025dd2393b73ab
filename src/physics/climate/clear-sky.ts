/** The share of the beam that a clear sky lets through. The ESRA model: Rigollier, Bauer and Wald (2000). */
export function clearBeam(turbidity: number, mass: number): number {
  const perRayleigh =
    mass > 20 ? 10.4 + 0.718 * mass : 6.6296 + mass * (1.7513 + mass * (-0.1202 + mass * (0.0065 - 0.00013 * mass)));
  return Math.exp((-0.8662 * turbidity * mass) / perRayleigh);
}
