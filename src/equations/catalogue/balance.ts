/* The heat balance of a zone in a month, and the days of its season. */
import { phrase } from "../../messages/message";
import type { Mode } from "../../model/use";
import { equation, given } from "../entries";

const optional = { optional: true };
const energy = (formula: string, meaning: string, clause: string, more = {}) =>
  equation(formula, meaning, "kWh", `Cecconi, eq. ${clause}`, more);

const coefficients = {
  transmissionCoefficient: given("H_tr", "Heat transfer by transmission", "W/K"),
  ventilationCoefficient: given("H_ve", "Heat transfer by ventilation", "W/K"),
};

export const HEAT_TRANSFER = {
  ...coefficients,
  coefficient: equation("H = H_tr + H_ve", "Heat transfer", "W/K", "ISO 13790:2008, 12.2.1.3"),
};

export const GLAZED_SHARE = {
  windows: given("A_w", "Window area", "m²", { type: "list" }),
  floorArea: given("A_f", "Floor area", "m²"),
  glazedShare: equation("f_w = sum(A_w) / A_f", "Window area over floor area", "", "Cecconi, eq. 2.2-4"),
};

export const TIME_CONSTANT = {
  capacity: given("C_m", "Heat capacity", "kJ/K"),
  coefficient: given("H", "Heat transfer", "W/K"),
  timeConstant: equation("τ = C_m / (3.6 * H)", "Time constant", "h", "ISO 13790:2008, 12.2.1.3"),
};

export const INERTIA_EXPONENT = {
  timeConstant: given("τ", "Time constant", "h"),
  shortfall: given("f_off", "Share of the day outside the period", "", optional),
  base: given("a_0", "Reference exponent"),
  reference: given("τ_0", "Reference time constant", "h"),
  glazing: given("k", "Weight of the glazing", "", optional),
  glazedShare: given("f_w", "Window area over floor area"),
  inertia: equation(
    "a = a_0 + τ / (1 - f_off) / τ_0 - k * f_w",
    "Inertia exponent",
    "",
    "ISO 13790:2008, 12.2.1; Cecconi, eq. 2.1-4 and 2.2-4",
  ),
};

export const HEAT_FLOWS = {
  outdoor: given("θ_e", "Outdoor temperature", "°C"),
  setpoint: given("θ_set", "Set point", "°C"),
  ...coefficients,
  skyFlow: given("Φ_r", "Extra radiation to the sky", "W"),
  adjacentFlow: given("Φ_adj", "Flow to ground and neighbours at other temperatures", "W"),
  internalFlow: given("Φ_int", "Mean internal gains", "W"),
  glazedFlow: given("Φ_sol,g", "Mean sun through glazing", "W"),
  opaqueFlow: given("Φ_sol,op", "Mean sun on opaque parts", "W"),
  spaceFlow: given("Φ_u", "Mean gains through adjacent spaces", "W"),
  days: given("N", "Days in the season", "d"),
  hoursADay: given("h", "Hours a day", "h"),
  carriedLosses: given("Q_br,ls", "Heat drawn out of the mass at night", "kWh", optional),
  carriedGains: given("Q_br,gn", "Heat stored in the breaks", "kWh", optional),
  duration: equation("t = N * h / 1000", "Duration, in thousands of hours", "kh", "ISO 13790:2008, annex A"),
  transmission: energy("Q_tr = H_tr * (θ_set - θ_e) * t", "Transmission", "2.3-0"),
  skyLoss: energy("Q_r = Φ_r * t", "Radiation to the sky", "2.3-0"),
  ventilation: energy("Q_ve = H_ve * (θ_set - θ_e) * t", "Ventilation", "2.6-1"),
  adjacent: energy("Q_adj = Φ_adj * t", "Ground and neighbours at other temperatures", "2.5-4", optional),
  losses: energy("Q_ht = Q_tr + Q_r + Q_ve + Q_adj + Q_br,ls", "Losses", "2.1-1"),
  internalGains: energy("Q_int = Φ_int * t", "Internal gains", "2.9-2"),
  solarGlazed: energy("Q_sol,g = Φ_sol,g * t", "Sun through glazing", "2.10-3"),
  solarOpaque: energy("Q_sol,op = Φ_sol,op * t", "Sun on opaque parts", "2.10-2"),
  spaceGains: energy("Q_u = Φ_u * t", "Gains through adjacent spaces", "2.10-4", optional),
  gains: energy("Q_gn = Q_int + Q_sol,g + Q_sol,op + Q_u + Q_br,gn", "Gains", "2.1-1"),
};

const losses = given("Q_ht", "Losses", "kWh");
const gains = given("Q_gn", "Gains", "kWh");
const inertia = given("a", "Inertia exponent");

/**
 * The standard's form is 0/0 at γ = 1, and overflows far from it. Near 1 its limit stands in, and on the far side the
 * same fraction with its powers turned over.
 */
const UTILISATION = {
  heating:
    "η_H = if(Q_ht <= 0, 0, if(abs(γ - 1) < 1e-6, a / (a + 1) / sqrt(γ), " +
    "if(γ < 1, (1 - γ^a) / (1 - γ * γ^a), (1 - γ^(-a)) / (γ - γ^(-a)))))",
  cooling:
    "η_C = if(Q_ht <= 0, 1, if(abs(γ - 1) < 1e-6, a / (a + 1) * sqrt(γ), " +
    "if(γ > 1, (1 - γ^(-a)) / (1 - γ^(-a) / γ), γ * (1 - γ^a) / (1 - γ * γ^a))))",
};

function utilisation(mode: Mode) {
  const source = `ISO 13790:2008, 12.2.1.${mode === "heating" ? 1 : 2}`;
  return {
    losses,
    gains,
    inertia,
    ratio: equation("γ = if(Q_ht > 0, max(0, Q_gn) / Q_ht, 0)", "Ratio of gains to losses", "", source),
    utilisation: equation(
      UTILISATION[mode],
      mode === "heating" ? "Utilisation of gains" : "Utilisation of losses",
      "",
      source,
    ),
  };
}

export const GAIN_UTILISATION = utilisation("heating");
export const LOSS_UTILISATION = utilisation("cooling");

export const HEATING_NEED = {
  losses,
  gains,
  utilisation: given("η_H", "Utilisation of gains"),
  need: equation("Q_H,nd = max(0, Q_ht - η_H * Q_gn)", "Need for heating", "kWh", "ISO 13790:2008, 7.2.1.1"),
};

export const COOLING_NEED = {
  losses,
  gains,
  utilisation: given("η_C", "Utilisation of losses"),
  need: equation("Q_C,nd = max(0, Q_gn - η_C * Q_ht)", "Need for cooling", "kWh", "ISO 13790:2008, 7.2.1.2"),
};

const daily = {
  losses: given("Q_ht,d", "Losses in a day", "kWh/d"),
  gains: given("Q_gn,d", "Gains in a day", "kWh/d"),
};

/** ISO 13790's own limit would drop the heat that a cool summer's nights take. Unlike γ, a margin has no pole. */
export const HEATING_MARGIN = {
  ...daily,
  margin: equation(
    "m = 2 * Q_ht,d - Q_gn,d",
    "Above 0 while the gains are under twice the losses",
    "kWh/d",
    "ISO 52016-1:2017, 6.6.4, as in NTA 8800",
  ),
};

export const COOLING_MARGIN = {
  ...daily,
  inertia,
  margin: equation(
    "m = (a + 1) / a * Q_gn,d - Q_ht,d",
    "Above 0 while the gains call for cooling",
    "kWh/d",
    "ISO 13790:2008, 7.4.1.2, in ISIRI 14254, eq. A-47",
  ),
};

/** The margin runs straight from the middle of one month to the next, so each half ends at the mean of two. */
const half = (share: string, other: string, which: string) =>
  equation(
    phrase(
      "{share} = if(min(m, m + {other}) > 0, 1, if(max(m, m + {other}) <= 0, 0, max(2 * m, m + {other}) / abs(m - {other})))",
      { share, other },
    ),
    phrase("Share of the {which} half of the month in the season", { which }),
    "",
    "ISO 13790:2008, 7.4.1",
  );

export const SEASON_DAYS = {
  daysInMonth: given("N_m", "Days in the month", "d"),
  margin: given("m", "Margin", "kWh/d"),
  before: given("m_before", "Margin in the month before", "kWh/d"),
  after: given("m_after", "Margin in the month after", "kWh/d"),
  first: half("f_1", "m_before", "first"),
  second: half("f_2", "m_after", "second"),
  days: equation("N = N_m * (f_1 + f_2) / 2", "Days in the season", "d", "ISO 13790:2008, 7.4.1"),
};
