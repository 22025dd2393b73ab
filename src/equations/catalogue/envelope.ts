/* From a layer to a surface's heat transfer, and to the sun that it collects. */
import { equation, given } from "../entries";

const [R, U] = ["m²K/W", "W/(m²K)"];

const area = given("A", "Net area", "m²");
const u = given("U", "Thermal transmittance", U);
const inside = given("R_si", "Inside surface resistance", R);
const outside = given("R_se", "Outside surface resistance", R);
const sunlit = given("F_sh", "Share of sun and sky in view");

export const LAYER_RESISTANCE = {
  thickness: given("d", "Thickness", "m"),
  conductivity: given("λ", "Conductivity", "W/(m·K)"),
  resistance: equation("R = d / λ", "Resistance", R, "ISO 6946:2017, 6.7.1.1"),
};

export const TOTAL_RESISTANCE = {
  inside,
  resistances: given("R_j", "Each layer's resistance", R, { type: "list" }),
  outside,
  layers: equation("R_c = sum(R_j)", "Resistance of the layers", R, "ISO 6946:2017, 6.7.1.2"),
  total: equation("R_tot = R_si + R_c + R_se", "Total resistance", R, "ISO 6946:2017, 6.7.1.2"),
};

export const THERMAL_TRANSMITTANCE = {
  total: given("R_tot", "Total resistance", R),
  u: equation("U = 1 / R_tot", u.meaning, U, "ISO 6946:2017, 6.5.2"),
};

export const BRIDGE_TRANSFER = {
  length: given("l", "Length", "m"),
  psi: given("ψ", "Linear transmittance", "W/(m·K)"),
  count: given("n", "Count"),
  chi: given("χ", "Point transmittance", "W/K"),
  conductance: equation("H_l = l * ψ + n * χ", "Heat transfer of the bridge", "W/K", "Cecconi, eq. 2.5-1"),
};

export const NET_AREA = {
  gross: given("A_gross", "Gross area", "m²"),
  openings: given("A_o", "Area of each window or door in it", "m²", { type: "list" }),
  area: equation("A = max(0, A_gross - sum(A_o))", area.meaning, "m²", "Less the windows and doors in it"),
};

const bridgeTerms = {
  surcharge: given("f_tb", "Bridge surcharge", "", { optional: true }),
  surchargeU: given("U_0", "U-value that the surcharge is a share of", U),
  listed: given("H_l", "Listed bridges", "W/K", { optional: true }),
  whole: given("H_le", "Listed bridges that reach the outside air", "W/K", { optional: true }),
};

export const SURFACE_CONDUCTANCE = {
  area,
  u,
  ...bridgeTerms,
  conductance: equation(
    "H_k,0 = A * (U + U_0 * f_tb) + H_l + H_le",
    "Heat transfer before b",
    "W/K",
    "Cecconi, eq. 2.5-1",
  ),
};

export const SURFACE_TRANSMISSION = {
  area,
  u,
  b: given("b", "Share of the temperature difference"),
  ...bridgeTerms,
  bridges: equation("H_tb = b * (A * f_tb * U_0 + H_l) + H_le", "Thermal bridges", "W/K", "Cecconi, eq. 2.5-1", {
    optional: true,
  }),
  coefficient: equation("H_k = b * A * U + H_tb", "Heat transfer", "W/K", "Cecconi, eq. 2.5-1 to 2.5-3"),
};

export const SKY_RADIATION = {
  area,
  u,
  outside,
  sunlit,
  tilt: given("β", "Tilt", "°"),
  emissivity: given("ε", "Emissivity"),
  airToSky: given("Δθ_er", "Air less sky temperature", "K"),
  skyView: equation("F_r = (1 + cos(β)) / 2", "View of the sky", "", "Cecconi, eq. 2.5-7"),
  skyLoss: equation(
    "Φ_r,k = F_sh * F_r * R_se * U * A * 5 * ε * Δθ_er",
    "Extra radiation to the sky",
    "W",
    "Cecconi, eq. 2.5-6 and 2.5-7",
  ),
};

export const GLAZED_APERTURE = {
  area,
  sunlit,
  incidenceFactor: given("F_w", "Mean g over g at normal incidence"),
  g: given("g_n", "Solar transmittance"),
  frameShare: given("F_F", "Frame share"),
  glazedAperture: equation(
    "A_sol,g = F_sh * F_w * g_n * (1 - F_F) * A",
    "Solar aperture, glazed",
    "m²",
    "Cecconi, eq. 2.10-3",
    { format: "0.00" },
  ),
};

export const OPAQUE_APERTURE = {
  area,
  u,
  outside,
  sunlit,
  absorptance: given("α", "Absorptance"),
  opaqueAperture: equation(
    "A_sol,op = F_sh * α * R_se * U * A",
    "Solar aperture, opaque",
    "m²",
    "Cecconi, eq. 2.10-2",
    { format: "0.00" },
  ),
};
