/* What lights and appliances use, what sun and wind make, and how much of that the building takes. */
import { phrase } from "../../messages/message";
import { equation, given } from "../entries";

const LIGHTING = "ISIRI 14254, annex P (after EN 15193)";
const optional = { optional: true };

const daysInMonth = given("N_m", "Days in the month", "d");

/** Something that runs on more days than the building is open takes as many of the closed ones as it needs. */
export const RUNNING_DAYS = {
  open: given("N_open", "Open days", "d"),
  openInYear: given("G_open", "Open days in the year", "d"),
  days: given("G", "Days on which it runs in the year", "d"),
  daysInMonth,
  share: equation(
    "f_closed = if(min(365, G) > G_open, (min(365, G) - G_open) / (365 - G_open), 0)",
    "Share of the closed days on which it runs",
    "",
    "EBEP's rule",
  ),
  running: equation("N_run = N_open + f_closed * (N_m - N_open)", "Days on which it runs", "d", "EBEP's rule"),
};

export const MONTHLY_PART = {
  yearly: given("E_yr", "Energy in the year", "kWh"),
  part: given("x_m", "The month's days of use, or its load"),
  whole: given("x_yr", "The year's"),
  monthly: equation("E_m = E_yr * x_m / x_yr", "Energy in the month", "kWh", "In proportion to the use"),
};

export const LOAD_ENERGY = {
  power: given("P", "Power", "W", optional),
  powerDensity: given("p", "Power density", "W/m²", optional),
  floorArea: given("A_f", "Floor area", "m²"),
  airFlow: given("q", "Air flow", "m³/h", { ...optional, format: "#,##0" }),
  fanEnergy: given("e", "Fan energy", "Wh/m³", { format: "0.00" }),
  hours: given("t", "Hours in the year", "h", { format: "#,##0" }),
  energy: given("W_given", "Electricity in the year, as given", "kWh", optional),
  yearly: equation(
    "W = (P + p * A_f + q * e) * t / 1000 + W_given",
    "Electricity in the year",
    "kWh",
    "The table Loads",
  ),
};

export const OCCUPANCY_FACTOR = {
  control: given("F_OC", "Factor of the switching"),
  absence: given("F_A", "Absence"),
  occupancy: equation(
    "F_O = if(F_A < 0.2, 1 - (1 - F_OC) * F_A / 0.2, if(F_A < 0.9, F_OC + 0.2 - F_A, (7 - 10 * F_OC) * (F_A - 1)))",
    "Occupancy factor",
    "",
    phrase("{lighting}, P-4 to P-6", { lighting: LIGHTING }),
  ),
};

/** The supply factor's line passes 1 at low latitudes, so it is capped. */
export const DAYLIGHT_FACTOR = {
  atEquator: given("a", "Daylight supply at the equator"),
  slope: given("b", "Its change with latitude", "1/°"),
  latitude: given("φ", "Latitude", "°"),
  control: given("F_D,C", "Factor of the daylight control"),
  daylight: equation("F_D = 1 - min(1, max(0, a + b * abs(φ))) * F_D,C", "Daylight factor", "", `${LIGHTING}, P-7`),
};

export const LIGHTING_ENERGY = {
  power: given("P_n", "Installed power", "W/m²"),
  occupancy: given("F_O", "Occupancy factor"),
  daylight: given("F_D", "Daylight factor"),
  dayHours: given("t_D", "Hours of use by day", "h", { format: "#,##0" }),
  nightHours: given("t_N", "Hours of use by night", "h", { format: "#,##0" }),
  emergency: given("W_em", "Emergency lights", "kWh/m²"),
  controls: given("W_pc", "Controls that stand by all year", "kWh/m²"),
  lamps: equation("W_L = P_n / 1000 * F_O * (t_D * F_D + t_N)", "Electricity for the lamps", "kWh/m²", LIGHTING),
  standby: equation("W_P = W_em + W_pc * (1 - (t_D + t_N) / 8760)", "Electricity on standby", "kWh/m²", LIGHTING),
  leni: equation(
    "LENI = W_L + W_P",
    "Electricity for lighting",
    "kWh/m²",
    phrase("{lighting}, with table P-14 for what is not given", { lighting: LIGHTING }),
  ),
};

export const LIT_AREA = {
  perArea: given("W_A", "Electricity for each m²", "kWh/m²"),
  area: given("A", "Lit area", "m²"),
  yearly: equation("W_t = W_A * A", "Electricity for the whole area", "kWh", `${LIGHTING}, P-2`),
};

export const PV_YIELD = {
  size: given("W_pv", "Peak power", "kW"),
  exposure: given("E_pv", "Irradiation on the panels", "kWh/m²"),
  efficiency: given("f_pv", "System factor"),
  produced: equation("E_pr = W_pv * E_pv * f_pv", "Electricity made", "kWh", "UNI/TS 11300-4, as in Negro, 2.10.5"),
};

export const WIND_YIELD = {
  size: given("P", "Rated power", "kW"),
  exposure: given("t", "Hours in the month", "h"),
  efficiency: given("f", "Capacity factor"),
  produced: equation("E_pr = P * t * f", "Electricity made", "kWh", "ISIRI 14254, T-3, with a capacity factor"),
};

export const CHP_YIELD = {
  fuel: given("Q_fuel", "Fuel", "kWh"),
  efficiency: given("η_el", "Electrical efficiency"),
  produced: equation("E_pr = Q_fuel * η_el", "Electricity made", "kWh", "Cecconi, 3.6.2"),
};

const wanted = given("E_use", "Electricity that is still wanted", "kWh");
const produced = given("E_pr", "Electricity made", "kWh");

export const COINCIDENT_USE = {
  wanted,
  produced,
  share: given("f_use", "Share that coincides with demand"),
  used: equation("E_used = min(E_use, f_use * E_pr)", "Used on the site", "kWh", "Cecconi, 3.6.2 and 3.6.3"),
};

/** Monthly totals hide the hours in which supply and demand miss each other. */
export const MATCHED_USE = {
  wanted,
  produced,
  used: equation(
    "E_used = if(and(E_pr > 0, E_use > 0), min(E_pr, E_use) * (1 - 1 / (E_pr / E_use + E_use / E_pr)), 0)",
    "Used on the site",
    "kWh",
    "ISO 52000-1, table B.32, with k = n = 1",
  ),
};

/** Services share what is supplied, and producers what is used. */
export const PROPORTIONAL_SHARE = {
  shared: given("E", "Electricity to be shared", "kWh"),
  own: given("E_own", "One's own use or yield", "kWh"),
  all: given("E_all", "That of all", "kWh"),
  part: equation("E_part = if(E_all > 0, E * E_own / E_all, 0)", "One's part", "kWh", "In proportion, in each month"),
};
