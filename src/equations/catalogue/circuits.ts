/* From the need in a room to the load on the generators. The tables are in physics/systems/circuit-tables.ts. */
import { equation, given } from "../entries";

const SOURCE = "UNI/TS 11300-2, as in Negro, 2.5";
const fine = { format: "0.000" };

const flow = given("θ_flow", "Flow temperature", "°C");
const need = given("Q_nd", "Need in the rooms", "kWh");

/** The water cools by a third of its excess over 20 °C, as 80/60 and 35/30 do. */
export const RETURN_WATER = {
  flow,
  back: equation("θ_ret = θ_flow - (θ_flow - 20) / 3", "Return temperature", "°C", "EBEP's assumption"),
};

const CURVE = "The emitters' law of EN 442, at a constant water flow";

/** Under a control that follows the weather. */
export const HEATING_CURVE = {
  outdoor: given("θ_e", "Outdoor temperature", "°C"),
  design: given("θ_e,des", "Design outdoor temperature", "°C"),
  designFlow: given("θ_flow,des", "Flow temperature at the design load", "°C"),
  designReturn: given("θ_ret,des", "Return temperature at the design load", "°C"),
  exponent: given("n", "Exponent of the emitters"),
  load: equation("x = min(1, max(0, 20 - θ_e) / max(1, 20 - θ_e,des))", "Share of the design load", "", CURVE, fine),
  flow: equation(
    "θ_flow = 20 + ((θ_flow,des + θ_ret,des) / 2 - 20) * x ^ (1 / n) + (θ_flow,des - θ_ret,des) * x / 2",
    "Flow temperature on the heating curve",
    "°C",
    CURVE,
  ),
};

export const WATER_EXCESS = {
  flow,
  back: given("θ_ret", "Return temperature", "°C"),
  excess: equation("Δθ_w = (θ_flow + θ_ret) / 2 - 20", "Mean water above the rooms", "K", "UNI/TS 11300-2, table 24"),
};

export const PIPE_EFFICIENCY = {
  tabulated: given("η_d,table", "Distribution efficiency at 80/60 °C", "", fine),
  factor: given("C", "Share of that loss at this water"),
  distribution: equation(
    "η_d = 1 - (1 - η_d,table) * C",
    "Distribution efficiency",
    "",
    "UNI/TS 11300-2, tables 21 to 24",
    fine,
  ),
};

export const MEAN_LOAD = {
  need: given("Q_H,nd", "Heating need in the year", "kWh"),
  days: given("N_H,nd", "Days of the season in months with a need", "d"),
  volume: given("V_g", "Gross volume", "m³"),
  load: equation(
    "Φ_V = if(N_H,nd > 0, 1000 * Q_H,nd / (24 * N_H,nd) / V_g, 0)",
    "Mean heating load",
    "W/m³",
    "UNI/TS 11300-2, table 17",
  ),
};

export const EMITTER_BAND = {
  load: given("Φ_V", "Mean heating load", "W/m³"),
  light: given("η_4", "Emission efficiency up to 4 W/m³", "", fine),
  medium: given("η_10", "Emission efficiency up to 10 W/m³", "", fine),
  heavy: given("η_over", "Emission efficiency over 10 W/m³", "", fine),
  tabulated: equation(
    "η_e,table = if(Φ_V <= 4, η_4, if(Φ_V <= 10, η_10, η_over))",
    "Emission efficiency at that load",
    "",
    "UNI/TS 11300-2, tables 17 and 18",
    fine,
  ),
};

export const RADIATOR_EMISSION = {
  tabulated: given("η_e,table", "Emission efficiency at that load", "", fine),
  wall: given("Δη_wall", "What the wall behind changes", "", { optional: true }),
  flow,
  emission: equation(
    "η_e = η_e,table + Δη_wall - 0.02 * (min(85, max(55, θ_flow)) - 55) / 30",
    "Emission efficiency",
    "",
    "UNI/TS 11300-2, note to table 17",
    fine,
  ),
};

/** Where no thermostat senses the rooms, their gains are partly wasted. */
export const BLIND_CONTROL = {
  tabulated: given("K", "Control efficiency without gains", "", fine),
  losses: given("Q_ht", "Losses", "kWh"),
  need: given("Q_H,nd", "Heating need", "kWh"),
  covered: equation(
    "ηγ = if(Q_ht > 0, min(1, max(0, 1 - Q_H,nd / Q_ht)), 1)",
    "Share of the losses that gains cover",
    "",
    "UNI/TS 11300-2, table 20",
  ),
  control: equation("η_rg = K - 0.6 * ηγ", "Control efficiency", "", "UNI/TS 11300-2, table 20", fine),
};

export const EMITTER_LOAD = {
  need,
  emission: given("η_e", "Emission efficiency", "", fine),
  control: given("η_rg", "Control efficiency", "", fine),
  emitted: equation("Q_em = Q_nd / (η_e * η_rg)", "Load on the emitters", "kWh", SOURCE),
};

export const CIRCUIT_LOAD = {
  need,
  emitted: given("Q_em", "Load on the emitters", "kWh"),
  recovered: given("Q_rh,W", "Hot water losses that warm the rooms", "kWh"),
  coils: given("Q_ahu", "Load on the coils of air handling units", "kWh", { optional: true }),
  distribution: given("η_d", "Distribution efficiency", "", fine),
  covered: equation("f_rh = if(Q_nd > 0, min(1, Q_rh,W / Q_nd), 0)", "Share of the need that they cover", "", SOURCE, {
    optional: true,
  }),
  load: equation("Q_gn,out = (Q_em * (1 - f_rh) + Q_ahu) / η_d", "Load on the generators", "kWh", SOURCE),
};
