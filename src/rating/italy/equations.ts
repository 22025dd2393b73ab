/* The Italian decrees' own equations on the way to the class. */
import { equation, given } from "../../equations/entries";
import { STEEP } from "../elements";
import { PARTY_U, SHADED_G } from "./tables-2015";

export const SOURCE_2009 = "DM 26 June 2009, annex 4";
export const SOURCE_2015 = "DM 26 June 2015, in Negro, Dispensa di Energetica degli edifici, table 4";

export const CONDITIONS = "UNI/TS 11300-1";
export const REFERENCE = "DM 26 June 2015, annex 1, appendix A";
const BRIDGES = "DM 28 October 2025, table 5-bis (the rule is not confirmed from the text)";

const floorArea = given("A_f", "Net floor area", "m²");

const dwellingArea = given("A_dw", "Floor area of one dwelling", "m²");

export const DWELLING_SIZE = {
  floorArea,
  dwellings: given("n_dw", "Dwellings", "", { format: "0" }),
  area: equation("A_dw = A_f / n_dw", "Floor area of one dwelling", "m²", CONDITIONS),
};

const dwellingGains = (linear: number, square: number, upTo: number, source: string) => ({
  area: dwellingArea,
  gains: equation(
    `Φ_dw = if(A_dw > ${upTo}, 450, ${linear} * A_dw - ${square} * A_dw^2)`,
    "Internal gains of one dwelling",
    "W",
    source,
  ),
});

export const DWELLING_GAINS_2008 = dwellingGains(5.294, 0.01557, 170, "UNI/TS 11300-1:2008, 13.1.1");
export const DWELLING_GAINS_2014 = dwellingGains(
  7.987,
  0.0353,
  120,
  "UNI/TS 11300-1:2014, 13.1.1 (not confirmed from the text)",
);

export const GAINS_BY_AREA = {
  gains: given("Φ_dw", "Internal gains of one dwelling", "W"),
  area: dwellingArea,
  density: equation("q_int = Φ_dw / A_dw", "Internal gains", "W/m²", CONDITIONS),
};

const ownAir = given("n_own", "The zone's own fresh air", "1/h");

export const DWELLING_FAN_AIR = {
  least: given("n_min", "Air changes of a dwelling", "1/h"),
  own: ownAir,
  freshAir: equation("n = max(n_min, n_own)", "Fresh air", "1/h", CONDITIONS),
};

/** Outside housing. A zone's own leakage passes neither the fans nor the exchanger. */
export const STANDARD_AIR = {
  standard: given("n_std", "Standard air changes, if given", "1/h"),
  own: ownAir,
  leakage: given("n_inf,own", "The zone's own infiltration", "1/h"),
  freshAir: equation("n = if(n_std > 0, n_std, n_own)", "Fresh air", "1/h", CONDITIONS),
  infiltration: equation("n_inf = if(n_std > 0, 0, n_inf,own)", "Infiltration", "1/h", CONDITIONS),
};

export const FAN_FLOW = {
  volume: given("V", "Net volume", "m³"),
  freshAir: given("n", "Fresh air", "1/h"),
  flow: equation("q_V = V * n", "Air that the fans move", "m³/h", REFERENCE),
};

/** From east through south to west, or so flat that the way it faces hardly matters. */
export const SUNNY_PLANE = {
  tilt: given("β", "Tilt", "°"),
  azimuth: given("γ_s", "Azimuth", "°"),
  offSouth: equation("Δγ = abs(γ_s - 180)", "Angle from south", "°", REFERENCE, { format: "0" }),
  sunny: equation(`f_sun = if(or(β <= ${STEEP}, Δγ <= 90), 1, 0)`, "Faces the sun", "", REFERENCE, {
    format: "0",
  }),
};

/** The tabulated U-values hold the ground and the unheated spaces, so the whole temperature difference lies across them. */
export const REFERENCE_SURFACE = {
  boundary: given("side", "Boundary", "", { type: "word" }),
  tabulated: given("U_tab", "Tabulated U-value", "W/(m²K)"),
  ownB: given("b_own", "The real surface's b"),
  ownG: given("g_n", "Solar transmittance"),
  sunny: given("f_sun", "Faces the sun", "", { format: "0" }),
  incidenceFactor: given("F_w", "Mean g over g at normal incidence"),
  u: equation(`U_ref = if(side = "fixed", ${PARTY_U}, U_tab)`, "Thermal transmittance", "W/(m²K)", REFERENCE),
  b: equation("b_ref = if(b_own > 0, 1, 0)", "Share of the temperature difference", "", REFERENCE),
  g: equation(
    `g_ref = if(g_n * f_sun > 0, ${SHADED_G} / F_w, g_n)`,
    "Solar transmittance, with shading",
    "",
    REFERENCE,
  ),
};

const PSI = "W/(m·K)";
const sillPsi = given("ψ_sill", "Reference ψ of sills", PSI);
const jambPsi = given("ψ_jamb", "Reference ψ of jambs", PSI);
const lintelPsi = given("ψ_lin", "Reference ψ of lintels", PSI);

export const REFERENCE_REVEAL = {
  sillPsi,
  jambPsi,
  lintelPsi,
  windowPsi: equation(
    "ψ_win = (2 * ψ_sill + 5 * ψ_jamb + 2 * ψ_lin) / 9",
    "Reference ψ of a window's whole edge",
    PSI,
    "EBEP's assumption: a window 1.2 m wide and 1.5 m high",
  ),
};

const forJunction = (junction: string, psi: string): string => `if(kind = "${junction}", ${psi}, 0)`;

/** Any other bridge is held in the tabulated U-values. */
export const REFERENCE_BRIDGE = {
  junction: given("kind", "Junction", "", { type: "word" }),
  balconyPsi: given("ψ_bal", "Reference ψ of balconies", PSI),
  sillPsi,
  jambPsi,
  lintelPsi,
  shutterBoxPsi: given("ψ_box", "Reference ψ of shutter boxes", PSI),
  windowPsi: given("ψ_win", "Reference ψ of a window's whole edge", PSI),
  psi: equation(
    `ψ_ref = ${[
      forJunction("balcony", "ψ_bal"),
      forJunction("sill", "ψ_sill"),
      forJunction("jamb", "ψ_jamb"),
      forJunction("lintel", "ψ_lin"),
      forJunction("shutter box", "ψ_box"),
      forJunction("window", "ψ_win"),
    ].join(" + ")}`,
    "Linear transmittance",
    PSI,
    BRIDGES,
  ),
};

export const NET_SKY_LOSS = {
  skyLoss: given("Φ_r", "Extra radiation to the sky", "W"),
  opaqueSun: given("Φ_sol,op", "Mean sun on opaque parts", "W"),
  net: equation(
    "Φ_r,net = Φ_r - Φ_sol,op",
    "The same, less the sun on opaque parts",
    "W",
    "UNI/TS 11300-1:2014, as in Negro, 2.3.3",
  ),
};

const index = (symbol: string, meaning: string, source: string) => ({
  primary: given("E_P,nren", "Non-renewable primary energy of the services that count", "kWh"),
  area: floorArea,
  index: equation(`${symbol} = E_P,nren / A_f`, meaning, "kWh/m²", source),
});

export const HEATING_INDEX = index("EP_i", "Primary energy for heating", SOURCE_2009);
export const GLOBAL_INDEX = index("EP_gl,nren", "Non-renewable primary energy", SOURCE_2015);
export const REFERENCE_INDEX = index("EP_gl,nren,rif", "The same of the reference building", SOURCE_2015);

export const LIMIT_BY_SHAPE = {
  shapeFactor: given("f_SV", "Envelope over gross volume, S/V", "1/m"),
  compact: given("EP_0", "Limit at these degree-days, for an S/V of 0.2", "kWh/m²"),
  loose: given("EP_1", "The same for an S/V of 0.9", "kWh/m²"),
  limit: equation(
    "EP_i,L = EP_0 + (EP_1 - EP_0) * (min(0.9, max(0.2, f_SV)) - 0.2) / 0.7",
    "Limit of primary energy for heating",
    "kWh/m²",
    "D.Lgs 311/2006, annex C, table 1.3",
  ),
};

export const LEAST_POWER = {
  factor: given("k", "Power for each m² of footprint", "kW/m²"),
  footprint: given("S", "Footprint", "m²"),
  isPublic: given("public", "Public building", "", { type: "flag" }),
  power: equation(
    "P_min = if(public, 1.1, 1) * k * S",
    "Least renewable electric power",
    "kW",
    "D.Lgs 199/2021, annex III, B.3 and B.5",
  ),
};
