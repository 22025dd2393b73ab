/* The GEG: the equations on the way to a dwelling's class. */
import { equation, given } from "../../equations/entries";

export const SOURCE = "GEG, annex 10";
export const CONDITIONS = "After DIN V 4108-6 and DIN V 4701-10; not confirmed from the text";

const usableArea = given("A_N", "Usable area", "m²");

export const HEATED_VOLUME = {
  gross: given("V_g", "Gross volume", "m³"),
  net: given("V", "Net volume", "m³"),
  volume: equation("V_e = if(V_g > 0, V_g, V / 0.8)", "Heated volume by outside dimensions", "m³", CONDITIONS),
};

export const USABLE_AREA = {
  volume: given("V_e", "Heated volume by outside dimensions", "m³"),
  height: given("h_G", "Storey height", "m"),
  area: equation(
    "A_N = if(h_G > 3, 1 / h_G - 0.04, if(h_G < 2.5, 1 / h_G - 0.04, 0.32)) * V_e",
    "Usable area",
    "m²",
    "GEG, § 25(10); the second equation is not confirmed from DIN V 18599-1",
  ),
};

export const DWELLING_GAINS = {
  usableArea,
  netArea: given("A_f", "Net floor area", "m²"),
  gains: equation("q_int = 5 * A_N / A_f", "Internal gains for each m² of net floor", "W/m²", CONDITIONS),
};

export const FINAL_INDEX = {
  delivered: given("Q_f", "Final energy in the year", "kWh"),
  usableArea,
  indicator: equation("q_f = Q_f / A_N", "Final energy for each m² of usable area", "kWh/m²", SOURCE),
};

export const TRANSMISSION_LOSS = {
  coefficient: given("H_T", "Transmission through the envelope, with its bridges", "W/K"),
  area: given("A", "Area of the envelope", "m²"),
  loss: equation("H_T,A = H_T / A", "Transmission for each m² of envelope, H'T", "W/(m²K)", "GEG, § 16"),
};
