import { grid, solid } from "../../support/envelope";
import { call, entries, value } from "../../support/formulas";
import { near, printed } from "../case";

export const title = "Walls under a daily swing, and heat lost behind a radiator";
export const note =
  "Ricciardi prints the real part of the bare wall's Z22 with a minus sign, though it equals Z11. The slides stop at " +
  "the matrix: periodic transmittance, decrement and capacities have no published figure here, and the test suite " +
  "checks them against a finite-difference solution.";

const SOURCE = printed("ISO 13786, as Ricciardi");
const heavy = (thickness, conductivity, Density, heat) =>
  grid(solid(thickness, conductivity, { Density, "Specific heat": heat }));

function elements(name, matrix, figures, tolerance) {
  return Object.entries(figures).flatMap(([key, parts]) =>
    ["Real", "Imaginary"].map((part, index) =>
      near(`${name}, ${key.toUpperCase()}, ${part.toLowerCase()}`, SOURCE, parts[index], matrix[key + part], tolerance),
    ),
  );
}

function traced(layers, symbol) {
  const [header, ...steps] = call("EXPLAIN", "HEATMATRIX", layers);
  const column = (name) => header.findIndex((text) => text.toLowerCase() === name);
  return steps.find((step) => step[column("symbol")] === symbol)[column("value")];
}

function walls() {
  const [concrete, brick] = [heavy(0.2, 1.8, 2400, 1000), heavy(0.6, 0.7, 1800, 794.96)];
  const bare = (layers) => entries(call("HEATMATRIX", layers, "", 0, 0));
  const whole = entries(call("HEATMATRIX", concrete));
  const [diagonal, z21] = [
    [0.379, 1.858],
    [22.16, -30.55],
  ];
  const withFaces = { z11: [-0.508, 3.081], z12: [-0.046, -0.545], z21, z22: [-2.502, 5.83] };
  return [
    near("T14 concrete, penetration depth, m", SOURCE, 0.144, traced(concrete, "δ"), 0.0005),
    near("T14 concrete, ξ", SOURCE, 1.393, traced(concrete, "ξ"), 0.0005),
    ...elements("T14 bare wall", bare(concrete), { z11: diagonal, z12: [-0.097, -0.071], z21, z22: diagonal }, 0.005),
    ...elements("T14 with its surfaces", whole, withFaces, 0.005),
    near("T14 with its surfaces, phase of Z11, h", SOURCE, 6.62, whole.z11Phase, 0.01),
    near("T15 brick, penetration depth, m", SOURCE, 0.116, traced(brick, "δ"), 0.0005),
    ...elements("T15 brick", bare(brick), { z11: [39.04, -78.97] }, 0.2),
    near("T15 brick, lag, h", SOURCE, 19.764, bare(brick).z11Phase, 0.02),
  ];
}

function radiator() {
  const source = printed("Stagno and Mastino");
  const lost = (...parts) =>
    parts.reduce(
      (total, [area, u, difference]) => total + 3600 * value("QHND", area * u, 20 - difference, 0, 1000, 20, 1 / 24),
      0,
    );
  const ideal = lost([16.5, 0.6, 12.5], [1.5, 2.3, 12.5]);
  const real = lost([15.5, 0.6, 13.5], [1.5, 2.3, 13.5], [1, 0.6, 22.5]);
  return [
    near("T22 an hour with an ideal emitter, kJ", source, 601, ideal, 1),
    near("T22 an hour with a radiator, kJ", source, 669, real, 1),
  ];
}

export function cases() {
  return [...walls(), ...radiator()];
}
