/* A PV array and a battery in one hour. */
import { equation, given } from "../entries";

const PVWATTS = "Dobos, PVWatts Version 5 Manual (2014)";
const DISPATCH = "The battery follows the building, and never trades with the grid";

/** Fresnel's reflection and the absorption of 2 mm of glass. The angle must lie above 0. */
export const MODULE_GLASS = {
  incidence: given("θ", "Angle of incidence", "°"),
  refraction: equation("θ_r = asin(sin(θ) / 1.526)", "Angle of refraction", "°", PVWATTS),
  reflected: equation(
    "ρ_θ = ((sin(θ_r - θ) / sin(θ_r + θ))^2 + (tan(θ_r - θ) / tan(θ_r + θ))^2) / 2",
    "Share that the glass reflects",
    "",
    PVWATTS,
  ),
  modifier: equation(
    "K_θ = exp(0.008 - 0.008 / cos(θ_r)) * (1 - ρ_θ) / (1 - (0.526 / 2.526)^2)",
    "Transmittance, over that at normal incidence",
    "",
    PVWATTS,
  ),
};

export const PV_HOUR = {
  irradiance: given("G", "Irradiance on the panels", "W/m²"),
  beam: given("G_b", "Its beam", "W/m²"),
  modifier: given("K_θ", "Transmittance, over that at normal incidence"),
  air: given("θ_e", "Outdoor temperature", "°C"),
  wind: given("v", "Wind speed", "m/s"),
  nominalCell: given("θ_NOCT", "Installed nominal operating cell temperature", "°C"),
  temperatureLoss: given("γ", "Loss of power for each kelvin", "1/K"),
  losses: given("L", "System losses"),
  transmitted: equation("G_t = G - (1 - K_θ) * G_b", "Irradiance behind the glass", "W/m²", PVWATTS),
  cell: equation(
    "θ_cell = θ_e + G / (25 + 6.84 * v) * (θ_NOCT - 20) / 25",
    "Cell temperature",
    "°C",
    "Faiman (2008), with EBEP's factor for the mounting",
  ),
  direct: equation(
    "p_dc = G_t / 1000 * (1 - γ * (θ_cell - 25)) * (1 - L)",
    "Direct current, for each kW of peak power",
    "kW/kW",
    PVWATTS,
  ),
  part: equation("ζ = p_dc * 0.96 * 1.2", "Load of an inverter of 96 %, at a DC to AC ratio of 1.2", "", PVWATTS),
  output: equation(
    "p_ac = if(ζ > 0, max(0, min(1 / 1.2, p_dc * 0.96 / 0.9637 * (0.9858 - 0.0162 * ζ - 0.0059 / ζ))), 0)",
    "Alternating current, for each kW of peak power",
    "kW/kW",
    PVWATTS,
  ),
};

export const BATTERY_HOUR = {
  made: given("E_pv", "Electricity made", "kWh"),
  load: given("E_use", "Electricity that the building uses", "kWh"),
  before: given("S_0", "In the battery at the start of the hour", "kWh"),
  storage: given("C", "Usable storage", "kWh"),
  power: given("P", "The most that it moves in an hour", "kWh"),
  efficiency: given("η", "Efficiency each way, the root of the round trip's"),
  direct: equation("E_dir = min(E_pv, E_use)", "Used at once", "kWh", "The lesser, in each hour"),
  charge: equation("E_ch = min(E_pv - E_dir, P, (C - S_0) / η)", "Into the battery", "kWh", DISPATCH),
  discharge: equation("E_dis = min(E_use - E_dir, P, S_0 * η)", "From the battery", "kWh", DISPATCH),
  stored: equation("S = S_0 + E_ch * η - E_dis / η", "In the battery at the end of the hour", "kWh", DISPATCH),
};
