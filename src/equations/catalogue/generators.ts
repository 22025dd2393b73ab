/* Generators in turn, and their efficiencies. */
import { equation, given } from "../entries";

export const IN_TURN = "UNI/TS 11300-4, as in Negro, 2.10.2";

const mode = given("mode", "Heating or cooling", "", { type: "word" });
const output = given("Q_gn,out", "Output", "kWh");
const input = given("Q_gn,in", "Energy input", "kWh");
const left = given("Q_left", "Load that is left", "kWh");

export const GENERATOR_INPUT = {
  output,
  efficiency: given("η_gn", "Efficiency"),
  input: equation("Q_gn,in = Q_gn,out / η_gn", "Energy input", "kWh", IN_TURN),
};

export const LOAD_LEFT = {
  load: given("Q", "Load", "kWh"),
  output,
  left: equation("Q_left = max(0, Q - Q_gn,out)", "Load that is left", "kWh", IN_TURN),
};

export const AUXILIARY_ENERGY = {
  share: given("C_aux", "Auxiliary electricity over the input"),
  input,
  auxiliary: equation("W_aux = C_aux * Q_gn,in", "Electricity for its pumps and fans", "kWh", "ISIRI 14254, annex A"),
};

export const BACKUP_ENERGY = {
  left,
  efficiency: given("η_bu", "Efficiency of the back-up"),
  backup: equation(
    "W_bu = Q_left / η_bu",
    "Electricity charged for the load that is not met",
    "kWh",
    "EN 14825's electric back-up; for cooling, EBEP's assumption",
  ),
};

export const AMBIENT_HEAT = {
  mode,
  output,
  input,
  exchanged: equation(
    'Q_amb = if(mode = "cooling", Q_gn,out + Q_gn,in, Q_gn,out - Q_gn,in)',
    "Heat exchanged with the surroundings",
    "kWh",
    "SIA 380:2022, 4.5.2",
  ),
};

export const RECOVERED_HEAT = {
  left,
  share: given("f_rec", "Heat recovery"),
  exchanged: given("Q_amb", "Heat exchanged with the surroundings", "kWh"),
  recovered: equation(
    "Q_rec = min(Q_left, f_rec * max(0, Q_amb))",
    "Recovered from its other side",
    "kWh",
    "Cecconi, 3.6.1",
  ),
};

const BOILERS = "UNI/TS 11300-2, tables 25 to 29";

/** In per cent of the net calorific value, from the table of the boiler's class. */
export const CLASS_EFFICIENCY = {
  base: given("η_base", "Base efficiency of the class", "%"),
  size: given("F_1", "Correction for oversizing", "%"),
  site: given("F_2,3,5,6", "Corrections for the installation", "%"),
  flow: given("θ_flow", "Flow temperature", "°C"),
  back: given("θ_ret", "Return temperature", "°C"),
  whenHot: given("F_4,hot", "Correction for a mean water above 65 °C", "%"),
  byReturn: given("F_7,table", "Correction for a return up to 60 °C", "%"),
  hotReturn: given("F_7,hot", "Correction for a return above 60 °C", "%"),
  forMean: equation("F_4 = if((θ_flow + θ_ret) / 2 > 65, F_4,hot, 0)", "Correction for the mean water", "%", BOILERS),
  forReturn: equation("F_7 = if(θ_ret > 60, F_7,hot, F_7,table)", "Correction for the return", "%", BOILERS),
  efficiency: equation("η_gn = (η_base + F_1 + F_2,3,5,6 + F_4 + F_7) / 100", "Generation efficiency", "", BOILERS),
};

/** The fluid of a ground loop is taken to be 5 K from the undisturbed ground. */
export const GROUND_SOURCE = {
  mode,
  yearMean: given("θ_e,yr", "Mean outdoor temperature of the year", "°C"),
  source: equation('θ_src = if(mode = "heating", θ_e,yr - 5, θ_e,yr + 5)', "Ground loop", "°C", "EBEP's assumption"),
};

/** "A review of domestic heat pumps". Its curve begins at a lift of 15 K, and has its lowest point at 96 K. */
const MAKERS = "Staffell et al. (2012), air source";
const makersCop = (lift: string): string => `(6.81 - 0.121 * ${lift} + 0.00063 * ${lift} * ${lift})`;

const flow = given("θ_flow", "Flow temperature", "°C");

export const TEMPERATURE_LIFT = {
  mode,
  source: given("θ_src", "Source temperature", "°C"),
  flow,
  lift: equation(
    'Δθ = min(96, max(15, if(mode = "heating", θ_flow - θ_src, θ_src - θ_flow)))',
    "Temperature lift",
    "K",
    MAKERS,
  ),
};

/**
 * A machine keeps its share of Carnot's ratio, but gains no more than makers' machines do: as the lift vanishes Carnot's
 * ratio grows without bound, while fans and heat exchangers cost the same.
 */
export const RELATIVE_COP = {
  flow,
  lift: given("Δθ", "Temperature lift", "K"),
  ratedFlow: given("θ_rated", "Flow temperature at the rated point", "°C"),
  ratedLift: given("Δθ_rated", "Lift at the rated point", "K"),
  carnot: equation(
    "f_Carnot = (θ_flow + 273.15) / Δθ / ((θ_rated + 273.15) / Δθ_rated)",
    "Carnot's ratio over the rated one",
    "",
    "UNI/TS 11300-4, as in Negro, 2.10.7",
  ),
  makers: equation(
    `f_makers = ${makersCop("Δθ")} / ${makersCop("Δθ_rated")}`,
    "Makers' COP over the rated one",
    "",
    MAKERS,
  ),
  factor: equation("f = min(f_Carnot, f_makers)", "The lesser of the two", "", "EBEP's rule"),
};

const factor = given("f", "COP over the rated one");
const RATED = "Rated point of EN 14511";

/** A machine that would do worse than a resistance is taken to be one. */
export const HEATING_COP = {
  factor,
  rated: given("COP_rated", "Rated COP"),
  ratio: equation("COP = max(1, f * COP_rated)", "Heat over the energy that drives it", "", RATED),
};

export const COOLING_EER = {
  factor,
  rated: given("EER_rated", "Rated EER"),
  ratio: equation("EER = f * EER_rated", "Cold over the energy that drives it", "", RATED),
};

/** In harsher air the compressor draws what it did when rated. */
export const OUTPUT_IN_AIR = {
  factor,
  share: equation("f_P = min(1, f)", "Share of the rated output", "", "EBEP's rule"),
};

export const SOLAR_YIELD = {
  size: given("A", "Area of the collectors", "m²"),
  exposure: given("I", "Irradiation on them", "kWh/m²"),
  efficiency: given("η", "The most heat over irradiation"),
  produced: equation("Q_sol = A * I * η", "Yield", "kWh", "Cecconi, 3.6.1"),
};
